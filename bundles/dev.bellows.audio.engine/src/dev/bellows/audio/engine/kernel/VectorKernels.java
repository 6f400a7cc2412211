package dev.bellows.audio.engine.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Only {@link VectorSupport} names this class, since its module may be absent.
 *
 * <p>Sums of floats are taken in a fixed order and never by {@code reduceLanes}, whose order changes when the code is
 * compiled; a render would then differ from run to run. There are no fused multiply-adds, which are very slow on a
 * processor that lacks them.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > FilterLookahead.WIDTH
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int LANES = FLOATS.length();
    private static final IntVector LANE = IntVector.zero(INTS).addIndex(1);
    private static final FloatVector FLOAT_LANE = FloatVector.zero(FLOATS).addIndex(1);
    private static final VectorShuffle<Float> SWAP_1 = swap(1);
    private static final VectorShuffle<Float> SWAP_2 = swap(2);
    private static final VectorShuffle<Float> SWAP_4 = swap(4);
    private static final VectorShuffle<Float> SWAP_8 = swap(8);

    /** Up to this step, the frames that one vector of output needs lie within two vectors of input. */
    private static final long LARGEST_STEP = 2 * ONE;

    VectorKernels() {
        if (LANES < 4) {
            throw new UnsupportedOperationException("this processor has no vectors of four floats");
        }
    }

    private static VectorShuffle<Float> swap(int distance) {
        return VectorShuffle.fromOp(FLOATS, lane -> (lane ^ distance) % LANES);
    }

    @Override
    public void resampleLinear(float[] in, long position, long step, float[] out, int offset, int frames) {
        int whole = step > LARGEST_STEP ? 0 : FLOATS.loopBound(frames);
        IntVector spread = LANE.mul((int) step);
        long at = position;
        for (int i = 0; i < whole; i += LANES, at += step * LANES) {
            int base = (int) (at >> FRACTION_BITS);
            IntVector places = spread.add((int) at & ScalarKernels.FRACTION_MASK);
            IntVector indexes = places.lanewise(VectorOperators.LSHR, FRACTION_BITS);
            FloatVector here = pick(in, base, indexes);
            pick(in, base + 1, indexes)
                    .sub(here)
                    .mul(fraction(places))
                    .add(here)
                    .intoArray(out, offset + i);
        }
        SCALAR.resampleLinear(in, at, step, out, offset + whole, frames - whole);
    }

    @Override
    public void resampleCubic(float[] in, long position, long step, float[] out, int offset, int frames) {
        int whole = step > LARGEST_STEP ? 0 : FLOATS.loopBound(frames);
        IntVector spread = LANE.mul((int) step);
        long at = position;
        for (int i = 0; i < whole; i += LANES, at += step * LANES) {
            int base = (int) (at >> FRACTION_BITS);
            IntVector places = spread.add((int) at & ScalarKernels.FRACTION_MASK);
            IntVector indexes = places.lanewise(VectorOperators.LSHR, FRACTION_BITS);
            FloatVector t = fraction(places);
            FloatVector here = pick(in, base, indexes);
            FloatVector next = pick(in, base + 1, indexes);
            FloatVector rise = next.sub(here);
            FloatVector slopeHere = next.sub(pick(in, base - 1, indexes)).mul(0.5f);
            FloatVector slopeNext = pick(in, base + 2, indexes).sub(here).mul(0.5f);
            FloatVector cubic = slopeHere.add(slopeNext).sub(rise).sub(rise);
            FloatVector square = rise.sub(slopeHere).sub(cubic);
            FloatVector slope = cubic.mul(t).add(square).mul(t).add(slopeHere);
            slope.mul(t).add(here).intoArray(out, offset + i);
        }
        SCALAR.resampleCubic(in, at, step, out, offset + whole, frames - whole);
    }

    /** Two loads and a permutation, which is several times faster than a gather. */
    private static FloatVector pick(float[] in, int base, IntVector indexes) {
        IntVector low = FloatVector.fromArray(FLOATS, in, base).reinterpretAsInts();
        IntVector high = FloatVector.fromArray(FLOATS, in, base + LANES).reinterpretAsInts();
        return indexes.selectFrom(low, high).reinterpretAsFloats();
    }

    private static FloatVector fraction(IntVector places) {
        FloatVector bits =
                (FloatVector) places.and(ScalarKernels.FRACTION_MASK).convertShape(VectorOperators.I2F, FLOATS, 0);
        return bits.mul(ScalarKernels.FRACTION_UNIT);
    }

    @Override
    public void scale(float[] in, float[] out, int frames, float gain, float slope) {
        int whole = FLOATS.loopBound(frames);
        for (int i = 0; i < whole; i += LANES) {
            FloatVector gains = FLOAT_LANE.add(i).mul(slope).add(gain);
            FloatVector.fromArray(FLOATS, in, i).mul(gains).intoArray(out, i);
        }
        ScalarKernels.scaleFrom(whole, in, out, frames, gain, slope);
    }

    @Override
    public void mix(float[] in, float[] out, int frames, float gain, float slope) {
        int whole = FLOATS.loopBound(frames);
        for (int i = 0; i < whole; i += LANES) {
            FloatVector gains = FLOAT_LANE.add(i).mul(slope).add(gain);
            FloatVector sum = FloatVector.fromArray(FLOATS, out, i);
            FloatVector.fromArray(FLOATS, in, i).mul(gains).add(sum).intoArray(out, i);
        }
        ScalarKernels.mixFrom(whole, in, out, frames, gain, slope);
    }

    @Override
    public void filter(FilterSection section, float[] state, int at, float[] audio, int frames) {
        float[] table = section.lookahead.table(section, LANES);
        int whole = FLOATS.loopBound(frames);
        float s1 = state[at];
        float s2 = state[at + 1];
        for (int i = 0; i < whole; i += LANES) {
            FloatVector x = FloatVector.fromArray(FLOATS, audio, i);
            FloatVector y = row(table, FilterLookahead.FROM_FIRST).mul(s1);
            y = y.add(row(table, FilterLookahead.FROM_SECOND).mul(s2));
            FloatVector forced = FloatVector.zero(FLOATS);
            for (int lane = 0; lane < LANES; lane++) {
                forced = forced.add(row(table, FilterLookahead.IMPULSE - lane).mul(audio[i + lane]));
            }
            y.add(forced).intoArray(audio, i);
            float toFirst = sum(x.mul(row(table, FilterLookahead.TO_FIRST)));
            float toSecond = sum(x.mul(row(table, FilterLookahead.TO_SECOND)));
            float next = table[FilterLookahead.CARRY] * s1 + table[FilterLookahead.CARRY + 1] * s2 + toFirst;
            s2 = table[FilterLookahead.CARRY + 2] * s1 + table[FilterLookahead.CARRY + 3] * s2 + toSecond;
            s1 = next;
        }
        state[at] = s1;
        state[at + 1] = s2;
        section.run(state, at, audio, whole, frames);
    }

    private static FloatVector row(float[] table, int start) {
        return FloatVector.fromArray(FLOATS, table, start);
    }

    private static float sum(FloatVector terms) {
        FloatVector sum = terms.add(terms.rearrange(SWAP_1));
        sum = sum.add(sum.rearrange(SWAP_2));
        if (LANES > 4) {
            sum = sum.add(sum.rearrange(SWAP_4));
        }
        if (LANES > 8) {
            sum = sum.add(sum.rearrange(SWAP_8));
        }
        return sum.lane(0);
    }

    @Override
    public float peak(float[] in, int frames) {
        int whole = FLOATS.loopBound(frames);
        IntVector peaks = IntVector.zero(INTS);
        for (int i = 0; i < whole; i += LANES) {
            IntVector bits = FloatVector.fromArray(FLOATS, in, i).reinterpretAsInts();
            peaks = peaks.max(bits.and(Integer.MAX_VALUE));
        }
        int rest = ScalarKernels.peakBitsFrom(whole, in, frames);
        return Float.intBitsToFloat(Math.max(peaks.reduceLanes(VectorOperators.MAX), rest));
    }
}
