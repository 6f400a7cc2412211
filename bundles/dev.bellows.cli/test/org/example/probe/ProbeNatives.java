package org.example.probe;

import dev.bellows.api.natives.NativeCall;
import dev.bellows.api.natives.NativeException;
import dev.bellows.api.natives.NativeFunction;
import dev.bellows.api.natives.NativeLibrary;
import dev.bellows.api.script.Script;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Natives that pass each kind of value in each direction. */
final class ProbeNatives implements NativeLibrary {
    @Override
    public String declarations(Script.Game game) {
        return """
                class ProbeGauge
                {
                    string m_sName;
                    proto int Tick();
                    proto string Rename(string name);
                    proto static ProbeGauge Make();
                    proto static array<float> Halves(array<int> numbers, out vector sum);
                    proto static void Misuse();
                    proto static void Crash();
                    proto static int Mistype();
                    string Greet(string word) { return word + " " + m_sName; }
                }
                """;
    }

    @Override
    public Map<String, NativeFunction> functions() {
        return Map.of(
                "ProbeGauge.Tick",
                        call -> call.self()
                                .state(AtomicInteger.class, AtomicInteger::new)
                                .incrementAndGet(),
                "ProbeGauge.Rename", ProbeNatives::rename,
                "ProbeGauge.Make", call -> call.create("ProbeGauge"),
                "ProbeGauge.Halves", ProbeNatives::halves,
                "ProbeGauge.Misuse",
                        _ -> {
                            throw new NativeException("not now");
                        },
                "ProbeGauge.Crash", call -> call.text(3),
                "ProbeGauge.Mistype", _ -> "seven");
    }

    private static Object rename(NativeCall call) {
        call.self().set("m_sName", call.text(0).toUpperCase(Locale.ROOT));
        return call.self().call("Greet", "ahoj");
    }

    private static Object halves(NativeCall call) {
        List<Integer> numbers =
                ((List<?>) call.argument(0)).stream().map(Integer.class::cast).toList();
        call.set(1, new float[] {numbers.stream().mapToInt(number -> number).sum(), 0, 1});
        return numbers.stream().map(number -> number / 2.0).toList();
    }
}
