<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>ringing</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>An example plug-in for Bellows. Its update site is built into site/target/repository.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <modules>
    <module>bundle</module>
    <module>feature</module>
    <module>site</module>
  </modules>

  <repositories>
    <repository>
      <id>bellows</id>
      <layout>p2</layout>
      <!-- Pass the update site of Bellows, as in -Dbellows.site=file:/PATH/TO/repository -->
      <url>${bellows.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>5.0.2</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
