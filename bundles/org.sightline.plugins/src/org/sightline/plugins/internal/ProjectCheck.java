package org.sightline.plugins.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.sightline.core.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds the slips in a project's declarations that would make its plug-in install and then do nothing. */
@NonNullByDefault({})
final class ProjectCheck extends DefaultHandler {
    private final Path classes;
    private Locator locator;
    private boolean isOurPoint;

    private ProjectCheck(Path classes) {
        this.classes = classes;
    }

    static void require(Path project, Manifest manifest, Path classes) throws InputException, IOException {
        String classPath = Objects.toString(manifest.getMainAttributes().getValue("Bundle-ClassPath"), ".");
        if (Stream.of(classPath.split(",")).noneMatch(entry -> entry.strip().equals("."))) {
            throw new InputException(
                    project.resolve(JarFile.MANIFEST_NAME),
                    "Bundle-ClassPath",
                    "it must name . too, for the plug-in's own classes");
        }
        Path file = project.resolve("plugin.xml");
        if (Files.notExists(file)) {
            return;
        }
        if (!manifest.getMainAttributes().getValue("Bundle-SymbolicName").matches(".*singleton\\s*:=\\s*\"?true.*")) {
            throw new InputException(
                    project.resolve(JarFile.MANIFEST_NAME),
                    "Bundle-SymbolicName",
                    "with a plugin.xml, it must end in ;singleton:=true");
        }
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.parse(file.toFile(), new ProjectCheck(classes));
        } catch (SAXException | ParserConfigurationException e) {
            throw new InputException(
                    file, e instanceof SAXParseException at ? "line " + at.getLineNumber() : "", e.getMessage());
        }
    }

    @Override
    public void setDocumentLocator(Locator source) {
        locator = source;
    }

    @Override
    public void startElement(String namespace, String local, String name, Attributes attributes) throws SAXException {
        if (name.equals("extension")) {
            String point = String.valueOf(attributes.getValue("point"));
            isOurPoint = point.startsWith("org.sightline.");
            if (isOurPoint && Platform.getExtensionRegistry().getExtensionPoint(point) == null) {
                throw new SAXParseException("there is no extension point " + point, locator);
            }
        } else if (isOurPoint) {
            String type = String.valueOf(attributes.getValue("class")).split(":")[0];
            if (Files.notExists(classes.resolve(type.replace('.', '/') + ".class"))) {
                throw new SAXParseException("the project has no class " + type, locator);
            }
        }
    }
}
