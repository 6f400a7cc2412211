/** The Properties view of the task editor: the selected task, or the cast. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.tasks.ui.properties;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
