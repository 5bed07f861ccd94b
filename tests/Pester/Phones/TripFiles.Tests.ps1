BeforeAll {
    . "$PSScriptRoot/../Household.Common.ps1"
    $With = 'Sync'

    function Get-PhoneNames { (Get-RegularlyPhone -Database household.db).Name }
}

Describe 'The files of a trip' {
    BeforeEach {
        Enter-Household
        $null = Sync-Household alex, sam
        Import-Phone
    }

    AfterEach { Pop-Location }

    It 'are, in a folder of dated exports, the newest alone, to be imported with Replace all' {
        Remove-Item sam/regularly.db
        Copy-File sam.phone sam/quadrant-two-do-2025-03-01.db
        Use-Phone sam (Add-Entry Plants 2025-03-02)
        Copy-File sam.phone sam/quadrant-two-do-2025-03-08.db
        (Get-Item sam/quadrant-two-do-2025-03-08.db).LastWriteTime = '2025-03-08'
        Set-Content sam/.quadrant-two-do-2025-03-01.db.1-a.tmp 'half'
        $older = Get-Hash sam/quadrant-two-do-2025-03-01.db

        $week = Sync-Household

        $week.Warnings | Should -BeNullOrEmpty
        $week.Trip.Advice[1] | Should -BeLike 'sam: import quadrant-two-do-2025-03-08.db with "Replace all", if*'
        Get-Days Plants alex/regularly.db | Should -Contain 2025-03-02
        foreach ($path in '*', '*/*.db', 'sam') {
            (Sync-Household $path).Trip.Advice -like '*2025-03-08*' | Should -HaveCount 1
        }
        Get-PhoneNames | Should -Be alex, sam
        (Get-ChildItem -Force sam).Name | Should -Be quadrant-two-do-2025-03-01.db, quadrant-two-do-2025-03-08.db
        Get-Hash sam/quadrant-two-do-2025-03-01.db | Should -Be $older
    }

    It 'are a folder''s regularly.db before any dated export, with a warning whose advice changes that' {
        Use-Phone sam (Add-Entry Plants 2025-03-02)
        Copy-File sam.phone sam/quadrant-two-do-2025-03-08.db

        (Sync-Household).Warnings | Should -BeLike '*quadrant-two-do-2025-03-08.db*delete regularly.db*'

        Get-Hash sam/quadrant-two-do-2025-03-08.db | Should -Be (Get-Hash sam.phone)
        Remove-Item sam/regularly.db
        (Sync-Household).Warnings | Should -BeNullOrEmpty
        Get-Days Plants | Should -Contain 2025-03-02
    }

    It 'are not hidden by a dated export from a clock that ran ahead' {
        Move-Item sam/regularly.db "sam/quadrant-two-do-$(Get-Day 365).db"
        (Get-Item sam/*.db).LastWriteTime = [datetime]::Now.AddDays(-7)
        Use-Phone sam (Add-Entry Plants 2025-03-02)
        Copy-File sam.phone "sam/quadrant-two-do-$(Get-Day).db"

        $null = Sync-Household

        Get-Days Plants | Should -Contain 2025-03-02
    }

    It 'do not include the copy <_>, which gets a warning' -ForEach @(
        'sam/regularly.db (1)', 'sam/regularly (1).db', 'sam/Copy of regularly.db', 'sam/regularly-laptop.db'
        'sam/regularly (競合コピー 2025-03-01).db', 'sam/regularlyのコピー.db', 'sam/export.db', 'household 2.db'
    ) {
        Copy-File sam.phone $_
        Export-Phone

        Get-Warnings { Sync-RegularlyPhone */*.db*, *.db -Database household.db } | Should -BeLike "*$(Split-Path $_ -Leaf)' looks like a conflict copy*"

        Get-PhoneNames | Should -Be alex, sam
        Get-Hash $_ | Should -Not -Be (Get-Hash sam/regularly.db)
    }

    It 'take in the work of a copy, as its warning advises' {
        Use-Phone sam (Add-Entry Plants 2025-03-02)
        Copy-File sam.phone 'sam/regularly (1).db'
        1..2 | ForEach-Object { (Sync-Household).Warnings | Should -BeLike '*Merge-RegularlyDatabase -Destination*' }

        $null = Merge-RegularlyDatabase 'sam/regularly (1).db' -Destination household.db 6>$null
        Remove-Item 'sam/regularly (1).db'

        (Sync-Household).Warnings | Should -BeNullOrEmpty
        Get-Days Plants sam/regularly.db | Should -Contain 2025-03-02
    }

    It 'have side files and neighbours that are no copies' {
        New-Workbook
        'sam/notes.txt', 'Chores.xlsx.notes.json', 'Chores.original.2.xlsx', 'Choresheet.xlsx', 'household.db.damaged-20250301-101500-000', 'household.zip' |
            ForEach-Object { Set-Content -LiteralPath $_ 'text' }
        $Sql::Execute("$PWD/sam/other-app.db", 'CREATE TABLE notes (text)')
        Copy-Item Chores.xlsx 'Kopie von Chores.xlsx'

        (Sync-Household -More @{ Sheet = 'Chores.xlsx' }).Warnings | Should -BeLike "*Kopie von Chores.xlsx' looks like a conflict copy of Chores.xlsx*"
    }

    It 'get a warning if in WAL mode without a log, but only if they bring nothing new' {
        Use-Phone alex (Add-Entry Sheets 2025-03-01)
        Export-Phone
        'alex', 'sam' | ForEach-Object { $Sql::Execute("$PWD/$_/regularly.db", 'PRAGMA journal_mode = WAL') }

        $week = Sync-Household

        $week.Warnings | Should -BeLike "The export of sam*its last tick is 'Plants', 2025-02-20. Check*"
        $week.Trip.Advice[0] | Should -BeLike 'alex: import*'
        $week.Trip.Advice[1] | Should -BeLike 'sam: check its last tick*'
    }

    It 'are kept, the last twelve, after a clock that ran ahead and a trip that was killed' {
        1..11 | ForEach-Object { Copy-File sam.phone "household.db.exports/sam-$(Get-Day (365 + $_))-120000-000.db" }
        Set-Content 'household.db.exports/.sam-2025-03-01-120000-000.db.1-a.tmp', 'sam/.regularly.db.tmp' 'half'

        $hashes = 1..3 | ForEach-Object {
            Use-Phone sam (Add-Entry Plants "2025-03-0$_")
            Export-Phone sam
            Get-Hash sam/regularly.db
            $null = Sync-Household
        }

        $kept = Get-ChildItem household.db.exports/sam-* | Sort-Object Name
        $kept | Should -HaveCount 12
        $kept[-3..-1] | ForEach-Object { Get-Hash $_ } | Should -Be $hashes
        Get-ChildItem -Force -Recurse -Filter *.tmp | Should -BeNullOrEmpty
    }

    # Stamps vary in length, so the other computer's may lie at any distance from the one that the history knows.
    It 'keep the work of two computers when a cloud folder pairs one''s history with the other''s database, <_> ids on' -ForEach -3000, 100, 3000 {
        '', '.history' | ForEach-Object { Copy-File "household.db$_" "laptop.db$_" }
        Set-RegularlyTask Windows -Period 30 -Database laptop.db
        Set-RegularlyTask Sheets -Period 20 -Database household.db
        $stamp = [long] @($Sql::Query("$PWD/laptop.db", "SELECT seq FROM sqlite_sequence WHERE name = 'log'"))[0]
        $Sql::Execute("$PWD/household.db", "UPDATE sqlite_sequence SET seq = $($stamp + $_) WHERE name = 'log'")
        Copy-File laptop.db.history household.db.history

        Get-Warnings { Get-RegularlyTask -Database household.db } | Should -BeLike '*lacks work*'
        $null = Complete-Week

        Get-Periods sam.phone | Should -Be 'Plants|7', 'Sheets|20', 'Windows|30'
    }
}
