BeforeAll {
    . "$PSScriptRoot/../KeptSheets.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    # An export, without a history file, of a phone that has loaded the database as it now is.
    function Copy-Export { (Copy-Item $env:REGULARLYPS_DATABASE (New-Folder) -PassThru).FullName }

    # As the app edits its log.
    function Edit-Log([string] $Path, [string] $Statement) {
        $Sql::Execute($Path, "$Statement; UPDATE tasks SET lastperformed = (SELECT max(entrydate) FROM log WHERE taskid = tasks._id)")
    }

    function Get-Log([string] $Path = $env:REGULARLYPS_DATABASE) {
        $Sql::Query($Path, 'SELECT entrydate FROM log WHERE taskid = 1 ORDER BY 1')
    }

    function Sync-Typed([string] $Cell, [string] $Text) {
        $book.Type($Cell, $Text)
        Sync-ChoreSheet $book.Path @args
    }
}
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Sync-ChoreSheet and the Last done cell' {
    BeforeEach {
        $database = Use-NewHousehold
        $book = New-ExportedBook
    }

    It 'leaves a chore unticked that was ticked <Where>, and takes the cell back' -ForEach @(
        @{ Where = 'in the sheet'; Tick = { $book.Type('E2', '2025-03-05') } }
        @{ Where = 'at the desk'; Tick = { Complete-RegularlyTask Dust -Date 2025-03-05 } }
    ) {
        & $Tick
        $null = Sync-ChoreSheet $book.Path
        $phone = Copy-Export
        Edit-Log $phone "DELETE FROM log WHERE entrydate = '2025-03-05'"

        Get-SyncSummary $book.Path -Database $phone | Should -Be 'Changed Sheet Dust LastPerformed'
        Get-Log $phone | Should -Be '2025-01-01'
        $book.Rows('E2:F2') | Should -Be '2025-01-01|2025-01-08'
        Sync-ChoreSheet $book.Path -Database $phone | Should -BeNullOrEmpty
    }

    It 'empties the cell when the only completion is removed' {
        Get-RegularlyCompletion Dust | Remove-RegularlyCompletion
        $null = Sync-ChoreSheet $book.Path

        $book.Rows('E2:E2') | Should -Be ''
        Get-RegularlyCompletion | Should -BeNullOrEmpty
    }

    It 'follows a completion that the phone has corrected to <_>' -ForEach '2025-03-03', '2025-03-07' {
        $null = Sync-Typed E2 2025-03-05
        $phone = Copy-Export
        Edit-Log $phone "UPDATE log SET entrydate = '$_' WHERE entrydate = '2025-03-05'"
        $null = Sync-ChoreSheet $book.Path -Database $phone

        Get-Log $phone | Should -Be '2025-01-01', $_
        $book.Rows('E2:E2') | Should -Be $_
    }

    It 'corrects the completion that the cell logged, again and again, and keeps its note' {
        $null = Sync-Typed E2 2025-03-05
        Get-RegularlyCompletion Dust | Where-Object Date -gt 2025-03-01 | Set-RegularlyCompletion -Note 'Shelves too'
        Export-ChoreSheet $book.Path

        (Sync-Typed E2 2025-03-03).Summary | Should -Be '2025-03-05 -> 2025-03-03'
        $null = Sync-Typed E2 2025-03-02
        $Sql::Query($database, 'SELECT entrydate, note FROM log') | Should -Be '2025-01-01|', '2025-03-02|Shelves too'
        (Get-RegularlyTask Dust).LastPerformed | Should -Be ([datetime] '2025-03-02')
    }

    It 'takes its completion back when the day before it is typed again, and then leaves that one alone' {
        $null = Sync-Typed E2 2025-03-05
        $null = Sync-Typed E2 2025-01-01
        Get-Log | Should -Be '2025-01-01'

        $null = Sync-Typed E2 2024-12-30
        Get-Log | Should -Be '2024-12-30', '2025-01-01'
    }

    It 'corrects a day that a new row brought' {
        $book.Edit({ param($sheet) $sheet.Table('Chores').Resize('A1:G5') })
        $null = Sync-Typed B5 'Bins|7||2025-03-05'
        $null = Sync-Typed E5 2025-03-03

        (Get-RegularlyCompletion Bins).Date | Should -Be ([datetime] '2025-03-03')
    }

    It 'corrects its own completion under another id' {
        $null = Sync-Typed E2 2025-03-05
        $phone = Copy-Export
        Edit-Log $phone 'UPDATE log SET _id = _id + 1000000'
        $null = Sync-Typed E2 2025-03-03 -Database $phone

        Get-Log $phone | Should -Be '2025-01-01', '2025-03-03'
    }

    It 'corrects its own completion though the task has been done since' {
        $null = Sync-Typed E2 2025-03-05
        Complete-RegularlyTask Dust -Date 2025-03-10
        $null = Sync-Typed E2 2025-03-03

        Get-Log | Should -Be '2025-01-01', '2025-03-03', '2025-03-10'
        $book.Rows('E2:E2') | Should -Be '2025-03-10'
    }

    It 'logs an earlier day beside a completion that came from elsewhere' {
        Complete-RegularlyTask Dust -Date 2025-03-05
        $null = Sync-ChoreSheet $book.Path

        (Sync-Typed E2 2025-03-03).Summary | Should -Be 'also done 2025-03-03', '2025-03-03 -> 2025-03-05'
        Get-Log | Should -Be '2025-01-01', '2025-03-03', '2025-03-05'
    }

    It 'logs a typed day whatever is preferred, and removes nothing for a cleared cell' {
        Complete-RegularlyTask Dust -Date 2025-02-02
        (Sync-Typed E2 2025-03-05 -Prefer Database).Action | Should -Be Completed
        $null = Sync-Typed E2 '' -Prefer Sheet

        Get-Log | Should -Be '2025-01-01', '2025-02-02', '2025-03-05'
        $book.Rows('E2:E2') | Should -Be '2025-03-05'
    }

    It 'logs a typed day again in an export that never had it, <Phone>' -ForEach @(
        @{ Phone = 'unused since'; Work = 'SELECT 1' }
        @{ Phone = 'with a tick of its own'; Work = "INSERT INTO log (taskid, entrydate, note) VALUES (2, '2025-03-06', '')" }
    ) {
        $phone = Copy-Export
        $null = Sync-Typed E2 2025-03-05
        Edit-Log $phone $Work
        $null = Sync-ChoreSheet $book.Path -Database $phone

        Get-Log $phone | Should -Be '2025-01-01', '2025-03-05'
    }

    It 'does not go back with an export that shows its age, until -Prefer <Side>' -ForEach @(
        @{ Side = 'Sheet'; Day = '2025-03-05' }
        @{ Side = 'Database'; Day = '2025-01-01' }
    ) {
        $phone = Copy-Export
        Complete-RegularlyTask Dust -Date 2025-03-05
        $null = Sync-Typed C3 10

        Get-Warning { Sync-ChoreSheet $book.Path -Database $phone } | Should -BeLike "*'Dust'*older export*"
        $book.Rows('E2:E2') | Should -Be '2025-03-05'
        $null = Sync-ChoreSheet $book.Path -Database $phone -Prefer $Side
        $book.Rows('E2:E2')[0], @(Get-Log $phone)[-1] | Should -Be $Day, $Day
    }
}

