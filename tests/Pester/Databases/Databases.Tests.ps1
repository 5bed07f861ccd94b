BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    $oneTask = "INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('{0}', 7, '', 1)"
    function Get-Files([string] $Path) { (Get-ChildItem -LiteralPath (Split-Path $Path) -Force).Name }
}

Describe 'New-RegularlyDatabase' {
    It 'makes a file in the app''s format, and nothing else' {
        $path = Join-Path (New-Folder) 'new.db'
        (New-RegularlyDatabase $path).TaskCount | Should -Be 0
        $format = 'SELECT sql FROM sqlite_master UNION ALL SELECT * FROM pragma_user_version UNION ALL SELECT * FROM pragma_journal_mode UNION ALL SELECT * FROM android_metadata'
        $Sql::Query($path, $format) | Should -BeExactly $Sql::Query((New-Export), $format)
        Get-Files $path | Should -Be new.db
    }

    It 'never overwrites, needs its folder, and creates nothing under -WhatIf' {
        $db = New-Export ($oneTask -f 'Mop')
        Get-ErrorId { New-RegularlyDatabase $db -Sample } | Should -Be FileExists
        Get-ErrorId { New-RegularlyDatabase "$db.d/new.db" } | Should -Be FolderNotFound
        New-RegularlyDatabase "$db.2" -WhatIf
        Get-Files $db | Should -Be regularly.db
        $Sql::Query($db, 'SELECT name FROM tasks') | Should -Be Mop
    }

    It 'does not inherit the history of a deleted database' {
        $db = New-Export
        $null = New-RegularlyTask Mop 7 -Database $db
        Remove-Item $db
        (New-RegularlyDatabase $db -WarningAction Ignore).ChangeCount | Should -Be 0
        "$db.history.old-*" | Should -Exist
    }

    It 'makes a sound sample of two owners and two years up to today' {
        $db = New-Sample
        Test-RegularlyDatabase $db | Should -BeTrue
        (Get-RegularlyTag -Database $db | Where-Object Role -EQ Owner).Name | Should -Be Alex, Sam
        $Sql::Query($db, "SELECT min(entrydate) < '$(Get-Day -720)', max(entrydate) BETWEEN '$(Get-Day -2)' AND '$(Get-Day)' FROM log") | Should -Be '1|1'
    }
}

Describe 'Which database' {
    BeforeEach {
        $here, $named, $piped, $given = 'here', 'named', 'piped', 'given' | ForEach-Object { New-Export ($oneTask -f $_) }
        Push-Location (Split-Path $here)
    }

    AfterEach { Pop-Location; $env:REGULARLYPS_DATABASE = $null }

    It 'is the parameter, else the piped object''s, else the environment''s, else the one here' {
        "$((Get-RegularlyTask).Name) $((Get-RegularlyDatabase).Source)" | Should -Be 'here CurrentLocation'
        $env:REGULARLYPS_DATABASE = $named
        "$((Get-RegularlyTask).Name) $((Get-RegularlyDatabase).Source)" | Should -Be 'named Environment'
        (Get-RegularlyDatabase $piped | Get-RegularlyTask | Complete-RegularlyTask -PassThru).Name | Should -Be piped
        (Get-Item $piped | Get-RegularlyTask -Database $given).Name | Should -Be given
    }

    It 'sends each piped task back to its own file' {
        Get-RegularlyDatabase $piped, $given | Get-RegularlyTask | Set-RegularlyTask -Details { $_.Name }
        $piped, $given, $here | ForEach-Object { $Sql::Query($_, 'SELECT details FROM tasks') } | Should -Be piped, given, ''
    }

    It 'never takes an id to another file' {
        Get-ErrorId { Get-RegularlyTask -Database $piped | Remove-RegularlyTask -Database $given } | Should -Be TaskNotFound
    }

    It 'follows PowerShell''s location, drives, wildcards and brackets' {
        Copy-Item $given './a [1].db'
        Copy-Item $piped './a 1.db'
        $null = New-PSDrive Chores FileSystem (Split-Path $here)
        (Get-RegularlyTask -Database './a [1].db').Name | Should -Be given
        (Get-RegularlyTask -Database 'Chores:/a 1.db').Name | Should -Be piped
        Get-RegularlyDatabase a*.db | Should -HaveCount 2
        Get-ChildItem *.db | Get-RegularlyDatabase | Should -HaveCount 3
        Get-ErrorId { Get-RegularlyTask -Database a*.db } | Should -Be InvalidPath
        Get-ErrorId { Get-RegularlyTask -Database Env:PATH } | Should -Be InvalidPath
    }

    It 'falls back on the local data folder, where the first write creates it' -Skip:(-not $IsLinux) {
        $data = New-Folder
        Invoke-PowerShell @"
`$env:XDG_DATA_HOME = '$data'; Set-Location '$data'; Import-Module '$Manifest'
Get-RegularlyTask; `$null = New-RegularlyTask Mop 7 -WhatIf; (Get-RegularlyDatabase).Exists
(New-RegularlyTask Mop 7 -WarningAction Ignore).Id
"@ | Select-Object -Last 2 | Should -Be False, 1
        $Sql::Query("$data/RegularlyPS/regularly.db", 'SELECT name FROM tasks') | Should -Be Mop
    }
}

