package dev.bellows.script.plugin;

import dev.bellows.api.Plugin;
import dev.bellows.api.script.ScriptFindings;
import dev.bellows.api.script.ScriptRule;
import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Span;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.core.plugins.RuleIds;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.typing.TypedScript;
import java.util.List;
import java.util.Objects;

/** The script rules of some plug-ins. One that throws is named in a finding, and the others still run. */
public final class PluginRules {
    /** Those of the installed plug-ins. */
    public static final PluginRules INSTALLED = new PluginRules(Plugins.installed());

    private final List<Contribution<ScriptRule>> rules;

    public PluginRules(Plugins plugins) {
        this.rules = plugins.all(Plugin::scriptRules);
    }

    /** Adds what the rules find to the script's findings. */
    public void run(TypedScript script) {
        if (!script.parsed().hasSoundDeclarations()) {
            return;
        }
        ScriptFacade facade = new ScriptFacade(script);
        Reports reports = new Reports(script);
        for (Contribution<ScriptRule> rule : rules) {
            try {
                rule.value().check(facade, reports);
            } catch (Exception | Error failure) {
                Origin.rethrowIfFatal(failure);
                reports.add(rule.origin().problem("checking this file", failure), List.of());
            }
        }
    }

    private record Reports(TypedScript script) implements ScriptFindings {
        @Override
        public void error(Span place, String rule, String message, Fix... fixes) {
            add(RuleIds.problem(Severity.ERROR, within(place), rule, message), List.of(fixes));
        }

        @Override
        public void warning(Span place, String rule, String message, Fix... fixes) {
            add(RuleIds.problem(Severity.WARNING, within(place), rule, message), List.of(fixes));
        }

        @Override
        public void info(Span place, String rule, String message, Fix... fixes) {
            add(RuleIds.problem(Severity.INFO, within(place), rule, message), List.of(fixes));
        }

        void add(Problem problem, List<Fix> fixes) {
            script.findings()
                    .report(
                            problem.severity(),
                            new Range(problem.offset(), problem.offset() + problem.length()),
                            problem.rule(),
                            problem.message(),
                            fixes.stream()
                                    .map(fix -> new dev.bellows.script.typing.Fix(
                                            fix.label(),
                                            within(fix.span()).offset(),
                                            fix.span().length(),
                                            fix.replacement()))
                                    .toList());
        }

        private Span within(Span span) {
            Objects.checkFromIndexSize(
                    span.offset(), span.length(), script.text().length());
            return span;
        }
    }
}
