package dev.bellows.ui.text;

import dev.bellows.ui.shell.Icons;
import dev.bellows.ui.text.Reading.Heading;
import dev.bellows.ui.text.Reading.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Region;

/** Colours and outline of a DayZ config. It goes by the text as written, with no macro expanded and no branch left out. */
public final class ConfigColouring extends Colouring {
    /** A group with the name of an {@link Ink} is shown in it. */
    private static final Pattern TOKEN = Pattern.compile("""
            (?<COMMENT> //.* | /\\*[\\s\\S]*?(?:\\*/|\\z) )
            | (?<STRING> "[^"\\r\\n]*"? )
            | (?<DIRECTIVE> \\#\\w+ )
            | (?<KEYWORD> class|delete|enum ) \\b
                (?: \\s+ (?<TYPE> \\w+ ) (?: \\s*:\\s* (?<base> \\w+ ) )? )?
            | (?<NUMBER> \\d[\\d.]*+ (?:[eE][-+]?\\d+)? (?!\\w) )
            | (?<FIELD> \\w++ ) (?= [\\ \\t]*[\\[=] )
            | \\w+ | (?<open> \\{ ) | (?<close> } ) | (?<end> ; )
            """, Pattern.COMMENTS);

    private static final List<Ink> INKS =
            List.of(Ink.COMMENT, Ink.STRING, Ink.DIRECTIVE, Ink.KEYWORD, Ink.TYPE, Ink.NUMBER, Ink.FIELD);

    private final ImageDescriptor icon = Icons.of(getClass(), "object");

    /** An open brace. That of a list has an empty name. */
    private record Block(String name, String detail, int start, int nameStart, List<Heading> children) {
        static Block nameless() {
            return new Block("", "", 0, 0, new ArrayList<>());
        }
    }

    @Override
    protected Reading read(IDocument source, String text) {
        List<Span> spans = new ArrayList<>();
        Deque<Block> blocks = new ArrayDeque<>(List.of(Block.nameless()));
        Block next = Block.nameless();
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            INKS.forEach(ink -> spanOf(token, ink.name(), ink).ifPresent(spans::add));
            spanOf(token, "base", Ink.TYPE).ifPresent(spans::add);
            if (token.group("TYPE") != null) {
                String detail = token.group("base") == null ? "" : " : " + token.group("base");
                next = new Block(token.group("TYPE"), detail, token.start(), token.start("TYPE"), new ArrayList<>());
            } else if (token.group("open") != null) {
                blocks.push(next);
                next = Block.nameless();
            } else if (token.group("end") != null) {
                next = Block.nameless();
            } else if (token.group("close") != null && blocks.size() > 1) {
                close(blocks, token.end());
            }
        }
        while (blocks.size() > 1) {
            close(blocks, text.length());
        }
        return new Reading(spans, blocks.element().children());
    }

    private static Optional<Span> spanOf(Matcher token, String group, Ink ink) {
        int start = token.start(group);
        return start < 0 ? Optional.empty() : Optional.of(new Span(ink, start, token.end(group) - start));
    }

    private void close(Deque<Block> blocks, int end) {
        Block block = blocks.pop();
        if (!block.name().isEmpty()) {
            Region whole = new Region(block.start(), end - block.start());
            Region name = new Region(block.nameStart(), block.name().length());
            blocks.element()
                    .children()
                    .add(new Heading(block.name(), block.detail(), icon, whole, name, block.children()));
        }
    }
}
