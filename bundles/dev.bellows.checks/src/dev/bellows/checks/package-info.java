/** Gathers the checks and diagrams of all plug-ins, so that the command line and the workbench find the same. It holds no rule. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.checks;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
