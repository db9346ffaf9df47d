package org.sightline.ui.internal.editor;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import org.sightline.model.ModelPackage;
import org.sightline.model.Named;
import org.sightline.model.document.DocumentKind;
import org.sightline.model.document.Documents;
import org.sightline.model.document.Features;
import org.sightline.ui.internal.Ui;
import org.sightline.ui.internal.files.WorkspaceFiles;

/** The documents that one may refer to: those in its folder, and those in the workspace. */
final class NearbyDocuments {
    private NearbyDocuments() {}

    /** Proxies, which load when they are used. */
    static List<EObject> of(Document document, EClass kind) {
        Set<Path> files = new TreeSet<>();
        if (ModelPackage.Literals.DOCUMENT.isSuperTypeOf(kind)) {
            File[] siblings = Documents.fileOf(document)
                    .orElseThrow()
                    .getParent()
                    .toFile()
                    .listFiles();
            Stream.of(siblings == null ? new File[0] : siblings)
                    .map(File::toPath)
                    .forEach(files::add);
            try {
                WorkspaceFiles.documents().stream().map(WorkspaceFiles::path).forEach(files::add);
            } catch (CoreException e) {
                Ui.log("The workspace's documents cannot be listed", e);
            }
        }
        List<EObject> proxies = new ArrayList<>();
        for (Path file : files) {
            if (DocumentKind.ofFile(file.toString())
                    .filter(each -> each.type() == kind.getInstanceClass())
                    .isPresent()) {
                InternalEObject proxy = (InternalEObject) EcoreUtil.create(kind);
                proxy.eSetProxyURI(URI.createFileURI(file.toString()).appendFragment("/"));
                proxies.add(proxy);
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
