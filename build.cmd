@echo off
rem Builds everything and runs every check and test. Arguments go to Maven.
rem   build           all of it
rem   build format    only rewrites the Java files in the project's format
setlocal DisableDelayedExpansion
if "%~1"=="format" goto format
call "%~dp0releng\launch\checkout.cmd" maven -Plint clean verify %*
exit /b %ERRORLEVEL%

:format
call "%~dp0releng\launch\checkout.cmd" maven --quiet --non-recursive -Plint spotless:apply
exit /b %ERRORLEVEL%
