BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    $setup = Join-Path $Root 'docs/examples/setup.ps1'

    # Without arguments, the script would make the trip of whoever runs the tests.
    $ambient = $env:REGULARLYPS_DATABASE
    $env:REGULARLYPS_DATABASE = New-Export
}

AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'The example script' {
    BeforeEach { Push-Location (New-Folder) }

    AfterEach { Pop-Location }

    It 'runs unattended from nothing, and a second run changes nothing' {
        Invoke-PowerShell "& '$setup'" | Out-String | Should -BeLike '*Water plants*in 3 days*'
        Import-Csv stats.csv | Should -HaveCount 9
        $before = (Get-ChildItem | Get-FileHash).Hash
        $null = & $setup
        (Get-ChildItem | Get-FileHash).Hash | Should -Be $before
    }

    It 'adds to an export without making twins of its tasks' {
        $db = New-Sample
        $null = & $setup -Database $db
        (Get-RegularlyDatabase $db).TaskCount | Should -Be 21
    }

    It 'makes the trip with -Export, and leaves the example sheet out of it' {
        Copy-Item (New-Export "INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('Mop', 7, '', 1)") alex.db
        Copy-Item (New-Export "INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('Dust', 14, '', 1)") sam.db

        $null = Invoke-PowerShell "& '$setup' -Export alex.db, sam.db -Database household.db"

        foreach ($file in 'household.db', 'alex.db', 'sam.db') {
            $Sql::Query((Convert-Path $file), 'SELECT name FROM tasks ORDER BY name') | Should -Be Dust, Mop
        }
        Import-Csv stats.csv | Should -HaveCount 2

        $Sql::Execute((Convert-Path sam.db), "UPDATE tasks SET period = 5 WHERE name = 'Mop'")
        Invoke-PowerShell "& '$setup' -Database household.db" | Out-String | Should -BeLike '*Mop: Period 7 -> 5, on sam*'
        Import-Csv stats.csv | Should -HaveCount 2
    }

    It 'stops at a bad row, with the database as it was' {
        $db = New-Sample
        $before = Get-Hash $db
        Set-Content list.csv 'Name,Period', 'Mop,7', 'Dust,soon'
        Get-ErrorId { & $setup -Sheet list.csv -Database $db } | Should -Be InvalidPeriod
        Get-Hash $db | Should -Be $before
    }
}
