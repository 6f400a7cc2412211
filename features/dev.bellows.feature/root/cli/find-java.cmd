@echo off
rem Called by the launchers. Sets BELLOWS_JAVA to a Java 25 or later that has bin\%1.exe, or fails.
set "BELLOWS_JAVA="
if defined BELLOWS_JAVA_HOME call :try "%BELLOWS_JAVA_HOME%" %1
call :try "%~dp0..\runtime" %1
if defined JAVA_HOME call :try "%JAVA_HOME%" %1
for %%V in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto" BellSoft) do (
  for /d %%J in ("%ProgramFiles%\%%~V\*") do call :try "%%~J" %1
)
for /d %%J in ("%USERPROFILE%\.jdks\*") do call :try "%%~J" %1
for %%J in (%1.exe) do if not "%%~$PATH:J"=="" call :try "%%~dp$PATH:J.." %1
if defined BELLOWS_JAVA exit /b 0
exit /b 1

:try
if defined BELLOWS_JAVA exit /b
if not exist "%~1\bin\%2.exe" exit /b
findstr /r /c:"^JAVA_VERSION=.2[5-9]" /c:"^JAVA_VERSION=.[3-9][0-9]" "%~1\release" >nul 2>&1 && set "BELLOWS_JAVA=%~f1"
exit /b
