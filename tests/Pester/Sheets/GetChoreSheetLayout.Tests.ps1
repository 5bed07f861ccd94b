BeforeAll { . "$PSScriptRoot/ChoreSheetLayout.Common.ps1" }

Describe 'Get-ChoreSheetLayout' {
    It 'says why the list has its layout' {
        $layout = Get-ChoreSheetLayout "$Root/tests/Lists/layouts/ticks.csv"

        $layout.Reason | Should -Be 'frequencies head columns of ticks'
        $layout.Describe() -replace '\s+', ' ' | Should -BeLike '*(-Layout Ticks), since frequencies head columns of ticks*'
    }

    It 'gives the columns, each doubtful value once, and what is not used' {
        $list = New-List 'Chore,How often,Who,Cost', 'Mop,biweekly,Sam,3', 'Dust,biweekly,Alex,4', '', 'Remember the gloves'
        $layout = Get-ChoreSheetLayout $list -WarningAction Stop
        $layout.Worksheet, $layout.Layout, $layout.ChoreCount | Should -Be $null, 'List', 2
        $layout.Columns.ForEach{ $_.Letter, $_.Header, $_.ReadAs, $_.Sample -join '|' } |
            Should -Be 'A|Chore|Name|Mop', 'B|How often|Period|biweekly', 'C|Who|Owner|Sam', 'D|Cost|Not used|3'
        $layout.Columns.Reason | Should -Not -Contain ''
        $layout.Guesses.Text -like '*biweekly*' | Should -HaveCount 1
        $layout.LeftOut.Sample | Should -Contain 'Remember the gloves'
        $layout.LeftOut.Place | Should -Contain 'column D'
    }

    It 'gives an object for each list, and tries its parameters without storing them' {
        $path = "$PSScriptRoot/../../Lists/readings/room-is-sheet-name.xlsx"
        (Get-ChoreSheetLayout $path -Worksheet *).Worksheet | Should -Be 'Boathouse', 'Stable'
        "$path.layout.json" | Should -Not -Exist
    }

    It 'shows what it saw where there is no list' {
        $layout = Get-ChoreSheetLayout (New-List 'City,People', 'Oslo,700000') -ErrorAction Stop
        $layout.Layout | Should -BeNullOrEmpty
        $layout.Columns.ForEach{ "$($_.Letter) $($_.Header) $($_.Sample)" } | Should -Be 'A City Oslo', 'B People 700000'
        $layout.LeftOut.CellCount | Should -Be 4
        $layout | Out-String | Should -BeLike '*no list is read*Oslo*-Map*'
        (Get-ChoreSheetLayout (New-List '') -ErrorAction Stop).Errors | Should -BeLike '*is empty*'
    }

    It 'fails for a file that is not there' {
        Get-ErrorId { Get-ChoreSheetLayout (Join-Path (New-Folder) 'none.csv') } | Should -Be 'FileNotFound'
    }

    It 'shows every invented list within 80 columns, and on one screen' {
        $layouts = Get-ChildItem "$PSScriptRoot/../../Lists/*/*" -Exclude README.md | Get-ChoreSheetLayout -ErrorAction Stop
        $layouts.Count | Should -BeGreaterThan 50
        foreach ($layout in $layouts) {
            $lines = ($layout | Out-String -Width 200).Replace($layout.Path, 'path').Trim() -split '\r?\n'
            $lines.Where{ $_.Length -ge 80 } | Should -BeNullOrEmpty -Because $layout.Path
            $lines.Count | Should -BeLessThan 40 -Because $layout.Path
        }
    }

    It 'gives one line to the many like columns of a wide rota' {
        $list = New-List "Chore,$((1..40).ForEach{ "Week $_" } -join ',')", "Mop$(',x' * 40)"
        (Get-ChoreSheetLayout $list | Out-String -Stream) -match 'Week' | Should -BeLike 'B-AO *'
    }
}

