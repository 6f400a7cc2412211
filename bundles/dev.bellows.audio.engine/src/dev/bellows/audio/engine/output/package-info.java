/** What the engine asks of sound devices. The device bundle implements it; nothing here is native. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.audio.engine.output;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
