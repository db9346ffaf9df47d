package org.sightline.plugins.internal;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.publisher.IPublisherAction;
import org.eclipse.equinox.p2.publisher.IPublisherInfo;
import org.eclipse.equinox.p2.publisher.Publisher;
import org.eclipse.equinox.p2.publisher.PublisherInfo;
import org.eclipse.equinox.p2.publisher.eclipse.BundlesAction;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.sightline.core.InputException;

/**
 * What there is to install in a jar, or in a p2 repository as a folder or a zip.
 *
 * @param units without those that the product has
 */
record Source(URI repository, List<IInstallableUnit> units) {
    /** A jar is first published, into a folder that the caller deletes. */
    static Source of(Path path, IProvisioningAgent agent, Path scratch) throws InputException, ProvisionException {
        URI repository = Files.isDirectory(path) ? path.toUri() : ofFile(path, agent, scratch);
        IMetadataRepositoryManager manager = agent.getService(IMetadataRepositoryManager.class);
        try {
            return new Source(
                    repository,
                    manager.loadRepository(repository, null).query(QueryUtil.createIUAnyQuery(), null).stream()
                            .filter(unit -> !Host.has(unit))
                            .toList());
        } catch (ProvisionException e) {
            throw e.getStatus().getCode() == ProvisionException.REPOSITORY_NOT_FOUND
                    ? new InputException(
                            path,
                            "",
                            Files.exists(path.resolve(JarFile.MANIFEST_NAME))
                                    ? "it is a project. Build it with sightline plugin build, and install the jar"
                                    : "it is no p2 repository: it has no content.xml or content.jar")
                    : new InputException(path, "", "its repository is damaged: " + e.getMessage());
        }
    }

    /** The newest of each feature and bundle that no other unit here requires by name. */
    List<IInstallableUnit> roots() {
        List<IInstallableUnit> features = units.stream()
                .filter(unit -> QueryUtil.isGroup(unit) && !QueryUtil.isProduct(unit))
                .toList();
        Map<String, IInstallableUnit> newest = new TreeMap<>();
        (features.isEmpty() ? units.stream().filter(Source::isBundle) : features.stream())
                .filter(unit -> !unit.getId().matches(".*\\.source(\\.feature\\.group)?"))
                .filter(unit -> features.stream()
                        .noneMatch(other -> !other.equals(unit)
                                && other.getRequirements().stream().anyMatch(unit::satisfies)))
                .sorted()
                .forEach(unit -> newest.put(unit.getId(), unit));
        return List.copyOf(newest.values());
    }

    static boolean isBundle(IInstallableUnit unit) {
        return unit.getArtifacts().stream().anyMatch(key -> key.getClassifier().equals("osgi.bundle"));
    }

    @SuppressWarnings("restriction")
    private static URI ofFile(Path file, IProvisioningAgent agent, Path scratch)
            throws InputException, ProvisionException {
        try (JarFile jar = new JarFile(file.toFile())) {
            if (jar.stream().anyMatch(entry -> entry.getName().matches("(content|compositeContent)\\.(jar|xml).*"))) {
                return URI.create("jar:" + file.toUri() + "!/");
            }
            if (jar.getManifest() == null
                    || jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName") == null) {
                throw new InputException(file, "", "it is no plug-in: its manifest has no Bundle-SymbolicName");
            }
        } catch (ZipException e) {
            throw new InputException(file, "", "it is neither a jar nor a zip, or it is cut off");
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        URI repository = scratch.toUri();
        PublisherInfo info = new PublisherInfo();
        info.setArtifactOptions(IPublisherInfo.A_PUBLISH | IPublisherInfo.A_INDEX);
        info.setMetadataRepository(Publisher.createMetadataRepository(agent, repository, "Jar", false, false));
        info.setArtifactRepository(agent.getService(IArtifactRepositoryManager.class)
                .createRepository(repository, "Jar", IArtifactRepositoryManager.TYPE_SIMPLE_REPOSITORY, Map.of()));
        IStatus status = new Publisher(info)
                .publish(new IPublisherAction[] {new BundlesAction(new File[] {file.toFile()})}, null);
        if (status.matches(IStatus.ERROR)
                || info.getMetadataRepository()
                        .query(QueryUtil.createIUAnyQuery(), null)
                        .isEmpty()) {
            throw new InputException(file, JarFile.MANIFEST_NAME, "it is faulty. " + Installer.explain(status));
        }
        return repository;
    }
}
