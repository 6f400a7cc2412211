package dev.bellows.core.io;

/** Bounds on input, far above real use, that turn a runaway file into a quick refusal. */
public final class Limits {
    /** The largest text file that is read, in bytes. */
    public static final int TEXT_BYTES = 64 << 20;

    /** The largest binary file that is read into memory whole, in bytes. */
    public static final int BINARY_BYTES = 1 << 30;

    /** The deepest nesting of blocks, brackets, includes or base classes in any format. */
    public static final int NESTING = 200;

    /** The most layers of one script class, and the most functions of one name in a class or at the top level. */
    public static final int NAMESAKES = 1000;

    private Limits() {}
}
