BeforeAll {
    . "$PSScriptRoot/../KeptSheets.ps1"
    . "$PSScriptRoot/../Phones.Common.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    function Get-Stored([string] $Name = 'Pool', [string] $File = $env:REGULARLYPS_DATABASE) {
        "$($Sql::Query($File, "SELECT period, notifications_enabled, details FROM tasks WHERE name = '$Name'"))"
    }

    function Get-Name { (Get-RegularlyTask @args).Name | Sort-Object }
}
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'Disable-RegularlyTask and Enable-RegularlyTask' {
    BeforeAll {
        $template = Use-NewHousehold
        Add-Chore Pool 7 -Owner Sam -Room Garden -Minutes 30 -Details 'Net first'
        Add-Chore Mop 7 -Owner Alex -Room Hall -Minutes 10
        Complete-RegularlyTask Pool, Mop -Date (Get-Day -20), (Get-Day -13), (Get-Day -6)
        $retired = "0|0|Net first`n[RegularlyPS: 30 min; retired $(Get-Day) (was 7 days with reminder)]"
    }

    BeforeEach {
        $folder = New-Folder
        Copy-Item "$template*" $folder
        $env:REGULARLYPS_DATABASE = $db = Join-Path $folder regularly.db
    }

    It 'stays retired in another database, when it goes there <Way>' -ForEach @(
        @{ Way = 'as a task'; Rows = { $pool }; Command = 'Set-RegularlyTask' }
        @{ Way = 'as a template'; Rows = { $pool }; Command = 'New-RegularlyTask' }
        @{ Way = 'through Import-Csv'; Rows = { $pool | ConvertTo-Csv | ConvertFrom-Csv }; Command = 'Set-RegularlyTask' }
        @{ Way = 'through JSON'; Rows = { $pool | ConvertTo-Json | ConvertFrom-Json }; Command = 'Set-RegularlyTask' }
        @{ Way = 'through Import-ChoreSheet'; Rows = { $pool | Export-Csv "$folder/pool.csv"; Import-ChoreSheet "$folder/pool.csv" 3>$null }; Command = 'Set-RegularlyTask' }
    ) {
        $pool, $other = (Disable-RegularlyTask Pool -PassThru), (New-Export)

        $null = & $Rows | & $Command -Database $other 3>$null

        Get-Stored Pool $other | Should -Be $retired
    }

    It 'is not retired again by its old row, and neither is a copy beside it' {
        $row = Disable-RegularlyTask Pool -PassThru | ConvertTo-Csv | ConvertFrom-Csv
        $null = Get-RegularlyTask Pool | New-RegularlyTask -Room Roof
        Enable-RegularlyTask -Id 1

        $row | Set-RegularlyTask 3>$null

        Get-Name | Should -Be Mop, Pool, Pool
    }

    It 'gives the app period 0 and no reminder, with the old values in the details line' {
        Disable-RegularlyTask Pool | Should -BeNullOrEmpty

        Get-Stored | Should -BeExactly $retired
        $task = Get-RegularlyTask Pool
        $task.Status, $task.Retired, $task.Period, $task.Due, $task.Details | Should -Be 'Retired', ([datetime]::Today), 7, $null, 'Net first'
        Get-RegularlyCompletion -Owner Sam | Should -HaveCount 3
        Test-RegularlyDatabase -Detailed | Should -BeNullOrEmpty
    }

    It 'is previewed, undone, and the same when done twice' {
        $before = Get-Stored
        $hash = Get-Hash $db
        Disable-RegularlyTask Pool -WhatIf
        Get-Hash $db | Should -Be $hash

        Disable-RegularlyTask Pool
        Disable-RegularlyTask Pool
        "$((Get-RegularlyChange -Last 1).Edits)" | Should -Be "'Pool': retire"
        Undo-RegularlyChange 6>$null
        Get-Stored | Should -BeExactly $before
    }

    It 'brings back what was there before: <Case>' -ForEach @(
        @{ Case = 'no reminder'; Values = @{ NotificationsEnabled = $false } }
        @{ Case = 'no period'; Values = @{ Period = 0 } }
        @{ Case = 'a putting-off, with its marker'; Values = @{ Due = 'in 30 days' } }
    ) {
        Set-RegularlyTask Pool @Values
        $query = "SELECT * FROM tasks WHERE _id = 1", 'SELECT entrydate, note FROM log ORDER BY 1, 2'
        $before = $query | ForEach-Object { $Sql::Query($db, $_) }

        Disable-RegularlyTask Pool
        Get-Stored | Should -BeLike '0|0|*'
        $Sql::Query($db, 'SELECT count(*) FROM log') | Should -Be 6
        Enable-RegularlyTask P*

        $query | ForEach-Object { $Sql::Query($db, $_) } | Should -BeExactly $before
    }

    It 'leaves the task out of lists unless it is named or asked for' {
        Disable-RegularlyTask Pool

        Get-Name | Should -Be Mop
        Get-Name * | Should -Be Mop
        Get-Name -Tag chores | Should -Be Mop
        Get-Name -Room Garden | Should -BeNullOrEmpty
        (Get-RegularlyTag chores | Get-RegularlyTask).Name | Should -Be Mop
        Get-Name Pool -Room Garden | Should -Be Pool
        Get-Name -Id 1 | Should -Be Pool
        Get-Name -Retired | Should -Be Pool
        Get-Name -Status Retired | Should -Be Pool
        Get-Name -AsOf yesterday | Should -Be Mop, Pool
    }

    It 'leaves it out of new sheets, the forecast, the chart, the calendar and the split' {
        Disable-RegularlyTask Pool

        Export-ChoreSheet "$folder/list.csv"
        Export-ChoreChart "$folder/chart.html"
        Export-ChoreCalendar "$folder/days.ics"
        foreach ($text in 'list.csv', 'chart.html', 'days.ics' | ForEach-Object { Get-Content -Raw "$folder/$_" }) {
            $text | Should -Match Mop
            $text | Should -Not -Match Pool
        }
        (Get-RegularlyForecast Pool, Mop).Name | Select-Object -Unique | Should -Be Mop
        Get-ChoreSplit Alex, Sam 6>&1 | Out-String | Should -Not -Match Pool
    }

    It 'counts its past in who did what, but asks nothing of anyone' {
        Disable-RegularlyTask Pool

        $sam = Measure-RegularlyTask -GroupBy Owner | Where-Object Name -EQ Sam
        $sam.Completions, $sam.MinutesDone, $sam.MinutesAskedPerWeek, $sam.Tasks | Should -Be 3, 90, 0, 0
        $chores = Measure-RegularlyTask -GroupBy Tag | Where-Object Tag -EQ chores
        $chores.Completions, $chores.Tasks | Should -Be 6, 1
        (Measure-RegularlyTask).Name | Should -Be Mop
        (Measure-RegularlyTask Pool).Completions | Should -Be 3

        Export-ChoreStats "$folder/report.html"
        Get-Content -Raw "$folder/report.html" | Should -Match Sam
        Get-Content -Raw "$folder/report.html" | Should -Not -Match Pool
    }

    It 'lets a name mean the task in use, where a retired one has it too' {
        Disable-RegularlyTask Pool
        Add-Chore Pool 14 -Room Roof

        Complete-RegularlyTask Pool -PassThru | ForEach-Object Id | Should -Be 3
        @{ Name = 'Pool'; Period = 15 } | Set-RegularlyTask -PassThru | ForEach-Object Id | Should -Be 3
        (Get-RegularlyTask Pool -Room Garden).Id | Should -Be 1
        Enable-RegularlyTask Pool -PassThru | ForEach-Object Id | Should -Be 1
    }

    It 'stays retired after <Command>, which says how to bring it back' -ForEach @(
        @{ Command = 'Complete-RegularlyTask Pool' }, @{ Command = 'Skip-RegularlyTask Pool' }, @{ Command = 'Set-RegularlyTask Pool -Period 9' }
    ) {
        Disable-RegularlyTask Pool

        $warning = Get-Warning ([scriptblock]::Create($Command))

        Get-Stored | Should -BeLike '0|0|*'
        & ([scriptblock]::Create($warning.Split(': ')[-1]))
        Get-Name | Should -Be Mop, Pool
    }

    It 'says how to bring the task back to whoever would make it anew' {
        Disable-RegularlyTask Pool
        & ([scriptblock]::Create("$(Get-ErrorRecord { New-RegularlyTask Pool 7 })".Split(': ')[-1]))
        Get-Name | Should -Be Mop, Pool
    }

    It 'points from Enable to Resume for a task that is only suspended' {
        Suspend-RegularlyTask Pool
        & ([scriptblock]::Create((Get-Warning { Enable-RegularlyTask Pool }).Split(': ')[-1]))
        (Get-RegularlyTask Pool).Rest | Should -BeNullOrEmpty
    }

    It 'is not reverted by loading the list again, and keeps the period that the list now has' {
        $book = New-KeptBook 'Name|Period|NotificationsEnabled', 'Pool|weekly|yes', 'Mop|weekly|yes'
        Disable-RegularlyTask Pool
        Get-RegularlyTask -Retired | Export-Csv "$folder/retired.csv"

        Get-Warning { Import-ChoreSheet $book.Path | Set-RegularlyTask } | Should -BeNullOrEmpty
        Get-Warning { Import-Csv "$folder/retired.csv" | Set-RegularlyTask } | Should -BeNullOrEmpty
        Get-Stored | Should -BeExactly $retired

        $book.Type('B2', '10')
        Import-ChoreSheet $book.Path | Set-RegularlyTask
        Get-Stored | Should -BeExactly $retired.Replace('7 days', '10 days')
    }

    It 'is neither revived nor nagged about by its row in a synced workbook, nor removed with that row' {
        Export-ChoreSheet "$folder/Chores.xlsx"
        $book = [RegularlyPS.TestKit.KeptBook]::new("$folder/Chores.xlsx")
        $row = $book.Rows('B2:B3').IndexOf('Pool') + 2
        Disable-RegularlyTask Pool

        Sync-ChoreSheet $book.Path 3>&1 | Should -BeNullOrEmpty
        Assert-Unchanged $book.Path { Sync-ChoreSheet $book.Path 3>&1 | Should -BeNullOrEmpty }

        $book.Edit({ param($sheet) $null = $sheet.Row($row).Clear() })
        Sync-ChoreSheet $book.Path -RemoveMissing 3>&1 | Should -BeNullOrEmpty
        Export-ChoreSheet $book.Path 3>&1 | Should -BeNullOrEmpty
        Get-Stored | Should -BeExactly $retired

        Enable-RegularlyTask Pool
        Get-SyncSummary $book.Path | Should -Be 'Added Sheet Pool'
    }
}

