#Requires -Version 7.6
<#
.SYNOPSIS
Builds, runs, tests and installs RegularlyPS.

.EXAMPLE
./build.ps1 Install

.EXAMPLE
./build.ps1 Run -Sheet ~/Chores.xlsx -Database ~/regularly.db

.EXAMPLE
./build.ps1 Test -Filter Tags
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Run', 'Test', 'Unit', 'Debug', 'Coverage', 'Lint', 'Interop', 'Bench', 'Pack', 'Install')]
    [string] $Task = 'Build',

    # Run: your chore sheet to load, in place of the sample household's trip.
    [string] $Sheet,

    # Run: your database, in place of a new one in bin. The statistics are written beside it.
    [string] $Database,

    # Test, Unit, Coverage and Interop: only the tests whose file, folder or class has this text in its name. Bench: only such jobs.
    [string] $Filter,

    # Install: the folder of modules to install into, in place of your own.
    [string] $Destination
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
$steps = Join-Path $PSScriptRoot 'src/Build'
. "$steps/Common.ps1"

# A program that fails has said why. Its exit code becomes ours.
trap {
    if ($_.FullyQualifiedErrorId -eq 'ProgramExitedWithNonZeroCode') {
        exit $LASTEXITCODE
    }
    break
}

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
        & "$steps/Invoke-Tests.ps1" -Suite Unit, Pester -Filter $Filter
    }
    'Unit' {
        Invoke-Compiler "$Root/tests/RegularlyPS.Tests/RegularlyPS.Tests.csproj" Debug
        & "$steps/Invoke-Tests.ps1" -Suite Unit -Filter ($Filter ? $Filter : 'Category!=Long') -Configuration Debug
    }
    'Debug' {
        & "$steps/Build-Module.ps1" -Configuration Debug
        $executable, $start = Get-PowerShellCommand
        & $executable $start -NoLogo -NoExit -File "$steps/Enter-Debug.ps1"
    }
    'Coverage' {
        # Pester finds the test kit and the benchmarks among the Release builds.
        Invoke-Compiler "$Root/RegularlyPS.sln"
        & "$steps/Build-Module.ps1" -WithTests -Configuration Debug
        & "$steps/Measure-Coverage.ps1" -Filter $Filter
    }
    'Lint' {
        & "$steps/Invoke-Lint.ps1"
    }
    'Interop' {
        & "$steps/Build-Module.ps1" -WithTests
        & "$steps/New-Package.ps1"
        & "$steps/Invoke-Tests.ps1" -Suite Interop, Windows -Filter $Filter
    }
    'Bench' {
        & "$steps/Build-Module.ps1" -WithTests
        Invoke-ChildPowerShell "$PSScriptRoot/tests/RegularlyPS.Benchmarks/Invoke-Benchmark.ps1" '-Filter', $Filter
    }
    'Pack' {
        & "$steps/Build-Module.ps1"
        & "$steps/New-Package.ps1"
    }
    'Install' {
        & "$steps/Build-Module.ps1"
        & "$steps/Install-Build.ps1" -Destination $Destination
    }
}

exit $LASTEXITCODE
