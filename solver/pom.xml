<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.slabcheck</groupId>
    <artifactId>slabcheck</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>slabcheck-solver</artifactId>
  <description>The numerics, as a plain library</description>

  <dependencies>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>**/VectorLanes.java</exclude>
              </excludes>
            </configuration>
          </execution>
          <!-- An incubator module always draws a warning, so its one user is compiled on its own. -->
          <execution>
            <id>vector</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/VectorLanes.java</include>
              </includes>
              <!-- The record of an older release that javac consults has no incubator modules. -->
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <failOnWarning>false</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Programs that were written or compiled against release 8422318 must keep working. The baseline holds that
           release's public classes, without code and private members, so no history or repository is needed. -->
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>cmp</goal>
            </goals>
            <configuration>
              <oldVersion>
                <file>
                  <path>${project.basedir}/src/test/release/signatures-8422318.jar</path>
                </file>
              </oldVersion>
              <newVersion>
                <file>
                  <path>${project.build.directory}/${project.build.finalName}.jar</path>
                </file>
              </newVersion>
              <parameter>
                <includes>
                  <include>org.slabcheck.solver</include>
                  <include>org.slabcheck.solver.exact</include>
                </includes>
                <includeExclusively>true</includeExclusively>
                <onlyModified>true</onlyModified>
                <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -Pmutation -pl solver test-compile pitest:mutationCoverage; see docs/faults.md. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <!-- Vector code and threads have no arithmetic of their own: tests hold them to the plain code's bits. -->
              <excludedClasses>
                <excludedClass>org.slabcheck.solver.vector.VectorLanes*</excludedClass>
                <excludedClass>org.slabcheck.solver.vector.LaneChoice*</excludedClass>
                <excludedClass>org.slabcheck.solver.lanes.Workers*</excludedClass>
              </excludedClasses>
              <jvmArgs>
                <jvmArg>-Xmx1g</jvmArg>
                <jvmArg>-XX:+UseSerialGC</jvmArg>
                <jvmArg>-Djqwik.database=${project.build.directory}/jqwik-database</jvmArg>
                <jvmArg>-Djqwik.reporting.onlyFailures=true</jvmArg>
              </jvmArgs>
              <outputFormats>
                <outputFormat>HTML</outputFormat>
                <outputFormat>CSV</outputFormat>
              </outputFormats>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
