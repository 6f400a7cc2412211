/** Script classes as the games' three JSON mechanisms see them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.json.classes;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
