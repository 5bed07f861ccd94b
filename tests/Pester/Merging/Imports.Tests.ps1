# The trip with each way in which a phone may import. MixedHousehold.Tests.ps1 mixes them.

BeforeDiscovery { $exactKinds = 'CopiesFile', 'CopiesFileWhileOpen', 'CopiesRows', 'QuadrantReplaces' }

BeforeAll {
    . "$PSScriptRoot/../Phones.Common.ps1"
    $history = "$(Add-Entry Sheets 2025-02-01) $(Add-Entry Plants 2025-02-20) $(Add-Entry Descale 2025-01-10)"

    # Alex's app copies the file. Sam's imports as $Kind says, and names its export as $Name does, if given.
    function Start-Phones([string] $Kind, [string] $Log = $history, [string] $Name) {
        $start = New-Export "$(Add-Task Sheets 14) $(Add-Task Plants 7) $(Add-Task Windows 90) $(Add-Task Descale 0) $Log"
        Push-Location (New-Folder)
        $null = New-Item alex, sam -ItemType Directory
        $pair = @{
            Alex = [RegularlyPS.TestKit.SimulatedPhone]::new("$PWD/alex.phone", 'CopiesFile')
            Sam = [RegularlyPS.TestKit.SimulatedPhone]::new("$PWD/sam.phone", $Kind); Name = $Name; Day = 0
        }
        $pair.Alex, $pair.Sam | ForEach-Object Import $start
        $null = Complete-Trip $pair
        $pair
    }

    function Complete-Trip([hashtable] $Pair, [switch] $SamForgets) {
        $dated = "quadrant-two-do-$(Get-Day (++$Pair.Day - 50)).db"
        $ofAlex = "$PWD/alex/$($Pair.Alex.IsQuadrant ? $dated : 'regularly.db')"
        $ofSam = "$PWD/sam/$($Pair.Name ? $Pair.Name : ($Pair.Sam.IsQuadrant ? $dated : 'regularly.db'))"
        $Pair.Alex.Export($ofAlex)
        $Pair.Sam.Export($ofSam)
        $trip = Sync-RegularlyHousehold alex, sam -By Alex, Sam -Database household.db -WarningVariable warnings -WarningAction SilentlyContinue
        $Pair.Alex.Import($ofAlex)
        if (-not $SamForgets) { $Pair.Sam.Import($ofSam) }
        [pscustomobject] @{ Changes = @($trip.Changes | ForEach-Object ToString); Warnings = @($warnings.ForEach{ "$_" } -notlike 'Deleting *') }
    }

    function Stop-Phones([hashtable] $Pair) {
        $Pair.Alex, $Pair.Sam | ForEach-Object Dispose
        Pop-Location
    }
}

Describe 'A phone that <_>' -ForEach $exactKinds {
    BeforeEach { $pair = Start-Phones $_ }

    AfterEach { Stop-Phones $pair }

    It 'gets the other''s work, however many ticks it has made, and keeps it' {
        foreach ($ticks in 0..3) {
            1..$ticks | Where-Object { $ticks } | ForEach-Object { $pair.Sam.Execute((Add-Entry Plants "2025-0$(3 + $ticks)-0$_")) }
            $pair.Alex.Execute((Set-Period Windows (50 + $ticks)))

            (Complete-Trip $pair).Warnings | Should -BeNullOrEmpty

            $pair.Sam.Query("SELECT period FROM tasks WHERE name = 'Windows'") | Should -Be (50 + $ticks)
        }
        Get-Days Plants | Should -HaveCount 7
    }

    It 'can take back what it imported, and is told from one that is behind' {
        $pair.Alex.Execute("$(Add-Entry Sheets 2025-03-01) $(Set-Period Windows 60)")
        $null = Complete-Trip $pair -SamForgets
        $pair.Sam.Execute((Add-Entry Plants 2025-03-02))
        (Complete-Trip $pair).Changes | Should -Be 'Added Completion: Plants'
        $pair.Sam.Execute("$(Remove-Entry Sheets 2025-03-01) $(Set-Period Windows 90)")

        $trip = Complete-Trip $pair

        $trip.Changes | Should -Be 'Removed Completion: Sheets', 'Changed Period: Windows'
        $trip.Warnings | Should -BeNullOrEmpty
        Get-Days Plants | Should -Be '2025-02-20', '2025-03-02 [by Sam]'
        Get-Days Descale | Should -Be '2025-01-10'
    }

    It 'adds a task under the id of one that it never loaded' {
        $id = (New-RegularlyTask Gutters 365 -Database household.db).Id
        Remove-RegularlyTask Gutters -Database household.db
        $null = Complete-Trip $pair
        $pair.Sam.Execute((Add-Task Oven 30))

        (Complete-Trip $pair).Changes | Should -Be 'Added Task: Oven'

        (Get-RegularlyTask Oven -Database household.db).Id | Should -BeGreaterThan $id
    }
}

