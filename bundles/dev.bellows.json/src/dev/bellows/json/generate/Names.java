package dev.bellows.json.generate;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes up names that are free. */
final class Names {
    private static final int LONGEST_STEM = 80;

    private Names() {}

    /** A class name for a file, such as {@code ServerConfig} for {@code server-config.json}. */
    static String forFile(String fileName, Predicate<String> isTaken) {
        String stem = fileName.replaceFirst("\\.[^.]*$", "");
        String name = stem.matches("[A-Z]\\w*") ? stem : capitalised(stem);
        String valid = name.matches("[A-Z].*") ? name : "Json" + name;
        return free(isTaken.test(valid) ? valid + "Json" : valid, isTaken);
    }

    /** The words of a key run together, without a prefix such as {@code m_a}. */
    static String capitalised(String key) {
        return Stream.of(key.replaceFirst("^m_[a-z]?(?=[A-Z])|^m_", "").split("[^A-Za-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }

    static String field(String key, Predicate<String> isTaken) {
        String words = capitalised(key);
        String name =
                words.matches("[A-Z].*") ? Character.toLowerCase(words.charAt(0)) + words.substring(1) : "key" + words;
        return free(isTaken.test(name) ? name + "Value" : name, isTaken);
    }

    /** A name for one item of what has this name. */
    static String item(String name) {
        if (name.matches(".*[a-z]{2}ies")) {
            return name.substring(0, name.length() - 3) + "y";
        }
        if (name.matches(".*(ss|x|ch|sh)es")) {
            return name.substring(0, name.length() - 2);
        }
        return name.matches(".*[a-z][a-hj-rtv-z]s") ? name.substring(0, name.length() - 1) : name + "Item";
    }

    static String free(String wanted, Predicate<String> isTaken) {
        String stem = wanted.substring(0, Math.min(wanted.length(), LONGEST_STEM));
        String name = stem;
        for (int number = 2; isTaken.test(name); number++) {
            name = stem + number;
        }
        return name;
    }
}
