BeforeAll {
    . "$PSScriptRoot/../Household.Common.ps1"
    . "$PSScriptRoot/../Environment.Common.ps1"
    $With = 'Sync'
}

Describe 'What a household remembers' {
    BeforeEach {
        Enter-Household
        New-Workbook
        Use-Phone alex (Add-Entry Sheets 2025-02-28)
        Export-Phone
    }

    AfterEach { Pop-Location }

    It 'starts the default database, and then needs no argument, even in a phone''s folder' {
        Use-Environment @{ REGULARLYPS_DATABASE = $null; XDG_DATA_HOME = "$PWD/data" } {
            Get-ErrorId { Sync-RegularlyHousehold } | Should -Be NoPhonesYet
            $first = Sync-RegularlyHousehold */regularly.db -Sheet Chores.xlsx -WarningAction Stop
            Import-Phone
            Use-Phone sam (Set-Period Plants 5)
            Export-Phone
            Set-Cell B4 60

            Push-Location sam
            $second = Sync-RegularlyHousehold -WarningAction Stop
            Pop-Location

            $first.Summary | Should -BeLike "*$(Split-Path $first.Database -Leaf)*run just: Sync-RegularlyHousehold*"
            $second.Database | Should -Be $first.Database
            (Get-RegularlyTask Plants).Period | Should -Be 5
            Get-Periods alex/regularly.db | Should -Be 'Plants|5', 'Sheets|14', 'Windows|60'
        }
    } -Skip:(-not $IsLinux)

    It 'finds its phones and its workbook when their folder is <Case>, and leaves the old one alone' -ForEach @(
        @{ Case = 'moved'; Command = 'Move-Item' }, @{ Case = 'copied'; Command = 'Copy-Item' }
    ) {
        $null = Sync-Household alex, sam @{ Sheet = 'Chores.xlsx' }
        Import-Phone
        $old, $new, $before = "$PWD", (New-Folder), (Get-Folder)
        $deep = $Case -eq 'copied' ? @{ Recurse = $true } : @{}
        & $Command "$old/*" $new @deep
        Set-Location $new
        Use-Phone sam (Add-Entry Plants 2025-03-01)
        Set-Cell B4 60

        (Complete-Week).Warnings | Should -BeNullOrEmpty

        Get-Days Plants alex.phone | Should -Contain '2025-03-01 [by Sam]'
        Get-Periods alex.phone | Should -Contain 'Windows|60'
        Set-Location $old
        Get-Folder | Should -Be ($Case -eq 'copied' ? $before : $null)
    }

    It 'finds them when the database moves alone' {
        $null = Sync-Household alex, sam @{ Sheet = 'Chores.xlsx' }
        $elsewhere = New-Folder
        Move-Item household.db, household.db.history $elsewhere

        $trip = Sync-RegularlyHousehold -Database "$elsewhere/household.db" -WarningAction Stop

        $trip.Sheet | Should -Be (Convert-Path Chores.xlsx)
        $trip.Advice -like '*nothing new*' | Should -HaveCount 2
    }

    It 'goes on without a workbook that is gone, until told <Case>' -ForEach @(
        @{ Case = 'its new path'; Sheet = 'List.xlsx' }, @{ Case = 'to forget it'; Sheet = '' }
    ) {
        $null = Sync-Household alex, sam @{ Sheet = 'Chores.xlsx' }
        Move-Item Chores.xlsx List.xlsx

        (Sync-Household).Warnings | Should -BeLike '*Chores.xlsx*is not there*-Sheet*'

        $null = Sync-Household -More @{ Sheet = $Sheet }
        $next = Sync-Household
        $next.Warnings | Should -BeNullOrEmpty
        "$($next.Trip.Sheet)" | Should -Be ($Sheet ? (Convert-Path $Sheet) : '')
    }

    It 'gives a line to a phone that is left out or has no file, and an error if none has one' {
        $null = Sync-Household alex, sam

        (Sync-Household alex).View -like 'sam: not on this trip*' | Should -HaveCount 1
        Remove-Item sam/regularly.db
        (Sync-Household).Trip.Advice -like 'sam: there is no*' | Should -HaveCount 1
        Remove-Item alex/regularly.db
        Get-ErrorId { Sync-Household } | Should -Be PhonesAreGone
    }

    It 'previews with -WhatIf, and writes and remembers nothing' {
        $before = Get-Folder

        $preview = Sync-Household alex, sam @{ Sheet = 'Chores.xlsx'; WhatIf = $true }

        Get-Folder | Should -Be $before
        $preview.View[-1] | Should -BeLike '*do not import*'
        $lines = Sync-RegularlyPhone alex, sam -Sheet Chores.xlsx -Database household.db 6>$null
        $preview.Trip.Changes.ForEach{ "$_" } | Should -Be $lines.ForEach{ "$_" }
    }
}

