package dev.bellows.tasks.world;

import dev.bellows.model.tasks.value.Executor;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.Guid;
import dev.bellows.resource.text.Literals;
import dev.bellows.resource.text.Token;
import dev.bellows.tasks.document.TaskProperty;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;

/** The values of task properties in Enfusion text. */
final class DiskValues {
    private static final String PLAYER_ID = "m_iPlayerID";
    private static final String GROUP_ID = "m_iGroupID";

    private DiskValues() {}

    /** Empty for a value that makes no sense, such as a level that the enum lacks. */
    static Optional<Object> read(TaskProperty property, Entry entry) {
        Optional<Token> first = entry.value();
        return switch (property.form()) {
            case TEXT -> first.map(Token::value);
            case TEXTS -> Optional.of(entry.values().stream().map(Token::value).toList());
            case GROUPS ->
                Optional.of(entry.values().stream()
                        .flatMapToLong(item -> item.integer().stream())
                        .mapToObj(id -> (int) id)
                        .toList());
            case EXECUTORS ->
                Optional.of(entry.body().objects().stream()
                        .map(DiskValues::executor)
                        .toList());
            case SWITCH -> number(first).map(value -> value != 0);
            case PERCENT -> number(first).map(value -> Math.abs(Math.clamp(value, 0, 100)));
            case CHOICE ->
                first.flatMap(token -> property.choices().stream()
                        .filter(choice -> names(token, choice))
                        .findFirst());
            case LOCATION -> Optional.empty();
        };
    }

    private static Optional<Double> number(Optional<Token> token) {
        return token.map(Token::number).filter(OptionalDouble::isPresent).map(OptionalDouble::getAsDouble);
    }

    private static boolean names(Token token, Object choice) {
        return choice.toString().equals(token.value())
                || token.integer().equals(OptionalLong.of(((Enumerator) choice).getValue()));
    }

    /** An entity is stored by a run-time id, which stands in for its name here. */
    static Executor executor(Entry item) {
        return switch (item.key()) {
            case "SCR_TaskExecutorPlayer" ->
                Executor.player((int) item.integer(PLAYER_ID).orElse(0));
            case "SCR_TaskExecutorGroup" ->
                Executor.group((int) item.integer(GROUP_ID).orElse(0));
            default -> Executor.entity(item.text("m_EntityRplID").orElse("0"));
        };
    }

    /**
     * A property with its key, as {@link ResourceEdits} takes it.
     *
     * @param executors writes one item of a list of executors
     * @throws IllegalArgumentException for a text that the format cannot hold
     */
    static String write(String key, TaskProperty property, Object value, Function<Executor, String> executors) {
        return switch (property.form()) {
            case TEXT -> key + " " + Literals.quoted((String) value);
            case TEXTS -> list(key, value, item -> Literals.quoted((String) item));
            case GROUPS -> list(key, value, Object::toString);
            case EXECUTORS -> list(key, value, item -> executors.apply((Executor) item));
            case SWITCH -> key + ((Boolean) value ? " 1" : " 0");
            case PERCENT -> key + " " + Literals.number((Double) value);
            case CHOICE, LOCATION -> key + " " + value;
        };
    }

    /** @throws IllegalArgumentException for an entity */
    static String write(Executor executor, Guid instance) {
        String id = " \"{" + instance + "}\"";
        return switch (executor) {
            case Executor.OfPlayer(int player) ->
                block("SCR_TaskExecutorPlayer" + id, List.of(PLAYER_ID + " " + player));
            case Executor.OfGroup(int group) -> block("SCR_TaskExecutorGroup" + id, List.of(GROUP_ID + " " + group));
            case Executor.OfEntity _ ->
                throw new IllegalArgumentException("a file cannot name an entity as an executor");
        };
    }

    private static String list(String key, Object items, Function<Object, String> written) {
        return block(key, ((List<?>) items).stream().map(written).toList());
    }

    /** @param head empty for a block of children */
    static String block(String head, List<String> members) {
        return members.stream()
                .map(member -> " " + member.replace("\n", "\n ") + "\n")
                .collect(Collectors.joining("", head.isEmpty() ? "{\n" : head + " {\n", "}"));
    }
}
