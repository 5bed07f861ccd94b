BeforeAll {
    . "$PSScriptRoot/../Phones.Common.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    # Id, Name, Period, Tags, LastPerformed: Sheets, Plants and Windows, each in the row that Get-Cell finds.
    function New-Book {
        Export-ChoreSheet Chores.xlsx
        [RegularlyPS.TestKit.KeptBook]::new("$PWD/Chores.xlsx")
    }

    function Get-Cell([string] $Name, [string] $Column) {
        $Column + (2 + @((Import-ChoreSheet Chores.xlsx).Name).IndexOf($Name))
    }

    # After a merge the workbook takes a command of its own.
    function Invoke-TripWithBook([string[]] $Phones = ('alex', 'sam')) {
        Export-Phone $Phones
        $trip = Invoke-Trip $Phones ($With -eq 'Merge' ? @{} : @{ Sheet = 'Chores.xlsx' })
        if ($With -eq 'Merge') { $null = Sync-ChoreSheet Chores.xlsx }
        Import-Phone $Phones
        $trip
    }
}

AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Slips of a couple who use <With>' -ForEach @{ With = 'Merge' }, @{ With = 'Sync' } {
    BeforeEach {
        Enter-Household
        $env:REGULARLYPS_DATABASE = "$PWD/household.db"
        $null = Complete-Round
    }

    AfterEach { Pop-Location }

    It 'warns, naming the other phone, when both inputs are the same phone''s' {
        Use-Phone alex (Add-Entry Plants 2025-03-01)
        Use-Phone sam (Add-Entry Sheets 2025-03-02)
        Export-Phone alex
        Copy-Item alex/regularly.db sam/regularly.db

        $trip = Invoke-Trip

        $trip.Warnings | Should -BeLike '*sam*same phone*not heard from*'
        $trip.Advice -match ': import' | Should -BeNullOrEmpty
    }

    It 'says to export first when the partner''s file is last trip''s, and it was <_>' -ForEach 'busy', 'idle' {
        if ($_ -eq 'busy') { Use-Phone sam (Add-Entry Sheets 2025-03-02) }
        Export-Phone
        Copy-File sam/regularly.db last.db
        $null = Invoke-Trip
        Import-Phone
        Export-Phone alex
        Copy-File last.db sam/regularly.db

        (Invoke-Trip).Warnings | Should -BeLike '*sam*export on that phone first*'
    }

    It 'leaves a chore unticked that was unticked on the phone, and puts its cell back' {
        $null = New-Book
        Use-Phone alex (Add-Entry Plants 2025-03-05)
        $null = Invoke-TripWithBook
        Use-Phone alex (Remove-Entry Plants 2025-03-05)

        1..2 | ForEach-Object { $null = Invoke-TripWithBook }

        Get-Days Plants | Should -Be 2025-02-20
        (Import-ChoreSheet Chores.xlsx | Where-Object Name -EQ Plants).LastPerformed | Should -Be ([datetime] '2025-02-20')
    }

    It 'logs only the corrected day, when it is corrected <_>' -ForEach 'on the phone', 'in the cell' {
        $book = New-Book
        $book.Type((Get-Cell Plants E), '2025-03-05')
        $null = Invoke-TripWithBook
        if ($_ -eq 'in the cell') { $book.Type((Get-Cell Plants E), '2025-03-03') }
        else { Use-Phone alex (Move-Entry Plants 2025-03-05 2025-03-03) }

        1..2 | ForEach-Object { $null = Invoke-TripWithBook }

        Get-Days Plants | Should -Be 2025-02-20, 2025-03-03
    }

    It 'takes a period that a phone sets straight back' {
        Use-Phone alex (Set-Period Plants 14)
        $null = Complete-Round
        Use-Phone sam (Set-Period Plants 7)

        (Complete-Round).Conflicts | Should -BeNullOrEmpty
        Get-Periods | Should -Contain 'Plants|7'
    }

    It 'keeps a deletion that a phone makes before it has imported' {
        Use-Phone sam (Add-Task Mow 10)
        Export-Phone
        $null = Invoke-Trip
        Use-Phone alex (Remove-Task Windows)
        Use-Phone sam (Add-Entry Mow 2025-03-01)

        $trip = Complete-Round

        Get-Periods | Should -Be 'Mow|10', 'Plants|7', 'Sheets|14'
        $trip.Conflicts + ($trip.Warnings -notlike "Deleting 'Windows' takes*") | Should -BeNullOrEmpty
    }

    It 'deletes nothing for a new phone whose export, with <Case>, arrives in place of a known phone''s' -ForEach @(
        @{ Case = 'no task'; Work = ''; New = @() }
        @{ Case = 'one task'; Work = "INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('Yoga', 2, '', 1)"; New = 'Yoga|2' }
    ) {
        $null = Complete-Round
        Copy-Item (New-Export $Work) sam.phone

        (Complete-Round).Lines | Where-Object Action -NE Added | Should -BeNullOrEmpty

        Get-Periods sam.phone | Should -Be (@('Plants|7', 'Sheets|14', 'Windows|90') + $New)
        Get-Days Plants sam.phone | Should -Be 2025-02-20
        Use-Phone sam (Remove-Task Windows)
        (Complete-Round).Lines | ForEach-Object ToString | Should -Be 'Removed Task: Windows'
    }

    It 'never reverts an edit unsaid when the files are swapped while the idle phone is behind with its import' {
        Use-Phone alex (Set-Period Plants 14)
        Export-Phone
        $null = Invoke-Trip
        Import-Phone alex
        Use-Phone sam (Remove-Task Windows)
        Export-Phone
        Copy-File alex.phone sam/regularly.db
        Copy-File sam.phone alex/regularly.db

        $trip = Invoke-Trip

        # Only the copies that a trip writes tell this from Alex's phone having set the period back.
        if ($With -eq 'Sync') {
            Get-Periods | Should -Be 'Plants|14', 'Sheets|14'
            $trip.Warnings -notlike "Deleting 'Windows' takes*" | Should -BeNullOrEmpty
        }
        else {
            Get-Periods | Should -Contain 'Windows|90'
            $trip.Warnings | Should -BeLike '*alex*may be swapped*guessing*'
        }
    }

    It 'knows a task that a phone renames after a hundred other commands' {
        New-RegularlyTask Mow 10
        1..101 | ForEach-Object { Set-RegularlyTask Windows -Period (100 + $_) }
        Import-Phone -From household.db
        Use-Phone alex (Rename-Task Mow Lawn)

        $null = Complete-Round

        Get-Periods | Should -Be 'Lawn|10', 'Plants|7', 'Sheets|14', 'Windows|201'
    }

    It 'keeps work done in a folder restored from a backup, and says that it is guessing' {
        Copy-File household.db backup.db
        Copy-File household.db.history backup.history
        Use-Phone alex (Set-Period Sheets 21)
        $null = Complete-Round
        Copy-File backup.db household.db
        Copy-File backup.history household.db.history
        Complete-RegularlyTask Plants -Date 2025-03-09

        (Complete-Round).Warnings | Should -BeLike '*restored*guessing*'

        Get-Days Plants | Should -Be 2025-02-20, 2025-03-09
        Get-Periods | Should -Contain 'Sheets|21'
        (Complete-Round).Warnings | Should -BeNullOrEmpty
    }

    It 'says why it deletes nothing when the history file was left behind' {
        Use-Phone alex (Remove-Task Windows), (Set-Period Sheets 21)
        Remove-Item household.db.history

        (Complete-Round).Warnings | Should -BeLike '*history file was left behind*guessing*'

        Get-Periods | Should -Be 'Plants|7', 'Sheets|21', 'Windows|90'
    }

    It 'brings back the partner''s work after an export of a phone that forgot to import is copied over the database' {
        Use-Phone alex (Add-Task Mow 10), (Add-Entry Mow 2025-03-01), (Remove-Task Windows)
        Use-Phone sam (Add-Task Yoga 2)
        Export-Phone
        $null = Invoke-Trip
        Import-Phone alex
        Use-Phone sam (Rename-Task Yoga Stretch)
        Copy-File sam.phone household.db
        Use-Phone alex (Rename-Task Mow Lawn)

        Get-Warnings { Get-RegularlyTask } | Should -BeLike '*lacks work*'
        (Complete-Round).Conflicts | Should -BeNullOrEmpty

        Get-Periods | Should -Be 'Lawn|10', 'Plants|7', 'Sheets|14', 'Stretch|2'
        Get-Days Lawn | Should -Be 2025-03-01
    }

    It 'takes an undone merge for not merged yet, when <Case> imported it' -ForEach @(
        @{ Case = 'both phones'; Importers = 'alex', 'sam' }, @{ Case = 'one phone'; Importers = @('sam') }
    ) {
        Use-Phone alex (Add-Task Mow 10), (Add-Entry Plants 2025-03-01)
        Use-Phone sam (Remove-Task Windows), (Set-Period Sheets 21)
        Export-Phone
        $null = Invoke-Trip
        Import-Phone $Importers

        Get-Warnings { Undo-RegularlyChange } | Should -BeLike '*phones'' files and the workbook alone*'
        Get-Periods | Should -Be 'Plants|7', 'Sheets|14', 'Windows|90'
        Use-Phone sam (Rename-Task Mow Lawn)
        $trip = Complete-Round

        Get-Periods | Should -Be 'Lawn|10', 'Plants|7', 'Sheets|21'
        Get-Days Plants | Should -Be 2025-02-20, 2025-03-01
        $trip.Conflicts + ($trip.Warnings -notlike "Deleting 'Windows' takes*") | Should -BeNullOrEmpty
    }
}

