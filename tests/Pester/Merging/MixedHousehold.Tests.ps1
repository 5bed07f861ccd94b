# Simulated households with a phone of each kind, a desk and a workbook. Set REGULARLYPS_SEEDS to run more of them,
# and REGULARLYPS_FIRST_SEED to run others.
#
# Nobody edits a task before they have seen all that was done to it, so the right answer is every act in turn. A task is
# known by the first word of its details, and a completion by its day.

BeforeDiscovery { $seeds = [Linq.Enumerable]::Range($env:REGULARLYPS_FIRST_SEED ?? 1, $env:REGULARLYPS_SEEDS ?? 2) }

BeforeAll {
    . "$PSScriptRoot/../Phones.Common.ps1"
    $ambient = $env:REGULARLYPS_DATABASE
    $kinds = [ordered] @{ Ana = 'CopiesFile'; Bo = 'CopiesFileWhileOpen'; Cy = 'CopiesRows'; Di = 'QuadrantReplaces'; Ed = 'QuadrantMerges' }
    $weeks = 6
    $totals = @{ Trips = 0; Guesses = 0 }

    function Get-Any([object[]] $Items) { if ($Items) { $Items[$world.Random.Next($Items.Count)] } }

    function Test-Chance([int] $Percent) { $world.Random.Next(100) -lt $Percent }

    function New-Chore([string] $Name, [int] $Period) {
        @{ Name = $Name; Period = $Period; Days = @{}; Acts = [Collections.Generic.List[int]]::new() }
    }

    # Chooses an act on one of the tasks that the actor has, and enters it in the truth.
    function New-Act([string] $Actor, [string[]] $Ids, [string[]] $Choice) {
        $number, $kind, $seen = ++$world.Acts, (Get-Any $Choice), $world.Seen[$Actor]
        $act = @{ Kind = $kind; Day = Get-Day ($number - 300); Period = $number + 1; Name = "Chore $number" }
        $act.Id = Get-Any @($Ids | Sort-Object -Unique).Where{ $world.Tasks[$_] -and ($kind -in 'Tick', 'TickToo' -or $seen.IsSupersetOf($world.Tasks[$_].Acts)) }
        if ($kind -like 'Add*') {
            $act.Id, $act.Period = "task$number.", ($kind -eq 'Add' ? 7 : 0)
            $world.Tasks[$act.Id] = New-Chore $act.Name $act.Period
        }
        $task = $act.Id ? $world.Tasks[$act.Id] : $null
        if (-not $task) { return }
        $days = @($task.Days.Keys | Sort-Object)
        $names = [string[]] @($Actor).Where{ $world.Phones[$_] }
        switch ($kind) {
            Tick { $task.Days[$act.Day] = @{ By = $names; Act = $number } }
            TickToo {
                $act.Day = Get-Any $days.Where{ $task.Days[$_].By -and $Actor -notin $task.Days[$_].By -and -not $seen.Contains($task.Days[$_].Act) }
                if (-not $act.Day) { return }
                $task.Days[$act.Day].By += $Actor
            }
            Untick { if (-not $days) { return }; $act.Day = $days[-1]; $task.Days.Remove($act.Day) }
            Period { $task.Period = $act.Period }
            AsNeeded { $act.Period = $task.Period = 0 }
            Rename { $task.Name = $act.Name }
            Delete { $world.Tasks.Remove($act.Id) }
            { $_ -in 'Skip', 'Suspend' -and $task.Period -eq 0 } { return }
        }
        $task.Acts.Add($number)
        $null = $seen.Add($number)
        if ($kind -in 'Tick', 'TickToo', 'Add') { $world.Additions += $number }
        $world.Diary.Add("$Actor $kind $($act.Id) ($($act.Name), $($act.Day))")
        $act
    }

    function Use-SimulatedPhone([string] $Name) {
        $phone = $world.Phones[$Name]

        # Quadrant Two Do has no as-needed tasks, and its Merge undoes a deletion.
        $choice = @('Tick', 'Tick', 'Tick', 'TickToo', 'TickToo', 'Add', 'Period', 'Rename')
        $choice += $kinds[$Name] -eq 'QuadrantMerges' ? @() : ('Untick', 'Untick', 'Delete')
        $choice += $phone.IsQuadrant ? @() : ('AddAsNeeded', 'AsNeeded')
        $act = New-Act $Name $phone.Query("SELECT substr(details, 1, instr(details, '.')) FROM tasks") $choice
        if (-not $act) { return }

        $id = Get-Any $phone.Query("SELECT _id FROM tasks WHERE details LIKE '$($act.Id)%'")
        $follow = "UPDATE tasks SET lastperformed = (SELECT max(entrydate) FROM log WHERE taskid = $id) WHERE _id = $id"
        $phone.Execute($(switch -Wildcard ($act.Kind) {
                    Add* { Add-Task $act.Name $act.Period $act.Id }
                    Tick* { "INSERT INTO log (taskid, entrydate, note) VALUES ($id, '$($act.Day)', ''); $follow" }
                    Untick { "DELETE FROM log WHERE taskid = $id AND entrydate = '$($act.Day)' AND note NOT LIKE '[not done%'; $follow" }
                    Rename { "UPDATE tasks SET name = '$($act.Name)' WHERE _id = $id" }
                    Delete { "DELETE FROM log WHERE taskid = $id; DELETE FROM tasktags WHERE taskid = $id; DELETE FROM tasks WHERE _id = $id" }
                    default { "UPDATE tasks SET period = $($act.Period) WHERE _id = $id" }
                }))
    }

    function Use-Desk {
        $tasks = @(Get-RegularlyTask)
        $act = New-Act desk $tasks.Details ('Tick', 'Add', 'Untick', 'Period', 'Rename', 'Delete', 'Skip', 'Skip', 'Suspend')
        $task = $tasks | Where-Object Details -EQ $act.Id
        $null = switch ($act.Kind) {
            Add { New-RegularlyTask $act.Name 7 -Details $act.Id }
            Tick { $task | Complete-RegularlyTask -Date $act.Day }
            Untick { $task | Get-RegularlyCompletion | Where-Object Date -EQ $act.Day | Remove-RegularlyCompletion }
            Period { Set-RegularlyTask -Id $task.Id -Period $act.Period }
            Rename { Set-RegularlyTask -Id $task.Id -NewName $act.Name }
            Delete { $task | Remove-RegularlyTask }
            Skip { $task | Skip-RegularlyTask -ErrorAction Ignore }
            Suspend { $task | Suspend-RegularlyTask }
        }
    }

    function Use-Book {
        $book = [RegularlyPS.TestKit.KeptBook]::new("$PWD/Chores.xlsx")
        $rows = $book.Rows('A1:L80') | ConvertFrom-Csv -Delimiter '|' -WarningAction Ignore
        $act = New-Act book @($rows.Details -ne '') Tick, Period
        if ($act) {
            $header, $text = $act.Kind -eq 'Tick' ? ('LastPerformed', $act.Day) : ('Period', $act.Period)
            $column = [char] (65 + @($rows[0].PSObject.Properties.Name).IndexOf($header))
            $book.Type("$column$(2 + @($rows.Details).IndexOf($act.Id))", $text)
        }
    }

    # Some phones do not export, and some forget to import. Nobody imports on a phone that was used since its export.
    function Invoke-Week([int] $PercentSlipping, [hashtable] $More = @{}) {
        $world.Week++
        $exporting = @($kinds.Keys).Where{ -not (Test-Chance ($PercentSlipping / 2)) }
        foreach ($name in $exporting) {
            $world.Files[$name] = $world.Phones[$name].IsQuadrant ? "$PWD/$name/quadrant-two-do-$(Get-Day ($world.Week - 100)).db" : "$PWD/$name/regularly.db"
            $world.Phones[$name].Export($world.Files[$name])
            $world.Seen.desk.UnionWith($world.Seen[$name])
        }

        $trip = Sync-RegularlyHousehold @More -WarningVariable warnings -ErrorAction Stop
        $world.Seen.desk.UnionWith($world.Seen.book)
        $world.Seen.book.UnionWith($world.Seen.desk)
        $world.Conflicts += $trip.Conflicts
        $world.Warnings += $warnings
        $totals.Trips++
        $totals.Guesses += [int] [bool] ($warnings -like '*guessing*')

        $importing = $exporting.Where{ -not (Test-Chance $PercentSlipping) }
        foreach ($name in $importing) {
            # Now and then Ed takes the advice.
            $isMerging = $kinds[$name] -eq 'QuadrantMerges' -and -not (Test-Chance $PercentSlipping)
            $world.Phones[$name].Kind = $isMerging ? 'QuadrantMerges' : $kinds[$name].Replace('Merges', 'Replaces')
            $world.Phones[$name].Import($world.Files[$name])
            $world.Seen[$name].UnionWith([int[]] @($world.Seen.desk).Where{ -not $isMerging -or $world.Additions.Contains($_) })
        }
        $world.Diary.AddRange([string[]] @(
                "-- exported: $exporting; imported: $importing"
                $trip.Changes + $warnings | ForEach-Object { "    $_ $($_.Summary) $($_.From)" }
            ))
    }

    function Start-World([int] $Seed) {
        Push-Location (New-Folder)
        $env:REGULARLYPS_DATABASE = "$PWD/household.db"
        $world = @{
            Random = [Random]::new($Seed); Tasks = @{}; Seen = @{}; Phones = @{}; Files = @{}; Acts = 0; Week = 0
            Additions = @(); Conflicts = @(); Warnings = @(); Diary = [Collections.Generic.List[string]]::new()
        }
        $statements = foreach ($number in 1..8) {
            $name, $period = ($number -le 2 ? 'Shower' : "Start $number"), ($number -ge 7 ? 0 : 7)
            $task = $world.Tasks["start$number."] = New-Chore $name $period
            $task.Days[($day = Get-Day (-300 - $number))] = @{ By = @() }
            Add-Task $name $period "start$number."
            "INSERT INTO log VALUES (NULL, $number, '$day', ''); UPDATE tasks SET lastperformed = '$day' WHERE _id = $number;"
            "INSERT INTO tags VALUES ($number, 'Room $number', $number); INSERT INTO tasktags VALUES (NULL, $number, $number);"
        }
        $start = New-Export "$statements"
        @($kinds.Keys) + 'desk', 'book' | ForEach-Object { $world.Seen[$_] = [Collections.Generic.HashSet[int]]::new() }
        foreach ($name in $kinds.Keys) {
            $null = New-Item $name -ItemType Directory
            $phone = $world.Phones[$name] = [RegularlyPS.TestKit.SimulatedPhone]::new("$PWD/$name.phone", $kinds[$name].Replace('Merges', 'Replaces'))
            $phone.Import($start)
        }
        $world
    }

    function Get-Truth {
        $world.Tasks.GetEnumerator() | ForEach-Object {
            $days = $_.Value.Days.GetEnumerator() | Sort-Object Key | ForEach-Object { "$($_.Key) $($_.Value.By | Sort-Object)" }
            "$($_.Key)|$($_.Value.Name)|$($_.Value.Period)|$($days -join ',')"
        } | Sort-Object
    }

    function Assert-NothingLost([string] $Diary) {
        $stored = @(Get-Stored household.db)
        foreach ($id in $world.Tasks.Keys) {
            @($id) + $world.Tasks[$id].Days.Keys | ForEach-Object { "$($stored -like "$id|*")" | Should -BeLike "*$_*" -Because $Diary }
        }
    }

    function Get-Stored([string] $File) {
        $completions = @(Get-RegularlyCompletion -Database $File)
        Get-RegularlyTask -Database $File | ForEach-Object {
            $days = $completions | Where-Object TaskId -EQ $_.Id | Sort-Object Date | ForEach-Object { "$($_.Date.ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture)) $($_.By | Sort-Object)" }
            "$($_.Details)|$($_.Name)|$($_.Period)|$($days -join ',')"
        } | Sort-Object
    }
}

AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'A household with five kinds of phone' {
    It 'loses, doubles, revives and reverts nothing unsaid (seed <_>)' -ForEach @($seeds) {
        $WarningPreference = 'SilentlyContinue'
        $world = Start-World $_
        try {
            Invoke-Week 0 @{ Path = @($kinds.Keys); By = @($kinds.Keys) }
            Export-ChoreSheet Chores.xlsx
            Invoke-Week 0 @{ Sheet = 'Chores.xlsx' }
            foreach ($week in 1..$weeks) {
                foreach ($name in @($kinds.Keys) * 2 + 'desk', 'desk' | Sort-Object { $world.Random.Next() }) {
                    if ($name -eq 'desk') { Use-Desk } else { Use-SimulatedPhone $name }
                }
                Use-Book
                Invoke-Week 20
            }
            Invoke-Week 0

            $diary = "`n$($world.Diary -join "`n")"
            $truth = Get-Truth
            if ($world.Warnings -like '*guessing*') {
                Assert-NothingLost $diary
                return
            }

            (Compare-Object $truth (Get-Stored household.db) -CaseSensitive | Out-String -Width 200) | Should -BeNullOrEmpty -Because $diary
            'Ana', 'Bo', 'Cy' | ForEach-Object { Get-Stored "$_.phone" | Should -BeExactly $truth }
            Get-Stored Di.phone | Should -BeExactly @($truth -notlike '*|0|*')
            $world.Conflicts | Should -BeNullOrEmpty -Because $diary
            $world.Warnings -like '*Merge*"Replace all"*' -notlike 'Ed *' | Should -BeNullOrEmpty -Because $diary
            $world.Warnings -like 'Ed *"Replace all"*' | Should -Not -BeNullOrEmpty
        }
        finally {
            $world.Phones.Values | ForEach-Object Dispose
            Pop-Location
        }
    }

    It 'guesses on at most one trip in twenty' {
        Write-Information "$($totals.Guesses) of $($totals.Trips) trips guessed." -InformationAction ($env:REGULARLYPS_SEEDS ? 'Continue' : 'Ignore')
        $totals.Trips | Should -BeGreaterThan 0
        20 * $totals.Guesses | Should -BeLessOrEqual $totals.Trips
    }
}
