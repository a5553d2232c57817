package dev.skywright.scene.picture;

import dev.skywright.image.Image;
import dev.skywright.json.Range;

/** A rectangle of a picture, in parts of its width and height from the top left. It stays right if the file is resized. */
public record Region(
        @Range(min = -1, max = 1) double left,
        @Range(min = -1, max = 1) double top,
        @Range(min = 0.001, max = 3) double width,
        @Range(min = 0.001, max = 3) double height) {
    public static final Region DEFAULT = new Region(0, 0, 1, 1);

    /** A rectangle of this one, in the terms of the whole picture. */
    public Region part(Region inner) {
        return new Region(
                left + width * inner.left, top + height * inner.top, width * inner.width, height * inner.height);
    }

    /** The pixels that lie inside both the rectangle and the picture: at least one. */
    public Image cut(Image picture) {
        int x = Math.min(picture.width() - 1, pixel(left, picture.width()));
        int y = Math.min(picture.height() - 1, pixel(top, picture.height()));
        return picture.crop(
                x,
                y,
                Math.max(1, pixel(left + width, picture.width()) - x),
                Math.max(1, pixel(top + height, picture.height()) - y));
    }

    private static int pixel(double part, int length) {
        return (int) Math.max(0, Math.min(length, Math.round(part * length)));
    }
}
