<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sightline.core.formats">
    <format class="org.sightline.ros.internal.RosFormat$Ros1Bag"/>
    <format class="org.sightline.ros.internal.RosFormat$Ros2Bag"/>
    <format class="org.sightline.ros.internal.RosFormat$Mcap"/>
  </extension>
</plugin>
