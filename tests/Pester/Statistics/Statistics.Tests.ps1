BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/../Statistics.Common.ps1"
}

Describe 'Measure-RegularlyTask' {
    BeforeAll {
        $january = @{ Database = New-January; AsOf = '2025-01-28' }
    }

    It 'gives the figures of a log that is worked out by hand, in the documented order' {
        $dust = Measure-RegularlyTask Dust @january

        $dust.PSObject.Properties.Name | Should -Be ($StatisticsColumns + 'DisplayName')
        $dust.PSObject.Properties.ForEach({ , $_.Value }) | Select-Object -Skip 4 |
            Should -Be 5, ([datetime] '2025-01-27'), 6.5, 6, (6.5 / 7), 0.75, 2, 2, 5, 'TooRelaxed', 'Dust'
    }

    It 'counts every entry of a long log with holes in its ids, whatever else is in it' {
        $database = New-Export "
            INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('Feed', 1, '', 1), ('Other', 1, '', 1);
            WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 4999)
            INSERT INTO log (_id, taskid, entrydate, note)
            SELECT i + i / 4500 * 1000000000000, 1, date('2010-01-01', i || ' days'), iif(i % 7, iif(i % 5, '', 'Fish'), '[by Sam]') FROM n;
            INSERT INTO log (taskid, entrydate, note) VALUES (1, '2009-02-30', ''), (1, '3 May, 2009', ''), (1, '2009-01-01', '[not done: skipped]')"

        foreach ($feed in (Measure-RegularlyTask Feed -Database $database), (Measure-RegularlyTask -Database $database | Where-Object Name -EQ Feed)) {
            $feed.Completions, $feed.LongestStreak, $feed.MeanInterval | Should -Be 5000, 4999, 1
        }
    }

    It 'leaves empty what cannot be computed' {
        $oven = Measure-RegularlyTask Oven @january

        $oven.Completions | Should -Be 0
        $oven.Verdict | Should -Be TooFewData
        $StatisticsColumns.Where({ $null -eq $oven.$_ }) | Should -Be $StatisticsColumns[5..12]
    }

    It 'counts from -From and up to -AsOf' {
        $dust = Measure-RegularlyTask Dust -Database $january.Database -From 2025-01-08 -AsOf 2025-01-23

        $dust.Completions, $dust.MeanInterval, $dust.LastPerformed | Should -Be 3, 7.5, ([datetime] '2025-01-23')
    }

    It 'refuses a window that ends before it begins' {
        Get-ErrorId { Measure-RegularlyTask @january -From 2025-02-01 } | Should -Be FromAfterAsOf
    }

    It 'chooses by tag and from the pipeline, and measures nothing for an empty one' {
        (Measure-RegularlyTask @january -Tag Alex, Kitchen).Name | Should -Be 'Mop'
        (Get-RegularlyTask Mop -Database $january.Database | Measure-RegularlyTask).Completions | Should -Be 4
        @() | Measure-RegularlyTask @january | Should -BeNullOrEmpty
        Get-ErrorId { Measure-RegularlyTask Polish @january } | Should -Be TaskNotFound
    }

    It 'adds up the load of each tag' {
        $alex, $kitchen = Measure-RegularlyTask @january -GroupBy Tag

        $alex.PSObject.Properties.Name | Should -Be $TagColumns
        $alex.PSObject.Properties.Value | Should -Be 'Alex', 2, 9, (3 / 7), 1, 4.5, 2.25
        $kitchen.PSObject.Properties.Value | Should -Be 'Kitchen', 2, 4, 0, 1, 4, 1
    }

    It 'sets too ambitious periods to their suggestion, and no others' {
        $database = New-January

        Measure-RegularlyTask -Database $database -AsOf 2025-01-28 | Where-Object Verdict -EQ TooAmbitious | Set-RegularlyTask -Period { $_.SuggestedPeriod }

        $Sql::Query($database, 'SELECT name, period FROM tasks') | Should -Be 'Dust|7', 'Mop|6', 'Oven|14', 'Descale|0'
    }

    It 'shows tasks, tags and the forecast in tables of 80 columns, with no cell cut' {
        foreach ($objects in (Measure-RegularlyTask @january), (Measure-RegularlyTask @january -GroupBy Tag), (Get-RegularlyForecast @january)) {
            $table = $objects | Out-String -Width 80
            $table | Should -Match '-- +--'
            $table | Should -Not -Match '…'
            $table.TrimEnd() | Should -Be ($objects | Out-String -Width 200).TrimEnd()
        }
    }
}

