@echo off
rem Builds Bellows when it is missing or stale, then runs it: the workbench, or with a command the command line.
setlocal DisableDelayedExpansion
set "ROOT=%~dp0"
call "%ROOT%releng\launch\checkout.cmd" product 1>&2
if errorlevel 1 exit /b 2
set "BELLOWS_EXAMPLE=%ROOT%examples\outpost"
"%ROOT%releng\product\target\products\bellows\win32\win32\x86_64\bellows.cmd" %*
