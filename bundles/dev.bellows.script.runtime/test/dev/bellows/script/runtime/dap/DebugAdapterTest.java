package dev.bellows.script.runtime.dap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.runtime.Bench;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives the adapter as an editor would. */
@NonNullByDefault({})
@Timeout(60)
class DebugAdapterTest {
    private static final String SCRIPT = """
            enum Mood { CALM, ALERT }
            class Guard { ref array<int> rounds = {4, 5}; Guard buddy; Mood mood = Mood.ALERT; }
            int g_iShifts = 3;
            int Twice(int n)
            {
                int result = n * 2;
                return result;
            }
            void main()
            {
                Guard guard = new Guard;
                Guard same = guard;
                int total;
                for (int i = 0; i < 5; i++)
                {
                    total += Twice(i);
                }
                Print(total);
                guard.buddy.mood = Mood.CALM;
            }
            void Spin() { Print("spinning"); while (true) g_iShifts++; }
            void Halts() { int before = 1; debug; }
            void Naps() { int naps; Sleep(5);
                naps++; }
            void Other() { Sleep(2);
                Print("other"); }
            void Threads() { thread Other(); thread Naps(); }
            """;

    /** What the adapter says unasked. */
    public static final class Events implements IDebugProtocolClient {
        final BlockingQueue<String> all = new LinkedBlockingQueue<>();
        final BlockingQueue<String> printed = new LinkedBlockingQueue<>();

        @Override
        public void initialized() {
            all.add("initialized");
        }

        @Override
        public void stopped(StoppedEventArguments event) {
            all.add(event.getReason() + (event.getText() == null ? "" : ": " + event.getText()));
        }

        @Override
        public void output(OutputEventArguments event) {
            printed.add(event.getOutput().strip());
        }

        @Override
        public void exited(ExitedEventArguments event) {
            all.add("exited " + event.getExitCode());
        }
    }

    @TempDir
    Path root;

    private final Events events = new Events();
    private final ExecutorService threads =
            Executors.newCachedThreadPool(Thread.ofPlatform().daemon().factory());
    private IDebugProtocolServer server;
    private Future<?> served;
    private Path file;

    @BeforeEach
    @SuppressWarnings("resource")
    void connect() throws Exception {
        file = new Bench(root, Dialect.REFORGER, SCRIPT).main();
        Pipe there = Pipe.open();
        Pipe back = Pipe.open();
        served = threads.submit(() -> {
            DebugAdapter.serve(
                    Channels.newInputStream(there.source()),
                    Channels.newOutputStream(back.sink()),
                    ProjectOptions.ISOLATED);
            return null;
        });
        Launcher<IDebugProtocolServer> launcher = DSPLauncher.createClientLauncher(
                events,
                Channels.newInputStream(back.source()),
                Channels.newOutputStream(there.sink()),
                threads,
                next -> next);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeRequestArguments hello = new InitializeRequestArguments();
        hello.setAdapterID("bellows");
        assertTrue(server.initialize(hello).get().getSupportsConditionalBreakpoints());
        assertEquals("initialized", events.all.take());
    }

    @AfterEach
    void disconnect() throws Exception {
        server.disconnect(new DisconnectArguments()).get();
        served.get();
        threads.shutdown();
    }

    private void launch(String entry) throws Exception {
        server.launch(Map.of("program", file.toString(), "entry", entry)).get();
        server.configurationDone(new ConfigurationDoneArguments()).get();
    }

    /** Returns the line that it was moved to. */
    private int breakAt(int line, String condition) throws Exception {
        SetBreakpointsArguments request = new SetBreakpointsArguments();
        request.setSource(new Source());
        request.getSource().setPath(file.toString());
        SourceBreakpoint breakpoint = new SourceBreakpoint();
        breakpoint.setLine(line);
        breakpoint.setCondition(condition);
        request.setBreakpoints(new SourceBreakpoint[] {breakpoint});
        return server.setBreakpoints(request).get().getBreakpoints()[0].getLine();
    }

    /** Waits for the next stop, and tells why and where. */
    private String stop() throws Exception {
        return events.all.take() + " at "
                + Arrays.stream(server.stackTrace(new StackTraceArguments())
                                .get()
                                .getStackFrames())
                        .map(frame -> frame.getName() + ":" + frame.getLine())
                        .collect(Collectors.joining(" "));
    }

    private int scope(int frame, int index) throws Exception {
        ScopesArguments request = new ScopesArguments();
        request.setFrameId(frame);
        return server.scopes(request).get().getScopes()[index].getVariablesReference();
    }

    private List<Variable> variables(int reference) throws Exception {
        VariablesArguments request = new VariablesArguments();
        request.setVariablesReference(reference);
        return List.of(server.variables(request).get().getVariables());
    }

    private List<String> shown(int reference) throws Exception {
        return variables(reference).stream()
                .map(variable -> variable.getType() + " " + variable.getName() + " = " + variable.getValue())
                .toList();
    }

    private String evaluate(int frame, String expression) {
        EvaluateArguments request = new EvaluateArguments();
        request.setFrameId(frame);
        request.setExpression(expression);
        return server.evaluate(request)
                .handle((result, failure) -> failure == null ? result.getResult() : failure.getMessage())
                .join();
    }