Describe 'Sync-ChoreSheet after an edit was taken back' {
    BeforeEach {
        $database = Use-NewHousehold
        $book = New-KeptBook 'Chore|Days|Who', 'Dust|7|Alex', 'Mop|7|Sam'
        $null = Sync-ChoreSheet $book.Path
    }

    It 'follows <What> back without a conflict' -ForEach @(
        @{ What = 'a period'; Cell = 'B2'; Text = '14'; Back = { Set-RegularlyTask Dust -Period 7 } }
        @{ What = 'a name'; Cell = 'A2'; Text = 'Polish'; Back = { Set-RegularlyTask Polish -NewName Dust } }
        @{ What = 'an owner'; Cell = 'C2'; Text = 'Sam'; Back = { @{ Name = 'Dust'; Owner = 'Alex' } | Set-RegularlyTask } }
    ) {
        $null = Sync-Typed $Cell $Text
        & $Back

        (Sync-ChoreSheet $book.Path).Action | Should -Be Changed
        $book.Rows('A2:C2') | Should -Be 'Dust|7|Alex'
    }

    It 'follows a phone that sets the old period again after a merge' {
        $null = Sync-Typed B2 14
        Merge-RegularlyDatabase (Copy-Export) -Destination $database | Out-Null
        $phone = Copy-Export
        $Sql::Execute($phone, 'UPDATE tasks SET period = 7 WHERE _id = 1')
        Merge-RegularlyDatabase $phone -Destination $database | Out-Null

        Get-SyncSummary $book.Path | Should -Be 'Changed Sheet Dust Period'
    }

    It 'takes a task that it created for deleted, if <Evidence>' -ForEach @(
        @{ Evidence = 'the history says so'; Name = 'Mop'; Delete = { Remove-RegularlyTask Mop; $database } }
        @{ Evidence = 'a later one has arrived'; Name = 'Dust'; Delete = { $phone = Copy-Export; $Sql::Execute($phone, 'DELETE FROM tasks WHERE _id = 1'); $phone } }
    ) {
        Get-SyncSummary $book.Path -Database (& $Delete) -Prefer Sheet | Should -Be "TaskDeleted $Name"
    }

    It 'keeps a period from the desk that the phone never got, however many syncs have followed' {
        $phone = Copy-Export
        Set-RegularlyTask Dust -Period 14
        $null = Sync-ChoreSheet $book.Path
        $null = Sync-Typed E3 2025-03-05

        $conflict = Sync-ChoreSheet $book.Path -Database $phone | Where-Object Action -eq Conflict
        $conflict.Reason | Should -BeLike '*older export*'
        $book.Rows('B2:B2') | Should -Be 14
    }
}

