<?xml version="1.0" encoding="UTF-8"?>
<!-- The zip for the Vaadin Directory, built by addon/core. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>directory</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>${project.basedir}/../../src/assembly/MANIFEST.MF</source>
      <outputDirectory>META-INF</outputDirectory>
      <filtered>true</filtered>
    </file>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
    </file>
    <file>
      <source>${project.build.directory}/${project.build.finalName}-sources.jar</source>
    </file>
    <file>
      <source>${project.build.directory}/${project.build.finalName}-javadoc.jar</source>
    </file>
    <file>
      <source>${project.basedir}/../../README.md</source>
    </file>
    <file>
      <source>${project.basedir}/../../LICENSE</source>
    </file>
  </files>
  <!-- The README links to the manual. -->
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../../docs</directory>
      <outputDirectory>docs</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
