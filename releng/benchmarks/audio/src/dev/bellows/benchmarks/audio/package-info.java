/** Measures the audio engine: its mixer beside OpenAL Soft's, and its latency and dropouts on a real sound server. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.benchmarks.audio;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
