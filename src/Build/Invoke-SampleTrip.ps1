# The Run task on sample data: a simulated couple uses two phones and a workbook, and then makes the trip.
# It imports the module, so it runs in a PowerShell of its own.

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"
Import-Module $Manifest

Set-Location -LiteralPath $Bin
Get-Item sample* | ForEach-Object { Remove-IfPresent $_.FullName }

$null = New-RegularlyDatabase sample.db -Sample
Import-ChoreSheet -LiteralPath (Join-Path $Root 'docs/examples/Chores.csv') | Set-RegularlyTask -Database sample.db
Export-ChoreSheet sample.xlsx -Database sample.db

# Their first trip, some time ago. Both phones start from one file, of which a trip would warn.
$exports = 'sample-phones/alex.db', 'sample-phones/sam.db'
$exports | ForEach-Object { Copy-File (Join-Path $Bin 'sample.db') (Join-Path $Bin $_) }
$null = Sync-RegularlyPhone $exports -Database sample.db -By Alex, Sam -InformationAction Ignore -WarningAction Ignore

# The cmdlets stand in for the app, which keeps no history file.
Complete-RegularlyTask 'Change the sheets', 'Mop the floors' -Database $exports[0]
Complete-RegularlyTask 'Scrub the shower' -Database $exports[1]
Set-RegularlyTask 'Water plants' -Period 4 -Database $exports[1]
Remove-Item 'sample-phones/*.history'

"A sample household, in $Bin. Alex and Sam have each used their phone, and exported."
& (Join-Path $Root 'docs/examples/setup.ps1') -Export $exports -Sheet sample.xlsx -Database sample.db -Statistics stats.csv
