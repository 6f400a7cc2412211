package dev.bellows.script.check;

import dev.bellows.core.diagnostics.Diagnostic;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.Case;
import dev.bellows.script.index.IndexCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A small game and some mods on disk, made from one text. A line {@code --- PATH} starts a file; the text before the
 * first is a script of the mod's game module. A path starts with {@code game/}, {@code mod/} or {@code other/}, and for
 * a script goes on with its module's folder. The game declares nothing by itself, so core types are the stand-ins.
 */
final class Workshop {
    private record Piece(Path file, int offset) {}

    private static final Pattern HEADING = Pattern.compile("(?m)^--- (\\S+)\\n");

    private final Path root;
    private final Dialect dialect;
    private final List<Piece> pieces = new ArrayList<>();
    private ProjectOptions options;

    Workshop(Path root, Dialect dialect, String text) {
        this.root = root;
        this.dialect = dialect;
        write(dialect == Dialect.DAYZ ? "game/1_Core/proto/empty.c" : "game/Core/proto/empty.c", "");
        String path = dialect == Dialect.DAYZ ? "mod/3_Game/main.c" : "mod/Game/main.c";
        int start = 0;
        for (Matcher heading = HEADING.matcher(text); heading.find(); start = heading.end()) {
            pieces.add(new Piece(write(path, text.substring(start, heading.start())), start));
            path = heading.group(1);
        }
        pieces.add(new Piece(write(path, text.substring(start)), start));
        options = ProjectOptions.ISOLATED.withDialect(dialect).withGame(root.resolve("game"));
    }

    static Workshop of(Path root, Case one) {
        Workshop workshop = new Workshop(root, one.dialect(), one.text());
        if (one.options().contains("no-game")) {
            workshop.options = ProjectOptions.ISOLATED.withDialect(one.dialect());
        }
        if (one.options().contains("absent-dependency")) {
            workshop.describe("mod", "\"58D0FB3206B6F859\" \"0123456789ABCDEF\"");
        }
        workshop.options = workshop.options.withDefines(List.copyOf(one.flags()));
        return workshop;
    }

    Path location(String path) {
        String owner = path.substring(0, path.indexOf('/'));
        String rest = path.substring(owner.length() + 1);
        return switch (owner) {
            case "game" -> root.resolve("game/scripts").resolve(rest);
            case "mission" -> root.resolve("mods/mission").resolve(rest);
            default -> root.resolve("mods").resolve(owner).resolve("Scripts").resolve(rest);
        };
    }

    Path write(String path, String text) {
        String owner = path.substring(0, path.indexOf('/'));
        if (dialect == Dialect.REFORGER && !owner.equals("game")) {
            describe(owner, "\"58D0FB3206B6F859\"");
        }
        return save(location(path), text);
    }

    private void describe(String mod, String dependencies) {
        String guid = "%016X".formatted(mod.hashCode());
        String project = "GameProject {\n ID \"%s\"\n GUID \"%s\"\n Dependencies {\n  %s\n }\n}\n"
                .formatted(mod, guid, dependencies);
        save(root.resolve("mods").resolve(mod).resolve("addon.gproj"), project);
    }

    private static Path save(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Project open() {
        try {
            return Project.open(root.resolve("mods"), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ScriptChecker checker() {
        return new ScriptChecker(new IndexCache(root.resolve("cache")));
    }

    /** The problems of all the mods, placed in the text that the workshop was made from. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        for (Diagnostic found : checker().check(open(), Progress.NONE)) {
            Problem problem = found.problem();
            int start = pieces.stream()
                    .filter(piece -> piece.file().equals(found.file()))
                    .toList()
                    .getLast()
                    .offset();
            problems.add(new Problem(
                    problem.severity(), problem.rule(), problem.message(), start + problem.offset(), problem.length()));
        }
        problems.sort(Comparator.comparingInt(Problem::offset));
        return problems;
    }
}
