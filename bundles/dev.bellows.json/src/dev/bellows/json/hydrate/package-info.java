/** Tells what a load of a file into a class would fill and ignore, without running a script. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.json.hydrate;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
