BeforeDiscovery {
    $cmdlets = (Import-PowerShellDataFile -LiteralPath "$PSScriptRoot/../../../RegularlyPS.psd1").CmdletsToExport
}

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    $household = New-Folder
    $db = (New-RegularlyDatabase (Join-Path $household regularly.db)).Path
    'Name,Period,Owner,Room,Last done', 'Mop,7,Alex,Hall,2025-01-20', 'Dust,3,Sam,Hall,' | Set-Content (Join-Path $household list.csv)
    Import-ChoreSheet (Join-Path $household list.csv) | Set-RegularlyTask -Database $db
    Export-ChoreSheet (Join-Path $household list.xlsx) -Database $db
    Copy-Item $db (Join-Path $household phone.db)
    Backup-RegularlyDatabase (Join-Path $household old.zip) -Database $db
    Set-Content (Join-Path $household text.db) 'no database'

    # Enough for each cmdlet to get to work, so that the one bad value is reached.
    function Get-SoundArguments([Management.Automation.CmdletInfo] $Command) {
        switch -Wildcard ($Command.Name) {
            'New-RegularlyTask' { return @{ Name = 'Iron'; Period = 7 } }
            '*-RegularlyTask' { return @{ Name = 'Mop' } }
            '[AR]*-RegularlyTag' { return @{ Tag = 'chores'; Name = 'Mop' } }
            '[NS]*-RegularlyTag' { return @{ Name = 'chores' } }
            '[SR]*-RegularlyCompletion' { return @{ Id = 1 } }
            '*-ChoreSheet' { return @{ Path = 'list.xlsx' } }
            'Export-ChoreCalendar' { return @{ Path = 'out.ics' } }
            'Export-*' { return @{ Path = 'out.html' } }
            'New-RegularlyDatabase' { return @{ Path = 'new.db' } }
            'Compare-*' { return @{ ReferencePath = 'regularly.db'; DifferencePath = 'phone.db' } }
            'Merge-*' { return @{ Path = 'regularly.db', 'phone.db'; Destination = 'merged.db' } }
            'Sync-RegularlyPhone' { return @{ Path = 'phone.db' } }
            'Backup-*' { return @{ Path = 'new.zip' } }
            'Restore-*' { return @{ Path = 'old.zip' } }
            default { return @{} }
        }
    }

    # What the script says that is neither our own error nor PowerShell's refusal of an argument. A type's name is no
    # leak where PowerShell itself has turned a value into that text.
    function Get-Leak([scriptblock] $Script, [bool] $MayNameNoType) {
        $dotNetText = "Exception|\(Parameter '|Object reference|SQLite Error|Value was either|is not in a correct format|Could not find"
        try { $said = & $Script *>&1 } catch { $said = $_ }
        foreach ($record in $said) {
            $isError = $record -is [Management.Automation.ErrorRecord]
            $isOurs = $isError -and $record.Exception.GetType().Name -eq 'ProblemException' -and $record.FullyQualifiedErrorId -notlike 'UnexpectedFailure*'
            $isRefusal = $isError -and $record.Exception -is [Management.Automation.ParameterBindingException]
            $isMessage = $isError -or $record -is [Management.Automation.WarningRecord]
            if (($isError -and -not $isOurs -and -not $isRefusal) -or ($isMessage -and "$record" -cmatch $dotNetText) -or ($isOurs -and $MayNameNoType -and "$record" -cmatch 'System\.')) {
                "$record" -replace '(?s)(.{300}).+', '$1'
            }
        }
    }
}

Describe '<_>' -ForEach $cmdlets {
    BeforeAll {
        $command = Get-Command $_
        $folder = New-Folder
        Get-ChildItem -LiteralPath $household | Copy-Item -Destination $folder
        Push-Location -LiteralPath $folder
    }

    AfterAll { Pop-Location }

    It 'answers a bad argument in our words or in those of PowerShell' {
        $values = ' ', "a`0b", ('x' * 300), "a$([char] 0xD800)[", '.', 'text.db', 'nodrive:/x', -1, 99999999999, [double]::NaN, [datetime]::MaxValue, @{ a = $null }, @('Mop', $null), { 1, 2 }
        $names = $command.Parameters.Values.Where({ -not $_.SwitchParameter }).Name | Where-Object { $_ -notin [Management.Automation.Cmdlet]::CommonParameters }
        $leaks = foreach ($name in $names) {
            foreach ($value in $values) {
                $arguments = Get-SoundArguments $command
                if ($name -eq 'LiteralPath') { $arguments.Remove('Path') }
                $arguments[$name] = $value
                Get-Leak { & $command @arguments } ($command.Parameters[$name].ParameterType -eq [object]) | ForEach-Object { "-${name}: $_" }
            }
        }

        $leaks -join "`n" | Should -BeNullOrEmpty
    }

    It 'answers a bad piped object in our words or in those of PowerShell' {
        $objects = @(
            $null, '', "a`0b", 2.5, [datetime]::MinValue, @{}, { 1 }, [version] '1.0', (Get-Item .), (Get-Item text.db)
            @{ Name = @{}; Id = @(1, 2) }, @{ Name = 'Mop'; Date = @{}; Note = 1, 2; By = @{ a = 1 } }, @{ Name = 'Mop'; Owner = @{ a = 1 }; Tags = , @(1, 2) }
            @{ Id = 1e30; Period = [double]::NaN; Position = -1 }, @{ Name = 'Mop'; Period = [int]::MaxValue; FirstDue = [datetime]::MaxValue; Minutes = 1e99 }
            ([pscustomobject] @{ Id = 1 } | Add-Member ScriptProperty Name { throw 'broken' } -PassThru)
            Get-RegularlyTask Dust; Get-RegularlyTag Hall; Get-RegularlyChange -Last 1; Measure-RegularlyTask -GroupBy Owner 3>$null
        )
        $arguments = Get-SoundArguments $command
        'Name', 'Id' | ForEach-Object { $arguments.Remove($_) }
        $takesPaths = $command.Parameters['Path'].ParameterSets.Values.ValueFromPipeline -contains $true
        if ($takesPaths) { $arguments.Remove('Path') }

        $leaks = $objects | ForEach-Object { $object = $_; Get-Leak { $object | & $command @arguments } (-not $takesPaths) }

        $leaks -join "`n" | Should -BeNullOrEmpty
    }
}
