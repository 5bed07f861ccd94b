BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function New-Sheet([string] $Text, [string] $Name = 'Chores.csv') {
        $path = Join-Path (New-Folder) $Name
        Set-Content -LiteralPath $path -Value $Text
        $path
    }

    function Get-Summary([string] $Database) {
        (Get-RegularlyTask -Database $Database | Sort-Object Id | ForEach-Object { "$($_.Name)=$($_.Period) [$($_.Tags.ToString())]" }) -join '; '
    }
}

Describe 'Import-ChoreSheet' {
    It 'emits our properties, typed, then the other columns under their own headers' {
        $row = Import-ChoreSheet (New-Sheet "Minutes,Who,Chore,Last done,How often,Chore,,Name2`n5,Alex & Sam,Mop,2025-11-03,weekly,again,loose,")
        $row.PSObject.Properties.Name -join ' ' | Should -BeExactly 'Name Period Owner LastPerformed Minutes Chore ColumnG Name2 AddTag'
        $row.Period | Should -BeOfType ([int])
        $row.LastPerformed | Should -Be ([datetime] '2025-11-03')
        $row.Owner | Should -Be 'Alex', 'Sam'
    }

    It 'tags rows chores, unless -Tag says otherwise or the sheet is an export' {
        $list = New-Sheet "Name,Period`nMop,7"
        (Import-ChoreSheet $list).AddTag | Should -Be 'chores'
        (Import-ChoreSheet $list -Tag garden, spring).AddTag | Should -Be 'garden', 'spring'
        (Import-ChoreSheet $list -Tag @()).PSObject.Properties.Name | Should -Not -Contain 'AddTag'
        (Import-ChoreSheet (New-Sheet "Id,Name,Period,Tags`n1,Mop,7,")).PSObject.Properties.Name | Should -Not -Contain 'AddTag'
    }

    It 'takes relative paths, brackets, wildcards and piped files' {
        $path = New-Sheet "Name,Period`nMop,7" 'Chores [1].csv'
        Set-Content -LiteralPath (Join-Path (Split-Path $path) '~$Chores.csv') -Value 'owner file'
        Push-Location -LiteralPath (Split-Path $path)
        try {
            @(Import-ChoreSheet 'Chores [1].csv'; Import-ChoreSheet *.csv -ErrorAction Stop; Get-ChildItem C* | Import-ChoreSheet).Name | Should -Be 'Mop', 'Mop', 'Mop'
        }
        finally {
            Pop-Location
        }
    }

    It 'reads a file that another program holds open for writing' {
        $path = New-Sheet "Name,Period`nMop,7"
        $held = [IO.File]::Open($path, 'Open', 'ReadWrite', 'Read')
        try { (Import-ChoreSheet $path).Name | Should -Be 'Mop' } finally { $held.Dispose() }
    }

    It 'follows -Map, -Delimiter, -Encoding and -Culture' {
        $path = Join-Path (New-Folder) 'list.txt'
        Set-Content -LiteralPath $path -Value "Co~Jak~Last done`nŁóżko~7~03/11/2025" -Encoding 1250
        $row = Import-ChoreSheet $path -Map @{ name = 'Co'; Period = 'Jak' } -Delimiter '~' -Encoding windows-1250 -Culture en-GB
        $row.Name, $row.Period, $row.LastPerformed | Should -Be 'Łóżko', 7, ([datetime] '2025-11-03')
    }

    It 'refuses <Id>' -ForEach @(
        @{ Id = 'InvalidMap'; Arguments = @{ Map = @{ Colour = 'x' } } }
        @{ Id = 'InvalidDelimiter'; Arguments = @{ Delimiter = 'ab' } }
        @{ Id = 'InvalidEncoding'; Arguments = @{ Encoding = 'morse' } }
        @{ Id = 'WorksheetNotFound'; Arguments = @{ Worksheet = 'House' } }
    ) {
        Get-ErrorId { Import-ChoreSheet (New-Sheet "Name,Period`nMop,7") @Arguments } | Should -Be $Id
    }

    It 'reports a missing file and a folder, and reads the next file' {
        $rows = Import-ChoreSheet (Join-Path (New-Folder) 'none.csv'), (New-Folder), (New-Sheet "Name,Period`nMop,7") -ErrorVariable errors -ErrorAction SilentlyContinue
        $errors.FullyQualifiedErrorId -replace ',.*' | Should -Be 'FileNotFound', 'InvalidPath'
        $rows.Name | Should -Be 'Mop'
    }

    It 'has a load warn of rows with one name only until each has its task' {
        $database = New-Export
        function Get-Warning([string] $Rows) { Import-ChoreSheet (New-Sheet "Name,Period`n$Rows") | Set-RegularlyTask -Database $database 3>&1 }

        Get-Warning "Dust,7`nDust,30" | Should -BeLike "*'Dust' stands in 2 rows*"
        Get-Warning "Dust,7`nDust,30" | Should -BeNullOrEmpty
        Get-Warning "Dust,30`nDust,7" | Should -BeLike "*'Dust' stands in 2 rows*"
    }

    It 'shows a table that fits 80 columns' {
        $lines = Import-ChoreSheet (New-Sheet "Name,Period,Who`n$('long ' * 30),7,Sam") | Out-String -Stream -Width 200
        $lines -match 'Sam' | Should -HaveCount 1
        ($lines -replace '\e\[[\d;]*m' | Measure-Object Length -Maximum).Maximum | Should -BeLessThan 80
    }
}

