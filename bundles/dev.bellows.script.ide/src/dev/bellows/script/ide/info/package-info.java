/** What an editor shows about code without changing it: documentation, signatures, hints and colours. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.script.ide.info;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
