BeforeAll {
    . "$PSScriptRoot/../Phones.Common.ps1"
    . "$PSScriptRoot/../KeptSheets.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    function Get-Weekday([int] $Offset) { [datetime]::Today.AddDays($Offset).DayOfWeek }

    function Get-PhoneDue([string] $Name, [string] $File = $env:REGULARLYPS_DATABASE) {
        $Sql::Query($File, "SELECT ifnull(date(lastperformed, period || ' days'), firstdue) FROM tasks WHERE name = '$Name'")
    }
}

AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Set-RegularlyTask -On' {
    BeforeEach {
        $database = Use-NewHousehold
        Add-Chore Bins 7 -LastPerformed (Get-Day -5)
    }

    It 'keeps the day after an early tick, by a marker, and can be previewed, cleared and undone' {
        $before = $Sql::Dump($database)
        Set-RegularlyTask Bins -On (Get-Weekday 3) -WhatIf
        $Sql::Dump($database) | Should -BeExactly $before

        $task = Set-RegularlyTask Bins -On (Get-Weekday 3) -PassThru
        $task.On, $task.DaysUntilDue, $task.Period, $task.Rest | Should -Be "$(Get-Weekday 3)", 3, 7, $null
        Get-PhoneDue Bins | Should -Be (Get-Day 3)
        Get-RegularlyCompletion Bins | Should -HaveCount 1

        (Set-RegularlyTask Bins -Clear On -PassThru).DaysUntilDue | Should -Be 2
        Undo-RegularlyChange 6>$null
        Get-PhoneDue Bins | Should -Be (Get-Day 3)
        Undo-RegularlyChange 6>$null
        Get-PhoneDue Bins | Should -Be (Get-Day 2)
    }

    It 'keeps the day after a late tick, which the phone cannot follow, and that is no fault' {
        (Set-RegularlyTask Bins -On (Get-Weekday 0) -PassThru).DaysUntilDue | Should -Be 0

        Get-PhoneDue Bins | Should -Be (Get-Day 2)
        Test-RegularlyDatabase | Should -BeTrue
        (Set-RegularlyTask Bins -Due tomorrow -PassThru).DaysUntilDue | Should -Be 1
    }

    It 'sets the period for several days, unless one is given' {
        (Set-RegularlyTask Bins -On Mon, Thu -PassThru).Period | Should -Be 3
        (Set-RegularlyTask Bins -On Tuesday -PassThru).Period | Should -Be 7
        (Set-RegularlyTask Bins -On 1, 15 -PassThru).Period | Should -Be 15
        (Set-RegularlyTask Bins -On Mon, Thu -Period 14 -PassThru).Period | Should -Be 14
        (Set-RegularlyTask Bins -On Friday -PassThru).Period | Should -Be 14
    }

    It 'makes a new task due on the coming day, unless another is chosen' {
        $task = New-RegularlyTask Paper -On (Get-Weekday 2)
        $task.Period, $task.DaysUntilDue | Should -Be 7, 2
        (New-RegularlyTask Glass 7 | Set-RegularlyTask -On (Get-Weekday 1) -PassThru).DaysUntilDue | Should -Be 1
        (New-RegularlyTask Cans -On (Get-Weekday 2) -Due tomorrow).DaysUntilDue | Should -Be 1
        'Paper', 'Glass', 'Cans' | ForEach-Object { Get-PhoneDue $_ } | Should -Be (Get-Day 2), (Get-Day 1), (Get-Day 1)
    }

    It 'refuses what names no days' {
        'Someday', 32, 'first Tuesday' | ForEach-Object { Get-ErrorId { Set-RegularlyTask Bins -On $_ } | Should -Be InvalidFixedDays }
    }

    It 'goes through Export-Csv into another database' {
        Set-RegularlyTask Bins -On Mon, Thu
        $rows = Get-RegularlyTask | ConvertTo-Csv | ConvertFrom-Csv

        ($rows | Set-RegularlyTask -Database (New-Export) -PassThru).On | Should -BeExactly 'Mon, Thu'
    }
}

