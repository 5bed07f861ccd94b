BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/../Statistics.Common.ps1"

    # Each task is 'name|period|details line|owners and room', and has been due since 1 January 2025.
    function New-Household([string[]] $Tasks, [string] $Statements) {
        $people, $rooms = @('Alex', 'Sam', 'Kim'), @('Kitchen', 'Garden')
        $tags = $people + $rooms
        $inserts = foreach ($task in $Tasks) {
            $name, $period, $line, $tagNames = $task.Split('|')
            "INSERT INTO tasks (name, period, firstdue, created, details, notifications_enabled)
                VALUES ('$name', $period, '2025-01-01', '2025-01-01', '$($line ? "[RegularlyPS: $line]" : '')', 1);"
            foreach ($tag in -split $tagNames) {
                "INSERT INTO tasktags (taskid, tagid) SELECT max(_id), $($tags.IndexOf($tag) + 1) FROM tasks;"
            }
        }
        $tagRows = $tags | ForEach-Object { "('$_', $($tags.IndexOf($_)))" }
        $database = New-Export "INSERT INTO tags (tagname, position) VALUES $($tagRows -join ', '); $inserts $Statements"
        Set-RegularlyTag $people -Role Owner -Database $database
        Set-RegularlyTag $rooms -Role Room -Database $database
        Set-Location (Split-Path $database)
    }

    function Get-Log([int] $TaskId, [string[]] $Entries) {
        $rows = $Entries | ForEach-Object { "($TaskId, '$($_.Substring(0, 10))', '$($_.Substring(10).Trim())')" }
        "INSERT INTO log (taskid, entrydate, note) VALUES $($rows -join ', ');
        UPDATE tasks SET lastperformed = (SELECT max(entrydate) FROM log WHERE taskid = $TaskId) WHERE _id = $TaskId;"
    }

    Push-Location
}

AfterAll {
    Pop-Location
}

