<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.sightline</groupId>
  <artifactId>sightline</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <!-- In build order: the generator writes the model bundle's src-gen. -->
  <modules>
    <module>releng/modelgen</module>
    <module>bundles</module>
    <module>features</module>
    <module>releng/product</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.version>5.0.2</tycho.version>
    <root>${maven.multiModuleProjectDirectory}</root>
    <gef.target>gef-3.2</gef.target>
    <!-- Public recordings that some tests read. Those tests are skipped where the folder is absent. -->
    <sightline.data>${root}/../shared/data</sightline.data>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${root}/targetplatform/sightline.target</file>
            <file>${root}/targetplatform/${gef.target}.target</file>
          </target>
          <executionEnvironment>JavaSE-25</executionEnvironment>
          <environments>
            <environment>
              <os>linux</os>
              <ws>gtk</ws>
              <arch>x86_64</arch>
            </environment>
          </environments>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Tests that start the product, and so come after it. The UI tests need a display. -->
    <profile>
      <id>product-tests</id>
      <modules>
        <module>bundles/org.sightline.cli.tests</module>
        <module>bundles/org.sightline.app.tests</module>
      </modules>
    </profile>

    <!-- Checks of the whole tree: the API, the layers and the parsers. -->
    <profile>
      <id>checks</id>
      <modules>
        <module>releng/checks</module>
      </modules>
    </profile>

    <!-- GEF Classic in place of GEF 3.2, and the SWTBot suite. It needs two update sites, and a display. -->
    <profile>
      <id>update-sites</id>
      <properties>
        <gef.target>update-sites</gef.target>
      </properties>
      <modules>
        <module>bundles/org.sightline.swtbot.tests</module>
      </modules>
    </profile>

    <!-- The product for Windows and macOS too. -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <environments>
                <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
                <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
              </environments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>benchmarks</id>
      <modules>
        <module>releng/benchmarks</module>
      </modules>
    </profile>

    <!-- mvn -N -Plint spotless:check checkstyle:check, or spotless:apply to format -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>bundles/*/src/**/*.java</include>
                  <include>bundles/*/*test/**/*.java</include>
                  <include>bundles/*/template/*.java</include>
                  <include>releng/*/src/**/*.java</include>
                </includes>
                <palantirJavaFormat>
                  <version>2.103.0</version>
                </palantirJavaFormat>
              </java>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <configuration>
              <configLocation>releng/lint/checkstyle.xml</configLocation>
              <sourceDirectories>
                <directory>bundles</directory>
                <directory>releng</directory>
              </sourceDirectories>
              <excludes>**/src-gen/**,**/target/**</excludes>
              <consoleOutput>true</consoleOutput>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>13.5.0</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
