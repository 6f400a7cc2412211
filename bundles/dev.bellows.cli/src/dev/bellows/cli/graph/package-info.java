/** What the commands that take an audio graph share: reading it, and the values that the user gives its signals. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.cli.graph;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
