/** WDL in the workbench: go to definition, and the store browser. Of Bellows, it uses the plug-in API alone; the rest is the Eclipse platform. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.wdl.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
