# Paths and functions that the build steps share.

$Root = Split-Path (Split-Path $PSScriptRoot)
$Bin = Join-Path $Root 'bin'
$ModuleFolder = Join-Path $Bin 'module'
$Manifest = Join-Path $Root 'RegularlyPS.psd1'

function Get-OutputFolder([string] $Project) {
    Join-Path $Bin "artifacts/bin/$Project/release"
}

# A loaded module cannot be unloaded, so whatever imports it runs in a PowerShell of its own.
# Under `dotnet tool exec` there is no pwsh on the path, only pwsh.dll.
function Invoke-ChildPowerShell([string] $File, [string[]] $Arguments) {
    $executable = [Environment]::ProcessPath
    $start = if ((Split-Path $executable -LeafBase) -eq 'dotnet') { , (Join-Path $PSHOME 'pwsh.dll') } else { , @() }
    & $executable $start -NoProfile -NonInteractive -File $File $Arguments
}
