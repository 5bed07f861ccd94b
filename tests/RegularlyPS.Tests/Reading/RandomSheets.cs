using System.Globalization;
using ClosedXML.Excel;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Reading;

/// <summary>Sheets for seeded tests. A change here changes tests/Lists/seeded.answers.</summary>
internal static class RandomSheets
{
    private static readonly object?[][] Kinds =
    [
        ["Name", "Chore", "Who", "Room", "Frequency", "Days", "Times", "Part", "Id", "Notes", "Total", null],
        ["Date", "Week", "Done on", "Done by", "Done", "Status", "Day", "Last done", "Completions"],
        ["Daily", "Weekly tasks", "every 0 days", "Monday", "Spring", "as needed", "900 years", "2.5 days", "D", "W"],
        ["Mop the hall", "Bins", "Oil", "Kitchen", "Mop (weekly)", "a, b", "(", ": x", "\n", "[ ] ", "@"],
        ["Sam", "Alex & Sam", "Ada", "Both", "[by", "\"", "-"],
        ["2025-03-01", "2025-03-08", "9999-12-31", "6 Oct", "31/02", "Week 2", "Mon", "Jan", new DateTime(2025, 3, 4)],
        ["x", "no", "done", true, 1.0, 7.0, -3.0, 45_000.0, 1e300, "1,3,5", new CellError(null), new CellError("#N/A")],
    ];

    private static readonly string[] Sheets =
    [
        "Chore|Days|Who/Mop|7|Sam/Bins|weekly|Ada",
        "Date|Chore|Who/2025-03-01|Mop|Sam/2025-03-08|Mop|Ada",
        "Done on|Chore|Done by/2025-03-01|Mop|Sam/2025-03-08|Mop|Ada",
        "From|Sam|Alex/6 Oct|Hall|Bins/13 Oct|Bins|Hall",
        "Chore|Mon|Tue/Hall|Sam|x/Bins|Alex|Sam",
        "Chore|Daily|Weekly/Mop|x|/Bins||x",
        "Daily|Weekly/Mop|Bins/Dust|",
        "Daily/Mop/Weekly/Bins",
    ];

    /// <summary>A sheet in one of the layouts, with some of its cells replaced, or now and then nearly all.</summary>
    public static Grid Grid(Random random)
    {
        var grid = new GridBuilder("random", sheet: null);
        var shareReplaced = Math.Pow(random.NextDouble(), 2);
        var stray = Pick(random, Kinds);
        foreach (var (row, line) in Pick(random, Sheets).Split('/').Index())
        {
            foreach (var (column, cell) in line.Split('|').Index())
            {
                var kind = random.Next(2) == 0 ? stray : Pick(random, Kinds);
                grid.Add(row + 1, column + 1, random.NextDouble() < shareReplaced ? Pick(random, kind) : cell);
            }
        }

        return grid.Build();
    }

    public static List<DocumentLine> Lines(Random random)
    {
        return
        [
            .. Enumerable
                .Range(1, random.Next(1, 9))
                .Select(row => LineAt(row, Pick(random, Enum.GetValues<LineKind>()))),
        ];

        DocumentLine LineAt(int row, LineKind kind) =>
            new(
                row,
                kind,
                kind is LineKind.Heading or LineKind.Item ? random.Next(1, 4) : 0,
                $"{Pick(random, Pick(random, Kinds))}"
            );
    }

    public static T Pick<T>(Random random, T[] items) => items[random.Next(items.Length)];

    /// <summary>Saves a random sheet as Markdown, a workbook or CSV, and gives its path.</summary>
    public static string Write(Random random, TempFolder folder) =>
        random.Next(10) switch
        {
            0 or 1 => Save(folder.File("Chores.md"), Lines(random).Select(ToMarkdown)),
            2 => SaveWorkbook(folder.File("Chores.xlsx"), Grid(random)),
            _ => Save(
                folder.File("Chores.csv"),
                Grid(random).Rows.Select(row => string.Join(',', row.Cells.Select(ToCsv)))
            ),
        };

    private static string Save(string path, IEnumerable<string> lines)
    {
        File.WriteAllText(path, string.Join('\n', lines));
        return path;
    }

    private static string SaveWorkbook(string path, Grid grid)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("Chores");
        foreach (var row in grid.Rows)
        {
            foreach (var (column, cell) in row.Cells.Index())
            {
                sheet.Cell(row.Number, column + 1).Value =
                    cell is CellError
                        ? XLError.NoValueAvailable
                        : XLCellValue.FromObject(cell, CultureInfo.InvariantCulture);
            }
        }

        book.SaveAs(path);
        return path;
    }

    private static string ToMarkdown(DocumentLine line) =>
        line.Kind switch
        {
            LineKind.Heading => $"{new string('#', line.Level)} {line.Text}",
            LineKind.Item => $"{new string(' ', 2 * (line.Level - 1))}- {line.Text}",
            _ => $"\n{line.Text}\n",
        };

    private static string ToCsv(object? cell) =>
        cell switch
        {
            CellError => "#N/A",
            DateTime day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            _ => $"\"{Convert.ToString(cell, CultureInfo.InvariantCulture)?.Replace("\"", "\"\"")}\"",
        };
}
