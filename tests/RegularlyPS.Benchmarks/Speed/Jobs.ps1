# The jobs. Each runs in a folder with regularly.db and Chores.xlsx, as Prepare left it; Prepare is not timed.
# Run is ours. Peer is the same job with ImportExcel and PSSQLite. Check gives a count that must equal the number of tasks.
$listTasks = @'
SELECT t._id AS Id, t.name AS Name, t.period AS Period, group_concat(g.tagname, ', ') AS Tags, t.lastperformed AS LastPerformed,
    date(t.lastperformed, '+' || t.period || ' days') AS Due, t.details AS Details
FROM tasks t LEFT JOIN tasktags l ON l.taskid = t._id LEFT JOIN tags g ON g._id = l.tagid GROUP BY t._id
'@

[ordered] @{
    'Sheet into an empty database' = @{
        Floor   = 'Sheet'
        Prepare = { Remove-Item regularly.db*; $null = New-RegularlyDatabase regularly.db }
        Run     = { Import-ChoreSheet Chores.xlsx | Set-RegularlyTask }
        Check   = { (Get-RegularlyDatabase).CompletionCount }

        # One statement a row, in one transaction: less than we do, as it leaves out tags, the log and the history.
        Peer    = {
            $connection = New-SQLiteConnection -DataSource "$PWD/regularly.db"
            Invoke-SqliteQuery -SQLiteConnection $connection -Query BEGIN
            foreach ($row in Import-Excel "$PWD/Chores.xlsx") {
                Invoke-SqliteQuery -SQLiteConnection $connection -SqlParameters @{ name = $row.Name; period = $row.Period; last = $row.'Last done'.ToString('yyyy-MM-dd') } `
                    -Query "INSERT INTO tasks (name, period, lastperformed, details, notifications_enabled) VALUES (@name, @period, @last, '', 1)"
            }
            Invoke-SqliteQuery -SQLiteConnection $connection -Query COMMIT
            $connection.Close()
        }
    }
    'Sheet over its database, a tenth changed' = @{
        Floor   = 'Sheet'
        Prepare = { Edit-Household regularly.db 1 }
        Run     = { Import-ChoreSheet Chores.xlsx | Set-RegularlyTask }
        Check   = { (Get-RegularlyChange -Last 1).Edits.Count * 10 }
    }
    'List all tasks with tags' = @{
        Floor = 'Tasks'
        Run   = { Get-RegularlyTask }
        Check = { $args[0].Count }
        Peer  = { Invoke-SqliteQuery -DataSource "$PWD/regularly.db" -Query $listTasks }
    }
    'List all tasks, a tenth skipped' = @{
        Prepare = { Get-RegularlyTask | Where-Object { $_.Id % 10 -eq 1 } | Skip-RegularlyTask }
        Run     = { Get-RegularlyTask }
        Check   = { $args[0].Count }
        Peer    = { Invoke-SqliteQuery -DataSource "$PWD/regularly.db" -Query $listTasks }
    }
    'List all tasks, a tenth shared' = @{
        Prepare = {
            $some = Get-RegularlyTask | Where-Object { $_.Id % 10 -eq 1 }
            $some | Set-RegularlyTask -Owner Alex, Sam
            $some | Complete-RegularlyTask -By Alex
        }
        Run     = { Get-RegularlyTask }
        Check   = { $args[0].Where({ $_.Owner.Count -eq 2 -and $_.Turn -eq 'Sam' }).Count * 10 }
        Peer    = { Invoke-SqliteQuery -DataSource "$PWD/regularly.db" -Query $listTasks }
    }
    'All tasks to a new .xlsx' = @{
        Run   = { Export-ChoreSheet new.xlsx }
        Check = { (Import-ChoreSheet new.xlsx).Count }
        Peer  = { Invoke-SqliteQuery -DataSource "$PWD/regularly.db" -Query $listTasks | Export-Excel "$PWD/new.xlsx" -TableName Chores -FreezeTopRow }
    }
    'Statistics for all tasks' = @{
        Floor = 'Log'
        Run   = { Measure-RegularlyTask }
        Check = { $args[0].Count }

        # SQLite finds the gaps, which is far quicker than fetching the log into PowerShell.
        Peer  = {
            Invoke-SqliteQuery -DataSource "$PWD/regularly.db" -Query @'
WITH days AS (SELECT DISTINCT taskid, julianday(entrydate) AS day FROM log),
    gaps AS (SELECT taskid, CAST(day - lag(day) OVER (PARTITION BY taskid ORDER BY day) AS INTEGER) AS gap FROM days)
SELECT t._id AS Id, t.name AS Name, t.period AS Period, count(*) AS Completions, avg(gap) AS Mean, avg(gap <= t.period) AS OnTime, group_concat(gap) AS Gaps
FROM tasks t JOIN gaps ON gaps.taskid = t._id GROUP BY t._id
'@ | ForEach-Object {
                $gaps = [int[]] $_.Gaps.Split(',')
                $streak, $longest = 0, 0
                foreach ($gap in $gaps) {
                    $streak = $gap -le $_.Period ? $streak + 1 : 0
                    if ($streak -gt $longest) { $longest = $streak }
                }
                [Array]::Sort($gaps)
                [pscustomobject] @{ Id = $_.Id; Name = $_.Name; Mean = $_.Mean; Median = $gaps[$gaps.Count -shr 1]; OnTime = $_.OnTime; Streak = $streak; Longest = $longest }
            }
        }
    }
    'A calendar of four weeks' = @{
        Run   = { Export-ChoreCalendar chores.ics }
        Check = { [IO.File]::ReadAllLines("$PWD/chores.ics").Where({ $_ -eq 'BEGIN:VEVENT' }).Count / (Get-RegularlyForecast -Days 28).Count * $Tasks }
    }
    'One completion, the first write to an export' = @{
        Floor = 'Log'
        Run   = { Complete-RegularlyTask 'Chore number 50' }
        Check = { @(Get-RegularlyCompletion -From (Get-Date)).Count * $Tasks }
    }
    'One completion, any later write' = @{
        Floor   = 'Log'
        Prepare = { Set-RegularlyTask 'Chore number 1' -Period 2 }
        Run     = { Complete-RegularlyTask 'Chore number 50' }
        Check   = { @(Get-RegularlyCompletion -From (Get-Date)).Count * $Tasks }
    }
    'Export in place, a tenth changed' = @{
        Prepare = { Remove-Item Chores.xlsx; Export-ChoreSheet Chores.xlsx; Edit-Household regularly.db 1 }
        Run     = { Export-ChoreSheet Chores.xlsx }
        Check   = { (Import-ChoreSheet Chores.xlsx).Count - 1 }
    }
    'Sync, a tenth changed on each side' = @{
        Prepare = {
            Remove-Item Chores.xlsx
            Export-ChoreSheet Chores.xlsx
            Edit-Household regularly.db 1
            Edit-Workbook Chores.xlsx
        }
        Run     = { Sync-ChoreSheet Chores.xlsx }
        Check   = { (Import-ChoreSheet Chores.xlsx).Count - 1 }
    }
    'Merge two phones, a tenth changed on each' = @{
        Prepare = {
            Copy-Item regularly.db mine.db; Copy-Item regularly.db theirs.db
            Edit-Household mine.db 1; Edit-Household theirs.db 2
        }
        Run     = { Merge-RegularlyDatabase mine.db, theirs.db -Base regularly.db -Destination household.db }
        Check   = { (Get-RegularlyDatabase household.db).TaskCount - 2 }
    }
    'A trip with two phones, a tenth changed on each' = @{
        Prepare = { Initialize-Phones }
        Run     = { Sync-RegularlyHousehold alex.db, sam.db -Database household.db }
        Check   = { (Get-RegularlyDatabase sam.db).TaskCount - 2 }
    }
    'Undo a change to every task' = @{
        Prepare = { Set-RegularlyTask * -Period 1000 -LastPerformed (Get-Date) }
        Run     = { Undo-RegularlyChange }
        Check   = { @(Get-RegularlyTask | Where-Object Period -NE 1000).Count }
    }
}
