BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function Format-Offset([int] $Offset, [string] $Format) {
        [datetime]::Today.AddDays($Offset).ToString($Format, [cultureinfo]::InvariantCulture)
    }
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe 'Days in words' {
    BeforeEach {
        $env:REGULARLYPS_DATABASE = $db = New-Export "INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('Mop', 7, '', 1)"
    }

    It 'looks back for a completion' {
        Complete-RegularlyTask Mop -Date yesterday
        Complete-RegularlyTask Mop -Date (Format-Offset -2 dddd)
        Complete-RegularlyTask Mop -Date '3 days ago'
        Complete-RegularlyTask Mop -Date "last $(Format-Offset 0 dddd)"
        Set-RegularlyTask Mop -LastPerformed (Format-Offset -200 'd MMM')

        $Sql::Query($db, 'SELECT entrydate FROM log ORDER BY 1 DESC') | Should -Be (-1, -2, -3, -7, -200 | ForEach-Object { Get-Day $_ })
    }

    It 'looks ahead for a due date' {
        (Set-RegularlyTask Mop -FirstDue (Format-Offset 5 dddd) -PassThru).DaysUntilDue | Should -Be 5
        (Set-RegularlyTask Mop -FirstDue (Format-Offset 340 'd MMM') -PassThru).DaysUntilDue | Should -Be 340
        (New-RegularlyTask Dust 7 -FirstDue 'in 2 weeks').DaysUntilDue | Should -Be 14
        (Get-RegularlyTask Dust -AsOf (Format-Offset 3 dddd)).DaysUntilDue | Should -Be 11
        (Get-RegularlyForecast Dust -AsOf 'in 3 weeks')[0].Date | Should -Be ([datetime]::Today.AddDays(21))
    }

    It 'reads the two ends of a span together' {
        -1, -30 | ForEach-Object { Complete-RegularlyTask Mop -Date (Get-Day $_) }

        @(Get-RegularlyCompletion -From (Format-Offset -10 'd MMM') -To (Format-Offset 10 'd MMM')).Count | Should -Be 1
        (Measure-RegularlyTask Mop -From '2 months ago' -AsOf '2 days ago').Completions | Should -Be 1
    }

    It 'are suggested in the error about a bad argument, and not about a bad cell' {
        Get-ErrorRecord { Set-RegularlyTask Mop -FirstDue tomorow } | Should -BeLike '*Words will do too*'
        Get-ErrorRecord { @{ Name = 'Mop'; FirstDue = 'tomorow' } | Set-RegularlyTask } | Should -BeLike '*best as yyyy-MM-dd.'
    }

    It 'writes nothing for <Script>' -ForEach @(
        @{ Script = { Complete-RegularlyTask Mop -Date tomorrow }; Id = 'FutureCompletion' }
        @{ Script = { Complete-RegularlyTask Mop -Date '31 Feb' }; Id = 'InvalidDate' }
        @{ Script = { Complete-RegularlyTask Mop -Date '500 years ago' }; Id = 'InvalidDate' }
        @{ Script = { @{ Name = 'Mop'; Date = 'yesterday' } | Complete-RegularlyTask }; Id = 'InvalidDate' }
        @{ Script = { @{ Name = 'Mop'; LastPerformed = '20 Dec' } | Set-RegularlyTask }; Id = 'InvalidDate' }
        @{ Script = { @{ Name = 'Mop'; Was = 'Tuesday' } | Set-RegularlyTask -LastPerformed { $_.Was } }; Id = 'InvalidDate' }
    ) {
        $before = Get-Hash $db
        Get-ErrorId $Script | Should -Be $Id
        Get-Hash $db | Should -Be $before
    }
}
