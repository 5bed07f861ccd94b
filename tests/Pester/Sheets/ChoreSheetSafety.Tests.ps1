BeforeAll { . "$PSScriptRoot/../KeptSheets.ps1"; $ambient = $env:REGULARLYPS_DATABASE }
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'What is written in place reads back' {
    BeforeEach { $null = Use-NewHousehold }

    It 'in a workbook that has no styles' {
        $book = New-LoadedBook 'Chore|Days', 'Dust|7'
        $book.Patch('xl/_rels/workbook.xml.rels', '<Relationship [^>]*/styles"[^>]*>', '')
        $book.Patch('[Content_Types].xml', '<Override [^>]*styles[^>]*>', '')
        $zip = [IO.Compression.ZipFile]::Open($book.Path, 'Update')
        $zip.GetEntry('xl/styles.xml').Delete()
        $zip.Dispose()
        Export-ChoreSheet $book.Path

        $book.Faults() | Should -BeNullOrEmpty
        Assert-ReadsBack $book.Path
    }

    It 'with <Days> days as <Cells> under Times and Per' -ForEach @(
        @{ Days = 1; Cells = '7|week' }, @{ Days = 30; Cells = '1|month' }, @{ Days = 10; Cells = '10 days|' }
    ) {
        $book = New-LoadedBook 'Chore|Times|Per', 'Dust|2|week', 'Mop|1|month', 'Iron|3|month'
        Set-RegularlyTask Dust -Period $Days
        Add-Chore Oven $Days
        Export-ChoreSheet $book.Path

        $book.Rows('B2:C2') | Should -Be $Cells
        Assert-ReadsBack $book.Path
    }

    It 'with <Days> days as <Cell> in cells formatted <Format>' -ForEach @(
        @{ Format = '0 "weeks"'; Days = 21; Cell = '3' }
        @{ Format = '0 "weeks"'; Days = 10; Cell = '10 days' }
        @{ Format = '0 "days"'; Days = 10; Cell = '10' }
    ) {
        $book = New-LoadedBook 'Chore|Every', 'Dust|2', 'Mop|1' { param($sheet) $sheet.Range('B2:B3').Style.NumberFormat.Format = $Format }
        Set-RegularlyTask Dust -Period $Days
        Add-Chore Oven $Days
        Export-ChoreSheet $book.Path

        $book.Rows('B2:B4') | Should -Be $Cell, '1', $Cell
        Assert-ReadsBack $book.Path
    }

    It 'or is refused, where counts would turn into days' {
        $path = Join-Household 'Chores.csv'
        Set-Content $path 'Chore,Frequency,Minutes,Minutes per week', 'Dust,2,15,30', 'Cook,7,30,210', 'Mop,1,20,20'
        Import-ChoreSheet $path -WarningAction Ignore | Set-RegularlyTask
        Set-RegularlyTask Mop -Period 1

        Assert-Unchanged $path { Get-ErrorId { Export-ChoreSheet $path -WarningAction Ignore } | Should -Be PeriodsWouldBeMisread }
    }
}

Describe 'A sync whose workbook is not moved into place' {
    BeforeEach {
        $database = Use-NewHousehold
        $book = New-ExportedBook
        $book.Type('C2', '10')
        Set-RegularlyTask Mop -Period 3
        $before, $unsynced = $Sql::Dump($database), (Get-Hash $book.Path)

        # A reader holds up the commit, and meanwhile the prepared workbook is taken away.
        $reader = $Sql::Hold($database, 'BEGIN; SELECT count(*) FROM tasks')
        $sync = Start-PowerShell "try { Sync-ChoreSheet '$($book.Path)' -Database '$database' } catch { `$_.FullyQualifiedErrorId }"
        do { $prepared = Get-ChildItem (Split-Path $database) -Force -Filter *.tmp } until ($prepared -or $sync.WaitForExit(10))
        do { $prepared | Remove-Item -Force -ErrorAction Ignore } while (Test-Path -LiteralPath $prepared)
    }

    AfterEach { $reader.Dispose(); $sync.Dispose() }

    It 'takes the change to the database back' {
        $reader.Dispose()

        $sync.StandardOutput.ReadToEnd() | Should -Match FileUnwritable
        $Sql::Dump($database) | Should -Be $before
        Get-Hash $book.Path | Should -Be $unsynced
    }

    It 'is finished by the next one, if it is killed after the commit' {
        $reader.Dispose()
        while ([IO.File]::Exists("$database-journal") -and -not $sync.HasExited) { }
        $sync.Kill()
        $sync.WaitForExit()
        if ((Get-RegularlyTask Dust).Period -ne 10) {
            Set-ItResult -Skipped -Because 'the change was taken back before the kill'
        }

        Get-Hash $book.Path | Should -Be $unsynced
        Get-SyncSummary $book.Path | Should -Be 'Changed Sheet Mop Period'
        $book.Rows('C2:C4') | Should -Be 10, 3, 30
        $Sql::Query($database, 'SELECT period FROM tasks') | Should -Be 10, 3, 30
    }
}
