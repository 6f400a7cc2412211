/** The Welcome page: first steps on the example mod, and the way to one's own. */
@NonNullByDefault
package dev.bellows.ui.welcome;

import org.eclipse.jdt.annotation.NonNullByDefault;
