using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// <code>
/// Every day     | Every week
/// Feed the hens | Sweep the porch
///               | Bins to the kerb
/// </code>
/// A column to their left may give each row's room or owner.
/// </summary>
internal sealed class ColumnsLayout(Table table) : Layout
{
    public override ChoreLayout Kind => ChoreLayout.Columns;

    public override LayoutFit Fit
    {
        get
        {
            if (Titled.Count == 0)
            {
                return LayoutFit.None;
            }

            // Beside a column of chores or of people, weekdays make a rota, and frequencies hold ticks.
            var hasLabels = Others.Any(column => HeaderOf(column) is { IsLoose: false, Field: ChoreField.Name });
            var isRota =
                Titled.TrueForAll(title => title.Frequency.NamesMoment) && Others.Any(StandsLeft) && Rooms is null;
            var isOnlyReading = Titled.Count > 1 && !hasLabels && !isRota && !table.HasPeriodColumn;
            return isOnlyReading ? LayoutFit.Sure : LayoutFit.Possible;
        }
    }

    private List<(Column Column, Frequency Frequency)> Titled =>
        field ??= [
            .. from column in table.Columns
            let frequency = TitleText.Frequency(column.Header)
            where frequency is not null && HoldsChores(column)
            select (column, frequency),
        ];

    private IEnumerable<Column> Others => table.Columns.Except(Titled.Select(title => title.Column));

    private Column? Rooms =>
        Others.FirstOrDefault(column =>
            StandsLeft(column) && (Names(ChoreField.Room, column) || table.HoldsRooms(column))
        );

    private Column? Owners =>
        Others.FirstOrDefault(column =>
            StandsLeft(column) && (Names(ChoreField.Owner, column) || table.Sample.HoldsKnownPeople(column))
        );

    public override Block ToPlainList()
    {
        var list = new PlainList(Kind, table.Block.Header.Number);
        var (rooms, owners) = (Rooms, Owners);
        foreach (var (column, frequency) in Titled)
        {
            frequency.WarnIfGuessed(table.Place, list.Remarks);
            var (current, room, owner) = (frequency, (object?)null, (object?)null);
            foreach (var row in table.Rows)
            {
                // A room or a person is written once, beside the first of its rows.
                (room, owner) = (row.Cells.At(rooms) ?? room, row.Cells.At(owners) ?? owner);
                var text = Table.TextOf(row.Cells.At(column)) ?? "";
                if (TitleText.Frequency(text) is { IsExact: true, IsBare: true } below)
                {
                    current = below;
                    continue;
                }

                foreach (var name in ChoreText.LinesIn(text).Where(IsChore))
                {
                    list.Add(new(row.Number, name) { [ChoreField.Room] = room, [ChoreField.Owner] = owner }, current);
                }
            }
        }

        var unread = Others.Where(column => column != rooms && column != owners);
        foreach (var column in unread.Where(column => table.Sample.HoldsText(column) || HoldsChores(column)))
        {
            list.Remarks.Warn(
                $"{table.Place}: Column {Wording.Quote(column.Title)} is left out: no frequency heads it."
            );
        }

        return list.ToBlock();
    }

    private static bool IsChore(object value) =>
        value is string text
        && text.Any(char.IsLetter)
        && !Resembles.Tick(text)
        && !Resembles.Untick(text)
        && !Resembles.KnownPeople(text);

    private static HeaderMatch? HeaderOf(Column column) => Headers.Match(column.Header);

    private static bool Names(ChoreField field, Column column) => HeaderOf(column)?.Field == field;

    private bool StandsLeft(Column column) => column.Slot < Titled[0].Column.Slot && table.Sample.HoldsText(column);

    // Dashes may fill a short column down to the length of the others.
    private bool HoldsChores(Column column)
    {
        var chores = table.Sample.Share(column, value => IsChore(value) && !Sample.IsPeriodInWords(value));
        var fillers = table.Sample.Share(column, value => value is string text && !text.Any(char.IsLetterOrDigit));
        return chores > 0 && chores * 2 >= 1 - fillers;
    }
}
