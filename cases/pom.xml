<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.slabcheck</groupId>
    <artifactId>slabcheck</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>slabcheck-cases</artifactId>
  <description>Benchmark problems as TOML, and their reader</description>

  <dependencies>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>built-in</directory>
        <targetPath>org/slabcheck/cases</targetPath>
      </resource>
    </resources>
  </build>
</project>
