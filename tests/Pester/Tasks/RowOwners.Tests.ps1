BeforeAll {
    . "$PSScriptRoot/../KeptSheets.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    # Loads the lines as a CSV file, and gives the warnings.
    function Import-Lines([string[]] $Lines) {
        Set-Content (Join-Household 'list.csv') $Lines
        Get-Warning { Import-ChoreSheet (Join-Household 'list.csv') | Set-RegularlyTask -ErrorAction Stop }
    }
}
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Words among the owners' {
    BeforeEach {
        $database = Use-NewHousehold
        $couple = 'Chore,Days,Who', 'Dust,7,Alex', 'Iron,7,Sam'
    }

    It 'reads <Word> as "<Owners>", with a warning, and the same again' -ForEach @(
        'Both', 'Everyone', 'Rotating', 'Take turns', 'Alex or Sam', 'beide', 'Alex oder Sam', 'tout le monde', 'Either Alex or Sam', 'Both (rotating)' |
            ForEach-Object { @{ Word = $_; Owners = 'Alex Sam' } }
        'Anyone', 'egal', 'Whoever is home' | ForEach-Object { @{ Word = $_; Owners = '' } }
    ) {
        Import-Lines ($couple + "Mop,7,$Word" + "Wash,7,$Word") | Should -BeLike "*row 4: '$Word' is not a person*"

        (Get-RegularlyTask Mop).Owner -join ' ' | Should -Be $Owners
        (Get-RegularlyTag).Name | Sort-Object | Should -Be 'Alex', 'chores', 'Sam'
        Assert-ReadsBack (Join-Household 'list.csv')
    }

    It 'finds the two people in <_>' -ForEach 'Alex and/or Sam', 'Alex/Sam alternating', 'Alex & Sam (rotating)' {
        Import-Lines 'Chore,Days,Who', "Mop,7,$_" | Should -Not -BeNullOrEmpty
        (Get-RegularlyTask Mop).Owner | Should -Be 'Alex', 'Sam'
    }

    It 'leaves out the remark in <Cell>, with a warning, and a sync keeps the cell' -ForEach @(
        'Alex (Sam helps)', 'Alex(weekends)', 'Alex (Sam and Kim help)', 'Alex (Mon, Wed/Fri)', 'Alex - Sam helps' |
            ForEach-Object { @{ Cell = $_; Owners = 'Alex' } }
        'Alex (Mon), Sam (Thu)', 'Alex (Mon) or Sam (Thu)', 'Everyone (Sam leads)' |
            ForEach-Object { @{ Cell = $_; Owners = 'Alex Sam' } }
    ) {
        $book = New-KeptBook 'Chore|Days|Who', 'Dust|7|Alex', 'Iron|7|Sam', "Mop|7|$Cell"

        Get-Warning { Sync-ChoreSheet $book.Path } | Should -BeLike "*is not a person's name, and is read as Alex*"

        (Get-RegularlyTask Mop).Owner -join ' ' | Should -Be $Owners
        (Get-RegularlyTag).Name | Sort-Object | Should -Be 'Alex', 'chores', 'Sam'
        $book.Rows('C4:C4') | Should -Be $Cell
    }

    It 'takes Alex from a loaded row with a remark, unless the whole text is already an owner' {
        $null = New-RegularlyTag 'Sam (junior)' -Role Owner

        Import-Lines 'Chore,Days,Who', 'Mop,7,Alex (Sam helps)', 'Dust,7,Sam (junior)' | Should -BeLike "*'Alex (Sam helps)' is not*"
        (Get-RegularlyTask Mop).Owner | Should -Be Alex
        (Get-RegularlyTask Dust).Owner | Should -Be 'Sam (junior)'
    }

    It 'takes <_> for a name' -ForEach 'Anne-marie', 'Mary Jane', 'Both kids', 'Mary E', 'All Stars' {
        Import-Lines 'Chore,Days,Who', "Mop,7,$_" | Should -BeNullOrEmpty
        (Get-RegularlyTask Mop).Owner | Should -Be $_
    }

    It 'finds the people in the database if the rows name none' {
        $null = Import-Lines $couple
        $task = @{ Name = 'Mop'; Period = 7; Owner = 'Both' } | Set-RegularlyTask -PassThru -WarningAction Ignore

        $task.Owner | Should -Be 'Alex', 'Sam'
    }

    It 'gives no owner where nothing says who is meant: <Case>' -ForEach @(
        @{ Case = 'nobody is known'; Lines = 'Chore,Days,Who', 'Mop,7,Everyone' }
        @{ Case = 'both of three'; Lines = 'Chore,Days,Who', 'Dust,7,Alex & Sam & Kim', 'Mop,7,Both' }
    ) {
        Import-Lines $Lines | Should -BeLike '*nothing says who is meant*'
        (Get-RegularlyTask Mop).Tags | Should -Be 'chores'
    }

    It 'keeps a tag that is already an owner, also in another database' {
        $null = New-RegularlyTag Everyone -Role Owner

        Import-Lines ($couple + 'Mop,7,Everyone') | Should -BeNullOrEmpty
        (Get-RegularlyTask Mop).Owner | Should -Be Everyone
        (Get-RegularlyTask | Set-RegularlyTask -Database (New-Export) -PassThru | Where-Object Name -eq Mop).Owner | Should -Be Everyone
    }

    It 'leaves such a cell while it is right, and writes it once it is not, in <_>' -ForEach 'Sync-ChoreSheet', 'Export-ChoreSheet' {
        $book = New-KeptBook 'Chore|Days|Who', 'Dust|7|Alex', 'Iron|7|Sam', 'Mop|7|Both', 'Wash|7|Anyone', 'Shop|7|Alex or Sam'
        Get-Warning { Sync-ChoreSheet $book.Path } | Should -HaveCount 3
        Assert-Unchanged $book.Path { & $_ $book.Path 3>&1 | Should -BeNullOrEmpty }

        @{ Name = 'Mop'; Owner = 'Sam' }, @{ Name = 'Wash'; Owner = 'Alex' } | Set-RegularlyTask
        $null = & $_ $book.Path
        $book.Rows('C4:C6') | Should -Be 'Sam', 'Alex', 'Alex or Sam'
    }

    It 'warns of an owner who is one typo from another, <Where>' -ForEach @(
        @{ Where = 'in the list'; Before = 'Chore,Days,Who', 'Iron,7,Sam'; Lines = 'Mop,7,Alxe', 'Dust,7,Alex', 'Wash,7,Alex' }
        @{ Where = 'in the database'; Before = 'Chore,Days,Who', 'Dust,7,Alex'; Lines = , 'Mop,7,Alxe' }
    ) {
        $null = Import-Lines $Before
        Import-Lines (, 'Chore,Days,Who' + $Lines) | Should -BeLike "*row 2*'Alxe' may be a typo for 'Alex'*"
    }

    It 'does not take numbered or initialled people for typos' {
        Import-Lines 'Chore,Days,Who', 'Mop,7,Kid 1', 'Dust,7,Kid 2', 'Iron,7,A', 'Wash,7,B' | Should -BeNullOrEmpty
    }
}

