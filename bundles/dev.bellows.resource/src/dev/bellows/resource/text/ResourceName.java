package dev.bellows.resource.text;

import java.util.Optional;

/**
 * A reference to a resource, written {@code {GUID}path}. The GUID is the identity; the path says where the resource lay
 * when the reference was saved. Old files give only a path.
 *
 * @param path as written, relative to the root of an addon; may be empty
 */
public record ResourceName(Optional<Guid> guid, String path) {
    public static ResourceName of(Guid guid, String path) {
        return new ResourceName(Optional.of(guid), path);
    }

    /** Reads any text but a blank one. A GUID of all zeros counts as none. */
    public static Optional<ResourceName> parse(String text) {
        Optional<Guid> guid = Guid.bracedAt(text, 0);
        String path = guid.isPresent() ? text.substring(Guid.DIGITS + 2) : text;
        guid = guid.filter(found -> found.bits() != 0);
        return guid.isEmpty() && path.isBlank() ? Optional.empty() : Optional.of(new ResourceName(guid, path));
    }

    /** The last segment of the path. */
    public String fileName() {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    @Override
    public String toString() {
        return guid.map(known -> "{" + known + "}").orElse("") + path;
    }
}
