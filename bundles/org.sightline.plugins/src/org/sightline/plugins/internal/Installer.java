package org.sightline.plugins.internal;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.IEngine;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.PhaseSetFactory;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.engine.query.UserVisibleRootQuery;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.planner.IPlanner;
import org.eclipse.equinox.p2.planner.IProfileChangeRequest;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.ArtifactKeyQuery;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.artifact.IFileArtifactRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.sightline.core.InputException;
import org.sightline.model.internal.files.AtomicFiles;
import org.sightline.runner.internal.plugins.Extensions;
import org.sightline.runner.internal.plugins.PluginFolder;

/**
 * Installs and removes the user's plug-ins. They are a p2 profile of their own in the {@link PluginFolder}: p2
 * resolves, fetches and records them, and they take effect at once.
 */
public final class Installer {
    private static final String PROFILE = "plugins";

    private final IProvisioningAgent agent;
    private final Path folder;

    /** A bundle or a feature that the user asked for. */
    public record Plugin(String id, String version, String name) {
        private static Plugin of(IInstallableUnit unit) {
            return new Plugin(
                    unit.getId().replaceFirst("\\.feature\\.group$", ""),
                    unit.getVersion().toString(),
                    Objects.toString(unit.getProperty(IInstallableUnit.PROP_NAME, null), ""));
        }
    }

    private interface Operation {
        List<IInstallableUnit> on(Installer installer) throws InputException, ProvisionException, IOException;
    }

    private Installer(IProvisioningAgent agent, Path folder) {
        this.agent = agent;
        this.folder = folder;
    }

    public static List<Plugin> list() throws InputException {
        return Files.exists(PluginFolder.path()) ? perform(Installer::roots) : List.of();
    }

    public static List<Plugin> install(Path path) throws InputException {
        return install(path, new NullProgressMonitor());
    }

    /** Gives what was installed. It replaces any other version of the same. */
    public static List<Plugin> install(Path path, IProgressMonitor monitor) throws InputException {
        return perform(installer -> {
            Path scratch = Files.createTempDirectory("sightline-plugin");
            try {
                return installer.add(path, Source.of(path, installer.agent, scratch), monitor);
            } finally {
                org.apache.commons.io.file.PathUtils.deleteDirectory(scratch);
            }
        });
    }

    /** With all that only it needed. */
    public static List<Plugin> remove(String id) throws InputException {
        return perform(installer -> {
            List<IInstallableUnit> named = installer.roots().stream()
                    .filter(unit -> Plugin.of(unit).id.equals(id))
                    .toList();
            if (named.isEmpty()) {
                throw new InputException("No plug-in " + id + " is installed. See sightline plugin list");
            }
            installer.drop(named);
            return named;
        });
    }

    static String explain(IStatus status) {
        return status.getChildren().length == 0
                ? status.isOK()
                        ? ""
                        : status.getMessage()
                                + (status.getException() == null
                                        ? ""
                                        : " " + status.getException().getMessage())
                : Stream.of(status.getChildren())
                        .map(Installer::explain)
                        .filter(each -> !each.isBlank())
                        .distinct()
                        .collect(Collectors.joining("\n  "));
    }

    private static synchronized List<Plugin> perform(Operation operation) throws InputException {
        // So that the host is told apart from the plug-ins that are there already.
        Extensions.current();
        Path folder = PluginFolder.path();
        BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
        try {
            Files.createDirectories(folder);
            try (FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                IProvisioningAgent agent = context.getService(
                                context.getServiceReference(IProvisioningAgentProvider.class))
                        .createAgent(folder.resolve("p2").toUri());
                LocalTransport.register(agent);
                Installer installer = new Installer(agent, folder);
                try {
                    installer.settle();
                    return operation.on(installer).stream().map(Plugin::of).toList();
                } finally {
                    installer.forgetRepositories();
                    agent.stop();
                }
            }
        } catch (ProvisionException e) {
            throw new InputException(folder, "", explain(e.getStatus()));
        } catch (IOException e) {
            throw InputException.unreadable(folder, e);
        }
    }

    private List<IInstallableUnit> roots() {
        return profile().query(new UserVisibleRootQuery(), null).stream()
                .sorted()
                .toList();
    }

    private List<IInstallableUnit> add(Path path, Source source, IProgressMonitor monitor)
            throws InputException, ProvisionException, IOException {
        List<IInstallableUnit> wanted = source.roots();
        if (wanted.isEmpty()) {
            throw new InputException(path, "", "it holds no plug-in but what is part of Sightline");
        }
        IProvisioningPlan plan = plan(source, wanted, List.of());
        if (plan.getStatus().matches(IStatus.ERROR)) {
            throw new InputException(
                    path,
                    "",
                    "it does not fit this Sightline, and nothing was changed:\n  " + explain(plan.getStatus()));
        }
        refresh(source);
        carryOut(plan, monitor);
        return wanted;
    }

