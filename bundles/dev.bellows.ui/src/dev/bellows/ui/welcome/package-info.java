/** The Welcome page: first steps on the example mod, and the way to one's own. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.ui.welcome;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
