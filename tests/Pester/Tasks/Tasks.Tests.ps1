BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function New-Household {
        New-Export @"
INSERT INTO tasks (_id, name, period, firstdue, lastperformed, lastnotified, created, details, notifications_enabled) VALUES
    (1, 'Sheets', 14, '2025-01-15', '2025-03-01', '2025-03-02', '2025-01-01', 'Both beds', 1),
    (2, 'Crêpe pan', 30, '2025-03-20', NULL, NULL, '2025-01-01', '', 1),
    (3, 'Vacuum', 7, NULL, NULL, NULL, '2025-03-01', '', 0),
    (4, 'Vacuum', 10, NULL, '2025-03-10', NULL, '', '', 1),
    (5, 'Knives [big]', 0, '2025-01-01', NULL, NULL, '2025-01-01', '', 1);
INSERT INTO log VALUES (1, 1, '2025-03-01', ''), (2, 1, '2025-02-01', 'early'), (3, 4, '2025-03-10', '');
INSERT INTO tags VALUES (1, 'Alex', 1), (2, 'chores', 0), (3, 'Hall, upper', 2);
INSERT INTO tasktags VALUES (1, 1, 1), (2, 1, 2), (3, 3, 2), (4, 3, 3);
"@
    }
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe 'Get-RegularlyTask' {
    BeforeAll { $env:REGULARLYPS_DATABASE = $db = New-Household }

    It 'has the documented properties in order, and no others' {
        (Get-RegularlyTask Sheets).PSObject.Properties.Name -join ' ' |
            Should -BeExactly 'Id Name Period Tags Due DaysUntilDue Urgency Status LastPerformed FirstDue Created Age Details NotificationsEnabled NotificationTime NotificationPeriod Owner Room Season Minutes Turn Rest Holidays On Retired'
    }

    It 'takes the due date from the last completion, else the first due date, else creation, and sorts by urgency' {
        $tasks = Get-RegularlyTask -AsOf 2025-03-20
        $tasks | ForEach-Object { '{0} {1:MM-dd} {2} {3}' -f $_.Id, $_.Due, $_.DaysUntilDue, $_.Status } |
            Should -Be '3 03-08 -12 Overdue', '1 03-15 -5 Overdue', '2 03-20 0 DueToday', '4 03-20 0 DueToday', '5   Irregular'
        $tasks[0].Urgency | Should -Be (12 / 7)
        $tasks[0].Age | Should -Be 19
        $tasks[0].Due | Should -BeOfType ([datetime])
    }

    It 'shows a past day without what happened later' {
        $tasks = Get-RegularlyTask -AsOf 2025-02-10
        ($tasks | Where-Object Id -EQ 1).LastPerformed | Should -Be ([datetime] '2025-02-01')
        $tasks.Id | Should -Not -Contain 3
    }

    It 'filters by <Case>' -ForEach @(
        @{ Case = 'name, whatever its case, spaces and Unicode form'; Arguments = @{ Name = " CRE`u{302}PE PAN " }; Ids = 2 }
        @{ Case = 'a name that several have'; Arguments = @{ Name = 'vacuum' }; Ids = 3, 4 }
        @{ Case = 'wildcard'; Arguments = @{ Name = '*ee*' }; Ids = 1 }
        @{ Case = 'an exact name with brackets'; Arguments = @{ Name = 'Knives [big]' }; Ids = 5 }
        @{ Case = 'an escaped name'; Arguments = @{ Name = 'Knives `[big`]' }; Ids = 5 }
        @{ Case = 'id'; Arguments = @{ Id = 2, 5 }; Ids = 2, 5 }
        @{ Case = 'all of several tags'; Arguments = @{ Tag = 'CHORES', 'alex' }; Ids = 1 }
        @{ Case = 'status'; Arguments = @{ Status = 'DueToday'; AsOf = '2025-03-20' }; Ids = 2, 4 }
        @{ Case = 'days until due, overdue included'; Arguments = @{ DueWithin = 5; AsOf = '2025-03-10' }; Ids = 3, 1 }
    ) {
        (Get-RegularlyTask @Arguments -ErrorAction Stop).Id | Sort-Object | Should -Be ($Ids | Sort-Object)
    }

    It 'suggests the nearest name for one that is missing, and is silent about a wildcard' {
        $record = Get-ErrorRecord { Get-RegularlyTask Shetes }
        $record.FullyQualifiedErrorId | Should -BeLike 'TaskNotFound,*'
        $record.CategoryInfo.Category | Should -Be ObjectNotFound
        $record.TargetObject | Should -Be Shetes
        "$record" | Should -BeLike "*'Sheets'?"
        Get-RegularlyTask zz* -ErrorAction Stop | Should -BeNullOrEmpty
    }

    It 'gives the overdue tasks, and the first so many' {
        $ids = (Get-RegularlyTask).Id
        (Get-RegularlyTask -Overdue).Id | Should -Be ($ids -ne 5)
        (Get-RegularlyTask -Overdue -AsOf 2025-03-16).Id | Should -Be 3, 1
        (Get-RegularlyTask -First 2).Id | Should -Be $ids[0, 1]
        (Get-RegularlyTask -Tag Alex -First 2).Id | Should -Be 1
    }

    It 'says which task an id is, when <_> is given it as a name' -ForEach @(
        'Get-RegularlyTask 2', 'Complete-RegularlyTask 2', 'Set-RegularlyTask 2 -Period 3', 'Set-RegularlyTask 2 -Minutes 3'
        'Skip-RegularlyTask 2', 'Disable-RegularlyTask 2', 'Add-RegularlyTag new 2', 'Measure-RegularlyTask 2', 'Get-RegularlyCompletion 2'
    ) {
        $record = Get-ErrorRecord ([scriptblock]::Create($_))
        $record.FullyQualifiedErrorId | Should -BeLike 'TaskNotFound,*'
        "$record" | Should -BeLike "*task 2 is 'Crêpe pan'. Use -Id 2."
    }

    It 'makes a task whose name is another''s id, with -Force' {
        $other = New-Export
        $null = New-RegularlyTask Mop 7 -Database $other

        Set-RegularlyTask '1' -Period 3 -Force -Database $other

        Get-RegularlyTask -Database $other | Sort-Object Id | ForEach-Object { "$($_.Name) $($_.Period)" } | Should -Be 'Mop 7', '1 3'
    }

    It 'gives tags in tag order, as a list that prints well' {
        $task = Get-RegularlyTask -Id 1
        $task.Tags -contains 'alex' | Should -BeTrue
        (Get-RegularlyTask -Id 1, 3 | Sort-Object Id | ConvertTo-Csv | ConvertFrom-Csv).Tags | Should -Be 'chores, Alex', 'chores, "Hall, upper"'
    }

    It 'takes piped tags, completions, names and rows, and nothing from an empty pipeline' {
        (Get-RegularlyTag Alex | Get-RegularlyTask).Id | Should -Be 1
        (Get-RegularlyCompletion -Id 4 | Get-RegularlyTask).Id | Should -Be 4
        ([pscustomobject] @{ Id = 1; TaskId = 2 } | Get-RegularlyTask).Id | Should -Be 2
        Get-ErrorId { 'Shee*' | Get-RegularlyTask } | Should -Be TaskNotFound
        @() | Get-RegularlyTask | Should -BeNullOrEmpty
    }

    It 'gives objects that cannot be changed' {
        { (Get-RegularlyTask Sheets).Period = 1 } | Should -Throw
    }

    It 'reads well at 80 columns' {
        $lines = (Get-RegularlyTask -AsOf 2025-03-18 | Out-String -Width 80) -replace '\e\[[\d;]*m' -split '\r?\n'
        $lines -join "`n" | Should -Match '(?m)^\s+1 Sheets\s+14 2025-03-01\s+3 days late\s+chores,\s+Alex'
        $lines -match 'in 2 days' | Should -HaveCount 2
    }
}

