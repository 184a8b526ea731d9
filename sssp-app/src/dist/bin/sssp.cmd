@echo off
rem Starts sssp. JAVA_HOME picks the JVM; JAVA_OPTS and SSSP_OPTS add options such as -Xmx8g.
setlocal
set "SSSP_JAVA=java"
if defined JAVA_HOME set "SSSP_JAVA=%JAVA_HOME%\bin\java"
"%SSSP_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=75 -XX:InlineSmallCode=1000 -Dsun.misc.unsafe.memory.access=allow --enable-native-access=ALL-UNNAMED %JAVA_OPTS% %SSSP_OPTS% -cp "%~dp0..\lib\*" io.multiqueue.sssp.cli.Main %*
exit /b %ERRORLEVEL%
