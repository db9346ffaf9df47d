package org.sightline.beacon.internal.sight;

/** How well a vehicle can localise at a place, with its worst heading. The errors are NaN where it cannot. */
public record Verdict(int beacons, double positionError, double headingError, State state) {
    /** From good to bad. */
    public enum State {
        GOOD("Good"),
        INACCURATE("Short of the accuracy"),
        AMBIGUOUS("Like another place"),
        DEGENERATE("Degenerate geometry"),
        TOO_FEW("Fewer than 3 beacons");

        private final String words;

        State(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /**
     * Above this dilution of precision the linearised error cannot be trusted. That happens near the danger circle,
     * which passes through three beacons. The value is heuristic.
     */
    private static final double MAX_DILUTION = 20;

    /** For the place where a lookout stands. */
    public static Verdict of(VisibilityModel.Lookout lookout, double[] headings, LookAlikes twins, double accuracy) {
        int fewest = Integer.MAX_VALUE;
        double position = 0;
        double heading = 0;
        State worst = State.GOOD;
        for (double each : headings) {
            FisherInformation information = lookout.face(each);
            State state = state(lookout, information, twins, accuracy);
            worst = state.compareTo(worst) > 0 ? state : worst;
            fewest = Math.min(fewest, information.count());
            position = Math.max(position, information.positionError());
            heading = Math.max(heading, information.headingError());
        }
        boolean isFixed = Double.isFinite(position);
        return new Verdict(fewest, isFixed ? position : Double.NaN, isFixed ? heading : Double.NaN, worst);
    }

    private static State state(
            VisibilityModel.Lookout lookout, FisherInformation information, LookAlikes twins, double accuracy) {
        if (information.count() < 3) {
            return State.TOO_FEW;
        }
        if (!(information.dilution() <= MAX_DILUTION)) {
            return State.DEGENERATE;
        }
        if (twins.hasTwin(lookout::seen, information.count())) {
            return State.AMBIGUOUS;
        }
        return information.positionError() <= accuracy ? State.GOOD : State.INACCURATE;
    }
}
