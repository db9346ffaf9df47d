package org.sightline.core.result;

import org.sightline.units.Quantity;

/** One figure of a summary: a number, a boolean or a text. */
public record Figure(Quantity quantity, Object value) {}
