package dev.bellows.cli.check;

import dev.bellows.cli.CommandRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes Reforger mods and games below one folder, and checks them. */
record Addons(Path root) {
    /** The GUID of a mod is its number. */
    Addons mod(String name, int guid, int... dependencies) {
        String needed =
                Arrays.stream(dependencies).mapToObj(" \"%016X\""::formatted).collect(Collectors.joining());
        return file(
                name + "/addon.gproj",
                "GameProject {\n ID \"%s\"\n GUID \"%016X\"\n Dependencies {\n  \"58D0FB3206B6F859\"%s\n }\n}\n"
                        .formatted(Path.of(name).getFileName(), guid, needed));
    }

    Addons game(String name, String script) {
        return file(
                        name + "/scripts/Core/proto/core.c",
                        "class Obsolete { void Obsolete(string advice); } class Attribute {}")
                .file(name + "/scripts/Game/game.c", script);
    }

    Addons file(String path, String text) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.writeString(root.resolve(path), text);
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Every argument that is no option is a path below the root. */
    CommandRun check(String... arguments) {
        Stream<Object> given = Arrays.stream(arguments).map(word -> word.startsWith("-") ? word : root.resolve(word));
        return CommandRun.of(Stream.concat(Stream.of("check"), given).toArray());
    }

    /** The errors and warnings, each from the name of its file on. */
    List<String> findings(String... arguments) {
        return check(arguments)
                .out()
                .lines()
                .filter(line -> line.contains(": error: ") || line.contains(": warning: "))
                .map(line -> line.replaceFirst("^.*?([\\w.]+:\\d+):\\d+:", "$1"))
                .toList();
    }
}
