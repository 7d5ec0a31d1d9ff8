<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.vaadin.addons.typedrouter</groupId>
    <artifactId>typed-router-consumers</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>consumer-core25</artifactId>
  <description>The core's tests that mock Vaadin, run against the installed jar on Vaadin 25.2.</description>

  <properties>
    <maven.compiler.release>21</maven.compiler.release>
    <vaadin.version>25.2.5</vaadin.version>
    <spring-boot.version>4.1.3</spring-boot.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.vaadin.addons.typedrouter</groupId>
      <artifactId>typed-router</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.vaadin</groupId>
      <artifactId>vaadin-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.annotation</groupId>
      <artifactId>jakarta.annotation-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hibernate.validator</groupId>
      <artifactId>hibernate-validator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-el</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.mvysny.kaributesting</groupId>
      <artifactId>karibu-testing-v10</artifactId>
      <version>2.7.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>${checkout}/addon/core/src/test/java</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>${checkout}/addon/core/src/test/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <testIncludes>
            <include>accessmatrix/**</include>
            <include>com/**</include>
            <include>historymodel/**</include>
            <include>org/vaadin/addons/typedrouter/component/**</include>
            <include>org/vaadin/addons/typedrouter/flow/**</include>
            <include>org/vaadin/addons/typedrouter/navigation/**</include>
            <include>org/vaadin/addons/typedrouter/route/internal/**</include>
            <include>org/vaadin/addons/typedrouter/support/**</include>
          </testIncludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
