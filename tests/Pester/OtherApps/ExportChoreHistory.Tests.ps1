BeforeAll {
    . "$PSScriptRoot/../OtherApps.Common.ps1"
    . "$PSScriptRoot/../Environment.Common.ps1"

    function Use-TimeZone([string] $Zone, [scriptblock] $Work) {
        try { Use-Environment @{ TZ = $Zone } { [TimeZoneInfo]::ClearCachedData(); & $Work } } finally { [TimeZoneInfo]::ClearCachedData() }
    }

    function Format-Task([string] $Database, [string[]] $Property) {
        Get-AllTask $Database | Select-Object $Property | ConvertTo-Csv
    }
}

Describe 'Out to <App> and back into an empty database' -ForEach @{ App = 'lastGLANCE' }, @{ App = 'Loop' } {
    It 'moves no day from <Out> to <Back>' -ForEach @(
        @{ Seed = 1; Out = 'Pacific/Kiritimati'; Back = 'Pacific/Kiritimati' }
        @{ Seed = 2; Out = 'Pacific/Kiritimati'; Back = 'Pacific/Pago_Pago' }
        @{ Seed = 3; Out = 'America/Los_Angeles'; Back = 'Pacific/Auckland' }
    ) {
        $db, $empty = (New-MovingHousehold $Seed), (New-Export)

        $backup = Use-TimeZone $Out { Use-Culture th-TH { Export-Quietly $db $App } }
        Use-TimeZone $Back { Use-Culture ar-SA { Import-Quietly $backup $empty } }

        (Get-LogLine $db).Count | Should -BeGreaterThan 100
        Get-LogLine $empty | Should -BeExactly (Get-LogLine $db)
        Test-RegularlyDatabase $empty | Should -BeTrue
    }

    It 'keeps what the manual says' {
        $db, $empty = (New-MovingHousehold), (New-Export)
        $kept = 'Name', 'Details', 'LastPerformed' + ($App -eq 'Loop' ? 'Period', 'NotificationTime' : 'Room', 'Owner', 'Season', 'NotificationsEnabled')

        Import-Quietly (Export-Quietly $db $App) $empty

        Format-Task $empty $kept | Should -BeExactly (Format-Task $db $kept)
        (Get-AllTask $empty).Period | Should -Be 7, 14, 30, 10, 0, ($App -eq 'Loop' ? 3 : 0)
        (Get-RegularlyTask -Retired -Database $empty).Name | Should -Be ($App -eq 'Loop' ? 'Skim the pool' : $null)
        (Get-RegularlyTask 'Clean shower' -Database $empty).Room | Sort-Object | Should -Be 'Bath', 'Guest bath'
    }

    It 'changes nothing of the database that it came from, whatever the app could not hold' {
        $db = New-MovingHousehold
        Set-RegularlyTask Mow -NewName ('M' * 600) -Details ('d' * 1999 + "`u{1F9F9}") -Owner ('O' * 120) -Database $db
        'First [by Sam]', 'First [by Sam]', 'Second' | ForEach-Object { Complete-RegularlyTask -Id 2 -Note $_ -Force -Database $db }
        $before = Get-Hash $db

        Import-Quietly (Export-Quietly $db $App) $db

        Get-Hash $db | Should -Be $before
    }
}

