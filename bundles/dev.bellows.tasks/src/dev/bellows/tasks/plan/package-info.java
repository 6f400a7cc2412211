/** The .tasks format: reading, writing, and edits that keep the rest of the text. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.tasks.plan;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
