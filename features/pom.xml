<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sightline</groupId>
    <artifactId>sightline</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.sightline.core.feature</module>
    <module>org.sightline.hardware.feature</module>
    <module>org.sightline.workbench.feature</module>
    <module>org.sightline.app.feature</module>
  </modules>
</project>
