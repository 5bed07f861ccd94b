using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Sheets.Sniffing.Rows;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts;

/// <summary>
/// <code>
/// Chore           | How often
/// Feed the hens   | daily
/// Sweep the porch | weekly
/// </code>
/// A row for each chore, under a header that we know.
/// </summary>
internal sealed class PlainLayout(KnownHeader header) : ListLayout
{
    public override ChoreLayout Kind => ChoreLayout.List;

    public override Fit Fit => header.Fit;

    public override string Evidence =>
        Fit switch
        {
            Fit.Remembered => "the workbook remembers these headers",
            Fit.Lookup => "the names are periods",
            Fit.HeadedNames => "a header names the chores",
            _ => "headers name the chores and their periods",
        };

    public override ListReading ToReading() => ReadingOf(header.Block).With(header.Doubt is { } doubt ? [doubt] : []);

    /// <summary>The reading of a block that has a row for each chore, and its periods in a column.</summary>
    public static ListReading ReadingOf(HeadedRows block)
    {
        var map = block.Map;
        var rows = block.Rows.Select(row => new SourceRow(block.Grid.PlaceOf(row.Number), map, map.Joined(row.Cells)));
        return ReadingOf(block, block.PlainColumns, map, [.. rows]);
    }

    public static ListReading ReadingOf(HeadedRows block, ColumnSniffer columns, ColumnMap map, List<SourceRow> rows)
    {
        var isReshaped = !block.HasHeader || block.Bounds.IsSideways;
        var reading = new ListReading(block.Bounds, ChoreLayout.List, map, block.Rules.Corrections)
        {
            FilledDown = block.Rules.FilledDown(map),
            IsReadOnly = isReshaped || map.JoinsColumns,
            HasPeriods = block.Columns.Any(column => block[column].Periods > PeriodEvidence.None),
            Guesses = [.. columns.Guesses.Concat(AboutGone(columns, block)).Select(guess => guess.At(block.Place))],
            Refusal = RefusalOf(block, columns),
        };
        if (!block.Bounds.IsSideways && reading.Refusal is null)
        {
            reading = RowSniffer.AddRoles(reading, block.Grid, rows);
        }

        var chores = rows.FindAll(row => row.Kind is RowKind.Chore or RowKind.Nameless);
        var hasSections = map.Period is null && rows.Exists(row => row.HeadingPeriod is not null);
        return reading.With(isReshaped ? [] : AboutCellsBeyondHeader(map, block, chores)) with
        {
            Layout = hasSections ? ChoreLayout.Sections : ChoreLayout.List,
            DateOrders = DateOrders.Of(chores, block.Culture, block.Rules.Remembered),
        };
    }

    private static Problem? RefusalOf(HeadedRows block, ColumnSniffer columns)
    {
        if (columns.Gone.FirstOrDefault(column => column.Field is ChoreField.Name or ChoreField.Period) is { } gone)
        {
            return Problems.RememberedColumnGone(block.Grid.File, gone.Header, $"{gone.Field}", HeadersOf(block));
        }

        var isNamed =
            columns.Map.Fields.Any(field => field is ChoreField.Name or ChoreField.Id)
            || block.Rules.Corrections.Supplies(ChoreField.Name);
        const string ForeignIds = "Its ids are not whole numbers, so they are not those of tasks. ";
        return isNamed
            ? null
            : Problems.NoChoreList(
                block.Grid.File,
                columns.Map.Roles.Any(role => Headers.FieldOf(role.Column) == ChoreField.Id) ? ForeignIds : ""
            );
    }

    private static IEnumerable<Guess> AboutGone(ColumnSniffer columns, HeadedRows block) =>
        columns.Gone.Select(gone =>
            new Guess(
                GuessKind.LeftOut,
                $"Column '{gone.Header}', which held {gone.Field}, is gone.",
                $"The columns are {HeadersOf(block)}."
            ).Or("If it was renamed", $"-Map @{{ {gone.Field} = '...' }}")
        );

    private static string HeadersOf(HeadedRows block) =>
        string.Join(
            ", ",
            block.AllColumns.Where(column => column.Header != "").Select(column => Wording.Quote(column.Header))
        );

    private static IEnumerable<Guess> AboutCellsBeyondHeader(ColumnMap map, HeadedRows block, List<SourceRow> chores)
    {
        var last = block.AllColumns.LastOrDefault(column => column.Header != "")?.Number;
        var beyond = map.Roles.FirstOrDefault(role => role.Use == ColumnUse.NotUsed && role.Column.Number == last + 1);
        var isTextFile = block.Grid.Sheet is null;
        if (isTextFile && chores.Find(row => row.Cells.At(beyond?.Column) is not null) is { } wide)
        {
            const string Advice = "If a cell holds the delimiter, put it in double quotes.";
            yield return new(GuessKind.LeftOut, "The row has more cells than the header.", Advice)
            {
                Place = wide.Place,
                Column = beyond!.Column,
            };
        }
    }
}
