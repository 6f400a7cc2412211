package dev.bellows.tasks.ui.simulator;

import dev.bellows.diagram.Diagram;
import dev.bellows.diagram.paint.Theme;
import dev.bellows.tasks.scenario.PlayedStep;
import dev.bellows.tasks.scenario.Playthrough;
import dev.bellows.tasks.words.WordException;
import dev.bellows.ui.shell.Texts;
import dev.bellows.ui.text.Ink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The steps that were played and those ahead, above a box in which any step can be typed. */
final class StepList {
    private final Table table;
    private List<PlayedStep> played = List.of();
    private List<String> ahead = List.of();

    /** @param complain is told why typed words are no step */
    StepList(Composite parent, SessionAccess access, Consumer<String> complain) {
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(pane);
        table = LazyTable.create(pane, this::fill, 1);
        table.setData("path", "steps");
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 20).applyTo(table.getParent());
        table.addListener(SWT.Selection, _ -> {
            int steps = table.getSelectionIndex();
            if (steps >= 0) {
                access.with(session -> session.change(mission -> mission.goTo(steps)));
            }
        });
        Text box = new Text(pane, SWT.BORDER);
        box.setData("path", "step");
        box.setMessage("Type a step");
        GridDataFactory.fillDefaults().applyTo(box);
        box.addListener(SWT.DefaultSelection, _ -> {
            try {
                access.with(session -> session.change(mission -> mission.play(box.getText())));
                box.setText("");
            } catch (WordException wrong) {
                complain.accept(Texts.sentence(wrong.getMessage()));
            }
        });
    }

    void show(Playthrough mission) {
        played = mission.history();
        ahead = mission.ahead();
        LazyTable.refill(table, 1 + played.size() + ahead.size(), played.size());
    }

    /** What there is to say about a step, in sentences. */
    static List<String> remarks(PlayedStep step) {
        List<String> remarks = new ArrayList<>();
        step.outcome().refusal().ifPresent(reason -> remarks.add("refused: " + reason));
        step.miss().ifPresent(instead -> remarks.add("'" + step.text() + "' fails: " + instead));
        remarks.addAll(step.outcome().warnings());
        step.printed().forEach(line -> remarks.add(line.strip()));
        return remarks.stream().map(Texts::oneLine).map(Texts::sentence).toList();
    }

    private void fill(TableItem item, int index) {
        Theme theme = LazyTable.theme();
        if (index == 0 || index > played.size()) {
            item.setText(index == 0 ? "Start of the mission" : ahead.get(index - 1 - played.size()));
            item.setForeground(LazyTable.color(theme.faintText()));
            return;
        }
        PlayedStep step = played.get(index - 1);
        if (step.outcome().isRefused() || step.miss().isPresent()) {
            item.setText("✗ " + step.text());
            item.setForeground(LazyTable.color(theme.of(Diagram.Level.ERROR)));
        } else if (step.outcome().warnings().isEmpty()) {
            item.setText("✓ " + step.text());
            item.setForeground(null);
        } else {
            item.setText("! " + step.text());
            item.setForeground(Ink.DIRECTIVE.colour());
        }
    }
}
