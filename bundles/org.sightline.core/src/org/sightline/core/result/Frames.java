package org.sightline.core.result;

import java.util.function.IntFunction;

/**
 * A result for each step of a sequence, such as the scans of a recording, which a slider runs over.
 *
 * @param label what one step is called
 * @param at computes the result of a step, from 0, on demand and on any thread
 */
public record Frames(String label, int count, IntFunction<Result> at) {}
