package dev.bellows.benchmarks.editor;

import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.model.Workspace;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;

/** A name in a script of a mod, drawn at random. */
record Sample(Path file, String name, int offset) {
    private static final long SEED = 1;

    static Workspace open(String game, List<String> mods) throws ProjectException {
        return new Workspace(new ProjectCheck(
                Project.open(mods.stream().map(Path::of).toList(), ProjectOptions.ISOLATED.withGame(Path.of(game)))));
    }

    /** Draws from all the names of a kind in the active code of the checked scripts, whether or not they resolve. */
    static List<Sample> draw(Workspace workspace, BiPredicate<OpenScript, Named> wanted, int count) {
        List<Sample> all = new ArrayList<>();
        for (ResourceFile file : new ScriptChecker().files(workspace.project())) {
            OpenScript script = new OpenFile(workspace, file.location(), Map.of()).script();
            for (Node node : script.nodes()) {
                if (node instanceof Named named && !named.getName().isEmpty() && wanted.test(script, named)) {
                    all.add(new Sample(file.location(), named.getName(), named.getNameOffset()));
                }
            }
        }
        Collections.shuffle(all, new Random(SEED));
        return List.copyOf(all.subList(0, Math.min(count, all.size())));
    }

    /** The text without the name and the rest of its line. */
    String cut(String text) {
        return text.substring(0, offset) + text.substring(Lines.end(text, offset));
    }
}
