BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    $env:REGULARLYPS_DATABASE = $db = New-Sample
    $phone = Join-Path (New-Folder) phone.db
    Copy-Item -LiteralPath $db $phone
    Set-RegularlyTask Vacuum -Period 3 -AddTag floors
    Complete-RegularlyTask Vacuum -By Alex, Sam
    New-RegularlyTask Stretch daily -Tag habits, morning
    Skip-RegularlyTask 'Take out recycling'
    Suspend-RegularlyTask 'Go for a run'

    $shown = @{
        Tasks       = Get-RegularlyTask
        Tags        = Get-RegularlyTag
        Completions = Get-RegularlyCompletion -From today
        Changes     = Get-RegularlyChange
        Edits       = (Get-RegularlyChange).Edits
        Forecast    = Get-RegularlyForecast -Days 3
        Plan        = Get-ChorePlan -Days 3 6>$null
        Statistics  = Measure-RegularlyTask
        Owners      = Measure-RegularlyTask -GroupBy Owner 3>$null
        Moves       = Get-ChoreSplit Alex, Sam, Jo 3>$null 6>$null
        Differences = Compare-RegularlyDatabase $db $phone
        Merged      = Merge-RegularlyDatabase $db, $phone (Join-Path (New-Folder) merged.db) -Base $phone 3>$null 6>$null
    }
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe 'The view of <_>' -ForEach 'Tasks', 'Tags', 'Completions', 'Changes', 'Edits', 'Forecast', 'Plan', 'Statistics', 'Owners', 'Moves', 'Differences', 'Merged' {
    BeforeAll { $objects = $shown[$_] }

    It 'shows values, not types, after the trip that Import-Clixml and Receive-Job make' {
        $copies = [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize(@($objects), 2))
        $text = $copies | Out-String -Width 200

        $text | Should -Match '\w'
        $text | Should -Not -Match 'System\.|RegularlyPS\.'
    }

    # The ellipsis of a column that is cut short is PowerShell's own.
    It 'holds only characters that every code page has' {
        ($objects | Out-String -Width 200) + "$objects" -replace '…' | Should -Not -Match '[^\x00-\x7F]'
    }
}

# The views of changes and of the forecast call methods, which a copy lacks, so they have a plainer form for it.
Describe 'A copy from Import-Clixml or Receive-Job' {
    It 'shows <_> in the same words' -ForEach 'Tasks', 'Tags', 'Completions', 'Edits', 'Statistics', 'Owners', 'Moves', 'Differences', 'Merged' {
        $copies = $shown[$_] | ConvertTo-CliXml -Depth 2 | ConvertFrom-CliXml

        $copies | Out-String -Width 200 | Should -BeExactly ($shown[$_] | Out-String -Width 200)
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
