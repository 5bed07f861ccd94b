. "$PSScriptRoot/Common.ps1"

# A seeded household with all that a move must carry, and nothing dated after the day before yesterday.
function New-MovingHousehold([int] $Seed = 1) {
    $random = [Random]::new($Seed)
    $db = New-Export
    @(
        @{ Name = 'Mop'; Period = 7; Owner = 'Alex', 'Sam'; Room = 'Hall'; Details = "Warm water`n`"no`" bleach; café 家"; Tags = 'floors'; Minutes = 15 }
        @{ Name = 'Clean shower'; Period = 14; Owner = 'Sam'; Room = 'Bath'; NotificationTime = '07:05' }
        @{ Name = 'Clean shower'; Period = 30; Room = 'Guest bath' }
        @{ Name = 'Mow'; Period = 10; Season = 'Nov-Feb'; Room = 'Inbox'; NotificationsEnabled = $false }
        @{ Name = 'Change a bulb'; Period = 0 }
        @{ Name = 'Skim the pool'; Period = 3; Owner = 'Alex' }
    ) | Set-RegularlyTask -Database $db
    $notes = '', '', "It's done", '[by Sam]', 'Twice over [by Alex, Sam]', '=1+1 [by Guest]'
    $entries = foreach ($id in 1..6) {
        2..900 | Where-Object { $random.Next(30) -eq 0 } | ForEach-Object { "($id, '$(Get-Day (-$_))', '$($notes[$random.Next($notes.Count)].Replace("'", "''"))')" }
    }
    $Sql::Execute($db, "INSERT INTO log (taskid, entrydate, note) VALUES $($entries -join ', ');
        UPDATE tasks SET lastperformed = (SELECT max(entrydate) FROM log WHERE taskid = tasks._id)")
    Disable-RegularlyTask 'Skim the pool' -Database $db
    Suspend-RegularlyTask Mop -Database $db
    $db
}

function Get-AllTask([string] $Database) {
    @(Get-RegularlyTask -Database $Database) + @(Get-RegularlyTask -Retired -Database $Database) | Sort-Object Id
}

# The completions as the file holds them, without markers.
function Get-LogLine([string] $Database) {
    $Sql::Query($Database, "SELECT name, entrydate, note FROM log JOIN tasks ON tasks._id = taskid WHERE note NOT LIKE '[not done%' ORDER BY taskid, 2, 3")
}

function Export-Quietly([string] $Database, [string] $App, [string] $Path = (Join-Path (New-Folder) 'backup')) {
    Export-ChoreHistory $Path -App $App -Database $Database -WarningAction SilentlyContinue
    $Path
}

function Import-Quietly([string] $Path, [string] $Database) {
    Import-ChoreHistory $Path -Database $Database -WarningAction SilentlyContinue -ErrorAction Stop 6>$null
}

function Edit-Json([string] $Path, [scriptblock] $Edit) {
    $backup = Get-Content -LiteralPath $Path -Raw | ConvertFrom-Json -AsHashtable -DateKind String
    & $Edit $backup
    $backup | ConvertTo-Json -Depth 5 | Set-Content -LiteralPath $Path
}
