package dev.bellows.audio.catalogue;

import static dev.bellows.audio.catalogue.AttributeType.choice;
import static dev.bellows.audio.catalogue.AttributeType.list;
import static dev.bellows.audio.catalogue.AttributeType.millis;
import static dev.bellows.audio.catalogue.AttributeType.number;
import static dev.bellows.audio.catalogue.AttributeType.resource;
import static dev.bellows.audio.catalogue.AttributeType.text;

import java.util.List;

/** Attributes that several classes have. */
final class SharedAttributes {
    static final List<String> FADE_SHAPES = List.of("Linear", "SCurve", "Cos", "EPower", "Exp", "Quadratic");
    static final List<String> RESAMPLERS = List.of("Linear", "Point", "FIR_4", "FIR_8");

    private SharedAttributes() {}

    static AttributeType.Builder volume(double highest) {
        return number("volume_dB", "Volume", "Makes it louder or quieter.")
                .range(-60, highest, "dB")
                .formerly("volume");
    }

    static AttributeType.Builder channels() {
        return choice(
                "channels",
                "Channels",
                "How many channels come out.",
                List.of("Default", "1", "2", "3", "4", "5", "6", "7", "8"));
    }

    static AttributeType.Builder sampleRate() {
        List<String> rates =
                List.of("Default", "8000", "11025", "16000", "32000", "44100", "48000", "64000", "96000", "192000");
        return choice("sampleRate", "Sample rate", "The rate that it works at.", rates)
                .unit("Hz");
    }

    static AttributeType.Builder variableName(String help) {
        return text("varName", "Variable", help);
    }

    static AttributeType.Builder fedVariable() {
        return variableName("The audio variable that it feeds.");
    }

    static AttributeType.Builder variableFile() {
        return resource("varResource", "Variables file", "The config that declares the variable.", "conf");
    }

    static AttributeType.Builder terminationFade() {
        return millis("Termination Fade Out", "Termination fade", "The fade when it is stopped before its end.")
                .byDefault(20);
    }

    static AttributeType.Builder branches(String help) {
        return list("ports", "Branches", help, Classes.BRANCH);
    }
}