Describe 'Writing tasks' {
    BeforeEach { $env:REGULARLYPS_DATABASE = $db = New-Household; $before = Get-Hash $db }

    It 'creates a task as the app would, and emits it' {
        (New-RegularlyTask 'Mop' '2 weeks' -Tag 'a, b', chores).Tags | Should -Be 'chores', 'a, b'
        $Sql::Query($db, 'SELECT * FROM tasks WHERE _id = 6') | Should -BeExactly "6|Mop|14|$(Get-Day 14)|NULL|NULL|$(Get-Day)||1|NULL|NULL"
    }

    It 'stores every value that it is given' {
        New-RegularlyTask Mop 7 -FirstDue 2025-05-05 -LastPerformed 2025-01-02 -Details x -NotificationsEnabled:$false -NotificationTime 8:30 -NotificationPeriod 2
        $Sql::Query($db, 'SELECT * FROM tasks WHERE _id = 6') | Should -BeExactly "6|Mop|7|2025-05-05|2025-01-02|NULL|$(Get-Day)|x|0|08:30|2"
        $Sql::Query($db, 'SELECT * FROM log WHERE taskid = 6') | Should -BeExactly '4|6|2025-01-02|'
    }

    It 'takes the period as -Every' {
        (New-RegularlyTask Mop -Every week).Period | Should -Be 7
        (Set-RegularlyTask Mop -Every '3 days' -PassThru).Period | Should -Be 3
    }

    It 'takes a name in use only with -Force' {
        Get-ErrorId { New-RegularlyTask 'CRÊPE PAN' 7 } | Should -Be TaskExists
        (New-RegularlyTask 'CRÊPE PAN' 7 -Force).Id | Should -Be 6
    }

    It 'never gives out an id that a deleted task had, or that an orphan refers to' {
        Remove-RegularlyTask -Id 5
        (New-RegularlyTask A 1).Id | Should -Be 6
        $Sql::Execute($db, "INSERT INTO log VALUES (9, 7, '2020-01-01', '')")
        (New-RegularlyTask B 1).Id | Should -Be 8
    }

    It 'changes what is asked and nothing else, keeps the format, and closes the file' {
        $format = 'SELECT sql FROM sqlite_master UNION ALL SELECT user_version FROM pragma_user_version UNION ALL SELECT * FROM pragma_journal_mode'
        $dump, $schema = $Sql::Dump($db), $Sql::Query($db, $format)
        Set-RegularlyTask sheets -Period monthly -NewName Bedding | Should -BeNullOrEmpty
        $Sql::Dump($db) | Should -BeExactly $dump.Replace('1|Sheets|14', '1|Bedding|30')
        $Sql::Query($db, $format) | Should -Be $schema
        if ($IsLinux) { (Get-ChildItem /proc/self/fd/ -ErrorAction Ignore).LinkTarget | Should -Not -Contain $db }
        Move-Item $db "$db.moved" -ErrorAction Stop
    }

    It 'leaves the bytes alone and starts no history when nothing changes' {
        Set-RegularlyTask Sheets -Period 14 -AddTag ALEX -LastPerformed 2025-02-01
        Get-RegularlyTask | Set-RegularlyTask
        Get-Hash $db | Should -Be $before
        "$db.history" | Should -Not -Exist
    }

    It 'replaces tags with -Tag, adds with -AddTag and erases with -Clear' {
        (Set-RegularlyTask Sheets -AddTag new -PassThru).Tags | Should -Be chores, Alex, new
        (Set-RegularlyTask Sheets -Tag Alex -PassThru).Tags | Should -Be Alex
        $task = Set-RegularlyTask Sheets -Clear Details, FirstDue, Tags -PassThru
        "$($task.Details)|$($task.FirstDue)|$($task.Tags)" | Should -Be '||'
    }

    It 'runs script blocks for each task, piped or named' {
        Get-RegularlyTask Vacuum | Set-RegularlyTask -Period { $_.Period * 2 } -NewName { "Vacuum $($_.Id)" }
        Set-RegularlyTask Sheets -Period { $_.Period + 1 } -Details { $null }
        $Sql::Query($db, 'SELECT name, period, details FROM tasks WHERE _id IN (1, 3, 4)') | Should -Be 'Sheets|15|Both beds', 'Vacuum 3|14|', 'Vacuum 4|20|'
        Get-ErrorId { Get-RegularlyTask Sheets | Set-RegularlyTask -Period { throw 'no' } } | Should -Be ScriptBlockFailed
    }

    It 'never writes back the old values of a task kept in a variable' {
        $kept = Get-RegularlyTask Sheets
        Set-RegularlyTask Sheets -NewName Bedding -Period 3
        $kept | Set-RegularlyTask -Details new
        $Sql::Query($db, 'SELECT name, period, details FROM tasks WHERE _id = 1') | Should -Be 'Bedding|3|new'
    }

    It 'does not let a kept task edit the stranger that now has its id' {
        $kept = Get-RegularlyTask Sheets
        $Sql::Execute($db, "UPDATE tasks SET name = 'Gym', created = '2025-02-02' WHERE _id = 1")
        Get-ErrorId { $kept | Set-RegularlyTask -Period 99 } | Should -Be IdNameMismatch
    }

    It 'erases tags and details for a script block that gives none' {
        $task = Set-RegularlyTask Sheets -Tag { $_.Tags -like 'zz*' } -Details { '' } -PassThru
        "$($task.Tags)|$($task.Details)" | Should -Be '|'
    }

    It 'keeps text that looks like a number as it was typed' {
        $null = New-RegularlyTask 007 7
        Set-RegularlyTask 007 -NewName 1.50 -Details 0123 -AddTag 02 -Period 2d
        Complete-RegularlyTask 1.50 -Note 12.50
        $Sql::Query($db, 'SELECT name, period, details, note FROM tasks JOIN log ON taskid = tasks._id WHERE taskid = 6') | Should -Be '1.50|2|0123|12.50'
        (Get-RegularlyTask -Id 6).Tags | Should -BeExactly '02'
    }

    It 'creates from -Name only with -Force' {
        Get-ErrorId { Set-RegularlyTask Mop -Period 7 } | Should -Be TaskNotFound
        (Set-RegularlyTask Mop, 'Mop [hall]', Mo*x -Period 7 -Force -PassThru).Id | Should -Be 6, 7
    }

    It 'removes a task with its log and links, and can emit it' {
        (Remove-RegularlyTask Sheets -PassThru).Tags | Should -Be chores, Alex
        $Sql::Query($db, 'SELECT taskid FROM log UNION SELECT taskid FROM tasktags') | Should -Be 3, 4
    }

    It 'lets -Name narrow the piped tasks' {
        Get-RegularlyTask -Tag chores | Remove-RegularlyTask Vacuum
        $Sql::Query($db, 'SELECT _id FROM tasks') | Should -Be 1, 2, 4, 5
    }

    It 'shows the ids and tags of an ambiguous name' {
        "$(Get-ErrorRecord { Remove-RegularlyTask Vacuum })" | Should -BeLike '*Id 3 (chores, *Id 4 (no tags)*'
    }

    It 'writes nothing for <Script>' -ForEach @(
        @{ Script = { Remove-RegularlyTask Vacuum }; Id = 'AmbiguousTask' }
        @{ Script = { Set-RegularlyTask Vacuum -Period 1 }; Id = 'AmbiguousTask' }
        @{ Script = { Remove-RegularlyTask }; Id = 'NothingChosen' }
        @{ Script = { Set-RegularlyTask -Period 1 }; Id = 'NothingChosen' }
        @{ Script = { Complete-RegularlyTask }; Id = 'NothingChosen' }
        @{ Script = { Remove-RegularlyTask -Name $null }; Id = 'ParameterArgumentValidationError' }
        @{ Script = { Remove-RegularlyTask -Name ' ' }; Id = 'BlankName' }
        @{ Script = { Remove-RegularlyTask -Id 1.5 }; Id = 'ParameterArgumentTransformationError' }
        @{ Script = { $null | Remove-RegularlyTask }; Id = 'WrongInput' }
        @{ Script = { @() | Remove-RegularlyTask }; Id = $null }
        @{ Script = { @() | Set-RegularlyTask -Period 1 }; Id = $null }
        @{ Script = { [pscustomobject] @{ Id = ''; Name = '' } | Remove-RegularlyTask }; Id = 'WrongInput' }
        @{ Script = { Get-RegularlyTag Alex | Remove-RegularlyTask }; Id = 'WrongInput' }
        @{ Script = { Get-RegularlyTag Alex | Select-Object Id | Remove-RegularlyTask }; Id = 'WrongInput' }
        @{ Script = { Get-RegularlyTag Alex | Set-RegularlyTask -Period 1 }; Id = 'WrongInput' }
        @{ Script = { Get-RegularlyTag Alex | ConvertTo-Csv | ConvertFrom-Csv | Set-RegularlyTask }; Id = 'WrongInput' }
        @{ Script = { [pscustomobject] @{ PSTypeName = 'Selected.RegularlyPS.RegularlyChange'; Id = 1 } | Remove-RegularlyTask }; Id = 'WrongInput' }
        @{ Script = { [pscustomobject] @{} | Add-Member ScriptProperty Name { throw } -PassThru | Remove-RegularlyTask }; Id = 'WrongInput' }
        @{ Script = { Remove-RegularlyTask (Get-RegularlyTask Sheets) }; Id = 'ParameterArgumentTransformationError' }
        @{ Script = { Get-RegularlyDatabase | Remove-RegularlyTask }; Id = 'WrongInput' }
        @{ Script = { Remove-RegularlyTask -Id 1 -Name Vacuum }; Id = 'IdNameMismatch' }
        @{ Script = { Set-RegularlyTask Sheets -Period 2.5 }; Id = 'InvalidPeriod' }
        @{ Script = { Set-RegularlyTask Sheets -LastPerformed (Get-Day 1) }; Id = 'FutureCompletion' }
        @{ Script = { Remove-RegularlyTask Sheets, Missing -ErrorAction Stop }; Id = 'TaskNotFound' }
        @{ Script = { & { 'Sheets'; throw 'upstream' } | Remove-RegularlyTask }; Id = 'upstream' }
    ) {
        Get-ErrorId $Script | Should -Be $Id
        Get-Hash $db | Should -Be $before
    }

    It 'has committed everything before the first object is emitted' {
        Get-RegularlyTask | Set-RegularlyTask -Period 2 -PassThru | Select-Object -First 1 | Set-RegularlyTask -Details first
        $Sql::Query($db, 'SELECT DISTINCT period FROM tasks') | Should -Be 2
    }

    It 'holds no lock while a redirected error runs the next command' {
        Remove-RegularlyTask Sheets, Missing 2>&1 | ForEach-Object { $null = New-RegularlyTask Mop 7 }
        $Sql::Query($db, "SELECT name FROM tasks WHERE name IN ('Sheets', 'Mop')") | Should -Be Mop
    }

    It 'gives counts under -Verbose, and under -Debug SQL that does not grow with the number of tasks' {
        "$(Set-RegularlyTask Sheets -Period 2 -Verbose 4>&1)" | Should -BeLike '*1 task changed.'
        $counts = foreach ($size in 2, 40) {
            $rows = 1..$size | ForEach-Object { @{ Name = "Task $size.$_"; Period = 7; Tags = "tag $size"; LastPerformed = '2025-01-01' } }
            @(& { $rows | Set-RegularlyTask -Debug; Complete-RegularlyTask "Task $size.*" -Debug; Remove-RegularlyTask "Task $size.*" -Debug } 5>&1).Count
        }
        $counts[0] | Should -BeGreaterThan 10
        $counts[1] | Should -Be $counts[0]
    }

    It 'stores and finds <_> as typed' -ForEach "O'Brien's `"list`"", "x'); DROP TABLE tasks; --", '100% a_b * ? [c', '🧹 é; ü', '$x `n @y', "a`0b" {
        $path = (New-RegularlyDatabase (Join-Path (New-Folder) "$($_ -replace ($IsWindows ? '["*?\0]' : '\0'))#%41.db")).Path
        $null = New-RegularlyTask $_ 1 -Tag $_ -Details $_ -Database $path
        $null = New-RegularlyTask other 1 -Database $path
        Complete-RegularlyTask $_ -Note $_ -Database $path
        $task = Get-RegularlyTask $_ -Tag $_ -Database $path
        $task.Name, $task.Tags[0], $task.Details, ($task | Get-RegularlyCompletion).Note | Should -BeExactly $_, $_, $_, $_
        $Sql::Query($path, 'SELECT hex(note) FROM log') | Should -Be ([Convert]::ToHexString([Text.Encoding]::UTF8.GetBytes($_)))
    }
}
