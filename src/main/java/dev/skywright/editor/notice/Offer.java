package dev.skywright.editor.notice;

/** A button on a notice or a question. Pressing it also dismisses that. */
public record Offer(String label, Runnable action) {}
