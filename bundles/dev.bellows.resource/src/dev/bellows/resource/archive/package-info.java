/** Readers of the games' archives and resource databases. They read in place, trust no length, and write nothing. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.resource.archive;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
