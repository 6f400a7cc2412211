/** Measures the script checker on real code: how much of it gets a type, and how long checking takes. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.benchmarks.scripts;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
