@echo off
rem Runs the er command from this checkout, building it first if any of its sources has changed.
setlocal
set "ER_ROOT=%~dp0.."
set "ER_OUTPUT=%ER_ROOT%\tools\ER.Cli\bin\Release\net10.0"

where /q dotnet
if errorlevel 1 (
    echo er: the .NET 10 SDK is needed, and dotnet is not on the PATH. See https://dotnet.microsoft.com/download 1>&2
    exit /b 1
)

if not exist "%ER_OUTPUT%\ER.Cli.dll" goto build
if not exist "%ER_OUTPUT%\.built" goto build

rem Exits with 1 if a file or folder outside bin and obj is newer than the last build.
powershell -NoProfile -NonInteractive -Command ^
    "Set-Location -LiteralPath $env:ER_ROOT; $start = $PWD.ProviderPath.Length;" ^
    "$built = [IO.File]::GetLastWriteTimeUtc($env:ER_OUTPUT + '\.built');" ^
    "$sources = @(Get-Item Directory.Build.props) + @(Get-ChildItem tools, clr, database, migrations -Recurse);" ^
    "foreach ($item in $sources) {" ^
    "if ($item.LastWriteTimeUtc -gt $built -and $item.FullName.Substring($start) -notmatch '\\(bin|obj)\b') { exit 1 } }" <nul
if not errorlevel 1 goto run

:build
echo Building er... 1>&2
dotnet build "%ER_ROOT%\tools\ER.Cli" --configuration Release --verbosity quiet --nologo --disable-build-servers ^
    -p:RunAnalyzers=false -consoleLoggerParameters:NoSummary <nul 1>&2
if errorlevel 1 exit /b 1
echo built> "%ER_OUTPUT%\.built"

:run
dotnet "%ER_OUTPUT%\ER.Cli.dll" %*
exit /b %errorlevel%
