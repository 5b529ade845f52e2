@echo off
rem Runs Sheaf from this checkout, and builds it first if the jars are missing or older than the sources.
rem JAVA_HOME chooses the JDK, and JAVA_OPTS adds JVM flags, such as -Xmx1g.
setlocal EnableExtensions DisableDelayedExpansion
set "root=%~dp0."
set "target=%~dp0distribution\target"
set "top=%target%\quick\sheaf"
set "stamp=%target%\quick-windows.stamp"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"

if not exist "%stamp%" goto build
if not exist "%top%\bin\sheaf.cmd" goto build
"%java%" -XX:TieredStopAtLevel=1 "-Dsheaf.checkout=%root%" -cp "%top%\lib\*" dev.sheaf.core.cli.Main "%stamp%" >nul 2>nul <nul
if not errorlevel 1 goto run

:build
set "maven="
for %%p in (mvn.cmd) do set "maven=%%~$PATH:p"
if defined maven goto has_maven
>&2 echo error: Sheaf must be built first, and there is no mvn
>&2 echo   hint: install Maven 3.8.7 or later
exit /b 1

:has_maven
>&2 echo Building Sheaf; the first time takes a few minutes.
rem Windows cannot replace the jars of a process that runs.
set "SHEAF_CLASS_ARCHIVE=off"
if exist "%top%\bin\sheaf.cmd" call "%top%\bin\sheaf.cmd" stop >nul 2>nul
if not exist "%target%" md "%target%"
if exist "%stamp%" del "%stamp%"
>"%stamp%.new" echo %random%%random%
pushd "%root%"
rem Maven never removes a deleted resource from its output.
for /d %%a in (*) do (
  if exist "%%a\target\quick\classes\META-INF" rd /s /q "%%a\target\quick\classes\META-INF"
  for /d %%b in ("%%a\*") do (
    if exist "%%b\target\quick\classes\META-INF" rd /s /q "%%b\target\quick\classes\META-INF"
    for /d %%c in ("%%b\*") do if exist "%%c\target\quick\classes\META-INF" rd /s /q "%%c\target\quick\classes\META-INF"
  )
)
call "%maven%" -B -q -T1C -Dquick -pl distribution -am package >"%target%\quick.log" 2>&1 <nul
set "code=%errorlevel%"
popd
if "%code%"=="0" goto install
>&2 type "%target%\quick.log"
>&2 echo error: Sheaf did not build
>&2 echo   hint: the log is "%target%\quick.log"
exit /b 1

:install
rem With these beside its jars, the folder is an installation like any other.
xcopy "%root%\distribution\home" "%top%" /e /i /q /y >nul
if errorlevel 1 exit /b 1
copy /y "%stamp%.new" "%top%\libexec\build-id" >nul
move /y "%stamp%.new" "%stamp%" >nul

:run
rem Without "call", the other file takes the place of this one, and the arguments are not expanded twice.
endlocal & "%top%\bin\sheaf.cmd" %*
