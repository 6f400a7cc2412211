/** The three JSON mechanisms in the interpreter. Scripts write only to their scratch folder. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.json.natives;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
