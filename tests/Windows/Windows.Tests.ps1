# The packed module in the Windows build of PowerShell: on Windows itself, or under Wine.
BeforeAll {
    $checkout = Split-Path (Split-Path $PSScriptRoot)
    $version = (Import-PowerShellDataFile -LiteralPath "$checkout/RegularlyPS.psd1").ModuleVersion

    # Not in TestDrive: Windows cannot delete a module that is loaded.
    $unpacked = Join-Path $checkout 'bin/test-results/My modules/RegularlyPS'
    [IO.Compression.ZipFile]::ExtractToDirectory("$checkout/bin/RegularlyPS.$version.nupkg", $unpacked, $true)
    . "$PSScriptRoot/../Pester/Common.ps1" -Manifest (Join-Path $unpacked 'RegularlyPS.psd1')

    # Works in a new folder that holds an empty export and a sheet of three chores.
    function Enter-Household([string] $Name = 'home') {
        $folder = [IO.Directory]::CreateDirectory((Join-Path (New-Folder) $Name)).FullName
        [IO.File]::Copy((New-Export), "$folder\regularly.db")
        [IO.File]::WriteAllLines("$folder\Chores.csv", [string[]] (
                'Chore,How often,Who', 'Mop,weekly,Alex', 'Dust,every 2 weeks,Sam', 'Season crêpe pan,30,Sam'))
        Set-Location -LiteralPath $folder
        $folder
    }

    function Open-LikeExcel([string] $Path) { [IO.File]::Open($Path, 'Open', 'ReadWrite', 'Read') }

    function Open-LikeSyncClient([string] $Path) { [IO.File]::Open($Path, 'Open', 'Read', 'Read') }

    # A sync client that lets go of the file after a second.
    function Start-BriefHold([string] $Path) {
        $held = Open-LikeSyncClient $Path
        [powershell]::Create().AddScript({ Start-Sleep 1; $args[0].Dispose() }).AddArgument($held).BeginInvoke()
    }

    function Get-Periods([string] $Path) { $Sql::Query($Path, 'SELECT name, period FROM tasks ORDER BY _id') }

    $loaded = 'Mop|7', 'Dust|14', 'Season crêpe pan|30'
}

