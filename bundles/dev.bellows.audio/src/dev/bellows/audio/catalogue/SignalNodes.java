package dev.bellows.audio.catalogue;

import static dev.bellows.audio.catalogue.AttributeType.choice;
import static dev.bellows.audio.catalogue.AttributeType.curve;
import static dev.bellows.audio.catalogue.AttributeType.flag;
import static dev.bellows.audio.catalogue.AttributeType.integer;
import static dev.bellows.audio.catalogue.AttributeType.list;
import static dev.bellows.audio.catalogue.AttributeType.number;
import static dev.bellows.audio.catalogue.SharedAttributes.variableFile;
import static dev.bellows.audio.catalogue.SharedAttributes.variableName;

import java.util.List;
import java.util.stream.Stream;

/** The nodes of a signal file. In their help, x is the main input. */
final class SignalNodes {
    static final Port IN = Port.input(Port.VALUE, "In", PortKind.SIGNAL);
    static final Port OUT = Port.output(Port.VALUE, "Out", PortKind.SIGNAL);
    private static final List<String> FADES = List.of(
            "Linear",
            "S-curve",
            "Power of 1.41",
            "Power of 2",
            "Power of 3",
            "Power of 1/1.41",
            "Power of 1/2",
            "Power of 1/3");

    private SignalNodes() {}

    static List<NodeType> all() {
        return Stream.of(sources(), clocks(), arithmetic(), shaping(), functions())
                .flatMap(List::stream)
                .map(NodeType.Builder::build)
                .toList();
    }

    private static NodeType.Builder source(String className, String title, String help) {
        return NodeType.named(className, title, Category.SOURCE, help)
                .in(GraphKind.SIGNAL, "Inputs")
                .ports(OUT);
    }

    private static NodeType.Builder operation(
            String className, String title, Category category, String help, Port input) {
        return NodeType.named(className, title, category, help)
                .in(GraphKind.SIGNAL, "Ops")
                .ports(input, OUT);
    }

    private static NodeType.Builder ofMany(String name, String help) {
        return operation("IOPItemOp" + name + "Class", name, Category.MATH, help, IN.takingMany());
    }

    private static NodeType.Builder math(String name, String title, String help) {
        return operation("IOPItemOp" + name + "Class", title, Category.MATH, help, IN);
    }

    private static NodeType.Builder shaper(String name, String help) {
        return operation("IOPItemOp" + name + "Class", name, Category.SHAPING, help, IN);
    }

    private static NodeType.Builder function(String name, String help) {
        return operation("IOPItemOp" + name + "Class", name, Category.FUNCTION, help, IN)
                .assumed();
    }

    private static NodeType.Builder conversion(String name, String help) {
        return operation("SignalOp" + name + "Class", name, Category.FUNCTION, help, IN);
    }

    private static List<NodeType.Builder> sources() {
        return List.of(
                source(
                                Classes.SIGNAL_INPUT,
                                "Input",
                                "An input of the Signal node, or the game's signal of the same name.")
                        .attributes(
                                flag(
                                        "global",
                                        "Global",
                                        "The name is that of a signal of the world, not of the entity."),
                                number("value", "Preview value", "What it is while nothing sets it."),
                                number("valueMin", "Preview minimum", "The low end of its slider."),
                                number("valueMax", "Preview maximum", "The high end of its slider.")
                                        .byDefault(1)),
                NodeType.named(Classes.SIGNAL_OUTPUT, "Output", Category.OUTPUT, "An output of the Signal node.")
                        .in(GraphKind.SIGNAL, "Outputs")
                        .ports(IN),
                source("IOPInputValueClass", "Value", "A fixed number.")
                        .attributes(number("value", "Value", "The number.")),
                source(Classes.SIGNAL_VARIABLE, "Variable", "An audio variable.")
                        .attributes(variableName("The audio variable to read."), variableFile()),
                source("IOPInputRandomClass", "Random", "A random number.")
                        .attributes(
                                number("Min", "Min", "The lowest."),
                                number("Max", "Max", "The highest.")
                                        .byDefault(1)
                                        .assumed(),
                                choice(
                                                "UpdateRate",
                                                "Update rate",
                                                "When a new number is drawn.",
                                                List.of("Every Get", "Every OnFrame", "Once"))
                                        .assumed()));
    }

