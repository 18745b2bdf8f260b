<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.slabcheck</groupId>
    <artifactId>slabcheck</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>slabcheck-exact</artifactId>
  <description>Converged solutions with error bars</description>

  <dependencies>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-cases</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
