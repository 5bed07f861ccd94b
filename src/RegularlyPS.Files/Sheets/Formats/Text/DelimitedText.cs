using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;
using Sylvan.Data.Csv;

namespace RegularlyPS.Files.Sheets.Formats.Text;

/// <summary>Splits text into rows and cells, forgiving what people get wrong when they type it by hand.</summary>
internal sealed partial class DelimitedText(string path, string text, char delimiter)
{
    // Room for a full row of the longest cells, each with its quotes and delimiter.
    private const int LongestRecord = 256 * (GridBuilder.LongestCell + 3);

    // As a spreadsheet saves them, in English and German.
    private static readonly string[] ErrorValues =
        "#N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #ERROR! #NV #WERT! #BEZUG!".Split(' ');

    public char Delimiter => delimiter;

    public List<TextRecord> Records() =>
        [.. Split(text).Select(csv => new TextRecord(CellsOf(csv), csv.GetRawRecordSpan().ToString()))];

    public Grid ReadGrid(int mostRows, Action? throwIfCancelled = null, bool checksQuotes = true)
    {
        var grid = new GridBuilder(path, null);
        var row = 0;
        bool? isSpaced = null;
        try
        {
            foreach (var csv in Split(text).TakeWhile(_ => grid.RowCount < mostRows))
            {
                row++;
                throwIfCancelled?.Invoke();
                if (checksQuotes && SwallowsRows(csv.GetRawRecordSpan()))
                {
                    throw Problems.UnclosedQuote(path, row).ToException();
                }

                var cells = CellsOf(csv);
                isSpaced ??= HasSpaceAfterEachDelimiter(cells);
                for (var i = 0; i < cells.Length; i++)
                {
                    grid.Add(row, i + 1, ValueOf(isSpaced == true ? cells[i].TrimStart(' ') : cells[i]));
                }
            }
        }
        catch (CsvRecordTooLargeException)
        {
            throw grid.CellTooLong(row + 1);
        }

        return grid.Build();
    }

    // Where the header has such spaces, they are not part of a note. A row of one or two cells does not tell.
    private static bool? HasSpaceAfterEachDelimiter(string[] cells) =>
        cells.Length > 2 ? cells.Skip(1).All(cell => cell.StartsWith(' ')) : null;

    private static object ValueOf(string cell) =>
        cell.StartsWith('#') && ErrorValues.Contains(cell) ? new CellError(cell) : CellText.Unescape(cell);

    private static string[] FieldsOf(CsvDataReader csv)
    {
        var cells = new string[csv.RowFieldCount];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = csv.GetString(i);
        }

        return cells;
    }

    // Stray quotes, as in 27" screen, are forgiven, but not where they run rows together.
    private bool SwallowsRows(ReadOnlySpan<char> record)
    {
        if (!record.TrimEnd("\r\n").ContainsAny('\r', '\n'))
        {
            return false;
        }

        try
        {
            _ = Split(record.ToString(), CsvStyle.Standard).Count();
            return false;
        }
        catch (CsvFormatException)
        {
            return true;
        }
    }

    private IEnumerable<CsvDataReader> Split(string rows, CsvStyle style = CsvStyle.Lax)
    {
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = delimiter,
            CsvStyle = style,
            Comment = '\0', // By default, a chore called "#1" would be a comment.
            MaxBufferSize = LongestRecord,
        };
        using var csv = CsvDataReader.Create(new StringReader(rows), options);
        while (csv.Read())
        {
            yield return csv;
        }
    }

    // Typed by hand, a quoted cell often follows a space.
    private string[] CellsOf(CsvDataReader csv)
    {
        var record = csv.GetRawRecordSpan();
        var hasSpacedQuote = delimiter != ' ' && record.IndexOf([delimiter, ' ', '"']) >= 0;
        if (!hasSpacedQuote)
        {
            return FieldsOf(csv);
        }

        var closedUp = SpacedQuote().Replace(record.ToString(), "${cell}");
        return Split(closedUp).Select(FieldsOf).First();
    }

    [GeneratedRegex("""(?<=^|[,;\t|]) *(?<cell>"(?>[^"]+|"")*")(?=[,;\t|\r\n]|$)""")]
    private static partial Regex SpacedQuote();
}
