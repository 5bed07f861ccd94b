# Runs docs/examples/setup.ps1 on the user's files, or on the example sheet and a fresh sample database.
param([string] $Sheet, [string] $Database)

. "$PSScriptRoot/Common.ps1"

if ($Database -and -not $Sheet) {
    throw 'Give -Sheet with -Database: the example chores do not belong in your own database.'
}

$arguments = '-Sheet', ($Sheet ? (Resolve-UserPath $Sheet) : (Join-Path $Root 'docs/examples/Chores.csv'))
if ($Database) {
    $Database = Resolve-UserPath $Database
    $arguments += '-Database', $Database, '-Statistics', [IO.Path]::ChangeExtension($Database, 'stats.csv')
}
else {
    Get-ChildItem -LiteralPath $Bin -Filter 'sample.db*' -File | ForEach-Object { $_.Delete() }
    $arguments += '-Database', (Join-Path $Bin 'sample.db'), '-Statistics', (Join-Path $Bin 'stats.csv'), '-Sample'
}

Invoke-ChildPowerShell "$PSScriptRoot/Invoke-Setup.ps1" $arguments
