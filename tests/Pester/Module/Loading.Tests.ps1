# Each test starts a PowerShell of its own, since what a session has loaded stays loaded.
BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/../Environment.Common.ps1"
    $database = New-Export "INSERT INTO tasks (name, period, created, details, notifications_enabled) VALUES ('Mop', 7, '2025-01-01', '', 0)"
}

Describe 'Importing' {
    It 'works beside older versions of Dapper, Microsoft.Data.Sqlite and SQLitePCLRaw, which go on working' {
        $neighbour = New-Folder
        $log = dotnet build "$PSScriptRoot/../Neighbour/Neighbour.csproj" --output $neighbour --nologo --verbosity quiet
        $LASTEXITCODE | Should -Be 0 -Because "$log"
        Get-ChildItem -LiteralPath "$neighbour/runtimes/$([Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier)/native" | Copy-Item -Destination $neighbour

        $before, $task, $after, $natives, $versions = Invoke-Session {
            param($manifest, $database, $neighbour)
            Add-Type -LiteralPath (Get-ChildItem -LiteralPath $neighbour -Filter *.dll | Where-Object Name -NE e_sqlite3.dll).FullName
            $connection = [Microsoft.Data.Sqlite.SqliteConnection]::new('Data Source=:memory:')
            [Dapper.SqlMapper]::ExecuteScalar($connection, 'SELECT sqlite_version()')
            Import-Module $manifest
            (Get-RegularlyTask -Database $database).Name
            [Dapper.SqlMapper]::ExecuteScalar($connection, 'SELECT sqlite_version()')
            $cores = [AppDomain]::CurrentDomain.GetAssemblies() | Where-Object FullName -Like 'SQLitePCLRaw.core,*'
            $cores.ForEach({ $_.GetType('SQLitePCL.raw')::sqlite3_libversion_number() }) -join ' '
            $cores.ForEach({ $_.GetName().Version }) -join ' '
        } $Manifest, $database, $neighbour

        $task | Should -Be 'Mop'
        $after | Should -Be $before
        $versions.Split(' ') | Select-Object -Unique | Should -HaveCount 2
        $natives.Split(' ') | Select-Object -Unique | Should -HaveCount 2
    }

    It 'survives Remove-Module, a second import and -Force, with its views and help' {
        Invoke-Session {
            param($manifest, $database)
            Import-Module $manifest
            Remove-Module RegularlyPS
            @(Get-Module -All *RegularlyPS*).Count + @(Get-Command *-Regularly* -ListImported).Count
            foreach ($force in $false, $false, $true, $true) {
                Import-Module $manifest -Force:$force
                (Get-RegularlyTask -Database $database).Name
            }
            [bool] (Get-FormatData RegularlyPS.RegularlyTask)
            [bool] (Get-Help Export-ChoreStats).examples
        } $Manifest, $database | Should -Be '0', 'Mop', 'Mop', 'Mop', 'Mop', 'True', 'True'
    }

    It 'is silent under $WhatIfPreference and $ConfirmPreference, and takes a -Prefix' {
        Invoke-Session {
            param($manifest, $database)
            $global:WhatIfPreference, $global:ConfirmPreference = $true, 'Low'
            Import-Module $manifest
            Import-Module $manifest -Force
            (Get-RegularlyTask -Database $database).Name
            Remove-Module RegularlyPS -WhatIf:$false -Confirm:$false
            Import-Module $manifest -Prefix My
            (Get-MyRegularlyTask -Database $database).Name
            [bool] (Get-Command Get-RegularlyTas[k] -ListImported)
        } $Manifest, $database | Should -Be 'Mop', 'Mop', 'False'
    }

    It 'works under Set-StrictMode, table views included' {
        Invoke-Session {
            param($manifest, $folder)
            Set-StrictMode -Version Latest
            Import-Module $manifest
            Set-Location -LiteralPath $folder
            $PSStyle.OutputRendering = 'PlainText'
            $shown = @(
                New-RegularlyDatabase regularly.db -Sample
                Complete-RegularlyTask 'Water plants' -Note 'Twice' -PassThru
            ) + @('Get-RegularlyTask', 'Get-RegularlyTag', 'Get-RegularlyCompletion', 'Measure-RegularlyTask', 'Get-RegularlyForecast', 'Get-RegularlyChange' |
                    ForEach-Object { & $_ -Database regularly.db | Select-Object -First 30 })
            $text = $shown | ForEach-Object { $_ | Format-Table -ShowError -DisplayError } | Out-String
            Remove-Module RegularlyPS
            $text.Contains('Water plants'), $text.Contains('#ERR'), $Error.Count
        } $Manifest, (New-Folder) | Should -Be 'True', 'False', '0'
    }

    It 'works in ForEach-Object -Parallel, where every runspace writes to one database' {
        $shared = New-Export

        Invoke-Session {
            param($manifest, $database)
            1..6 | ForEach-Object -ThrottleLimit 6 -Parallel {
                Import-Module $using:manifest
                (New-RegularlyTask "Chore $_" -Period $_ -Database $using:database).Period
            } | Sort-Object
        } $Manifest, $shared | Should -Be (1..6)
        $Sql::Query($shared, 'SELECT period FROM tasks ORDER BY period') | Should -Be (1..6)
    }
}