Describe 'Rows piped to Set-RegularlyTask' {
    BeforeEach { $database = New-Export }

    It 'loads the good rows of a sheet, and none under -ErrorAction Stop on either cmdlet' {
        $sheet = New-Sheet "Name,Period`nMop,7`nDust,2.5"
        Get-ErrorId { Import-ChoreSheet $sheet -ErrorAction Stop | Set-RegularlyTask -Database $database } | Should -Be 'InvalidPeriod'
        Get-ErrorId { Import-ChoreSheet $sheet -ErrorAction Ignore | Set-RegularlyTask -Database $database -ErrorAction Stop } | Should -Be 'RowsRejected'
        Get-ErrorId { Import-ChoreSheet $sheet -ErrorAction Ignore | Select-Object Name, Period | Set-RegularlyTask -Database $database -ErrorAction Stop } | Should -Be 'RowsRejected'
        Get-Summary $database | Should -BeNullOrEmpty
        Import-ChoreSheet $sheet -ErrorAction Ignore | Set-RegularlyTask -Database $database
        Get-Summary $database | Should -Be 'Mop=7 [chores]'
    }

    It 'reads a value that was edited on the way, and names its row if it is bad' {
        $rows = Import-ChoreSheet (New-Sheet "Name,Period`nMop,7`nDust,7")
        $rows[0].Period, $rows[1].Period = 'monthly', 'abc'
        (Get-ErrorRecord { $rows | Set-RegularlyTask -Database $database }).Exception.Message | Should -BeLike '*Chores.csv, row 3*abc*'
        Get-Summary $database | Should -Be 'Mop=30 [chores]'
    }

    It 'reads a property that a script has added, blanked or removed, and keeps the rest as it was read' {
        $rows = Import-ChoreSheet (New-Sheet "Name,Period,Who,Duration (hours)`nMop,every 7 days,Sam,1`nDust,7,Sam,1`nAir,7,Sam,1`nHob,7,Sam,1") -Tag @()
        $rows[0] | Add-Member Room Hall
        $rows[1].Owner = $null
        $rows[1] | Add-Member Minutes 5
        $rows[2].PSObject.Properties.Remove('Owner')
        $rows[3].'Duration (hours)' = 0.5
        $tasks = $rows | Set-RegularlyTask -Database $database -PassThru -ErrorAction Stop
        Get-Summary $database | Should -Be 'Mop=7 [Sam, Hall]; Dust=7 []; Air=7 []; Hob=7 [Sam]'
        $tasks.Minutes | Should -Be 60, 5, 60, 30
    }

    It 'reads a property that type data gives the rows' {
        Update-TypeData -TypeName RegularlyPS.ChoreSheetRow -MemberName Room -MemberType ScriptProperty -Value { 'Hall' }
        try { Import-ChoreSheet (New-Sheet "Name,Period`nMop,7") -Tag @() | Set-RegularlyTask -Database $database }
        finally { Remove-TypeData RegularlyPS.ChoreSheetRow }
        Get-Summary $database | Should -Be 'Mop=7 [Hall]'
    }

    It 'carries a time under <_> through Export-Csv' -ForEach 'Minutes', 'Duration', 'Hours' {
        $folder = New-Folder
        $null = [RegularlyPS.TestKit.KeptBook]::Create("$folder/Chores.xlsx", ("Name|Period|$_", 'Mop|7|0.03125'), { param($sheet) $sheet.Cell('C2').Style.NumberFormat.Format = 'h:mm' })
        Import-ChoreSheet "$folder/Chores.xlsx" | Export-Csv "$folder/list.csv"
        (Import-Csv "$folder/list.csv" | Set-RegularlyTask -Database $database -PassThru -WarningAction Stop).Minutes | Should -Be 45
        (Import-ChoreSheet "$folder/list.csv" | Set-RegularlyTask -Database (New-Export) -PassThru).Minutes | Should -Be 45
    }

    It 'does not read again a column that Import-ChoreSheet passed over, or unescape twice' {
        Import-ChoreSheet (New-Sheet "Id,Name,Period,Who`n1,''=Mop,7,Sam`nK-2,Dust,7,Sam") -Map @{ Details = 'Who' } -WarningAction Ignore |
            Select-Object -First 1 -Wait | Set-RegularlyTask -Database $database
        Get-Summary $database | Should -Be "'=Mop=7 [chores]"
    }

    It 'takes hashtables, DataRows and objects of differing shapes, and adds no tag' {
        $table = [Data.DataTable]::new()
        'Chore', 'Interval (weeks)', 'Notes' | ForEach-Object { $null = $table.Columns.Add($_) }
        $null = $table.Rows.Add('Oven', 2)
        @{ Name = 'Mop'; Period = 'weekly'; Tags = 'a, b', 'c' }, [pscustomobject] @{ Task = "'=Dust"; Days = 3 }, $table.Rows[0] | Set-RegularlyTask -Database $database -ErrorAction Stop
        Get-Summary $database | Should -Be 'Mop=7 ["a, b", c]; =Dust=3 []; Oven=14 []'
    }

    It 'reads room headings and blank rows from Import-Csv' {
        Import-Csv (New-Sheet "Room,Chore,Frequency`nHall,,`n,Mop,7`n,,`nLoft,,`n,Mop,3") | Set-RegularlyTask -Database $database -ErrorAction Stop
        Get-Summary $database | Should -Be 'Mop=7 [Hall]; Mop=3 [Loft]'
    }

    It 'does not read a field that an argument gives' {
        [pscustomobject] @{ Name = 'Mop'; Period = 'abc' } | Set-RegularlyTask -Database $database -Period 5 -ErrorAction Stop
        Get-Summary $database | Should -Be 'Mop=5 []'
    }
}

