package dev.bellows.script.runtime.machine;

import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Overload;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/** Where the objects of a class keep their fields, and what runs when one is made or destroyed. */
final class Layout {
    /** What Java class stands behind the objects. */
    enum Shape {
        PLAIN,
        ARRAY,
        MAP
    }

    final Shape shape;
    final Blank blank;

    final int[] strongSlots;
    final Kind elementKind;
    final boolean strongElements;
    final boolean strongKeys;

    /** Those of the bases first. */
    final Routine[] constructors;
    /** Those of the bases last. */
    final Routine[] destructors;

    private final List<Field> fields = new ArrayList<>();
    private final Machine machine;
    private final Type element;
    private final Type key;
    private final RuntimeType type;
    private @Nullable List<Routine> initialisers;
    private @Nullable RuntimeType elementType;

    Layout(RuntimeType type) {
        this.type = type;
        machine = type.machine();
        List<Object> references = new ArrayList<>();

        List<Routine> making = new ArrayList<>();
        List<Routine> ending = new ArrayList<>();
        int count = 0;
        RuntimeType base = type.base();
        // An enum is an int, but its variables are its items alone.
        if (base != null && base.isEnum() == type.isEnum()) {
            Layout above = base.layout();
            fields.addAll(above.fields);
            references.addAll(Arrays.asList(above.blank.references()));

            making.addAll(List.of(above.constructors));
            ending.addAll(List.of(above.destructors));
            count = above.blank.numbers();
        }
        if (type.type() instanceof ClassType own) {
            for (ClassLayer layer : own.symbol().layers()) {
                count = addFields(type, own, layer, count, references);

                special(layer, own, FunctionSymbol::isConstructor).ifPresent(making::add);
                special(layer, own, FunctionSymbol::isDestructor).ifPresent(ending::addFirst);
            }
        }
        blank = new Blank(count, references.toArray());
        strongSlots = fields.stream()
                .filter(field -> field.strong() && !field.isStatic())
                .mapToInt(Field::slot)
                .toArray();

        constructors = making.toArray(Routine[]::new);
        destructors = ending.toArray(Routine[]::new);

        ClassType container = type.type() instanceof ClassType own ? own.asContainer() : null;
        if (container == null) {
            shape = type.isStaticArray() ? Shape.ARRAY : Shape.PLAIN;
            element = type.type() instanceof Type.StaticArray array ? array.element() : Type.Special.ANY;
            strongElements = false;
        } else {
            shape = container.symbol().name().equals("map") ? Shape.MAP : Shape.ARRAY;
            int last = shape == Shape.MAP ? 1 : 0;
            element = container.argument(last);
            strongElements = container.isStrong(last);
        }
        elementKind = Kind.of(element);
        key = container != null && shape == Shape.MAP ? container.argument(0) : Type.Special.ANY;
        strongKeys = container != null && shape == Shape.MAP && container.isStrong(0);
    }

    private int addFields(RuntimeType owner, ClassType own, ClassLayer layer, int before, List<Object> references) {
        int count = before;
        for (VariableSymbol variable : layer.fields()) {
            RuntimeType type = machine.type(variable.type().in(own));
            int slot = -1;
            if (variable.needsObject() && type.kind().isNumber()) {
                slot = count++;
            } else if (variable.needsObject()) {
                slot = references.size();
                references.add(type.kind().zero());
            }
            boolean byArgument =
                    variable.type() instanceof Type.TypeVariable parameter && own.isStrong(parameter.index());
            boolean strong = variable.header().modifiers().isStrong() || byArgument || type.isStaticArray();
            fields.add(
                    new Field(variable, owner, type, slot, strong && type.kind().isCounted()));
        }
        return count;
    }

    private Optional<Routine> special(ClassLayer layer, ClassType own, Predicate<FunctionSymbol> wanted) {
        return layer.methods().stream()
                .filter(wanted)
                .findFirst()
                .map(method -> machine.routine(new Overload(method, own)))
                .filter(Routine::acts);
    }

    List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }

    /** The code that gives the fields their first values, that of the bases first. Finding it reads the scripts. */
    List<Routine> initialisers() {
        List<Routine> known = initialisers;
        if (known == null) {
            RuntimeType base = type.base();
            ClassSymbol symbol = type.symbol();
            known = new ArrayList<>(base == null ? List.of() : base.layout().initialisers());
            for (ClassLayer layer : symbol == null ? List.<ClassLayer>of() : symbol.layers()) {
                if (layer.fields().stream().anyMatch(VariableSymbol::needsObject)) {
                    machine.translator().initialiser(type, layer).ifPresent(known::add);
                }
            }
            initialisers = known;
        }
        return known;
    }

    RuntimeType element() {
        RuntimeType known = elementType;
        if (known == null) {
            known = machine.type(element);
            elementType = known;
        }
        return known;
    }

    RuntimeType key() {
        return machine.type(key);
    }
}
