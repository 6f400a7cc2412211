/** Java code for the functions of the engine that scripts call in the interpreter. Values cross as Integer (also for enums), Float, Boolean, String, float[3] for a vector, List for an array or set, {@link dev.bellows.api.natives.ScriptObject} for any other object, and null. A list is a copy. Any Number may be handed to a script. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.api.natives;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
