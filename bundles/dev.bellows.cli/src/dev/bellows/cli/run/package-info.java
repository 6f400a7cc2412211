/** The commands that run scripts: run, test and dap. */
@NonNullByDefault
package dev.bellows.cli.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
