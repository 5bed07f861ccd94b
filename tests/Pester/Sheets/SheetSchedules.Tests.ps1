BeforeAll {
    . "$PSScriptRoot/../KeptSheets.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    function New-List([string[]] $Lines) {
        Set-Content (Join-Household 'list.csv') $Lines
        Join-Household 'list.csv'
    }

    function Get-Due([string] $Name) {
        (Get-RegularlyTask $Name).Due.ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture)
    }
}
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Loading minutes and seasons' {
    BeforeEach { $database = Use-NewHousehold }

    It 'reads <Cell> under <Header> as <Minutes> minutes, and hands the column out as it stands' -ForEach @(
        @{ Header = 'Minutes'; Cell = '15'; Minutes = 15 }
        @{ Header = 'Minutes'; Cell = '1h'; Minutes = 60 }
        @{ Header = 'Duration'; Cell = '1h30'; Minutes = 90 }
        @{ Header = 'Effort (min)'; Cell = '0:45'; Minutes = 45 }
        @{ Header = 'Time needed'; Cell = '5-10 min'; Minutes = 8 }
        @{ Header = 'estimated_minutes'; Cell = '20'; Minutes = 20 }
        @{ Header = 'Duration (hours)'; Cell = '1.5'; Minutes = 90 }
        @{ Header = 'Time'; Cell = '10 min'; Minutes = 10 }
        @{ Header = 'Dauer'; Cell = '25'; Minutes = 25 }
        @{ Header = 'Time'; Cell = '08:00'; Minutes = $null }
        @{ Header = 'Effort'; Cell = '3'; Minutes = $null }
        @{ Header = 'Minutes per week'; Cell = '30'; Minutes = $null }
    ) {
        $row = Import-ChoreSheet (New-List "Chore,Days,$Header", "Mop,7,$Cell") -WarningAction Stop
        $row.PSObject.Properties.Name | Should -BeExactly 'Name', 'Period', $Header, 'AddTag'
        $row.$Header | Should -BeExactly $Cell

        foreach ($rows in $row, ($row | Select-Object *), (Import-Csv (Join-Household 'list.csv'))) {
            ($rows | Set-RegularlyTask -Database (New-Export) -PassThru).Minutes | Should -Be $Minutes
        }
    }

    It 'reads a time cell formatted as <_>, and writes minutes that read back there' -ForEach 'h:mm', '[h]:mm', 'h:mm:ss' {
        $format = $_
        $book = New-LoadedBook 'Chore|Days|Duration', 'Mop|7|0.03125' { param($sheet) $sheet.Cell('C2').Style.NumberFormat.Format = $format }
        (Get-RegularlyTask).Minutes | Should -Be 45

        @{ Name = 'Mop'; Minutes = 20 } | Set-RegularlyTask
        Export-ChoreSheet $book.Path
        Assert-ReadsBack $book.Path
    }

    It 'takes the column that -Map names, and a value that a script has edited' {
        $list = New-List 'Chore,Days,Slog,Part of year', 'Mop,7,15,Nov-Feb', 'Dust,7,5,'
        $rows = Import-ChoreSheet $list -Map @{ Minutes = 'Slog'; Season = 'Part of year' }
        $rows[1].Slog = '1h'

        $rows | Set-RegularlyTask -PassThru | ForEach-Object { "$($_.Minutes) $($_.Season)" } | Should -Be '15 Nov-Feb', '60 '
    }

    It 'warns once of a cell that it cannot read, and loads the row' {
        $list = New-List 'Chore,Days,Season,Minutes', 'Mow,7,April to October,a while', 'Rake,14,Spring,30'
        $warnings = & { Import-ChoreSheet $list | Set-RegularlyTask -ErrorAction Stop } 3>&1

        $warnings | Should -HaveCount 2
        $warnings[0] | Should -BeLike "*row 2*'Minutes'*'a while'*"
        $warnings[1] | Should -BeLike "*row 3*'Season'*'Spring'*Apr-Oct*"
        Get-RegularlyTask | Sort-Object Id | ForEach-Object { "$($_.Season)|$($_.Minutes)" } | Should -Be 'Apr-Oct|', '|30'
    }

    It 'does not guess the unit of a small fraction' {
        Get-Warning { Import-ChoreSheet (New-List 'Chore,Days,Duration', 'Mop,7,0.25') | Set-RegularlyTask } | Should -BeLike "*'0.25' is no duration*"
        (Get-RegularlyTask).Minutes | Should -BeNullOrEmpty
    }

    It 'keeps both when the cells are blank and the note changes' {
        @{ Name = 'Mow'; Period = 7; Season = 'Apr-Oct'; Minutes = 40; LastPerformed = '2025-06-01' } | Set-RegularlyTask -WarningAction Stop
        Import-ChoreSheet (New-List 'Chore,Days,Season,Minutes,Notes', 'Mow,7,,,Edges too') | Set-RegularlyTask

        $Sql::Query($database, 'SELECT details FROM tasks') | Should -Be "Edges too`n[RegularlyPS: Apr-Oct; 40 min]"
    }

    It 'gives a new <_> file those columns only if a task needs them, and never the details line' -ForEach 'csv', 'xlsx' {
        @{ Name = 'Mow'; Period = 7; Minutes = 40; Details = 'Edges too' } | Set-RegularlyTask
        $path = Join-Household "Chores.$_"
        Export-ChoreSheet $path

        $row = Import-ChoreSheet $path
        $row.Details, $row.Minutes | Should -Be 'Edges too', 40
        $row.PSObject.Properties.Name | Should -Not -Contain Season
        Assert-ReadsBack $path
    }
}

