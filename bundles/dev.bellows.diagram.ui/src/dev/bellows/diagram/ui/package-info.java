/** The canvas that shows and edits any diagram with mouse and keyboard. It knows no domain: edits go to a host. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.diagram.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
