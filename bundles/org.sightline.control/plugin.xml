<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sightline.core.controllers">
    <controller class="org.sightline.control.internal.Exploring"/>
    <controller class="org.sightline.control.internal.SnowRoadFollowing"/>
    <controller class="org.sightline.control.internal.RouteFollowing"/>
  </extension>
</plugin>
