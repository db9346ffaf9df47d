"""Follows the edges of an ice track, and prints those of the last scan."""
from math import radians
from pathlib import Path
import jpype.imports

jpype.addClassPath("/usr/share/java/org.jpype.jar")  # Only Debian's JPype needs this.
jpype.startJVM("--enable-native-access=ALL-UNNAMED")  # It reads JAVA_HOME and CLASSPATH.
from org.sightline.runner import Sightline
from org.sightline.snowedge import SnowEdgeTracker

tracker = SnowEdgeTracker().withHeight(1.65).withPitch(radians(11))
edges = tracker.track(Sightline.openRecording(Path("ice-track-simulated.csv")))
print(f"{len(edges)} scans, left {edges[-1].left().y():.2f} m, right {edges[-1].right().y():.2f} m")