    @Test
    void stopsAtABreakpointStepsAndReadsVariables() throws Exception {
        assertEquals(16, breakAt(15, "i == 3"));
        launch("main");
        assertEquals("breakpoint at main:16", stop());
        assertEquals(
                List.of(
                        "Guard guard = #1 (2 refs) Guard",
                        "Guard same = #1 (2 refs) Guard",
                        "int total = 6",
                        "int i = 3"),
                shown(scope(1, 0)));
        assertEquals(List.of("int g_iShifts = 3"), shown(scope(1, 1)));
        int guard = variables(scope(1, 0)).getFirst().getVariablesReference();
        assertEquals(
                List.of(
                        "ref array<int> rounds = #2 (1 ref) array<int>, 2 elements",
                        "Guard buddy = null",
                        "Mood mood = ALERT (1)"),
                shown(guard));
        assertEquals(
                List.of("int [0] = 4", "int [1] = 5"),
                shown(variables(guard).getFirst().getVariablesReference()));
        server.stepIn(new StepInArguments()).get();
        assertEquals("step at Twice:6 main:16", stop());
        server.next(new NextArguments()).get();
        assertEquals("step at Twice:7 main:16", stop());
        assertEquals(List.of("int n = 3", "int result = 6"), shown(scope(1, 0)));
        assertEquals("6", evaluate(2, "total"));
        server.stepOut(new StepOutArguments()).get();
        assertEquals("step at main:14", stop());
        server.next(new NextArguments()).get();
        assertEquals("step at main:16", stop());
        server.next(new NextArguments()).get();
        assertEquals("step at main:14", stop());
    }

    @Test
    void expressionsCallAssignAndFailWithoutHarm() throws Exception {
        breakAt(18, null);
        launch("main");
        assertEquals("breakpoint at main:18", stop());
        assertEquals("45", evaluate(1, "Twice(total) + guard.rounds[1]"));
        assertEquals("null access: 'guard.buddy' is null", evaluate(1, "guard.buddy.mood"));
        assertTrue(evaluate(1, "total +").contains("value"));
        assertEquals("#1 (2 refs) Guard", evaluate(1, "same"));
        SetVariableArguments change = new SetVariableArguments();
        change.setVariablesReference(scope(1, 0));
        change.setName("total");
        change.setValue("total + 1");
        assertEquals("21", server.setVariable(change).get().getValue());
        server.continue_(new ContinueArguments()).get();
        assertEquals("exception: null access: 'guard.buddy' is null at main:19", stop());
        assertEquals("total = 21", events.printed.take());
        server.continue_(new ContinueArguments()).get();
        assertEquals("exited 1", events.all.take());
    }

    @Test
    void aConditionThatFailsStopsAndSaysWhy() throws Exception {
        breakAt(18, "guard.buddy.mood == 1");
        launch("main");
        assertEquals(
                "breakpoint: the condition of this breakpoint failed: null access: 'guard.buddy' is null at main:18",
                stop());
    }

    @Test
    void anEndlessLoopCanBePausedAndEnded() throws Exception {
        launch("Spin");
        assertEquals("spinning", events.printed.take());
        server.pause(new PauseArguments()).get();
        assertEquals("pause at Spin:21", stop());
        server.terminate(new TerminateArguments()).get();
        assertEquals("exited 1", events.all.take());
    }

    @Test
    void theDebugStatementStops() throws Exception {
        launch("Halts");
        assertEquals("pause at Halts:22", stop());
        assertEquals("1", evaluate(1, "before"));
    }

    @Test
    void aStepOverSleepStaysInItsThread() throws Exception {
        breakAt(23, null);
        launch("Threads");
        assertEquals("breakpoint at Naps:23", stop());
        server.next(new NextArguments()).get();
        assertEquals("step at Naps:24", stop());
        assertEquals("other", events.printed.take());
    }

    @Test
    void otherThreadsAreListedWithTheirStacksAndCanBeStepped() throws Exception {
        breakAt(26, null);
        launch("Threads");
        assertEquals("breakpoint at Other:26", stop());
        assertEquals(
                List.of("1 Other (stopped)", "2 Naps (wakes in 3 ms)"),
                Arrays.stream(server.threads().get().getThreads())
                        .map(thread -> thread.getId() + " " + thread.getName())
                        .toList());
        StackTraceArguments sleeper = new StackTraceArguments();
        sleeper.setThreadId(2);
        StackFrame frame = server.stackTrace(sleeper).get().getStackFrames()[0];
        assertEquals("Naps:23", frame.getName() + ":" + frame.getLine());
        assertEquals("7", evaluate(frame.getId(), "naps = 7"));
        NextArguments step = new NextArguments();
        step.setThreadId(2);
        server.next(step).get();
        assertEquals("step at Naps:24", stop());
        assertEquals(List.of("int naps = 7"), shown(scope(1, 0)));
        assertEquals(1, server.threads().get().getThreads().length);
    }

    @Test
    void aThreadThatStartsAnotherWaits() throws Exception {
        breakAt(25, null);
        launch("Threads");
        assertEquals("breakpoint at Other:25", stop());
        assertEquals(
                "Threads (waits for its turn)",
                server.threads().get().getThreads()[1].getName());
    }

    @Test
    void aLaunchWithoutAProgramIsRefused() {
        assertEquals(
                "the launch request needs \"program\": a script file or a mod",
                server.launch(Map.of())
                        .handle((_, failure) -> failure.getMessage())
                        .join());
    }
}