Describe 'On Windows' {
    BeforeEach { Push-Location }

    AfterEach { Pop-Location }

    It 'the packed module is the one that runs' {
        $IsWindows | Should -BeTrue
        (Get-Module RegularlyPS).ModuleBase | Should -Be $unpacked
        (Get-Help Sync-RegularlyPhone).examples | Should -Not -BeNullOrEmpty
    }

    It 'the main job runs in a folder called <_>' -ForEach 'home', 'My chores [2027]', 'Уборка 家事 🧹', "it's; 100% #1" {
        $folder = Enter-Household $_

        Import-ChoreSheet Chores.csv | Set-RegularlyTask -ErrorAction Stop
        Complete-RegularlyTask Mop -ErrorAction Stop
        Export-ChoreSheet Chores.xlsx -ErrorAction Stop
        Set-RegularlyTask Dust -Period 10 -ErrorAction Stop
        $null = Sync-ChoreSheet Chores.xlsx -ErrorAction Stop
        'stats.html', 'stats.xlsx', 'stats.csv' | ForEach-Object { Export-ChoreStats $_ -ErrorAction Stop }
        Export-ChoreCalendar chores.ics -ErrorAction Stop

        Get-Periods "$folder\regularly.db" | Should -Be 'Mop|7', 'Dust|10', 'Season crêpe pan|30'
        (Import-ChoreSheet Chores.xlsx).Period | Sort-Object | Should -Be 7, 10, 30
        [IO.File]::ReadAllText("$folder\stats.html") | Should -Match 'Dust'
        Test-RegularlyDatabase | Should -BeTrue
    }

    It 'a change is undone, however the path is capitalised' {
        $folder = Enter-Household
        Import-ChoreSheet Chores.csv | Set-RegularlyTask
        Remove-RegularlyTask Mop -Confirm:$false -Database "$folder\REGULARLY.DB".ToUpperInvariant()

        $null = Undo-RegularlyChange -ErrorAction Stop 6>$null

        Get-Periods "$folder\regularly.db" | Should -Be $loaded
    }

    It 'a backup is restored over a database that has changed since' {
        $folder = Enter-Household
        Import-ChoreSheet Chores.csv | Set-RegularlyTask
        $backup = Backup-RegularlyDatabase
        Set-RegularlyTask Mop -Period 3

        $null = Restore-RegularlyDatabase $backup -ErrorAction Stop

        Get-Periods "$folder\regularly.db" | Should -Be $loaded
        Get-RegularlyChange | Should -HaveCount 1
    }

    It 'a trip brings two phones together' {
        $folder = Enter-Household 'Sync [shared] é'
        Import-ChoreSheet Chores.csv | Set-RegularlyTask
        $exports = 'alex', 'sam' | ForEach-Object {
            $export = Join-Path ([IO.Directory]::CreateDirectory("$folder\$_").FullName) 'regularly.db'
            [IO.File]::Copy("$folder\regularly.db", $export)
            $export
        }
        $null = Sync-RegularlyPhone -LiteralPath $exports -Database household.db -ErrorAction Stop 6>$null
        Export-ChoreSheet Chores.xlsx -Database household.db
        $Sql::Execute($exports[0], "INSERT INTO log (taskid, entrydate, note) VALUES (1, '2025-03-01', ''); UPDATE tasks SET lastperformed = '2025-03-01' WHERE _id = 1")
        $Sql::Execute($exports[1], 'UPDATE tasks SET period = 21 WHERE _id = 2')

        $null = Sync-RegularlyPhone -LiteralPath $exports -Database household.db -Sheet Chores.xlsx -ErrorAction Stop 6>$null

        foreach ($file in $exports + "$folder\household.db") {
            Get-Periods $file | Should -Be 'Mop|7', 'Dust|21', 'Season crêpe pan|30'
            $Sql::Query($file, 'SELECT taskid, entrydate FROM log') | Should -Be '1|2025-03-01'
        }
        (Import-ChoreSheet Chores.xlsx | Where-Object Name -EQ Dust).Period | Should -Be 21
        (Get-RegularlyPhone -Database household.db).Name | Should -Be alex, sam
    }

    It 'a write that is killed inside its commit is rolled back, also after its folder is renamed' {
        $sheet = Join-Path (New-Folder) 'big.csv'
        Set-Content $sheet (@('Name,Period') + (1..10000 | ForEach-Object { "Task $_,7" }))

        # The kill has to land within the commit, which on a busy machine may take another try.
        foreach ($try in 1..10) {
            $folder = Enter-Household
            Import-ChoreSheet Chores.csv | Set-RegularlyTask
            $writer = Start-PowerShell "Import-ChoreSheet '$sheet' | Set-RegularlyTask -Database '$folder\regularly.db'"
            [RegularlyPS.TestKit.Kill]::At($writer, "$folder\regularly.db", 'Write', 0)
            if (Get-ChildItem '*-mj*') { break }
        }
        Get-ChildItem '*-mj*' | Should -Not -BeNullOrEmpty
        Set-Location ..
        [IO.Directory]::Move($folder, "$folder moved")

        $info = Get-RegularlyDatabase "$folder moved\regularly.db" -WarningAction Ignore

        $info.ChangeCount | Should -Be 1
        Get-Periods "$folder moved\regularly.db" | Should -Be $loaded
    }

    Context 'a workbook' {
        BeforeEach {
            $folder = Enter-Household
            Import-ChoreSheet Chores.csv | Set-RegularlyTask
            Export-ChoreSheet Chores.xlsx
            Set-RegularlyTask Mop -Period 3
            $workbook = "$folder\Chores.xlsx"
        }

        It 'that Excel holds is read, and is not written' {
            $before = Get-Hash $workbook
            $excel = Open-LikeExcel $workbook
            try {
                Import-ChoreSheet Chores.xlsx | Should -HaveCount 3
                $failure = Get-ErrorRecord { Sync-ChoreSheet Chores.xlsx }
            }
            finally { $excel.Dispose() }

            "$failure" | Should -Match 'Chores\.xlsx.*(open|in use)'
            Get-Hash $workbook | Should -Be $before
        }

        It 'is replaced while it is being read, and keeps its creation time' {
            $created = [IO.File]::GetCreationTimeUtc($workbook)
            $reader = [IO.File]::Open($workbook, 'Open', 'Read', 'ReadWrite, Delete')
            try { Export-ChoreSheet Chores.xlsx -ErrorAction Stop } finally { $reader.Dispose() }

            (Import-ChoreSheet Chores.xlsx | Where-Object Name -EQ Mop).Period | Should -Be 3

            # Wine cannot give a file another creation time.
            if (-not $env:WINEPREFIX) {
                [IO.File]::GetCreationTimeUtc($workbook) | Should -Be $created
            }
        }

        It 'that a sync client holds for a moment is written' {
            $null = Start-BriefHold $workbook

            Export-ChoreSheet Chores.xlsx -ErrorAction Stop

            (Import-ChoreSheet Chores.xlsx | Where-Object Name -EQ Mop).Period | Should -Be 3
        }
    }

    Context '<_>' -ForEach 'regularly.db', 'regularly.db.history' {
        BeforeEach {
            $folder = Enter-Household
            Import-ChoreSheet Chores.csv | Set-RegularlyTask
            $file = Join-Path $folder $_
        }

        It 'is waited for while a sync client holds it for a moment' {
            $null = Start-BriefHold $file

            Set-RegularlyTask Mop -Period 3 -ErrorAction Stop

            (Get-RegularlyTask Mop).Period | Should -Be 3
        }

        It 'is called "in use" if the sync client does not let go, and can still be read' {
            $before = Get-Hash "$folder\regularly.db"
            $client = Open-LikeSyncClient $file
            try {
                Get-RegularlyTask | Should -HaveCount 3
                $failure = Get-ErrorRecord { Set-RegularlyTask Mop -Period 3 }
            }
            finally { $client.Dispose() }

            "$failure" | Should -Match 'in use'
            $failure.FullyQualifiedErrorId | Should -BeLike 'FileInUse,*'
            Get-Hash "$folder\regularly.db" | Should -Be $before
            Get-Periods "$folder\regularly.db" | Should -Be $loaded
        }
    }
}
