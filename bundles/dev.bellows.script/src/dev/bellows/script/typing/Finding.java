package dev.bellows.script.typing;

import dev.bellows.core.diagnostics.Problem;
import java.util.List;

/** A problem in a script with the edits that would mend it, likeliest first. */
public record Finding(Problem problem, List<Fix> fixes) {}
