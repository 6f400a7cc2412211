package dev.bellows.script.runtime.testing;

import java.util.List;

/** Hears how a run of tests goes, on the thread that runs them. */
public interface TestListener {
    /** The tests that will run, in their order. */
    default void planned(List<TestCase> tests) {}

    default void started(TestCase test) {}

    /** A line that a test or a suite printed. */
    default void printed(String line) {}

    void finished(TestResult result);
}
