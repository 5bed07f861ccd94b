using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

/// <summary>
/// <code>
/// Day        | Job             | Whose turn
/// 2025-10-04 | Sweep the porch | Alex
/// 2025-10-18 | Sweep the porch | Sam
/// </code>
/// </summary>
internal sealed class RotaLayout : OccurrenceRowsLayout
{
    // A list that states its periods is a rota only if this share of its rows repeat a chore. Fewer may be slips.
    private const double ShareOfRepeats = 0.25;

    // These speak of one occurrence, and not of the chore.
    private static readonly ChoreField[] FieldsOfOccurrence =
    [
        ChoreField.Id,
        ChoreField.Name,
        ChoreField.Period,
        ChoreField.Owner,
        ChoreField.LastPerformed,
        ChoreField.Due,
        ChoreField.Details,
    ];

    private readonly Timeline? _timeline;
    private readonly Column? _times;

    public RotaLayout(HeadedRows block)
        : base(block)
    {
        var candidates = block.Columns.Where(MaySayWhen).ToList();
        if (candidates.Count > 0 && (NameColumn is not null || AreTurnsAtOneChore(candidates)) && !HasTaskIds)
        {
            // Of "Week | Day", the days would make every chore weekly.
            (_times, _timeline) = candidates
                .Select(column => (column, Timeline: Timeline.Read(FilledDown(column), column.Header, block.Culture)))
                .Where(each => each.Timeline is not null)
                .OrderBy(each => each.Timeline!.IsCycle)
                .FirstOrDefault();
        }
    }

    public override ChoreLayout Kind => ChoreLayout.Rota;

    public override string Evidence => "chores come up again on other days";

    public override Fit Fit
    {
        get
        {
            if (_timeline is null)
            {
                return Fit.None;
            }

            // A rota logs nothing, so these days would be lost.
            if (Block.Map[ChoreField.LastPerformed] is { } done && Block[done].Any(cell => cell.IsDay))
            {
                return Fit.OnRequest;
            }

            var repeats = RotaOccurrences.Repeats(Occurrences);
            if (!Block.HasPeriodColumn)
            {
                return repeats > 0 ? Fit.Form : Fit.OnRequest;
            }

            // "Vacuum | Weekly | Monday" and "Vacuum | Weekly | Thursday" are two weekly chores.
            return !_timeline.IsCycle && repeats >= Occurrences.Count * ShareOfRepeats ? Fit.Form : Fit.OnRequest;
        }
    }

    private List<RotaOccurrence> Occurrences => field ??= [.. ChoreRows.Select(OccurrenceIn)];

    public static bool IsHeadedAsTimes(Column column) =>
        Headers.IsDate(column.Header) || Timeline.IsWeekHeader(column.Header);

    public override ListReading ToReading()
    {
        RotaOccurrences.Collapse(
            Kind,
            Block.Place,
            _timeline!,
            Occurrences,
            Found,
            mayBeLog: new LogLayout(Block).Fit != Fit.None
        );
        var reading = ReadingWith(
            field => !FieldsOfOccurrence.Contains(field) || (field == ChoreField.Period && Block.HasPeriodColumn),
            [
                .. RoleOf(_times, null, "when each chore comes up"),
                .. RoleOf(People, ChoreField.Owner, "whose turn it is"),
                .. RoleOf(Block.Map[ChoreField.Details], ChoreField.Details, "its header"),
            ]
        );
        return NameColumn is null && OnlyChore is null
            ? reading with
            {
                Refusal = Problems.ChoreNotNamed($"{Block.Place}", People!.Title),
            }
            : reading;
    }

    // "Week | Name". People are known by their first names, or by coming round again.
    private bool AreTurnsAtOneChore(List<Column> times)
    {
        var people = Block.Map[ChoreField.Owner] ?? Block.Map[ChoreField.Name];
        if (people is null || !times.Exists(IsHeadedAsTimes) || Block.Rules.Maps(ChoreField.Name))
        {
            return false;
        }

        var arePeople = Block[people].HoldsKnownPeople || (Block[people].MayHoldPeople && Block[people].Variety < 1);
        var others = Block.Columns.Except(times.Where(IsHeadedAsTimes));
        return OnlyChore is not null || (arePeople && !others.Any(column => Block[column].HoldsChores));
    }

    private bool MaySayWhen(Column column)
    {
        if (IsHeadedAsTimes(column))
        {
            return true;
        }

        var field = Headers.FieldOf(column);
        return field is null or ChoreField.Due or ChoreField.LastPerformed && !Block.HasPeriodColumn;
    }

    private RotaOccurrence OccurrenceIn(GridRow row, int index)
    {
        var details = Cells.TextOrNull(row.Cells.At(Block.Map[ChoreField.Details]));
        return new(ChoreIn(row, People) with { Details = details }, _timeline![index])
        {
            OwnPeriod = Block.HasPeriodColumn ? PeriodIn(row) : null,
        };
    }

    // "Weekly" and 7 are one period. A cell that cannot be read is reported when its chore is read.
    private string? PeriodIn(GridRow row)
    {
        var source = Block.Map.Period?.Source(row.Cells);
        if (row.Cells.At(source) is not { } cell)
        {
            return null;
        }

        try
        {
            return $"{Block.Map.Period!.Read(cell, row.Cells, source).Days}";
        }
        catch (ProblemException)
        {
            return $"{cell}";
        }
    }
}
