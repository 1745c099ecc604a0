<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.laddermc</groupId>
    <artifactId>laddermc-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>laddermc-run</artifactId>
  <description>A whole run: from a card to its files, on several threads.</description>

  <dependencies>
    <dependency>
      <groupId>org.laddermc</groupId>
      <artifactId>laddermc-gen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.laddermc</groupId>
      <artifactId>laddermc-io-lhe</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.laddermc</groupId>
      <artifactId>laddermc-io-hepmc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.laddermc</groupId>
      <artifactId>laddermc-io-heprep</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.laddermc</groupId>
      <artifactId>laddermc-io-root</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.laddermc</groupId>
      <artifactId>laddermc-rivet-like-analyses</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.laddermc</groupId>
      <artifactId>laddermc-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.laddermc</groupId>
      <artifactId>laddermc-test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
