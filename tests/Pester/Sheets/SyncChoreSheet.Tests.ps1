BeforeAll { . "$PSScriptRoot/../KeptSheets.ps1"; $ambient = $env:REGULARLYPS_DATABASE }
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Sync-ChoreSheet' {
    BeforeEach {
        $database = Use-NewHousehold
        $book = New-ExportedBook
        $older = (Copy-Item $database (Join-Path (New-Folder) 'older.db') -PassThru).FullName
    }

    Context 'with edits on both sides' {
        BeforeEach {
            $book.Type('C2', '10')
            $book.Type('E3', '2025-05-05')
            $book.Edit({ param($sheet) $sheet.Table('Chores').Resize('A1:G5'); [RegularlyPS.TestKit.KeptBook]::Type($sheet.Cell('B5'), 'Bins|weekly') })
            Set-RegularlyTask Iron -NewName 'Iron shirts'
            Complete-RegularlyTask Dust -Date 2025-06-06
            Add-Chore Oven 90
            $everything = '1|Dust|10|chores|2025-06-06', '2|Mop|14|chores|2025-05-05', '3|Iron shirts|30|chores|', '5|Bins|7||', '4|Oven|90|chores|'
        }

        It 'gives both sides everything, and then has nothing to do' {
            Get-SyncSummary $book.Path | Should -Be @(
                'Changed Database Dust Period', 'Completed Sheet Dust LastPerformed', 'Completed Database Mop LastPerformed'
                'Changed Sheet Iron shirts Name', 'Added Database Bins', 'Added Sheet Oven')

            $book.Rows('A2:E6') | Should -Be ($everything -replace 'Bins\|7', 'Bins|weekly')
            $Sql::Query($database, 'SELECT name, period, lastperformed FROM tasks') |
                Should -Be 'Dust|10|2025-06-06', 'Mop|14|2025-05-05', 'Iron shirts|30|NULL', 'Oven|90|NULL', 'Bins|7|NULL'
            Assert-Unchanged $book.Path { Sync-ChoreSheet $book.Path | Should -BeNullOrEmpty }
        }

        It 'reverts nothing in the sheet against an export from before, and -Prefer Sheet does the work again' {
            $null = Sync-ChoreSheet $book.Path
            $null = Sync-ChoreSheet $book.Path
            $rows = $book.Rows('B2:E6')

            (Get-SyncSummary $book.Path -Database $older) -like 'Conflict*' | Should -Be 'Conflict Dust Period', 'Conflict Iron Name', 'Conflict Bins'
            $book.Rows('B2:E6') | Should -Be $rows
            $null = Sync-ChoreSheet $book.Path -Database $older -Prefer Sheet
            $Sql::Query($older, 'SELECT name, period FROM tasks') | Should -Be 'Dust|10', 'Mop|14', 'Iron shirts|30', 'Bins|7'
        }

        It 'finishes the job after a death between the database and the workbook' {
            $unsynced = [IO.File]::ReadAllBytes($book.Path)
            $null = Sync-ChoreSheet $book.Path
            $rows, $stored = $book.Rows('A2:G7'), $Sql::Dump($database)
            [IO.File]::WriteAllBytes($book.Path, $unsynced)

            (Sync-ChoreSheet $book.Path).Target | Select-Object -Unique | Should -Be Sheet
            $book.Rows('A2:G7') | Should -Be $rows
            $Sql::Dump($database) | Should -Be $stored
        }

        It 'changes neither file under -WhatIf' {
            Assert-Unchanged $book.Path { Sync-ChoreSheet $book.Path -WhatIf | Should -BeNullOrEmpty }
        }

        It 'leaves the database alone if the workbook cannot be written' {
            Set-Content (Join-Household '~$Chores.xlsx') 'owner'
            Assert-Unchanged $book.Path { Get-ErrorId { Sync-ChoreSheet $book.Path } | Should -Be FileInUse }
        }

        It 'leaves the workbook alone if the database cannot be written' {
            $Sql::Execute($database, "CREATE TRIGGER refuse BEFORE INSERT ON tasks BEGIN SELECT RAISE(ABORT, 'no'); END")
            Assert-Unchanged $book.Path { Get-ErrorId { Sync-ChoreSheet $book.Path } | Should -HaveCount 1 }
            Get-ChildItem (Split-Path $database) -Force -Filter *.tmp | Should -BeNullOrEmpty
        }
    }

    It 'reports a conflict every time and loses neither value, until -Prefer <Side> decides' -ForEach @(@{ Side = 'Sheet'; Wins = 10 }, @{ Side = 'Database'; Wins = 20 }) {
        $book.Type('C2', '10')
        Set-RegularlyTask Dust -Period 20

        1..2 | ForEach-Object { Sync-ChoreSheet $book.Path | ForEach-Object { "$($_.Action) $($_.Property) $($_.SheetValue) $($_.DatabaseValue)" } | Should -Be 'Conflict Period 10 20' }
        $null = Sync-ChoreSheet $book.Path -Prefer $Side
        $book.Rows('C2:C2')[0], (Get-RegularlyTask Dust).Period | Should -Be $Wins, $Wins
        Sync-ChoreSheet $book.Path | Should -BeNullOrEmpty
    }

    It 'does not take a stranger with the id of a task that it created for that task' {
        $book.Edit({ param($sheet) $sheet.Table('Chores').Resize('A1:G5'); [RegularlyPS.TestKit.KeptBook]::Type($sheet.Cell('B5'), 'Bins|7') })
        $null = Sync-ChoreSheet $book.Path
        Add-Chore Meditate 1 -Database $older

        Get-SyncSummary $book.Path -Database $older | Should -Be 'Conflict Bins', 'Added Sheet Meditate'
        $null = Sync-ChoreSheet $book.Path -Database $older -Prefer Sheet
        $book.Rows('A5:C6') | Should -Be '5|Bins|7', '4|Meditate|1'
    }

    It 'stops at another household''s database' {
        $other = New-Export
        'Read', 'Run', 'Swim' | ForEach-Object { Add-Chore $_ 2 -Database $other }
        Assert-Unchanged $book.Path { Get-ErrorId { Sync-ChoreSheet $book.Path -Database $other } | Should -Be DoubtfulIds }
    }

    It 'follows renames of every task in the database' {
        Get-RegularlyTask | Set-RegularlyTask -NewName { "$($_.Name)!" }
        $null = Sync-ChoreSheet $book.Path
        $book.Rows('B2:B4') | Should -Be 'Dust!', 'Mop!', 'Iron!'
    }

    It 'takes a row that was copied with its id for a new task' {
        $book.Edit({ param($sheet) $sheet.Table('Chores').Resize('A1:G5'); [RegularlyPS.TestKit.KeptBook]::Type($sheet.Cell('A5'), '2|Mop stairs|14') })

        Get-SyncSummary $book.Path | Should -Be 'Added Database Mop stairs'
        $book.Rows('A5:B5') | Should -Be '4|Mop stairs'
    }

    It 'reports a deleted row, and removes its task only with -RemoveMissing' {
        $book.Edit({ param($sheet) $sheet.Row(3).Delete() })

        1..2 | ForEach-Object { Get-SyncSummary $book.Path | Should -Be 'RowDeleted Mop' }
        Get-SyncSummary $book.Path -RemoveMissing | Should -Be 'Removed Database Mop'
        (Get-RegularlyTask).Name | Should -Not -Contain Mop
        Sync-ChoreSheet $book.Path | Should -BeNullOrEmpty
        Get-SyncSummary $book.Path -Database $older | Should -Be 'RowDeleted Mop'
    }

    It 'reports a task deleted on the phone, and does not create it again' {
        Remove-RegularlyTask Mop
        Assert-Unchanged $book.Path { 1..2 | ForEach-Object { Get-SyncSummary $book.Path -Prefer Sheet | Should -Be 'TaskDeleted Mop' } }
    }

    It 'logs an earlier day from the sheet, and shows the later one' {
        $book.Type('E2', '2025-02-02')
        Complete-RegularlyTask Dust -Date 2025-03-03
        $null = Sync-ChoreSheet $book.Path

        $Sql::Query($database, 'SELECT entrydate FROM log ORDER BY 1') | Should -Be '2025-01-01', '2025-02-02', '2025-03-03'
        $book.Rows('E2:E2') | Should -Be '2025-03-03'
    }

    It 'erases a cleared note, and fills in a cleared period or day again' {
        $book.Type('G4', '')
        $book.Type('C2', '|chores|')
        $null = Sync-ChoreSheet $book.Path

        (Get-RegularlyTask Iron).Details | Should -Be ''
        $book.Rows('C2:E2') | Should -Be '7|chores|2025-01-01'
    }

    It 'reports a bad row, leaves it alone and does not take it for deleted' {
        $book.Type('C2', 'banana')
        $book.Type('C3', '3')

        Get-ErrorId { Sync-ChoreSheet $book.Path -RemoveMissing } | Should -Be InvalidPeriod
        $Sql::Query($database, 'SELECT period FROM tasks') | Should -Be 7, 3, 30
        $book.Rows('C2:C2') | Should -Be 'banana'
    }

    It 'writes nothing with a bad row and -ErrorAction Stop' {
        $book.Type('E2', (Get-Day 5))
        $book.Type('C3', '3')
        Assert-Unchanged $book.Path { Get-ErrorId { Sync-ChoreSheet $book.Path -ErrorAction Stop } | Should -Be FutureCompletion }
    }

    It 'remembers through a sort and new names for sheet and Table' {
        $book.Edit({ param($sheet) $sheet.Range('A2:G4').Sort(2); $sheet.Name = 'Home'; $sheet.Table('Chores').Name = 'Jobs' })
        Set-RegularlyTask Mop -Period 3

        Get-SyncSummary $book.Path | Should -Be 'Changed Sheet Mop Period'
    }

    It 'points a CSV to Import and Export' {
        Export-ChoreSheet (Join-Household 'a.csv')
        Get-ErrorId { Sync-ChoreSheet (Join-Household 'a.csv') } | Should -Be SyncNeedsWorkbook
    }

    It 'stops at a memory with <Cell> changed to <Text>' -ForEach @(
        @{ Cell = 'A2'; Text = '4'; Id = 'SheetMemoryTooNew' }
        @{ Cell = 'A3'; Text = 'H4sIAAAA'; Id = 'SheetMemoryDamaged' }
    ) {
        $book.Edit({ param($sheet) [RegularlyPS.TestKit.KeptBook]::Type($sheet.Workbook.Worksheet('RegularlyPS').Cell($Cell), $Text) })
        Assert-Unchanged $book.Path { Get-ErrorId { Sync-ChoreSheet $book.Path } | Should -Be $Id }
    }
}

