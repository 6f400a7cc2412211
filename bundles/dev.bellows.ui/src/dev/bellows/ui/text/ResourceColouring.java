package dev.bellows.ui.text;

import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.Token;
import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.text.Reading.Heading;
import dev.bellows.ui.text.Reading.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Region;

/** Colours and outline of Enfusion text: prefabs, layers, configs, and the source of audio graphs. */
public final class ResourceColouring extends Colouring {
    private final ImageDescriptor objectIcon = Icons.of(getClass(), "object");
    private final ImageDescriptor listIcon = Icons.of(getClass(), "list");

    @Override
    protected Reading read(IDocument source, String text) {
        ResourceDocument document = ResourceDocument.parse(text);
        List<Span> spans = new ArrayList<>();
        for (Entry entry : document.top().descendants()) {
            List<Token> head = entry.head();
            for (int i = 0; i < head.size(); i++) {
                Token token = head.get(i);
                inkOf(entry, token, i).ifPresent(ink -> spans.add(new Span(ink, token.offset(), token.length())));
            }
        }
        return new Reading(spans, outline(document.top().objects()));
    }

    /** The format does not say which words are classes. Those that open a block and start with a capital mostly are. */
    private static Optional<Ink> inkOf(Entry entry, Token token, int place) {
        if (!token.isValue()) {
            return Optional.empty();
        }
        if (token.kind() == Token.Kind.STRING) {
            boolean isKey = place == 0 && (entry.head().size() > 1 || entry.hasBlock());
            return Optional.of(isKey ? Ink.FIELD : Ink.STRING);
        }
        if (token.number().isPresent()) {
            return Optional.of(Ink.NUMBER);
        }
        if (entry.hasBlock() && place < 2 && Character.isUpperCase(token.text().charAt(0))) {
            return Optional.of(Ink.TYPE);
        }
        return Optional.of(place == 0 ? Ink.FIELD : Ink.KEYWORD);
    }

    private List<Heading> outline(List<Entry> objects) {
        List<Heading> headings = new ArrayList<>();
        for (Entry entry : objects) {
            List<Heading> children = outline(entry.body().objects());
            if (entry.head().isEmpty()) {
                headings.addAll(children);
                continue;
            }
            Token first = entry.firstToken();
            headings.add(new Heading(
                    entry.key(),
                    detail(entry),
                    entry.head().size() == 1
                                    && Character.isLowerCase(first.text().charAt(0))
                            ? listIcon
                            : objectIcon,
                    new Region(entry.offset(), entry.end() - entry.offset()),
                    new Region(first.offset(), first.length()),
                    children));
        }
        return headings;
    }

    private static String detail(Entry entry) {
        Optional<String> name = entry.text("name")
                .or(() -> entry.head().stream()
                        .skip(1)
                        .takeWhile(Token::isValue)
                        .map(Token::value)
                        .filter(word -> !word.startsWith("{"))
                        .reduce((one, other) -> one + " " + other));
        return name.map(" "::concat).orElse("").replaceAll("\\s+", " ")
                + entry.parent()
                        .flatMap(Token::resourceName)
                        .map(parent -> " : " + parent.fileName())
                        .orElse("");
    }
}
