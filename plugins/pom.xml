<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.sheaf</groupId>
    <artifactId>sheaf-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>sheaf-plugins</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>aliases</module>
    <module>bundles</module>
    <module>data-formats</module>
    <module>html</module>
    <module>images</module>
    <module>jte</module>
    <module>markdown</module>
    <module>mounts</module>
    <module>pagination</module>
    <module>rss</module>
    <module>scrimage</module>
    <module>shortcodes</module>
    <module>sitemap</module>
    <module>srcset</module>
    <module>taxonomies</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>dev.sheaf</groupId>
      <artifactId>sheaf-plugin-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.sheaf</groupId>
      <artifactId>sheaf-plugin-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
