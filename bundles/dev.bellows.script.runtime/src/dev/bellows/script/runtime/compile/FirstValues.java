package dev.bellows.script.runtime.compile;

import dev.bellows.script.index.Header;
import dev.bellows.script.runtime.code.Control;
import dev.bellows.script.runtime.code.Invocation;
import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Term;
import dev.bellows.script.runtime.code.Transfer;
import dev.bellows.script.runtime.load.Scripts;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Global;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Declaration;
import dev.bellows.script.tree.EnumItem;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.Function;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Variable;
import dev.bellows.script.tree.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Translates and runs the expressions that stand outside functions: first values, defaults and attributes. */
final class FirstValues {
    private record ParameterOf(Routine function, int index) {}

    private final Linker linker;
    private final Map<ParameterOf, Routine> defaults = new HashMap<>();
    private final Map<Expression, Global> attributes = new IdentityHashMap<>();

    FirstValues(Linker linker) {
        this.linker = linker;
    }

    /** Code that returns the value of one expression. */
    private Routine expression(
            String name,
            Unit unit,
            @Nullable RuntimeType owner,
            RuntimeType type,
            Node node,
            java.util.function.Function<Context, Operand> translation) {
        return new Routine(name, linker.fileOf(unit), type, routine -> {
            Context context = linker.context(unit, owner, routine);
            Action action = context.scoped(() -> {
                try {
                    context.requireSound(node);
                    return context.result(translation.apply(context));
                } catch (ScriptError error) {
                    return new Loads.Failure(error);
                }
            });
            return context.body(new Control.AtLine(context.source.lineOf(node), action));
        });
    }

    Optional<Routine> initialiser(RuntimeType type, ClassLayer layer) {
        Scripts scripts = linker.scripts();
        if (!scripts.hasSource(layer.unit())) {
            return Optional.empty();
        }
        List<VariableSymbol> fields = layer.fields().stream()
                .filter(field -> field.needsObject() && Creations.hasFirstValue((Variable) scripts.declaration(field)))
                .toList();
        if (fields.isEmpty()) {
            return Optional.empty();
        }
        RuntimeType nothing = linker.machine().type(Type.Special.VOID);
        return Optional.of(new Routine("the fields of " + type, linker.fileOf(layer.unit()), nothing, routine -> {
            Context context = linker.context(layer.unit(), type, routine);
            return context.body(Control.inOrder(fields.stream()
                    .map(field -> initialise(context, type.field(field), (Variable) scripts.declaration(field)))
                    .toList()));
        }));
    }

    private static Action initialise(Context context, Field field, Variable variable) {
        Action action = context.scoped(() -> {
            try {
                boolean strong = field.symbol().header().modifiers().isStrong();
                return context.places
                        .member(new Loads.Self(), field)
                        .write(context.creations.firstValue(variable, field.type(), strong));
            } catch (ScriptError error) {
                return new Loads.Failure(error);
            }
        });
        return new Control.AtLine(context.source.lineOf(variable), action);
    }

    @Nullable
    Object of(VariableSymbol variable, @Nullable RuntimeType owner) {
        Machine machine = linker.machine();
        Scripts scripts = linker.scripts();
        Unit unit = variable.unit();
        Named declaration = scripts.hasSource(unit) ? scripts.declaration(variable) : null;
        String name = variable.qualifiedName();
        if (declaration instanceof Variable written && Creations.hasFirstValue(written)) {
            RuntimeType type = owner == null
                    ? machine.type(variable.type())
                    : owner.field(variable).type();
            boolean strong = variable.header().modifiers().isStrong();
            return machine.invoke(
                    expression(
                            name,
                            unit,
                            owner,
                            type,
                            written,
                            context -> context.creations.firstValue(written, type, strong)),
                    null);
        }
        if (declaration instanceof EnumItem item && item.getValue() != null) {
            RuntimeType type = machine.type(machine.program().core().integer());
            return machine.invoke(
                    expression(
                            name,
                            unit,
                            owner,
                            type,
                            item,
                            context -> context.expressions.operand(item.getValue(), type)),
                    null);
        }
        boolean engines = unit.isBuiltIn() || unit.origin() == Unit.Origin.GAME;
        if (owner != null && owner.isEnum() && (!engines || linker.natives().firstValue(name) == null)) {
            return successor(variable, owner);
        }
        Supplier<Object> supplied = linker.natives().firstValue(name);
        if (supplied == null && variable.has(Modifier.CONST) && engines) {
            throw Linker.missingConstant(name);
        }
        return supplied == null ? null : supplied.get();
    }

    /** An item without a value follows the one before it, be that in an earlier layer or in the base. */
    private int successor(VariableSymbol item, RuntimeType owner) {
        List<Field> items = owner.fields();
        int index = items.indexOf(owner.field(item));
        boolean flags = hasFlags(owner);
        if (index == 0) {
            return flags ? 1 : 0;
        }
        int before = linker.machine().global(items.get(index - 1)).bits();
        return flags ? before << 1 : before + 1;
    }