Describe 'Sync-ChoreSheet with a household''s own list' {
    BeforeEach { $database = Use-NewHousehold }

    It 'lets the sheet decide definitions at first, while the database keeps its history and its habits' {
        Add-Chore Dust 10 -LastPerformed 2025-03-03 -Details 'Red cloth'
        $null = New-RegularlyTask Meditate 1
        $book = New-KeptBook 'Chore|How often|Last done|Notes', 'Dust|weekly|2025-01-01', 'Mop|monthly'
        $null = Sync-ChoreSheet $book.Path

        $book.Rows('A2:E4') | Should -Be 'Dust|weekly|2025-03-03|Red cloth|1', 'Mop|monthly|||3', '||||'
        Get-RegularlyTask -Tag chores | Sort-Object Id | ForEach-Object Period | Should -Be 7, 30
        Get-RegularlyCompletion Dust | Should -HaveCount 2
        Join-Household 'Chores.original.xlsx' | Should -Exist
        Assert-Unchanged $book.Path { Sync-ChoreSheet $book.Path | Should -BeNullOrEmpty }
    }

    It 'keeps a typed due date where the task has none' {
        $book = New-KeptBook 'Chore|How often|Due', 'Paint fence|as needed|2030-05-01'
        1..2 | ForEach-Object { $null = Sync-ChoreSheet $book.Path; Export-ChoreSheet $book.Path }

        $book.Rows('C2:C2') | Should -Be '2030-05-01'
    }

    It 'changes owners both ways with an export that knows no roles' {
        $book = New-KeptBook 'Chore|Days|Who', 'Dust|7|Alex', 'Mop|7|Alex', 'Iron|7|Sam'
        $null = Sync-ChoreSheet $book.Path
        $phone = (Copy-Item $database (New-Folder) -PassThru).FullName
        $Sql::Execute($phone, "UPDATE tasktags SET tagid = (SELECT _id FROM tags WHERE tagname = 'Sam') WHERE taskid = 2 AND tagid = (SELECT _id FROM tags WHERE tagname = 'Alex')")
        $book.Type('C2', 'Kim')

        Get-SyncSummary $book.Path -Database $phone | Should -Be 'Changed Database Dust Owner', 'Changed Sheet Mop Owner'
        (Get-RegularlyTask Dust -Database $phone).Tags | Should -Be 'chores', 'Kim'
        $book.Rows('C2:C4') | Should -Be 'Kim', 'Sam', 'Sam'
    }

    It 'keeps a memory for each list of a workbook' {
        $book = New-KeptBook 'Chore|Days', 'Dust|7' {
            param($sheet)
            $garden = $sheet.Workbook.AddWorksheet('Garden')
            [RegularlyPS.TestKit.KeptBook]::Type($garden.Cell('A1'), 'Chore|Days')
            [RegularlyPS.TestKit.KeptBook]::Type($garden.Cell('A2'), 'Mow|14')
        }
        'House', 'Garden' | ForEach-Object { $null = Sync-ChoreSheet $book.Path -Worksheet $_ -Tag $_ }
        Set-RegularlyTask Dust -Period 3

        Get-SyncSummary $book.Path -Worksheet House -Tag House -RemoveMissing | Should -Be 'Changed Sheet Dust Period'
        Get-ErrorId { Sync-ChoreSheet $book.Path -Worksheet * } | Should -Be OneListNeeded
    }

    # Workbooks with this memory exist. If this fails, read the old format as well: do not change the text.
    It 'opens a memory of format version 1' {
        $memory = @'
[{"sheet":"House","table":null,"fields":["Id","Name","Period"],"tasks":[
  [1,"Listed","2025-01-05","2025-01-12","1","Dust","7"],
  [2,"Listed","2025-01-05","2025-01-19","2","Mop","10",["Period","Database","14"]],
  [3,"Created","2025-02-01","2025-02-08","3","Bins","7"],
  [4,"Removed","2025-01-05","2025-02-04","4","Iron","30"]]}]
'@
        $packed = [IO.MemoryStream]::new()
        $zip = [IO.Compression.GZipStream]::new($packed, [IO.Compression.CompressionLevel]::Optimal)
        $zip.Write([Text.Encoding]::UTF8.GetBytes($memory))
        $zip.Dispose()
        $text = [Convert]::ToBase64String($packed.ToArray())
        $book = New-KeptBook 'Id|Chore|Days', '1|Dust|7', '2|Mop|10', '3|Bins|7' {
            param($sheet)
            $hidden = $sheet.Workbook.AddWorksheet('RegularlyPS').Hide()
            $hidden.Cell('A2').Value = 1
            $hidden.Cell('A3').Value = $text.Substring(0, 100)
            $hidden.Cell('A4').Value = $text.Substring(100)
        }
        $Sql::Execute($database, @'
INSERT INTO tasks (_id, name, period, created, firstdue, details, notifications_enabled) VALUES
    (1, 'Dust shelves', 7, '2025-01-05', '2025-01-12', '', 1), (2, 'Mop', 14, '2025-01-05', '2025-01-19', '', 1), (4, 'Iron', 30, '2025-01-05', '2025-02-04', '', 1)
'@)

        Get-SyncSummary $book.Path | Should -Be 'Changed Sheet Dust shelves Name', 'Conflict Mop Period', 'Conflict Bins', 'RowDeleted Iron'
    }
}
