/** The language server. It translates between the protocol and the other packages, and adds no feature of its own. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.script.ide.lsp;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
