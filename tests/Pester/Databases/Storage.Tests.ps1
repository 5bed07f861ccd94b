BeforeAll { . "$PSScriptRoot/../Common.ps1" }

Describe 'What is stored' {
    It 'is whole when a long text follows a short one in the same write' {
        $db = New-Export
        $long = 'x' * 10000
        @{ Name = 'Short'; Period = 1; Details = 'x' }, @{ Name = 'Long'; Period = 1; Details = $long } | Set-RegularlyTask -Database $db
        $Sql::Query($db, 'SELECT length(details) FROM tasks') | Should -Be 1, 10000
        Get-RegularlyTask -Database $db | Sort-Object Id | Set-RegularlyTask -Details { $_.Details * 2 }
        $Sql::Query($db, 'SELECT length(details) FROM tasks') | Should -Be 2, 20000
    }

    It 'is read when a column holds a different type in each row' {
        $db = New-Export @'
INSERT INTO tasks (_id, name, period, details, notifications_enabled) VALUES (1, 'A', 7, '', 1), (2, 'B', 7.5, x'4869', 1), (3, 'C', 'often', 12, 1);
INSERT INTO log VALUES (1, 1, '2025-01-01', ''), (2, 1, x'323032352d30312d3032', x'4869'), (3, 1, 'a,b', 'c,d'), (4, 'x', '2025-01-03', ''), (5, 2, '2025-01-04', '');
'@
        Get-RegularlyTask -Database $db | Sort-Object Id | ForEach-Object { "$($_.Period) $($_.Details)" } | Should -Be '7 ', '7 Hi', '0 12'
        Get-RegularlyCompletion -Database $db | Sort-Object Id | ForEach-Object { "$($_.Id) $($_.Date.Day) $($_.Note)" } | Should -Be '1 1 ', '2 2 Hi', '3  c,d', '5 4 '
    }
}

Describe 'A stored date with a time after it' {
    It 'is its day, when it is <_>' -ForEach '2025-12-19 04:59:18', '2025-12-19T04:59', '2025-12-19T23:59:18.250Z' {
        $db = New-Export @"
INSERT INTO tasks (_id, name, period, lastperformed, firstdue, created, details, notifications_enabled) VALUES
    (1, 'Done', 7, '$_', NULL, '', '', 1), (2, 'Planned', 7, NULL, '$_', '', '', 1), (3, 'New', 7, NULL, NULL, '$_', '', 1);
INSERT INTO log VALUES (1, 1, '$_', ''), (2, 1, '2025-12-12', '')
"@
        (Get-RegularlyTask -Database $db | Sort-Object Id).Due | Should -Be ([datetime[]] ('2025-12-26', '2025-12-19', '2025-12-26'))
        (Get-RegularlyCompletion -Database $db | Sort-Object Id).Date | Should -Be ([datetime[]] ('2025-12-19', '2025-12-12'))
        (Measure-RegularlyTask Done -Database $db).Completions | Should -Be 2
        Test-RegularlyDatabase $db -Detailed | Should -BeNullOrEmpty
    }

    It 'stays as it is through other changes, counts as logged, and comes back at an undo' {
        $db = New-Export "INSERT INTO tasks (name, period, lastperformed, details, notifications_enabled) VALUES ('Mop', 7, '2025-12-19 04:59:18', '', 1);
            INSERT INTO log VALUES (1, 1, '2025-12-19 04:59:18', '')"
        Set-RegularlyTask Mop -Period 8 -LastPerformed 2025-12-19 -Database $db
        $Sql::Query($db, 'SELECT lastperformed, entrydate FROM tasks, log') | Should -Be '2025-12-19 04:59:18|2025-12-19 04:59:18'
        $before = $Sql::Dump($db)
        Complete-RegularlyTask Mop -Date 2025-12-20 -Database $db
        Undo-RegularlyChange -Database $db 6>$null
        $Sql::Dump($db) | Should -BeExactly $before
    }

    It 'is not taken for one when other text follows the day' {
        $db = New-Export "INSERT INTO tasks (name, period, lastperformed, details, notifications_enabled) VALUES ('Mop', 7, '2025-12-19 or so', '', 1)"
        (Test-RegularlyDatabase $db -Detailed).Kind | Should -Be UnreadableDate
    }
}

Describe 'Undo-RegularlyChange' {
    It 'says what it undid, outside the pipeline, and nothing under -WhatIf' {
        $db = New-Sample
        Set-RegularlyTask * -Period 100 -Database $db
        Set-RegularlyTask Vacuum -Period 99 -Database $db
        Undo-RegularlyChange -Database $db -WhatIf 6>&1 | Should -BeNullOrEmpty
        Undo-RegularlyChange -Last 2 -Database $db -InformationVariable said 6>$null | Should -BeNullOrEmpty
        "$($said[0])" | Should -BeLike "Undid change 2, by Set-RegularlyTask:*'Vacuum': Period 100 * 99"
        "$($said[1])" | Should -BeLike 'Undid change 1, by Set-RegularlyTask: * tasks changed.'
    }
}

Describe 'In a folder without a database' {
    It 'a read says that there is none, and a load says where it makes one' -Skip:(-not $IsLinux) {
        $data = New-Folder
        $read, $load, $more = Invoke-PowerShell @"
`$env:XDG_DATA_HOME = '$data'; `$env:REGULARLYPS_DATABASE = `$null; Set-Location '$data'; Import-Module '$Manifest'
& { Get-RegularlyTask; @{ Name = 'Mop'; Period = 7 } | Set-RegularlyTask; Complete-RegularlyTask Mop } 3>&1 | ForEach-Object Message
"@
        $read | Should -BeLike 'There is no database*'
        $load | Should -BeLike "*a new one*'$data/RegularlyPS/regularly.db'*"
        $more | Should -BeNullOrEmpty
    }
}

Describe 'An error about a database' {
    It 'is in our own words when <Case>' -ForEach @(
        @{ Case = 'a trigger refuses'; Do = { $Sql::Execute($db, "CREATE TRIGGER t BEFORE UPDATE ON tasks BEGIN SELECT missing(); END"); Set-RegularlyTask Vacuum -Period 1 -Database $db } }
        @{ Case = 'a name is too long'; Do = { New-RegularlyDatabase (Join-Path (Split-Path $db) ('a' * 300)) } }
        @{ Case = 'a page is damaged'; Do = { $bytes = [IO.File]::ReadAllBytes($db); [Array]::Fill[byte]($bytes, 255, $bytes.Length - 8192, 4096); [IO.File]::WriteAllBytes($db, $bytes); Get-RegularlyCompletion -Database $db } }
    ) {
        $db = New-Sample
        $record = Get-ErrorRecord $Do
        $record.Exception.GetType().Name | Should -Be ProblemException
        "$record" | Should -Not -Match 'no such function|The (specified )?path|malformed|SQLite Error'
    }
}
