package org.sightline.units;

/**
 * What a figure, a column or an axis holds.
 *
 * @param name for programs, in lower case with underscores and without the unit
 * @param label for people, without the unit
 */
public record Quantity(String name, String label, Unit unit) {
    /** A pure number, a count or a text. */
    public Quantity(String name, String label) {
        this(name, label, Unit.NONE);
    }

    /** The name that JSON and CSV use, which ends in the unit: {@code peak_m}. */
    public String key() {
        return unit.key().isEmpty() ? name : name + "_" + unit.key();
    }

    /** The label with the unit: {@code Peak (m)}. */
    public String title() {
        return unit.symbol().isEmpty() ? label : label + " (" + unit.symbol() + ")";
    }
}
