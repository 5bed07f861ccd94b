BeforeAll { . "$PSScriptRoot/../KeptSheets.ps1"; $ambient = $env:REGULARLYPS_DATABASE }
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Export-ChoreSheet under a list''s own headers' {
    BeforeEach { $null = Use-NewHousehold }

    It 'writes <Days> days under <Header> as <Cell>' -ForEach @(
        @{ Header = 'Interval (weeks)'; First = 1; Days = 21; Cell = '3' }
        @{ Header = 'Interval (weeks)'; First = 1; Days = 10; Cell = '10 days' }
        @{ Header = 'Times per week'; First = 1; Days = 1; Cell = '7' }
        @{ Header = 'Times per week'; First = 1; Days = 10; Cell = '10 days' }
        @{ Header = 'Times per week'; First = 1; Days = 0; Cell = 'as needed' }
        @{ Header = 'How often'; First = 'weekly'; Days = 10; Cell = '10 days' }
    ) {
        $book = New-LoadedBook "Chore|$Header", "Dust|$First", "Mop|$First"
        Set-RegularlyTask Mop -Period $Days
        Add-Chore Iron $Days
        Export-ChoreSheet $book.Path

        $book.Rows('B2:B4') | Should -Be "$First", $Cell, $Cell
        Assert-ReadsBack $book.Path
    }

    It 'keeps a number and its unit column in step' {
        $book = New-LoadedBook 'Chore|Every|Unit', 'Dust|1|weeks', 'Mop|2|weeks'
        Set-RegularlyTask Dust -Period 21
        Set-RegularlyTask Mop -Period 10
        Export-ChoreSheet $book.Path

        $book.Rows('B2:C3') | Should -Be '3|weeks', '10|days'
        Assert-ReadsBack $book.Path
    }

    It 'never overwrites a formula, and warns where it holds a period' {
        $book = New-LoadedBook 'Chore|Days', 'Dust|=7*1', 'Mop|=7*1'
        Set-RegularlyTask Dust -Period 10
        Add-Chore Iron 3

        Get-Warning { Export-ChoreSheet $book.Path -Force } | Should -BeLike '*row 2*formula*'
        $book.Rows('B2:B4') | Should -Be '=7*1', '=7*1', '3'
        $null = Sync-ChoreSheet $book.Path -WarningAction Ignore
        (Get-RegularlyTask Dust).Period | Should -Be 10
    }

    It 'gives a new row its own room, or none, below a heading in <Kind>' -ForEach @(
        @{ Kind = 'the Room column'; Rows = 'Room|Chore|Days', 'Kitchen', '|Mop|7', 'Bathroom', '|Mop|14' }
        @{ Kind = 'the name column'; Rows = 'Chore|Days', 'Kitchen', 'Mop|7', 'Bathroom', 'Mop|14' }
    ) {
        $book = New-LoadedBook $Rows
        [pscustomobject]@{ Name = 'Oven'; Period = 30; Room = 'Kitchen'; AddTag = 'chores' } | Set-RegularlyTask
        Add-Chore Bins 7
        Export-ChoreSheet $book.Path -WarningAction Ignore

        Import-ChoreSheet $book.Path -WarningAction Ignore | ForEach-Object { "$($_.Name) $($_.Room)" } | Should -Be 'Mop Kitchen', 'Mop Bathroom', 'Oven Kitchen', 'Bins '
        Assert-Unchanged $book.Path { Export-ChoreSheet $book.Path -WarningAction Ignore }
    }

    It 'gives a new row its own period below headings such as Weekly' {
        $book = New-LoadedBook 'Chore|Who', 'Weekly tasks', 'Mop|Sam', 'Monthly tasks', 'Oven|Sam'
        Add-Chore Bins 3
        Export-ChoreSheet $book.Path -WarningAction Ignore

        (Import-ChoreSheet $book.Path -WarningAction Ignore).Period | Should -Be 7, 30, 3
    }

    It 'leaves a room that is merged over several rows' {
        $book = New-LoadedBook 'Room|Chore|Days', 'Kitchen|Mop|7', '|Oven|30' { param($sheet) $sheet.Range('A2:A3').Merge() }
        Export-ChoreSheet $book.Path
        [pscustomobject]@{ Id = 1; Name = 'Mop'; Room = 'Hall' } | Set-RegularlyTask

        Get-Warning { Export-ChoreSheet $book.Path } | Should -BeLike '*merged*'
        (Import-ChoreSheet $book.Path).Room | Should -Be 'Kitchen', 'Kitchen'
    }

    It 'leaves a numbering of the list''s own, and still follows a rename' {
        $book = New-LoadedBook 'Id|Chore|Days', '101|Dust|7', '102|Mop|14'
        Add-Chore Iron 3
        Export-ChoreSheet $book.Path
        $book.Rows('A2:B4') | Should -Be '101|Dust', '102|Mop', '|Iron'

        $book.Type('B2', 'Dust shelves')
        Get-SyncSummary $book.Path | Should -Be 'Changed Database Dust shelves Name'
    }

    It 'adds its ids beside someone else''s' {
        $book = New-LoadedBook 'Id|Chore|Days', 'K-1|Dust|7'
        Export-ChoreSheet $book.Path

        $book.Rows('A1:D2') | Should -Be 'Id|Chore|Days|Task id', 'K-1|Dust|7|1'
        Assert-Unchanged $book.Path { Export-ChoreSheet $book.Path }
    }

    It 'adds no column where the cells are taken' {
        $book = New-LoadedBook 'Chore|Days', 'Dust|7|mine' { param($sheet) $sheet.Range('A1:B2').CreateTable('Jobs') }
        Export-ChoreSheet $book.Path

        $book.Rows('A1:D2') | Should -Be 'Chore|Days||', 'Dust|7|mine|'
    }

    It 'counts days from 1904 where the workbook does' {
        $book = New-LoadedBook 'Chore|Days', 'Dust|7' { param($sheet) $sheet.Workbook.Use1904DateSystem = $true }
        Complete-RegularlyTask Dust -Date 2025-01-01
        Export-ChoreSheet $book.Path

        $book.Part('sheet1.xml') | Should -Match '<v>44196</v>'
        Assert-ReadsBack $book.Path
    }
}

