using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;

namespace RegularlyPS.Domain.Sheets.Sniffing.Rows;

/// <summary>Gives each row of a plain list its role: a chore, a heading, a total or a note.</summary>
internal static class RowSniffer
{
    /// <summary>
    /// Sets the kind of each of the rows, and gives the reading their roles and the guesses about them.
    /// </summary>
    public static ListReading AddRoles(ListReading reading, Grid grid, List<SourceRow> rows)
    {
        var guesses = new List<Guess>();
        rows.ForEach(row => RowClassifier.Classify(row, guesses.Add));
        var aboutNames = guesses.ToHashSet();
        TotalRows.LeaveOut(rows, guesses.Add);

        // Drop the guess about a row without a name, if that row turns out to be a title.
        var titles = new TitleRows(grid, rows, guesses.Add).Read(reading.Corrections.MapsHeadings);
        guesses.RemoveAll(guess => titles.Contains(guess.Place!.Row) && aboutNames.Contains(guess));
        if (reading.Bounds.Table is null)
        {
            new NoteRows(rows).LeaveOut(guesses.Add);
        }

        var excluded = Exclude(rows, reading);
        guesses.RemoveAll(guess => excluded.Contains(guess.Place!.Row));
        if (!reading.FilledDown.Contains(reading.Columns[ChoreField.Room]))
        {
            RowClassifier.CheckRooms(rows, guesses.Add);
        }

        if (!reading.FilledDown.Contains(reading.Columns[ChoreField.Period]))
        {
            RowClassifier.PassGroupPeriodsDown(rows, guesses.Add);
        }

        return reading.With(guesses) with
        {
            Rows = RolesOf(rows),
        };
    }

    /// <returns>The numbers of the rows that hold an excluded text, or stand under a heading that does.</returns>
    private static HashSet<int> Exclude(List<SourceRow> rows, ListReading reading)
    {
        var excluded = new HashSet<int>();
        var filler = new ColumnFiller(reading.FilledDown);
        RowKind? excludedHeading = null;
        foreach (var row in reading.Corrections.Exclude.Count == 0 ? [] : rows)
        {
            var isHeading = row.Kind is RowKind.Title or RowKind.RoomHeading;
            var isNamed = (isHeading ? row.Cells : filler.Fill(row.Cells)).Any(reading.Corrections.Excludes);

            // An excluded section runs to the next heading of its own kind.
            if (isHeading && (excludedHeading is null || excludedHeading == row.Kind))
            {
                excludedHeading = isNamed ? row.Kind : null;
            }

            if (isNamed || excludedHeading is not null)
            {
                excluded.Add(row.Place.Row);
                row.Kind = row.Kind is RowKind.Chore or RowKind.Nameless ? RowKind.Excluded : row.Kind;
            }
        }

        return excluded;
    }

    private static Dictionary<int, RowRole> RolesOf(List<SourceRow> rows)
    {
        var roles = new Dictionary<int, RowRole>();
        int? period = null;
        foreach (var row in rows)
        {
            if (row.Kind != RowKind.Chore || row.HeadingPeriod != period || row.Given is not null)
            {
                var room = row.Kind == RowKind.RoomHeading ? row.HeadingRoom : null;
                roles[row.Place.Row] = new(row.Kind)
                {
                    Room = room,
                    Period = row.HeadingPeriod,
                    Heading = room ?? (row.Heading is { } title ? TitleText.WithoutFrequency(title) : null),
                    Given = row.Given,
                };
            }

            period = row.HeadingPeriod;
        }

        return roles;
    }
}
