BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    # The lock has to be another process's: those of one process do not exclude each other.
    function Start-Locker([string] $Path) {
        $locker = Start-PowerShell ". '$PSScriptRoot/../Common.ps1'; `$held = `$Sql::Hold('$Path', 'BEGIN IMMEDIATE'); 'locked'; [Console]::ReadLine()"
        $locker.StandardOutput.ReadLine() | Should -Be locked
        $locker
    }

    function Get-State([string] $Path) { (Get-ChildItem -LiteralPath (Split-Path $Path) -Force | Get-FileHash).Hash }
}

Describe 'Faults' {
    BeforeEach { $db = New-Sample }

    It 'names a file that is cut to <_> bytes as truncated' -ForEach 50, 4096, 20000, -100 {
        $file = [IO.File]::Open($db, 'Open', 'ReadWrite')
        $file.SetLength($_ -gt 0 ? $_ : $file.Length + $_)
        $file.Dispose()
        $before = Get-State $db
        Get-ErrorId { Get-RegularlyTask -Database $db } | Should -Be DatabaseTruncated
        Get-ErrorId { New-RegularlyTag new -Database $db } | Should -Be DatabaseTruncated
        Test-RegularlyDatabase $db | Should -BeFalse
        Get-State $db | Should -Be $before
    }

    It 'writes nothing to a file with a damaged page, even one that the command does not need' {
        $bytes = [IO.File]::ReadAllBytes($db)
        [Array]::Fill[byte]($bytes, 255, $bytes.Length - 8192, 4096)
        [IO.File]::WriteAllBytes($db, $bytes)
        $before = Get-State $db
        Get-ErrorId { Get-RegularlyCompletion -Database $db } | Should -Be DatabaseDamaged
        Get-ErrorId { Set-RegularlyTask Vacuum -Period 1 -Database $db } | Should -Be DatabaseDamaged
        Get-ErrorId { Repair-RegularlyDatabase $db } | Should -Be DatabaseDamaged
        (Test-RegularlyDatabase $db -Detailed).Kind | Should -Be Integrity
        Get-State $db | Should -Be $before
    }

    It 'reads a read-only database, and names the cause when <_> cannot be written' -ForEach 'regularly.db', 'regularly.db.history' {
        $file = Get-Item (Join-Path (Split-Path $db) $_)
        $file.IsReadOnly = $true
        $before = Get-State $db
        Get-ErrorId { Get-RegularlyTask Vacuum -Database $db | Complete-RegularlyTask } | Should -Be FileReadOnly
        Get-State $db | Should -Be $before
        $file.IsReadOnly = $false
    }

    It 'names a full disk, simulated by a file size limit, and loses nothing' -Skip:(-not $IsLinux) {
        $folder, $dump = (Split-Path $db), $Sql::Dump($db)
        Set-Content "$folder/stats.csv" 'old'
        $script = @"
Import-Module '$Manifest'; Set-Location '$folder'
function Show([scriptblock] `$Script) { try { `$null = & `$Script } catch { `$_.FullyQualifiedErrorId.Split(',')[0] } }
prlimit --pid `$PID --fsize=$((Get-Item $db).Length + 8192)
Show { 1..2000 | ForEach-Object { @{ Name = "Task `$_"; Period = 7; Details = 'x' * 200 } } | Set-RegularlyTask }
prlimit --pid `$PID --fsize=600
Show { Complete-RegularlyTask Vacuum }
Show { New-RegularlyDatabase new.db }
Show { Export-ChoreStats stats.csv -ErrorAction Stop }
"@
        # Left at its default, the limit's signal would kill the process. The runtime's own code pages would count against the limit too.
        bash -c 'trap "" XFSZ; DOTNET_EnableWriteXorExecute=0 exec "$@"' bash $PowerShell -NonInteractive -Command $script | Should -Be (@('DiskFull') * 4)
        (Get-ChildItem $folder -Force).Name | Should -Be regularly.db, regularly.db.history, stats.csv
        $Sql::Dump($db) | Should -BeExactly $dump
        Get-Content "$folder/stats.csv" | Should -Be old
        Get-RegularlyChange -Database $db | Should -BeNullOrEmpty
    }

    It 'lets no export overwrite a database, whatever it is called' {
        $disguised = Copy-Item $db "$db.csv" -PassThru
        Get-ErrorId { Export-ChoreStats $disguised -Database $db -Force } | Should -Be FileIsDatabase
        Get-ErrorId { Export-ChoreSheet $disguised -Database $db -Force } | Should -Be FileIsDatabase
        Get-ErrorId { Export-ChoreCalendar $disguised -Database $db } | Should -Be FileIsDatabase
        Get-Hash $disguised | Should -Be (Get-Hash $db)
    }
}

Describe 'A write that gives a warning' {
    BeforeEach {
        $db = New-Sample
        $Sql::Execute($db, 'PRAGMA user_version = 9')
    }

    It 'reads the tasks once' {
        $statements = Set-RegularlyTask Vacuum -Period 11 -Database $db -Debug -WarningAction SilentlyContinue -WarningVariable warnings 5>&1

        "$warnings" | Should -BeLike '*format version 9*'
        @($statements -match '(?s)SELECT.*lastnotified.*FROM (main.)?tasks') | Should -HaveCount 1
    }

    It 'plans again if <Event> while the warning is shown' -ForEach @(
        @{ Event = 'another writer commits'; Meanwhile = { $Sql::Execute($db, $rename) } }
        @{
            Event = 'another writer commits within one tick of the file clock'
            Meanwhile = { $time = [IO.File]::GetLastWriteTimeUtc($db); $Sql::Execute($db, $rename); [IO.File]::SetLastWriteTimeUtc($db, $time) }
        }
        if (-not $IsWindows) {
            @{ Event = 'the file is replaced'; Meanwhile = { Copy-Item $db "$db.new"; $Sql::Execute("$db.new", $rename); Move-Item "$db.new" $db -Force } }
        }
    ) {
        $rename = "UPDATE tasks SET details = 'Typed meanwhile' WHERE name = 'Vacuum'"

        Set-RegularlyTask Vacuum -Period 11 -Database $db 3>&1 | ForEach-Object $Meanwhile

        $Sql::Query($db, "SELECT period, details FROM tasks WHERE name = 'Vacuum'") | Should -Be '11|Typed meanwhile'
    }
}

Describe 'A temporary file' {
    It 'that a killed writer left goes with the next write, and one of a live writer stays' {
        $db = New-Sample
        $folder = New-Folder
        $null = New-Item "$folder/.stats.csv.$([int]::MaxValue)-a1.tmp", "$folder/.stats.csv.$PID-b2.tmp", "$folder/.stats.csv.tmp"

        Export-ChoreStats "$folder/stats.csv" -Database $db

        (Get-ChildItem $folder -Force -Filter *.tmp).Name | Sort-Object | Should -Be ".stats.csv.$PID-b2.tmp", '.stats.csv.tmp'
    }
}

Describe 'A busy database' {
    BeforeEach { $db = New-Sample; $before = Get-Hash $db; $locker = Start-Locker $db }

    AfterEach { $locker.Kill() }

    It 'can be read, and a write shows progress and then gives up with an error' {
        Get-RegularlyTask Vacuum -Database $db | Should -HaveCount 1
        $shown = [RegularlyPS.TestKit.ScriptedHost]::Run("Import-Module '$Manifest'; Complete-RegularlyTask Vacuum -Database '$db'", $null)
        $shown | Get-Unique | Should -Be 'Progress: Processing', 'Progress: Completed', 'Error: DatabaseBusy'

        # Windows and macOS let nobody hash a file that another process is writing.
        $locker.Kill()
        $locker.WaitForExit()
        Get-Hash $db | Should -Be $before
    }

    It 'is waited for, and the wait obeys Ctrl+C' {
        $stopped, $patient = 'stopped', 'patient' | ForEach-Object {
            $shell = [powershell]::Create().AddScript("Import-Module '$Manifest'; Complete-RegularlyTask Vacuum -Note $_ -Database '$db'")
            @{ Shell = $shell; Running = $shell.BeginInvoke() }
            while (-not $shell.Streams.Progress.Count -and $shell.InvocationStateInfo.State -eq 'Running') { Start-Sleep -Milliseconds 20 }
        }
        $stopped.Shell.Stop()
        $locker.Kill()
        $patient.Shell.EndInvoke($patient.Running)
        $Sql::Query($db, "SELECT note FROM log WHERE entrydate = '$(Get-Day)'") | Should -Be patient
    }
}

Describe 'Writers at the same time' {
    It 'log 400 completions from eight processes, and create their common task once' {
        $db = New-Export
        $writers = 1..8 | ForEach-Object {
            Start-PowerShell "`$ErrorActionPreference = 'Stop'; `$env:REGULARLYPS_DATABASE = '$db'; 'ready'; `$null = [Console]::ReadLine()
                @{ Name = 'Mop'; Period = 7; Tags = 'chores' } | Set-RegularlyTask
                1..50 | ForEach-Object { Complete-RegularlyTask Mop -Note `"$_.`$_`" }"
        }
        $writers.StandardOutput.ReadLine() | Should -Be (@('ready') * 8)
        $writers.StandardInput.WriteLine()
        $writers.WaitForExit()
        $writers.ExitCode | Should -Be (@(0) * 8)
        $Sql::Query($db, 'SELECT count(*), count(DISTINCT note) FROM log, tasks, tags') | Should -Be '400|400'
        Test-RegularlyDatabase $db | Should -BeTrue
    }
}
