<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.sheaf</groupId>
    <artifactId>sheaf-plugins</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>sheaf-plugin-esbuild</artifactId>

  <properties>
    <esbuild.version>0.23.1</esbuild.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.mvnpm.at.esbuild</groupId>
      <artifactId>linux-x64</artifactId>
      <version>${esbuild.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mvnpm.at.esbuild</groupId>
      <artifactId>darwin-x64</artifactId>
      <version>${esbuild.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mvnpm.at.esbuild</groupId>
      <artifactId>darwin-arm64</artifactId>
      <version>${esbuild.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mvnpm.at.esbuild</groupId>
      <artifactId>win32-x64</artifactId>
      <version>${esbuild.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.sheaf</groupId>
      <artifactId>sheaf-plugin-data-formats</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.sheaf</groupId>
      <artifactId>sheaf-plugin-mounts</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.sheaf</groupId>
      <artifactId>sheaf-plugin-html</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.sheaf</groupId>
      <artifactId>sheaf-plugin-bundles</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.sheaf</groupId>
      <artifactId>sheaf-plugin-markdown</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.sheaf</groupId>
      <artifactId>sheaf-plugin-go-templates</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.sheaf</groupId>
      <artifactId>sheaf-plugin-functions</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.sheaf</groupId>
      <artifactId>sheaf-plugin-hugo-model</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.sheaf</groupId>
      <artifactId>sheaf-plugin-pipes</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Maven Central lacks esbuild for Linux arm64, so it is taken from its makers' npm package and laid into this
         plugin's jar. Name the profile to build on another system an archive that also serves Linux arm64. -->
    <profile>
      <id>linux-arm64</id>
      <activation>
        <os>
          <name>linux</name>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <arm64.package>${project.build.directory}/esbuild-linux-arm64-${esbuild.version}.tgz</arm64.package>
        <arm64.sha256>47147c3ed3ae03939e08837b075ed07b416064f33ac40c299af3cbdb6c2cb5d1</arm64.sha256>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <phase>generate-resources</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target xmlns:if="ant:if" xmlns:unless="ant:unless">
                    <mkdir dir="${project.build.directory}"/>
                    <exec executable="npm" dir="${project.build.directory}" failonerror="true" failifexecutionfails="false">
                      <arg line="pack --prefer-offline --loglevel=error @esbuild/linux-arm64@${esbuild.version}"/>
                    </exec>
                    <available property="isFetched" file="${arm64.package}"/>
                    <echo unless:set="isFetched" level="warning">Without npm, this Sheaf holds no esbuild for Linux arm64.</echo>
                    <fail if:set="isFetched" message="${arm64.package} is not the file that was expected: its SHA-256 differs.">
                      <condition>
                        <not>
                          <checksum file="${arm64.package}" algorithm="SHA-256" property="${arm64.sha256}"/>
                        </not>
                      </condition>
                    </fail>
                    <untar if:set="isFetched" src="${arm64.package}" compression="gzip"
                        dest="${project.build.outputDirectory}/META-INF/resources/_static/linux-arm64/${esbuild.version}">
                      <globmapper from="package/bin/*" to="bin/*"/>
                      <patternset includes="package/bin/esbuild"/>
                    </untar>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <sheaf.holdsLinuxArm64>true</sheaf.holdsLinuxArm64>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
