BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function New-Sheet([string[]] $Lines, [string] $Name = 'Chores.csv') {
        $path = Join-Path (New-Folder) $Name
        Set-Content -LiteralPath $path -Value $Lines
        $path
    }

    function Get-Log([string] $Database) {
        $Sql::Query($Database, "SELECT name || ' ' || entrydate || ' ' || note FROM log JOIN tasks ON tasks._id = taskid ORDER BY 1").Trim()
    }

    $log = 'Done on,Chore,Done by,Notes', '2025-03-01,Mop,Ada,', '2025-03-03,Van,Bo,"Wax, too"', '2025-03-08,Mop,Bo,', '2025-03-08,Mop,Ada,'
    $logged = 'Mop 2025-03-01 [by Ada]', 'Mop 2025-03-08 [by Bo, Ada]', 'Van 2025-03-03 Wax, too [by Bo]'
    $WarningPreference = 'SilentlyContinue'
}

Describe 'A log' {
    It 'gives every completion with its credit, and loading it again changes no byte' {
        $database = New-Export
        $sheet = New-Sheet $log
        Import-ChoreSheet $sheet | Set-RegularlyTask -Database $database
        Get-Log $database | Should -Be $logged
        $tasks = Get-RegularlyTask -Database $database | Sort-Object Name
        $tasks.Period | Should -Be 7, 0
        $tasks.Owner | Should -BeNullOrEmpty

        $hash = Get-Hash $database
        Import-ChoreSheet $sheet | Set-RegularlyTask -Database $database
        Get-Hash $database | Should -Be $hash
    }

    It 'keeps the period of a task that exists, and credits a day that it has' {
        $database = New-Export
        New-RegularlyTask Mop -Period 14 -Database $database | Complete-RegularlyTask -Date 2025-03-01 -Database $database
        Import-ChoreSheet (New-Sheet $log) | Set-RegularlyTask -Database $database
        (Get-RegularlyTask Mop -Database $database).Period | Should -Be 14
        Get-Log $database | Should -Be $logged

        Import-ChoreSheet (New-Sheet $log) | Set-RegularlyTask -Period 5 -Database $database
        (Get-RegularlyTask Mop -Database $database).Period | Should -Be 5
    }

    It 'keeps its completions through a CSV file, and into Complete-RegularlyTask' {
        $sheet = New-Sheet $log
        $database = New-Export
        Import-ChoreSheet $sheet | ConvertTo-Csv | ConvertFrom-Csv | Set-RegularlyTask -Database $database
        Get-Log $database | Should -Be $logged

        $database = New-Export
        'Mop', 'Van' | New-RegularlyTask -Period 7 -Database $database | Out-Null
        Import-ChoreSheet $sheet | Complete-RegularlyTask -Database $database
        Get-Log $database | Should -Be $logged
    }

    It 'refuses a day that lies ahead, and logs the others' {
        $database = New-Export
        $sheet = New-Sheet 'Done on,Chore', '2025-03-01,Mop', "$(Get-Day 3),Mop"
        Get-ErrorId { Import-ChoreSheet $sheet | Set-RegularlyTask -Database $database } | Should -Be 'FutureCompletion'
        Get-Log $database | Should -Be 'Mop 2025-03-01'
    }
}

Describe '-Layout' {
    BeforeAll { $rota = New-Sheet 'Date,Chore,Who', '2025-03-01,Mop,Ada', '2025-03-08,Mop,Bo' }

    It 'is named by -Verbose' {
        "$(Import-ChoreSheet $rota -Verbose -WarningAction Ignore 4>&1 | Select-Object -First 1)" | Should -BeLike '*a rota with a row for each occurrence (-Layout Rota)*'
    }

    It 'chooses among the readings of one sheet' {
        (Import-ChoreSheet $rota).PSObject.Properties.Name | Should -Be 'Name', 'Period', 'Owner', 'AddTag'
        (Import-ChoreSheet $rota -Layout log).Completions | Should -Be '2025-03-01 [by Ada]', '2025-03-08 [by Bo]'
        Import-ChoreSheet $rota -Layout List | Should -HaveCount 2
        Get-ErrorId { Import-ChoreSheet $rota -Layout Ticks } | Should -Be 'LayoutDoesNotFit'
    }

    It 'takes each layout that the reader has' {
        $layouts = [RegularlyPS.RegularlyTask].Assembly.GetType('RegularlyPS.Domain.Sheets.Readings.ChoreLayout').GetEnumNames()
        (Get-Command Import-ChoreSheet).Parameters.Layout.Attributes.ValidValues | Should -Be $layouts
    }
}