Describe 'A file that is not a Regularly database' {
    It 'gets its own error, and is not touched, when it is <Case>' -ForEach @(
        @{ Case = 'missing'; Id = 'DatabaseNotFound'; Make = { } }
        @{ Case = 'text'; Id = 'NotSqlite'; Make = { Set-Content $path ('Name,Period' * 50) } }
        @{ Case = 'empty'; Id = 'NotSqlite'; Make = { $null = New-Item $path } }
        @{ Case = 'another app''s'; Id = 'NotRegularlyDatabase'; Make = { $Sql::Execute($path, 'PRAGMA journal_mode = WAL; CREATE TABLE tasks (title)') } }
    ) {
        $path = Join-Path (New-Folder) 'x.db'
        & $Make
        $before = Get-ChildItem (Split-Path $path) | Get-FileHash
        Get-ErrorId { Get-RegularlyTask -Database $path } | Should -Be $Id
        Get-ErrorId { New-RegularlyTask Mop 7 -Database $path } | Should -Be $Id
        (Get-ChildItem (Split-Path $path) | Get-FileHash).Hash | Should -Be $before.Hash
    }
}

Describe 'Exports that are a little different' {
    It 'reads one in WAL mode without a trace, and leaves that mode at the first real write' {
        $db = New-Export ($oneTask -f 'Mop')
        $Sql::Execute($db, 'PRAGMA journal_mode = WAL')
        $before = Get-Hash $db
        Get-RegularlyTask -Database $db | Set-RegularlyTask -Period 7
        Get-Hash $db | Should -Be $before
        Get-Files $db | Should -Be regularly.db
        Set-RegularlyTask Mop -Period 8 -Database $db
        [IO.File]::ReadAllBytes($db)[18, 19] | Should -Be 1, 1
        Get-Files $db | Should -Be regularly.db, regularly.db.history
    }

    It 'sees the rows that are only in a -wal file, and keeps them' {
        $live, $db = (New-Export), (Join-Path (New-Folder) 'regularly.db')
        $connection = $Sql::Hold($live, "PRAGMA journal_mode = WAL; $($oneTask -f 'Mop')")
        Copy-Item $live, "$live-wal" (Split-Path $db)
        $connection.Dispose()
        (Get-RegularlyTask -Database $db).Name | Should -Be Mop
        Get-Files $db | Should -Be regularly.db, regularly.db-wal
        Complete-RegularlyTask Mop -Database $db
        Get-Files $db | Should -Be regularly.db, regularly.db.history
        $Sql::Query($db, 'SELECT count(*) FROM tasks, log') | Should -Be 1
    }

    It 'opens another format version, warns when writing, and keeps the version' {
        $db = New-Export "$($oneTask -f 'Mop'); PRAGMA user_version = 9"
        Get-RegularlyTask -Database $db -WarningAction Stop | Complete-RegularlyTask 3>&1 | Should -HaveCount 1
        $Sql::Query($db, 'SELECT * FROM pragma_user_version, (SELECT count(*) FROM log)') | Should -Be '9|1'
    }
}

