package dev.bellows.script.runtime.dap;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.runtime.launch.Goal;
import dev.bellows.script.runtime.launch.RunOptions;
import dev.bellows.script.runtime.testing.TestFilter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The arguments of a {@code launch} request; docs/debugging.md lists them. */
record LaunchRequest(Map<String, Object> arguments) {
    private String text(String key, String otherwise) {
        return arguments.get(key) instanceof String text && !text.isBlank() ? text : otherwise;
    }

    private List<String> texts(String key) {
        Object value = arguments.get(key);
        if (value instanceof List<?> list) {
            return list.stream().map(String::valueOf).toList();
        }
        return value instanceof String text && !text.isBlank() ? List.of(text) : List.of();
    }

    boolean flag(String key) {
        return Boolean.TRUE.equals(arguments.get(key));
    }

    private Path path(String written) {
        return Path.of(text("cwd", "")).resolve(written);
    }

    Goal goal() {
        return flag("test") || !texts("filter").isEmpty()
                ? new Goal.Tests(new TestFilter(texts("filter")))
                : new Goal.Entry(text("entry", "main"));
    }

    RunOptions runOptions() {
        return new RunOptions(
                arguments.get("seed") instanceof Number seed ? seed.intValue() : 0,
                RunOptions.STANDARD.timeout(),
                texts("scratch").stream().findFirst().map(this::path));
    }

    /** @param standard what holds where the request says nothing */
    Project open(ProjectOptions standard) throws IOException {
        String program = text("program", text("path", ""));
        if (program.isEmpty()) {
            throw new IOException("the launch request needs \"program\": a script file or a mod");
        }
        ProjectOptions options = standard;
        for (String game : texts("game")) {
            options = options.withGame(path(game));
        }
        if (arguments.containsKey("with")) {
            options = options.withDependenciesIn(
                    texts("with").stream().map(this::path).toList());
        }
        if (arguments.containsKey("defines")) {
            options = options.withDefines(texts("defines"));
        }
        for (String name : texts("dialect")) {
            options = options.withDialect(Arrays.stream(Dialect.values())
                    .filter(dialect -> dialect.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new IOException("\"dialect\" must be reforger or dayz, not " + name)));
        }
        return Project.open(path(program), options);
    }
}
