# What lies beside a database, and what other programs do to it.
BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function Get-Insert([string] $Name) { "INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('$Name', 7, '', 1)" }
    function Get-Tasks([string] $Path) { $Sql::Query($Path, 'SELECT name, period FROM tasks ORDER BY _id') }
    function Get-Shown([object[]] $Tasks) { $Tasks | Sort-Object Id | ForEach-Object { "$($_.Name)|$($_.Period)" } }
}

Describe 'An export with its -wal' {
    BeforeEach {
        $phone, $db = (New-Export (Get-Insert Dust)), (Join-Path (New-Folder) 'regularly.db')
        $app = $Sql::Hold($phone, "PRAGMA journal_mode = WAL; $(Get-Insert Mop); UPDATE tasks SET period = 3")
        Copy-Item $phone, "$phone-wal" (Split-Path $db)
    }

    AfterEach { $app.Dispose() }

    It 'is not laid over a newer export in which <Case>' -ForEach @(
        @{ Case = 'a task was added'; Later = "INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('Sweep', 1, '', 1)" }
        @{ Case = 'only a period changed'; Later = 'UPDATE tasks SET period = 9' }
        @{ Case = 'a task was deleted'; Later = "DELETE FROM tasks WHERE name = 'Mop'" }
        @{ Case = 'WAL mode is off'; Later = 'UPDATE tasks SET period = 9; PRAGMA journal_mode = DELETE' }
    ) {
        $app.Dispose()
        $Sql::Execute($phone, $Later)
        (Get-Item "$db-wal").LastWriteTime = (Get-Item $phone).LastWriteTime.AddMinutes(-1)
        Copy-Item $phone $db
        Set-Content "$db-shm" 'stale'
        $expected = Get-Tasks $phone

        Get-Shown (Get-RegularlyTask -Database $db -WarningVariable warning -WarningAction SilentlyContinue) | Should -Be $expected
        "$warning" | Should -BeLike "*$((Get-Item "$db-wal.dead-*").Name)*"
        Get-Hash $db | Should -Be (Get-Hash $phone)
        Complete-RegularlyTask Dust -Database $db -WarningAction Stop
        Get-Tasks $db | Should -Be $expected
    }

    It 'is not laid over a newer export by a write, whatever the dates of the files' {
        $app.Dispose()
        $Sql::Execute($phone, (Get-Insert Sweep))
        Copy-Item $phone $db
        (Get-Item $db).LastWriteTime = [datetime] '2020-01-01'
        Complete-RegularlyTask Dust -Database $db -WarningAction Ignore
        Get-Tasks $db | Should -Be 'Dust|3', 'Mop|3', 'Sweep|7'
    }

    It 'is read with it in silence when the -wal was copied first, or is all in the file already' {
        $app.Dispose()
        $app = $Sql::Hold($phone, (Get-Insert Sweep))
        Copy-Item $phone, "$phone-wal" (Split-Path $db)
        foreach ($isCheckpointed in $false, $true) {
            if ($isCheckpointed) { $app.Dispose(); Copy-Item $phone $db }
            (Get-Item "$db-wal").LastWriteTime = (Get-Item $db).LastWriteTime.AddMinutes(-1)
            Get-Shown (Get-RegularlyTask -Database $db -WarningAction Stop) | Should -Be 'Dust|3', 'Mop|3', 'Sweep|7'
        }
    }

    It 'is left to a program that has it open' {
        $live = New-Export (Get-Insert Dust)
        $holder = Start-PowerShell ". '$PSScriptRoot/../Common.ps1'; `$held = `$Sql::Hold('$live', 'PRAGMA journal_mode = WAL; UPDATE tasks SET period = 3'); 'open'; [Console]::ReadLine()"
        try {
            $holder.StandardOutput.ReadLine() | Should -Be open
            (Get-Item $live).LastWriteTime = (Get-Date).AddMinutes(1)
            (Get-RegularlyTask -Database $live -WarningAction Stop).Period | Should -Be 3
        }
        finally { $holder.Kill(); $holder.WaitForExit() }
    }
}

