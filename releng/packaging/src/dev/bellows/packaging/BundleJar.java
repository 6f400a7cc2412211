package dev.bellows.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;

/** A bundle of the product, with what its manifest says that it needs and offers. */
record BundleJar(Path file, Attributes headers) {
    static BundleJar read(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return new BundleJar(file, jar.getManifest().getMainAttributes());
        }
    }

    String name() {
        return names("Bundle-SymbolicName").getFirst();
    }

    boolean isPlugin() throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return jar.getEntry("META-INF/services/dev.bellows.api.Plugin") != null;
        }
    }

    /** The first name in each clause of a header, leaving out optional clauses. */
    List<String> names(String header) {
        String value = headers.getValue(header);
        if (value == null) {
            return List.of();
        }
        // Quoted values may hold commas, and only the word "optional" matters in them.
        String unquoted = value.replace("\"optional\"", "optional").replaceAll("\"[^\"]*\"", "");
        return Arrays.stream(unquoted.split(","))
                .filter(clause -> !clause.replace(" ", "").contains("resolution:=optional"))
                .map(clause -> clause.split(";")[0].strip())
                .toList();
    }

    /**
     * Copies the jar without its signature and with more headers. Checking signatures slows every start, and Java's
     * class archive leaves signed classes out.
     */
    void copyUnsigned(Path copy, Attributes moreHeaders) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putAll(headers);
        manifest.getMainAttributes().putAll(moreHeaders);
        try (JarFile jar = new JarFile(file.toFile(), false);
                JarOutputStream out = new JarOutputStream(Files.newOutputStream(copy), manifest)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!entry.getName().matches("META-INF/(MANIFEST\\.MF|[^/]*\\.(SF|RSA|DSA|EC))")) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    jar.getInputStream(entry).transferTo(out);
                }
            }
        }
    }
}
