package dev.bellows.script.runtime.machine;

/** A statement, ready to run. */
public interface Action {
    int NEXT = 0;
    int BREAK = 1;
    int CONTINUE = 2;
    int RETURN = 3;

    /** Returns how the enclosing statements go on: one of the constants. */
    int run(Frame frame);
}
