<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.slabcheck</groupId>
    <artifactId>slabcheck</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>slabcheck-features</artifactId>
  <description>The scenarios and their steps</description>

  <dependencies>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-cases</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-reference-data</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-reports</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
