/** Proposes what could be typed at a place in a script or a resource, however unfinished the text is. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.script.ide.completion;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
