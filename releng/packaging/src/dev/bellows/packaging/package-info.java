/** Steps of the build that run on an assembled product. Nothing here ships. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.packaging;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
