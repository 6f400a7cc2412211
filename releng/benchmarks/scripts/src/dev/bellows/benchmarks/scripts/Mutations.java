package dev.bellows.benchmarks.scripts;

import dev.bellows.benchmarks.scripts.Mutant.Kind;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.script.index.FunctionInfo;
import dev.bellows.script.index.TypeName;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.tree.Call;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.MemberAccess;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.NamedArgument;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.TypeReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Lists every mutant of one script, going by its syntax alone. */
final class Mutations {
    private static final String TEXT = "\"text\"";
    private static final String OBJECT = "new map<vector, vector>()";
    private static final Set<String> NUMBERS = Set.of("int", "float");
    private static final Set<String> TEXTS = Set.of("string", "ResourceName");

    /** Parameter types that take a string or any object, or whose rules are too loose to be sure. */
    private static final Set<String> OPEN = Set.of("Class", "Managed", "map", "bool", "func", "typename", "vector");

    private final Program program;
    private final Namesakes namesakes;
    private final ResourceFile file;
    private final String text;
    private final List<Mutant> mutants = new ArrayList<>();

    Mutations(Program program, Namesakes namesakes, ResourceFile file, String text) {
        this.program = program;
        this.namesakes = namesakes;
        this.file = file;
        this.text = text;
    }

    List<Mutant> of(List<Node> nodes) {
        for (Node node : nodes) {
            if (node instanceof MemberAccess access) {
                misspell(access, Kind.MISSPELT_MEMBER);
            } else if (node instanceof Call call && call.getCallee() instanceof Named callee && isPositional(call)) {
                List<FunctionInfo> candidates = namesakes.functions(callee.getName());
                if (!candidates.isEmpty()) {
                    miscount(call, candidates);
                    mistype(call, candidates);
                }
            } else if (node instanceof Function method && method.getModifiers().contains(Modifier.OVERRIDE)) {
                changeOverride(method);
            }
        }
        return mutants;
    }

    private static boolean isPositional(Call call) {
        return call.getArguments().stream().noneMatch(NamedArgument.class::isInstance);
    }

    private void misspell(Named named, Kind kind) {
        String name = named.getName();
        String slip = name.substring(0, name.length() / 2 + 1) + name.substring(name.length() / 2);
        if (!namesakes.isDeclared(slip)) {
            int start = named.getNameOffset();
            add(named, kind, "doubled letter", start, start + name.length(), slip);
        }
    }

    private void miscount(Call call, List<FunctionInfo> candidates) {
        List<Expression> arguments = call.getArguments();
        int most = candidates.stream()
                .mapToInt(function -> function.parameters().size())
                .max()
                .orElseThrow();
        int fewest = candidates.stream().mapToInt(Mutations::required).min().orElseThrow();
        int close = call.getEnd() - 1;
        if (arguments.size() <= most) {
            String more = ", 0".repeat(most + 1 - arguments.size());
            int after = arguments.isEmpty() ? close : arguments.getLast().getEnd();
            add(call, Kind.ARGUMENT_COUNT, "too many", after, after, arguments.isEmpty() ? more.substring(2) : more);
        }
        if (fewest > 0 && arguments.size() >= fewest) {
            int start = fewest == 1
                    ? arguments.getFirst().getOffset()
                    : arguments.get(fewest - 2).getEnd();
            add(call, Kind.ARGUMENT_COUNT, "too few", start, close, "");
        }
    }

    private static int required(FunctionInfo function) {
        return (int) function.parameters().stream()
                .takeWhile(parameter -> !parameter.isOptional())
                .count();
    }

    private void mistype(Call call, List<FunctionInfo> candidates) {
        for (int i = 0; i < call.getArguments().size(); i++) {
            int index = i;
            List<TypeName> types = candidates.stream()
                    .filter(function -> index < function.parameters().size())
                    .map(function -> function.parameters().get(index).type())
                    .toList();
            Expression argument = call.getArguments().get(i);
            if (types.isEmpty()) {
                return;
            }
            if (types.stream().allMatch(type -> NUMBERS.contains(type.name()) || isObject(type))) {
                add(call, Kind.ARGUMENT_TYPE, "a string", argument.getOffset(), argument.getEnd(), TEXT);
            }
            if (types.stream()
                    .allMatch(type -> NUMBERS.contains(type.name()) || TEXTS.contains(type.name()) || isObject(type))) {
                add(call, Kind.ARGUMENT_TYPE, "an unrelated object", argument.getOffset(), argument.getEnd(), OBJECT);
            }
            if (types.stream().allMatch(this::isObject)) {
                add(call, Kind.ARGUMENT_TYPE, "a number", argument.getOffset(), argument.getEnd(), "1.5");
            }
        }
    }

    /** A plain class: no enum, no primitive, no typedef and no parameter of a template. */
    private boolean isObject(TypeName written) {
        ClassSymbol type = program.types().classNamed(written.name());
        for (ClassSymbol step = type; step != null; step = step.baseSymbol()) {
            String name = step.name();
            if (step.isEnum()
                    || NUMBERS.contains(name)
                    || TEXTS.contains(name)
                    || program.types().aliasNamed(name) != null) {
                return false;
            }
        }
        return type != null && !OPEN.contains(written.name());
    }

    private void changeOverride(Function method) {
        misspell(method, Kind.CHANGED_OVERRIDE);
        int open = text.indexOf('(', method.getNameOffset()) + 1;
        String extra = method.getParameters().isEmpty() ? "typename extra" : "typename extra, ";
        add(method, Kind.CHANGED_OVERRIDE, "one more parameter", open, open, extra);
        retype(method, method.getType(), "another result type");
        if (!method.getParameters().isEmpty()) {
            retype(method, method.getParameters().getLast().getType(), "another parameter type");
        }
    }

    private void retype(Function method, TypeReference type, String variant) {
        String other = type.getName().equals("typename") ? "vector" : "typename";
        add(method, Kind.CHANGED_OVERRIDE, variant, type.getOffset(), type.getEnd(), other);
    }

    /** Of a method only the head counts: errors in its body would follow from any change. */
    private void add(Node construct, Kind kind, String variant, int start, int end, String replacement) {
        int to = construct instanceof Function method && method.getBody() != null
                ? method.getBody().getOffset()
                : construct.getEnd();
        mutants.add(new Mutant(kind, variant, file, start, end, replacement, construct.getOffset(), to));
    }
}
