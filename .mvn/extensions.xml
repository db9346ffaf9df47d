<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Bundles and features build from their manifests, without a POM each. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>5.0.2</version>
  </extension>
</extensions>
