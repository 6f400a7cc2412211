/** Measures the script editor's features on real mods. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.benchmarks.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