Describe 'Whose the phones are' {
    BeforeEach {
        Enter-Household
        New-Workbook
        Use-Phone alex (Add-Entry Sheets 2025-02-10), (Add-Entry Sheets 2025-03-01), (Add-Entry Windows 2025-02-20)
        Use-Phone sam (Add-Entry Plants 2025-03-02)
        Export-Phone
    }

    AfterEach { Pop-Location }

    It 'follows from their names, and a first trip credits their own ticks since the newest that they share' {
        $trip = (Sync-Household alex, sam @{ Sheet = 'Chores.xlsx' }).Trip

        Get-Days Sheets | Should -Be '2025-02-01', '2025-02-10', '2025-03-01 [by Alex]'
        Get-Days Windows | Should -Be '2025-01-10', '2025-02-20 [by Alex]'
        Get-Days Plants | Should -Be '2025-02-20', '2025-03-02 [by Sam]'
        $trip.Summary | Should -Match 'Ticks +Alex 2, Sam 1, 1 on alex'
        $trip.Ticks['alex'] | Should -Be 2
    }

    It 'keeps those credits for a phone that does not import' {
        $null = Sync-Household alex, sam @{ Sheet = 'Chores.xlsx' }
        Import-Phone alex
        Use-Phone sam (Add-Entry Plants 2025-03-09)

        (Complete-Week).Warnings | Should -BeNullOrEmpty

        Get-Days Plants | Should -Be '2025-02-20', '2025-03-02 [by Sam]', '2025-03-09 [by Sam]'
    }

    It 'credits no old tick <Case>' -ForEach @(
        @{ Case = 'if the phones share none'; Phones = 'alex', 'sam'; Edit = "DELETE FROM log WHERE entrydate < '2025-03';" }
        @{ Case = 'of a single phone'; Phones = 'sam'; Edit = '' }
    ) {
        Use-Phone sam $Edit
        Export-Phone

        (Sync-Household $Phones @{ Sheet = 'Chores.xlsx' }).Trip.Ticks.Count | Should -Be 0

        $Sql::Query("$PWD/household.db", "SELECT count(*) FROM log WHERE note <> ''") | Should -Be 0
        (Get-RegularlyPhone sam -Database household.db).By | Should -Be Sam
    }

    It 'is what -By says, now and on later trips' {
        $null = Sync-Household alex, sam @{ Sheet = 'Chores.xlsx'; By = 'Kim', '' }
        Import-Phone
        Use-Phone sam (Add-Entry Plants 2025-03-09)

        $null = Complete-Week

        Get-Days Sheets | Should -Contain '2025-03-01 [by Kim]'
        Get-Days Plants | Should -Be '2025-02-20', '2025-03-02', '2025-03-09'
    }

    It 'follows a tag that is renamed on a phone, in credits, turns and the workbook, while the other phone is behind' {
        Set-Cell C3 'Sam, Alex'
        $null = Sync-Household alex, sam @{ Sheet = 'Chores.xlsx' }
        Import-Phone
        Use-Phone alex "UPDATE tags SET tagname = 'Zoe' WHERE tagname = 'Sam';"
        Export-Phone
        (Sync-Household).View | Should -Contain 'Renamed   the tag Zoe, was Sam, on alex'
        Import-Phone alex
        Use-Phone sam (Add-Entry Plants 2025-03-09)

        $week = Complete-Week

        $week.Warnings | Should -BeNullOrEmpty
        $week.View[0] | Should -Be 'Ticks     Zoe 1'
        Get-Days Plants sam.phone | Should -Be '2025-02-20', '2025-03-02 [by Zoe]', '2025-03-09 [by Zoe]'
        (Get-RegularlyTask Plants -Database household.db).Turn | Should -Be Alex
        (Import-ChoreSheet Chores.xlsx)[1].Owner | Sort-Object | Should -Be Alex, Zoe
    }

    It 'is never guessed by Sync-RegularlyPhone' {
        $null = Invoke-Trip -More @{ Sheet = 'Chores.xlsx' }

        (Get-RegularlyPhone -Database household.db).By | Should -Be $null, $null
    }

    It 'pairs the names of -By with a wildcard''s folders by name, in <_>' -ForEach 'Sync-RegularlyPhone', 'Sync-RegularlyHousehold' {
        Get-Warnings { & $_ */regularly.db -By Sam, Kim -Database household.db } | Should -BeNullOrEmpty

        Get-RegularlyPhone -Database household.db | ForEach-Object { "$_ $($_.By)" } | Should -Be 'alex Kim', 'sam Sam'
    }

    It 'keeps an order that was typed, and warns if it crosses the names' {
        (Sync-Household alex, sam @{ By = 'Sam', 'Alex' }).Warnings[0] | Should -BeLike "Ticks on alex are credited to 'Sam'*"

        (Sync-Household alex, sam @{ By = 'Alex', 'Sam' }).Warnings | Should -BeNullOrEmpty
        (Get-RegularlyPhone -Database household.db).By | Should -Be Alex, Sam
    }
}

