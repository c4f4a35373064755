@echo off
rem Runs the jar that lies beside this script.
setlocal
set "FLYSPOT_JAVA=java"
if defined JAVA_HOME set "FLYSPOT_JAVA=%JAVA_HOME%\bin\java"
rem Flyspot writes UTF-8.
chcp 65001 >nul
"%FLYSPOT_JAVA%" -XX:+UseSerialGC %FLYSPOT_JAVA_OPTS% -jar "%~dp0flyspot.jar" %*
exit /b %ERRORLEVEL%
