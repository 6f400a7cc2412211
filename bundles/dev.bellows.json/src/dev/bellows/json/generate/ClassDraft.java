package dev.bellows.json.generate;

import java.util.List;

/**
 * One class to be written.
 *
 * @param omissions a sentence for each key that got no field
 */
record ClassDraft(String name, List<Field> fields, List<String> omissions) {
    /** A type as it is written; one that is an object is held with {@code ref}. */
    record Spelling(String name, boolean isObject) {
        String held() {
            return isObject ? "ref " + name : name;
        }

        /** As the last argument of a template, without two closing brackets that touch. */
        String closingTemplate() {
            return held() + (name.endsWith(">") ? " >" : ">");
        }
    }

    /** A field, whose name differs from its key only where code of the class's own reads it. */
    record Field(String key, String name, Spelling type) {}

    boolean renamesKeys() {
        return fields.stream().anyMatch(field -> !field.key().equals(field.name()));
    }
}
