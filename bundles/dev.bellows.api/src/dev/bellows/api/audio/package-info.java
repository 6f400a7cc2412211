/** DSP effects, and the nodes of audio and signal graphs. What runs on the render thread must not allocate, lock, wait or touch files. The game plays only its own classes, so these serve to preview a class that Bellows lacks, or to design a sound that is then rendered to a file. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.api.audio;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
