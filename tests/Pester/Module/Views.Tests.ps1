BeforeDiscovery {
    # Every view of every format file, so that a new one fails here until the household below shows it.
    $views = Get-ChildItem -LiteralPath "$PSScriptRoot/../../../src" -Filter *.format.ps1xml -Recurse |
        ForEach-Object { ([xml] (Get-Content -LiteralPath $_.FullName -Raw)).Configuration.ViewDefinitions.View } |
        ForEach-Object {
            $labels = @($_.SelectNodes('.//TableColumnHeader/Label | .//ListItem/Label') | ForEach-Object InnerText)
            $_.ViewSelectedBy.TypeName | ForEach-Object { @{ Type = $_; Labels = $labels } }
        }
    $cultures = '', 'en-US', 'de-DE', 'th-TH', 'ar-SA', 'ja-JP', 'hu-HU'
}

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    Push-Location -LiteralPath (New-Folder)
    $env:REGULARLYPS_DATABASE = (New-RegularlyDatabase household.db).Path
    $rooms = 'Attic', 'Basement', 'Upstairs bathroom'
    $long = 'Wipe down the skirting boards and door frames throughout the house'
    $prose = 'Remember the corners behind the radiator, then rinse everything thoroughly afterwards'

    $everything = & {
        $rooms | ForEach-Object { [pscustomobject] @{ Name = 'Clean Shower'; Room = $_ }; [pscustomobject] @{ Name = $long; Room = $_ } } |
            New-RegularlyTask -Period 2 -Owner Alexandra -Minutes 30
        New-RegularlyTask 'お風呂と洗面所と台所の排水口をきれいに掃除する' 3 -Owner Alexandra, Bartholomew, Jo -Room 'Living room' -Minutes 5
        New-RegularlyTask Stretch 7 -Tag habits, morning, 'before breakfast' -LastPerformed (Get-Day -1234)
        Export-ChoreSheet Chores.xlsx
        $null = New-Item -ItemType Directory 'phones/the-old-tablet'
        Copy-Item household.db ($phone = 'phones/the-old-tablet/regularly.db')
        $null = Sync-RegularlyPhone $phone -Sheet Chores.xlsx
        Copy-Item household.db before.db

        Get-RegularlyTask 'Clean Shower', $long | Complete-RegularlyTask -Date (Get-Day -1) -By Alexandra, Bartholomew -Note $prose
        Get-RegularlyTask 'Clean Shower', $long -Database $phone | Set-RegularlyTask -Details $prose
        Compare-RegularlyDatabase household.db $phone
        Merge-RegularlyDatabase household.db, $phone merged.db -Base before.db
        Sync-ChoreSheet Chores.xlsx
        Get-RegularlyTask 'Clean Shower' | Set-RegularlyTask -Period 1
        Sync-RegularlyHousehold -Sheet Chores.xlsx
        Get-RegularlyTask 'Clean Shower' | Set-RegularlyTask -Period 3
        Sync-RegularlyPhone $phone -Sheet Chores.xlsx
        Skip-RegularlyTask 'お風呂*'

        Get-RegularlyTask
        Get-RegularlyTag
        Get-RegularlyCompletion
        Get-RegularlyChange
        (Get-RegularlyChange).Edits
        Get-RegularlyForecast -Days 3
        Get-ChorePlan -Days 3
        Measure-RegularlyTask
        'Tag', 'Owner', 'Room' | ForEach-Object { Measure-RegularlyTask -GroupBy $_ }
        Get-ChoreSplit Alexandra, Bartholomew, Jo -Share @{ Alexandra = 0.01 }
        Get-RegularlyPhone
        Get-RegularlyDatabase
        Import-ChoreSheet Chores.xlsx
        Set-Content list.csv "Chore,Frequency,Last done,What we should not forget", "Mop,weekly,01/02/2020,`"$prose`""
        Get-ChoreSheetLayout Chores.xlsx, list.csv | ForEach-Object { $_; $_.Columns; $_.Guesses }
        $Sql::Execute("$PWD/before.db", "UPDATE tasks SET lastperformed = 'some time ago' WHERE _id < 3")
        Test-RegularlyDatabase before.db -Detailed
    } 3>$null 6>$null
    $shown = $everything | Group-Object { $_.PSObject.TypeNames[0] } -AsHashTable -AsString

    function Copy-Object([object[]] $Objects) { $Objects | ConvertTo-CliXml -Depth 2 | ConvertFrom-CliXml }

    function Format-Plain([object[]] $Objects, [int] $Width = 80) { ($Objects | Out-String -Width $Width) -replace '\e\[[\d;]*m' }

    function Get-Word([string] $Text) { [regex]::Matches($Text, '[\w-]+…?').Value }
}

AfterAll {
    Pop-Location
    $env:REGULARLYPS_DATABASE = $null
}

Describe 'The view of <Type>' -ForEach $views {
    BeforeAll {
        $objects = $shown[$Type] ?? $(throw "No command at the top of this file emits a $Type.")
        $copies = Copy-Object $objects
    }

    It 'breaks no word or date at 80 columns in the culture "<_>"' -ForEach $cultures {
        # In a window this wide, and in English, PowerShell has no cause to break a word.
        $wide = Use-Culture en-US { Format-Plain $objects -Width 1000 }
        $source = "$wide $($objects | ConvertTo-Csv)"
        $whole = [Collections.Generic.HashSet[string]] [string[]] (Get-Word $source)

        $text = Use-Culture $_ { Format-Plain $objects }

        # A path may be longer than any window. Numbers and the plan's headings are in the culture's own form.
        $cells = $text -replace '(?ms)^Path +:.*?(?=^Source)' -replace '(?m)^.*: \d+ minutes\r?$' -replace '\d+\p{P}\d\b'
        Get-Word $cells | Where-Object { -not $whole.Contains($_) } | Should -BeNullOrEmpty -Because $text
        $text -split '\r?\n' | Where-Object Length -GT 80 | Should -BeNullOrEmpty
    }

    It 'heads each column with a property, also after Import-Clixml' {
        foreach ($set in $objects, $copies) {
            $properties = $set | ForEach-Object { $_.PSObject.Properties.Name }
            $Labels | Where-Object { $_ -notin $properties } | Should -BeNullOrEmpty
        }
    }

    It 'names the room of each chore that shares its name, however long the name' {
        foreach ($object in @($objects; $copies) | Where-Object Name -In 'Clean Shower', $long) {
            # A task that is being created has no room yet: the edits after it give it one.
            if ($Type -like '*Edit' -and $object.DisplayName -eq $object.Name -and "$($object.Action)" -in 'Added', '0') { continue }

            Format-Plain $object | Should -Match '(?s)Attic|Basement|Upstairs.*bath'
        }
    }

    It 'shows values, not types, after Import-Clixml' {
        Format-Plain $copies | Should -Not -Match 'System\.|RegularlyPS\.'
    }

    # The plan's headings and a layout's description come from methods, which a copy lacks. A copy's edits are a plain list.
    if ($Type -notmatch 'PlannedChore|Layout|RegularlyChange') {
        It 'shows a copy in the same words' {
            Format-Plain $copies | Should -BeExactly (Format-Plain $objects)
        }
    }

    It 'adds only characters that every code page has, and the ellipsis that PowerShell uses too' {
        (Format-Plain $objects) + "$objects" -replace '[…\p{IsHiragana}\p{IsCJKUnifiedIdeographs}]' | Should -Not -Match '[^\x00-\x7F]'
    }
}

Describe 'Chores that share a name' {
    It 'keep their bare Name, and have the room in DisplayName' {
        $statistics = Measure-RegularlyTask 'Clean Shower', Stretch | Sort-Object Id

        $statistics.Name | Should -Be 'Clean Shower', 'Clean Shower', 'Clean Shower', 'Stretch'
        $statistics.DisplayName | Should -Be 'Clean Shower (Attic)', 'Clean Shower (Basement)', 'Clean Shower (Upstairs bathroom)', 'Stretch'
    }

    It 'lose the end of a long name, and not the room' {
        Format-Plain (Get-RegularlyCompletion $long -Room Attic) | Should -Match 'Wipe down the skirt… \(Attic\)'
    }

    It 'keep their whole room on the screen of a trip' {
        $shown['RegularlyPS.RegularlyTrip'].Summary | Should -Match 'Wipe[^(]*… \(Upstairs bathroom\)'
    }

    It 'are told apart by -WhatIf' {
        Invoke-PowerShell "Import-Module '$Manifest'; Complete-RegularlyTask -Id 3 -WhatIf" |
            Should -Contain "What if: 'Clean Shower' (Basement): LastPerformed $(Get-Day -1) -> $(Get-Day); log $(Get-Day)"
    }

    It 'are told apart by -WhatIf of a workbook, and where minutes are guessed' {
        $copy = Join-Path (New-Folder) copy.db
        $null = New-RegularlyDatabase $copy
        $null = 'Attic', 'Hall' | ForEach-Object { [pscustomobject] @{ Name = 'Mop'; Room = $_; Minutes = @{ Attic = 5 }[$_] } } | New-RegularlyTask -Period 7 -Database $copy
        Export-ChoreSheet "$copy.xlsx" -Database $copy
        Set-RegularlyTask -Id 2 -Period 9 -Database $copy

        Invoke-PowerShell "Import-Module '$Manifest'; Export-ChoreSheet '$copy.xlsx' -Database '$copy' -WhatIf" | Should -BeLike "*'Mop' (Hall): Period 7 -> 9"
        (Measure-RegularlyTask -GroupBy Room -Database $copy 3>&1)[0] | Should -BeLike "*Not timed: 'Mop' (Hall)."
    }

    It 'are told apart in a recorded change, even after they were deleted' {
        $copy = Join-Path (New-Folder) copy.db
        $null = New-RegularlyDatabase $copy
        $null = 'Attic', 'Hall' | ForEach-Object { [pscustomobject] @{ Name = 'Mop'; Room = $_ } } | New-RegularlyTask -Period 7 -Database $copy
        Remove-RegularlyTask -Id 1, 2 -Database $copy -Confirm:$false

        (Get-RegularlyChange -Last 1 -Database $copy).Edits.DisplayName | Select-Object -Unique | Should -Be 'Mop (Attic)', 'Mop (Hall)'
    }

    It 'are told apart by a tag where the room is the same' {
        $copy = Join-Path (New-Folder) copy.db
        $null = New-RegularlyDatabase $copy
        $null = 'Kim', 'Lee' | ForEach-Object { [pscustomobject] @{ Name = 'Tidy'; Room = 'Nursery'; Owner = $_ } } | New-RegularlyTask -Period 7 -Database $copy -Force

        (Measure-RegularlyTask -Database $copy).DisplayName | Should -Be 'Tidy (Kim)', 'Tidy (Lee)'
    }
}

Describe 'The task table' {
    It 'shows when each was last done, in the culture "<_>"' -ForEach $cultures {
        Use-Culture $_ { Format-Plain (Get-RegularlyTask Stretch) } | Should -Match "Stretch +7 $(Get-Day -1234) +1227d late"
    }

    It 'tells long names apart by their last word' {
        $tasks = New-RegularlyTask 'Clean the bathroom sink', 'Clean the bathroom mirror' -Period 7 -Database (New-Export)

        Format-Plain $tasks | Should -Match '(?s)Clean the ba… sink +7.*Clean the … mirror +7'
    }
}

Describe 'Messages' {
    It 'have no arrows, dashes or quotation marks that code pages 437 and 850 lack' {
        $sources = Get-ChildItem -LiteralPath "$Root/src" -Directory -Filter RegularlyPS.* | Get-ChildItem -Recurse -Include *.cs, *.ps1xml

        # Reports are UTF-8 files. Comments, patterns and single characters are never shown.
        $sources | Where-Object FullName -NotMatch '[\\/]Reports[\\/]' | Select-String -CaseSensitive '[ }][\u2010-\u2BFF]|[\u2010-\u2BFF][ {]' |
            Where-Object Line -NotMatch 'GeneratedRegex|^\s*//' | ForEach-Object { "$($_.Filename): $($_.Line.Trim())" } | Should -BeNullOrEmpty
    }
}
