<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes this system's installers. Maven's "installer" profile runs it and passes "version", "target" and "libraries". -->
<project name="installer" default="all" basedir=".">
  <property name="out" location="${target}/installer"/>
  <property name="work" location="${target}/installer-work"/>
  <property name="input" location="${work}/input"/>
  <property name="runtime" location="${work}/runtime"/>
  <property name="icons" location="../icons"/>

  <condition property="windows"><os family="windows"/></condition>
  <condition property="mac"><os family="mac"/></condition>
  <condition property="linux"><os name="Linux"/></condition>
  <condition property="icon.type" value="ico"><isset property="windows"/></condition>
  <condition property="icon.type" value="icns" else="png"><isset property="mac"/></condition>
  <property environment="env"/>
  <condition property="has.deb">
    <and><isset property="linux"/><available file="dpkg-deb" filepath="${env.PATH}"/></and>
  </condition>
  <condition property="has.rpm">
    <and><isset property="linux"/><available file="rpmbuild" filepath="${env.PATH}"/></and>
  </condition>
  <condition property="has.xvfb">
    <and><isset property="linux"/><available file="xvfb-run" filepath="${env.PATH}"/></and>
  </condition>

  <macrodef name="jpackage">
    <attribute name="type"/>
    <attribute name="dest" default="${out}"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <exec executable="${java.home}/bin/jpackage" failonerror="true">
        <!-- The default level takes over a minute. -->
        <env key="DPKG_DEB_COMPRESSOR_LEVEL" value="1"/>
        <arg line="--type @{type} --name Taryfik --vendor Taryfik --app-version ${version}"/>
        <arg value="--description"/><arg value="Workbench for Polish electricity tariffs"/>
        <arg value="--dest"/><arg file="@{dest}"/>
        <arguments/>
      </exec>
    </sequential>
  </macrodef>

  <macrodef name="jpackage-jars">
    <attribute name="type"/>
    <attribute name="dest" default="${out}"/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <jpackage type="@{type}" dest="@{dest}">
        <arg line="--main-jar taryfik.jar --add-launcher taryfik-cli=cli.properties"/>
        <arg value="--input"/><arg file="${input}"/>
        <arg value="--runtime-image"/><arg file="${runtime}"/>
        <arg value="--icon"/><arg file="${icons}/taryfik.${icon.type}"/>
        <more/>
      </jpackage>
    </sequential>
  </macrodef>

  <target name="input">
    <delete dir="${out}"/>
    <delete dir="${work}"/>
    <mkdir dir="${out}"/>
    <copy file="${target}/taryfik.jar" todir="${input}"/>
    <copy file="THIRD-PARTY.txt" todir="${input}"/>
    <!-- Only the jars of this build: target/lib may keep those of earlier ones. -->
    <pathconvert property="jars" pathsep=",">
      <path path="${libraries}"/>
      <flattenmapper/>
    </pathconvert>
    <copy todir="${input}/lib"><fileset dir="${target}/lib" includes="${jars}"/></copy>
    <exec executable="${java.home}/bin/java" failonerror="true">
      <arg file="tools/Licences.java"/>
      <arg file="${input}"/>
    </exec>
    <!-- JavaFX looks for its native libraries here first. Otherwise it unpacks and checksums them in the user's home. -->
    <condition property="natives" value="bin" else="lib"><isset property="windows"/></condition>
    <unzip dest="${input}/${natives}">
      <fileset dir="${input}/lib" includes="javafx-graphics-*.jar"/>
      <patternset includes="*.so,*.dll,*.dylib"/>
    </unzip>
  </target>

  <target name="runtime" depends="input">
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <!-- Printing starts AWT, which fails without jdk.accessibility where the Java Access Bridge is switched on. -->
      <arg line="--add-modules java.desktop,java.logging,java.xml,jdk.accessibility,jdk.charsets,jdk.localedata,jdk.unsupported"/>
      <arg line="--include-locales=en,pl --no-header-files --no-man-pages --strip-debug"/>
      <!-- Held by the runtime, so that every launcher and the class-data archive agree on them. -->
      <arg value="--add-options=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms48m -XX:-UsePerfData -Xlog:disable"/>
      <arg value="--output"/><arg file="${runtime}"/>
    </exec>
  </target>

  <!-- Lists the classes that starting loads. With no display, the list is that of the command line alone. -->
  <target name="training" depends="runtime">
    <mkdir dir="${work}/training"/>
    <exec executable="${java.home}/bin/javac" failonerror="true">
      <arg value="-cp"/><arg file="${input}/taryfik.jar"/>
      <arg value="-d"/><arg file="${work}/training"/>
      <arg file="tools/Training.java"/>
    </exec>
    <condition property="training.program" value="xvfb-run" else="${runtime}/bin/java"><isset property="has.xvfb"/></condition>
    <exec executable="${training.program}" timeout="180000" output="${work}/training.log" xmlns:if="ant:if">
      <arg value="-a" if:set="has.xvfb"/>
      <arg file="${runtime}/bin/java" if:set="has.xvfb"/>
      <arg value="-XX:DumpLoadedClassList=${input}/startup.classlist"/>
      <arg value="-Dtaryfik.home=${work}/training/home"/>
      <arg value="-cp"/><arg path="${input}/taryfik.jar:${work}/training"/>
      <arg value="Training"/>
    </exec>
  </target>

  <!-- Without the jars on the class path the archive holds the JDK's classes only, and so stays valid wherever it is put. -->
  <target name="shared-classes" depends="training">
    <exec executable="${runtime}/bin/java" dir="${work}/training" failonerror="true" output="${work}/sharing.log">
      <arg value="-Xshare:dump"/>
      <arg value="-XX:SharedClassListFile=${input}/startup.classlist"/>
    </exec>
    <!-- It is written read-only, which keeps Windows from deleting it and macOS from signing the folder. -->
    <attrib readonly="false"><fileset dir="${runtime}" includes="**/*.jsa"/></attrib>
    <chmod perm="644" dir="${runtime}" includes="**/*.jsa"/>
  </target>

  <target name="linux-image" depends="shared-classes" if="linux">
    <property name="image" location="${work}/Taryfik"/>
    <jpackage-jars type="app-image" dest="${work}"/>
    <!-- Scripts replace jpackage's launchers, which search the package database at every start. -->
    <delete><fileset dir="${image}/lib" includes="libapplauncher.so,taryfik-cli.png"/></delete>
    <copy todir="${image}" overwrite="true"><fileset dir="linux/image"/></copy>
    <property name="programs" value="bin/*,lib/*.sh,lib/runtime/bin/*,lib/runtime/lib/jspawnhelper,lib/runtime/lib/jexec"/>
    <chmod perm="755" dir="${image}" includes="${programs}"/>
    <tar destfile="${out}/taryfik-${version}-linux-${os.arch}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${image}" prefix="Taryfik" includes="${programs}" filemode="755"/>
      <tarfileset dir="${image}" prefix="Taryfik" excludes="${programs}"/>
    </tar>
  </target>

  <target name="deb" depends="linux-image" if="has.deb">
    <jpackage type="deb">
      <arg line="--resource-dir linux/jpackage --app-image"/><arg file="${image}"/>
    </jpackage>
  </target>

  <target name="rpm" depends="linux-image" if="has.rpm">
    <jpackage type="rpm">
      <arg line="--resource-dir linux/jpackage --app-image"/><arg file="${image}"/>
    </jpackage>
  </target>

  <target name="windows" depends="shared-classes" if="windows">
    <jpackage-jars type="app-image" dest="${work}"/>
    <!-- jpackage 17 gives a Start menu entry to every launcher listed here. Unlisted, the command line is still installed. -->
    <replaceregexp file="${work}/Taryfik/app/.jpackage.xml" encoding="UTF-8" replace=""
                   match="&lt;add-launcher[^>]*(/>|>[^&lt;]*&lt;/add-launcher>)"/>
    <jpackage type="msi">
      <arg value="--app-image"/><arg file="${work}/Taryfik"/>
      <arg line="--file-associations association.properties --win-menu --win-menu-group Taryfik --win-dir-chooser"/>
      <!-- Never change this code: it lets a new version replace the old one. -->
      <arg line="--win-upgrade-uuid 477bd758-dc78-4acf-aaef-63641997f757"/>
    </jpackage>
  </target>

  <target name="mac" depends="shared-classes" if="mac">
    <jpackage-jars type="dmg">
      <arg line="--file-associations association.properties --mac-package-identifier pl.taryfik"/>
    </jpackage-jars>
    <!-- The runtime and JavaFX are those of the processor that builds it. -->
    <move file="${out}/Taryfik-${version}.dmg" tofile="${out}/Taryfik-${version}-${os.arch}.dmg"/>
  </target>

  <target name="all" depends="deb,rpm,windows,mac"/>
</project>