Describe 'A chore that was renamed in a sheet without ids' {
    BeforeEach { $database = Use-NewHousehold }

    It 'becomes a second task, with a warning: <Old> to <New>' -ForEach @(
        @{ Old = 'Scrub shower'; New = 'Scrub the shower' }
        @{ Old = 'Water all the plants'; New = 'Water plants' }
        @{ Old = 'Vacum stairs'; New = 'Vacuum stairs' }
        @{ Old = 'Clean window'; New = 'Windows: clean' }
        @{ Old = 'Mop'; New = 'Mop floors' }
    ) {
        $null = Import-Lines 'Chore,Days', "$Old,7", 'Iron,7'

        Import-Lines 'Chore,Days', "$New,7", 'Iron,7' | Should -BeLike "*row 2: '$New'*'$Old'*Set-RegularlyTask*-NewName '$New'*"
        Get-RegularlyTask | Should -HaveCount 3
    }

    It 'is known under quite another name by the rest of its row' {
        $null = Import-Lines 'Chore,Days,Last done', 'Vacuum,7,2025-03-05'
        Import-Lines 'Chore,Days,Last done', 'Hoover,7,2025-03-05' | Should -BeLike "*'Hoover'*'Vacuum'*"
    }

    It 'is one task again after the commands that the warning gives' {
        $null = Import-Lines 'Chore,Days,Last done', "Wash Sam's car,7,2025-03-05"
        $lines = 'Chore,Days,Last done', "Wash Sam's red car,7,2025-03-05"
        & ([scriptblock]::Create((Import-Lines $lines) -replace '^.*: (?=Merge-)'))

        Import-Lines $lines | Should -BeNullOrEmpty
        $Sql::Query($database, 'SELECT _id, name FROM tasks') | Should -Be "1|Wash Sam's red car"
    }

    It 'is not suspected where <Case>' -ForEach @(
        @{ Case = 'the old row is still there'; Lines = 'Scrub shower 1,7,Bath', 'Scrub the shower 1,7,Bath' }
        @{ Case = 'the chore is another'; Lines = , 'Scrub toilet 1,7,Bath' }
        @{ Case = 'the number is another'; Lines = , 'Scrub shower 2,7,Bath' }
        @{ Case = 'the room is another'; Lines = , 'Scrub the shower 1,7,Attic' }
    ) {
        $null = Import-Lines 'Chore,Days,Room', 'Scrub shower 1,7,Bath'
        Import-Lines (, 'Chore,Days,Room' + $Lines) | Should -BeNullOrEmpty
    }

    It 'gets a warning from the first sync too' {
        Add-Chore 'Scrub shower' 7
        $book = New-KeptBook 'Chore|Days', 'Scrub the shower|7'
        Get-Warning { Sync-ChoreSheet $book.Path } | Should -BeLike "*'Scrub the shower'*'Scrub shower'*"
    }
}

