@echo off
rem Starts the command line from the lib folder beside this file. Needs Java 11 or later.
rem OUTTREE_JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo outtree: cannot find Java; install Java 11 or later, or set JAVA_HOME 1>&2
exit /b 2

:run
"%JAVA%" -Xlog:disable -XX:MaxRAMPercentage=70 -XX:+UseParallelGC -XX:+DisplayVMOutputToStderr %OUTTREE_JAVA_OPTS% -jar "%~dp0lib\outtree-cli.jar" %*
exit /b %ERRORLEVEL%
