<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linux-x86_64</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <baseDirectory>bellows</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${products}/linux/gtk/x86_64</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>**/*.cmd</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${bellows.root}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>NOTICE.md</include>
        <include>licenses/**</include>
        <include>README.md</include>
        <include>docs/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
