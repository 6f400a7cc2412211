@echo off
rem Called by bellows.cmd and build.cmd.
rem   checkout product      builds the product for Windows if it is missing or stale
rem   checkout maven ...    runs the Maven that Tycho needs
setlocal DisableDelayedExpansion
for %%R in ("%~dp0..\..") do set "ROOT=%%~fR"
set "STATE=%ROOT%\.build"
set "MAVEN_VERSION=3.9.16"
set "MAVEN_SHA512=831a8591fe20c8243b1dbe7d71e3244f31d1665b0804b2e825e38cbbe5ce0cafb8338851f90780735568773e0a6cd07bbec107cda0b896b008b861075358b6f6"
set "MVN=%STATE%\apache-maven-%MAVEN_VERSION%\bin\mvn.cmd"
if not exist "%STATE%" mkdir "%STATE%"
cd /d "%ROOT%"
if errorlevel 1 (
  echo bellows: cannot build in "%ROOT%"; a network folder needs a drive letter
  exit /b 2
)
if "%~1"=="product" goto product

set "ARGUMENTS=%*"
set "ARGUMENTS=%ARGUMENTS:*maven =%"
call :prepare
if errorlevel 1 exit /b 2
del "%STATE%\built.txt" 2>nul
call "%MVN%" --global-settings releng\maven\settings.xml %ARGUMENTS%
exit /b %ERRORLEVEL%

:product
rem Robocopy only lists here: each source file with its size and time, to be compared with the list of the last build.
set "LIST=%STATE%\sources-%RANDOM%.txt"
set "ONLY_LIST=/l /ts /fp /bytes /nc /ndl /njh /njs"
robocopy . "%STATE%\nowhere" pom.xml %ONLY_LIST% >"%LIST%"
for %%D in (.mvn targetplatform bundles features releng\product releng\packaging releng\lint) do (
  robocopy %%D "%STATE%\nowhere" /s %ONLY_LIST% /xd target src-gen test *.tests >>"%LIST%"
)
if not exist releng\product\target\products\bellows\win32\win32\x86_64\cli\bellows.jar goto build
fc /b "%LIST%" "%STATE%\built.txt" >nul 2>&1
if errorlevel 1 goto build
del "%LIST%"
exit /b 0

:build
call :prepare
if errorlevel 1 exit /b 2
echo Building Bellows. The first build fetches its libraries and takes several minutes.
del "%STATE%\built.txt" 2>nul
call "%MVN%" --global-settings releng\maven\settings.xml clean package -Pproduct-only -Dbellows.os=win32 -Dbellows.ws=win32 -Dbellows.arch=x86_64 >"%STATE%\build.log" 2>&1
if errorlevel 1 (
  findstr /b /l /c:"[ERROR]" "%STATE%\build.log"
  echo bellows: the build failed; its whole output is in "%STATE%\build.log"
  del "%LIST%"
  exit /b 2
)
move /y "%LIST%" "%STATE%\built.txt" >nul
exit /b 0

:prepare
call features\dev.bellows.feature\root\cli\find-java.cmd javac
if errorlevel 1 (
  echo bellows: JDK 25 was not found. Install it with: winget install EclipseAdoptium.Temurin.25.JDK
  exit /b 2
)
set "JAVA_HOME=%BELLOWS_JAVA%"
if exist "%MVN%" exit /b 0
where /q mvn
if errorlevel 1 (
  echo bellows: any version of Maven is needed to fetch the one that the build uses. Install it with: choco install maven
  exit /b 2
)
echo Fetching Maven %MAVEN_VERSION%.
rem Outside the checkout, because an older Maven cannot read this project.
pushd "%TEMP%"
call mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -Dartifact=org.apache.maven:apache-maven:%MAVEN_VERSION%:tar.gz:bin "-DoutputDirectory=%STATE%"
popd
set "ARCHIVE=%STATE%\apache-maven-%MAVEN_VERSION%-bin.tar.gz"
certutil -hashfile "%ARCHIVE%" SHA512 | findstr /i /l /c:"%MAVEN_SHA512%" >nul
if errorlevel 1 (
  echo bellows: Maven %MAVEN_VERSION% could not be fetched whole; check the network and your Maven settings
  exit /b 2
)
"%SystemRoot%\System32\tar.exe" -xzf "%ARCHIVE%" -C "%STATE%"
if errorlevel 1 exit /b 2
del "%ARCHIVE%"
exit /b 0
