# Runs in a PowerShell of its own, and leaves the counts in a file.
param([string] $ResultPath, [string] $Files)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"
Import-Module (Get-Content -LiteralPath (Join-Path (Get-OutputFolder RegularlyPS.TestKit) 'pester.txt'))

$configuration = New-PesterConfiguration
$configuration.Run.Path = $Files.Split([IO.Path]::PathSeparator)
$configuration.Run.PassThru = $true

# The tests see PowerShell as a user has it.
$ErrorActionPreference = 'Continue'
Invoke-Pester -Configuration $configuration |
    Select-Object PassedCount, FailedCount, SkippedCount, FailedBlocksCount, FailedContainersCount |
    ConvertTo-Json |
    Set-Content -LiteralPath $ResultPath
