BeforeAll {
    . "$PSScriptRoot/../KeptSheets.ps1"
    . "$PSScriptRoot/../Phones.Common.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    function Get-Log([string] $Name = 'Vacuum') {
        $Sql::Query($env:REGULARLYPS_DATABASE, "SELECT trim(entrydate || ' ' || note) FROM log JOIN tasks ON tasks._id = taskid WHERE name = '$Name' ORDER BY 1")
    }

    function Get-Name { (Get-RegularlyTask).Name | Sort-Object }

    # Runs the command that a warning ends with.
    function Invoke-Advice([string] $Warning) {
        $Warning | Should -Match ': Merge-RegularlyTask '
        & ([scriptblock]::Create($Warning.Split(': ')[-1]))
    }
}
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Merge-RegularlyTask' {
    BeforeEach {
        $env:REGULARLYPS_DATABASE = $db = New-Export @'
INSERT INTO tasks (_id, name, period, lastperformed, created, details, notifications_enabled) VALUES
    (1, 'Vacuum', 7, '2025-02-01', '2025-01-01', 'Stairs too', 1), (2, 'Hoover', 3, '2025-03-01', '2025-01-01', 'Bags in the shed', 0);
INSERT INTO log VALUES (1, 1, '2025-01-10', '[by Sam]'), (2, 1, '2025-02-01', 'quick'),
    (3, 2, '2025-01-10', '[by Alex]'), (4, 2, '2025-02-01', 'thorough'), (5, 2, '2025-02-10', ''), (6, 2, '2025-02-10', ''), (7, 2, '', 'long ago');
'@
        Set-RegularlyTask Vacuum -Owner Sam -Room Hall -Tag chores
        Set-RegularlyTask Hoover -Owner Alex -Room Lounge -Tag chores, loud -Minutes 20
        $joined = '2025-01-10 [by Sam, Alex]', '2025-02-01 quick', '2025-02-01 thorough', '2025-02-10', '2025-02-10', '2025-03-01', 'long ago'
    }

    It 'says where the task went, to whoever asks by its old id' {
        Merge-RegularlyTask Hoover -Into Vacuum

        "$(Get-ErrorRecord { Complete-RegularlyTask -Id 2 })" | Should -BeLike "*'Hoover'*joined to 'Vacuum' (Id 1)."
    }

    It 'knows the old row after its room has been renamed' {
        Merge-RegularlyTask Hoover -Into Vacuum
        Set-RegularlyTag Lounge -NewName Den

        Get-Warning { [pscustomobject] @{ Name = 'Hoover'; Room = 'Den'; Period = 3 } | Set-RegularlyTask } | Should -BeLike '*was joined to*'
        Get-Name | Should -Be Vacuum
    }

    It 'moves completions, credits, plain tags and details, and keeps the rest of the task that stays' {
        $task = Merge-RegularlyTask Hoover -Into Vacuum -PassThru

        Get-Name | Should -Be Vacuum
        Get-Log | Should -BeExactly $joined
        $task.Tags | Sort-Object | Should -Be 'chores', 'Hall', 'loud', 'Sam'
        $task.Details | Should -BeExactly "Stairs too`nBags in the shed"
        $task.Id, $task.Period, $task.Minutes, $task.NotificationsEnabled, $task.LastPerformed | Should -Be 1, 7, $null, $true, ([datetime] '2025-03-01')
        $Sql::Query($db, 'SELECT count(*) FROM log') | Should -Be $joined.Count
    }

    It 'is previewed and undone, after which the old row is its own again' {
        $query = 'SELECT * FROM tasks', 'SELECT * FROM log', 'SELECT * FROM tasktags'
        $before = $query | ForEach-Object { $Sql::Query($db, $_) }
        $hash = Get-Hash $db
        Merge-RegularlyTask Hoover Vacuum -WhatIf
        Get-Hash $db | Should -Be $hash

        Merge-RegularlyTask Hoover Vacuum
        Undo-RegularlyChange 6>$null

        $query | ForEach-Object { $Sql::Query($db, $_) } | Should -BeExactly $before
        @{ Name = 'Hoover'; Period = 4 } | Set-RegularlyTask -PassThru | ForEach-Object Id | Should -Be 2
    }

    It 'keeps a putting-off of the task that stays, and takes no marker for a completion' {
        Set-RegularlyTask Hoover -Due 'in 9 days'
        Set-RegularlyTask Vacuum -Due 'in 20 days'

        (Merge-RegularlyTask Hoover -Into Vacuum -PassThru).DaysUntilDue | Should -Be 20
        Get-RegularlyCompletion | Should -HaveCount $joined.Count
    }

    It 'takes <Case>' -ForEach @(
        @{ Case = 'ids'; Script = { Merge-RegularlyTask -Id 2 -Into 1 } }
        @{ Case = 'an id as text'; Script = { Merge-RegularlyTask Hoover -Into '1' } }
        @{ Case = 'tasks, passing over the one that stays'; Script = { Get-RegularlyTask | Merge-RegularlyTask -Into (Get-RegularlyTask Vacuum) } }
    ) {
        & $Script
        Get-Log | Should -BeExactly $joined
    }

    It 'changes nothing, with the error <Id>, for <Script>' -ForEach @(
        @{ Script = { Merge-RegularlyTask Vacuum -Into vacuum }; Id = 'JoinWithItself' }
        @{ Script = { Merge-RegularlyTask Hoover -Into Vacum }; Id = 'TaskNotFound' }
        @{ Script = { Merge-RegularlyTask Hover -Into Vacuum }; Id = 'TaskNotFound' }
        @{ Script = { Merge-RegularlyTask Hoover -Into Vacuum, Hoover }; Id = 'InvalidJoinTarget' }
        @{ Script = { Merge-RegularlyTask Hoover -Into (Get-RegularlyTask Vacuum -Database (New-Sample)) }; Id = 'InvalidJoinTarget' }
        @{ Script = { Merge-RegularlyTask -Into Vacuum }; Id = 'NothingChosen' }
    ) {
        $hash = Get-Hash $db
        Get-ErrorId $Script | Should -Be $Id
        Get-Hash $db | Should -Be $hash
    }

    It 'remembers any name, through a second joining too' {
        $odd = "Dust; wipe, [50%] (Id 7)"
        Set-RegularlyTask Hoover -NewName $odd -Room 'Lounge (in, old)' -WarningAction Ignore
        Add-Chore Floors 7
        Merge-RegularlyTask -Id 2 -Into Vacuum
        Merge-RegularlyTask Vacuum -Into Floors

        @{ Name = $odd; Period = 3; Room = 'Lounge (in, old)' }, @{ Name = 'Vacuum'; Period = 7 } | Set-RegularlyTask -WarningAction Ignore

        Get-Name | Should -Be Floors
        (Get-RegularlyTask).Details | Should -BeExactly "Stairs too`nBags in the shed"
        "$(Get-ErrorRecord { Complete-RegularlyTask Vacuum })" | Should -BeLike "*joined to 'Floors'*"
    }

    It 'is not reverted by loading the list again, whose old row only logs its day' {
        $book = New-KeptBook 'Chore|How often|Room|Who|Last done|Notes', 'Hoover|3|Lounge|Alex|2025-04-01|Bags in the shed', 'Vacuum|7|Hall|Sam||Stairs too'
        Merge-RegularlyTask Hoover -Into Vacuum

        Get-Warning { Import-ChoreSheet $book.Path | Set-RegularlyTask } | Should -BeLike "*'Hoover' was joined to 'Vacuum'*Delete the row*"
        Import-ChoreSheet $book.Path | New-RegularlyTask -ErrorAction Ignore -WarningAction Ignore

        $task = Get-RegularlyTask
        $task.Name, $task.Period, $task.Room, "$($task.Owner)", $task.LastPerformed | Should -Be 'Vacuum', 7, 'Hall', 'Sam', ([datetime] '2025-04-01')
        $task.Details | Should -BeExactly "Stairs too`nBags in the shed"
        $book.Edit({ param($sheet) $null = $sheet.Row(2).Delete() })
        Get-Warning { Import-ChoreSheet $book.Path | Set-RegularlyTask } | Should -BeNullOrEmpty
    }

    It 'is not reverted by loading what Export-Csv wrote before' {
        Get-RegularlyTask | Export-Csv "$db.csv"
        Merge-RegularlyTask Hoover -Into Vacuum
        $before = $Sql::Query($db, 'SELECT * FROM tasks')

        Import-Csv "$db.csv" | Set-RegularlyTask -WarningAction Ignore

        $Sql::Query($db, 'SELECT * FROM tasks') | Should -BeExactly $before
        (Get-RegularlyTask).Tags | Sort-Object | Should -Be 'chores', 'Hall', 'loud', 'Sam'
    }

    It 'leaves the old name free for another room, and for New-RegularlyTask' {
        Merge-RegularlyTask Hoover -Into Vacuum

        @{ Name = 'Hoover'; Period = 30; Room = 'Car' } | Set-RegularlyTask -WarningAction Ignore
        Add-Chore Hoover 5 -Room Lounge
        @{ Name = 'Hoover'; Period = 6; Room = 'Lounge' } | Set-RegularlyTask

        (Get-RegularlyTask Hoover).Period | Sort-Object | Should -Be 6, 30
    }

    It 'is not reverted by a sync <Case>, which logs a day typed in the old row once' -ForEach @(
        @{ Case = 'that remembers the row'; Remembers = $true }, @{ Case = 'without a memory'; Remembers = $false }
    ) {
        $book = New-KeptBook 'Chore|How often|Last done', 'Vacuum|7|', 'Hoover|3|'
        if ($Remembers) { $null = Sync-ChoreSheet $book.Path }
        Merge-RegularlyTask Hoover -Into Vacuum
        $book.Type('B3', '4|2025-04-01')

        Sync-ChoreSheet $book.Path 3>&1 | Out-String -Width 200 | Should -Match "joined to '?Vacuum"
        Assert-Unchanged $book.Path { $null = Sync-ChoreSheet $book.Path 3>&1 }

        (Get-RegularlyTask).Period | Should -Be 7
        Get-Log | Should -HaveCount ($joined.Count + 1)
        $book.Edit({ param($sheet) $null = $sheet.Row(3).Clear() })
        Sync-ChoreSheet $book.Path -RemoveMissing 3>&1 | Should -BeNullOrEmpty
        Get-Name | Should -Be Vacuum
    }
}