Describe 'Measure-RegularlyTask -GroupBy Owner and Room' {
    BeforeAll {
        $log = (Get-Log 1 '2025-01-01', '2025-01-08 [by Sam]', '2025-01-15 Late [by sam]', '2025-01-15 [by Kim]', '2025-01-22') +
            (Get-Log 2 '2025-01-10', '2025-01-20 [by Alex]')
        New-Household 'Shop|7|60 min|Alex Kitchen', 'Wipe|1|4 min|Alex Sam Kitchen', 'Mow|14|Apr-Sep; 30 min|Sam Garden', 'Dust|7||Sam' $log
        $january = @{ AsOf = '2025-01-28'; WarningAction = 'SilentlyContinue' }
    }

    It 'shares what a task asks between its owners, over the part of the year that it is in season' {
        $loads = Measure-RegularlyTask -GroupBy Owner @january

        $loads.Name | Should -Be 'Alex', 'Kim', 'Sam'
        $loads.Tasks | Should -Be 2, 0, 3
        $loads.MinutesAskedPerWeek.ForEach({ [math]::Round($_, 6) }) | Should -Be (60 + 14), 0, ([math]::Round(14 + 15 * 183 / 365 + 30, 6))
    }

    It 'keeps what is known by By apart from what is assumed from the owner' {
        $loads = Measure-RegularlyTask -GroupBy Owner @january

        $loads.MinutesKnown | Should -Be 4, 30, (60 + 30)
        $loads.MinutesAssumed | Should -Be (120 + 2), 0, 2
        $loads.MinutesDone | Should -Be 126, 30, 92
        $loads.MinutesDonePerWeek | Should -Be 31.5, 7.5, 23
        $loads.Completions | Should -Be 4, 1, 3
    }

    It 'counts only the credits from -From up to -AsOf' {
        $loads = Measure-RegularlyTask Shop -GroupBy Owner -From 2025-01-02 -AsOf 2025-01-14

        $loads | ForEach-Object { "$_ $($_.MinutesDone)" } | Should -Be 'Alex 0', 'Sam 60'
    }

    It 'gives a room the whole of each task' {
        $garden, $kitchen = Measure-RegularlyTask -GroupBy room @january

        $garden.Name, $kitchen.Name, $kitchen.MinutesAskedPerWeek, $kitchen.MinutesDone | Should -Be 'Garden', 'Kitchen', 88, 248
        $kitchen.MinutesKnown | Should -BeNullOrEmpty
    }

    It 'says how many minutes were guessed, from the median of the whole household' {
        $sam = Measure-RegularlyTask Dust -GroupBy Owner @january -WarningVariable warnings

        $sam.MinutesAskedPerWeek, $sam.GuessedTasks, $sam.Unit | Should -Be 30, 1, 'minutes'
        $warnings | Should -Be "Minutes were guessed for 1 of 1 task: 30 each, the median. Not timed: 'Dust'."
    }

    It 'is written to a file with its own columns, and is the load of the report' {
        $loads = Measure-RegularlyTask -GroupBy Owner @january
        $loads | Export-ChoreStats loads.csv
        Export-ChoreStats report.html @january

        (Get-Content loads.csv)[0] | Should -Be ($loads[0].PSObject.Properties.Name -join ',')
        (Import-Csv loads.csv).MinutesDone | Should -Be 126, 30, 92
        Get-Content report.html -Raw | Should -Match '(?s)guessed for 1 of 4 tasks.*People · minutes a week.*Alex</b> <span><b>31.5</b> of 74.0.*3% known'
    }

    It 'agrees with the minutes that were done, when a chore is replaced halfway' {
        $days = 1..28 | ForEach-Object { '2025-01-{0:00}' -f $_ }
        $log = (Get-Log 1 $days[0..13]) + (Get-Log 2 $days[14..27]) + (Get-Log 3 $days) + "UPDATE tasks SET created = '2025-01-15' WHERE _id = 2;"
        New-Household 'Old|1|10 min; suspended from 2025-01-15|Alex', 'New|1|10 min|Alex', 'Same|1|10 min|Sam' $log

        (Measure-RegularlyTask -GroupBy Owner -To 2025-01-28).MinutesDonePerWeek | Should -Be 70, 70
        (Measure-RegularlyTask -GroupBy Owner -From 2025-01-12 -To 2025-01-17).MinutesDonePerWeek | Should -Be 70, 70
        (Measure-RegularlyTask -GroupBy Owner -From 2024-12-04 -To 2025-01-28).MinutesDonePerWeek | Should -Be 35, 35
    }

    It 'does not spread the minutes over the months since a list says that a chore was last done' {
        $log = (Get-Log 1 '2024-03-01') + (Get-Log 2 '2025-01-07', '2025-01-14', '2025-01-21', '2025-01-28')
        New-Household 'Gutters|365|60 min|Alex', 'Mop|7|20 min|Alex' $log

        (Measure-RegularlyTask -GroupBy Owner @january).MinutesDonePerWeek | Should -Be 20
    }

    It 'has the report draw the days on which most tasks were away as a holiday' {
        $away = 'away 2025-01-10 to 2025-01-13'
        New-Household "Shop|7|$away|Alex", "Wipe|1|$away; away 2025-01-20 to 2025-01-25|Sam", 'Cat|1||Sam' (Get-Log 3 '2025-01-11')

        Export-ChoreStats report.html @january

        $page = Get-Content report.html -Raw
        [regex]::Matches($page, 'class="away"[^>]*><title>([^:]+)').ForEach{ $_.Groups[1].Value } | Should -Be 'Fri 10 Jan 2025', 'Sun 12 Jan 2025'
        $page | Should -Match '(?s)on holiday, 3 days.*Sat 11 Jan 2025: on holiday, 1 done'
    }

    It 'counts chores where no task has minutes' {
        New-Household 'Shop|7||Alex', 'Wipe|1||Alex'

        $alex = Measure-RegularlyTask -GroupBy Owner @january -WarningVariable warnings

        $alex.MinutesAskedPerWeek, $alex.GuessedTasks, $alex.Unit | Should -Be 8, 0, 'chores'
        "$warnings" | Should -BeLike '*chores are counted*'
    }
}

