/** Synthesises the samples of the example mod. Run it from source; it needs nothing but the JDK. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.examples;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