Describe 'The warnings about likely twins' {
    BeforeEach {
        $null = Use-NewHousehold
        Add-Chore 'Scrub the shower' 7 -LastPerformed 2025-01-05
    }

    It 'advise the joining after <Command> of a renamed row' -ForEach @(
        @{ Command = 'a load'; Run = { Import-ChoreSheet $book.Path | Set-RegularlyTask } }
        @{ Command = 'a sync'; Run = { $null = Sync-ChoreSheet $book.Path } }
    ) {
        $book = New-KeptBook 'Chore|How often', 'Scrub shower|7'

        Invoke-Advice (Get-Warning $Run)
        & $Run

        Get-Name | Should -Be 'Scrub shower'
        Get-Log 'Scrub shower' | Should -Be '2025-01-05'
    }

    It 'advise it for a namesake without a room, and leave the name free for other rooms' {
        $rows = 'Bath', 'Loft', 'Annex' | ForEach-Object { @{ Name = 'Scrub the shower'; Period = 7; Room = $_ } }

        Invoke-Advice (Get-Warning { $rows[0, 1] | Set-RegularlyTask })

        Get-Warning { $rows | Set-RegularlyTask } | Should -BeNullOrEmpty
        (Get-RegularlyTask).Room | Sort-Object | Should -Be Annex, Bath, Loft
        (Get-RegularlyCompletion -Room Bath).Date | Should -Be ([datetime] '2025-01-05')
    }

    It 'advise it to whoever pipes one history into another task' {
        Add-Chore Shower 7

        $warning = Get-Warning { Get-RegularlyCompletion Scrub* | Complete-RegularlyTask Shower }

        Get-Log Shower | Should -BeNullOrEmpty
        Invoke-Advice $warning
        Get-Log Shower | Should -Be '2025-01-05'
    }
}

