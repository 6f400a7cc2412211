package dev.bellows.script.ide.change;

import dev.bellows.api.text.Fix;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.resource.text.TextEdit;
import dev.bellows.script.ide.model.Labels;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.model.ScriptUses;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.ide.model.Use;
import dev.bellows.script.ide.text.Code;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.syntax.Range;
import dev.bellows.script.tree.Assignment;
import dev.bellows.script.tree.Block;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.IndexAccess;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.New;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Parenthesised;
import dev.bellows.script.tree.Postfix;
import dev.bellows.script.tree.Prefix;
import dev.bellows.script.tree.StringLiteral;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import dev.bellows.script.typing.Finding;
import dev.bellows.script.typing.TypingRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The changes that mend findings: those that rules and file types bring, and ours for scripts. */
public final class QuickFixes {
    /** A change with the problem that it mends. */
    public record QuickFix(Problem problem, Change change) {}

    private static final Pattern CONVERSION = Pattern.compile("convert it with (To\\w+\\(\\))");

    private final OpenFile file;
    private final OpenScript script;
    private final String text;
    private final Problem problem;
    private final List<Change> changes = new ArrayList<>();

    private QuickFixes(OpenFile file, OpenScript script, Problem problem) {
        this.file = file;
        this.script = script;
        this.text = script.text();
        this.problem = problem;
    }

    /** For the findings on the lines of a stretch: those that it touches first, and for each the likeliest first. */
    public static List<QuickFix> at(OpenFile file, Range range) {
        if (!file.isEditable()) {
            return List.of();
        }
        String text = file.text();
        int start = Lines.start(text, range.offset());
        int end = Lines.end(text, range.end());
        Predicate<Problem> near = problem -> touches(problem, start, end);
        List<QuickFix> fixes = new ArrayList<>(file.isScript() ? ofScript(file, near) : List.of());
        file.fixesOfTypes().forEach((problem, offered) -> {
            if (near.test(problem)) {
                for (Fix fix : offered) {
                    TextEdit edit = new TextEdit(fix.span().offset(), fix.span().length(), fix.replacement());
                    fixes.add(new QuickFix(problem, Change.of(fix.label(), file.location(), text, edit)));
                }
            }
        });
        Set<Change> offered = new HashSet<>();
        return fixes.stream()
                .sorted(Comparator.comparing(fix -> !touches(fix.problem(), range.offset(), range.end())))
                .filter(fix -> file.isScript() || offered.add(fix.change()))
                .toList();
    }

    private static List<QuickFix> ofScript(OpenFile file, Predicate<Problem> wanted) {
        OpenScript script = file.script();
        List<Finding> findings = script.findings().stream()
                .filter(finding -> wanted.test(finding.problem()))
                .filter(finding -> file.workspace()
                        .check()
                        .shows(script.source(), script.source().locate(file.location(), finding.problem())))
                .toList();
        List<QuickFix> fixes = new ArrayList<>();
        for (Finding finding : findings) {
            QuickFixes own = new QuickFixes(file, script, finding.problem());
            finding.fixes()
                    .forEach(fix -> own.add(fix.label(), new TextEdit(fix.offset(), fix.length(), fix.replacement())));
            own.propose();
            own.changes.forEach(change -> fixes.add(new QuickFix(finding.problem(), change)));
        }
        return fixes;
    }

    /** Whether a finding may have a fix, as far as that can be told without reading its script. */
    public static boolean mayFix(String rule, String message) {
        return switch (rule) {
            case "script-syntax" -> message.startsWith("';' is missing");
            case TypingRules.TYPE_MISMATCH, TypingRules.ARGUMENT_TYPE ->
                CONVERSION.matcher(message).find();
            case TypingRules.ARGUMENT_COUNT, TypingRules.INVALID_OPERATION, TypingRules.LATER_MODULE -> false;
            default -> true;
        };
    }

    private static boolean touches(Problem problem, int start, int end) {
        return problem.offset() <= end && problem.offset() + problem.length() >= start;
    }

    private void add(String label, TextEdit... edits) {
        changes.add(Change.of(label, file.location(), text, edits));
    }