Describe 'The screen' {
    BeforeEach {
        Enter-Household
        New-Workbook 'Shower|7||Upstairs', 'Shower|7||Guest bath'
        $null = Sync-Household alex, sam @{ Sheet = 'Chores.xlsx' }
        Import-Phone
    }

    AfterEach { Pop-Location }

    It 'shows a week in 24 lines: ticks, conflicts, deletions, renames, additions, and what to do' {
        Use-Phone alex (1..9 | ForEach-Object { Add-Entry Sheets "2025-03-0$_" })
        Use-Phone alex (Set-Period Sheets 10), (Remove-Task Windows), (Add-Task Mow 10)
        Use-Phone sam (Add-Entry Plants 2025-03-02), (Set-Period Sheets 21), (Rename-Task Plants Ferns), (Remove-Entry Sheets 2025-02-01)
        Set-Cell B6 3

        $week = Complete-Week

        $week.Said.Where{ $_ -isnot [Management.Automation.WarningRecord] } | Should -HaveCount 1
        $week.Height | Should -BeLessOrEqual 24
        $week.View | Should -Be @(
            'Ticks     Alex 9, Sam 1'
            'Conflict  Sheets: Period 10 (alex), not 21 (sam)'
            '          To choose, run this again with -Prefer sam.'
            'Deleted   Windows, on alex, with 1 completion'
            'Unticked  Sheets: 2025-02-01, on sam'
            'Renamed   Ferns, was Plants, on sam'
            'Added     Mow, on alex'
            'Changed   Shower (Guest bath): Period 7 -> 3, in the workbook'
            'Row       Windows: the chore is deleted, so its row can go'
            'Workbook  Chores.xlsx: 2 rows brought up to date'
            'alex: import, if the phone has not been used since you exported.'
            'sam: import, if the phone has not been used since you exported.'
            'If a phone has been used since then, export on it first and run this again.'
        )
        $null = Sync-Household -More @{ Prefer = 'sam' }
        Get-Periods alex/regularly.db | Should -Contain 'Sheets|21'
    }

    It 'counts what a busy week cannot list, and cuts long names before it wraps' {
        Use-Phone alex (1..30 | ForEach-Object { Add-Task "Chore $_ $('掃除' * 30)`n{0}" 7 })
        $week = Complete-Week @{ Sheet = '' }
        Use-Phone sam "DELETE FROM tasks WHERE name LIKE 'Chore%';"

        $next = Complete-Week

        $week.View -match '^ +and 25 more$' | Should -HaveCount 1
        $week.View -match 'Chore \d+ [掃除]+…, on alex$' | Should -HaveCount 5
        $listed = @($next.View -match 'Chore.*, on sam$').Count
        $next.View -match "^ +and $(30 - $listed) more$" | Should -HaveCount 1
        $week.Height, $next.Height | Should -BeLessOrEqual 24
    }

    It 'names the room where chores share a name, in both cmdlets' {
        $upstairs = (Get-RegularlyTask Shower -Room Upstairs -Database household.db).Id
        Use-Phone sam "UPDATE tasks SET period = 5 WHERE _id = $upstairs;"
        Export-Phone

        $table = (Invoke-Trip -More @{ Sheet = 'Chores.xlsx'; WhatIf = $true }).Lines | Out-String -Width 80 -Stream

        $table -match '^Changed +Shower \(Upstairs\) +Period' | Should -HaveCount 2
        (Sync-Household).View | Should -Contain 'Changed   Shower (Upstairs): Period 7 -> 5, on sam'
    }

    It 'has a line, and no warning, for a phone that <Case>' -ForEach @(
        @{ Case = 'has not exported'; Act = {} }
        @{ Case = 'was idle'; Act = { Export-Phone sam } }
        @{ Case = 'gives an old export again'; Act = { Copy-Item (Get-Item household.db.exports/sam-*) sam/regularly.db } }
    ) {
        Use-Phone alex (Add-Entry Sheets 2025-03-01)
        Export-Phone alex
        & $Act

        $week = Sync-Household

        $week.Warnings | Should -BeNullOrEmpty
        $week.View -like '*nothing new*' | Should -BeLike 'sam: sent nothing new. Import, if*since you exported.'
    }

    It 'has no line for a putting-off that ticks have ended, but one for a putting-off that is deleted' {
        Set-RegularlyTask Sheets, Plants -Due (Get-Day 1) -Database household.db
        $null = Complete-Week
        Use-Phone alex (Add-Entry Sheets (Get-Day 0))
        $first = Complete-Week
        Use-Phone alex (Add-Entry Sheets (Get-Day 1)), "UPDATE tasks SET details = '' WHERE name = 'Plants';"

        $second = Complete-Week

        ($first.View + $second.View) -like '*Sheets*' | Should -BeNullOrEmpty
        $second.View -like 'Changed*' | Should -BeLike 'Changed   Plants: Due put off to * -> (none), on alex'
        $Sql::Query("$PWD/household.db", "SELECT details FROM tasks WHERE name = 'Sheets'") | Should -Not -BeLike '*put off*'
    }

    It 'does not say that a phone sent nothing, when its ticks come back after an Undo' {
        Use-Phone alex (Add-Entry Sheets 2025-03-01)
        Export-Phone
        $null = Sync-Household
        Undo-RegularlyChange -Database household.db 3>$null 6>$null

        $again = Sync-Household

        $again.View[0] | Should -Be 'Ticks     Alex 1'
        $again.View -like '*nothing new*' | Should -BeLike 'sam:*'
    }

    It 'says once what stays true, and again if it changes' {
        Copy-Item Chores.xlsx 'Chores 2024.xlsx'
        Remove-RegularlyTask Windows -Database household.db
        $first = Sync-Household

        $second = Sync-Household -More @{ Verbose = $true }

        $first.Warnings -like '*Chores 2024*' | Should -HaveCount 1
        $first.View -like 'Row*Windows*' | Should -HaveCount 1
        $second.Warnings + ($second.View -like '*Windows*') | Should -BeNullOrEmpty
        $second.Said.Where{ $_ -is [Management.Automation.VerboseRecord] } -like '*Chores 2024*' | Should -HaveCount 1
        $second.Trip.Changes.Action | Should -Be TaskDeleted
        (Get-Item 'Chores 2024.xlsx').LastWriteTime = '2025-01-01'
        (Sync-Household).Warnings | Should -BeLike '*Chores 2024*'
    }

    It 'gives a warning of the workbook once, and those that do not fit when asked' {
        Use-Phone alex ('oven', 'fridge', 'kettle', 'garage', 'cellar', 'gutters' | ForEach-Object { Add-Task "Clean the $_" 30 })
        Export-Phone
        $null = Invoke-Trip
        Get-RegularlyTask Clean* -Database household.db | Add-RegularlyTag chores
        $row = 7
        'oven', 'fridge', 'kettle', 'garage', 'cellar', 'gutters' | ForEach-Object { Set-Cell "A$(($row++))" "Clean $_|30" }

        $week = Sync-Household
        $rest = Sync-Household -More @{ Verbose = $true }

        $week.Height | Should -BeLessOrEqual 24
        $week.Warnings[-1] | Should -BeLike "The workbook has $($rest.Warnings.Count) more warnings*-Verbose."
        ($week.Warnings + $rest.Warnings) -like 'Chores.xlsx*may be*' | Sort-Object -Unique | Should -HaveCount 6
        (Sync-Household).Warnings | Should -BeNullOrEmpty
    }

    It 'holds back no warning about a day that it reads and logs' {
        Export-Phone
        $null = Invoke-Trip
        Set-Cell B2 biweekly
        Set-Cell B3 '3-6 months'
        Set-Cell F4 '3/4/2025'

        $week = Sync-Household

        $week.Warnings -like '*3/4/2025*' | Should -HaveCount 1
    }

    It 'gives its counts and conflicts to the end of Sync-RegularlyPhone' {
        Use-Phone alex (Add-Entry Sheets 2025-03-01), (Set-Period Sheets 10)
        Use-Phone sam (Add-Entry Sheets 2025-03-01), (Set-Period Sheets 21)
        Export-Phone

        (Invoke-Trip @()).Advice | Should -Be 'New exports are waiting from alex, sam. Sync-RegularlyHousehold merges them.'

        (Invoke-Trip).Advice[-3, -2] | Should -Be 'Ticks     Alex 1, Sam 1', 'Conflict  Sheets: Period 10 (alex), not 21 (sam)'
        (Invoke-Trip @()).Advice | Should -BeLike '*lacks nothing*'
    }

    It 'warns of a deletion with completions, and the advice keeps them on every phone' {
        Use-Phone sam (Remove-Task Windows), (Remove-Task Plants), (Remove-Task Shower)
        Export-Phone

        $warning = (Sync-Household).Warnings

        $warning | Should -BeLike "Deleting 'Plants', 'Windows' takes 2 completions*"
        $commands = [regex]::Matches($warning, 'Undo-RegularlyChange|Disable-RegularlyTask -Id \d+(, \d+)*').Value
        $null = $commands | ForEach-Object { & ([scriptblock]::Create("$_ -Database household.db")) 3>$null 6>$null }
        $again = Sync-Household
        $again.Warnings | Should -BeNullOrEmpty
        $again.View | Should -Contain 'Conflict  Plants: kept, though sam deleted it'
        Import-Phone
        (Complete-Week).Warnings | Should -BeNullOrEmpty
        Get-Days Windows sam.phone | Should -Be 2025-01-10
        (Get-RegularlyTask -Retired -Database household.db).Name | Sort-Object | Should -Be Plants, Windows
    }
}

