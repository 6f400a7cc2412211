package dev.bellows.script.symbols;

import java.util.List;

/** The type of a value. Its text is the way that a script or a message writes it. */
public sealed interface Type
        permits ClassType,
                Type.Special,
                Type.StaticArray,
                Type.TypeVariable,
                Type.TypeValue,
                Type.FunctionValue,
                Type.ListValue {
    Category category();

    /** This type as seen in an instance of the template that declares it. */
    default Type in(ClassType instance) {
        return this;
    }

    /** The types that no class stands behind. */
    enum Special implements Type {
        /** Not known, for a cause that is reported elsewhere. It fits everything. */
        UNKNOWN(Category.OPEN, "?"),
        /** A parameter declared {@code void}, which takes anything. */
        ANY(Category.OPEN, "void"),
        VOID(Category.VOID, "void"),
        NULL(Category.NULL, "null"),
        /** Vector times vector: their dot product where a number is expected, and otherwise their cross product. */
        PRODUCT(Category.VECTOR, "vector");

        private final Category category;
        private final String text;

        Special(Category category, String text) {
            this.category = category;
            this.text = text;
        }

        @Override
        public Category category() {
            return category;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /**
     * An array of fixed size.
     *
     * @param alias the name of its typedef, or empty. DayZ declares the engine's handles as typedefs of {@code int[]}.
     */
    record StaticArray(Type element, String alias) implements Type {
        boolean isHandle() {
            return !alias.isEmpty() && element.category() == Category.INT;
        }

        @Override
        public Category category() {
            return Category.STATIC_ARRAY;
        }

        @Override
        public Type in(ClassType instance) {
            return new StaticArray(element.in(instance), alias);
        }

        @Override
        public String toString() {
            return alias.isEmpty() ? element + "[]" : alias;
        }
    }

    /** A parameter of a template, within that template. */
    record TypeVariable(ClassSymbol template, int index, String name) implements Type {
        @Override
        public Category category() {
            return Category.OPEN;
        }

        @Override
        public Type in(ClassType instance) {
            if (instance.symbol() != template) {
                return this;
            }
            return index < instance.arguments().size() ? instance.arguments().get(index) : Special.UNKNOWN;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** The name of a type within an expression: a typename, and the way to that type's static members. */
    record TypeValue(Type named) implements Type {
        @Override
        public Category category() {
            return Category.TYPENAME;
        }

        @Override
        public String toString() {
            return "the type " + named;
        }
    }

    /** The name of a function that is not called, with all the overloads that it could mean. */
    record FunctionValue(List<Overload> overloads) implements Type {
        @Override
        public Category category() {
            return Category.FUNCTION;
        }

        @Override
        public String toString() {
            return "the function " + overloads.getFirst().symbol().name();
        }
    }

    /** Values in braces, which become whatever array or vector is expected. */
    record ListValue(List<Type> items) implements Type {
        @Override
        public Category category() {
            return Category.LIST;
        }

        @Override
        public String toString() {
            return "a list in braces";
        }
    }
}
