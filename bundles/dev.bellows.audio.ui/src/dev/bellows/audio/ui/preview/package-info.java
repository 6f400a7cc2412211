/** Playing from the editor, and the view that steers and shows it. Nothing here blocks the UI thread. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.audio.ui.preview;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
