package org.example.probe;

import dev.bellows.api.Plugin;
import dev.bellows.api.audio.AudioClass;
import dev.bellows.api.audio.AudioNodeType;
import dev.bellows.api.audio.EffectType;
import dev.bellows.api.audio.SignalNodeType;
import dev.bellows.api.commands.Command;
import dev.bellows.api.commands.CommandException;
import dev.bellows.api.commands.Invocation;
import dev.bellows.api.files.Definition;
import dev.bellows.api.files.FileType;
import dev.bellows.api.files.Graph;
import dev.bellows.api.files.ProjectFiles;
import dev.bellows.api.files.SourceFile;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.api.script.Script;
import dev.bellows.api.script.ScriptFindings;
import dev.bellows.api.script.ScriptRule;
import dev.bellows.api.script.ScriptType;
import dev.bellows.api.script.Symbol;
import dev.bellows.api.script.Syntax;
import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Proposal;
import dev.bellows.api.text.Span;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A plug-in that uses each door twice: once well, and once by throwing. */
public final class ProbePlugin implements Plugin {
    @Override
    public List<FileType> fileTypes() {
        return List.of(new Routes());
    }

    @Override
    public List<ScriptRule> scriptRules() {
        return List.of(ProbePlugin::crash, ProbePlugin::describeCalls);
    }

    @Override
    public Set<String> ruleIds() {
        return Set.of("probe-call", "probe-stray", "probe-twin");
    }

    @Override
    public List<AudioClass> audioClasses() {
        return List.of(new ProbeAudio.Marker());
    }

    @Override
    public List<Command> commands() {
        return List.of(new Echo());
    }

    @Override
    public List<EffectType> effects() {
        return List.of(new ProbeAudio.Scale("ProbeScaleDSPTypeClass"));
    }

    @Override
    public List<AudioNodeType> audioNodes() {
        return List.of(new ProbeAudio.Level(), new ProbeAudio.Scale("ProbeScaleClass"));
    }

    @Override
    public List<SignalNodeType> signalNodes() {
        return List.of(new ProbeAudio.Counter());
    }

    @Override
    public List<NativeLibrary> natives() {
        return List.of(new ProbeNatives());
    }

    private static void crash(Script script, ScriptFindings findings) {
        if (script.text().contains("ProbeCrash")) {
            throw new IllegalStateException("crashed");
        }
    }

    private static void describeCalls(Script script, ScriptFindings findings) {
        for (Syntax call : script.all(Syntax.Kind.CALL)) {
            if (call.name().startsWith("Probe")) {
                String owner = call.symbol()
                        .flatMap(Symbol::owner)
                        .map(ScriptType::name)
                        .orElse("nobody");
                findings.info(
                        call.place(),
                        "probe-call",
                        call.name() + " of " + owner + " gives "
                                + call.type().map(ScriptType::name).orElse("?"),
                        new Fix("Remove", call.span(), ""));
            }
        }
    }

    /** Lines such as {@code a>b}. */
    private static final class Routes implements FileType {
        @Override
        public String name() {
            return "routes";
        }

        @Override
        public Set<String> extensions() {
            return Set.of("probe");
        }

        @Override
        public void checkSyntax(SourceFile file, dev.bellows.api.files.Findings findings) throws IOException {
            if (file.text().contains("crash")) {
                throw new NoClassDefFoundError("org/example/Gone");
            }
            int stray = file.text().indexOf('?');
            if (stray >= 0) {
                findings.error(
                        new Span(stray, 1),
                        "probe-stray",
                        "a stray\nmark",
                        new Fix("Remove the mark", new Span(stray, 1), ""));
            }
        }

        @Override
        public void checkProject(ProjectFiles project) throws IOException {
            Set<String> seen = new HashSet<>();
            for (SourceFile file : project.files()) {
                if (file.text().contains(">") && !seen.add(file.text())) {
                    project.findings(file).warning(Span.START, "probe-twin", "another file has this route");
                }
            }
        }

        /** Every place leads to the end of the route. */
        @Override
        public Optional<Definition> definition(SourceFile file, int offset) throws IOException {
            return Optional.of(new Definition(
                    new Span(offset, 1),
                    "Go to the end",
                    file,
                    new Span(file.text().indexOf('>') + 1, 1)));
        }

        @Override
        public List<Proposal> proposals(SourceFile file, int offset) throws IOException {
            if (file.text().contains("crash")) {
                throw new IllegalStateException("no idea");
            }
            return List.of(new Proposal("Port", "a stop", new Span(offset, 0)));
        }

        @Override
        public Optional<Graph> diagram(SourceFile file, dev.bellows.api.files.Findings findings) throws IOException {
            String[] ends = file.text().strip().split(">");
            return Optional.of(Graph.of(
                    Stream.of(ends)
                            .map(end -> new Graph.Box(end, end, "Stop", 0x336699, List.of(), Span.START))
                            .toList(),
                    List.of(new Graph.Arrow(ends[0], ends[1], "by road"))));
        }
    }

    private static final class Echo implements Command {
        @Override
        public String name() {
            return "probe";
        }

        @Override
        public String summary() {
            return "Repeats 100% of its arguments.";
        }

        @Override
        public int run(Invocation invocation) throws CommandException {
            if (invocation.arguments().isEmpty()) {
                throw new CommandException("give it a word");
            }
            invocation.out().println(invocation.arguments().get(1));
            return FAULTS;
        }
    }
}
