package dev.bellows.tasks.scenario;

import dev.bellows.model.tasks.TaskOwnership;
import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.TaskUiVisibility;
import dev.bellows.model.tasks.TaskVisibility;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.resource.text.Literals;
import dev.bellows.tasks.words.CastNames;
import dev.bellows.tasks.words.Word;
import java.util.List;
import java.util.Optional;

/** The kinds of argument in a step, each with its reading and its writing. */
enum Slot {
    TASK(1),
    ID(1),
    TEXT(1),
    FACTION(1),
    WHO(2),
    PLAYER(1),
    GROUP(1),
    STATE(1),
    OWNERSHIP(1),
    VISIBILITY(1),
    UI(1),
    NUMBER(1),
    SWITCH(1),
    POSITION(3),
    /** All the remaining words. */
    EXECUTORS(1);

    private final int width;

    Slot(int width) {
        this.width = width;
    }

    /** In a pattern, slots are the words in capitals. */
    static Optional<Slot> in(String part) {
        return Character.isUpperCase(part.charAt(0)) ? Optional.of(valueOf(part)) : Optional.empty();
    }

    int width(int remaining) {
        return this == EXECUTORS ? Math.max(width, remaining) : width;
    }

    Object read(List<Word> words, CastNames names) {
        Word word = words.getFirst();
        return switch (this) {
            case TASK, ID, TEXT, FACTION -> word.text();
            case WHO -> names.executors(words).getFirst();
            case PLAYER -> names.player(word);
            case GROUP -> names.group(word);
            case STATE -> word.oneOf(TaskState.VALUES);
            case OWNERSHIP -> word.oneOf(TaskOwnership.VALUES);
            case VISIBILITY -> word.oneOf(TaskVisibility.VALUES);
            case UI -> word.oneOf(TaskUiVisibility.VALUES);
            case NUMBER -> word.number();
            case SWITCH -> word.isOn();
            case POSITION -> Word.location(words);
            case EXECUTORS -> names.executors(words);
        };
    }

    List<String> write(Object value, CastNames names) {
        return switch (this) {
            case TASK, ID, TEXT, FACTION, STATE, OWNERSHIP, VISIBILITY, UI -> List.of(value.toString());
            case WHO -> names.wordsOf((Executor) value);
            case PLAYER -> List.of(names.nameOf(Executor.player((Integer) value)));
            case GROUP -> List.of(names.nameOf(Executor.group((Integer) value)));
            case NUMBER -> List.of(Literals.number((Double) value));
            case SWITCH -> List.of((Boolean) value ? "on" : "off");
            case POSITION -> List.of(value.toString().split(" "));
            case EXECUTORS ->
                ((List<?>) value).isEmpty()
                        ? List.of("nobody")
                        : ((List<?>) value)
                                .stream()
                                        .flatMap(each -> WHO.write(each, names).stream())
                                        .toList();
        };
    }
}
