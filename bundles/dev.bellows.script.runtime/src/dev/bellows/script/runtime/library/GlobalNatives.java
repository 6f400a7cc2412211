package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Scheduler;
import dev.bellows.script.runtime.machine.Values;
import dev.bellows.script.runtime.machine.Vector3;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;

/** The engine's global functions and constants. */
final class GlobalNatives {
    private GlobalNatives() {}

    static void register(Natives natives) {
        natives.procedure("Print", GlobalNatives::print);
        natives.procedure("PrintFormat", call -> call.machine().print(StringNatives.format(call)));
        natives.operation("Vector", (x, y, z) -> new Vector3(Values.toFloat(x), Values.toFloat(y), Values.toFloat(z)));
        natives.constant("FLT_MIN", Float.MIN_NORMAL);
        natives.constant("FLT_MAX", Float.MAX_VALUE);
        natives.constant("FLT_INF", Float.POSITIVE_INFINITY);
        natives.whenNeeded(GlobalNatives::registerRare, "");
    }

    private static void registerRare(Natives natives) {
        natives.procedure("PrintToRPT", GlobalNatives::print);
        natives.operation("String", (text, _, _) -> text);
        natives.procedure("Sleep", call -> call.machine().scheduler().sleep(call.integer(0)));
        natives.procedure("Idle", call -> call.machine().scheduler().sleep(Scheduler.FRAME));
        natives.define("KillThread", call -> call.machine().scheduler().kill(call.value(0), call.text(1)));
        natives.define("ARGB", call -> pack(call.integer(0), call.integer(1), call.integer(2), call.integer(3)));
        natives.define("ABGR", call -> pack(call.integer(0), call.integer(3), call.integer(2), call.integer(1)));
        natives.define("ARGBF", call -> pack(channel(call, 0), channel(call, 1), channel(call, 2), channel(call, 3)));
        natives.define("ABGRF", call -> pack(channel(call, 0), channel(call, 3), channel(call, 2), channel(call, 1)));
        if (natives.machine().program().isDayZ()) {
            natives.procedure("Sort", call -> call.array(0).sort(call.integer(1)));
            natives.procedure("reversearray", call -> call.array(0).reverse());
            natives.procedure("copyarray", RawCopy::run);
            natives.define("ParseString", call -> Tokens.fill(call.text(0), call.array(1)));
            natives.define(
                    "ParseStringEx",
                    call -> Tokens.take(call.text(0), rest -> call.set(0, rest), token -> call.set(1, token)));
            SystemNatives.registerDayZ(natives);
            FileNatives.registerDayZ(natives);
        }
    }

    private static void print(NativeCall call) {
        Object value = call.value(0);
        String name = call.variableName(0);
        String shown = name.isEmpty() && value instanceof String text ? text : Values.quoted(value);
        call.machine().print(name.isEmpty() ? shown : name + " = " + shown);
    }

    private static int channel(NativeCall call, int index) {
        return ColorNatives.toByte(call.number(index));
    }

    static int pack(int first, int second, int third, int fourth) {
        return first << 24 | (second & 0xff) << 16 | (third & 0xff) << 8 | fourth & 0xff;
    }
}