    private static List<NodeType.Builder> clocks() {
        return List.of(
                source("IOPInputGeneratorClass", "Generator", "A pulse of one frame at each interval, otherwise 0.")
                        .assumed()
                        .attributes(
                                number("ValueToGenerate", "Value", "The height of the pulse.")
                                        .byDefault(1)
                                        .assumed(),
                                number("Interval", "Interval", "The time between pulses.")
                                        .unit("ms")
                                        .byDefault(1000)
                                        .assumed()),
                source("IOPInputTimeClass", "Time", "A clock, in milliseconds.")
                        .assumed()
                        .attributes(choice(
                                        "TimeType",
                                        "Clock",
                                        "The age of the sound, or of the world.",
                                        List.of("Life Time", "World Time"))
                                .assumed()),
                source("IOPInputLFOClass", "LFO", "A slow wave between 0 and 1.")
                        .assumed()
                        .attributes(
                                number("Frequency", "Period", "How long one cycle lasts.")
                                        .unit("s")
                                        .byDefault(1)
                                        .assumed(),
                                choice("Shape", "Shape", "The waveform.", List.of("Sine", "Triangle", "Square", "Saw"))
                                        .assumed()),
                source("IOPInputCurveModulatorClass", "Curve Modulator", "Glides from point to point, over and over.")
                        .assumed()
                        .attributes(list(
                                        "Points",
                                        "Points",
                                        "A value, and the time to reach it, each.",
                                        "IOPCurveModulatorPoint")
                                .assumed()),
                source(
                                "IOPInputSquareModulatorClass",
                                "Square Modulator",
                                "Holds each point's value, then 0, over and over.")
                        .assumed()
                        .attributes(list(
                                        "Points",
                                        "Points",
                                        "A value, its time and the gap after it, each.",
                                        "IOPSquareModulatorPoint")
                                .assumed()));
    }

    private static AttributeType.Builder divisor() {
        return number("Divisor", "Divisor", "What x is divided by.")
                .byDefault(1)
                .port(1)
                .assumed();
    }

    private static List<NodeType.Builder> arithmetic() {
        return List.of(
                ofMany("Sum", "The sum of its inputs."),
                ofMany("Mul", "The product of its inputs."),
                ofMany("Min", "The least of its inputs.").assumed(),
                ofMany("Max", "The greatest of its inputs."),
                math("Sub", "Sub", "x less another number.")
                        .attributes(number("Subtracter", "Subtracter", "What is taken from x.")
                                .byDefault(1)
                                .port(1)),
                math("Div", "Div", "x divided by another number.").attributes(divisor()),
                math("Remainder", "Remainder", "What x is away from the nearest multiple.")
                        .assumed()
                        .attributes(divisor()),
                math("Modulo", "Mod", "What x is above the multiple below it.")
                        .assumed()
                        .attributes(divisor()),
                math("Abs", "Abs", "x without its sign.").assumed(),
                math("Pow", "Pow", "x to a power.")
                        .attributes(number("Exponent", "Exponent", "The power.")
                                .byDefault(1)
                                .port(1)),
                math("Condition", "Cond", "1 when a comparison holds, otherwise 0.")
                        .attributes(
                                choice(
                                        "Condition Type",
                                        "Comparison",
                                        "How x is compared.",
                                        List.of("==", "!=", ">", ">=", "<", "<=")),
                                number("Comparator", "Comparator", "What x is compared with.")
                                        .port(1)),
                math("Convertor", "Converter", "The number of the interval that x is in.")
                        .attributes(
                                flag("DefaultFromInput", "Default from input", "In no interval, x passes."),
                                number("Default", "Default", "The output in no interval.")
                                        .port(1),
                                list(
                                        "Intervals",
                                        "Intervals",
                                        "The first that holds x counts.",
                                        "IOPItemOpConvertorRange")));
    }

    private static AttributeType.Builder fadeIn() {
        return choice("Fade In Type", "Rising shape", "The shape where the output rises.", FADES)
                .formerly("Type");
    }

    private static AttributeType.Builder fadeOut() {
        return choice("Fade Out Type", "Falling shape", "The shape where the output falls.", FADES)
                .formerly("Type2");
    }

