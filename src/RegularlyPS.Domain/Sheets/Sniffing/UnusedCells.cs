using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>
/// Accounts for the filled cells that the chosen lists do not use. Those that look like chores, periods or people also
/// become a guess, unless a guess names them already.
/// </summary>
internal sealed class UnusedCells(List<SniffedList> lists, List<FoundList> passedOver, ColumnRules rules)
{
    // A guess may be placed at the heading or the header above the rows that it speaks of.
    private const int RowsFromHeading = 2;

    private List<LeftOut> _leftOut = [];
    private List<Guess> _guesses = [];
    private HashSet<int> _mentionedRows = [];

    /// <summary>The lists, each with what it leaves out. The first list also gets the other sheets.</summary>
    public List<SniffedList> Account(IEnumerable<Grid> seen) =>
        lists.ConvertAll(list =>
        {
            var (grid, reading) = list;
            (_leftOut, _guesses) = ([.. reading.LeftOut], [.. reading.Guesses, .. AboutChoreBelowTable(list)]);
            var aboutRows = _guesses.Where(guess =>
                guess is { Kind: GuessKind.LeftOut, Column: null, Place: not null }
            );
            _mentionedRows = [.. aboutRows.Select(guess => guess.Place!.Row)];
            var rows = reading.Bounds.RowsIn(grid);
            AddColumns(reading, rows);
            AddRows(grid, reading, rows);
            if (ReferenceEquals(list, lists.Find(other => other.Grid.Sheet == grid.Sheet)))
            {
                AddRestOfSheet(grid);
            }

            if (ReferenceEquals(list, lists[0]))
            {
                // A user who has chosen the list, or has synced it before, knows of the others.
                var isSettled = reading.Fit == Fit.Remembered || rules.Corrections.Table is not null;
                foreach (var (cells, guess) in OtherLists.Beside(lists, passedOver, seen, rules.Types))
                {
                    _leftOut.Add(cells);
                    _guesses.AddRange(guess is null || isSettled ? [] : [guess]);
                }
            }

            return list with
            {
                Reading = reading with { LeftOut = _leftOut, Guesses = _guesses },
            };
        });

    private static bool IsInList(ListBounds bounds, int row, int column) =>
        bounds.Contains(row, column)
        || (bounds.Body with { FirstRow = bounds.HeaderRow, LastRow = bounds.Body.FirstRow - 1 }).Contains(row, column);

    /// <summary>The rows in runs that have no gap.</summary>
    private static List<List<GridRow>> Runs(IEnumerable<GridRow> rows)
    {
        var runs = new List<List<GridRow>>();
        foreach (var row in rows)
        {
            if (runs.Count == 0 || row.FollowsGapAfter(runs[^1][^1]))
            {
                runs.Add([]);
            }

            runs[^1].Add(row);
        }

        return runs;
    }

    private void AddColumns(ListReading reading, IReadOnlyList<GridRow> rows)
    {
        var profiles = new ColumnProfiles([.. rows.Select(row => row.Cells)], rules.Types);
        var unused = reading.Columns.Roles.Where(role => role.Use is ColumnUse.NotUsed or ColumnUse.Excluded);
        foreach (var (column, use, _, reason) in unused)
        {
            var cells = rows.Select(row => row.Cells.At(column)).OfType<object>().ToList();
            if (cells.Count == 0)
            {
                continue;
            }

            _leftOut.Add(new($"column {column.Letter ?? column.Header}", cells.Count, CellText.Of(cells[0]), reason));
            var isSettled =
                use == ColumnUse.Excluded
                || reading.Fit == Fit.Remembered
                || _guesses.Exists(guess => guess.Column == column);
            if (
                !isSettled
                && WhatIsMissed(reading, column, profiles) is var (field, things)
                && !rules.Corrections.Map.ContainsKey(field)
            )
            {
                var guess = new Guess(
                    GuessKind.LeftOut,
                    $"Column '{column.Title}' seems to hold {things}, and is not used."
                )
                {
                    Column = column,
                };
                _guesses.Add(
                    (reading.Chores is null ? guess.OrMap("To read it", field, column) : guess).At(reading.Bounds.Place)
                );
            }
        }
    }

