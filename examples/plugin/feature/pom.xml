<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>ringing</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.example.ringing.feature</artifactId>
  <packaging>eclipse-feature</packaging>
</project>
