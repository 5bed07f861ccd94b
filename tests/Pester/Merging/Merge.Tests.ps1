BeforeAll {
    . "$PSScriptRoot/../Phones.Common.ps1"

    function New-Phone([string] $From, [string] $To, [string[]] $Statements = 'SELECT 1') {
        Copy-Item -LiteralPath $From -Destination $To
        $Sql::Execute("$PWD/$To", "$Statements")
    }

    function Get-Row([string] $Query, [string] $Name = 'household.db') {
        $Sql::Query("$PWD/$Name", $Query)
    }

    function Get-Household {
        Get-Row 'SELECT name, period, lastperformed, (SELECT count(*) FROM log WHERE taskid = tasks._id) FROM tasks ORDER BY name'
    }
}

Describe 'Two phones' {
    BeforeEach {
        $start = New-Export -Name start.db -Statements "$(Add-Task Sheets 14) $(Add-Task Plants 3) $(Add-Task Windows 90)
            $(Add-Entry Sheets 2025-02-01) $(Add-Entry Sheets 2025-02-15) $(Add-Entry Plants 2025-02-20) $(Add-Entry Windows 2025-01-10)
            INSERT INTO tags VALUES (1, 'Alex', 0); INSERT INTO tasktags VALUES (1, 1, 1), (2, 3, 1)"
        Push-Location (Split-Path $start)
        New-Phone start.db a.db @(
            Add-Task Descale 90
            "UPDATE tasks SET name = 'Bed linen' WHERE name = 'Sheets';"
            Add-Entry Plants 2025-03-01
            Remove-Task Windows
        )
        New-Phone start.db b.db @(
            Add-Task 'Wash car' 30
            Add-Entry Sheets 2025-03-02
            Add-Entry Plants 2025-03-01
            "UPDATE tasks SET period = 2 WHERE name = 'Plants';"
        )
        $merged = 'Bed linen|14|2025-03-02|3', 'Descale|90|NULL|0', 'Plants|2|2025-03-01|2', 'Wash car|30|NULL|0'
    }

    AfterEach { Pop-Location }

    Context 'Merge-RegularlyDatabase' {
        It 'keeps the work of both and, given the base, drops the deleted task' {
            $inputs = Get-Folder
            $lines = Merge-RegularlyDatabase a.db, b.db -Destination household.db -Base start.db -WarningAction Stop

            Get-Household | Should -Be $merged
            Get-Row 'SELECT taskid, tagid FROM tasktags' | Should -Be '1|1'
            $lines | ForEach-Object ToString | Should -Be @(
                'Changed Name: Bed linen', 'Added Completion: Bed linen', 'Added Task: Descale', 'Changed Period: Plants'
                'Added Completion: Plants', 'Added Task: Wash car', 'Removed Task: Windows')
            Get-Folder | Where-Object { $_ -notlike 'household.db*' } | Should -Be $inputs
        }

        It 'writes the format of the app' {
            Merge-RegularlyDatabase a.db, b.db -Destination household.db

            foreach ($query in 'SELECT sql FROM sqlite_master ORDER BY name', 'PRAGMA user_version', 'PRAGMA journal_mode', 'SELECT * FROM android_metadata') {
                Get-Row $query | Should -Be (Get-Row $query start.db)
            }
        }

        It 'deletes nothing without a base, and reports what lost' {
            $conflicts = Merge-RegularlyDatabase a.db, b.db -Destination household.db | Where-Object Action -eq Conflict

            Get-Household | Should -Be ($merged + 'Windows|90|2025-01-10|1')
            $conflicts.OldValue | Should -Be 'Sheets', 3
            $conflicts.LosingSource | Split-Path -Leaf | Should -Be 'b.db', 'a.db'
        }

        It 'gives the same rows for either order, and for piped files' {
            Merge-RegularlyDatabase a.db, b.db -Destination one.db
            Get-Item b.db, a.db | Merge-RegularlyDatabase -Destination two.db

            $Sql::Dump("$PWD/two.db") | Should -Be $Sql::Dump("$PWD/one.db")
        }

        It 'lets -Prefer settle a conflict, also after the fact' {
            Merge-RegularlyDatabase a.db, b.db -Destination household.db
            Merge-RegularlyDatabase a.db, b.db -Destination household.db -Prefer ./a.db -WarningAction Ignore

            Get-Row "SELECT period FROM tasks WHERE name = 'Plants'" | Should -Be 3
        }

        It 'shows the same with -WhatIf and writes nothing, to a <Kind> destination' -ForEach @{ Kind = 'new' }, @{ Kind = 'existing' } {
            if ($Kind -eq 'existing') { Copy-Item start.db household.db }
            $before = Get-Folder

            $preview = Merge-RegularlyDatabase a.db, b.db -Destination household.db -WhatIf

            Get-Folder | Should -Be $before
            $preview | Should -Not -BeNullOrEmpty
            Merge-RegularlyDatabase a.db, b.db -Destination household.db | ConvertTo-Csv | Should -Be ($preview | ConvertTo-Csv)
        }

        It 'leaves every byte alone when run again' {
            Merge-RegularlyDatabase a.db, b.db -Destination household.db -Base start.db
            $before = Get-Folder

            Merge-RegularlyDatabase a.db, b.db -Destination household.db -Base start.db -WarningVariable warnings -WarningAction SilentlyContinue | Should -BeNullOrEmpty
            $warnings | Should -HaveCount 1
            Merge-RegularlyDatabase a.db, b.db -Destination household.db -WarningAction Ignore

            Get-Folder | Should -Be $before
        }

        It 'passes over the destination and the base in a wildcard' {
            Copy-Item start.db household.db

            Merge-RegularlyDatabase *.db -Destination household.db -Base start.db

            Get-Household | Should -Be $merged
        }

        It 'shows a table that fits 80 columns, with the losing value' {
            $table = Merge-RegularlyDatabase a.db, b.db -Destination household.db | Out-String -Width 80 -Stream

            $table -match '^Conflict +Plants +Period +b\.db +2, not 3 \(a\.db\)' | Should -HaveCount 1
        }

        It 'writes nothing and says <Id> for <Case>' -ForEach @(
            @{ Id = 'TooFewInputs'; Case = 'one input'; Arguments = @{ Path = 'a.db' } }
            @{ Id = 'TooFewInputs'; Case = 'one input named twice'; Arguments = @{ Path = 'a.db', './a.db' } }
            @{ Id = 'DestinationIsInput'; Case = 'an input as destination'; Arguments = @{ Destination = './a.db' } }
            @{ Id = 'PreferIsNoSide'; Case = 'a -Prefer that is not merged'; Arguments = @{ Prefer = 'start.db' } }
            @{ Id = 'DatabaseNotFound'; Case = 'a missing input'; Arguments = @{ Path = 'a.db', 'b.db', 'c.db' } }
            @{ Id = 'DatabaseNotFound'; Case = 'a missing base'; Arguments = @{ Base = 'c.db' } }
            @{ Id = 'NotSqlite'; Case = 'an input that is no database'; Arguments = @{ Path = 'a.db', 'b.db', 'notes.txt' } }
            @{ Id = 'NotSqlite'; Case = 'a destination that is no database'; Arguments = @{ Destination = 'notes.txt' } }
            @{ Id = 'FolderNotFound'; Case = 'a missing folder'; Arguments = @{ Destination = 'nowhere/household.db' } }
        ) {
            Set-Content notes.txt ('Buy milk. ' * 200)
            $before = Get-Folder
            $all = @{ Path = 'a.db', 'b.db'; Destination = 'household.db' }
            $Arguments.Keys | ForEach-Object { $all[$_] = $Arguments[$_] }

            Get-ErrorId { Merge-RegularlyDatabase @all } | Should -Be $Id
            Get-Folder | Should -Be $before
        }
    }

    Context 'A second round' {
        BeforeEach {
            Merge-RegularlyDatabase a.db, b.db -Destination household.db -Base start.db
            New-Phone household.db a2.db (Remove-Task 'Wash car')
            New-Phone household.db b2.db (Add-Entry Descale 2025-04-01)
            $second = 'Bed linen|14|2025-03-02|3', 'Descale|90|2025-04-01|1', 'Plants|2|2025-03-01|2'
        }

        It 'carries deletions with no -Base' {
            Merge-RegularlyDatabase a2.db, b2.db -Destination household.db -WarningAction Stop

            Get-Household | Should -Be $second
        }

        It 'loses nothing to an old export, <_>, and warns' -ForEach 'a.db', 'b.db', 'start.db' {
            Merge-RegularlyDatabase $_, b2.db -Destination household.db -WarningVariable warnings -WarningAction SilentlyContinue

            Get-Household | Should -Be ($second + 'Wash car|30|NULL|0')
            $warnings | Should -HaveCount 1
        }

        It 'keeps work done at the desk, and the roles of tags' {
            $Sql::Execute("$PWD/household.db", "UPDATE tasks SET period = 9 WHERE name = 'Plants'")
            Set-RegularlyTag Alex -Role Owner -Database household.db

            Merge-RegularlyDatabase a2.db, b2.db -Destination household.db

            (Get-RegularlyTask Plants -Database household.db).Period | Should -Be 9
            (Get-RegularlyTag Alex -Database household.db).Role | Should -Be Owner
        }

        It 'can be undone, memory and all' {
            $before = $Sql::Dump("$PWD/household.db")
            Merge-RegularlyDatabase a2.db, b2.db -Destination household.db

            Undo-RegularlyChange -Database household.db 3>$null 6>$null

            $Sql::Dump("$PWD/household.db") | Should -Be $before
            Merge-RegularlyDatabase a2.db, b2.db -Destination household.db -WarningAction Stop
            Get-Household | Should -Be $second
        }

        It 'still has its base after a hundred other changes' {
            1..101 | ForEach-Object { New-RegularlyTag "Tag $_" -Database household.db }

            Merge-RegularlyDatabase a2.db, b2.db -Destination household.db -WarningAction Stop

            Get-Household | Should -Be $second
        }

        It 'takes the last result as -Base, with its memory, into <_>' -ForEach 'household.db', 'next.db' {
            Merge-RegularlyDatabase a2.db, b.db -Destination $_ -Base household.db -WarningAction Ignore

            Get-Row 'SELECT name FROM tasks ORDER BY name' $_ | Should -Be 'Bed linen', Descale, Plants
        }

        It 'deletes nothing, and warns, if its memory is damaged' {
            $Sql::Execute("$PWD/household.db.history", "UPDATE memories SET content = substr(content, 1, 60)")

            Merge-RegularlyDatabase a2.db, b2.db -Destination household.db -WarningVariable warnings -WarningAction SilentlyContinue

            Get-Household | Should -Be ($second + 'Wash car|30|NULL|0')
            $warnings | Should -HaveCount 1
        }

        It 'starts afresh once the destination is deleted' {
            Remove-Item household.db

            Merge-RegularlyDatabase a2.db, b2.db -Destination household.db

            Get-Household | Should -Be ($second + 'Wash car|30|NULL|0')
        }
    }

    Context 'Work at the desk that phones have loaded' {
        BeforeEach {
            Merge-RegularlyDatabase a.db, b.db -Destination household.db -Base start.db
            New-Phone household.db behind.db
            Set-RegularlyTask Plants -Period 8 -Database household.db
            New-RegularlyTask Mow 7 -Database household.db
            Complete-RegularlyTask Descale -Date 2025-04-15 -Database household.db
            New-Phone household.db loaded.db
            New-Phone household.db busy.db @(
                "UPDATE tasks SET period = 2 WHERE name = 'Plants'; UPDATE tasks SET name = 'Lawn' WHERE name = 'Mow';"
                "UPDATE log SET entrydate = '2025-04-14' WHERE entrydate = '2025-04-15'; UPDATE tasks SET lastperformed = '2025-04-14' WHERE name = 'Descale';"
            )
        }

        It 'gives way to later edits on a phone, beside <_>' -ForEach 'loaded.db', 'behind.db' {
            Remove-RegularlyTask 'Wash car' -Database household.db

            $lines = Merge-RegularlyDatabase busy.db, $_ -Destination household.db -WarningAction Stop

            Get-Household | Should -Be 'Bed linen|14|2025-03-02|3', 'Descale|90|2025-04-14|1', 'Lawn|7|NULL|0', 'Plants|2|2025-03-01|2'
            $lines.Action | Should -Not -Contain Conflict
        }

        It 'is still known after the merge is undone' {
            Merge-RegularlyDatabase busy.db, loaded.db -Destination household.db
            $first = Get-Household
            Undo-RegularlyChange -Database household.db 3>$null 6>$null

            Merge-RegularlyDatabase busy.db, loaded.db -Destination household.db -WarningAction Stop

            Get-Household | Should -Be $first
        }

        It 'is kept, with a warning, if its record is damaged' {
            $Sql::Execute("$PWD/household.db.history", "UPDATE changes SET at = 'never'")

            Merge-RegularlyDatabase loaded.db, behind.db -Destination household.db -WarningVariable warnings -WarningAction SilentlyContinue

            Get-Household | Should -Be 'Bed linen|14|2025-03-02|3', 'Descale|90|2025-04-15|1', 'Mow|7|NULL|0', 'Plants|8|2025-03-01|2', 'Wash car|30|NULL|0'
            $warnings | Should -HaveCount 1
        }

        It 'is not undone by a copy of the destination that has been worked on too' {
            Copy-Item household.db.history loaded.db.history
            Set-RegularlyTask 'Wash car' -Period 9 -Database household.db
            Set-RegularlyTask Plants -Period 5 -Database loaded.db

            Merge-RegularlyDatabase loaded.db -Destination household.db

            Get-Row "SELECT period FROM tasks WHERE name IN ('Plants', 'Wash car') ORDER BY name" | Should -Be 5, 9
        }

        It 'skips no ids in a file that remembers no merge' {
            Set-RegularlyTask Plants -Period 8 -Database start.db

            Get-Row "SELECT seq FROM sqlite_sequence WHERE name = 'log'" start.db | Should -Be 4
        }
    }

    Context 'What the app does not have' {
        BeforeEach {
            $Sql::Execute("$PWD/a.db", "CREATE TABLE streaks (days integer); INSERT INTO streaks VALUES (12);
                ALTER TABLE tasks ADD COLUMN colour text; UPDATE tasks SET colour = 'red'")
            $Sql::Execute("$PWD/b.db", "CREATE TABLE ""odd """"name"" (x); INSERT INTO ""odd """"name"" VALUES (x'01');
                ALTER TABLE tasks ADD COLUMN colour text; UPDATE tasks SET colour = 'blue' WHERE name = 'Wash car';
                ALTER TABLE log ADD COLUMN minutes integer NOT NULL DEFAULT 0; UPDATE log SET minutes = 20 WHERE entrydate = '2025-03-02'")
        }

        It 'goes from every input into a new destination' {
            Merge-RegularlyDatabase a.db, b.db -Destination household.db -Base start.db -WarningAction Stop

            Get-Row 'SELECT * FROM streaks' | Should -Be 12
            Get-Row 'SELECT * FROM "odd ""name"' | Should -Be "x'01'"
            Get-Row 'SELECT colour FROM tasks ORDER BY name' | Should -Be red, red, red, blue
            Get-Row 'SELECT entrydate FROM log WHERE minutes = 20' | Should -Be 2025-03-02
        }

        It 'is warned of where two inputs disagree' {
            $Sql::Execute("$PWD/b.db", "CREATE TABLE streaks (days integer); INSERT INTO streaks VALUES (3); UPDATE tasks SET colour = 'blue'")

            Merge-RegularlyDatabase a.db, b.db -Destination household.db -WarningVariable warnings -WarningAction SilentlyContinue

            "$warnings" | Should -BeLike '*streaks*'
            "$warnings" | Should -BeLike '*tasks.colour*'
        }

        It 'stays in an existing destination, which gains none' {
            New-Phone start.db household.db "ALTER TABLE tasks ADD COLUMN size integer; UPDATE tasks SET size = 5"

            Merge-RegularlyDatabase a.db, b.db -Destination household.db -WarningVariable warnings -WarningAction SilentlyContinue

            Get-Row 'SELECT count(*) FROM tasks WHERE size = 5' | Should -Be 3
            Get-Row "SELECT name FROM sqlite_master WHERE name = 'streaks'" | Should -BeNullOrEmpty
            $warnings | Should -HaveCount 2
        }
    }

    It 'carries the roles of an input into a new destination' {
        Set-RegularlyTag Alex -Role Owner -Database a.db

        Merge-RegularlyDatabase a.db, b.db -Destination household.db

        (Get-RegularlyTag Alex -Database household.db).Role | Should -Be Owner
    }

    Context 'Compare-RegularlyDatabase' {
        It 'emits one object for each difference and changes no file' {
            $before = Get-Folder

            $differences = Compare-RegularlyDatabase a.db b.db

            $differences | ForEach-Object ToString | Should -Be @(
                '<> Name: Bed linen', '=> Completion: Bed linen', '<= Task: Descale', '<> Period: Plants', '=> Task: Wash car', '=> Task: Windows')
            $differences[1].Date | Should -Be ([datetime]'2025-03-02')
            $differences[3].Reference, $differences[3].Difference | Should -Be 3, 2
            Get-Folder | Should -Be $before
        }

        It 'finds tags, and tags on tasks' {
            New-Phone start.db c.db "INSERT INTO tags VALUES (2, 'Sam', 1); UPDATE tasktags SET tagid = 2 WHERE taskid = 1"

            Compare-RegularlyDatabase start.db c.db | ForEach-Object ToString | Should -Be '<= Link: Sheets', '=> Link: Sheets', '=> Tag: Sam'
        }

        It 'finds each part of the details line as a field of its own, and no marker as a completion' {
            New-Phone start.db c.db
            Set-RegularlyTask Sheets -Season Apr-Oct -Minutes 15 -Due 2099-05-01 -Database c.db
            Suspend-RegularlyTask Plants -From 2025-03-01 -Until 2025-03-08 -Database c.db
            Suspend-RegularlyTask Windows -From 2025-03-01 -Database c.db

            $differences = Compare-RegularlyDatabase start.db c.db

            $differences | ForEach-Object ToString | Should -Be @(
                '<> Holidays: Plants', '<> Season: Sheets', '<> Minutes: Sheets', '<> Due: Sheets', '<> Suspended: Windows')
            $differences.Difference | Should -Be '2025-03-01 to 2025-03-08', 'Apr-Oct', 15, 'put off to 2099-05-01', ([datetime] '2025-03-01')
            $differences[0].Reference | Should -BeExactly ''
            (Get-RegularlyChange -Database c.db).Edits | Where-Object Property -EQ Holidays | ForEach-Object { $null -eq $_.OldValue } | Should -Be $true
        }

        It 'finds nothing where only the ids differ' {
            New-Phone start.db c.db 'UPDATE tasks SET _id = _id + 10; UPDATE log SET taskid = taskid + 10; UPDATE tasktags SET taskid = taskid + 10'

            Compare-RegularlyDatabase start.db c.db | Should -BeNullOrEmpty
        }

        It 'shows a table that fits 80 columns' {
            (Compare-RegularlyDatabase a.db b.db | Out-String -Width 80 -Stream) -match '^Plants +Period +3 +<> +2' | Should -HaveCount 1
        }

        It 'says that a file is missing' {
            Get-ErrorId { Compare-RegularlyDatabase a.db c.db } | Should -Be DatabaseNotFound
        }
    }
}

Describe 'Files that are read at once' {
    BeforeEach { Enter-Household }

    AfterEach { Pop-Location }

    It 'give the error of the first bad one, and nothing is written' {
        'first', 'second' | ForEach-Object { Set-Content "$_.db" 'This is a shopping list.' }

        { Merge-RegularlyDatabase alex.phone, first.db, second.db -Destination household.db } | Should -Throw '*first.db*'

        'household.db' | Should -Not -Exist
    }

    It 'may include the base, and each shows its SQL to -Debug' {
        Use-Phone sam (Remove-Task Windows)

        $said = Merge-RegularlyDatabase alex.phone, sam.phone -Base alex.phone -Destination household.db -Debug 5>&1

        Get-Periods | Should -Be 'Plants|7', 'Sheets|14'
        $said -like '*group_concat(entrydate*' | Should -HaveCount 2
    }
}
