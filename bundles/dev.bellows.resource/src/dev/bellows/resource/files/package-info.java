/** Files and folders as the games see them: on disk or in an archive, merged, and without regard to case. Read-only. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.resource.files;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