Describe 'A missing task of period 0' {
    AfterEach { Stop-Phones $pair }

    It 'is deleted on the word of a phone that <Kind>, <Case>' -ForEach @(
        @{ Kind = 'CopiesFile'; Case = 'with completions' }
        @{ Kind = 'CopiesRows'; Case = 'with completions' }
        @{ Kind = 'CopiesRows'; Case = 'without' }
    ) {
        $pair = Start-Phones $Kind ($Case -eq 'without' ? (Add-Entry Sheets 2025-02-01) : $history)
        $pair.Sam.Execute("$(Remove-Task Descale) $(Add-Entry Plants 2025-03-02)")

        (Complete-Trip $pair).Changes | Should -Be 'Removed Task: Descale', 'Added Completion: Plants'
    }

    It 'stays if Quadrant Two Do dropped it, even from an export of another name' {
        $pair = Start-Phones QuadrantReplaces -Name regularly.db
        $pair.Sam.Execute((Add-Entry Plants 2025-03-02))

        (Complete-Trip $pair).Changes | Should -Be 'Added Completion: Plants'
    }

    It 'stays if it is retired, without a conflict' {
        $pair = Start-Phones QuadrantReplaces
        $null = Disable-RegularlyTask Plants -Database household.db
        $null = Complete-Trip $pair
        $pair.Sam.Execute((Add-Entry Sheets 2025-03-02))

        (Complete-Trip $pair).Changes | Should -Be 'Added Completion: Sheets'
    }
}

Describe 'A phone that loses the id counters' {
    AfterEach { Stop-Phones $pair }

    It 'is placed by its rows while the household has no completion to stamp (<_>)' -ForEach 'CopiesRows', 'QuadrantReplaces' {
        $pair = Start-Phones $_ -Log ''
        $null = 'Oven', 'Bins', 'Mop', 'Dust' | ForEach-Object { New-RegularlyTask $_ 7 -Database household.db }
        $null = Complete-Trip $pair
        $pair.Sam.Execute("$(Remove-Task Bins) $(Add-Entry Oven 2025-03-02)")

        $trip = Complete-Trip $pair

        $trip.Changes | Should -Be 'Removed Task: Bins', 'Added Completion: Oven'
        $trip.Warnings | Should -BeNullOrEmpty
    }

    It 'gets the true reason for a guess after it has imported the database itself, and none after a trip''s file' {
        $pair = Start-Phones CopiesRows
        $pair.Alex.Execute("$(1..3 | ForEach-Object { Add-Entry Sheets "2025-03-0$_" })")
        $null = Complete-Trip $pair -SamForgets
        $pair.Sam.Dispose()
        $pair.Sam = [RegularlyPS.TestKit.SimulatedPhone]::new("$PWD/new.phone", 'CopiesRows')
        $pair.Sam.Import("$PWD/household.db")
        $pair.Sam.Execute((Remove-Entry Sheets 2025-03-02))

        (Complete-Trip $pair).Warnings | Should -BeLike '*sam*drop the id counters*guessing*'

        $pair.Sam.Execute((Remove-Entry Sheets 2025-03-02))
        (Complete-Trip $pair).Changes | Should -Be 'Removed Completion: Sheets'
    }

    It 'can take back a tick while it is behind, though its export is then as an earlier one' {
        $pair = Start-Phones QuadrantReplaces
        $null = Complete-Trip $pair -SamForgets
        $pair.Sam.Execute((Add-Entry Plants 2025-03-02))
        $null = Complete-Trip $pair -SamForgets
        $pair.Sam.Execute((Remove-Entry Plants 2025-03-02))

        (Complete-Trip $pair).Changes | Should -Be 'Removed Completion: Plants'
    }

    It 'loses no as-needed task when its export is copied over the database' {
        $pair = Start-Phones QuadrantReplaces
        $pair.Sam.Execute((Add-Entry Plants 2025-03-02))
        $pair.Sam.Export("$PWD/household.db")

        $null = Complete-Trip $pair

        Get-Days Descale | Should -Be '2025-01-10'
        Get-Days Plants | Should -HaveCount 2
    }
}

