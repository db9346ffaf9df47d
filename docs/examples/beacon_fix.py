"""Finds the vehicle from the bearings of one moment, without knowing which beacon gave which."""
from math import degrees
from pathlib import Path
import jpype.imports

jpype.addClassPath("/usr/share/java/org.jpype.jar")  # Only Debian's JPype needs this.
jpype.startJVM("--enable-native-access=ALL-UNNAMED")  # It reads JAVA_HOME and CLASSPATH.
from org.sightline.beacon import BeaconLocator
from org.sightline.core.stream import Sighting
from org.sightline.model import Site
from org.sightline.runner import Sightline

locator = BeaconLocator(Sightline.read(Path("basement.site"), Site))
seen = Sightline.samples(Sightline.openRecording(Path("basement-sightings-simulated.csv")), Sighting)
pose = locator.locate([each for each in seen if each.time() == 0]).pose()
print(f"x {pose.x():.2f} m, y {pose.y():.2f} m, heading {degrees(pose.heading()):.1f} deg")
