package dev.bellows.script.ide.model;

import dev.bellows.core.text.SourceText;
import dev.bellows.resource.project.Project;
import dev.bellows.script.check.CompiledScripts.Member;
import dev.bellows.script.index.Header;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.Program;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Unit;
import dev.bellows.script.typing.TypedScript;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One compilation with the open texts in the places of their files. It never changes, and threads may share it. */
public final class Snapshot {
    private final Listing listing;
    private final Listing.Variant variant;
    private final Map<Path, Reading> readings;
    private final Map<Path, OpenScript> typed = new ConcurrentHashMap<>();

    Snapshot(Listing listing, Listing.Variant variant, Map<Path, Reading> readings) {
        this.listing = listing;
        this.variant = variant;
        this.readings = readings;
    }

    public Project project() {
        return listing.project();
    }

    public Program program() {
        return variant.program();
    }

    /** Whether a file is in one of the script modules. */
    public boolean holds(Path location) {
        return listing.holds(location);
    }

    Map<Path, Reading> readings() {
        return readings;
    }

    /** The files of the modules, and an open one that is in none. */
    List<Member> members() {
        List<Member> members = new ArrayList<>(listing.members());
        readings.keySet().stream()
                .filter(open -> !holds(open))
                .map(listing::member)
                .forEach(members::add);
        return members;
    }

    /** The text of a script. One that cannot be read is empty; its check says why. */
    public SourceText source(Path location) {
        Reading open = readings.get(location);
        return open != null
                ? open.source()
                : OpenFile.saved(listing.member(location).file());
    }

    public OpenScript script(Path location) {
        Reading open = readings.get(location);
        return open != null
                ? typed.computeIfAbsent(location, _ -> type(location, open))
                : script(
                        location,
                        source(location).text(),
                        listing.member(location).flags());
    }

    /** A script as it would be with another text or other flags. */
    OpenScript script(Path location, String text, Set<String> flags) {
        Map<Path, Reading> all = new HashMap<>(readings);
        Reading reading = new Reading(listing.parser(), text, flags);
        all.put(location, reading);
        Listing.Variant fitting = reading.fits(unitAt(location)) && (holds(location) || readings.containsKey(location))
                ? variant
                : listing.variant(all, false);
        return new Snapshot(listing, fitting, all).type(location, reading);
    }

    private OpenScript type(Path location, Reading reading) {
        TypedScript script = TypedScript.of(
                program(),
                unitAt(location),
                reading.scanned().parsed(),
                reading.source().text());
        return new OpenScript(this, location, reading, script);
    }

    private Unit unitAt(Path location) {
        return variant.replaced()
                .getOrDefault(location, listing.member(location).unit());
    }

    /** The file of a unit; the declarations that are built in have none. */
    public Optional<Path> locationOf(Unit unit) {
        return listing.locationOf(unit)
                .or(() -> variant.replaced().entrySet().stream()
                        .filter(replaced -> replaced.getValue() == unit)
                        .map(Map.Entry::getKey)
                        .findFirst());
    }

    public Optional<Place> placeOf(Symbol symbol) {
        return placeOf(symbol.header(), symbol.unit());
    }

    public Optional<Place> placeOf(ClassLayer layer) {
        return placeOf(layer.info().header(), layer.unit());
    }

    /** The name in a declaration. */
    public Optional<Place> placeOf(Header header, Unit unit) {
        return locationOf(unit).map(location -> {
            Reading open = readings.get(location);
            int offset = (open == null ? header : open.counterpart(header, unit)).offset();
            return Place.of(location, source(location), offset, header.name().length());
        });
    }
}
