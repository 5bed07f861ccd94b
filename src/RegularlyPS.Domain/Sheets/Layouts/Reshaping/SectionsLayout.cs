using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// <code>
/// ## Daily jobs
/// - Feed the hens
/// ## Once a week
/// - Sweep the porch
///   - the steps too
/// </code>
/// The items of a document, or the lines of a sheet that has no header. An item may also state its own period.
/// </summary>
internal sealed class SectionsLayout(Grid grid, IReadOnlyList<DocumentLine> lines) : Layout
{
    public override ChoreLayout Kind => ChoreLayout.Sections;

    public override LayoutFit Fit
    {
        get
        {
            if (Items.Count == 0)
            {
                return LayoutFit.None;
            }

            return Items.Exists(item => item.Frequency is not null) ? LayoutFit.Likely : LayoutFit.Possible;
        }
    }

    private List<Item> Items => field ??= ReadItems();

    /// <summary>In a sheet, a row that names a frequency or a room is a heading, and any other an item.</summary>
    public static SectionsLayout OfRows(Grid grid, Frequency? title = null)
    {
        List<DocumentLine> lines = title is null ? [] : [new(1, LineKind.Heading, 1, title.Title)];
        foreach (var row in grid.Rows)
        {
            var texts = row.Cells.Select(Table.TextOf).OfType<string>().Where(text => text.Any(char.IsLetter)).ToList();
            if (texts is [var only] && TitleText.Period(only) is not null)
            {
                lines.Add(new(row.Number, LineKind.Heading, 1, only));
            }
            else if (
                texts is [var room]
                && (room.EndsWith(':') || TitleText.IsInCapitals(room))
                && TitleText.IsRoom(room)
            )
            {
                lines.Add(new(row.Number, LineKind.Heading, 2, room));
            }
            else if (texts.Count > 0)
            {
                var line = string.Join(" - ", texts.SelectMany(ChoreText.LinesIn));
                lines.Add(new(row.Number, LineKind.Item, 1, line));
            }
        }

        return new(grid, lines);
    }

    /// <summary>Where some items have periods, the others are no chores. Where none has, all are.</summary>
    public override Block ToPlainList() => ToPlainList(needsPeriods: Fit == LayoutFit.Likely);

    public Block ToPlainList(bool needsPeriods)
    {
        var list = new PlainList(Kind, lines[0].Row);
        foreach (var section in Items.GroupBy(item => item.Section))
        {
            var place = grid.PlaceOf(section.Key.Row);
            if (section.Any(item => item.Text.Frequency is null))
            {
                section.Key.WarnIfGuessed(place, list.Remarks);
            }

            var leftOut = section.Where(item => needsPeriods && item.Frequency is null).ToList();
            foreach (var item in section.Except(leftOut))
            {
                Add(item, list);
            }

            if (leftOut.Count > 0)
            {
                list.Remarks.Warn(
                    $"{grid.PlaceOf(leftOut[0].Row)}: Left out, for want of a period: "
                        + $"{Wording.Count(leftOut.Count, "item")} {section.Key.Where}. "
                        + "If they are chores, say how often in their heading."
                );
            }
        }

        return list.ToBlock();
    }

    private void Add(Item item, PlainList list)
    {
        string[] details = [.. item.Details.Prepend(item.Text.Remark).OfType<string>()];
        var chore = new PlainChore(item.Row, item.Text.Name)
        {
            [ChoreField.Room] = item.Section.Room,
            [ChoreField.Owner] = item.Text.Owners ?? item.Section.Owners,
            [ChoreField.Details] = details.Length == 0 ? null : string.Join('\n', details),
        };
        item.Text.Frequency?.WarnIfGuessed(grid.PlaceOf(item.Row), list.Remarks);
        if (item.Frequency is { } frequency)
        {
            list.Add(chore, frequency);
        }
        else
        {
            list.Add(chore);
        }
    }

    private List<Item> ReadItems()
    {
        var placed = Section.Of(lines);
        var withLists = placed
            .Where(each => each.Line.Kind != LineKind.Paragraph)
            .Select(each => each.Section)
            .ToHashSet();
        var items = new List<Item>();
        Item? parent = null;
        foreach (var (line, section) in placed)
        {
            var isNested = parent?.Section == section && line.Kind == LineKind.Item && line.Level > parent.Level;
            if (isNested)
            {
                parent!.Details.Add(line.Text);
            }
            else if (line.Kind == LineKind.Item || (!withLists.Contains(section) && IsChoreInProse(line, section)))
            {
                parent = new(line.Row, Math.Max(line.Level, 1), ChoreText.Read(line.Text), section);
                items.Add(parent);
            }
        }

        return items.FindAll(item => item.Text.Name.Any(char.IsLetter));
    }

    // Not everyone types bullets. A line is a chore if it is no sentence, and it or its heading says how often.
    private static bool IsChoreInProse(DocumentLine line, Section section)
    {
        if (line.Kind != LineKind.Paragraph || TitleText.IsSentence(line.Text))
        {
            return false;
        }

        return section.HasOwnFrequency
            || ChoreText.Read(line.Text) is { Frequency.IsBare: true } text && Resembles.Chore(text.Name);
    }

    private sealed record Item(int Row, int Level, ChoreText Text, Section Section)
    {
        public List<string> Details { get; } = [];

        public Frequency? Frequency => Text.Frequency ?? Section.Frequency;
    }
}