    private void propose() {
        int at = problem.offset();
        switch (problem.rule()) {
            case TypingRules.UNKNOWN_NAME, TypingRules.UNKNOWN_MEMBER, TypingRules.UNKNOWN_TYPE ->
                script.namedAt(at + 1)
                        .ifPresent(named -> changes.addAll(new MissingDeclarations(file, script, named).changes()));
            case TypingRules.TYPE_MISMATCH, TypingRules.ARGUMENT_TYPE -> convert();
            case "script-syntax" -> {
                if (problem.message().startsWith("';' is missing")) {
                    add("Insert ';'", new TextEdit(at + problem.length(), 0, ";"));
                }
            }
            case "unclosed-ifdef" ->
                add(
                        "Add #endif at the end",
                        new TextEdit(
                                text.length(),
                                0,
                                (text.endsWith("\n") ? "" : Lines.lineEnd(text)) + "#endif" + Lines.lineEnd(text)));
            case "override-without-base" ->
                script.around(at, Function.class).ifPresent(function -> removeWord(function, "override"));
            case "modded-without-original" ->
                script.around(at, Declaration.class).ifPresent(type -> removeWord(type, "modded"));
            case "override-mismatch" -> script.around(at, Function.class).ifPresent(this::takeSignature);
            case "dropped-super" -> script.around(at, Function.class).ifPresent(this::callSuper);
            case "missing-return" -> script.around(at, Function.class).ifPresent(this::addReturn);
            case "unused-local" -> script.around(at, Variable.class).ifPresent(this::removeLocal);
            case "weak-new" -> script.around(at + 1, New.class).ifPresent(this::strengthen);
            default -> {}
        }
        if (!problem.isError()) {
            String comment = "// bellows-ignore " + problem.rule() + Lines.lineEnd(text);
            add(
                    "Ignore " + problem.rule() + " on this line",
                    new TextEdit(Lines.start(text, at), 0, Lines.indent(text, at) + comment));
        }
    }

    private void convert() {
        Matcher conversion = CONVERSION.matcher(problem.message());
        if (conversion.find()) {
            String value = text.substring(problem.offset(), problem.offset() + problem.length());
            boolean simple = script.nodes().stream()
                    .anyMatch(node -> node.getOffset() == problem.offset()
                            && node.getEnd() == problem.offset() + problem.length()
                            && (node instanceof Named
                                    || node instanceof Call
                                    || node instanceof StringLiteral
                                    || node instanceof Parenthesised
                                    || node instanceof IndexAccess));
            add(
                    "Convert with " + conversion.group(1),
                    new TextEdit(
                            problem.offset(),
                            problem.length(),
                            (simple ? value : "(" + value + ")") + "." + conversion.group(1)));
        }
    }

    private void removeWord(Node declaration, String word) {
        Matcher found =
                Pattern.compile("\\b" + word + "\\b[ \\t]*").matcher(new Code(text).between(0, problem.offset()));
        if (found.find(declaration.getOffset())) {
            add("Remove '" + word + "'", new TextEdit(found.start(), found.end() - found.start(), ""));
        }
    }

    private void takeSignature(Function function) {
        Code code = new Code(text);
        int close = code.partner(text.indexOf('(', function.getNameOffset()));
        if (close > 0 && script.typed().symbolOf(function) instanceof FunctionSymbol method) {
            int start = function.getType().getOffset();
            Members.inheritedNamesakes(method).stream()
                    .map(inherited -> Labels.result(inherited) + " " + method.name() + Labels.parameterList(inherited))
                    .distinct()
                    .forEach(signature ->
                            add("Change to " + signature, new TextEdit(start, close + 1 - start, signature)));
        }
    }

    private void callSuper(Function function) {
        if (script.typed().symbolOf(function) instanceof FunctionSymbol method) {
            Block body = function.getBody();
            String call =
                    (method.result() == Type.Special.VOID ? "" : method.info().result() + " inherited = ")
                            + Stubs.superCall(method);
            boolean oneLine = Lines.end(text, body.getOffset()) >= body.getEnd();
            String inserted =
                    oneLine ? " " + call : Lines.fitted("\n\t" + call, text, Lines.indent(text, body.getOffset()));
            add("Call super." + method.name(), new TextEdit(body.getOffset() + 1, 0, inserted));
        }
    }

