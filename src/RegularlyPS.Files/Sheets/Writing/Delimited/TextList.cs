using System.Text;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files.Sheets.Formats;
using RegularlyPS.Files.Sheets.Formats.Text;

namespace RegularlyPS.Files.Sheets.Writing.Delimited;

/// <summary>A list in a text file. Encoding, delimiter, line ends and every untouched line stay as they are.</summary>
internal sealed class TextList(TextFile file, ChoreList list) : IListFile
{
    private TextRecord Header => file.Records[list.HeaderRow - 1];

    // Text has no right edge, and at most one column is added for each field.
    public IEnumerable<int> FreeColumns() => Enumerable.Range(list.Grid.Columns.Max() + 1, FieldValues.Fields.Count);

    // A spreadsheet would run the cell as a formula.
    public bool IsLocked(int row, int column) =>
        file.Records[row - 1].Cells.ElementAtOrDefault(column - 1) is ['=', _, ..];

    public void Save(ListEdit edit, IReadOnlyList<ListMemory> memories, Stream destination)
    {
        var text = EditedText(edit);
        destination.Write(DelimitedLines.Encode(text, file.Encoding, withBom: file.HasBom || EditNeedsBom(text)));
    }

    public void Dispose() { }

    // Without a BOM Excel reads UTF-8 as the local code page, which is the same only as long as all is ASCII.
    // The encoding's Preamble is its BOM, and is empty if the user has asked for none.
    private bool EditNeedsBom(string text) =>
        file.Encoding is UTF8Encoding { Preamble.Length: > 0 }
        && !Ascii.IsValid(text)
        && file.Records.All(record => Ascii.IsValid(record.Raw));

    private string EditedText(ListEdit edit)
    {
        var newHeaders = edit.NewColumns.Select(column => new CellEdit(list.HeaderRow, column.Column, column.Header));
        var editsByRow = edit.Cells.Concat(newHeaders).ToLookup(cell => cell.Row);
        var width = edit.Columns.Values.Append(Header.Cells.Length).Max();
        var text = new StringBuilder(file.LeadingText);
        foreach (var (index, record) in file.Records.Index())
        {
            var row = index + 1;
            var line = record.Raw.TrimEnd('\r', '\n');
            text.Append(editsByRow.Contains(row) ? Line(record.Cells, editsByRow[row], width) : line);
            if (row == list.LastRow)
            {
                AppendNewRows(text, edit, width);
            }

            var lineEnd = record.Raw[line.Length..];
            text.Append(lineEnd);
        }

        return text.ToString();
    }

    private void AppendNewRows(StringBuilder text, ListEdit edit, int width)
    {
        foreach (var (index, values) in edit.NewRows.Index())
        {
            var cells = values.Select(cell => new CellEdit(list.LastRow + 1 + index, cell.Key, cell.Value));
            text.Append(file.LineEnd).Append(Line([], cells, width));
        }
    }

    private string Line(string[] cells, IEnumerable<CellEdit> edits, int width)
    {
        string[] fields = [.. cells, .. Enumerable.Repeat("", Math.Max(width - cells.Length, 0))];
        foreach (var edit in edits)
        {
            fields[edit.Column - 1] = DelimitedLines.Field(edit.Value);
        }

        // Export-Csv quotes every field, its header's too.
        return DelimitedLines.Join(fields, file.Body.Delimiter, quoteAll: Header.Raw.StartsWith('"'));
    }
}
