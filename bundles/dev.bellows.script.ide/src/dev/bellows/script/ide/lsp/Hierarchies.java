package dev.bellows.script.ide.lsp;

import com.google.gson.JsonPrimitive;
import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.model.SymbolKey;
import dev.bellows.script.ide.navigation.CallHierarchy;
import dev.bellows.script.ide.navigation.Listed;
import dev.bellows.script.ide.navigation.TypeHierarchy;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TypeHierarchyItem;

/** The protocol's items of both hierarchies. Each carries, as its data, the words that find its symbol again. */
record Hierarchies(Session session, OpenFile file) {
    /** The URI that the hierarchy was asked from, which tells its project. */
    static String originOf(Object data) {
        return wordsOf(data).getFirst();
    }

    private static List<String> wordsOf(Object data) {
        if (!(data instanceof JsonPrimitive words)) {
            throw Session.refusal("the item does not come from this server");
        }
        return List.of(words.getAsString().split("\n", -1));
    }

    private String dataOf(String... words) {
        return session.addresses().uriOf(file.location(), file.project()) + "\n" + String.join("\n", words);
    }

    private Stream<Location> locate(Listed listed) {
        return listed.place().get().map(place -> session.locate(place, file.project())).stream();
    }

    List<TypeHierarchyItem> items(Stream<TypeHierarchy> layers) {
        return layers.flatMap(layer -> {
                    Listed listed = layer.listed();
                    return locate(listed).map(at -> {
                        TypeHierarchyItem item = new TypeHierarchyItem(
                                listed.name() + listed.detail(),
                                Views.kindOf(listed.glyph()),
                                at.getUri(),
                                at.getRange(),
                                at.getRange(),
                                listed.origin());
                        item.setData(dataOf(listed.name(), Integer.toString(layer.index())));
                        return item;
                    });
                })
                .toList();
    }

    Stream<TypeHierarchy> layerOf(TypeHierarchyItem item) {
        List<String> words = wordsOf(item.getData());
        return TypeHierarchy.of(file.snapshot(), words.get(1), Integer.parseInt(words.get(2))).stream();
    }

    Stream<CallHierarchyItem> item(Listed function) {
        SymbolKey key = function.key();
        return locate(function).map(at -> {
            CallHierarchyItem item = new CallHierarchyItem(
                    function.name(), Views.kindOf(function.glyph()), at.getUri(), at.getRange(), at.getRange());
            item.setDetail(function.origin());
            item.setData(dataOf(key.sort().name(), key.owner(), key.name(), key.root(), key.signature()));
            return item;
        });
    }

    List<CallHierarchyIncomingCall> callers(CallHierarchyItem item, Progress progress) {
        List<String> words = wordsOf(item.getData());
        SymbolKey key = new SymbolKey(
                SymbolKey.Sort.valueOf(words.get(1)), words.get(2), words.get(3), words.get(4), words.get(5));
        return CallHierarchy.callers(file, key, progress).stream()
                .flatMap(calls ->
                        item(calls.function()).map(from -> new CallHierarchyIncomingCall(from, sitesOf(calls))))
                .toList();
    }

    List<CallHierarchyOutgoingCall> callees(CallHierarchyItem item) {
        return session.addresses().pathOf(item.getUri()).stream()
                .flatMap(location -> {
                    SourceText source = file.sibling(location).source();
                    return CallHierarchy.callees(
                            file,
                            Place.of(
                                    location,
                                    source,
                                    Positions.offset(
                                            source, item.getSelectionRange().getStart()),
                                    0))
                            .stream();
                })
                .flatMap(calls -> item(calls.function()).map(to -> new CallHierarchyOutgoingCall(to, sitesOf(calls))))
                .toList();
    }

    private static List<Range> sitesOf(CallHierarchy.Calls calls) {
        return calls.sites().stream().map(Positions::of).toList();
    }
}
