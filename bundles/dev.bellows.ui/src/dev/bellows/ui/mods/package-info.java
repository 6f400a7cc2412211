/** Opening mod folders and their files as projects of the workspace. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.ui.mods;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
