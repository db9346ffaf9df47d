<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.sightline.hardware.feature" label="Sightline Hardware" version="0.1.0.qualifier" provider-name="Sightline">
  <description>The drivers, the safety gate, the controllers, the simulator and the command line.</description>
  <includes id="org.sightline.core.feature" version="0.0.0"/>
  <plugin id="org.sightline.hardware" version="0.0.0"/>
  <plugin id="org.sightline.drivers" version="0.0.0"/>
  <plugin id="org.sightline.rosbridge" version="0.0.0"/>
  <plugin id="org.sightline.control" version="0.0.0"/>
  <plugin id="org.sightline.simulator" version="0.0.0"/>
  <plugin id="org.sightline.planning" version="0.0.0"/>
  <plugin id="org.sightline.plugins" version="0.0.0"/>
  <plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>
  <plugin id="org.sightline.cli" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>
</feature>
