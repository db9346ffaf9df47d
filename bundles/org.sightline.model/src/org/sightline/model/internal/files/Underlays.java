package org.sightline.model.internal.files;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.sightline.model.Site;
import org.sightline.model.Underlay;
import org.sightline.model.document.Documents;

/** The file behind a site's plan. Its name is relative to the site, with slashes, so that it holds on any system. */
public final class Underlays {
    private Underlays() {}

    /** Nothing where the site has no underlay, or is in no file. */
    public static Optional<Path> file(Site site) {
        return Optional.ofNullable(site.getUnderlay())
                .map(Underlay::getFile)
                .filter(name -> !name.isBlank())
                .flatMap(name -> Documents.fileOf(site)
                        .map(home ->
                                home.resolveSibling(name.replace('\\', '/')).normalize()));
    }

    /** The name of a file for a site that lies at a path. */
    public static String name(Path file, Path site) {
        Path target = file.toAbsolutePath().normalize();
        Path folder = site.toAbsolutePath().normalize().getParent();
        return (target.getRoot().equals(folder.getRoot()) ? folder.relativize(target) : target)
                .toString()
                .replace(File.separatorChar, '/');
    }
}
