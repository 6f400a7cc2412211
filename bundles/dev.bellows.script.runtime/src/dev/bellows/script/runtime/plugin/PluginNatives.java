package dev.bellows.script.runtime.plugin;

import dev.bellows.api.Plugin;
import dev.bellows.api.natives.NativeException;
import dev.bellows.api.natives.NativeFunction;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.api.script.Script;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.plugins.Contribution;
import dev.bellows.core.plugins.Origin;
import dev.bellows.core.plugins.Plugins;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.script.runtime.natives.MachineLibrary;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.script.syntax.ScriptParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A plug-in's library. A native that throws stops its script, or fails its test, with the plug-in's name. */
public final class PluginNatives {
    private final Plugins plugins;
    private final Origin origin;
    private final NativeLibrary library;

    private PluginNatives(Plugins plugins, Contribution<NativeLibrary> added) {
        this.plugins = plugins;
        this.origin = added.origin();
        this.library = added.value();
    }

    /** All libraries, in the order in which they win: those of others, and then our own. */
    public static List<PluginNatives> of(Plugins plugins) {
        return plugins.<NativeLibrary>all(Plugin::natives).stream()
                .sorted(Comparator.comparing(added -> added.origin().isOurs()))
                .map(added -> new PluginNatives(plugins, added))
                .toList();
    }

    public void register(Natives natives) {
        ask(() -> Map.copyOf(library.functions()), Map.<String, NativeFunction>of())
                .forEach((name, function) -> natives.define(name, call -> run(name, function, call)));
        if (library instanceof MachineLibrary close) {
            close.register(natives);
        }
    }

    public List<LibraryScript> scripts(Project project) {
        List<LibraryScript> scripts = new ArrayList<>(declarations(project.dialect()));
        if (library instanceof MachineLibrary close) {
            scripts.addAll(close.scripts(project));
        }
        return scripts;
    }

    private List<LibraryScript> declarations(Dialect dialect) {
        Script.Game game = dialect == Dialect.DAYZ ? Script.Game.DAYZ : Script.Game.REFORGER;
        String text = ask(() -> Objects.requireNonNull(library.declarations(game)), "");
        if (text.isBlank()) {
            return List.of();
        }
        Optional<Problem> fault = new ScriptParser(dialect)
                .parse(text, Set.of(game.name())).problems().stream()
                        .filter(Problem::isError)
                        .findFirst();
        fault.ifPresent(problem -> plugins.report("the declarations of the plug-in " + origin.id()
                + " are left out: at " + SourceText.of(text).position(problem.offset()) + ", " + problem.message()));
        return fault.isPresent() ? List.of() : List.of(LibraryScript.standIn(origin.id() + ".c", text));
    }

    private <T> T ask(Supplier<T> question, T otherwise) {
        try {
            return question.get();
        } catch (RuntimeException | Error failure) {
            Origin.rethrowIfFatal(failure);
            plugins.report(origin.failed("listing its natives", failure));
            return otherwise;
        }
    }

    private @Nullable Object run(String name, NativeFunction function, NativeCall call) {
        try {
            return Crossing.toScript(
                    function.call(new CallFacade(call)), call.routine().result());
        } catch (NativeException misuse) {
            throw new ScriptError(name + ": " + misuse.getMessage());
        } catch (ScriptError | StackOverflowError | OutOfMemoryError ofTheScript) {
            throw ofTheScript;
        } catch (Exception | Error failure) {
            throw new ScriptError(origin.failed("running " + name, failure));
        }
    }
}
