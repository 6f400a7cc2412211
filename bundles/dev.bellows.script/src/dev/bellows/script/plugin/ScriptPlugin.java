package dev.bellows.script.plugin;

import dev.bellows.api.Plugin;
import dev.bellows.api.files.FileType;
import dev.bellows.api.script.ScriptRule;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.resources.AttributeKeys;
import dev.bellows.script.rules.Rules;
import java.util.List;
import java.util.Set;

/** Adds the checker of Enforce Script, and our rules for it, which share one pass over the tree. */
public final class ScriptPlugin implements Plugin {
    @Override
    public List<FileType> fileTypes() {
        ScriptChecker scripts = new ScriptChecker();
        return List.of(scripts, new AttributeKeys(scripts));
    }

    @Override
    public List<ScriptRule> scriptRules() {
        return List.of((script, _) -> Rules.run(ScriptFacade.typed(script)));
    }

    @Override
    public Set<String> ruleIds() {
        return Set.of(
                "argument-count",
                "argument-name",
                "argument-type",
                "array-size",
                "conditional-operator",
                "cyclic-type",
                "dropped-super",
                "duplicate-declaration",
                "float-remainder",
                "inaccessible-member",
                "include-not-found",
                "int-min-comparison",
                "invalid-base",
                "invalid-operation",
                "later-module",
                "mask-precedence",
                "misplaced-jump",
                "missing-override",
                "missing-return",
                "modded-in-other-module",
                "modded-without-original",
                "name-is-type",
                "needs-object",
                "nested-function",
                "not-assignable",
                "null-argument",
                "obsolete",
                "overloaded-callback",
                "override-mismatch",
                "override-without-base",
                "reference-cycle",
                "repeated-argument",
                "return-value",
                "script-directive",
                "script-syntax",
                "script-too-deep",
                "script-too-large",
                "sealed-declaration",
                "split-expression",
                "template-arguments",
                "tolerated-syntax",
                "type-mismatch",
                "unclosed-ifdef",
                "undeclared-dependency",
                "unknown-attribute",
                "unknown-member",
                "unknown-name",
                "unknown-type",
                "unreachable-code",
                "unsafe-downcast",
                "unused-local",
                "weak-new");
    }
}
