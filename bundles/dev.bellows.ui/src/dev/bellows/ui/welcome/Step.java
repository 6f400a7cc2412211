package dev.bellows.ui.welcome;

import dev.bellows.ui.library.GameDataPage;
import dev.bellows.ui.manual.Manual;
import dev.bellows.ui.mods.OpenPathJob;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.commands.ICommandService;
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
                        "Ctrl+F11 runs the script's tests. F11 debugs; a double click in the margin sets a breakpoint.",
                        opening(example.resolve("Scripts/Game/Tests/OUT_ThreatMeterTests.c"))),
                new Step(
                        "Change and hear a sound",
                        "Press the play button of a red Sound node, and edit any node while it plays.",
                        opening(example.resolve("Sounds/Outpost.acp"))),
                new Step(
                        "Simulate a mission",
                        "Press the green button above the diagram. Then pick a player, and take and finish tasks.",
                        opening(example.resolve("Missions/Outpost.tasks"))));
    }

    static List<Step> towardsOwnMod() {
        return List.of(
                new Step(
                        "Open a mod folder",
                        "A Reforger or DayZ mod, or a folder of several. No file is added to it.",
                        running("dev.bellows.ui.openModFolder", Map.of())),
                new Step(
                        "Start an Arma Reforger mod",
                        "With its project file and a first script.",
                        wizard("dev.bellows.script.ui.newReforgerMod")),
                new Step(
                        "Start a DayZ mod",
                        "With its config.cpp and a first script.",
                        wizard("dev.bellows.script.ui.newDayzMod")),
                new Step(
                        "Point to the game's data",
                        "With it, every name and call is checked against the game. Steam installs are found for you.",
                        page -> GameDataPage.open(page.getWorkbenchWindow().getShell())));
    }

    static Step reading(Manual manual) {
        return new Step(
                "Read the manual",
                "One short page for each topic. Ctrl+3 searches it, and finds any command by its name.",
                manual::show);
    }

    private static Consumer<IWorkbenchPage> opening(Path file) {
        return _ -> new OpenPathJob(file).schedule();
    }

    private static Consumer<IWorkbenchPage> wizard(String id) {
        return running(
                IWorkbenchCommandConstants.FILE_NEW, Map.of(IWorkbenchCommandConstants.FILE_NEW_PARM_WIZARDID, id));
    }

    private static Consumer<IWorkbenchPage> running(String id, Map<String, String> parameters) {
        return page -> {
            Command command =
                    page.getWorkbenchWindow().getService(ICommandService.class).getCommand(id);
            try {
                page.getWorkbenchWindow()
                        .getService(IHandlerService.class)
                        .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
            } catch (CommandException e) {
                StatusManager.getManager().handle(Status.error("The step cannot be started", e), StatusManager.SHOW);
            }
        };
    }
}
