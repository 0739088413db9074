<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>trail</artifactId>
  <version>1.0</version>

  <properties>
    <hopsim.version>0.1.0</hopsim.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- org.hopsim.api -->
    <dependency>
      <groupId>org.hopsim</groupId>
      <artifactId>protocols</artifactId>
      <version>${hopsim.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- org.hopsim.testkit -->
    <dependency>
      <groupId>org.hopsim</groupId>
      <artifactId>node-actors</artifactId>
      <version>${hopsim.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- org.hopsim.simulation -->
    <dependency>
      <groupId>org.hopsim</groupId>
      <artifactId>runs</artifactId>
      <version>${hopsim.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>trail</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
    </plugins>
  </build>
</project>
