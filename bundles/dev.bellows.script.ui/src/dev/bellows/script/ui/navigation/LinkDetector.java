package dev.bellows.script.ui.navigation;

import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.navigation.Link;
import dev.bellows.script.ide.navigation.Links;
import dev.bellows.script.ui.Editors;
import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.mods.ModFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;

/** Ctrl+click and Open Declaration, in scripts and resources. */
@NonNullByDefault({})
public final class LinkDetector extends AbstractHyperlinkDetector {
    private record Hyperlink(ModFile from, Link link) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(link.range().offset(), link.range().length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return link.label();
        }

        @Override
        public void open() {
            Editors.show(from, link.target());
        }
    }

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        if (ModFile.of(viewer.getDocument())
                .filter(from -> OpenFile.isScript(from.location())
                        && OpenFiles.ifReady(from).isEmpty())
                .isPresent()) {
            Editors.complain("The scripts are still being read.");
        }
        return ModFile.of(viewer.getDocument())
                .flatMap(from -> OpenFiles.ifReady(from)
                        .flatMap(file -> Links.at(file, region.getOffset()))
                        .map(link -> new Hyperlink(from, link)))
                .<IHyperlink[]>map(link -> new IHyperlink[] {link})
                .orElse(null);
    }
}
