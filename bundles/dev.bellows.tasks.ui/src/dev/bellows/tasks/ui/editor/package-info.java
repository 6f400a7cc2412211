/** The task tree as a diagram beside its source. Every edit goes through a TaskDocument. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.tasks.ui.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
