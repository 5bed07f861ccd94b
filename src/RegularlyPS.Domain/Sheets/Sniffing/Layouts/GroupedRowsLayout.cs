using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts;

/// <summary>
/// <code>
/// When    | Chores
/// Daily   | Hens, dishes
/// Monday  | Porch, bins (every other week)
/// </code>
/// A row for each frequency, with all its chores in one cell. A third column may give their owners.
/// </summary>
internal sealed class GroupedRowsLayout(HeadedRows block) : ListLayout
{
    private static readonly WordList SeveralChores = new("other headers", "several chores");

    public override ChoreLayout Kind => ChoreLayout.Sections;

    public override string Evidence => "each row has a frequency and several chores";

    public override Fit Fit
    {
        get
        {
            var hasOtherColumns = block.Columns.Count != (Owners is null ? 2 : 3);
            if (hasOtherColumns || !SeveralChores.Matches(Chores.Header) || !HasRowForEachFrequency())
            {
                return Fit.None;
            }

            // One comma may belong to a name, as in "Wash, dry and fold".
            var groups = block.Rows.Select(ChoresIn).Where(chores => chores.Count > 1).ToList();
            var hasOwnPeriod = groups.Exists(chores => chores.Exists(chore => chore.Frequency is not null));
            return groups.Count > 1 || hasOwnPeriod ? Fit.FormAndWords : Fit.None;
        }
    }

    private Column Chores => block.Columns[1];

    private Column? Owners =>
        block.Columns is [_, _, var third] && Headers.FieldOf(third) == ChoreField.Owner ? third : null;

    public override ListReading ToReading()
    {
        var list = new FoundChores(block.Grid, block.Rules.Corrections);
        foreach (var row in block.CorrectedRows)
        {
            foreach (var chore in ChoresIn(row))
            {
                var found = list.Chore(row.Number, chore.Name, owners: chore.Owners ?? row.Cells.At(Owners));
                list.Add(found with { Details = chore.Remark }, chore.Frequency ?? FrequencyOf(row));
            }
        }

        var text = $"The cells under {Wording.Quote(Chores.Header)} are read as several chores each.";
        list.Report(new Guess(GuessKind.Layout, text).At(block.Place).Or("To keep them whole", "-Layout List"));
        IEnumerable<ColumnRole> roles =
        [
            .. RoleOf(block.Columns[0], ChoreField.Period, "it holds frequencies"),
            .. RoleOf(Chores, ChoreField.Name, "several chores in a cell"),
            .. RoleOf(Owners, ChoreField.Owner, "its header"),
        ];
        return list.ToReading(Kind, block.Bounds, block.MapOf(roles));
    }

    private bool HasRowForEachFrequency()
    {
        var seen = new HashSet<string>();
        return block.Rows.All(row => FrequencyOf(row) is { IsExact: true } frequency && seen.Add(frequency.Phrase));
    }

    private Frequency? FrequencyOf(GridRow row) =>
        Cells.TextOrNull(row.Cells.At(block.Columns[0])) is { } text ? TitleText.Frequency(text) : null;

    // In a cell with a line for each chore, the commas belong to the names.
    private List<ChoreText> ChoresIn(GridRow row)
    {
        var cell = Cells.TextOrNull(row.Cells.At(Chores)) ?? "";
        var names = cell.Contains('\n') ? ChoreText.LinesIn(cell) : ChoreText.NamesIn(cell);
        var frequency = FrequencyOf(row);
        return [.. names.Select(name => ChoreText.Read(name, frequency))];
    }
}
