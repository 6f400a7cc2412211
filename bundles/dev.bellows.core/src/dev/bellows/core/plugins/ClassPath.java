package dev.bellows.core.plugins;

import dev.bellows.core.io.FileFailure;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Finds the plug-ins on a flat class path. */
final class ClassPath {
    private ClassPath() {}

    static List<Declaration> declarations(ClassLoader loader, Consumer<String> faults) {
        List<Declaration> found = new ArrayList<>();
        try {
            for (URL file : Collections.list(loader.getResources(Declaration.FILE))) {
                found.addAll(declaredIn(file, loader));
            }
        } catch (IOException failure) {
            faults.accept("the plug-ins cannot be listed: " + FileFailure.describe(failure));
        }
        return found;
    }

    static List<Declaration> declaredIn(URL services, ClassLoader loader) throws IOException {
        List<Declaration> found = new ArrayList<>();
        Manifest manifest = manifestBeside(services);
        for (String name : Declaration.classNames(services.openStream())) {
            found.add(new Declaration(Origin.of(manifest, name), name, loader::loadClass));
        }
        return found;
    }

    private static Manifest manifestBeside(URL services) {
        String location = services.toString().replace(Declaration.FILE, JarFile.MANIFEST_NAME);
        try (InputStream in = URI.create(location).toURL().openStream()) {
            return new Manifest(in);
        } catch (IOException | IllegalArgumentException justClasses) {
            return new Manifest();
        }
    }
}
