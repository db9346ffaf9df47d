/**
 * The {@link SafetyGate}, which decides every drive command. Planners share its {@link Chassis}, its {@link Obstacles}
 * and its {@link Surroundings}; the rest is its own.
 */
@NonNullByDefault
package org.sightline.safety.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
