<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>lcpan</groupId>
    <artifactId>lcpan-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>lcp-dct</artifactId>
  <description>Deterministic coin tossing, the climb through the levels, level statistics and saved cores</description>

  <dependencies>
    <dependency>
      <groupId>lcpan</groupId>
      <artifactId>lcp-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>lcpan</groupId>
      <artifactId>lcp-core</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
