using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Documents;

/// <summary>What may be a chore in a document: an item of a list, a short line, or a heading above a period.</summary>
internal sealed class DocumentItem(int row, ChoreText text, DocumentSection section)
{
    private readonly List<string> _nested = [];

    public int Row => row;

    /// <summary>Its own line, and those that have gone into it.</summary>
    public List<int> Rows { get; } = [row];

    public ChoreText Text { get; private set; } = text;

    public DocumentSection Section => section;

    public string? Owners => Text.Owners ?? Section.Owners;

    /// <summary>The words around its period, and what is nested in it, or stands below it if it is a heading.</summary>
    public string? Details =>
        Text.Remark is null && _nested.Count == 0
            ? null
            : string.Join('\n', _nested.Prepend(Text.Remark).OfType<string>());

    public Frequency? Frequency => Text.Frequency ?? Section.Frequency;

    /// <summary>Null if it has no box.</summary>
    public bool? IsTicked { get; private init; }

    public ObsidianTask? Task { get; private set; }

    public static List<DocumentItem> AllIn(IReadOnlyList<DocumentLine> lines)
    {
        var sections = DocumentSection.Of(lines).GroupBy(placed => placed.Section, placed => placed.Line);
        var items = sections.SelectMany(own =>
            AsHeading(own.Key, [.. own]) is { } item ? [item] : Under(own.Key, [.. own])
        );
        var named = items.Where(item => item.Text.Name.Any(char.IsLetter));
        return [.. named.GroupBy(ChoreOf).Select(Joined).OrderBy(item => item.Row)];
    }

    public bool IsExcludedBy(Corrections corrections) =>
        corrections.Excludes(Text.Name) || Section.IsExcludedBy(corrections);

    /// <summary>The item as a chore. Its lines and its headings then count as used.</summary>
    public ChoreRow ToChore(FoundChores found)
    {
        Rows.ForEach(number => found.Use(number));
        foreach (var above in Section.Upwards())
        {
            found.Use(above.Row, RowKind.Title);
        }

        return found.Chore(Row, Text.Name, Section.Room, Owners) with
        {
            Details = Details,
        };
    }

    /// <summary>
    /// Drops the period of an item that is more likely a remark: one under "Notes", or among items with no period.
    /// </summary>
    public static void DemoteRemarks(List<DocumentItem> items)
    {
        foreach (var section in items.GroupBy(item => item.Section).Where(section => section.Key.Frequency is null))
        {
            if (section.Key.HoldsNoChores || section.Most(item => item.Frequency is null))
            {
                foreach (var item in section.Where(item => item.Text.MayBeRemark))
                {
                    item.Text = item.Text with { Frequency = null };
                }
            }
        }
    }

    /// <summary>
    /// "Water" under "Fern" and under "Cactus" become "Fern: Water" and "Cactus: Water", if that tells them all apart.
    /// </summary>
    public static void TellNamesakesApart(List<DocumentItem> items)
    {
        var thingOf = items
            .GroupBy(item => FoundChores.KeyOf(item.Text.Name, item.Section.Room), Names.Comparer)
            .SelectMany(namesakes => ThingsOf([.. namesakes]))
            .ToDictionary();
        var things = thingOf.Values.ToHashSet();
        foreach (var item in things.Count == 0 ? [] : items)
        {
            // Once "Water" has become "Fern: Water", "Mist" under the same heading becomes "Fern: Mist".
            var subjects = Resembles.BareAction(item.Text.Name) ? item.Section.Subjects : [];
            var thing = thingOf.GetValueOrDefault(item) ?? subjects.FirstOrDefault(things.Contains);
            if (thing is not null)
            {
                item.Text = item.Text with { Name = $"{thing}: {item.Text.Name}" };
            }
        }
    }

    /// <summary>For each namesake, the nearest heading that the others lack. Empty unless all have one.</summary>
    private static IEnumerable<(DocumentItem Item, string Thing)> ThingsOf(List<DocumentItem> namesakes)
    {
        if (namesakes.Count == 1)
        {
            return [];
        }

        var shared = namesakes.Select(item => item.Section.Subjects).Aggregate((all, own) => [.. all.Intersect(own)]);
        var things = namesakes.SelectMany(item => item.Section.Subjects.Except(shared).Take(1)).Distinct().ToList();
        return things.Count == namesakes.Count ? namesakes.Zip(things) : [];
    }

