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
/// Every day     | Every week
/// Feed the hens | Sweep the porch
///               | Bins to the kerb
/// </code>
/// A column to their left may give each row's room or owner.
/// </summary>
internal sealed class ColumnsLayout(HeadedRows block) : ListLayout
{
    public override ChoreLayout Kind => ChoreLayout.Columns;

    public override string Evidence => "frequencies head columns of chores";

    public override Fit Fit
    {
        get
        {
            if (Titled.Count == 0)
            {
                return Fit.None;
            }

            // Beside a column of chores or of people, weekdays make a rota, and frequencies hold ticks.
            var hasLabels = Others.Any(column => HeaderOf(column) is { IsLoose: false, Field: ChoreField.Name });
            var isRota =
                Titled.TrueForAll(title => title.Frequency.NamesMoment) && Others.Any(StandsLeft) && Rooms is null;
            var isOnlyReading = Titled.Count > 1 && !hasLabels && !isRota && !block.HasPeriodColumn;
            return isOnlyReading ? Fit.FormAndWords : Fit.OnRequest;
        }
    }

    private List<(Column Column, Frequency Frequency)> Titled =>
        field ??= [
            .. from column in block.Columns
            let frequency = TitleText.Frequency(column.Header)
            where frequency is not null && HoldsChores(column)
            select (column, frequency),
        ];

    private IEnumerable<Column> Others => block.Columns.Except(Titled.Select(title => title.Column));

    private Column? Rooms =>
        Others.FirstOrDefault(column =>
            StandsLeft(column) && (IsHeadedAs(ChoreField.Room, column) || block[column].HoldsRooms)
        );

    private Column? Owners =>
        Others.FirstOrDefault(column =>
            StandsLeft(column) && (IsHeadedAs(ChoreField.Owner, column) || block[column].HoldsKnownPeople)
        );

    public override ListReading ToReading()
    {
        var found = new FoundChores(block.Grid, block.Rules.Corrections);
        var (rooms, owners) = (Rooms, Owners);
        foreach (var (column, frequency) in Titled)
        {
            found.Report(frequency.Guesses(block.Place));
            var (current, room, owner) = (frequency, (object?)null, (object?)null);
            foreach (var row in block.Rows)
            {
                // A room or a person is written once, beside the first of its rows.
                (room, owner) = (row.Cells.At(rooms) ?? room, row.Cells.At(owners) ?? owner);
                var text = Cells.TextOrNull(row.Cells.At(column)) ?? "";
                if (TitleText.Frequency(text) is { IsExact: true, IsBare: true } below)
                {
                    current = below;
                    found.Use(row.Number, RowKind.Title);
                    continue;
                }

                foreach (var name in ChoreText.LinesIn(text).Where(IsChore))
                {
                    found.Add(
                        found.Chore(row.Number, name, room, owner),
                        current,
                        TitleText.WithoutFrequency(column.Header)
                    );
                }
            }
        }

        var unread = Others.Where(column => column != rooms && column != owners);
        foreach (var column in unread.Where(column => block[column].HoldsText || HoldsChores(column)))
        {
            var text = $"Column {Wording.Quote(column.Title)} is left out: no frequency heads it.";
            var answer = $"-Value @{{ {ScriptText.Literal(column.Title)} = 'weekly' }}";
            found.Report(
                new Guess(GuessKind.LeftOut, text) { Place = block.Place, Column = column }.Or(
                    "If it holds chores",
                    answer
                )
            );
        }

        IEnumerable<ColumnRole> roles =
        [
            .. Titled.SelectMany(title => RoleOf(title.Column, ChoreField.Name, "a frequency heads it")),
            .. RoleOf(rooms, ChoreField.Room, "it holds rooms"),
            .. RoleOf(owners, ChoreField.Owner, "it holds people"),
        ];
        return found.ToReading(Kind, block.Bounds, block.MapOf(roles));
    }

    private static bool IsChore(object value) =>
        value is string text
        && text.Any(char.IsLetter)
        && !Resembles.Tick(text)
        && !Resembles.Untick(text)
        && !Resembles.KnownPeople(text);

    private static HeaderMatch? HeaderOf(Column column) => Headers.Match(column.Header);

    private static bool IsHeadedAs(ChoreField field, Column column) => HeaderOf(column)?.Field == field;

    private bool StandsLeft(Column column) => column.Slot < Titled[0].Column.Slot && block[column].HoldsText;

    // Dashes may fill a short column down to the length of the others.
    private bool HoldsChores(Column column)
    {
        var chores = block[column].Share(cell => IsChore(cell.Value) && !cell.IsPeriodInWords);
        var fillers = block[column].Share(cell => cell.Text is { } text && !text.Any(char.IsLetterOrDigit));
        var filled = 1 - fillers;
        return chores > 0 && chores >= filled / 2;
    }
}
