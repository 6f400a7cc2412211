package dev.bellows.script.ide;

import dev.bellows.resource.check.FileTypes;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.resource.rules.ResourceChecker;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.model.Workspace;
import dev.bellows.script.index.IndexCache;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A small game, a dependency and a mod on disk. In a text that is given to it, '|' marks the caret and '~|' is a bar. */
public final class Bench {
    /** A file with a place in it. */
    public record Caret(OpenFile file, int offset) {}

    private final Path root;

    public Bench(Path root) {
        this.root = root;
        write("game/scripts/Core/proto/Engine.c", """
                typedef string ResourceName;
                class Attribute { void Attribute(string defvalue = "", string uiwidget = "", string desc = ""); }
                class RplProp { void RplProp(string onRplName = ""); }
                class Obsolete { void Obsolete(string msg = ""); }
                class ScriptComponentClass {}
                class ScriptComponent { event void OnInit(int mode); }
                """);
        write("game/scripts/GameLib/Empty.c", "");
        write("game/scripts/Game/Door.c", """
                enum EState { SHUT, AJAR = 1 << 2, OPEN }

                /*!
                \\brief A way through a wall.
                */
                class Door
                {
                \tstatic const int MOST = 4 * (2 + 1);
                \tstatic const float HALF = 1 / 2;
                \tprotected int m_iUses; //!< how often it has moved
                \tprivate int m_iSecret;

                \t//-----------------------------
                \t//! Swings the door.
                \t//! \\param[in] speed in degrees
                \t//! per second
                \t//! \\return whether it moved
                \tbool Open(float speed, bool quietly = false) { m_iUses++; return true; }
                \tvoid SetState(EState state) {}
                \tEState GetState() { return EState.SHUT; }
                \tint GetUseCount() { return m_iUses; }
                \t[Obsolete("use Open")]
                \tvoid Push() { Open(1); }
                \tstatic Door Find(string name) { return null; }
                }
                """);
        write("deps/locks/addon.gproj", project("Locks", "1111111111111111", ""));
        write(
                "deps/locks/Scripts/Game/Lock.c",
                "modded class Door { override bool Open(float speed, bool quietly = false) { return super.Open(speed); } void Lock() {} }");
        write("mod/addon.gproj", project("Keep", "2222222222222222", "\"1111111111111111\""));
    }

    private static String project(String name, String guid, String needs) {
        return "GameProject {\n ID \"%s\"\n GUID \"%s\"\n Dependencies {\n  \"58D0FB3206B6F859\" %s\n }\n}"
                .formatted(name, guid, needs);
    }

    public Path write(String path, String text) {
        try {
            Files.createDirectories(path(path).getParent());
            return Files.writeString(path(path), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path path(String path) {
        return root.resolve(path);
    }

    public Bench script(String name, String text) {
        write("mod/Scripts/Game/" + name + ".c", text);
        return this;
    }

    public ProjectOptions options() {
        return ProjectOptions.ISOLATED.withGame(path("game")).withDependenciesIn(List.of(path("deps")));
    }

    public ProjectCheck checks(Project project) {
        return new ProjectCheck(
                project, FileTypes.of(new ScriptChecker(new IndexCache(path("cache"))), new ResourceChecker()));
    }

    public OpenFile open(String path) {
        try {
            return new OpenFile(new Workspace(checks(Project.open(path("mod"), options()))), path(path), Map.of());
        } catch (ProjectException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An unsaved text of the script Main.c, which is saved empty. */
    public Caret at(String marked) {
        script("Main", "");
        return at("mod/Scripts/Game/Main.c", marked);
    }

    public Caret at(String path, String marked) {
        String text = marked.replace("~|", "\0");
        return new Caret(open(path).withText(text.replace("|", "").replace('\0', '|')), text.indexOf('|'));
    }

    /** The start of the first occurrence of a text in a saved file. */
    public Caret on(String path, String text) {
        OpenFile file = open(path);
        return new Caret(file, file.text().indexOf(text));
    }

    public static String shown(Place place) {
        return place.location().getFileName() + ":" + place.start();
    }
}
