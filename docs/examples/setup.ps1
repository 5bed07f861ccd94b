#Requires -Version 7.6
<#
.SYNOPSIS
Loads the household's chore sheet into the phone's export, shows what is most urgent, and writes statistics.

.DESCRIPTION
Keep a copy of this script beside your sheet, and run it after each export from the phone. It asks nothing,
and a second run changes nothing. If any row of the sheet is wrong it stops, and the database stays as it was.

.EXAMPLE
./setup.ps1 -Sheet Chores.xlsx -Database regularly.db
#>
[CmdletBinding()]
param(
    [string] $Sheet = (Join-Path $PSScriptRoot 'Chores.csv'),

    # The phone's export. If there is none yet, an empty database is made.
    [string] $Database = 'regularly.db',

    # A .csv, .json, .xlsx or .html file.
    [string] $Statistics = 'stats.csv'
)

$ErrorActionPreference = 'Stop'

if (-not (Get-Module RegularlyPS)) {
    $checkout = Join-Path $PSScriptRoot '../../RegularlyPS.psd1'
    Import-Module ((Test-Path -LiteralPath $checkout) ? $checkout : 'RegularlyPS')
}

$rows = Import-ChoreSheet -LiteralPath $Sheet

if (-not (Test-Path -LiteralPath $Database)) {
    $null = New-RegularlyDatabase $Database
}

$rows | Set-RegularlyTask -Database $Database

# Rules of your own go here, such as:
# Get-RegularlyTask *sheets*, *duvet* -Database $Database | Add-RegularlyTag laundry

Export-ChoreStats $Statistics -Database $Database

'Most urgent:'
Get-RegularlyTask -Database $Database | Select-Object -First 10 | Format-Table
"Statistics are in $Statistics. The file to import on the phone is $Database."