Describe 'Whole lists' {
    BeforeAll { $corpus, $invented = $env:REGULARLYPS_CORPUS, "$PSScriptRoot/../../Lists" }

    It 'gives the same six chores from all ten files, in silence, under <Culture>' -ForEach @('en-US', 'en-GB', 'de-DE', 'th-TH' | ForEach-Object { @{ Culture = $_ } }) {
        $lists = Get-ChildItem "$invented/six" | ForEach-Object {
            $file = $_
            $rows = Use-Culture $Culture { $file | Import-ChoreSheet -ErrorAction Stop -WarningAction Stop }
            $rows | Should -HaveCount 6
            ($rows | Measure-Object Period -Sum).Sum | Should -Be 509
            $rows[0].LastPerformed | Should -Be ([datetime] '2025-11-03')
            $rows | Select-Object Name, Period, Owner, LastPerformed, AddTag | ConvertTo-Json
        }
        $lists | Should -HaveCount 10
        $lists | Select-Object -Unique | Should -HaveCount 1
    }

    It 'reads the two real lists' -Skip:(-not $env:REGULARLYPS_CORPUS) {
        (Import-ChoreSheet "$corpus/weekdays.csv" | Group-Object Period).ForEach({ "$($_.Count)x$($_.Name)" }) | Should -Be '3x1', '15x7', '4x30'
        $rooms = Import-ChoreSheet "$corpus/rooms.xlsx"
        $rooms.Count, ($rooms | Measure-Object Period -Sum).Sum, @($rooms | Where-Object Room -EQ Kitchen).Count | Should -Be 57, 686, 17
    }

    It 'names an error cell and reads the other rows' {
        Import-ChoreSheet "$invented/faulty/error-cell.xlsx" -ErrorVariable errors -ErrorAction SilentlyContinue | Should -HaveCount 5
        $errors[0].Exception.Message | Should -BeLike '*B4*#N/A*'
    }

    It 'tells a missing password from a wrong one' -Skip:(-not $env:REGULARLYPS_CORPUS) {
        $path = "$corpus/password.xlsx"
        Get-ErrorId {
            Import-ChoreSheet $path
            Import-ChoreSheet $path -Password wrong
            Import-ChoreSheet $path -Password (ConvertTo-SecureString password -AsPlainText)
        } | Should -Be 'PasswordRequired', 'WrongPassword', 'NoChoreList'
    }
}

Describe 'A row that Import-ChoreSheet rejects' {
    It 'keeps its task from its namesakes: <Periods>' -ForEach @(
        @{ Periods = 'soon', 20, 30; Expected = 1, 20, 30 }
        @{ Periods = 10, 'soon', 30; Expected = 10, 2, 30 }
        @{ Periods = 10, 'soon', 'soon'; Expected = 10, 2, 3 }
    ) {
        foreach ($pass in { $_ }, { $_ | Select-Object Name, Period }) {
            $database = New-Export
            1..3 | ForEach-Object { [pscustomobject]@{ Name = 'Mop'; Period = $_ } } | Set-RegularlyTask -Database $database -WarningAction Ignore
            $list = New-Sheet ((@('Name,Period') + $Periods.ForEach{ "Mop,$_" }) -join "`n")
            Get-ErrorId { Import-ChoreSheet $list | ForEach-Object $pass | Set-RegularlyTask -Database $database -WarningAction Ignore } | Select-Object -Unique | Should -Be 'InvalidPeriod'
            (Get-RegularlyTask -Database $database | Sort-Object Id).Period | Should -Be $Expected
        }
    }
}
