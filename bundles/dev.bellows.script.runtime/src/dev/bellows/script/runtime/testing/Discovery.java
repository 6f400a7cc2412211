package dev.bellows.script.runtime.testing;

import dev.bellows.script.index.Header;
import dev.bellows.script.runtime.load.Scripts;
import dev.bellows.script.runtime.machine.ArrayInstance;
import dev.bellows.script.runtime.machine.Callback;
import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.machine.Machine;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.RuntimeType;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.symbols.ClassLayer;
import dev.bellows.script.symbols.ClassSymbol;
import dev.bellows.script.symbols.ClassType;
import dev.bellows.script.symbols.Declared;
import dev.bellows.script.symbols.Symbol;
import dev.bellows.script.symbols.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the tests of the user's files, and makes them and their suites. */
final class Discovery {
    private static final String NO_SUITE = "(no suite)";

    private final Machine machine;
    private final Scripts scripts;

    Discovery(Machine machine, Scripts scripts) {
        this.machine = machine;
        this.scripts = scripts;
    }

    /** Whether a class is, or descends from, one of some names. */
    static boolean isOneOf(ClassSymbol type, String... names) {
        for (ClassSymbol step = type; step != null; step = step.baseSymbol()) {
            if (List.of(names).contains(step.name())) {
                return true;
            }
        }
        return false;
    }

    /** Whether a declaration has an attribute of such a class; this needs no tree. */
    static boolean isMarked(Machine machine, Header header, String... names) {
        return header.attributes().stream()
                .anyMatch(attribute -> machine.program().types().named(attribute.name(), null) instanceof ClassType type
                        && isOneOf(type.symbol(), names));
    }

    /** The classes and functions that are marked as tests, in the order of the files and of their text. */
    List<Symbol> marked() {
        return markedIn(scripts.own());
    }

    private List<Symbol> markedIn(List<Unit> units) {
        List<Symbol> found = new ArrayList<>();
        for (Unit unit : units) {
            Declared declared = machine.program().declaredIn(unit);
            Stream<Symbol> classes = declared.classes().stream()
                    .filter(layer -> !layer.isModded())
                    .map(ClassLayer::symbol);
            Stream.concat(classes, declared.functions().stream())
                    .filter(symbol -> isMarked(machine, symbol.header(), "Test"))
                    .sorted(Comparator.comparingInt(symbol -> symbol.header().offset()))
                    .forEach(found::add);
        }
        return found;
    }

    private Set<String> suitesIn(List<Unit> units) {
        return units.stream()
                .flatMap(unit -> machine.program().declaredIn(unit).classes().stream())
                .map(ClassLayer::symbol)
                .filter(symbol -> isOneOf(symbol, "TestSuite"))
                .map(ClassSymbol::name)
                .collect(Collectors.toSet());
    }

    /**
     * The suites that have a test which passes the filter. The current frame holds them. Files that declare suites but
     * no test stand for the tests of those suites, wherever the mod has them.
     */
    List<Subject> suites(TestFilter filter) {
        List<Unit> chosen = scripts.own().stream()
                .filter(unit -> filter.covers(scripts.fileOf(unit)))
                .toList();
        List<Symbol> tests = markedIn(chosen);
        Set<String> meant = tests.isEmpty() ? suitesIn(chosen) : Set.of();
        if (!meant.isEmpty()) {
            tests = markedIn(machine.program().units().stream()
                    .filter(unit -> unit.origin() == Unit.Origin.CHECKED)
                    .toList());
        }
        Map<String, Subject> suites = new LinkedHashMap<>();
        for (Symbol symbol : tests) {
            List<TestMark> marks = new ArrayList<>();
            Optional<ScriptError> unreadable = Steps.attempt(
                    machine,
                    () -> machine.translator()
                            .attributes(symbol, type -> isOneOf(type, "Test"))
                            .forEach(attribute -> marks.add(TestMark.of(symbol, attribute))));
            TestMark mark = marks.isEmpty() ? TestMark.plain(symbol, NO_SUITE) : marks.getFirst();
            if ((meant.isEmpty() || meant.contains(mark.suite())) && filter.accepts(mark.suite(), symbol.name())) {
                Subject suite = suites.computeIfAbsent(mark.suite(), this::suite);
                unreadable
                        .or(() -> Steps.attempt(machine, () -> add(suite, mark)))
                        .ifPresent(error -> standIn(suite, mark).fault = Fault.of(error));
            }
        }
        for (Unit unit : machine.program().isDayZ() ? chosen : List.<Unit>of()) {
            for (ClassLayer layer : machine.program().declaredIn(unit).classes()) {
                boolean entity =
                        layer.symbol().baseSymbol() instanceof ClassSymbol base && isOneOf(base, EntityTests.BASE);
                if (entity && !layer.isModded()) {
                    suites.put(layer.symbol().name(), entitySuite(layer.symbol(), filter));
                }
            }
        }
        suites.values().removeIf(suite -> suite.tests.isEmpty());
        for (Subject suite : suites.values()) {
            suite.tests.sort(Comparator.comparingInt(test -> test.mark instanceof TestMark mark ? mark.order() : 0));
        }
        return List.copyOf(suites.values());
    }

