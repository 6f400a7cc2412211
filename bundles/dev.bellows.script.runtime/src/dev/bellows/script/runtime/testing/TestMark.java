package dev.bellows.script.runtime.testing;

import dev.bellows.script.runtime.machine.Field;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.symbols.Symbol;

/**
 * What the attribute {@code Test} says of a class or function.
 *
 * @param timeout of each step, in milliseconds; zero for none
 * @param parameterised whether the attribute is a subclass, for which the suite makes the instances
 */
record TestMark(Symbol symbol, String suite, int timeout, int attempts, int order, boolean parameterised) {
    static TestMark of(Symbol symbol, Instance attribute) {
        Object suite = attribute.get("Suite");
        return new TestMark(
                symbol,
                suite == null ? "" : Utf8.decode(suite.toString()),
                timeoutOf(attribute),
                Math.max(1, number(attribute, "MaxAttempts")),
                number(attribute, "SortOrder"),
                !attribute.type().name().equals("Test"));
    }

    static TestMark plain(Symbol symbol, String suite) {
        return new TestMark(symbol, suite, 0, 1, 0, false);
    }

    static int timeoutOf(Instance attribute) {
        return Math.clamp(number(attribute, "TimeoutS") * 1000L + number(attribute, "TimeoutMs"), 0, Integer.MAX_VALUE);
    }

    /** The versions of the framework differ in their fields. */
    private static int number(Instance attribute, String name) {
        Field field = attribute.type().field(name);
        return field == null ? 0 : Values.toInt(attribute.get(field));
    }
}
