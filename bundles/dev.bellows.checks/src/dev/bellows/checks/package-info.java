/** What is built on the file types of all plug-ins: the diagram of any file, and the comparison of two games. It holds no rule. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.checks;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
