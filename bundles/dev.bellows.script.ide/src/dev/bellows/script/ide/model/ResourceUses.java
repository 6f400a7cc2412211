package dev.bellows.script.ide.model;

import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.text.Block;
import dev.bellows.resource.text.Entry;
import dev.bellows.resource.text.ObjectHead;
import dev.bellows.resource.text.ResourceDocument;
import dev.bellows.resource.text.Token;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Conversions;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Type;
import dev.bellows.script.symbols.VariableSymbol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds where a prefab, config or layer names the classes, attributes and enum items of scripts. */
public final class ResourceUses {
    private static final Set<String> EXTENSIONS = Set.of("et", "ct", "conf", "layer", "ent", "layout", "gproj");
    private static final String GROUP = "$grp";

    private final Path location;
    private final ResourceDocument document;
    private final Program program;
    private final List<Use> uses = new ArrayList<>();
    private final Map<Block, String> classes = new LinkedHashMap<>();

    public ResourceUses(Path location, SourceText source, Program program) {
        this.location = location;
        this.document = ResourceDocument.parse(source);
        this.program = program;
        list(document.top());
    }

    /** The uses of a name in the resources of the mods that the user works on. */
    public static List<Use> find(OpenFile from, String name, Predicate<SymbolKey> wanted, Progress progress) {
        Program program = from.snapshot().program();
        List<ResourceFile> files = from.project().checkedFiles().stream()
                .filter(file -> EXTENSIONS.contains(file.extension()))
                .toList();
        progress.begin("Searching resources", files.size());
        List<Use> found = files.parallelStream()
                .filter(_ -> !progress.isCancelled())
                .flatMap(file -> {
                    progress.step();
                    String open = from.texts().get(file.location());
                    SourceText source = open == null ? OpenFile.saved(file) : SourceText.of(open);
                    return Lines.find(source.text(), name, 0) < 0
                            ? Stream.empty()
                            : new ResourceUses(file.location(), source, program).uses.stream();
                })
                .filter(use -> use.key().name().equals(name) && wanted.test(use.key()))
                .toList();
        progress.stopIfCancelled();
        return found;
    }

    /** In the order of the text. */
    public List<Use> all() {
        return Collections.unmodifiableList(uses);
    }

    /** The class of the innermost object around an offset; empty within a list, and for a class that no script declares. */
    public Optional<ClassSymbol> classAt(int offset) {
        String innermost = "";
        for (Map.Entry<Block, String> object : classes.entrySet()) {
            Block block = object.getKey();
            if (block.open().filter(open -> open.offset() < offset).isPresent()
                    && block.close().filter(close -> close.offset() < offset).isEmpty()) {
                innermost = object.getValue();
            }
        }
        return Optional.ofNullable(program.types().classNamed(innermost));
    }

    /** The fields that an object of a class has as keys. Those of its companion class are saved in the same block. */
    public static List<VariableSymbol> attributesOf(ClassSymbol type, Program program) {
        Set<Symbol> members = new LinkedHashSet<>(Members.all(type));
        for (ClassSymbol step = type; step != null; step = step.baseSymbol()) {
            if (program.types().classNamed(step.name() + "Class") instanceof ClassSymbol companion) {
                members.addAll(Members.all(companion));
                break;
            }
        }
        return members.stream()
                .filter(member -> member instanceof VariableSymbol
                        && !member.header().attributes().isEmpty())
                .map(VariableSymbol.class::cast)
                .toList();
    }

    private void list(Block block) {
        classes.put(block, "");
        for (Entry object : block.objects()) {
            if (object.key().equals(GROUP) && object.head().size() > 1) {
                String type = type(object.head().get(1));
                classes.put(object.body(), "");
                object.body().objects().forEach(member -> object(member.body(), type));
            } else if (object.head().isEmpty()) {
                list(object.body());
            } else {
                object(object.body(), type(object.firstToken()));
            }
        }
    }

    private String type(Token token) {
        if (program.types().classNamed(token.value()) instanceof ClassSymbol type) {
            add(type, token, Use.Role.READ, type);
        }
        return token.value();
    }

    private void object(Block body, String className) {
        classes.put(body, className);
        ClassSymbol type = program.types().classNamed(className);
        Map<String, VariableSymbol> attributes = new HashMap<>();
        if (type != null && !body.entries().isEmpty()) {
            attributesOf(type, program).forEach(field -> attributes.putIfAbsent(field.name(), field));
        }
        for (Entry member : body.entries()) {
            VariableSymbol field = attributes.get(member.key());
            if (type != null && field != null) {
                add(field, member.firstToken(), Use.Role.WRITE, type);
                items(field, member, type);
            }
            Optional<ObjectHead> value = member.objectValue();
            if (value.isPresent()) {
                object(member.body(), type(value.get().type()));
            } else if (member.hasBlock()) {
                list(member.body());
            }
        }
    }

    private void items(VariableSymbol field, Entry member, ClassSymbol holder) {
        Type element = Objects.requireNonNullElse(Conversions.listElement(field.type()), field.type());
        if (element instanceof ClassType choice && choice.symbol().isEnum()) {
            for (Token value : member.values()) {
                if (Members.field(choice, value.value()) instanceof Members.Field item) {
                    add(item.symbol(), value, Use.Role.READ, holder);
                }
            }
        }
    }

    private void add(Symbol symbol, Token token, Use.Role role, ClassSymbol holder) {
        int offset = token.offset() + (token.kind() == Token.Kind.STRING ? 1 : 0);
        Place place =
                Place.of(location, document.source(), offset, symbol.name().length());
        uses.add(new Use(SymbolKey.of(symbol, program), place, role, SymbolKey.ofType(holder.name())));
    }
}
