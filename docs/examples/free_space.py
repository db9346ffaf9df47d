"""Finds the free space in the first scan of a laser that is 0.75 m up and looks 10° down."""
from math import radians
from pathlib import Path
import jpype.imports

jpype.addClassPath("/usr/share/java/org.jpype.jar")  # Only Debian's JPype needs this.
jpype.startJVM("--enable-native-access=ALL-UNNAMED")  # It reads JAVA_HOME and CLASSPATH.
from org.sightline.core.stream import Scan
from org.sightline.freespace import Cse
from org.sightline.geometry import Mount
from org.sightline.runner import Sightline

scans = Sightline.samples(Sightline.openRecording(Path("basement-simulated.log")), Scan)
space = Cse().withThreshold(0.9).expand(scans[0].withMount(Mount.above(0.75, radians(10))))
print(f"{len(space.circles())} circles, a path of {space.length():.2f} m")
