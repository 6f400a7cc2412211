package dev.bellows.script.runtime.testing;

import dev.bellows.script.runtime.machine.Location;

/**
 * A test.
 *
 * @param name what it calls itself, which for a parameterised test includes its parameter
 * @param declaredName the name of its class or function
 */
public record TestCase(String suite, String name, String declaredName, Location place) {
    public String fullName() {
        return suite + "." + name;
    }
}
