/** What Bellows has to say about a file, by offset and by line. It does no I/O. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.core.diagnostics;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
