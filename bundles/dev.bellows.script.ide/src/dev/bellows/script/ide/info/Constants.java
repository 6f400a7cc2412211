package dev.bellows.script.ide.info;

import dev.bellows.core.io.Limits;
import dev.bellows.script.ide.model.OpenScript;
import dev.bellows.script.ide.model.Snapshot;
import dev.bellows.script.symbols.Category;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.tree.Binary;
import dev.bellows.script.tree.Declarator;
import dev.bellows.script.tree.EnumDeclaration;
import dev.bellows.script.tree.EnumItem;
import dev.bellows.script.tree.Expression;
import dev.bellows.script.tree.FloatLiteral;
import dev.bellows.script.tree.IntLiteral;
import dev.bellows.script.tree.Modifier;
import dev.bellows.script.tree.Named;
import dev.bellows.script.tree.Node;
import dev.bellows.script.tree.Operator;
import dev.bellows.script.tree.Parenthesised;
import dev.bellows.script.tree.Prefix;
import dev.bellows.script.tree.StringLiteral;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** Works out the values of constants and enum items from their declarations. */
final class Constants {
    private static final int MOST_STEPS = 20_000;
    private static final int LONGEST = 200;

    private final Snapshot snapshot;
    private final Map<Path, OpenScript> scripts = new HashMap<>();
    private final Map<Node, Optional<Object>> known = new HashMap<>();

