package dev.bellows.audio.engine.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.bellows.audio.catalogue.Catalogue;
import dev.bellows.audio.catalogue.GraphKind;
import dev.bellows.audio.catalogue.NodeType;
import dev.bellows.audio.graph.AudioGraph;
import dev.bellows.audio.graph.AudioLibrary;
import dev.bellows.core.text.SourceText;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalProgramTest {
    private static final double FRAME = 0.1;

    private static SignalProgram compile(String text) {
        AudioGraph graph = AudioLibrary.empty().parse(Path.of("test.sig"), SourceText.of(text));
        assertEquals(List.of(), graph.faults());
        return SignalProgram.compile(graph);
    }

    /** Input 1 into the node, and that into the output. Input 9, which is 4, is there for the members to link. */
    private static SignalProgram around(String className, String members) {
        String links = members.contains("inputs {") ? "" : "inputs { ConnectionClass c { id 1 port 0 } }";
        return compile("""
                AudioSignalResClass {
                 Inputs { IOPItemInputClass { id 1 } IOPItemInputClass { id 9 value 4 } }
                 Ops { %sClass { id 2 %s %s } }
                 Outputs { IOPItemOutputClass { id 3 input 2 } }
                }""".formatted(className, links, members));
    }

    private static double[] run(SignalProgram program, long seed, double... inputs) {
        SignalInstance instance = program.newInstance();
        double[] outputs = new double[inputs.length];
        // The second life has to be like a first.
        for (int life = 0; life < 2; life++) {
            instance.reset(seed);
            for (int frame = 0; frame < inputs.length; frame++) {
                instance.setInput(0, inputs[frame]);
                instance.step(FRAME, 100 + frame * FRAME);
                outputs[frame] = instance.output(0);
            }
        }
        return outputs;
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" +")).mapToDouble(Double::parseDouble).toArray();
    }

    /** Inputs and outputs are those of successive frames, a tenth of a second apart. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IOPItemOpSum | inputs { C c { id 1 } C c { id 9 } C c { id 9 } } | 1 | 9
            IOPItemOpMul | inputs { C c { id 1 } C c { id 9 } } | 3 | 12
            IOPItemOpMin | inputs { C c { id 1 } C c { id 9 } } | 3 5 | 3 4
            IOPItemOpMax | inputs { C c { id 1 } C c { id 9 } } | 3 5 | 4 5
            IOPItemOpSub | Subtracter 2 | 5 | 3
            IOPItemOpSub | inputs { C c { id 9 port 1 } C c { id 1 port 0 } } Subtracter 2 | 5 | 1
            IOPItemOpDiv | Divisor 4 | 10 | 2.5
            IOPItemOpDiv | Divisor 0 | 10 | 0
            IOPItemOpRemainder | Divisor 3 | 7 8 -8 | 1 -1 1
            IOPItemOpModulo | Divisor 3 | 7 8 -1 | 1 2 2
            IOPItemOpAbs | | -2 3 | 2 3
            IOPItemOpPow | Exponent 0.5 | 9 -1 | 3 0
            IOPItemOpCondition | Comparator 1 | 0 1 2 | 0 1 0
            IOPItemOpCondition | "Condition Type" "!=" Comparator 1 | 0 1 2 | 1 0 1
            IOPItemOpCondition | "Condition Type" ">" Comparator 1 | 0 1 2 | 0 0 1
            IOPItemOpCondition | "Condition Type" ">=" Comparator 1 | 0 1 2 | 0 1 1
            IOPItemOpCondition | "Condition Type" "<" Comparator 1 | 0 1 2 | 1 0 0
            IOPItemOpCondition | "Condition Type" "<=" Comparator 1 | 0 1 2 | 1 1 0
            IOPItemOpConvertor | Default 7 Intervals { IOPItemOpConvertorRange { min 1 max 2 out 5 } } | 0 1 2 | 7 5 7
            IOPItemOpConvertor | DefaultFromInput 1 Intervals { IOPItemOpConvertorRange { max 2 out 5 } } | 1 3 | 5 3
            IOPItemOpInterpolate | "X min" 10 "X max" 20 | 5 15 25 | 0 0.5 1
            IOPItemOpInterpolate | "X min" 10 "X max" 20 Clamp 0 | 5 25 | -0.5 1.5
            IOPItemOpInterpolate | "X min" 20 "X max" 10 "Y max" 8 | 12.5 | 6
            IOPItemOpInterpolate | a 1000 b 2000 c 1 d 0 | 1250 | 0.75
            IOPItemOpInterpolate | "X min" 1 | 1 2 | 0 1
            IOPItemOpInterpolate | "Fade In Type" "Power of 2" | 0.5 | 0.25
            IOPItemOpInterpolate | "Fade In Type" "S-curve" | 0.25 0.5 | 0.15625 0.5
            IOPItemOpInterpolate | "Y min" 1 "Y max" 0 "Fade Out Type" "Power of 1/2" | 0.75 | 0.5
            IOPItemOpInterpolate | EnableCustomCurve 1 CustomCurve { CurvePoint a { Y 2 } CurvePoint b { X 10 Y 4 } } | -1 5 11 | 2 3 4
            IOPItemOpEnv | a 1 b 4 c 6 d 10 | 0 1 2 3 4 6 7 8 9 10 11 | 0 0 0.3333 0.6667 1 1 0.75 0.5 0.25 0 0
            IOPItemOpSmoother | "Fade In Time" 400 "Fade Out Time" 200 | 0 8 8 8 8 0 0 | 0 2 4 6 8 4 0
            IOPItemOpAverage | Capacity 3 | 50 100 120 20 | 50 75 90 80
            IOPItemOpFilter | Frequency 1.5915494 | 0 1 1 | 0 0.6321 0.8647
            IOPItemOpDelta | | 5 6 6 4 | 0 10 0 -20
            IOPItemOpExp | | 0 2 | 1 7.3891
            IOPItemOpLn | | 7.389056 | 2
            IOPItemOpLog2 | | 8 | 3
            IOPItemOpLog10 | | 1000 | 3
            SignalOpDb2Gain | | 0 -20 6 | 1 0.1 1.9953
            SignalOpGain2Db | | 1 0.1 | 0 -20
            SignalOpSt2Gain | | 0 -12 12 | 1 0.5 2
            SignalOpGain2St | | 1 0.5 2 | 0 -12 12
            SignalOpFreq2Oc | Octaves 2 | 110 | 440
            SignalOpFreq2Mel | | 700 | 781.1769
            SignalOpMel2Freq | | 781.17687 | 700
            IOPItemOpFloor | | 1.1 1.5 1.99 2.001 | 1 1 1 2
            IOPItemOpCeil | | 1.1 1.5 1.99 2.001 | 2 2 2 3
            IOPItemOpRound | | 1.4 1.49 1.5 1.51 -1.5 | 1 1 2 2 -2
            IOPItemOpClamp | Min 2 Max 3 | 1 2.5 4 | 2 2.5 3
            IOPItemOpClampMin | Min 2 | 1 4 | 2 4
            IOPItemOpClampMax | Max 2 | 1 4 | 1 2
            IOPItemOpSin | | 0.5235988 | 0.5
            IOPItemOpCos | | 1.0471976 | 0.5
            IOPItemOpTan | | 0.7853982 | 1
            IOPItemOpASin | | 0.5 2 | 0.5236 1.5708
            IOPItemOpACos | | 0.5 | 1.0472
            IOPItemOpATan | | 1 | 0.7854
            IOPInputValue | value 3 | 0 | 3
            IOPInputTime | | 0 0 0 | 0 100 200
            IOPInputTime | TimeType "World Time" | 0 0 | 100000 100100
            IOPInputGenerator | ValueToGenerate 2 Interval 300 | 0 0 0 0 0 0 0 | 0 0 0 2 0 0 2
            IOPInputLFO | Frequency 0.4 | 0 0 0 0 0 | 0.5 1 0.5 0 0.5
            IOPInputLFO | Frequency 0.4 Shape Triangle | 0 0 0 0 0 | 0 0.5 1 0.5 0
            IOPInputLFO | Frequency 0.4 Shape Square | 0 0 0 0 0 | 1 1 0 0 1
            IOPInputLFO | Frequency 0.4 Shape Saw | 0 0 0 0 0 | 0 0.25 0.5 0.75 0
            IOPInputCurveModulator | Points { P { Time 200 Value 4 } P { Time 100 Value 2 } } | 0 0 0 0 0 | 0 2 4 2 3
            IOPInputSquareModulator | Points { P { Value 4 Peak 200 Gap 100 } } | 0 0 0 0 | 4 4 0 4
            """)
    void eachNodeGivesTheWorkedOutValues(String className, String members, String inputs, String outputs) {
        SignalProgram program = around(className, Objects.requireNonNullElse(members, ""));
        assertEquals(List.of(), program.warnings());
        assertArrayEquals(numbers(outputs), run(program, 0, numbers(inputs)), 1e-4);
    }

    @Test
    void randomNumbersAreUniformAndFollowTheSeed() {
        SignalProgram program = around("IOPInputRandom", "Min 2 Max 4");
        double[] drawn = run(program, 1, new double[4000]);
        assertArrayEquals(drawn, run(program, 1, new double[4000]));
        assertNotEquals(drawn[0], run(program, 2, 0)[0]);
        assertTrue(Arrays.stream(drawn).allMatch(number -> number >= 2 && number < 4));
        assertEquals(1000, Arrays.stream(drawn).filter(number -> number < 2.5).count(), 100);
        assertEquals(
                1,
                Arrays.stream(run(around("IOPInputRandom", "UpdateRate Once"), 1, 0, 0, 0))
                        .distinct()
                        .count());
    }

    @Test
    void aVariableIsSetFromOutside() {
        SignalInstance instance = around("IOPInputVariable", "varName \"Wind\"").newInstance();
        instance.setVariable(0, 7);
        instance.step(0, 0);
        assertEquals(7, instance.output(0));
    }

    @Test
    void whatCannotBeEvaluatedIsNamed() {
        SignalProgram unknown = around("IOPItemOpWarp", "name \"W\"");
        assertEquals(
                List.of("'W' is a IOPItemOpWarpClass, which Bellows cannot evaluate; its input passes unchanged"),
                unknown.warnings());
        SignalProgram cycle = around("IOPItemOpSum", "name \"S\" inputs { C c { id 1 } C c { id 2 } }");
        assertEquals(List.of("'S' is part of a cycle, and reads the frame before"), cycle.warnings());
        assertArrayEquals(new double[] {1, 2, 3}, run(cycle, 0, 1, 1, 1));
    }

    @Test
    void aVeryLongChainIsEvaluated() {
        String chain = IntStream.iterate(5001, id -> id > 1, id -> id - 1)
                .mapToObj(id -> "IOPItemOpSubClass { id " + id + " inputs { C c { id " + (id - 1) + " } } }")
                .collect(Collectors.joining("\n"));
        SignalProgram program = compile(
                "AudioSignalResClass {\n Outputs { IOPItemOutputClass { id 9000 input 5001 } }\n Inputs { IOPItemInputClass { id 1 } }\n Ops {\n"
                        + chain + "\n}\n}");
        assertEquals(-5000, run(program, 0, 0)[0]);
    }

    @Test
    void everyNodeOfTheCatalogueStaysFiniteAndAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] extremes = {0, -1, 1e300, -1e300, Double.NaN, 0.5};
        for (NodeType type : Catalogue.standard().nodes(GraphKind.SIGNAL)) {
            SignalProgram program = around(type.className().replaceFirst("Class$", ""), "");
            assertEquals(List.of(), program.warnings());
            assertTrue(Arrays.stream(run(program, 0, extremes)).allMatch(Double::isFinite), type.title());
            SignalInstance instance = program.newInstance();
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < 1000; frame++) {
                instance.setInput(0, frame);
                instance.step(FRAME, 0);
            }
            assertTrue(
                    threads.getCurrentThreadAllocatedBytes() - before < 8000,
                    type.title() + " allocates less than an object a frame");
        }
    }

    @Test
    void everyRealSignalIsEvaluatedInFull() throws IOException {
        for (Path file : TestFiles.below(TestFiles.sample("audio"), ".sig")) {
            SignalProgram program = SignalProgram.compile(AudioLibrary.empty().read(file));
            assertEquals(List.of(), program.warnings(), file.toString());
            assertFalse(program.outputs().isEmpty());
        }
    }
}
