package dev.bellows.resource.files;

import java.nio.file.Path;
import java.util.List;

/** Something that can say what one folder holds. It is asked only when somebody looks into the folder. */
@FunctionalInterface
public interface FolderSource {
    /** Receives the children of a folder. */
    interface Children {
        void file(String name, FileContent content);

        void folder(String name, FolderSource source);

        /** The folder on disk could not be listed. */
        void failed(Path folder, String cause);
    }

    void list(Children children);

    /** A folder on disk, without hidden folders such as {@code .git}. Links are followed unless they lead in a circle. */
    static FolderSource onDisk(Path folder) {
        return new DiskFolder(folder.toAbsolutePath().normalize());
    }

    /** All that the sources hold. Where two have a file of the same path, the later wins. */
    static FolderSource merged(List<? extends FolderSource> sources) {
        return children -> sources.forEach(source -> source.list(children));
    }

    /** This source moved down into the folders of a path. */
    default FolderSource mountedAt(String path) {
        FolderSource mounted = this;
        for (String segment : ResourcePaths.segments(path).reversed()) {
            FolderSource inner = mounted;
            mounted = children -> children.folder(segment, inner);
        }
        return mounted;
    }
}