Describe 'Rows that would make tasks and have no period' {
    It 'get an error that names the way to give them one' {
        $null = Use-NewHousehold
        $failure = Get-ErrorRecord { @{ Name = 'Mop' } | Set-RegularlyTask }
        $failure.Exception.Message | Should -BeLike '*Set-RegularlyTask -Period*'
    }
}

Describe 'Rows in several rooms, and one task of their name without a room' {
    It 'get a warning from <Command>, whose commands give the old task its row' -ForEach @(
        @{ Command = 'a load'; Run = { Import-ChoreSheet $book.Path | Set-RegularlyTask } }
        @{ Command = 'a sync'; Run = { Sync-ChoreSheet $book.Path } }
    ) {
        $database = Use-NewHousehold
        $null = New-RegularlyTask Mop 7 -LastPerformed 2025-03-05
        $book = New-KeptBook 'Chore|Days|Room', 'Mop|7|Kitchen', 'Mop|14|Bathroom'

        $warning = @(Get-Warning $Run) -like "'Mop' is a new task in Kitchen (Id 2), Bathroom (Id 3), though Id 1*"
        $warning | Should -HaveCount 1
        & ([scriptblock]::Create($warning[0] -replace '^.*: (?=Merge-)'))

        Get-Warning $Run | Should -BeNullOrEmpty
        Get-RegularlyTask | Sort-Object Id | ForEach-Object { "$($_.Id) $($_.Room)" } | Should -Be '1 Kitchen', '3 Bathroom'
        Get-RegularlyCompletion -Room Kitchen | Should -HaveCount 1
        Assert-Unchanged $book.Path { & $Run | Should -BeNullOrEmpty }
    }

    It 'keep what the row says, after the commands of the warning' {
        $null = Use-NewHousehold
        $null = New-RegularlyTask Mop 30 -LastPerformed 2025-03-05
        $book = New-KeptBook 'Chore|Days|Room|Who|Minutes|Season|On', 'Mop|14|Kitchen|Mary Jo, Sam|20|Apr-Oct|Mon, Thu', 'Mop|7|Hall||||'
        $warning = @(Get-Warning { Sync-ChoreSheet $book.Path }) -like "'Mop' is a new task*"

        & ([scriptblock]::Create($warning[0] -replace '^.*: (?=Merge-)'))
        $null = Sync-ChoreSheet $book.Path

        $book.Rows('A2:G2') | Should -Be 'Mop|14|Kitchen|Mary Jo, Sam|20|Apr-Oct|Mon, Thu'
        Get-RegularlyTask -Id 1 | ForEach-Object { "$($_.Period) $($_.Owner.Count) $($_.Minutes)" } | Should -Be '14 2 20'
    }
}

