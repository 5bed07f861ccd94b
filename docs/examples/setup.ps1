#Requires -Version 7.6
<#
.SYNOPSIS
Makes the trip to the phones and back, shows what is most urgent, and writes statistics.

.DESCRIPTION
Keep a copy of this script, and add your own rules to it. Export on each phone, run it, and do on each phone what it says.
Name the exports and the workbook the first time only. It asks nothing, and is safe to run again.

Without a phone, or with -Sheet alone, it only loads the sheet into the database. If any row is wrong it stops, and the
database stays as it was.

.EXAMPLE
./setup.ps1 -Export ~/Sync/*/regularly.db -Sheet Chores.xlsx

.EXAMPLE
./setup.ps1

.EXAMPLE
./setup.ps1 -Sheet Chores.csv -Database household.db
#>
[CmdletBinding()]
param(
    # Your chore list. A trip syncs it both ways, and needs it to be an .xlsx workbook.
    [string] $Sheet,

    # The household's database, if not the default one. If there is none yet, it is made.
    [string] $Database,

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

$household = $Database ? @{ Database = $Database } : @{}
$mayKnowPhones = -not $Sheet -and (-not $Database -or (Test-Path -LiteralPath $Database))

# Rules of your own go here, so that the phones get them, such as:
# Get-RegularlyTask *sheets*, *duvet* @household | Add-RegularlyTag laundry

if ($Export -or ($mayKnowPhones -and (Get-RegularlyPhone @household -WarningAction Ignore))) {
    if ($Export) { $household.Path = $Export }
    if ($Sheet) { $household.Sheet = $Sheet }
    Sync-RegularlyHousehold @household -OutVariable trip | Out-Host
    $Database = $trip[0].Database
}
else {
    $rows = Import-ChoreSheet -LiteralPath ($Sheet ? $Sheet : (Join-Path $PSScriptRoot 'Chores.csv'))
    $Database = $Database ? $Database : 'regularly.db'
    if (-not (Test-Path -LiteralPath $Database)) {
        $null = New-RegularlyDatabase $Database
    }
    $rows | Set-RegularlyTask -Database $Database
}

Export-ChoreStats $Statistics -Database $Database

'Most urgent:'
Get-RegularlyTask -Database $Database | Select-Object -First 10 | Format-Table
"Statistics are in $Statistics."
