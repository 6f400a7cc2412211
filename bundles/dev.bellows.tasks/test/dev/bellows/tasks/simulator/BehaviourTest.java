package dev.bellows.tasks.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.bellows.model.tasks.Plan;
import dev.bellows.model.tasks.Scenario;
import dev.bellows.tasks.Plans;
import dev.bellows.tasks.scenario.ScenarioRun;
import dev.bellows.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each scenario in the plans beside this class is one rule of the task system. A warning must be expected too. */
class BehaviourTest {
    @TestFactory
    List<DynamicTest> rules() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        Path folder = TestFiles.checkout().resolve("bundles/dev.bellows.tasks/test/dev/bellows/tasks/simulator");
        for (Path file : TestFiles.below(folder, ".tasks")) {
            Plan plan = Plans.sound(Files.readString(file)).plan();
            for (Scenario scenario : plan.getScenarios()) {
                tests.add(DynamicTest.dynamicTest(
                        scenario.getName(),
                        () -> assertEquals(
                                List.of(),
                                ScenarioRun.of(plan, scenario).remarks().stream()
                                        .map(ScenarioRun.Remark::message)
                                        .toList(),
                                scenario.getName())));
            }
        }
        assertFalse(tests.isEmpty());
        return tests;
    }
}
