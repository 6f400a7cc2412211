package dev.bellows.api.script;

/** Looks at each checked script whose declarations parse. Several threads call it at once, each with its own script. */
@FunctionalInterface
public interface ScriptRule {
    /** Reports what is wrong. Keep nothing of the script afterwards. */
    void check(Script script, ScriptFindings findings);
}
