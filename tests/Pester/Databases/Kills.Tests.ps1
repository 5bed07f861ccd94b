BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    $sheet = Join-Path (New-Folder) 'big.csv'
    Set-Content $sheet (@('Name,Period,Owner,Last done') + (1..10000 | ForEach-Object { "Task $_,7,Person $($_ % 5),2025-01-01" }))
    $start = New-Export "INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('Task 1', 1, '', 1)"
    Set-RegularlyTask 'Task 1' -Period 2 -Database $start

    # A load that waits for a line of input, so that the next can start up while this one is examined.
    function Start-Load {
        $db = Join-Path (New-Folder) 'regularly.db'
        Copy-Item $start, "$start.history" (Split-Path $db)
        @{ Database = $db; Process = Start-PowerShell "'ready'; `$null = [Console]::ReadLine(); Import-ChoreSheet '$sheet' | Set-RegularlyTask -Database '$db'" }
    }

    function Stop-Load([hashtable] $Load, [string] $When, [double] $Milliseconds) {
        $null = $Load.Process.StandardOutput.ReadLine()
        $Load.Process.StandardInput.WriteLine()
        [RegularlyPS.TestKit.Kill]::At($Load.Process, $Load.Database, $When, $Milliseconds)
    }
}

Describe 'A 10,000-row load that is killed' {
    It 'leaves the old state or the new, with history to match, at 50 different moments' {
        $moments = @(
            0..9 | ForEach-Object { , ('Start', (60 * $_)) }
            0..14 | ForEach-Object { , ('Journal', (8 * $_)) }
            0..9 | ForEach-Object { , ('Commit', (0.3 * $_)) }
            0..11 | ForEach-Object { , ('Write', (0.1 * $_ * $_)) }
            0..2 | ForEach-Object { , ('Committed', $_) }
        )
        $next = Start-Load
        $outcomes = foreach ($moment in $moments) {
            $load, $next = $next, (Start-Load)
            Stop-Load $load @moment
            $db = $load.Database
            $info = Get-RegularlyDatabase $db -WarningAction SilentlyContinue -WarningVariable recovered
            $state = "$($info.TaskCount) $($info.CompletionCount) $($info.ChangeCount) $(@(Get-RegularlyTag -Database $db | Where-Object Role -EQ Owner).Count)"
            $state | Should -BeIn '1 0 1 0', '10000 10000 2 5' -Because "of a kill at $moment"
            Test-RegularlyDatabase $db | Should -BeTrue
            Undo-RegularlyChange -Last $info.ChangeCount -Database $db -ErrorAction Stop 6>$null
            $Sql::Query($db, 'SELECT name, period FROM tasks') | Should -Be 'Task 1|1'
            Get-ChildItem "$db*-mj*", "$db*-journal" | Should -BeNullOrEmpty
            $info.TaskCount -gt 1 ? 'new' : $recovered ? 'rolled back' : 'untouched'
        }
        $next.Process.Kill()
        Write-Host "    Kills: $(($outcomes | Group-Object | ForEach-Object { "$($_.Count) $($_.Name)" }) -join ', ')"
        $outcomes | Should -HaveCount 50
        $outcomes | Sort-Object -Unique | Should -Be new, 'rolled back', untouched
    }

    Context 'and then replaced by a fresh export' {
        BeforeEach {
            # The kill has to land within the commit, which on a busy machine may take another try.
            foreach ($try in 1..20) {
                $load = Start-Load
                Stop-Load $load Write 0
                $db = $load.Database
                if (Get-ChildItem "$db-mj*") { break }
            }
            "$db-journal" | Should -Exist
            $export = Join-Path (New-Folder) 'export.db'
            Copy-Item $start $export
        }

        It 'keeps a copy of the export, and warns' {
            $Sql::Execute($export, "UPDATE tasks SET name = 'From the phone'")
            Copy-Item $export $db
            $null = Get-RegularlyTask -Database $db -WarningAction SilentlyContinue -WarningVariable warning
            $copy = Get-Item "$db.before-recovery-*"
            "$warning" | Should -BeLike "*$($copy.Name)*"
            Get-Hash $copy | Should -Be (Get-Hash $export)
        }

        It 'leaves the export in place when the journal is plainly another file''s' {
            $Sql::Execute($export, "UPDATE tasks SET name = 'From the phone'; UPDATE tasks SET period = 5")
            Copy-Item $export $db
            (Get-RegularlyTask -Database $db -WarningAction Ignore).Name | Should -Be 'From the phone'
            Get-Hash $db | Should -Be (Get-Hash $export)
        }
    }
}
