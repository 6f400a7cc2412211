package dev.bellows.ui.tests.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.bellows.script.ui.OpenFiles;
import dev.bellows.ui.mods.ModFile;
import dev.bellows.ui.tests.Workbench;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReferenceIndexingTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    @Test
    void waitsForAScriptAndThenRunsOnce() throws Exception {
        IProject mod = workbench.openExample();
        Workbench.settle();
        AtomicInteger jobs = new AtomicInteger();
        IJobChangeListener counter = new JobChangeAdapter() {
            @Override
            public void scheduled(IJobChangeEvent event) {
                if (event.getJob().getName().startsWith("Indexing references")) {
                    jobs.incrementAndGet();
                }
            }
        };
        Job.getJobManager().addJobChangeListener(counter);
        try {
            OpenFiles.of(ModFile.of(mod.getFile("Configs/Garrison.json")));
            assertEquals(0, jobs.get());

            OpenFiles.of(ModFile.of(mod.getFile("Scripts/Game/Outpost/OUT_ThreatMeter.c")));
            OpenFiles.of(ModFile.of(mod.getFile("Scripts/Game/Outpost/OUT_AlarmComponent.c")));
            Workbench.waitFor("the indexing to be scheduled", () -> jobs.get() > 0);
            assertEquals(1, jobs.get());
        } finally {
            Job.getJobManager().removeJobChangeListener(counter);
        }
    }
}