Describe 'What reading a list says' {
    It 'is three warnings at most: what is left out, a guessed period, and a count of the rest' {
        $list = New-List 'Chore,Frequency,Last done', 'Mop,biweekly,03/11/2025', 'Oven,bimonthly,', 'Hob,3-6 months,', '', 'Remember the gloves'
        $warnings = Get-Warning { Import-ChoreSheet $list }
        $warnings | Should -HaveCount 3
        $warnings[0] | Should -BeLike '*row 6*gloves*'
        $warnings[1] | Should -BeLike '*biweekly*'
        $warnings[2] | Should -BeLike '*3 more guesses*Get-ChoreSheetLayout*'
        (Get-ChoreSheetLayout $list).Guesses | Should -HaveCount 5
    }

    It 'is one warning for all that is left out, with how much and where' {
        $list = New-List 'Chore,Frequency,Deep clean,Backup', 'Oven,weekly,every 3 months,Sam', 'Mop,weekly,monthly,Ada'
        Get-Warning { Import-ChoreSheet $list } | Should -BeLike "*2 places*row 1*'Backup'*row 1*'Deep clean'*"
        Invoke-Advice (Get-Warning { Import-ChoreSheet $list })
        Invoke-Advice (Get-Warning { Import-ChoreSheet $list })
        Get-Chores $list | Should -Be 'Oven=90 Sam; Mop=30 Ada'
    }

    It 'gives each bad row its error, and the advice once' {
        $list = New-List 'Chore,Frequency', 'Mop,soon', 'Dust,soon', 'Air,zork'
        $records = Get-ErrorRecord { Import-ChoreSheet $list }
        $records.FullyQualifiedErrorId -replace ',.*' | Should -Be 'InvalidPeriod', 'InvalidPeriod', 'InvalidPeriod'
        $records.ForEach{ "$_" -like '*write days*' } | Should -Be $true, $false, $false
        "$($records[2])" | Should -BeLike "*row 4*'zork' is not a period."

        Invoke-Advice "$($records[0])"
        (Import-ChoreSheet $list -ErrorAction Ignore).Period | Should -Be 7, 7
    }

    It 'gives the advice once for piped objects too' {
        $records = Get-ErrorRecord { 1..2 | ForEach-Object { @{ Name = "Mop $_"; Period = 'soon' } } | Set-RegularlyTask -Database (New-Export) }
        $records.ForEach{ "$_" -like '*write days*' } | Should -Be $true, $false
    }

    It 'names a command that answers it: <Then>' -ForEach @(
        @{ Lines = 'Chore,Frequency', 'Mop,biweekly'; Then = 'Mop=14' }
        @{ Lines = 'Room,Chore,Days', 'Hall,Mop,7', ',Dust,3', 'Loft,Mop,9', ',Air,1'; Then = 'Hall/Mop=7; Hall/Dust=3; Loft/Mop=9; Loft/Air=1' }
        @{ Lines = 'Chore,Frequency,Deep clean', 'Oven,weekly,every 3 months'; Then = 'Oven=90' }
        @{ Lines = "Chore,Days,Sam's backup", 'Oven,7,Sam', 'Mop,7,Ada'; Then = 'Oven=7 Sam; Mop=7 Ada' }
        @{ Lines = 'Chore,Our plan', 'Mop,Weekly'; Then = 'Mop=7' }
        @{ Lines = 'Chore,Days,Last done', 'Air,7,03/11/2025'; Then = 'Air=7' }
        @{ Lines = 'Done on,Chore', '2025-03-01,Hob', '2025-03-08,Hob'; Then = 'Hob=7' }
    ) {
        $list = New-List $Lines "Sam's [1].csv"
        Invoke-Advice (Get-Warning { Import-ChoreSheet $list })
        Get-Chores $list | Should -Be $Then
        Get-Warning { Import-ChoreSheet $list } | Should -BeNullOrEmpty
    }

    It 'offers only corrections that are taken and that silence their guess, for every short list' {
        $folder = New-Folder
        $followed = foreach ($case in (Get-Content "$PSScriptRoot/../../Lists/short.answers") -like '> *') {
            $list = Join-Path $folder ($case.StartsWith('> md ') ? 'Chores.md' : 'Chores.csv')
            [IO.File]::WriteAllText($list, [regex]::Unescape($case -replace '^> (md )?'))
            $guesses = Get-ChoreSheetLayout $list -ErrorAction Ignore | ForEach-Object Guesses

            # With '...' the user has a header to fill in.
            foreach ($guess in @($guesses).Where{ $_.Correction -and $_.Correction -notlike "*'...'*" }) {
                $command = [scriptblock]::Create("Set-ChoreSheetLayout `$list $($guess.Correction) -PassThru -ErrorAction Stop")
                $fault = try { (& $command | ForEach-Object Guesses | ForEach-Object Text) -eq $guess.Text } catch { $_ }
                $fault ? "$case with $($guess.Correction): $fault" : 'followed'
                Set-ChoreSheetLayout $list -Clear
            }
        }
        $followed -ne 'followed' -join "`n" | Should -BeNullOrEmpty
        $followed.Count | Should -BeGreaterThan 40
    }

    It 'names the encoding that settles a doubtful one' {
        $list = Join-Path (New-Folder) 'list.csv'
        Set-Content -LiteralPath $list -Value 'Chore,Days', 'Odkurzać i złożyć,7' -Encoding 1250
        Invoke-Advice (Get-Warning { Import-ChoreSheet $list })
        Get-Chores $list | Should -Be 'Odkurzać i złożyć=7'
    }
}

