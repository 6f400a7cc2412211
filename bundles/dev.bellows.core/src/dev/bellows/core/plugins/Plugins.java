package dev.bellows.core.plugins;

import dev.bellows.api.Plugin;
import dev.bellows.core.io.ProductFolder;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.function.Function;

/** A set of plug-ins: ours first, then the others, each group by name. Safe for any thread. */
public final class Plugins {
    /** Found at the first use. Installing and removing take a restart. */
    private static final class Installed {
        static final Plugins ALL = find();
    }

    private final List<Contribution<Plugin>> plugins;
    private final Set<String> faults = new CopyOnWriteArraySet<>();
    private final List<Consumer<String>> listeners = new ArrayList<>();

    public Plugins(List<Contribution<Plugin>> plugins) {
        this.plugins = new ArrayList<>(plugins);
    }

    /** The plug-ins of this program. */
    public static Plugins installed() {
        return Installed.ALL;
    }

    /** The plug-ins that a class loader offers. */
    static Plugins on(ClassLoader loader) {
        Plugins found = new Plugins(List.of());
        found.load(ClassPath.declarations(loader, found::report));
        return found;
    }

    private static Plugins find() {
        Plugins found = new Plugins(List.of());
        ClassLoader loader = Plugins.class.getClassLoader();
        List<Declaration> declarations = new ArrayList<>();
        if (areBundles()) {
            declarations.addAll(OsgiBundles.declarations(found::report));
        } else {
            declarations.addAll(ClassPath.declarations(loader, found::report));
            ProductFolder.find()
                    .filter(InstalledBundles::isProduct)
                    .ifPresent(product ->
                            declarations.addAll(InstalledBundles.declarations(product, loader, found::report)));
        }
        found.load(declarations);
        return found;
    }

    /** Whether this program runs in OSGi. On a flat class path the framework need not be there. */
    static boolean areBundles() {
        return Plugins.class.getClassLoader() != ClassLoader.getSystemClassLoader() && OsgiBundles.areRunning();
    }

    private void load(List<Declaration> declarations) {
        Map<String, Declaration> ordered = new TreeMap<>();
        for (Declaration declaration : declarations) {
            Origin origin = declaration.origin();
            ordered.putIfAbsent(
                    String.join(" ", origin.isOurs() ? "0" : "1", origin.id(), declaration.className()), declaration);
        }
        for (Declaration declaration : ordered.values()) {
            try {
                plugins.add(new Contribution<>(declaration.origin(), declaration.instantiate()));
            } catch (InvocationTargetException | ExceptionInInitializerError wrapped) {
                report(declaration
                        .origin()
                        .failed("starting", Objects.requireNonNullElse(wrapped.getCause(), wrapped)));
            } catch (ReflectiveOperationException | RuntimeException | Error failure) {
                report(declaration.origin().failed("starting", failure));
            }
        }
    }

    public List<Contribution<Plugin>> plugins() {
        return List.copyOf(plugins);
    }

    /** What all plug-ins add through one door, as in {@code all(Plugin::commands)}. One that throws adds nothing. */
    public <T> List<Contribution<T>> all(Function<Plugin, List<? extends T>> door) {
        List<Contribution<T>> all = new ArrayList<>();
        for (Contribution<Plugin> plugin : plugins) {
            try {
                for (T value : List.copyOf(door.apply(plugin.value()))) {
                    all.add(new Contribution<>(plugin.origin(), value));
                }
            } catch (RuntimeException | Error failure) {
                Origin.rethrowIfFatal(failure);
                report(plugin.origin().failed("listing what it adds", failure));
            }
        }
        return all;
    }

    /** Adapts each contribution of a door. One whose adapting throws is reported and left out. */
    public <T, R> List<R> all(Function<Plugin, List<? extends T>> door, Function<Contribution<T>, R> adapter) {
        List<R> adapted = new ArrayList<>();
        for (Contribution<T> contribution : this.<T>all(door)) {
            try {
                adapted.add(adapter.apply(contribution));
            } catch (RuntimeException | Error failure) {
                Origin.rethrowIfFatal(failure);
                report(contribution.origin().failed("describing what it adds", failure));
            }
        }
        return adapted;
    }

    /** Notes a failure that belongs to no file, once. */
    public synchronized void report(String fault) {
        if (faults.add(fault)) {
            listeners.forEach(listener -> listener.accept(fault));
        }
    }

    /** The failures so far that belong to no file. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** Tells a listener of the failures so far, and of each later one on the thread that meets it. */
    public synchronized void onFault(Consumer<String> listener) {
        faults.forEach(listener);
        listeners.add(listener);
    }
}
