package dev.bellows.script.rules;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.ClassDeclaration;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.Findings;
import dev.bellows.script.typing.TypedScript;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** A fault in a template that shows only with the arguments of an instance, such as a method that one of them lacks. */
final class TemplateInstances implements Rule<ClassDeclaration> {
    @Override
    public Class<ClassDeclaration> subject() {
        return ClassDeclaration.class;
    }

    @Override
    public void check(ClassDeclaration declaration, TypedScript script) {
        if (!(script.symbolOf(declaration) instanceof ClassSymbol template)
                || template.typeParameters().isEmpty()) {
            return;
        }
        Range body = Findings.whole(declaration);
        Set<Integer> reported = new HashSet<>();
        script.findings()
                .all()
                .forEach(finding -> reported.add(finding.problem().offset()));
        for (ClassType instance : new LinkedHashSet<>(script.program().instancesOf(template))) {
            TypedScript typed =
                    TypedScript.ofInstance(script.program(), script.unit(), script.parsed(), script.text(), instance);
            for (Finding finding : typed.findings().all()) {
                Problem problem = finding.problem();
                if (problem.isError() && body.touches(problem.offset()) && reported.add(problem.offset())) {
                    Range place = new Range(problem.offset(), problem.offset() + problem.length());
                    script.findings()
                            .report(
                                    problem.severity(),
                                    place,
                                    problem.rule(),
                                    "in " + instance + ", " + problem.message(),
                                    finding.fixes());
                }
            }
        }
    }
}
