/** What chiventure's game loader requires of a store, its cross-references and its map. It reads no file. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.wdl.game;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
