# Runs the unit tests and Pester on the Debug build, and reports which lines of the source they reach.
param([string] $Filter)

. "$PSScriptRoot/Common.ps1"

$folder = Join-Path $Bin 'coverage'
$counts = Join-Path $folder 'coverage.cobertura.xml'
Remove-IfPresent $folder
$env:DOTNET_COVERAGE_TELEMETRY_OPTOUT = '1'

$runTests = "& '$($PSScriptRoot.Replace("'", "''"))/Invoke-Tests.ps1' -Suite Unit, Pester -Configuration Debug -Filter '$($Filter.Replace("'", "''"))'"
Invoke-Tool dotnet-coverage CoverageVersion @(
    'collect', '--nologo', '--settings', (Join-Path $PSScriptRoot 'Coverage.xml'), '--output', $counts, '--output-format', 'cobertura', '--'
    Get-PowerShellCommand
    '-NonInteractive', '-Command', $runTests
)
Invoke-Tool dotnet-reportgenerator-globaltool ReportGeneratorVersion @(
    "-reports:$counts", "-targetdir:$folder", '-reporttypes:Html;TextSummary', '-filefilters:-*.g.cs;-*.generated.cs', '-verbosity:Error'
)

(Get-Content -LiteralPath (Join-Path $folder 'Summary.txt')) -match '^RegularlyPS\.|Line coverage'
"The lines that no test reaches are in $(Join-Path $folder 'index.html')."