Describe 'Test- and Repair-RegularlyDatabase' {
    BeforeEach {
        $db = New-Export @'
INSERT INTO tasks (_id, name, period, firstdue, lastperformed, details, notifications_enabled) VALUES
    (1, 'Ahead', 7, NULL, '2025-05-01', '', 1), (2, 'Behind', 7, NULL, '2025-01-15', '', 1), (3, 'Unset', 7, NULL, NULL, '', 1),
    (4, 'Odd', -3, '31/02/2025', 'yesterday', '', 1), (5, 'Half', 7.5, NULL, NULL, '', 1);
INSERT INTO log VALUES (1, 1, '2025-02-01', ''), (2, 2, '2025-02-01', ''), (3, 3, '2025-02-01', ''), (4, 9, '2025-02-01', ''), (5, 3, '2025-02-30', ''), (6, 3, '', '');
INSERT INTO tags VALUES (1, 'Été', 0), (2, 'other', 0), (3, 'été', 1);
INSERT INTO tasktags VALUES (1, 1, 1), (2, 1, 1), (3, 1, 3), (4, 2, 3), (5, 9, 1), (6, 1, 9);
'@
    }

    It 'finds each kind of fault, none of which stops a read' {
        Test-RegularlyDatabase $db | Should -BeFalse
        Test-RegularlyDatabase $db -Detailed | Group-Object Kind | ForEach-Object { "$($_.Name) $($_.Count)" } | Sort-Object | Should -Be @(
            'DuplicateTag 1', 'InvalidPeriod 2', 'OrphanCompletion 1', 'OrphanLink 2', 'RepeatedLink 1', 'StaleLastPerformed 3', 'TagPosition 1', 'UnreadableDate 3')
        Get-RegularlyTask -Database $db -ErrorAction Stop | Should -HaveCount 5
        Get-Files $db | Should -Be regularly.db
    }

    It 'mends what takes no guess, loses no day, and reports the rest' {
        Repair-RegularlyDatabase $db -WarningVariable left -WarningAction SilentlyContinue | Should -HaveCount 9
        $left | Should -HaveCount 5
        $Sql::Query($db, 'SELECT period, lastperformed FROM tasks') | Should -Be '7|2025-05-01', '7|2025-02-01', '7|2025-02-01', '-3|yesterday', '7.5|NULL'
        $Sql::Query($db, 'SELECT taskid, entrydate FROM log WHERE _id NOT IN (1, 2, 3)') | Should -Be '3|2025-02-30', '3|', '1|2025-05-01', '2|2025-01-15'
        $Sql::Query($db, 'SELECT * FROM tags UNION ALL SELECT * FROM tasktags') | Should -Be '1|Été|0', '2|other|1', '1|1|1', '4|2|1'
        (Test-RegularlyDatabase $db -Detailed).Repair | Should -Be @(@($null) * 5)
    }

    It 'can be previewed and undone' {
        $before = $Sql::Dump($db)
        Repair-RegularlyDatabase $db -WhatIf -WarningAction Ignore | Should -BeNullOrEmpty
        $Sql::Dump($db) | Should -BeExactly $before
        $null = Repair-RegularlyDatabase $db -WarningAction Ignore
        Undo-RegularlyChange -Database $db 6>$null
        $Sql::Dump($db) | Should -BeExactly $before
    }

    It 'answers false, with the reason, for a file of another kind or version' {
        Set-Content "$db.txt" 'text'
        (Test-RegularlyDatabase "$db.txt" -Detailed).Kind | Should -Be Integrity
        (Test-RegularlyDatabase (New-Export 'DROP TABLE log') -Detailed).Kind | Should -Be Schema
        (Test-RegularlyDatabase (New-Export 'PRAGMA user_version = 7') -Detailed).Kind | Should -Be Schema
        Get-ErrorId { Test-RegularlyDatabase "$db.missing" } | Should -Be DatabaseNotFound
    }
}
