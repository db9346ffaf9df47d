package org.sightline.ui.internal.editor;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sightline.model.Document;
import org.sightline.model.Named;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Documents;
import org.sightline.model.document.Features;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** The documents that one may refer to: those in its folder, and those in the workspace. */
public final class NearbyDocuments {
    private NearbyDocuments() {}

    public static List<Path> files(Document document, DocumentKind kind) {
        Set<Path> files = new TreeSet<>();
        File[] siblings =
                Documents.fileOf(document).orElseThrow().getParent().toFile().listFiles();
        Stream.of(siblings == null ? new File[0] : siblings).map(File::toPath).forEach(files::add);
        try {
            WorkspaceFiles.documents().stream().map(WorkspaceFiles::path).forEach(files::add);
        } catch (CoreException e) {
            Ui.log("The workspace's documents cannot be listed", e);
        }
        return files.stream()
                .filter(file -> DocumentKind.ofFile(file.toString()).equals(Optional.of(kind)))
                .toList();
    }

    /** Proxies, which load when they are used; none where the class is no kind of document. */
    public static List<EObject> of(Document document, EClass type) {
        List<EObject> proxies = new ArrayList<>();
        for (DocumentKind kind : DocumentKind.values()) {
            if (kind.type() == type.getInstanceClass()) {
                for (Path file : files(document, kind)) {
                    InternalEObject proxy = (InternalEObject) EcoreUtil.create(type);
                    proxy.eSetProxyURI(URI.createFileURI(file.toString()).appendFragment("/"));
                    proxies.add(proxy);
                }
            }
        }
        return proxies;
    }

    /** Another document by its path from this one, and anything else by its name. */
    static String label(Document from, EObject target) {
        if (target instanceof Document || target.eIsProxy()) {
            Path folder = Documents.fileOf(from).orElseThrow().getParent();
            return Documents.fileOf(target)
                    .map(file -> folder.relativize(file).toString())
                    .orElse(EcoreUtil.getURI(target).toString());
        }
        return target instanceof Named named && named.getName() != null ? named.getName() : Features.describe(target);
    }
}
