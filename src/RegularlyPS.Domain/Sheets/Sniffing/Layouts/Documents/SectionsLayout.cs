using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Documents;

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
internal sealed class SectionsLayout(SheetArea area, IReadOnlyList<DocumentLine> lines, List<DocumentItem> items)
    : ListLayout
{
    public override ChoreLayout Kind => ChoreLayout.Sections;

    public override string Evidence => "lines have periods, or stand under them";

    public override Fit Fit
    {
        get
        {
            if (items.Count == 0)
            {
                return Fit.None;
            }

            return HasDefaultPeriod || items.Exists(item => item.Frequency is not null) ? Fit.Outline : Fit.OnRequest;
        }
    }

    private Corrections Corrections => area.Rules.Corrections;

    private bool HasDefaultPeriod => Corrections.Supplies(ChoreField.Period);

    /// <summary>In a sheet, a row that names a frequency or a room is a heading, and any other an item.</summary>
    public static SectionsLayout OfRows(SheetArea area, Frequency? title = null)
    {
        List<DocumentLine> lines = title is null ? [] : [new(1, LineKind.Heading, 1, title.Title)];
        foreach (var row in area.Grid.Rows)
        {
            var texts = row
                .Cells.Select(Cells.TextOrNull)
                .OfType<string>()
                .Where(text => text.Any(char.IsLetter))
                .ToList();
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

        return new(area, lines, DocumentItem.AllIn(lines).FindAll(item => !item.IsExcludedBy(area.Rules.Corrections)));
    }

    /// <summary>Where some items have periods, the others are no chores. Where none has, all are.</summary>
    public override ListReading ToReading() => ToReading(needsPeriods: Fit == Fit.Outline);

    public ListReading ToReading(bool needsPeriods)
    {
        var found = new FoundChores(area.Grid, Corrections);
        foreach (var section in items.GroupBy(item => item.Section))
        {
            if (section.Any(item => item.Text.Frequency is null))
            {
                found.Report(section.Key.Guesses(area.Grid.PlaceOf(section.Key.Row), Corrections));
            }

            var takesDefault = HasDefaultPeriod && !section.Key.HoldsNoChores;
            var leftOut = section.Where(item => needsPeriods && !takesDefault && item.Frequency is null).ToList();
            foreach (var item in section.Except(leftOut))
            {
                found.Add(WithDays(item.ToChore(found), item.Task, found), item.Frequency, section.Key.Heading);
            }

            if (leftOut.Count > 0)
            {
                var text =
                    $"Left out, for want of a period: {Wording.Count(leftOut.Count, "item")} {section.Key.Where}.";
                var guess = new Guess(GuessKind.LeftOut, text).At(area.Grid.PlaceOf(leftOut[0].Row));
                found.Report(
                    section.Key.HoldsNoChores ? guess : guess.Or("If they are chores", "-Default @{ Period = 7 }")
                );
            }
        }

        var guessed = items
            .Where(item => item.Text.Frequency is { IsExact: false })
            .DistinctBy(item => item.Frequency!.Phrase);
        found.Report(
            from item in guessed
            from guess in item.Frequency!.Guesses(area.Grid.PlaceOf(item.Row))
            select guess.Or("If it is no chore", $"-Exclude {ScriptText.Literal(item.Text.Name)}")
        );
        found.Report(AboutSectionsInProse());
        return found.ToReading(Kind, area.Bounds with { Place = area.Grid.PlaceOf(lines[0].Row) }, new([]));
    }

    private static ChoreRow WithDays(ChoreRow chore, ObsidianTask? task, FoundChores found)
    {
        var isRead = found.Remarks.Try($"{chore.Place}", () =>
            chore = chore with { LastPerformed = Day(task?.Done), Due = Day(task?.Due) }
        );
        return chore with { IsRejected = !isRead };

        static DateOnly? Day(string? text) => text is null ? null : Dates.Parse(text, CultureInfo.InvariantCulture);
    }

    private IEnumerable<Guess> AboutSectionsInProse()
    {
        var withItems = items.Select(item => item.Section.Row).ToHashSet();
        var sections = DocumentSection.Of(lines).GroupBy(placed => placed.Section, placed => placed.Line);
        foreach (var own in sections.Where(own => own.All(line => line.Kind == LineKind.Paragraph)))
        {
            var section = own.Key;
            var timeWords = Words
                .In(section.Title ?? "")
                .Where(word => word.Length > 2 && PeriodWords.Find(word) is { IsDaysOrLonger: true })
                .ToList();
            var isTitleOfDocument = section.Above?.Title is null;
            var mayNameChores = section.Frequency is { IsExact: true } || (timeWords.Count > 0 && !isTitleOfDocument);
            if (mayNameChores && !withItems.Contains(section.Row) && !section.IsExcludedBy(Corrections))
            {
                var guess = new Guess(GuessKind.LeftOut, $"The text {section.Where} is left out.").At(
                    area.Grid.PlaceOf(section.Row)
                );

                // Lines that name work lack only a period. "Week of the month" comes round with the longest time that it names.
                var days = timeWords.Max(word => Periods.InWords(word)?.Days);
                var areChores = own.ToList()
                    .Most(line => Resembles.Work(line.Text) && !TitleText.IsSentence(line.Text));
                yield return areChores && days >= 1 && section.Frequency is not { IsExact: true }
                    ? guess.Or(
                        "If its lines are chores, and this is their period",
                        $"-Value @{{ {ScriptText.Literal(section.Title!)} = 'every {Wording.Count(Periods.WholeDays(days.Value), "day")}' }}"
                    )
                    : guess with
                    {
                        Advice = "If it names chores, make it a list.",
                    };
            }
        }
    }
}
