package dev.bellows.resource.config;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Limits;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.ConflictMarkers;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A config as it was read.
 *
 * @param source its text; empty for a binarised one
 * @param problems what is wrong with the text
 */
public record Config(ConfigClass root, SourceText source, List<Problem> problems) {
    /** The id of the rule that every syntax problem of a text config has. */
    public static final String SYNTAX_RULE = "config-syntax";

    /**
     * Reads a config of either form, whatever its name.
     *
     * @param includes gives the text for the path of an {@code #include}
     */
    public static Config read(ResourceFile file, Function<String, Optional<String>> includes)
            throws UnreadableFileException {
        byte[] bytes = file.content().read(Limits.TEXT_BYTES);
        if (BinarisedConfig.isBinarised(bytes)) {
            return new Config(BinarisedConfig.read(bytes), SourceText.of(""), List.of());
        }
        return parse(SourceText.decode(bytes), includes);
    }

    /** Reads any text. Where macros or absent includes hide what the game would see, it claims no syntax problem. */
    public static Config parse(SourceText source, Function<String, Optional<String>> includes) {
        List<Problem> problems = new ArrayList<>();
        ConfigLexer lexer = new ConfigLexer(includes, problems);
        ConfigClass root = new ConfigParser(lexer.tokens(source.text()), problems).config();
        List<Problem> conflicts = ConflictMarkers.find(source.text());
        if (!conflicts.isEmpty() || !lexer.sawEverything()) {
            return new Config(root, source, conflicts);
        }
        return new Config(root, source, problems.stream().limit(1).toList());
    }
}
