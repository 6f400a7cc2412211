/** The rules for text resources, configs and GUIDs. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.resource.rules;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