    private static boolean hasFlags(@Nullable RuntimeType type) {
        return type != null
                && type.symbol() instanceof ClassSymbol symbol
                && (symbol.layers().stream()
                                .anyMatch(layer -> layer.info()
                                        .header()
                                        .attribute("EnumBitFlag")
                                        .isPresent())
                        || hasFlags(type.base()));
    }

    Global staticLocal(Variable variable, RuntimeType type, Context function) {
        Local scope = function.scope;
        Routine first =
                expression(function.routine.name(), function.source.unit(), function.owner, type, variable, context -> {
                    for (Local local = scope; local != null; local = local.outer()) {
                        if (local.global() != null) {
                            context.declare(local.symbol(), local.slot(), local.global());
                        }
                    }
                    return context.creations.firstValue(variable, type, true);
                });
        return new Global(variable.getName(), type, true, () -> linker.machine().invoke(first, null));
    }

    /** Zero for a parameter that has no default. */
    Operand defaultOperand(Routine function, int parameter) {
        RuntimeType type = function.parameters().get(parameter).type();
        String written = function.function().parameter(parameter).initial();
        if (written.isEmpty() || Literals.isPlain(written)) {
            return Operand.constant(written.isEmpty() ? null : Literals.plain(written), type);
        }
        Invocation.Target target = new Invocation.Fixed(defaultOf(function, parameter));
        Term call = new Invocation(linker.machine(), target, new Loads.Constant(null), Transfer.NONE, Transfer.NONE);
        return new Operand(call, type, type.kind().isCounted());
    }

    @Nullable
    Object defaultValue(Routine function, int parameter) {
        String written = function.function().parameter(parameter).initial();
        if (written.isEmpty() || Literals.isPlain(written)) {
            return written.isEmpty() ? null : Literals.plain(written);
        }
        return linker.machine().invoke(defaultOf(function, parameter), null);
    }

    private Routine defaultOf(Routine function, int parameter) {
        return defaults.computeIfAbsent(new ParameterOf(function, parameter), _ -> {
            FunctionSymbol symbol = function.function().symbol();
            Expression initial = ((Function) linker.scripts().declaration(symbol))
                    .getParameters()
                    .get(parameter)
                    .getInitial();
            RuntimeType type = function.parameters().get(parameter).type();
            return expression(
                    function.name(),
                    symbol.unit(),
                    linker.ownerOf(function),
                    type,
                    initial,
                    context -> context.expressions.operand(initial, type));
        });
    }

    /** A class has those of all its layers. */
    List<Instance> attributes(Symbol symbol, Predicate<ClassSymbol> wanted) {
        List<Instance> found = new ArrayList<>();
        if (symbol instanceof ClassSymbol type) {
            for (ClassLayer layer : type.layers()) {
                collect(layer.unit(), layer.info().header(), type, wanted, found);
            }
        } else {
            ClassLayer layer = symbol.layer();
            collect(symbol.unit(), symbol.header(), layer == null ? null : layer.symbol(), wanted, found);
        }
        return found;
    }

    private void collect(
            Unit unit,
            Header header,
            @Nullable ClassSymbol holder,
            Predicate<ClassSymbol> wanted,
            List<Instance> found) {
        if (!linker.scripts().hasSource(unit)) {
            return;
        }
        Machine machine = linker.machine();
        RuntimeType owner = holder == null ? null : machine.type(holder.type());
        List<Expression> written = switch (linker.scripts().declaration(unit, header)) {
            case Variable variable -> ((Variables) variable.eContainer()).getAttributes();
            case EnumItem item -> item.getAttributes();
            case Declaration declaration -> declaration.getAttributes();
            default -> List.of();
        };
        for (Expression attribute : written) {
            Type declared = linker.scripts().typed(unit, owner).typeOf(attribute);
            Type made = declared instanceof Type.TypeValue bare ? bare.named() : declared;
            if (made instanceof ClassType known && Kind.of(known) == Kind.OBJECT && wanted.test(known.symbol())) {
                RuntimeType type = machine.type(known);
                Global kept = attributes.computeIfAbsent(attribute, _ -> {
                    Routine making = expression(
                            Routine.ATTRIBUTES + header.name(),
                            unit,
                            owner,
                            type,
                            attribute,
                            context -> made == declared
                                    ? context.expressions.operand(attribute)
                                    : context.creations.construct(attribute, type, List.of()));
                    return new Global(header.name(), type, true, () -> machine.invoke(making, null));
                });
                if (kept.get() instanceof Instance object) {
                    found.add(object);
                }
            }
        }
    }
}
