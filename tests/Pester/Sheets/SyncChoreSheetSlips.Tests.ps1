BeforeAll {
    . "$PSScriptRoot/../KeptSheets.ps1"
    . "$PSScriptRoot/../Phones.Common.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    function Get-Stored([string] $Query) { $Sql::Query($env:REGULARLYPS_DATABASE, $Query) }
}
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Sync-ChoreSheet' {
    BeforeEach { $null = Use-NewHousehold }

    Context 'after a row has made a twin of a task' {
        BeforeEach {
            Add-Chore 'Descale coffee machine' 30 -LastPerformed 2025-01-01
            $book = New-KeptBook 'Chore|Days', 'Descale|60'
            Get-Warning { Sync-ChoreSheet $book.Path } | Should -BeLike '*may be ''Descale coffee machine''*'
            $book.Edit({ param($sheet) $null = $sheet.Row(2).Delete() })
        }

        It 'renames the old task and removes the twin, if its name is typed in the old task''s row' {
            $book.Type('A2', 'Descale')
            Get-SyncSummary $book.Path -RemoveMissing | Should -Be 'Changed Database Descale Name', 'Removed Database Descale'
            Get-Stored 'SELECT _id, name, period, lastperformed FROM tasks' | Should -Be '1|Descale|30|2025-01-01'
            Assert-Unchanged $book.Path { Sync-ChoreSheet $book.Path | Should -BeNullOrEmpty }
        }

        It 'goes by the name, if all the twin''s cells but its id have been moved there' {
            $book.Type('A2', 'Descale|60')
            $book.Edit({ param($sheet) $null = $sheet.Cell('D2').Clear() })
            Get-SyncSummary $book.Path | Should -Be 'RowDeleted Descale coffee machine'
        }
    }

    It 'takes <Cell> for the task <Task>, as a load does' -ForEach @(
        @{ Cell = "wipe`nbehind machine"; Task = 'wipe behind machine' }
        @{ Cell = "Sam$([char] 0x2019)s bed"; Task = "Sam's bed" }
        @{ Cell = 'Oven - racks'; Task = "Oven  $([char] 0x2013) racks" }
    ) {
        Add-Chore $Task 7
        $book = New-LoadedBook 'Chore|Days', "$Cell|7"
        Sync-ChoreSheet $book.Path | Should -BeNullOrEmpty
        (Get-RegularlyTask).Name | Should -BeExactly $Task
    }

    It 'tells twins apart that differ in an apostrophe alone' {
        $curly = "Sam$([char] 0x2019)s bed"
        Add-Chore "Sam's bed" 7
        Add-Chore $curly 7 -Force
        @{ Name = $curly; Period = 9 } | Set-RegularlyTask -ErrorAction Stop
        Get-Stored 'SELECT period FROM tasks' | Should -Be 7, 9
    }

    It 'keeps an owner and a room called <_>, and lets them be changed' -ForEach '-', 'None', '?' {
        Add-Chore Mop 7 -Owner $_
        Add-Chore Dust 7
        Set-RegularlyTask Dust -Room ($_ -eq '-' ? 'n/a' : '-')
        $path = Join-Household 'Chores.xlsx'
        Export-ChoreSheet $path
        Assert-Unchanged $path { Sync-ChoreSheet $path | Should -BeNullOrEmpty }
        (Import-ChoreSheet $path | Where-Object Name -EQ Mop).Owner | Should -BeExactly $_

        [RegularlyPS.TestKit.KeptBook]::new($path).Edit({ param($sheet) $sheet.Range('D2:D3').Value = 'Sam' })
        $null = Sync-ChoreSheet $path
        "$((Get-RegularlyTask Mop).Owner)" | Should -Be Sam
    }

    It 'writes minutes into a column of times that is formatted as <Format>' -ForEach @(
        @{ Format = 'h:mm'; Shown = '0:50' }, @{ Format = '[h]:mm'; Shown = '0:50' }, @{ Format = 'hh:mm:ss'; Shown = '00:50:00' }
    ) {
        $book = New-LoadedBook 'Chore|Days|Minutes', 'Mop|7|0.03125', 'Dust|7' { param($sheet) $sheet.Cell('C2').Style.NumberFormat.Format = $Format }
        $null = Sync-ChoreSheet $book.Path
        Set-RegularlyTask * -Minutes 50
        Add-Chore Iron 7 -Minutes 50
        $null = Sync-ChoreSheet $book.Path

        $book.Edit({
                param($sheet)
                $sheet.Cell('C2').GetFormattedString() | Should -Be $Shown
                'C2', 'C3', 'C4' | ForEach-Object { $sheet.Cell($_).Value.GetUnifiedNumber() * 1440 } | ForEach-Object { [math]::Round($_, 6) } | Should -Be 50, 50, 50
            })
        Assert-Unchanged $book.Path { Sync-ChoreSheet $book.Path | Should -BeNullOrEmpty }
    }

    It 'writes minutes as a time into a text file that has them so' {
        $list = Join-Household 'list.csv'
        'Chore,Days,Minutes', 'Mop,7,0:45' | Set-Content $list
        Add-Chore Mop 7 -Minutes 90
        Export-ChoreSheet $list
        (Import-Csv $list).Minutes | Should -Be '1:30'
    }

    It 'adds its columns and rows within a Table <Kind>' -ForEach @(
        @{ Kind = 'that holds the header as a row'; Rows = 'Column1|Column2', 'Chore|Days', 'Mop|7', 'Dust|14'; Range = 'A1:B4'; Grown = 'A1:D5' }
        @{ Kind = 'without a header row, around the header'; Rows = 'Chore|Days', 'Mop|7', 'Dust|14'; Range = 'A1:B3'; Grown = 'A1:D4'; Headless = 'A1:B3' }
        @{ Kind = 'without a header row, below the header'; Rows = 'Chore|Days', 'Mop|7', 'Dust|14'; Range = 'A1:B3'; Grown = 'A2:D4'; Headless = 'A2:B3' }
    ) {
        $book = New-KeptBook $Rows { param($sheet) $sheet.Range($Range).CreateTable('Jobs').ShowAutoFilter = -not $Headless }
        if ($Headless) { $book.Patch('xl/tables/table1.xml', " ref=`"$Range`"", " ref=`"$Headless`" headerRowCount=`"0`"") }
        Add-Chore Iron 30
        $null = Sync-ChoreSheet $book.Path

        $book.Part('tables/') | Should -Match "<table [^>]*ref=`"$Grown`".*<tableColumns count=`"4`""
        $book.Faults() | Should -BeNullOrEmpty
        Import-ChoreSheet $book.Path | ForEach-Object { "$($_.Id) $($_.Name)" } | Should -Be '2 Mop', '3 Dust', '1 Iron'
        Assert-Unchanged $book.Path { Sync-ChoreSheet $book.Path | Should -BeNullOrEmpty }
    }

    It 'adds no column beside a Table that holds a part of the list' {
        $book = New-KeptBook 'Column1|Column2', 'Chore|Days', 'Mop|7', 'Dust|14' { param($sheet) $null = $sheet.Range('A1:B3').CreateTable() }
        $null = Sync-ChoreSheet $book.Path
        $book.Rows('A2:C2') | Should -Be 'Chore|Days|'
    }

    It 'refuses a workbook whose <_> nests 200,000 deep' -ForEach 'xl/worksheets/sheet1.xml', 'xl/workbook.xml', 'xl/styles.xml' {
        $book = New-KeptBook 'Chore|Days', 'Mop|7'
        $book.Patch($_, '</[\w:]+>\s*$', "<x:extLst>$('<x:ext>' * 200000)$('</x:ext>' * 200000)</x:extLst>`$0")
        Assert-Unchanged $book.Path { "$(Get-ErrorRecord { Sync-ChoreSheet $book.Path })" | Should -BeLike '*more than 200 levels deep*' }
    }
}

