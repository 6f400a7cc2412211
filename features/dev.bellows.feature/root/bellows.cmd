@echo off
rem Starts Bellows: the workbench, or with a command the command line. See "bellows --help".
setlocal DisableDelayedExpansion
set "CLI=%~dp0cli"
call "%CLI%\find-java.cmd" java
if errorlevel 1 (
  echo bellows: Java 25 or later is needed. Install it with: winget install EclipseAdoptium.Temurin.25.JDK 1>&2
  exit /b 2
)
set "OPTIONS=%CLI%\default.options"
if exist "%CLI%\%~1.options" set "OPTIONS=%CLI%\%~1.options"
set "ARCHIVE="
if exist "%CLI%\classes.jsa" set ARCHIVE="-XX:SharedArchiveFile=%CLI%\classes.jsa"
"%BELLOWS_JAVA%\bin\java.exe" "@%OPTIONS%" %ARCHIVE% %BELLOWS_JAVA_OPTIONS% -jar "%CLI%\bellows.jar" %*
exit /b %ERRORLEVEL%
