BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/../Statistics.Common.ps1"
}

Describe 'Get-RegularlyForecast' {
    BeforeAll {
        $january = @{ Database = New-January; AsOf = '2025-01-28' }
    }

    It 'puts overdue tasks today and others on their due day, then repeats every period' {
        $forecast = Get-RegularlyForecast @january -Days 7

        $forecast[0].PSObject.Properties.Name | Should -Be 'Date', 'Id', 'Name', 'Tags', 'Owner', 'Room'
        $forecast[0].Date | Should -Be ([datetime] '2025-01-28')
        $forecast.ForEach('ToString') | Should -Be 'Mop 2025-01-28', 'Mop 2025-01-30', 'Mop 2025-02-01', 'Mop 2025-02-03', 'Dust 2025-02-03'
    }

    It 'covers 28 days, today included, and leaves out tasks without a period' {
        Get-RegularlyForecast @january | Group-Object Name | ForEach-Object { "$($_.Name) $($_.Count)" } | Should -Be 'Dust 4', 'Mop 14', 'Oven 2'
        (Get-RegularlyForecast @january -Days 27 | Where-Object Name -EQ Oven).Date | Should -Be ([datetime] '2025-02-10')
    }

    It 'starts from what was known on the -AsOf day, for the tasks with the tags' {
        (Get-RegularlyForecast -Database $january.Database -AsOf 2025-01-09 -Days 7 -Tag Alex).ForEach('ToString') |
            Should -Be 'Mop 2025-01-10', 'Mop 2025-01-12', 'Mop 2025-01-14', 'Dust 2025-01-15'
    }

    It 'stops at the end of the calendar' {
        Get-RegularlyForecast Dust -Database $january.Database -AsOf 9999-12-20 | Should -HaveCount 2
    }
}