    private Subject entitySuite(ClassSymbol type, TestFilter filter) {
        Subject suite = Subject.of(machine.blank(machine.type("TestSuite")));
        suite.name = type.name();
        Optional<ScriptError> error = Steps.attempt(machine, () -> {
            Instance entity = EntityTests.create(machine.type(type.type()));
            for (String name : EntityTests.namesOf(entity)) {
                Routine method = Machine.choose(entity.type().methods(name));
                if (method == null) {
                    throw new ScriptError(type + " has no method '" + name + "'");
                }
                if (filter.accepts(type.name(), name)) {
                    standIn(suite, TestMark.plain(method.function().symbol(), type.name())).method =
                            new Callback(method, entity);
                }
            }
        });
        if (error.isPresent() && filter.accepts(type.name(), type.name())) {
            standIn(suite, TestMark.plain(type, type.name())).fault = Fault.of(error.get());
        }
        return suite;
    }

    private Subject suite(String name) {
        List<Instance> made = new ArrayList<>();
        RuntimeType type = machine.findType(name);
        Optional<ScriptError> error = Steps.attempt(machine, () -> {
            if (type == null || !type.isInherited(machine.type("TestSuite"))) {
                throw new ScriptError("'" + name + "' is not a class that descends from TestSuite");
            }
            made.add(machine.create(type));
            made.getFirst().retain();
        });
        made.forEach(machine::hold);
        made.forEach(Instance::release);
        Subject suite = Subject.of(made.isEmpty() ? machine.blank(machine.type("TestSuite")) : made.getFirst());
        suite.name = name.isEmpty() ? NO_SUITE : name;
        error.ifPresent(fault -> suite.fault = Fault.of(fault));
        return suite;
    }

    /** The object that stands for a function, or for a test that could not be made. */
    private Subject standIn(Subject suite, TestMark mark) {
        Subject test = Subject.of(machine.blank(machine.type("TestBase")));
        test.name = mark.symbol().name();
        test.mark = mark;
        suite.add(test);
        return test;
    }

    private void add(Subject suite, TestMark mark) {
        if (!(mark.symbol() instanceof ClassSymbol symbol)) {
            standIn(suite, mark);
            return;
        }
        RuntimeType type = machine.type(symbol.type());
        if (!type.isInherited(machine.type("TestBase"))) {
            throw new ScriptError(type + " is marked as a test, but does not descend from TestBase");
        }
        for (Object made : instances(suite, type, mark)) {
            Subject test = Subject.of((Instance) made);
            test.mark = mark;
            Routine adding = Machine.choose(suite.object.type().methods("AddTest"), made);
            if (adding != null) {
                machine.invoke(adding, suite.object, made);
            }
            suite.add(test);
        }
    }

    private List<Object> instances(Subject suite, RuntimeType type, TestMark mark) {
        List<Routine> makers = suite.object.type().methods("GetTestCases");
        if (!mark.parameterised() || makers.isEmpty()) {
            return List.of(machine.create(type));
        }
        ArrayInstance wanted = (ArrayInstance)
                machine.create(makers.getFirst().parameters().getFirst().type());
        wanted.add(type);
        return machine.invoke(makers.getFirst(), suite.object, wanted) instanceof ArrayInstance made
                ? made.toList()
                : List.of();
    }
}
