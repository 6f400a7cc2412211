/** Where each part of a diagram lies, and what lies under a point. The same on every system, and safe on any thread. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.diagram.scene;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
