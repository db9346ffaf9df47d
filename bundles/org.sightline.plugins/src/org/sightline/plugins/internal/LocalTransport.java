package org.sightline.plugins.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.sightline.model.internal.files.FileFaults;

/** How p2 reads repositories here: from this machine alone, whatever other sites a repository refers to. */
@SuppressWarnings("restriction")
@NonNullByDefault({})
final class LocalTransport extends Transport {
    static void register(org.eclipse.equinox.p2.core.IProvisioningAgent agent) {
        agent.registerService(SERVICE_NAME, new LocalTransport());
    }

    @Override
    public IStatus download(URI source, OutputStream target, IProgressMonitor monitor) {
        try (InputStream in = stream(source, monitor)) {
            in.transferTo(target);
            return Status.OK_STATUS;
        } catch (IOException e) {
            return Status.error(source + ": " + FileFaults.cause(e), e);
        }
    }

    @Override
    public InputStream stream(URI source, IProgressMonitor monitor) throws FileNotFoundException {
        if (!source.toString().matches("(jar:)?file:(/[^/]|///).*")) {
            throw new FileNotFoundException(source + " is not on this machine");
        }
        try {
            java.net.URLConnection connection = source.toURL().openConnection();
            connection.setUseCaches(false);
            return connection.getInputStream();
        } catch (IOException e) {
            throw new FileNotFoundException(source + ": " + FileFaults.cause(e));
        }
    }

    /** Always now, so that nothing is taken from a cache. */
    @Override
    public long getLastModified(URI source, IProgressMonitor monitor) throws FileNotFoundException {
        try (InputStream _ = stream(source, monitor)) {
            return System.currentTimeMillis();
        } catch (IOException e) {
            throw new FileNotFoundException(e.getMessage());
        }
    }
}