Describe "Another app's export" {
    It 'is refused by the name of <App>: <Name>' -ForEach @(
        @{ App = 'Loop'; Name = 'Habits.csv'; Lines = 'Position,Name,Type,FrequencyNumerator,FrequencyDenominator,Color', '001,Mop,YES_NO,3,7,#00897B' }
        @{ App = 'Loop'; Name = 'Older.csv'; Lines = 'Position,Name,Description,NumRepetitions,Interval,Color', '001,Mop,,3,7,#00897B' }
        @{ App = 'Loop'; Name = 'Checkmarks.csv'; Lines = 'Date,Mop,', '2025-01-25,YES_MANUAL,', '2025-01-24,YES_AUTO,' }
        @{ App = 'Grocy'; Name = 'chores.csv'; Lines = 'id,name,period_type,period_days,period_config,period_interval', '1,Oven,monthly,15,,3' }
        @{ App = 'Grocy'; Name = 'chores.json'; Lines = '[{"id":1,"name":"Oven","period_type":"monthly","period_config":null}]' }
        @{ App = 'Org'; Name = 'home.org'; Lines = '* Weekly', '** TODO Mop', '   SCHEDULED: <2025-01-06 Mon .+2w>' }
        @{ App = 'Taskwarrior'; Name = 'tasks.csv'; Lines = "'uuid','status','entry','recur','description'", "'1a','pending','20250101T100000Z','weekly','Mop'" }
        @{ App = 'Taskwarrior'; Name = 'tasks.json'; Lines = '[', '{"description":"Mop","entry":"20250101T100000Z","status":"pending","uuid":"1a"}', ']' }
        @{ App = 'Taskwarrior'; Name = 'pending.data'; Lines = '[description:"Mop" entry:"1735725600" recur:"weekly" status:"pending" uuid:"1a"]' }
    ) {
        $list = New-List $Lines $Name
        $record = Get-ErrorRecord { Import-ChoreSheet $list }
        $record.FullyQualifiedErrorId | Should -BeLike 'OtherAppsExport,*'
        "$record" | Should -BeLike "*a file of $App*"
        (Get-ChoreSheetLayout $list -ErrorAction Stop).Errors | Should -BeLike "*a file of $App*"
    }

    It 'is read once the user has said how' {
        $list = New-List 'id,name,period_type,period_days,period_config,assignment_type,period_interval', '1,Oven,monthly,15,,random,3', '2,Hens,daily,1,,random,2', '3,Mop,weekly,0,monday,random,1', '4,Van,manually,1,,random,1'
        Invoke-Advice "$(Get-ErrorRecord { Import-ChoreSheet $list })"
        Get-Chores $list | Should -Be 'Oven=90; Hens=2; Mop=7; Van=0'
        (Import-ChoreSheet $list -WarningAction Ignore)[0].PSObject.Properties.Name | Should -Not -Contain 'Id'
    }

    It 'is read where it would be read rightly' {
        Get-Chores (New-List 'Position,Name,Description,NumRepetitions,Interval,Color', '001,Mop,,1,7,#00897B') | Should -Be 'Mop=7'
        Get-Chores (New-List '* Weekly', '- Mop' 'home.org') | Should -Be 'Mop=7'
    }
}
