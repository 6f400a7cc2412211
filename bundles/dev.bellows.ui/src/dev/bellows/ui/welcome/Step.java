package dev.bellows.ui.welcome;

import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.mods.OpenPathJob;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;

/** One link of the Welcome page, with what to do once it is followed. */
record Step(String title, String advice, Consumer<IWorkbenchPage> action) {
    static List<Step> on(Path example) {
        return List.of(
                new Step(
                        "Fix an error",
                        "Misspell a name and it is marked as you type. Ctrl+1 offers the fix; Ctrl+Space completes.",
                        opening(example.resolve("Scripts/Game/Outpost/OUT_ThreatMeter.c"))),
                new Step(
                        "Run a test",
                        "Press Ctrl+F11 to run the tests of the script. Double-click a line's margin to stop there when"
                                + " you debug.",
                        opening(example.resolve("Scripts/Game/Tests/OUT_ThreatMeterTests.c"))),
                new Step(
                        "Change and hear a sound",
                        "Press the play button of a red Sound node, and edit any node while it plays.",
                        opening(example.resolve("Sounds/Outpost.acp"))),
                new Step(
                        "Simulate a mission",
                        "Pick a player, take and finish tasks, and see who may do what.",
                        opening(example.resolve("Missions/Outpost.tasks"))));
    }

    static List<Step> towardsOwnMod() {
        return List.of(
                new Step(
                        "Open a mod folder",
                        "A Reforger or DayZ mod, or a folder of several. No file is added to it.",
                        running("dev.bellows.ui.openModFolder")),
                new Step(
                        "Start a new mod",
                        "For either game, with its project file and a first script.",
                        running(IWorkbenchCommandConstants.FILE_NEW)),
                new Step(
                        "Point to the game's data",
                        "With it, every name and call is checked against the game. Steam installs are found for you.",
                        page -> PreferencesUtil.createPreferenceDialogOn(
                                        page.getWorkbenchWindow().getShell(), "dev.bellows.ui.gameData", null, null)
                                .open()));
    }

    /** The manual lies two folders above the example, in a checkout and in a package. */
    static Optional<Step> manualBeside(Path example) {
        Path start = example.resolve("../../README.md").normalize();
        Step step = new Step(
                "Read the manual",
                "One short page for each topic. Ctrl+3 finds any command by its name.",
                page -> new ModFile(Optional.empty(), start).show(page));
        return Files.exists(start) ? Optional.of(step) : Optional.empty();
    }

    private static Consumer<IWorkbenchPage> opening(Path file) {
        return _ -> new OpenPathJob(file).schedule();
    }

    private static Consumer<IWorkbenchPage> running(String command) {
        return page -> {
            try {
                page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
            } catch (CommandException e) {
                StatusManager.getManager().handle(Status.error("The step cannot be started", e), StatusManager.SHOW);
            }
        };
    }
}
