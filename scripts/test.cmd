@echo off
rem Builds everything, the dacpac included, and runs the tests. Arguments go to dotnet test: scripts\test --filter tSQLt=Product
rem docs\testing.md says how to run them on a server.
dotnet build "%~dp0..\ER.slnx" --configuration Release --verbosity quiet --nologo
if errorlevel 1 exit /b 1
dotnet test "%~dp0..\ER.slnx" --configuration Release --no-build --nologo %*
exit /b %errorlevel%
