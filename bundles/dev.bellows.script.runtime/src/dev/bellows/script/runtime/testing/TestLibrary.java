package dev.bellows.script.runtime.testing;

import dev.bellows.resource.project.Dialect;
import dev.bellows.resource.project.Project;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.natives.LibraryScript;
import dev.bellows.script.runtime.natives.MachineLibrary;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import dev.bellows.script.symbols.ClassSymbol;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The natives of the test framework in all its forms, and its declarations for runs without game data. */
public final class TestLibrary implements MachineLibrary {
    @Override
    public List<LibraryScript> scripts(Project project) {
        return project.hasGameScripts() && project.dialect() == Dialect.DAYZ
                ? List.of(LibraryScript.standIn("bases.c", LibraryScript.textOf(TestLibrary.class, "bases.c")))
                : LibraryScript.withoutGame(project, TestLibrary.class, "testing.c");
    }

    @Override
    public void register(Natives natives) {
        natives.whenNeeded(TestLibrary::registerSubjects, "TestBase", "TestSuite", "TestResultBase", "TestFailureBase");
        natives.whenNeeded(TestLibrary::registerHarness, "TestHarness");
        natives.whenNeeded(Autotest::register, "SCR_AutotestSuiteBase");
        natives.whenNeeded(EntityTests::register, EntityTests.BASE);
        natives.atQuit(() -> natives.service(Harness.class).begin(List.of()));
    }

    private static Subject own(NativeCall call) {
        return Subject.of(call.self());
    }

    private static void registerSubjects(Natives natives) {
        for (String type : List.of("TestBase.", "TestSuite.")) {
            for (String word : List.of("Result", "Failure")) {
                natives.procedure(type + "Set" + word, call -> own(call).setResult((Instance) call.value(0)));
                natives.define(
                        type + "Get" + word,
                        call -> call.routine().result().accepts(own(call).result) ? own(call).result : null);
            }
            natives.procedure(type + "SetEnabled", call -> own(call).enabled = call.flag(0));
            natives.define(type + "IsEnabled", call -> own(call).enabled);
            natives.define(type + "GetName", call -> own(call).name);
        }
        natives.define("TestSuite.GetNTests", call -> own(call).tests.size());
        natives.define("TestSuite.GetTest", call -> item(own(call).tests, call.integer(0)));
        natives.procedure("TestSuite.AddTest", call -> own(call).add(Subject.of(call.object(0))));
        for (String type : List.of("TestResultBase.", "TestFailureBase.")) {
            natives.define(
                    type + "NativeFailure",
                    call -> call.self().peer() instanceof Fault
                            || call.self().type().name().equals("TestResultTimeout"));
            natives.define(type + "NativeFailureText", call -> {
                String message = call.self().peer() instanceof Fault fault
                        ? fault.message()
                        : call.self().type().name();
                return Utf8.encode("<failure message=\"" + Xml.escape(message) + "\"/>");
            });
        }
    }

    private static void registerHarness(Natives natives) {
        Machine machine = natives.machine();
        Harness own = natives.service(Harness.class);
        natives.procedure(
                "TestHarness.Begin",
                call -> own.begin(
                        call.value(0) instanceof ArrayInstance given
                                ? given.toList().stream()
                                        .filter(Objects::nonNull)
                                        .map(suite -> Subject.of((Instance) suite))
                                        .toList()
                                : own.suites()));
        natives.define("TestHarness.Run", _ -> {
            if (!own.isFinished()) {
                own.run(new Transcript(_ -> {}));
            }
            return true;
        });
        natives.define("TestHarness.End", _ -> null);
        natives.define("TestHarness.Finished", _ -> own.isFinished());
        natives.define("TestHarness.ActiveSuite", _ -> own.active() instanceof Subject suite ? suite.object : null);
        natives.define("TestHarness.GetNSuites", _ -> own.suites().size());
        natives.define("TestHarness.GetSuite", call -> item(own.suites(), call.integer(0)));
        natives.define("TestHarness.EscapeForXml", call -> Xml.escape(call.text(0)));
        natives.define(
                "TestHarness.Report",
                call -> Utf8.encode(JUnitReport.of(
                        own.results().stream()
                                .filter(result -> !call.flag(0) || result.outcome() != TestResult.Outcome.SKIPPED)
                                .toList(),
                        Path.of("").toAbsolutePath())));
        natives.procedure(
                "TestHarness.GetTestTypes",
                call -> call.array(0)
                        .replaceAll(own.discovery().marked().stream()
                                .filter(ClassSymbol.class::isInstance)
                                .map(symbol -> machine.type(((ClassSymbol) symbol).type()))
                                .toList()));
    }

    private static Instance item(List<Subject> subjects, int index) {
        if (index < 0 || index >= subjects.size()) {
            throw ScriptError.badIndex(index, subjects.size(), "list");
        }
        return subjects.get(index).object;
    }
}
