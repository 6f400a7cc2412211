package dev.bellows.script.runtime.dap;

import dev.bellows.core.io.Progress;
import dev.bellows.resource.project.Project;
import dev.bellows.script.runtime.debug.Debugger;
import dev.bellows.script.runtime.debug.Stop;
import dev.bellows.script.runtime.launch.PlainReport;
import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.runtime.machine.ScriptError;
import java.time.Duration;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;

/** The run that a client launched. It tells the client what it prints, where it stops and how it ends. */
final class DebuggedRun {
    /** The number of whichever script thread runs. At a stop, the others follow it. */
    static final int THREAD = 1;

    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final IDebugProtocolClient client;
    private final Debugger debugger;
    private final LaunchRequest request;
    private final Project project;
    private final Thread runner =
            Thread.ofPlatform().name("Debugged run").daemon().unstarted(this::run);
    private int stops;

    DebuggedRun(IDebugProtocolClient client, Debugger debugger, LaunchRequest request, Project project) {
        this.client = client;
        this.debugger = debugger;
        this.request = request;
        this.project = project;
    }

    Project project() {
        return project;
    }

    /** Does nothing the second time. */
    void start() {
        if (runner.getState() == Thread.State.NEW) {
            runner.start();
        }
    }

    void awaitEnd() throws InterruptedException {
        if (runner.isAlive()) {
            runner.join(PATIENCE);
        }
    }

    private void run() {
        ExitedEventArguments exit = new ExitedEventArguments();
        exit.setExitCode(2);
        try {
            ScriptRun run = new ScriptRun(project, request.runOptions(), Progress.NONE);
            if (request.flag("noDebug")) {
                debugger.own(run);
            } else {
                debugger.attach(run);
            }
            if (request.flag("stopOnEntry")) {
                debugger.pause();
            }
            PlainReport report = new PlainReport(line -> write("stdout", line), line -> write("stderr", line));
            exit.setExitCode(report.perform(run, request.goal()));
        } catch (RuntimeException | VirtualMachineError failure) {
            write("stderr", ScriptError.of(failure).getMessage());
        } finally {
            client.exited(exit);
            client.terminated(new TerminatedEventArguments());
        }
    }

    private void write(String category, String line) {
        OutputEventArguments output = new OutputEventArguments();
        output.setCategory(category);
        output.setOutput(line + "\n");
        client.output(output);
    }

    void announce(Stop stop) {
        boolean entry = stops++ == 0 && request.flag("stopOnEntry");
        StoppedEventArguments event = new StoppedEventArguments();
        event.setThreadId(THREAD);
        event.setAllThreadsStopped(true);
        event.setText(stop.detail().isEmpty() ? null : stop.detail());
        event.setReason(
                switch (stop.reason()) {
                    case BREAKPOINT -> "breakpoint";
                    case STEP -> "step";
                    case PAUSE -> entry ? "entry" : "pause";
                    case ERROR -> "exception";
                });
        client.stopped(event);
    }
}