    private Constants(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** The value or, if it cannot be worked out, its expression. Empty for what is no constant or has no value. */
    static Optional<String> valueOf(VariableSymbol symbol, Snapshot snapshot) {
        if (!symbol.has(Modifier.CONST)) {
            return Optional.empty();
        }
        Constants constants = new Constants(snapshot);
        return constants.atDeclaration(symbol, (script, named) -> {
            Expression written = named instanceof EnumItem item ? item.getValue() : ((Declarator) named).getInitial();
            Optional<String> expression =
                    Optional.ofNullable(written).map(script.typed()::textOf).map(Constants::shortened);
            if (written instanceof IntLiteral hex && hex.getText().startsWith("0x")) {
                return constants.declared(script, named, 0).map(value -> hex.getText() + " (" + value + ")");
            }
            return constants.declared(script, named, 0).map(Constants::spelled).or(() -> expression);
        });
    }

    private static String spelled(Object value) {
        return value instanceof String text ? shortened('"' + text + '"') : value.toString();
    }

    private static String shortened(String text) {
        String line = text.replaceAll("\\s*[\r\n]\\s*", " ");
        return line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line;
    }

    private <T> Optional<T> atDeclaration(Symbol symbol, BiFunction<OpenScript, Named, Optional<T>> reader) {
        return snapshot.placeOf(symbol).flatMap(place -> {
            OpenScript script = scripts.computeIfAbsent(place.location(), snapshot::script);
            return script.namedAt(place.offset())
                    .filter(named -> named instanceof EnumItem || named instanceof Declarator)
                    .flatMap(named -> reader.apply(script, named));
        });
    }

    private Optional<Object> of(Symbol symbol, int depth) {
        return atDeclaration(symbol, (script, named) -> declared(script, named, depth + 1));
    }

    private Optional<Object> declared(OpenScript script, Named named, int depth) {
        if (depth > Limits.NESTING || known.size() > MOST_STEPS || known.containsKey(named)) {
            return known.getOrDefault(named, Optional.empty());
        }
        // What is defined by way of itself has no value.
        known.put(named, Optional.empty());
        Optional<Object> value;
        if (named instanceof EnumItem item) {
            value = item(script, item, depth);
        } else {
            Category category = script.typed().typeOf(named).category();
            value = Optional.ofNullable(((Declarator) named).getInitial())
                    .flatMap(initial -> evaluate(script, initial, category == Category.FLOAT, depth))
                    .map(result -> category == Category.INT && result instanceof Float real
                            ? (Object) real.intValue()
                            : result);
        }
        known.put(named, value);
        return value;
    }

    /** An item without a value counts on from the one before it, in an earlier layer or the base if it is the first. */
    private Optional<Object> item(OpenScript script, EnumItem item, int depth) {
        List<EnumItem> items = ((EnumDeclaration) item.eContainer()).getItems();
        int place = items.indexOf(item);
        for (int i = place; i >= 0; i--) {
            if (items.get(i).getValue() instanceof Expression value) {
                return plus(evaluate(script, value, false, depth), place - i);
            }
        }
        ClassLayer layer = script.typed().layerOf(item);
        List<ClassLayer> before = new ArrayList<>();
        if (layer != null) {
            before.addAll(layer.symbol().layers().subList(0, layer.position()).reversed());
            for (ClassSymbol base = layer.symbol().baseSymbol();
                    base != null && base.isEnum();
                    base = base.baseSymbol()) {
                before.addAll(base.layers().reversed());
            }
            if (layer.symbol().layers().getFirst().isModded()) {
                return Optional.empty();
            }
        }
        return before.stream()
                .filter(earlier -> !earlier.fields().isEmpty())
                .findFirst()
                .map(earlier -> plus(of(earlier.fields().getLast(), depth), place + 1))
                .orElse(Optional.of(place));
    }

    private static Optional<Object> plus(Optional<Object> value, int steps) {
        return value.filter(Integer.class::isInstance).map(number -> (Integer) number + steps);
    }

    /** @param real whether a float is expected, which makes all of the arithmetic that of floats */
    private Optional<Object> evaluate(OpenScript script, Expression expression, boolean real, int depth) {
        Optional<Object> value = switch (expression) {
            case IntLiteral literal -> Optional.of(integer(literal.getText()));
            case FloatLiteral literal -> Optional.of(Float.valueOf(literal.getText()));
            case StringLiteral literal ->
                Optional.of(literal.getText().substring(1, literal.getText().length() - 1));
            case Parenthesised inner -> evaluate(script, inner.getInner(), real, depth);
            case Prefix prefix ->
                evaluate(script, prefix.getOperand(), real, depth)
                        .flatMap(operand -> unary(prefix.getOperator(), operand));
            case Binary binary -> {
                boolean floats = !isBitwise(binary.getOperator())
                        && (real || script.typed().typeOf(binary).category() == Category.FLOAT);
                yield evaluate(script, binary.getLeft(), floats, depth)
                        .flatMap(left -> evaluate(script, binary.getRight(), floats, depth)
                                .flatMap(right -> binary(binary.getOperator(), left, right)));
            }
            case Named name
            when script.typed().symbolOf(name) instanceof VariableSymbol other && other.has(Modifier.CONST) ->
                of(other, depth);
            default -> Optional.empty();
        };
        return value.map(result -> real && result instanceof Integer whole ? (Object) whole.floatValue() : result);
    }

    private static boolean isBitwise(Operator operator) {
        return Set.of(Operator.BIT_AND, Operator.BIT_OR, Operator.BIT_XOR, Operator.SHIFT_LEFT, Operator.SHIFT_RIGHT)
                .contains(operator);
    }

    private static int integer(String text) {
        boolean hex = text.toLowerCase(Locale.ROOT).startsWith("0x");
        return new BigInteger(hex ? text.substring(2) : text, hex ? 16 : 10).intValue();
    }

    private static Optional<Object> unary(Operator operator, Object operand) {
        return switch (operand) {
            case Integer whole when operator == Operator.SUBTRACT -> Optional.of(-whole);
            case Integer whole when operator == Operator.BIT_NOT -> Optional.of(~whole);
            case Float real when operator == Operator.SUBTRACT -> Optional.of(-real);
            default -> Optional.empty();
        };
    }

    private static Optional<Object> binary(Operator operator, Object left, Object right) {
        if (left instanceof Integer one && right instanceof Integer other) {
            return switch (operator) {
                case ADD -> Optional.of(one + other);
                case SUBTRACT -> Optional.of(one - other);
                case MULTIPLY -> Optional.of(one * other);
                case DIVIDE -> other == 0 ? Optional.empty() : Optional.of(one / other);
                case REMAINDER -> other == 0 ? Optional.empty() : Optional.of(one % other);
                case BIT_AND -> Optional.of(one & other);
                case BIT_OR -> Optional.of(one | other);
                case BIT_XOR -> Optional.of(one ^ other);
                case SHIFT_LEFT -> Optional.of(one << other);
                case SHIFT_RIGHT -> Optional.of(one >> other);
                default -> Optional.empty();
            };
        }
        if (left instanceof Float one && right instanceof Float other) {
            return switch (operator) {
                case ADD -> Optional.of(one + other);
                case SUBTRACT -> Optional.of(one - other);
                case MULTIPLY -> Optional.of(one * other);
                case DIVIDE -> Optional.of(one / other);
                default -> Optional.empty();
            };
        }
        return left instanceof String one
                        && right instanceof String other
                        && operator == Operator.ADD
                        && one.length() <= LONGEST
                ? Optional.of(one + other)
                : Optional.empty();
    }
}