Describe 'What a sync shows' {
    It 'gives old and new for either side, and a conflict''s reason, in ASCII at 80 columns' {
        $null = Use-NewHousehold
        $book = New-ExportedBook
        Set-RegularlyTask Mop -Period 0
        Set-RegularlyTask Iron -Period 20
        $book.Type('C4', '10')

        $shown = Sync-Typed C2 9 | Out-String -Width 80
        $shown | Should -Match 'Changed +Database Dust +Period +7 -> 9'
        $shown | Should -Match 'Changed +Sheet +Mop +Period +14 -> 0'
        $shown -replace '\s+', ' ' | Should -Match 'Conflict Iron Period sheet 10, database 20: changed on both sides'
        $shown | Should -Not -Match '[^\x00-\x7F]'
    }
}

Describe 'A workbook that version 1.0 synced' {
    BeforeEach {
        $folder = New-Folder
        Copy-Item (Join-Path $PSScriptRoot .. 'Released' 'sync' '*') $folder
        $env:REGULARLYPS_DATABASE = Join-Path $folder 'regularly.db'
        $book = [RegularlyPS.TestKit.KeptBook]::new((Join-Path $folder 'Chores.xlsx'))
    }

    It 'has nothing to do, and stays as it is' {
        Assert-Unchanged $book.Path { Sync-ChoreSheet $book.Path | Should -BeNullOrEmpty }
        $book.Rows('A2:A2', 2) | Should -Be 1
    }

    It 'still knows which side changed what, and moves to version 2' {
        Set-RegularlyTask Iron -Period 20
        Get-RegularlyCompletion Dust | Remove-RegularlyCompletion
        $book.Type('B2', '9')

        Get-SyncSummary $book.Path | Should -Be 'Changed Database Dust Period', 'Changed Sheet Dust LastPerformed', 'Changed Sheet Iron Period'
        $book.Rows('A2:A2', 2) | Should -Be 2
    }

    It 'still knows an older export by the period that it replaced' {
        $phone = Copy-Export
        $Sql::Execute($phone, "UPDATE tasks SET period = 14 WHERE name = 'Mop'")

        Get-SyncSummary $book.Path -Database $phone | Should -Be 'Conflict Mop Period'
    }
}