Describe 'A session that has used the module' {
    BeforeAll {
        $seen = Invoke-Session {
            param($manifest, $database, $folder)
            function Get-Loaded($Context) { @($Context.Assemblies.GetName().Name) }
            Import-Module $manifest
            $task = Get-RegularlyTask -Database $database
            $private = [Runtime.Loader.AssemblyLoadContext]::All | Where-Object Name -EQ RegularlyPS
            $atFirst = Get-Loaded $private
            $null = 'html', 'xlsx', 'csv' | ForEach-Object { Export-ChoreStats "$folder/stats.$_" -Database $database }
            $null = Export-ChoreCalendar "$folder/chores.ics" -Database $database
            $null = Import-ChoreSheet "$folder/stats.xlsx", "$folder/stats.csv" -WarningAction Ignore
            @{
                IsOurType  = $task -is [RegularlyPS.RegularlyTask]
                AtFirst    = $atFirst
                Private    = Get-Loaded $private
                Default    = Get-Loaded ([Runtime.Loader.AssemblyLoadContext]::Default)
                Resolvable = @('SQLitePCL.raw', 'ExcelDataReader.ExcelReaderFactory', 'Fluid.FluidParser', 'Ical.Net.Calendar' | Where-Object { $_ -as [type] })
            } | ConvertTo-Json
        } $Manifest, $database, (New-Folder) | ConvertFrom-Json
    }

    It 'can name the types of the objects' {
        $seen.IsOurType | Should -BeTrue
    }

    It 'sees no type of a dependency' {
        $seen.Private | Should -Contain 'Fluid'
        $seen.Resolvable | Should -BeNullOrEmpty
        $seen.Default | Where-Object { Test-Path -LiteralPath "$Root/bin/module/$_.dll" } | Sort-Object | Should -Be 'RegularlyPS.Domain', 'RegularlyPS.Loader'
    }

    It 'has loaded no library but those for SQLite to list tasks' {
        $seen.AtFirst | Should -Contain 'SQLitePCLRaw.core'
        $seen.AtFirst -notmatch '^(RegularlyPS|SQLitePCLRaw|Dapper\.AOT|Microsoft\.Data\.Sqlite)\b' | Should -BeNullOrEmpty
    }
}

Describe 'A system for which the module has no SQLite' {
    It 'gets an error that says what is needed' {
        $copy = New-Folder
        $null = New-Item "$copy/bin/module" -ItemType Directory
        Copy-Item $Manifest $copy
        Get-ChildItem "$Root/bin/module" -File | Copy-Item -Destination "$copy/bin/module"

        $script = "Import-Module '$copy/RegularlyPS.psd1'; try { Get-RegularlyTask -Database '$(New-Export)' } catch { `$_.FullyQualifiedErrorId + `$_ }"
        Invoke-PowerShell $script | Should -BeLike 'UnsupportedPlatform,*64-bit*glibc 2.34*'
    }
}
