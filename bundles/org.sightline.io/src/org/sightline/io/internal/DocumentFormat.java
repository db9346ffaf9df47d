package org.sightline.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sightline.core.Monitor;
import org.sightline.core.format.FileHead;
import org.sightline.core.format.Format;
import org.sightline.core.internal.FormatReader;
import org.sightline.model.Document;
import org.sightline.model.ModelPackage;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Documents;
import org.sightline.model.document.Problem;
import org.sightline.runner.internal.plugins.PluginSensors;

/** A model document. It is known by its root element or, where that is damaged, by its file's name. */
public abstract class DocumentFormat implements Format, FormatReader.Advising {
    private static final Pattern ROOT = Pattern.compile("<\\w+:(Flash|Vehicle|Site)\\s");

    private final DocumentKind kind;

    DocumentFormat(DocumentKind kind) {
        this.kind = kind;
    }

    @Override
    public String id() {
        return kind.extension();
    }

    @Override
    public String name() {
        return kind.type().getSimpleName() + " document: ." + kind.extension();
    }

    @Override
    public Set<Class<?>> holds() {
        return Set.of(kind.type());
    }

    @Override
    public boolean claims(FileHead head) {
        String text = head.text();
        Matcher root = ROOT.matcher(text);
        return text.contains(ModelPackage.eNS_URI) && root.find()
                ? root.group(1).equals(kind.type().getSimpleName())
                : DocumentKind.ofFile(head.name()).equals(Optional.of(kind));
    }

    @Override
    public Object read(Path file, Monitor monitor) throws IOException {
        return Documents.load(file);
    }

    @Override
    public List<Problem> advice(Document document) {
        return PluginSensors.problems(document);
    }

    /** {@code .flash} */
    public static final class OfFlash extends DocumentFormat {
        public OfFlash() {
            super(DocumentKind.FLASH);
        }
    }

    /** {@code .vehicle} */
    public static final class OfVehicle extends DocumentFormat {
        public OfVehicle() {
            super(DocumentKind.VEHICLE);
        }
    }

    /** {@code .site} */
    public static final class OfSite extends DocumentFormat {
        public OfSite() {
            super(DocumentKind.SITE);
        }
    }
}
