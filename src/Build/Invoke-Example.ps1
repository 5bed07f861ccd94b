# Runs docs/examples/setup.ps1: the trip of a sample household, or the load of the user's sheet.
param([string] $Sheet, [string] $Database)

. "$PSScriptRoot/Common.ps1"

if ($Database -and -not $Sheet) {
    throw 'Give -Sheet with -Database: the example chores do not belong in your own database.'
}

if (-not $Sheet) {
    Invoke-ChildPowerShell "$PSScriptRoot/Invoke-SampleTrip.ps1"
    return
}

if ($Database) {
    $Database = Resolve-UserPath $Database
    $statistics = [IO.Path]::ChangeExtension($Database, 'stats.csv')
}
else {
    Get-ChildItem -LiteralPath $Bin -Filter 'sample.db*' | ForEach-Object { Remove-IfPresent $_.FullName }
    $Database = Join-Path $Bin 'sample.db'
    $statistics = Join-Path $Bin 'stats.csv'
}

$arguments = '-Sheet', (Resolve-UserPath $Sheet), '-Database', $Database, '-Statistics', $statistics
Invoke-ChildPowerShell (Join-Path $Root 'docs/examples/setup.ps1') $arguments