Describe 'Slips of one person, whose export is the database' {
    BeforeEach {
        Enter-Household alex
        Copy-File alex.phone household.db
        $env:REGULARLYPS_DATABASE = "$PWD/household.db"
    }

    AfterEach { Pop-Location }

    It 'warns of a task that the next export overwrote, and one command brings it back' {
        New-RegularlyTask Mow 10
        Use-Phone alex (Add-Task Yoga 2), (Add-Entry Plants 2025-03-01)
        Copy-File alex.phone household.db

        Get-Warnings { Get-RegularlyTask } | Should -BeLike '*lacks work*Sync-RegularlyPhone*'
        Get-RegularlyChange -WarningAction Ignore | Should -BeNullOrEmpty
        Get-Warnings { Set-RegularlyTask Yoga -Period 3 } | Should -BeLike '*lacks work*'
        Sync-RegularlyPhone 6>$null | ForEach-Object ToString | Should -Be 'Added Task: Mow'

        Get-Periods | Should -Be 'Mow|10', 'Plants|7', 'Sheets|14', 'Windows|90', 'Yoga|3'
        Get-Days Plants | Should -Be 2025-02-20, 2025-03-01
        Get-Warnings { Get-RegularlyTask } | Should -BeNullOrEmpty
    }

    It 'undoes the changes that the file still has' {
        Set-RegularlyTask Sheets -Period 21
        Import-Phone alex -From household.db
        New-RegularlyTask Mow 10
        Copy-File alex.phone household.db

        Undo-RegularlyChange -WarningAction Ignore 6>$null

        Get-Periods | Should -Be 'Plants|7', 'Sheets|14', 'Windows|90'
    }

    It 'says nothing when the export has all the work, even if the phone has taken it back' {
        Set-RegularlyTask Plants -Period 14
        Import-Phone alex -From household.db
        Use-Phone alex (Set-Period Plants 7)
        Copy-File alex.phone household.db

        Get-Warnings { Get-RegularlyTask; Complete-RegularlyTask Plants } | Should -BeNullOrEmpty
    }

    It 'follows the phone when a day that the workbook logged is <Case> there' -ForEach @(
        @{ Case = 'unticked'; Edit = { Remove-Entry Plants 2025-03-05 }; Days = '2025-02-20' }
        @{ Case = 'corrected'; Edit = { Move-Entry Plants 2025-03-05 2025-03-03 }; Days = '2025-02-20', '2025-03-03' }
    ) {
        (New-Book).Type((Get-Cell Plants E), '2025-03-05')
        $null = Sync-ChoreSheet Chores.xlsx
        Import-Phone alex -From household.db
        Use-Phone alex (& $Edit)
        Copy-File alex.phone household.db

        1..2 | ForEach-Object { $null = Sync-ChoreSheet Chores.xlsx }

        Get-Days Plants | Should -Be $Days
        (Import-ChoreSheet Chores.xlsx | Where-Object Name -EQ Plants).LastPerformed | Should -Be ([datetime] @($Days)[-1])
    }

    It 'keeps a deletion and a period from the desk in the first <With>' -ForEach @{ With = 'Merge' }, @{ With = 'Sync' } {
        Remove-RegularlyTask Windows
        Set-RegularlyTask Plants -Period 14
        Use-Phone alex (Add-Entry Sheets 2025-03-01)

        $trip = Complete-Round alex

        Get-Periods | Should -Be 'Plants|14', 'Sheets|14'
        $trip.Lines | ForEach-Object ToString | Should -Be 'Added Completion: Sheets'
        $trip.Warnings | Should -BeNullOrEmpty
    }

    It 'keeps 14 in the workbook when an export that lacks it is copied over the database, and <_> runs' -ForEach 'Sync-ChoreSheet', 'Sync-RegularlyPhone' {
        $null = New-Book
        Set-RegularlyTask Plants -Period 14
        1..2 | ForEach-Object { $null = Sync-ChoreSheet Chores.xlsx }
        Use-Phone alex (Add-Entry Sheets 2025-03-01)
        Copy-File alex.phone household.db

        if ($_ -eq 'Sync-ChoreSheet') { Get-Warnings { Sync-ChoreSheet Chores.xlsx } | Should -BeLike '*copied over*brought back*' }
        else { $null = Sync-RegularlyPhone -Sheet Chores.xlsx 6>$null }

        (Import-ChoreSheet Chores.xlsx | Where-Object Name -EQ Plants).Period | Should -Be 14
        Get-Periods | Should -Contain 'Plants|14'
    }
}
