/** What the tests of several bundles share. It may not depend on the product. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.testing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
