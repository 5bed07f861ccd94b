# Times each job through the real cmdlets on generated households, beside its floor and the peers, and prints Markdown tables.
param([string] $Filter, [int[]] $Sizes = (100, 1000, 10000), [int] $Runs = 7, [int] $StartRuns = 15)

$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
. "$PSScriptRoot/../../src/Build/Common.ps1"
$program = Join-Path (Get-OutputFolder RegularlyPS.Benchmarks) 'RegularlyPS.Benchmarks.dll'
$jobs = . "$PSScriptRoot/Speed/Jobs.ps1"
$names = @($jobs.Keys -like "*$Filter*")
$starts = . "$PSScriptRoot/Speed/Starts.ps1"
$startNames = @($starts.Keys | Where-Object { "Start: $_" -like "*$Filter*" })
$env:REGULARLYPS_DATABASE = $null
$hasPeers = @(Get-Module ImportExcel, PSSQLite -ListAvailable | Sort-Object Name -Unique).Count -eq 2
$work = [IO.Directory]::CreateTempSubdirectory('regularly-bench-').FullName

function Get-Household([int] $Tasks) {
    $folder = Join-Path $work $Tasks
    if (-not (Test-Path -LiteralPath $folder)) {
        dotnet $program generate (New-Item -ItemType Directory $folder).FullName $Tasks
    }
    $folder
}

function Copy-Folder([string] $Source, [string] $Name) {
    $folder = Join-Path $work $Name
    Remove-IfPresent $folder
    Copy-Item -LiteralPath $Source -Destination $folder -Recurse
    $folder
}

function Get-Median([double[]] $Values) {
    ($Values | Sort-Object)[$Values.Count -shr 1]
}

function Measure-Job([string] $Name, [int] $Tasks, [string[]] $Stages) {
    $folder = Copy-Folder (Get-Household $Tasks) job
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

function Measure-NewPowerShell([string] $Folder, [string] $Text) {
    Set-Content -LiteralPath "$work/script.ps1" $Text
    Push-Location -LiteralPath $Folder
    try {
        (Measure-Command { Invoke-ChildPowerShell "$work/script.ps1" }).TotalMilliseconds
    }
    finally {
        Pop-Location
    }
}

# A bare start and the command alternate, so that a slow moment of the machine hits both.
function Measure-Start([string] $Name) {
    $prepared = Copy-Folder (Get-Household 100) prepared
    Invoke-ChildPowerShell "$PSScriptRoot/Speed/Invoke-StartStage.ps1" $Name, Prepare, $prepared
    $command = "`$ErrorActionPreference = 'Stop'; Import-Module '$Manifest'; `$null = . { $($starts[$Name].Run) }"
    $pairs = foreach ($run in 1..$StartRuns) {
        $folder = Copy-Folder $prepared job
        @{ Bare = Measure-NewPowerShell $folder '$null = 1'; Ours = Measure-NewPowerShell $folder $command }
    }
    Invoke-ChildPowerShell "$PSScriptRoot/Speed/Invoke-StartStage.ps1" $Name, Check, $folder

    @{ Bare = Get-Median $pairs.Bare; Ours = Get-Median $pairs.Ours }
}

function Show-Starts {
    "One command in a new PowerShell, on 100 tasks. Milliseconds, the median of $StartRuns runs."
    ''
    '| Command | Time | Bare start | Ratio |'
    '|---|--:|--:|--:|'
    foreach ($name in $startNames) {
        $time = Measure-Start $name
        '| {0} | {1:N0} | {2:N0} | {3:N2} |' -f $name, $time.Ours, $time.Bare, ($time.Ours / $time.Bare)
    }
}

# The PowerShell of `dotnet tool` is not precompiled. It starts twice as slowly as the official one, which flatters a ratio.
function Show-PowerShell {
    $reader = [Reflection.PortableExecutable.PEReader]::new([IO.File]::OpenRead([psobject].Assembly.Location))
    $isPrecompiled = $reader.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size -gt 0
    $reader.Dispose()
    $build = $isPrecompiled ? 'precompiled, as the official build is' : 'not precompiled, unlike the official build'
    $runtime = [Runtime.InteropServices.RuntimeInformation]
    "PowerShell $($PSVersionTable.PSVersion) ($build), $($runtime::FrameworkDescription), $($runtime::OSDescription), $([Environment]::ProcessorCount) cores."
}

try {
    if ($startNames -or $names) { Show-PowerShell; '' }
    if ($startNames) { Show-Starts; '' }
    if ($names) { Show-Jobs; '' }
    if ('Split' -like "*$Filter*") { dotnet $program split; '' }
    if ('Plan' -like "*$Filter*") { dotnet $program plan; '' }
    if ('Backtest' -like "*$Filter*") { dotnet $program backtest }
}
finally {
    Remove-Item -LiteralPath $work -Recurse -Force
}
