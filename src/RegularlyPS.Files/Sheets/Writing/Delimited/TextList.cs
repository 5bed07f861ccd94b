using System.Text;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files.Sheets.Formats;
using RegularlyPS.Files.Sheets.Formats.Text;

namespace RegularlyPS.Files.Sheets.Writing.Delimited;

/// <summary>A list in a text file. Encoding, delimiter, line ends and every line without a change stay as they are.</summary>
internal sealed class TextList(TextFile file, ChoreList list) : IListFile
{
    public IEnumerable<int> FreeColumns() => Enumerable.Range(list.Grid.Columns.Max() + 1, FieldValues.Fields.Count);

    public bool IsLocked(int row, int column) =>
        file.Records[row - 1].Cells.ElementAtOrDefault(column - 1) is ['=', _, ..];

    public void Save(ListEdit edit, IReadOnlyList<ListMemory> memories, Stream destination)
    {
        var edits = edit
            .Cells.Concat(edit.NewColumns.Select(column => new CellEdit(list.HeaderRow, column.Column, column.Header)))
            .ToLookup(cell => cell.Row);
        var width = edit.Columns.Values.Append(file.Records[list.HeaderRow - 1].Cells.Length).Max();
        var text = new StringBuilder(file.Preamble);
        foreach (var (index, record) in file.Records.Index())
        {
            var content = record.Raw.TrimEnd('\r', '\n');
            text.Append(
                edits.Contains(index + 1)
                    ? Line(record, edits[index + 1].Select(cell => KeyValuePair.Create(cell.Column, cell.Value)), width)
                    : content
            );
            foreach (var row in index + 1 == list.LastRow ? edit.NewRows : [])
            {
                text.Append(file.LineEnd).Append(Line(record with { Cells = [] }, row!, width));
            }

            text.Append(record.Raw.AsSpan(content.Length));
        }

        destination.Write(TextLines.Encode(text.ToString(), file.Encoding, file.HasBom));
    }

    public void Dispose() { }

    private string Line(TextRecord record, IEnumerable<KeyValuePair<int, object?>> values, int width)
    {
        string[] fields = [.. record.Cells, .. Enumerable.Repeat("", Math.Max(width - record.Cells.Length, 0))];
        foreach (var (column, value) in values)
        {
            fields[column - 1] = TextLines.Field(value);
        }

        // Export-Csv quotes every field, its header's too.
        return TextLines.Join(
            fields,
            file.Body.Delimiter,
            quoteAll: file.Records[list.HeaderRow - 1].Raw.StartsWith('"')
        );
    }
}
