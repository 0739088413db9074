<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hopsim</groupId>
    <artifactId>hopsim</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>node-actors</artifactId>
  <description>Routers, their actor, and the test kit for protocol authors</description>

  <dependencies>
    <dependency>
      <groupId>org.hopsim</groupId>
      <artifactId>channel-actor</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
      <version>2.2.2</version>
    </dependency>
    <dependency>
      <groupId>com.typesafe.akka</groupId>
      <artifactId>akka-actor-testkit-typed_2.13</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hopsim</groupId>
      <artifactId>protocols</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
