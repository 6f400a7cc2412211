/**
 * Playing plans: voices, triggers, limits and mixers, one block at a time. Live play and offline rendering both drive a
 * Stage. Its render thread allocates nothing, takes no lock and never touches EMF.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.audio.engine.stage;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