Describe 'The workbook of a household' {
    BeforeEach {
        Enter-Household
        New-Workbook
    }

    AfterEach { Pop-Location }

    It 'is said to gain columns, on the first trip only' {
        $first = Sync-Household alex, sam @{ Sheet = 'Chores.xlsx' }

        $first.View -like '*2 columns added (Id, LastPerformed)' | Should -HaveCount 1
        (Sync-Household).View -like '*column*' | Should -BeNullOrEmpty
    }

    It 'has its new ids counted in a preview' {
        $preview = Invoke-PowerShell "Import-Module '$Manifest'; Set-Location '$PWD'; Sync-RegularlyHousehold alex, sam -Sheet Chores.xlsx -Database household.db -WhatIf"

        $preview -match '\bId\b' -like 'Chores.xlsx*' | Should -Be 'Chores.xlsx: add the column Id', 'Chores.xlsx: write the Id of 3 rows'
    }

    It 'keeps a tick that has joined a typed day, when the cell is corrected on a later trip' {
        $null = Sync-Household alex, sam @{ Sheet = 'Chores.xlsx' }
        Import-Phone
        Set-Cell F2 2025-03-05
        $null = Sync-ChoreSheet Chores.xlsx -Database household.db
        Use-Phone alex (Add-Entry Sheets 2025-03-05)
        $null = Complete-Week
        Set-Cell F2 2025-03-04

        $null = Complete-Week

        Get-Days Sheets | Should -Be '2025-02-01', '2025-03-04', '2025-03-05 [by Alex]'
    }

    It 'says of a word under LastPerformed that the correction drops it, as it then does' {
        $null = Sync-Household alex, sam @{ Sheet = 'Chores.xlsx' }
        Set-Cell F2 x

        $failure = (Sync-Household -More @{ ErrorAction = 'Continue' }).Said.Where{ $_ -is [Management.Automation.ErrorRecord] }

        "$failure" | Should -BeLike "*'x' is not a date*an empty cell from now on, run Set-ChoreSheetLayout*"
        & ([scriptblock]::Create("$failure" -replace '^.*, run '))
        (Sync-Household -More @{ ErrorAction = 'Stop' }).View[0] | Should -Be 'Ticks     none'
    }
}

