/** What an editor of JSON offers, in offsets and labels. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.json.assist;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