Describe 'A name with its room, as views show it' {
    It 'is answered with the Id of that task' {
        $null = Use-NewHousehold
        'Name,Period,Room', 'Mop,7,Kitchen', 'Mop,7,Hall' | ConvertFrom-Csv | Set-RegularlyTask

        (Get-ErrorRecord { Complete-RegularlyTask 'mop (hall)' }).Exception.Message | Should -BeLike '*Use -Id 2.'
        (Get-ErrorRecord { Complete-RegularlyTask 'Mop (Attic)' }).Exception.Message | Should -Not -BeLike '*-Id*'
    }
}

Describe 'A column of piped rows that is not used' {
    It 'gets advice that the receiving cmdlet can follow' {
        $null = Use-NewHousehold
        $rows = 'Name,Period,Ideal', 'Mop,weekly,daily', 'Dust,monthly,weekly' | ConvertFrom-Csv
        Get-Warning { $rows | Set-RegularlyTask } | Should -BeLike "*'Ideal'*Only Import-ChoreSheet has -Map*rename the property."
    }
}

Describe 'An owner whose typo was corrected' {
    BeforeEach {
        $null = Use-NewHousehold
        $null = Import-Lines 'Chore,Days,Who', 'Dust,7,Pryia', 'Iron,7,Tom'
        $null = Import-Lines 'Chore,Days,Who', 'Dust,7,Priya', 'Iron,7,Tom'
        (Get-RegularlyTag Pryia).TaskCount | Should -Be 0
    }

    It 'is not among <_>, in a row or in a credit' -ForEach 'Everyone', 'Both' {
        $null = Import-Lines 'Chore,Days,Who', "Mop,7,$_"
        Complete-RegularlyTask Iron -By $_

        (Get-RegularlyTask Mop).Owner | Sort-Object | Should -Be 'Priya', 'Tom'
        (Get-RegularlyCompletion Iron).By | Sort-Object | Should -Be 'Priya', 'Tom'
    }

    It 'has no part in a split or a chart' {
        $null = New-RegularlyTask Mop 7
        $null = Export-ChoreChart (Join-Household 'week.html')

        foreach ($text in (Get-ChoreSplit 3>$null 6>&1 | Out-String), (Get-Content (Join-Household 'week.html') -Raw)) {
            $text | Should -Match Priya
            $text | Should -Not -Match Pryia
        }
    }
}

Describe 'A remark behind who did it, in a log' {
    It 'is left out of the credit, with a warning' {
        $null = Use-NewHousehold

        $warnings = Import-Lines 'Done on,Chore,Done by', '2025-03-01,Mop,Alex (Sam helped)', '2025-03-08,Mop,Sam'

        @($warnings) -like "*'Alex (Sam helped)' is read as 'Alex'." | Should -HaveCount 1
        (Get-RegularlyCompletion Mop).By | Should -Be 'Alex', 'Sam'
    }
}

Describe 'A word that is no name under Done by, in a log' {
    It 'credits nobody for <_>, with a warning' -ForEach 'Both', 'everyone', 'Whoever' {
        $null = Use-NewHousehold

        $warnings = Import-Lines 'Done on,Chore,Done by', "2025-03-01,Mop,$_", '2025-03-08,Mop,Sam'

        @($warnings) -like "*'$_' is not a person's name*" | Should -HaveCount 1
        Get-RegularlyCompletion Mop | Should -HaveCount 2
        (Get-RegularlyCompletion Mop).By | Should -Be Sam
    }
}
