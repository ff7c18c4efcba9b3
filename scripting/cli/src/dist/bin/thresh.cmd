@echo off
rem Starts Thresh on Java 17 or later, from JAVA_HOME or the PATH.
rem THRESH_JAVA_OPTS holds options for Java, such as -Xmx256m.
setlocal
set "THRESH_JAVA=java"
if defined JAVA_HOME set "THRESH_JAVA=%JAVA_HOME%\bin\java.exe"
"%THRESH_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -Dfile.encoding=UTF-8 ^
  --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow ^
  -Dpolyglotimpl.AttachLibraryFailureAction=ignore ^
  -XX:+UseSerialGC -Xmn48m -XX:MaxRAMPercentage=75 %THRESH_JAVA_OPTS% ^
  -cp "%~dp0..\lib\thresh-cli.jar" dev.thresh.cli.Main %*
exit /b %ERRORLEVEL%
