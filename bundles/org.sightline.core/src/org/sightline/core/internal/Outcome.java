package org.sightline.core.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sightline.core.InputException;
import org.sightline.core.analysis.Analysis;
import org.sightline.core.analysis.Parameter;
import org.sightline.core.result.Result;
import org.sightline.model.Document;

/**
 * A result, with all that it takes to get it again.
 *
 * @param inputs the main one first
 * @param proposed the input document with the result's proposal made, if there is one
 */
public record Outcome(
        Analysis analysis, List<Input> inputs, List<Setting> settings, Result result, Optional<Document> proposed) {
    /** A file as it was when it was analysed. */
    public record Input(Path file, long bytes, String sha256) {
        /** A file, or the files in a folder. */
        static List<Input> all(Path path) throws InputException {
            if (!Files.isDirectory(path)) {
                return List.of(of(path));
            }
            try (Stream<Path> files = Files.list(path)) {
                List<Input> inputs = new ArrayList<>();
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    inputs.add(of(file));
                }
                return inputs;
            } catch (IOException e) {
                throw InputException.unreadable(path, e);
            }
        }

        private static Input of(Path file) throws InputException {
            try (DigestInputStream in =
                    new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
                long bytes = in.transferTo(OutputStream.nullOutputStream());
                return new Input(
                        file,
                        bytes,
                        HexFormat.of().formatHex(in.getMessageDigest().digest()));
            } catch (IOException e) {
                throw InputException.unreadable(file, e);
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("Every JDK has SHA-256", e);
            }
        }
    }

    /** The text that a parameter had, given or by default; empty where it had none. */
    public record Setting(Parameter<?> parameter, String text) {}

    /** What an analysis {@link Analysis#combine combined} from several files, of which those that are there count. */
    public static Outcome ofSeveral(Analysis analysis, List<Path> files, Map<String, String> arguments, Result result)
            throws InputException {
        List<Input> inputs = new ArrayList<>();
        for (Path file : files.stream().filter(Files::exists).toList()) {
            inputs.addAll(Input.all(file));
        }
        List<Setting> settings = analysis.parameters().stream()
                .map(parameter ->
                        new Setting(parameter, arguments.getOrDefault(parameter.name(), parameter.defaultText())))
                .toList();
        return new Outcome(analysis, inputs, settings, result, Optional.empty());
    }

    /** Such as {@code Flash range: ring.flash}. */
    public String title() {
        return analysis.name() + ": " + inputs.getFirst().file().getFileName();
    }
}
