<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of your own that uses the generator. See docs/library.md. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>mean-boson-pt</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <exec.mainClass>MeanBosonPt</exec.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.laddermc</groupId>
      <artifactId>laddermc-gen</artifactId>
      <version>0.2.0</version>
    </dependency>
  </dependencies>
</project>