Describe 'A joined task on a trip' {
    BeforeEach {
        Enter-Household
        $null = Complete-Round -More @{ By = 'Alex', 'Sam' }
        $env:REGULARLYPS_DATABASE = "$PWD/household.db"
    }
    AfterEach { Pop-Location }

    It 'takes the ticks of a phone that stays behind, with their credit, but none of its edits' {
        Export-ChoreSheet Chores.xlsx
        Merge-RegularlyTask Plants -Into Sheets
        Use-Phone sam (Add-Entry Plants 2025-03-01), (Set-Period Plants 2), (Rename-Task Plants Ferns)
        Export-Phone
        $trip = Invoke-Trip -More @{ Sheet = 'Chores.xlsx' }
        $trip.Conflicts | Should -BeNullOrEmpty
        $trip.Lines.Where{ "$($_.Kind)" -eq 'Completion' }.Source | Should -BeLike '*sam*'
        Import-Phone alex

        Use-Phone sam (Add-Entry Ferns 2025-03-02)
        Use-Phone alex (Add-Entry Sheets 2025-03-02)
        (Complete-Round -More @{ Sheet = 'Chores.xlsx' }).Conflicts | Should -BeNullOrEmpty

        Get-Periods sam.phone | Should -Be 'Sheets|14', 'Windows|90'
        Get-Days Sheets sam.phone | Should -Be '2025-02-01', '2025-02-20', '2025-03-01 [by Sam]', '2025-03-02 [by Alex, Sam]'
    }

    It 'loses nothing when a phone that is behind deletes <Deleted>' -ForEach @(@{ Deleted = 'Plants' }, @{ Deleted = 'Sheets' }) {
        Merge-RegularlyTask Plants -Into Sheets
        Use-Phone sam (Remove-Task $Deleted)

        $null = Complete-Round

        Get-Periods sam.phone | Should -Be 'Sheets|14', 'Windows|90'
        Get-Days Sheets sam.phone | Should -Be '2025-02-01', '2025-02-20'
    }

    It 'finds the old task though it was renamed first, and joined to one that the phone has never seen' {
        Set-RegularlyTask Plants -NewName Ferns
        Add-Chore Watering 5
        Merge-RegularlyTask Ferns -Into Watering
        Use-Phone sam (Add-Entry Plants 2025-03-01)

        (Complete-Round).Conflicts | Should -BeNullOrEmpty

        Get-Periods | Should -Be 'Sheets|14', 'Watering|5', 'Windows|90'
        Get-Days Watering | Should -Be '2025-02-20', '2025-03-01 [by Sam]'
    }

    It 'tells the old task from the one that stays, if they share a name' {
        Set-RegularlyTask Plants -NewName Sheets -WarningAction Ignore
        $null = Complete-Round
        Merge-RegularlyTask -Id 2 -Into 1
        Use-Phone sam "INSERT INTO log (taskid, entrydate, note) VALUES (2, '2025-03-01', ''); UPDATE tasks SET period = 2, lastperformed = '2025-03-01' WHERE _id = 2;"

        $null = Complete-Round

        Get-Periods | Should -Be 'Sheets|14', 'Windows|90'
        Get-Days Sheets | Should -Be '2025-02-01', '2025-02-20', '2025-03-01 [by Sam]'
    }

    It 'holds when the history file is lost' {
        Merge-RegularlyTask Plants -Into Sheets
        Remove-Item household.db.history
        Use-Phone sam (Add-Entry Plants 2025-03-01)

        $null = Complete-Round

        Get-Periods | Should -Be 'Sheets|14', 'Windows|90'
        Get-Days Sheets | Should -HaveCount 3
    }

    It 'holds when it was done in one export, and the other phone ticks the old task' {
        Merge-RegularlyTask Plants -Into Sheets -Database alex.phone
        Use-Phone sam (Add-Entry Plants 2025-03-01)

        $null = Complete-Round

        Get-Periods | Should -Be 'Sheets|14', 'Windows|90'
        Get-Days Sheets | Should -HaveCount 3
    }

    It 'lets a phone that knows of it make a new task of the old name' {
        Merge-RegularlyTask Plants -Into Sheets
        $null = Complete-Round
        Use-Phone sam (Add-Task Plants 3)

        $null = Complete-Round

        Get-Periods | Should -Be 'Plants|3', 'Sheets|14', 'Windows|90'
    }
}
