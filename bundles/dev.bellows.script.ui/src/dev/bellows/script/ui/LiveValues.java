package dev.bellows.script.ui;

import java.util.Optional;

/** What the document of a script adapts to while a debugger has stopped in it. */
public interface LiveValues {
    /** The value of the variable that is named at an offset, as lines of text. It may wait for the script. */
    Optional<String> at(int offset);
}
