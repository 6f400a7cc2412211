/**
 * Turns text into a syntax tree and a list of problems, and knows nothing of other files or of meaning. The scanner
 * preprocesses; the layout classes mark and mend the tokens, so that the parser generated from Enforce.xtext always
 * gets a well-formed stream; that parser builds the tree.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package dev.bellows.script.syntax;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
