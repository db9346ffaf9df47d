package org.sightline.model.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.sightline.model.ModelPackage;
import org.sightline.model.document.DocumentException;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * A first pass over a file, before EMF sees it: it must be well-formed XML without a DOCTYPE, and so without
 * entities, whose root is a Sightline document of a version that this release knows.
 */
@NonNullByDefault({})
final class Preflight extends DefaultHandler2 {
    private static final int MAX_DEPTH = 32;
    private static final Set<String> ROOTS = Set.of("Flash", "Vehicle", "Site");

    private Locator locator;

    /** For each open element, the names of its children so far. */
    private final Deque<Set<String>> open = new ArrayDeque<>();

    private final Set<String> singles = new HashSet<>();

    private Preflight() {
        for (EClassifier type : ModelPackage.eINSTANCE.getEClassifiers()) {
            if (type instanceof EClass kind) {
                kind.getEReferences().stream()
                        .filter(part -> !part.isMany())
                        .forEach(part -> singles.add(part.getName()));
            }
        }
    }

    static void check(Path file, byte[] bytes) throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            SAXParser parser = factory.newSAXParser();
            Preflight handler = new Preflight();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.parse(new ByteArrayInputStream(bytes), handler);
        } catch (SAXParseException e) {
            throw new DocumentException(file, e.getLineNumber(), e.getMessage().replaceFirst("\\.$", ""));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public void setDocumentLocator(Locator source) {
        locator = source;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw refusal("a DOCTYPE is not allowed in a document");
    }

    @Override
    public void fatalError(SAXParseException e) throws SAXException {
        throw refusal("damaged: " + e.getMessage());
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes)
            throws SAXException {
        if (open.isEmpty()) {
            checkRoot(namespace, name, attributes.getValue("formatVersion"));
        } else if (!open.getFirst().add(name) && singles.contains(name)) {
            // EMF would keep the last one and say nothing.
            throw refusal("damaged: there is more than one \"" + name + "\"");
        } else if (open.size() >= MAX_DEPTH) {
            throw refusal("damaged: elements are nested more than " + MAX_DEPTH + " deep");
        }
        open.push(new HashSet<>());
    }

    @Override
    public void endElement(String namespace, String name, String qualified) {
        open.pop();
    }

    private void checkRoot(String namespace, String name, String version) throws SAXException {
        if (!ModelPackage.eNS_URI.equals(namespace)) {
            throw refusal("this is no Sightline document");
        }
        if (version == null || !version.matches("[1-9]\\d{0,8}")) {
            throw refusal("damaged: formatVersion is missing, or is no version number");
        }
        if (Integer.parseInt(version) > DocumentResource.FORMAT_VERSION) {
            throw refusal("it has format version " + version + ", from a newer Sightline; this one reads up to version "
                    + DocumentResource.FORMAT_VERSION);
        }
        if (!ROOTS.contains(name)) {
            throw refusal("damaged: \"" + name + "\" is no kind of document");
        }
    }

    private SAXParseException refusal(String cause) {
        return new SAXParseException(cause, locator);
    }
}
