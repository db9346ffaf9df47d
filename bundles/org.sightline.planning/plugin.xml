<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.sightline.core.analyses">
    <analysis class="org.sightline.planning.internal.signature.GraphAnalysis"/>
    <analysis class="org.sightline.planning.internal.signature.LocateAnalysis"/>
    <analysis class="org.sightline.planning.internal.signature.RouteAnalysis"/>
    <analysis class="org.sightline.planning.internal.fescr.FescrAnalysis"/>
    <analysis class="org.sightline.planning.internal.cells.CellsAnalysis"/>
  </extension>
  <extension point="org.sightline.core.controllers">
    <controller class="org.sightline.planning.internal.explore.Exploring"/>
    <controller class="org.sightline.planning.internal.snowroad.SnowRoadFollowing"/>
    <controller class="org.sightline.planning.internal.route.RouteFollowing"/>
    <controller class="org.sightline.planning.internal.signature.RouteDriving"/>
    <controller class="org.sightline.planning.internal.fescr.FescrDriving"/>
    <controller class="org.sightline.planning.internal.sonar.GvgDriving"/>
    <controller class="org.sightline.planning.internal.cells.CellsDriving"/>
  </extension>
  <extension point="org.sightline.core.formats">
    <format class="org.sightline.planning.internal.signature.GraphFormat"/>
  </extension>
</plugin>
