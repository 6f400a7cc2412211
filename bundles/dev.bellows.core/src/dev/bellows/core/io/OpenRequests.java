package dev.bellows.core.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How {@code bellows PATH} tells a workbench, running or about to start, what to open: one small file for each request,
 * in a folder of the workspace that the workbench watches.
 */
public record OpenRequests(Path folder) {
    private static final String ENDING = ".open";

    /** A wish to come to the front and, if there is a path, to open it. */
    public record Request(Optional<Path> path) {}

    public static OpenRequests of(Path workspace) {
        return new OpenRequests(workspace.resolve(".metadata/open-requests"));
    }

    /** Leaves a request, and returns the file that exists until the workbench has taken it. */
    public Path post(Request request) throws IOException {
        Files.createDirectories(folder);
        Path file = folder.resolve(ProcessHandle.current().pid() + "-" + System.nanoTime() + ENDING);
        String path =
                request.path().map(whole -> whole.toAbsolutePath().toString()).orElse("");
        SafeSave.write(file, path.getBytes(StandardCharsets.UTF_8));
        return file;
    }

    /** Removes and returns the waiting requests. */
    public List<Request> take() throws IOException {
        Files.createDirectories(folder);
        List<Request> requests = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + ENDING)) {
            for (Path file : files) {
                String path = Files.readString(file);
                Files.delete(file);
                requests.add(new Request(path.isEmpty() ? Optional.empty() : Optional.of(Path.of(path))));
            }
        }
        return requests;
    }
}
