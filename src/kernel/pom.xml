<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>flyspot</groupId>
    <artifactId>flyspot-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>flyspot-kernel</artifactId>
  <description>Simulated time, clocked parts, signals, state tables and shared values</description>
</project>
