package org.sightline.model.internal.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.sightline.model.Document;
import org.sightline.model.document.Documents;
import org.sightline.model.internal.DocumentResource;

/**
 * A document's unsaved state, kept apart from its file.
 *
 * @param home the document's own file, which its references are relative to
 * @param homeTime when that file had last been changed, in milliseconds
 */
public record Draft(Path home, long homeTime, byte[] content) {
    /** The document must have a file, and no other thread may change it. */
    public static Draft of(Document document, long homeTime) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.eResource().save(bytes, Map.of());
        return new Draft(Documents.fileOf(document).orElseThrow(), homeTime, bytes.toByteArray());
    }

    public static Draft read(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            return new Draft(Path.of(in.readUTF()), in.readLong(), in.readAllBytes());
        }
    }

    public void write(Path file) throws IOException {
        AtomicFiles.write(file, out -> {
            DataOutputStream data = new DataOutputStream(out);
            data.writeUTF(home.toString());
            data.writeLong(homeTime);
            data.write(content);
        });
    }

    /** Whether its home holds the same, so that there is nothing to recover. */
    public boolean isSaved() throws IOException {
        return Files.exists(home) && Arrays.equals(Files.readAllBytes(home), content);
    }

    public Document document() throws IOException {
        DocumentResource resource = DocumentResource.create(home);
        resource.load(new ByteArrayInputStream(content), Map.of());
        return (Document) resource.getContents().getFirst();
    }
}
