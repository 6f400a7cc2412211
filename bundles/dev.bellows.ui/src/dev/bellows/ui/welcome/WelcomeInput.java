package dev.bellows.ui.welcome;

import dev.bellows.ui.shell.PassingInput;

/** All of these are equal, so that the page opens only once. */
record WelcomeInput() implements PassingInput {
    @Override
    public String getName() {
        return "Welcome";
    }
}
