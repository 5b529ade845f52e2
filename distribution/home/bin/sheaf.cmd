@echo off
rem Runs Sheaf. JAVA_HOME chooses the Java unless there is a runtime folder, JAVA_OPTS adds JVM flags, and SHEAF_CLASS_ARCHIVE=off does
rem without the class-data archive. No path goes through "call" or stands unquoted in brackets, where special characters would break it.
setlocal EnableExtensions DisableDelayedExpansion

rem Sheaf prints UTF-8. The console gets its code page back at the end.
set "_sheaf_page=0"
for /f "tokens=2 delims=:." %%p in ('%SystemRoot%\System32\chcp.com ^<nul') do set /a "_sheaf_page=%%p" 2>nul
if "%_sheaf_page%"=="65001" set "_sheaf_page=0"

rem The variables from here on are gone before Sheaf starts.
setlocal
for %%d in ("%~dp0..") do set "top=%%~fd"
set "libexec=%top%\libexec"

set "jdk=%top%\runtime"
call :try_java
if %release% geq 17 goto found_java
if not defined JAVA_HOME goto search_path
set "jdk=%JAVA_HOME:"=%"
call :try_java
if %release% geq 17 goto found_java
>&2 echo warning: JAVA_HOME holds no java of Java 17 or later, so another is looked for
:search_path
set "java="
for %%p in (java.exe) do set "java=%%~$PATH:p"
if not defined java goto no_java
for %%d in ("%java%\..\..") do set "jdk=%%~fd"
call :try_java
if %release% geq 17 goto found_java
rem Oracle's installer and version managers put a stand-in on the PATH, so ask it where its Java is.
for /f "tokens=1,2*" %%a in ('call "%java%" -XshowSettings:properties -version 2^>^&1') do if "%%a"=="java.home" set "jdk=%%c"
call :try_java
if %release% geq 17 goto found_java
:no_java
>&2 echo error: Sheaf needs Java 17 or later, and found none
>&2 echo   hint: use the archive for Windows, which brings its own; or install a JDK, or set JAVA_HOME
exit /b 1

:found_java
set "cache=%USERPROFILE%\.cache\sheaf"
if defined HOME set "cache=%HOME%\.cache\sheaf"
if defined XDG_CACHE_HOME set "cache=%XDG_CACHE_HOME%\sheaf"
for %%d in ("%cache%") do set "cache=%%~fd"

set java="%jdk%\bin\java.exe" "@%libexec%\jvm.options" "-XX:CompilerDirectivesFile=%libexec%\jit.json"
if %release% geq 22 set java=%java% "@%libexec%\jvm-22.options" -Djdk.console=java.base
if %release% geq 23 set java=%java% "@%libexec%\jvm-23.options"
if %release% geq 25 set java=%java% -Xlog:aot*=off
set gc="@%libexec%\gc.options"
set "collector=own"
set "loud="

rem The user's collector wins.
set "given=-"
if defined JAVA_OPTS set "given=%given% %JAVA_OPTS:"=%"
if defined JAVA_TOOL_OPTIONS set "given=%given% %JAVA_TOOL_OPTIONS:"=%"
if defined JDK_JAVA_OPTIONS set "given=%given% %JDK_JAVA_OPTIONS:"=%"
if defined _JAVA_OPTIONS set "given=%given% %_JAVA_OPTIONS:"=%"
if "%given%"=="-" goto java_starts
if not "%given:+UseSerialGC=%"=="%given%" set "collector=Serial"
if not "%given:+UseG1GC=%"=="%given%" set "collector=G1"
if not "%given:+UseZGC=%"=="%given%" set "collector=Z"
if not "%given:+UseShenandoahGC=%"=="%given%" set "collector=Shenandoah"
if not "%given:+UseEpsilonGC=%"=="%given%" set "collector=Epsilon"
if not "%collector%"=="own" set "gc="

