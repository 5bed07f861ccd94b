BeforeAll {
    . "$PSScriptRoot/../KeptSheets.ps1"
    $ambient = $env:REGULARLYPS_DATABASE

    # One edit of a chore, on a phone or in the sheet, which is also made in the chore as it ought to end up.
    function Edit-Chore([hashtable] $Chore, [string] $Phone, [string] $Day, [random] $Random) {
        $id = "(SELECT _id FROM tasks WHERE name = '$($Chore.Name)')"
        $last = $Chore.Days | Select-Object -Last 1
        $statement = switch ($Random.Next(12)) {
            { $_ -lt 2 } { $Chore.Days += $Day; "INSERT INTO log (taskid, entrydate, note) VALUES ($id, '$Day', '')" }
            { $_ -in 2..4 } { $Chore.Days = @($Chore.Days -ne $last); "DELETE FROM log WHERE taskid = $id AND entrydate = '$last'" }
            { $_ -in 5..6 } { $Chore.Period = 21 - $Chore.Period; "UPDATE tasks SET period = $($Chore.Period) WHERE _id = $id" }
            7 { $Chore.IsDeleted = $true; "DELETE FROM log WHERE taskid = $id; DELETE FROM tasktags WHERE taskid = $id; DELETE FROM tasks WHERE _id = $id" }
            { $_ -in 8..9 } { $Chore.Days += $Day; $book.Type("C$($Chore.Row)", $Day) }
            default { $Chore.Period = 21 - $Chore.Period; $book.Type("B$($Chore.Row)", "$($Chore.Period)") }
        }
        if ($statement) {
            $Sql::Execute($Phone, "$statement; UPDATE tasks SET lastperformed = (SELECT max(entrydate) FROM log WHERE taskid = tasks._id)")
        }
    }

    function New-Chore([int] $Row) { @{ Name = "Chore $Row"; Row = $Row; Period = 7; Days = @() } }
}
AfterAll { $env:REGULARLYPS_DATABASE = $ambient }

Describe 'A simulated couple who follow the routine, and sync a workbook too' {
    It 'lose nothing, see nothing come back and meet no conflict, with <Command> and seed <Seed>' -ForEach @(
        foreach ($seed in 1..2) { 'Merge-RegularlyDatabase', 'Sync-RegularlyPhone' | ForEach-Object { @{ Command = $_; Seed = $seed } } }
    ) {
        $random = [random]::new($Seed)
        $database = Use-NewHousehold
        $chores = 2..7 | ForEach-Object { New-Chore $_ }
        $book = New-KeptBook (, 'Chore|Days|Last done' + ($chores | ForEach-Object { "$($_.Name)|7" }))
        $null = Sync-ChoreSheet $book.Path
        $phones = 1..2 | ForEach-Object { Join-Path (New-Folder) 'regularly.db' }

        foreach ($trip in 1..5) {
            $phones | ForEach-Object { Copy-Item $database $_ }
            $chores | Where-Object { -not $_.IsDeleted } | ForEach-Object { Edit-Chore $_ $phones[$random.Next(2)] "2025-03-0$trip" $random }
            $chores += New-Chore (7 + $trip)
            $book.Type("A$(7 + $trip)", "$($chores[-1].Name)|7")

            $results = if ($Command -eq 'Sync-RegularlyPhone') {
                Sync-RegularlyPhone $phones -Sheet $book.Path -WarningAction Ignore -InformationAction Ignore
            }
            else {
                Merge-RegularlyDatabase $phones -Destination $database -WarningAction Ignore
                Sync-ChoreSheet $book.Path
            }

            $results | Where-Object { "$($_.Action)" -eq 'Conflict' } | Should -BeNullOrEmpty
            $kept = $chores | Where-Object { -not $_.IsDeleted }
            $stored = "SELECT name, period, (SELECT coalesce(group_concat(entrydate ORDER BY entrydate), '') FROM log WHERE taskid = tasks._id) FROM tasks ORDER BY _id"
            $Sql::Query($database, $stored) | Should -Be ($kept | ForEach-Object { "$($_.Name)|$($_.Period)|$($_.Days -join ',')" })
            $rows = $book.Rows('A1:C12')
            $kept | ForEach-Object { $rows[$_.Row - 1] | Should -Be "$($_.Name)|$($_.Period)|$($_.Days | Select-Object -Last 1)" }
        }
    }
}

Describe 'A trip with a workbook that is undone' {
    It 'takes the sheet''s edits in again on the next trip' {
        $database = Use-NewHousehold
        $book = New-KeptBook 'Chore|Days|Last done', 'Dust|7'
        $null = Sync-ChoreSheet $book.Path
        $phone = (Copy-Item $database (New-Folder) -PassThru).FullName
        $book.Type('B2', '14|2025-03-05')
        $book.Type('A3', 'Mop|30')
        $trip = @{ Sheet = $book.Path; WarningAction = 'Ignore'; InformationAction = 'Ignore' }
        $null = Sync-RegularlyPhone $phone @trip
        $null = Undo-RegularlyChange -WarningAction Ignore -InformationAction Ignore
        $Sql::Query($database, 'SELECT name, period FROM tasks') | Should -Be 'Dust|7'

        $null = Sync-RegularlyPhone $phone @trip
        $Sql::Query($database, 'SELECT name, period, lastperformed FROM tasks') | Should -Be 'Dust|14|2025-03-05', 'Mop|30|NULL'
        $book.Rows('A2:C3') | Should -Be 'Dust|14|2025-03-05', 'Mop|30|'
    }
}
