package dev.bellows.model.tasks.value;

/** Who owns a task or works on it. Two are equal when their kinds and ids are. */
public sealed interface Executor {
    /** One player. */
    record OfPlayer(int id) implements Executor {
        @Override
        public String toString() {
            return "player " + id;
        }
    }

    /** A group as a whole, not its members one by one. */
    record OfGroup(int id) implements Executor {
        @Override
        public String toString() {
            return "group " + id;
        }
    }

    /** An AI character or a vehicle. Its name stands in for the replication id that the game gives it. */
    record OfEntity(String name) implements Executor {
        @Override
        public String toString() {
            return "entity " + name;
        }
    }

    static Executor player(int id) {
        return new OfPlayer(id);
    }

    static Executor group(int id) {
        return new OfGroup(id);
    }

    static Executor entity(String name) {
        return new OfEntity(name);
    }

    /** Reads what {@code toString} wrote. */
    static Executor valueOf(String text) {
        String id = text.substring(text.indexOf(' ') + 1);
        return switch (text.substring(0, text.length() - id.length())) {
            case "player " -> player(Integer.parseInt(id));
            case "group " -> group(Integer.parseInt(id));
            case "entity " -> entity(id);
            default -> throw new IllegalArgumentException("'" + text + "' is no executor");
        };
    }
}
