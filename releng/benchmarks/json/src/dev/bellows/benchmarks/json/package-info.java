/** Tries the JSON tools on real files. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.benchmarks.json;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
