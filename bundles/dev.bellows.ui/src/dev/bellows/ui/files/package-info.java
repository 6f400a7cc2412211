/** Shows a mod's folder to the Eclipse workspace while keeping the workspace's own files out of it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.ui.files;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
