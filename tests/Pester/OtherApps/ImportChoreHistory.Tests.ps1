BeforeAll {
    . "$PSScriptRoot/../OtherApps.Common.ps1"

    function New-Backup([string] $Json) {
        $path = Join-Path (New-Folder) 'backup.txt'
        Set-Content -LiteralPath $path -Value $Json
        $path
    }
}

Describe 'A backup of lastGLANCE' {
    It 'is read in the form with <Form>' -ForEach @(
        @{
            Form = 'numbers'
            Json = '{ "categories": [{ "id": 1, "name": "Home" }, { "id": 2, "name": "Hall", "parent_category_id": 1, "assigned_user_sync_ids": ["u"] }],
                "chores": [{ "id": 1, "name": "Mop", "category_id": 2, "target_cadence_days": 7, "seasonal_start": "04-15", "seasonal_end": "10-31" }],
                "completionEvents": [{ "id": 1, "chore_id": 1, "completed_at": "2025-01-10T11:00:00", "note": "Wet", "completed_by_user_sync_id": "u" },
                    { "id": 2, "chore_id": 9, "completed_at": "2025-01-11T11:00:00Z" }],
                "users": [{ "sync_id": "u", "name": "Sam" }] }'
        }
        @{
            Form = 'camel case'
            Json = '{ "categories": [{ "id": "a", "name": "Home" }, { "id": "b", "name": "Hall", "parentId": "a" }],
                "chores": [{ "id": "c", "name": "Mop", "categorySyncId": "b", "targetCadenceDays": 7, "seasonalStart": "04-01", "seasonalEnd": "10-15", "assignedUserSyncIds": ["u"] }],
                "completionEvents": [{ "id": "d", "choreSyncId": "c", "completedAt": "2025-01-10T12:00:00.000+01:00", "note": "Wet", "completedByUserSyncId": "u" },
                    { "id": "e", "choreSyncId": "gone", "completedAt": "2025-01-11T11:00:00Z" }],
                "users": [{ "id": "u", "name": "Sam" }] }'
        }
    ) {
        $db = New-Export

        $task = Import-ChoreHistory (New-Backup $Json) -Database $db -PassThru -WarningVariable warnings -WarningAction SilentlyContinue -InformationVariable said 6>$null

        $task.Name, $task.Period, $task.Room, "$($task.Owner)", $task.Season | Should -Be 'Mop', 7, 'Hall', 'Sam', 'Apr-Oct'
        $task.Tags | Should -Contain Home
        Get-LogLine $db | Should -Be 'Mop|2025-01-10|Wet [by Sam]'
        "$warnings" | Should -BeLike "*lacks their chore: 1 completion*whole months: 'Mop'*"
        "$said" | Should -Be 'lastGLANCE: 1 task (1 new), 1 completion (1 new).'
    }

    It 'erases no period, and counts the tasks whose values it changes' {
        $db = New-Export
        $null = New-RegularlyTask Pool, Mop 7 -Database $db
        Disable-RegularlyTask Pool -Database $db
        $path = Export-Quietly $db lastGLANCE
        Enable-RegularlyTask Pool -Database $db
        Set-RegularlyTask Mop -Period 3 -Database $db

        $said = Import-ChoreHistory $path -Database $db 6>&1

        (Get-RegularlyTask Pool, Mop -Database $db).Period | Should -Be 7, 7
        "$said" | Should -Be 'lastGLANCE: 2 tasks (0 new, 1 changed), 0 completions (0 new).'
    }

    It 'that is later adds only what is new, and deletes nothing' {
        $db = New-MovingHousehold
        Complete-RegularlyTask Mow -Date (Get-Day -1) -Note Short -Database $db
        $path = Export-Quietly $db lastGLANCE
        $count = (Get-LogLine $db).Count
        Edit-Json $path {
            param($backup)
            $mow = $backup.chores[3]
            $mow.name, $mow.target_cadence_days = 'Cut the grass', 12
            ($backup.completionEvents | Where-Object note -EQ Short).note = 'Short and even'
            $backup.chores = $backup.chores[1..5]
            $backup.completionEvents = $backup.completionEvents | Where-Object chore_sync_id -In $backup.chores.sync_id
            $backup.completionEvents += 0, 0, 5 | ForEach-Object { @{ chore_sync_id = $mow.sync_id; completed_at = [datetime]::Today.AddDays($_).ToString('o') } }
        }

        Import-ChoreHistory $path -Database $db -WarningVariable warnings -WarningAction SilentlyContinue 6>$null
        $afterFirst = Get-Hash $db
        Import-Quietly $path $db

        (Get-AllTask $db).Name | Should -Be 'Mop', 'Clean shower', 'Clean shower', 'Cut the grass', 'Change a bulb', 'Skim the pool'
        (Get-RegularlyTask -Id 4 -Database $db).Period | Should -Be 12
        Get-LogLine $db | Should -HaveCount ($count + 2)
        Get-LogLine $db | Should -Contain "Cut the grass|$(Get-Day -1)|Short and even"
        "$warnings" | Should -BeLike '*dated after today: 1 completion*'
        Get-Hash $db | Should -Be $afterFirst
    }
}

