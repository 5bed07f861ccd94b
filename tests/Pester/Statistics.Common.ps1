# What the tests of statistics, the forecast and the backtest share.

$StatisticsColumns = -split 'Id Name Period Tags Completions LastPerformed MeanInterval MedianInterval CadenceRatio OnTimeRate CurrentStreak LongestStreak SuggestedPeriod Verdict'
$TagColumns = -split 'Tag Tasks Completions OnTimeRate Overdue AskedPerWeek AchievedPerWeek'

# Four weeks, to be seen from January 28. Dust has gaps of 7, 10, 5 and 4 days, Mop three of 6; Oven was never done.
function New-January {
    New-Export "
        INSERT INTO tasks (name, period, firstdue, lastperformed, created, details, notifications_enabled) VALUES
            ('Dust', 7, NULL, '2025-01-27', '2025-01-01', '', 1), ('Mop', 2, NULL, '2025-01-20', '2025-01-01', '', 1),
            ('Oven', 14, '2025-02-10', NULL, '2025-01-01', '', 1), ('Descale', 0, NULL, NULL, '', '', 1);
        INSERT INTO log (taskid, entrydate, note) VALUES
            (1, '2025-01-18', ''), (1, '2025-01-01', ''), (1, '2025-01-27', ''), (1, '2025-01-08', ''), (1, '2025-01-08', 'again'), (1, '', ''), (1, '2025-01-23', ''),
            (2, '2025-01-02', ''), (2, '2025-01-08', ''), (2, '2025-01-14', ''), (2, '2025-01-20', ''), (99, '2025-01-05', 'orphan');
        INSERT INTO tags VALUES (1, 'Kitchen', 1), (2, 'Alex', 0), (3, 'Unused', 2);
        INSERT INTO tasktags (taskid, tagid) VALUES (1, 2), (2, 2), (2, 1), (3, 1)"
}

# Each row as 'person: task marks', where x is a box, ! a late one and - a day of rest.
function Read-Chart([string] $Path) {
    $signs = @{ Due = 'x'; Overdue = '!'; Resting = '-'; Free = '.' }
    foreach ($table in [regex]::Matches((Get-Content $Path -Raw), '(?s)<h2>(.*?)</h2>.*?</table>')) {
        foreach ($row in [regex]::Matches($table.Value, '(?s)<th scope="row"><span>(.*?)</span>.*?</tr>')) {
            $marks = [regex]::Matches($row.Value, '<td class="(\w+)"') | ForEach-Object { $signs[$_.Groups[1].Value] }
            "$($table.Groups[1]): $($row.Groups[1]) $(-join $marks)"
        }
    }
}
