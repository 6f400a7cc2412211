package dev.bellows.tasks.ui.simulator;

import dev.bellows.diagram.paint.Theme;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Percent;
import dev.bellows.tasks.simulator.PlayerView;
import dev.bellows.tasks.simulator.Roster;
import dev.bellows.ui.shell.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** A player's task list as the game shows it, followed by the tasks that are not in it. */
final class TaskList {
    private static final int PROGRESS_COLUMN = 2;

    /** A heading, or a task with its depth in the list. */
    private record Line(String heading, Optional<LiveTask> task, int depth, boolean listed) {}

    private final Table table;
    private List<Line> lines = List.of();
    private Roster roster = new Roster();

    TaskList(Composite parent, SessionAccess access) {
        table = LazyTable.create(parent, this::fill, 46, 21, 14, 19);
        table.setData("path", "tasks");
        table.addListener(SWT.PaintItem, this::paintBar);
        table.addListener(
                SWT.Selection, _ -> selected().ifPresent(task -> access.with(session -> session.choose(task))));
        table.addListener(SWT.DefaultSelection, _ -> selected().ifPresent(_ -> access.takeOrLeave()));
    }

    Control control() {
        return table;
    }

    private Optional<LiveTask> selected() {
        int index = table.getSelectionIndex();
        return index < 0 ? Optional.empty() : lines.get(index).task();
    }

    void show(Session session, Optional<PlayerView> view) {
        roster = session.system().roster();
        lines = new ArrayList<>();
        view.ifPresent(seen -> {
            section("Active", seen.active());
            section("Finished", seen.finished());
        });
        Set<LiveTask> listed =
                lines.stream().flatMap(line -> line.task().stream()).collect(Collectors.toSet());
        List<LiveTask> others = session.system().tasks().stream()
                .filter(task -> !listed.contains(task))
                .toList();
        if (!others.isEmpty()) {
            heading("Not in this list", others.size());
            others.forEach(task -> lines.add(new Line(
                    "",
                    Optional.of(task),
                    task.parent().filter(above -> !listed.contains(above)).isPresent() ? 1 : 0,
                    false)));
        }
        Optional<LiveTask> chosen = session.task();
        LazyTable.refill(
                table,
                lines.size(),
                chosen.isEmpty() ? -1 : lines.stream().map(Line::task).toList().indexOf(chosen));
    }

    private void section(String title, List<PlayerView.Row> rows) {
        heading(title, rows.size());
        rows.forEach(row -> add(row, 0));
    }

    private void heading(String title, int count) {
        lines.add(new Line(title + " (" + count + ")", Optional.empty(), 0, true));
    }

    private void add(PlayerView.Row row, int depth) {
        lines.add(new Line("", Optional.of(row.task()), depth, true));
        row.subtasks().forEach(subtask -> add(subtask, depth + 1));
    }

    private void fill(TableItem item, int index) {
        Line line = lines.get(index);
        item.setData(line);
        item.setFont(
                line.task().isEmpty() ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : null);
        item.setText(
                line.task().map(task -> cells(task, line.depth())).orElse(new String[] {line.heading(), "", "", ""}));
        Theme theme = LazyTable.theme();
        item.setForeground(line.listed() ? null : LazyTable.color(theme.faintText()));
        line.task()
                .ifPresent(task -> item.setForeground(
                        1, LazyTable.color(TaskDiagram.colourOf(task.state()).towards(theme.text(), 0.25))));
    }

    private String[] cells(LiveTask task, int depth) {
        return new String[] {
            "    ".repeat(depth) + "  " + Texts.oneLine(task.title()),
            Texts.sentence(task.state().getName().toLowerCase(Locale.ROOT)).replace(".", ""),
            task.hasProgressBar() || task.progress() > 0 ? Percent.of(task.progress()) : "",
            task.assignees().isEmpty() ? "" : Texts.oneLine(roster.describe(task.assignees()))
        };
    }

    /** The bar lies under the figure, so both can be read on any ground. */
    private void paintBar(Event event) {
        if (event.index == PROGRESS_COLUMN && event.item.getData() instanceof Line line) {
            line.task().filter(LiveTask::hasProgressBar).ifPresent(task -> {
                int width = table.getColumn(PROGRESS_COLUMN).getWidth() - 8;
                int top = event.y + table.getItemHeight() - 5;
                Color before = event.gc.getBackground();
                event.gc.setBackground(LazyTable.color(LazyTable.theme().border()));
                event.gc.fillRectangle(event.x, top, width, 3);
                event.gc.setBackground(LazyTable.color(LazyTable.theme().active()));
                event.gc.fillRectangle(event.x, top, (int) Math.round(width * task.progress() / 100), 3);
                event.gc.setBackground(before);
            });
        }
    }
}
