/** Finds the installed plug-ins, in OSGi and on a flat class path alike, and keeps their failures from spreading. It knows no domain. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.core.plugins;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
