# Runs a script with the Windows build of PowerShell, in a Wine prefix of its own that is removed afterwards.
param([string] $File, [Parameter(ValueFromRemainingArguments)] [string[]] $Arguments)

. "$PSScriptRoot/Common.ps1"

$PSNativeCommandUseErrorActionPreference = $true
dotnet publish (Join-Path $Root 'tests/Windows/Host') --configuration Release --verbosity quiet --nologo -terminalLogger:off

$env:WINEPREFIX = [IO.Directory]::CreateTempSubdirectory('regularly-wine-').FullName
$env:WINEDEBUG = '-all'
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'

# Wine takes the encoding of file names from the locale.
$env:LC_ALL = 'C.UTF-8'

# Under Wine the runtime dies at its start if it maps its code twice, and it must not find this system's .NET.
$env:DOTNET_EnableWriteXorExecute = '0'
$env:DOTNET_ROOT = $null

try {
    wineboot --init *> $null
    winecfg -v win10 *> $null

    # Every argument is a path. Wine shows the root of the file system as the drive Z.
    $paths = @($File) + $Arguments | ForEach-Object { 'Z:' + $_.Replace('/', '\') }
    wine (Join-Path $Bin 'windows-host/WindowsHost.exe') -File $paths
}
finally {
    $PSNativeCommandUseErrorActionPreference = $false
    wineserver --kill
    wineserver --wait

    # The prefix links to the root of the file system, which this does not follow.
    [IO.Directory]::Delete($env:WINEPREFIX, $true)
}
