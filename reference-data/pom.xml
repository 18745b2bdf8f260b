<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.slabcheck</groupId>
    <artifactId>slabcheck</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>slabcheck-reference-data</artifactId>
  <description>Expected numbers with their origin, their reader, and comparison</description>

  <dependencies>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>data</directory>
        <targetPath>org/slabcheck/reference/data</targetPath>
      </resource>
    </resources>
  </build>
</project>
