<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>migrated</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
  </parent>
  <artifactId>old</artifactId>
  <properties>
    <maven.compiler.release>11</maven.compiler.release>
  </properties>
</project>