Describe 'Quadrant Two Do''s Merge' {
    AfterEach { Stop-Phones $pair }

    It 'doubles no credited tick in the database, and the advice cures the phone (export named <_>)' -ForEach '', 'regularly.db' {
        $pair = Start-Phones QuadrantMerges -Name $_
        foreach ($week in 1..4) {
            $pair.Sam.Execute((Add-Entry Plants "2025-03-0$week"))
            $pair.Alex.Execute((Add-Entry Plants "2025-04-0$week"))
            $trip = Complete-Trip $pair
        }

        Get-Days Plants | Should -Be @('2025-02-20'; 1..4 | ForEach-Object { "2025-03-0$_ [by Sam]" }; 1..4 | ForEach-Object { "2025-04-0$_ [by Alex]" })
        $trip.Warnings | Should -BeLike 'sam has imported with Quadrant Two Do''s Merge*Import with "Replace all".'

        $pair.Sam.Kind = 'QuadrantReplaces'
        $null = Complete-Trip $pair
        $trip = Complete-Trip $pair
        $trip.Changes + $trip.Warnings | Should -BeNullOrEmpty
        Get-Days Plants sam.phone | Should -Be (Get-Days Plants)
    }

    It 'counts work on either copy of a renamed task, and lets one of them be tidied away' {
        $pair = Start-Phones QuadrantMerges
        $pair.Alex.Execute((Rename-Task Sheets Bedding))
        $null = Complete-Trip $pair
        $pair.Sam.Execute("$(Add-Entry Sheets 2025-03-01) $(Add-Entry Bedding 2025-03-02)")
        (Complete-Trip $pair).Changes | Should -Be 'Added Completion: Bedding', 'Added Completion: Bedding'

        $pair.Sam.Execute((Remove-Task Sheets))

        (Complete-Trip $pair).Changes | Should -BeNullOrEmpty
        Get-Days Bedding | Should -Be '2025-02-01', '2025-03-01 [by Sam]', '2025-03-02 [by Sam]'
    }

    It 'brings back nothing that was deleted after the phone had copied it, also after Undo' {
        $pair = Start-Phones QuadrantMerges
        $pair.Alex.Execute("$(Add-Task Oven 30) $(Add-Entry Sheets 2025-03-01)")
        $null = Complete-Trip $pair
        $pair.Alex.Execute("$(Remove-Task Oven) $(Remove-Entry Sheets 2025-03-01)")
        (Complete-Trip $pair).Changes | Should -Be 'Removed Task: Oven', 'Removed Completion: Sheets'

        Undo-RegularlyChange -Database household.db 3>$null 6>$null
        $null = Complete-Trip $pair

        Get-Periods | Should -Be 'Descale|0', 'Plants|7', 'Sheets|14', 'Windows|90'
        Get-Days Sheets | Should -Be '2025-02-01'
    }
}

Describe 'A stamp in row ids' {
    It 'is only in the file for the phone' {
        $pair = Start-Phones CopiesFile
        $ids = { $Sql::Query("$PWD/$($args[0])", 'SELECT _id FROM log ORDER BY entrydate') }
        $pair.Sam.Execute((Set-Period Sheets 21))

        $null = Complete-Trip $pair

        & $ids household.db | Should -Be 3, 1, 2
        & $ids sam/regularly.db | Where-Object { [long] $_ -le 3 } | Should -BeNullOrEmpty
        Test-RegularlyDatabase sam/regularly.db | Should -BeTrue
        Compare-RegularlyDatabase household.db sam/regularly.db | Should -BeNullOrEmpty
        Stop-Phones $pair
    }
}

Describe 'Log ids that stamps have driven high' {
    It 'are reported long before 2^31, and the advice gives a database with low ones' {
        Push-Location (Split-Path (New-Export "$(Add-Task Sheets 14) $(Add-Entry Sheets 2025-02-01 Blue) $(Add-Entry Sheets 2025-02-15)"))
        $Sql::Execute("$PWD/regularly.db", "UPDATE sqlite_sequence SET seq = 999999999 WHERE name = 'log'")
        Test-RegularlyDatabase regularly.db | Should -BeTrue
        $null = Complete-RegularlyTask Sheets -Date 2025-03-01 -By Sam -Database regularly.db

        (Test-RegularlyDatabase regularly.db -Detailed).Kind | Should -Be HighId

        $null = New-RegularlyDatabase new.db
        $null = Get-RegularlyTask -Database regularly.db | New-RegularlyTask -Database new.db
        $null = Get-RegularlyCompletion -Database regularly.db | Complete-RegularlyTask -Database new.db
        Get-Days Sheets new.db | Should -Be (Get-Days Sheets regularly.db)
        Test-RegularlyDatabase new.db | Should -BeTrue
        Pop-Location
    }
}

