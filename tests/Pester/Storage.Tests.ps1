BeforeAll { . "$PSScriptRoot/Common.ps1" }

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
