<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hopsim</groupId>
    <artifactId>hopsim</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>channel-actor</artifactId>
  <description>Mobility, radio and 802.11, and the cell actor that hosts them</description>

  <dependencies>
    <dependency>
      <groupId>org.hopsim</groupId>
      <artifactId>protocols</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.typesafe.akka</groupId>
      <artifactId>akka-actor-typed_2.13</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hopsim</groupId>
      <artifactId>protocols</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
