package org.sightline.planning.internal.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sightline.geometry.Point;

/**
 * Probabilistic growing cell structures: clusters positions online into a mixture of isotropic Gaussians, and inserts
 * and deletes clusters at intervals. A position takes O(k) for k clusters.
 */
final class GrowingCells {
    /** In m². It keeps a cluster that has won only one position, or the same one many times, from collapsing. */
    private static final double MIN_VARIANCE = 0.01;
    /** The weight of a cluster's prior in its score. Its share of the variance has the rest. */
    private static final double PRIOR_WEIGHT = 0.5;

    private static final int INSERTIONS_PER_DELETION = 4;

    private final Settings settings;
    private final List<Cluster> clusters = new ArrayList<>();
    private Optional<Cluster> lastWinner = Optional.empty();
    private long count;

    /**
     * The window and the interval are numbers of positions.
     *
     * @param window the time constant with which old positions are forgotten
     * @param interval the number of positions between two insertions
     */
    record Settings(int maxClusters, int window, int interval) {}

    private static final class Cluster {
        private final Set<Cluster> neighbours = new LinkedHashSet<>();
        private Point mean;
        private double variance;
        private double prior;
        private long lastWin;
        /** False from a split until the next win. Meanwhile the variance is a guess, so it is not split again. */
        private boolean isMeasured;

        Cluster(Point mean, double variance, double prior) {
            this.mean = mean;
            this.variance = variance;
            this.prior = prior;
        }

        /** The logarithm of the posterior probability that a position is this cluster's, up to a constant. */
        double logPosterior(Point position) {
            Point offset = position.minus(mean);
            return Math.log(prior / variance) - offset.dot(offset) / (2 * variance);
        }

        void link(Cluster other) {
            if (other != this) {
                neighbours.add(other);
                other.neighbours.add(this);
            }
        }
    }

    GrowingCells(Settings settings) {
        this.settings = settings;
    }

    long count() {
        return count;
    }

    List<Mesh.Cell> cells() {
        return clusters.stream()
                .map(each -> new Mesh.Cell(each.mean, Math.sqrt(each.variance), each.prior))
                .toList();
    }

    void add(Point position) {
        if (clusters.isEmpty()) {
            clusters.add(new Cluster(position, MIN_VARIANCE, 1));
        }
        adapt(position, Math.min(++count, settings.window));
        if (count % ((long) INSERTIONS_PER_DELETION * settings.interval) == 0 && clusters.size() > 2) {
            delete();
        }
        if (count % settings.interval == 0 && clusters.size() < settings.maxClusters) {
            insert(position);
        }
    }

    /** Moves every prior towards its posterior, and the winner's mean and variance towards the position. */
    private void adapt(Point position, double samples) {
        double[] logPosteriors = clusters.stream()
                .mapToDouble(each -> each.logPosterior(position))
                .toArray();
        int best = 0;
        for (int i = 1; i < logPosteriors.length; i++) {
            best = logPosteriors[i] > logPosteriors[best] ? i : best;
        }
        double maxLogPosterior = logPosteriors[best];
        double[] relativePosteriors = Arrays.stream(logPosteriors)
                .map(log -> Math.exp(log - maxLogPosterior))
                .toArray();
        double sum = Arrays.stream(relativePosteriors).sum();
        for (int i = 0; i < relativePosteriors.length; i++) {
            clusters.get(i).prior += (relativePosteriors[i] / sum - clusters.get(i).prior) / samples;
        }
        Cluster winner = clusters.get(best);
        double learningRate = Math.min(1 / (sum * samples * winner.prior), 1);
        Point offset = position.minus(winner.mean);
        winner.mean = winner.mean.towards(position, learningRate);
        winner.variance =
                Math.max(winner.variance + learningRate * (offset.dot(offset) / 2 - winner.variance), MIN_VARIANCE);
        winner.lastWin = count;
        winner.isMeasured = true;
        lastWinner.filter(clusters::contains).ifPresent(winner::link);
        lastWinner = Optional.of(winner);
    }

    /** Neighbours are the clusters that the robot has gone between, so a new one seldom lands in a wall. */
    private void insert(Point position) {
        Cluster best =
                clusters.stream().filter(each -> each.isMeasured).max(byScore()).orElse(clusters.getFirst());
        List<Cluster> parents = Stream.concat(Stream.of(best), best.neighbours.stream().max(byScore()).stream())
                .toList();
        Cluster child =
                new Cluster(best.mean.towards(parents.size() > 1 ? parents.getLast().mean : position, 0.5), 0, 0);
        best.neighbours.remove(parents.getLast());
        parents.getLast().neighbours.remove(best);
        for (Cluster parent : parents) {
            child.prior += parent.prior / 3;
            parent.prior *= 2.0 / 3;
            parent.variance = Math.max(parent.variance * 2 / 3, MIN_VARIANCE);
            child.variance += parent.variance / parents.size();
            parent.isMeasured = false;
            child.lastWin = Math.max(child.lastWin, parent.lastWin);
            child.link(parent);
        }
        clusters.add(child);
    }

    private void delete() {
        Cluster worst = Collections.min(clusters, byScore());
        clusters.remove(worst);
        clusters.forEach(each -> each.neighbours.remove(worst));
        // The nearest takes over its ground, and so its prior.
        Collections.min(clusters, Comparator.comparingDouble(each -> each.mean.distance(worst.mean))).prior +=
                worst.prior;
    }

    /** The variance of a cluster that no longer wins is forgotten like its prior, or it would never be deleted. */
    private Comparator<Cluster> byScore() {
        ToDoubleFunction<Cluster> spread =
                each -> each.variance * Math.exp((double) (each.lastWin - count) / settings.window);
        double all = clusters.stream().mapToDouble(spread).sum();
        return Comparator.comparingDouble(
                each -> PRIOR_WEIGHT * each.prior + (1 - PRIOR_WEIGHT) * spread.applyAsDouble(each) / all);
    }
}
