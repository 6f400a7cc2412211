package dev.bellows.tasks.simulator;

import dev.bellows.model.tasks.ExtendedTask;
import dev.bellows.model.tasks.Task;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts and the icon of a task. {@code %1} to {@code %9} in a text stand for its parameters. */
public record Display(
        String name,
        List<String> nameParameters,
        String description,
        List<String> descriptionParameters,
        String icon,
        String iconName,
        String subtaskHeading) {
    private static final Pattern PLACEHOLDER = Pattern.compile("%([1-9])");

    public static Display of(Task task) {
        return new Display(
                task.getName(),
                List.copyOf(task.getNameParameters()),
                task.getDescription(),
                List.copyOf(task.getDescriptionParameters()),
                task.getIcon(),
                task.getIconName(),
                task instanceof ExtendedTask extended ? extended.getSubtaskHeading() : "");
    }

    public Display withName(String text, List<String> parameters) {
        return new Display(text, parameters, description, descriptionParameters, icon, iconName, subtaskHeading);
    }

    public Display withDescription(String text, List<String> parameters) {
        return new Display(name, nameParameters, text, parameters, icon, iconName, subtaskHeading);
    }

    public Display withIcon(String resource, String image) {
        return new Display(name, nameParameters, description, descriptionParameters, resource, image, subtaskHeading);
    }

    public Display withSubtaskHeading(String text) {
        return new Display(name, nameParameters, description, descriptionParameters, icon, iconName, text);
    }

    public String shownName() {
        return filled(name, nameParameters);
    }

    public String shownDescription() {
        return filled(description, descriptionParameters);
    }

    private static String filled(String text, List<String> parameters) {
        if (parameters.isEmpty()) {
            return text;
        }
        return PLACEHOLDER.matcher(text).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1)) - 1;
            return Matcher.quoteReplacement(index < parameters.size() ? parameters.get(index) : found.group());
        });
    }
}
