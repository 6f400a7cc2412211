package dev.bellows.ui.shell;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** Finds the icons that a bundle keeps in its {@code icons} folder. */
public final class Icons {
    private Icons() {}

    /** The icon {@code icons/NAME.svg} of the bundle that holds the class. */
    public static ImageDescriptor of(Class<?> neighbour, String name) {
        return ResourceLocator.imageDescriptorFromBundle(neighbour, "icons/" + name + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }
}
