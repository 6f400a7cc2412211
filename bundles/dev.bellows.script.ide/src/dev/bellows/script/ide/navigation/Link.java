package dev.bellows.script.ide.navigation;

import dev.bellows.script.ide.model.Place;
import dev.bellows.script.syntax.Range;

/** A stretch of a text that leads to a place. */
public record Link(Range range, Place target, String label) {}
