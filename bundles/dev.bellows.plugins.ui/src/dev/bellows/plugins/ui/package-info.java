/** Gives what plug-ins add without SWT a place in the workbench: their diagrams, their commands and their failures. It knows no particular plug-in. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.plugins.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
