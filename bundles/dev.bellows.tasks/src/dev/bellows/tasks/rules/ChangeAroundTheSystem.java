package dev.bellows.tasks.rules;

import dev.bellows.api.script.Script;
import dev.bellows.api.script.ScriptFindings;
import dev.bellows.api.script.ScriptRule;
import dev.bellows.api.script.Symbol;
import dev.bellows.api.script.Syntax;
import dev.bellows.api.script.Syntax.Kind;
import dev.bellows.api.text.Fix;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A script that changes a task around {@code SCR_TaskSystem}. Writing to the data is a fault, since it is not replicated.
 * The task's own methods do replicate and the game's scripts call them, so a call is only noted, and only where the
 * system would have tested the change. The system and the task classes may do both.
 */
final class ChangeAroundTheSystem implements ScriptRule {
    private static final String RULE = "task-changed-directly";
    private static final String TASK = "SCR_Task";
    private static final String DATA = "SCR_TaskData";
    private static final String SYSTEM = "SCR_TaskSystem";

    /** The task's methods whose counterpart on the system tests the change, each with that counterpart. */
    private static final Map<String, String> METHODS = Map.ofEntries(
            Map.entry("SetTaskOwnership", "SetTaskOwnership"),
            Map.entry("SetTaskVisibility", "SetTaskVisibility"),
            Map.entry("AddTaskAssignee", "AssignTask"),
            Map.entry("RemoveTaskAssignee", "UnassignTask"),
            Map.entry("AddOwnerFactionKey", "AddTaskFaction"),
            Map.entry("RemoveOwnerFactionKey", "RemoveTaskFaction"),
            Map.entry("AddOwnerGroupID", "AddTaskGroup"),
            Map.entry("RemoveOwnerGroupID", "RemoveTaskGroup"),
            Map.entry("AddOwnerExecutor", "AddTaskExecutor"),
            Map.entry("RemoveOwnerExecutor", "RemoveTaskExecutor"),
            Map.entry("AddChildTask", "AddChildTaskTo"),
            Map.entry("RemoveChildTask", "RemoveChildTaskFrom"));

    private static final Set<String> FIELDS = Set.of(
            "m_sID",
            "m_vPosition",
            "m_aAssignees",
            "m_aOwnerFactionKeys",
            "m_aOwnerGroupIDs",
            "m_aOwnerExecutors",
            "m_eState",
            "m_eOwnership",
            "m_eVisibility",
            "m_eUIVisibility",
            "m_ParentTask",
            "m_iNodeDepth",
            "m_aChildTasks",
            "m_fProgress",
            "m_bEnableProgress");

    /** These hand out the task's own lists, not copies. */
    private static final Set<String> LIST_GETTERS =
            Set.of("GetTaskAssignees", "GetOwnerFactionKeys", "GetOwnerGroupIDs", "GetOwnerExecutors");

    private static final Pattern LIST_CHANGE = Pattern.compile("(Insert|Remove)\\w*|Clear|Set|Copy|Resize");

    /** Without the game only the names are known, and these tell what they stand for. */
    private static final Map<String, String> STOCK =
            Map.of(TASK, TASK, "SCR_ExtendedTask", TASK, DATA, DATA, "SCR_ExtendedTaskData", DATA, SYSTEM, SYSTEM);

    @Override
    public void check(Script script, ScriptFindings findings) {
        if (script.game() != Script.Game.REFORGER || !script.text().contains("Task")) {
            return;
        }
        for (Syntax call : script.all(Kind.CALL)) {
            if (METHODS.containsKey(call.name()) && !hides(call)) {
                receiver(call)
                        .filter(task -> is(task, TASK, script) && !isInside(call))
                        .ifPresent(task -> reportCall(call, task, findings));
            } else if (LIST_CHANGE.matcher(call.name()).matches()) {
                receiver(call).filter(list -> isData(list, script)).ifPresent(list -> reportData(list, findings));
            }
        }
        for (Syntax assignment : script.all(Kind.ASSIGNMENT)) {
            assignment.children().stream()
                    .limit(1)
                    .filter(target -> isData(target, script))
                    .forEach(target -> reportData(target, findings));
        }
    }