# Version 1.1 made three trips. On the last, Alex's phone deleted Mow, unticked Plants on 3 March and set Sheets to 10,
# and Sam's ticked Plants on 9 March. Only Alex imported. The desk then set Windows to 60.
Describe 'A household in mid-routine under version 1.1, where <Who> <Kind>' -ForEach @(
    foreach ($kind in 'CopiesRows', 'QuadrantReplaces', 'QuadrantMerges') { 'Alex', 'Sam' | ForEach-Object { @{ Who = $_; Kind = $kind } } }
) {
    BeforeEach {
        Push-Location (New-Folder)
        Copy-Item "$PSScriptRoot/../Released/trip/*" . -Recurse
        Remove-Item */regularly.db
        $pair = @{ Day = 0 }
        foreach ($name in 'Alex', 'Sam') {
            $pair[$name] = [RegularlyPS.TestKit.SimulatedPhone]::new("$PWD/$name.app", $name -eq $Who ? 'CopiesRows' : 'CopiesFile')
            $pair[$name].Import("$PWD/$($name.ToLowerInvariant()).phone")
        }
        $pair[$Who].Kind = $Kind
    }

    AfterEach { Stop-Phones $pair }

    It 'loses, doubles and revives nothing, and does not guess' {
        $pair.Alex.Execute((Add-Entry Sheets 2025-03-15))
        $pair.Sam.Execute("$(Add-Entry Plants 2025-03-16) $(Add-Task Yoga 2)")

        $first = Complete-Trip $pair
        $pair.Sam.Execute((Add-Entry Plants 2025-03-23))
        $second = Complete-Trip $pair

        $first.Warnings | Should -BeNullOrEmpty
        $second.Warnings -notlike "$Who *Merge*`"Replace all`"*" | Should -BeNullOrEmpty
        $second.Warnings | Should -HaveCount ($Kind -eq 'QuadrantMerges' ? 1 : 0)
        Get-Periods | Should -Be 'Plants|7', 'Sheets|10', 'Windows|60', 'Yoga|2'
        Get-Days Plants | Should -Be (@('2025-02-20') + ('02', '09', '16', '23').ForEach{ "2025-03-$_ [by Sam]" })
        Get-Days Sheets | Should -Be (@('2025-02-01') + ('01', '08', '15').ForEach{ "2025-03-$_ [by Alex]" })
    }
}

# Version 1.1 made three trips in /tmp/household, each with a newly dated export from Sam, who did not import the last.
# That export's newest row is a tick of Plants on 9 March.
Describe 'A phone that has used Quadrant Two Do under version 1.1' {
    BeforeAll {
        Push-Location (New-Folder)
        Copy-Item "$PSScriptRoot/../Released/trip-quadrant/*" .
        $null = New-Item alex, sam -ItemType Directory
        $Sql::Execute("$PWD/household.db.history", "UPDATE states SET source = replace(replace(source, '/tmp/household', '$PWD'), '/', '$([IO.Path]::DirectorySeparatorChar)')")
        $pair = @{
            Alex = [RegularlyPS.TestKit.SimulatedPhone]::new("$PWD/alex.app", 'CopiesFile')
            Sam = [RegularlyPS.TestKit.SimulatedPhone]::new("$PWD/sam.app", 'QuadrantReplaces'); Day = 0
        }
        $pair.Alex.Import("$PWD/alex.phone")
        $pair.Sam.Import("$PWD/sam.phone")
    }

    AfterAll { Stop-Phones $pair }

    It 'carries on from its last export without a guess, and keeps the task that the app dropped' {
        $pair.Sam.Execute((Remove-Entry Plants 2025-03-09))

        $trip = Complete-Trip $pair

        $trip.Warnings | Should -BeNullOrEmpty
        $trip.Changes | Should -Be 'Removed Completion: Plants'
        Get-Days Descale | Should -Be '2025-01-10'
    }
}
