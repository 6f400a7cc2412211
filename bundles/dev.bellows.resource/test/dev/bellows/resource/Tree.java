package dev.bellows.resource;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes small mods for tests. A GUID is given as a number. */
public record Tree(Path root) {
    public static String guid(int number) {
        return "%016X".formatted(number);
    }

    public static String name(int guid, String path) {
        return "{" + guid(guid) + "}" + path;
    }

    public Tree in(String folder) {
        return new Tree(root.resolve(folder));
    }

    public Path at(String path) {
        return root.resolve(path);
    }

    public Tree file(String path, byte[] content) {
        try {
            Files.createDirectories(at(path).getParent());
            Files.write(at(path), content);
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Tree file(String path, String text) {
        return file(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public Tree files(String... paths) {
        Arrays.stream(paths).forEach(path -> file(path, ""));
        return this;
    }

    /** A file with its {@code .meta}. */
    public Tree resource(int guid, String path, String text) {
        return file(path, text).file(path + ".meta", "MetaFileClass {\n Name \"" + name(guid, path) + "\"\n}");
    }

    public Tree gproj(String id, int guid, int... dependencies) {
        String needed = Arrays.stream(dependencies)
                .mapToObj(other -> "  \"" + guid(other) + "\"\n")
                .collect(Collectors.joining());
        return file(
                "addon.gproj",
                "GameProject {\n ID \"%s\"\n GUID \"%s\"\n Dependencies {\n  \"58D0FB3206B6F859\"\n%s }\n}"
                        .formatted(id, guid(guid), needed));
    }

    /** The text of a DayZ config with one folder in the world module. */
    public static String config(String name, String worldFolder, String... required) {
        String addons =
                Arrays.stream(required).map(addon -> ", \"" + addon + "\"").collect(Collectors.joining());
        return """
                class CfgPatches { class %s_Scripts { requiredAddons[] = {"DZ_Data"%s}; }; };
                class CfgMods { class %s { class defs { class worldScriptModule { files[] = {"%s"}; }; }; }; };
                """.formatted(name, addons, name, worldFolder);
    }
}
