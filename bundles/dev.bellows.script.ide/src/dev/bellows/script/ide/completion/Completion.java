package dev.bellows.script.ide.completion;

import dev.bellows.script.ide.model.Glyph;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.text.Code;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.ide.text.NamePattern;
import dev.bellows.script.index.FlagUse;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.syntax.Range;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The proposals for a place, best first.
 *
 * @param replaced the typed text that a proposal takes the place of
 * @param isCut whether there were too many, so that further typing may bring up others
 */
public record Completion(Range replaced, List<Proposal> proposals, boolean isCut) {
    /** Stands for the name that has not been typed yet, so that the tree has a node for it. */
    private static final String PLACEHOLDER = "_0_";

    private static final Pattern DIRECTIVE = Pattern.compile("#\\s*(\\w+\\s+)?");

    /** @param most how many to keep of the names that are no members */
    public static Completion at(OpenFile file, int offset, int most) {
        String text = file.text();
        Code code = new Code(text);
        Optional<Code.Stretch> stretch = code.stretchAt(offset);
        Range typed = new Range(Lines.word(text, offset).offset(), offset);
        if (stretch.isPresent() && stretch.get().part() == Code.Part.STRING) {
            return ResourceNames.at(file, stretch.get(), offset);
        }
        Ranking ranking = new Ranking(typed, text.substring(typed.offset(), offset), most);
        if (!file.isScript()) {
            if (file.usesScripts()) {
                ResourceKeys.propose(file, typed, ranking);
            }
        } else if (stretch.isPresent() && stretch.get().part() == Code.Part.DIRECTIVE) {
            directive(file, text.substring(stretch.get().range().offset(), typed.offset()), ranking);
        } else if (stretch.isEmpty() && !isNumber(code, typed)) {
            boolean named =
                    Lines.word(text, offset).length() > 0 && (typed.length() > 0 || code.charAt(offset - 1) == '.');
            // A name of our own also keeps a keyword's first letters, or a whole keyword, from being taken for one.
            String patched = text.substring(0, offset) + PLACEHOLDER + (named ? "" : " ") + text.substring(offset);
            OpenScript script = file.withText(patched).scriptAt(offset + 1);
            new ScriptProposals(script, code, typed, ranking).propose();
        }
        return ranking.result();
    }

    /** How well a proposal matches what has been typed by now, as {@link NamePattern#rank} counts. */
    public static int rank(Proposal proposal, String typed) {
        return new NamePattern(proposal.glyph() == Glyph.FILE ? typed.replaceFirst(".*[}/\\\\]", "") : typed)
                .rank(proposal.name());
    }

    /** Whether the character that was just typed should bring up proposals unasked. */
    public static boolean isTriggered(String text, int offset) {
        Code code = new Code(text);
        char typed = offset == 0 ? ' ' : text.charAt(offset - 1);
        return switch (code.partAt(offset)) {
            case CODE -> typed == '.' && !isNumber(code, new Range(offset, offset)) || Lines.isWordPart(typed);
            case DIRECTIVE -> typed == '#' || Lines.isWordPart(typed);
            case STRING -> typed == '{' && text.charAt(offset - 2) == '"';
            case COMMENT -> false;
        };
    }

    private static boolean isNumber(Code code, Range typed) {
        int start = typed.length() == 0 && code.charAt(typed.offset() - 1) == '.'
                ? Lines.word(code.text(), typed.offset() - 1).offset()
                : typed.offset();
        return start < typed.end() && Character.isDigit(code.charAt(start));
    }

    private static void directive(OpenFile file, String before, Ranking ranking) {
        Matcher directive = DIRECTIVE.matcher(before);
        if (directive.matches() && directive.group(1) == null) {
            for (String word : List.of("ifdef ", "ifndef ", "else", "endif", "define ", "include \"$0\"")) {
                ranking.add(Proposal.of(word.split(" ")[0], "", Glyph.KEYWORD, Snippet.of(word)), 0);
            }
        } else if (directive.matches() && !directive.group(1).startsWith("include")) {
            OpenScript script = file.script();
            Set<String> flags = new HashSet<>(script.flags());
            flags.addAll(script.typed().parsed().directives().tested());
            for (Unit unit : script.program().units()) {
                FlagUse use = unit.isBuiltIn() ? FlagUse.NONE : unit.symbols().flags();
                Stream.of(use.set(), use.unset(), use.defined()).forEach(flags::addAll);
            }
            // What is being typed counts as tested, too.
            flags.removeAll(List.of("", ranking.typed()));
            for (String flag : flags) {
                boolean set = script.flags().contains(flag);
                ranking.add(Proposal.of(flag, set ? " (set)" : "", Glyph.CONSTANT, Snippet.plain(flag)), set ? 0 : 1);
            }
        }
    }
}
