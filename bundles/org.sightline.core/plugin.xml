<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="formats" name="Formats" schema="schema/formats.exsd"/>
  <extension-point id="sensorTypes" name="Sensor Types" schema="schema/sensorTypes.exsd"/>
  <extension-point id="drivers" name="Drivers" schema="schema/drivers.exsd"/>
  <extension-point id="controllers" name="Controllers" schema="schema/controllers.exsd"/>
</plugin>
