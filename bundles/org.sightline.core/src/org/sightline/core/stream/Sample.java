package org.sightline.core.stream;

/** One thing that a stream yields. Readers of a stream skip the kinds that they do not know. */
public interface Sample {
    /** In seconds on the source's clock, or NaN where it has none. Real logs repeat times and step back. */
    double time();
}
