package dev.bellows.audio.engine.stage;

import dev.bellows.audio.engine.unit.Fault;
import dev.bellows.audio.engine.unit.FaultLog;
import java.util.List;

/** Keeps the voices of each project, and those going into each input of a mixer, within their limits. */
final class VoiceLimits {
    private final List<Performance> performances;

    VoiceLimits(List<Performance> performances) {
        this.performances = performances;
    }

    /** Makes room for a voice that has just started, or stops it. Tells whether it may play. */
    boolean admit(Voice newcomer, FaultLog faults) {
        Performance performance = newcomer.performance();
        enforce(newcomer, performance.project(), performance.plan().voiceLimit(), faults);
        enforce(newcomer, newcomer.destination(), newcomer.destination().voiceLimit(), faults);
        return newcomer.isActive();
    }

    /** The least important voice of a group goes, and among equals the oldest. */
    private void enforce(Voice newcomer, Object group, int limit, FaultLog faults) {
        if (limit == Integer.MAX_VALUE || !newcomer.isActive()) {
            return;
        }
        int count = 0;
        Voice weakest = newcomer;
        double least = newcomer.importance();
        for (int i = 0; i < performances.size(); i++) {
            for (SoundRun run : performances.get(i).runs()) {
                for (Voice voice : run.voices()) {
                    if (!voice.isHeld()
                            || (voice.destination() != group
                                    && voice.performance().project() != group)) {
                        continue;
                    }
                    count++;
                    double importance = voice.importance();
                    if (importance < least || (importance == least && voice.startedAt() < weakest.startedAt())) {
                        weakest = voice;
                        least = importance;
                    }
                }
            }
        }
        if (count > limit) {
            faults.report(weakest.node(), Fault.Kind.OVER_LIMIT);
            weakest.release();
        }
    }
}
