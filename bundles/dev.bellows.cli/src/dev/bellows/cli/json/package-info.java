/** The commands below {@code bellows json}. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.cli.json;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
