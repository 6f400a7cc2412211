/** What a diagram shows, as plain values. It knows no domain and no window system. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.diagram;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
