package dev.bellows.script.runtime.dap;

import dev.bellows.core.io.Progress;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.check.ScriptChecker;
import dev.bellows.script.runtime.debug.Breakpoint;
import dev.bellows.script.runtime.debug.Debugger;
import dev.bellows.script.runtime.debug.Stop;
import dev.bellows.script.runtime.debug.StoppedThread;
import dev.bellows.script.runtime.launch.PlainReport;
import dev.bellows.script.runtime.launch.ScriptRun;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.syntax.ScriptParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakMode;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.ExceptionInfoArguments;
import org.eclipse.lsp4j.debug.ExceptionInfoResponse;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Serves one client and one run. Whichever script thread runs is thread 1; at a stop, the others follow it. */
@NonNullByDefault({})
public final class DebugAdapter implements IDebugProtocolServer {
    private static final int THREAD = 1;
    private static final String ERRORS = "error";

    private final ProjectOptions standard;
    private final Debugger debugger = new Debugger(this::stopped);
    private final CompletableFuture<Void> over = new CompletableFuture<>();

    /** What must not happen before the response to the current request has gone out. */
    private final Deque<Runnable> afterwards = new ArrayDeque<>();

    private IDebugProtocolClient client;
    private volatile StopView view;
    private volatile Thread runner;
    private LaunchRequest request;
    private Project project;
    private boolean configured;
    private int firstLine = 1;
    private int firstColumn = 1;
    private int breakpointCount;
    private int stops;

    private DebugAdapter(ProjectOptions standard) {
        this.standard = standard;
    }

