BeforeAll { . "$PSScriptRoot/../KeptSheets.ps1"; $ambient = $env:REGULARLYPS_DATABASE }
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Export-ChoreSheet to a new file' {
    BeforeEach { $database = Use-NewHousehold }

    It 'writes a Table with real dates, a frozen header and a rule for overdue rows' {
        $book = New-ExportedBook

        $book.Rows('A1:G2') | Should -Be 'Id|Name|Period|Tags|LastPerformed|Due|Details', '1|Dust|7|chores|2025-01-01|2025-01-08|'
        $book.Part('tables/') | Should -Match 'displayName="Chores".* ref="A1:G4"'
        $book.Part('sheet1.xml') | Should -Match 'state="frozen"'
        $book.Part('sheet1.xml') | Should -Match '\$F2&lt;TODAY'
        $book.Faults() | Should -BeNullOrEmpty
        Assert-Unchanged $book.Path { Export-ChoreSheet $book.Path }
    }

    It 'prints one page wide, with its header on each page and long text wrapped' {
        Add-Chore ('Descale ' * 20).Trim() 7
        $book = [RegularlyPS.TestKit.KeptBook]::new((Join-Household 'new.xlsx'))
        Export-ChoreSheet $book.Path -Worksheet "Sam's & ours"

        $book.Faults() | Should -BeNullOrEmpty
        $book.Part('sheet1.xml') | Should -Match '<row r="2" ht="64">'
        $book.Edit({
            param($sheet)
            $sheet.PageSetup.PagesWide | Should -Be 1
            $sheet.PageSetup.PagesTall | Should -Be 0
            $sheet.PageSetup.FirstRowToRepeatAtTop | Should -Be 1
            $sheet.Column(2).Width | Should -BeLessThan 45
            $sheet.Cell('B2').Style.Alignment.WrapText | Should -BeTrue
        })
    }

    It 'makes room for long text that a later export writes' {
        $book = New-ExportedBook
        Set-RegularlyTask Mop -Details "Hot water`nNo soap"
        Add-Chore Oven 30 -Details "Spray`nWait`nWipe"
        Export-ChoreSheet $book.Path

        [regex]::Matches($book.Part('sheet1.xml'), ' ht="(\d+)"').ForEach{ $_.Groups[1].Value } | Should -Be 22, 19, 34, 19, 49
    }

    It 'gives owners and rooms columns of their own, and keeps an owner with an ampersand whole' {
        [pscustomobject]@{ Name = 'Dust'; Period = 7; Owner = 'Alex, "Mum & Dad"'; Room = 'Hall'; Tags = 'quick' } | Set-RegularlyTask
        $path = Join-Household 'new.xlsx'
        Export-ChoreSheet $path

        [RegularlyPS.TestKit.KeptBook]::new($path).Rows('B1:F2') | Should -Be 'Name|Period|Owner|Room|Tags', 'Dust|7|Alex, "Mum & Dad"|Hall|quick'
        Assert-ReadsBack $path
    }

    It 'brings awkward text back unchanged through <_>, new and in place' -ForEach 'xlsx', 'csv', 'tsv' {
        $names = '=1+1', '007', '1-2', '🧹 sweep', '@home', "'tis", "'=quoted", '-5', '_x0041_', 'a "b", c; d', 'TRUE', 'Total'
        $notes = "two`nlines", "bell`a and `e", "crlf`r`nend", ' padded ', "=HYPERLINK(`"x`")", "tab`there", "nul`0byte"
        $path = Join-Household "odd.$_"
        foreach ($round in 1, 2) {
            $names | ForEach-Object -Begin { $i = 0 } { Add-Chore $_ $round -Details $notes[$i++ % $notes.Count] -Force }
            Export-ChoreSheet $path
        }

        $rows = Import-ChoreSheet $path
        $tasks = Get-RegularlyTask | Sort-Object Id
        $rows.Name | Should -BeExactly ($names + $names)
        $rows.Details | Should -BeExactly $tasks.Details
        Assert-ReadsBack $path
    }

    It 'writes CSV with a BOM, ISO dates and no live formula, whatever the culture' {
        Add-Chore '=1+1' 7 -LastPerformed 2025-02-03
        $path = Join-Household 'new.csv'
        Use-Culture th-TH { Export-ChoreSheet $path }

        [IO.File]::ReadAllBytes($path)[0..2] | Should -Be 0xEF, 0xBB, 0xBF
        (Get-Content $path)[1] | Should -Be "1,'=1+1,7,chores,2025-02-03,2025-02-10,"
    }

    It 'takes piped tasks in their order, and writes nothing for an empty pipeline' {
        $null = New-ExportedBook
        $path = Join-Household 'some.csv'
        @() | Export-ChoreSheet $path
        $path | Should -Not -Exist

        Get-RegularlyTask | Where-Object Period -GT 7 | Sort-Object Name | Export-ChoreSheet $path
        (Import-Csv $path).Name | Should -Be 'Iron', 'Mop'
    }

    It 'writes an empty household as a valid workbook that can grow' {
        $book = [RegularlyPS.TestKit.KeptBook]::new((Join-Household 'empty.xlsx'))
        Export-ChoreSheet $book.Path -Worksheet 'Our home' -Table Jobs
        Add-Chore Dust 7
        Export-ChoreSheet $book.Path

        $book.Rows('A2:C2') | Should -Be '1|Dust|7'
        $book.Part('tables/') | Should -Match 'displayName="Jobs".* ref="A1:G2"'
        $book.Faults() | Should -BeNullOrEmpty
    }

    It 'refuses <Name> with <Id>, and writes nothing' -ForEach @(
        @{ Name = 'a.xls'; Id = 'UnsupportedSheetFormat'; With = @{} }
        @{ Name = 'a.xlsx'; Id = 'InvalidSheetName'; With = @{ Worksheet = 'a/b' } }
        @{ Name = 'a.xlsx'; Id = 'InvalidSheetName'; With = @{ Table = 'two words' } }
        @{ Name = 'missing/a.xlsx'; Id = 'FolderNotFound'; With = @{} }
        @{ Name = 'regularly.db'; Id = 'FileIsDatabase'; With = @{} }
    ) {
        Get-ErrorId { Export-ChoreSheet (Join-Household $Name) @With } | Should -Be $Id
        (Get-ChildItem (Split-Path $database) -Force).Name | Should -Be 'regularly.db'
    }

    It 'refuses a note that no cell can hold' {
        Add-Chore Dust 7 -Details ('x' * 32768)
        Get-ErrorId { Export-ChoreSheet (Join-Household 'a.xlsx') } | Should -Be TextTooLongForCell
    }
}

Describe 'Export-ChoreSheet and what people typed' {
    BeforeEach { $database = Use-NewHousehold }

    It 'leaves a cell that was edited since the last export, every time, until -Force' {
        $book = New-ExportedBook
        $book.Type('C2', '9')
        Set-RegularlyTask Mop -Period 20

        1..2 | ForEach-Object { Get-Warning { Export-ChoreSheet $book.Path } | Should -BeLike '*row 2*Sync-ChoreSheet*' }
        $book.Rows('C2:C3') | Should -Be 9, 20
        Export-ChoreSheet $book.Path -Force
        $book.Rows('C2:C3') | Should -Be 7, 20
    }

    It 'never blanks a LastPerformed or moves one back' {
        $book = New-ExportedBook
        $book.Type('E2', '2025-03-01')
        $book.Type('E3', '2025-03-02')

        Get-Warning { Export-ChoreSheet $book.Path -Force } | Should -HaveCount 2
        $book.Rows('E2:E3') | Should -Be '2025-03-01', '2025-03-02'
    }

    It 'moves a typed day forward only once that day is logged' {
        $book = New-ExportedBook
        $book.Type('E2', '2025-02-01')
        Complete-RegularlyTask Dust -Date 2025-03-01
        Get-Warning { Export-ChoreSheet $book.Path } | Should -HaveCount 1
        $book.Rows('E2:E2') | Should -Be '2025-02-01'

        Complete-RegularlyTask Dust -Date 2025-02-01
        Export-ChoreSheet $book.Path
        $book.Rows('E2:E2') | Should -Be '2025-03-01'
    }

    It 'keeps rows without a task and leaves deleted rows out, with a warning each' {
        $book = New-ExportedBook
        $book.Edit({ param($sheet) $sheet.Row(3).Delete() })
        Remove-RegularlyTask Dust

        Get-Warning { Export-ChoreSheet $book.Path } | Should -HaveCount 2
        $book.Rows('B2:B4') | Should -Be 'Dust', 'Iron', ''
        Export-ChoreSheet $book.Path -Force -WarningAction Ignore
        $book.Rows('B2:B4') | Should -Be 'Dust', 'Iron', 'Mop'
    }

    It 'first copies a list without a memory, and erases no note in it' {
        Add-Chore Dust 10
        $book = New-KeptBook 'Chore|Days|Notes', 'Dust|7|Use the red cloth'
        $original = Get-Hash $book.Path

        Get-Warning { Export-ChoreSheet $book.Path } | Should -HaveCount 1
        $book.Rows('A2:D2') | Should -Be 'Dust|10|Use the red cloth|1'
        Get-Hash (Join-Household 'Chores.original.xlsx') | Should -Be $original
        Get-SyncSummary $book.Path | Should -Be 'Changed Database Dust Details'
    }

    It 'keeps private habits out of a list without a Tags column, unless -Tag says otherwise' {
        $book = New-LoadedBook 'Chore|Days', 'Dust|7'
        $null = New-RegularlyTask Meditate 1 -Tag me
        Add-Chore Mop 14

        Export-ChoreSheet $book.Path
        $book.Rows('A3:A4') | Should -Be 'Mop', ''
        Export-ChoreSheet $book.Path -Tag me
        $book.Rows('A3:A4') | Should -Be 'Mop', 'Meditate'
    }

    It 'leaves the rows of tasks that were not piped' {
        $book = New-ExportedBook
        Get-RegularlyTask | Set-RegularlyTask -Period 3
        Get-RegularlyTask Mop | Export-ChoreSheet $book.Path

        $book.Rows('C2:C4') | Should -Be 7, 3, 30
    }

    It 'changes nothing under -WhatIf' {
        $book = New-LoadedBook 'Chore|Days', 'Dust|7'
        Assert-Unchanged $book.Path { Export-ChoreSheet $book.Path -WhatIf }
        Join-Household 'Chores.original.xlsx' | Should -Not -Exist
    }

    It 'says that Excel has the workbook open' {
        $book = New-ExportedBook
        Add-Chore Sweep 2
        Set-Content (Join-Household '~$Chores.xlsx') 'owner'
        Assert-Unchanged $book.Path { Get-ErrorId { Export-ChoreSheet $book.Path } | Should -Be FileInUse }
    }

    It 'does not replace a file that is <Kind>' -ForEach @(
        @{ Kind = 'empty'; Cut = { [byte[]] @() } }
        @{ Kind = 'truncated'; Cut = { $args[0][0..900] } }
        @{ Kind = 'a picture'; Cut = { 0x89, 0x50, 0x4E, 0x47, 13, 10, 26, 10 } }
    ) {
        $book = New-ExportedBook
        [IO.File]::WriteAllBytes($book.Path, [byte[]] @(& $Cut ([IO.File]::ReadAllBytes($book.Path))))
        Assert-Unchanged $book.Path {
            (Get-ErrorRecord { Export-ChoreSheet $book.Path -Force }).Exception.GetType().Name | Should -Be ProblemException
            (Get-ErrorRecord { Sync-ChoreSheet $book.Path }).Exception.GetType().Name | Should -Be ProblemException
        }
    }
}

Describe 'Export-ChoreSheet into an existing text file' {
    BeforeEach { $database = Use-NewHousehold; $path = Join-Household 'Chores.csv' }

    It 'keeps the encoding, delimiter, line ends, title and notes' {
        $latin = [Text.Encoding]::Latin1
        [IO.File]::WriteAllText($path, "sep=;`nOur list`n`nChore;How often;Cost`nCrêpe pan;weekly;1,50`nDust;daily;`n`nTotal;;1,50", $latin)
        Import-ChoreSheet $path | Set-RegularlyTask
        Set-RegularlyTask Dust -Period 10
        Add-Chore Mop 14
        Export-ChoreSheet $path

        [IO.File]::ReadAllText($path, $latin) |
            Should -BeExactly "sep=;`nOur list`n`nChore;How often;Cost;Id;LastPerformed`nCrêpe pan;weekly;1,50;1;`nDust;10 days;;2;`nMop;14 days;;3;`n`nTotal;;1,50"
        Assert-Unchanged $path { Export-ChoreSheet $path }
    }

    It 'turns to UTF-8 rather than lose an emoji' {
        [IO.File]::WriteAllText($path, "Chore,Days`r`nCrêpe pan,7", [Text.Encoding]::Latin1)
        Import-ChoreSheet $path | Set-RegularlyTask
        Add-Chore '🧹' 2
        Export-ChoreSheet $path

        (Import-ChoreSheet $path).Name | Should -Be 'Crêpe pan', '🧹'
    }

    It 'keeps dates readable when it overwrites the one that showed the order of day and month' {
        Set-Content $path 'Chore,Days,Last done', 'Dust,7,25/09/2025', 'Mop,7,03/11/2025'
        Import-ChoreSheet $path | Set-RegularlyTask
        Complete-RegularlyTask Dust
        Export-ChoreSheet $path

        Use-Culture en-US { Assert-ReadsBack $path }
    }

    It 'keeps the first copy, and makes another only when typing would be lost' {
        Set-Content $path 'Chore,Days', 'Dust,7'
        $original = Get-Hash $path
        Import-ChoreSheet $path | Set-RegularlyTask
        Export-ChoreSheet $path
        Complete-RegularlyTask Dust
        Export-ChoreSheet $path
        Get-ChildItem (Join-Household '*.original*') | Should -HaveCount 1

        (Get-Content $path) -replace 'Dust,7', 'Dust,9' | Set-Content $path
        Export-ChoreSheet $path
        Get-Hash (Join-Household 'Chores.original.csv') | Should -Be $original
        (Import-Csv (Join-Household 'Chores.original.2.csv')).Days | Should -Be 9
    }
}

Describe 'The names in a new workbook' {
    BeforeEach {
        $null = Use-NewHousehold
        Add-Chore Mop 7
        $path = Join-Household 'Chores.xlsx'
    }

    It 'refuses a sheet''s name with the character <_>' -ForEach 1, 9, 10, 0xD800, 0xFFFF {
        Get-ErrorId { Export-ChoreSheet $path -Worksheet "a$([char] $_)b" } | Should -Be InvalidSheetName
        $path | Should -Not -Exist
    }

    It 'takes the Table name <_>' -ForEach '家事', 'Ménage_2', 'घर_के_काम' {
        Export-ChoreSheet $path -Table $_
        [RegularlyPS.TestKit.KeptBook]::new($path).Faults() | Should -BeNullOrEmpty
        (Import-ChoreSheet $path -Table $_).Name | Should -Be Mop
        Assert-Unchanged $path { Sync-ChoreSheet $path | Should -BeNullOrEmpty }
    }

    It 'refuses the Table name <_>' -ForEach '家 事', '1家', '🧹' {
        Get-ErrorId { Export-ChoreSheet $path -Table $_ } | Should -Be InvalidSheetName
    }
}
