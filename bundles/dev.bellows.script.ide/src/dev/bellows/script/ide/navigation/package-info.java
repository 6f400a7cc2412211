/** Finds places: declarations, references, symbols by name, hierarchies, and the scripts that a game's log names. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.script.ide.navigation;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
