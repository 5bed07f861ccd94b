# Runs in a PowerShell of its own. Prepares one job's folder, or times the job on copies of it and prints the result as JSON.
param([string] $Job, [ValidateSet('Prepare', 'Run', 'Peer')] [string] $Stage, [string] $Folder, [int] $Tasks, [int] $Runs)

$ErrorActionPreference = 'Stop'
$ProgressPreference = $global:WarningPreference = 'SilentlyContinue'
. "$PSScriptRoot/../../../src/Build/Common.ps1"
. "$PSScriptRoot/Edits.ps1"
$definition = (. "$PSScriptRoot/Jobs.ps1")[$Job]
Import-Module ($Stage -eq 'Peer' ? ('ImportExcel', 'PSSQLite') : $Manifest)

if ($Stage -eq 'Prepare') {
    Set-Location -LiteralPath $Folder
    & $definition.Prepare 6>$null
    return
}

$times = foreach ($run in 1..$Runs) {
    $copy = Copy-Item -LiteralPath $Folder -Destination "$Folder.run" -Recurse -PassThru | Select-Object -First 1 -Wait
    Set-Location -LiteralPath $copy
    $output = $null
    [GC]::Collect()
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $output = & $definition[$Stage] 6>$null
    $clock.Elapsed.TotalMilliseconds

    if ($run -eq 1) { $peak = (Get-Process -Id $PID).PeakWorkingSet64 }
    if ($run -eq $Runs -and $Stage -eq 'Run' -and ($count = & $definition.Check $output) -ne $Tasks) { throw "'$Job' gave $count, not $Tasks." }
    Set-Location ..
    Remove-Item -LiteralPath $copy -Recurse
}

@{ First = $times[0]; Median = ($times | Sort-Object)[$Runs -shr 1]; Peak = $peak } | ConvertTo-Json -Compress
