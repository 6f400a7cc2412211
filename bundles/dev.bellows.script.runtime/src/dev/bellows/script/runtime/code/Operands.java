package dev.bellows.script.runtime.code;

import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Frame;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Vector3;

/** Runs terms whose kind the translation has made sure of. */
@SuppressWarnings("null")
final class Operands {
    private Operands() {}

    static Instance object(Term term, Frame frame) {
        return (Instance) term.value(frame);
    }

    static ArrayInstance array(Term term, Frame frame) {
        return (ArrayInstance) term.value(frame);
    }

    static String string(Term term, Frame frame) {
        return (String) term.value(frame);
    }

    static Vector3 vector(Term term, Frame frame) {
        return (Vector3) term.value(frame);
    }
}