    private static List<NodeType.Builder> shaping() {
        return List.of(
                shaper("Interpolate", "Maps one range to another.")
                        .attributes(
                                flag("EnableCustomCurve", "Custom curve", "The drawn curve replaces all else."),
                                curve("CustomCurve", "Curve", "The output against x."),
                                number("X min", "X min", "The x that gives Y min.")
                                        .formerly("a")
                                        .port(1),
                                number("X max", "X max", "The x that gives Y max.")
                                        .formerly("b")
                                        .byDefault(1)
                                        .port(2),
                                number("Y min", "Y min", "The output at X min.")
                                        .formerly("c")
                                        .port(3),
                                number("Y max", "Y max", "The output at X max.")
                                        .formerly("d")
                                        .byDefault(1)
                                        .port(4),
                                fadeIn(),
                                fadeOut(),
                                flag(
                                                "Clamp",
                                                "Clamp",
                                                "The output stops at its ends; otherwise a straight line goes on.")
                                        .byDefault(1)
                                        .assumed()),
                shaper("Env", "Rises from 0 to 1 and falls back as x grows.")
                        .attributes(
                                number("a", "A", "The rise starts.").port(1),
                                number("b", "B", "The rise ends.").port(2),
                                number("c", "C", "The fall starts.").port(3),
                                number("d", "D", "The fall ends.").port(4),
                                fadeIn(),
                                fadeOut()),
                shaper("Smoother", "Glides to each new x.")
                        .attributes(
                                number("Fade In Time", "Rise time", "How long a rise takes.")
                                        .range(0, 999_999_999, "ms"),
                                number("Fade Out Time", "Fall time", "How long a fall takes.")
                                        .range(0, 999_999_999, "ms"),
                                fadeIn().assumed(),
                                fadeOut().assumed()),
                shaper("Average", "The mean of x over the last frames.")
                        .attributes(integer("Capacity", "Capacity", "How many frames count.")
                                .range(0, 128, "frames")
                                .byDefault(8)),
                shaper("Filter", "Smooths x with a one-pole low-pass.")
                        .attributes(number("Frequency", "Frequency", "The cutoff.")
                                .unit("Hz")
                                .byDefault(1)
                                .port(1)),
                shaper("Delta", "How fast x changes, per second.").assumed(),
                shaper("Clamp", "x held between two bounds.")
                        .attributes(lowest(), highest().port(2)),
                shaper("ClampMin", "x, but no less than a bound.").attributes(lowest()),
                shaper("ClampMax", "x, but no more than a bound.")
                        .attributes(highest().port(1)));
    }

    private static AttributeType.Builder lowest() {
        return number("Min", "Min", "The lower bound.").port(1).assumed();
    }

    private static AttributeType.Builder highest() {
        return number("Max", "Max", "The upper bound.").byDefault(1);
    }

    private static List<NodeType.Builder> functions() {
        return List.of(
                conversion("Db2Gain", "Decibels as a factor, for a Volume port."),
                conversion("Gain2Db", "A factor in decibels.").assumed(),
                conversion("St2Gain", "Semitones as a factor, for a Pitch port."),
                conversion("Gain2St", "A factor in semitones.").assumed(),
                conversion("Freq2Oc", "A frequency, some octaves higher.")
                        .assumed()
                        .attributes(number("Octaves", "Octaves", "How many.")
                                .range(0, 128, "")
                                .assumed()),
                conversion("Freq2Mel", "Hertz in mel.").assumed(),
                conversion("Mel2Freq", "Mel in hertz.").assumed(),
                function("Exp", "e to the power x."),
                function("Ln", "The natural logarithm."),
                function("Log2", "The logarithm to base 2."),
                function("Log10", "The logarithm to base 10."),
                function("Floor", "x rounded down."),
                function("Ceil", "x rounded up."),
                function("Round", "The nearest whole number."),
                function("Sin", "The sine of x radians."),
                function("Cos", "The cosine of x radians."),
                function("Tan", "The tangent of x radians."),
                function("ASin", "The arc sine, in radians."),
                function("ACos", "The arc cosine, in radians."),
                function("ATan", "The arc tangent, in radians."));
    }
}
