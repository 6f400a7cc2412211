/**
 * A sound event compiled for playing: immutable records in flat lists, free of EMF and independent of the output's rate
 * and channels. Gains are factors and times are seconds. A port is the number of a control slot, or Step.UNWIRED.
 * Record components are non-null here too, because they implement the methods of Step.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD, RECORD_COMPONENT})
package dev.bellows.audio.engine.plan;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RECORD_COMPONENT;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
