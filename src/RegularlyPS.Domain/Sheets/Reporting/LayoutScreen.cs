using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Sheets.Reporting;

/// <summary>Sets out a <see cref="ChoreSheetLayout"/> on one screen. What does not fit is counted.</summary>
internal sealed class LayoutScreen
{
    private const int Width = 79;
    private const int MostColumns = 14;
    private const int MostEntries = 6;
    private const int WidestCell = 18;
    private const string Indent = "  ";

    private readonly List<string> _lines = [];

    public LayoutScreen(ChoreSheetLayout layout)
    {
        var sheet = layout.Worksheet is null ? "" : $", sheet '{layout.Worksheet}'";
        var reading = layout.Layout is null
            ? "no list is read"
            : $"{Wording.Count(layout.ChoreCount, "chore")}, read as {layout.LayoutInWords} (-Layout {layout.Layout})";
        var reason = string.IsNullOrEmpty(layout.Reason) ? "" : $", since {layout.Reason}";
        Wrap($"{Path.GetFileName(layout.Path)}{sheet}: {reading}{reason}", "");
        _lines.AddRange(layout.Preview.Select(line => Cut(Indent + line, Width)));

        AddColumns(layout.Columns);
        AddSection("Errors", layout.Errors, error => Wrap(error));
        AddSection("Guesses", layout.Guesses, AddGuess);
        AddSection("LeftOut", layout.LeftOut, leftOut => Wrap(leftOut.ToString()));
        AddSection("Corrections", layout.Corrections, correction => Wrap(correction));
        if (layout.Guesses.Count > 0)
        {
            _lines.AddRange(["", "Give a correction to Set-ChoreSheetLayout, or none to accept these guesses."]);
        }
        else if (layout is { Layout: null, Errors.Count: > 0 })
        {
            _lines.AddRange(["", "Give a correction to Set-ChoreSheetLayout, and every command will follow it."]);
        }
    }

    public override string ToString() => string.Join(Environment.NewLine, _lines);

    private static string Cut(string text, int width)
    {
        var line = string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
        return line.Length <= width ? line : $"{line[..(width - 3)]}...";
    }

    // A wide rota has dozens of columns that are all read alike. Each run of them gets one line.
    private static List<string[]> RowsOf(IReadOnlyList<ChoreSheetColumn> columns)
    {
        var rows = new List<string[]>();
        for (var first = 0; first < columns.Count; first++)
        {
            var column = columns[first];
            var alike = columns
                .Skip(first)
                .TakeWhile(next => (next.ReadAs, next.Reason) == (column.ReadAs, column.Reason));
            var last = columns.Count > MostColumns ? first + alike.Count() - 1 : first;
            var letters = last > first ? $"{column.Letter}-{columns[last].Letter}" : column.Letter;
            rows.Add([letters, column.Header, column.Sample, column.ReadAs, column.Reason]);
            first = last;
        }

        return rows;
    }

    private void AddColumns(IReadOnlyList<ChoreSheetColumn> columns)
    {
        if (columns.Count == 0)
        {
            return;
        }

        string[] headings = ["Letter", "Header", "Sample", "ReadAs", "Reason"];
        List<string[]> rows =
        [
            headings,
            [.. headings.Select(heading => new string('-', heading.Length))],
            .. RowsOf(columns),
        ];
        var widths = headings[..^1]
            .Select((_, slot) => Math.Min(WidestCell, rows.Max(row => row[slot].Length)))
            .ToList();
        _lines.Add("");
        foreach (var row in rows)
        {
            var cells = string.Concat(widths.Select((width, slot) => Cut(row[slot], width).PadRight(width + 1)));
            Wrap(row[^1], cells, new(' ', cells.Length));
        }
    }

    /// <param name="property">The heading, which is the property that has every entry.</param>
    private void AddSection<T>(string property, IReadOnlyList<T> entries, Action<T> add)
    {
        if (entries.Count == 0)
        {
            return;
        }

        _lines.AddRange(["", property]);
        foreach (var entry in entries.Take(MostEntries))
        {
            add(entry);
        }

        if (entries.Count > MostEntries)
        {
            Wrap($"and {entries.Count - MostEntries} more, in the property {property}");
        }
    }

    private void AddGuess(ChoreSheetGuess guess)
    {
        Wrap(guess.ToString());
        if (guess.Correction is not null)
        {
            Wrap($"{guess.Condition ?? "To settle it"}: {guess.Correction}", Indent + Indent);
        }
    }

    private void Wrap(string text, string start = Indent, string further = Indent + Indent)
    {
        var line = start;
        var isEmpty = true;
        foreach (var word in text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            if (!isEmpty && line.Length + 1 + word.Length > Width)
            {
                _lines.Add(line);
                (line, isEmpty) = (further, true);
            }

            (line, isEmpty) = (isEmpty ? line + word : $"{line} {word}", false);
        }

        _lines.Add(line.TrimEnd());
    }
}
