package org.sightline.core.result;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import org.sightline.units.Quantity;

/** Summary figures, parts to look at, and warnings. It does not change once built. */
public final class Result {
    private final List<Figure> summary;
    private final List<Part> parts;
    private final List<String> warnings;
    private final Optional<Frames> frames;
    private final Optional<Proposal> proposal;

    private Result(Builder builder) {
        summary = List.copyOf(builder.summary);
        parts = List.copyOf(builder.parts);
        warnings = List.copyOf(builder.warnings);
        frames = builder.frames;
        proposal = builder.proposal;
    }

    public static Builder builder() {
        return new Builder();
    }

    public List<Figure> summary() {
        return summary;
    }

    /** In the order in which they are shown, the most telling first. */
    public List<Part> parts() {
        return parts;
    }

    public List<String> warnings() {
        return warnings;
    }

    public Optional<Frames> frames() {
        return frames;
    }

    public Optional<Proposal> proposal() {
        return proposal;
    }

    /** The tables among the parts. */
    public List<Table> tables() {
        return parts.stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .toList();
    }

    /**
     * The value of the summary figure with a key such as {@code peak_m}.
     *
     * @throws NoSuchElementException where there is none
     */
    public Object figure(String key) {
        return summary.stream()
                .filter(figure -> figure.quantity().key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** Collects a result. */
    public static final class Builder {
        private final List<Figure> summary = new ArrayList<>();
        private final List<Part> parts = new ArrayList<>();
        private final Set<String> warnings = new LinkedHashSet<>();
        private Optional<Frames> frames = Optional.empty();
        private Optional<Proposal> proposal = Optional.empty();

        private Builder() {}

        /** Adds a summary figure: a number, a boolean or a text. */
        public Builder figure(Quantity quantity, Object value) {
            summary.add(new Figure(quantity, value));
            return this;
        }

        /** Adds a part, whose name must differ from the others' and be fit for a file. */
        public Builder part(Part part) {
            if (!part.name().matches("[a-z0-9_-]+")
                    || parts.stream().anyMatch(other -> other.name().equals(part.name()))) {
                throw new IllegalArgumentException("\"" + part.name() + "\" is taken, or is no name for a part");
            }
            parts.add(part);
            return this;
        }

        /** Adds a warning, unless it is there already. */
        public Builder warn(String message) {
            warnings.add(message);
            return this;
        }

        public Builder frames(Frames value) {
            frames = Optional.of(value);
            return this;
        }

        public Builder propose(Proposal value) {
            proposal = Optional.of(value);
            return this;
        }

        /** Adds everything in another result. */
        public Builder addAll(Result other) {
            summary.addAll(other.summary);
            other.parts.forEach(this::part);
            warnings.addAll(other.warnings);
            other.frames.ifPresent(this::frames);
            other.proposal.ifPresent(this::propose);
            return this;
        }

        public Result build() {
            return new Result(this);
        }
    }
}
