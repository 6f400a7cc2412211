package dev.bellows.json.ui.editor;

import dev.bellows.core.text.TextEncoding;
import dev.bellows.json.hydrate.Hydration;
import dev.bellows.json.syntax.JsonDocument;
import dev.bellows.json.syntax.JsonScalar;
import dev.bellows.json.syntax.JsonValue;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.script.symbols.VariableSymbol;
import dev.bellows.ui.mods.ModFile;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;

/** Ctrl+click and Open Declaration on a key of a bound file lead to its field. */
@NonNullByDefault({})
public final class FieldLinks extends AbstractHyperlinkDetector {
    private record FieldLink(JsonFile file, JsonValue key, VariableSymbol field) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(key.offset(), key.length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open " + field.qualifiedName();
        }

        @Override
        public void open() {
            file.show(field);
        }
    }

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return ModFile.of(viewer.getDocument())
                .filter(from -> ResourceFile.onDisk(from.location()).extension().equals("json"))
                .flatMap(JsonFile::ifReady)
                .flatMap(file -> linkAt(file, viewer.getDocument().get(), region.getOffset()))
                .<IHyperlink[]>map(link -> new IHyperlink[] {link})
                .orElse(null);
    }

    private static Optional<FieldLink> linkAt(JsonFile file, String text, int offset) {
        return file.target().stream()
                .flatMap(
                        target -> Hydration.of(JsonDocument.parse(text), TextEncoding.UTF_8, target).entries().stream())
                .filter(entry ->
                        entry.place() instanceof JsonScalar place && place.offset() <= offset && offset < place.end())
                .flatMap(entry -> entry.field().map(field -> new FieldLink(file, entry.place(), field)).stream())
                .findFirst();
    }
}
