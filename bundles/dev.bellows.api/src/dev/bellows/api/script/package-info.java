/** Rules for Enforce Script, over a read-only view of a file's syntax, names and types. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.api.script;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