Describe 'Export-ChoreCalendar' {
    BeforeAll {
        # Reads the events by the rules of RFC 5545, without the library that wrote them.
        function Read-Calendar([string] $Path) {
            $text = [Text.UTF8Encoding]::new($false, $true).GetString([IO.File]::ReadAllBytes((Convert-Path $Path)))
            $text | Should -MatchExactly '(?s)^BEGIN:VCALENDAR\r\n.*END:VCALENDAR\r\n$'
            $text -split "`r`n" | Where-Object { [Text.Encoding]::UTF8.GetByteCount($_) -gt 75 -or $_ -match '[\x00-\x08\x0A-\x1F]' } | Should -BeNullOrEmpty
            foreach ($block in [regex]::Matches(($text -replace '\r\n[ \t]'), '(?s)BEGIN:VEVENT\r\n(.*?)\r\nEND:VEVENT')) {
                $fields = @{}
                foreach ($line in $block.Groups[1].Value -split "`r`n") {
                    $name, $value = $line -split ':', 2
                    $fields[$name] = [regex]::Matches($value, '(\\.|[^,\\])+').Value -replace '\\(.)', { $_.Value -eq '\n' ? "`n" : $_.Groups[1].Value }
                }
                [pscustomobject] $fields
            }
        }
    }

    BeforeEach {
        Push-Location (Split-Path (New-January))
    }

    AfterEach {
        Pop-Location
    }

    It 'writes the forecast as all-day events under <_>' -ForEach 'en-US', 'th-TH' {
        Use-Culture $_ { Export-ChoreCalendar chores.ics -AsOf 2025-01-28 -Days 14 -Tag Kitchen }

        $events = Read-Calendar chores.ics
        $events.SUMMARY | Should -Be (Get-RegularlyForecast -AsOf 2025-01-28 -Days 14 -Tag Kitchen).Name
        $events[-1].'DTSTART;VALUE=DATE', $events[-1].'DTEND;VALUE=DATE' | Should -Be '20250210', '20250211'
        $events.UID | Select-Object -Unique | Should -HaveCount 8
    }

    It 'reads back with commas, line breaks, backslashes and long non-ASCII names intact' {
        $name = 'Crêpes, Öl; C:\new ' + ('掃除機をかける🧹é' * 12)
        $details = "First, this`nthen \n that; done"
        $Sql::Execute("$PWD/regularly.db", "UPDATE tasks SET name = '$name', details = '$details' || char(7); UPDATE tags SET tagname = 'a, b;\c' WHERE _id = 1")

        Export-ChoreCalendar chores.ics -Tag Alex, 'a, b;\c' -Days 1

        $mop = Read-Calendar chores.ics
        $mop.SUMMARY | Should -BeExactly $name
        $mop.DESCRIPTION.TrimEnd() | Should -BeExactly $details
        $mop.CATEGORIES | Should -BeExactly 'Alex', 'a, b;\c'
    }

    It 'never folds a line inside an emoji, wherever in the line it falls' {
        $texts = 40..140 | ForEach-Object { ('a' * $_) + '🧹 and 👨‍👩‍👧' }
        $rows = $texts | ForEach-Object { "('$_', 1, '2025-01-01', '$_', 1)" }
        $database = New-Export "INSERT INTO tasks (name, period, firstdue, details, notifications_enabled) VALUES $($rows -join ', ')"

        Export-ChoreCalendar chores.ics -Database $database -Days 1

        $events = Read-Calendar chores.ics | Sort-Object { $_.SUMMARY.Length }
        $events.DESCRIPTION | Should -BeExactly $texts
        $events.SUMMARY | Should -BeExactly $texts
    }

    It 'has the one component that a calendar needs, and no event, when nothing is due' {
        Export-ChoreCalendar chores.ics -Name Descale -WarningVariable warnings -WarningAction SilentlyContinue

        Read-Calendar chores.ics | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike 'Nothing falls due*'
        (Get-Content chores.ics) -notmatch '^(PRODID|VERSION|X-WR)' | Should -BeExactly @(
            'BEGIN:VCALENDAR', 'BEGIN:VTIMEZONE', 'TZID:UTC', 'BEGIN:STANDARD', 'DTSTART:19700101T000000'
            'TZOFFSETFROM:+0000', 'TZOFFSETTO:+0000', 'END:STANDARD', 'END:VTIMEZONE', 'END:VCALENDAR')
    }

    It 'warns of a file over 1 MB, and writes it' {
        $Sql::Execute("$PWD/regularly.db", "UPDATE tasks SET period = 1, details = '$('x' * 10000)' WHERE name = 'Mop'")

        Export-ChoreCalendar small.ics -Name Mop -Days 90 -WarningVariable none
        Export-ChoreCalendar large.ics -Name Mop -Days 100 -WarningVariable warnings -WarningAction SilentlyContinue

        $none | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike '*1 MB*Google Calendar*'
        (Get-Item large.ics).Length | Should -BeGreaterThan 1MB
    }

    It 'keeps its UIDs when a task is done, renamed and exported from another copy on a later day' {
        Export-ChoreCalendar first.ics -AsOf 2025-01-28 -Tag Alex
        Copy-Item regularly.db later.db
        $Sql::Execute("$PWD/later.db", "UPDATE tasks SET name = 'Dust well', lastperformed = '2025-01-29' WHERE _id = 1")
        Export-ChoreCalendar second.ics -AsOf 2025-01-30 -Tag Alex -Database later.db

        $first, $second = (Read-Calendar first.ics), (Read-Calendar second.ics)
        $second.UID | Sort-Object | Should -Be ($first.UID | Sort-Object)
        $moved = $second | Where-Object UID -EQ $first.Where({ $_.SUMMARY -eq 'Dust' })[0].UID
        $moved.SUMMARY, $moved.'DTSTART;VALUE=DATE' | Should -Be 'Dust well', '20250205'
    }

    It 'gives the room as the location' {
        Set-RegularlyTag Kitchen -Role Room
        Export-ChoreCalendar chores.ics -Name Mop -Days 1

        (Read-Calendar chores.ics).LOCATION | Should -Be 'Kitchen'
    }

    It 'refuses a database, another extension and too many events' {
        Copy-Item regularly.db copy.ics
        $Sql::Execute("$PWD/regularly.db", 'UPDATE tasks SET period = 1')

        Get-ErrorId { Export-ChoreCalendar copy.ics } | Should -Be FileIsDatabase
        Get-ErrorId { Export-ChoreCalendar chores.csv } | Should -Be UnknownReportFormat
        Get-ErrorId { Export-ChoreCalendar chores.ics -Days 36500 } | Should -Be TooManyEvents
        (Get-ChildItem).Name | Should -Be 'copy.ics', 'regularly.db'
    }
}
