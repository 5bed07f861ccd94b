BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    # Bins is three days late, Oven is due in twenty days, Gutters was never done, and Knives has no period.
    function New-Household {
        $env:REGULARLYPS_DATABASE = New-Export
        New-RegularlyTask Bins 7 -LastPerformed (Get-Day -10) -Details 'Blue lid' | Out-Null
        New-RegularlyTask Oven 60 -LastPerformed (Get-Day -40) | Out-Null
        New-RegularlyTask Gutters 30 -FirstDue (Get-Day 5) | Out-Null
        New-RegularlyTask Knives 0 | Out-Null
    }

    function Get-Stored([string] $Query) {
        $Sql::Query($env:REGULARLYPS_DATABASE, $Query)
    }

    # Days until the task is due, once it is sure that the app would show the same day.
    function Get-Wait([string] $Name) {
        $task = Get-RegularlyTask $Name
        $due = $task.Due.ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture)
        Get-Stored "SELECT ifnull(date(lastperformed, period || ' days'), firstdue) FROM tasks WHERE _id = $($task.Id)" |
            Should -Be $due
        Get-Stored 'SELECT name FROM tasks WHERE lastperformed IS NOT (SELECT max(entrydate) FROM log WHERE taskid = tasks._id)' |
            Should -BeNullOrEmpty
        $task.DaysUntilDue
    }

    function Get-Marker {
        Get-Stored "SELECT entrydate || ' ' || note FROM log WHERE note LIKE '[not done%' ORDER BY entrydate"
    }

    function Use-Phone([string] $Statements, [string] $Path = $env:REGULARLYPS_DATABASE) {
        $Sql::Execute($Path, "$Statements;
            UPDATE tasks SET lastperformed = (SELECT max(entrydate) FROM log WHERE taskid = tasks._id)")
    }

    function Get-Month([int] $Offset) {
        [datetime]::Today.AddMonths($Offset).ToString('MMM', [cultureinfo]::InvariantCulture)
    }

    $databaseBefore = $env:REGULARLYPS_DATABASE
}

AfterAll { $env:REGULARLYPS_DATABASE = $databaseBefore }

Describe 'Skip-RegularlyTask' {
    BeforeEach { New-Household }

    It 'makes a task due one period from today, with a marker that is no completion' {
        $task = Skip-RegularlyTask Bins -PassThru

        Get-Wait Bins | Should -Be 7
        Get-Marker | Should -Be "$(Get-Day) [not done: skipped]"
        $task.LastPerformed, $task.Details, $task.Rest | Should -Be ([datetime] (Get-Day -10)), 'Blue lid', 'Skipped'
        (Get-RegularlyCompletion Bins).Date | Should -Be ([datetime] (Get-Day -10))
        (Get-RegularlyDatabase).CompletionCount | Should -Be 2
        Test-RegularlyDatabase | Should -BeTrue
    }

    It 'is ended by a completion from its own day on, but not by one that fills in the past' {
        Skip-RegularlyTask Bins
        Complete-RegularlyTask Bins -Date (Get-Day -17)
        Complete-RegularlyTask Bins -Date yesterday
        Get-Wait Bins | Should -Be 7
        (Get-RegularlyTask Bins).Rest | Should -Be Skipped

        Complete-RegularlyTask Bins
        (Get-RegularlyTask Bins).Rest | Should -BeNullOrEmpty
        Get-Marker | Should -BeNullOrEmpty
    }

    It 'outlasts a correction of the last completion' {
        Skip-RegularlyTask Bins
        Get-RegularlyCompletion Bins | Set-RegularlyCompletion -Date (Get-Day -8)

        Get-Wait Bins | Should -Be 7
    }

    It 'warns when it brings forward a task that was put off or is first due later' {
        Set-RegularlyTask Bins -Due (Get-Day 20)
        Set-RegularlyTask Gutters -FirstDue (Get-Day 45)

        Skip-RegularlyTask Bins, Gutters -WarningVariable warnings -WarningAction SilentlyContinue

        (Get-Wait Bins), (Get-Wait Gutters) | Should -Be 7, 30
        $warnings -like 'The skip brings * forward*' | Should -HaveCount 2
    }

    It 'moves a task that was never done by its first due date' {
        Skip-RegularlyTask Gutters

        Get-Wait Gutters | Should -Be 30
        Get-Marker | Should -BeNullOrEmpty
        (Get-RegularlyTask Gutters).FirstDue | Should -Be ([datetime] (Get-Day 30))
    }

    It 'passes over a task without a period when it is piped, and refuses it when it is named' {
        (Get-RegularlyTask | Skip-RegularlyTask -PassThru -ErrorAction Stop).Name | Sort-Object | Should -Be Bins, Gutters, Oven
        Get-ErrorId { Skip-RegularlyTask Knives } | Should -Be TaskHasNoPeriod
        Get-ErrorId { Suspend-RegularlyTask -Id 4 } | Should -Be TaskHasNoPeriod
    }

    It 'logs a day that only lastperformed records before a marker hides it' {
        $Sql::Execute($env:REGULARLYPS_DATABASE, 'DELETE FROM log')
        Skip-RegularlyTask Bins
        Suspend-RegularlyTask Oven

        (Get-RegularlyCompletion).Date | Should -Be ([datetime] (Get-Day -40)), ([datetime] (Get-Day -10))
    }
}

