BeforeDiscovery {
    Import-Module (Join-Path $PSScriptRoot '../../../RegularlyPS.psd1')
    $table = [RegularlyPS.RegularlyTask].Assembly.GetType('RegularlyPS.Domain.Households.TaskFields')
    $fields = $table.GetProperty('All').GetValue($null) | ForEach-Object {
        @{ Field = $_.Name; IsPlain = $null -ne $_.Type; IsErasable = $_.IsErasable; NameInEdits = $_.NameInEdits }
    }
}

BeforeAll {
    . "$PSScriptRoot/../KeptSheets.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    # Each field of the table needs a line here: two values, as Get-RegularlyTask shows them.
    # A field that -<Field> does not set says how it is set, and one that .<Field> does not show says how it is got.
    $Samples = @{
        Name                 = @{ Values = 'Dust well', 'Dust all'; Set = { Set-RegularlyTask -Id 1 -NewName $args[0] } }
        Period               = @{ Values = '9', '11' }
        FirstDue             = @{ Values = (Get-Day 3), (Get-Day 5) }
        Details              = @{ Values = 'High up', 'Low down' }
        NotificationsEnabled = @{ Values = 'False', 'True' }
        NotificationTime     = @{ Values = '08:30', '19:00' }
        NotificationPeriod   = @{ Values = '2', '3' }
        Season               = @{ Values = 'Apr-Oct', 'Nov-Feb' }
        Minutes              = @{ Values = '15', '40' }
        On                   = @{ Values = 'Tuesday', 'Friday' }
        Starter              = @{
            Values = 'Bo', 'Ana'
            Set    = { Set-RegularlyTask -Id 1 -Owner ($args[0] -eq 'Bo' ? 'Bo -> Ana' : 'Ana -> Bo') }
            Get    = { [regex]::Match((Get-StoredDetail), '(\w+) starts').Groups[1].Value }
        }
        Due                  = @{ Values = (Get-Day 20), (Get-Day 30); Blank = Get-Day 7 }
        Holidays             = @{
            Values = (Get-Day 10), (Get-Day 40)
            Set    = { Suspend-RegularlyTask -Id 1 -From $args[0] -WarningAction Ignore -Until ([datetime] $args[0]).AddDays(2) }
            Get    = { [regex]::Matches((Get-StoredDetail), 'away (\S+)') | Select-Object -Last 1 | ForEach-Object { $_.Groups[1].Value } }
        }
        Joined               = @{
            Values = 'Hoover', 'Sweep'
            Set    = { Add-Chore $args[0] 7; Merge-RegularlyTask $args[0] -Into 1 }
            Get    = { [regex]::Matches((Get-StoredDetail), 'joined (\w+)') | Select-Object -Last 1 | ForEach-Object { $_.Groups[1].Value } }
        }
        Retired              = @{
            Values = (Get-Day), ''
            Set    = { $args[0] ? (Disable-RegularlyTask -Id 1) : (Enable-RegularlyTask -Id 1) }
        }
        Suspended            = @{
            Values = (Get-Day 10), (Get-Day 5)
            Set    = { Suspend-RegularlyTask -Id 1 -From $args[0] -WarningAction Ignore }
            Get    = { [regex]::Match((Get-StoredDetail), 'suspended from ([-\d]+)').Groups[1].Value }
        }
    }

    function Get-StoredDetail { "$($Sql::Query($env:REGULARLYPS_DATABASE, 'SELECT details FROM tasks WHERE _id = 1'))" }

    function Format-Value([object] $Value) {
        if ($Value -is [datetime]) { $Value.ToString('yyyy-MM-dd', [cultureinfo]::InvariantCulture) } else { "$Value" }
    }

    function Get-Value([string] $Field) {
        Format-Value $(if ($Samples[$Field].Get) { & $Samples[$Field].Get } else { (Get-RegularlyTask -Id 1).$Field })
    }

    function Set-Value([string] $Field, [string] $Value) {
        $arguments = @{ $Field = $Value }
        $null = if ($Samples[$Field].Set) { & $Samples[$Field].Set $Value } else { Set-RegularlyTask -Id 1 @arguments }
    }
}

AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'The table of fields' {
    It 'takes <Field> through set, export, sync, merge, clear and undo' -ForEach $fields {
        $Samples.Keys | Should -Contain $Field
        $first, $second = $Samples[$Field].Values
        $database = Use-NewHousehold
        Add-Chore Dust 7
        $base, $other = 'base.db', 'other.db' | ForEach-Object { (Copy-Item $database (Join-Path (New-Folder) $_) -PassThru).FullName }
        $before = Get-Value $Field

        Set-Value $Field $first
        Get-Value $Field | Should -BeExactly $first
        (Get-RegularlyChange | Select-Object -First 1).Edits.Property | Should -Contain $NameInEdits

        $merged = Join-Path (New-Folder) 'merged.db'
        $null = Merge-RegularlyDatabase $other, $database -Base $base -Destination $merged
        $env:REGULARLYPS_DATABASE = $merged
        Get-Value $Field | Should -BeExactly $first
        $env:REGULARLYPS_DATABASE = $database

        if ($IsPlain) {
            $headers = @('Name', 'Period', 'Id', $Field | Select-Object -Unique)
            $cell = "$([char] ([int] [char] 'A' + $headers.IndexOf($Field)))2"
            $book = New-KeptBook ($headers -join '|'), "$((Get-RegularlyTask -Id 1).Name)|7"
            Export-ChoreSheet $book.Path
            Format-Value (Import-ChoreSheet $book.Path).$Field | Should -BeExactly $first
            Assert-ReadsBack $book.Path

            $book.Type($cell, $second)
            Get-SyncSummary $book.Path | Should -BeLike "Changed Database * $Field"
            Get-Value $Field | Should -BeExactly $second

            Set-Value $Field $first
            $null = Sync-ChoreSheet $book.Path -Prefer Database
            Format-Value (Import-ChoreSheet $book.Path).$Field | Should -BeExactly $first

            $book.Edit({ param($sheet) $null = $sheet.Cell($cell).Clear() })
            $null = Sync-ChoreSheet $book.Path
            Get-Value $Field | Should -BeExactly ($IsErasable ? '' : $first)
            Set-Value $Field $first
        }

        if ($IsErasable) {
            Set-RegularlyTask -Id 1 -Clear $Field
            Get-Value $Field | Should -BeExactly "$($Samples[$Field].Blank)"
            $null = Undo-RegularlyChange -Confirm:$false 6>&1
            Get-Value $Field | Should -BeExactly $first
        }
        else {
            Get-ErrorId { Set-RegularlyTask -Id 1 -Clear $Field } | Should -Be ParameterArgumentValidationError
        }

        Set-Value $Field $second
        Get-Value $Field | Should -BeExactly $second
        $null = Undo-RegularlyChange -Confirm:$false 6>&1
        Get-Value $Field | Should -BeExactly $first
        $before | Should -Not -Be $first
    }
}
