# Dot-sourced by the tests of exporting and syncing.

. "$PSScriptRoot/Common.ps1"

# An empty database in a new folder becomes the one in use.
function Use-NewHousehold {
    $env:REGULARLYPS_DATABASE = New-Export
    $env:REGULARLYPS_DATABASE
}

function Join-Household([string] $Name) {
    Join-Path (Split-Path $env:REGULARLYPS_DATABASE) $Name
}

function New-KeptBook([string[]] $Rows, [scriptblock] $Decorate = {}) {
    [RegularlyPS.TestKit.KeptBook]::Create((Join-Household 'Chores.xlsx'), $Rows, $Decorate)
}

# The workbook, with its rows loaded into the database.
function New-LoadedBook([string[]] $Rows, [scriptblock] $Decorate = {}) {
    $book = New-KeptBook $Rows $Decorate
    Import-ChoreSheet $book.Path -WarningAction Ignore | Set-RegularlyTask -ErrorAction Stop
    $book
}

# Three chores, exported: Id, Name, Period, Tags, LastPerformed, Due and Details in A to G.
function New-ExportedBook {
    Add-Chore Dust 7 -LastPerformed 2025-01-01
    Add-Chore Mop 14
    Add-Chore Iron 30 -Details 'Shirts first'
    Export-ChoreSheet (Join-Household 'Chores.xlsx')
    [RegularlyPS.TestKit.KeptBook]::new((Join-Household 'Chores.xlsx'))
}

function Copy-InventedBook([string] $Name) {
    Copy-Book "$PSScriptRoot/../Lists/$Name"
}

function Copy-Book([string] $Path) {
    $copy = Join-Household (Split-Path $Path -Leaf)
    [IO.File]::WriteAllBytes($copy, [IO.File]::ReadAllBytes($Path))
    [RegularlyPS.TestKit.KeptBook]::new($copy)
}

function Add-Chore([string] $Name, [int] $Period) {
    $null = New-RegularlyTask -Name $Name -Period $Period -Tag chores @args
}

function Get-Warning([scriptblock] $Script) {
    & $Script 3>&1 | Where-Object { $_ -is [System.Management.Automation.WarningRecord] } | ForEach-Object Message
}

function Get-SyncSummary([string] $Path) {
    Sync-ChoreSheet $Path @args | ForEach-Object { ($_.Action, $_.Target, $_.Name, $_.Property | Where-Object { $null -ne $_ }) -join ' ' }
}

# What we write reads back the same: loading the sheet leaves the database's rows as they are.
function Assert-ReadsBack([string] $Path) {
    $before = $Sql::Dump($env:REGULARLYPS_DATABASE)
    Import-ChoreSheet $Path -ErrorAction Stop -WarningAction Ignore | Set-RegularlyTask -ErrorAction Stop -WarningAction Ignore
    $Sql::Dump($env:REGULARLYPS_DATABASE) | Should -BeExactly $before
}

# Neither file changes by a byte.
function Assert-Unchanged([string] $Path, [scriptblock] $Script) {
    $before = (Get-FileHash -LiteralPath $Path, $env:REGULARLYPS_DATABASE).Hash
    & $Script
    (Get-FileHash -LiteralPath $Path, $env:REGULARLYPS_DATABASE).Hash | Should -Be $before
}
