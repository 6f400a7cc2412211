@echo off
rem Builds everything and runs every check and test. Arguments go to Maven.
rem   build           all of it
rem   build format    only rewrites the Java files in the project's format
rem   build maven ... only runs the Maven and the JDK that Tycho needs, as for a plug-in
setlocal DisableDelayedExpansion
if "%~1"=="format" goto format
if "%~1"=="maven" goto maven
call "%~dp0releng\launch\checkout.cmd" maven -Plint clean verify %*
exit /b %ERRORLEVEL%

:format
call "%~dp0releng\launch\checkout.cmd" maven --quiet --non-recursive -Plint spotless:apply
exit /b %ERRORLEVEL%

:maven
call "%~dp0releng\launch\checkout.cmd" %*
exit /b %ERRORLEVEL%
