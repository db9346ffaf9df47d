package org.sightline.ros.internal.samples;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Collectors;
import org.sightline.ros.internal.log.Topic;

/** Which topics are read: those that the user named, and of each other kind the main one. */
public final class TopicChoice {
    private final Map<Kind, Set<String>> chosen = new HashMap<>();

    /** Among topics by their absolute names, in the order in which they first delivered. */
    public TopicChoice(SequencedMap<String, Kind> topics, List<String> named) {
        for (Kind kind : Kind.all()) {
            List<String> rivals = topics.keySet().stream()
                    .filter(topic -> topics.get(topic) == kind)
                    .toList();
            Set<String> wanted =
                    named.stream().map(Topic::absolute).filter(rivals::contains).collect(Collectors.toSet());
            if (!wanted.isEmpty() && kind != Kind.TRANSFORMS) {
                chosen.put(kind, wanted);
            } else if (kind.isExclusive()) {
                rivals.stream()
                        .min(Comparator.comparing(topic ->
                                topic.equals(kind.usualTopic()) ? 0 : topic.contains(kind.usualTopic()) ? 1 : 2))
                        .ifPresent(topic -> chosen.put(kind, Set.of(topic)));
            }
        }
    }

    /** Of a kind that was not known before, the first topic to ask is taken. */
    public synchronized boolean takes(Kind kind, String topic) {
        if (kind.isExclusive()) {
            chosen.putIfAbsent(kind, Set.of(topic));
        }
        return !chosen.containsKey(kind) || chosen.get(kind).contains(topic);
    }

    /** The first by name of the topics that are taken. */
    synchronized Optional<String> main(Kind kind) {
        return chosen.getOrDefault(kind, Set.of()).stream().sorted().findFirst();
    }
}