    private static DocumentItem Read(DocumentLine line, DocumentSection section)
    {
        var task = ObsidianTask.In(line.Text);
        var text = ChoreText.Read(task?.Name ?? line.Text, section.Frequency);
        return new(line.Row, text with { Frequency = task?.Frequency ?? text.Frequency }, section)
        {
            IsTicked = line.IsTicked,
            Task = task,
        };
    }

    // A task that repeats gains a line each time that it is done. Other namesakes stay apart.
    private static object ChoreOf(DocumentItem item) =>
        item.Task?.Frequency is null ? item : (item.Section, item.Task.Name);

    private static DocumentItem Joined(IEnumerable<DocumentItem> turns)
    {
        var next = turns.FirstOrDefault(turn => turn.IsTicked != true) ?? turns.First();
        next.Task = next.Task is null ? null : next.Task with { Done = turns.Max(turn => turn.Task!.Done) };
        next.Rows.AddRange([.. turns.Where(turn => turn != next).SelectMany(turn => turn.Rows)]);
        return next;
    }

    // "## Clean the oven", with "Frequency: monthly" or just "monthly" below it.
    private static DocumentItem? AsHeading(DocumentSection section, List<DocumentLine> lines)
    {
        var statesPeriod =
            BarePeriodIn(lines[0].Text) is not null
            || lines.Count(line => LabelledPeriodIn(line.Text) is not null) == 1;
        var isOneChore = lines.All(line => line.Kind != LineKind.TableHeader && line.Level <= 1);

        // "Daily cleaning" heads chores, unless all that stands below it is labels and their values.
        var headsChores = section.HasOwnFrequency && !lines.TrueForAll(line => line.Text.Split(": ") is [_, _, ..]);
        if (section.Title is null || headsChores || !statesPeriod || !isOneChore)
        {
            return null;
        }

        var item = new DocumentItem(section.Row, new(TitleText.WithoutOrnament(section.Title)), section.Above!);
        lines.ForEach(item.AddDetail);
        return item;
    }

    private static List<DocumentItem> Under(DocumentSection section, List<DocumentLine> lines)
    {
        var hasOnlyProse = lines.TrueForAll(line => line.Kind == LineKind.Paragraph);
        var items = new List<DocumentItem>();
        var levelOfLast = int.MaxValue;
        foreach (var line in lines)
        {
            if (line.Kind == LineKind.Item && line.Level > levelOfLast)
            {
                items[^1].AddDetail(line);
            }
            else if (line.Kind == LineKind.Item || (hasOnlyProse && IsChoreInProse(line.Text, section)))
            {
                items.Add(Read(line, section));
                levelOfLast = line.Level;
            }
        }

        return items;
    }

    // Not everyone types bullets. A line is a chore if it is no sentence, and it or its heading says how often.
    private static bool IsChoreInProse(string line, DocumentSection section)
    {
        if (TitleText.IsSentence(line))
        {
            return false;
        }

        return section.HasSureFrequency
            || (ChoreText.Read(line, null) is { Frequency.IsBare: true } text && MayBeChore(text.Name));

        static bool MayBeChore(string name) => Headers.Match(name) is null;
    }

    // In "2w 30m" the second is how long it takes.
    private static Frequency? BarePeriodIn(string line)
    {
        var words = line.Split(' ');
        var isShorthand = words.Length == 2 && words.All(word => word is [>= '0' and <= '9', .., >= 'a' and <= 'z']);
        return TitleText.Frequency(isShorthand ? words[0] : line) is { IsBare: true, NamesMoment: false } frequency
            ? frequency
            : null;
    }

    private static Frequency? LabelledPeriodIn(string line) =>
        line.Split(':', 2) is [{ Length: <= Headers.LongestHeader } label, var value]
        && PeriodHeader.Read(label) is not null
            ? TitleText.Frequency(value.Trim())
            : null;

    private void AddDetail(DocumentLine detail)
    {
        Rows.Add(detail.Row);
        var line = detail.Text;
        var frequency = Text.Frequency is null ? LabelledPeriodIn(line) ?? BarePeriodIn(line) : null;
        Text = Text with { Frequency = Text.Frequency ?? frequency };
        if (frequency is not { IsExact: true })
        {
            _nested.Add(line);
        }
    }
}
