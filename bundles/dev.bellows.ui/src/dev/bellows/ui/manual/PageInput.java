package dev.bellows.ui.manual;

import dev.bellows.ui.shell.PassingInput;

/** Shows a page of the manual in the editor area. */
record PageInput(Page page) implements PassingInput {
    @Override
    public String getName() {
        return page.headings().stream().findFirst().map(page::textOf).orElse("Manual");
    }
}
