package dev.bellows.audio.engine.compile;

import dev.bellows.audio.engine.plan.Dial;
import dev.bellows.audio.engine.plan.Variable;
import dev.bellows.audio.graph.AudioVariable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the declarations of audio variables. One that is not to be had has no value until the user gives it one. */
final class Variables {
    private Variables() {}

    /** The variables that a node feeds. With one entity playing, a local variable is like any other. */
    static List<Variable> fedBy(Site site) {
        String localName = site.values().text("varLocName");
        Stream<AudioVariable> local = site
                .graph()
                .library()
                .variables(site.values().text("varLocalResource"))
                .stream()
                .flatMap(List::stream)
                .filter(declared -> declared.name().equals(localName));
        return Stream.concat(site.graph().variable(site.node()).stream(), local)
                .map(declared -> of(declared.name(), Optional.of(declared)))
                .filter(Variable::isFed)
                .toList();
    }

    /** The variable that a node reads, for which the user gets a dial. */
    static Variable readBy(Site site) {
        return read(site, site.values().text("varName"), site.graph().variable(site.node()));
    }

    static Variable read(Site reader, String name, Optional<AudioVariable> declaration) {
        Variable variable = of(name, declaration);
        double value = declaration.map(AudioVariable::value).orElse(0.0);
        double min = Math.min(value, declaration.map(AudioVariable::min).orElse(0.0));
        double max = Math.max(value, declaration.map(AudioVariable::max).orElse(1.0));
        String purpose = "read by " + reader.ref().label();
        reader.compilation().offer(new Dial(name, Dial.Kind.VARIABLE, value, min, max > min ? max : min + 1, purpose));
        return variable;
    }

    private static Variable of(String name, Optional<AudioVariable> declaration) {
        return declaration
                .map(declared -> new Variable(name, declared.source(), declared.operator(), declared.value()))
                .orElseGet(() ->
                        new Variable(name, AudioVariable.Source.EXTERNAL, AudioVariable.Operator.SUM, Double.NaN));
    }
}
