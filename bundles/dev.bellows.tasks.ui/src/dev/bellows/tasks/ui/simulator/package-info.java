/** The views in which a mission is played. They change tasks only by playing steps. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.tasks.ui.simulator;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
