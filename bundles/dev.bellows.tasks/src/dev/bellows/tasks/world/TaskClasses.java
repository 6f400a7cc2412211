package dev.bellows.tasks.world;

import dev.bellows.resource.files.ResourceFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which script classes are tasks: the game's, as of Reforger 1.7, and those that mods derive from them. */
public final class TaskClasses {
    /** The game's subclasses, each under its base. */
    private static final Map<String, String> GAME = Map.of(
            "SCR_Task",
            """
            SCR_ExtendedTask SCR_AttackTaskEntity SCR_BaseRequestedTaskEntity SCR_CampaignMilitaryBaseTaskEntity
            SCR_ClearTaskEntity SCR_EstablishBaseTaskEntity SCR_ReconTaskEntity SCR_TransportUnitHelpTaskEntity""",
            "SCR_BaseRequestedTaskEntity",
            """
            SCR_EstablishBaseRequestedTaskEntity SCR_FireSupportRequestedTaskEntity SCR_PickupRequestedTaskEntity
            SCR_RearmRequestedTaskEntity SCR_ReinforceRequestedTaskEntity SCR_RepairRequestedTaskEntity""",
            "SCR_CampaignMilitaryBaseTaskEntity",
            """
            SCR_BuildingCampaignMilitaryBaseTaskEntity SCR_DismantleCampaignMilitaryBaseTaskEntity
            SCR_HoldCampaignMilitaryBaseTaskEntity SCR_ResupplyCampaignMilitaryBaseTaskEntity
            SCR_SeizeCampaignMilitaryBaseTaskEntity""",
            "SCR_ExtendedTask",
            "SCR_EditorTask SCR_ScenarioFrameworkTask",
            "SCR_EditorTask",
            "SCR_AttachableTask",
            "SCR_AttachableTask",
            "SCR_MoveTask SCR_TriggerTask",
            "SCR_ScenarioFrameworkTask",
            "SCR_ScenarioFrameworkTaskArea SCR_TaskDefend SCR_TaskDeliver SCR_TaskDestroyObject SCR_TaskKill",
            "SCR_ScenarioFrameworkTaskArea",
            "SCR_ScenarioFrameworkTaskClearArea SCR_ScenarioFrameworkTaskExtract");

    private static final String FRAMEWORK = "SCR_ScenarioFrameworkLayerTask";
    private static final Pattern DECLARATION = Pattern.compile(
            "(?m)^[ \\t]*+(?:\\[[^\\n]*\\][ \\t]*+)?(?:sealed\\s++)?class\\s++(\\w++)\\s*+(?::|extends\\b)\\s*+(\\w++)");

    private final Map<String, String> bases = new HashMap<>();
    private final List<String> oddlyNamed;

    /** Reads only the heads of classes, and leaves scripts that cannot be read to the script checker. */
    public TaskClasses(List<ResourceFile> modScripts) {
        GAME.forEach(
                (base, subclasses) -> Arrays.stream(subclasses.split("\\s")).forEach(name -> bases.put(name, base)));
        for (ResourceFile script : modScripts) {
            TaskLibrary.textOf(script)
                    .ifPresent(text -> DECLARATION
                            .matcher(text.text())
                            .results()
                            .forEach(found -> bases.putIfAbsent(found.group(1), found.group(2))));
        }
        oddlyNamed = bases.keySet().stream()
                .filter(name -> !name.contains("Task") && kindOf(name).isPresent())
                .toList();
    }

    public Optional<TaskKind> kindOf(String className) {
        List<String> chain = chain(className);
        return Stream.of(TaskKind.EXTENDED, TaskKind.BASE)
                .filter(kind -> chain.contains(kind.className()))
                .findFirst();
    }

    /** Whether a component makes its entity a task layer of the Scenario Framework. */
    boolean isFrameworkLayer(String className) {
        return chain(className).stream().anyMatch(name -> name.startsWith(FRAMEWORK));
    }

    /** Whether an entity of this class is no task, whatever its prefab is. */
    boolean isPlainEntity(String className) {
        return kindOf(className).isEmpty() && chain(className).contains("GenericEntity");
    }

    /** Whether a text can hold a task: it has the word, or names a task class that does not. */
    boolean mayBeIn(String text) {
        return text.contains("Task") || oddlyNamed.stream().anyMatch(text::contains);
    }

    private List<String> chain(String className) {
        List<String> chain = new ArrayList<>();
        for (String name = className; name != null && !chain.contains(name); name = bases.get(name)) {
            chain.add(name);
        }
        return chain;
    }
}
