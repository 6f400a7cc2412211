/** Kinds of file, with their checks and diagrams. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.api.files;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
