/** The product's frame: its perspective, its start, and the colours and icons that all parts share. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.ui.shell;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
