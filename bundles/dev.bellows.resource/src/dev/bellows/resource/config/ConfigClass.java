package dev.bellows.resource.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A class of a config, or a whole config. Names are matched without regard to case; inherited members are not seen. */
public final class ConfigClass {
    /**
     * A string or a number.
     *
     * @param offset where it stands in the text of the config; 0 when that is binarised or the value was included
     */
    public record Value(String text, int offset) {}

    private final String name;
    private final Map<String, ConfigClass> classes = new LinkedHashMap<>();
    private final Map<String, List<Value>> properties = new LinkedHashMap<>();

    ConfigClass(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** The classes that are defined directly inside, in their order. */
    public List<ConfigClass> classes() {
        return List.copyOf(classes.values());
    }

    public Optional<ConfigClass> find(String className) {
        return Optional.ofNullable(classes.get(key(className)));
    }

    /** The classes inside the class of this name; none when it is absent. */
    public List<ConfigClass> classesOf(String className) {
        return find(className).map(ConfigClass::classes).orElse(List.of());
    }

    /** The value of a property, or the items of an array with nested arrays flattened; none when it is absent. */
    public List<Value> values(String property) {
        return List.copyOf(properties.getOrDefault(key(property), List.of()));
    }

    /** The class of this name, which is added when it is new. */
    ConfigClass define(String className) {
        return classes.computeIfAbsent(key(className), _ -> new ConfigClass(className));
    }

    void set(String property, List<Value> values) {
        properties.put(key(property), new ArrayList<>(values));
    }

    void append(String property, List<Value> values) {
        properties.computeIfAbsent(key(property), _ -> new ArrayList<>()).addAll(values);
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