Describe 'A first trip with years of history' {
    It 'takes 40 lines or fewer, with every conflict on it or counted' {
        Enter-Household
        $chores = 1..60 | ForEach-Object { Add-Task "Chore $_" 7 }
        $years = "WITH RECURSIVE weeks (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM weeks WHERE n < 129)
            INSERT INTO log (taskid, entrydate, note) SELECT _id, date('2022-01-01', (7 * n) || ' days'), '' FROM tasks, weeks WHERE name LIKE 'Chore%';
            UPDATE tasks SET lastperformed = (SELECT max(entrydate) FROM log WHERE taskid = tasks._id);"
        Use-Phone alex ($chores + $years)
        Use-Phone sam (1..45 | ForEach-Object { Add-Task "Chore $_" 9 })
        Export-Phone
        New-Workbook (1..40 | ForEach-Object { "Job $_|30|Sam|Kitchen" })

        $first = Sync-Household */regularly.db @{ Sheet = 'Chores.xlsx' }

        Pop-Location
        $first.Height | Should -BeLessOrEqual 40
        $first.View.ForEach{ $_.Length } | Should -BeLessThan 80
        $first.View[0] | Should -Be 'Ticks     7800 on alex'
        $first.Trip.Conflicts | Should -HaveCount 45
        $listed = @($first.View -match 'Period 7 \(alex\), not 9 \(sam\)$').Count
        $first.View[$listed + 1].Trim() | Should -Be "and $(45 - $listed) more"
    }
}