Describe 'Suspend-RegularlyTask and Resume-RegularlyTask' {
    BeforeEach { New-Household }

    It 'moves every due date by the days away, counting overlapping holidays once' {
        Get-RegularlyTask | Suspend-RegularlyTask -Until (Get-Day 10)
        Get-RegularlyTask | Suspend-RegularlyTask -From (Get-Day 4) -Until (Get-Day 14) -WarningAction Ignore

        'Bins', 'Oven', 'Gutters' | ForEach-Object { Get-Wait $_ } | Should -Be 11, 34, 19
        (Get-RegularlyTask Oven).Holidays | Should -Be "$(Get-Day) to $(Get-Day 14)"
    }

    It 'takes a holiday afterwards, and keeps it in the log for a task that was done since' {
        'Bins', 'Oven' | Suspend-RegularlyTask -From (Get-Day -30) -Until (Get-Day -16)

        'Bins', 'Oven' | ForEach-Object { Get-Wait $_ } | Should -Be -3, 34
        Get-Stored "SELECT details FROM tasks WHERE name = 'Bins'" | Should -BeExactly 'Blue lid'
        Get-Marker | Should -Contain "$(Get-Day -30) [not done: away $(Get-Day -30) to $(Get-Day -16)]"
    }

    It 'hides nothing that falls due before the holiday begins, and advises a trip' {
        Get-RegularlyTask | Suspend-RegularlyTask -From (Get-Day 6) -Until (Get-Day 20) -WarningVariable advice 3> $null

        'Bins', 'Oven', 'Gutters' | ForEach-Object { Get-Wait $_ } | Should -Be -3, 34, 5
        $advice | Should -BeLike '*trip with Sync-RegularlyHousehold just before leaving*'
        (Get-RegularlyTask Bins -AsOf (Get-Day 20)).Due | Should -Be ([datetime] (Get-Day 11))
    }

    It 'moves a skipped task by the holiday, and back when that is called off' {
        Skip-RegularlyTask Bins
        Suspend-RegularlyTask Bins -From (Get-Day 2) -Until (Get-Day 12) -WarningAction Ignore
        Get-Wait Bins | Should -Be 17

        Resume-RegularlyTask Bins 3>&1 | Should -BeLike "*from $(Get-Day 2) is called off for 1 task."
        Get-Wait Bins | Should -Be 7
    }

    It 'rests a task for ten years, and goes on where it stopped' {
        'Oven', 'Gutters' | Suspend-RegularlyTask -From (Get-Day -6)
        'Oven', 'Gutters' | ForEach-Object { Get-Wait $_ } | Should -BeGreaterThan 3640
        (Get-RegularlyTask Oven).Rest | Should -Be Suspended

        Get-RegularlyTask | Resume-RegularlyTask
        'Bins', 'Oven', 'Gutters' | ForEach-Object { Get-Wait $_ } | Should -Be -3, 26, 11
    }

    It 'ends the holiday of today early, and leaves the next one' {
        Suspend-RegularlyTask Oven -From (Get-Day -2) -Until (Get-Day 5)
        Get-RegularlyTask | Suspend-RegularlyTask -From (Get-Day 100) -Until (Get-Day 110) -WarningAction Ignore
        Get-RegularlyTask | Resume-RegularlyTask

        Get-Wait Oven | Should -Be 22
        (Get-RegularlyTask Bins, Oven).Holidays | Should -Be (@("$(Get-Day 100) to $(Get-Day 110)") * 2)
    }

    It 'says when there is nothing to resume' {
        Resume-RegularlyTask Bins 3>&1 | Should -BeLike '*nothing to resume*'
    }

    It 'refuses a holiday that ends before it begins' {
        Get-ErrorId { Suspend-RegularlyTask Bins -From (Get-Day 5) -Until (Get-Day 2) } | Should -Be UntilNotAfterFrom
        Get-ErrorId { Suspend-RegularlyTask Bins -From '20 Jan' -Until '15 Jan' } | Should -Be UntilNotAfterFrom
        Get-ErrorId { Suspend-RegularlyTask Bins -From '20 Jan' -Until '20 Jan' } | Should -Be UntilNotAfterFrom
    }

    It 'takes <From> to <Until> for <Days> days' -ForEach @(
        @{ From = 'Saturday'; Until = 'Saturday'; Days = 7 }
        @{ From = '2099-12-20'; Until = '3 Jan'; Days = 14 }
        @{ From = '2099-01-20'; Until = '2100-01-15'; Days = 360 }
    ) {
        $first, $back = (Suspend-RegularlyTask Bins -From $From -Until $Until -PassThru 3>$null).Holidays -split ' to '

        ([datetime] $back - [datetime] $first).Days | Should -Be $Days
    }

    It 'says that -Until does not end a rest that has no end' {
        Suspend-RegularlyTask Bins

        Suspend-RegularlyTask Bins -Until tomorrow 3>&1 | Should -BeLike '*rests until Resume-RegularlyTask.'
    }
}