    // A plain list has guesses of its own about unused people and periods.
    private static (ChoreField Field, string Things)? WhatIsMissed(
        ListReading reading,
        Column column,
        ColumnProfiles profiles
    )
    {
        var values = profiles[column];
        if (
            reading is { Columns.Period: null, Layout: not ChoreLayout.List }
            && values.Periods == PeriodEvidence.Rhythms
            && !values.Most(cell => cell.MayBeTimeOfDay)
        )
        {
            return (ChoreField.Period, "periods");
        }

        if (reading.Chores is not null && values.HoldsKnownPeople && !Headers.SaysLast(column.Header))
        {
            return (ChoreField.Owner, "people");
        }

        // If the names already read as chores, a second headed column of such text holds instructions.
        var areNamesWork =
            reading.Columns[ChoreField.Name] is not { } names || profiles[names].Any(cell => cell.IsWork);
        return values.Most(cell => cell.IsWork) && (column.Header == "" || !areNamesWork)
            ? (ChoreField.Name, "chores")
            : null;
    }

    private void AddRows(Grid grid, ListReading reading, IReadOnlyList<GridRow> rows)
    {
        const string NoChore = "no chore";
        var byReason = rows.GroupBy(row => ReasonToLeave(reading.Rows.GetValueOrDefault(row.Number)));
        foreach (var same in byReason.Where(same => same.Key is not null))
        {
            AddRuns(grid, same, same.Key!, mayBeChores: reading.Chores is not null && same.Key == NoChore);
        }

        string? ReasonToLeave(RowRole? role) =>
            role switch
            {
                null => reading.Chores is null ? null : NoChore,
                { Kind: RowKind.Excluded } => "excluded",
                { Kind: RowKind.Total } => "totals",
                { Kind: RowKind.Note } => "notes",
                { Kind: RowKind.Other } => NoChore,
                { Kind: RowKind.Title, Period: null } when reading.Chores is null && !rules.Corrections.MapsHeadings =>
                    "a title",
                _ => null,
            };
    }

    private void AddRestOfSheet(Grid grid)
    {
        var readings = lists
            .Concat(passedOver.SelectMany(list => list.Lists))
            .Where(list => list.Grid.Sheet == grid.Sheet)
            .Select(list => list.Reading)
            .ToList();
        var outside = grid.Where((row, column) => !readings.Exists(reading => IsInList(reading.Bounds, row, column)));

        // A document's reading has a guess for each table that it leaves out.
        AddRuns(grid, outside.Rows, "outside the list", mayBeChores: grid.Lines is null);
        var lines =
            from line in grid.Lines ?? []
            where
                line.Kind is LineKind.Item or LineKind.Paragraph
                && !readings.Exists(reading => reading.Rows.ContainsKey(line.Row))
            select new GridRow(line.Row, [line.Text]);
        var isSilent = !lists.Exists(list => list.Reading.Guesses.Any(guess => guess.Kind == GuessKind.LeftOut));
        AddRuns(grid, lines, "not read as chores", mayBeChores: isSilent && rules.Corrections.Exclude.Count == 0);
    }

    private void AddRuns(Grid grid, IEnumerable<GridRow> rows, string reason, bool mayBeChores)
    {
        foreach (var run in Runs(rows))
        {
            var (first, last) = (run[0].Number, run[^1].Number);
            var cells = LeftOut.Of(first == last ? $"row {first}" : $"rows {first}-{last}", run, reason);
            _leftOut.Add(cells);
            if (mayBeChores && !IsAnswered(run) && ChoreLikeness.IsIn(run, rules.Types))
            {
                var text = $"{Wording.Quote(cells.Sample)} and what stands with it look like chores, and are not read.";
                var advice = $"If they are, move {cells.Where} into the list.";
                _guesses.Add(new Guess(GuessKind.LeftOut, text, advice).At(grid.PlaceOf(first)));
            }
        }
    }

    /// <summary>The user has excluded these rows, or a guess speaks of them.</summary>
    private bool IsAnswered(List<GridRow> run)
    {
        var rows = Enumerable.Range(run[0].Number - RowsFromHeading, run.Count + RowsFromHeading);
        return rows.Any(_mentionedRows.Contains) || run[0].Cells.Any(rules.Corrections.Excludes);
    }

    private static IEnumerable<Guess> AboutChoreBelowTable(SniffedList list)
    {
        var (grid, reading) = list;
        var table = reading.Bounds.Table;
        if (table is not { TotalsRows: 0 } || grid.RowAt(table.Range.LastRow + 1) is not { } below)
        {
            yield break;
        }

        var name = below.Cells.At(reading.Columns[ChoreField.Name]);
        if (name is string && !TotalLabel.IsIn(name) && below.Cells.At(reading.Columns[ChoreField.Period]) is not null)
        {
            var text = $"{Wording.Quote(name)} stands below Table '{table.Name}', and is not read.";
            var guess = new Guess(GuessKind.LeftOut, text, "If it is a chore, extend the Table.");
            yield return guess.At(grid.PlaceOf(below.Number));
        }
    }
}