Describe 'A household in mid-routine under version 1.1' {
    # Version 1.1 made three trips with -By and the workbook. On the last, Alex's phone deleted Mow, unticked Plants on
    # 3 March and set Sheets to 10, and Sam's ticked Plants on 9 March. Only Alex imported. The desk then set Windows to 60.
    BeforeEach {
        Push-Location (New-Folder)
        Copy-Item "$PSScriptRoot/../Released/trip/*" . -Recurse
        Use-Phone alex (Add-Entry Sheets 2025-03-15)
        Use-Phone sam (Add-Entry Plants 2025-03-16), (Add-Task Yoga 2)
        Export-Phone
    }

    AfterEach { Pop-Location }

    It 'carries on rightly with one phone behind, <Case>' -ForEach @(
        @{ Case = 'from the paths that it remembered'; Path = $null }, @{ Case = 'in a folder that has moved'; Path = '*/regularly.db' }
    ) {
        if (-not $Path) { Move-RememberedPaths -From /tmp/household }

        $week = Sync-Household $Path @{ Sheet = 'Chores.xlsx' }
        Import-Phone
        $next = Complete-Week

        $week.Warnings + $week.Trip.Conflicts + $next.Warnings | Should -BeNullOrEmpty
        $week.View[0] | Should -Be 'Ticks     Alex 1, Sam 1'
        foreach ($file in 'household.db', 'alex.phone', 'sam.phone') {
            Get-Periods $file | Should -Be 'Plants|7', 'Sheets|10', 'Windows|60', 'Yoga|2'
            Get-Days Plants $file | Should -Be '2025-02-20', '2025-03-02 [by Sam]', '2025-03-09 [by Sam]', '2025-03-16 [by Sam]'
            Get-Days Sheets $file | Should -Be '2025-02-01', '2025-03-01 [by Alex]', '2025-03-08 [by Alex]', '2025-03-15 [by Alex]'
        }
        (Import-ChoreSheet Chores.xlsx | Where-Object Name -EQ Windows).Period | Should -Be 60
    }
}
