package dev.bellows.script.runtime.ui.launch;

import dev.bellows.script.runtime.launch.RunOptions;
import dev.bellows.ui.mods.ModProjects;
import java.io.File;
import java.util.OptionalInt;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The page of a launch configuration. */
@NonNullByDefault({})
public final class SettingsTab extends AbstractLaunchConfigurationTab {
    /** The pages of both kinds of configuration. */
    public static final class Group extends AbstractLaunchConfigurationTabGroup {
        @Override
        public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
            setTabs(new SettingsTab(), new CommonTab());
        }
    }

    private Text path;
    private Label targetLabel;
    private Text target;
    private Text defines;
    private Text seed;
    private Text timeout;
    private boolean tests;

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(page);
        path = field(page, "&File or folder:", "");
        target = field(page, "", "");
        targetLabel = (Label) page.getChildren()[2];
        defines = field(page, "F&lags:", "Preprocessor flags, parted by spaces");
        seed = field(page, "&Seed:", "");
        timeout = field(page, "Time&out in seconds:", "0 for none");
        setControl(page);
    }

    private Text field(Composite page, String label, String hint) {
        new Label(page, SWT.NONE).setText(label);
        Text text = new Text(page, SWT.BORDER);
        text.setMessage(hint);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(text);
        text.addModifyListener(_ -> updateLaunchConfigurationDialog());
        return text;
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy copy) {
        IResource selected = DebugUITools.getSelectedResource();
        try {
            String location =
                    selected == null ? "" : ModProjects.pathOf(selected).toString();
            LaunchSettings.standard(LaunchSettings.of(copy).tests(), location).storeIn(copy);
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
        }
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            LaunchSettings settings = LaunchSettings.of(configuration);
            tests = settings.tests();
            targetLabel.setText(tests ? "&Tests:" : "F&unction:");
            target.setMessage(
                    tests ? "All; or patterns of suites and tests, such as *Alarm*" : "main, or Class.Method");
            path.setText(settings.path());
            target.setText(settings.target());
            defines.setText(settings.defines());
            seed.setText(Integer.toString(settings.seed()));
            timeout.setText(Integer.toString(settings.timeout()));
            targetLabel.requestLayout();
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy copy) {
        new LaunchSettings(
                        tests,
                        path.getText().strip(),
                        target.getText(),
                        defines.getText(),
                        number(seed).orElse(0),
                        number(timeout).orElse(RunOptions.DEFAULT_SECONDS))
                .storeIn(copy);
    }

    private static OptionalInt number(Text field) {
        String text = field.getText().strip();
        return text.matches("\\d{1,9}") ? OptionalInt.of(Integer.parseInt(text)) : OptionalInt.empty();
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        File file = new File(path.getText().strip());
        String fault = null;
        if (!file.isAbsolute() || !file.exists()) {
            fault = "Give the whole path of a script or of a mod's folder.";
        } else if (!tests && target.getText().isBlank()) {
            fault = "Name the function to run.";
        } else if (number(seed).isEmpty() || number(timeout).isEmpty()) {
            fault = "The seed and the timeout must be whole numbers, 0 or more.";
        }
        setErrorMessage(fault);
        return fault == null;
    }

    @Override
    public String getName() {
        return "Script";
    }
}
