package dev.bellows.script.runtime.compile;

import dev.bellows.script.index.ParameterInfo;
import dev.bellows.script.runtime.code.Control;
import dev.bellows.script.runtime.code.Loads;
import dev.bellows.script.runtime.code.Transfer;
import dev.bellows.script.runtime.machine.Action;
import dev.bellows.script.runtime.machine.Given;
import dev.bellows.script.runtime.machine.Kind;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.Slot;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.IndexAccess;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Name;
import dev.bellows.script.tree.NamedArgument;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The arguments of one call, matched with the parameters. Outputs are copied in before the call and out after it. */
final class ArgumentList {
    private final Context context;
    private final Routine routine;
    private final boolean writesBack;
    private final List<Slot> parameters;

    /** By parameter, in the order in which they are worked out. */
    private final Map<Integer, Operand> values = new LinkedHashMap<>();

    private final Map<Integer, Place> outputs = new HashMap<>();
    private final List<Given> given = new ArrayList<>();

    ArgumentList(Context context, Routine routine, boolean writesBack) {
        this.context = context;
        this.routine = routine;
        this.writesBack = writesBack;
        this.parameters = routine.parameters();
    }

    /** The parameter that an argument is for. One without a name goes by its place, even after named ones. */
    static int parameterOf(Routine routine, List<Expression> written, int index) {
        if (written.get(index) instanceof NamedArgument named) {
            return routine.parameters().stream().map(Slot::name).toList().indexOf(named.getName());
        }
        return index < routine.parameters().size() ? index : -1;
    }

    void addWritten(List<Expression> written, List<Action> before) {
        for (int i = 0; i < written.size(); i++) {
            int parameter = parameterOf(routine, written, i);
            Expression argument = written.get(i) instanceof NamedArgument named ? named.getValue() : written.get(i);
            if (parameter < 0) {
                continue;
            }
            Operand value;
            if (writesBack && isWrittenBack(parameter, argument)) {
                Place place = context.places.of(argument, before);
                outputs.put(parameter, place);
                value = place.read();
            } else {
                value = context.expressions.operand(
                        argument, parameters.get(parameter).type());
            }
            boolean variable = argument instanceof Name && context.script.symbolOf(argument) instanceof VariableSymbol;
            add(parameter, value, variable ? context.written(argument) : "", context.written(argument));
        }
        addDefaults();
    }

    private boolean isWrittenBack(int parameter, Expression argument) {
        boolean output = routine.isOutput(parameter) || context.linker.fillsUnmarked(routine, parameter);
        return output
                && !Creations.isOwnArray(context.typeOf(argument))
                && (context.places.isStorage(argument)
                        || argument instanceof IndexAccess access
                                && !context.typeOf(access.getReceiver())
                                        .methods("Set")
                                        .isEmpty());
    }

    void addValues(List<Operand> operands) {
        for (int i = 0; i < Math.min(operands.size(), parameters.size()); i++) {
            add(i, operands.get(i), "", parameters.get(i).name());
        }
        addDefaults();
    }

    private void add(int parameter, Operand value, String variable, String written) {
        Operand converted =
                context.coercions.convert(value, parameters.get(parameter).type());
        ParameterInfo declared = routine.function().parameter(parameter);
        if (declared.modifiers().has(Modifier.NOTNULL) && converted.kind() == Kind.OBJECT) {
            converted = new Operand(new Loads.Present(converted.term(), written), converted.type(), converted.owned());
        }
        values.put(parameter, converted);
        while (given.size() <= parameter) {
            given.add(new Given(context.type(Kind.ANY), ""));
        }
        given.set(parameter, new Given(value.type(), variable));
    }

    private void addDefaults() {
        for (int i = 0; i < parameters.size(); i++) {
            if (!values.containsKey(i)) {
                values.put(i, context.linker.defaultOperand(routine, i));
            }
        }
    }

    /** Whether they are in the parameters' order, and nothing is handed back. */
    boolean areOnlyValues() {
        return outputs.isEmpty()
                && List.copyOf(values.keySet())
                        .equals(IntStream.range(0, parameters.size()).boxed().toList());
    }

    Collection<Operand> values() {
        return values.values();
    }

    Transfer passing() {
        List<Transfer> transfers = new ArrayList<>();
        values.forEach((parameter, value) -> {
            Slot slot = parameters.get(parameter);
            if (!(value.term() instanceof Loads.Constant known && known.constant() == null)) {
                transfers.add(new Transfer.In(
                        value.retained(), slot.index(), slot.kind().isNumber()));
            }
        });
        boolean open = !outputs.isEmpty() || parameters.stream().anyMatch(slot -> slot.kind() == Kind.ANY);
        if (open && context.linker.isNative(routine)) {
            transfers.add(new Transfer.Describe(List.copyOf(given)));
        }
        return Transfer.inOrder(transfers);
    }

    /** Whether a parameter is given no object, and its native cannot put one there. */
    private boolean staysConstant(int parameter) {
        return !routine.needsObject()
                && !routine.isOutput(parameter)
                && !context.linker.fillsUnmarked(routine, parameter)
                && context.linker.isNative(routine)
                && values.get(parameter) instanceof Operand value
                && value.isConstant();
    }

    /** Writes the outputs back, and releases the other parameters, the last first. */
    List<Transfer> afterwards() {
        List<Transfer> transfers = new ArrayList<>();
        for (int i = parameters.size() - 1; i >= 0; i--) {
            Slot slot = parameters.get(i);
            Place place = outputs.get(i);
            if (place != null) {
                transfers.add(new Transfer.InCaller(Control.NOTHING));
                int at = transfers.size() - 1;
                transfers.add(new Transfer.InCaller(context.scoped(() -> {
                    Slot hidden = context.slot("", slot.type());
                    transfers.set(
                            at,
                            new Transfer.Out(
                                    slot.index(), hidden.index(), slot.kind().isNumber()));
                    return place.write(context.coercions.convert(
                            context.places.local(hidden).read(), place.type()));
                })));
            } else if (slot.kind().isCounted() && !staysConstant(i)) {
                transfers.add(new Transfer.Release(slot.index()));
            }
        }
        return transfers;
    }
}
