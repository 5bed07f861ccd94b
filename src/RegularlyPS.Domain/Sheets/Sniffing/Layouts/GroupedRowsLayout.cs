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
/// A row for each frequency, with all its chores in one cell, or each in a cell of its own. A last column may give
/// their owners.
/// </summary>
internal sealed class GroupedRowsLayout(HeadedRows given) : ListLayout
{
    private static readonly WordList SeveralChores = new("other headers", "several chores");

    public override ChoreLayout Kind => ChoreLayout.Sections;

    public override string Evidence => "each row has a frequency and several chores";

    public override Fit Fit =>
        Chores.Count > 0 && HasRowForEachFrequency() && (Chores.Count == 1 ? HasSeveralInCell() : HasOneInEachCell())
            ? Fit.FormAndWords
            : Fit.None;

    private HeadedRows Block =>
        field ??=
            given.Columns.Count > 2 && FrequencyIn(given.HeaderCells.At(given.Columns[0])) is { IsBare: true }
                ? given.WithHeaderAsChore()
                : given;

    private List<Column> Chores => field ??= [.. Block.Columns.Skip(1).Where(column => column != Owners)];

    private Column? Owners =>
        Block.Columns is [_, _, .., var last] && Headers.FieldOf(last) == ChoreField.Owner ? last : null;

    public override ListReading ToReading()
    {
        var found = new FoundChores(Block.Grid, Block.Rules.Corrections);
        foreach (var row in Block.CorrectedRows)
        {
            foreach (var chore in ChoresIn(row))
            {
                var listed = found.Chore(row.Number, chore.Name, owners: chore.Owners ?? row.Cells.At(Owners));
                found.Add(listed with { Details = chore.Remark }, chore.Frequency ?? FrequencyOf(row));
            }
        }

        var guess = Chores is [var only]
            ? new Guess(
                GuessKind.Layout,
                $"The cells under {Wording.Quote(only.Header)} are read as several chores each."
            ).Or("To keep them whole", "-Layout List")
            : new Guess(GuessKind.Layout, "Each cell beside a frequency is read as a chore.").Or(
                "If each row is one chore",
                "-Layout List"
            );
        found.Report(guess.At(Block.Place));
        IEnumerable<ColumnRole> roles =
        [
            .. RoleOf(Block.Columns[0], ChoreField.Period, "it holds frequencies"),
            .. Chores.SelectMany(column => RoleOf(column, ChoreField.Name, "it holds chores")),
            .. RoleOf(Owners, ChoreField.Owner, "its header"),
        ];
        return found.ToReading(Kind, Block.Bounds, Block.MapOf(roles));
    }

    private static Frequency? FrequencyIn(object? cell) =>
        Cells.TextOrNull(cell) is { } text ? TitleText.Frequency(text) : null;

    // One comma may belong to a name, as in "Wash, dry and fold".
    private bool HasSeveralInCell()
    {
        var groups = Block.Rows.Select(ChoresIn).Where(chores => chores.Count > 1).ToList();
        var hasOwnPeriod = groups.Exists(chores => chores.Exists(chore => chore.Frequency is not null));
        return SeveralChores.Matches(Chores[0].Header) && (groups.Count > 1 || hasOwnPeriod);
    }

    // Under "Chore 1 | Chore 2", or under no header. A chore's notes or its room would not be work as well.
    private bool HasOneInEachCell()
    {
        var headers = Chores
            .Select(column => string.Concat(Words.In(column.Header)))
            .Where(words => words != "")
            .Distinct();
        var cells = Block
            .Rows.SelectMany(row => Chores.Select(column => Block.TypeOf(row.Cells.At(column))))
            .OfType<TypedCell>()
            .ToList();
        return headers.Count() <= 1
            && cells.TrueForAll(cell => cell.IsWords && !cell.IsFirstName && !TitleText.IsSentence(cell.Text!))
            && Chores.Count(column => Block[column].Share(cell => cell.IsWork) >= 0.5) > 1;
    }

    private bool HasRowForEachFrequency()
    {
        var seen = new HashSet<string>();
        return Block.Rows.All(row => FrequencyOf(row) is { IsExact: true } frequency && seen.Add(frequency.Phrase));
    }

    private Frequency? FrequencyOf(GridRow row) => FrequencyIn(row.Cells.At(Block.Columns[0]));

    // Where each chore has a line or a cell to itself, the commas belong to the names.
    private List<ChoreText> ChoresIn(GridRow row)
    {
        var text = string.Join('\n', Chores.Select(column => Cells.TextOrNull(row.Cells.At(column))));
        var names = text.Contains('\n') ? ChoreText.LinesIn(text) : ChoreText.NamesIn(text);
        var frequency = FrequencyOf(row);
        return [.. names.Select(name => ChoreText.Read(name, frequency))];
    }
}
