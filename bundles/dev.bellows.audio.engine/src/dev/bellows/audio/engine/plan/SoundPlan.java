package dev.bellows.audio.engine.plan;

import java.util.List;

/**
 * A Sound node with all that feeds it.
 *
 * @param chain its last step gives the sound
 * @param routes where the sound may go, of which {@code routing} picks one
 * @param slaves the sounds that follow this one
 */
public record SoundPlan(
        NodeRef node,
        String name,
        List<Step> chain,
        ControlPlan controls,
        Trigger trigger,
        Admission admission,
        Emitter emitter,
        List<Route> routes,
        Branching routing,
        List<Send> sends,
        List<Slave> slaves) {
    /** An input of one of the event's mixers, by position, or {@link #DIRECT}. */
    public record Route(int mixer, int bus) {
        /** Straight to the output. */
        public static final Route DIRECT = new Route(-1, -1);
    }

    /** A copy of the sound that goes through a chain of its own. */
    public record Send(List<Step> chain, Route route) {}

    /**
     * A sound that follows a master.
     *
     * @param sound its position in the event's sounds; -1 for one that is only ever stopped
     */
    public record Slave(Following following, NodeRef node, int sound) {}

    /** What a slave does. */
    public enum Following {
        START_AND_STOP,
        START_ON_START,
        STOP_ON_START
    }

    /**
     * When and whether a sound starts.
     *
     * @param delay in seconds, as is {@code noRepeat}
     */
    public record Admission(
            double delay,
            boolean travels,
            double noRepeat,
            boolean skipsInaudible,
            double priority,
            int priorityPort,
            boolean ignoresVolume) {}
}
