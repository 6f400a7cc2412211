/** The plug-in for WDL, the format of chiventure's text adventures. Of Bellows, this bundle uses the plug-in API alone. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.wdl;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
