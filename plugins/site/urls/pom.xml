<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- Every test's site needs this plugin, so the testkit depends on it, and it cannot have the parent that brings the testkit. -->
  <parent>
    <groupId>dev.sheaf</groupId>
    <artifactId>sheaf-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>sheaf-plugin-urls</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.sheaf</groupId>
      <artifactId>sheaf-plugin-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
