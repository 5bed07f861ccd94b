BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function Set-Rows([string[]] $Lines, [hashtable] $With = @{}) { $Lines | ConvertFrom-Csv | Set-RegularlyTask @With }
    function Get-Tasks { Get-RegularlyTask | Sort-Object Id | ForEach-Object { "$($_.Id) $($_.Name) $($_.Period) [$($_.Tags.ToString())]" } }
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe 'From rows to tasks' {
    BeforeEach { $env:REGULARLYPS_DATABASE = $db = New-Export }

    It 'keeps a chore in several rooms apart, in any order, and changes nothing the second time' {
        $lines = 'Chore,Room,Frequency', 'vacuum,Hall,3', 'vacuum,Kitchen,weekly', 'vacuum,,30'
        Set-Rows $lines
        $before = Get-Hash $db
        Set-Rows $lines[0, 3, 2, 1]
        Get-Hash $db | Should -Be $before
        Set-Rows 'Name,Room,Period', 'VACUUM,kitchen,5'
        Get-Tasks | Should -Be '1 vacuum 3 [Hall]', '2 vacuum 5 [Kitchen]', '3 vacuum 30 []'
    }

    It 'changes nothing the second time where <Case>' -ForEach @(
        @{ Case = 'a room is the tag of all rows'; Lines = 'Name,Room,Period,AddTag', 'Mop,Chores,1,chores', 'Mop,Hall,2,chores', 'Mop,,3,chores' }
        @{ Case = 'a room is an owner too'; Lines = 'Name,Room,Period,Owner', 'Tidy,Sam,1,Sam', 'Tidy,Hall,2,Sam' }
        @{ Case = 'its own number is the id of a namesake'; Lines = 'Id,Name,Room,Period', '2,Mop,,1', '3,Mop,Hall,2' }
    ) {
        Set-Rows $Lines 3>$null
        $before = Get-Hash $db
        Get-ErrorId { Set-Rows $Lines 3>$null } | Should -BeNullOrEmpty
        Get-Hash $db | Should -Be $before
    }

    It 'lets a lone row adopt a lone task that is in no other room' {
        Set-Rows 'Name,Room,Period', 'Mop,,7', 'Dust,Hall,7'
        Set-Rows 'Name,Room,Period', 'Mop,Kitchen,7', 'Dust,Kitchen,7'
        Get-Tasks | Should -Be '1 Mop 7 [Kitchen]', '2 Dust 7 [Hall]', '3 Dust 7 [Kitchen]'
    }

    It 'pairs repeated rows off in order, with a warning, and will not guess for a lone one' {
        Set-Rows 'Name,Period', 'Mop,1', 'Mop,2' 3>&1 | Should -HaveCount 1
        Set-Rows 'Name,Period', 'Mop,3', 'Mop,4' 3>$null
        Get-ErrorId { Set-Rows 'Name,Period', 'Mop,9' } | Should -Be AmbiguousTask
        Get-Tasks | Should -Be '1 Mop 3 []', '2 Mop 4 []'
    }

    It 'keeps a rejected row''s task from the next row of its name' {
        Set-Rows 'Name,Period', 'Mop,1', 'Mop,2' 3>$null
        Get-ErrorId { Set-Rows 'Name,Period', 'Mop,abc', 'Mop,4' 3>$null } | Should -Be InvalidPeriod
        Get-Tasks | Should -Be '1 Mop 1 []', '2 Mop 4 []'
    }

    It 'replaces owners in a later batch, and erases nothing for a blank cell' {
        Set-Rows 'Name,Period,Owner,Tags,Details', 'Mop,7,Alex & Kim,wet,Blue bucket', 'Dust,7,Alex,,'
        Set-Rows 'Name,Period,Owner,Tags,Details', 'Mop,,Sam,floor,', 'Dust,,,,'
        Get-Tasks | Should -Be '1 Mop 7 [wet, floor, Sam]', '2 Dust 7 [Alex]'
        (Get-RegularlyTask Mop).Details | Should -Be 'Blue bucket'
    }

    It 'lets Tags replace, in a row matched by id, the tags that have no column of their own' {
        Set-Rows 'Name,Period,Owner,Tags', 'Mop,7,Alex,wet'
        Set-Rows 'Id,Name,Owner,Tags', '1,Mop,,floor'
        Get-Tasks | Should -Be '1 Mop 7 [Alex, floor]'
        Set-Rows 'Id,Name,Tags', '1,Mop,"floor, Sam"'
        Get-Tasks | Should -Be '1 Mop 7 [floor, Sam]'
    }

    It 'takes Due as the first due date only of a new task that was never done' {
        Set-Rows 'Name,Period,Due,Last done', 'A,7,2025-06-01,', 'B,7,2025-06-01,2025-05-25', 'C,7,,'
        Set-Rows 'Name,Due', 'A,2030-01-01'
        $Sql::Query($db, 'SELECT firstdue, lastperformed FROM tasks') | Should -Be '2025-06-01|NULL', "$(Get-Day 7)|2025-05-25", "$(Get-Day 7)|NULL"
    }

    It 'lets arguments override a row, even where its value is bad' {
        Set-Rows 'Aufgabe,Period,Tage', 'Mop,abc,3' @{ Name = { $_.Aufgabe }; Period = { $_.Tage }; AddTag = 'x'; ErrorAction = 'Stop' }
        Get-Tasks | Should -Be '1 Mop 3 [x]'
    }

    It 'names the row with period <_>, loads the others, and under -ErrorAction Stop none' -ForEach '2.5', 'abc', '-1' {
        $lines = 'Name,Period', 'Mop,7', "Dust,$_", 'Sweep,3'
        Get-ErrorId { Set-Rows $lines @{ ErrorAction = 'Stop' } } | Should -Be InvalidPeriod
        Get-Tasks | Should -BeNullOrEmpty
        "$(Get-ErrorRecord { Set-Rows $lines })" | Should -BeLike "*row 2*Period*$_*"
        Get-Tasks | Should -Be '1 Mop 7 []', '2 Sweep 3 []'
    }

    It 'writes nothing of a sheet with a bad row when either cmdlet has -ErrorAction Stop' {
        $sheet = Join-Path (New-Folder) 'list.csv'
        Set-Content $sheet 'Name,Period', 'Mop,7', 'Dust,2.5', 'Sweep,3'
        { Import-ChoreSheet $sheet -ErrorAction Stop | Set-RegularlyTask } | Should -Throw
        { Import-ChoreSheet $sheet -ErrorAction Ignore | Set-RegularlyTask -ErrorAction Stop } | Should -Throw
        Get-Tasks | Should -BeNullOrEmpty
    }

    It 'needs a period for a new task' {
        Get-ErrorId { Set-Rows 'Name,Period', 'Mop,' } | Should -Be PeriodRequired
    }

    It 'matches a task from another database by name, never by id' {
        Set-Rows 'Name,Period', 'Mop,7', 'Dust,7'
        $other = New-Export
        Set-Rows 'Name,Period,Room', 'Dust,3,Hall', 'Sweep,4,' @{ Database = $other }
        Get-RegularlyTask -Database $other | Set-RegularlyTask -Database $db
        Get-Tasks | Should -Be '1 Mop 7 []', '2 Dust 3 [Hall]', '3 Sweep 4 []'
    }

    Context 'with ids' {
        BeforeEach { Set-Rows 'Name,Period', 'A,1', 'B,2', 'C,3' }

        It 'renames by id, also when only the case changes' {
            Set-Rows 'Id,Name', '1,Aa', '2,b', '3,C'
            Get-Tasks | Should -BeExactly '1 Aa 1 []', '2 b 2 []', '3 C 3 []'
        }

        It 'does not take the id of a task from another database that came through <Case>' -ForEach @(
            @{ Case = 'Select-Object'; Created = 'created'; Copy = { $input | Select-Object * } }
            @{ Case = 'CSV'; Created = "'2025-01-02'"; Copy = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
        ) {
            $other = New-Export
            $null = New-RegularlyTask Gym 9 -Database $other
            $Sql::Execute($other, "UPDATE tasks SET created = $Created")
            Get-RegularlyTask -Database $other | & $Copy | Set-RegularlyTask -Database $db
            Get-Tasks | Should -Be '1 A 1 []', '2 B 2 []', '3 C 3 []', '4 Gym 9 []'
        }

        It 'renames by a NewName property' {
            Get-RegularlyTask A | Select-Object Name, @{ Name = 'NewName'; Expression = { 'Aa' } } | Set-RegularlyTask
            (Get-Tasks)[0] | Should -Be '1 Aa 1 []'
        }

        It 'makes a new task of a copied row' {
            Set-Rows 'Id,Name,Period', '1,Copy,9', '1,A,1'
            Get-Tasks | Should -Be '1 A 1 []', '2 B 2 []', '3 C 3 []', '4 Copy 9 []'
        }

        It 'ignores all ids, with a warning, if one contradicts a name' {
            Set-Rows 'Id,Name,Period', '1,B,8', '3,New,9' 3>&1 | Should -HaveCount 1
            Get-Tasks | Should -Be '1 A 1 []', '2 B 8 []', '3 C 3 []', '4 New 9 []'
        }

        It 'renames most tasks only with -Force, and leaves them with -IgnoreId' {
            $lines = 'Id,Name,Period', '1,X,1', '2,Y,2', '3,C,9'
            Get-ErrorId { Set-Rows $lines } | Should -Be DoubtfulIds
            Get-Tasks | Should -Be '1 A 1 []', '2 B 2 []', '3 C 3 []'
            Set-Rows $lines @{ IgnoreId = $true }
            Get-Tasks | Should -Be '1 A 1 []', '2 B 2 []', '3 C 9 []', '4 X 1 []', '5 Y 2 []'
            Undo-RegularlyChange 6>$null
            Set-Rows $lines @{ Force = $true }
            Get-Tasks | Should -Be '1 X 1 []', '2 Y 2 []', '3 C 9 []'
        }
    }
}

Describe 'Export-Csv and back under <_>' -ForEach 'en-US', 'en-GB', 'de-DE', 'th-TH', 'sv-SE', 'ar-SA' {
    It 'changes nothing, and then just the name and the period that were edited' {
        $env:REGULARLYPS_DATABASE = $db = New-Sample
        $null = New-RegularlyTask '=1+1' 5 -Tag 'a, b', 'say "hi"' -Details " two`r`nlines " -NotificationsEnabled $false -NotificationTime 07:05 -NotificationPeriod 2
        $null = New-RegularlyTask "'=x" 5 -Details "'+1"
        $csv, $before, $dump = "$db.csv", (Get-Hash $db), $Sql::Dump($db)
        Use-Culture $_ {
            Get-RegularlyTask | Export-Csv $csv
            Import-Csv $csv | Set-RegularlyTask -ErrorAction Stop
            Get-Hash $db | Should -Be $before

            (Get-Content $csv -Raw).Replace('"Change the sheets","14"', '"Change the bedding","21"') | Set-Content $csv
            Import-Csv $csv | Set-RegularlyTask -ErrorAction Stop
        }
        $Sql::Dump($db) | Should -BeExactly $dump.Replace('1|Change the sheets|14', '1|Change the bedding|21')
    }
}

Describe 'Text that looks like a formula, through Export-Csv and back' {
    It 'is unchanged in its own database, and arrives so in another' {
        $env:REGULARLYPS_DATABASE = $db = New-Export
        $null = New-RegularlyTask "'=x" 5 -Owner @('+1') -Details "'=1"
        Complete-RegularlyTask -Id 1 -Date 2025-03-05 -Note "'=1" -By @('+1')
        Get-RegularlyTask | Export-Csv "$db.tasks.csv"
        Get-RegularlyCompletion | Export-Csv "$db.log.csv"
        $before = Get-Hash $db

        Import-Csv "$db.tasks.csv" | Set-RegularlyTask -WarningAction Ignore
        Import-Csv "$db.log.csv" | Set-RegularlyCompletion -WarningAction Ignore
        Get-Hash $db | Should -Be $before

        $env:REGULARLYPS_DATABASE = New-Export
        Import-Csv "$db.tasks.csv" | Select-Object -ExcludeProperty LastPerformed | Set-RegularlyTask -WarningAction Ignore
        Import-Csv "$db.log.csv" | Complete-RegularlyTask -WarningAction Ignore
        Get-RegularlyTask | ForEach-Object { "$($_.Name)|$($_.Tags)|$($_.Owner)|$($_.Details)" } | Should -BeExactly "'=x|+1|+1|'=1"
        Get-RegularlyCompletion | ForEach-Object { "$($_.Note)|$($_.By)" } | Should -BeExactly "'=1|+1"
    }

    It 'leaves the owner <_> of a task as it is' -ForEach 'C++', '-', '/x', '+Sam' {
        $env:REGULARLYPS_DATABASE = $db = New-Export
        $null = New-RegularlyTask Mop 5 -Owner @($_)
        $before = $Sql::Dump($db)
        Get-RegularlyTask | ConvertTo-Csv | ConvertFrom-Csv | Set-RegularlyTask -WarningAction Ignore
        $Sql::Dump($db) | Should -BeExactly $before
    }
}
