BeforeAll {
    . "$PSScriptRoot/../Pester/KeptSheets.ps1"
    $ambient = $env:REGULARLYPS_DATABASE
    $soffice = (Get-Command soffice -CommandType Application -ErrorAction Stop)[0].Source

    # A profile of its own, so that a LibreOffice that the user has open is neither used nor changed.
    $officeProfile = [uri]::new((New-Folder), [UriKind]::Absolute).AbsoluteUri

    # Opens the file, lets it calculate, and saves it as a workbook, over itself if it is one.
    function Save-InLibreOffice([string] $Path) {
        $folder = New-Folder
        $null = & $soffice "-env:UserInstallation=$officeProfile" --headless --convert-to 'xlsx:Calc MS Excel 2007 XML' --outdir $folder $Path 2>&1
        $saved = [IO.Path]::ChangeExtension($Path, 'xlsx')
        Move-Item -LiteralPath (Join-Path $folder (Split-Path $saved -Leaf)) -Destination $saved -Force -ErrorAction Stop
    }

    function Get-StoredResult($Book, [string] $Part, [string] $Cell) {
        [regex]::Match($Book.Part($Part), "<c r=`"$Cell`"[^>]*><f[^<]*</f><v>(.*?)</v>").Groups[1].Value
    }
}
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'What LibreOffice makes of a workbook' {
    BeforeEach { $null = Use-NewHousehold }

    It 'reads the same as .ods, with merged cells, formats and errors' {
        $book = New-KeptBook 'Room|Chore|Every|Last done', 'Kitchen|Mop|2|2025-03-04', '|Oven|=2*2', 'Hall|Dust|=1/0' {
            param($sheet)
            $null = $sheet.Range('A2:A3').Merge()
            $sheet.Range('C2:C3').Style.NumberFormat.Format = '0 "weeks"'
        }
        $null = & $soffice "-env:UserInstallation=$officeProfile" --headless --convert-to ods --outdir (Split-Path $book.Path) $book.Path 2>&1

        $rows = Import-ChoreSheet (Join-Household 'Chores.ods') -ErrorVariable problems -ErrorAction SilentlyContinue
        $rows | ForEach-Object { '{0} {1} {2} {3:yyyyMMdd}' -f $_.Room, $_.Name, $_.Period, $_.LastPerformed } |
            Should -Be 'Kitchen Mop 14 20250304', 'Kitchen Oven 28 '
        "$problems" | Should -BeLike '*C4*#DIV/0!*'
    }
}

Describe 'What we write, saved again by LibreOffice' {
    BeforeEach { $database = Use-NewHousehold }

    It 'keeps awkward text, and a memory of many cells' {
        '=1+1', '007', '1-2', '🧹 sweep', '_x0041_' | ForEach-Object { Add-Chore $_ 7 -Details "two`nlines, a bell`a" -LastPerformed 2025-01-01 }
        1..600 | ForEach-Object { [pscustomobject]@{ Name = "Chore $_"; Period = $_; Details = [guid]::NewGuid().ToString() } } | Set-RegularlyTask
        $path = Join-Household 'Chores.xlsx'
        Export-ChoreSheet $path
        Save-InLibreOffice $path

        [RegularlyPS.TestKit.KeptBook]::new($path).Rows('A4:A4', 2) | Should -Not -BeNullOrEmpty
        Assert-ReadsBack $path
        Assert-Unchanged $path { Sync-ChoreSheet $path | Should -BeNullOrEmpty }
    }

    It 'syncs both ways, reports a conflict and knows an older export, with a save between all steps' {
        $book = New-ExportedBook
        $older = (Copy-Item $database (New-Folder) -PassThru).FullName
        $book.Type('C2', '10|chores|2025-05-05')
        $book.Edit({ param($sheet) $sheet.Table('Chores').Resize('A1:G5'); [RegularlyPS.TestKit.KeptBook]::Type($sheet.Cell('B5'), 'Bins|7') })
        Save-InLibreOffice $book.Path
        Set-RegularlyTask Iron -NewName 'Iron shirts'
        Complete-RegularlyTask Mop -Date 2025-06-06
        Add-Chore Oven 90

        Sync-ChoreSheet $book.Path | Should -HaveCount 6
        $rows = 'Dust|10|chores|2025-05-05', 'Mop|14|chores|2025-06-06', 'Iron shirts|30|chores|', 'Bins|7||', 'Oven|90|chores|'
        $book.Rows('B2:E6') | Should -Be $rows
        Assert-ReadsBack $book.Path
        $book.Type('C3', '1')
        Set-RegularlyTask Mop -Period 2
        Save-InLibreOffice $book.Path

        Assert-Unchanged $book.Path { Get-SyncSummary $book.Path | Should -Be 'Conflict Mop Period' }
        Get-SyncSummary $book.Path -Database $older | Should -Contain 'Conflict Dust Period'
        $book.Rows('B2:E6') | Should -Be ($rows -replace 'Mop\|14', 'Mop|1')
    }

    It 'recalculates what depends on changed and new rows, on other sheets too' {
        $book = New-LoadedBook 'Chore|Days|Double|More', 'Dust|7|=B2*2|=C2+1', 'Mop|14|=B3*2|=C3+1', 'Total||=SUM(C2:C3)' {
            param($sheet)
            [RegularlyPS.TestKit.KeptBook]::Type($sheet.Workbook.AddWorksheet('Summary').Cell('A1'), '=SUM(House!B2:B3)|=A1*10|=House!D2')
        }

        # LibreOffice trusts the results in a file that it saved itself.
        Save-InLibreOffice $book.Path
        Set-RegularlyTask Dust -Period 10
        Add-Chore Iron 1
        Export-ChoreSheet $book.Path -WarningAction Ignore
        Save-InLibreOffice $book.Path

        'C2', 'D2', 'D4', 'C5' | ForEach-Object { Get-StoredResult $book sheet1.xml $_ } | Should -Be 20, 21, 3, 50
        'A1', 'B1', 'C1' | ForEach-Object { Get-StoredResult $book sheet2.xml $_ } | Should -Be 25, 250, 21
    }

    It 'runs no name in a CSV as a formula' {
        Add-Chore '=1+1' 7
        Export-ChoreSheet (Join-Household 'Chores.csv')
        Save-InLibreOffice (Join-Household 'Chores.csv')

        [RegularlyPS.TestKit.KeptBook]::new((Join-Household 'Chores.xlsx')).Part('sheet1.xml') | Should -Not -Match '<f[ >]'
    }

    It 'sums a grown Table and calculates its new rows' {
        $book = Copy-InventedBook six/table-with-extras.xlsx
        Import-ChoreSheet $book.Path | Set-RegularlyTask
        Add-Chore Dust 7 -LastPerformed 2025-01-01
        Export-ChoreSheet $book.Path
        Save-InLibreOffice $book.Path

        Get-StoredResult $book sheet2.xml G11 | Should -Be 105
        (Import-ChoreSheet $book.Path)[-1].Due | Should -Be ([datetime] '2025-01-08')
        Add-Chore Mop 14
        Get-SyncSummary $book.Path | Should -Be 'Added Sheet Mop'
        $book.Rows('B10:B12', 2) | Should -Be 'Dust', 'Mop', 'Total'
    }

    It 'opens a Strict workbook that we updated' {
        $book = Copy-InventedBook six/strict.xlsx
        Import-ChoreSheet $book.Path | Set-RegularlyTask
        Add-Chore Dust 7 -LastPerformed 2025-01-01
        Export-ChoreSheet $book.Path
        Save-InLibreOffice $book.Path

        Import-ChoreSheet $book.Path | Should -HaveCount 7
        Assert-ReadsBack $book.Path
    }
}
