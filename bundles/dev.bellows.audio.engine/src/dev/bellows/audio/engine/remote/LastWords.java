package dev.bellows.audio.engine.remote;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** Passes on what a process prints as errors, and keeps the end of it. */
final class LastWords {
    private static final int LINES = 60;

    private final Deque<String> lines = new ArrayDeque<>();
    private final Thread reader;

    LastWords(Process process) {
        reader = Thread.ofPlatform().name("Bellows sound messages").daemon().start(() -> read(process));
    }

    private void read(Process process) {
        try (BufferedReader errors = process.errorReader()) {
            for (String line = errors.readLine(); line != null; line = errors.readLine()) {
                System.err.println(line);
                keep(line);
            }
        } catch (IOException closed) {
            keep("(no more could be read)");
        }
    }

    private synchronized void keep(String line) {
        lines.addLast(line);
        if (lines.size() > LINES) {
            lines.removeFirst();
        }
    }

    /** For a process that has ended. */
    String text() {
        try {
            reader.join(Duration.ofSeconds(1));
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
        synchronized (this) {
            return String.join("\n", lines);
        }
    }
}
