package org.sightline.ros.internal.samples;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.sightline.streams.internal.kinds.Message;

/** Finds the numbers in a message of any type, for plotting. */
final class NumericFields {
    private static final int MAX_ARRAY = 16;

    private NumericFields() {}

    /** Its numbers, but for its header, its covariances and its long arrays. */
    static Map<String, Double> of(Message message) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        collect("", message, numbers);
        return numbers;
    }

    private static void collect(String prefix, Message message, Map<String, Double> numbers) {
        message.fields().forEach((name, value) -> {
            if (value instanceof Message inner && !name.equals("header")) {
                collect(prefix + name + ".", inner, numbers);
            } else if (value instanceof Number || value instanceof Boolean) {
                numbers.put(prefix + name, message.number(name));
            } else if (!name.endsWith("covariance") && !name.equals("ranges") && !name.equals("intensities")) {
                double[] items = value instanceof byte[] bytes && bytes.length <= MAX_ARRAY
                        ? IntStream.range(0, bytes.length)
                                .mapToDouble(i -> bytes[i] & 0xFF)
                                .toArray()
                        : message.numbers(name);
                for (int i = 0; i < items.length && items.length <= MAX_ARRAY; i++) {
                    if (!Double.isNaN(items[i])) {
                        numbers.put(prefix + name + "[" + i + "]", items[i]);
                    }
                }
            }
        });
    }
}
