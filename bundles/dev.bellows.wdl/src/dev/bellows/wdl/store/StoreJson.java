package dev.bellows.wdl.store;

import com.fasterxml.jackson.core.io.JsonStringEncoder;

/** Writes a part of a store as JSON. */
public final class StoreJson {
    private StoreJson() {}

    /** Indented by two blanks. What has no value is null. */
    public static String of(StoreNode node) {
        StringBuilder json = new StringBuilder();
        write(node, "\n", json);
        return json.toString();
    }

    private static void write(StoreNode node, String lineStart, StringBuilder json) {
        switch (node.type()) {
            case NONE -> json.append("null");
            case BOOL, INT -> json.append(node.text());
            case STR -> quote(node.text(), json);
            case OBJ, LIST -> {
                boolean object = node.type() == StoreNode.Type.OBJ;
                String separator = "";
                json.append(object ? '{' : '[');
                for (StoreNode child : node.children()) {
                    json.append(separator).append(lineStart).append("  ");
                    if (object) {
                        quote(child.id(), json);
                        json.append(": ");
                    }
                    write(child, lineStart + "  ", json);
                    separator = ",";
                }
                json.append(separator.isEmpty() ? "" : lineStart).append(object ? '}' : ']');
            }
        }
    }

    private static void quote(String text, StringBuilder json) {
        json.append('"')
                .append(JsonStringEncoder.getInstance().quoteAsString(text))
                .append('"');
    }
}
