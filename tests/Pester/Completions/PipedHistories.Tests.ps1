BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function Get-Log([string] $Path = $db) { $Sql::Query($Path, 'SELECT entrydate, note FROM log ORDER BY 1, 2') -join '; ' }
    function New-Household { New-Export "INSERT INTO tasks (_id, name, period, details, notifications_enabled) VALUES (1, 'Mop', 7, '', 1)" }
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe 'Rows piped to Complete-RegularlyTask' {
    BeforeEach { $env:REGULARLYPS_DATABASE = $db = New-Household }

    It 'are logged on the days under "<_>"' -ForEach 'Done on', 'Completed', 'entrydate', 'Date ', 'completed_at', 'When', 'Erledigt am', 'Datum' {
        "Name,`"$_`"", 'Mop,2025-03-04', 'Mop,2025-03-25' | ConvertFrom-Csv | Complete-RegularlyTask
        Get-Log | Should -Be '2025-03-04|; 2025-03-25|'
    }

    It 'are not logged as today with <Value> under "<Header>"' -ForEach @(
        @{ Header = 'Stamp'; Value = '2025-03-04'; Id = 'UnknownDateColumn' }
        @{ Header = 'Stamp'; Value = [datetime] '2025-03-04'; Id = 'UnknownDateColumn' }
        @{ Header = 'Stamp'; Value = '4 March'; Id = 'UnknownDateColumn' }
        @{ Header = 'Visit date'; Value = 45720; Id = 'UnknownDateColumn' }
        @{ Header = 'Planned date'; Value = '2025-03-04'; Id = 'UnknownDateColumn' }
        @{ Header = 'Completed'; Value = 'yesterday'; Id = 'InvalidDate' }
        @{ Header = 'Done on'; Value = ''; Id = 'DateRequired' }
    ) {
        Get-ErrorId { [pscustomobject] @{ Name = 'Mop'; $Header = $Value } | Complete-RegularlyTask } | Should -Be $Id
        Get-Log | Should -BeNullOrEmpty
    }

    It 'are logged as the error about an unknown column advises' {
        $row = [pscustomobject] @{ Name = 'Mop'; "Sam's stamp" = '2025-03-04' }
        (Get-ErrorRecord { $row | Complete-RegularlyTask }).ToString() -match '-Date \{.*\}' | Should -BeTrue
        Invoke-Expression "`$row | Complete-RegularlyTask $($Matches[0])"
        Get-Log | Should -Be '2025-03-04|'
    }

    It 'are logged as today if they only choose: <_>' -ForEach @(
        { Get-RegularlyTask | ConvertTo-Csv | ConvertFrom-Csv }
        { Get-RegularlyTask | Select-Object Name, LastPerformed, Due }
        { 'Name,Every,Last done,Next due,Notes', 'Mop,7,2025-03-04,2025-03-11,wet' | ConvertFrom-Csv }
        { 'Name,Every,Done on', 'Mop,7,2025-03-04' | ConvertFrom-Csv }
        { 'Name,LastPerformed', 'Mop,2025-03-04' | ConvertFrom-Csv }
        { 'Name,Last done', 'Mop,2025-03-04' | ConvertFrom-Csv }
        { 'Name,Zuletzt erledigt', 'Mop,2025-03-04' | ConvertFrom-Csv }
        { Set-Content "$db.csv" 'Name,Last done', 'Mop,2025-03-04'; Import-ChoreSheet "$db.csv" -WarningAction Ignore }
        { 'Name,Completed,Day,Times done', 'Mop,yes,Monday,12' | ConvertFrom-Csv }
    ) {
        $Sql::Execute($db, "UPDATE tasks SET created = '2025-01-01', firstdue = '2025-01-08'")
        & $_ | Complete-RegularlyTask
        Get-Log | Should -Be "$(Get-Day)|"
    }

    It 'are logged on the day that Import-ChoreSheet found under "Done on", though it took them for a list' {
        Set-Content "$db.csv" 'Name,Done on', 'Mop,2025-03-04'
        Import-ChoreSheet "$db.csv" -WarningAction Ignore | Complete-RegularlyTask
        Get-Log | Should -Be '2025-03-04|'
    }

    It 'bring their comments and who did it' {
        'Name,Done on,Done by,Comment', 'Mop,2025-03-04,Alex & Sam,Wet' | ConvertFrom-Csv | Complete-RegularlyTask
        Get-Log | Should -Be '2025-03-04|Wet [by Alex, Sam]'
    }

    It 'keep what <Argument> does not give, if Import-ChoreSheet read them from a log' -ForEach @(
        @{ Argument = 'Note'; Value = 'Dry'; Log = '2025-03-04|Dry [by Alex]; 2025-03-25|Dry [by Sam]' }
        @{ Argument = 'By'; Value = 'Kim'; Log = '2025-03-04|Wet [by Kim]; 2025-03-25|[by Kim]' }
    ) {
        Set-Content "$db.csv" 'Chore,Done on,Done by,Comment', 'Mop,2025-03-04,Alex,Wet', 'Mop,2025-03-25,Sam,'
        $given = @{ $Argument = $Value }
        Import-ChoreSheet "$db.csv" -WarningAction Ignore | Complete-RegularlyTask @given
        Get-Log | Should -Be $Log
    }

    It 'can be removed again by the same rows' {
        $rows = 'Name,Done on', 'Mop,2025-03-04', 'Mop,2025-03-25' | ConvertFrom-Csv
        $rows | Complete-RegularlyTask
        $rows[1] | Remove-RegularlyCompletion
        Get-Log | Should -Be '2025-03-04|'
    }
}

