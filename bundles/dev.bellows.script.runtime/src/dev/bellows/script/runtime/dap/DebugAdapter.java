package dev.bellows.script.runtime.dap;

import dev.bellows.resource.project.ProjectOptions;
import dev.bellows.script.runtime.debug.Debugger;
import dev.bellows.script.runtime.debug.Stop;
import dev.bellows.script.runtime.debug.StoppedThread;
import dev.bellows.script.runtime.machine.ScriptError;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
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
import org.eclipse.lsp4j.debug.SourceResponse;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.TerminateArguments;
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

/** Answers the requests of one client, which launches one run. */
@NonNullByDefault({})
public final class DebugAdapter implements IDebugProtocolServer {
    private static final String ERRORS = "error";

    private final ProjectOptions standard;
    private final Debugger debugger = new Debugger(this::stopped);
    private final SourceBreakpoints breakpoints;
    private final CompletableFuture<Void> over = new CompletableFuture<>();

    /** What must not happen before the response to the current request has gone out. */
    private final Deque<Runnable> afterwards = new ArrayDeque<>();

    private IDebugProtocolClient client;
    private volatile StopView view;
    private volatile DebuggedRun run;
    private boolean configured;
    private int firstLine = 1;
    private int firstColumn = 1;

    private DebugAdapter(ProjectOptions standard) {
        this.standard = standard;
        this.breakpoints = new SourceBreakpoints(debugger, standard);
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
        if (adapter.run != null) {
            adapter.run.awaitEnd();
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
            if (run != null) {
                throw new ScriptError("this adapter has already launched a script");
            }
            LaunchRequest request = new LaunchRequest(arguments == null ? Map.of() : arguments);
            run = new DebuggedRun(client, debugger, request, request.open(standard));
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
        if (configured && run != null) {
            run.start();
        }
    }

    private void stopped(Stop stop) {
        view = new StopView(debugger, stop);
        run.announce(stop);
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments arguments) {
        return answer(() -> breakpoints.set(arguments, firstLine, run == null ? null : run.project()));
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
            thread.setId(DebuggedRun.THREAD + index);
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
        return resume(Debugger.Resume.CONTINUE, DebuggedRun.THREAD, new ContinueResponse());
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