Describe 'A retired task on a trip' {
    BeforeEach {
        Enter-Household
        $null = Complete-Round
        $env:REGULARLYPS_DATABASE = "$PWD/household.db"
        Disable-RegularlyTask Plants
        $retired = "0|0|[RegularlyPS: retired $(Get-Day) (was 7 days with reminder)]"
    }
    AfterEach { Pop-Location }

    It 'survives a sync and a phone that stays behind, and takes its tick' {
        Get-RegularlyTask -Id 1, 2, 3 | Export-ChoreSheet Chores.xlsx
        foreach ($day in '2025-03-01', '2025-03-02') {
            Use-Phone sam (Add-Entry Plants $day)
            Export-Phone
            (Invoke-Trip -More @{ Sheet = 'Chores.xlsx' }).Conflicts | Should -BeNullOrEmpty
            Import-Phone alex
        }

        Get-Stored Plants "$PWD/alex.phone" | Should -BeExactly $retired
        Get-Stored Plants "$PWD/sam/regularly.db" | Should -BeExactly $retired
        Get-Days Plants | Should -HaveCount 3
    }

    It 'beats a deletion on a phone that <Case>' -ForEach @(@{ Case = 'is behind'; Knows = $false }, @{ Case = 'knows of it'; Knows = $true }) {
        if ($Knows) { $null = Complete-Round }
        Use-Phone sam (Remove-Task Plants)

        $null = Complete-Round

        Get-Stored Plants "$PWD/sam.phone" | Should -BeExactly $retired
        Get-Days Plants sam.phone | Should -Be '2025-02-20'
    }

    It 'goes from the phones when it is removed at the desk' {
        $null = Complete-Round
        Remove-RegularlyTask Plants
        $null = Complete-Round
        Get-Periods sam.phone | Should -Be 'Sheets|14', 'Windows|90'
    }

    It 'comes back, with its reminder, by a period typed on a phone' {
        $null = Complete-Round
        Use-Phone sam (Set-Period Plants 10)

        (Complete-Round).Conflicts | Should -BeNullOrEmpty

        Get-Stored Plants "$PWD/alex.phone" | Should -BeExactly '10|1|'
        Get-Name | Should -Contain Plants
    }

    It 'comes back as a conflict if that phone was behind, unless the database is preferred' {
        Use-Phone alex (Add-Entry Sheets 2025-03-01)
        Use-Phone sam (Set-Period Plants 10)
        Export-Phone

        $conflicts = (Invoke-Trip).Conflicts
        $conflicts | Should -HaveCount 1
        $conflicts[0].Source | Should -BeLike '*sam?regularly.db'
        Get-Stored Plants | Should -BeExactly '10|1|'

        $null = Invoke-Trip -More @{ Prefer = 'Database' }
        Get-Stored Plants | Should -BeExactly $retired.Replace('7 days', '10 days')
    }

    It 'stays retired when its details are typed over on a phone' {
        $null = Complete-Round
        Use-Phone sam "UPDATE tasks SET details = 'Gave them away' WHERE name = 'Plants';"

        $null = Complete-Round

        Get-Stored Plants "$PWD/sam.phone" | Should -BeExactly $retired.Replace('[', "Gave them away`n[")
    }

    It 'stays back after Enable, though a phone still has it retired' {
        $null = Complete-Round
        Enable-RegularlyTask Plants
        (Complete-Round).Conflicts | Should -BeNullOrEmpty
        Get-Stored Plants "$PWD/sam.phone" | Should -BeExactly '7|1|'
    }
}
