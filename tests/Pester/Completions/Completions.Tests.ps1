BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function Get-Log([int] $Task) { $Sql::Query($db, "SELECT entrydate, note FROM log WHERE taskid = $Task ORDER BY 1, 2") -join ' ' }
    function Get-Last([int] $Task) { $Sql::Query($db, "SELECT lastperformed FROM tasks WHERE _id = $Task") }
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe 'Completions' {
    BeforeEach {
        $env:REGULARLYPS_DATABASE = $db = New-Export @'
INSERT INTO tasks (_id, name, period, lastperformed, details, notifications_enabled) VALUES
    (1, 'Dust', 7, '2025-03-01', '', 1), (2, 'Mop', 7, NULL, '', 1), (3, 'Stale', 7, '2025-04-01', '', 1);
INSERT INTO log VALUES (11, 1, '2025-03-01', ''), (12, 1, '2025-02-01', 'early'), (13, 3, '2025-01-01', ''), (14, 99, '2025-01-01', '');
'@
    }

    It 'logs each of several days, in one change' {
        'Mop' | Complete-RegularlyTask -Date 2025-05-02, 2025-05-01 -By Sam
        Get-Log 2 | Should -Be '2025-05-01|[by Sam] 2025-05-02|[by Sam]'
        Get-RegularlyChange | Should -HaveCount 1

        Complete-RegularlyTask Dust -Date Mon, Tue, Thu
        (Get-RegularlyCompletion Dust -Since '6 days ago').Date.DayOfWeek | Sort-Object | Should -Be Monday, Tuesday, Thursday
    }

    It 'logs none of several days if one cannot be read' {
        Get-ErrorId { Complete-RegularlyTask Mop -Date yesterday, Blursday } | Should -Be InvalidDate
        Get-Log 2 | Should -BeNullOrEmpty
    }

    It 'gives the newest completions, of those that the other parameters choose' {
        (Get-RegularlyCompletion Dust -Last 1).Id | Should -Be 11
        (Get-RegularlyCompletion -Last 2).Id | Should -Be 12, 11
        (Get-RegularlyCompletion Dust -To 2025-02-15 -Last 1).Id | Should -Be 12
    }

    It 'logs today, silently' {
        Complete-RegularlyTask Mop -Note done | Should -BeNullOrEmpty
        Get-Log 2 | Should -Be "$(Get-Day)|done"
        Get-Last 2 | Should -Be (Get-Day)
        Get-Log 3 | Should -Be '2025-01-01|'
    }

    It 'does not move LastPerformed back for an earlier day' {
        Complete-RegularlyTask Dust -Date 2025-01-15
        Get-Log 1 | Should -Be '2025-01-15| 2025-02-01|early 2025-03-01|'
        Get-Last 1 | Should -Be '2025-03-01'
    }

    It 'logs an identical entry again only with -Force' {
        $before = Get-Hash $db
        Complete-RegularlyTask Dust -Date 2025-03-01
        Get-Hash $db | Should -Be $before
        Complete-RegularlyTask Dust -Date 2025-03-01 -Note other
        Complete-RegularlyTask Dust -Date 2025-03-01 -Force
        Get-Log 1 | Should -Be '2025-02-01|early 2025-03-01| 2025-03-01| 2025-03-01|other'
    }

    It 'first logs a LastPerformed that the log lacks: <Script>' -ForEach @(
        @{ Script = { Complete-RegularlyTask Stale -Date 2025-02-01 }; Log = '2025-01-01| 2025-02-01| 2025-04-01|' }
        @{ Script = { Complete-RegularlyTask Stale -Date 2025-04-01 }; Log = '2025-01-01| 2025-04-01|' }
        @{ Script = { Remove-RegularlyCompletion -Id 13 }; Log = '2025-04-01|' }
    ) {
        & $Script
        Get-Log 3 | Should -Be $Log
        Get-Last 3 | Should -Be '2025-04-01'
    }

    It 'loads a history, with the order of day and month settled by any row' {
        $rows = 'Name,Date,Note', 'Mop,03/02/2025,a', 'Mop,25/02/2025,', 'Mop,,blank', 'Mop,soon,', "Mop,$(Get-Day 1)," | ConvertFrom-Csv
        Get-ErrorId { Use-Culture en-US { $rows | Complete-RegularlyTask } } | Should -Be DateRequired, InvalidDate, FutureCompletion
        Get-Log 2 | Should -Be '2025-02-03|a 2025-02-25|'
    }

    It 'reads a date argument as <Culture> writes it' -ForEach @(
        @{ Culture = 'en-US' }, @{ Culture = 'en-GB' }, @{ Culture = 'de-DE' }, @{ Culture = 'th-TH' }
    ) {
        Use-Culture $Culture { Complete-RegularlyTask Mop -Date ([datetime]::new(2025, 2, 3).ToString()) -WarningAction Ignore }
        Get-Log 2 | Should -Be '2025-02-03|'
    }

    It 'reads a date that PowerShell put into a string under <_>' -ForEach 'en-US', 'de-DE', 'th-TH' {
        Use-Culture $_ { Complete-RegularlyTask Mop -Date "$([datetime]::new(2025, 2, 3))" }
        Get-Log 2 | Should -Be '2025-02-03|'
    }

    It 'warns before it replaces a LastPerformed that it cannot read' {
        $Sql::Execute($db, "UPDATE tasks SET lastperformed = 'last spring' WHERE _id = 2")
        Complete-RegularlyTask Mop -Date 2025-01-01 3>&1 | Should -BeLike '*last spring*'
    }

    It 'chooses among the completions of one day by their note' {
        'am', 'pm' | ForEach-Object { Complete-RegularlyTask Mop -Date 2025-01-01 -Note $_ }
        Get-ErrorId { @{ Name = 'Mop'; Date = '2025-01-01' } | Remove-RegularlyCompletion } | Should -Be AmbiguousCompletion
        Get-RegularlyCompletion Mop | Select-Object Name, Date, Note -Last 1 | Remove-RegularlyCompletion
        Get-Log 2 | Should -Be '2025-01-01|am'
    }

    It 'takes script blocks' {
        @{ Name = 'Mop'; When = '2025-01-02'; Who = 'Sam' } | Complete-RegularlyTask -Date { $_.When } -Note { "by $($_.Who)" }
        Get-Log 2 | Should -Be '2025-01-02|by Sam'
    }

    It 'copies a history to another database by name' {
        $other = New-Export "INSERT INTO tasks (_id, name, period, details, notifications_enabled) VALUES (1, 'Other', 7, '', 1), (7, 'dust', 7, '', 1)"
        Get-RegularlyCompletion Dust | Complete-RegularlyTask -Database $other
        $Sql::Query($other, 'SELECT taskid, entrydate, note FROM log') | Should -Be '7|2025-02-01|early', '7|2025-03-01|'
        Get-RegularlyCompletion Dust -To 2025-02-01 | Remove-RegularlyCompletion -Database $other
        $Sql::Query($other, 'SELECT entrydate FROM log') | Should -Be '2025-03-01'
    }

    It 'lists them oldest first, within inclusive bounds, without orphans' {
        (Get-RegularlyCompletion).Id | Should -Be 13, 12, 11
        (Get-RegularlyCompletion -From 2025-02-01 -To 2025-03-01).Id | Should -Be 12, 11
        (Get-RegularlyCompletion Stale).PSObject.Properties.Name | Should -Be Id, TaskId, Name, Date, Note, By, DisplayName
    }

    It 'keeps LastPerformed in step when one is moved or removed' {
        Set-RegularlyCompletion -Id 11 -Date 2025-01-10 -Note moved
        Get-Log 1 | Should -Be '2025-01-10|moved 2025-02-01|early'
        Get-Last 1 | Should -Be '2025-02-01'
        (Get-RegularlyCompletion Dust | Remove-RegularlyCompletion -PassThru).Id | Should -Be 11, 12
        Get-Last 1 | Should -Be NULL
    }

    It 'takes edits back from a CSV' {
        (Get-RegularlyCompletion Dust | ConvertTo-Csv) -replace 'early', 'late' | ConvertFrom-Csv | Set-RegularlyCompletion -WarningAction Ignore
        Get-Log 1 | Should -Be '2025-02-01|late 2025-03-01|'
    }

    It 'writes nothing for <Script>' -ForEach @(
        @{ Script = { Get-RegularlyTask Dust | Remove-RegularlyCompletion }; Id = 'WrongInput' }
        @{ Script = { Get-RegularlyTask Dust | ConvertTo-Csv | ConvertFrom-Csv | Remove-RegularlyCompletion }; Id = 'WrongInput' }
        @{ Script = { Measure-RegularlyTask Dust | Select-Object Id, Name | Remove-RegularlyCompletion }; Id = 'WrongInput' }
        @{ Script = { Remove-RegularlyCompletion -Id 1 }; Id = 'CompletionNotFound' }
        @{ Script = { @{ Id = 11; Name = 'Mop' } | Remove-RegularlyCompletion }; Id = 'IdNameMismatch' }
        @{ Script = { Set-RegularlyCompletion -Id 11 -Date (Get-Day 1) }; Id = 'FutureCompletion' }
        @{ Script = { Complete-RegularlyTask Mop -Date never }; Id = 'DateRequired' }
    ) {
        $before = Get-Hash $db
        Get-ErrorId $Script | Should -Be $Id
        Get-Hash $db | Should -Be $before
    }
}
