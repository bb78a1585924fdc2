<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.outtree</groupId>
    <artifactId>outtree-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>outtree-cli</artifactId>
  <name>OutTree Command Line</name>
  <description>Runs the plugin's statistics on the Gephi Toolkit.</description>

  <dependencies>
    <dependency>
      <groupId>org.outtree</groupId>
      <artifactId>outtree-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outtree</groupId>
      <artifactId>outtree-solver</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <!-- Also holds Commons CSV and Compress, Gson, POI and Woodstox. -->
    <dependency>
      <groupId>org.gephi</groupId>
      <artifactId>gephi-toolkit</artifactId>
      <classifier>all</classifier>
    </dependency>
  </dependencies>

  <build>
    <finalName>outtree-cli</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Without a path of its own, javac would run the processors in the Toolkit's jar. -->
          <annotationProcessorPaths>
            <path>
              <groupId>info.picocli</groupId>
              <artifactId>picocli</artifactId>
              <version>4.7.7</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.outtree.cli.Main</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              <addClasspath>true</addClasspath>
              <classpathLayoutType>custom</classpathLayoutType>
              <customClasspathLayout>$${artifact.artifactId}.jar</customClasspathLayout>
            </manifest>
            <manifestEntries>
              <Add-Opens>java.base/java.net</Add-Opens>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <!-- target/outtree-cli is the program as the archive holds it; ./outtree runs a copy of it. -->
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <descriptors>
            <descriptor>../../src/assembly/command-line.xml</descriptor>
          </descriptors>
          <appendAssemblyId>false</appendAssemblyId>
          <attach>false</attach>
        </configuration>
        <executions>
          <execution>
            <id>folder</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <formats><format>dir</format></formats>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
