package dev.bellows.audio.engine.remote;

import dev.bellows.audio.engine.playback.OutputTap;
import dev.bellows.core.io.FileFailure;
import dev.bellows.core.plugins.Plugins;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/** One host process, from its start until it has gone: what plays there, and the questions that are open. */
final class HostLink {
    private static final long EXIT_SECONDS = 2;

    private final Line line = new Line();
    private final OutputTap tap;
    private final Duration patience;
    private final Consumer<String> log;
    private final Map<Long, RemotePlayback> playbacks = new ConcurrentHashMap<>();
    private final Map<Long, CompletableFuture<List<String>>> questions = new ConcurrentHashMap<>();
    private final CompletableFuture<Process> process = new CompletableFuture<>();
    private long numbered;
    private volatile boolean hung;
    private volatile boolean closed;

    /** Why it has gone; empty until then. */
    private volatile String fate = "";

    HostLink(OutputTap tap, Duration patience, Consumer<String> log) {
        this.tap = tap;
        this.patience = patience;
        this.log = log;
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
        LastWords words = new LastWords(started);
        String trouble = "";
        try {
            line.run(started.getInputStream(), started.getOutputStream(), Report.class, this::receive);
        } catch (IOException garbled) {
            trouble = "\nreading its reports: " + garbled;
        } finally {
            started.onExit()
                    .completeOnTimeout(started, EXIT_SECONDS, TimeUnit.SECONDS)
                    .join();
            kill();
        }
        int status = started.onExit().join().exitValue();
        String end = "the sound process " + (hung ? "did not respond and was ended" : "ended with status " + status);
        if (!closed) {
            log.accept((end + trouble + "\n" + words.text()).strip());
        }
        return end + "; playing again starts a new one";
    }

    /** By its handle, which leaves its pipes open to be read to the end. */
    private void kill() {
        process.thenAccept(started -> started.toHandle().destroyForcibly());
    }

    /** Ends the process if it still owes an answer or an end when the patience has run out. */
    private void expect(long id) {
        CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS)
                .execute(() -> {
                    if (playbacks.containsKey(id) || questions.containsKey(id)) {
                        hung = true;
                        kill();
                    }
                });
    }

    void cut(long playback) {
        send(new Order.Stop(playback, true));
        expect(playback);
    }

    List<RemotePlayback> playbacks() {
        return List.copyOf(playbacks.values());
    }

    boolean hasGone() {
        return !fate.isEmpty();
    }

    void send(Order order) {
        line.send(order);
    }

    synchronized RemotePlayback play(Cue cue, long scene, RemotePlayback.Listener listener) {
        long id = ++numbered;
        RemotePlayback playback = new RemotePlayback(id, this, listener);
        playbacks.put(id, playback);
        send(new Order.Play(id, cue, scene));
        settleIfGone();
        return playback;
    }

    /** If the process refuses, or goes before it answers, the answer fails with the reason. */
    synchronized CompletableFuture<List<String>> ask(LongFunction<Order> question) {
        CompletableFuture<List<String>> answer = new CompletableFuture<>();
        questions.put(++numbered, answer);
        send(question.apply(numbered));
        expect(numbered);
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
            case Report.Answer answer -> settle(answer.question(), open -> open.complete(answer.lines()));
            case Report.Refusal refusal ->
                settle(refusal.question(), open -> open.completeExceptionally(new IOException(refusal.reason())));
            case Report.PluginFault fault -> Plugins.installed().report(fault.message());
        }
    }

    private void settle(long question, Consumer<CompletableFuture<List<String>>> outcome) {
        Optional.ofNullable(questions.remove(question)).ifPresent(outcome);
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
            List<RemotePlayback> cutOff = playbacks();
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
        closed = true;
        playbacks.clear();
        kill();
    }
}
