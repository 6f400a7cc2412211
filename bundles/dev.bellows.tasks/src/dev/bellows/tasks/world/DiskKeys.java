package dev.bellows.tasks.world;

import dev.bellows.tasks.document.TaskProperty;
import java.util.EnumMap;
import java.util.Map;

/** The keys under which prefabs and layers store the properties of a task. */
final class DiskKeys {
    static final String UI_INFO = "m_TaskUIInfo";
    static final String UI_INFO_CLASS = "SCR_TaskUIInfo";
    static final String COORDS = "coords";

    /** In the object {@link #UI_INFO}. */
    static final Map<TaskProperty, String> OF_UI_INFO = new EnumMap<>(Map.of(
            TaskProperty.NAME, "Name",
            TaskProperty.NAME_PARAMETERS, "m_aNameParameters",
            TaskProperty.DESCRIPTION, "Description",
            TaskProperty.DESCRIPTION_PARAMETERS, "m_aDescriptionParameters",
            TaskProperty.ICON, "Icon",
            TaskProperty.ICON_NAME, "IconSetName"));

    static final Map<TaskProperty, String> OF_ENTITY = new EnumMap<>(Map.ofEntries(
            Map.entry(TaskProperty.ID, "m_sTaskID"),
            Map.entry(TaskProperty.STATE, "m_eTaskState"),
            Map.entry(TaskProperty.OWNERSHIP, "m_eTaskOwnership"),
            Map.entry(TaskProperty.VISIBILITY, "m_eTaskVisibility"),
            Map.entry(TaskProperty.UI_VISIBILITY, "m_eTaskUIVisibility"),
            Map.entry(TaskProperty.FACTIONS, "m_aOwnerFactionKeys"),
            Map.entry(TaskProperty.GROUPS, "m_aOwnerGroupIDs"),
            Map.entry(TaskProperty.EXECUTORS, "m_aOwnerExecutors"),
            Map.entry(TaskProperty.ASSIGNEES, "m_aAssignees"),
            Map.entry(TaskProperty.LINKED, "m_bLinkDataToRelatedTasks"),
            Map.entry(TaskProperty.PROGRESS_BAR, "m_bEnableProgress"),
            Map.entry(TaskProperty.PROGRESS, "m_fProgress"),
            Map.entry(TaskProperty.SUBTASK_HEADING, "m_sCustomSubtaskDescription")));

    /** The one faction of a Scenario Framework task, which is a scalar. */
    static final String FRAMEWORK_FACTION = "m_sFactionKey";

    /** In the component of a Scenario Framework layer, which spawns its task at run time. */
    static final Map<TaskProperty, String> OF_FRAMEWORK = new EnumMap<>(Map.ofEntries(
            Map.entry(TaskProperty.NAME, "m_sTaskTitle"),
            Map.entry(TaskProperty.DESCRIPTION, "m_sTaskDescription"),
            Map.entry(TaskProperty.ICON, "m_sTaskIconSet"),
            Map.entry(TaskProperty.ICON_NAME, "m_sTaskIconName"),
            Map.entry(TaskProperty.PREFAB, "m_sTaskPrefab"),
            Map.entry(TaskProperty.OWNERSHIP, "m_eTaskOwnership"),
            Map.entry(TaskProperty.VISIBILITY, "m_eTaskVisibility"),
            Map.entry(TaskProperty.UI_VISIBILITY, "m_eTaskUIVisibility"),
            Map.entry(TaskProperty.FACTIONS, FRAMEWORK_FACTION),
            Map.entry(TaskProperty.PROGRESS_BAR, "m_bProgressBar"),
            Map.entry(TaskProperty.SUBTASK_HEADING, "m_sSubtasksDescription")));

    private DiskKeys() {}
}
