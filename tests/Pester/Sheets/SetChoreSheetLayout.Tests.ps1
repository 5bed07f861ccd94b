BeforeAll {
    . "$PSScriptRoot/ChoreSheetLayout.Common.ps1"
    $databaseBefore = $env:REGULARLYPS_DATABASE
    $rooms = 'Room,Chore,Frequency,Ideal', 'Hall,Mop,biweekly,x', ',Dust,weekly,', 'Loft,Air,monthly,', ',Shopping,daily,'
}

AfterAll { $env:REGULARLYPS_DATABASE = $databaseBefore }

Describe 'Set-ChoreSheetLayout' {
    It 'adds corrections up, lets the newer win, and leaves the list as it is' {
        $list = New-List $rooms
        $hash = Get-Hash $list
        Set-ChoreSheetLayout $list -FillDown Room -Value @{ biweekly = 'monthly' } | Should -BeNullOrEmpty
        Set-ChoreSheetLayout $list -Value @{ BiWeekly = 'twice a week' } -Exclude Shop* -Default @{ Owner = 'Sam', 'Alex' }
        Get-Chores $list | Should -Be 'Hall/Mop=3 Sam+Alex; Hall/Dust=7 Sam+Alex; Loft/Air=30 Sam+Alex'
        Get-Warning { Import-ChoreSheet $list } | Should -BeNullOrEmpty
        Get-Hash $list | Should -Be $hash
    }

    It 'stores the options that open a text file, and a parameter overrides a correction' {
        $list = Join-Path (New-Folder) 'list.txt'
        Set-Content -LiteralPath $list -Value 'Co~Jak~Inaczej~Last done', 'Łóżko~7~9~03/11/2025' -Encoding 1250
        Set-ChoreSheetLayout $list -Map @{ Name = 'Co'; Period = 'Jak' } -Delimiter '~' -Encoding 1250 -Culture en-GB
        $row = Use-Culture en-US { Import-ChoreSheet $list -WarningAction Ignore }
        $row.Name, $row.Period, $row.LastPerformed | Should -Be 'Łóżko', 7, ([datetime] '2025-11-03')
        Get-Chores $list -Map @{ Period = 'Inaczej' } | Should -Be 'Łóżko=9'
        Get-Content "$list.layout.json" -Raw | ConvertFrom-Json | ConvertTo-Json -Compress |
            Should -BeExactly '{"Version":1,"Culture":"en-GB","Delimiter":"~","Encoding":"windows-1250","Map":{"Name":"Co","Period":"Jak"}}'
    }

    It 'refuses <Arguments.Keys> as <Id>, and stores nothing' -ForEach @(
        @{ Id = 'ColumnNotFound'; Arguments = @{ Map = @{ Period = 'Zork' } } }
        @{ Id = 'ColumnNotFound'; Arguments = @{ FillDown = 'Zork' } }
        @{ Id = 'InvalidMap'; Arguments = @{ Map = @{ Colour = 'Room' } } }
        @{ Id = 'WorksheetNotFound'; Arguments = @{ Worksheet = 'Zork' } }
        @{ Id = 'LayoutDoesNotFit'; Arguments = @{ Layout = 'Log' } }
        @{ Id = 'InvalidCorrection'; Arguments = @{ Value = @{ biweek = 'weekly' } } }
        @{ Id = 'InvalidPeriod'; Arguments = @{ Value = @{ biweekly = 'zork' } } }
        @{ Id = 'InvalidDefault'; Arguments = @{ Default = @{ Period = 'zork' } } }
        @{ Id = 'InvalidCorrection'; Arguments = @{ Default = @{ Colour = 'red' } } }
        @{ Id = 'InvalidCorrection'; Arguments = @{ Exclude = 'Zork' } }
        @{ Id = 'NoChoreList'; Arguments = @{ Delimiter = ';' } }
    ) {
        $list = New-List $rooms
        Get-ErrorId { Set-ChoreSheetLayout $list @Arguments } | Should -Be $Id
        "$list.layout.json" | Should -Not -Exist
    }

    It 'keeps a correction that is only the first of two, and says that the list needs more' {
        $list = New-List 'Mop,7,03/11/2025', 'Dust,3,04/11/2025'
        Get-Warning { Set-ChoreSheetLayout $list -Culture en-GB } | Should -BeLike '*stored, but the list needs more*'
        Set-ChoreSheetLayout $list -Map @{ Name = 'A'; Period = 'B'; LastPerformed = 'C' }
        (Import-ChoreSheet $list)[0].LastPerformed | Should -Be ([datetime] '2025-11-03')
    }

    It 'takes the sheet that a warning names, though its columns have yet to be named' {
        $null = Use-NewHousehold
        $list = (Copy-InventedBook readings/rota-beside-list.xlsx).Path
        $null = Invoke-Advice (Get-Warning { Import-ChoreSheet $list })[0] 3>&1
        Set-ChoreSheetLayout $list -Map @{ Name = 'A' } -Default @{ Period = 7 }
        Get-Chores $list | Should -Be 'Stack the easels=7; Rinse the brushes=7; Lock the kiln=7'
    }

    It 'accepts the present guesses wherever their rows move, and still warns of a new one' {
        $list = New-List 'Chore,Frequency', 'Mop,biweekly'
        Set-ChoreSheetLayout $list
        Set-Content $list 'Chore,Frequency', 'Oven,bimonthly', 'Mop,biweekly'
        Get-Warning { Import-ChoreSheet $list } | Should -BeLike "*'bimonthly'*"
        Get-Chores $list | Should -Be 'Oven=60; Mop=14'
    }

    It 'previews with -WhatIf -PassThru, and starts again with -Clear' {
        $list = New-List $rooms
        (Set-ChoreSheetLayout $list -Exclude Shopping -WhatIf -PassThru).ChoreCount | Should -Be 3
        "$list.layout.json" | Should -Not -Exist

        Set-ChoreSheetLayout $list -Exclude Shopping
        (Set-ChoreSheetLayout $list -Clear -FillDown Room -PassThru).Corrections | Should -Be "-FillDown 'Room'"
        Set-ChoreSheetLayout $list -Clear -WhatIf
        "$list.layout.json" | Should -Exist
        Get-ChoreSheetLayout $list | Set-ChoreSheetLayout -Clear
        "$list.layout.json" | Should -Not -Exist
    }

    It 'is followed by Export, Sync and the trip' {
        $database = Use-NewHousehold
        $book = New-KeptBook 'Chore|Days|Zork', 'Mop|7|code 9'
        Set-ChoreSheetLayout $book.Path -Map @{ Period = 'Zork' } -Value @{ 'code 9' = 9 }
        $null = Sync-ChoreSheet $book.Path -WarningAction Ignore
        (Get-RegularlyTask Mop).Period | Should -Be 9

        Set-RegularlyTask Mop -Period 41
        $null = Sync-RegularlyPhone -Database $database -Sheet $book.Path -WarningAction Ignore 6>$null
        $book.Rows('A2:C2') | Should -Be 'Mop|7|41 days'
        Set-RegularlyTask Mop -Period 42
        Export-ChoreSheet $book.Path -WarningAction Ignore
        $book.Rows('A2:C2') | Should -Be 'Mop|7|42 days'
    }

    It 'stores corrections unchecked for a workbook that needs a password' -Skip:(-not $env:REGULARLYPS_CORPUS) {
        $null = Use-NewHousehold
        $path = (Copy-Book "$env:REGULARLYPS_CORPUS/password.xlsx").Path
        Get-Warning { Set-ChoreSheetLayout $path -Map @{ Name = 'A' } -Default @{ Period = 7 } } | Should -BeLike '*unchecked*'
        (Get-ChoreSheetLayout $path -Password password).Corrections | Should -HaveCount 2
        Get-ErrorId { Set-ChoreSheetLayout $path } | Should -Be 'CannotAcceptLocked'
    }
}

