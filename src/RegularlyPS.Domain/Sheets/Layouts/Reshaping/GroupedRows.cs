using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// <code>
/// When    | Chores
/// Daily   | Hens, dishes
/// Monday  | Porch, bins (every other week)
/// </code>
/// A row for each frequency, with all its chores in one cell. A third column may give their owners.
/// </summary>
internal sealed class GroupedRows(Table table) : Layout
{
    private static readonly WordList SeveralChores = new("other headers", "several chores");

    public override ChoreLayout Kind => ChoreLayout.Sections;

    public override LayoutFit Fit
    {
        get
        {
            var hasOtherColumns = table.Columns.Count != (Owners is null ? 2 : 3);
            if (hasOtherColumns || !SeveralChores.Matches(Chores.Header) || !HasRowForEachFrequency())
            {
                return LayoutFit.None;
            }

            // One comma may belong to a name, as in "Wash, dry and fold".
            var groups = table.Rows.Select(ChoresIn).Where(chores => chores.Count > 1).ToList();
            var hasOwnPeriod = groups.Exists(chores => chores.Exists(chore => chore.Frequency is not null));
            return groups.Count > 1 || hasOwnPeriod ? LayoutFit.Sure : LayoutFit.None;
        }
    }

    private Column Chores => table.Columns[1];

    private Column? Owners =>
        table.Columns is [_, _, var third] && Headers.Match(third.Header)?.Field == ChoreField.Owner ? third : null;

    public override Block ToPlainList()
    {
        var list = new PlainList(Kind, table.Block.Header.Number);
        foreach (var row in table.Rows)
        {
            foreach (var chore in ChoresIn(row))
            {
                var plain = new PlainChore(row.Number, chore.Name)
                {
                    [ChoreField.Owner] = chore.Owners ?? row.Cells.At(Owners),
                    [ChoreField.Details] = chore.Remark,
                };
                list.Add(plain, chore.Frequency ?? FrequencyOf(row)!);
            }
        }

        list.Remarks.Warn(
            $"{table.Place}: The cells under {Wording.Quote(Chores.Header)} are read as several chores each. "
                + "To keep them whole, add -Layout List."
        );
        return list.ToBlock();
    }

    private bool HasRowForEachFrequency()
    {
        var seen = new HashSet<string>();
        return table.Rows.All(row => FrequencyOf(row) is { IsExact: true } frequency && seen.Add(frequency.Phrase));
    }

    private Frequency? FrequencyOf(GridRow row) =>
        Table.TextOf(row.Cells.At(table.Columns[0])) is { } text ? TitleText.Frequency(text) : null;

    // In a cell with a line for each chore, the commas belong to the names.
    private List<ChoreText> ChoresIn(GridRow row)
    {
        var cell = Table.TextOf(row.Cells.At(Chores)) ?? "";
        var names = cell.Contains('\n') ? ChoreText.LinesIn(cell) : ChoreText.NamesIn(cell);
        var frequency = FrequencyOf(row);
        return [.. names.Select(name => ChoreText.Read(name, frequency))];
    }
}
