package dev.bellows.cli.json;

import dev.bellows.cli.terminal.Terminal;
import dev.bellows.core.diagnostics.Position;
import dev.bellows.core.text.SourceText;
import dev.bellows.json.classes.Target;
import dev.bellows.json.hydrate.Hydration;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import java.util.List;

/** A hydration as a table or as JSON. */
record HydrationReport(Target target, SourceText source, Hydration hydration) {
    private static final int VERSION = 1;
    private static final int WIDEST_PATH = 56;

    void print(Terminal terminal) {
        List<Hydration.Row> rows = hydration.rows();
        int width = Math.clamp(
                rows.stream().mapToInt(row -> row.first().path().length()).max().orElse(0), 1, WIDEST_PATH);
        terminal.out().println(target);
        for (Hydration.Row row : rows) {
            String colour = switch (row.outcome()) {
                case FILLED -> "32";
                case DEFAULT -> "2";
                case IGNORED -> "1;33";
                case UNKNOWN -> "36";
            };

            String why = row.why().isEmpty() ? "" : "  line " + placeOf(row).line() + ", " + row.why();
            String rest = ("%-" + width + "s  %s").formatted(row.first().path(), row.value() + why);
            terminal.out()
                    .println(terminal.styled(
                                    colour, "%-7s".formatted(row.outcome().label())) + "  "
                            + rest.replaceAll("\\p{Cc}", " "));
        }
        terminal.out().println(hydration.summary());
    }

    JsonObject asJson() {
        JsonObject report = JsonObject.empty();
        report.add("version", JsonScalar.of(VERSION));
        report.add("class", JsonScalar.of(target.type().toString()));
        report.add("for", JsonScalar.of(target.mechanism().id()));
        report.add(
                "rows",
                JsonArray.of(
                        hydration.rows().stream().<JsonValue>map(this::asJson).toList()));
        return report;
    }

    private JsonObject asJson(Hydration.Row row) {
        JsonObject json = JsonObject.empty();
        json.add("path", JsonScalar.of(row.first().path()));
        json.add("outcome", JsonScalar.of(row.outcome().label()));
        json.add("value", JsonScalar.of(row.first().value()));
        json.add("count", JsonScalar.of(row.count()));
        json.add("cause", JsonScalar.of(row.first().cause().label()));
        json.add("detail", JsonScalar.of(row.first().detail()));
        json.add("line", JsonScalar.of(placeOf(row).line()));
        json.add("column", JsonScalar.of(placeOf(row).column()));
        return json;
    }

    private Position placeOf(Hydration.Row row) {
        return source.position(row.first().place().offset());
    }
}
