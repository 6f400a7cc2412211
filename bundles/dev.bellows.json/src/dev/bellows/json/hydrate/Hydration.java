package dev.bellows.json.hydrate;

import dev.bellows.core.text.TextEncoding;
import dev.bellows.json.classes.Target;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.script.typing.Finding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** What a load of one file into one type would do, entry by entry in the order of the text. */
public record Hydration(List<Entry> entries) {
    /** Entries that say the same of different items of an array. */
    public record Row(Entry first, int count) {
        public Outcome outcome() {
            return first.cause().outcome();
        }

        /** The value, or the first of several. */
        public String value() {
            if (count == 1) {
                return first.value();
            }
            return first.value()
                    + (outcome() == Outcome.DEFAULT ? " in " + count + " objects" : " and " + (count - 1) + " more");
        }

        /** The cause and its detail; empty for a field that is simply filled or not named. */
        public String why() {
            String label = first.cause().label();
            return label.isEmpty() ? first.detail() : label + ": " + first.detail();
        }
    }

    private record Sameness(String path, Cause cause) {}

    /** What is missing from a text with errors is passed over. */
    public static Hydration of(JsonDocument document, TextEncoding encoding, Target target) {
        List<Entry> entries = new ArrayList<>();
        if (!encoding.equals(TextEncoding.UTF_8)) {
            String form = encoding.byteOrderMark() ? "starts with a byte-order mark" : "is not UTF-8";
            String detail = "the game may refuse a file that " + form;
            entries.add(new Entry(
                    "(file)",
                    Cause.UNCERTAIN,
                    document.root(),
                    encoding.charset().name(),
                    detail,
                    Optional.empty(),
                    List.of()));
        }
        entries.addAll(new Hydrator(document.text(), target).run(document.root()));
        return new Hydration(entries);
    }

    public List<Row> rows() {
        Map<Sameness, Row> rows = new LinkedHashMap<>();
        for (Entry entry : entries) {
            rows.merge(
                    new Sameness(entry.path(), entry.cause()),
                    new Row(entry, 1),
                    (row, _) -> new Row(row.first(), row.count() + 1));
        }
        return List.copyOf(rows.values());
    }

    public List<Finding> findings() {
        return entries.stream().flatMap(entry -> entry.finding().stream()).toList();
    }

    /** As in "5 filled, 1 default, 2 ignored". */
    public String summary() {
        List<Row> rows = rows();
        StringJoiner summary = new StringJoiner(", ");
        for (Outcome outcome : Outcome.values()) {
            long count = rows.stream().filter(row -> row.outcome() == outcome).count();
            if (count > 0 || outcome != Outcome.UNKNOWN) {
                summary.add(count + " " + outcome.label());
            }
        }
        return summary.toString();
    }
}