Describe 'A corrections file' {
    It 'may be written by hand, and keeps its comments while nothing changes' {
        $list = New-List $rooms
        Set-Content "$list.layout.json" -Encoding unicode '{ // ours', '"filldown": "Room", "Value": { "biweekly": 3 }, "Exclude": ["Air", "Shopping"], }'
        Get-Chores $list | Should -Be 'Hall/Mop=3; Hall/Dust=7'
        Set-ChoreSheetLayout $list -FillDown Room
        Get-Content "$list.layout.json" -Raw | Should -BeLike '*// ours*'
    }

    It 'is no list to a wildcard' {
        $list = New-List 'Chore,Days', 'Mop,7'
        Set-ChoreSheetLayout $list
        (Get-ChildItem (Split-Path $list) | Import-ChoreSheet -ErrorAction Stop).Name | Should -Be 'Mop'
    }

    It 'stops its list from being read while it holds <Text>' -ForEach @(
        @{ Text = ''; Cause = 'Line 1' }
        @{ Text = "{`n`"Map`": { `"Name`" 'x' } }"; Cause = 'Line 2' }
        @{ Text = '[]'; Cause = 'must be of the form' }
        @{ Text = '{ "Password": "x" }'; Cause = "'Password' is no correction" }
        @{ Text = '{ "Map": { "Colour": "A" } }'; Cause = "'Colour'" }
        @{ Text = '{ "Layout": 3 }'; Cause = 'Layout must be one of' }
        @{ Text = '{ "Exclude": [null] }'; Cause = 'Exclude must be' }
        @{ Text = '{ "Exclude": "\ud800" }'; Cause = 'cannot be read' }
    ) {
        $list = New-List 'Chore,Days', 'Mop,7'
        Set-Content "$list.layout.json" $Text -NoNewline
        $record = Get-ErrorRecord { Import-ChoreSheet $list }
        $record.FullyQualifiedErrorId | Should -BeLike 'DamagedCorrections,*'
        "$record" | Should -BeLike "*$Cause*"
        Get-ErrorId { Set-ChoreSheetLayout $list -Exclude Mop } | Should -Be 'DamagedCorrections'

        Invoke-Advice "$record"
        Get-Chores $list | Should -Be 'Mop=7'
    }

    It 'is neither read nor overwritten if a newer module wrote it' {
        $list = New-List 'Chore,Days', 'Mop,7'
        Set-Content "$list.layout.json" '{ "Version": 2, "Split": "x" }'
        Get-ErrorId { Import-ChoreSheet $list; Set-ChoreSheetLayout $list; Set-ChoreSheetLayout $list -Clear -Exclude Mop } |
            Should -Be 'CorrectionsTooNew', 'CorrectionsTooNew', 'CorrectionsTooNew'
    }

    It 'is named when its column has gone from the list' {
        $list = New-List 'Chore,Zork', 'Mop,7'
        Set-ChoreSheetLayout $list -Map @{ Period = 'Zork' }
        Set-Content $list 'Chore,Days', 'Mop,7'
        "$(Get-ErrorRecord { Import-ChoreSheet $list })" | Should -BeLike "*'Zork'*'Days'*Chores.csv.layout.json*"
        Set-ChoreSheetLayout $list -Map @{ Period = 'Days' }
        Get-Chores $list | Should -Be 'Mop=7'
    }
}