Describe 'A trip with a workbook' {
    BeforeEach {
        Enter-Household
        $env:REGULARLYPS_DATABASE = "$PWD/household.db"
        $book = New-KeptBook 'Chore|Days|Room|Last done', 'Sheets|14', 'Plants|7|Kitchen', 'Windows|90'
        Use-Phone alex "INSERT INTO tags (tagname, position) VALUES ('Kitchen', 0); INSERT INTO tasktags (taskid, tagid) VALUES (2, 1);"
        $trip = @{ Sheet = $book.Path }
        $null = Complete-Round -More $trip
    }
    AfterEach { Pop-Location }

    It 'makes a room of the phone''s tag that the sheet has under Room, unless a command takes the role away' {
        (Get-RegularlyTask -Room Kitchen).Name | Should -Be Plants
        Set-RegularlyTag Kitchen -Role None
        $null = Complete-Round -More $trip
        (Get-RegularlyTag Kitchen).Role | Should -Be None
    }

    It 'gives a row again to a deleted task that a conflict brings back' {
        Use-Phone alex (Remove-Task Windows)
        $null = Complete-Round alex $trip
        $book.Edit({ param($sheet) $null = $sheet.Row(4).Clear() })
        $null = Complete-Round alex $trip
        Use-Phone sam (Set-Period Windows 60)
        $null = Complete-Round -More $trip

        $book.Rows('A4:D4') | Should -Be 'Windows|60||2025-01-10'
        Sync-ChoreSheet $book.Path -RemoveMissing | Should -BeNullOrEmpty
    }

    It 'leaves a tick that has joined a typed day where it is, when the cell is corrected' {
        $book.Type('D2', '2025-03-05')
        $null = Sync-ChoreSheet $book.Path
        Use-Phone alex (Add-Entry Sheets 2025-03-05)
        $null = Complete-Round -More ($trip + @{ By = 'alex', 'sam' })
        $book.Type('D2', '2025-03-04')
        $null = Complete-Round -More $trip

        Get-RegularlyCompletion Sheets | Sort-Object Date | ForEach-Object { "$($_.Date.Day) $($_.By)".Trim() } | Should -Be '1', '4', '5 alex'
    }

    It 'leaves such a tick also when an earlier trip of Sync-RegularlyHousehold brought it in' {
        $book.Type('D2', '2025-03-05')
        $null = Sync-ChoreSheet $book.Path
        Use-Phone alex (Add-Entry Sheets 2025-03-05)
        Export-Phone
        $null = Sync-RegularlyHousehold alex, sam -By alex, sam -Sheet $book.Path -Database household.db 3>$null
        $book.Type('D2', '2025-03-04')
        $null = Sync-ChoreSheet $book.Path

        Get-RegularlyCompletion Sheets | Sort-Object Date | ForEach-Object { "$($_.Date.Day) $($_.By)".Trim() } | Should -Be '1', '4', '5 alex'
    }

    It 'says of a joined task''s row that it can go' {
        $null = Complete-Round -More $trip
        Merge-RegularlyTask Sheets -Into Plants -Confirm:$false

        (Sync-RegularlyHousehold -Sheet $book.Path -Database household.db).Summary | Should -BeLike '*Sheets: it was joined to Plants, so its row can go*'
    }

    It 'gives a task that was deleted and made again no day that was typed for the old one' {
        $book.Type('D2', '2025-03-05')
        $null = Complete-Round -More $trip
        Use-Phone alex (Remove-Task Sheets), (Add-Task Sheets 14).Replace('2025-01-01', '2025-04-01')
        $null = Complete-Round -More $trip
        $null = Complete-Round -More $trip

        Get-Days Sheets | Should -BeNullOrEmpty
        $book.Rows('A2:D2') | Should -Be 'Sheets|14||'
    }
}
