# Simulated households that slip, with real files and the real commands. Set REGULARLYPS_SEEDS to run more of them.
#
# Nobody edits a task before they have seen all that was done to it, so there is no real conflict, and the right answer
# is simply every act in turn. A task is known by its details, which never change, and a completion by its day.

BeforeDiscovery {
    $seeds = 1..($env:REGULARLYPS_SEEDS ?? 1)
    $households = foreach ($seed in $seeds) {
        foreach ($count in 1..3) {
            foreach ($with in 'Merge', 'Sync') {
                @{ Seed = $seed; Count = $count; With = $with; HasBook = ($seed + $count + ($with -eq 'Sync')) % 2 -eq 0 }
            }
        }
    }
}

BeforeAll {
    . "$PSScriptRoot/../Phones.Common.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    function Get-Any([object[]] $Items) { if ($Items) { $Items[$world.Random.Next($Items.Count)] } }

    # The acts that a phone, a file, the database or the workbook has seen.
    function Copy-Seen([string] $From, [string] $To) {
        $world.Seen[$To] = [Collections.Generic.HashSet[int]]::new($world.Seen[$From])
    }

    function Get-View([string] $Actor) {
        $file = $Actor -eq 'desk' ? 'household.db' : "$Actor.phone"
        $Sql::Query("$PWD/$file", 'SELECT details, name FROM tasks') | ConvertFrom-Csv -Delimiter '|' -Header Id, Name
    }

    # Chooses an act that is open to the actor, and enters it in the truth.
    function New-Act([string] $Actor, [object[]] $View, [string[]] $Kinds) {
        $number = ++$world.Acts
        $kind = Get-Any $Kinds
        $seen = $world.Seen[$Actor]
        $open = $View | Group-Object Id | Where-Object Count -EQ 1 | ForEach-Object Group | Where-Object {
            $task = $world.Tasks[$_.Id]
            $task -and ($kind -eq 'Tick' -or $seen.IsSupersetOf([int[]] $task.Acts))
        }
        $row = Get-Any $open
        $task = $row ? $world.Tasks[$row.Id] : $null
        $act = @{ Kind = $kind; Id = $row.Id; Name = $row.Name; Day = ([datetime] '2025-03-01').AddDays($number).ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture) }
        if ($kind -eq 'Add') {
            $act.Id, $act.Name, $act.Period = "task$number", "Chore $number", 7
            $task = $world.Tasks[$act.Id] = @{ Name = $act.Name; Period = 7; Days = @(); Acts = @() }
        }
        if (-not $task -or ($kind -eq 'Untick' -and -not $task.Days)) { return }
        switch ($kind) {
            Tick { $task.Days += $act.Day }
            Untick { $act.Day = $task.Days[-1]; $task.Days = @($task.Days -ne $act.Day) }
            Period { $act.Period = $task.Period = $task.Period -eq 7 ? 14 : 7 }
            Rename { $act.NewName = $task.Name = "Renamed $number" }
            Delete { $world.Tasks.Remove($act.Id) }
        }
        $task.Acts += $number
        $null = $seen.Add($number)
        $world.Diary.Add("$Actor $kind $($act.Name) $($act.Day) $($act.Period)")
        $act
    }

    function Use-Anyone([string] $Actor, [string[]] $Kinds = ('Tick', 'Tick', 'Add', 'Untick', 'Period', 'Period', 'Rename', 'Delete')) {
        $act = New-Act $Actor (Get-View $Actor) $Kinds
        if ($act -and $Actor -ne 'desk') {
            Use-Phone $Actor $(switch ($act.Kind) {
                    Add { Add-Task $act.Name 7 $act.Id }
                    Tick { Add-Entry $act.Name $act.Day }
                    Untick { Remove-Entry $act.Name $act.Day }
                    Period { Set-Period $act.Name $act.Period }
                    Rename { Rename-Task $act.Name $act.NewName }
                    Delete { Remove-Task $act.Name }
                })
        }
        elseif ($act) {
            $WarningPreference = 'SilentlyContinue'
            $null = switch ($act.Kind) {
                Add { New-RegularlyTask $act.Name 7 -Details $act.Id }
                Tick { Complete-RegularlyTask $act.Name -Date $act.Day }
                Untick { Get-RegularlyCompletion $act.Name | Where-Object Date -EQ $act.Day | Remove-RegularlyCompletion }
                Period { Set-RegularlyTask $act.Name -Period $act.Period }
                Rename { Set-RegularlyTask $act.Name -NewName $act.NewName }
                Delete { Remove-RegularlyTask $act.Name }
            }
        }
    }

    function Use-Book {
        $rows = @(Import-ChoreSheet Chores.xlsx -WarningAction Ignore)
        $act = New-Act book ($rows | Select-Object @{ Name = 'Id'; Expression = 'Details' }, Name) Tick, Period
        if ($act) {
            $row = 2 + @($rows.Details).IndexOf($act.Id)
            $column, $text = $act.Kind -eq 'Tick' ? ('E', $act.Day) : ('C', $act.Period)
            [RegularlyPS.TestKit.KeptBook]::new("$PWD/Chores.xlsx").Type("$column$row", $text)
        }
    }

    function Save-Export([string] $Phone, [string] $As = $Phone) {
        Use-Phone $Phone 'PRAGMA user_version = 8;'
        Copy-File "$Phone.phone" "$As/regularly.db"
        Copy-Seen $Phone "file $As"
    }

    function Invoke-Merging {
        $trip = Invoke-Trip $world.Phones ($HasBook -and $With -eq 'Sync' ? @{ Sheet = 'Chores.xlsx' } : @{})
        if ($HasBook -and $With -eq 'Merge') {
            $trip.Conflicts += @(Sync-ChoreSheet Chores.xlsx -WarningAction Ignore).Where{ "$($_.Action)" -eq 'Conflict' }
        }
        $world.Diary.AddRange([string[]] @($trip.Lines + $trip.Warnings | ForEach-Object { "    $_" }))
        $world.Conflicts += $trip.Conflicts
        $world.Guesses += @($trip.Warnings -like '*guessing*')
        $trip.Errors | Should -BeNullOrEmpty
        @($world.Phones | ForEach-Object { "file $_" }) + 'overwritten' + 'book' | ForEach-Object { $world.Seen.desk.UnionWith($world.Seen[$_]) }
        Copy-Seen desk book
        $trip
    }

    function Invoke-Round([string] $Slip) {
        $one = Get-Any $world.Phones
        $other = (Get-Any ($world.Phones -ne $one)) ?? $one
        $world.Diary.Add("-- $Slip $one $other")
        if ($Slip -eq 'SamePhoneTwice') { Use-Anyone $one Add }
        $world.Phones | Where-Object { $Slip -ne 'OldExport' -or $_ -ne $one } | ForEach-Object { Save-Export $_ }
        switch ($Slip) {
            SamePhoneTwice { Save-Export $one -As $other }
            SwappedFiles { Save-Export $one -As $other; Save-Export $other -As $one }
            HistoryLost { Remove-Item household.db.history }
            Restored { $backup = @(Get-ChildItem -File household.*, *.xlsx | Copy-Item -Destination (New-Folder) -PassThru); Copy-Seen desk backup }
            CopiedOver {
                $world.Seen.overwritten.UnionWith($world.Seen.desk)
                Copy-File "$one.phone" household.db
                Copy-Seen $one desk
                Use-Anyone desk
            }
        }

        $trip = Invoke-Merging
        if ($Slip -eq 'Undone' -and $trip.Lines -and -not ($HasBook -and $With -eq 'Merge')) {
            Undo-RegularlyChange 3>$null 6>$null
            $null = Invoke-Merging
        }

        foreach ($phone in $world.Phones) {
            if (-not $world.Seen.desk.IsSupersetOf($world.Seen[$phone])) {
                $trip.Warnings -like "*$phone*export on*first*" | Should -Not -BeNullOrEmpty -Because "an import would wipe the work of ${phone}:`n$($world.Diary -join "`n")"
            }
            elseif ($Slip -ne 'NobodyImports' -and ($Slip -ne 'OneForgetsImport' -or $phone -ne $one)) {
                Import-Phone $phone -From ($Slip -eq 'OneFileOnAll' -and $With -eq 'Sync' ? "$one/regularly.db" : '')
                Copy-Seen desk $phone
            }
        }

        if ($Slip -eq 'Restored') {
            $backup | Copy-Item -Destination .
            'desk', 'book' | ForEach-Object { Copy-Seen backup $_ }
            $world.Seen.overwritten.Clear()
        }
    }

    function Get-Truth {
        $world.Tasks.GetEnumerator() | ForEach-Object { "$($_.Key)|$($_.Value.Name)|$($_.Value.Period)|$(($_.Value.Days | Sort-Object) -join ' ')" } | Sort-Object
    }

    function Get-Stored([string] $File) {
        $days = "SELECT ifnull(group_concat(entrydate, ' '), '') FROM (SELECT entrydate FROM log WHERE taskid = tasks._id ORDER BY 1)"
        $Sql::Query("$PWD/$File", "SELECT details, name, period, ($days) FROM tasks") | Sort-Object
    }

    function Assert-NothingLost {
        $stored = Get-Stored household.db
        foreach ($id in $world.Tasks.Keys) {
            $rows = "$(@($stored) -like "$id|*")"
            @($id) + $world.Tasks[$id].Days | ForEach-Object { $rows | Should -BeLike "*$_*" -Because $diary }
        }
    }

    function Start-World([string[]] $Phones) {
        Push-Location (Split-Path (New-Export -Name start.phone -Statements "$(1..4 | ForEach-Object { Add-Task "Start $_" 7 "start$_" })"))
        $env:REGULARLYPS_DATABASE = "$PWD/household.db"
        $world = @{
            Phones = $Phones; Random = [Random]::new(100 * $Seed + 2 * $Count + ($With -eq 'Sync')); Tasks = @{}; Seen = @{}
            Acts = 0; Conflicts = @(); Guesses = @(); Diary = [Collections.Generic.List[string]]::new()
        }
        1..4 | ForEach-Object { $world.Tasks["start$_"] = @{ Name = "Start $_"; Period = 7; Days = @(); Acts = @() } }
        $Phones + 'desk', 'book', 'overwritten' | ForEach-Object { $world.Seen[$_] = [Collections.Generic.HashSet[int]]::new() }
        foreach ($phone in $Phones) {
            Copy-File start.phone "$phone.phone"
            $null = [IO.Directory]::CreateDirectory("$PWD/$phone")
        }

        # The database starts as an export, and is worked on before anything is merged.
        Copy-File start.phone household.db
        Use-Anyone desk Add
        if ($HasBook) { Export-ChoreSheet Chores.xlsx; Copy-Seen desk book }
        $world
    }

    function Invoke-Life([string[]] $Slips) {
        Invoke-Round None
        foreach ($slip in $Slips | Sort-Object { $world.Random.Next() }) {
            foreach ($actor in $world.Phones + 'desk' | Sort-Object { $world.Random.Next() }) {
                for ($acts = $world.Random.Next(4); $acts -gt 0; $acts--) { Use-Anyone $actor }
            }
            if ($HasBook) { Use-Book }
            Invoke-Round $slip
        }
        1..2 | ForEach-Object { Invoke-Round None }
    }
}

AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Simulated household <Seed>: <Count> phones, <With>, workbook <HasBook>' -ForEach $households {
    BeforeEach { $world = Start-World ('alex', 'sam', 'kim')[0..($Count - 1)] }

    AfterEach { Pop-Location }

    It 'loses, doubles, revives and reverts nothing unsaid, and has no conflict' {
        Invoke-Life OneForgetsImport, OneForgetsImport, NobodyImports, OldExport, SamePhoneTwice, SwappedFiles, CopiedOver, OneFileOnAll, Undone

        $diary = "`n$($world.Diary -join "`n")"
        $world.Guesses -notlike '*may be swapped*' | Should -BeNullOrEmpty -Because $diary
        if ($world.Guesses) {
            Assert-NothingLost
        }
        else {
            'household.db', "$($world.Phones[-1]).phone" | ForEach-Object { (Get-Stored $_) -join "`n" | Should -BeExactly ((Get-Truth) -join "`n") -Because $diary }
            $world.Conflicts | Should -BeNullOrEmpty -Because $diary
        }
    }

    It 'loses no task or completion with its history, and says that it is guessing' {
        Invoke-Life HistoryLost, Restored, OneForgetsImport

        $diary = "`n$($world.Diary -join "`n")"
        Assert-NothingLost
        $world.Guesses -like '*history*' | Should -Not -BeNullOrEmpty -Because $diary
    }
}
