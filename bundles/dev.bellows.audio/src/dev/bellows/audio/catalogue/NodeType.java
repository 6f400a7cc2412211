package dev.bellows.audio.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNull;

/**
 * One type of node.
 *
 * @param sections for each kind of file that can hold it, the key of the list that does
 * @param code the low ten bits of the ids of its nodes; 0 in signal graphs, whose ids are plain counters
 * @param version what a new node's {@code version} is; 0 for none
 * @param refersTo the kind of file that its {@code res} names, if it is a resource node
 * @param ports the ports that every such node has; {@code portRule} gives the others
 */
public record NodeType(
        @NonNull String className,
        @NonNull String title,
        Category category,
        @NonNull String help,
        Map<GraphKind, String> sections,
        int code,
        int version,
        Optional<GraphKind> refersTo,
        List<AttributeType> attributes,
        List<Port> ports,
        PortRule portRule,
        Evidence evidence)
        implements ClassType {

    /** Keys that any node may have and that are no settings: bookkeeping, and the place of its comment. */
    public static final Set<String> COMMON_KEYS = Set.of("version", "ctl", "parent", "pi", "pu", "children");

    public static Builder named(String className, String title, Category category, String help) {
        return new Builder(className, title, category, help);
    }

    /** Stands for a class that the catalogue does not have. */
    static NodeType unknown(String className) {
        return named(className, className, Category.UNKNOWN, "A class that Bellows does not know. It is kept as it is.")
                .assumed()
                .build();
    }

    public boolean isKnown() {
        return category != Category.UNKNOWN;
    }

    /** Whether its content lives in a file of its own. Such nodes are drawn with round corners. */
    public boolean isResource() {
        return refersTo.isPresent();
    }

    /** Collects the facts about one type of node. */
    public static final class Builder {
        private final String className;
        private final String title;
        private final Category category;
        private final String help;
        private final Map<GraphKind, String> sections = new EnumMap<>(GraphKind.class);
        private final List<AttributeType> attributes = new ArrayList<>();
        private final List<Port> ports = new ArrayList<>();
        private int code;
        private int version;
        private Optional<GraphKind> refersTo = Optional.empty();
        private PortRule portRule = PortRule.NONE;
        private Evidence evidence = Evidence.SEEN;

        private Builder(String className, String title, Category category, String help) {
            this.className = className;
            this.title = title;
            this.category = category;
            this.help = help;
        }

        public Builder in(GraphKind kind, String section) {
            sections.put(kind, section);
            return this;
        }

        public Builder code(int classCode, int nodeVersion) {
            code = classCode;
            version = nodeVersion;
            return this;
        }

        /** Makes it a resource node, with the attribute {@code res}. */
        public Builder refersTo(GraphKind kind) {
            refersTo = Optional.of(kind);
            return attributes(
                    AttributeType.resource("res", "File", "The file that holds its graph.", kind.extension()));
        }

        public Builder attributes(AttributeType.Builder... more) {
            Arrays.stream(more).map(AttributeType.Builder::build).forEach(attributes::add);
            return this;
        }

        public Builder ports(Port... more) {
            ports.addAll(List.of(more));
            return this;
        }

        public Builder portRule(PortRule rule) {
            portRule = rule;
            return this;
        }

        /** No real file that we know of has this class. */
        public Builder assumed() {
            evidence = Evidence.ASSUMED;
            return this;
        }

        public NodeType build() {
            List<Port> all = new ArrayList<>(ports);
            boolean hidden = !sections.containsKey(GraphKind.SIGNAL);
            all.addAll(PortRules.ofAttributes(attributes, hidden));
            return new NodeType(
                    className,
                    title,
                    category,
                    help,
                    Collections.unmodifiableMap(sections),
                    code,
                    version,
                    refersTo,
                    List.copyOf(attributes),
                    List.copyOf(all),
                    portRule,
                    evidence);
        }
    }
}
