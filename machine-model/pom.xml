<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.multiqueue</groupId>
    <artifactId>sssp-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>machine-model</artifactId>
  <description>A model of a solve's time on a machine with many cores. It is for the sssp command only.</description>

  <properties>
    <test.support>${project.basedir}/../test-support</test.support>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.multiqueue</groupId>
      <artifactId>sssp-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>${asm.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-analysis</artifactId>
      <version>${asm.version}</version>
    </dependency>
    <dependency>
      <groupId>io.multiqueue</groupId>
      <artifactId>datasets</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
