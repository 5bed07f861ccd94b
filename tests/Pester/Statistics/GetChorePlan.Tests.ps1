BeforeAll {
    . "$PSScriptRoot/../Phones.Common.ps1"
    . "$PSScriptRoot/../Statistics.Common.ps1"

    # Each chore is 'name|period|minutes|days late|owners|room'.
    function New-Chores([string[]] $Chores) {
        $env:REGULARLYPS_DATABASE = New-Export
        $rows = $Chores | ConvertFrom-Csv -Delimiter '|' -Header Name, Period, Minutes, Late, Owner, Room
        $rows | Select-Object Name, Period, Minutes, Owner, Room, @{ Name = 'LastPerformed'; Expression = { Get-Day (-$_.Period - $_.Late) } } | Set-RegularlyTask 3>$null
    }

    # Oven has no minutes, and counts as the median of 20.
    function New-Backlog {
        New-Chores 'Dishes|1|20|0|Alex, Sam|Kitchen', 'Mop|7|30|6|Sam|Kitchen', 'Dust|7|10|1|Sam|Hall', 'Oven|30||9|Sam|Kitchen', 'Car|30|90|3|Alex|', 'Bins|7|5|0||'
    }

    function Get-Plan { Get-ChorePlan @args 3>$null 6>$null }

    function Get-Told([scriptblock] $Script) {
        (& $Script 6>&1 | Where-Object { $_ -is [Management.Automation.InformationRecord] }) -split '\r?\n' -ne ''
    }

    filter Format-Turn { "$(($_.Date - [datetime]::Today).Days) $($_.Turn) $($_.Name)" }

    function Get-DueDay { Get-RegularlyTask | Sort-Object Id | ForEach-Object { "$($_.Name) $($_.DaysUntilDue)" } }
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe 'Get-ChorePlan' {
    BeforeAll { New-Backlog }

    It 'fills each person''s day, and changes nothing' {
        $before = Get-Hash $env:REGULARLYPS_DATABASE
        $plan = Get-Plan -Days 2 -Minutes 40

        $plan | Format-Turn | Should -Be '0 Alex Dishes', '0 Alex Car', '0 Sam Mop', '0 Sam Dust', '0  Bins', '1 Sam Dishes', '1 Sam Oven'
        $plan[-1].PSObject.Properties.Name | Should -Be 'Date', 'Id', 'Name', 'Turn', 'Room', 'Minutes', 'Due'
        $plan[-1].Id, $plan[-1].Room, $plan[-1].Minutes, $plan[-1].Due | Should -Be 4, 'Kitchen', 20, ([datetime]::Today.AddDays(-9))
        Get-Hash $env:REGULARLYPS_DATABASE | Should -Be $before
    }

    It 'gives one person their part of the whole plan' {
        Get-Plan -Days 14 -Minutes 30 -Owner sam | Format-Turn | Should -Be (Get-Plan -Days 14 -Minutes 30 | Where-Object Turn -EQ Sam | Format-Turn)
        $null = Get-ChorePlan -Owner Sma -WarningVariable warnings 3>$null 6>$null
        "$warnings" | Should -BeLike "*Did you mean 'Sam'?"
    }

    It 'says what time it took, what is still due and what it guessed' {
        Get-Told { Get-ChorePlan -Owner Sam } | Should -Be 'Time to keep up, each day: Sam 44 minutes.', "Still due after $(Get-Day): 1 chore, 20 minutes."
        Get-Told { Get-ChorePlan Oven -Minutes 1h } | Should -Be 'Minutes were guessed for 1 of 1 task: 20 each, the median. Not timed: ''Oven''.'
    }

    It 'says by how much the time falls short, and names a time that does not' {
        $null = Get-ChorePlan -Owner Sam -Minutes 10 -WarningVariable warnings 3>$null 6>$null
        $warnings | Should -Be 'Sam cannot keep up: the list asks 115 minutes a week, which is 45 more than the time given. -Minutes 44 would do.'

        $year = Get-ChorePlan -Owner Sam -Minutes 44 -Days 364 -WarningVariable none 6>$null
        $none | Should -BeNullOrEmpty
        ($year | Measure-Object Minutes -Sum).Sum / 52 | Should -BeGreaterThan 112
    }

    It 'takes the time by weekday, and leaves a day of 0 empty' {
        $today, $tomorrow = 0, 1 | ForEach-Object { "$([datetime]::Today.AddDays($_).DayOfWeek)" }

        Get-Plan -Owner Sam -Days 3 -Minutes @{ $today = 0; $tomorrow.Substring(0, 3) = 120; Default = 5 } | Format-Turn |
            Should -Be '1 Sam Mop', '1 Sam Oven', '1 Sam Dust', '2 Sam Dishes'
        (Get-Told { Get-ChorePlan -Owner Sam -Minutes @{ $tomorrow = 0 } })[0] | Should -Be 'Time to keep up, on other days: Sam 44 minutes.'
    }

    It 'refuses the time <Minutes>' -ForEach @(
        @{ Minutes = -5; Expected = 'InvalidMinutes' }
        @{ Minutes = 'lots'; Expected = 'InvalidMinutes' }
        @{ Minutes = 30, 40; Expected = 'InvalidMinutes' }
        @{ Minutes = @{ Sunday = $null }; Expected = 'InvalidMinutes' }
        @{ Minutes = @{ Sam = 30 }; Expected = 'UnknownWeekday' }
        @{ Minutes = @{ Sat = 30; Saturday = 60 }; Expected = 'ConflictingArguments' }
    ) {
        Get-ErrorId { Get-ChorePlan -Minutes $Minutes } | Should -Be $Expected
    }

    It 'shows each day and person with their total, within 80 columns' {
        $lines = Use-Culture en-GB { Get-Plan -Minutes 40 | Out-String -Width 200 -Stream }

        $lines -match '^\w{3} \d+ \w+, ' -replace '^[^,]*, ' | Should -Be 'Alex: 110 minutes', 'Sam: 40 minutes', 'Anyone: 5 minutes'
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeLessThan 80
    }

    It 'stops at the end of the calendar' {
        Get-Plan Mop -AsOf 9999-12-30 -Days 5 | Should -HaveCount 1
    }

    It 'counts chores where no task has minutes, keeps to fixed days, and leaves retired tasks out' {
        New-Chores 'A|7||3||', 'B|7||2||', 'C|7||1||', 'Pool|7||9||'
        Disable-RegularlyTask Pool
        New-RegularlyTask Bins -On ([datetime]::Today.AddDays(2).DayOfWeek)

        Get-Plan -Minutes 2 -Days 3 | Format-Turn | Should -Be '0  A', '0  B', '1  C', '2  Bins'
        Get-Told { Get-ChorePlan -Minutes 3 } | Should -Be 'No task has Minutes, so chores are counted instead.'
    }

    It 'does not say that nothing is due, when the owner or the tag has no chores' {
        New-Chores 'A|7|5|3||'

        Get-Told { Get-ChorePlan -Owner Sam 3>$null } | Should -Be 'There are no chores to plan.'
        Get-Told { Get-ChorePlan -Tag garden 3>$null } | Should -Be 'There are no chores to plan.'
        Get-Warnings { Get-ChorePlan -Owner Sam 6>$null } | Should -BeLike '*No task has one yet*Set-RegularlyTask -Owner.'
        Set-RegularlyTask A -Owner Sam
        Get-Plan -Owner Sam | Format-Turn | Should -Be '0 Sam A'
    }
}

Describe 'A plan piped to Set-RegularlyTask' {
    BeforeEach { New-Backlog }

    It 'moves each task to its first day and changes nothing else, <Form>' -ForEach @(
        @{ Form = 'as it is'; Copy = { $args[0] } }
        @{ Form = 'in any order'; Copy = { $args[0] | Sort-Object Date -Descending } }
        @{ Form = 'after Select-Object'; Copy = { $args[0] | Select-Object Date, Name, Room, Minutes } }
        @{ Form = 'after CSV'; Copy = { $args[0] | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Form = 'after CSV of some columns'; Copy = { $args[0] | Select-Object Date, Id, Name, Minutes | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Form = 'after JSON'; Copy = { $args[0] | ConvertTo-Json | ConvertFrom-Json } }
        @{ Form = 'after Clixml'; Copy = { $args[0] | ConvertTo-CliXml | ConvertFrom-CliXml } }
    ) {
        $plan = Get-Plan -Days 28 -Minutes 40
        Set-RegularlyTask Dust -Room Study -Minutes 12 -Owner Alex 3>$null
        $describe = { Get-RegularlyTask | Sort-Object Id | Select-Object Name, Period, Tags, Owner, Room, Minutes, Details, LastPerformed | ConvertTo-Csv }
        $before = & $describe

        Use-Culture en-GB { & $Copy $plan | Set-RegularlyTask -WarningAction Stop -ErrorAction Stop }

        Get-DueDay | Should -Be 'Dishes 0', 'Mop 0', 'Dust 0', 'Oven 1', 'Car 0', 'Bins 0'
        & $describe | Should -Be $before
        Get-RegularlyTask Dishes, Bins | ForEach-Object { $Sql::Query($env:REGULARLYPS_DATABASE, "SELECT details FROM tasks WHERE _id = $($_.Id)") } | Should -Not -BeLike '*put off*'
    }

    It 'is one change, which planning again leaves alone and Undo takes back' {
        $before, $changes = (Get-DueDay), @(Get-RegularlyChange).Count
        $plan = Get-Plan -Days 28 -Minutes 25

        $plan | Set-RegularlyTask
        Get-Plan -Days 28 -Minutes 25 | Format-Turn | Should -Be ($plan | Format-Turn)
        Get-Plan -Days 28 -Minutes 25 | Set-RegularlyTask

        Get-RegularlyChange | Should -HaveCount ($changes + 1)
        Undo-RegularlyChange -Confirm:$false 6>$null
        Get-DueDay | Should -Be $before
    }

    It 'moves only the rows that are piped, and lets -Due have its way' {
        Get-Plan -Days 2 -Minutes 40 | Where-Object Name -EQ Oven | Set-RegularlyTask
        Get-Plan Car | Set-RegularlyTask -Due 'in 3 days'

        Get-DueDay | Should -Be 'Dishes 0', 'Mop -6', 'Dust -1', 'Oven 1', 'Car 3', 'Bins 0'
    }

    It 'is not taken for a rota by Import-ChoreSheet, whose advice loads it' {
        $path = Join-Path (New-Folder) plan.csv
        Get-Plan -Days 7 -Minutes 40 | Export-Csv $path

        Get-ErrorId { Import-ChoreSheet $path | Set-RegularlyTask } | Should -Be FileIsPlan
        Import-Csv $path | Set-RegularlyTask

        Get-DueDay | Should -Be 'Dishes 0', 'Mop 0', 'Dust 0', 'Oven 1', 'Car 0', 'Bins 0'
    }

    It 'is not taken for a rota in a workbook either' {
        $rows = Get-Plan -Days 7 -Minutes 40 | ForEach-Object { '{0:yyyy-MM-dd}|{1}|{2}|{3}|{4}|{5}|{6:yyyy-MM-dd}' -f $_.Date, $_.Id, $_.Name, $_.Turn, $_.Room, $_.Minutes, $_.Due }
        $book = [RegularlyPS.TestKit.KeptBook]::Create((Join-Path (New-Folder) plan.xlsx), @('This week', 'Date|Id|Name|Turn|Room|Minutes|Due') + $rows)

        Get-ErrorId { Import-ChoreSheet $book.Path } | Should -Be FileIsPlan
        Get-ErrorId { Sync-ChoreSheet $book.Path } | Should -Be FileIsPlan
    }

    It 'reports a row whose day cannot be read, and makes no task' {
        Get-ErrorId { 'Date,Name,Turn', 'soon,Mop,Sam', "$(Get-Day),Unknown,Sam" | ConvertFrom-Csv | Set-RegularlyTask } | Should -Be InvalidDate, TaskNotFound
        Get-RegularlyTask | Should -HaveCount 6
    }
}

Describe 'A plan piped to Complete-RegularlyTask' {
    It 'logs today''s rows for their people and refuses later ones, <Form>' -ForEach @(
        @{ Form = 'as it is'; Copy = { $args[0] } }
        @{ Form = 'after CSV'; Copy = { $args[0] | ConvertTo-Csv | ConvertFrom-Csv } }
    ) {
        New-Backlog

        Get-ErrorId { & $Copy (Get-Plan -Days 2 -Minutes 40) | Complete-RegularlyTask } | Select-Object -Unique | Should -Be FutureCompletion

        Get-RegularlyCompletion -From today | ForEach-Object { "$($_.Name) $($_.By)" } | Sort-Object | Should -Be 'Bins ', 'Car Alex', 'Dishes Alex', 'Dust Sam', 'Mop Sam'
        (Get-RegularlyTask Dishes).Turn | Should -Be Sam
    }
}

Describe 'A plan that is drawn' {
    BeforeAll {
        New-Backlog
        $plan = Get-Plan -Days 3 -Minutes 40
        Push-Location (New-Folder)
    }

    AfterAll { Pop-Location }

    It 'has its boxes on the planned days, with each day''s minutes, also after CSV' {
        $plan | Export-ChoreChart plan.html
        $plan | ConvertTo-Csv | ConvertFrom-Csv | Export-ChoreChart copy.html

        Read-Chart plan.html | Should -Be 'Alex: Dishes x.x', 'Alex: Car !..', 'Sam: Dishes .x.', 'Sam: Dust !..', 'Sam: Mop !..', 'Sam: Oven .!.', 'Anyone: Bins x..'
        (Get-Content plan.html) -match '<tfoot>' -replace '(<[^>]*>|\s)+', ' ' | Should -Be ' Minutes 110 20 ', ' Minutes 40 40 ', ' Minutes 5 '
        Get-Hash copy.html | Should -Be (Get-Hash plan.html)
    }

    It 'keeps the plan''s empty days, and is narrowed by -Owner and -Days' {
        $plan | Where-Object Name -EQ Oven | Export-ChoreChart oven.html
        $plan | Export-ChoreChart alex.html -Owner Alex -Days 2

        Read-Chart oven.html | Should -Be 'Sam: Oven .!.'
        Read-Chart alex.html | Should -Be 'Alex: Dishes x.', 'Alex: Car !.'
    }

    It 'refuses a plan that is too long for a chart until -Days is given, and one among tasks' {
        Get-ErrorId { Get-Plan Dishes -Days 63 | Export-ChoreChart long.html } | Should -Be PlanTooLong
        Get-ErrorId { $plan + (Get-RegularlyTask) | Export-ChoreCalendar mixed.ics } | Should -Be MixedPlan

        Get-Plan Dishes -Days 63 | Export-ChoreChart long.html -Days 2
        Read-Chart long.html | Should -Be 'Alex: Dishes x.', 'Sam: Dishes .x'
    }

    It 'can be plain text' {
        $first, $second = 0, 1 | ForEach-Object { [datetime]::Today.AddDays($_).ToString('dddd d MMMM', [cultureinfo]::InvariantCulture) }

        $plan | Export-ChoreChart sam.txt -Owner Sam

        Get-Content sam.txt | Select-Object -Skip 3 | Should -BeExactly @(
            'Sam', '---', '', "$first, 40 min", '[ ] Dust (Hall, 10 min, late)', '[ ] Mop (Kitchen, 30 min, late)'
            '', "$second, 40 min", '[ ] Dishes (Kitchen, 20 min)', '[ ] Oven (Kitchen, 20 min, late)')
    }

    It 'is a calendar of the planned days, with who does each' {
        $plan | Export-ChoreCalendar plan.ics -Owner Sam

        $lines = Get-Content plan.ics
        $lines -like 'SUMMARY:*' -replace '.*:' | Should -Be 'Mop', 'Dust', 'Dishes', 'Oven'
        $lines -like 'DTSTART*' -replace '.*:' | Should -Be (0, 0, 1, 1 | ForEach-Object { (Get-Day $_) -replace '-' })
        ($lines -like 'DESCRIPTION:*')[0] | Should -Be 'DESCRIPTION:Sam\, 30 min'
    }

    It 'can be Markdown, in which a name stays text' {
        $name = '1. <b>*Sweep*</b> [up](x) `here` &amp; there'
        $database = New-Export
        New-RegularlyTask $name 7 -Owner '#1_' -FirstDue today -Database $database

        Export-ChoreChart week.md -Database $database

        $html = (ConvertFrom-Markdown week.md).Html
        [regex]::Matches($html, '<(\w+)') | ForEach-Object { $_.Groups[1].Value } | Should -Be h1, h2, h3, ul, li, input
        [Net.WebUtility]::HtmlDecode($html -replace '<[^>]*>') -split "`n" | ForEach-Object Trim | Should -Contain $name
    }
}

Describe 'A plan and the phones' {
    BeforeAll {
        Enter-Household
        $env:REGULARLYPS_DATABASE = "$PWD/household.db"
        (Get-Item sam/regularly.db).LastWriteTime = [datetime]::Today.AddDays(-5).AddHours(12)
        Sync-RegularlyPhone alex/regularly.db, sam/regularly.db *>$null
    }

    AfterAll { Pop-Location }

    It 'says when they last reported, as the charts and the report do' {
        $sentence = "Phones last reported: sam $(Get-Day -5) (5 days ago), alex $(Get-Day) (today)."

        Get-ChorePlan 6>$null | Export-ChoreChart plan.html
        Export-ChoreChart forecast.txt
        Measure-RegularlyTask | Export-ChoreStats report.html

        Get-Told { Get-ChorePlan } | Should -Contain $sentence
        'plan.html', 'forecast.txt', 'report.html' | ForEach-Object { Get-Content $_ -Raw | Should -BeLike "*$sentence*" }
    }

    It 'spreads a backlog on them with the next trip' {
        Get-Plan -Days 7 -Minutes 1 | Set-RegularlyTask
        Sync-RegularlyPhone alex/regularly.db, sam/regularly.db *>$null

        $Sql::Query("$PWD/sam/regularly.db", "SELECT date(lastperformed, period || ' days') FROM tasks ORDER BY 1") | Should -Be (Get-Day), (Get-Day 1), (Get-Day 2)
    }
}

Describe 'A load of new chores' {
    It 'mentions the plan if they heap on one day, and its advice spreads them' {
        $env:REGULARLYPS_DATABASE = $null
        $database = New-Export

        $told = Get-Told { 1..14 | ForEach-Object { @{ Name = "Chore $_"; Period = 7 } } | Set-RegularlyTask -Database $database }
        & ([scriptblock]::Create($told[1])) 6>$null

        $told[0] | Should -Be "14 new chores are first due on $(Get-Day 7). To spread them, run:"
        (Get-RegularlyForecast -Days 7 -Database $database | Group-Object Date).ForEach('Count') | Should -Be (@(2) * 7)
    }

    It 'says nothing of a few, of daily ones, or of a day that the plan would not move' {
        $rows = 1..20 | ForEach-Object { @{ Name = "Chore $_"; Period = $_ -le 7 ? 7 : 1 } }
        $rows += 21..30 | ForEach-Object { @{ Name = "Chore $_"; Period = 365; FirstDue = Get-Day 100 } }

        Get-Told { $rows | Set-RegularlyTask -Database (New-Export) } | Should -BeNullOrEmpty
    }
}