Describe 'Export-ChoreHistory' {
    BeforeEach {
        $db = New-MovingHousehold
        $path = Join-Path (New-Folder) 'backup'
    }

    It 'says in one warning what lastGLANCE loses, and that its restore replaces everything' {
        Set-RegularlyTask Mow -Details ('d' * 2001) -Database $db

        Export-ChoreHistory $path -App lastGLANCE -Database $db -WarningVariable warnings -WarningAction SilentlyContinue

        $warnings | Should -HaveCount 1
        "Tags ('Mop')", "Minutes ('Mop')", "Details past 2000 characters ('Mow')", "Retired ('Skim the pool')", 'replaces all that lastGLANCE has' |
            ForEach-Object { "$warnings" | Should -BeLike "*$_*" }
        (Get-Content $path -Raw | ConvertFrom-Json).chores[3].details.Length | Should -Be 2000
    }

    It 'says what Loop loses, and joins the completions of one day' {
        Complete-RegularlyTask -Id 2 -Note One -By Sam -Database $db
        Complete-RegularlyTask -Id 2 -Note Two -By Alex -Database $db
        $Sql::Execute($db, "INSERT INTO log (taskid, entrydate, note) VALUES (2, '', ''), (2, '1969-12-31', '')")

        Export-ChoreHistory $path -App Loop -Database $db -WarningVariable warnings -WarningAction SilentlyContinue

        "$warnings" | Should -BeLike '*Owner (*Season (*so 1 more joined*1970 and today: 2 completions*'
        $Sql::Query($path, 'SELECT timestamp % 86400000, value, notes FROM Repetitions WHERE habit = 2 ORDER BY timestamp DESC LIMIT 1') |
            Should -Be "0|2|One`nTwo [by Sam, Alex]"
    }

    It 'writes noon of the day in this time zone, a category for every chore, and no marker' -Skip:$IsWindows {
        $db = New-Export "INSERT INTO tasks (name, period, lastperformed, details, notifications_enabled) VALUES ('Mop', 7, '2025-01-10', '', 1)"
        Skip-RegularlyTask Mop -Database $db

        Use-TimeZone Asia/Tokyo { $null = Export-Quietly $db lastGLANCE $path }

        $backup = Get-Content $path -Raw | ConvertFrom-Json -DateKind String
        $backup.completionEvents.completed_at | Should -Be '2025-01-10T03:00:00.000Z'
        $backup.chores.category_sync_id | Should -Be $backup.categories.sync_id
    }

    It 'gives <_> the same ids after a renaming and a new completion' -ForEach 'lastGLANCE', 'Loop' {
        $readIds = $_ -eq 'Loop' ? { $Sql::Query($path, 'SELECT uuid FROM Habits') } : { (Get-Content $path -Raw | ConvertFrom-Json | ForEach-Object { $_.chores; $_.completionEvents }).sync_id }
        $null = Export-Quietly $db $_ $path
        $before = & $readIds

        Set-RegularlyTask Mow -NewName 'Cut the grass' -PassThru -Database $db | Complete-RegularlyTask
        $null = Export-Quietly $db $_ $path

        $after = & $readIds
        $before | Where-Object { $_ -notin $after } | Should -BeNullOrEmpty
        $after | Select-Object -Unique | Should -HaveCount ($before.Count + ($_ -eq 'Loop' ? 0 : 1))
    }

    It 'replaces the app''s own backup only with -Force, and a Regularly database never' {
        $null = Export-Quietly $db Loop $path
        $Sql::Execute($path, 'PRAGMA application_id = 0')
        $before = Get-Hash $db

        Get-ErrorId { Export-Quietly $db Loop $path } | Should -Be FileExists
        Export-ChoreHistory $path -App Loop -Database $db -Force -Owner Sam -WarningAction SilentlyContinue
        $Sql::Query($path, 'SELECT name FROM Habits') | Should -Be 'Mop', 'Clean shower'
        Get-ErrorId { Export-ChoreHistory $path -App Loop -Database $db -NoClobber } | Should -Be FileExists
        Get-ErrorId { Export-ChoreHistory $db -App Loop -Database $db -Force } | Should -Be FileIsDatabase
        Get-Hash $db | Should -Be $before
    }

    It 'writes nothing under -WhatIf, or without a task' {
        Export-ChoreHistory $path -App Loop -Database $db -WhatIf -WarningAction SilentlyContinue
        Export-ChoreHistory $path -App lastGLANCE -Database (New-Export) -WarningVariable warnings -WarningAction SilentlyContinue

        "$warnings" | Should -BeLike 'No task was chosen*'
        $path | Should -Not -Exist
    }
}
