package dev.bellows.script.runtime.formulas;

import dev.bellows.api.natives.NativeFunction;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.resource.settings.PathPattern;
import java.util.HashMap;
import java.util.Map;

/** {@code FilePath}, which only works on text. The system is Windows wherever Bellows runs. */
public final class FilePaths implements NativeLibrary {
    @Override
    public Map<String, NativeFunction> functions() {
        Map<String, NativeFunction> all = new HashMap<>();
        all.put("FilePath.IsDelimiter", call -> call.text(0).matches("[/\\\\]"));
        all.put("FilePath.ToInternalFormat", call -> call.text(0).replace('\\', '/'));
        all.put("FilePath.StripPath", call -> call.text(0).substring(nameStart(call.text(0))));
        all.put("FilePath.StripFileName", call -> call.text(0).substring(0, nameStart(call.text(0))));
        all.put("FilePath.StripExtension", call -> {
            String path = call.text(0);
            call.set(1, path.substring(Math.min(path.length(), stem(path).length() + 1)));
            return stem(path);
        });
        all.put("FilePath.AppendExtension", call -> extended(call.text(0), call.text(1)));
        all.put("FilePath.ReplaceExtension", call -> extended(stem(call.text(0)), call.text(1)));
        all.put("FilePath.Concat", call -> {
            String first = call.text(0);
            return first + (nameStart(first) == first.length() ? "" : "/") + call.text(1);
        });
        all.put("FilePath.IsSystemDelimiter", call -> call.text(0).equals("\\"));
        all.put("FilePath.ToSystemDelimiter", call -> call.text(0).equals("/") ? "\\" : call.text(0));
        all.put("FilePath.ToSystemFormat", call -> call.text(0).replace('/', '\\'));
        all.put("FilePath.IsAbsolutePath", call -> call.text(0).matches("(?s)([A-Za-z]:)?[/\\\\].*"));
        all.put("FilePath.MatchesPattern", call -> PathPattern.fits(call.text(0), call.text(1)));
        all.put("FilePath.FileSystemNameFromFileName", call -> {
            String path = call.text(0);
            return path.startsWith("$") && path.contains(":") ? path.substring(1, path.indexOf(':')) : "";
        });
        return all;
    }

    /** Where the last part of a path begins. */
    public static int nameStart(String path) {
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
