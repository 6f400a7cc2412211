/** The commands that list, install and remove plug-ins. Installing is p2's work, in a process of its own. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.cli.plugins;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
