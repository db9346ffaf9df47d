<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sightline.core.drivers">
    <driver class="org.sightline.drivers.internal.sick.Lms2xxDriver"/>
    <driver class="org.sightline.drivers.internal.sick.ColaDriver"/>
    <driver class="org.sightline.drivers.internal.hokuyo.ScipDriver"/>
    <driver class="org.sightline.drivers.internal.NmeaDriver"/>
  </extension>
</plugin>