Describe 'Get-ChoreSplit' {
    BeforeEach {
        New-Household 'Shop|7|60 min|Alex Kitchen', 'Cook|7|50 min|Alex Kitchen', 'Mop|7|40 min|Alex', 'Iron|7|10 min|Alex', 'Bins|7|20 min|Sam', 'Beds|7|20 min|Alex Sam'
    }

    It 'emits the fewest moves, shows the loads and changes nothing' {
        $before = Get-Hash regularly.db

        $moves = Get-ChoreSplit -Owner Alex, Sam -Tolerance 10% -InformationVariable shown 6>$null

        $moves.PSObject.Properties.Name | Should -Be 'Id', 'Name', 'Owner', 'PreviousOwner', 'MinutesPerWeek', 'DisplayName'
        $moves.PSObject.Properties.Value | Should -Be 1, 'Shop', 'Sam', 'Alex', 60, 'Shop'
        "$shown" | Should -Match '(?s)Alex +170.0 +110.0 +100.0.*Sam +30.0 +90.0 +100.0.*70% -> 10%, with 1 move\.'
        Get-Hash regularly.db | Should -Be $before
    }

    It 'takes a tolerance of <_> for a tenth' -ForEach '10%', 10, 0.1, '0,1' {
        Get-ChoreSplit -Tolerance $_ 6>$null | Should -HaveCount 1
    }

    It 'changes the owners and nothing else when piped to Set-RegularlyTask <How>' -ForEach @(
        @{ How = 'directly'; Through = { $input } }
        @{ How = 'as copies'; Through = { $input | Select-Object * } }
        @{ How = 'through a CSV file'; Through = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
    ) {
        $rest = "SELECT * FROM tasks", "SELECT * FROM log", "SELECT * FROM tags", 'SELECT * FROM tasktags WHERE tagid > 3'
        $before = $rest | ForEach-Object { $Sql::Query("$PWD/regularly.db", $_) }

        Get-ChoreSplit -Owner Alex, Sam 6>$null | & $Through | Set-RegularlyTask -WarningAction Stop -ErrorAction Stop

        (Get-RegularlyTask | Sort-Object Id).ForEach({ $_.Owner.ToString() }) | Should -Be 'Sam', 'Alex', 'Alex', 'Sam', 'Sam', 'Alex, Sam'
        $rest | ForEach-Object { $Sql::Query("$PWD/regularly.db", $_) } | Should -Be $before
        (Measure-RegularlyTask -GroupBy Owner).MinutesAskedPerWeek | Should -Be 100, 100
        Get-ChoreSplit -Owner Alex, Sam 6>$null | Should -BeNullOrEmpty
    }

    It 'takes several people in one text, as a command line may give them' {
        "$(Get-ChoreSplit 'sam, alex' 6>$null)" | Should -BeExactly 'Shop -> Sam Iron -> Sam'
    }

    It 'follows unequal shares' {
        "$(Get-ChoreSplit -Share @{ alex = 3; Sam = 2 } 6>$null)" | Should -Be 'Cook -> Sam'
    }

    It 'hands on every task of someone whose share is 0' {
        "$(Get-ChoreSplit -Share @{ Sam = 0 } -InformationVariable shown 6>$null)" | Should -Be 'Bins -> Alex'
        "$shown" | Should -Match 'Sam +30.0 +10.0 +0.0'
    }

    It 'guesses nothing from a task of 0 minutes, where Shop has <Line>' -ForEach @(
        @{ Line = ''; Load = 1 }
        @{ Line = '20 min'; Load = 20 }
    ) {
        New-Household "Shop|7|$Line|Alex", 'Mop|7||Alex', 'Pills|1|0 min|Sam', 'Lock up|1|0 min|Sam'

        (Get-ChoreSplit 6>$null).MinutesPerWeek | Should -Be $Load
    }

    It 'keeps tasks given by name, pattern, id or object, and says that the tolerance is out of reach' {
        $moves = Get-ChoreSplit -Keep 'S*', 2, (Get-RegularlyTask Iron) -InformationVariable shown 6>$null

        "$moves" | Should -Be 'Mop -> Sam'
        "$shown" | Should -Match 'No split within 2%'
    }

    It 'gives an owner to every task without one, and leaves those of other people alone' {
        New-Household 'Shop|7||Alex', 'Mop|7||', 'Descale|0||', 'Oil|0||', 'Hamster|1||Kim'

        $moves = Get-ChoreSplit Sam, Alex -InformationVariable shown 6>$null

        $moves.ForEach('ToString') | Should -Be 'Mop -> Sam', 'Descale -> Alex', 'Oil -> Sam'
        "$shown" | Should -Match "(?s)Chores a week.*other people's: 1 task"
    }

    It 'shares out only the chosen tasks' {
        "$(Get-ChoreSplit -Owner Alex, Sam -Room Kitchen 6>$null)" | Should -BeIn 'Shop -> Sam', 'Cook -> Sam'
        "$(Get-RegularlyTask Iron, Mop | Get-ChoreSplit 6>$null)" | Should -BeIn 'Iron -> Sam', 'Mop -> Sam'
    }

    It 'takes an unknown name for someone new, and warns if it looks like a slip' {
        (Get-ChoreSplit Alex, Sam, Robin -WarningAction Stop 6>$null).Owner | Should -Contain Robin

        $null = Get-ChoreSplit Alxe, Sam -WarningVariable warnings 3>$null 6>$null
        "$warnings" | Should -BeLike "*Did you mean 'Alex'*"
    }

    It 'proposes nothing after <Id>' -ForEach @(
        @{ Id = 'TaskNotFound'; Arguments = @{ Keep = 'Shpo' } }
        @{ Id = 'InvalidShare'; Arguments = @{ Share = @{ Alex = -1 } } }
        @{ Id = 'InvalidShare'; Arguments = @{ Share = @{ Alex = 'lots' } } }
        @{ Id = 'ShareOfNobody'; Arguments = @{ Owner = 'Alex', 'Sam'; Share = @{ Kim = 2 } } }
        @{ Id = 'NobodyToShare'; Arguments = @{ Share = @{ Alex = 0; Sam = 0 } } }
        @{ Id = 'InvalidTolerance'; Arguments = @{ Tolerance = [double]::NaN } }
        @{ Id = 'TagIsNoOwner'; Arguments = @{ Owner = 'Alex', 'Kitchen' } }
    ) {
        Get-ErrorId { Get-ChoreSplit @Arguments -OutVariable script:moves } | Should -Be $Id
        $script:moves | Should -BeNullOrEmpty
    }
}

Describe 'Export-ChoreChart' {
    It 'has a block for each person and follows turns, holidays and seasons' {
        $log = (Get-Log 1 '2025-03-28 [by Alex]') + (Get-Log 2 '2025-03-28') + (Get-Log 3 '2024-10-30')
        New-Household 'Dishes|2||Alex Sam', 'Cat|1|away 2025-03-31 to 2025-04-03|Sam', 'Mow|7|Apr-Oct|Alex Garden', 'Bins|7||', 'Descale|0||Alex' $log

        Export-ChoreChart week.html -AsOf 2025-03-29

        Read-Chart week.html | Should -Be 'Alex: Dishes ...x...', 'Alex: Mow ---x...', 'Sam: Cat xx---xx', 'Sam: Dishes .x...x.', 'Anyone: Bins !......'
    }

    It 'has what was late before a holiday on the first day back' {
        $away = 'away 2025-03-30 to 2025-04-02'
        $log = (Get-Log 1 '2025-03-21') + (Get-Log 2 '2025-03-21') + (Get-Log 3 '2025-03-21')
        New-Household "Mop|7|$away|Alex", "Water|7|put off to 2025-03-31; $away|Alex", 'Dust|7|away 2025-03-30 to 2025-04-06|Alex' $log

        Export-ChoreChart week.html -AsOf 2025-03-30

        Read-Chart week.html | Should -Be 'Alex: Mop ---!...', 'Alex: Water -x-....'
    }

    It 'shows one person''s turns alone, for so many days' {
        New-Household 'Dishes|1||Alex Sam', 'Mop|7||Alex'

        Export-ChoreChart sam.html -Owner Sam -Days 4 -AsOf 2025-01-01

        Read-Chart sam.html | Should -Be 'Sam: Dishes x.x.'
    }

    It 'keeps markup in names as text' {
        New-Household '<script>alert(1)</script>|7||Alex Kitchen'
        Set-RegularlyTag Alex -NewName '<img src=x>{{ Css }}'
        Set-RegularlyTag Kitchen -NewName '</table><b>'

        Export-ChoreChart week.html -AsOf 2025-01-01

        Read-Chart week.html | Should -Be '&lt;img src=x&gt;{{ Css }}: &lt;script&gt;alert(1)&lt;/script&gt; x......'
        Get-Content week.html -Raw | Should -Not -Match '<script|<img|<b>'
    }

    It 'loses no row where it needs several pages, and says so' {
        New-Household (1..300 | ForEach-Object { "Task $_|7||Alex" })

        Export-ChoreChart week.html -WarningVariable warnings 3>$null

        Read-Chart week.html | Should -HaveCount 300
        "$warnings" | Should -Match 'takes \d+ pages'
    }

    It 'writes nothing with -WhatIf, for an empty pipeline or under another extension' {
        New-Household 'Mop|7||Alex'

        Export-ChoreChart week.html -WhatIf
        @() | Export-ChoreChart week.html 3>$null

        Get-ErrorId { Export-ChoreChart week.pdf } | Should -Be UnknownReportFormat
        Get-ChildItem week.* | Should -BeNullOrEmpty
    }
}

Describe 'A holiday in the statistics and the reports' {
    It 'leaves no marker in any figure, and gives one date everywhere' {
        New-Household 'Dust|7||Alex' (Get-Log 1 (-23, -16, -9, -2 | ForEach-Object { Get-Day $_ }))
        Suspend-RegularlyTask Dust -From (Get-Day 1) -Until (Get-Day 15) 3>$null 6>$null
        $due = [datetime]::Today.AddDays(19)

        Export-ChoreCalendar chores.ics
        Export-ChoreStats report.html

        $Sql::Query("$PWD/regularly.db", "SELECT count(*) FROM log WHERE note LIKE '[not done%'") | Should -BeGreaterThan 0
        $dust = Measure-RegularlyTask -AsOf (Get-Day 19)
        $dust.Completions, $dust.OnTimeRate, $dust.CurrentStreak | Should -Be 4, 1, 3
        (Get-RegularlyTask).Due | Should -Be $due
        (Get-RegularlyForecast).Date | Should -Be $due, $due.AddDays(7)
        (Get-Content chores.ics) -like 'DTSTART*' | Should -Be (19, 26 | ForEach-Object { "DTSTART;VALUE=DATE:$((Get-Day $_) -replace '-')" })
        Get-Content report.html -Raw | Should -Match 'Next is <b>Dust</b>, in 19 days'
    }
}
