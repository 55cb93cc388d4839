<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes this system's installers. Maven's "installer" profile runs it and passes "version", "target" and "libraries". -->
<project name="installer" default="all" basedir="." xmlns:if="ant:if" xmlns:unless="ant:unless">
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

  <!-- The JDK to cut the runtime from: -Djdk=PATH, or a JDK 25 where Linux keeps them, or the one that runs Maven. -->
  <pathconvert property="jdk" setonempty="false">
    <first><dirset dir="/usr/lib/jvm" includes="*25*" erroronmissingdir="false">
      <present targetdir="/usr/lib/jvm"><globmapper from="*" to="*/bin/jpackage"/></present>
    </dirset></first>
  </pathconvert>
  <property name="jdk" location="${java.home}"/>
  <loadfile property="jdk.release" srcfile="${jdk}/release"/>
  <condition property="aot"><matches string="${jdk.release}" pattern="JAVA_VERSION=.(2[5-9]|[3-9]\d)"/></condition>

  <macrodef name="jpackage">
    <attribute name="type"/>
    <attribute name="dest" default="${out}"/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <exec executable="${jdk}/bin/jpackage" failonerror="true">
        <!-- The default level takes over a minute. -->
        <env key="DPKG_DEB_COMPRESSOR_LEVEL" value="3"/>
        <arg line="--type @{type} --name Taryfik --vendor Taryfik --app-version ${version}"/>
        <arg value="--description"/><arg value="Workbench for Polish electricity tariffs"/>
        <arg value="--dest"/><arg file="@{dest}"/>
        <arguments/>
      </exec>
    </sequential>
  </macrodef>

  <macrodef name="jpackage-app">
    <attribute name="type"/>
    <attribute name="dest" default="${out}"/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <jpackage type="@{type}" dest="@{dest}">
        <arg line="--module pl.taryfik/pl.taryfik.Main"/>
        <arg line="--java-options -XX:AOTCache=$APPDIR/window.aot" if:set="aot"/>
        <arg value="--add-launcher"/><arg value="taryfik-cli=${work}/cli.properties"/>
        <arg value="--input"/><arg file="${input}"/>
        <arg value="--runtime-image"/><arg file="${runtime}"/>
        <arg value="--icon"/><arg file="${icons}/taryfik.${icon.type}"/>
        <more/>
      </jpackage>
    </sequential>
  </macrodef>

  <macrodef name="tool">
    <attribute name="name"/>
    <attribute name="options" default=""/>
    <element name="arguments" implicit="true"/>
    <sequential>
      <exec executable="${jdk}/bin/java" dir="${work}" failonerror="true">
        <arg line="-XX:TieredStopAtLevel=1 @{options}"/>
        <arg file="tools/@{name}.java"/>
        <arguments/>
      </exec>
    </sequential>
  </macrodef>

  <!-- Runs Training, and the JVM records it as the options say. With no display, the window's part records little. -->
  <macrodef name="train">
    <attribute name="on"/>
    <attribute name="options"/>
    <sequential>
      <exec executable="${training.program}" dir="${work}" failonerror="true" timeout="300000"
            output="${work}/training.log" append="true">
        <arg value="-a" if:set="has.xvfb"/>
        <arg file="${runtime}/bin/java" if:set="has.xvfb"/>
        <!-- The user's folder is found as on any computer, but is not the builder's own. -->
        <env key="TARYFIK_HOME" value=""/>
        <env key="XDG_DATA_HOME" file="${work}/home"/>
        <env key="APPDATA" file="${work}/home"/>
        <arg value="-Duser.home=${work}/home"/>
        <arg line="@{options} -m pl.taryfik/pl.taryfik.Training @{on}"/>
      </exec>
    </sequential>
  </macrodef>

  <macrodef name="cache">
    <attribute name="for"/>
    <attribute name="options" default=""/>
    <sequential>
      <train on="@{for}" options="-XX:AOTMode=record -XX:AOTConfiguration=@{for}.aotconfig @{options}"/>
      <exec executable="${runtime}/bin/java" dir="${work}" failonerror="true">
        <arg line="-XX:AOTMode=create -XX:AOTConfiguration=@{for}.aotconfig -XX:AOTCache=input/@{for}.aot"/>
        <!-- Adapters are machine code for the builder's processor, and crash an older one. -->
        <arg line="-XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -m pl.taryfik"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="input">
    <echo level="warning" message="The runtime is cut from ${jdk}"/>
    <delete dir="${out}"/>
    <delete dir="${work}"/>
    <mkdir dir="${out}"/>
    <copy file="${target}/taryfik.jar" todir="${work}/jars"/>
    <!-- Only the jars of this build: target/lib may keep those of earlier ones. -->
    <pathconvert property="jars" pathsep=",">
      <path path="${libraries}"/>
      <flattenmapper/>
    </pathconvert>
    <copy todir="${work}/jars/lib"><fileset dir="${target}/lib" includes="${jars}"/></copy>
    <copy file="THIRD-PARTY.txt" todir="${input}"/>
    <tool name="Licences"><arg line="input jars/lib"/></tool>
  </target>

  <!-- Java ties a cache of classes to their jars' file times, which installing changes, but not to a runtime's. -->
  <target name="module" depends="input">
    <!-- Printing starts AWT, which fails without jdk.accessibility where the Java Access Bridge is switched on. -->
    <property name="jdk.modules"
              value="java.desktop,java.logging,java.xml,jdk.accessibility,jdk.charsets,jdk.localedata,jdk.unsupported"/>
    <tool name="OneModule"><arg line="jars classes module-info.java ${jdk.modules}"/></tool>
    <tool name="Precomputed" options="-cp classes"><arg value="classes"/></tool>
    <exec executable="${jdk}/bin/javac" dir="${work}" failonerror="true">
      <arg line="-nowarn -d classes --module-version ${version} module-info.java"/>
      <arg file="tools/Training.java"/>
    </exec>
  </target>

  <target name="runtime" depends="module">
    <!-- Held by the runtime, so that every launcher and cache agrees on them. -->
    <property name="flags"
              value="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms48m -XX:-UsePerfData -Xlog:disable -XX:SoftRefLRUPolicyMSPerMB=1 -XX:MaxNewSize=48m -XX:MinHeapFreeRatio=20 -XX:MaxHeapFreeRatio=40 -XX:-ShrinkHeapInSteps"/>
    <!-- The first two allow what JavaFX does. The last spares generating code for each reflective call. -->
    <property name="flags.25"
              value="--enable-native-access=pl.taryfik --sun-misc-unsafe-memory-access=allow -Djdk.reflect.useNativeAccessorOnly=true"/>
    <exec executable="${jdk}/bin/jlink" dir="${work}" failonerror="true">
      <arg line="--module-path classes --add-modules pl.taryfik --output runtime"/>
      <arg line="--include-locales=en,pl --no-header-files --no-man-pages"/>
      <arg value="--strip-native-debug-symbols=exclude-debuginfo-files" if:set="linux"/>
      <arg value="--add-options=${flags} ${flags.25}" if:set="aot"/>
      <arg value="--add-options=${flags}" unless:set="aot"/>
    </exec>
    <!-- Where JavaFX looks for its native libraries when it is part of the runtime. -->
    <condition property="natives" value="bin/javafx" else="lib"><isset property="windows"/></condition>
    <unzip dest="${runtime}/${natives}">
      <fileset dir="${work}/jars/lib" includes="javafx-graphics-*.jar"/>
      <patternset includes="*.so,*.dll,*.dylib"/>
    </unzip>
    <condition property="training.program" value="xvfb-run" else="${runtime}/bin/java"><isset property="has.xvfb"/></condition>
  </target>

  <!-- Java loads all of a cache's classes at the start, so commands have a smaller one than the window. -->
  <target name="aot-caches" depends="runtime" if="aot">
    <!-- Method profiles make Java compile at once what a command would end before it gained from. -->
    <cache for="command" options="-XX:+UnlockDiagnosticVMOptions -XX:-AOTRecordTraining"/>
    <cache for="window"/>
  </target>

  <target name="class-archive" depends="runtime" unless="aot">
    <train on="command window" options="-XX:DumpLoadedClassList=startup.classlist"/>
    <exec executable="${runtime}/bin/java" dir="${work}" failonerror="true" output="${work}/sharing.log">
      <arg line="-Xshare:dump -XX:SharedClassListFile=startup.classlist -m pl.taryfik"/>
    </exec>
  </target>

  <target name="shared-classes" depends="aot-caches,class-archive">
    <!-- They may be written read-only, which keeps Windows from deleting them and macOS from signing the folder. -->
    <fileset id="caches" dir="${work}" includes="input/*.aot,runtime/**/*.jsa"/>
    <attrib readonly="false"><fileset refid="caches"/></attrib>
    <chmod perm="644"><fileset refid="caches"/></chmod>
    <copy file="cli.properties" todir="${work}"/>
    <echo file="${work}/cli.properties" append="true" if:set="aot">java-options=-XX:AOTCache=$APPDIR/command.aot</echo>
  </target>

  <target name="linux-image" depends="shared-classes" if="linux">
    <property name="image" location="${work}/Taryfik"/>
    <jpackage-app type="app-image" dest="${work}"/>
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
      <arg line="--linux-app-release 1 --resource-dir linux/jpackage --app-image"/><arg file="${image}"/>
    </jpackage>
  </target>

  <target name="rpm" depends="linux-image" if="has.rpm">
    <jpackage type="rpm">
      <arg line="--linux-app-release 1 --resource-dir linux/jpackage --app-image"/><arg file="${image}"/>
    </jpackage>
  </target>

  <target name="windows" depends="shared-classes" if="windows">
    <jpackage-app type="app-image" dest="${work}"/>
    <!-- jpackage 17 gives a Start menu entry to every launcher listed here. Unlisted, the command line is still installed. -->
    <replaceregexp file="${work}/Taryfik/app/.jpackage.xml" encoding="UTF-8" replace="" flags="s"
                   match="&lt;add-launcher([^>]*/>|.*?&lt;/add-launcher>)"/>
    <jpackage type="msi">
      <arg value="--app-image"/><arg file="${work}/Taryfik"/>
      <arg line="--file-associations association.properties --win-menu --win-menu-group Taryfik --win-dir-chooser"/>
      <!-- Never change this code: it lets a new version replace the old one. -->
      <arg line="--win-upgrade-uuid 477bd758-dc78-4acf-aaef-63641997f757"/>
    </jpackage>
  </target>

  <target name="mac" depends="shared-classes" if="mac">
    <jpackage-app type="dmg">
      <arg line="--file-associations association.properties --mac-package-identifier pl.taryfik"/>
    </jpackage-app>
    <!-- The runtime and JavaFX are those of the processor that builds it. -->
    <move file="${out}/Taryfik-${version}.dmg" tofile="${out}/Taryfik-${version}-${os.arch}.dmg"/>
  </target>

  <target name="all" depends="deb,rpm,windows,mac"/>
</project>