rem jvm.options silences the JVM, so try whether it starts. A debugger would wait in the trial, and an agent would run twice.
if not "%given:-agent=%"=="%given%" set "loud=-XX:+DisplayVMOutput -XX:+DisplayVMOutputToStderr"
if not "%given:-javaagent=%"=="%given%" set "loud=-XX:+DisplayVMOutput -XX:+DisplayVMOutputToStderr"
if defined loud goto java_starts
%java% %gc% %JAVA_OPTS% -version >nul 2>nul <nul
if not errorlevel 1 goto java_starts
rem A file of flags may name a collector too.
set "gc="
set "collector=other"
%java% %JAVA_OPTS% -version >nul 2>nul <nul
if not errorlevel 1 goto java_starts
%java% %JAVA_OPTS% -XX:+DisplayVMOutput -version 1>&2 <nul
>&2 echo error: Java cannot start, for the reason above
>&2 echo   hint: check JAVA_OPTS, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS and _JAVA_OPTIONS
exit /b 1

:java_starts
set java=%java% %gc% %loud% %JAVA_OPTS%
set main="-Dsheaf.home=%top%" "-Dsheaf.residents=%cache%\resident" -cp "%top%\lib\*" dev.sheaf.core.cli.Main
rem The old console window may print the codes of a progress bar as text.
if "%WT_SESSION%%TERM_PROGRAM%"=="" set main=-Dsheaf.plain=true %main%

if "%SHEAF_CLASS_ARCHIVE%"=="off" goto run
if "%SHEAF_CLASS_ARCHIVE%"=="on" goto find_archive
if not defined SHEAF_CLASS_ARCHIVE goto find_archive
>&2 echo error: SHEAF_CLASS_ARCHIVE is "%SHEAF_CLASS_ARCHIVE%"
>&2 echo   hint: set it to on or off
exit /b 1

:find_archive
rem An archive fits one place, one Java, one collector and one set of jars. Its name says which, so that a newer one can replace it.
set "place=%top:\=_%"
set "place=%place::=%"
for %%f in ("%jdk%\release") do set "place=%place:~-80%-%version%-%%~zf-%collector%"
set "state=0"
for /f "usebackq" %%i in ("%libexec%\build-id") do set "state=%%i"
set "archive=%cache%\classes\%place%-%state%.jsa"
if exist "%archive%" goto use_archive
rem Sheaf makes it in the background. That is of no use on a machine that ends with its job.
if defined loud goto run
if defined CI if not defined SHEAF_CLASS_ARCHIVE goto run
del /f /q "%cache%\classes\%place%-*.jsa" >nul 2>nul
set java=%java% "-Dsheaf.archive=%archive%"
goto run

:use_archive
rem It is empty if it could not be made.
for %%f in ("%archive%") do if "%%~zf"=="0" goto run
rem The JVM then passes over a damaged archive, where it would otherwise crash.
set java=%java% -XX:+VerifySharedSpaces
if %release% geq 25 set java=%java% "-XX:AOTCache=%archive%"
if %release% lss 25 set java=%java% "-XX:SharedArchiveFile=%archive%"

:run
if not "%_sheaf_page%"=="0" %SystemRoot%\System32\chcp.com 65001 >nul <nul
rem A line is expanded before any of it runs.
endlocal & setlocal & set "_sheaf_page=" & %java% %main% %*
endlocal & set "code=%errorlevel%"
if not "%_sheaf_page%"=="0" %SystemRoot%\System32\chcp.com %_sheaf_page% >nul <nul
exit /b %code%

rem Sets version and release to those of the Java in the folder jdk. The release is 0 if there is none.
:try_java
set "version=0"
set "release=0"
if not exist "%jdk%\bin\java.exe" exit /b
if not exist "%jdk%\release" exit /b
for /f "usebackq tokens=1* delims==" %%k in ("%jdk%\release") do if "%%k"=="JAVA_VERSION" set version=%%l
set "version=%version:"=%"
for /f "delims=.-+" %%n in ("%version%") do set "release=%%n"
exit /b
