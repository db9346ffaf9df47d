package org.sightline.model.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.model.Document;
import org.sightline.model.Site;
import org.sightline.model.internal.DocumentResource;
import org.sightline.model.internal.files.AtomicFiles;
import org.sightline.model.internal.files.FileFaults;
import org.sightline.model.internal.files.Underlays;

/** Loads and saves {@code .flash}, {@code .vehicle} and {@code .site} files. */
public final class Documents {
    private Documents() {}

    /**
     * Loads a document whole, or not at all. Documents that it refers to are loaded when they are first used.
     *
     * @throws DocumentException where the file is unreadable, damaged or from a newer version
     */
    public static Document load(Path file) throws DocumentException {
        DocumentResource resource = DocumentResource.create(file);
        try (InputStream in = Files.newInputStream(file)) {
            resource.load(in, Map.of());
            return (Document) resource.getContents().getFirst();
        } catch (DocumentException e) {
            throw new DocumentException(file, e.line(), e.reason());
        } catch (IOException e) {
            throw new DocumentException(file, 0, FileFaults.cause(e));
        }
    }

    /**
     * Saves atomically: after a failure or a crash, the file holds either its old content or all of the new.
     * References are written relative to the file, which becomes the document's home.
     *
     * @throws DocumentException also where the file exists and cannot be loaded, since that is never overwritten
     */
    public static void save(Document document, Path file) throws DocumentException {
        if (file.toFile().length() > 0) {
            try {
                load(file);
            } catch (DocumentException e) {
                throw new DocumentException(
                        file, e.line(), e.reason() + ". The file is left as it is: save under another name");
            }
        }
        Resource resource = document.eResource();
        if (resource == null) {
            resource = DocumentResource.create(file);
            resource.getContents().add(document);
        }
        URI home = resource.getURI();
        Runnable undo = keepUnderlay(document, file);
        resource.setURI(DocumentResource.uri(file));
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            resource.save(bytes, Map.of());
            AtomicFiles.write(file, bytes::writeTo);
        } catch (IOException e) {
            resource.setURI(home);
            undo.run();
            throw new DocumentException(file, 0, "not saved: " + FileFaults.cause(e));
        }
    }

    /**
     * A copy that another thread can read while the document is edited. What it refers to is loaded anew from disk
     * when it is first used.
     */
    public static Document snapshot(Document document) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
        Document copy = (Document) copier.copy(document);
        copier.copyReferences();
        copier.forEach((original, twin) -> {
            for (EReference reference : original.eClass().getEAllReferences()) {
                if (!reference.isContainment() && original.eGet(reference, false) instanceof Document other) {
                    InternalEObject proxy = (InternalEObject) EcoreUtil.create(other.eClass());
                    proxy.eSetProxyURI(EcoreUtil.getURI(other));
                    twin.eSet(reference, proxy);
                }
            }
        });
        fileOf(document)
                .ifPresent(file -> DocumentResource.create(file).getContents().add(copy));
        return copy;
    }

    /** What a new document's file would hold. It must refer to no other document. */
    public static byte[] bytes(Document document) {
        Resource resource = DocumentResource.create(
                Path.of("new." + DocumentKind.of(document).extension()));
        resource.getContents().add(EcoreUtil.copy(document));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The file that a model object was loaded from or refers to, if it has one. */
    public static Optional<Path> fileOf(EObject object) {
        URI uri = EcoreUtil.getURI(object).trimFragment();
        return uri.isFile() && !uri.isRelative() ? Optional.of(Path.of(uri.toFileString())) : Optional.empty();
    }

    /** Names a site's underlay anew for another folder, and gives what takes that back. */
    private static Runnable keepUnderlay(Document document, Path file) {
        if (!(document instanceof Site site)
                || Underlays.file(site).isEmpty()
                || fileOf(site)
                        .orElseThrow()
                        .getParent()
                        .equals(file.toAbsolutePath().normalize().getParent())) {
            return () -> {};
        }
        String old = site.getUnderlay().getFile();
        site.getUnderlay().setFile(Underlays.name(Underlays.file(site).orElseThrow(), file));
        return () -> site.getUnderlay().setFile(old);
    }
}
