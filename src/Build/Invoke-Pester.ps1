# Runs in a PowerShell of its own. Reads the test files' paths from a list, and leaves the counts in a file.
param([string] $ListPath, [string] $ResultPath)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"
Import-Module (Get-Content -LiteralPath (Join-Path (Get-OutputFolder RegularlyPS.TestKit) 'pester.txt'))

$configuration = New-PesterConfiguration
$configuration.Run.Path = [string[]] (Get-Content -LiteralPath $ListPath | ForEach-Object { Join-Path $Root $_ })
$configuration.Run.PassThru = $true
$configuration.TestRegistry.Enabled = $false

# The tests see PowerShell as a user has it.
$ErrorActionPreference = 'Continue'
Invoke-Pester -Configuration $configuration |
    Select-Object PassedCount, FailedCount, SkippedCount, FailedBlocksCount, FailedContainersCount |
    ConvertTo-Json |
    Set-Content -LiteralPath $ResultPath
