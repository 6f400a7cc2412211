/** The frame of an editor that shows a text file as a diagram beside its source. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.diagram.ui.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
