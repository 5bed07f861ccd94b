# The Run task on sample data: a simulated couple uses two phones and a workbook, and then makes the trip.
# It imports the module, so it runs in a PowerShell of its own.

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Common.ps1"
Import-Module $Manifest

$folder = Join-Path $Bin 'sample'
Remove-IfPresent $folder
Set-Location -LiteralPath ([IO.Directory]::CreateDirectory($folder))

# Named, so that the sample never touches the user's default database.
$household = @{ Database = 'regularly.db' }
$null = New-RegularlyDatabase $household.Database -Sample
Import-ChoreSheet -LiteralPath (Join-Path $Root 'docs/examples/Chores.csv') | Set-RegularlyTask @household
Export-ChoreSheet Chores.xlsx @household

# Their first trip, some time ago. Both phones start from one file, of which a trip would warn.
$alex, $sam = 'Sync/alex/regularly.db', 'Sync/sam/regularly.db'
$alex, $sam | ForEach-Object { Copy-File (Join-Path $folder $household.Database) (Join-Path $folder $_) }
$null = Sync-RegularlyHousehold $alex, $sam -Sheet Chores.xlsx @household -WarningAction Ignore

# The cmdlets stand in for the app, which keeps no history file.
Complete-RegularlyTask 'Change the sheets', 'Mop the floors' -Database $alex
Complete-RegularlyTask 'Scrub the shower' -Database $sam
Set-RegularlyTask 'Water plants' -Period 4 -Database $sam
Remove-Item 'Sync/*/*.history'

"A sample household, in $folder. Alex and Sam have each used their phone, and exported."
& (Join-Path $Root 'docs/examples/setup.ps1') @household -Statistics (Join-Path $Bin 'stats.csv')
