package dev.bellows.script.runtime.library;

import dev.bellows.script.runtime.machine.Instance;
import dev.bellows.script.runtime.natives.NativeCall;
import dev.bellows.script.runtime.natives.Natives;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** {@code Color}. Its peer is its red, green, blue and alpha. */
final class ColorNatives {
    private static final String NAMED = """
            BLACK 000000 GRAY_25 404040 GRAY 808080 GRAY_75 C0C0C0 WHITE FFFFFF RED FF0000 GREEN 00FF00 BLUE 0000FF
            DARK_RED 800000 DARK_GREEN 008000 DARK_BLUE 000080 CYAN 00FFFF MAGENTA FF00FF YELLOW FFFF00
            DARK_CYAN 008080 DARK_MAGENTA 800080 DARK_YELLOW 808000 ORANGE FF8000 CHARTREUSE 80FF00
            SPRING_GREEN 00FF80 DODGER_BLUE 0080FF VIOLET 8000FF PINK FF0080""";

    private ColorNatives() {}

    static void register(Natives natives) {
        String[] words = NAMED.split("\\s+");
        for (int i = 0; i < words.length; i += 2) {
            natives.constant("Color." + words[i], 0xff000000 | Integer.parseInt(words[i + 1], 16));
        }
        natives.procedure("Color.Color", call -> fill(own(call), call::number));
        natives.define("Color.Copy", call -> made(call, i -> own(call)[i]));
        natives.define("Color.FromInt", call -> made(call, i -> channel(call.integer(0), i) / 255.0));
        natives.define("Color.FromIntSRGB", call -> made(call, i -> linear(channel(call.integer(0), i) / 255.0, i)));
        natives.define("Color.FromRGBA", call -> made(call, i -> call.integer(i) / 255.0));
        natives.define("Color.FromSRGBA", call -> made(call, i -> linear(call.integer(i) / 255.0, i)));
        natives.define(
                "Color.FromVector",
                call -> made(call, i -> i == 3 ? 1 : call.vector(0).get(i)));
        natives.define("Color.FromHSV", call -> fromHue(call, call.number(2) * call.number(1), call.number(2)));
        natives.define("Color.FromHSL", call -> {
            float chroma = (1 - Math.abs(2 * call.number(2) - 1)) * call.number(1);
            return fromHue(call, chroma, call.number(2) + chroma / 2);
        });
        natives.procedure("Color.ToHSV", ColorNatives::toHue);
        for (int i = 0; i < 4; i++) {
            int index = i;
            natives.define("Color." + "RGBA".charAt(i), call -> own(call)[index]);
            natives.procedure("Color.Set" + "RGBA".charAt(i), call -> own(call)[index] = call.number(0));
        }
        natives.procedure("Color.SetFromInt", call -> fill(own(call), i -> channel(call.integer(0), i) / 255.0));
        natives.define("Color.PackToInt", call -> {
            float[] own = own(call);
            return GlobalNatives.pack(toByte(own[3]), toByte(own[0]), toByte(own[1]), toByte(own[2]));
        });
        natives.procedure(
                "Color.UnpackInt",
                call -> IntStream.range(0, 4).forEach(i -> call.set(1 + (i + 1) % 4, channel(call.integer(0), i))));
        registerArithmetic(natives);
    }

    private static void registerArithmetic(Natives natives) {
        Map<String, DoubleBinaryOperator> operations =
                Map.of("Add", (a, b) -> a + b, "Sub", (a, b) -> a - b, "Mul", (a, b) -> a * b, "Div", (a, b) -> a / b);
        operations.forEach((name, operation) -> {
            natives.procedure("Color." + name, call -> fill(own(call), combined(call, operation)));
            natives.define("Color." + name + "New", call -> made(call, combined(call, operation)));
        });
        natives.procedure(
                "Color.Lerp", call -> fill(own(call), combined(call, (a, b) -> a + (b - a) * call.number(1))));
        natives.define("Color.LerpNew", call -> made(call, combined(call, (a, b) -> a + (b - a) * call.number(1))));
        natives.procedure("Color.Scale", call -> fill(own(call), i -> own(call)[i] * call.number(0)));
        natives.procedure("Color.Saturate", call -> fill(own(call), i -> Math.clamp(own(call)[i], 0, 1)));
        natives.procedure(
                "Color.Clamp",
                call -> fill(own(call), i -> Math.max(call.number(0), Math.min(own(call)[i], call.number(1)))));
        natives.procedure("Color.SRGBToLinear", call -> fill(own(call), i -> linear(own(call)[i], i)));
        natives.procedure("Color.LinearToSRGB", call -> fill(own(call), i -> encoded(own(call)[i], i)));
        natives.define(
                "Color.GetLuminance", call -> 0.2126f * own(call)[0] + 0.7152f * own(call)[1] + 0.0722f * own(call)[2]);
        natives.define("Color.IsZero", call -> IntStream.range(0, 4).allMatch(i -> own(call)[i] == 0));
        natives.define(
                "Color.IsEqual",
                call -> IntStream.range(0, 4)
                        .mapToDouble(combined(call, (a, b) -> Math.abs(a - b)))
                        .allMatch(difference -> difference <= call.number(1)));
    }

    static int toByte(float share) {
        return Math.round(Math.clamp(share, 0, 1) * 255);
    }

    private static int channel(int argb, int index) {
        return argb >>> (index == 3 ? 24 : 16 - 8 * index) & 0xff;
    }

    static float[] parts(Instance color) {
        return color.peer(float[].class, () -> new float[4]);
    }

    private static float[] own(NativeCall call) {
        return parts(call.self());
    }

    private static IntToDoubleFunction combined(NativeCall call, DoubleBinaryOperator operation) {
        return i -> operation.applyAsDouble(own(call)[i], parts(call.object(0))[i]);
    }

    static void fill(float[] parts, IntToDoubleFunction value) {
        for (int i = 0; i < parts.length; i++) {
            parts[i] = (float) value.applyAsDouble(i);
        }
    }

    private static Instance made(NativeCall call, IntToDoubleFunction value) {
        Instance color = call.machine().create(call.machine().type("Color"));
        fill(parts(color), value);
        return color;
    }

    /** The transfer function of sRGB (IEC 61966-2-1), which leaves alpha alone. */
    private static double linear(double value, int index) {
        if (index == 3) {
            return value;
        }
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static double encoded(double value, int index) {
        if (index == 3) {
            return value;
        }
        return value <= 0.0031308 ? value * 12.92 : 1.055 * Math.pow(value, 1 / 2.4) - 0.055;
    }

    private static Instance fromHue(NativeCall call, float chroma, float brightest) {
        return made(call, i -> {
            double sector = MathNatives.wrap(5 - 2 * i + call.number(0) / 60, 0, 6);
            return i == 3 ? 1 : brightest - chroma * Math.clamp(Math.min(sector, 4 - sector), 0, 1);
        });
    }

    private static void toHue(NativeCall call) {
        float[] own = own(call);
        int top = own[0] >= own[1] && own[0] >= own[2] ? 0 : own[1] >= own[2] ? 1 : 2;
        float chroma = own[top] - Math.min(own[0], Math.min(own[1], own[2]));
        float sector = chroma == 0 ? 0 : 2 * top + (own[(top + 1) % 3] - own[(top + 2) % 3]) / chroma;
        call.set(0, (float) MathNatives.wrap(60 * sector, 0, 360));
        call.set(1, own[top] == 0 ? 0 : chroma / own[top]);
        call.set(2, own[top]);
    }
}
