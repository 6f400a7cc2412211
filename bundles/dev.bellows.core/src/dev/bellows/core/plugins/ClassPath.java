package dev.bellows.core.plugins;

import dev.bellows.core.io.FileFailure;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Finds the plug-ins on a flat class path. */
final class ClassPath {
    private ClassPath() {}

    static List<Declaration> declarations(ClassLoader loader, Consumer<String> faults) {
        List<Declaration> found = new ArrayList<>();
        try {
            for (URL file : Collections.list(loader.getResources(Declaration.FILE))) {
                for (String name : Declaration.classNames(file.openStream())) {
                    found.add(new Declaration(originOf(file, name), name, loader::loadClass));
                }
            }
        } catch (IOException failure) {
            faults.accept("the plug-ins cannot be listed: " + FileFailure.describe(failure));
        }
        return found;
    }

    /** A folder of classes may have no manifest; then the package stands for the bundle. */
    private static Origin originOf(URL services, String className) {
        Origin unnamed = new Origin(className.substring(0, Math.max(0, className.lastIndexOf('.'))), "0.0.0");
        String manifest = services.toString().replace(Declaration.FILE, JarFile.MANIFEST_NAME);
        try (InputStream in = URI.create(manifest).toURL().openStream()) {
            Attributes headers = new Manifest(in).getMainAttributes();
            String name = headers.getValue("Bundle-SymbolicName");
            String version = Objects.requireNonNullElse(headers.getValue("Bundle-Version"), unnamed.version());
            return name == null ? unnamed : new Origin(name.split(";")[0].strip(), version);
        } catch (IOException | IllegalArgumentException noManifest) {
            return unnamed;
        }
    }
}
