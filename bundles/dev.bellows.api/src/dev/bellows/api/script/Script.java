package dev.bellows.api.script;

import java.util.List;

/** One script file, without the parts that the preprocessor leaves out. Bellows implements this. */
public interface Script {
    /** The games. */
    enum Game {
        REFORGER,
        DAYZ
    }

    /** The game that it is for. */
    Game game();

    /** Its path in its mod, with {@code /} between the segments. */
    String path();

    /** All its text, as spans count it. */
    String text();

    /** Its nodes of one kind, at any depth, in the order of the text. */
    List<Syntax> all(Syntax.Kind kind);
}
