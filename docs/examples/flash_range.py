"""Finds where a flash makes a beacon usable, 10° to the left."""
from math import radians
from pathlib import Path
import jpype.imports

jpype.addClassPath("/usr/share/java/org.jpype.jar")  # Only Debian's JPype needs this.
jpype.startJVM("--enable-native-access=ALL-UNNAMED")  # It reads JAVA_HOME and CLASSPATH.
from org.sightline.flash import FlashModel
from org.sightline.model import Flash
from org.sightline.runner import Sightline

usable = FlashModel(Sightline.read(Path("improved.flash"), Flash)).range(radians(10))
print(f"usable from {usable.near():.2f} to {usable.far():.2f} m")