Describe 'A write that was killed within its commit' {
    BeforeAll {
        $sheet = Join-Path (New-Folder) 'big.csv'
        Set-Content $sheet (@('Name,Period') + (1..10000 | ForEach-Object { "Task $_,7" }))

        # The kill has to land within the commit, which on a busy machine may take another try.
        foreach ($try in 1..20) {
            $killed = New-Sample
            Set-RegularlyTask Vacuum -Period 2 -Database $killed
            $before = $Sql::Dump($killed)
            $load = Start-PowerShell "Import-ChoreSheet '$sheet' | Set-RegularlyTask -Database '$killed'"
            [RegularlyPS.TestKit.Kill]::At($load, $killed, 'Write', 0)
            if (Get-ChildItem "$killed-mj*") { break }
        }
        $renamed = Move-Item (Split-Path $killed) "$(Split-Path $killed) renamed" -PassThru
    }

    BeforeEach {
        $folder = New-Folder
        Copy-Item (Join-Path $renamed *) $folder
        $db = Join-Path $folder 'regularly.db'
    }

    It 'is rolled back whole, with its history, after its folder was renamed' {
        "$db-journal" | Should -Exist
        (Get-RegularlyDatabase $db -WarningAction Ignore).ChangeCount | Should -Be 1
        $Sql::Dump($db) | Should -BeExactly $before
        Undo-RegularlyChange -Database $db -WarningAction Stop 6>$null
        Get-ChildItem "$db*-mj*", "$db*-journal" | Should -BeNullOrEmpty
    }

    It 'is not rolled back onto another pair of files' {
        $other = New-Export (Get-Insert Dust)
        1..9 | ForEach-Object { Set-RegularlyTask Dust -Period (10 + $_) -Database $other }
        Copy-Item $other, "$other.history" $folder
        (Get-RegularlyDatabase $db -WarningAction Ignore).ChangeCount | Should -Be 9
        (Get-Hash $db), (Get-Hash "$db.history") | Should -Be (Get-Hash $other), (Get-Hash "$other.history")
    }

    It 'leaves a copy that is as private as the database' -Skip:$IsWindows {
        [IO.File]::SetUnixFileMode($db, 'UserRead, UserWrite')
        $null = Get-RegularlyDatabase $db -WarningAction Ignore
        (Get-Item "$db.before-recovery-*").UnixMode | Should -Be '-rw-------'
    }
}

Describe 'A private database' -Skip:$IsWindows {
    BeforeEach { $db = New-Export (Get-Insert Dust) }

    It 'has a private history, also one that it had before, and one that is set aside' {
        Set-RegularlyTask Dust -Period 1 -Database $db
        [IO.File]::SetUnixFileMode($db, 'UserRead, UserWrite')
        Set-RegularlyTask Dust -Period 2 -Database $db
        (Get-Item "$db.history").UnixMode | Should -Be '-rw-------'
        Set-Content "$db.history" ('damage' * 50)
        Set-RegularlyTask Dust -Period 3 -Database $db -WarningAction Ignore
        (Get-Item "$db.history*").UnixMode | Should -Be '-rw-------', '-rw-------'
    }

    It 'is merged into a private file' {
        $other, $merged = (New-Export (Get-Insert Mop)), "$db.merged"
        $db, $other | ForEach-Object { [IO.File]::SetUnixFileMode($_, 'UserRead, UserWrite') }
        $null = Merge-RegularlyDatabase $db, $other -Destination $merged -WarningAction Ignore
        (Get-Item $merged, "$merged.history").UnixMode | Should -Be '-rw-------', '-rw-------'
    }
}

Describe 'A file that another program holds' {
    BeforeEach { $db = New-Sample }

    # Elsewhere than on Windows .NET holds it by flock, which is how SQLite's own locks look to .NET on macOS.
    It 'is read and written when <Name> is held for a moment, sharing <Share>' -ForEach @(
        @{ Name = 'regularly.db'; Share = 'None' }, @{ Name = 'regularly.db'; Share = 'Read' }
        @{ Name = 'regularly.db.history'; Share = 'None' }, @{ Name = 'regularly.db.history'; Share = 'Read' }
    ) {
        $held = [IO.File]::Open((Join-Path (Split-Path $db) $Name), 'Open', 'Read', $Share)
        $releaser = [powershell]::Create().AddScript({ param([IO.Stream] $File) [Threading.Thread]::Sleep(1000); $File.Dispose() }).AddArgument($held)
        $running = $releaser.BeginInvoke()
        try { Get-RegularlyTask Vacuum -Database $db | Set-RegularlyTask -Period 99 } finally { $releaser.EndInvoke($running) }
        $Sql::Query($db, "SELECT period FROM tasks WHERE name = 'Vacuum'") | Should -Be 99
    }
}
