# Runs in a PowerShell of its own. Prepares the folder for one command of Starts.ps1, or checks what the command left.
param([string] $Command, [ValidateSet('Prepare', 'Check')] [string] $Stage, [string] $Folder)

$ErrorActionPreference = 'Stop'
$ProgressPreference = $global:WarningPreference = 'SilentlyContinue'
. "$PSScriptRoot/../../../src/Build/Common.ps1"
. "$PSScriptRoot/Edits.ps1"
$script = (. "$PSScriptRoot/Starts.ps1")[$Command][$Stage]
if (-not $script) {
    return
}

Import-Module $Manifest
Set-Location -LiteralPath $Folder
$result = & $script
if ($Stage -eq 'Check' -and -not $result) {
    throw "'$Command' did not do its work."
}
