# What people do around rests, on the phones and in the workbook, and what must come of it.
BeforeAll {
    . "$PSScriptRoot/../Phones.Common.ps1"
    . "$PSScriptRoot/../KeptSheets.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    function Use-App([string] $Statements) {
        $Sql::Execute($env:REGULARLYPS_DATABASE, "$Statements;
            UPDATE tasks SET lastperformed = (SELECT max(entrydate) FROM log WHERE taskid = tasks._id)")
    }

    function Get-Wait([string] $Name) { (Get-RegularlyTask $Name).DaysUntilDue }

    function Get-Month([int] $Offset) { [datetime]::Today.AddMonths($Offset).ToString('MMM', [cultureinfo]::InvariantCulture) }
}

AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'At the desk' {
    BeforeEach {
        $null = Use-NewHousehold
        Add-Chore Run 7 -LastPerformed (Get-Day -10)
    }

    It 'a task is still put off once a mistaken tick is removed, and the next tick but one clears its line' {
        Set-RegularlyTask Run -Due (Get-Day 20)
        (Complete-RegularlyTask Run -PassThru).DaysUntilDue | Should -Be 7
        Get-RegularlyCompletion Run | Where-Object Date -EQ ([datetime]::Today) | Remove-RegularlyCompletion
        Get-Wait Run | Should -Be 20

        Use-App "UPDATE tasks SET details = replace(details, 'chosen $(Get-Day)', 'chosen $(Get-Day -5)')"
        Complete-RegularlyTask Run -Date yesterday
        Complete-RegularlyTask Run
        $Sql::Query($env:REGULARLYPS_DATABASE, 'SELECT details FROM tasks') | Should -BeNullOrEmpty
    }

    It 'a new yearly task is due in the coming season' {
        $task = New-RegularlyTask Gutters yearly -Season "$(Get-Month -2)-$(Get-Month -1)"

        $task.Due | Should -Be ([datetime]::Today.AddDays(1 - [datetime]::Today.Day).AddYears(1).AddDays(-1))
    }

    It 'a rest -For <For> ends after <Days> days' -ForEach @(
        @{ For = '2 weeks'; Days = 14 }
        @{ For = 10; Days = 10 }
        @{ For = 'a month'; Days = 28 }
        @{ For = [timespan]::FromDays(3); Days = 3 }
    ) {
        (Suspend-RegularlyTask Run -From 2099-02-01 -For $For -PassThru 3>$null).Holidays |
            Should -Be "2099-02-01 to $(([datetime] '2099-02-01').AddDays($Days).ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture))"
    }

    It 'a rest needs one length that can be read' {
        'ages', 0, -3, 1.5 | ForEach-Object { Get-ErrorId { Suspend-RegularlyTask Run -For $_ } | Should -Be InvalidLengthOfTime }
        Get-ErrorId { Suspend-RegularlyTask Run -For 3 -Until tomorrow } | Should -Be ConflictingArguments
    }

    It 'resting one person''s tasks names those that others share' {
        Add-Chore Dishes 1 -Owner Ana, Bo
        Add-Chore Shoes 7 -Owner Bo

        Get-Warning { Suspend-RegularlyTask -Owner Bo } | Should -BeLike "*other owners too: 'Dishes' (Ana)."
        Get-Warning { Skip-RegularlyTask -Owner Ana, Bo } | Should -Not -BeLike '*other owners*'
    }

    It 'an arrow between owners says who starts, in an argument and in a list' {
        (Set-RegularlyTask Run -Owner 'Ana, Bo' -PassThru).Turn | Should -Be Ana
        (Set-RegularlyTask Run -Owner 'Bo -> Ana' -PassThru).Turn | Should -Be Bo

        $null = New-LoadedBook 'Chore|How often|Who', 'Mop|7|Bo → Ana', 'Dust|7|Bo → Ana'
        (Get-RegularlyTask Mop, Dust).Turn | Should -Be Bo, Bo
        (Complete-RegularlyTask Mop -By Bo -PassThru).Turn | Should -Be Ana
    }

    It 'a rota''s first row says who starts' {
        $null = New-LoadedBook 'Week|Dishes|Bins|Hoover', '1|Bo|Bo|Ana', '2|Ana|Ana|Bo', '3|Bo|Bo|Ana', '4|Ana|Ana|Bo'

        'Dishes', 'Bins', 'Hoover' | ForEach-Object { (Get-RegularlyTask $_).Turn } | Should -Be Bo, Bo, Ana
    }

    It 'a copy in the same database has no completion, unless it is given one' {
        $copy = Get-RegularlyTask Run | New-RegularlyTask -Room Park
        $copy.LastPerformed, $copy.DaysUntilDue | Should -Be $null, -3

        (Get-RegularlyTask -Id 1 | New-RegularlyTask -Room Gym -LastPerformed yesterday).DaysUntilDue | Should -Be 6
        Get-RegularlyCompletion | Should -HaveCount 2
    }
}

