/** Rules for scripts that load and save JSON. They see the code of one file, and only the symbols of the others. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.json.rules;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
