package dev.bellows.audio.engine.unit;

import dev.bellows.audio.engine.plan.Variable;

/** Condenses what sounds feed to one variable. */
final class VariableTally {
    private final Variable variable;
    private double gathered = Double.NaN;
    private double value;

    VariableTally(Variable variable) {
        this.variable = variable;
        this.value = variable.value();
    }

    void feed(double contribution) {
        if (Double.isNaN(gathered)) {
            gathered = contribution;
            return;
        }
        gathered = switch (variable.operator()) {
            case SUM -> gathered + contribution;
            case MAX -> Math.max(gathered, contribution);
            case MIN -> Math.min(gathered, contribution);
        };
    }

    void close() {
        value = Double.isFinite(gathered) ? gathered : variable.value();
        gathered = Double.NaN;
    }

    double value() {
        return value;
    }
}
