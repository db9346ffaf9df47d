package org.sightline.hardware.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.sightline.core.InputException;
import org.sightline.core.driver.Link;
import org.sightline.core.internal.scans.LaserPose;
import org.sightline.core.internal.stream.Mounts;
import org.sightline.core.stream.Sample;
import org.sightline.core.stream.Scan;
import org.sightline.hardware.internal.drive.Chassis;
import org.sightline.hardware.internal.drive.Helm;
import org.sightline.model.Vehicle;

/** A connected vehicle: its link, its helm, and its recorder while there is one. */
public final class LiveVehicle implements AutoCloseable {
    private final Uplink uplink;
    private final Helm helm;
    private volatile Optional<Recorder> recorder = Optional.empty();

    /**
     * Connects in the background.
     *
     * @param watcher hears each sample on the link's thread, and must not keep it
     */
    public LiveVehicle(Endpoint endpoint, Vehicle vehicle, Consumer<Sample> watcher) {
        Mounts mounts = Mounts.of(vehicle);
        uplink = new Uplink(endpoint, new Uplink.Listener() {
            @Override
            public void accept(Sample heard) {
                Sample sample = mounted(heard, mounts);
                helm().accept(sample);
                recorder.ifPresent(each -> each.add(sample));
                watcher.accept(sample);
            }

            @Override
            public void changed() {
                helm().linkChanged();
            }
        });
        helm = new Helm(Chassis.of(vehicle), uplink::link);
        uplink.start();
    }

    /** Gives a scan that came without a mount, and with the vehicle's pose if any, the place of its laser. */
    public static Sample mounted(Sample sample, Mounts mounts) {
        if (!(sample instanceof Scan scan) || scan.mount().isPresent()) {
            return sample;
        }
        return mounts.laser("", scan.topic())
                .map(mount -> new Scan(
                                scan.number(),
                                scan.time(),
                                scan.pose().map(pose -> pose.then(LaserPose.onVehicle(mount))),
                                scan.rangeLimit(),
                                scan.beams())
                        .withTopic(scan.topic())
                        .withMount(mount))
                .orElse(scan);
    }

    public Uplink.Health health() {
        return uplink.health();
    }

    public boolean canDrive() {
        return uplink.link().filter(Link::canDrive).isPresent();
    }

    public Helm helm() {
        return helm;
    }

    public Optional<Recorder> recorder() {
        return recorder;
    }

    public void record(Path file) throws InputException {
        recorder = Optional.of(Recorder.into(file));
    }

    /** Gives the recorder, once its file is complete. */
    public Optional<Recorder> endRecording() {
        Optional<Recorder> ended = recorder;
        recorder = Optional.empty();
        ended.ifPresent(Recorder::close);
        return ended;
    }

    /** The vehicle is stopped before the link goes. */
    @Override
    public void close() {
        helm.close();
        uplink.close();
        endRecording();
    }
}
