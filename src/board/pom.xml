<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>flyspot</groupId>
    <artifactId>flyspot-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>flyspot-board</artifactId>
  <description>The 68000 board with its devices, loaders, profiler and GDB server</description>

  <dependencies>
    <dependency>
      <groupId>flyspot</groupId>
      <artifactId>flyspot-kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flyspot</groupId>
      <artifactId>flyspot-m68k</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flyspot</groupId>
      <artifactId>flyspot-scanner-sim</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flyspot</groupId>
      <artifactId>flyspot-tablet-sim</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${flyspot.root}/firmware/images</directory>
        <targetPath>flyspot/board/images</targetPath>
        <includes>
          <include>figures.elf</include>
          <include>numerals.elf</include>
          <include>example.elf</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
