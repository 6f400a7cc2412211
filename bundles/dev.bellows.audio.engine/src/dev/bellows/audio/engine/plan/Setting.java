package dev.bellows.audio.engine.plan;

/** An attribute, and the port whose signal takes its place. Both are in the unit of the file. */
public record Setting(double value, int port) {
    public static Setting fixed(double value) {
        return new Setting(value, Step.UNWIRED);
    }
}
