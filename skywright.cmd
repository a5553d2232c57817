@echo off
rem Starts Skywright. In a checkout, it first builds it if its sources changed.
rem A package also has this file as "Start Skywright.cmd", which leaves no console open and waits after an error.
rem A path may hold any of the characters that cmd takes for syntax, so paths are always in quotes and never in blocks.
setlocal EnableExtensions DisableDelayedExpansion
set "SKYWRIGHT_HOME=%~dp0"
set "JVM=%~dp0scripts\lib\jvm"
set "CLICKED="
if /i "%~n0"=="Start Skywright" set "CLICKED=yes"
if not exist "%JVM%\all.options" goto not_unpacked

rem A package's own Java comes first.
set "JAVA=%SKYWRIGHT_HOME%runtime\bin\java.exe"
if exist "%JAVA%" goto found_java
rem A bare "java" would be looked for in the current folder first.
set "JAVA="
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto found_java
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
:found_java
if not defined JAVA goto no_java
if not exist "%JAVA%" goto no_java
for %%j in ("%JAVA%") do set "JAVA_BIN=%%~dpj"

rem Asking Java itself costs a second start, so that is only for one without a release file, such as Oracle's shim.
set "VERSION="
set "PROCESSOR=amd64"
if not exist "%JAVA_BIN%..\release" goto ask_java
for /f "usebackq tokens=1,2 delims==" %%a in ("%JAVA_BIN%..\release") do (
  if "%%a"=="JAVA_VERSION" set VERSION=%%b
  if "%%a"=="OS_ARCH" set PROCESSOR=%%b
)
rem The quotes come off only now, since Wine's cmd would take a JDK's long list of modules for a file name.
set "PROCESSOR=%PROCESSOR:"=%"
if defined VERSION set "VERSION=%VERSION:"=%"
if defined VERSION goto check_java
:ask_java
for /f "tokens=1,3" %%a in ('call "%JAVA%" -XshowSettings:properties -version 2^>^&1') do (
  if "%%a"=="java.version" set "VERSION=%%b"
  if "%%a"=="os.arch" set "PROCESSOR=%%b"
)
if not defined VERSION goto no_java
:check_java
for /f "delims=.-" %%v in ("%VERSION%") do set "MAJOR=%%v"
if %MAJOR% lss 17 goto old_java
if not "%PROCESSOR%"=="amd64" if not "%PROCESSOR%"=="x86_64" goto other_processor

set "APP=%SKYWRIGHT_HOME%app"
if not exist "%APP%\skywright.jar" goto checkout
rem A package's own folder may be read-only, and an archive fits only the jars that it was made from.
set "CACHE=%LOCALAPPDATA%\Skywright\classes\%APP::=%"
goto options

:checkout
set "APP=%SKYWRIGHT_HOME%target\app"
set "CACHE=%APP%\classes"
if not exist "%APP%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:SKYWRIGHT_HOME; $built = (Get-Item target\app\built).LastWriteTime; exit [int](@(@(Get-Item pom.xml) + (Get-ChildItem src\main, resources -Recurse) | Where-Object LastWriteTime -gt $built).Count -gt 0)" <nul
if not errorlevel 1 goto options
:build
set "MAVEN="
for %%m in (mvn.cmd mvn.exe) do if not "%%~$PATH:m"=="" set "MAVEN=%%~$PATH:m"
if not defined MAVEN goto no_maven
echo Building Skywright... 1>&2
if exist "%APP%" rmdir /s /q "%APP%"
rem Maven's own launcher does not quote every path, so it is given none.
pushd "%SKYWRIGHT_HOME%"
call "%MAVEN%" -B -q -Dmaven.test.skip=true package 1>&2
if errorlevel 1 goto failed
popd
type nul >"%APP%\built"

