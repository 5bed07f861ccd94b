using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// A <see cref="Chart"/> pairs people with chores. Only their words tell which are its labels, and which its cells.
/// </summary>
internal abstract class ChartLayout(Chart? chart) : Layout
{
    // One telling word among three or four settles it, if the other side has none.
    private const double ClearLead = 0.25;

    // Where nothing rotates, this may be any table with dates down its side, and the words must say more.
    private const double ClearLeadWithoutRotation = 0.75;

    private const int TextsSampled = 50;

    protected Chart Chart => chart!;

    /// <summary>Name or Owner: what this layout takes the labels for.</summary>
    protected abstract ChoreField Labels { get; }

    public override LayoutFit Fit
    {
        get
        {
            if (chart is null || !chart.Lines.Exists(line => line.Cells.Count > 0) || HoldsNumbers())
            {
                return LayoutFit.None;
            }

            if (chart.LabelsAre is ChoreField.Name or ChoreField.Owner)
            {
                return chart.LabelsAre == Labels ? LayoutFit.Sure : LayoutFit.Possible;
            }

            var labels = chart.Lines.Select(line => line.Label);
            var leadOfLabels = LikenessToChores(labels) - LikenessToChores(chart.Texts);
            var lead = Labels == ChoreField.Name ? leadOfLabels : -leadOfLabels;
            var rotates = Rotates();
            if (lead >= (rotates ? ClearLead : ClearLeadWithoutRotation))
            {
                return LayoutFit.Sure;
            }

            return rotates && lead > -ClearLead && chart.Texts.Count > 0 ? LayoutFit.Likely : LayoutFit.Possible;
        }
    }

    /// <summary>From -1 if all are known as people, to 1 if all speak of housework.</summary>
    protected static double LikenessToChores(IEnumerable<string> texts)
    {
        return texts.Take(TextsSampled).Select(Likeness).DefaultIfEmpty().Average();

        static double Likeness(string text)
        {
            if (Resembles.KnownPeople(text))
            {
                return -1;
            }

            return Resembles.Chore(text) ? 1 : 0;
        }
    }

    private bool HoldsNumbers() => Chart.Texts.Count(text => !text.Any(char.IsLetter)) * 2 > Chart.Texts.Count;

    /// <summary>The same thing stands in more than one line.</summary>
    private bool Rotates() =>
        Chart
            .Lines.SelectMany(line => line.Cells.Select(cell => cell.Text).Distinct())
            .CountBy(text => text)
            .Any(text => text.Value > 1);
}

/// <summary>
/// <code>
/// From   | Alex  | Sam
/// 6 Oct  | Porch | Bins
/// 13 Oct | Bins  | Porch
/// </code>
/// </summary>
internal sealed class RotaByPersonLayout(Chart? chart) : ChartLayout(chart)
{
    public override ChoreLayout Kind => ChoreLayout.RotaByPerson;

    // Ticks under people say who is on duty, and name no chore.
    public override LayoutFit Fit => base.Fit == LayoutFit.None || Chart.Texts.Count == 0 ? LayoutFit.None : base.Fit;

    protected override ChoreField Labels => ChoreField.Owner;

    public override Block ToPlainList()
    {
        var turns =
            from line in Chart.Lines
            from cell in line.Cells
            from name in ChoreText.NamesIn(cell.Text)
            where Chart.IsNoTick(name)
            orderby cell.Row
            select new Turn(new(cell.Row, name), cell.When, Turn.PeopleIn(line.Label));
        return Turns.Collapse(Kind, Chart.Table, Chart.Timeline, turns).ToBlock();
    }
}

/// <summary>
/// <code>
/// From       | Porch | Bins
/// 2025-10-06 | Alex  | Sam
/// 2025-10-13 | Sam   | Alex
/// </code>
/// A tick in place of a name is a turn for nobody in particular.
/// </summary>
internal sealed class RotaByChoreLayout(Chart? chart) : ChartLayout(chart)
{
    public override ChoreLayout Kind => ChoreLayout.RotaByChore;

    protected override ChoreField Labels => ChoreField.Name;

    public override Block ToPlainList()
    {
        var unread = Chart.Lines.FindAll(line => line.Cells.Count == 0 || HoldsChores(line));
        var turns = Chart.Lines.Except(unread).SelectMany(line => line.Cells, TurnOf);
        var list = Turns.Collapse(Kind, Chart.Table, Chart.Timeline, turns);
        if (unread.Count > 0)
        {
            var labels = Wording.List(unread.ConvertAll(line => Wording.Quote(line.Label)));
            list.Remarks.Warn($"{Chart.Table.Place}: Left out, for having no people or ticks: {labels}.");
        }

        var cells = Chart.Lines.SelectMany(line => line.Cells);
        if (Chart.Texts.Count > 0 && cells.FirstOrDefault(cell => cell.Text is "x" or "X") is { } cross)
        {
            list.Remarks.Warn(
                $"{Chart.Table.Grid.PlaceOf(cross.Row)}: Among names, '{cross.Text}' is read as a turn for anyone. "
                    + "If it means that there is none, clear those cells."
            );
        }

        return list.ToBlock();
    }

    // "Extra job this week", "Which bin": its cells speak of housework, and none of them has a turn at another chore.
    private bool HoldsChores(ChartLine line)
    {
        var texts = line.Cells.Select(cell => cell.Text).Where(Chart.IsNoTick).ToHashSet();
        var elsewhere = Chart.Lines.Where(other => other != line).SelectMany(other => other.Cells);
        return LikenessToChores(texts) > 0 && !elsewhere.Any(cell => texts.Contains(cell.Text));
    }

    private static Turn TurnOf(ChartLine line, ChartCell cell)
    {
        var chore = new PlainChore(line.Row, line.Label) { [ChoreField.Room] = line.Room };
        return new(chore, cell.When, Chart.IsNoTick(cell.Text) ? Turn.PeopleIn(cell.Text) : []);
    }
}
