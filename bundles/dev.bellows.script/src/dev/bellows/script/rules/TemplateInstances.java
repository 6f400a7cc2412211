package dev.bellows.script.rules;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.Script;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.Findings;
import dev.bellows.script.typing.TypedScript;
import java.util.List;

/** A fault in a template that shows only with the arguments of an instance, such as a method that one of them lacks. */
final class TemplateInstances implements Rule<Script> {
    /** The file is typed anew for each instance, until this many nodes have been. */
    private static final int MOST_NODES = 1_000_000;

    @Override
    public Class<Script> subject() {
        return Script.class;
    }

    @Override
    public void check(Script file, TypedScript script) {
        int left = MOST_NODES / Math.max(1, script.parsed().nodes().size());
        for (Declaration declaration : file.getDeclarations()) {
            if (script.symbolOf(declaration) instanceof ClassSymbol template
                    && !template.typeParameters().isEmpty()) {
                List<ClassType> instances = script.program().instancesOf(template).stream()
                        .distinct()
                        .limit(left)
                        .toList();
                instances.forEach(instance -> check(declaration, instance, script));
                left -= instances.size();
            }
        }
    }

    /** A place that has a finding gets no second one. */
    private static void check(Declaration template, ClassType instance, TypedScript script) {
        TypedScript typed =
                TypedScript.ofInstance(script.program(), script.unit(), script.parsed(), script.text(), instance);
        for (Finding finding : typed.findings().all()) {
            Problem problem = finding.problem();
            if (problem.isError()
                    && Findings.whole(template).touches(problem.offset())
                    && !script.findings().hasAnyAt(problem.offset())) {
                Range place = new Range(problem.offset(), problem.offset() + problem.length());
                script.findings()
                        .report(
                                Severity.ERROR,
                                place,
                                problem.rule(),
                                "in " + instance + ", " + problem.message(),
                                finding.fixes());
            }
        }
    }
}