Describe 'A period that names a weekday' {
    It 'makes a new task first due on that day, and moves no task that exists' {
        $database = New-Export
        $sheet = New-Sheet 'Chore,How often', 'Bins,every Thursday', 'Van,Friday fortnightly'
        Import-ChoreSheet $sheet | Select-Object Name, Period | Set-RegularlyTask -Database $database
        @{ Name = 'Mop'; Period = 'Sundays' } | Set-RegularlyTask -Database $database
        New-RegularlyTask Hens -Period 'every other Tuesday' -Database $database | Out-Null
        $tasks = Get-RegularlyTask -Database $database | Sort-Object Id
        $tasks.Due.DayOfWeek | Should -Be 'Thursday', 'Friday', 'Sunday', 'Tuesday'
        $tasks.DaysUntilDue | Should -BeIn (0..6)

        Import-ChoreSheet (New-Sheet 'Chore,How often', 'Bins,every Monday') | Set-RegularlyTask -Database $database
        (Get-RegularlyTask Bins -Database $database).Due.DayOfWeek | Should -Be 'Thursday'
    }
}

Describe 'The invented layouts' {
    It 'gives the answer of <File>, and loading it again changes no byte' -ForEach @(
        $four = 'Bins to the kerb=7; Feed the hens=1; Scrub the hob=30; Sweep the porch=7'
        $shared = 'Bins=7 Alex Robin Sam; Hob=7 Alex Robin Sam; Porch=7 Alex Robin Sam'
        'ticks.csv', 'columns-by-period.csv', 'no-header.csv', 'table.md', 'sections.md' | ForEach-Object { @{ File = $_; Tasks = $four; Logged = 0 } }
        'rota-by-person.csv', 'rota-by-chore.csv' | ForEach-Object { @{ File = $_; Tasks = $shared; Logged = 0 } }
        @{ File = 'plain.ods'; Tasks = $four; Logged = 1 }
        @{ File = 'compound-headers.csv'; Tasks = $four; Logged = 4 }
        @{ File = 'name-is-person.csv'; Tasks = 'Bins to the kerb=7 Alex; Feed the hens=1 Alex; Scrub the hob=30 Sam; Sweep the porch=7 Sam'; Logged = 0 }
        @{ File = 'rota-rows.csv'; Tasks = 'Scrub the hob=30 Alex Sam; Sweep the porch=7 Alex Sam'; Logged = 0 }
        @{ File = 'rota-dates.csv'; Tasks = 'Scrub the hob=14 Alex Sam; Sweep the porch=14 Alex Sam'; Logged = 0 }
        @{ File = 'log.csv'; Tasks = 'Sweep the porch=7; Wash the van=0'; Logged = 5 }
        @{ File = 'period-in-text.csv'; Tasks = 'Bins to the kerb=14; Feed the hens=1; Oil the mower=0; Scrub the hob=90; Sweep the porch=7; Wash the van=14'; Logged = 0 }
        @{ File = 'unit-and-multiple.csv'; Tasks = 'Feed the hens=3; Scrub the hob=90; Sweep the porch=14'; Logged = 0 }
        @{ File = 'weekday-numbers.csv'; Tasks = 'Bins to the kerb=7; Feed the hens=1; Sweep the porch=3'; Logged = 0 }
        @{ File = 'part-and-action.csv'; Tasks = 'Brake pads: Inspect=30; Chain: Oil=7; Gear cable: Replace=365; Tyres: Inspect=90'; Logged = 0 }
        @{ File = 'two-periods.csv'; Tasks = 'Fern=3; Fig=7'; Logged = 0 }
        @{ File = 'spelled-umlauts.csv'; Tasks = 'Altglas wegbringen=30 Sam; Balkon fegen=7 Alex'; Logged = 0 }
    ) {
        $database = New-Export
        $load = { Import-ChoreSheet "$PSScriptRoot/../../Lists/layouts/$File" -ErrorAction Stop | Set-RegularlyTask -Database $database -ErrorAction Stop }
        & $load
        $summary = Get-RegularlyTask -Database $database | Sort-Object Name | ForEach-Object { "$($_.Name)=$($_.Period) $($_.Owner | Sort-Object)".Trim() }
        $summary -join '; ' | Should -BeExactly $Tasks
        Get-RegularlyCompletion -Database $database | Should -HaveCount $Logged

        $hash = Get-Hash $database
        & $load
        Get-Hash $database | Should -Be $hash
    }
}
