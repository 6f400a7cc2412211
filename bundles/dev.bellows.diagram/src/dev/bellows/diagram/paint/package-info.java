/** Draws a scene with any pen, SVG among them. It may not touch SWT. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.diagram.paint;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