    private void addReturn(Function function) {
        String statement =
                "return " + MissingDeclarations.defaultOf(script.typed().typeOf(function.getType())) + ";";
        add("Add '" + statement + "'", Stubs.append(text, function.getBody(), false, statement));
    }

    /** A call that gives it its first value is kept, since it may do something. */
    private void removeLocal(Variable variable) {
        Variables group = (Variables) variable.eContainer();
        Expression initial = variable.getInitial();
        String label = "Remove '" + variable.getName() + "'";
        boolean acts = script.nodes().stream()
                .anyMatch(node -> node.getOffset() > variable.getOffset()
                        && node.getEnd() <= variable.getEnd()
                        && (node instanceof Call
                                || node instanceof Postfix
                                || node instanceof New
                                || node instanceof Assignment
                                || node instanceof Prefix prefix
                                        && ScriptUses.roleOf(prefix.getOperand()) == Use.Role.WRITE));
        List<Variable> all = group.getVariables();
        int index = all.indexOf(variable);
        if (all.size() > 1 && !acts) {
            int from = index == 0 ? variable.getOffset() : all.get(index - 1).getEnd();
            add(label, new TextEdit(from, (index == 0 ? all.get(1).getOffset() : variable.getEnd()) - from, ""));
        } else if (all.size() == 1 && group.eContainer() instanceof Block && initial instanceof Call) {
            add(
                    label + " and keep the call",
                    new TextEdit(group.getOffset(), initial.getOffset() - group.getOffset(), ""));
        } else if (!acts && group.eContainer() instanceof Block) {
            int start = Lines.start(text, group.getOffset());
            int end = Lines.next(text, group.getEnd());
            boolean alone = text.substring(start, group.getOffset()).isBlank()
                    && text.substring(group.getEnd(), end).isBlank();
            add(
                    label,
                    alone
                            ? new TextEdit(start, end - start, "")
                            : new TextEdit(group.getOffset(), group.getEnd() - group.getOffset(), ""));
        }
    }

    /** Adds {@code ref} to the variable, or to the elements of the container, that takes a new object. */
    private void strengthen(New creation) {
        Node holder = switch (creation.eContainer()) {
            case Assignment assignment ->
                assignment.getTarget() instanceof IndexAccess element ? element.getReceiver() : assignment.getTarget();
            case Call call when call.getCallee() instanceof MemberAccess method -> method.getReceiver();
            default -> (Node) creation.eContainer();
        };
        boolean elements = problem.message().contains("holds weak references");
        Optional<Place> declared = holder instanceof Named named
                ? Target.at(file, named.getNameOffset()).flatMap(Target::declaration)
                : Optional.empty();
        declared.filter(place -> file.sibling(place.location()).isEditable()).ifPresent(place -> {
            OpenScript declaring = file.sibling(place.location()).script();
            declaring
                    .around(place.offset(), Variables.class)
                    .map(Variables::getType)
                    .filter(type -> !elements || type.isInstantiated())
                    .ifPresent(type -> {
                        List<TextEdit> edits = new ArrayList<>(List.of(new TextEdit(
                                elements ? type.getArguments().getLast().getOffset() : type.getOffset(), 0, "ref ")));
                        declaring
                                .around(place.offset(), Variable.class)
                                .filter(variable -> elements
                                        && variable.getInitial() instanceof New made
                                        && made.getType().isInstantiated())
                                .ifPresent(variable -> edits.add(new TextEdit(
                                        ((New) variable.getInitial())
                                                .getType()
                                                .getArguments()
                                                .getLast()
                                                .getOffset(),
                                        0,
                                        "ref ")));
                        changes.add(Change.of(
                                "Add 'ref' to '" + ((Named) holder).getName() + "'",
                                place.location(),
                                declaring.text(),
                                edits.toArray(TextEdit[]::new)));
                    });
        });
    }
}
