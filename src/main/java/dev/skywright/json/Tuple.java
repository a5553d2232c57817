package dev.skywright.json;

/** A record of numbers that is written as an array. */
public interface Tuple {}
