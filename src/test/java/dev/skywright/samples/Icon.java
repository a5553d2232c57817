package dev.skywright.samples;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;

/** The application's icon: the inside of a cube, with a sunset on its walls. */
final class Icon {
    private Icon() {}

    static BufferedImage draw() {
        BufferedImage icon = new BufferedImage(256, 256, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = icon.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        Polygon left = new Polygon(new int[] {24, 128, 128, 24}, new int[] {68, 10, 132, 188}, 4);
        Polygon right = new Polygon(new int[] {232, 128, 128, 232}, new int[] {68, 10, 132, 188}, 4);
        Polygon floor = new Polygon(new int[] {24, 128, 232, 128}, new int[] {188, 132, 188, 246}, 4);
        pen.setPaint(new GradientPaint(56, 62, new Color(0x2457C5), 106, 148, new Color(0xFF9E6B)));
        pen.fill(left);
        pen.setPaint(new GradientPaint(200, 62, new Color(0x3F7BE8), 150, 148, new Color(0xFFB877)));
        pen.fill(right);
        pen.setColor(new Color(0xFFF3C9));
        pen.fill(new Ellipse2D.Double(92, 96, 72, 72));
        pen.setPaint(new GradientPaint(128, 132, new Color(0x35508F), 128, 246, new Color(0x141C3A)));
        pen.fill(floor);
        pen.setColor(new Color(0x141C3A));
        pen.setStroke(new BasicStroke(8, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(new Polygon(new int[] {24, 128, 232, 232, 128, 24}, new int[] {68, 10, 68, 188, 246, 188}, 6));
        return icon;
    }
}
