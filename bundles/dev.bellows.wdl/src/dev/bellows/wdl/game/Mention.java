package dev.bellows.wdl.game;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.bellows.api.text.Fix;
import dev.bellows.api.text.Proposal;
import dev.bellows.api.text.Span;
import dev.bellows.wdl.store.StoreNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A string that should name one of some things, whether or not it does. */
record Mention(StoreNode string, Names names) {
    /** What lies between its quotes. */
    Span word() {
        return string.place().unquoted();
    }

    /** The names that begin with what is typed come first. */
    List<Proposal> proposals() {
        String typed = string.text();
        return names.spelt().stream()
                .sorted(Comparator.comparing(name -> !name.regionMatches(true, 0, typed, 0, typed.length())))
                .map(name -> {
                    String written = escaped(name);
                    return new Proposal(name, names.kind(), word(), written, new Span(written.length(), 0), List.of());
                })
                .toList();
    }

    /** The change to the name that was probably meant. */
    Optional<Fix> fix() {
        return names.nearest(string.text()).map(name -> new Fix("Change to '" + name + "'", word(), escaped(name)));
    }

    private static String escaped(String name) {
        return new String(JsonStringEncoder.getInstance().quoteAsString(name));
    }
}
