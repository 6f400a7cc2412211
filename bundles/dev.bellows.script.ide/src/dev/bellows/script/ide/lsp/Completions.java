package dev.bellows.script.ide.lsp;

import com.google.gson.JsonPrimitive;
import dev.bellows.api.text.Span;
import dev.bellows.core.text.SourceText;
import dev.bellows.script.ide.completion.Completion;
import dev.bellows.script.ide.completion.Proposal;
import dev.bellows.script.ide.completion.Snippet;
import dev.bellows.script.ide.model.Glyph;
import dev.bellows.script.ide.model.OpenFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemLabelDetails;
import org.eclipse.lsp4j.CompletionItemTag;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Proposals as the protocol's items. The documentation of one is read when the client selects it. */
final class Completions {
    /** The list that was sent last, with its number. */
    private record Sent(int number, List<Proposal> proposals) {}

    private static final int MOST = 200;

    private final AtomicReference<Sent> sent = new AtomicReference<>(new Sent(0, List.of()));

    /** @param unasked whether a typed character brought it up */
    CompletionList list(OpenFile file, int offset, boolean unasked, boolean snippets) {
        CompletionList list = unasked && !Completion.isTriggered(file.text(), offset)
                ? new CompletionList(new ArrayList<>())
                : ofNames(file, offset, snippets);
        if (!unasked || file.text().startsWith("\"", offset - 1)) {
            SourceText source = file.source();
            for (var proposal : file.forTypes().proposals(offset)) {
                CompletionItem item = itemOf(proposal, source, snippets);
                item.setSortText(Integer.toString(100_000 + list.getItems().size()));
                list.getItems().add(item);
            }
        }
        return list;
    }

    private static CompletionItem itemOf(dev.bellows.api.text.Proposal proposal, SourceText source, boolean snippets) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setDetail(proposal.detail());
        item.setKind(CompletionItemKind.Property);
        // A client matches the whole word with this, an opening quote included.
        item.setFilterText((source.text().startsWith("\"", proposal.word().offset())
                                && !proposal.label().startsWith("\"")
                        ? "\""
                        : "")
                + proposal.label());
        String text = proposal.replacement();
        Span selected = proposal.selection();
        item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(editOf(
                source,
                proposal.word(),
                snippets
                        ? escaped(text.substring(0, selected.offset()))
                                + (selected.length() == 0
                                        ? "$0"
                                        : "${1:"
                                                + escaped(text.substring(selected.offset(), selected.end()))
                                                        .replace("}", "\\}")
                                                + "}")
                                + escaped(text.substring(selected.end()))
                        : text)));
        item.setAdditionalTextEdits(proposal.alongside().stream()
                .map(edit -> editOf(source, edit.span(), edit.replacement()))
                .toList());
        return item;
    }

    private static TextEdit editOf(SourceText source, Span span, String replacement) {
        return new TextEdit(
                Positions.of(source, new dev.bellows.script.syntax.Range(span.offset(), span.end())), replacement);
    }

    private static String escaped(String text) {
        return text.replaceAll("[$\\\\]", "\\\\$0");
    }

    private CompletionList ofNames(OpenFile file, int offset, boolean snippets) {
        Completion completion = Completion.at(file, offset, MOST);
        int number = sent.updateAndGet(last -> new Sent(last.number() + 1, completion.proposals()))
                .number();
        SourceText source = file.source();
        Range range = Positions.of(source, completion.replaced());
        String typed = source.text().substring(completion.replaced().offset(), offset);
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : completion.proposals()) {
            CompletionItem item = new CompletionItem(proposal.name());
            CompletionItemLabelDetails details = new CompletionItemLabelDetails();
            details.setDetail(proposal.detail());
            details.setDescription(proposal.origin());
            item.setLabelDetails(details);
            item.setKind(kindOf(proposal.glyph()));
            item.setSortText(Integer.toString(100_000 + items.size()));
            // A client matches all of the typed string with this, folders and GUID included.
            item.setFilterText(proposal.glyph() == Glyph.FILE ? typed : proposal.name());
            Snippet snippet = proposal.snippet();
            boolean plain = !snippets
                    || snippet.fields().isEmpty()
                            && snippet.caret() == snippet.text().length();
            item.setInsertTextFormat(plain ? InsertTextFormat.PlainText : InsertTextFormat.Snippet);
            item.setTextEdit(Either.forLeft(new TextEdit(
                    range, plain ? snippet.fitted(source.text(), offset).text() : template(snippet))));
            item.setTags(proposal.isObsolete() ? List.of(CompletionItemTag.Deprecated) : null);
            item.setData(number + " " + items.size());
            items.add(item);
        }
        return new CompletionList(
                completion.isCut() || items.stream().anyMatch(item -> item.getKind() == CompletionItemKind.File),
                items);
    }

    CompletionItem resolve(CompletionItem item) {
        Sent last = sent.get();
        if (item.getData() instanceof JsonPrimitive data && data.getAsString().matches(last.number() + " \\d{1,9}")) {
            int index = Integer.parseInt(data.getAsString().split(" ")[1]);
            if (index < last.proposals().size()) {
                item.setDocumentation(Views.markdown(
                        last.proposals().get(index).documentation().get()));
            }
        }
        return item;
    }

    private static String template(Snippet snippet) {
        String text = snippet.text();
        SortedMap<Integer, Integer> marks = new TreeMap<>(Map.of(snippet.caret(), snippet.caret()));
        snippet.fields().forEach(field -> marks.put(field.offset(), field.end()));
        Map<String, Integer> numbers = new HashMap<>();
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Integer, Integer> mark : marks.entrySet()) {
            String field = text.substring(mark.getKey(), mark.getValue());
            out.append(escaped(text.substring(copied, mark.getKey())));
            out.append(
                    field.isEmpty()
                            ? "$0"
                            : "${" + numbers.computeIfAbsent(field, _ -> numbers.size() + 1) + ":" + field + "}");
            copied = mark.getValue();
        }
        return out + escaped(text.substring(copied));
    }

    private static CompletionItemKind kindOf(Glyph glyph) {
        return switch (glyph) {
            case CLASS -> CompletionItemKind.Class;
            case ENUM -> CompletionItemKind.Enum;
            case TYPEDEF -> CompletionItemKind.TypeParameter;
            case METHOD, HIDDEN_METHOD -> CompletionItemKind.Method;
            case FIELD, HIDDEN_FIELD -> CompletionItemKind.Field;
            case CONSTANT -> CompletionItemKind.Constant;
            case LOCAL -> CompletionItemKind.Variable;
            case KEYWORD -> CompletionItemKind.Keyword;
            case TEMPLATE -> CompletionItemKind.Snippet;
            case FILE -> CompletionItemKind.File;
        };
    }
}
