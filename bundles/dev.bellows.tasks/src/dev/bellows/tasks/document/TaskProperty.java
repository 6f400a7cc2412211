package dev.bellows.tasks.document;

import static dev.bellows.model.tasks.TasksPackage.Literals.EXTENDED_TASK__LINKED;
import static dev.bellows.model.tasks.TasksPackage.Literals.EXTENDED_TASK__PROGRESS;
import static dev.bellows.model.tasks.TasksPackage.Literals.EXTENDED_TASK__PROGRESS_BAR;
import static dev.bellows.model.tasks.TasksPackage.Literals.EXTENDED_TASK__SUBTASK_HEADING;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__ASSIGNEES;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__CLASS_NAME;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__DESCRIPTION;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__DESCRIPTION_PARAMETERS;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__ICON;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__ICON_NAME;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__ID;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__NAME;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__NAME_PARAMETERS;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__OWNERSHIP;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__OWNER_EXECUTORS;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__OWNER_FACTIONS;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__OWNER_GROUPS;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__POSITION;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__PREFAB;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__STATE;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__UI_VISIBILITY;
import static dev.bellows.model.tasks.TasksPackage.Literals.TASK__VISIBILITY;

import dev.bellows.model.tasks.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;

/** Each property of a task, declared once for plans, prefabs, layers and the property sheet. */
public enum TaskProperty {
    ID(TASK__ID, Form.TEXT, "ID", "Scripts find the task by it."),
    NAME(TASK__NAME, Form.TEXT, "Name", "Shown in the task list and on the map."),
    NAME_PARAMETERS(TASK__NAME_PARAMETERS, Form.TEXTS, "Name parameters", "They fill %1 to %9 in the name."),
    DESCRIPTION(TASK__DESCRIPTION, Form.TEXT, "Description", "Shown when the task is selected."),
    DESCRIPTION_PARAMETERS(
            TASK__DESCRIPTION_PARAMETERS,
            Form.TEXTS,
            "Description parameters",
            "They fill %1 to %9 in the description."),
    ICON(TASK__ICON, Form.TEXT, "Icon", "A texture or an image set."),
    ICON_NAME(TASK__ICON_NAME, Form.TEXT, "Icon name", "The image in the set, such as Icon_Task_Seize."),
    PREFAB(TASK__PREFAB, Form.TEXT, "Prefab", "What the task is spawned from; empty for the game's own."),
    CLASS(TASK__CLASS_NAME, Form.TEXT, "Class", "The entity's script class; empty for the game's own."),
    POSITION(TASK__POSITION, Form.LOCATION, "Position", "In the world, in metres: east, up, north."),
    STATE(TASK__STATE, Form.CHOICE, "State", "The state at the start."),
    OWNERSHIP(TASK__OWNERSHIP, Form.CHOICE, "Ownership", "Who may take the task. Each level consults its own list."),
    VISIBILITY(TASK__VISIBILITY, Form.CHOICE, "Visibility", "Who sees the task. Each level consults its own list."),
    UI_VISIBILITY(TASK__UI_VISIBILITY, Form.CHOICE, "UI visibility", "Whether it is in the list, on the map, or both."),
    FACTIONS(TASK__OWNER_FACTIONS, Form.TEXTS, "Owner factions", "Keys for the level FACTION, such as US, USSR."),
    GROUPS(TASK__OWNER_GROUPS, Form.GROUPS, "Owner groups", "Names or ids for the level GROUP."),
    EXECUTORS(
            TASK__OWNER_EXECUTORS,
            Form.EXECUTORS,
            "Owner executors",
            "For the level EXECUTOR, such as: player 1, group 2."),
    ASSIGNEES(
            TASK__ASSIGNEES, Form.EXECUTORS, "Assignees", "Who has the task at the start, such as: player 1, group 2."),
    LINKED(
            EXTENDED_TASK__LINKED,
            Form.SWITCH,
            "Linked",
            "A parent passes its settings down; a subtask passes its progress up."),
    PROGRESS_BAR(
            EXTENDED_TASK__PROGRESS_BAR,
            Form.SWITCH,
            "Progress bar",
            "Shows the bar, and makes completed subtasks count."),
    PROGRESS(EXTENDED_TASK__PROGRESS, Form.PERCENT, "Progress", "At the start, from 0 to 100."),
    SUBTASK_HEADING(EXTENDED_TASK__SUBTASK_HEADING, Form.TEXT, "Subtask heading", "Shown above the list of subtasks.");

    /** The kinds of value. */
    public enum Form {
        TEXT,
        TEXTS,
        LOCATION,
        CHOICE,
        GROUPS,
        EXECUTORS,
        SWITCH,
        PERCENT
    }

    private final EAttribute attribute;
    private final Form form;
    private final String label;
    private final String help;
    private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

    TaskProperty(EAttribute attribute, Form form, String label, String help) {
        this.attribute = attribute;
        this.form = form;
        this.label = label;
        this.help = help;
    }

    /** Those that a task has: an extended one has four more. */
    public static List<TaskProperty> of(Task task) {
        return Arrays.stream(values())
                .filter(property -> property.appliesTo(task))
                .toList();
    }

    /** Its name in a plan. */
    public String word() {
        return word;
    }

    public Form form() {
        return form;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    public boolean appliesTo(Task task) {
        return attribute.getEContainingClass().isInstance(task);
    }

    /** The members of its enum; none for another form. */
    public List<Object> choices() {
        return attribute.getEType() instanceof EEnum type
                ? type.getELiterals().stream()
                        .<Object>map(EEnumLiteral::getInstance)
                        .toList()
                : List.of();
    }

    public Object initial() {
        return attribute.isMany() ? List.of() : attribute.getDefaultValue();
    }

    public Object get(Task task) {
        return task.eGet(attribute);
    }

    public void set(Task task, Object value) {
        task.eSet(attribute, value);
    }

    /** Whether a task has another value than {@link #initial}. */
    public boolean isSet(Task task) {
        return appliesTo(task) && task.eIsSet(attribute);
    }
}
