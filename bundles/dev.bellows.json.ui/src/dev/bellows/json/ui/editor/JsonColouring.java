package dev.bellows.json.ui.editor;

import dev.bellows.core.text.SourceText;
import dev.bellows.json.syntax.JsonArray;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonObject;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.json.syntax.Lexer;
import dev.bellows.json.syntax.Token;
import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.text.Colouring;
import dev.bellows.ui.text.Ink;
import dev.bellows.ui.text.Reading;
import dev.bellows.ui.text.Reading.Heading;
import dev.bellows.ui.text.Reading.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/** Colours, outline and folds of JSON, also while it is half typed. */
public final class JsonColouring extends Colouring {
    /** More lines below one heading, or more folds, would only slow the editor down. */
    private static final int MOST_CHILDREN = 1000;

    private static final int MOST_FOLDS = 5000;

    private final ImageDescriptor objectIcon = Icons.of(getClass(), "object");
    private final ImageDescriptor arrayIcon = Icons.of(getClass(), "array");
    private final ImageDescriptor valueIcon = Icons.of(getClass(), "value");

    @Override
    protected Reading read(IDocument source, String text) {
        JsonDocument document = JsonDocument.parse(text);
        return new Reading(spans(text), children(document.root()), folds(document));
    }

    private static List<Span> spans(String text) {
        List<Token> tokens = Lexer.tokens(text);
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean isKey = i + 1 < tokens.size() && tokens.get(i + 1).kind() == Token.Kind.COLON;
            inkOf(token, isKey, text).ifPresent(ink -> spans.add(new Span(ink, token.offset(), token.length())));
        }
        return spans;
    }

    private static Optional<Ink> inkOf(Token token, boolean isKey, String text) {
        if (token.kind() == Token.Kind.COMMENT) {
            return Optional.of(Ink.COMMENT);
        }
        if (!token.isScalar()) {
            return Optional.empty();
        }
        if (isKey || token.isString()) {
            return Optional.of(isKey ? Ink.FIELD : Ink.STRING);
        }
        return Optional.of(Character.isLetter(text.charAt(token.offset())) ? Ink.KEYWORD : Ink.NUMBER);
    }

    /** The largest first, so that a huge file keeps those that matter. */
    private static List<IRegion> folds(JsonDocument document) {
        SourceText source = SourceText.of(document.text());
        return document.values().stream()
                .filter(value -> !(value instanceof JsonScalar)
                        && source.position(value.offset()).line()
                                < source.position(value.end()).line())
                .sorted(Comparator.comparingInt(value -> -value.length()))
                .limit(MOST_FOLDS)
                .<IRegion>map(value -> new Region(value.offset(), value.length() - 1))
                .toList();
    }

    /** The members of an object, or those items of an array that have something in them. */
    private List<Heading> children(JsonValue parent) {
        return switch (parent) {
            case JsonObject object ->
                object.members().stream()
                        .limit(MOST_CHILDREN)
                        .map(member -> heading(member.name(), member.key(), member.value()))
                        .toList();
            case JsonArray array ->
                IntStream.range(0, Math.min(MOST_CHILDREN, array.items().size()))
                        .filter(index -> !(array.items().get(index) instanceof JsonScalar))
                        .mapToObj(index -> heading(
                                "[" + index + "]",
                                array.items().get(index),
                                array.items().get(index)))
                        .toList();
            case JsonScalar _ -> List.of();
        };
    }

    private Heading heading(String name, JsonValue start, JsonValue value) {
        return new Heading(
                name,
                "  " + (start == value ? firstText(value) : value).summary(),
                value instanceof JsonObject ? objectIcon : value instanceof JsonArray ? arrayIcon : valueIcon,
                new Region(start.offset(), Math.max(start.end(), value.end()) - start.offset()),
                new Region(start.offset(), start instanceof JsonScalar ? start.length() : 1),
                children(value));
    }

    /** The first string in an item mostly is its name. */
    private static JsonValue firstText(JsonValue item) {
        List<JsonObject.Member> members = item instanceof JsonObject object ? object.members() : List.of();
        return members.stream()
                .map(JsonObject.Member::value)
                .filter(value -> value.kind() == JsonValue.Kind.STRING)
                .findFirst()
                .orElse(item);
    }
}
