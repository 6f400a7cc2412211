package dev.bellows.script.ui;

import dev.bellows.script.ide.model.Glyph;
import dev.bellows.ui.shell.Icons;
import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;

/** The icons of listed things. For the UI thread. */
public final class Glyphs {
    private Glyphs() {}

    public static ImageDescriptor of(Glyph glyph) {
        return Icons.of(
                Glyphs.class,
                switch (glyph) {
                    case HIDDEN_METHOD -> "method-hidden";
                    case HIDDEN_FIELD -> "field-hidden";
                    default -> glyph.name().toLowerCase(Locale.ROOT);
                });
    }

    public static Image image(Glyph glyph) {
        return image(glyph.name(), () -> of(glyph));
    }

    public static Image image(String icon) {
        return image(icon, () -> Icons.of(Glyphs.class, icon));
    }

    private static Image image(String name, Supplier<ImageDescriptor> descriptor) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = Glyphs.class.getName() + name;
        if (images.getDescriptor(key) == null) {
            images.put(key, descriptor.get());
        }
        return images.get(key);
    }

    /** A name, with its detail and its origin more faintly. */
    public static StyledString label(String name, String detail, String origin) {
        return new StyledString(name)
                .append(detail, StyledString.DECORATIONS_STYLER)
                .append(origin.isEmpty() ? "" : " - " + origin, StyledString.QUALIFIER_STYLER);
    }
}
