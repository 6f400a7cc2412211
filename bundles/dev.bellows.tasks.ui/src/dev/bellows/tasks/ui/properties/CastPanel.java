package dev.bellows.tasks.ui.properties;

import dev.bellows.model.tasks.value.Executor;
import dev.bellows.tasks.document.TaskDocument;
import dev.bellows.tasks.plan.CastEdits;
import dev.bellows.tasks.plan.PlanDocument;
import dev.bellows.tasks.simulator.Roster;
import dev.bellows.tasks.ui.editor.TaskEditor;
import dev.bellows.ui.shell.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The factions, groups and players of a plan, with buttons to change them. */
final class CastPanel {
    private final TaskEditor editor;
    private final Composite control;
    private final Tree tree;
    private final Label note;
    private Roster roster = new Roster();
    private List<Object> shown = List.of();

    CastPanel(Composite parent, TaskEditor editor) {
        this.editor = editor;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(8, 6).applyTo(control);
        note = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(note);
        if (editor.isPlan()) {
            Composite buttons = new Composite(control, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                    .numColumns(3)
                    .equalWidth(true)
                    .spacing(4, 4)
                    .applyTo(buttons);
            GridDataFactory.fillDefaults().applyTo(buttons);
            button(buttons, "+ Faction", () -> add("Faction", "Key, such as US:", CastEdits::addFaction));
            button(buttons, "+ Group", () -> add("Group", "Name:", (cast, name) -> cast.addGroup(name, faction())));
            button(
                    buttons,
                    "+ Player",
                    () -> add("Player", "Name:", (cast, name) -> cast.addPlayer(name, faction(), group())));
            button(buttons, "Make leader", this::makeLeader);
            button(buttons, "Remove", this::remove);
        }
        tree = new Tree(control, SWT.SINGLE | SWT.BORDER);
        tree.setVisible(editor.isPlan());
        tree.addListener(SWT.DefaultSelection, _ -> showSource());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree);
        note.setText(
                editor.isPlan()
                        ? "The cast: who is on the server in the simulator. A newcomer joins what is selected."
                        : "Select a task to see its properties.");
    }

    Control control() {
        return control;
    }

    private static void button(Composite parent, String label, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, _ -> action.run());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
    }

    void show(TaskDocument document) {
        roster = Roster.of(document.plan().getCast());
        List<Object> next = new ArrayList<>(roster.factions());
        roster.everyone()
                .forEach(member ->
                        next.add(List.of(member, label(member), roster.factionOf(member), roster.groupOf(member))));
        if (next.equals(shown)) {
            return;
        }
        shown = next;
        Object selected = selected().orElse("");
        tree.setRedraw(false);
        tree.removeAll();
        Map<Object, TreeItem> items = new LinkedHashMap<>();
        roster.factions().forEach(key -> items.put(key, item(null, key, "Faction " + key)));
        for (Executor member : roster.everyone()) {
            TreeItem above =
                    items.getOrDefault(Executor.group(roster.groupOf(member)), items.get(roster.factionOf(member)));
            items.put(member, item(above, member, label(member)));
        }
        items.values().forEach(item -> item.setExpanded(true));
        if (items.containsKey(selected)) {
            tree.setSelection(items.get(selected));
        }
        tree.setRedraw(true);
    }

    private TreeItem item(@Nullable TreeItem above, Object subject, String label) {
        TreeItem item = above == null ? new TreeItem(tree, SWT.NONE) : new TreeItem(above, SWT.NONE);
        item.setText(Texts.oneLine(label));
        item.setData(subject);
        return item;
    }

    private String label(Executor member) {
        String leads = roster.leads(member, roster.groupOf(member)) ? ", leader" : "";
        return member instanceof Executor.OfEntity
                ? member.toString()
                : roster.nameOf(member) + " (" + member + leads + ")";
    }

    private Optional<Object> selected() {
        return Arrays.stream(tree.getSelection()).map(TreeItem::getData).findFirst();
    }

    private Optional<Executor> member() {
        return selected().filter(Executor.class::isInstance).map(Executor.class::cast);
    }

    private String faction() {
        return member().map(roster::factionOf)
                .orElseGet(() -> selected().orElse("").toString());
    }

    private int group() {
        return member().map(roster::groupOf).orElse(Roster.NONE);
    }

    private void add(String kind, String prompt, BiFunction<CastEdits, String, String> change) {
        Texts.ask(control, "New " + kind, prompt, "").ifPresent(name -> edit(cast -> change.apply(cast, name)));
    }

    private void makeLeader() {
        edit(cast -> cast.makeLeader(selected().orElse("") instanceof Executor.OfPlayer(int id) ? id : Roster.NONE));
    }

    private void remove() {
        selected()
                .ifPresent(subject -> edit(cast -> subject instanceof Executor member
                        ? cast.remove(member)
                        : cast.removeFaction(subject.toString())));
    }

    private void showSource() {
        if (editor.model().orElseThrow().document() instanceof PlanDocument plan) {
            member().ifPresent(member ->
                    editor.showSource(plan.cast().placeOf(member).offset()));
        }
    }

    private void edit(Function<CastEdits, String> change) {
        editor.edit(diagram -> change.apply(((PlanDocument) diagram.document()).cast()));
    }
}
