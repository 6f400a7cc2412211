package dev.bellows.json.assist;

import dev.bellows.json.classes.Lineage;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the classes that a file may be meant for, by the keys of its root. */
public final class ClassMatches {
    /**
     * A type that the file could be bound to.
     *
     * @param matched how many of the file's keys are its fields
     */
    public record Match(String type, ClassSymbol symbol, int matched, int keys) {
        /** As in "5 of 6 keys". */
        public String share() {
            return matched + " of " + keys + (keys == 1 ? " key" : " keys");
        }
    }

    private ClassMatches() {}

    /** Every class that has fields, the best match first. For a root that is an array they are the arrays of them. */
    public static List<Match> of(JsonValue root, Program program) {
        List<JsonValue> objects = root instanceof JsonArray array ? array.items() : List.of(root);
        Set<String> keys = new HashSet<>();
        for (JsonValue value : objects) {
            if (value instanceof JsonObject object) {
                object.members().forEach(member -> keys.add(member.name()));
            }
        }
        List<Match> matches = new ArrayList<>();
        Map<ClassSymbol, Integer> sizes = new HashMap<>();
        for (ClassSymbol type : program.types().classes()) {
            List<VariableSymbol> fields = Lineage.fields(type);
            if (!fields.isEmpty() && type.typeParameters().isEmpty()) {
                int matched = (int) fields.stream()
                        .filter(field -> keys.contains(field.name()))
                        .count();
                String written = root instanceof JsonArray ? "array<ref " + type.name() + ">" : type.name();
                matches.add(new Match(written, type, matched, keys.size()));
                sizes.put(type, matched == 0 ? 0 : fields.size());
            }
        }
        matches.sort(Comparator.<Match>comparingInt(match -> -match.matched())
                .thenComparing(match -> match.symbol().unit().origin() != Unit.Origin.CHECKED)
                .thenComparingInt(match -> sizes.getOrDefault(match.symbol(), 0))
                .thenComparing(Match::type));
        return matches;
    }
}
