package dev.bellows.script.ide.model;

import dev.bellows.api.text.Fix;
import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.io.Progress;
import dev.bellows.core.io.UnreadableFileException;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.check.ProjectSource;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Mod;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.TextResources;
import dev.bellows.script.ide.text.Code;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The file that a question is about.
 *
 * @param texts what editors hold, by location; it takes the place of what is saved
 */
public record OpenFile(Workspace workspace, Path location, Map<Path, String> texts) {
    public static boolean isScript(Path location) {
        return location.toString().toLowerCase(Locale.ROOT).endsWith(".c");
    }

    static SourceText saved(ResourceFile file) {
        try {
            return file.text();
        } catch (UnreadableFileException reportedByTheCheck) {
            return SourceText.of("");
        }
    }

    public boolean isScript() {
        return isScript(location);
    }

    /** Whether it is a script or a text resource, whose names are those of the scripts. */
    public boolean usesScripts() {
        return isScript() || TextResources.mayInherit(file());
    }

    /** Whether a question about it has to wait for the scripts, as it also does for a JSON file that is bound to a class. */
    public boolean needsScripts() {
        return usesScripts()
                || project()
                        .settingsFor(location)
                        .flatMap(settings -> settings.jsonClassOf(location))
                        .filter(type -> !type.isBlank())
                        .isPresent();
    }

    /** Whether a question about it is answered at once. */
    public boolean isReady() {
        return workspace.isReady() || !needsScripts();
    }

    /** The file as its file types see it. */
    public ProjectSource forTypes() {
        return workspace.check().types().source(project(), file(), source());
    }

    /** The findings of its file types that have fixes, apart from those of {@link #script}. */
    public Map<Problem, List<Fix>> fixesOfTypes() {
        return workspace.check().fixes(location, source(), workspace.scripts());
    }

    public Project project() {
        return workspace.project();
    }

    public ResourceFile file() {
        return project().file(location);
    }

    public SourceText source() {
        String open = texts.get(location);
        return open != null ? SourceText.of(open) : saved(file());
    }

    public String text() {
        return source().text();
    }

    /** Whether it is a file on disk of a mod that the user works on. */
    public boolean isEditable() {
        return !file().isPacked()
                && project().modOf(location).map(this::isWorkedOn).orElse(true);
    }

    private boolean isWorkedOn(Mod mod) {
        return !mod.isGame() && project().checkedMods().contains(mod);
    }

    public OpenFile sibling(Path other) {
        return new OpenFile(workspace, other, texts);
    }

    public OpenFile withText(String text) {
        Map<Path, String> edited = new HashMap<>(texts);
        edited.put(location, text);
        return new OpenFile(workspace, location, edited);
    }

    public Snapshot snapshot() {
        return workspace.snapshot(location, texts);
    }

    public OpenScript script() {
        return snapshot().script(location);
    }

    /** The script, read with other flags if an offset lies in a branch that is switched off. */
    public OpenScript scriptAt(int offset) {
        OpenScript script = script();
        return script.isActive(offset)
                ? script
                : script.with(new Code(script.text()).flagsReaching(offset, script.flags()));
    }

    /** The uses and declarations of the symbols of a name in all scripts, by file and place. */
    public List<Use> uses(String name, Predicate<SymbolKey> wanted, Progress progress) {
        List<Snapshot> snapshots = new ArrayList<>(workspace.snapshots(texts, progress));
        Snapshot own = snapshot();
        if (isScript() && !own.holds(location)) {
            snapshots.set(0, own);
        }
        return workspace.uses().find(snapshots, name, wanted, progress);
    }
}
