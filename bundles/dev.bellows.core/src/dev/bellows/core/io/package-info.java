/** Bounded reading, safe saving, and progress of long work. It knows nothing of Eclipse. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.core.io;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
