package dev.bellows.tasks.ui.simulator;

import dev.bellows.diagram.Box;
import dev.bellows.diagram.Point;
import dev.bellows.diagram.paint.Pen;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.diagram.scene.TextStyle;
import dev.bellows.diagram.ui.Sketch;
import dev.bellows.model.tasks.TaskState;
import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.diagram.TaskDiagram;
import dev.bellows.tasks.simulator.LiveTask;
import dev.bellows.tasks.simulator.Roster;
import dev.bellows.tasks.simulator.Standing;
import dev.bellows.tasks.simulator.TaskSystem;
import dev.bellows.ui.shell.Texts;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/** A row for each task and a column for each player. Only the cells in sight are worked out. */
final class AccessMatrix extends Sketch {
    private static final int NAMES = 210;
    private static final int HEADER = 32;
    private static final int COLUMN = 100;
    private static final int ROW = 20;

    private final SessionAccess access;
    private TaskSystem system = new TaskSystem(new Roster());
    private List<LiveTask> tasks = List.of();
    private List<Executor> players = List.of();
    private int row = -1;
    private int column = -1;

    AccessMatrix(Composite parent, SessionAccess access) {
        super(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        this.access = access;
        setData("path", "matrix");
        getHorizontalBar().addListener(SWT.Selection, _ -> redraw());
        getVerticalBar().addListener(SWT.Selection, _ -> redraw());
        addListener(SWT.Resize, _ -> sizeBars());
        addListener(SWT.MouseDown, event -> {
            setFocus();
            cellAt(event).ifPresent(this::choose);
        });
        addListener(
                SWT.MouseMove,
                event -> setToolTipText(
                        Texts.literal(cellAt(event).map(Standing::explanation).orElse(""))));
        addListener(SWT.KeyDown, this::key);
        addListener(
                SWT.Traverse,
                event -> event.doit = (event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) != 0);
    }

    void show(Session session) {
        system = session.system();
        tasks = system.tasks();
        players = system.roster().players();
        int nextRow = session.task().map(tasks::indexOf).orElse(-1);
        int nextColumn = session.player().map(players::indexOf).orElse(-1);
        sizeBars();
        if (nextRow != row || nextColumn != column) {
            reveal(getVerticalBar(), nextRow);
            reveal(getHorizontalBar(), nextColumn);
        }
        row = nextRow;
        column = nextColumn;
        redraw();
    }

    private void sizeBars() {
        size(getVerticalBar(), tasks.size(), (int) (area().height() - HEADER) / ROW);
        size(getHorizontalBar(), players.size(), (int) (area().width() - NAMES) / COLUMN);
    }

    private static void size(ScrollBar bar, int count, int inSight) {
        int page = Math.max(1, inSight);
        bar.setValues(Math.min(bar.getSelection(), Math.max(0, count - page)), 0, Math.max(count, page), page, 1, page);
    }

    private static void reveal(ScrollBar bar, int index) {
        if (index >= 0) {
            bar.setSelection(Math.clamp(bar.getSelection(), index - bar.getThumb() + 1, index));
        }
    }

    private Optional<Standing> cellAt(Event event) {
        int across = event.x < NAMES ? column : getHorizontalBar().getSelection() + (event.x - NAMES) / COLUMN;
        int down = event.y < HEADER ? row : getVerticalBar().getSelection() + (event.y - HEADER) / ROW;
        return cell(down, across);
    }

    private Optional<Standing> cell(int down, int across) {
        boolean inside = down >= 0 && down < tasks.size() && across >= 0 && across < players.size();
        return inside ? Optional.of(new Standing(system, players.get(across), tasks.get(down))) : Optional.empty();
    }

    private void choose(Standing cell) {
        access.with(session -> {
            session.choose(cell.who());
            session.choose(cell.task());
        });
    }

    private void key(Event event) {
        int page = getVerticalBar().getThumb();
        Optional<Standing> next = switch (event.keyCode) {
            case SWT.ARROW_UP -> cell(row - 1, column);
            case SWT.ARROW_DOWN -> cell(row + 1, column);
            case SWT.ARROW_LEFT -> cell(row, column - 1);
            case SWT.ARROW_RIGHT -> cell(row, column + 1);
            case SWT.PAGE_UP -> cell(Math.max(0, row - page), column);
            case SWT.PAGE_DOWN -> cell(Math.min(tasks.size() - 1, row + page), column);
            default -> Optional.empty();
        };
        next.ifPresent(this::choose);
        event.doit = next.isEmpty();
    }

    @Override
    protected void draw(Pen pen, Theme theme) {
        Box area = area();
        int firstRow = getVerticalBar().getSelection();
        int firstColumn = getHorizontalBar().getSelection();
        int endColumn = Math.min(players.size(), firstColumn + (int) (area.width() - NAMES) / COLUMN + 1);
        for (int across = firstColumn; across < endColumn; across++) {
            header(pen, theme, players.get(across), NAMES + (across - firstColumn + 0.5) * COLUMN);
        }
        for (int down = firstRow; down < tasks.size() && HEADER + (down - firstRow) * ROW < area.height(); down++) {
            LiveTask task = tasks.get(down);
            Box line = new Box(0, HEADER + (down - firstRow) * ROW, area.width(), ROW);
            pen.fill(line, 0, down % 2 == 0 ? theme.body() : theme.ground());
            double indent = 8 + 14 * Math.min(task.depth(), 3);
            pen.text(
                    fitted(task.title(), TextStyle.LABEL, NAMES - indent),
                    new Point(indent, line.centre().y()),
                    Pen.Align.LEFT,
                    TextStyle.LABEL,
                    task.isFinished() ? theme.faintText() : theme.text());
            for (int across = firstColumn; across < endColumn; across++) {
                Box box = new Box(NAMES + (across - firstColumn) * COLUMN, line.y(), COLUMN, ROW);
                draw(pen, theme, new Standing(system, players.get(across), task), box);
                if (down == row && across == column) {
                    pen.outline(box, 3, Pen.Stroke.solid(theme.selection(), 2));
                }
            }
        }
    }

    private void header(Pen pen, Theme theme, Executor player, double middle) {
        Roster roster = system.roster();
        pen.text(
                fitted(roster.describe(player), TextStyle.TITLE, COLUMN),
                new Point(middle, 10),
                Pen.Align.CENTRE,
                TextStyle.TITLE,
                theme.text());
        pen.text(
                fitted(TaskControls.affiliation(roster, player).orElse(""), TextStyle.SMALL, COLUMN),
                new Point(middle, 24),
                Pen.Align.CENTRE,
                TextStyle.SMALL,
                theme.faintText());
    }

    private static void draw(Pen pen, Theme theme, Standing cell, Box box) {
        Box left = new Box(box.x() + 6, box.y() + 3, 34, ROW - 6);
        Box right = new Box(left.right() + 2, left.y(), 52, left.height());
        if (cell.sees()) {
            pill(pen, left, "sees", TaskState.CREATED);
        }
        if (cell.has()) {
            pill(pen, right, "has", TaskState.ASSIGNED);
        } else if (cell.mayTake()) {
            pill(pen, right, "can take", TaskState.COMPLETED);
        } else if (!cell.sees()) {
            pen.text("–", box.centre(), Pen.Align.CENTRE, TextStyle.SMALL, theme.faintText());
        }
    }

    private static void pill(Pen pen, Box box, String text, TaskState tint) {
        pen.fill(box, 4, TaskDiagram.colourOf(tint));
        pen.text(text, box.centre(), Pen.Align.CENTRE, TextStyle.SMALL, Theme.WHITE);
    }

    private static String fitted(String text, TextStyle style, double room) {
        String line = Texts.oneLine(text);
        return style.width(line) <= room || line.isBlank()
                ? line
                : style.wrap(line, room - 12).getFirst() + "…";
    }
}
