#Requires -Version 7.6
<#
.SYNOPSIS
Builds, runs and tests RegularlyPS.

.EXAMPLE
./build.ps1 Run -Sheet ~/Chores.xlsx -Database ~/regularly.db

.EXAMPLE
./build.ps1 Test -Filter Tags
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Run', 'Test', 'Lint', 'Interop')]
    [string] $Task = 'Build',

    # Run: your chore sheet, in place of the example.
    [string] $Sheet,

    # Run: your database, in place of a sample.
    [string] $Database,

    # Test and Interop: only the Pester files and unit tests whose names hold this text.
    [string] $Filter
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$steps = Join-Path $PSScriptRoot 'src/Build'

switch ($Task) {
    'Build' {
        & "$steps/Build-Module.ps1"
    }
    'Run' {
        & "$steps/Build-Module.ps1"
        & "$steps/Invoke-Example.ps1" -Sheet $Sheet -Database $Database
    }
    'Test' {
        & "$steps/Build-Module.ps1" -WithTests
        & "$steps/Invoke-Tests.ps1" -Suite Pester -WithUnitTests -Filter $Filter
    }
    'Lint' {
        & "$steps/Invoke-Lint.ps1"
    }
    'Interop' {
        & "$steps/Build-Module.ps1" -WithTests
        & "$steps/Invoke-Tests.ps1" -Suite Interop -Filter $Filter
    }
}

exit $LASTEXITCODE