Describe 'A backup of Loop' {
    It 'of version 12 has a completion in every row' {
        $db, $path = (New-Export), (Join-Path (New-Folder) 'Loop Habits Backup.db')
        $Sql::Execute($path, "
            CREATE TABLE Habits (Id INTEGER PRIMARY KEY, archived, description, freq_den, freq_num, name, position, reminder_hour, reminder_min);
            CREATE TABLE Repetitions (Id INTEGER PRIMARY KEY, habit, timestamp);
            INSERT INTO Habits VALUES (5, 0, 'Wet', 7, 3, 'Mop', 0, 8, 5), (6, 1, NULL, 1, 1, 'Dust', 1, NULL, NULL);
            INSERT INTO Repetitions (habit, timestamp) VALUES (5, 1420070400000), (5, 1420070400000), (6, 1420156800000), (NULL, 0);
            PRAGMA user_version = 12")
        $before = Get-Hash $path

        Import-ChoreHistory $path -Database $db -WarningVariable warnings -WarningAction SilentlyContinue 6>$null

        Get-AllTask $db | ForEach-Object { "$($_.Name) $($_.Period) $($_.Details) $($_.NotificationTime)".Trim() } | Should -Be 'Mop 2 Wet 08:05', 'Dust 1'
        (Get-RegularlyTask -Retired -Database $db).Name | Should -Be Dust
        Get-LogLine $db | Should -Be 'Mop|2015-01-01|', 'Dust|2015-01-02|'
        "$warnings" | Should -BeLike "*rounded*: 'Mop'."
        Get-ChildItem (Split-Path $path) -Force | ForEach-Object { Get-Hash $_ } | Should -Be $before
    }

    It 'logs ticks and amounts, but no day that was implied, skipped or not done' {
        $db, $path = (New-Export), (Export-Quietly (New-MovingHousehold) Loop)
        $Sql::Execute($path, "
            DELETE FROM Repetitions; DELETE FROM Habits WHERE id > 2;
            UPDATE Habits SET name = 'Walk', type = 1, unit = 'km', question = 'How far?' WHERE id = 2;
            INSERT INTO Repetitions (habit, timestamp, value, notes) VALUES
                (1, 0, 2, '[not done: skipped]'), (1, 86400000, 1, NULL), (1, 172800000, 3, 'Ill'), (1, 259200000, 0, ''), (1, 345600000, -1, ''),
                (2, 0, 2500, 'Rain'), (2, 86400000, 3, NULL), (2, 172800000, 0, NULL)")

        Import-ChoreHistory $path -Database $db -WarningVariable warnings -WarningAction SilentlyContinue 6>$null

        Get-LogLine $db | Should -Be 'Mop|1970-01-01|(not done: skipped)', "Walk|1970-01-01|2.5 km`nRain"
        (Get-RegularlyTask Walk -Database $db).Details | Should -Be 'How far?'
        "$warnings" | Should -BeLike "Notes on days that were skipped*'Mop'."
    }
}

Describe 'Importing from <App>' -ForEach @{ App = 'lastGLANCE' }, @{ App = 'Loop' } {
    BeforeEach {
        $source = New-MovingHousehold
        $path = Export-Quietly $source $App
        $db = New-Export
    }

    It 'is one change, which can be previewed and undone, and changes nothing the second time' {
        $empty = Get-Hash $db
        [RegularlyPS.TestKit.ScriptedHost]::Run("Import-Module '$Manifest'; Import-ChoreHistory '$path' -Database '$db' -WhatIf", $null) -match 'Mop.*create' | Should -Not -BeNullOrEmpty
        Get-Hash $db | Should -Be $empty

        Import-Quietly $path $db
        $loaded = Get-Hash $db
        Import-Quietly $path $db
        Get-Hash $db | Should -Be $loaded

        $null = Undo-RegularlyChange -Database $db 6>$null
        $Sql::Query($db, 'SELECT (SELECT count(*) FROM tasks) + (SELECT count(*) FROM log)') | Should -Be 0
    }

    It 'does not take another household''s task of the same id for its own' {
        New-RegularlyTask Iron -Period 9 -LastPerformed (Get-Day -1) -Database $db | Out-Null

        Import-Quietly $path $db

        (Get-AllTask $db).Name | Select-Object -First 2 | Should -Be 'Iron', 'Mop'
        (Get-LogLine $db) -like 'Iron*' | Should -HaveCount 1
    }

    It 'does not bring back a task that has since been joined into another' {
        Merge-RegularlyTask 'Change a bulb' -Into Mow -Database $source 6>$null
        $before = Get-LogLine $source

        Import-Quietly $path $source

        Get-AllTask $source | Should -HaveCount 5
        (Get-LogLine $source).Count | Should -Be $before.Count
        Get-RegularlyTask Mow -Database $source | ForEach-Object Period | Should -Be 10
    }

    It 'refuses a file that is cut short by <_> bytes' -ForEach 10, 5000 {
        $file = [IO.File]::Open($path, 'Open')
        $file.SetLength($file.Length - $_)
        $file.Dispose()
        $before = Get-Hash $db

        Get-ErrorId { Import-ChoreHistory $path -Database $db } | Should -Be AppBackupDamaged
        Get-Hash $db | Should -Be $before
    }
}

Describe 'Import-ChoreHistory' {
    It 'refuses <What>' -ForEach @(
        @{ What = 'a Regularly database'; Id = 'NotAppBackup'; Make = { New-Export } }
        @{ What = 'a list'; Id = 'NotAppBackup'; Make = { New-Backup 'Name,Period' } }
        @{ What = 'JSON that nests without end'; Id = 'NotAppBackup'; Make = { New-Backup ('[' * 100000) } }
        @{ What = 'a chore that is no object'; Id = 'AppBackupDamaged'; Make = { New-Backup '{"categories":[],"chores":[7],"completionEvents":[]}' } }
        @{ What = 'a negative cadence'; Id = 'AppBackupDamaged'; Make = { New-Backup '{"categories":[],"chores":[{"name":"a","target_cadence_days":-1}],"completionEvents":[]}' } }
        @{ What = 'an impossible day'; Id = 'AppBackupDamaged'; Make = { New-Backup '{"categories":[],"chores":[{"id":1,"name":"a"}],"completionEvents":[{"chore_id":1,"completed_at":"2025-02-30T10:00:00Z"}]}' } }
        @{ What = 'a newer format'; Id = 'AppBackupTooNew'; Make = { New-Backup '{"version":3,"categories":[],"chores":[],"completionEvents":[]}' } }
        @{ What = 'a frequency of 0'; Id = 'AppBackupDamaged'; Make = { $path = Export-Quietly (New-Sample) Loop; $Sql::Execute($path, 'UPDATE Habits SET freq_num = 0'); $path } }
        @{ What = 'a file past the limit'; Id = 'AppBackupTooLarge'; Make = { $file = [IO.File]::Create((New-Backup '')); $file.SetLength(251MB); $file.Dispose(); $file.Name } }
    ) {
        $db = New-Export
        $before = Get-Hash $db

        Get-ErrorId { Import-ChoreHistory (& $Make) -Database $db } | Should -Be $Id
        Get-Hash $db | Should -Be $before
    }
}
