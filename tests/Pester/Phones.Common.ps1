# Simulated phones, for the tests of trips and merges. A phone's own database is the file NAME.phone, which only SQL
# touches. Its export is NAME/regularly.db.

. "$PSScriptRoot/Common.ps1"

# What the app does on a phone, as SQL.
function Add-Task([string] $Name, [int] $Period, [string] $Details) {
    "INSERT INTO tasks (name, period, created, details, notifications_enabled) VALUES ('$Name', $Period, '2025-01-01', '$Details', 1);"
}

function Set-Period([string] $Name, [int] $Period) {
    "UPDATE tasks SET period = $Period WHERE name = '$Name';"
}

function Rename-Task([string] $Name, [string] $NewName) {
    "UPDATE tasks SET name = '$NewName' WHERE name = '$Name';"
}

function Remove-Task([string] $Name) {
    $id = "(SELECT _id FROM tasks WHERE name = '$Name')"
    "DELETE FROM log WHERE taskid = $id; DELETE FROM tasktags WHERE taskid = $id; DELETE FROM tasks WHERE name = '$Name';"
}

function Edit-Log([string] $Name, [string] $Statement) {
    "$Statement; UPDATE tasks SET lastperformed = (SELECT max(entrydate) FROM log WHERE taskid = tasks._id) WHERE name = '$Name';"
}

function Add-Entry([string] $Name, [string] $Day, [string] $Note) {
    Edit-Log $Name "INSERT INTO log (taskid, entrydate, note) SELECT _id, '$Day', '$Note' FROM tasks WHERE name = '$Name'"
}

function Remove-Entry([string] $Name, [string] $Day) {
    Edit-Log $Name "DELETE FROM log WHERE entrydate = '$Day' AND taskid = (SELECT _id FROM tasks WHERE name = '$Name')"
}

function Move-Entry([string] $Name, [string] $Day, [string] $NewDay) {
    Edit-Log $Name "UPDATE log SET entrydate = '$NewDay' WHERE entrydate = '$Day' AND taskid = (SELECT _id FROM tasks WHERE name = '$Name')"
}

# A new folder in which the phones have the same three chores, and have exported them.
function Enter-Household([string[]] $Phones = ('alex', 'sam')) {
    $start = New-Export -Name start.phone -Statements "$(Add-Task Sheets 14) $(Add-Task Plants 7) $(Add-Task Windows 90)
        $(Add-Entry Sheets 2025-02-01) $(Add-Entry Plants 2025-02-20) $(Add-Entry Windows 2025-01-10)"
    Push-Location (Split-Path $start)
    foreach ($phone in $Phones) {
        Copy-File start.phone "$phone.phone"
        $null = [IO.Directory]::CreateDirectory("$PWD/$phone")
    }
    Export-Phone $Phones
}

function Copy-File([string] $From, [string] $To) {
    [IO.File]::WriteAllBytes("$PWD/$To", [IO.File]::ReadAllBytes("$PWD/$From"))
}

function Use-Phone([string] $Phone, [string[]] $Statements) {
    $Sql::Execute("$PWD/$Phone.phone", "PRAGMA synchronous = OFF; BEGIN; $Statements COMMIT")
}

# The app writes to its file whenever it is opened, so an export never has the bytes that were imported.
function Export-Phone([string[]] $Phones = ('alex', 'sam')) {
    foreach ($phone in $Phones) {
        Use-Phone $phone 'PRAGMA user_version = 8;'
        Copy-File "$phone.phone" "$phone/regularly.db"
    }
}

# After a merge people import the database, and after a trip their own file.
function Import-Phone([string[]] $Phones = ('alex', 'sam'), [string] $From) {
    foreach ($phone in $Phones) {
        Copy-File ($From ? $From : ($With -eq 'Merge' ? 'household.db' : "$phone/regularly.db")) "$phone.phone"
    }
}

# Merges with the command that $With names, and gives all that it said.
function Invoke-Trip([string[]] $Phones = ('alex', 'sam'), [hashtable] $More = @{}) {
    $files = @($Phones | ForEach-Object { "$_/regularly.db" })
    $said = if ($With -eq 'Merge') {
        Merge-RegularlyDatabase $files -Destination household.db @More *>&1
    }
    else {
        $exports = $files ? @{ Path = $files } : @{}
        Sync-RegularlyPhone @exports -Database household.db @More *>&1
    }
    $said = @($said)
    $lines = $said.Where{ $_ -is [RegularlyPS.RegularlyObject] }
    [pscustomobject] @{
        Lines     = @($lines)
        Conflicts = @($lines.Where{ "$($_.Action)" -eq 'Conflict' })
        Warnings  = @($said.Where{ $_ -is [Management.Automation.WarningRecord] }.ForEach{ "$_" })
        Errors    = @($said.Where{ $_ -is [Management.Automation.ErrorRecord] }.ForEach{ $_.FullyQualifiedErrorId.Split(',')[0] })
        Advice    = @($said.Where{ $_ -is [Management.Automation.InformationRecord] }.ForEach{ "$_" }) -ne ''
    }
}

# The routine without a slip: export, merge, import.
function Complete-Round([string[]] $Phones = ('alex', 'sam'), [hashtable] $More = @{}) {
    Export-Phone $Phones
    Invoke-Trip $Phones $More
    Import-Phone $Phones
}

function Get-Periods([string] $File = 'household.db') {
    $Sql::Query("$PWD/$File", 'SELECT name, period FROM tasks ORDER BY name')
}

function Get-Days([string] $Name, [string] $File = 'household.db') {
    $Sql::Query("$PWD/$File", "SELECT trim(entrydate || ' ' || note) FROM log JOIN tasks ON tasks._id = taskid WHERE name = '$Name' ORDER BY 1")
}

function Get-Warnings([scriptblock] $Script) {
    & $Script 3>&1 6>$null | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object ToString
}

function Get-Folder {
    Get-ChildItem -Force -Recurse -File | ForEach-Object { "$([IO.Path]::GetRelativePath($PWD, $_.FullName)) $(Get-Hash $_.FullName)" }
}
