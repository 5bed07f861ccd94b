using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts;

/// <summary>
/// <code>
/// Job             | Daily | Weekly
/// Feed the hens   | x     |
/// Sweep the porch |       | x
/// </code>
/// A number in place of a tick counts the times, and a name is the owner. A row may be ticked under weekdays instead.
/// </summary>
internal sealed class TicksLayout(HeadedRows block) : ListLayout
{
    public override ChoreLayout Kind => ChoreLayout.Ticks;

    public override string Evidence => "frequencies head columns of ticks";

    public override Fit Fit
    {
        get
        {
            if (block.FrequencyColumns.Count == 0 || NameColumn is null || !Marks.Any())
            {
                return Fit.None;
            }

            if (block.FrequencyColumns.Count == 1 || block.HasPeriodColumn)
            {
                return Fit.OnRequest;
            }

            return Marks.Most(IsMark) ? Fit.FormAndWords : Fit.OnRequest;
        }
    }

    private Dictionary<Column, Frequency> Frequencies =>
        field ??= block.FrequencyColumns.ToDictionary(column => column, column => block.FrequencyOf(column)!);

    private List<Column> Weekdays =>
        field ??= [.. Others.Where(column => Periods.WeekdayNamed(column.Header) is not null)];

    private IEnumerable<Column> Others => block.Columns.Except(block.FrequencyColumns);

    private ColumnMap MapOfOthers => field ??= new ColumnSniffer([.. Others], block.Profiles, block.Rules).Map;

    // Whatever heads it, the column of words beside the ticks holds the names.
    private Column? NameColumn =>
        MapOfOthers[ChoreField.Name]
        ?? Others
            .Except(Weekdays)
            .LastOrDefault(column => column.Slot < block.FrequencyColumns[0].Slot && block[column].HoldsText);

    private IEnumerable<object> Marks =>
        block.Profiles.FirstRows.SelectMany(row =>
            MarkedIn(row, block.FrequencyColumns).Select(column => Cells.Plain(row.At(column))!)
        );

    public override ListReading ToReading()
    {
        // With -Layout Ticks the list may have a column headed Period too. The ticks overrule it.
        var rules = block.Rules.With(ChoreField.Name, NameColumn!, "it labels the ticks") with
        {
            Ignored = new HashSet<ChoreField> { ChoreField.Period },
        };
        var columns = new ColumnSniffer(
            [.. block.AllColumns.Except(block.FrequencyColumns).Except(Weekdays)],
            block.Profiles,
            rules
        );
        var map = new ColumnMap([
            .. columns.Map.Roles,
            .. block.FrequencyColumns.SelectMany(column =>
                RoleOf(column, ChoreField.Period, "ticks under a frequency")
            ),
            .. Weekdays.SelectMany(column => RoleOf(column, null, "ticks under a weekday")),
        ]);

        var periods = new FoundChores(block.Grid, rules.Corrections);
        var ticked = block.Rows.Select(row => Ticked(row, periods)).ToList();
        var namesOwners = map[ChoreField.Owner] is null && ticked.Exists(given => given?.Owners is not null);
        var rows = block.Rows.Zip(ticked, (row, given) =>
            new SourceRow(block.Grid.PlaceOf(row.Number), map, WithoutTicks(map.Joined(row.Cells)))
            {
                Given = given is null
                    ? null
                    : given with
                    {
                        Owners = namesOwners ? given.Owners : null,
                        HasOwnerColumn = namesOwners,
                    },
            }
        );
        return PlainLayout.ReadingOf(block, columns, map, [.. rows]).With(periods.Guesses) with
        {
            Layout = Kind,
            IsReadOnly = true,
            HasPeriods = true,
            Errors = periods.Remarks.Errors,
        };
    }

    private static bool IsMark(object value) =>
        Resembles.Tick(value) || Periods.BareNumber(value) > 0 || (value is string text && Resembles.People(text));

    private static IEnumerable<Column> MarkedIn(object?[] row, List<Column> columns) =>
        columns.Where(column =>
            Cells.Plain(row.At(column)) is { } value and not CellError
            && !Resembles.Untick(value)
            && !column.Header.Equals(value)
        );

    // Without this, the empty tick boxes beside a title would make it look like a chore.
    private object?[] WithoutTicks(object?[] row) =>
        block.FrequencyColumns.Aggregate(row, (cells, column) => cells.With(column, null));

    /// <summary>The period and the owners that a row's ticks give.</summary>
    private ChoreRow? Ticked(GridRow row, FoundChores periods)
    {
        if (TotalLabel.IsIn(row.Cells.At(NameColumn)))
        {
            return null;
        }

        var place = block.Grid.PlaceOf(row.Number);
        var marked = MarkedIn(row.Cells, block.FrequencyColumns)
            .OrderBy(column => Frequencies[column].DaysOrNever)
            .ToList();
        if (marked is not [var first, ..])
        {
            var days = MarkedIn(row.Cells, Weekdays).ToList();
            var period = Periods.OfWeekdays(days.ConvertAll(day => Periods.WeekdayNamed(day.Header)!.Value));
            return days.Count == 0 ? null : periods.WithPeriod(OwnedBy(days), period);
        }

        if (marked.Count > 1)
        {
            var text =
                $"The row is ticked under several frequencies. A task has one, and gets the most frequent, "
                + $"'{first.Header}'.";
            periods.Report(new Guess(GuessKind.Period, text).At(place));
        }

        var frequency = Frequencies[first];
        return block.TypeOf(row.Cells.At(first))!.Number is > 1 and var times && frequency.Days > 0
            ? periods.WithPeriod(OwnedBy([first]), times, new(frequency.Days, IsRate: true))
            : periods.WithPeriod(OwnedBy([first]), frequency.Phrase);

        ChoreRow OwnedBy(List<Column> columns)
        {
            var people = columns
                .Select(row.Cells.At)
                .OfType<object>()
                .Where(NamesOwner)
                .SelectMany(FoundChores.PeopleIn);
            return new() { Place = place, Owners = FoundChores.Owners(people) };
        }
    }

    private static bool NamesOwner(object mark) =>
        mark is string text && !Resembles.Tick(text) && Periods.InWords(text) is null && Resembles.People(text);
}
