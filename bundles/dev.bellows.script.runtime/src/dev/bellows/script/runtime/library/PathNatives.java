package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.natives.Natives;

/** {@code FilePath}, which only works on text. */
final class PathNatives {
    private PathNatives() {}

    static void register(Natives natives) {
        natives.define("FilePath.IsDelimiter", call -> call.text(0).matches("[/\\\\]"));
        natives.define("FilePath.ToInternalFormat", call -> call.text(0).replace('\\', '/'));
        natives.define("FilePath.StripPath", call -> call.text(0).substring(nameStart(call.text(0))));
        natives.define("FilePath.StripFileName", call -> call.text(0).substring(0, nameStart(call.text(0))));
        natives.define("FilePath.StripExtension", call -> {
            String path = call.text(0);
            call.set(1, path.substring(Math.min(path.length(), stem(path).length() + 1)));
            return stem(path);
        });
        natives.define("FilePath.AppendExtension", call -> extended(call.text(0), call.text(1)));
        natives.define("FilePath.ReplaceExtension", call -> extended(stem(call.text(0)), call.text(1)));
        natives.define("FilePath.Concat", call -> {
            String first = call.text(0);
            return first + (nameStart(first) == first.length() ? "" : "/") + call.text(1);
        });
    }

    private static int nameStart(String path) {
        return Math.max(path.lastIndexOf(':'), Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'))) + 1;
    }

    private static String stem(String path) {
        int dot = path.lastIndexOf('.');
        return dot < nameStart(path) ? path : path.substring(0, dot);
    }

    private static String extended(String path, String extension) {
        return path + (extension.isEmpty() || extension.startsWith(".") ? "" : ".") + extension;
    }
}
