@echo off
rem Runs Sheaf. JAVA_HOME chooses the Java, and JAVA_OPTS adds JVM flags.
setlocal
set "home=%~dp0.."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"

set "release=0"
for /f "tokens=2 delims=. " %%v in ('call "%java%" --version 2^>nul') do (
  set /a "release=%%v" 2>nul
  goto found
)
:found
if %release% lss 17 (
  echo error: Sheaf needs Java 17 or later, and found none 1>&2
  echo   hint: install a JDK, or set JAVA_HOME 1>&2
  exit /b 1
)

set flags="@%home%\libexec\jvm.options" "-XX:CompilerDirectivesFile=%home%\libexec\jit.json"
if %release% geq 22 set flags=%flags% "@%home%\libexec\jvm-22.options"
if %release% geq 23 set flags=%flags% "@%home%\libexec\jvm-23.options"
"%java%" %flags% %JAVA_OPTS% -cp "%home%\lib\*" dev.sheaf.core.cli.Main %*
exit /b %errorlevel%
