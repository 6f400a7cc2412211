/** Sound files: reading WAV and .snd, streaming long ones, and writing WAV. It knows nothing of graphs. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.audio.engine.sample;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
