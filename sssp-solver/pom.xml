<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.multiqueue</groupId>
    <artifactId>sssp-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>sssp-solver</artifactId>
  <description>Parallel shortest paths for JGraphT graphs.</description>

  <properties>
    <test.support>${project.basedir}/../test-support</test.support>
    <test.flags>${lincheck.flags}</test.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.multiqueue</groupId>
      <artifactId>multiqueue-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.multiqueue</groupId>
      <artifactId>network</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.multiqueue</groupId>
      <artifactId>datasets</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.lincheck</groupId>
      <artifactId>lincheck</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
