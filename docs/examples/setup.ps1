#Requires -Version 7.6
<#
.SYNOPSIS
Makes the trip to the phones and back, shows what is most urgent, and writes statistics.

.DESCRIPTION
Keep a copy of this script beside your workbook. Export on each phone, run it, and do on each phone what it says.
It asks nothing, and is safe to run again.

Without -Export it only loads the sheet into the database. If any row is wrong it stops, and the database stays as it was.

.EXAMPLE
./setup.ps1 -Export ~/Sync/*/regularly.db -Sheet Chores.xlsx -Database household.db

.EXAMPLE
./setup.ps1 -Sheet Chores.csv -Database household.db
#>
[CmdletBinding()]
param(
    # Your chore list. A trip syncs it both ways, and needs it to be an .xlsx workbook.
    [string] $Sheet = (Join-Path $PSScriptRoot 'Chores.csv'),

    # The household's database. If there is none yet, it is made.
    [string] $Database = 'regularly.db',

    # A .csv, .json, .xlsx or .html file.
    [string] $Statistics = 'stats.csv',

    # The file that each phone exports and imports.
    [string[]] $Export
)

$ErrorActionPreference = 'Stop'

if (-not (Get-Module RegularlyPS)) {
    $checkout = Join-Path $PSScriptRoot '../../RegularlyPS.psd1'
    Import-Module ((Test-Path -LiteralPath $checkout) ? $checkout : 'RegularlyPS')
}

# Rules of your own go here, so that the phones get them, such as:
# Get-RegularlyTask *sheets*, *duvet* -Database $Database | Add-RegularlyTag laundry

if ($Export) {
    $workbook = $PSBoundParameters.ContainsKey('Sheet') ? @{ Sheet = $Sheet } : @{}
    Sync-RegularlyPhone $Export -Database $Database @workbook | Out-Host
}
else {
    $rows = Import-ChoreSheet -LiteralPath $Sheet
    if (-not (Test-Path -LiteralPath $Database)) {
        $null = New-RegularlyDatabase $Database
    }
    $rows | Set-RegularlyTask -Database $Database
}

Export-ChoreStats $Statistics -Database $Database

'Most urgent:'
Get-RegularlyTask -Database $Database | Select-Object -First 10 | Format-Table
"Statistics are in $Statistics."
