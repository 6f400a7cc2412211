/** The words that plans and their steps are made of: quoting, numbers, and the names of the cast. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.tasks.words;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
