<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>folder</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <files>
    <file>
      <source>src/dist/bin/wxosgi</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/dist/libexec/class-archive.sh</source>
      <outputDirectory>libexec</outputDirectory>
    </file>
    <file>
      <source>../LICENSE</source>
    </file>
    <file>
      <source>src/dist/features.xml</source>
      <outputDirectory>karaf</outputDirectory>
      <filtered>true</filtered>
    </file>
  </files>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
    </dependencySet>
    <!-- What the feature names, laid out as Karaf's own repository. -->
    <dependencySet>
      <outputDirectory>karaf/system</outputDirectory>
      <scope>compile</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <outputFileNameMapping>${artifact.groupIdPath}/${artifact.artifactId}/${artifact.baseVersion}/${artifact.artifactId}-${artifact.baseVersion}.jar</outputFileNameMapping>
      <includes>
        <include>org.wxosgi:*</include>
        <include>org.apache.felix:org.apache.felix.scr</include>
        <include>net.java.dev.jna:jna</include>
        <include>org.osgi:org.osgi.service.component</include>
      </includes>
      <excludes>
        <exclude>org.wxosgi:wx.testing</exclude>
        <exclude>org.wxosgi:wx.host</exclude>
        <exclude>org.wxosgi:wx.shell</exclude>
      </excludes>
    </dependencySet>
    <!-- Annotations, which only the compiler needs. -->
    <dependencySet>
      <outputDirectory>api</outputDirectory>
      <scope>compile</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <includes>
        <include>org.jspecify:jspecify</include>
        <include>org.osgi:osgi.annotation</include>
        <include>org.osgi:org.osgi.service.component.annotations</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
