/** The one step from bytes to text and back that every reader shares. It knows no file format. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.core.text;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
