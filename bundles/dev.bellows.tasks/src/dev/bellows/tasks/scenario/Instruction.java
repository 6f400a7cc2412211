package dev.bellows.tasks.scenario;

import dev.bellows.model.tasks.Step;
import dev.bellows.model.tasks.TasksFactory;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.words.CastNames;
import dev.bellows.tasks.words.Word;
import dev.bellows.tasks.words.WordException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A step that has been understood: its form, and a value for each argument. */
public record Instruction(StepForm form, List<Object> arguments) {
    /** @throws WordException if the words are no step, with the nearest forms as a hint */
    public static Instruction read(List<Word> words, CastNames names) {
        for (StepForm form : StepForm.values()) {
            Optional<List<List<Word>>> split = form.split(words);
            if (split.isPresent()) {
                List<Object> arguments = new ArrayList<>();
                for (List<Word> argument : split.get()) {
                    arguments.add(form.slots().get(arguments.size()).read(argument, names));
                }
                return new Instruction(form, List.copyOf(arguments));
            }
        }
        throw words.getFirst().wrong("this is no step; " + hint(words));
    }

    public static Instruction of(Step step, CastNames names) {
        return read(Word.all(step.getWords()), names);
    }

    private static String hint(List<Word> words) {
        List<StepForm> family = Arrays.stream(StepForm.values())
                .filter(form -> form.parts().getFirst().equals(words.getFirst().text()))
                .toList();
        if (family.isEmpty()) {
            return "one starts with "
                    + Arrays.stream(StepForm.values())
                            .map(form -> form.parts().getFirst())
                            .distinct()
                            .collect(Collectors.joining(", "));
        }
        long best =
                family.stream().mapToLong(form -> form.likeness(words)).max().orElse(0);
        return "write "
                + family.stream()
                        .filter(form -> form.likeness(words) == best)
                        .map(form -> "'" + form.pattern() + "'")
                        .collect(Collectors.joining(" or "));
    }

    /** Those of a step's words that name a task that must exist. */
    public static List<Word> taskWords(List<Word> words) {
        for (StepForm form : StepForm.values()) {
            Optional<List<List<Word>>> split = form.split(words);
            if (split.isPresent()) {
                return IntStream.range(0, form.slots().size())
                        .filter(index -> form.slots().get(index) == Slot.TASK)
                        .mapToObj(index -> split.get().get(index).getFirst())
                        .toList();
            }
        }
        return List.of();
    }

    public Step toStep(CastNames names) {
        Step step = TasksFactory.eINSTANCE.createStep();
        Iterator<Object> values = arguments.iterator();
        for (String part : form.parts()) {
            step.getWords()
                    .addAll(Slot.in(part)
                            .map(slot -> slot.write(values.next(), names))
                            .orElse(List.of(part)));
        }
        return step;
    }

    /** A step as a line of a plan. */
    public static String written(Step step) {
        return step.getWords().stream().map(Word::written).collect(Collectors.joining(" "));
    }

    /** The id of the task that this step brings into being. */
    public Optional<String> createdId() {
        return form.slots().contains(Slot.ID) ? Optional.of(get(Slot.ID, String.class)) : Optional.empty();
    }

    <T> T get(Slot slot, Class<T> type) {
        return type.cast(arguments.get(form.slots().indexOf(slot)));
    }

    /** The ids of the tasks that it is about, which must exist. */
    public List<String> taskIds() {
        return IntStream.range(0, arguments.size())
                .filter(index -> form.slots().get(index) == Slot.TASK)
                .mapToObj(index -> (String) arguments.get(index))
                .toList();
    }

    Executor who() {
        return get(Slot.WHO, Executor.class);
    }

    double number() {
        return get(Slot.NUMBER, Double.class);
    }

    String text() {
        return get(Slot.TEXT, String.class);
    }
}
