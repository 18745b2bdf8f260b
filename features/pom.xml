<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.slabcheck</groupId>
    <artifactId>slabcheck</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>slabcheck-features</artifactId>
  <description>The scenarios and their steps</description>

  <dependencies>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-outside</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slabcheck</groupId>
      <artifactId>slabcheck-reports</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-java</artifactId>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-picocontainer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>.</directory>
        <targetPath>slabcheck-features</targetPath>
        <includes>
          <include>paper/**</include>
          <include>benchmarks/**</include>
          <include>regression/**</include>
          <include>black-box/**</include>
          <include>claims/**</include>
          <include>scenario-costs.txt</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <!-- Maven never removes a copied resource, so a renamed or deleted feature would go on running. -->
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>drop-copied-features</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${project.build.outputDirectory}/slabcheck-features</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
