# Both ways to install, from one clone. Only on Linux can PowerShell's own folders be moved aside by variables,
# so elsewhere the tests of the user's module path and of PSResourceGet are skipped.
BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/../Environment.Common.ps1"

    $version = (Import-PowerShellDataFile -LiteralPath $Manifest).ModuleVersion
    $sandbox = (New-Item -ItemType Directory (Join-Path (New-Folder) 'My chores')).FullName
    $clone = Join-Path $sandbox 'Source [new]'

    # Runs the script as a user who has installed nothing. The analyzers are half of a build's time, and Lint runs them.
    function Use-Account([string] $Name, [scriptblock] $Action) {
        $data = [IO.Directory]::CreateDirectory((Join-Path $sandbox $Name)).FullName
        Use-Environment @{ XDG_DATA_HOME = $data; XDG_CACHE_HOME = "$data/cache"; PSModulePath = $null; REGULARLYPS_DATABASE = $null; RunAnalyzers = 'false' } $Action
    }

    function Invoke-Build {
        & $PowerShell[0] @($PowerShell | Select-Object -Skip 1) -NonInteractive -File (Join-Path $clone 'build.ps1') @args 2>&1 | ForEach-Object ToString
    }

    # Sheet in, a trip to two phones, tasks listed, statistics out, in a new PowerShell that imports nothing by hand.
    function Test-MainJob([string] $Modules, [switch] $AddToPath) {
        $folder = New-Folder
        Set-Content -LiteralPath "$folder/Chores.csv" 'Chore,Frequency', 'Mop,weekly', 'Dust,30'

        Invoke-Session {
            param($folder, $modules)
            if ($modules) { $env:PSModulePath = $modules + [IO.Path]::PathSeparator + $env:PSModulePath }
            Set-Location -LiteralPath $folder
            (Get-Help about_RegularlyPS).Name
            $null = New-RegularlyDatabase regularly.db
            Import-ChoreSheet Chores.csv | Set-RegularlyTask
            $null = New-RegularlyDatabase alex.db
            $null = New-RegularlyDatabase sam.db
            $null = Sync-RegularlyPhone alex.db, sam.db -WarningAction Ignore -InformationAction Ignore
            $null = Export-ChoreStats stats.csv
            (Get-RegularlyTask).Name -join ' '
            [bool] (Get-Help Export-ChoreStats).examples
            (Get-Module RegularlyPS).ModuleBase
        } $folder, ($AddToPath ? $Modules : '') | Should -Be 'about_RegularlyPS', 'Mop Dust', 'True', (Join-Path $Modules 'RegularlyPS' $version)
        foreach ($file in 'regularly.db', 'alex.db', 'sam.db') {
            $Sql::Query("$folder/$file", 'SELECT name, period FROM tasks ORDER BY period') | Should -Be 'Mop|7', 'Dust|30'
        }
        (Import-Csv -LiteralPath "$folder/stats.csv").Name | Sort-Object | Should -Be 'Dust', 'Mop'
    }

    # The origin holds the files as they are now, committed or not.
    & {
        $ErrorActionPreference, $PSNativeCommandUseErrorActionPreference = 'Stop', $true
        $origin = Join-Path $sandbox 'origin.git'
        git init --quiet --bare --initial-branch main $origin
        git -C $Root --git-dir $origin --work-tree $Root add --all
        git -C $Root --git-dir $origin --work-tree $Root -c user.name=Test -c user.email=test@example.invalid -c commit.gpgsign=false commit --quiet --no-verify --message Snapshot
        git clone --quiet ([uri]::new($origin, [UriKind]::Absolute).AbsoluteUri) $clone
    }

    $modules = Join-Path $sandbox 'Other modules'
    $installed = Join-Path $modules 'RegularlyPS' $version
    $said = Use-Account builder { Invoke-Build Install -Destination $modules }
    if ($LASTEXITCODE) {
        throw "Install failed: $($said -join "`n")"
    }
}

Describe 'The Install task, in a clone' {
    It 'installs under -Destination, where the main job runs and loads the module on first use' {
        Use-Account visitor { Test-MainJob $modules -AddToPath }
    }

    It 'says only where it installed, and needs no test project' {
        $said | Should -HaveCount 2
        $said[0].Contains($installed) | Should -BeTrue
        (Get-ChildItem -LiteralPath "$clone/bin/artifacts/obj" -Directory).Name -match 'Test|Bench' | Should -BeNullOrEmpty
    }

    It 'replaces an earlier build on the user''s module path, and builds nothing twice' -Skip:(-not $IsLinux) {
        $own = Join-Path $sandbox 'user/powershell/Modules'
        'RegularlyPS.psd1', 'stale.dll' | ForEach-Object { $null = New-Item "$own/RegularlyPS/$version/$_" -Force }
        $built = { (Get-ChildItem -LiteralPath "$clone/bin/module" -File -Recurse | Where-Object Extension -NE .ps1xml).LastWriteTimeUtc.Ticks }
        $before = & $built

        Use-Account user {
            $log = Invoke-Build Install
            $LASTEXITCODE | Should -Be 0 -Because "$log"
            Test-MainJob $own
        }

        "$own/RegularlyPS/$version/stale.dll" | Should -Not -Exist
        (Get-ChildItem "$own/RegularlyPS").Name | Should -Be $version
        & $built | Should -Be $before
    }

    It 'ships native SQLite for eight platforms, and nothing but the module, its help and the notices' {
        $files = Get-ChildItem -LiteralPath $installed -File -Recurse | ForEach-Object { [IO.Path]::GetRelativePath($installed, $_.FullName).Replace('\', '/') }

        $files -match 'e_sqlite3\.\w+$' -match '/native/' | ForEach-Object { $_.Split('/')[3] } | Sort-Object |
            Should -Be 'linux-arm64', 'linux-musl-arm64', 'linux-musl-x64', 'linux-x64', 'osx-arm64', 'osx-x64', 'win-arm64', 'win-x64'
        $files -notmatch '^bin/module/([^/]+\.dll|runtimes/.*e_sqlite3.*|runtimes/[^/]+/lib/[^/]+\.dll)$' | Split-Path -Leaf | Sort-Object -Unique |
            Should -Be 'about_RegularlyPS.help.txt', 'RegularlyPS.Commands.dll-Help.xml', 'RegularlyPS.format.ps1xml', 'RegularlyPS.psd1', 'RegularlyPS.psm1', 'THIRD-PARTY-NOTICES.txt'
        $files -match 'System\.Management\.Automation|\.resources\.' | Should -BeNullOrEmpty
    }

    It 'names every file of others in the notices, with its licence''s text or address' {
        $notices = Get-Content -LiteralPath "$installed/THIRD-PARTY-NOTICES.txt"
        $foreign = (Get-ChildItem -LiteralPath "$installed/bin" -File -Recurse).Name -notmatch 'RegularlyPS' | Sort-Object -Unique

        $notices -match '^Files:' -replace '^Files: +' -split ', ' | Sort-Object -Unique | Should -Be $foreign
        $licenses = $notices -match '^Licence: ' -replace '^Licence: +'
        $licenses | Should -HaveCount ($notices -match '^Files:').Count
        $licenses -notmatch '^as follows$|^\S+, https://\S+$' | Should -BeNullOrEmpty
        "$notices" | Should -Match 'ExcelDataReader\.dll.+Licence: +MIT, https://spdx\.org/licenses/MIT\.html'
        "$notices" | Should -Match 'Sylvan\.Data\.Csv\.dll[^=]+Licence: +as follows[^=]+Permission is hereby granted'
    }
}

Describe 'The Pack task' -Skip:(-not $IsLinux) {
    It 'makes a package under 25 MB, from which PSResourceGet installs a module that runs the main job' {
        $log = Use-Account builder { Invoke-Build Pack }
        $LASTEXITCODE | Should -Be 0 -Because "$log"
        $package = Get-Item -LiteralPath "$clone/bin/RegularlyPS.$version.nupkg"
        $package.Length | Should -BeLessThan 25e6
        $repository = (New-Item -ItemType Directory "$sandbox/Local repository").FullName
        $null = $package.CopyTo((Join-Path $repository $package.Name))

        # PSResourceGet keeps its repositories under XDG_DATA_HOME, but installs under HOME.
        Use-Account customer/.local/share {
            Use-Environment @{ HOME = "$sandbox/customer" } {
                Invoke-Session {
                    Register-PSResourceRepository Local -Uri $args[0] -Trusted
                    Install-PSResource RegularlyPS -Repository Local -Quiet
                } $repository
                Test-MainJob "$sandbox/customer/.local/share/powershell/Modules"
            }
        }
    }
}

Describe 'The Run task, in a clone' {
    BeforeEach { Push-Location -LiteralPath (New-Folder) }
    AfterEach { Pop-Location }

    It 'makes the trip for a fresh sample household, and writes bin/stats.csv' {
        $null = [IO.Directory]::CreateDirectory("$clone/bin/sample")
        [IO.File]::WriteAllText("$clone/bin/sample/regularly.db", 'left from an earlier run')

        $log = Use-Account builder { Invoke-Build Run }

        $LASTEXITCODE | Should -Be 0 -Because "$log"
        $names = (Import-Csv -LiteralPath "$clone/bin/stats.csv").Name
        (Import-ChoreSheet -LiteralPath "$clone/docs/examples/Chores.csv").Name | Should -BeIn $names
        $doneToday = "SELECT name FROM tasks WHERE lastperformed = '$(Get-Day)' ORDER BY name"
        foreach ($phone in 'alex', 'sam') {
            $Sql::Query("$clone/bin/sample/Sync/$phone/regularly.db", $doneToday) | Should -Be 'Change the sheets', 'Mop the floors', 'Scrub the shower'
        }
    }

    It 'takes the user''s files from their location, and writes the statistics beside the database' {
        Set-Content 'My list.csv' 'Chore,Frequency', 'Mop,weekly'
        Copy-Item -LiteralPath (New-Export) 'phone.db'

        $log = Use-Account builder { Invoke-Build Run -Sheet 'My list.csv' -Database phone.db }

        $LASTEXITCODE | Should -Be 0 -Because "$log"
        (Import-Csv phone.stats.csv).Name | Should -Be 'Mop'
    }

    It 'ends with a failing exit code when the sheet is missing' {
        $log = Use-Account builder { Invoke-Build Run -Sheet missing.csv }

        $LASTEXITCODE | Should -Be 1
        "$log" | Should -Match 'missing\.csv'
        "$log" | Should -Not -Match 'non-zero exit code'
    }
}
