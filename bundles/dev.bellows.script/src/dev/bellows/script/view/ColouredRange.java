package dev.bellows.script.view;

/** A stretch of text in one colour. */
public record ColouredRange(Colour colour, int offset, int length) {}