:options
set "KIND=editor"
for %%c in (export render import inspect collect presets doctor completion -h --help -V --version) do if "%~1"=="%%c" set "KIND=job"
rem A job starts sooner without more modules, and DriftFX uses JavaFX's internals, which its modules would hide.
set "JARS=%APP%\skywright.jar;%APP%\lib\*"
set "ARCHIVE=%KIND%"
if "%KIND%"=="editor" if not defined SKYWRIGHT_CLASSPATH set "ARCHIVE=modular"
if not "%ARCHIVE%"=="modular" set "JARS=%JARS%;%APP%\javafx\*"
set OPTIONS="-Dskywright.home=%SKYWRIGHT_HOME%." "@%JVM%\all.options" "@%JVM%\%KIND%.options"
if "%ARCHIVE%"=="modular" set OPTIONS=%OPTIONS% "@%JVM%\javafx.options" "--module-path=%APP%\javafx"
if %MAJOR% geq 24 set OPTIONS=%OPTIONS% --sun-misc-unsafe-memory-access=allow
if "%KIND%"=="editor" goto share_classes
rem Java refuses two collectors, so ours gives way to one that the user names.
if not defined SKYWRIGHT_JAVA_OPTS goto tool_options
set SKYWRIGHT_JAVA_OPTS| "%SystemRoot%\System32\find.exe" "GC" >nul
if not errorlevel 1 goto share_classes
:tool_options
if not defined JAVA_TOOL_OPTIONS goto our_collector
set JAVA_TOOL_OPTIONS| "%SystemRoot%\System32\find.exe" "GC" >nul
if not errorlevel 1 goto share_classes
:our_collector
set OPTIONS=%OPTIONS% "@%JVM%\job-collector.options"

rem The first typical run lists the classes that it loads, and the next has them archived for all later ones.
:share_classes
set "SHARING="
set "NAME=%ARCHIVE%"
for %%f in ("%APP%\skywright.jar") do set "ARCHIVE=%CACHE%\%NAME%-%VERSION%-%%~zf"
if exist "%ARCHIVE%.jsa" goto use_archive
if exist "%ARCHIVE%.list" goto make_archive
if "%KIND%"=="job" if not "%~1"=="export" if not "%~1"=="render" goto run
if not exist "%CACHE%" mkdir "%CACHE%" 2>nul
if not exist "%CACHE%" goto run
del /f /q "%CACHE%\%NAME%-*" >nul 2>nul
set SHARING="-XX:DumpLoadedClassList=%ARCHIVE%.list"
goto run
:make_archive
rem Only one run can rename the list, so only one makes the archive.
move /y "%ARCHIVE%.list" "%ARCHIVE%.taken" >nul 2>nul
if errorlevel 1 goto run
"%JAVA%" %OPTIONS% -Xshare:dump "-XX:SharedClassListFile=%ARCHIVE%.taken" "-XX:SharedArchiveFile=%ARCHIVE%.part" -cp "%JARS%" <nul >nul 2>nul
if not errorlevel 1 move /y "%ARCHIVE%.part" "%ARCHIVE%.jsa" >nul 2>nul
:use_archive
if exist "%ARCHIVE%.jsa" set SHARING="-XX:SharedArchiveFile=%ARCHIVE%.jsa"

:run
if defined SKYWRIGHT_CLASSPATH set "JARS=%JARS%;%SKYWRIGHT_CLASSPATH%"
if defined CLICKED if "%KIND%"=="editor" if exist "%JAVA_BIN%javaw.exe" goto run_without_console
"%JAVA%" %OPTIONS% %SHARING% %SKYWRIGHT_JAVA_OPTS% -cp "%JARS%" dev.skywright.cli.Main %*
exit /b %errorlevel%
:run_without_console
start "" "%JAVA_BIN%javaw.exe" %OPTIONS% %SHARING% %SKYWRIGHT_JAVA_OPTS% -cp "%JARS%" dev.skywright.cli.Main %*
exit /b 0

:not_unpacked
echo error: the rest of Skywright is not beside this file. Extract the whole archive, and start it from there. 1>&2
goto failed
:no_java
if defined JAVA_HOME echo error: Skywright needs Java 17 or later, and there is none in JAVA_HOME: "%JAVA%". 1>&2
if not defined JAVA_HOME echo error: Skywright needs Java 17 or later, and there is none on the PATH. 1>&2
goto install_java
:old_java
echo error: Skywright needs Java 17 or later, and "%JAVA%" is Java %VERSION%. 1>&2
goto install_java
:other_processor
echo error: Skywright needs a Java for x64, which Windows on ARM runs too, and "%JAVA%" is for %PROCESSOR%. 1>&2
:install_java
echo Install it, for example from https://adoptium.net, or point JAVA_HOME at it. 1>&2
goto failed
:no_maven
echo error: building Skywright needs a JDK, 17 or later, and Maven. Install them and try again. 1>&2
:failed
if defined CLICKED pause
exit /b 1