Describe 'Syncing minutes and seasons' {
    BeforeEach {
        $database = Use-NewHousehold
        $book = New-KeptBook 'Chore|Days|Season|Effort (min)|Notes', 'Mow|7|April to October|1h30|Edges too', 'Mop|7||15', 'Rake|14|Autumn|ages'
        $null = Sync-ChoreSheet $book.Path -WarningAction Ignore
    }

    It 'goes both ways, and leaves a cell that already means the value' {
        $book.Type('C3', 'Nov-Feb')
        @{ Name = 'Mop'; Minutes = 20 } | Set-RegularlyTask

        Get-SyncSummary $book.Path -WarningAction Ignore | Should -Be 'Changed Database Mop Season', 'Changed Sheet Mop Minutes'
        $book.Rows('C2:E3') | Should -Be 'April to October|1h30|Edges too', 'Nov-Feb|20|'
        (Get-RegularlyTask Mop).Season | Should -Be 'Nov-Feb'
    }

    It 'clears only the part whose cell was cleared' {
        $book.Type('D2', '|')
        $null = Sync-ChoreSheet $book.Path -WarningAction Ignore

        $mow = Get-RegularlyTask Mow
        "$($mow.Season)|$($mow.Minutes)|$($mow.Details)" | Should -Be 'Apr-Oct||'
    }

    It 'neither clears a value for a cell that it cannot read, nor writes over that cell' {
        $book.Type('D3', 'a bit')
        @{ Name = 'Rake'; Season = 'Sep-Nov' } | Set-RegularlyTask

        Sync-ChoreSheet $book.Path -WarningAction Ignore | Should -BeNullOrEmpty
        Export-ChoreSheet $book.Path -Force -WarningAction Ignore
        (Get-RegularlyTask Mop).Minutes | Should -Be 15
        $book.Rows('C3:D4') | Should -Be '|a bit', 'Autumn|ages'
    }
}

Describe 'A task that rests, and its sheet' {
    It 'stays <Rest> through a load, a sync and an export, which show no marker' -ForEach @(
        @{ Rest = 'skipped'; Command = { Skip-RegularlyTask Dust, Mop } }
        @{ Rest = 'on holiday'; Command = { Suspend-RegularlyTask Dust, Mop -From (Get-Day -1) -Until (Get-Day 12) } }
        @{ Rest = 'suspended'; Command = { Suspend-RegularlyTask Dust, Mop } }
        @{ Rest = 'out of season'; Command = { 'Dust', 'Mop' | ForEach-Object { @{ Name = $_; Season = [datetime]::Today.AddMonths(5).ToString('MMM', [cultureinfo]::InvariantCulture) } } | Set-RegularlyTask } }
    ) {
        $null = Use-NewHousehold
        $book = New-KeptBook 'Chore|Days|Last done|Due|FirstDue|Notes', "Dust|7|$(Get-Day -3)|||Red cloth", "Mop|14|||$(Get-Day 2)"
        $null = Sync-ChoreSheet $book.Path
        & $Command
        $due = (Get-Due Dust), (Get-Due Mop)

        Assert-ReadsBack $book.Path
        Sync-ChoreSheet $book.Path | Should -BeNullOrEmpty
        Assert-Unchanged $book.Path { Export-ChoreSheet $book.Path -WarningAction Stop }
        Assert-ReadsBack $book.Path
        $book.Rows('C2:F3') | Should -Be "$(Get-Day -3)|$($due[0])|$(Get-Day 7)|Red cloth", "|$($due[1])|$(Get-Day 2)|"
        (Get-Due Dust), (Get-Due Mop) | Should -Be $due
        $due | Should -Not -Contain (Get-Day 4) -Because 'the rest has moved it'
    }

    It 'does not log a day again that the phone has with a credit' {
        $null = Use-NewHousehold
        $book = New-ExportedBook
        Complete-RegularlyTask Dust -Date 2025-03-05 -By Sam -WarningAction Ignore
        Complete-RegularlyTask Dust -Date 2025-03-09
        $book.Type('E2', '2025-03-05')

        Assert-ReadsBack $book.Path
        Get-SyncSummary $book.Path | Should -Be 'Completed Sheet Dust LastPerformed'
    }
}

