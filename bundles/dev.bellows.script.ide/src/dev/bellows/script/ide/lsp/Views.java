package dev.bellows.script.ide.lsp;

import dev.bellows.core.text.SourceText;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.script.ide.info.Documentation;
import dev.bellows.script.ide.info.SemanticColours;
import dev.bellows.script.ide.info.SignatureHelp.Signature;
import dev.bellows.script.ide.model.Glyph;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.text.Folds;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.view.Colour;
import dev.bellows.script.view.OutlineItem;
import dev.bellows.script.view.ScriptView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;

/** What is shown of one file, in the protocol's terms. */
final class Views {
    private static final List<String> TYPES = List.of(
            "keyword",
            "type",
            "string",
            "number",
            "comment",
            "macro",
            "class",
            "decorator",
            "method",
            "property",
            "enumMember",
            "parameter",
            "variable");
    static final SemanticTokensLegend LEGEND =
            new SemanticTokensLegend(TYPES, List.of("static", "deprecated", "documentation"));

    private Views() {}

    static MarkupContent markdown(Documentation documentation) {
        return new MarkupContent(MarkupKind.MARKDOWN, documentation.toMarkdown());
    }

    /** An inactive branch is sent as a comment. No token spans lines, since not all clients take that. */
    static SemanticTokens tokens(OpenScript script) {
        ScriptView view = ScriptView.of(script.text(), script.scanned());
        List<SemanticColours.Span> spans = new ArrayList<>(SemanticColours.of(script, view));
        view.inactive()
                .forEach(range -> spans.add(
                        new SemanticColours.Span(Colour.COMMENT, range.offset(), range.length(), false, false)));
        spans.sort(Comparator.comparingInt(SemanticColours.Span::offset));
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (SemanticColours.Span span : spans) {
            int end = span.offset() + span.length();
            int modifiers = (span.isStatic() ? 1 : 0)
                    | (span.isObsolete() ? 2 : 0)
                    | (span.colour() == Colour.DOC_COMMENT ? 4 : 0);
            for (int at = span.offset(); at < end; at = Lines.next(script.text(), at)) {
                int length = Math.min(end, Lines.end(script.text(), at)) - at;
                if (length > 0) {
                    Position start = Positions.of(script.source().position(at));
                    int lines = start.getLine() - last.getLine();
                    data.addAll(List.of(
                            lines,
                            start.getCharacter() - (lines == 0 ? last.getCharacter() : 0),
                            length,
                            TYPES.indexOf(typeOf(span.colour())),
                            modifiers));
                    last = start;
                }
            }
        }
        return new SemanticTokens(data);
    }

    private static String typeOf(Colour colour) {
        return switch (colour) {
            case KEYWORD -> "keyword";
            case PRIMITIVE_TYPE -> "type";
            case STRING -> "string";
            case NUMBER -> "number";
            case COMMENT, DOC_COMMENT -> "comment";
            case DIRECTIVE -> "macro";
            case TYPE -> "class";
            case ATTRIBUTE -> "decorator";
            case FUNCTION_DECLARATION, FUNCTION_CALL -> "method";
            case FIELD -> "property";
            case CONSTANT -> "enumMember";
            case PARAMETER -> "parameter";
            case LOCAL -> "variable";
        };
    }

    static List<DocumentSymbol> outline(OpenFile file) {
        SourceText source = file.source();
        if (!file.isScript()) {
            return objects(source, ResourceDocument.parse(source).top().objects());
        }
        return declarations(
                source, ScriptView.of(source.text(), file.script().scanned()).outline());
    }

    private static List<DocumentSymbol> declarations(SourceText source, List<OutlineItem> items) {
        return items.stream()
                .map(item -> new DocumentSymbol(
                        item.name(),
                        kindOf(item.kind()),
                        Positions.of(source, item.range()),
                        Positions.of(source, item.nameRange()),
                        item.label().substring(item.name().length()),
                        declarations(source, item.children())))
                .toList();
    }

