package dev.bellows.script.ide.lsp;

import dev.bellows.core.io.Progress;
import dev.bellows.resource.check.ProjectCheck;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectException;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.ide.change.RefusedException;
import dev.bellows.script.ide.model.OpenFile;
import dev.bellows.script.ide.model.Place;
import dev.bellows.script.ide.model.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** What the server knows: the client's folders and open texts, and their projects. Safe for any thread. */
final class Session {
    /** The work for a request. It sees the texts as they were when the request came. */
    interface Answer<T> {
        @Nullable
        T of(OpenFile file, Progress progress) throws RefusedException;
    }

    /** The open texts with the versions that the client gave them. */
    record Texts(Map<Path, String> byLocation, Map<Path, Integer> versions) {}

    private final ProjectOptions options;
    private final Function<Project, ProjectCheck> checks;
    private final Client client = new Client();
    private final Addresses addresses = new Addresses();
    private final List<Path> folders = new CopyOnWriteArrayList<>();
    private final Map<Path, Workspace> workspaces = new ConcurrentHashMap<>();
    private final Map<Path, Workspace> homes = new ConcurrentHashMap<>();
    private final ExecutorService workers = Executors.newFixedThreadPool(
            4, Thread.ofPlatform().daemon().name("Request").factory());
    private volatile Texts texts = new Texts(Map.of(), Map.of());

    Session(ProjectOptions options, Function<Project, ProjectCheck> checks) {
        this.options = options;
        this.checks = checks;
    }

    static ResponseErrorException refusal(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }

    Client client() {
        return client;
    }

    Addresses addresses() {
        return addresses;
    }

    Texts texts() {
        return texts;
    }

    List<Path> folders() {
        return folders;
    }

    Collection<Workspace> workspaces() {
        return workspaces.values();
    }

    void addFolder(String uri) {
        addresses.pathOf(uri).filter(Files::isDirectory).ifPresent(folders::add);
    }

    /** Forgets a folder, and returns its project if it had been read. */
    synchronized Optional<Workspace> removeFolder(Path folder) {
        folders.remove(folder);
        homes.clear();
        return Optional.ofNullable(workspaces.remove(folder));
    }

    /** For the thread that reads the client's messages. With no text, the file is closed. */
    void put(Path location, @Nullable String text, int version) {
        Map<Path, String> byLocation = new HashMap<>(texts.byLocation());
        Map<Path, Integer> versions = new HashMap<>(texts.versions());
        if (text == null) {
            byLocation.remove(location);
            versions.remove(location);
        } else {
            byLocation.put(location, text);
            versions.put(location, version);
        }
        texts = new Texts(byLocation, versions);
    }

    /** The project of the client's folder that holds a file, or one that has the file in a library, or else that of its mod. */
    Workspace workspaceOf(Path location) throws ProjectException {
        Workspace known = homes.get(location);
        if (known == null) {
            known = find(location);
            homes.put(location, known);
        }
        return known;
    }

    private synchronized Workspace find(Path location) throws ProjectException {
        Optional<Path> folder =
                folders.stream().filter(location::startsWith).max(Comparator.comparingInt(Path::getNameCount));
        if (folder.isPresent()) {
            Workspace ofFolder = open(folder.get());
            if (location.equals(folder.get())
                    || ofFolder.project().modOf(location).isPresent()) {
                return ofFolder;
            }
        }
        for (Workspace other : workspaces.values()) {
            if (other.project().modOf(location).filter(mod -> !mod.isLoose()).isPresent()) {
                return other;
            }
        }
        Path existing = location;
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        Path root = Project.rootFor(existing);
        // A loose file's folder may be a home folder, with all sorts of things below it.
        boolean loose =
                root.equals(location.getParent()) && Files.isRegularFile(location) && OpenFile.isScript(location);
        return open(loose ? location : root);
    }

    private Workspace open(Path root) throws ProjectException {
        Workspace known = workspaces.get(root);
        if (known == null) {
            known = new Workspace(checks.apply(Project.open(root, options)));
            workspaces.put(root, known);
        }
        return known;
    }

    /** Answers on another thread; with null for a document that is no file. */
    <T> CompletableFuture<T> answer(String uri, Answer<T> answer) {
        Map<Path, String> open = texts.byLocation();
        return compute(progress -> {
            Optional<Path> location = addresses.pathOf(uri);
            try {
                return location.isEmpty()
                        ? null
                        : answer.of(new OpenFile(workspaceOf(location.get()), location.get(), open), progress);
            } catch (ProjectException | RefusedException refused) {
                throw refusal(refused.getMessage());
            }
        });
    }

    @NonNullByDefault({})
    <T> CompletableFuture<T> compute(Function<Progress, T> work) {
        return CompletableFutures.computeAsync(workers, cancellation -> {
            cancellation.checkCanceled();
            return work.apply(new Progress() {
                @Override
                public boolean isCancelled() {
                    return cancellation.isCanceled();
                }
            });
        });
    }

    Location locate(Place place, Project project) {
        return new Location(addresses.uriOf(place.location(), project), Positions.of(place));
    }

    void stop() {
        workers.shutdown();
    }
}