    /** To p2, a jar that was rebuilt under the same version is there already. */
    private void refresh(Source source) throws ProvisionException, IOException {
        IArtifactRepositoryManager manager = agent.getService(IArtifactRepositoryManager.class);
        for (IInstallableUnit unit :
                source.units().stream().filter(Source::isBundle).toList()) {
            for (IArtifactKey key : profile().contains(unit) ? unit.getArtifacts() : List.<IArtifactKey>of()) {
                IArtifactRepository repository = manager.loadRepository(source.repository(), null);
                File installed = pool().getArtifactFile(key);
                if (installed != null && installed.isFile() && repository.contains(key)) {
                    AtomicFiles.write(installed.toPath(), out -> {
                        IStatus status = repository.getArtifact(repository.getArtifactDescriptors(key)[0], out, null);
                        if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
                            throw new IOException(explain(status));
                        }
                    });
                }
            }
        }
    }

    private IFileArtifactRepository pool() throws ProvisionException {
        return (IFileArtifactRepository)
                agent.getService(IArtifactRepositoryManager.class).loadRepository(folder.toUri(), null);
    }

    private void drop(List<IInstallableUnit> units) throws InputException, ProvisionException, IOException {
        IProvisioningPlan plan = plan(new Source(folder.toUri(), List.of()), List.of(), units);
        if (plan.getStatus().matches(IStatus.ERROR)) {
            // Another plug-in no longer fits either, which must not keep this one in.
            plan = agent.getService(IEngine.class).createPlan(profile(), new ProvisioningContext(agent));
            units.forEach(plan::removeInstallableUnit);
        } else if (!units.stream().allMatch(plan.getRemovals()::contains)) {
            String others = profile().query(QueryUtil.createIUAnyQuery(), null).stream()
                    .filter(other -> other.getRequirements().stream().anyMatch(units.getFirst()::satisfies))
                    .map(other -> Plugin.of(other).id)
                    .collect(Collectors.joining(", "));
            throw new InputException(
                    Plugin.of(units.getFirst()).id + " is needed by " + others + ". Remove that first");
        }
        carryOut(plan, new NullProgressMonitor());
    }

    private IProvisioningPlan plan(Source source, List<IInstallableUnit> added, List<IInstallableUnit> removed) {
        IPlanner planner = agent.getService(IPlanner.class);
        IProfileChangeRequest request = planner.createChangeRequest(profile());
        request.removeAll(removed);
        for (IInstallableUnit unit :
                Stream.concat(added.stream(), Stream.of(Host.unit())).toList()) {
            profile().query(QueryUtil.createIUQuery(unit.getId()), null).stream()
                    .filter(old -> !old.equals(unit))
                    .forEach(request::remove);
            request.add(unit);
        }
        added.forEach(unit -> request.setInstallableUnitProfileProperty(unit, IProfile.PROP_PROFILE_ROOT_IU, "true"));
        ProvisioningContext context = new ProvisioningContext(agent);
        context.setMetadataRepositories();
        context.setArtifactRepositories(source.repository());
        context.setExtraInstallableUnits(source.units());
        return planner.getProvisioningPlan(request, context, null);
    }

    private void carryOut(IProvisioningPlan plan, IProgressMonitor monitor) throws ProvisionException, IOException {
        String[] phases = {
            PhaseSetFactory.PHASE_COLLECT,
            PhaseSetFactory.PHASE_UNINSTALL,
            PhaseSetFactory.PHASE_PROPERTY,
            PhaseSetFactory.PHASE_INSTALL
        };
        IStatus status =
                agent.getService(IEngine.class).perform(plan, PhaseSetFactory.createPhaseSetIncluding(phases), monitor);
        if (status.matches(IStatus.CANCEL)) {
            throw new OperationCanceledException();
        }
        if (status.matches(IStatus.ERROR)) {
            throw new ProvisionException(status);
        }
        IFileArtifactRepository pool = pool();
        List<IArtifactKey> used = profile().query(QueryUtil.createIUAnyQuery(), null).stream()
                .filter(Source::isBundle)
                .flatMap(unit -> unit.getArtifacts().stream())
                .toList();
        String list = used.stream()
                .map(key -> folder.relativize(pool.getArtifactFile(key).toPath()) + "\n")
                .sorted()
                .collect(Collectors.joining());
        AtomicFiles.write(folder.resolve(PluginFolder.LIST), out -> out.write(list.getBytes(StandardCharsets.UTF_8)));
        Extensions.reload();
        pool.query(ArtifactKeyQuery.ALL_KEYS, null).toSet().stream()
                .filter(key -> !used.contains(key))
                .forEach(key -> pool.removeDescriptor(key, null));
    }

    private IProfile profile() {
        return agent.getService(IProfileRegistry.class).getProfile(PROFILE);
    }

    /** Makes the profile, or tells it that its folder has been moved or copied. */
    private void settle() throws ProvisionException {
        Map<String, String> properties = Map.of(
                IProfile.PROP_CACHE,
                folder.toString(),
                IProfile.PROP_INSTALL_FOLDER,
                folder.toString(),
                IProfile.PROP_ENVIRONMENTS,
                "osgi.os=" + Platform.getOS() + ",osgi.ws=" + Platform.getWS() + ",osgi.arch=" + Platform.getOSArch());
        IProfileRegistry registry = agent.getService(IProfileRegistry.class);
        if (!registry.containsProfile(PROFILE)) {
            registry.addProfile(PROFILE, properties);
        } else if (!profile().getProperties().entrySet().containsAll(properties.entrySet())) {
            IEngine engine = agent.getService(IEngine.class);
            IProvisioningPlan plan = engine.createPlan(profile(), new ProvisioningContext(agent));
            properties.forEach(plan::setProfileProperty);
            IStatus status = engine.perform(
                    plan, PhaseSetFactory.createPhaseSetIncluding(new String[] {PhaseSetFactory.PHASE_PROPERTY}), null);
            if (status.matches(IStatus.ERROR)) {
                throw new ProvisionException(status);
            }
        }
    }

    /** p2 would otherwise look in each of them again. */
    private void forgetRepositories() {
        for (var manager : List.of(
                agent.getService(IMetadataRepositoryManager.class),
                agent.getService(IArtifactRepositoryManager.class))) {
            for (URI known : manager.getKnownRepositories(0)) {
                manager.removeRepository(known);
            }
        }
    }
}