    private static List<DocumentSymbol> objects(SourceText source, List<Entry> entries) {
        List<DocumentSymbol> symbols = new ArrayList<>();
        for (Entry entry : entries) {
            List<DocumentSymbol> children = objects(source, entry.body().objects());
            if (entry.key().isBlank()) {
                symbols.addAll(children);
            } else {
                symbols.add(new DocumentSymbol(
                        entry.key(),
                        SymbolKind.Object,
                        Positions.of(source, entry.offset(), entry.end()),
                        Positions.of(source, entry.offset(), entry.firstToken().end()),
                        entry.head().size() > 1 ? entry.head().get(1).value() : "",
                        children));
            }
        }
        return symbols;
    }

    private static SymbolKind kindOf(OutlineItem.Kind kind) {
        return switch (kind) {
            case CLASS -> SymbolKind.Class;
            case ENUM -> SymbolKind.Enum;
            case ENUM_ITEM -> SymbolKind.EnumMember;
            case TYPEDEF -> SymbolKind.TypeParameter;
            case FUNCTION -> SymbolKind.Function;
            case METHOD, DESTRUCTOR -> SymbolKind.Method;
            case CONSTRUCTOR -> SymbolKind.Constructor;
            case GLOBAL -> SymbolKind.Variable;
            case FIELD -> SymbolKind.Field;
            case CONSTANT -> SymbolKind.Constant;
        };
    }

    static SymbolKind kindOf(Glyph glyph) {
        return switch (glyph) {
            case CLASS -> SymbolKind.Class;
            case ENUM -> SymbolKind.Enum;
            case TYPEDEF -> SymbolKind.TypeParameter;
            case METHOD, HIDDEN_METHOD -> SymbolKind.Method;
            case CONSTANT -> SymbolKind.Constant;
            default -> SymbolKind.Field;
        };
    }

    static List<FoldingRange> folds(OpenFile file) {
        SourceText source = file.source();
        List<FoldingRange> ranges = new ArrayList<>();
        for (Folds.Fold fold : file.isScript() ? Folds.of(source.text()) : Folds.ofResource(source.text())) {
            Range lines = Positions.of(source, fold.range());
            ranges.add(
                    new FoldingRange(lines.getStart().getLine(), lines.getEnd().getLine()));
            ranges.getLast().setKind(fold.isComment() ? FoldingRangeKind.Comment : null);
        }
        return ranges;
    }

    static List<InlayHint> hints(OpenScript script, Range wanted) {
        var range = Positions.range(script.source(), wanted);
        List<InlayHint> hints = new ArrayList<>();
        for (var hint : dev.bellows.script.ide.info.InlayHint.of(script)) {
            if (range.touches(hint.offset())) {
                hints.add(new InlayHint(
                        Positions.of(script.source().position(hint.offset())), Either.forLeft(hint.label())));
                hints.getLast().setKind(hint.isType() ? InlayHintKind.Type : InlayHintKind.Parameter);
                hints.getLast().setPaddingRight(!hint.isType());
            }
        }
        return hints;
    }

    static Optional<SignatureHelp> signatures(OpenFile file, int offset) {
        return dev.bellows.script.ide.info.SignatureHelp.at(file, offset).map(help -> {
            List<SignatureInformation> all =
                    help.signatures().stream().map(Views::signature).toList();
            return new SignatureHelp(all, help.active(), all.get(help.active()).getActiveParameter());
        });
    }

    private static SignatureInformation signature(Signature signature) {
        Documentation documentation = signature.documentation().get();
        List<ParameterInformation> parameters = new ArrayList<>();
        for (var range : signature.parameters()) {
            ParameterInformation parameter = new ParameterInformation();
            parameter.setLabel(Tuple.two(range.offset(), range.end()));
            parameter.setDocumentation(
                    documentation.ofParameter(signature.names().get(parameters.size())));
            parameters.add(parameter);
        }
        SignatureInformation information = new SignatureInformation(
                signature.label(),
                markdown(new Documentation("", documentation.paragraphs(), List.of(), "")),
                parameters);
        information.setActiveParameter(signature.current() < 0 ? parameters.size() : signature.current());
        return information;
    }
}