Describe 'A day typed into a Due cell' {
    BeforeEach {
        $database = Use-NewHousehold
        Add-Chore Dust 7 -LastPerformed (Get-Day -3)
        Add-Chore Mop 14
        Export-ChoreSheet (Join-Household 'Chores.xlsx')
        $book = [RegularlyPS.TestKit.KeptBook]::new((Join-Household 'Chores.xlsx'))
    }

    It 'puts off <Name>, and neither a sync nor a load takes that back' -ForEach @(
        @{ Name = 'Dust'; Cell = 'F2' }
        @{ Name = 'Mop'; Cell = 'F3' }
    ) {
        $book.Type($Cell, (Get-Day 20))

        Get-SyncSummary $book.Path -WarningAction Stop | Should -Be "Changed Database $Name Due"
        Get-Due $Name | Should -Be (Get-Day 20)
        Assert-Unchanged $book.Path { Sync-ChoreSheet $book.Path | Should -BeNullOrEmpty }
        Assert-ReadsBack $book.Path
        $book.Rows('E2:E3') | Should -Be (Get-Day -3), ''
        $book.Rows('G2:G3') | Should -Be '', ''
    }

    It 'is replaced, with a warning, if <Case>' -ForEach @(
        @{ Case = 'it is earlier'; Due = 4; Edit = { $book.Type('F2', (Get-Day 2)) } }
        @{ Case = 'the period was typed too'; Due = 6; Edit = { $book.Type('C2', '9'); $book.Type('F2', (Get-Day 20)) } }
        @{ Case = 'a completion was typed too'; Due = 6; Edit = { $book.Type('E2', "$(Get-Day -1)|$(Get-Day 20)") } }
    ) {
        & $Edit

        Get-Warning { Sync-ChoreSheet $book.Path } | Should -BeLike '*row 2: Due*is replaced*'
        (Get-Due Dust), $book.Rows('F2:F2')[0] | Should -Be (Get-Day $Due), (Get-Day $Due)
    }

    It 'does nothing as a formula, or in a load' {
        $book.Type('F2', '=E2+30')
        $book.Type('F3', (Get-Day 20))
        Assert-ReadsBack $book.Path

        Get-SyncSummary $book.Path | Should -Be 'Changed Database Mop Due'
        Get-Due Dust | Should -Be (Get-Day 4)
    }

    It 'is not lost to an export that never had it' {
        $older = (Copy-Item $database (New-Folder) -PassThru).FullName
        $book.Type('F2', (Get-Day 20))
        $null = Sync-ChoreSheet $book.Path

        Get-SyncSummary $book.Path -Database $older | Should -Be 'Conflict Dust Due'
        $book.Rows('F2:F2') | Should -Be (Get-Day 20)
    }

    It 'follows the next completion' {
        $book.Type('F2', (Get-Day 20))
        $null = Sync-ChoreSheet $book.Path
        $book.Type('E2', (Get-Day))
        $null = Sync-ChoreSheet $book.Path

        (Get-Due Dust), $book.Rows('F2:F2')[0] | Should -Be (Get-Day 7), (Get-Day 7)
    }
}

Describe 'A typed day that is corrected to one in the log' {
    It 'leaves one completion, with both credits' {
        $database = Use-NewHousehold
        $book = New-ExportedBook
        Complete-RegularlyTask Mop -Date 2025-03-05 -By Alex
        $book.Type('E3', '2025-03-09')
        $null = Sync-ChoreSheet $book.Path
        Complete-RegularlyTask Mop -Date 2025-03-09 -By Sam

        $book.Type('E3', '2025-03-05')
        $null = Sync-ChoreSheet $book.Path
        $Sql::Query($database, 'SELECT entrydate, note FROM log WHERE taskid = 2') | Should -Be '2025-03-05|[by Alex, Sam]'
    }
}