Describe 'Copying tasks, and then their completions' {
    It 'logs each completion once, when the newest day has <Notes>' -ForEach @(
        @{ Notes = @('wet') }, @{ Notes = 'am', 'pm' }, @{ Notes = 'wet', '' }, @{ Notes = @('wet [by Sam]') }
    ) {
        $db, $other = (New-Household), (New-Export)
        Complete-RegularlyTask Mop -Date 2025-03-04 -Database $db
        $Notes | ForEach-Object { Complete-RegularlyTask Mop -Date 2025-03-25 -Note $_ -Database $db }

        1..2 | ForEach-Object {
            Get-RegularlyTask -Database $db | Set-RegularlyTask -Database $other
            Get-RegularlyCompletion -Database $db | Complete-RegularlyTask -Database $other
            Get-Log $other | Should -Be (Get-Log $db)
        }
    }
}

Describe 'Who did it' {
    BeforeEach {
        $env:REGULARLYPS_DATABASE = $db = New-Household
        Complete-RegularlyTask Mop -Date 2025-03-04 -Note wet -By Sam
    }

    It 'is kept in the note, and handed out apart from it' {
        Get-Log | Should -Be '2025-03-04|wet [by Sam]'
        Get-RegularlyCompletion | ForEach-Object { $_.Note; "$($_.By)" } | Should -Be wet, Sam
        Get-RegularlyCompletion | Out-String -Width 80 | Should -Match 'Mop +Sam +wet'
    }

    It 'chooses completions' {
        Complete-RegularlyTask Mop -Date 2025-03-05 -By Alex, Jo
        Complete-RegularlyTask Mop -Date 2025-03-06
        (Get-RegularlyCompletion -By jo).Date.Day | Should -Be 5
        (Get-RegularlyCompletion -By *).Date.Day | Should -Be 4, 5
    }

    It 'leaves "<Note>" after <Script>' -ForEach @(
        @{ Script = { Complete-RegularlyTask Mop -Date 2025-03-04 -Note wet }; Note = 'wet [by Sam]' }
        @{ Script = { Complete-RegularlyTask Mop -Date 2025-03-04 -Note wet -By sam, Alex }; Note = 'wet [by Sam, Alex]' }
        @{ Script = { Set-RegularlyCompletion 1 -Note dry }; Note = 'dry [by Sam]' }
        @{ Script = { Set-RegularlyCompletion 1 -Note '' }; Note = '[by Sam]' }
        @{ Script = { Set-RegularlyCompletion 1 -By Alex }; Note = 'wet [by Alex]' }
        @{ Script = { Set-RegularlyCompletion 1 -By '' }; Note = 'wet' }
        @{ Script = { Get-RegularlyCompletion | Set-RegularlyCompletion -By { $_.By + 'Jo' } }; Note = 'wet [by Sam, Jo]' }
        @{ Script = { Get-RegularlyCompletion | ConvertTo-Csv | ConvertFrom-Csv | Complete-RegularlyTask }; Note = 'wet [by Sam]' }
        @{ Script = { (Get-RegularlyCompletion | ConvertTo-Csv) -replace 'Sam', 'Jo' | ConvertFrom-Csv | Set-RegularlyCompletion }; Note = 'wet [by Jo]' }
        @{ Script = { (Get-RegularlyCompletion | ConvertTo-Csv) -replace 'Sam' | ConvertFrom-Csv | Set-RegularlyCompletion }; Note = 'wet [by Sam]' }
        @{ Script = { Get-RegularlyCompletion | ConvertTo-Json | ConvertFrom-Json | Set-RegularlyCompletion -Note dry }; Note = 'dry [by Sam]' }
    ) {
        & $Script 3>$null
        Get-Log | Should -Be "2025-03-04|$Note"
    }

    It 'names the owners that are meant, as they are spelled, and warns of a slip' {
        Set-RegularlyTask Mop -Owner Alex, Sam
        Complete-RegularlyTask Mop -Date 2025-03-05 -By alex, Granny 3>&1 | Should -BeNullOrEmpty
        Complete-RegularlyTask Mop -Date 2025-03-06 -By Both
        Complete-RegularlyTask Mop -Date 2025-03-07 -By Alxe 3>&1 | Should -BeLike "'Alxe'*If you meant 'Alex'*"

        Get-RegularlyCompletion -From 2025-03-05 | ForEach-Object { "$($_.By)" } | Should -BeExactly 'Alex Granny', 'Alex Sam', 'Alxe'
    }

    It 'is not doubled by names that PowerShell has joined with spaces' {
        Set-RegularlyTask Mop -Owner Alex, Sam
        Set-RegularlyCompletion 1 -By Alex, Sam

        Get-RegularlyCompletion | ConvertTo-CliXml | ConvertFrom-CliXml | ConvertTo-Csv | ConvertFrom-Csv | Complete-RegularlyTask
        Complete-RegularlyTask Mop -Date 2025-03-05 -By 'Sam Smith' 3>$null

        Get-Log | Should -Be '2025-03-04|wet [by Alex, Sam]; 2025-03-05|[by Sam Smith]'
    }

    It 'is read in a log''s Done by column as it is after -By' {
        Set-RegularlyTask Mop -Owner Alex, Sam
        $log = Join-Path (New-Folder) log.csv
        Set-Content $log 'Done on,Chore,Done by', '2025-03-05,Mop,alex', '2025-03-06,Mop,Alxe'

        Import-ChoreSheet $log 3>$null | Set-RegularlyTask 3>&1 | Should -BeLike "'Alxe'*If you meant 'Alex'*"

        Get-Log | Should -BeExactly '2025-03-04|wet [by Sam]; 2025-03-05|[by Alex]; 2025-03-06|[by Alxe]'
    }

    It 'follows an owner who is <Case>, and so does the turn, until that is undone' -ForEach @(
        @{ Case = 'renamed'; NewName = 'Samira'; Credits = 'Samira', 'Alex Samira'; Turn = 'Alex' }
        @{ Case = 'joined to another'; NewName = 'alex'; Credits = 'Alex', 'Alex'; Turn = $null }
    ) {
        Set-RegularlyTask Mop -Owner Alex, Sam
        Complete-RegularlyTask Mop -Date 2025-03-01 -By Alex, Sam
        $before = Get-Log

        Set-RegularlyTag Sam -NewName $NewName -Force

        Get-RegularlyCompletion | Sort-Object Id | ForEach-Object { "$($_.By)" } | Should -BeExactly $Credits
        (Get-RegularlyTask Mop).Turn | Should -Be $Turn
        Undo-RegularlyChange 6>$null
        Get-Log | Should -BeExactly $before
    }

    It 'is joined with the credit of another database' {
        $other = New-Household
        Complete-RegularlyTask Mop -Date 2025-03-04 -Note wet -By Alex -Database $other
        Get-RegularlyCompletion | Complete-RegularlyTask -Database $other
        Get-Log $other | Should -Be '2025-03-04|wet [by Alex, Sam]'
    }
}

