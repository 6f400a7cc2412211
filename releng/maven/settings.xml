<?xml version="1.0" encoding="UTF-8"?>
<!-- Global settings of the build. The user's own settings still apply on top of them. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.2.0">
  <mirrors>
    <!-- Third-party POMs declare snapshot repositories that Maven would try. A missing folder answers at once. -->
    <mirror>
      <id>nothing-but-central</id>
      <mirrorOf>*,!central</mirrorOf>
      <url>file:///no-such-repository</url>
    </mirror>
  </mirrors>
</settings>