Describe 'Putting off with -Due' {
    BeforeEach { New-Household }

    It 'keeps the chosen day through a change of period, as far as the log allows' {
        Set-RegularlyTask Bins -Due 'in 5 days'
        Get-Wait Bins | Should -Be 5
        Set-RegularlyTask Bins -Period 3
        Get-Wait Bins | Should -Be 5

        Set-RegularlyTask Bins -Period 30 3>&1 | Should -BeLike "*cannot be due before $(Get-Day 20)*"
        Get-Wait Bins | Should -Be 20
    }

    It 'refuses a day that is earlier than the log allows, and sets nothing else' {
        $failure = Get-ErrorRecord { Set-RegularlyTask Oven -Due (Get-Day 19) -Minutes 5 }

        $failure.FullyQualifiedErrorId | Should -BeLike 'DueTooEarly*'
        "$failure" | Should -BeLike "*earliest day is $(Get-Day 20)*"
        (Get-RegularlyTask Oven).Minutes | Should -BeNullOrEmpty
    }

    It 'passes over a task without a period when it is piped, and refuses it when it is named' {
        Get-RegularlyTask | Set-RegularlyTask -Due (Get-Day 25) -Minutes 5 -ErrorAction Stop

        'Bins', 'Oven', 'Gutters' | ForEach-Object { Get-Wait $_ } | Should -Be 25, 25, 25
        (Get-RegularlyTask Knives).Minutes | Should -Be 5
        Get-ErrorId { Set-RegularlyTask Knives -Due tomorrow } | Should -Be TaskHasNoPeriod
    }

    It 'gives a new task its first due date, or puts it off beyond its last completion' {
        New-RegularlyTask Fresh 7 -Due tomorrow | Out-Null
        New-RegularlyTask Used 7 -LastPerformed yesterday -Due (Get-Day 9) | Out-Null

        'Fresh', 'Used' | ForEach-Object { Get-Wait $_ } | Should -Be 1, 9
        Get-Stored "SELECT details FROM tasks WHERE name = 'Fresh'" | Should -BeNullOrEmpty
    }

    It 'is cleared, as holidays are' {
        Suspend-RegularlyTask Oven -Until (Get-Day 3)
        Set-RegularlyTask Bins -Due tomorrow
        Set-RegularlyTask Bins, Oven -Clear Due, Holidays

        'Bins', 'Oven' | ForEach-Object { Get-Wait $_ } | Should -Be -3, 20
    }

    It 'is left as it is by exported tasks that are piped back, however stale their Due' {
        $stale = Get-RegularlyTask | ConvertTo-Csv | ConvertFrom-Csv
        Set-RegularlyTask Bins -Due (Get-Day 4)
        Suspend-RegularlyTask Gutters -Until (Get-Day 10)
        $hash = Get-Hash $env:REGULARLYPS_DATABASE

        $stale | Set-RegularlyTask -WarningAction Stop
        Get-RegularlyTask | ConvertTo-Csv | ConvertFrom-Csv | Set-RegularlyTask -WarningAction Stop
        Get-Hash $env:REGULARLYPS_DATABASE | Should -Be $hash
    }
}