Describe 'Export-ChoreStats' {
    BeforeAll {
        $testKit = Split-Path $Sql.Assembly.Location
        Add-Type -LiteralPath "$testKit/ClosedXML.dll", "$testKit/DocumentFormat.OpenXml.Framework.dll", "$testKit/DocumentFormat.OpenXml.dll"

        # The workbook's one Table, once the Open XML SDK has found no fault in the file.
        function Get-Table([string] $Path) {
            $bytes = [IO.File]::ReadAllBytes((Convert-Path -LiteralPath $Path))
            $package = [DocumentFormat.OpenXml.Packaging.SpreadsheetDocument]::Open([IO.MemoryStream]::new($bytes), $false)
            [DocumentFormat.OpenXml.Validation.OpenXmlValidator]::new().Validate($package).Description | Should -BeNullOrEmpty
            , [ClosedXML.Excel.XLWorkbook]::new([IO.MemoryStream]::new($bytes)).Worksheet(1).Table('ChoreStatistics')
        }
    }

    BeforeEach {
        $january = @{ Database = New-January; AsOf = '2025-01-28' }
        Push-Location (Split-Path $january.Database)
    }

    AfterEach {
        Pop-Location
    }

    It 'writes the same CSV under <_>: a BOM, ISO dates, invariant numbers, empty cells' -ForEach 'en-US', 'de-DE', 'th-TH' {
        Use-Culture $_ { Export-ChoreStats stats.csv @january }

        Get-Content stats.csv -AsByteStream -TotalCount 3 | Should -Be 0xEF, 0xBB, 0xBF
        $lines = Get-Content stats.csv
        $lines[0] | Should -Be ($StatisticsColumns -join ',')
        $lines | Should -Contain '1,Dust,7,Alex,5,2025-01-27,6.5,6,0.9285714285714286,0.75,2,2,5,TooRelaxed'
        $lines | Should -Contain '3,Oven,14,Kitchen,0,,,,,,,,,TooFewData'
    }

    It 'writes the culture''s separator, numbers and dates with -UseCulture' {
        Use-Culture de-DE { Export-ChoreStats stats.csv @january -UseCulture }

        $dust = Import-Csv stats.csv -Delimiter ';' | Where-Object Name -EQ Dust
        $dust.MeanInterval, $dust.LastPerformed | Should -Be '6,5', ([datetime] '2025-01-27').ToString('d', [cultureinfo] 'de-DE')
    }

    It 'writes all its columns with -UseCulture under <_>' -ForEach 'ar-SA', 'fa-IR', 'fr-FR' {
        $Sql::Execute($january.Database, "UPDATE tasks SET lastperformed = '1800-01-01' WHERE name = 'Oven'")
        Use-Culture $_ { Export-ChoreStats stats.csv @january -UseCulture }

        (Import-Csv stats.csv -Delimiter ';').Verdict | Should -Be (Measure-RegularlyTask @january).Verdict
    }

    It 'writes JSON as an array of typed values, even for one task' {
        Measure-RegularlyTask Mop @january | Export-ChoreStats stats.json

        (Get-Content stats.json -Raw) -replace '\s' | Should -BeExactly (
            '[{"Id":2,"Name":"Mop","Period":2,"Tags":["Alex","Kitchen"],"Completions":4,"LastPerformed":"2025-01-20","MeanInterval":6,"MedianInterval":6,' +
            '"CadenceRatio":3,"OnTimeRate":0,"CurrentStreak":0,"LongestStreak":0,"SuggestedPeriod":6,"Verdict":"TooAmbitious"}]')
    }

    It 'writes a valid workbook with a Table of typed cells and percentages' {
        Measure-RegularlyTask Dust, Oven @january | Sort-Object Id | Export-ChoreStats stats.xlsx

        $table = Get-Table stats.xlsx
        $table.Fields.Name | Should -Be $StatisticsColumns
        $table.Cell(2, 6).Value.GetDateTime() | Should -Be ([datetime] '2025-01-27')
        $table.Cell(2, 10).Value.GetNumber() | Should -Be 0.75
        $table.Cell(2, 10).GetFormattedString([cultureinfo]::InvariantCulture) | Should -Be '75%'
        $table.Cell(3, 10).Value.IsBlank | Should -BeTrue
    }

    It 'writes a workbook that prints one page wide, with its header on each page and room for a long name' {
        $Sql::Execute($january.Database, "UPDATE tasks SET name = '$('Dust the shelves ' * 4)' WHERE name = 'Dust'")
        Measure-RegularlyTask -Id 1, 2 @january | Sort-Object Id | Export-ChoreStats stats.xlsx

        $sheet = (Get-Table stats.xlsx).Worksheet
        $sheet.PageSetup.PageOrientation, $sheet.PageSetup.PagesWide, $sheet.PageSetup.LastRowToRepeatAtTop | Should -Be 'Landscape', 1, 1
        $sheet.Cell(2, 2).Style.Alignment.WrapText | Should -BeTrue
        $sheet.Row(2).Height | Should -BeGreaterThan $sheet.Row(3).Height
    }

    It 'gets past a lock file that Excel left only with -Force' {
        Export-ChoreStats stats.xlsx -Name Dust
        Set-Content '~$stats.xlsx' 'Alex'

        Get-ErrorId { Export-ChoreStats stats.xlsx } | Should -Be FileInUse
        Export-ChoreStats stats.xlsx -Force
        (Get-Table stats.xlsx).RowCount() | Should -Be 5
    }

    It 'keeps awkward text as text in every format' {
        $name = "=1+1, `"é`"`n$([char] 7)<b>_x0041_"
        $Sql::Execute($january.Database, "UPDATE tasks SET name = '$name'")

        'csv', 'json', 'xlsx', 'html' | ForEach-Object { Export-ChoreStats "stats.$_" @january }

        (Import-Csv stats.csv)[0].Name | Should -BeExactly "'$name"
        (Get-Content stats.json -Raw | ConvertFrom-Json)[0].Name | Should -BeExactly $name
        # ClosedXML leaves the _xHHHH_ escapes of an inline string to its caller, and gives line breaks as the system writes them.
        [Xml.XmlConvert]::DecodeName((Get-Table stats.xlsx).Cell(2, 2).Value.GetText()).ReplaceLineEndings("`n") | Should -BeExactly $name
        Get-Content stats.html -Raw | Should -Match '&lt;b&gt;_x0041_'
    }

    It 'tells tasks of the same name apart in the report' {
        $Sql::Execute($january.Database, "UPDATE tasks SET name = 'Mop' WHERE name = 'Dust'")
        Export-ChoreStats stats.html @january

        $report = Get-Content stats.html -Raw
        '<li>Mop (Alex)</li>', '<li>Mop (Alex · Kitchen)</li>', '<li>Oven</li>' | ForEach-Object { $report | Should -Match ([regex]::Escape($_)) }
    }

    It 'writes piped statistics in their order and with their own window' {
        Measure-RegularlyTask Dust, Mop @january -From 2025-01-20 | Sort-Object Name -Descending | Export-ChoreStats stats.csv

        Import-Csv stats.csv | ForEach-Object { "$($_.Name) $($_.Completions)" } | Should -Be 'Mop 1', 'Dust 2'
    }

    It 'measures piped tasks, and piped statistics again when it is given a window' {
        Get-RegularlyTask Dust | Export-ChoreStats tasks.csv -From 2025-01-20
        Measure-RegularlyTask Dust | Export-ChoreStats again.csv -From 2025-01-20

        (Import-Csv tasks.csv, again.csv).Completions | Should -Be 2, 2
    }

    It 'writes statistics of tags with their own columns, but not together with tasks' {
        $tags = Measure-RegularlyTask @january -GroupBy Tag
        $tags | Export-ChoreStats tags.csv

        (Get-Content tags.csv)[0, 2] | Should -Be ($TagColumns -join ','), 'Kitchen,2,4,0,1,4,1'
        Get-ErrorId { $tags + (Measure-RegularlyTask) | Export-ChoreStats mixed.csv } | Should -Be MixedStatistics
        'mixed.csv' | Should -Not -Exist
    }

    It 'writes nothing for an empty pipeline or with -WhatIf' {
        @() | Export-ChoreStats stats.csv -WarningAction SilentlyContinue
        Export-ChoreStats stats.csv -WhatIf

        'stats.csv' | Should -Not -Exist
    }

    It 'writes only the header for a database without tasks' {
        Export-ChoreStats stats.csv -Database (New-Export)
        Export-ChoreStats stats.xlsx -Database (New-Export)

        Get-Content stats.csv | Should -Be ($StatisticsColumns -join ',')
        (Get-Table stats.xlsx).Fields.Name | Should -Be $StatisticsColumns
    }

    It 'replaces its own workbook, unless -NoClobber' {
        Export-ChoreStats 'stats [1].xlsx'
        Export-ChoreStats 'stats [1].xlsx' -Tag Kitchen

        (Get-Table 'stats [1].xlsx').RowCount() | Should -Be 3
        Get-ErrorId { Export-ChoreStats 'stats [1].xlsx' -NoClobber } | Should -Be FileExists
    }

    It 'replaces a workbook with someone''s sheet in it only with -Force' {
        Export-ChoreStats stats.xlsx
        $workbook = [ClosedXML.Excel.XLWorkbook]::new("$PWD/stats.xlsx")
        $null = $workbook.AddWorksheet('Budget')
        $workbook.Save()
        $workbook.Dispose()
        $before = Get-Hash stats.xlsx

        Get-ErrorId { Export-ChoreStats stats.xlsx } | Should -Be ForeignWorkbook
        Get-Hash stats.xlsx | Should -Be $before
        Export-ChoreStats stats.xlsx -Force
        Get-Hash stats.xlsx | Should -Not -Be $before
    }

    It 'says why it cannot write <Path>' -ForEach @(
        @{ Path = 'copy.csv'; Id = 'FileIsDatabase' }, @{ Path = 'stats.pdf'; Id = 'UnknownReportFormat' }, @{ Path = 'missing/stats.csv'; Id = 'FolderNotFound' }
    ) {
        Copy-Item regularly.db copy.csv

        Get-ErrorId { Export-ChoreStats $Path -Force } | Should -Be $Id
        (Get-ChildItem).Name | Should -Be 'copy.csv', 'regularly.db'
        Get-Hash copy.csv | Should -Be (Get-Hash regularly.db)
    }
}
