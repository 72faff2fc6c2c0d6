@echo off
rem Starts the launcher. JAVA_HOME chooses the JDK, and WXOSGI_OPTS adds options for the JVM.
setlocal DisableDelayedExpansion
for %%F in ("%~dp0..") do set "home=%%~fF"

set "java="
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%F in (java.exe) do set "java=%%~$PATH:F"
if not exist "%java%" goto no_java

set "version=17"
for %%F in ("%java%") do set "release=%%~dpF..\release"
if exist "%release%" for /f "usebackq tokens=1,2 delims==.-" %%A in ("%release%") do if "%%A"=="JAVA_VERSION" set version=%%B
set version=%version:"=%
if %version% lss 17 goto old_java

"%java%" "@%home%\libexec\windows-options.txt" %WXOSGI_OPTS% "-Dwxosgi.home=%home%" -cp "%home%\lib\*" org.wxosgi.launcher.Main %*
exit /b %ERRORLEVEL%

:no_java
echo wxosgi: There is no java. Install a JDK, 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

:old_java
echo wxosgi: "%java%" is too old; version 17 or later is needed. Set JAVA_HOME. 1>&2
exit /b 1
