<?xml version="1.0" encoding="UTF-8"?>
<!-- What is handed out beside the command line's archive. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats><format>dir</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file><source>../plugin/target/outtree-plugin-${project.version}.nbm</source></file>
    <file><source>../solver/target/outtree-solver-${project.version}.jar</source></file>
    <file><source>../solver/target/outtree-solver-${project.version}-sources.jar</source></file>
    <file><source>../solver/target/outtree-solver-${project.version}-javadoc.jar</source></file>
  </files>
</assembly>