Describe 'Fixed days in a list' {
    BeforeEach { $null = Use-NewHousehold }

    It 'are not taken from somebody''s own column, unless it is mapped' {
        $book = New-KeptBook 'Chore|How often|On', 'Bins|weekly|Tuesday'

        (Import-ChoreSheet $book.Path | Set-RegularlyTask -PassThru 3>$null).On | Should -BeNullOrEmpty
        (Import-ChoreSheet $book.Path -Map @{ On = 'On' } | Set-RegularlyTask -PassThru).On | Should -Be Tuesday
    }

    It 'may be mapped to the period''s own column, where other periods name none' {
        $book = New-KeptBook 'Chore|How often', 'Bins|every Tuesday', 'Paper|every other Friday', 'Run|Mon, Thu', 'Mop|weekly', 'Dust|14'
        $map = @{ Map = @{ On = 'How often' }; WarningAction = 'Stop' }

        $tasks = Import-ChoreSheet $book.Path @map | Set-RegularlyTask -PassThru -WarningAction Stop
        $tasks | ForEach-Object { "$($_.Period) $($_.On)".Trim() } | Should -Be '7 Tuesday', '14 Friday', '3 Mon, Thu', '7', '14'

        $null = Sync-ChoreSheet $book.Path @map
        Set-RegularlyTask Bins -Clear On
        Set-RegularlyTask Paper -On Monday
        Set-RegularlyTask Run -Period 10
        Set-RegularlyTask Mop -On 1, 15
        $null = New-RegularlyTask Glass -On Saturday -Tag chores
        $null = Sync-ChoreSheet $book.Path @map

        Sync-ChoreSheet $book.Path @map | Should -BeNullOrEmpty
        Import-ChoreSheet $book.Path @map | Set-RegularlyTask -Database (New-Export) -PassThru | ForEach-Object { "$($_.Period) $($_.On)".Trim() } |
            Should -Be '7', '14 Monday', '10 Mon, Thu', '15 1, 15', '14', '7 Saturday'
        Assert-ReadsBack $book.Path
    }
}

Describe 'A period that names a day or a month' {
    BeforeEach { $null = Use-NewHousehold }

    It 'says once that the weekday will drift, and its advice keeps the day' {
        $book = New-KeptBook 'Chore|How often', 'Bins|every Tuesday', 'Paper|every Friday', 'Mop|weekly'
        $load = { Import-ChoreSheet $book.Path | Set-RegularlyTask }

        $warning = Get-Warning $load
        $warning | Should -BeLike "*will drift for 'Bins', 'Paper'. *"
        (Get-RegularlyTask Bins).On | Should -BeNullOrEmpty
        Get-Warning $load | Should -BeNullOrEmpty

        Invoke-Expression ($warning -replace '^.*: ')
        & $load
        (Complete-RegularlyTask Bins -PassThru).Due.DayOfWeek | Should -Be Tuesday
    }

    It 'is first due in the month that it names' {
        $coming = [datetime]::Today.AddDays(1 - [datetime]::Today.Day).AddMonths(4)
        $book = New-KeptBook 'Chore|How often', "Gutters|every $($coming.ToString('MMMM', [cultureinfo]::InvariantCulture))"

        (Import-ChoreSheet $book.Path | Set-RegularlyTask -PassThru).Due | Should -Be $coming
        (New-RegularlyTask Hedge "every $([datetime]::Today.ToString('MMMM', [cultureinfo]::InvariantCulture))").DaysUntilDue | Should -Be 0
    }
}

Describe 'Fixed days through the routine' {
    BeforeAll {
        Enter-Household
        $env:REGULARLYPS_DATABASE = "$PWD/household.db"
    }

    AfterAll { Pop-Location }

    It 'reach both phones, follow their ticks, and outlast a phone that is behind, a sync and a load' {
        $null = Complete-Round
        Export-ChoreSheet Chores.xlsx
        $trip = @{ More = @{ Sheet = 'Chores.xlsx' } }
        Set-RegularlyTask Plants -On (Get-Weekday 1)
        $null = Complete-Round alex @trip

        Use-Phone sam (Add-Entry Plants (Get-Day))
        $said = Complete-Round @trip
        Import-ChoreSheet Chores.xlsx | Set-RegularlyTask

        $said.Conflicts + $said.Errors + ($said.Warnings -like '*marker*') | Should -BeNullOrEmpty
        'household.db', 'alex.phone', 'sam.phone' | ForEach-Object { Get-PhoneDue Plants "$PWD/$_" | Should -Be (Get-Day 8) }
        (Import-ChoreSheet Chores.xlsx | Where-Object Name -EQ Plants).Due | Should -Be ([datetime] (Get-Day 8))
        Get-RegularlyCompletion Plants | Should -HaveCount 2
    }

    It 'are changed in the column of a workbook that we start, with their period' {
        Export-ChoreSheet New.xlsx
        $rows = Import-ChoreSheet New.xlsx
        $book = [RegularlyPS.TestKit.KeptBook]::new("$PWD/New.xlsx")
        $book.Type("H$($rows.Name.IndexOf('Plants') + 2)", 'Mon, Thu')

        $null = Sync-ChoreSheet New.xlsx

        $task, $row = (Get-RegularlyTask Plants), (Import-ChoreSheet New.xlsx | Where-Object Name -EQ Plants)
        $task.On, $task.Period, $row.Period | Should -Be 'Mon, Thu', 3, 3
        Sync-ChoreSheet New.xlsx | Should -BeNullOrEmpty
    }
}
