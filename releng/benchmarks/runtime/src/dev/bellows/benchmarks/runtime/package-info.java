/** Benchmarks of the script interpreter. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.benchmarks.runtime;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
