/** The object store, loaded from text, archives and folders as chiventure's libobj loads it, with the place of every value. It knows nothing of games and writes no file. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.wdl.store;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
