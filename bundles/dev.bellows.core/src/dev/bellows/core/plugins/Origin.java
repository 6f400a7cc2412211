package dev.bellows.core.plugins;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.diagnostics.Severity;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.jar.Manifest;

/**
 * The bundle that a plug-in comes from.
 *
 * @param id its symbolic name
 */
public record Origin(String id, String version) {
    /** The rule of a finding that says that a plug-in failed. */
    public static final String FAILURE = "plugin-failure";

    /** Without a bundle's manifest, the package of the plug-in's class stands for the bundle. */
    static Origin of(Manifest manifest, String className) {
        String name = manifest.getMainAttributes().getValue("Bundle-SymbolicName");
        String version = manifest.getMainAttributes().getValue("Bundle-Version");
        return new Origin(
                name == null
                        ? className.substring(0, Math.max(0, className.lastIndexOf('.')))
                        : name.split(";")[0].strip(),
                version == null ? "0.0.0" : version);
    }

    /** Whether it is a part of Bellows. */
    public boolean isOurs() {
        return id.startsWith("dev.bellows.");
    }

    /**
     * One line that names the plug-in and what it threw.
     *
     * @param doing what it was asked to do, as in "checking this file"
     */
    public String failed(String doing, Throwable failure) {
        String cause = String.valueOf(failure).lines().findFirst().orElse("");
        StackTraceElement[] trace = failure.getStackTrace();
        String place = Arrays.stream(trace)
                .filter(frame -> frame.getModuleName() == null && frame.getFileName() != null)
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        return "the plug-in " + id + " failed while " + doing + ": " + cause + place;
    }

    /** A failure as a finding. Another's fault must not fail a mod's check, but ours must not pass for a clean one. */
    public Problem problem(String doing, Throwable failure) {
        return new Problem(isOurs() ? Severity.ERROR : Severity.WARNING, FAILURE, failed(doing, failure), 0, 0);
    }

    /** Throws what is no fault of a plug-in and has to end the work: a cancellation or the end of memory. */
    public static void rethrowIfFatal(Throwable failure) {
        if (failure instanceof CancellationException cancellation) {
            throw cancellation;
        }
        if (failure instanceof OutOfMemoryError exhaustion) {
            throw exhaustion;
        }
    }
}