Describe 'Seasons and minutes' {
    BeforeEach { New-Household }

    It 'makes a task that is out of season due on the first day of the next, until the season is cleared' {
        $opening = [datetime]::Today.AddDays(1 - [datetime]::Today.Day).AddMonths(3)
        $tasks = Set-RegularlyTask Bins, Gutters -Season "$(Get-Month 3)-$(Get-Month 8)" -PassThru

        $tasks.Due | Should -Be $opening, $opening
        $tasks.Rest | Should -Be OutOfSeason, OutOfSeason
        'Bins', 'Gutters' | ForEach-Object { Get-Wait $_ } | Should -BeGreaterThan 55

        Set-RegularlyTask Bins, Gutters -Clear Season
        'Bins', 'Gutters' | ForEach-Object { Get-Wait $_ } | Should -Be -3, 5
    }

    It 'keeps them in the last line of the details, which -Details and -Clear Details leave' {
        $details = "SELECT details FROM tasks WHERE name = 'Bins'"
        Set-RegularlyTask Bins -Season 'april to october' -Minutes 1h30 -Details 'Green lid'
        Get-Stored $details | Should -BeExactly "Green lid`n[RegularlyPS: Apr-Oct; 90 min]"
        $task = Get-RegularlyTask Bins
        $task.Details, $task.Season, $task.Minutes | Should -Be 'Green lid', 'Apr-Oct', 90

        Set-RegularlyTask Bins -Clear Details, Minutes
        Get-Stored $details | Should -BeExactly '[RegularlyPS: Apr-Oct]'
    }

    It 'refuses what is no season or no duration' {
        Get-ErrorId { Set-RegularlyTask Bins -Season Summer } | Should -Be InvalidSeason
        Get-ErrorId { New-RegularlyTask Mop 7 -Minutes ages } | Should -Be InvalidMinutes
    }
}

