using System.Text;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Values;
using Sylvan.Data.Csv;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>A row of a text file: its cells without their quotes, and the row as it was written, with its line end.</summary>
internal sealed record TextRecord(string[] Cells, string Raw);

/// <summary>A delimited text file. The preamble and the records' raw text make up all of it; row n is record n - 1.</summary>
internal sealed partial record TextFile(
    Encoding Encoding,
    bool HasBom,
    char Delimiter,
    string LineEnd,
    string Preamble,
    string Body
)
{
    // Room for a full row of the longest cells.
    private const int LongestRecord = 256 * (GridBuilder.LongestCell + 3);

    /// <summary>Only a writer needs these, so they are split again when asked for.</summary>
    public IReadOnlyList<TextRecord> Records =>
        field ??= [
            .. Split(Body, Delimiter)
                .Select(csv => new TextRecord(CellsOf(csv, Delimiter), csv.GetRawRecordSpan().ToString())),
        ];

    public static Workbook Open(string path, byte[] content, ReadingOptions options, Remarks remarks)
    {
        var (text, encoding, hasBom) = TextDecoding.Decode(path, content, options.Encoding, remarks);
        var preamble = PreambleLines().Match(text);
        var body = text[preamble.Length..];
        if (string.IsNullOrWhiteSpace(body))
        {
            throw Problems.EmptyFile(path).ToException();
        }

        var delimiter = options.Delimiter
            ?? (
                preamble.Groups["sep"] is { Success: true } stated ? stated.Value[0] : Detect(path, body, options.Rules)
            );
        var lineEnd = AnyLineEnd().Match(text) is { Success: true } found ? found.Value : "\r\n";
        return new(FileKind.Text, [new(null, false, [], rows => ReadGrid(path, body, delimiter, rows, options.Pulse))])
        {
            Text = new(encoding, hasBom, delimiter, lineEnd, preamble.Value, body),
        };
    }

    // The delimiter is the one that brings out a header. Counting them would take the commas of "Alex, Sam" or "1,5" for it.
    private static char Detect(string path, string body, ColumnRules rules)
    {
        var finder = new ListFinder(rules);
        return ",;\t|".Where(body.Contains).ToList() is [_, _, ..] present
            ? present.MaxBy(Score)
            : ",;\t|".FirstOrDefault(body.Contains, ',');

        (HeaderFit, int) Score(char delimiter)
        {
            try
            {
                var grid = ReadGrid(path, body, delimiter, ListFinder.RowsSearched, checksQuotes: false);
                var block = finder.OutsideTables(grid, [])?.Blocks[0];
                return (
                    block?.Fit ?? HeaderFit.None,
                    (block?.Header ?? (grid.Rows is [var top, ..] ? top : null))?.Cells.Count(cell => cell is not null)
                        ?? 0
                );
            }
            catch (ProblemException)
            {
                return default;
            }
        }
    }

    private static Grid ReadGrid(
        string path,
        string body,
        char delimiter,
        int mostRows,
        Action? pulse = null,
        bool checksQuotes = true
    )
    {
        var grid = new GridBuilder(path, null);
        var row = 0;
        bool? isSpaced = null;
        try
        {
            foreach (var csv in Split(body, delimiter).TakeWhile(_ => grid.RowCount < mostRows))
            {
                row++;
                pulse?.Invoke();
                if (checksQuotes && SwallowsRows(csv.GetRawRecordSpan(), delimiter))
                {
                    throw Problems.UnclosedQuote(path, row).ToException();
                }

                var cells = CellsOf(csv, delimiter);

                // Where the header has a space after each delimiter, that space is not part of a note.
                isSpaced ??= cells.Length > 2 ? cells.Skip(1).All(cell => cell.StartsWith(' ')) : null;
                for (var i = 0; i < cells.Length; i++)
                {
                    grid.Add(row, i + 1, Value(isSpaced == true ? cells[i].TrimStart(' ') : cells[i]));
                }
            }
        }
        catch (CsvRecordTooLargeException)
        {
            throw grid.CellTooLong(row + 1);
        }

        return grid.Build();
    }

    private static object Value(string cell) =>
        cell
            is "#N/A"
                or "#REF!"
                or "#VALUE!"
                or "#DIV/0!"
                or "#NAME?"
                or "#NUM!"
                or "#NULL!"
                or "#ERROR!"
                or "#NV"
                or "#WERT!"
                or "#BEZUG!"
            ? new CellError(cell)
            : CellText.Unescape(cell);

    // Stray quotes, as in 27" screen, are forgiven, but not where they run rows together.
    private static bool SwallowsRows(ReadOnlySpan<char> record, char delimiter)
    {
        if (!record.TrimEnd("\r\n").ContainsAny('\r', '\n'))
        {
            return false;
        }

        try
        {
            _ = Split(record.ToString(), delimiter, CsvStyle.Standard).Count();
            return false;
        }
        catch (CsvFormatException)
        {
            return true;
        }
    }

    private static IEnumerable<CsvDataReader> Split(string text, char delimiter, CsvStyle style = CsvStyle.Lax)
    {
        // By default, a chore called "#1" would be a comment.
        using var csv = CsvDataReader.Create(
            new StringReader(text),
            new()
            {
                HasHeaders = false,
                Delimiter = delimiter,
                CsvStyle = style,
                Comment = '\0',
                MaxBufferSize = LongestRecord,
            }
        );
        while (csv.Read())
        {
            yield return csv;
        }
    }

    // Typed by hand, a quoted cell often follows a space.
    private static string[] CellsOf(CsvDataReader csv, char delimiter) =>
        delimiter != ' ' && csv.GetRawRecordSpan().IndexOf([delimiter, ' ', '"']) >= 0
            ? Split(SpacedQuote().Replace(csv.GetRawRecordSpan().ToString(), "${cell}"), delimiter)
                .Select(CellsOf)
                .First()
            : CellsOf(csv);

    private static string[] CellsOf(CsvDataReader csv)
    {
        var cells = new string[csv.RowFieldCount];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = csv.GetString(i);
        }

        return cells;
    }

    [GeneratedRegex("""(?<=^|[,;\t|]) *(?<cell>"(?>[^"]+|"")*")(?=[,;\t|\r\n]|$)""")]
    private static partial Regex SpacedQuote();

    [GeneratedRegex(
        """^(("?sep=(?<sep>[\t !#-/:-@\[-`{-~])"?[,;\t]*|"?#TYPE [^\r\n]*)(\r\n|\r|\n))*""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PreambleLines();

    [GeneratedRegex("\r\n|\r|\n")]
    private static partial Regex AnyLineEnd();
}
