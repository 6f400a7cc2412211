package dev.bellows.tasks.scenario;

import dev.bellows.tasks.words.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Every step that a scenario can hold, as it is written. Words in capitals are arguments. */
public enum StepForm {
    ASSIGN("assign TASK to WHO"),
    FORCE("assign TASK to WHO by force"),
    UNASSIGN("unassign WHO from TASK"),
    SET_STATE("set TASK state STATE"),
    SET_OWNERSHIP("set TASK ownership OWNERSHIP"),
    SET_VISIBILITY("set TASK visibility VISIBILITY"),
    SET_UI_VISIBILITY("set TASK ui-visibility UI"),
    SET_PROGRESS("set TASK progress NUMBER"),
    SET_PROGRESS_BAR("set TASK progress-bar SWITCH"),
    SET_POSITION("set TASK position POSITION"),
    SET_NAME("set TASK name TEXT"),
    SET_DESCRIPTION("set TASK description TEXT"),
    ADD_PROGRESS("add progress NUMBER to TASK"),
    REMOVE_PROGRESS("remove progress NUMBER from TASK"),
    ADD_FACTION("add faction FACTION to TASK"),
    REMOVE_FACTION("remove faction FACTION from TASK"),
    ADD_GROUP("add group GROUP to TASK"),
    REMOVE_GROUP("remove group GROUP from TASK"),
    ADD_EXECUTOR("add executor WHO to TASK"),
    REMOVE_EXECUTOR("remove executor WHO from TASK"),
    ADD_SUBTASK("add subtask TASK to TASK"),
    REMOVE_SUBTASK("remove subtask TASK from TASK"),
    CREATE("create task ID"),
    CREATE_EXTENDED("create extended task ID"),
    DELETE("delete TASK"),
    REGISTER("register TASK"),
    UNREGISTER("unregister TASK"),
    JOIN_GROUP("move player PLAYER to group GROUP"),
    LEAVE_GROUP("move player PLAYER to no group"),
    JOIN_FACTION("move player PLAYER to faction FACTION"),
    MAKE_LEADER("make player PLAYER leader"),
    DISBAND("disband group GROUP"),
    PRINT("print tasks"),
    PRINT_FOR("print tasks for WHO"),
    EXPECT_REFUSAL("expect refused"),
    EXPECT_REFUSAL_WITH("expect refused TEXT"),
    EXPECT_WARNING("expect warning"),
    EXPECT_WARNING_WITH("expect warning TEXT"),
    EXPECT_NO_WARNING("expect no warnings"),
    EXPECT_STATE("expect TASK state STATE"),
    EXPECT_PROGRESS("expect TASK progress NUMBER"),
    EXPECT_OWNERSHIP("expect TASK ownership OWNERSHIP"),
    EXPECT_VISIBILITY("expect TASK visibility VISIBILITY"),
    EXPECT_UI_VISIBILITY("expect TASK ui-visibility UI"),
    EXPECT_POSITION("expect TASK position POSITION"),
    EXPECT_PARENT("expect TASK parent TASK"),
    EXPECT_NO_PARENT("expect TASK has no parent"),
    EXPECT_GONE("expect TASK is gone"),
    EXPECT_SEES("expect WHO sees TASK"),
    EXPECT_CANNOT_SEE("expect WHO cannot see TASK"),
    EXPECT_CAN_TAKE("expect WHO can take TASK"),
    EXPECT_CANNOT_TAKE("expect WHO cannot take TASK"),
    EXPECT_HAS("expect WHO has TASK"),
    EXPECT_IDLE("expect WHO has no task"),
    EXPECT_ASSIGNEES("expect TASK assignees EXECUTORS");

    private final List<String> parts;
    private final List<Slot> slots;

    StepForm(String pattern) {
        parts = List.of(pattern.split(" "));
        slots = parts.stream().flatMap(part -> Slot.in(part).stream()).toList();
    }

    public String pattern() {
        return String.join(" ", parts);
    }

    public boolean isExpectation() {
        return parts.getFirst().equals("expect");
    }

    /** A step of this form. Tasks are given by id, numbers as doubles, players and groups by id. */
    public Instruction with(Object... arguments) {
        return new Instruction(this, List.of(arguments));
    }

    List<String> parts() {
        return parts;
    }

    List<Slot> slots() {
        return slots;
    }

    /** The words of each argument, if the fixed words and the length fit. */
    Optional<List<List<Word>>> split(List<Word> words) {
        if (!words.getFirst().text().equals(parts.getFirst())) {
            return Optional.empty();
        }
        List<List<Word>> arguments = new ArrayList<>();
        int at = 0;
        for (String part : parts) {
            boolean fixed = !Character.isUpperCase(part.charAt(0));
            int width = fixed ? 1 : slots.get(arguments.size()).width(words.size() - at);
            if (at + width > words.size() || fixed && !words.get(at).text().equals(part)) {
                return Optional.empty();
            }
            if (!fixed) {
                arguments.add(words.subList(at, at + width));
            }
            at += width;
        }
        return at == words.size() ? Optional.of(arguments) : Optional.empty();
    }

    /** How many of its fixed words are among some words. */
    long likeness(List<Word> words) {
        return words.stream().map(Word::text).distinct().filter(parts::contains).count();
    }
}
