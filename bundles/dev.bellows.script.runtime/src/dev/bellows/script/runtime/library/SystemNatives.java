package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.machine.Routine;
import dev.bellows.script.runtime.machine.Scheduler;
import dev.bellows.script.runtime.machine.ScriptError;
import dev.bellows.script.runtime.machine.Utf8;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** {@code Debug} and {@code System}, and their counterparts in DayZ. Time is the virtual clock's. */
final class SystemNatives {
    /** When every run begins, so that it is the same each time. */
    private static final Instant EPOCH = Instant.parse("2025-01-01T12:00:00Z");

    /** DayZ's {@code TickCount} counts in tenths of a microsecond. */
    private static final int TICKS = 10_000;

    private SystemNatives() {}

    static void register(Natives natives) {
        natives.procedure("Debug.Error", call -> complain(call, call.text(0)));
        natives.procedure("Debug.Error2", call -> complain(call, call.text(0) + ": " + call.text(1)));
        natives.procedure("Debug.DPrint", call -> call.machine().print(call.text(0)));
        Deque<Long> measures = new ArrayDeque<>();
        natives.procedure(
                "Debug.BeginTimeMeasure",
                call -> measures.push(call.machine().scheduler().now()));
        natives.procedure("Debug.EndTimeMeasure", call -> {
            if (measures.isEmpty()) {
                complain(call, "EndTimeMeasure has no BeginTimeMeasure");
            } else {
                call.machine()
                        .print(call.text(0) + ": " + (call.machine().scheduler().now() - measures.pop()) + " ms");
            }
        });
        natives.procedure("Debug.Break", SystemNatives::halt);
        natives.procedure("Debug.DumpStack", call -> {
            if (call.isGiven(0)) {
                call.set(0, stack(call));
            } else {
                call.machine().print(stack(call));
            }
        });
        natives.define(
                "System.GetTickCount", call -> (int) call.machine().scheduler().now() - call.integer(0));
        natives.define("System.GetUnixTime", call -> (int) now(call).toEpochSecond(ZoneOffset.UTC));
        natives.define("System.GetFrameTimeS", _ -> Scheduler.FRAME / 1000f);
        registerShared(natives, "System.");
    }

    static void registerDayZ(Natives natives) {
        natives.procedure("Error2", call -> complain(call, (call.text(0) + " " + call.text(1)).strip()));
        natives.procedure("ErrorEx", call -> {
            if (call.item(1).equals("INFO")) {
                call.machine().print(withOrigin(call, 1));
            } else {
                complain(call, withOrigin(call, 1));
            }
        });
        natives.procedure("ErrorExString", call -> call.set(1, withOrigin(call, 2)));
        natives.procedure("DPrint", call -> call.machine().print(call.text(0)));
        natives.procedure("DebugBreak", SystemNatives::halt);
        natives.procedure("DumpStack", call -> call.machine().print(stack(call)));
        natives.procedure("DumpStackString", call -> call.set(0, stack(call)));
        natives.define("TickCount", call -> (int) (call.machine().scheduler().now() * TICKS) - call.integer(0));
        registerShared(natives, "");
    }

    private static void registerShared(Natives natives, String owner) {
        for (String zone : List.of("", "UTC")) {
            natives.procedure(
                    owner + "GetHourMinuteSecond" + zone,
                    call -> three(
                            call,
                            now(call).getHour(),
                            now(call).getMinute(),
                            now(call).getSecond()));
            natives.procedure(
                    owner + "GetYearMonthDay" + zone,
                    call -> three(
                            call,
                            now(call).getYear(),
                            now(call).getMonthValue(),
                            now(call).getDayOfMonth()));
        }
        // A run has no command line of the game's.
        natives.define(owner + "IsCLIParam", _ -> false);
        natives.define(owner + "GetCLIParam", _ -> false);
    }

    /** An error that the games report and carry on from. */
    static void complain(NativeCall call, String message) {
        call.machine()
                .output()
                .warn(new ScriptError(Utf8.decode(message)).at(call.machine().trace()));
    }

    /** The first argument after the calling method and the severity, as DayZ words it. */
    private static String withOrigin(NativeCall call, int severity) {
        String caller = call.machine().trace().stream()
                .skip(1)
                .findFirst()
                .map(place -> place.function().replace(".", "::"))
                .orElse("");
        return "[" + caller + "] :: [" + call.item(severity) + "] :: " + call.text(0);
    }

    private static void halt(NativeCall call) {
        if (call.flag(0)) {
            call.machine().halt();
        }
    }

    /** In the games' form, since mods read it: an attribute finds its class there. */
    private static String stack(NativeCall call) {
        StringBuilder text = new StringBuilder();
        for (Location place : call.machine().trace()) {
            if (place.file() instanceof Path file) {
                String name = place.function().substring(place.function().indexOf('.') + 1);
                text.append(name.replace(Routine.ATTRIBUTES, "#CreateAttributes"))
                        .append("() " + Location.shown(file, Path.of("").toAbsolutePath()) + " : " + place.line()
                                + "\n");
            }
        }
        return Utf8.encode(text.toString());
    }

    private static LocalDateTime now(NativeCall call) {
        return LocalDateTime.ofInstant(
                EPOCH.plusMillis(call.machine().scheduler().now()), ZoneOffset.UTC);
    }

    private static void three(NativeCall call, int first, int second, int third) {
        call.set(0, first);
        call.set(1, second);
        call.set(2, third);
    }
}
