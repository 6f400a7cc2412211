/** The check command with its output formats, and the options by which any command opens a project. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.cli.check;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
