package dev.inlay.internal.check;

/** Something wrong at an offset in a source, and what to do about it. */
public record Mistake(int position, String message, String remedy) {}