Describe 'An instant in UTC' {
    # Windows takes its time zone from the system alone.
    It 'gives the local day in <Zone>' -Skip:$IsWindows -ForEach @(
        @{ Zone = 'Pacific/Honolulu'; Time = '02:30'; Day = '2025-12-10' }
        @{ Zone = 'Pacific/Auckland'; Time = '22:30'; Day = '2025-12-12' }
    ) {
        $db = New-Household
        $zoneBefore, $env:TZ = $env:TZ, $Zone
        try {
            Invoke-PowerShell @"
Import-Module '$Manifest'
`$env:REGULARLYPS_DATABASE = '$db'
`$instant = [datetimeoffset] '2025-12-11T${Time}Z'
`$instant, `$instant.UtcDateTime, '2025-12-11T${Time}:00Z', '2025-12-11 ${Time}:00.123456789+00:00', `$instant.ToString('R') | ForEach-Object {
    Complete-RegularlyTask Mop -Date `$_
    @{ Name = 'Mop'; Date = `$_ } | Complete-RegularlyTask
    @{ Name = 'Mop'; LastPerformed = `$_ } | Set-RegularlyTask
}
"@
        }
        finally {
            $env:TZ = $zoneBefore
        }

        Get-Log | Should -Be "$Day|"
    }
}
