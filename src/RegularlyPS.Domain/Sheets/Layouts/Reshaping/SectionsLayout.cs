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
internal sealed class SectionsLayout(Grid grid, IReadOnlyList<DocumentLine> lines, List<Item> items) : Layout
{
    public override ChoreLayout Kind => ChoreLayout.Sections;

    public override LayoutFit Fit
    {
        get
        {
            if (items.Count == 0)
            {
                return LayoutFit.None;
            }

            return items.Exists(item => item.Frequency is not null) ? LayoutFit.Likely : LayoutFit.Possible;
        }
    }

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
                // The cells beside a chore are its owners, its period or its details.
                var people = texts.Skip(1).Where(Resembles.KnownPeople).ToList();
                var name = string.Join(" - ", [.. ChoreText.LinesIn(texts[0]), .. people]);
                lines.Add(new(row.Number, LineKind.Item, 1, name));
                lines.AddRange(
                    texts.Skip(1).Except(people).Select(text => new DocumentLine(row.Number, LineKind.Item, 2, text))
                );
            }
        }

        return new(grid, lines, Item.AllIn(lines));
    }

    /// <summary>Where some items have periods, the others are no chores. Where none has, all are.</summary>
    public override Block ToPlainList() => ToPlainList(needsPeriods: Fit == LayoutFit.Likely);

    public Block ToPlainList(bool needsPeriods)
    {
        var list = new PlainList(Kind, lines[0].Row);
        foreach (var section in items.GroupBy(item => item.Section))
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

        var guessed = items.Where(item => item.Text.Frequency is { IsExact: false });
        foreach (var item in guessed.DistinctBy(item => item.Frequency!.Phrase))
        {
            item.Frequency!.WarnIfGuessed(grid.PlaceOf(item.Row), list.Remarks);
        }

        WarnOfSectionsInProse(list.Remarks);
        return list.ToBlock();
    }

    private void WarnOfSectionsInProse(Remarks remarks)
    {
        var withItems = items.Select(item => item.Section.Row).ToHashSet();
        var sections = Section.Of(lines).GroupBy(placed => placed.Section, placed => placed.Line.Kind);
        var inProse = sections.Where(own => own.All(kind => kind == LineKind.Paragraph)).Select(own => own.Key);
        foreach (var section in inProse)
        {
            var speaksOfTime = Words
                .In(section.Title ?? "")
                .Any(word => word.Length > 2 && PeriodWords.Find(word) is { IsDaysOrLonger: true });
            var isTitleOfDocument = section.Above?.Title is null;
            var mayNameChores = section.Frequency is { IsExact: true } || (speaksOfTime && !isTitleOfDocument);
            if (mayNameChores && !withItems.Contains(section.Row))
            {
                remarks.Warn(
                    $"{grid.PlaceOf(section.Row)}: The text {section.Where} is left out. "
                        + "If it names chores, make it a list."
                );
            }
        }
    }

    private static void Add(Item item, PlainList list)
    {
        var chore = new PlainChore(item.Row, item.Text.Name)
        {
            [ChoreField.Room] = item.Section.Room,
            [ChoreField.Owner] = item.Owners,
            [ChoreField.LastPerformed] = item.Task?.Done,
            [ChoreField.Due] = item.Task?.Due,
            [ChoreField.Details] = item.Details,
        };
        if (item.Frequency is { } frequency)
        {
            list.Add(chore, frequency);
        }
        else
        {
            list.Add(chore);
        }
    }
}