    /** The system never refuses to hide a task from everyone. */
    private static boolean hides(Syntax call) {
        return call.arguments().stream().anyMatch(argument -> argument.text().equals("SCR_ETaskVisibility.NONE"));
    }

    private static void reportCall(Syntax call, Syntax task, ScriptFindings findings) {
        String method = METHODS.get(call.name());
        String message = "this changes the task without the task system's checks; call " + SYSTEM + "." + method;
        boolean plain = call.arguments().size() == 1
                && call.parent()
                        .filter(outer -> outer.kind() == Kind.EXPRESSION_STATEMENT)
                        .isPresent();
        if (plain) {
            String through = SYSTEM + ".GetInstance()." + method + "(" + task.text() + ", "
                    + call.arguments().getFirst().text() + ")";
            findings.info(call.place(), RULE, message, new Fix("Call " + SYSTEM + "." + method, call.span(), through));
        } else {
            findings.info(call.place(), RULE, message);
        }
    }

    private static void reportData(Syntax data, ScriptFindings findings) {
        findings.warning(
                data.place(),
                RULE,
                "this changes the task's data unchecked, and the clients do not hear of it; use the methods of "
                        + SYSTEM);
    }

    private static boolean isData(Syntax value, Script script) {
        boolean field = value.kind() == Kind.MEMBER
                && FIELDS.contains(value.name())
                && is(value.children().getFirst(), DATA, script);
        boolean list = value.kind() == Kind.CALL
                && LIST_GETTERS.contains(value.name())
                && receiver(value).filter(task -> is(task, TASK, script)).isPresent();
        return (field || list) && !isInside(value);
    }

    private static Optional<Syntax> receiver(Syntax call) {
        return call.children().stream()
                .limit(1)
                .filter(callee -> callee.kind() == Kind.MEMBER)
                .flatMap(member -> member.children().stream())
                .findFirst();
    }

    private static boolean isInside(Syntax node) {
        return node.enclosing(Kind.CLASS)
                .filter(owner -> STOCK.containsKey(owner.name())
                        || namesStock(owner).isPresent()
                        || owner.type()
                                .filter(type -> type.isA(TASK) || type.isA(DATA) || type.isA(SYSTEM))
                                .isPresent())
                .isPresent();
    }

    private static boolean is(Syntax value, String className, Script script) {
        if (value.type().isPresent()) {
            return value.type().get().isA(className);
        }
        if (value.kind() == Kind.CALL) {
            return className.equals(stockResultOf(value));
        }
        Optional<Symbol> symbol = value.symbol();
        return symbol.isPresent()
                && Stream.of(Kind.VARIABLE, Kind.PARAMETER)
                        .flatMap(kind -> script.all(kind).stream())
                        .filter(declaration -> declaration.name().equals(value.name())
                                && declaration.symbol().equals(symbol))
                        .flatMap(
                                declaration -> namesStock(declaration)
                                        .or(() -> declaration.parent().flatMap(ChangeAroundTheSystem::namesStock))
                                        .stream())
                        .anyMatch(className::equals);
    }

    /** What one of the game's calls gives, by its name; empty for any other. */
    private static String stockResultOf(Syntax call) {
        return switch (call.name()) {
            case "GetTaskData" -> DATA;
            case "GetTaskFromTaskID" -> TASK;
            case "Cast" -> receiver(call).map(type -> STOCK.get(type.name())).orElse("");
            default -> "";
        };
    }

    private static Optional<String> namesStock(Syntax declaration) {
        return declaration.children().stream()
                .filter(child -> child.kind() == Kind.TYPE)
                .findFirst()
                .map(type -> STOCK.get(type.name()));
    }
}