Describe 'What the phone does meanwhile' {
    BeforeEach { New-Household }

    It 'counts a tick on the day of the marker, which ends the skip' {
        Skip-RegularlyTask Bins
        Use-Phone "INSERT INTO log (taskid, entrydate, note) VALUES (1, '$(Get-Day)', '')"

        $task = Get-RegularlyTask Bins
        $task.LastPerformed | Should -Be ([datetime]::Today)
        $task.Rest | Should -BeNullOrEmpty
    }

    It 'counts a tick under a marker that is dated ahead, and moves the phone''s date at the next write' {
        Suspend-RegularlyTask Oven -From (Get-Day 30) -Until (Get-Day 40) -WarningAction Ignore
        Suspend-RegularlyTask Oven -From (Get-Day 10) -Until (Get-Day 100) -WarningAction Ignore
        Use-Phone "INSERT INTO log (taskid, entrydate, note) VALUES (2, '$(Get-Day)', '')"
        (Get-RegularlyTask Oven).LastPerformed | Should -Be ([datetime]::Today)

        Complete-RegularlyTask Bins
        Get-Wait Oven | Should -Be 150
    }

    It 'reports an unticked marker, and Repair-RegularlyDatabase puts it back' {
        Skip-RegularlyTask Bins
        Use-Phone "DELETE FROM log WHERE note <> ''"
        (Test-RegularlyDatabase -Detailed).Kind | Should -Be StaleMarker

        (Repair-RegularlyDatabase).Kind | Should -Be StaleMarker
        Get-Wait Bins | Should -Be 7
    }

    It 'drops the marker once the line is deleted, and never takes it for a completion' {
        Skip-RegularlyTask Bins
        Use-Phone "UPDATE tasks SET details = ''"
        (Get-RegularlyTask Bins).LastPerformed | Should -Be ([datetime] (Get-Day -10))

        Complete-RegularlyTask Oven
        Get-Wait Bins | Should -Be -3
    }

    It 'keeps the chosen day when the period is changed there' {
        Skip-RegularlyTask Bins
        Use-Phone 'UPDATE tasks SET period = 10 WHERE _id = 1'
        Repair-RegularlyDatabase | Out-Null

        Get-Wait Bins | Should -Be 7
    }

    It 'takes a first due date that was changed there' {
        Skip-RegularlyTask Gutters
        Use-Phone "UPDATE tasks SET firstdue = '$(Get-Day 2)' WHERE _id = 3"

        Get-Wait Gutters | Should -Be 2
    }

    It 'reads the line with text typed behind it, and puts it last again when it is next written' {
        Set-RegularlyTask Oven -Season Jan-Dec -Minutes 45 -Due (Get-Day 30)
        Use-Phone "UPDATE tasks SET details = details || ' Buy cleaner' WHERE name = 'Oven'"

        $task = Get-RegularlyTask Oven
        $task.Details, $task.Season, $task.Minutes | Should -Be 'Buy cleaner', 'Jan-Dec', 45
        Get-Wait Oven | Should -Be 30
        Test-RegularlyDatabase -Detailed | Should -BeNullOrEmpty

        Set-RegularlyTask Oven -Minutes 50
        Get-Stored "SELECT details FROM tasks WHERE name = 'Oven'" | Should -Match '^Buy cleaner\n\[RegularlyPS: Jan-Dec; 50 min; [^\n]+\]$'
    }

    It 'leaves a line that cannot be read as the user''s text, and reports it' {
        Use-Phone "UPDATE tasks SET details = '[RegularlyPS: Apr-Octopus]' WHERE _id = 1"

        $task = Get-RegularlyTask Bins
        $task.Details, $task.Season | Should -Be '[RegularlyPS: Apr-Octopus]', $null
        (Test-RegularlyDatabase -Detailed).Kind | Should -Be UnreadableDetails
    }

    It 'finds the completion under a marker among lookalikes and unreadable dates' {
        Skip-RegularlyTask Bins
        $Sql::Execute($env:REGULARLYPS_DATABASE, "INSERT INTO log (taskid, entrydate, note)
            VALUES (1, '$(Get-Day -4)', '[not done: too tired]'), (1, 'yesterday', '')")

        (Get-RegularlyTask Bins).LastPerformed | Should -Be ([datetime]::Today.AddDays(-4))
    }

    It 'counts an entry with a note of the user''s own as a completion, and refuses to log a marker' {
        Use-Phone "INSERT INTO log (taskid, entrydate, note) VALUES (1, '$(Get-Day -1)', '[not done: properly]')"

        (Get-RegularlyTask Bins).LastPerformed | Should -Be ([datetime] (Get-Day -1))
        Get-ErrorId { Complete-RegularlyTask Bins -Note '[not done: skipped]' } | Should -Be ReservedNote
    }
}

Describe 'Credits and turns' {
    BeforeEach { New-Household }

    It 'passes the turn on with a completion, and not with a skip' {
        Set-RegularlyTask Bins -Owner Alex, Sam
        Complete-RegularlyTask Bins -By Alex -Date yesterday
        Skip-RegularlyTask Bins
        (Get-RegularlyTask Bins).Turn | Should -Be Sam

        (Complete-RegularlyTask Bins -By Sam -PassThru).Turn | Should -Be Alex
    }
}

Describe 'Through the rest of the routine' {
    BeforeEach {
        New-Household
        $folder = Split-Path $env:REGULARLYPS_DATABASE
        $sheet = Join-Path $folder 'Chores.xlsx'
        New-RegularlyTask Lawn 7 -LastPerformed (Get-Day -2) | Out-Null
        New-RegularlyTask Hamster 1 -LastPerformed (Get-Day -1) | Out-Null
        Export-ChoreSheet $sheet
        $exports = 'alex.db', 'sam.db' | ForEach-Object {
            (Copy-Item $env:REGULARLYPS_DATABASE (Join-Path (New-Folder) $_) -PassThru).FullName
        }
        Sync-RegularlyPhone $exports -Sheet $sheet *> $null

        Skip-RegularlyTask Bins
        Set-RegularlyTask Gutters -Due (Get-Day 9)
        Suspend-RegularlyTask Oven -Until (Get-Day 14)
        Set-RegularlyTask Lawn -Season "$(Get-Month 3)-$(Get-Month 8)"
        Suspend-RegularlyTask Hamster
        $names = 'Bins', 'Gutters', 'Oven', 'Lawn', 'Hamster'
        $waits = $names | ForEach-Object { Get-Wait $_ }
    }

    It 'reverts nothing when the sheet is loaded or synced again' {
        Import-ChoreSheet $sheet | Set-RegularlyTask
        1..2 | ForEach-Object { Sync-ChoreSheet $sheet } | Out-Null
        Import-ChoreSheet $sheet | Set-RegularlyTask

        $names | ForEach-Object { Get-Wait $_ } | Should -Be $waits
    }

    It 'brings each date to both phones, and a tick on one of them ends the skip' {
        1..2 | ForEach-Object { Sync-RegularlyPhone $exports -Sheet $sheet *> $null }
        $names | ForEach-Object { Get-Wait $_ } | Should -Be $waits

        Use-Phone "INSERT INTO log (taskid, entrydate, note) VALUES (1, '$(Get-Day)', '')" $exports[0]
        Use-Phone "DELETE FROM log WHERE note = '[not done: suspended]'" $exports[1]
        $changes = Sync-RegularlyPhone $exports -Sheet $sheet 6> $null

        $changes.Action | Should -Not -Contain Conflict
        foreach ($file in @($env:REGULARLYPS_DATABASE) + $exports) {
            $env:REGULARLYPS_DATABASE = $file
            $names | ForEach-Object { Get-Wait $_ } | Should -Be $waits
            (Get-RegularlyCompletion).Count | Should -Be 5
            (Get-Marker).Count | Should -Be 3
        }
    }
}

Describe 'Previewing and undoing' {
    BeforeEach { New-Household }

    It 'previews, tells and undoes <Command>' -ForEach @(
        @{ Command = 'Get-RegularlyTask | Skip-RegularlyTask'; Told = "*'Bins': skipped to 2*" }
        @{ Command = 'Get-RegularlyTask | Suspend-RegularlyTask -Until "in 2 weeks"'; Told = "*'Bins': away 2* to 2*" }
        @{ Command = 'Get-RegularlyTask | Suspend-RegularlyTask'; Told = "*'Bins': suspend from 2*" }
    ) {
        $rows = "SELECT json_array(_id, firstdue, lastperformed, details) FROM tasks UNION ALL SELECT _id || note FROM log"
        $before = Get-Stored $rows
        $hash = Get-Hash $env:REGULARLYPS_DATABASE
        Invoke-Expression "$Command -WhatIf"
        Get-Hash $env:REGULARLYPS_DATABASE | Should -Be $hash

        Invoke-Expression $Command
        (Get-RegularlyChange -Last 1).Edits.ToString() | Should -BeLike $Told
        Undo-RegularlyChange 6>$null
        Get-Stored $rows | Should -Be $before
    }

    It 'brings a skip back when the completion that ended it is undone, and a removed task with its marker' {
        Skip-RegularlyTask Bins
        Complete-RegularlyTask Bins
        Remove-RegularlyTask Bins
        Undo-RegularlyChange -Last 2 6>$null
        (Get-RegularlyTask Bins).Rest | Should -Be Skipped
        Get-Wait Bins | Should -Be 7

        Remove-RegularlyTask Bins
        Get-Marker | Should -BeNullOrEmpty
        Undo-RegularlyChange 6>$null
        Get-Wait Bins | Should -Be 7
    }
}

Describe 'The list of resting tasks' {
    BeforeAll {
        function Get-Table { (Get-RegularlyTask @args | Out-String -Width 80) -replace '\e\[[\d;]*m' }
    }

    BeforeEach { New-Household }

    It 'has a daily task above a yearly one before a holiday, and says what moved them' {
        $null = New-RegularlyTask Tree 365
        $null = New-RegularlyTask Wipe 1
        Get-RegularlyTask | Suspend-RegularlyTask -From tomorrow -Until (Get-Day 10)

        (Get-RegularlyTask).Name | Should -Be 'Bins', 'Gutters', 'Oven', 'Wipe', 'Tree', 'Knives'
        Get-Table Wipe | Should -Match 'in 10 days\s+\(holiday\)'
        Get-Table Bins | Should -Match '3 days late\s*$'
    }

    It 'shows <Text>' -ForEach @(
        @{ Text = 'in 7 days (skipped)'; Command = { Skip-RegularlyTask Bins } }
        @{ Text = 'in 4 days (put off)'; Command = { Set-RegularlyTask Bins -Due (Get-Day 4) } }
        @{ Text = 'in 6 days (holiday)'; Command = { Suspend-RegularlyTask Bins -Until (Get-Day 9) } }
        @{ Text = 'days (off season)'; Command = { Set-RegularlyTask Bins -Season (Get-Month 3) } }
        @{ Text = 'suspended'; Command = { Suspend-RegularlyTask Bins } }
    ) {
        & $Command
        ((Get-Table Bins) -replace '\s+', ' ').Trim() | Should -BeLike "* $Text"
    }
}
