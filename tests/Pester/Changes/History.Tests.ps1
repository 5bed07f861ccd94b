BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    $rows = @'
INSERT INTO tasks (_id, name, period, lastperformed, details, notifications_enabled) VALUES (1, 'Dust', 7, '2025-03-01', '', 1), (2, 'Mop', 7, NULL, '', 1);
INSERT INTO log VALUES (1, 1, '2025-03-01', 'note');
INSERT INTO tags VALUES (1, 'chores', 0);
INSERT INTO tasktags VALUES (1, 1, 1);
'@
    $extras = @'
CREATE TABLE streaks (taskid, best); INSERT INTO streaks VALUES (1, 12);
ALTER TABLE tasks ADD COLUMN "icon; ""x""" DEFAULT 'none'; ALTER TABLE log ADD COLUMN photo; ALTER TABLE tags ADD COLUMN colour; ALTER TABLE tasktags ADD COLUMN weight;
UPDATE tasks SET "icon; ""x""" = 'icon ' || _id; UPDATE log SET photo = x'00ff'; UPDATE tags SET colour = 1.5; UPDATE tasktags SET weight = _id;
'@
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe 'History' {
    BeforeEach { $env:REGULARLYPS_DATABASE = $db = New-Export $rows; $original = $Sql::Dump($db) }

    It 'lists the changes from a day on' {
        3, 4 | ForEach-Object { Set-RegularlyTask Mop -Period $_ }
        $Sql::Execute("$db.history", "UPDATE changes SET at = '$(Get-Day -9)' || substr(at, 11) WHERE id = 1")

        (Get-RegularlyChange -From 'last Tuesday').Id | Should -Be 2
        (Get-RegularlyChange -Since '10 days ago').Id | Should -Be 2, 1
    }

    It 'is not created by reading or by -WhatIf' {
        Get-RegularlyChange | Should -BeNullOrEmpty
        $null = Get-RegularlyTag; $null = Get-RegularlyDatabase; Remove-RegularlyTask Mop -WhatIf
        Get-ErrorId { Undo-RegularlyChange } | Should -Be NothingToUndo
        "$db.history" | Should -Not -Exist
    }

    It 'tells when, which command, and old and new values, newest first' {
        Set-RegularlyTask Dust -Period 9
        Add-RegularlyTag chores Mop
        $changes = Get-RegularlyChange
        $changes.Command | Should -Be Add-RegularlyTag, Set-RegularlyTask
        $changes[0].Edits.ToString() | Should -Be "'Mop': add tag chores"
        $changes[0].When.Date | Should -Be ([datetime]::Today)
        $changes[1].Edits | ForEach-Object { "$($_.Name) $($_.Property) $($_.OldValue) $($_.NewValue)" } | Should -Be 'Dust Period 7 9'
        $changes | Out-String -Width 80 | Should -BeLike '*Period 7 -> 9*'
        Get-RegularlyChange -Last 1 | Should -HaveCount 1
    }

    It 'undoes one change, then the one before, or several at once' {
        Complete-RegularlyTask Mop
        $completed = $Sql::Dump($db)
        Remove-RegularlyTask Dust
        Set-RegularlyTag chores -Role Room
        Undo-RegularlyChange -Last 2 6>$null
        $Sql::Dump($db) | Should -BeExactly $completed
        (Get-RegularlyTag chores).Role | Should -Be None
        Get-ErrorId { Undo-RegularlyChange -Last 2 } | Should -Be NothingToUndo
        (Get-RegularlyChange | Undo-RegularlyChange -PassThru 6>$null).Command | Should -Be Complete-RegularlyTask
        $Sql::Dump($db) | Should -BeExactly $original
    }

    It 'undoes piped changes only if they are the newest' {
        1..2 | ForEach-Object { Set-RegularlyTask Mop -Period $_ }
        Get-ErrorId { (Get-RegularlyChange)[1] | Undo-RegularlyChange } | Should -Be UndoOutOfOrder
    }

    It 'keeps the last 100 changes, and roles beyond them' {
        Set-RegularlyTag chores -Role Owner
        1..101 | ForEach-Object { Set-RegularlyTask Mop -Period (100 + $_) }
        Get-RegularlyChange | Should -HaveCount 100
        Undo-RegularlyChange -Last 100 6>$null
        "$((Get-RegularlyTask Mop).Period) $((Get-RegularlyTag chores).Role)" | Should -Be '101 Owner'
    }

    It 'refuses to undo, naming the row, when <Case>' -ForEach @(
        @{ Case = 'it was edited'; Do = { Set-RegularlyTask Dust -Period 9 }; Phone = 'UPDATE tasks SET period = 10'; Names = 'Dust' }
        @{ Case = 'it is gone'; Do = { Complete-RegularlyTask Dust -Date 2025-01-01 }; Phone = 'DELETE FROM log'; Names = '2025-01-01' }
        @{ Case = 'its id is in use'; Do = { Remove-RegularlyCompletion -Id 1 }; Phone = "INSERT INTO log VALUES (1, 2, '2025-04-04', '')"; Names = '2025-04-04' }
        @{ Case = 'a new task has been tagged'; Do = { New-RegularlyTask Sweep 1 }; Phone = 'INSERT INTO tasktags VALUES (5, 3, 1)'; Names = 'Sweep' }
        @{ Case = 'a later day would be hidden'; Do = { Complete-RegularlyTask Dust }; Phone = "INSERT INTO log VALUES (9, 1, '2025-04-04', '')"; Names = '2025-04-04' }
        @{ Case = 'the tag is back on the task'; Do = { Remove-RegularlyTag chores Dust }; Phone = 'INSERT INTO tasktags VALUES (5, 1, 1)'; Names = 'chores' }
        @{ Case = 'its task is gone'; Do = { Remove-RegularlyTag chores Dust }; Phone = 'DELETE FROM tasks WHERE _id = 1'; Names = 'Dust' }
    ) {
        $null = & $Do
        $Sql::Execute($db, $Phone)
        $before = Get-Hash $db
        $record = Get-ErrorRecord { Undo-RegularlyChange }
        $record.FullyQualifiedErrorId | Should -BeLike 'UndoConflict,*'
        "$record" | Should -BeLike "*$Names*"
        Get-Hash $db | Should -Be $before
        Get-RegularlyChange | Should -HaveCount 1
    }

    It 'undoes past what the phone did to other rows, and its reminders' {
        Set-RegularlyTask Dust -Period 9
        $Sql::Execute($db, "UPDATE tasks SET lastnotified = '2025-06-06'; UPDATE tasks SET period = 3 WHERE _id = 2")
        Undo-RegularlyChange 6>$null
        $Sql::Query($db, 'SELECT period, lastnotified FROM tasks') | Should -Be '7|2025-06-06', '3|2025-06-06'
    }

    It 'restores values that are not of the app''s types' {
        $Sql::Execute($db, "UPDATE tasks SET period = 7.5, details = x'ff00', notifications_enabled = 2, firstdue = 'soon'")
        $before = $Sql::Dump($db)
        Set-RegularlyTask Mop -Period 3 -Details new -NotificationsEnabled $false -FirstDue 2025-01-01
        Remove-RegularlyTask Dust
        Undo-RegularlyChange -Last 2 6>$null
        $Sql::Dump($db) | Should -BeExactly $before
    }

    It 'sets a history file aside, with a warning, when it is <Case>' -ForEach @(
        @{ Case = 'not SQLite'; Damage = { param($bytes) [byte[]] (1..200) } }
        @{ Case = 'cut short'; Damage = { param($bytes) $bytes[0..5000] } }
        @{ Case = 'damaged within'; Damage = { param($bytes) [Array]::Fill[byte]($bytes, 255, 4096, 4096); $bytes } }
    ) {
        Set-RegularlyTask Mop -Period 1
        [IO.File]::WriteAllBytes("$db.history", (& $Damage ([IO.File]::ReadAllBytes("$db.history"))))
        $damaged = Get-Hash "$db.history"
        (Get-RegularlyTask Mop -WarningAction Ignore).Period | Should -Be 1
        Set-RegularlyTask Mop -Period 2 3>&1 | Should -BeLike '*set aside*'
        Get-Hash (Get-Item "$db.history.damaged-*") | Should -Be $damaged
        Undo-RegularlyChange 6>$null
        (Get-RegularlyTask Mop).Period | Should -Be 1
    }

    It 'never overwrites a history file from a newer version' {
        Set-RegularlyTask Mop -Period 1
        $Sql::Execute("$db.history", 'PRAGMA user_version = 2')
        $before = (Get-Hash $db), (Get-Hash "$db.history")
        (Get-RegularlyTask Mop -WarningAction Ignore).Period | Should -Be 1
        Get-ErrorId { Set-RegularlyTask Mop -Period 2 } | Should -Be HistoryTooNew
        Get-ErrorId { Undo-RegularlyChange } | Should -Be HistoryTooNew
        (Get-Hash $db), (Get-Hash "$db.history") | Should -Be $before
    }

    It 'opens a history file of format version 1' {
        $none = '{"added":[],"old":[],"new":[],"removed":[]}'
        $json = @"
{"tasks":{"added":[],"old":[[2,"Wipe",5,null,null,null,"","",1,null,null]],"new":[[2,"Mop",7,null,null,null,"","",1,null,null]],"removed":[]},
"tags":{"added":[],"old":[],"new":[],"removed":[[2,"Sam",1,"Owner"]]},"tasktags":$none,
"log":{"added":[],"old":[],"new":[],"removed":[[7,1,"2025-01-01","gone"]]},"taskNames":[[1,"Dust"]],"tagNames":[]}
"@
        $bytes = [IO.MemoryStream]::new()
        $zip = [IO.StreamWriter]::new([IO.Compression.GZipStream]::new($bytes, [IO.Compression.CompressionMode]::Compress))
        $zip.Write($json); $zip.Dispose()
        $Sql::Execute("$db.history", @"
CREATE TABLE changes (id INTEGER PRIMARY KEY AUTOINCREMENT, at TEXT NOT NULL, command TEXT NOT NULL, last_entry INTEGER NOT NULL, content BLOB NOT NULL);
CREATE TABLE kept (change INTEGER NOT NULL, tbl TEXT NOT NULL, col TEXT NOT NULL, row INTEGER NOT NULL, value, PRIMARY KEY (change, tbl, col, row));
CREATE TABLE roles (tag TEXT PRIMARY KEY, role TEXT NOT NULL);
CREATE TABLE memories (name TEXT PRIMARY KEY, content BLOB NOT NULL);
CREATE TABLE replaced_memories (change INTEGER NOT NULL, name TEXT NOT NULL, content BLOB, PRIMARY KEY (change, name));
INSERT INTO changes VALUES (1, '2025-06-01T10:00:00.0000000+02:00', 'Set-RegularlyTask', 7, x'$([Convert]::ToHexString($bytes.ToArray()))');
INSERT INTO kept VALUES (1, 'tasks', 'period', 2, 5.5);
INSERT INTO roles VALUES ('CHORES', 'Room');
PRAGMA user_version = 1;
"@)
        Undo-RegularlyChange -WarningAction Stop 6>$null
        (Get-RegularlyTag).Role | Should -Be Room, Owner
        $Sql::Query($db, 'SELECT name, period FROM tasks UNION ALL SELECT _id, note FROM log') | Should -Be 'Dust|7', 'Wipe|5.5', '1|note', '7|gone'
    }
}

Describe 'A random sequence of every writing command, seed <_>' -ForEach 1, 2, 3, 4 {
    It 'leaves a sound file with its extra table and columns at each step, and undoes step by step to the original' {
        $random = [Random]::new($_)
        $env:REGULARLYPS_DATABASE = $db = New-Export "$rows $extras"
        $folder = Split-Path $db
        function Select-One([object[]] $From) { if ($From) { $From[$random.Next($From.Count)] } }
        function Get-Name { Select-One 'Dust', 'mop', 'Sweep', 'É 🧹', "O'x" }
        function Get-Tag { Select-One 'chores', 'Alex', 'sam', 'Hall', 'a, b' }
        function Get-Task { Select-One @(Get-RegularlyTask) }
        function Get-Past { Get-Day (-$random.Next(20)) }
        $commands = @(
            { New-RegularlyTask (Get-Name) $random.Next(30) -Tag (Get-Tag) -LastPerformed (Get-Past) -Force }
            { Get-Task | Set-RegularlyTask -Period $random.Next(30) -NewName (Get-Name) -Tag (Get-Tag) -Details (Get-Name) }
            { 1..3 | ForEach-Object { @{ Name = Get-Name; Period = 3; Owner = Get-Tag; LastPerformed = Get-Past } } | Set-RegularlyTask }
            { Get-Task | Complete-RegularlyTask -Date (Get-Past) -Force }
            { Get-Task | Remove-RegularlyTask }
            { New-RegularlyTag (Get-Tag) -Position $random.Next(4) }
            { Select-One @(Get-RegularlyTag) | Set-RegularlyTag -NewName (Get-Tag) -Position $random.Next(4) -Force }
            { Get-RegularlyTask | Add-RegularlyTag (Get-Tag) -Position $random.Next(4) }
            { Get-Task | Remove-RegularlyTag * }
            { Remove-RegularlyTag (Get-Tag) -Everywhere }
            { Select-One @(Get-RegularlyCompletion) | Set-RegularlyCompletion -Date (Get-Past) -Note (Get-Name) }
            { Select-One @(Get-RegularlyCompletion) | Remove-RegularlyCompletion }
            { Repair-RegularlyDatabase }
            {
                $partner = New-Export $rows
                $null = New-RegularlyTask (Get-Name) 4 -Tag (Get-Tag) -LastPerformed (Get-Past) -Force -Database $partner
                Merge-RegularlyDatabase $partner, (New-Export $rows) -Destination $db -ErrorAction Stop
            }
            {
                $sheet = "$folder/$($random.Next()).xlsx"
                $copy = Copy-Item $db "$folder/copy.db" -PassThru
                $null = New-RegularlyTask "New $($random.Next())" 5 -Database $copy
                Export-ChoreSheet $sheet -Database $copy -ErrorAction Stop
                Sync-ChoreSheet $sheet -Prefer Sheet
            }
        )

        $states = [Collections.Generic.List[string]] @($Sql::Dump($db))
        foreach ($command in $commands * 2 | Sort-Object { $random.Next() }) {
            $null = & $command 2>$null 3>$null
            Test-RegularlyDatabase -Detailed | Should -BeNullOrEmpty -Because "of $command"
            $Sql::Query($db, 'SELECT count(*) FROM streaks UNION ALL SELECT count(*) FROM tasks WHERE _id <= 2 AND "icon; ""x""" <> ''icon '' || _id') | Should -Be 1, 0
            if (@(Get-RegularlyChange).Count -eq $states.Count) { $states.Add($Sql::Dump($db)) }
        }

        $states.Count | Should -BeGreaterThan 15
        $Sql::Dump($db) | Should -BeExactly $states[-1]
        foreach ($state in $states[($states.Count - 2)..0]) {
            Undo-RegularlyChange -ErrorAction Stop 6>$null
            $Sql::Dump($db) | Should -BeExactly $state
        }
    }
}
