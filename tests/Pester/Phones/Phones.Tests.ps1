BeforeAll {
    . "$PSScriptRoot/../Phones.Common.ps1"
    $ambient = $env:REGULARLYPS_DATABASE
    $With = 'Sync'
    $exports = 'alex/regularly.db', 'sam/regularly.db'

    function Get-Kept([string] $Phone = '*') { Get-ChildItem "household.db.exports/$Phone-*.db" | Sort-Object Name }

    # A phone's file has its stamp in a few log ids.
    function Get-RowsButLogIds([string] $File) { ($Sql::Dump("$PWD/$File") -split "`n" -replace '^log: \d+', 'log: ' | Sort-Object) -join "`n" }

    function Assert-Delivered {
        $exports | ForEach-Object { Get-RowsButLogIds $_ | Should -BeExactly (Get-RowsButLogIds household.db) }
    }
}

AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'A first trip' {
    BeforeEach {
        Enter-Household
        Use-Phone alex (Add-Task Mow 10)
        Use-Phone sam (Add-Entry Plants 2025-03-01)
        Export-Phone
    }

    AfterEach { Pop-Location }

    It 'starts the database, keeps each export, writes the result over it and says what to do' {
        $hashes = $exports | ForEach-Object { Get-Hash $_ }
        (Get-Item sam/regularly.db).LastWriteTime = '2025-03-02 08:30'

        $trip = Invoke-Trip

        $trip.Lines | ForEach-Object { "$_ from $($_.From)" } | Should -Be 'Added Task: Mow from alex', 'Added Completion: Plants from sam'
        Assert-Delivered
        Get-Kept | ForEach-Object { Get-Hash $_ } | Should -Be $hashes
        $trip.Warnings | Should -BeNullOrEmpty
        $trip.Advice[1] | Should -Be 'sam: import, if the phone has not been used since you exported.'
        $trip.Advice[2] | Should -BeLike '*has been used*export on it first*'
        (Get-ChildItem -Force alex, sam).Name | Should -Be regularly.db, regularly.db
    }

    It 'takes its exports <Case>' -ForEach @(
        @{ Case = 'by wildcard'; Run = { Sync-RegularlyPhone */*.db -Database household.db } }
        @{ Case = 'as folders'; Run = { Sync-RegularlyPhone alex, sam -Database household.db } }
        @{ Case = 'from the pipeline'; Run = { Get-ChildItem -Recurse -Filter *.db | Sync-RegularlyPhone -Database household.db } }
    ) {
        1..2 | ForEach-Object { $null = & $Run 3>$null 6>$null }

        (Get-RegularlyDatabase household.db | Get-RegularlyPhone).Name | Should -Be alex, sam
        (Get-Item household.db | Get-RegularlyPhone).Name | Should -Be alex, sam
        Assert-Delivered
    }

    It 'writes nothing and says <Id> for <Case>' -ForEach @(
        @{ Id = 'NotAnExport'; Case = 'the database as an export'; Arguments = @{ Database = 'alex/regularly.db' } }
        @{ Id = 'NoExports'; Case = 'a wildcard that matches nothing'; Arguments = @{ Path = '*.sqlite' } }
        @{ Id = 'PreferIsNotOnTrip'; Case = 'a -Prefer that is no phone'; Arguments = @{ Prefer = 'kim' } }
        @{ Id = 'OwnersDoNotPair'; Case = 'too few names in -By'; Arguments = @{ By = 'Alex' } }
        @{ Id = 'FolderNotFound'; Case = 'a missing folder'; Arguments = @{ Database = 'nowhere/household.db' } }
        @{ Id = 'FileNotFound'; Case = 'a missing workbook'; Arguments = @{ Sheet = 'Chores.xlsx' } }
    ) {
        $before = Get-Folder
        $all = @{ Path = $exports; Database = 'household.db' }
        $Arguments.Keys | ForEach-Object { $all[$_] = $Arguments[$_] }

        Get-ErrorId { Sync-RegularlyPhone @all } | Should -Be $Id
        Get-Folder | Should -Be $before
    }

    It 'cannot be undone, and Undo says how to go back to the kept exports' {
        $null = Invoke-Trip

        { Undo-RegularlyChange -Database household.db -ErrorAction Stop } |
            Should -Throw -ErrorId 'NothingToUndo,*' -ExpectedMessage '*trip*cannot be undone*household.db.exports*'
    }

    It 'keeps copies as private as the export' -Skip:$IsWindows {
        [IO.File]::SetUnixFileMode("$PWD/sam/regularly.db", 'UserRead, UserWrite')

        $null = Invoke-Trip

        (Get-Kept sam), (Get-Item sam/regularly.db) | ForEach-Object UnixMode | Should -Be '-rw-------', '-rw-------'
    }

    It 'keeps what an export has only in its -wal' {
        $held = $Sql::Hold("$PWD/sam.phone", "PRAGMA journal_mode = WAL; $(Add-Task Yoga 2)")
        '', '-wal' | ForEach-Object { Copy-Item "sam.phone$_" "sam/regularly.db$_" }
        $held.Dispose()

        (Invoke-Trip).Errors | Should -BeNullOrEmpty

        Get-Periods "household.db.exports/$((Get-Kept sam).Name)" | Should -Contain 'Yoga|2'
        (Get-ChildItem -Force sam).Name | Should -Be regularly.db
        Assert-Delivered
    }
}

Describe 'Later trips' {
    BeforeEach {
        Enter-Household
        $env:REGULARLYPS_DATABASE = "$PWD/household.db"
        $null = Complete-Round
        Use-Phone alex (Add-Entry Plants 2025-03-01), (Set-Period Sheets 10)
        Use-Phone sam (Add-Entry Plants 2025-03-01), (Add-Task Yoga 2), (Set-Period Sheets 21)
        Export-Phone
        $merged = 'Plants|7', 'Sheets|10', 'Windows|90', 'Yoga|2'
    }

    AfterEach { Pop-Location }

    It 'show the same with -WhatIf, and write nothing' {
        $before = Get-Folder

        $preview = Sync-RegularlyPhone $exports -WhatIf

        Get-Folder | Should -Be $before
        (Invoke-Trip).Lines | ConvertTo-Csv | Should -Be ($preview | ConvertTo-Csv)
    }

    It 'show a conflict with its reason, in 80 columns' {
        $table = (Invoke-Trip).Lines | Out-String -Width 80

        $table | Should -Match 'Conflict.* +Sheets +Period +alex +10, not 21 \(sam\)\s+Sides differ'
    }

    It 'show the workbook''s part in the same table, and end with advice, in 80 columns' {
        Export-ChoreSheet Chores.xlsx
        $row = 2 + @((Import-ChoreSheet Chores.xlsx).Name).IndexOf('Windows')
        [RegularlyPS.TestKit.KeptBook]::new("$PWD/Chores.xlsx").Type("C$row", '60')

        $trip = Invoke-Trip -More @{ Sheet = 'Chores.xlsx' }

        $table = ($trip.Lines | Out-String -Width 80 -Stream) -ne ''
        $table -match 'Action' | Should -HaveCount 1
        $table -match '^Changed +Windows +Period +workbook +90 -> 60' | Should -HaveCount 1
        $table -match '^Added +Plants +Completion +to workbook ' | Should -HaveCount 1
        $trip.Advice | ForEach-Object Length | Should -BeLessThan 80
    }

    It 'know our files when they are swapped' {
        $null = Invoke-Trip
        Copy-File alex/regularly.db spare.db
        Copy-File sam/regularly.db alex/regularly.db
        Copy-File spare.db sam/regularly.db

        $trip = Invoke-Trip

        $trip.Warnings -like 'No new export*' | Should -HaveCount 2
        $trip.Lines | Should -BeNullOrEmpty
    }

    It 'warn that a file of ours is no new export, and leave every byte alone' {
        $null = Invoke-Trip
        $before = Get-Folder

        $again = Invoke-Trip

        $again.Warnings | Should -HaveCount 2
        $again.Warnings[1] | Should -BeLike 'No new export from sam*export on it first*'
        Get-Folder | Should -Be $before
    }

    It 'can be run again with -Prefer, either way' {
        $null = Invoke-Trip

        $null = Invoke-Trip -More @{ Prefer = 'sam' }
        Get-Periods alex/regularly.db | Should -Contain 'Sheets|21'

        $null = Invoke-Trip -More @{ Prefer = 'alex/regularly.db' }
        Get-Periods sam/regularly.db | Should -Be $merged
    }

    It 'can be run again to prefer the database' {
        Set-RegularlyTask Sheets -Period 30
        $null = Invoke-Trip

        $null = Invoke-Trip -More @{ Prefer = 'Database' }

        Get-Periods sam/regularly.db | Should -Contain 'Sheets|30'
    }

    It 'can be run again to prefer each of three values in turn' {
        Set-RegularlyTask Sheets -Period 30
        $null = Invoke-Trip

        $periods = foreach ($side in 'sam', 'Database', 'Database', 'sam', 'alex', 'Database') {
            $null = Invoke-Trip -More @{ Prefer = $side }
            (Get-RegularlyTask Sheets).Period
        }

        $periods | Should -Be 21, 30, 30, 21, 10, 30
    }

    It 'can be run again after more work at the desk' {
        $null = Invoke-Trip
        Remove-RegularlyTask Yoga

        $null = Invoke-Trip

        Get-Periods | Should -Be $merged[0..2]
        Assert-Delivered
    }

    It 'can be run again after an Undo, when each file stands for its own export' {
        $null = Invoke-Trip
        Undo-RegularlyChange 3>$null 6>$null

        $null = Invoke-Trip alex
        Get-Periods | Should -Be $merged[0..2]

        $null = Invoke-Trip
        Get-Periods | Should -Be $merged
    }

    It 'are undone with their workbook''s edits in one step, and the next brings those back too' {
        Export-ChoreSheet Chores.xlsx
        $row = 2 + @((Import-ChoreSheet Chores.xlsx).Name).IndexOf('Windows')
        [RegularlyPS.TestKit.KeptBook]::new("$PWD/Chores.xlsx").Type("C$row", '60')
        $before = $Sql::Dump("$PWD/household.db")
        $null = Invoke-Trip -More @{ Sheet = 'Chores.xlsx' }

        Undo-RegularlyChange 3>$null 6>$null
        $Sql::Dump("$PWD/household.db") | Should -BeExactly $before

        $null = Invoke-Trip -More @{ Sheet = 'Chores.xlsx' }
        Get-Periods sam/regularly.db | Should -Be ($merged -replace '90', '60')
    }

    It 'go on without an export that is <Case>, and the next finishes the job' -ForEach @(
        @{ Case = 'half-copied'; Id = 'DatabaseTruncated'; Harm = { param($bytes) $bytes[0..9000] } }
        @{ Case = 'damaged'; Id = 'DatabaseDamaged'; Harm = { param($bytes) [Array]::Fill[byte]($bytes, 255, 8192, 4096); $bytes } }
        @{ Case = 'no database'; Id = 'NotSqlite'; Harm = { [byte[]] (1..200) } }
    ) {
        [IO.File]::WriteAllBytes("$PWD/sam/regularly.db", (& $Harm ([IO.File]::ReadAllBytes("$PWD/sam.phone"))))
        $harmed = Get-Hash sam/regularly.db

        $trip = Invoke-Trip

        $trip.Errors | Should -Be $Id
        $trip.Advice[1] | Should -BeLike 'sam: *Export on it again*'
        Get-Hash sam/regularly.db | Should -Be $harmed
        Export-Phone sam
        $null = Invoke-Trip
        Get-Periods | Should -Be $merged
        Assert-Delivered
    }

    It 'lose nothing when killed <Milliseconds> ms after the stage <Stage>, and the next finishes the job' -ForEach @(
        @{ Stage = 'Journal'; Milliseconds = 0 }, @{ Stage = 'Commit'; Milliseconds = 0 }, @{ Stage = 'Write'; Milliseconds = 0 }
        0, 4, 8, 16, 32 | ForEach-Object { @{ Stage = 'Committed'; Milliseconds = $_ } }
    ) {
        Use-Phone sam (1..200 | ForEach-Object { Add-Entry Yoga 2025-04-01 "A note that makes the file grow, number $_" })
        Export-Phone sam
        $hashes = $exports | ForEach-Object { Get-Hash $_ }
        $process = Start-PowerShell "Set-Location '$PWD'; `$null = Sync-RegularlyPhone alex, sam 3>`$null 6>`$null"

        [RegularlyPS.TestKit.Kill]::At($process, "$PWD/household.db", $Stage, $Milliseconds)

        (Invoke-Trip).Errors | Should -BeNullOrEmpty
        Get-Periods | Should -Be $merged
        Get-Days Yoga | Should -HaveCount 200
        Assert-Delivered
        'alex', 'sam' | ForEach-Object { Get-Hash (Get-Kept $_)[-1] } | Should -Be $hashes
        (Get-ChildItem -Force alex, sam).Name | Should -Be regularly.db, regularly.db
    }

    It 'merge an export that is read-only, and the next finishes the job' {
        (Get-Item sam/regularly.db).IsReadOnly = $true

        $trip = Invoke-Trip

        $trip.Errors | Should -Be FileReadOnly
        $trip.Advice[1] | Should -BeLike 'sam: *before you import*'
        Get-Periods alex/regularly.db | Should -Be $merged
        (Get-Item sam/regularly.db).IsReadOnly = $false
        (Invoke-Trip).Errors | Should -BeNullOrEmpty
        Assert-Delivered
    }

    It 'leave an export alone that arrives meanwhile' {
        Use-Phone sam (Add-Task Mow 10)
        Copy-File sam/regularly.db 'sam/regularly (1).db'

        # The warning about the copy comes once the exports have been read.
        $said = Sync-RegularlyPhone $exports 3>&1 6>&1 | ForEach-Object { if ("$_" -like '*conflict copy*') { Export-Phone sam }; "$_" }

        $said -like '*has changed since we read it*' | Should -HaveCount 1
        Get-Hash sam/regularly.db | Should -Be (Get-Hash sam.phone)
        $null = Invoke-Trip
        Get-Periods alex/regularly.db | Should -Contain 'Mow|10'
    }

    It 'warn of the conflict copy <_>' -ForEach 'regularly.sync-conflict-20250301-101500-ABCDEFG.db', 'regularly (Sam''s conflicted copy 2025-03-01).db' {
        Copy-File sam.phone "sam/$_"

        Get-Warnings { Sync-RegularlyPhone */*.db } | Should -BeLike "*$_*conflict copy*"

        (Get-RegularlyPhone).Name | Should -Be alex, sam
    }

    It 'warn when one idle phone''s export has been copied to both folders' {
        $null = Complete-Round
        Export-Phone alex
        Copy-Item alex/regularly.db sam/regularly.db

        (Invoke-Trip).Warnings | Should -BeLike '*same phone*'
    }

    It 'name a phone that they have not heard from, until it is forgotten' {
        (Invoke-Trip alex).Warnings | Should -BeLike 'We have not heard from sam*'

        Get-ErrorId { Remove-RegularlyPhone kim } | Should -Be PhoneNotFound
        Remove-RegularlyPhone sam -WhatIf
        (Get-RegularlyPhone s* | Remove-RegularlyPhone -PassThru).Name | Should -Be sam

        Export-Phone alex
        (Invoke-Trip alex).Warnings -like '*sam*' | Should -BeNullOrEmpty
    }

    It 'list for each phone whether it had loaded the last result, and what is waiting' {
        $null = Invoke-Trip
        Import-Phone alex
        Use-Phone sam (Add-Entry Yoga 2025-03-03)
        Export-Phone
        $null = Get-RegularlyPhone | Sync-RegularlyPhone 6>$null
        Set-RegularlyTask Yoga -Period 3
        Complete-RegularlyTask Windows

        Get-RegularlyPhone | ForEach-Object { "$_ $($_.LoadedLastResult) $($_.ChangesWaiting)" } | Should -Be 'alex True 2', 'sam False 2'
    }

    It 'credit new ticks to each phone''s owner from then on, and never double one' {
        $null = Invoke-Trip -More @{ By = 'Alex', 'Sam' }
        Import-Phone alex
        Use-Phone alex (Add-Entry Plants 2025-03-05 'Rainwater')
        Use-Phone sam (Add-Entry Plants 2025-03-08)

        $null = Complete-Round

        Get-Days Plants | Should -Be '2025-02-20', '2025-03-01 [by Alex, Sam]', '2025-03-05 Rainwater [by Alex]', '2025-03-08 [by Sam]'
    }

    It 'know the phones and their owners when the folders have moved' {
        $null = Invoke-Trip -More @{ By = 'Alex', 'Sam' }
        Import-Phone
        Use-Phone alex (Add-Entry Windows 2025-03-05)
        Use-Phone sam (Add-Entry Windows 2025-03-08)
        Export-Phone
        $null = New-Item Sync -ItemType Directory
        Move-Item alex, sam Sync

        (Invoke-Trip Sync/alex, Sync/sam).Warnings | Should -BeNullOrEmpty

        Get-Days Windows | Should -Be '2025-01-10', '2025-03-05 [by Alex]', '2025-03-08 [by Sam]'
        Get-RegularlyPhone | ForEach-Object { "$_ $($_.By) $(Test-Path $_.Path)" } | Should -Be 'alex Alex True', 'sam Sam True'
    }

    It 'take a namesake for another phone while the old folder is there' {
        $null = New-Item Guests/sam -ItemType Directory
        Move-Item sam/regularly.db Guests/sam

        $null = Invoke-Trip alex, Guests/sam

        (Get-RegularlyPhone).Name | Should -Be alex, sam, sam2
    }

    It 'follow an owner who is renamed, in old ticks and in new ones' {
        $null = New-RegularlyTag Alex, Sam -Role Owner
        $null = Complete-Round -More @{ By = 'Alex', 'Sam' }
        Set-RegularlyTag Sam -NewName Samira
        Use-Phone sam (Add-Entry Plants 2025-03-08)

        (Complete-Round).Warnings | Should -BeNullOrEmpty

        Get-Days Plants sam.phone | Should -Be '2025-02-20', '2025-03-01 [by Alex, Samira]', '2025-03-08 [by Samira]'
    }

    It 'follow an owner who is renamed on a phone, with <With>' -ForEach @{ With = 'Sync' }, @{ With = 'Merge' } {
        $null = New-RegularlyTag Alex, Sam -Role Owner
        $null = Sync-RegularlyPhone $exports -By Alex, Sam 6>$null
        Import-Phone
        Use-Phone sam "UPDATE tags SET tagname = 'Samira' WHERE tagname = 'Sam';"

        (Complete-Round).Warnings | Should -BeNullOrEmpty
        Use-Phone sam (Add-Entry Plants 2025-03-08)
        Export-Phone
        Get-Warnings { Sync-RegularlyPhone $exports } | Should -BeNullOrEmpty

        Get-Days Plants | Should -Be '2025-02-20', '2025-03-01 [by Alex, Samira]', '2025-03-08 [by Samira]'
        (Get-RegularlyPhone).By | Should -Be Alex, Samira
    }

    It 'warn of a phone whose owner has no tag, and the advice makes one person of the two names' {
        $null = New-RegularlyTag Alex, Samira -Role Owner

        $warning = (Complete-Round -More @{ By = 'Alex', 'Sam' }).Warnings

        $warning | Should -BeLike "*credited to 'Sam'*belongs to 'Samira'*"
        $commands = [regex]::Matches($warning, '(New|Set)-RegularlyTag [^.]+').Value
        $commands | Should -HaveCount 2
        $null = $commands | ForEach-Object { & ([scriptblock]::Create($_)) }
        (Complete-Round).Warnings | Should -BeNullOrEmpty
        Get-Days Plants | Should -Contain '2025-03-01 [by Alex, Samira]'
    }

    It 'credit the ticks of an export that was copied over the database' {
        $null = Complete-Round -More @{ By = 'Alex', 'Sam' }
        Set-RegularlyTask Yoga -Period 3
        Complete-RegularlyTask Windows -Date 2025-03-02
        Use-Phone alex (Add-Entry Sheets 2025-03-03)
        Use-Phone sam (Add-Entry Windows 2025-03-04), (Add-Entry Windows 2025-03-05)
        Export-Phone
        Copy-File sam/regularly.db household.db
        $null = Invoke-Trip @()

        $null = Invoke-Trip

        Get-Days Windows | Should -Be '2025-01-10', '2025-03-02', '2025-03-04 [by Sam]', '2025-03-05 [by Sam]'
        Get-Days Sheets | Should -Be '2025-02-01', '2025-03-03 [by Alex]'
    }

    It 'credit the ticks made since the last import, and no others, after a restore' {
        $null = Complete-Round -More @{ By = 'Alex', 'Sam' }
        $backup = Backup-RegularlyDatabase
        Complete-RegularlyTask Windows -Date 2025-03-02
        $null = Complete-Round
        $null = Restore-RegularlyDatabase $backup 6>$null
        Use-Phone alex (Add-Entry Windows 2025-03-03)
        Use-Phone sam (Add-Entry Windows 2025-03-04)

        (Complete-Round).Warnings | Should -BeLike '*guessing*'

        Get-Days Windows | Should -Be '2025-01-10', '2025-03-02', '2025-03-03 [by Alex]', '2025-03-04 [by Sam]'
    }

    It 'advise an ordinary trip, and no import, after bringing work back without exports' {
        Set-RegularlyTask Windows -Period 60
        Copy-File sam/regularly.db household.db

        $trip = Invoke-Trip @()

        Get-Periods | Should -Contain 'Windows|60'
        $trip.Warnings | Should -BeNullOrEmpty
        $trip.Advice | Should -Be 'Do not import yet. Export on each phone (alex, sam),', 'and name their files to this command.',
            'New exports are waiting from alex, sam. Sync-RegularlyHousehold merges them.'
    }

    It 'let a deletion beat <Case> of every chore' -ForEach @(
        @{ Case = 'a holiday'; Days = @{ From = [datetime]::Today.AddDays(3); Until = [datetime]::Today.AddDays(9) } }
        @{ Case = 'a suspension'; Days = @{} }
    ) {
        Skip-RegularlyTask Windows
        $null = Complete-Round
        Use-Phone sam (Remove-Task Windows)
        Get-RegularlyTask | Suspend-RegularlyTask @Days 3>$null

        (Complete-Round).Conflicts | Should -BeNullOrEmpty

        Get-Periods | Should -Be ($merged -notlike 'Windows*')
    }

    It 'warn once when a phone has made a details line unreadable' {
        Set-RegularlyTask Windows -Season Apr-Oct -Minutes 45
        $null = Complete-Round
        Use-Phone sam "UPDATE tasks SET details = replace(details, 'min]', 'min or so, with luck]') WHERE name = 'Windows';"

        (Complete-Round).Warnings | Should -BeLike "*'Windows'*can no longer be read*Apr-Oct; 45 min]*"

        (Complete-Round).Warnings | Should -BeNullOrEmpty
    }

    It 'leave a blank line between the table and the advice' {
        $said = Sync-RegularlyPhone $exports 6>&1 | Where-Object { $_ -is [Management.Automation.InformationRecord] }

        "$($said[0])" | Should -BeExactly ''
        "$($said[1])" | Should -BeLike 'alex: import*'
    }

    It 'list each phone on one line, with its path from here' {
        $table = (Get-RegularlyPhone | Out-String -Width 80 -Stream) -ne ''

        $table | Should -HaveCount 4
        $table[-1] | Should -Match ' sam.regularly\.db *$'
    }

    It 'credit both phones when all that either did is the same tick' {
        $null = Complete-Round -More @{ By = 'Alex', 'Sam' }
        'alex', 'sam' | ForEach-Object { Use-Phone $_ (Add-Entry Windows 2025-03-04) }
        Export-Phone
        (Get-Item alex/regularly.db).LastWriteTime = '2025-03-05'

        $null = Invoke-Trip

        Get-Days Windows | Should -Be '2025-01-10', '2025-03-04 [by Alex, Sam]'
    }

    It 'merge each part of the details line on its own, and leave each file the marker that is right for it' {
        $null = Complete-Round
        Set-RegularlyTask Windows -Minutes 45
        Skip-RegularlyTask Plants
        Suspend-RegularlyTask Sheets -From (Get-Day -20) -Until (Get-Day -10)
        Use-Phone alex "UPDATE tasks SET details = 'Vinegar' WHERE name = 'Windows';"
        Use-Phone sam "UPDATE tasks SET details = '[RegularlyPS: Apr-Oct]' WHERE name = 'Windows';"
        $before = Get-RegularlyTask Plants, Sheets | Select-Object Name, Due, LastPerformed, Holidays | ConvertTo-Csv

        1..2 | ForEach-Object { (Complete-Round).Conflicts } | Should -BeNullOrEmpty

        Get-RegularlyTask Windows | ForEach-Object { $_.Details, $_.Season, $_.Minutes } | Should -Be Vinegar, Apr-Oct, 45
        Get-RegularlyTask Plants, Sheets -Database sam.phone | Select-Object Name, Due, LastPerformed, Holidays | ConvertTo-Csv | Should -Be $before
        $Sql::Query("$PWD/sam.phone", "SELECT date(lastperformed, period || ' days') FROM tasks WHERE name = 'Plants'") | Should -Be (Get-Day 7)
        (Get-Days Plants sam.phone) -like '*not done*' | Should -HaveCount 1
    }

    It 'end a skip when a phone ticks the chore' {
        Skip-RegularlyTask Plants
        $null = Complete-Round
        Use-Phone sam (Add-Entry Plants (Get-Day))

        $null = Complete-Round

        (Get-Days Plants alex.phone) -like '*not done*' | Should -BeNullOrEmpty
        (Get-RegularlyTask Plants).Due | Should -Be ([datetime]::Today.AddDays(7))
    }

    It 'keep twelve exports of each phone, and forget the rows of old states' {
        1..32 | ForEach-Object {
            Use-Phone sam (Add-Entry Yoga 2025-04-01 "Round $_")
            $null = Complete-Round
        }

        Get-Kept sam | Should -HaveCount 12
        Get-Days Yoga "household.db.exports/$((Get-Kept sam)[-1].Name)" | Should -HaveCount 32
        $Sql::Query("$PWD/household.db.history", "SELECT count(*) FROM memories WHERE name GLOB 'state *'") | Should -Be 90
    }
}

Describe 'A household in mid-routine under the first release' {
    # The first release merged Alex's deletion of Windows with Sam's task Yoga. Then, at the desk, it set Plants to 8 and
    # added Mow. result.db is the merge's result, and household.db has the desk's work too.
    BeforeEach {
        Enter-Household
        Copy-Item -Path "$PSScriptRoot/../Released/merge/*" -Destination .
        Import-Phone alex -From household.db
    }

    AfterEach { Pop-Location }

    It 'merges rightly with <With>, when one phone has loaded the desk''s work' -ForEach @{ With = 'Merge' }, @{ With = 'Sync' } {
        Import-Phone sam -From result.db
        Use-Phone alex (Set-Period Plants 7), (Rename-Task Mow Lawn)
        Use-Phone sam (Remove-Task Yoga), (Add-Entry Sheets 2025-03-01)

        $trip = Complete-Round

        Get-Periods | Should -Be 'Lawn|10', 'Plants|7', 'Sheets|14'
        $trip.Conflicts + $trip.Warnings | Should -BeNullOrEmpty
    }

    It 'keeps what that release deleted away from a phone that never loaded its result' {
        Use-Phone sam (Add-Task Yoga 2), (Add-Entry Yoga 2025-03-01)

        (Complete-Round).Conflicts | Should -BeNullOrEmpty

        Get-Periods | Should -Be 'Mow|10', 'Plants|8', 'Sheets|14', 'Yoga|2'
        Get-Days Yoga | Should -Be 2025-03-01
    }

    It 'can still undo that release''s changes, and brings them back when an export overwrites them' {
        Undo-RegularlyChange -Database household.db 6>$null
        Copy-File result.db household.db

        $null = Invoke-Trip @()

        Get-Periods | Should -Be 'Plants|8', 'Sheets|14', 'Yoga|2'
    }
}

Describe 'Whoever is to have the first turn' {
    BeforeEach { Enter-Household }
    AfterEach { Pop-Location }

    It 'keeps it when renamed at the desk, and then on a phone' {
        $null = Complete-Round
        $null = New-RegularlyTask Mop, Dust 7 -Owner 'Bo → Ana' -Database household.db

        Set-RegularlyTag Bo -NewName Cy -Database household.db
        (Get-RegularlyTask Mop, Dust -Database household.db).Turn | Should -Be Cy, Cy

        $null = Complete-Round
        Use-Phone alex "UPDATE tags SET tagname = 'Di' WHERE tagname = 'Cy';"
        $null = Complete-Round
        (Get-RegularlyTask Mop, Dust -Database household.db).Turn | Should -Be Di, Di
        (Complete-Round).Lines | Should -BeNullOrEmpty
    }
}
