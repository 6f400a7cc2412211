package dev.bellows.tasks.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.core.diagnostics.Problem;
import dev.bellows.core.text.SourceText;
import dev.bellows.resource.files.ResourceFile;
import dev.bellows.tasks.Plans;
import dev.bellows.tasks.world.TaskLibrary;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskRulesTest {
    /** In a case, a semicolon or a brace ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            empty-task-id           | task ""
            duplicate-task-id       | task a; task a
            empty-owner-list        | task a { ownership FACTION }
            empty-owner-list        | task a { visibility GROUP; factions US }
            empty-owner-list        | task a { ownership EXECUTOR; visibility EXECUTOR }
            ``                      | task a { ownership FACTION }; scenario s { add faction US to a }
            visible-to-no-assignee  | task a { visibility ASSIGNEES }
            ``                      | task a { visibility ASSIGNEES; assignees player 1 }
            ``                      | extended task a { visibility ASSIGNEES; extended task b }; scenario s { assign b to player 1 }
            overwritten-by-link     | extended task a { extended task b { ownership NONE } }
            ``                      | extended task a { linked off; extended task b { state FAILED } }
            nested-base-task        | extended task a { task b }
            nested-base-task        | task a { extended task b }
            task-nested-too-deep    | extended task a { extended task b { extended task c } }
            assignees-on-parent     | extended task a { assignees player 1; extended task b }
            double-counted-progress | extended task a { progress-bar on; extended task b { progress-bar on } }
            ``                      | extended task a { progress-bar on; extended task b { progress-bar on; linked off } }
            task-nobody-can-take    | task a { ownership NONE }
            ``                      | task a { ownership NONE; state COMPLETED }
            task-nobody-can-take    | faction US; player 1 A; task a { ownership FACTION; factions US }
            task-nobody-can-see     | task a { ui-visibility NONE }
            task-nobody-can-see     | group 1 G; player 1 A; task a { visibility GROUP; groups G }
            ``                      | task a { visibility NONE }; scenario s { set a visibility EVERYONE }
            unknown-cast-member     | faction US; task a { factions FIA }
            unknown-task            | scenario s { delete a }
            ``                      | scenario s { create task a; delete a }
            """)
    void findsExactly(String rule, String plan) {
        String text = plan.replace(";", "\n").replace("{", "{\n").replace("}", "\n}");
        assertEquals(
                rule,
                TaskRules.check(Plans.parse(text)).stream().map(Problem::rule).collect(Collectors.joining(" ")));
    }

    @Test
    void aPrefabIsATemplateAndAnAbsentPrefabSilencesTheRules() {
        SourceText bare = SourceText.of("SCR_Task {\n m_eTaskOwnership FACTION\n}");
        assertEquals(List.of("empty-task-id", "empty-owner-list"), rules("a.layer", bare));
        assertEquals(List.of(), rules("a.et", bare));
        assertEquals(List.of(), rules("a.layer", SourceText.of("SCR_Task : \"{0123456789ABCDEF}Gone.et\" {\n}")));
    }

    private static List<String> rules(String name, SourceText text) {
        return TaskRules.check(TaskLibrary.empty().parse(ResourceFile.onDisk(Path.of(name)), text)).stream()
                .map(Problem::rule)
                .toList();
    }
}
