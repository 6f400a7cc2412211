package dev.bellows.resource.archive;

import dev.bellows.resource.files.ResourceFile;
import java.io.Serializable;
import java.nio.file.Path;

/** Where the bytes of a file lie, so that another process can read them without listing an archive. Never stored. */
public sealed interface FileAddress extends Serializable {
    static FileAddress of(ResourceFile file) {
        return file.content() instanceof PackedFile packed
                ? new Packed(
                        of(packed.archive().file()),
                        packed.path(),
                        packed.position(),
                        packed.storedSize(),
                        packed.size(),
                        packed.packing().name())
                : new OnDisk(file.location().toString());
    }

    ResourceFile file();

    /** A plain file. */
    record OnDisk(String location) implements FileAddress {
        @Override
        public ResourceFile file() {
            return ResourceFile.onDisk(Path.of(location));
        }
    }

    /** An entry of an archive. */
    record Packed(FileAddress archive, String path, long position, long storedSize, long size, String packing)
            implements FileAddress {
        @Override
        public ResourceFile file() {
            ArchiveFile holder = new ArchiveFile(archive.file());
            return new ResourceFile(
                    path, new PackedFile(holder, path, position, storedSize, size, Packing.valueOf(packing)));
        }
    }
}
