package dev.bellows.audio.engine.remote;

import dev.bellows.audio.engine.playback.OutputTap;
import dev.bellows.core.io.FileFailure;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;

/** One host process, from its start until it has gone: what plays there, and the questions that are open. */
final class HostLink {
    private static final long EXIT_SECONDS = 2;

    private final Line line = new Line();
    private final OutputTap tap;
    private final Map<Long, RemotePlayback> playbacks = new ConcurrentHashMap<>();
    private final Map<Long, CompletableFuture<List<String>>> questions = new ConcurrentHashMap<>();
    private final CompletableFuture<Process> process = new CompletableFuture<>();
    private long numbered;

    /** Why it has gone; empty until then. */
    private volatile String fate = "";

    HostLink(OutputTap tap) {
        this.tap = tap;
    }

    void start(RemotePlayer.Launcher launcher) {
        Thread.ofPlatform().name("Bellows sound process").daemon().start(() -> {
            String reason = "the sound process could not be used";
            try {
                reason = follow(launcher.start());
            } catch (IOException failure) {
                reason = "the sound process could not be started: " + FileFailure.describe(failure);
            } finally {
                bury(reason);
            }
        });
    }

    /** Returns when the process has gone, with a message that says so. */
    private String follow(Process started) {
        process.complete(started);
        String trouble = "";
        try {
            line.run(started.getInputStream(), started.getOutputStream(), Report.class, this::receive);
        } catch (IOException garbled) {
            trouble = " (" + FileFailure.describe(garbled) + ")";
        } finally {
            started.onExit()
                    .completeOnTimeout(started, EXIT_SECONDS, TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly();
        }
        return "the sound process ended with status " + started.onExit().join().exitValue() + trouble
                + "; playing again starts a new one";
    }

    boolean hasGone() {
        return !fate.isEmpty();
    }

    void send(Order order) {
        line.send(order);
    }

    synchronized RemotePlayback play(Cue cue, long scene, RemotePlayback.Listener listener) {
        long id = ++numbered;
        RemotePlayback playback = new RemotePlayback(id, line, listener);
        playbacks.put(id, playback);
        send(new Order.Play(id, cue, scene));
        settleIfGone();
        return playback;
    }

    /** If the process goes before it answers, the answer fails with an {@link IOException}. */
    synchronized CompletableFuture<List<String>> ask(LongFunction<Order> question) {
        CompletableFuture<List<String>> answer = new CompletableFuture<>();
        questions.put(++numbered, answer);
        send(question.apply(numbered));
        settleIfGone();
        return answer;
    }

    private void receive(Report report) {
        switch (report) {
            case Report.Output output -> tap.write(output.audio(), output.audio()[0].length);
            case Report.Progress progress -> find(progress.playback()).ifPresent(playback -> playback.note(progress));
            case Report.Warning warning ->
                find(warning.playback())
                        .ifPresent(playback -> playback.listener().warn(warning.message()));
            case Report.NoDevice refusal ->
                find(refusal.playback())
                        .ifPresent(playback -> playback.listener().noDevice(refusal.reason()));
            case Report.End end ->
                Optional.ofNullable(playbacks.remove(end.playback())).ifPresent(RemotePlayback::finish);
            case Report.Answer answer ->
                Optional.ofNullable(questions.remove(answer.question()))
                        .ifPresent(open -> open.complete(answer.lines()));
        }
    }

    private Optional<RemotePlayback> find(long playback) {
        return Optional.ofNullable(playbacks.get(playback));
    }

    private synchronized void bury(String reason) {
        fate = reason;
        settleIfGone();
    }

    private void settleIfGone() {
        if (hasGone()) {
            List<RemotePlayback> cutOff = List.copyOf(playbacks.values());
            playbacks.clear();
            for (RemotePlayback playback : cutOff) {
                playback.listener().warn(fate);
                playback.finish();
            }
            questions.values().forEach(open -> open.completeExceptionally(new IOException(fate)));
            questions.clear();
        }
    }

    /** Ends the process, also one that hangs. Nobody hears of it. */
    synchronized void close() {
        playbacks.clear();
        process.thenAccept(Process::destroyForcibly);
    }
}
