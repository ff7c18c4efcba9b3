@echo off
rem Starts Thresh on Java 17 or later, from JAVA_HOME or the PATH.
rem THRESH_JAVA_OPTS holds options for Java, such as -Xmx256m.
setlocal
set "THRESH_JAVA=java"
if defined JAVA_HOME set "THRESH_JAVA=%JAVA_HOME%\bin\java.exe"

rem The user's own collector and heap size win. Java refuses to start with two collectors.
set "THRESH_MEMORY=-XX:+UseSerialGC -Xmn48m"
set "THRESH_HEAP=-XX:MaxRAMPercentage=75"
for %%V in (THRESH_JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%V (
  set %%V | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "THRESH_MEMORY="
  set %%V | findstr /c:"MaxRAM" >nul && set "THRESH_HEAP="
)

set THRESH_START="%THRESH_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData
set THRESH_START=%THRESH_START% -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED
set THRESH_START=%THRESH_START% -Dsun.misc.unsafe.memory.access=allow
set THRESH_START=%THRESH_START% -Dpolyglotimpl.AttachLibraryFailureAction=ignore
set THRESH_START=%THRESH_START% -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000
rem Without these, a script stuck in a compiled loop could keep the JVM from ending.
set THRESH_START=%THRESH_START% -XX:+UseCountedLoopSafepoints -XX:LoopStripMiningIter=1000
set THRESH_START=%THRESH_START% %THRESH_MEMORY% %THRESH_HEAP% %THRESH_JAVA_OPTS%
set THRESH_START=%THRESH_START% -cp "%~dp0..\lib\thresh-cli.jar"

%THRESH_START% dev.thresh.cli.Main %*
set "THRESH_STATUS=%ERRORLEVEL%"
if "%THRESH_STATUS%"=="0" exit /b 0
if "%THRESH_STATUS%"=="2" exit /b 2

rem Java gives status 1 when it cannot start, but here that means rejects. A dry run tells which.
%THRESH_START% --dry-run dev.thresh.cli.Main <nul >nul 2>&1 || exit /b 2
exit /b %THRESH_STATUS%