Describe 'Export-ChoreSheet making room for new rows' {
    BeforeEach { $null = Use-NewHousehold }

    It 'moves a totals row down, and all that covered the list takes in the new rows' {
        $book = New-LoadedBook 'Chore|Days|Minutes|Sum so far', 'Dust|7|5|=SUM($C$2:C2)', 'Mop|14|10|=SUM($C$2:C3)', 'Total||=SUM(C2:C3)', '', 'Note: ask Sam' {
            param($sheet)
            $sheet.Range('B2:B3').CreateDataValidation().WholeNumber.Between(1, 365)
            $sheet.Range('C2:C3').AddConditionalFormat().WhenGreaterThan(7).Font.SetBold()
            $sheet.Range('A1:D3').SetAutoFilter()
            $sheet.Range('A6:C6').Merge()
            $sheet.Row(4).Height = 33
            $sheet.Cell('C4').CreateComment().AddText('Too long')
            $sheet.Workbook.DefinedNames.Add('Minutes', 'House!$C$2:$C$3')
            [RegularlyPS.TestKit.KeptBook]::Type($sheet.Workbook.AddWorksheet('Summary').Cell('A1'), '=House!C4|=COUNTA(House!A2:A3)|=C4|="House!C4"')
        }
        Add-Chore Iron 3
        Add-Chore Bins 7
        Export-ChoreSheet $book.Path -WarningAction Ignore

        $book.Rows('A3:D8') | Should -Be 'Mop|14|10|=SUM($C$2:C3)', 'Iron|3||=SUM($C$2:C4)', 'Bins|7||=SUM($C$2:C5)', 'Total||=SUM(C2:C5)|', '|||', 'Note: ask Sam|||'
        $book.Rows('A1:D1', 2) | Should -Be '=House!C6|=COUNTA(House!A2:A5)|=C4|="House!C4"'
        foreach ($expected in 'sqref="B2:B5"', 'sqref="C2:C5"', 'autoFilter ref="A1:F5"', 'mergeCell ref="A8:C8"', '<row r="6"[^>]* ht="33"') {
            $book.Part('sheet1.xml') | Should -Match $expected
        }
        $book.Part('workbook.xml') | Should -Match ([regex]::Escape('House!$C$2:$C$5'))
        $book.Part('comments') | Should -Match 'ref="C6"'
        $book.Part('.vml') | Should -Match 'Row>5<'
        $book.Faults() | Should -BeNullOrEmpty
        Assert-Unchanged $book.Path { Export-ChoreSheet $book.Path -WarningAction Ignore }
    }

    It 'moves a Table below down, and leaves one beside alone' {
        $book = New-LoadedBook 'Chore|Days||||||Item|Qty', 'Dust|7||||||Milk|1', '|||||||Eggs|6', 'Shop|Miles', 'Corner|2' {
            param($sheet)
            $sheet.Range('A1:B2').CreateTable('Jobs')
            $sheet.Range('A4:B5').CreateTable('Shops')
            $sheet.Range('H1:I3').CreateTable('Basket')
        }
        Add-Chore Mop 14
        Export-ChoreSheet $book.Path

        $book.Rows('A3:I6') | Should -Be 'Mop|14|2|||||Eggs|6', '||||||||', 'Shop|Miles|||||||', 'Corner|2|||||||'
        [regex]::Matches($book.Part('tables/'), 'autoFilter ref="(.*?)"').ForEach{ $_.Groups[1].Value } | Sort-Object | Should -Be 'A1:D3', 'A5:B6', 'H1:I3'
        $book.Faults() | Should -BeNullOrEmpty
    }

    It 'uses rows that were made ready, and moves nothing' {
        $book = New-LoadedBook 'Chore|Days|Weeks', 'Dust|7|=B2/7', 'Mop|14|=B3/7', '||=B4/7', '||=B5/7', '', 'Total||=SUM(C2:C5)'
        Add-Chore Iron 21
        Export-ChoreSheet $book.Path

        $book.Rows('A4:C7') | Should -Be 'Iron|21|=B4/7', '||=B5/7', '||', 'Total||=SUM(C2:C5)'
    }

    It 'spells out shared formulas that can no longer be shared, and drops the calculation chain' {
        $book = New-LoadedBook 'Chore|Days|Share', 'Dust|7|=B2/$B$4', 'Mop|14|=B3/$B$4', 'Total|=SUM(B2:B3)'
        $book.Patch('xl/worksheets/sheet1.xml', '<x:f>B2/', '<x:f t="shared" ref="C2:C3" si="0">B2/')
        $book.Patch('xl/worksheets/sheet1.xml', '<x:f>B3/.*?</x:f>', '<x:f t="shared" si="0"/>')
        $book.Part('calcChain') | Should -Not -BeNullOrEmpty
        Add-Chore Iron 3
        Export-ChoreSheet $book.Path -WarningAction Ignore

        $book.Rows('B2:C5') | Should -Be '7|=B2/$B$5', '14|=B3/$B$5', '3|=B4/$B$5', '=SUM(B2:B4)|'
        $book.Part('calcChain') | Should -BeNullOrEmpty
        $book.Faults() | Should -BeNullOrEmpty
        Assert-Unchanged $book.Path { Export-ChoreSheet $book.Path -ErrorAction Stop -WarningAction Ignore }
    }

    It 'drops only the stored results that have gone stale' {
        $book = New-LoadedBook 'Chore|Days|Double', 'Dust|7|=B2*2', 'Mop|11|=B3*2'
        Set-RegularlyTask Dust -Period 10
        Export-ChoreSheet $book.Path

        (Import-ChoreSheet $book.Path).Double | Should -Be $null, 22
        $book.Part('workbook.xml') | Should -Match 'fullCalcOnLoad="1"'
    }

    It 'gives a new row the column''s usual look, not a highlight' {
        $book = New-LoadedBook 'Chore|Days', 'Dust|7', 'Mop|7', 'Iron|7' {
            param($sheet)
            $sheet.Range('A2:A4').Style.Font.SetItalic()
            $sheet.Cell('A4').Style.Font.SetBold()
        }
        Add-Chore Bins 7
        Export-ChoreSheet $book.Path

        $styles = [regex]::Matches($book.Part('sheet1.xml'), 'r="A[245]" s="(\d+)"').ForEach{ $_.Groups[1].Value }
        $styles[2] | Should -Be $styles[0]
        $styles[2] | Should -Not -Be $styles[1]
    }

    It 'saves all parts of a Strict workbook in one dialect' {
        $book = New-LoadedBook 'Chore|Days', 'Dust|7'
        'workbook', 'styles', 'sharedStrings', 'worksheets/sheet1' | ForEach-Object {
            $book.Patch("xl/$_.xml", 'schemas.openxmlformats.org/spreadsheetml/2006/main', 'purl.oclc.org/ooxml/spreadsheetml/main')
        }
        'xl/workbook.xml', '_rels/.rels', 'xl/_rels/workbook.xml.rels' | ForEach-Object {
            $book.Patch($_, 'schemas.openxmlformats.org/officeDocument/2006/relationships(?!/extended)', 'purl.oclc.org/ooxml/officeDocument/relationships')
        }
        $book.Patch('xl/workbook.xml', '<x:workbook ', '<x:workbook conformance="strict" ')
        Add-Chore Mop 14
        Export-ChoreSheet $book.Path

        $book.Part('xl/') | Should -Not -Match 'purl.oclc.org|conformance'
        $book.Rows('A2:B3') | Should -Be 'Dust|7', 'Mop|14'
    }

    It 'keeps macros' {
        $book = New-LoadedBook 'Chore|Days', 'Dust|7'
        $book.Patch('xl/vbaProject.bin', '^$', 'the macros')
        $book.Patch('[Content_Types].xml', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main', 'application/vnd.ms-excel.sheet.macroEnabled.main')
        $book.Patch('[Content_Types].xml', '</Types>', '<Override PartName="/xl/vbaProject.bin" ContentType="application/vnd.ms-office.vbaProject"/></Types>')
        $book.Patch('xl/_rels/workbook.xml.rels', '</Relationships>', '<Relationship Id="vba" Type="http://schemas.microsoft.com/office/2006/relationships/vbaProject" Target="vbaProject.bin"/></Relationships>')
        $macros = [RegularlyPS.TestKit.KeptBook]::new((Rename-Item $book.Path 'Chores.xlsm' -PassThru).FullName)
        Add-Chore Mop 14
        Export-ChoreSheet $macros.Path

        (Import-ChoreSheet $macros.Path).Name | Should -Be 'Dust', 'Mop'
        $macros.Part('vbaProject') | Should -Be 'the macros'
        $macros.Part('Content_Types') | Should -Match 'macroEnabled'
    }
}

Describe 'Export-ChoreSheet on whole lists' {
    BeforeEach { $null = Use-NewHousehold }

    It 'grows a Table with a calculated column, totals, validation and a chart' {
        $book = Copy-InventedBook six/table-with-extras.xlsx
        $faults, $kept = $book.Faults(), ('charts/', 'drawings/', 'sheet1.xml').ForEach{ $book.Part($_) }
        Import-ChoreSheet $book.Path | Set-RegularlyTask
        Complete-RegularlyTask 'Water plants'
        Set-RegularlyTask 'Descale the kettle' -Period 60
        Add-Chore Dust 7
        Add-Chore Mop 14
        Export-ChoreSheet $book.Path

        $due = '=Chores[[#This Row],[Last done]]+Chores[[#This Row],[Period]]'
        $book.Rows('B10:H11', 2) + $book.Rows('B12:B12', 2) | Should -Be "Dust|7|||$due||7", "Mop|14|||$due||8", 'Total'
        $book.Part('sheet2.xml') | Should -Match 'r="G12"><f>SUBTOTAL\(109,Chores\[Minutes]\)<'
        $book.Rows('B1:B1', 2) + $book.Rows('C5:C5', 2) + $book.Rows('E6:E6', 2) | Should -Be 'Our chores', '60', (Get-Day)
        $book.Part('tables/') | Should -Match 'ref="B3:H12".*autoFilter ref="B3:H11"'
        $book.Part('sheet2.xml') | Should -Match '(?s)r="B4" s="3".*sqref="D4:D11".*"Alex,Sam,Alex &amp; Sam"'
        ('charts/', 'drawings/', 'sheet1.xml').ForEach{ $book.Part($_) } | Should -BeExactly $kept
        $book.Faults() | Where-Object { $_ -notin $faults } | Should -BeNullOrEmpty
        Assert-Unchanged $book.Path { Export-ChoreSheet $book.Path }
    }

    It 'changes the right vacuum, and a new task stays in its room' -Skip:(-not $env:REGULARLYPS_CORPUS) {
        $book = Copy-Book "$env:REGULARLYPS_CORPUS/rooms.xlsx"
        Import-ChoreSheet $book.Path | Set-RegularlyTask
        Get-RegularlyTask vacuum -Tag 'Master bedroom' | Set-RegularlyTask -Period 99
        $null = New-RegularlyTask 'Clean hood' 30 -Tag chores, Kitchen
        Export-ChoreSheet $book.Path

        $rows = Import-ChoreSheet $book.Path
        $rows | Where-Object Period -EQ 99 | ForEach-Object { "$($_.Name) $($_.Room)" } | Should -Be 'vacuum Master bedroom'
        ($rows | Where-Object Name -EQ 'Clean hood').Room | Should -Be Kitchen
        $book.Faults() | Should -BeNullOrEmpty
        Assert-ReadsBack $book.Path
    }

    It 'updates six/<_> so that it reads back the same' -ForEach 'strict.xlsx', 'serial-dates.xlsx', 'dates-1904.xlsx', 'plain.csv', 'tabs-utf16.txt', 'tabs-called-csv.csv', 'title-and-words.csv', 'semicolons-1252.csv' {
        $book = Copy-InventedBook "six/$_"
        Import-ChoreSheet $book.Path | Set-RegularlyTask
        Complete-RegularlyTask 'Water plants', 'Season crêpe pan'
        Set-RegularlyTask 'Descale the kettle' -Period 61
        Add-Chore Dust 7
        Export-ChoreSheet $book.Path -WarningAction Stop

        $rows = Import-ChoreSheet $book.Path
        $rows.Period | Should -Be 14, 61, 3, 30, 365, 7, 7
        $rows[2..3].LastPerformed | Should -Be ([datetime]::Today, [datetime]::Today)
        Assert-ReadsBack $book.Path
        Assert-Unchanged $book.Path { Export-ChoreSheet $book.Path }
    }

    It 'says that an .xls is read-only' {
        $book = Copy-InventedBook six/legacy.xls
        Assert-Unchanged $book.Path { Get-ErrorId { Export-ChoreSheet $book.Path } | Should -Be SheetReadOnly }
    }
}