Describe 'The lists that are easily misread' {
    It '<File> gives its answer, loads again without a change, and is quiet once accepted' -ForEach @(
        @{ File = 'row-taken-for-header.csv'; Tasks = 'Aloe vera=15; Ficus lyrata=7; Pilea=10' }
        @{ File = 'another-apps-headers.csv'; Tasks = 'Oil hinges=90; Polish the bell=7' }
        @{ File = 'qualified-headers.csv'; Tasks = 'Basil=1; Fiddle fig=7; Jade=21' }
        @{ File = 'name-header-unknown.csv'; Tasks = '*Bail the dinghy=7; *Lime the stalls=90; *Oil hinges=30; *Soak the hay=1; *Tar the roof=365' }
        @{ File = 'period-words.csv'; Tasks = 'Feed the ducks=1; Oil hinges=30; Soak the hay=3'
            Also = { Get-Warning { Import-ChoreSheet $list } | Should -BeLike "*'Montly'*" }
        }
        @{ File = 'row-per-frequency.csv'; Tasks = 'Feed the ducks=1; Polish the bell=7; Rake gravel=7; Soak the hay=1; Wind the clock=1' }
        @{ File = 'two-row-header.xlsx'; Tasks = 'Feeding goats*=1 *; Sweeping yard=1*'
            Also = { (Get-RegularlyTask Feeding*).Owner | Sort-Object -Unique | Should -Be 'Nuala', 'Oskar', 'Ravi', 'Wren' }
        }
        @{ File = 'elapsed-times.xlsx'; Tasks = 'Clear the shed=7 120 min; Scrub the hob=7 45 min; Sweep the porch=7 15 min' }
        @{ File = 'obsidian.md'; Tasks = 'Oil the gate=90; Scrub the hob=30; Sweep the porch=7'
            Also = { (Get-RegularlyTask Sweep*).FirstDue | Should -Be ([datetime] '2031-03-06') }
        }
        @{ File = 'owner-in-box.md'; Tasks = 'Feed the ducks=1 R; Polish the bell=7 R; Wind the clock=1 N' }
        @{ File = 'room-on-first-row.csv'; With = @{ FillDown = 'Room' }
            Tasks = 'Boathouse/Bail the dinghy=7; Boathouse/Oil hinges=30; Stable/Oil hinges=365; Boathouse/Rake gravel=7; Stable/Rake gravel=1; Stable/Soak the hay=1'
        }
        @{ File = 'room-is-sheet-name.xlsx'; With = @{ Worksheet = '*'; Map = @{ Room = 'Worksheet' } }; Tasks = 'Boathouse/Oil hinges=30; Stable/Oil hinges=365; Boathouse/Rake gravel=7; Stable/Rake gravel=1' }
        @{ File = 'room-after-weekday.md'; With = @{ Map = @{ Room = 'Heading' } }
            Tasks = 'Porch/Polish the bell=7; Cellar/Shake the mat=7; Porch/Shake the mat=7; Cellar/Turn the bottles=7'
        }
        @{ File = 'period-codes.csv'; With = @{ Value = @{ 0 = 'daily'; 999 = 'weekly' } }; Tasks = 'Feed the ducks=1; Oil hinges=30; Polish the bell=7; Soak the hay=2' }
        @{ File = 'no-period.csv'; With = @{ Default = @{ Period = 7 } }; Tasks = 'fri_stack_logs=7 30 min; sun_feed_starter=7 15 min; tue_bake_bread=7 90 min' }
        @{ File = 'one-chore-rota.csv'; With = @{ Default = @{ Name = 'Clean the flat' } }; Tasks = 'Clean the flat=7 Nuala Oskar Ravi' }
        @{ File = 'rota-beside-list.xlsx'; With = @{ Worksheet = 'Jobs'; Map = @{ Name = 'A' }; Default = @{ Period = 7 } }; Tasks = 'Lock the kiln=7; Rinse the brushes=7; Stack the easels=7' }
        @{ File = 'bare-boxes.md'; With = @{ Default = @{ Period = 7 }; Exclude = 'About' }; Tasks = '*polish the bell=7; *rake gravel=7; *stack logs=7' }
        @{ File = 'note-becomes-task.md'; With = @{ Exclude = 'Schedule' }; Tasks = 'Polish the bell=7; Skim the pond=7' }
        @{ File = 'months-across.csv'; With = @{ Map = @{ Name = 'Item'; Period = 'B', 'C', 'D', 'E' } }; Tasks = 'Grain hoist=180; Lightning rod=365; Well pump=90' }
        @{ File = 'miles.csv'; With = @{ Map = @{ Name = 'procedure'; Period = 'repeat_miles' } }; Tasks = 'Grease the towbar=0; Swap the fan belt=0'
            Also = { Get-Warning { Import-ChoreSheet $list } | Should -BeLike '*counts days, and not use*' }
        }
    ) {
        $database = Use-NewHousehold
        $list = (Copy-InventedBook "readings/$File").Path
        if ($corrections = $_['With']) {
            Set-ChoreSheetLayout $list @corrections -ErrorAction Stop
        }

        Import-ChoreSheet $list -ErrorAction Stop -WarningAction Ignore | Set-RegularlyTask -ErrorAction Stop -WarningAction Ignore
        $summary = Get-RegularlyTask | Sort-Object Name, Room | ForEach-Object {
            ("$($_.Room)/$($_.Name)=$($_.Period)".Trim('/'), "$($_.Owner | Sort-Object)", ($_.Minutes ? "$($_.Minutes) min" : '')) -ne '' -join ' '
        }
        $summary -join '; ' | Should -BeLikeExactly $Tasks

        if ($check = $_['Also']) {
            & $check
        }

        Set-ChoreSheetLayout $list -ErrorAction Stop
        Assert-Unchanged $list { Get-Warning { Import-ChoreSheet $list -ErrorAction Stop | Set-RegularlyTask -ErrorAction Stop } | Should -BeNullOrEmpty }
    }
}
