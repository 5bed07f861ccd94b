BeforeAll {
    . "$PSScriptRoot/../KeptSheets.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    # As a merge does when the other side has taken the ids.
    function Move-TaskId([int] $By) {
        $Sql::Execute($env:REGULARLYPS_DATABASE, "UPDATE tasks SET _id = -_id; UPDATE tasks SET _id = $By - _id; UPDATE log SET taskid = taskid + $By; UPDATE tasktags SET taskid = taskid + $By")
    }

    function Copy-Export { (Copy-Item $env:REGULARLYPS_DATABASE (New-Folder) -PassThru).FullName }
}
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Sync-ChoreSheet after tasks got new ids' {
    BeforeEach { $database = Use-NewHousehold }

    It 'keeps namesakes apart by <Header>' -ForEach @(@{ Header = 'Room' }, @{ Header = 'Who' }) {
        $book = New-KeptBook "Chore|Days|$Header|Last done", 'Sweep|7|Ash|2025-01-01', 'Sweep|7|Elm|2025-02-02', 'Sweep|7|Oak|2025-03-03'
        $null = Sync-ChoreSheet $book.Path -WarningAction Ignore
        Move-TaskId 1

        Sync-ChoreSheet $book.Path | Should -BeNullOrEmpty
        $book.Rows('C2:E5') | Should -Be 'Ash|2025-01-01|2', 'Elm|2025-02-02|3', 'Oak|2025-03-03|4', '||'
    }

    It 'removes the task of the deleted row, not the namesake that has its id' {
        $book = New-KeptBook 'Chore|Days|Room', 'Sweep|7|Hall', 'Sweep|14|Den', 'Sweep|3|Loft'
        $null = Sync-ChoreSheet $book.Path
        $book.Edit({ param($sheet) $sheet.Row(3).Delete() })
        Move-TaskId 1

        Get-SyncSummary $book.Path -RemoveMissing | Should -Be 'Removed Database Sweep'
        $Sql::Query($database, 'SELECT period FROM tasks') | Should -Be 7, 3
    }

    It 'does not write a deleted row back' {
        $book = New-ExportedBook
        $book.Edit({ param($sheet) $sheet.Row(4).Delete() })
        Move-TaskId 1

        1..2 | ForEach-Object { Get-SyncSummary $book.Path | Should -Be 'RowDeleted Iron' }
    }

    It 'follows a rename whose old name went to a new task' {
        $book = New-ExportedBook
        Set-RegularlyTask Dust -NewName 'Dust shelves'
        Add-Chore Dust 2

        Get-SyncSummary $book.Path | Should -Be 'Changed Sheet Dust shelves Name', 'Added Sheet Dust'
        Get-RegularlyCompletion Dust | Should -BeNullOrEmpty
    }
}

Describe 'Sync-ChoreSheet with a task that it created' {
    BeforeEach {
        $null = Use-NewHousehold
        $book = New-LoadedBook 'Chore|Days', 'Dust|7'
        $null = Sync-ChoreSheet $book.Path
        $phone = Copy-Export
        $book.Type('A3', 'Bins|7')
    }

    It 'follows its rename' {
        $null = Sync-ChoreSheet $book.Path
        Set-RegularlyTask Bins -NewName Rubbish
        Get-SyncSummary $book.Path -Database (Copy-Export) | Should -Be 'Changed Sheet Rubbish Name'
    }

    It 'keeps its row from a private habit of the same id, day and period' {
        $null = Sync-ChoreSheet $book.Path
        $null = New-RegularlyTask Meditate 7 -Database $phone
        Get-SyncSummary $book.Path -Database $phone | Should -Be 'Conflict Bins'
    }

    It 'keeps its row from a chore of the same id, day and period in an export that shows its age' {
        $book.Type('B2', '9')
        $null = Sync-ChoreSheet $book.Path
        Add-Chore Oven 7 -Database $phone
        Get-SyncSummary $book.Path -Database $phone | Should -Be 'Conflict Dust Period', 'Conflict Bins', 'Added Sheet Oven'
    }

    It 'does not take a phone that gave several of its ids away for another household' {
        $book.Type('A4', 'Iron|5')
        $null = Sync-ChoreSheet $book.Path
        'Run', 'Swim' | ForEach-Object { $null = New-RegularlyTask $_ 2 -Database $phone }
        Get-SyncSummary $book.Path -Database $phone | Should -Be 'Conflict Bins', 'Conflict Iron'
    }
}

Describe 'Tasks that a list without a Tags column leaves out' {
    It 'are each named once, with a command that brings one in' {
        $null = Use-NewHousehold
        $book = New-KeptBook 'Chore|Days', 'Dust|7'
        $null = New-RegularlyTask Yoga 1
        Get-Warning { Sync-ChoreSheet $book.Path } | Should -BeLike "*leaves out 1 task: 'Yoga'.*"
        Export-ChoreSheet $book.Path
        Assert-Unchanged $book.Path { Sync-ChoreSheet $book.Path -WarningAction Stop }

        $null = New-RegularlyTask "Wash Sam's car" 30
        $warning = Get-Warning { Sync-ChoreSheet $book.Path }
        $warning | Should -BeLike "*leaves out 1 task: 'Wash Sam's car'.*"
        & ([scriptblock]::Create($warning -replace '^.*: (?=Add-)'))
        Get-SyncSummary $book.Path -WarningAction Stop | Should -Be "Added Sheet Wash Sam's car"
    }

    It 'are not mentioned if -Tag says which belong' {
        $null = Use-NewHousehold
        $book = New-KeptBook 'Chore|Days', 'Mow|7'
        $null = New-RegularlyTask Yoga 1
        Get-Warning { Sync-ChoreSheet $book.Path -Tag garden } | Should -BeNullOrEmpty
    }
}

Describe 'Syncing a workbook that does not exist' {
    It 'says how to start one' {
        $null = Use-NewHousehold
        $failure = Get-ErrorRecord { Sync-ChoreSheet (Join-Household 'Chores.xlsx') }
        $failure.FullyQualifiedErrorId | Should -BeLike 'FileNotFound,*'
        "$failure" | Should -BeLike "*Export-ChoreSheet '*Chores.xlsx'"
    }
}
