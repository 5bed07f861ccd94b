using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

/// <summary>
/// A <see cref="WallRota"/> pairs people with chores. Only their words tell which are its labels, and which its cells.
/// </summary>
internal abstract class WallRotaLayout(WallRota? rota) : ListLayout
{
    // One telling word among three or four settles it, if the other side has none.
    private const double ClearLead = 0.25;

    // Where nothing rotates, this may be any table with dates down its side, and the words must say more.
    private const double ClearLeadWithoutRotation = 0.75;

    private const int TextsSampled = 50;

    protected WallRota Rota => rota!;

    /// <summary>Name or Owner: what this layout takes the labels for.</summary>
    protected abstract ChoreField LabelField { get; }

    public override string Evidence =>
        $"times run along one side, and {(LabelField == ChoreField.Name ? "chores" : "people")} along the other";

    public override Fit Fit
    {
        get
        {
            if (rota is null || !rota.Lines.Exists(line => line.Cells.Count > 0) || HoldsNumbers())
            {
                return Fit.None;
            }

            if (rota.LabelsAre is ChoreField.Name or ChoreField.Owner)
            {
                return rota.LabelsAre == LabelField ? Fit.FormAndWords : Fit.OnRequest;
            }

            var labels = rota.Lines.Select(line => line.Label);
            var leadOfLabels = LikenessToChores(labels) - LikenessToChores(rota.Texts);
            var lead = LabelField == ChoreField.Name ? leadOfLabels : -leadOfLabels;
            var rotates = Rotates();
            if (lead >= (rotates ? ClearLead : ClearLeadWithoutRotation))
            {
                return Fit.FormAndWords;
            }

            return rotates && lead > -ClearLead && rota.Texts.Count > 0 ? Fit.Form : Fit.OnRequest;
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

    protected ListReading ReadingOf(IEnumerable<RotaOccurrence> occurrences, FoundChores found)
    {
        var block = Rota.Block;
        RotaOccurrences.Collapse(Kind, block.Place, Rota.Timeline, [.. occurrences], found);
        Rota.Lines.SelectMany(line => line.Cells).ToList().ForEach(cell => found.Use(cell.Row));
        var cells = LabelField == ChoreField.Name ? ChoreField.Owner : ChoreField.Name;
        var rowsAreChores = Rota.Labels is not null && LabelField == ChoreField.Name;
        var rooms = rowsAreChores ? WallRota.RoomsBeside(Rota.Labels!, block) : null;
        IEnumerable<ColumnRole> roles =
        [
            .. Rota.Times.SelectMany(column => RoleOf(column, null, "when each turn is")),
            .. RoleOf(Rota.Labels, LabelField, "it labels the rows"),
            .. RoleOf(rooms, ChoreField.Room, "its header"),
            .. Rota.CellColumns.SelectMany(column => RoleOf(column, cells, "it holds turns")),
            .. Rota.ColumnsToTick.SelectMany(column => RoleOf(column, ChoreField.Name, "its header is a chore")),
        ];
        return found.ToReading(Kind, block.Bounds, block.MapOf(roles));
    }

    private bool HoldsNumbers() => Rota.Texts.Most(text => !text.Any(char.IsLetter));

    /// <summary>The same thing stands in more than one line.</summary>
    private bool Rotates() =>
        Rota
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
internal sealed class RotaByPersonLayout(WallRota? rota) : WallRotaLayout(rota)
{
    public override ChoreLayout Kind => ChoreLayout.RotaByPerson;

    // Ticks under people say who is on duty, and name no chore.
    public override Fit Fit => base.Fit == Fit.None || Rota.Texts.Count == 0 ? Fit.None : base.Fit;

    protected override ChoreField LabelField => ChoreField.Owner;

    public override ListReading ToReading()
    {
        var found = new FoundChores(Rota.Block.Grid, Rota.Block.Rules.Corrections);
        var turns =
            from line in Rota.Lines
            from cell in line.Cells
            from name in ChoreText.NamesIn(cell.Text)
            where WallRota.IsNoTick(name)
            orderby cell.Row
            select new RotaOccurrence(found.Chore(cell.Row, name, owners: line.Label), cell.When);
        return ReadingOf(turns, found);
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
internal sealed class RotaByChoreLayout(WallRota? rota) : WallRotaLayout(rota)
{
    public override ChoreLayout Kind => ChoreLayout.RotaByChore;

    protected override ChoreField LabelField => ChoreField.Name;

    public override ListReading ToReading()
    {
        var found = new FoundChores(Rota.Block.Grid, Rota.Block.Rules.Corrections);
        var withoutTurns = Rota.Lines.FindAll(line => line.Cells.Count == 0 || HoldsChores(line));
        var extras = withoutTurns.FindAll(line => line.Cells.Count > 0 && TitleText.Frequency(line.Label) is not null);
        ReportUnread([.. withoutTurns.Except(extras)], found);

        var cells = Rota.Lines.SelectMany(line => line.Cells);
        if (Rota.Texts.Count > 0 && cells.FirstOrDefault(cell => cell.Text is "x" or "X") is { } cross)
        {
            var guess = new Guess(GuessKind.Value, $"Among names, '{cross.Text}' is read as a turn for anyone.");
            found.Report(
                guess
                    .At(found.Grid.PlaceOf(cross.Row))
                    .Or("If it means that there is none", $"-Value @{{ {cross.Text} = '' }}")
            );
        }

        var turns = Rota.Lines.Except(withoutTurns).SelectMany(line => line.Cells, TurnOf);
        return ReadingOf([.. turns, .. extras.SelectMany(line => ChoresIn(line, found))], found);

        RotaOccurrence TurnOf(RotaLine line, RotaCell cell) =>
            new(
                found.Chore(line.Row, line.Label, line.Room, WallRota.IsNoTick(cell.Text) ? cell.Text : null),
                cell.When
            );
    }

    // Under "Monthly extra", each cell is a chore of its own.
    private List<RotaOccurrence> ChoresIn(RotaLine line, FoundChores found)
    {
        var period = TitleText.Frequency(line.Label)!.Phrase;
        var text =
            $"Each cell of {Wording.Quote(line.Label)} is read as a chore with the period {Wording.Quote(period)}.";
        found.Report(
            new Guess(GuessKind.Period, text)
                .At(Rota.Block.Place)
                .Or("To leave them out", $"-Exclude {ScriptText.Literal(line.Label)}")
        );
        return line.Cells.ConvertAll(cell => new RotaOccurrence(
            found.WithPeriod(found.Chore(cell.Row, cell.Text), period),
            cell.When
        )
        {
            OwnPeriod = period,
        });
    }

    private void ReportUnread(List<RotaLine> lines, FoundChores found)
    {
        var blank = Rota.CellColumns.Where(column =>
            Rota.Labels is null && DutyChart.IsToBeTicked(Rota.Block, column) && Resembles.Chore(column.Header)
        );
        List<string> labels = [.. lines.Select(line => line.Label), .. blank.Select(column => column.Header)];
        if (labels.Count > 0)
        {
            var text =
                $"Left out, for having no people or ticks: {Wording.List(labels.ConvertAll(label => Wording.Quote(label)))}.";
            var advice = lines.Exists(line => line.Cells.Count > 0)
                ? "If its cells are chores, say how often in its header, as in 'Monthly extra'."
                : null;
            found.Report(new Guess(GuessKind.LeftOut, text, advice).At(Rota.Block.Place));
        }
    }

    // "Extra job this week", "Which bin": its cells speak of housework, and none of them has a turn at another chore.
    private bool HoldsChores(RotaLine line)
    {
        var texts = line.Cells.Select(cell => cell.Text).Where(WallRota.IsNoTick).ToHashSet();
        var elsewhere = Rota.Lines.Where(other => other != line).SelectMany(other => other.Cells);
        return LikenessToChores(texts) > 0 && !elsewhere.Any(cell => texts.Contains(cell.Text));
    }
}
