<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows-x86_64</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>bellows</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>${products}/win32/win32/x86_64</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bellows</exclude>
        <exclude>cli/*.sh</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${bellows.root}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>NOTICE.md</include>
        <include>README.md</include>
        <include>docs/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
