# Runs folders of tests, and ends with the line "N passed, N failed".
param(
    [ValidateSet('Unit', 'Pester', 'Interop', 'Windows')]
    [string[]] $Suite,

    [string] $Filter,

    # The build of the unit tests to run.
    [string] $Configuration = 'Release'
)

. "$PSScriptRoot/Common.ps1"

# A failed test is counted below; a runner that dies leaves no results file, which stops the build.
$PSNativeCommandUseErrorActionPreference = $false
$results = Join-Path $Bin 'test-results'
Remove-IfPresent $results
$null = New-Item -ItemType Directory -Path $results
$total = @{ Passed = 0; Failed = 0; Skipped = 0 }

function Invoke-UnitTests {
    $assembly = Join-Path (Get-OutputFolder RegularlyPS.Tests $Configuration) 'RegularlyPS.Tests.dll'
    $filterArguments = $Filter ? ('--filter', $Filter) : @()
    dotnet test $assembly --nologo --results-directory $results --logger 'trx;LogFileName=unit.trx' $filterArguments
    $crashed = $LASTEXITCODE -ne 0

    $counters = ([xml] (Get-Content -LiteralPath "$results/unit.trx" -Raw)).TestRun.ResultSummary.Counters
    $total.Passed += $counters.passed
    $total.Failed += [Math]::Max([int] $counters.failed, [int] $crashed)
    $total.Skipped += $counters.total - $counters.executed
}

# As paths from the root, which mean the same under Wine.
function Get-TestFile([string] $Folder) {
    Get-ChildItem -LiteralPath (Join-Path $Root 'tests' $Folder) -Filter *.Tests.ps1 -Recurse |
        Where-Object { "$($_.Directory.Name)/$($_.Name)" -like "*$Filter*.Tests.ps1" } |
        ForEach-Object { [IO.Path]::GetRelativePath($Root, $_.FullName) }
}

function Invoke-PesterTests([string] $Folder, [switch] $UnderWine) {
    $files = Get-TestFile $Folder
    if (-not $files) {
        return
    }

    $listFile = Join-Path $results "$Folder.txt"
    $resultFile = Join-Path $results "$Folder.json"
    Set-Content -LiteralPath $listFile -Value $files
    $pester = "$PSScriptRoot/Invoke-Pester.ps1", $listFile, $resultFile
    if ($UnderWine) {
        Invoke-ChildPowerShell "$PSScriptRoot/Invoke-UnderWine.ps1" $pester
    }
    else {
        Invoke-ChildPowerShell $pester[0] ($pester | Select-Object -Skip 1)
    }

    $counters = Get-Content -LiteralPath $resultFile -Raw | ConvertFrom-Json
    $total.Passed += $counters.PassedCount
    $total.Failed += $counters.FailedCount + $counters.FailedBlocksCount + $counters.FailedContainersCount
    $total.Skipped += $counters.SkippedCount
}

function Invoke-WindowsTests {
    if ($IsWindows) {
        Invoke-PesterTests Windows
    }
    elseif (Get-Command wine -CommandType Application -ErrorAction Ignore) {
        Invoke-PesterTests Windows -UnderWine
    }
    else {
        'Skipped the tests of the Windows build: Wine is not installed.'
    }
}

switch ($Suite) {
    'Unit' { Invoke-UnitTests }
    'Windows' { Invoke-WindowsTests }
    default { Invoke-PesterTests $_ }
}

"$($total.Passed) passed, $($total.Failed) failed" + ($total.Skipped ? ", $($total.Skipped) skipped" : '')
if ($total.Failed -or -not $total.Passed) {
    exit 1
}
exit 0
