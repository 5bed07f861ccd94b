# Runs a folder of Pester tests, and the unit tests if asked, and ends with the line "N passed, N failed".
param([string] $Suite, [switch] $WithUnitTests, [string] $Filter)

. "$PSScriptRoot/Common.ps1"

# A failed test is counted below; a runner that dies leaves no results file, which stops the build.
$PSNativeCommandUseErrorActionPreference = $false
$results = Join-Path $Bin 'test-results'
Remove-IfPresent $results
$null = New-Item -ItemType Directory -Path $results
$passed, $failed, $skipped = 0, 0, 0

if ($WithUnitTests) {
    $assembly = Join-Path (Get-OutputFolder RegularlyPS.Tests) 'RegularlyPS.Tests.dll'
    dotnet test $assembly --nologo --results-directory $results --logger 'trx;LogFileName=unit.trx' @(if ($Filter) { '--filter', $Filter })
    $crashed = $LASTEXITCODE -ne 0
    $counters = ([xml] (Get-Content -LiteralPath "$results/unit.trx" -Raw)).TestRun.ResultSummary.Counters
    $passed += $counters.passed
    $failed += [Math]::Max([int] $counters.failed, [int] $crashed)
}

$files = @(Get-ChildItem -LiteralPath (Join-Path $Root "tests/$Suite") -Filter "*$Filter*.Tests.ps1" -Recurse)
if ($files) {
    Invoke-ChildPowerShell "$PSScriptRoot/Invoke-Pester.ps1" "$results/pester.json", ($files.FullName -join [IO.Path]::PathSeparator)
    $counters = Get-Content -LiteralPath "$results/pester.json" -Raw | ConvertFrom-Json
    $passed += $counters.PassedCount
    $failed += $counters.FailedCount + $counters.FailedBlocksCount + $counters.FailedContainersCount
    $skipped += $counters.SkippedCount
}

"$passed passed, $failed failed" + ($skipped ? ", $skipped skipped" : '')
if ($failed -or -not $passed) {
    exit 1
}
exit 0
