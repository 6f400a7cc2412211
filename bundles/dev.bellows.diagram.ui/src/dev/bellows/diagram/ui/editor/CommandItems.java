package dev.bellows.diagram.ui.editor;

import dev.bellows.diagram.ui.CanvasCommands;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** Puts commands into a tool bar or a menu. */
public record CommandItems(IWorkbenchPartSite site, CanvasCommands commands) {
    /** The whole id of a command; a name without a dot is one of the diagram's own. */
    public static String idOf(String name) {
        return name.contains(".") ? name : "dev.bellows.diagram.ui." + name;
    }

    /** Adds commands that have their handlers by {@linkplain #idOf name}, where {@code "|"} is a separator. */
    public void add(IContributionManager place, String... names) {
        for (String name : names) {
            if (name.equals("|")) {
                place.add(new Separator());
            } else if (place instanceof IToolBarManager) {
                place.add(new CommandButton(site, idOf(name), commands.handlerOf(idOf(name))));
            } else {
                place.add(new CommandContributionItem(new CommandContributionItemParameter(
                        site, null, idOf(name), CommandContributionItem.STYLE_PUSH)));
            }
        }
    }
}
