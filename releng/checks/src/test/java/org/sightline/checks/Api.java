package org.sightline.checks;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What plug-ins can rely on, as lines of text under headings: each exported package with its version, each type with
 * its members, and each extension point with its elements.
 */
record Api(SortedMap<String, SortedSet<String>> sections) {
    private static final Pattern EXPORT = Pattern.compile("(org\\.sightline[a-z.]*);version=\"(.*?)\"");

    static Api ofCheckout() throws ClassNotFoundException {
        Api api = new Api(new TreeMap<>());
        for (Path bundle : Checkout.bundles()) {
            for (MatchResult export : EXPORT.matcher(Checkout.text(bundle.resolve("META-INF/MANIFEST.MF")))
                    .results()
                    .toList()) {
                api.add("package " + export.group(1), "version " + export.group(2));
                for (String root : List.of("src", "src-gen")) {
                    for (Path file : Checkout.list(
                            bundle.resolve(root).resolve(export.group(1).replace('.', '/')))) {
                        String name = file.getFileName().toString();
                        if (name.matches("[A-Z]\\w*\\.java")) {
                            api.add(Class.forName(export.group(1) + "." + name.replace(".java", "")));
                        }
                    }
                }
            }
            for (Path schema : Checkout.list(bundle.resolve("schema"))) {
                Pattern.compile("<(element|attribute) name=\"(\\w+)\"[^>]*?(required)?\"?/?>")
                        .matcher(Checkout.text(schema))
                        .results()
                        .forEach(each -> api.add(
                                "point " + schema.getFileName(),
                                (each.group(3) == null ? "" : "required ") + each.group(1) + " " + each.group(2)));
            }
        }
        return api;
    }

    static Api parse(String text) {
        Api api = new Api(new TreeMap<>());
        String heading = "";
        for (String line : text.lines().toList()) {
            if (line.startsWith(" ")) {
                api.add(heading, line.strip());
            } else {
                heading = line;
            }
        }
        return api;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        sections.forEach((heading, lines) -> text.append(heading)
                .append("\n  ")
                .append(String.join("\n  ", lines))
                .append('\n'));
        return text.toString();
    }

    /**
     * What would stop a plug-in that was written against an earlier API, and each change under an unchanged version.
     */
    List<String> breaks(Api earlier) {
        Set<String> breaks = new TreeSet<>();
        earlier.sections.forEach((heading, before) -> before.stream()
                .filter(line -> !lines(heading).contains(line) && !line.startsWith("version "))
                .forEach(line -> breaks.add(heading + " has lost: " + line)));
        sections.forEach((heading, now) -> {
            // Only EMF implements the model's interfaces.
            boolean isOpen = earlier.sections.containsKey(heading)
                    && !heading.matches("org\\.sightline\\.model\\.[A-Z].*|.*\\$View");
            now.stream()
                    .filter(line -> isOpen
                            && !earlier.lines(heading).contains(line)
                            && line.matches("(required|\\w+ abstract) .*"))
                    .forEach(line -> breaks.add(heading + " now demands: " + line));
            String home = "package " + heading.replaceFirst("\\.[A-Z].*", "");
            if (!now.equals(earlier.lines(heading))
                    && !lines(home).isEmpty()
                    && lines(home).equals(earlier.lines(home))) {
                breaks.add(home + " has changed, so raise its minor version");
            }
        });
        return List.copyOf(breaks);
    }

    private Set<String> lines(String heading) {
        return sections.getOrDefault(heading, new TreeSet<>());
    }

    private void add(String heading, String line) {
        sections.computeIfAbsent(heading, _ -> new TreeSet<>())
                .add(line.replaceAll("\\b([a-z]\\w*\\.)+(?=[A-Z]\\w*[^.\\w]|[A-Z]\\w*$)", ""));
    }

    private void add(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        String name = type.getName();
        add(name, (type.isSealed() ? "sealed " : "") + Modifier.toString(type.getModifiers()) + " type");
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .forEach(parent -> add(name, "is " + parent.getTypeName()));
        Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member ->
                        (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic())
                // EMF numbers the model's parts anew whenever one is added.
                .filter(member -> !(member instanceof Field field
                        && name.endsWith("ModelPackage")
                        && field.getType() == int.class))
                .map(member ->
                        member instanceof Executable code ? code.toGenericString() : ((Field) member).toGenericString())
                .forEach(line -> add(name, line.replace(name + ".", "").replace(" synchronized", "")));
        Stream.of(type.getDeclaredClasses()).forEach(this::add);
    }
}