    /**
     * Serves until the client disconnects or its stream ends.
     *
     * @param standard what holds where the launch request says nothing
     */
    public static void serve(InputStream in, OutputStream out, ProjectOptions standard) throws InterruptedException {
        DebugAdapter adapter = new DebugAdapter(standard);
        ExecutorService threads =
                Executors.newCachedThreadPool(Thread.ofPlatform().daemon().factory());
        Launcher<IDebugProtocolClient> launcher =
                DSPLauncher.createServerLauncher(adapter, in, out, threads, next -> message -> {
                    next.consume(message);
                    while (message instanceof RequestMessage && !adapter.afterwards.isEmpty()) {
                        adapter.afterwards.remove().run();
                    }
                });
        adapter.client = launcher.getRemoteProxy();
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> adapter.over.completeAsync(() -> awaitQuietly(listening), Runnable::run));
        adapter.over.join();
        adapter.debugger.terminate();
        if (adapter.runner != null) {
            adapter.runner.join(Duration.ofSeconds(5));
        }
        threads.shutdown();
    }

    private static Void awaitQuietly(Future<Void> listening) {
        try {
            return listening.get();
        } catch (InterruptedException | ExecutionException _) {
            return null;
        }
    }

    private static <T> CompletableFuture<T> answer(Callable<T> work) {
        try {
            return CompletableFuture.completedFuture(work.call());
        } catch (Exception e) {
            String message = e instanceof ScriptError || e instanceof IOException || e instanceof InvalidPathException
                    ? e.getMessage()
                    : "the request is malformed: " + e;
            return CompletableFuture.failedFuture(
                    new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null)));
        }
    }

    private <T> CompletableFuture<T> answerThen(T response, Runnable action) {
        afterwards.add(action);
        return CompletableFuture.completedFuture(response);
    }

    private StopView view() {
        StopView known = view;
        if (known == null) {
            throw new ScriptError("the script has not stopped");
        }
        return known;
    }

    @Override
    public CompletableFuture<Capabilities> initialize(InitializeRequestArguments arguments) {
        firstLine = arguments != null && Boolean.FALSE.equals(arguments.getLinesStartAt1()) ? 0 : 1;
        firstColumn = arguments != null && Boolean.FALSE.equals(arguments.getColumnsStartAt1()) ? 0 : 1;
        ExceptionBreakpointsFilter errors = new ExceptionBreakpointsFilter();
        errors.setFilter(ERRORS);
        errors.setLabel("Script errors");
        errors.setDefault_(true);
        Capabilities can = new Capabilities();
        can.setSupportsConfigurationDoneRequest(true);
        can.setSupportsConditionalBreakpoints(true);
        can.setSupportsEvaluateForHovers(true);
        can.setSupportsSetVariable(true);
        can.setSupportsTerminateRequest(true);
        can.setSupportsExceptionInfoRequest(true);
        can.setExceptionBreakpointFilters(new ExceptionBreakpointsFilter[] {errors});
        return answerThen(can, client::initialized);
    }

    @Override
    public CompletableFuture<Void> launch(Map<String, Object> arguments) {
        return answer(() -> {
            if (project != null) {
                throw new ScriptError("this adapter has already launched a script");
            }
            request = new LaunchRequest(arguments == null ? Map.of() : arguments);
            project = request.open(standard);
            afterwards.add(this::startIfReady);
            return null;
        });
    }

    @Override
    public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments arguments) {
        configured = true;
        return answerThen(null, this::startIfReady);
    }

    private void startIfReady() {
        if (configured && project != null && runner == null) {
            runner = Thread.ofPlatform().name("Debugged run").daemon().start(this::run);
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

    private void stopped(Stop stop) {
        boolean entry = stops++ == 0 && request.flag("stopOnEntry");
        view = new StopView(debugger, stop);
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

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments arguments) {
        return answer(() -> {
            Path file = Path.of(arguments.getSource().getPath());
            List<Breakpoint> wanted = new ArrayList<>();
            for (SourceBreakpoint given :
                    arguments.getBreakpoints() == null ? new SourceBreakpoint[0] : arguments.getBreakpoints()) {
                wanted.add(new Breakpoint(given.getLine() + 1 - firstLine, Objects.toString(given.getCondition(), "")));
            }
            debugger.setBreakpoints(file, wanted);
            NavigableSet<Integer> lines = linesOf(file);
            SetBreakpointsResponse response = new SetBreakpointsResponse();
            response.setBreakpoints(wanted.stream()
                    .map(breakpoint -> verified(lines.ceiling(breakpoint.line())))
                    .toArray(org.eclipse.lsp4j.debug.Breakpoint[]::new));
            return response;
        });
    }

    private NavigableSet<Integer> linesOf(Path file) {
        try {
            SourceText text =
                    project == null ? SourceText.read(file) : project.file(file).text();
            Set<String> flags = project == null ? Set.copyOf(standard.defines()) : ScriptChecker.flagsOf(project, file);
            ScriptParser parser = new ScriptParser(project == null ? Dialect.REFORGER : project.dialect());
            return Breakpoint.linesOf(text, parser.parse(text.text(), flags));
        } catch (IOException _) {
            return new TreeSet<>();
        }
    }

    private org.eclipse.lsp4j.debug.Breakpoint verified(Integer line) {
        org.eclipse.lsp4j.debug.Breakpoint breakpoint = new org.eclipse.lsp4j.debug.Breakpoint();
        breakpoint.setId(++breakpointCount);
        breakpoint.setVerified(line != null);
        if (line == null) {
            breakpoint.setMessage("There is no statement on or after this line.");
        } else {
            breakpoint.setLine(line - 1 + firstLine);
        }
        return breakpoint;
    }

    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments arguments) {
        return answer(() -> {
            debugger.setStopsOnError(arguments.getFilters().length > 0);
            return new SetExceptionBreakpointsResponse();
        });
    }

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        StopView stop = view;
        List<String> names = stop == null
                ? List.of("Script")
                : stop.stop().threads().stream().map(StoppedThread::label).toList();
        ThreadsResponse response = new ThreadsResponse();
        response.setThreads(new org.eclipse.lsp4j.debug.Thread[names.size()]);
        Arrays.setAll(response.getThreads(), index -> {
            org.eclipse.lsp4j.debug.Thread thread = new org.eclipse.lsp4j.debug.Thread();
            thread.setId(THREAD + index);
            thread.setName(names.get(index));
            return thread;
        });
        return CompletableFuture.completedFuture(response);
    }

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments arguments) {
        return answer(() -> {
            StopView stop = view();
            int levels = Objects.requireNonNullElse(arguments.getLevels(), 0);
            StackTraceResponse response = new StackTraceResponse();
            int[] frames = stop.framesOf(arguments.getThreadId());
            response.setTotalFrames(frames.length);
            response.setStackFrames(IntStream.of(frames)
                    .skip(Objects.requireNonNullElse(arguments.getStartFrame(), 0))
                    .limit(levels > 0 ? levels : Integer.MAX_VALUE)
                    .mapToObj(id -> stop.describe(id, firstLine, firstColumn))
                    .toArray(StackFrame[]::new));
            return response;
        });
    }

    @Override
    public CompletableFuture<SourceResponse> source(SourceArguments arguments) {
        return answer(() -> {
            SourceResponse response = new SourceResponse();
            response.setContent(view().frame(arguments.getSourceReference()).sourceText());
            return response;
        });
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments arguments) {
        return answer(() -> {
            ScopesResponse response = new ScopesResponse();
            response.setScopes(view().scopes(arguments.getFrameId()));
            return response;
        });
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
        return answer(() -> {
            VariablesResponse response = new VariablesResponse();
            response.setVariables(view().variables(arguments.getVariablesReference()));
            return response;
        });
    }

    @Override
    public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments arguments) {
        return answer(() -> {
            Variable result =
                    view().assign(arguments.getVariablesReference(), arguments.getName(), arguments.getValue());
            SetVariableResponse response = new SetVariableResponse();
            response.setValue(result.getValue());
            response.setType(result.getType());
            response.setVariablesReference(result.getVariablesReference());
            return response;
        });
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
        return answer(() -> {
            Variable result = view().evaluate(arguments.getFrameId(), arguments.getExpression());
            EvaluateResponse response = new EvaluateResponse();
            response.setResult(result.getValue());
            response.setType(result.getType());
            response.setVariablesReference(result.getVariablesReference());
            return response;
        });
    }

    @Override
    public CompletableFuture<ExceptionInfoResponse> exceptionInfo(ExceptionInfoArguments arguments) {
        return answer(() -> {
            ExceptionInfoResponse response = new ExceptionInfoResponse();
            response.setExceptionId("Script error");
            response.setDescription(view().stop().detail());
            response.setBreakMode(ExceptionBreakMode.ALWAYS);
            return response;
        });
    }

    private <T> CompletableFuture<T> resume(Debugger.Resume kind, int threadId, T response) {
        return answer(() -> {
            int thread = view == null ? 0 : view.indexOf(threadId);
            view = null;
            afterwards.add(() -> debugger.resume(kind, thread));
            return response;
        });
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(ContinueArguments arguments) {
        return resume(Debugger.Resume.CONTINUE, THREAD, new ContinueResponse());
    }

    @Override
    public CompletableFuture<Void> next(NextArguments arguments) {
        return resume(Debugger.Resume.STEP_OVER, arguments.getThreadId(), null);
    }

    @Override
    public CompletableFuture<Void> stepIn(StepInArguments arguments) {
        return resume(Debugger.Resume.STEP_INTO, arguments.getThreadId(), null);
    }

    @Override
    public CompletableFuture<Void> stepOut(StepOutArguments arguments) {
        return resume(Debugger.Resume.STEP_OUT, arguments.getThreadId(), null);
    }

    @Override
    public CompletableFuture<Void> pause(PauseArguments arguments) {
        return answerThen(null, debugger::pause);
    }

    @Override
    public CompletableFuture<Void> terminate(TerminateArguments arguments) {
        return answerThen(null, debugger::terminate);
    }

    @Override
    public CompletableFuture<Void> disconnect(DisconnectArguments arguments) {
        return answerThen(null, () -> over.complete(null));
    }
}
