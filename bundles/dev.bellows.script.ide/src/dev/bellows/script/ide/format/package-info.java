/** Formats scripts in Bohemia's conventions. It changes white space only, and looks at no other file. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.script.ide.format;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
