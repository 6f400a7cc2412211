/** Small charts: curves that can be edited, responses, waveforms. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.audio.ui.plot;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
