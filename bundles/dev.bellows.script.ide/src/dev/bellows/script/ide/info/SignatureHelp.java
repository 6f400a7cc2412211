package dev.bellows.script.ide.info;

import dev.bellows.script.ide.model.Labels;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.text.Code;
import dev.bellows.script.index.ParameterInfo;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The functions that the call around the caret could run.
 *
 * @param opener the offset of the call's parenthesis
 * @param active the likeliest of the signatures
 */
public record SignatureHelp(int opener, List<Signature> signatures, int active) {
    /**
     * One function.
     *
     * @param parameters where each stands in the label
     * @param current the parameter that the caret is in, or -1
     */
    public record Signature(
            String label,
            List<Range> parameters,
            List<String> names,
            int current,
            Supplier<Documentation> documentation) {}

    private static final Pattern ARGUMENT_NAME = Pattern.compile("\\s*(\\w+)\\s*:");

    public static Optional<SignatureHelp> at(OpenFile file, int offset) {
        OpenScript script = file.scriptAt(offset);
        Code code = new Code(script.text());
        int opener = code.partAt(offset) == Code.Part.COMMENT ? -1 : code.opener(offset);
        while (opener >= 0 && (code.charAt(opener) != '{' || "(,".indexOf(code.charAt(code.previous(opener))) >= 0)) {
            Optional<Node> call = callOpenedAt(script, code, opener);
            if (call.isPresent() && !script.candidatesOf(call.get()).isEmpty()) {
                return Optional.of(of(script, call.get(), code, opener, offset));
            }
            opener = code.opener(opener);
        }
        return Optional.empty();
    }

    /** The call, creation or constructed variable whose arguments start at a parenthesis. */
    private static Optional<Node> callOpenedAt(OpenScript script, Code code, int opener) {
        int end = code.previous(opener) + 1;
        return script.nodes().stream()
                .filter(node -> code.charAt(opener) == '('
                        && switch (node) {
                            case Call call -> call.getCallee().getEnd() == end;
                            case New creation -> creation.getType().getEnd() == end;
                            case Variable variable ->
                                variable.isConstructed()
                                        && OpenScript.nameOf(variable).end() == end;
                            default -> false;
                        })
                .findFirst();
    }

    /** Which of the named parameters the caret is in, in the call that starts at a parenthesis; -1 for none. */
    public static int parameterAt(Code code, int opener, int offset, List<String> names) {
        List<Integer> starts = argumentStarts(code, opener, offset);
        Matcher named = ARGUMENT_NAME.matcher(code.between(starts.getLast(), Math.max(starts.getLast(), offset)));
        return named.lookingAt()
                ? names.indexOf(named.group(1))
                : starts.size() <= names.size() ? starts.size() - 1 : -1;
    }

    /** Where the arguments start that follow a parenthesis, up to the one at an offset. */
    private static List<Integer> argumentStarts(Code code, int opener, int offset) {
        List<Integer> starts = new ArrayList<>(List.of(opener + 1));
        int depth = 0;
        for (int at = opener + 1; at < offset; at++) {
            char next = code.charAt(at);
            depth += Code.OPENERS.indexOf(next) >= 0 ? 1 : Code.CLOSERS.indexOf(next) >= 0 ? -1 : 0;
            if (next == ','
                    && depth == 0
                    && !code.between(starts.getLast(), at).matches("(?s).*\\b(new \\w+|map)<[^>]*")) {
                starts.add(at + 1);
            }
        }
        return starts;
    }

    private static SignatureHelp of(OpenScript script, Node call, Code code, int opener, int offset) {
        List<Integer> starts = argumentStarts(code, opener, offset);
        List<Overload> candidates = script.candidatesOf(call);
        List<Signature> signatures = new ArrayList<>();
        for (Overload candidate : candidates) {
            List<String> names = candidate.symbol().info().parameters().stream()
                    .map(ParameterInfo::name)
                    .toList();
            int current = parameterAt(code, opener, offset, names);
            StringBuilder label = new StringBuilder(
                    Labels.result(candidate) + " " + candidate.symbol().name() + "(");
            List<Range> ranges = new ArrayList<>();
            for (String parameter : Labels.parameters(candidate)) {
                label.append(ranges.isEmpty() ? "" : ", ");
                ranges.add(new Range(label.length(), label.append(parameter).length()));
            }
            signatures.add(new Signature(
                    label + ")", ranges, names, current, () -> Documentation.of(candidate, script.snapshot())));
        }
        Overload chosen = script.typed().overloadOf(call);
        int active = IntStream.range(0, candidates.size())
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(
                                i -> signatures.get(i).current() < 0 && starts.size() > 1)
                        .thenComparing(i -> chosen == null || !candidates.get(i).takesTheSameAs(chosen)))
                .orElse(0);
        return new SignatureHelp(opener, signatures, active);
    }
}
