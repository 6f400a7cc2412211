/** The entry point of a plug-in. This bundle is all that a plug-in may use, and it depends on nothing but Java. Within a major version, what was compiled against it keeps working. Interfaces that Bellows implements may gain methods, interfaces that plug-ins implement gain only default methods, and enums may gain constants. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.api;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
