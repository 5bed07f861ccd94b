BeforeAll {
    . "$PSScriptRoot/../Phones.Common.ps1"
    $ambient = $env:REGULARLYPS_DATABASE
}
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'A simulated household that joins and retires chores, while its phones often miss an import' {
    AfterEach { Pop-Location }

    It 'loses no tick, and sees no chore come back, with seed <_>' -ForEach 1, 2 {
        $random = [random]::new($_)
        function Get-Any([object[]] $Items) { $Items[$random.Next($Items.Count)] }

        Enter-Household
        $null = Complete-Round
        $env:REGULARLYPS_DATABASE = "$PWD/household.db"
        $null = New-RegularlyTask Dust, Mop, Iron, Sweep 7

        # For each name the chore that now stands for it, and the days ticked under that name.
        $successors = @{}
        $days = @{ Sheets = @('2025-02-01'); Plants = @('2025-02-20'); Windows = @('2025-01-10'); Dust = @(); Mop = @(); Iron = @(); Sweep = @() }
        @($days.Keys).ForEach{ $successors[$_] = $_ }
        $retired = [Collections.Generic.HashSet[string]]::new()

        foreach ($round in 1..8) {
            $standing = @($successors.Values | Sort-Object -Unique)
            $name = Get-Any $standing
            if ($random.Next(2) -eq 0 -and $standing.Count -gt 1) {
                $into = Get-Any ($standing -ne $name)
                Merge-RegularlyTask $name -Into $into -WarningAction Ignore
                @($successors.Keys).Where{ $successors[$_] -eq $name }.ForEach{ $successors[$_] = $into }
                $null = $retired.Remove($name)
            }
            elseif ($retired.Add($name)) { Disable-RegularlyTask $name }
            elseif ($retired.Remove($name)) { Enable-RegularlyTask $name }

            foreach ($phone in 'alex', 'alex', 'sam', 'sam') {
                $ticked = Get-Any $Sql::Query("$PWD/$phone.phone", 'SELECT name FROM tasks')
                $day = "2025-03-1$round"
                if ($day -in (Get-Days $ticked "$phone.phone")) { continue }
                Use-Phone $phone (Add-Entry $ticked $day)
                $days[$ticked] += $day
            }

            Export-Phone
            $trip = Invoke-Trip
            $trip.Conflicts + $trip.Errors | Should -BeNullOrEmpty
            Import-Phone ('alex', 'sam').Where{ $random.Next(2) -eq 0 }
        }

        $expected = $days.Keys | ForEach-Object { $name = $successors[$_]; $days[$_].ForEach{ "$name|$_" } } | Sort-Object -Unique
        $Sql::Query("$PWD/household.db", 'SELECT name, entrydate FROM log JOIN tasks ON tasks._id = taskid') | Sort-Object | Should -Be $expected
        (Get-RegularlyTask).Name | Sort-Object | Should -Be ($successors.Values | Sort-Object -Unique | Where-Object { $_ -notin $retired })
        (Get-RegularlyTask -Retired).Name | Sort-Object | Should -Be ($retired | Sort-Object)
    }
}
