package dev.bellows.script.runtime.testing;

import dev.bellows.script.runtime.machine.Location;
import dev.bellows.script.runtime.machine.ScriptError;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Why a test or a suite failed. */
record Fault(TestResult.Outcome outcome, String message, List<Location> trace) {
    private static final Pattern MESSAGE = Pattern.compile("<(?:failure|error)\\b[^>]*?\\bmessage=\"([^\"]*)\"");
    private static final Pattern TAG = Pattern.compile("</?(?:failure|error)\\b[^>]*>");

    static Fault of(ScriptError error) {
        return new Fault(
                error.cause() == ScriptError.Cause.TIMEOUT ? TestResult.Outcome.FAILED : TestResult.Outcome.ERROR,
                error.getMessage(),
                error.trace());
    }

    /** @param xml what {@code FailureText} gave, which is meant to be an element of a JUnit report */
    static Fault recorded(String xml, List<Location> trace) {
        Matcher attribute = MESSAGE.matcher(xml);
        String heading = attribute.find() ? attribute.group(1) : "";
        String text = TAG.matcher(xml).replaceAll("").strip();
        String message = heading.isEmpty() || text.isEmpty() ? heading + text : heading + ": " + text;
        return new Fault(TestResult.Outcome.FAILED, message.isEmpty() ? "failed" : Xml.unescape(message), trace);
    }
}
