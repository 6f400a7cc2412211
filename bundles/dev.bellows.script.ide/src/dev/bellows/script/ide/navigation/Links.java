package dev.bellows.script.ide.navigation;

import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.text.ResourceName;
import dev.bellows.script.check.Includes;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.model.Snapshot;
import dev.bellows.script.ide.model.Target;
import dev.bellows.script.ide.text.Lines;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.FunctionSymbol;
import dev.bellows.script.symbols.Members;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.script.syntax.Range;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a name or a string leads. */
public final class Links {
    private Links() {}

    /**
     * The declaration of a name, what a file type says that it stands for, or the file of a string. From the declaration
     * of an override or a layer, what lies beneath.
     */
    public static Optional<Link> at(OpenFile file, int offset) {
        Optional<Target> target = Target.at(file, offset);
        return target.isPresent()
                ? toDeclaration(target.get(), file)
                : ofFileType(file, offset).or(() -> toResource(file, offset));
    }

    private static Optional<Link> ofFileType(OpenFile file, int offset) {
        return file.forTypes().definition(offset).map(found -> {
            Path target = found.file().location();
            return new Link(
                    new Range(found.name().offset(), found.name().end()),
                    Place.of(
                            target,
                            file.sibling(target).source(),
                            found.place().offset(),
                            found.place().length()),
                    found.label());
        });
    }

    private static Optional<Link> toDeclaration(Target target, OpenFile file) {
        Optional<Place> place = target.declaration();
        boolean there = place.filter(found -> found.location().equals(file.location())
                        && Math.abs(found.offset() - target.range().offset()) <= 1)
                .isPresent();
        if (there
                && target.symbol() instanceof FunctionSymbol method
                && !Members.overriddenBy(method).isEmpty()) {
            FunctionSymbol beneath = Members.overriddenBy(method).getFirst().symbol();
            return target.snapshot()
                    .placeOf(beneath)
                    .map(found -> new Link(target.range(), found, "Open " + beneath.qualifiedName()));
        }
        return place.map(found -> new Link(target.range(), found, "Open Declaration"));
    }

    /** The overrides of the method at an offset, or the layers and subclasses of the class there. */
    public static List<Link> toImplementations(OpenFile file, int offset) {
        List<Link> links = new ArrayList<>();
        Target.at(file, offset).ifPresent(target -> {
            Symbol symbol = target.symbol();
            Snapshot snapshot = target.snapshot();
            ClassLayer holder = symbol.layer();
            ClassSymbol top = symbol instanceof ClassSymbol type ? type : holder == null ? null : holder.symbol();
            if (top == null || symbol instanceof VariableSymbol) {
                return;
            }
            List<ClassSymbol> family = snapshot.program().types().classes().stream()
                    .filter(type -> type.descendsFrom(top))
                    .sorted(Comparator.<ClassSymbol, Boolean>comparing(type -> type != top)
                            .thenComparing(ClassSymbol::name))
                    .toList();
            for (ClassSymbol type : family) {
                if (symbol instanceof FunctionSymbol method) {
                    type.methods(method.name()).reversed().stream()
                            .filter(other -> other == method
                                    || Members.overriddenBy(other).stream().anyMatch(base -> base.symbol() == method))
                            .forEach(other -> snapshot.placeOf(other)
                                    .ifPresent(place -> links.add(new Link(
                                            target.range(),
                                            place,
                                            other.qualifiedName() + " in "
                                                    + other.unit().mod()))));
                } else {
                    type.layers()
                            .forEach(layer -> snapshot.placeOf(layer)
                                    .ifPresent(place -> links.add(new Link(
                                            target.range(),
                                            place,
                                            type.name() + " in " + layer.unit().mod()))));
                }
            }
        });
        return links;
    }

    /** The file that a string names, by its GUID or its path, or that an {@code #include} does. */
    public static Optional<Link> toResource(OpenFile file, int offset) {
        String text = file.text();
        int start = Lines.start(text, offset);
        Matcher strings =
                Pattern.compile("\"((?:[^\"\\\\]|\\\\.)*+)\"").matcher(text).region(start, Lines.end(text, offset));
        while (strings.find()) {
            if (strings.start() <= offset && offset < strings.end()) {
                Range range = new Range(strings.start(1), strings.end(1));
                ResourceFile from = file.file();
                boolean included =
                        text.substring(start, strings.start()).strip().equals("#include");
                Optional<ResourceFile> found = included
                        ? Includes.find(file.project(), from, strings.group(1))
                        : ResourceName.parse(strings.group(1))
                                .filter(name -> name.path().contains("."))
                                .flatMap(file.project().resources(from)::find);
                return found.map(
                        resource -> new Link(range, Place.startOf(resource.location()), "Open " + resource.name()));
            }
        }
        return Optional.empty();
    }
}
