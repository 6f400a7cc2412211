package dev.bellows.script.ide.lsp;

import dev.bellows.core.io.FileFailure;
import dev.bellows.core.io.SafeSave;
import dev.bellows.core.io.UserFolders;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.resource.project.Project;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Goes between locations and URIs. An editor cannot open a packed file, so it is given a read-only copy. */
final class Addresses {
    private final Map<Path, Path> originals = new ConcurrentHashMap<>();
    private final Map<Path, String> uris = new ConcurrentHashMap<>();

    /** Empty for what is no file, such as an unnamed buffer. */
    Optional<Path> pathOf(String uri) {
        try {
            URI parsed = new URI(uri.replace(" ", "%20"));
            if (!"file".equalsIgnoreCase(parsed.getScheme())) {
                return Optional.empty();
            }
            Path path =
                    Path.of(URI.create(parsed.toASCIIString())).toAbsolutePath().normalize();
            return Optional.of(originals.getOrDefault(path, path));
        } catch (URISyntaxException | IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    /** The client's own spelling of a URI is the one that it recognises. */
    void remember(Path location, String uri) {
        uris.put(location, uri);
    }

    String uriOf(Path location, Project project) {
        return uris.computeIfAbsent(location, _ -> {
            ResourceFile file = project.file(location);
            return (file.isPacked() ? copyOf(file) : location).toUri().toASCIIString();
        });
    }

    private Path copyOf(ResourceFile file) {
        UUID version =
                UUID.nameUUIDFromBytes((file.location() + " " + file.modified()).getBytes(StandardCharsets.UTF_8));
        // An entry's name is never trusted as a path.
        Path copy = UserFolders.cache()
                .resolve("sources", version.toString(), file.name().replaceAll("^\\.|[^\\w.-]", "_"))
                .toAbsolutePath();
        try {
            if (!Files.exists(copy)) {
                Files.createDirectories(copy.getParent());
                SafeSave.write(copy, file.bytes());
                copy.toFile().setReadOnly();
            }
        } catch (IOException failure) {
            throw Session.refusal("cannot unpack " + file.location() + ": " + FileFailure.describe(failure));
        }
        originals.put(copy, file.location());
        return copy;
    }
}
