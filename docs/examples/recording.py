"""Reads the scans of a recording, and runs an analysis on it."""
from pathlib import Path
import jpype.imports

jpype.addClassPath("/usr/share/java/org.jpype.jar")  # Only Debian's JPype needs this.
jpype.startJVM("--enable-native-access=ALL-UNNAMED")  # It reads JAVA_HOME and CLASSPATH.
from org.sightline.core.stream import Scan
from org.sightline.runner import Sightline

file = Path("snowfall-simulated.mcap")
scans = Sightline.samples(Sightline.openRecording(file), Scan)
print(f"{len(scans)} scans of {len(scans[0].beams())} beams")
result = Sightline.run("snow-edge", file, {"threshold": "0.15"})
print(f"mean width {result.figure('mean_width_m'):.2f} m")
