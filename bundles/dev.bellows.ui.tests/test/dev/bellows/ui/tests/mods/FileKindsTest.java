package dev.bellows.ui.tests.mods;

import static dev.bellows.ui.tests.Workbench.waitFor;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.bellows.ui.tests.Hand;
import dev.bellows.ui.tests.Screen;
import dev.bellows.ui.tests.Workbench;
import dev.bellows.ui.text.Ink;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.DeleteResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** How the workbench treats the files of a mod that are neither scripts nor diagrams. */
class FileKindsTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    @Test
    void onlyTextOpensInATextEditor() throws Exception {
        Path folder = workbench.copyOfExample();
        Files.write(folder.resolve("wall.edds"), new byte[] {'D', 'D', 'S', ' ', 124, 0, 0, 0, 7, 16, 0, 0});
        Files.write(folder.resolve("wall.et"), new byte[] {'E', 'B', 'I', 'N', 1, 0, 0, 0});
        Files.writeString(folder.resolve("pack.bat"), "echo packed", StandardCharsets.UTF_16);
        IProject mod = workbench.openFolder(folder);

        for (String name : List.of("wall.edds", "wall.et")) {
            assertEquals(
                    "dev.bellows.ui.binary", workbench.open(mod, name).getSite().getId());
        }
        assertInstanceOf(ITextEditor.class, workbench.open(mod, "pack.bat"));
    }

    @Test
    void aConfigCompletesItsOwnWords() throws Exception {
        Path folder = Files.createDirectories(workbench.scratch().resolve("lamp"));
        Files.writeString(folder.resolve("config.cpp"), "class Lantern; class Lamppost; class Torch : La");
        ITextEditor editor = (ITextEditor) workbench.open(workbench.openFolder(folder), "config.cpp");
        ITextViewer viewer = editor.getAdapter(ITextViewer.class);
        Hand.press(viewer.getTextWidget(), 0, SWT.SHIFT);

        editor.selectAndReveal(viewer.getDocument().getLength(), 0);
        Workbench.execute("org.eclipse.ui.edit.text.contentAssist.proposals");
        Screen.takeProposal("Lantern");

        assertEquals(
                "class Lantern; class Lamppost; class Torch : Lantern",
                viewer.getDocument().get());
    }

    @Test
    void aConfigHasColoursAndAnOutline() throws Exception {
        Path folder = Files.createDirectories(workbench.scratch().resolve("lamp"));
        Files.writeString(folder.resolve("config.cpp"), """
                class CfgPatches // of the mod {
                {
                    class Lamp { units[] = {"a}"}; };
                };
                class Light;
                class Torch : Light { range = 2.5; };
                """);
        StyledText text = workbench
                .open(workbench.openFolder(folder), "config.cpp")
                .getAdapter(ITextViewer.class)
                .getTextWidget();

        Screen.awaitRow("Torch : Light");
        Screen.awaitRow("CfgPatches");
        awaitInk(text, "class", Ink.KEYWORD);
        awaitInk(text, "of the mod", Ink.COMMENT);
        awaitInk(text, "units", Ink.FIELD);
        awaitInk(text, "a}", Ink.STRING);
        awaitInk(text, "2.5", Ink.NUMBER);
    }

    @Test
    void aRenamedAndMovedSampleKeepsItsMeta() throws Exception {
        IProject mod = workbench.openExample();
        IFile sample = mod.getFile("Sounds/Samples/Outpost_Bell_01.wav");
        String meta = mod.getFile("Sounds/Samples/Outpost_Bell_01.wav.meta").readString();

        RenameResourceDescriptor rename = new RenameResourceDescriptor();
        rename.setResourcePath(sample.getFullPath());
        rename.setNewName("Gong.wav");
        perform(rename);
        MoveResourcesDescriptor move = new MoveResourcesDescriptor();
        move.setResourcesToMove(new IResource[] {mod.getFile("Sounds/Samples/Gong.wav")});
        move.setDestination(mod.getFolder("Sounds"));
        perform(move);

        assertEquals(meta, mod.getFile("Sounds/Gong.wav.meta").readString());
        Workbench.settle();
        assertEquals(List.of(), Workbench.markers(mod, IMarker.SEVERITY_ERROR));
    }

    @Test
    void aDeletedSampleTakesItsMetaAndUndoBringsBothBack() throws Exception {
        Path folder = workbench.copyOfExample();
        // More than the platform's local history would keep by itself.
        byte[] recording = new byte[3 << 20];
        new Random(1).nextBytes(recording);
        Files.write(folder.resolve("Sounds/Samples/Outpost_Bell_01.wav"), recording);
        IProject mod = workbench.openFolder(folder);
        IFile sample = mod.getFile("Sounds/Samples/Outpost_Bell_01.wav");
        IFile meta = mod.getFile("Sounds/Samples/Outpost_Bell_01.wav.meta");
        String guid = meta.readString();
        DeleteResourcesDescriptor delete = new DeleteResourcesDescriptor();
        delete.setResources(new IResource[] {sample});

        perform(delete);
        assertFalse(Files.exists(meta.getLocation().toPath()));
        RefactoringCore.getUndoManager().performUndo(null, new NullProgressMonitor());

        assertArrayEquals(recording, sample.readAllBytes());
        assertEquals(guid, meta.readString());
    }

    @Test
    void theSoundViewerFollowsItsFile() throws Exception {
        IProject mod = workbench.openExample();
        IFile sample = mod.getFile("Sounds/Samples/Outpost_Bell_01.wav");
        IEditorPart viewer = workbench.open(mod, "Sounds/Samples/Outpost_Bell_01.wav");
        awaitLabel(" s, mono, ");

        Files.writeString(sample.getLocation().toPath(), "no sound");
        mod.refreshLocal(IResource.DEPTH_INFINITE, null);
        awaitLabel("Cannot play it");
        sample.move(IPath.fromOSString("Gong.wav"), true, null);
        waitFor("the new name", () -> viewer.getTitle().equals("Gong.wav"));
        mod.getFile("Sounds/Samples/Gong.wav").delete(true, null);
        waitFor("the viewer to close", () -> Workbench.page().findEditor(viewer.getEditorInput()) == null);
    }

    private static void awaitLabel(String part) throws Exception {
        waitFor(
                part,
                () -> Screen.visible(Label.class).stream()
                        .anyMatch(label -> label.getText().contains(part)));
    }

    private static void perform(RefactoringDescriptor step) throws CoreException {
        new PerformRefactoringOperation(
                        step.createRefactoring(new RefactoringStatus()), CheckConditionsOperation.ALL_CONDITIONS)
                .run(new NullProgressMonitor());
    }

    private static void awaitInk(StyledText text, String word, Ink ink) throws Exception {
        waitFor(word + " as " + ink, () -> {
            StyleRange style = text.getStyleRangeAtOffset(text.getText().indexOf(word));
            return style != null && ink.colour().equals(style.foreground);
        });
    }
}