Describe 'The date of a suspended task that was never done' {
    BeforeEach {
        $null = Use-NewHousehold
        Add-Chore Run 7 -FirstDue (Get-Day 3)
        Suspend-RegularlyTask Run
    }

    It 'does not come back with its exported row' {
        $rows = Get-RegularlyTask | ConvertTo-Csv | ConvertFrom-Csv
        Resume-RegularlyTask Run
        $rows | Set-RegularlyTask -WarningAction Stop
        Get-Wait Run | Should -Be 3

        # The last release exported the made-up date as FirstDue too.
        $rows.FirstDue = $rows.Due
        Get-Warning { $rows | Set-RegularlyTask } | Should -BeLike '*as a suspended task would be*'
        Get-Wait Run | Should -Be 3
    }

    It 'does not stay when its line is deleted on the phone' {
        Use-App "UPDATE tasks SET details = ''"

        Get-Wait Run | Should -Be 3
    }

    It 'does not go with the workbook into a new database' {
        Export-ChoreSheet (Join-Household Chores.xlsx)
        $loaded = New-Export

        Get-Warning { Import-ChoreSheet (Join-Household Chores.xlsx) | Set-RegularlyTask -Database $loaded } |
            Should -BeLike '*as a suspended task would be*'
        (Get-RegularlyTask -Database $loaded).DaysUntilDue | Should -Be 7
    }
}

Describe 'A marker that is edited on the phone' {
    BeforeEach {
        $null = Use-NewHousehold
        Add-Chore Run 7 -LastPerformed (Get-Day -10)
        Add-Chore Mop 7
    }

    It 'is still one with words before it, which outlast it' {
        Suspend-RegularlyTask Run
        Use-App "UPDATE log SET note = 'knee ' || note WHERE note <> ''"
        Get-RegularlyCompletion | Should -HaveCount 1

        Get-Warning { Resume-RegularlyTask Run } | Should -BeLike "*words typed in one go to the details of 'Run'."

        $task = Get-RegularlyTask Run
        $task.DaysUntilDue, $task.Details | Should -Be -3, 'knee'
    }

    It 'is reported as a completion dated ahead once its note is gone, with advice that mends it' {
        Suspend-RegularlyTask Run
        Use-App "UPDATE log SET note = 'knee' WHERE note <> ''"

        $finding = Test-RegularlyDatabase -Detailed | Where-Object Kind -EQ FutureCompletion
        Get-Warning { Resume-RegularlyTask Run } | Should -Contain $finding.Message

        Invoke-Expression ($finding.Message -replace '^.*: ')
        Get-Wait Run | Should -Be -3
    }

    It 'is put right with one warning when it is <Slip>' -ForEach @(
        @{ Slip = 'unticked'; Edit = "DELETE FROM log WHERE note <> ''"; Said = "The marker of 'Run' was missing*" }
        @{ Slip = 'moved'; Edit = "UPDATE log SET entrydate = date(entrydate, '-2 days') WHERE note <> ''"; Said = "The marker of 'Run' was*" }
        @{ Slip = 'typed'; Edit = "INSERT INTO log (taskid, entrydate, note) VALUES (2, '2025-01-01', '[not done: skipped]')"; Said = "The log of 'Mop' has a marker*" }
    ) {
        Skip-RegularlyTask Run
        Use-App $Edit

        Get-Warning { Set-RegularlyTask Mop -Minutes 5 } | Should -BeLike $Said
        Get-Warning { Set-RegularlyTask Mop -Minutes 6 } | Should -BeNullOrEmpty
        $Sql::Query($env:REGULARLYPS_DATABASE, "SELECT entrydate FROM log WHERE note <> ''") | Should -Be (Get-Day)
    }
}

Describe 'On a trip' {
    BeforeAll {
        Enter-Household
        $env:REGULARLYPS_DATABASE = "$PWD/household.db"
        $null = Complete-Round
    }

    AfterAll { Pop-Location }

    It 'a phone''s older tick does not end a skip, and a mistaken one does only until it is unticked' {
        Use-Phone sam (Add-Entry Plants (Get-Day -7))
        Skip-RegularlyTask Plants
        $null = Complete-Round
        (Get-RegularlyTask Plants -Database alex.phone).Rest | Should -Be Skipped

        Use-Phone alex (Add-Entry Plants (Get-Day))
        $null = Complete-Round
        (Get-RegularlyTask Plants).Rest | Should -BeNullOrEmpty

        Use-Phone alex (Remove-Entry Plants (Get-Day))
        $null = Complete-Round
        (Get-RegularlyTask Plants -Database sam.phone).Rest | Should -Be Skipped
    }

    It 'a Due that is typed once in a seasonal task''s row counts once' {
        Set-RegularlyTask Sheets -Season "$(Get-Month 3)-$(Get-Month 8)"
        $opening = Get-Wait Sheets
        Export-ChoreSheet Chores.xlsx
        $trip = @{ More = @{ Sheet = 'Chores.xlsx' } }
        $row = (Import-ChoreSheet Chores.xlsx).Name.IndexOf('Sheets') + 2
        [RegularlyPS.TestKit.KeptBook]::new("$PWD/Chores.xlsx").Type("F$row", [datetime] (Get-Day ($opening + 20)))
        $null = Complete-Round @trip
        Get-Wait Sheets | Should -Be ($opening + 20)

        Use-Phone sam (Add-Entry Sheets (Get-Day))
        $null = Complete-Round @trip

        Get-Wait Sheets | Should -Be $opening
    }

    It 'what was done to a marker is told, and the words in one reach the other phone' {
        Suspend-RegularlyTask Windows
        $null = Complete-Round
        Use-Phone sam "UPDATE log SET note = note || ' ladder broken' WHERE note LIKE '%suspended%';"
        Use-Phone alex (Remove-Entry Plants (Get-Day))

        $warnings = (Complete-Round).Warnings

        $warnings -like "*sam*words typed*'Windows'*" | Should -HaveCount 1
        $warnings -like "*alex*marker of 'Plants' was missing*" | Should -HaveCount 1
        (Get-RegularlyTask Windows -Database alex.phone).Details | Should -Be 'ladder broken'
        (Complete-Round).Warnings -like '*marker*' | Should -BeNullOrEmpty
    }
}
