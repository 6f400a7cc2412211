package dev.bellows.plugins.ui;

import dev.bellows.core.plugins.Plugins;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IStartup;

/** Writes the failures of plug-ins that belong to no file into the error log. */
public final class FaultReport implements IStartup {
    @Override
    public void earlyStartup() {
        Plugins.installed().onFault(ILog.of(FaultReport.class)::warn);
    }
}
