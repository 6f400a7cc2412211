/**
 * Starts the workbench in a process of its own, or hands a path to the one that is running. It loads no Eclipse class.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.cli.workbench;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
