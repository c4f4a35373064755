<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>flyspot</groupId>
    <artifactId>flyspot-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>flyspot-course</artifactId>
  <description>Labs, submissions, marking and reports</description>

  <dependencies>
    <dependency>
      <groupId>flyspot</groupId>
      <artifactId>flyspot-chains</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>${commons-csv.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${flyspot.root}/labs</directory>
        <targetPath>flyspot/app/labs/course</targetPath>
        <excludes>
          <exclude>solutions/**</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>${flyspot.root}/firmware</directory>
        <targetPath>flyspot/app/labs/firmware</targetPath>
        <includes>
          <include>Makefile</include>
          <include>lib/*</include>
          <include>figures/*</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
