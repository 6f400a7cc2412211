package dev.bellows.wdl.store;

/** A finding about a store. */
public record Note(Level level, Place place, String rule, String message) {
    /** How much it matters. */
    public enum Level {
        ERROR,
        WARNING
    }

    public static Note error(Place place, String rule, String message) {
        return new Note(Level.ERROR, place, rule, message);
    }

    public static Note warning(Place place, String rule, String message) {
        return new Note(Level.WARNING, place, rule, message);
    }

    public boolean isError() {
        return level == Level.ERROR;
    }

    /** The message, after the place when that lies in an entry of an archive or a folder. */
    public String placedMessage() {
        Part part = place.part();
        return part.name().isEmpty()
                ? message
                : part.name() + ":" + part.position(place.span().offset()) + ": " + message;
    }
}
