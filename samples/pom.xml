<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.inlay</groupId>
    <artifactId>inlay-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>inlay-samples</artifactId>
  <name>Inlay samples</name>
  <description>Small host applications</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <sample.phase>none</sample.phase>
    <orders>samples/pricing/orders.csv</orders>
    <rules>samples/pricing/pricing.rb samples/pricing/snooping.rb</rules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.inlay</groupId>
      <artifactId>inlay-jsr223</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>${sample.phase}</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${session.executionRootDirectory}</workingDirectory>
              <commandlineArgs>-classpath %classpath ${sample}</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Each runs its sample once it is built. -->
    <profile>
      <id>pricing</id>
      <properties>
        <sample>dev.inlay.samples.pricing.Pricing ${orders} ${rules}</sample>
        <sample.phase>compile</sample.phase>
      </properties>
    </profile>
    <profile>
      <id>plugins</id>
      <properties>
        <sample>dev.inlay.samples.plugins.PluginHost samples/plugins</sample>
        <sample.phase>compile</sample.phase>
      </properties>
    </profile>
  </profiles>
</project>
