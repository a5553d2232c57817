package dev.skywright.editor.notice;

import java.util.List;

/** Something that the user must answer before going on. The first answer is the default; Cancel is always offered. */
public record Question(String title, String text, List<Offer> answers) {}
