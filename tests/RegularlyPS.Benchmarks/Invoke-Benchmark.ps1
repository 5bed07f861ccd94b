# Times each job through the real cmdlets on generated households, beside its floor and the peers, and prints Markdown tables.
param([string] $Filter, [int[]] $Sizes = (100, 1000, 10000), [int] $Runs = 7)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
. "$PSScriptRoot/../../src/Build/Common.ps1"
$program = Join-Path (Get-OutputFolder RegularlyPS.Benchmarks) 'RegularlyPS.Benchmarks.dll'
$jobs = . "$PSScriptRoot/Speed/Jobs.ps1"
$names = @($jobs.Keys -like "*$Filter*")
$hasPeers = @(Get-Module ImportExcel, PSSQLite -ListAvailable | Sort-Object Name -Unique).Count -eq 2
$work = [IO.Directory]::CreateTempSubdirectory('regularly-bench-').FullName

function Get-Household([int] $Tasks) {
    $folder = Join-Path $work $Tasks
    if (-not (Test-Path -LiteralPath $folder)) {
        dotnet $program generate (New-Item -ItemType Directory $folder).FullName $Tasks
    }
    $folder
}

function Measure-Job([string] $Name, [int] $Tasks, [string[]] $Stages) {
    $folder = Join-Path $work 'job'
    Remove-IfPresent $folder
    Copy-Item -LiteralPath (Get-Household $Tasks) -Destination $folder -Recurse
    foreach ($stage in @('Prepare') + $Stages | Where-Object { $jobs[$Name][$_] }) {
        Invoke-ChildPowerShell "$PSScriptRoot/Speed/Measure-Job.ps1" $Name, $stage, $folder, $Tasks, $Runs | ConvertFrom-Json
    }
}

function Invoke-Script([string] $Text) {
    Set-Content -LiteralPath "$work/script.ps1" $Text
    Invoke-ChildPowerShell "$work/script.ps1"
}

function Show-Jobs {
    $largest = $Sizes[-1]
    $floors = dotnet $program floors (Get-Household $largest) $Runs | ConvertFrom-Json
    $bare = [long] (Invoke-Script '(Get-Process -Id $PID).PeakWorkingSet64')
    "Milliseconds, the median of $Runs runs in one PowerShell. From First run on, the columns are for $largest tasks."
    if (-not $hasPeers) { 'ImportExcel and PSSQLite are not both on the module path, so the peers are not timed.' }
    ''
    "| Job | $($Sizes.ForEach({ '{0:N0} tasks' -f $_ }) -join ' | ') | First run | Peak MB | Floor | Peers | Times faster |"
    '|---' + '|--:' * ($Sizes.Count + 5) + '|'
    foreach ($name in $names) {
        $smaller = $Sizes | Select-Object -SkipLast 1 | ForEach-Object { (Measure-Job $name $_ Run).Median }
        $ours, $peer = Measure-Job $name $largest ($hasPeers ? ('Run', 'Peer') : 'Run')
        $cells = @($smaller) + $ours.Median, $ours.First, (($ours.Peak - $bare) / 1MB), $floors.($jobs[$name].Floor), $peer.Median | ForEach-Object { '{0:N0}' -f $_ }
        "| $name | $($cells -join ' | ') | $('{0:N1}' -f ($peer ? $peer.Median / $ours.Median : $null)) |"
    }
}

# The two alternate, so that a slow moment of the machine hits both.
function Show-Start {
    $database = Join-Path (Get-Household 100) 'regularly.db'
    $pairs = 1..(3 * $Runs) | ForEach-Object {
        , @('$null = 1', "Import-Module '$Manifest'; `$null = Get-RegularlyTask -Database '$database'" | ForEach-Object { (Measure-Command { Invoke-Script $_ }).TotalMilliseconds })
    }
    $bare, $ours = 0, 1 | ForEach-Object { $side = $_; ($pairs | ForEach-Object { $_[$side] } | Sort-Object)[$pairs.Count -shr 1] }
    "`nStart PowerShell, import, first Get on 100 tasks: {0:N0} ms, {1:N2} times a bare start ({2:N0} ms)." -f $ours, ($ours / $bare), $bare
}

try {
    if ($names) { Show-Jobs }
    if ('Start' -like "*$Filter*") { Show-Start }
    if ('Backtest' -like "*$Filter*") { ''; dotnet $program backtest }
}
finally {
    Remove-Item -LiteralPath $work -Recurse -Force
}
