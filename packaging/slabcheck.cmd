@echo off
rem Runs the jar in ..\lib, on the Java in ..\runtime, JAVA_HOME or PATH. Honours JAVA_OPTS and CLASSPATH.
setlocal
set "SLABCHECK_JAVA=java"
if defined JAVA_HOME set "SLABCHECK_JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0..\runtime\bin\java.exe" set "SLABCHECK_JAVA=%~dp0..\runtime\bin\java"
set "SLABCHECK_PATH=%~dp0..\lib\slabcheck.jar"
if defined CLASSPATH set "SLABCHECK_PATH=%SLABCHECK_PATH%;%CLASSPATH%"
"%SLABCHECK_JAVA%" %JAVA_OPTS% --add-exports=java.base/jdk.internal.module=ALL-UNNAMED -XX:CompileCommand=quiet ^
    "-XX:CompileCommand=CompileThresholdScaling,*VectorLanes::*,0.1" "-XX:CompileCommand=dontinline,*Lanes::*" ^
    -cp "%SLABCHECK_PATH%" org.slabcheck.cli.Main %*
exit /b %ERRORLEVEL%
