using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts;

/// <summary>
/// <code>
/// Feed the hens   | once a day
/// Sweep the porch | once a week
/// </code>
/// A plain list that has no header, or none that we know. Its columns are known by what they hold.
/// </summary>
internal sealed class ByValuesLayout : ListLayout
{
    private readonly HeadedRows _block;
    private readonly Column? _periods;
    private readonly Column? _names;

    /// <param name="block">Its header may turn out to be its first chore.</param>
    public ByValuesLayout(HeadedRows block)
    {
        _periods = PeriodsIn(block);

        // "Due" is a header, though it is Italian for 2.
        var top = block.TypeOf(block.HeaderCells.At(_periods));
        var startsWithChore =
            top is { IsPeriodValue: true } && (top.StatesPeriod || Headers.FieldOf(_periods!) is null);
        _block = startsWithChore ? block.WithHeaderAsChore() : block;
        _periods = _block.Columns.FirstOrDefault(column => column.Slot == _periods?.Slot);
        _names = _periods is null ? null : NamesIn(_block, _periods);
    }

    public override ChoreLayout Kind => ChoreLayout.List;

    public override string Evidence => "one column holds names, and another periods";

    public override Fit Fit => _names is null ? Fit.None : Fit.Values;

    public override ListReading ToReading()
    {
        var known = new Dictionary<ChoreField, Column> { [ChoreField.Name] = _names!, [ChoreField.Period] = _periods! };
        if (!_block.HasHeader)
        {
            AddFirst(known, ChoreField.Owner, column => _block[column].HoldsKnownPeople);
            AddFirst(known, ChoreField.Room, column => _block[column].HoldsRooms);
        }

        var columns = string.Join("; ", known.Select(each => $"{each.Key} = {ScriptText.Literal(each.Value.Title)}"));
        var cause = _block.HasHeader ? "No header says which column holds the names" : "There is no header";
        var text = $"{cause}, so the columns are known by their values: the names are in '{_names!.Title}'.";
        var guess = new Guess(GuessKind.Column, text).At(_block.Place).Or("To confirm it", $"-Map @{{ {columns} }}");
        var rules = known.Aggregate(_block.Rules, (rules, each) => rules.With(each.Key, each.Value, "its values"));
        return PlainLayout.ReadingOf(_block.With(rules)).With(guess);
    }

    private void AddFirst(Dictionary<ChoreField, Column> known, ChoreField field, Func<Column, bool> holdsIt)
    {
        if (_block.Columns.Except(known.Values).FirstOrDefault(holdsIt) is { } column)
        {
            known[field] = column;
        }
    }

    // Bare numbers under no header could as well be minutes or points.
    private static Column? PeriodsIn(HeadedRows block)
    {
        var profiles = block.Rows.Count == 0 ? block.WithHeaderAsChore().Profiles : block.Profiles;
        var headed = block.HasPeriodColumn ? block.Map[ChoreField.Period] : null;
        var inWords = block.Columns.FirstOrDefault(column =>
            profiles[column].Periods > PeriodEvidence.None && profiles[column].NearlyAll(cell => cell.StatesPeriod)
        );
        return headed ?? inWords;
    }

    /// <summary>
    /// The column that speaks most of housework, repeats itself least and has the fewest blanks. A table of periods has
    /// none.
    /// </summary>
    private static Column? NamesIn(HeadedRows block, Column periods)
    {
        return block
            .Columns.Where(column => column != periods && block[column].HoldsText)
            .Where(column => !block[column].HoldsPeriodWords && !block[column].HoldsKnownPeople)
            .Where(column => Headers.FieldOf(column) is null or ChoreField.Room)
            .OrderByDescending(column => Headers.IsThing(column.Header))
            .ThenByDescending(column =>
                Math.Round((block[column].Variety + block[column].ShareOfChores) * ShareFilled(column), 1)
            )
            .FirstOrDefault();

        // A room may be written only beside the first of its chores.
        double ShareFilled(Column column) => Math.Min(1, block[column].Count / (double)block[periods].Count);
    }
}
