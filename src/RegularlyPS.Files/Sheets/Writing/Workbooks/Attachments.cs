using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using Drawing = DocumentFormat.OpenXml.Drawing.Spreadsheet;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Moves pictures, charts, the boxes of notes and page breaks down with their cells.</summary>
internal sealed partial class Attachments(OpenWorkbook book, SheetCells list, Growth growth)
{
    public void Move()
    {
        foreach (var part in list.Part.VmlDrawingParts)
        {
            MoveNoteBoxes(part);
        }

        if (list.Part.DrawingsPart?.WorksheetDrawing is { } drawing)
        {
            MovePictures(drawing);
        }

        MovePageBreaks();
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private void MovePictures(Drawing.WorksheetDrawing drawing)
    {
        foreach (var topLeft in drawing.Descendants<Drawing.FromMarker>().ToList())
        {
            if (!IsPushed(topLeft.RowId!.Text, topLeft.ColumnId!.Text))
            {
                continue;
            }

            foreach (var corner in topLeft.Parent!.Elements<Drawing.MarkerType>())
            {
                corner.RowId!.Text = Pushed(corner.RowId.Text);
            }

            book.Touch(drawing);
        }
    }

    // A break is numbered by the row above it.
    private void MovePageBreaks()
    {
        foreach (var pageBreak in list.Root.Elements<RowBreaks>().SelectMany(all => all.Elements<Break>()))
        {
            if (pageBreak.Id?.Value is { } rowAbove)
            {
                pageBreak.Id = (uint)growth.RowOf((int)rowAbove + 1, column: 1) - 1;
            }
        }
    }

    // VML is not always well-formed XML. Latin-1 carries every byte through unchanged.
    private void MoveNoteBoxes(VmlDrawingPart part)
    {
        string shapes;
        using (var reader = new StreamReader(part.GetStream(FileMode.Open, FileAccess.Read), Encoding.Latin1, false))
        {
            shapes = reader.ReadToEnd();
        }

        using var moved = new MemoryStream(Encoding.Latin1.GetBytes(NoteCell().Replace(shapes, MoveNoteBox)));
        part.FeedData(moved);
    }

    private string MoveNoteBox(Match cell)
    {
        var row = cell.Groups["row"].Value;
        return IsPushed(row, cell.Groups["column"].Value) ? Pushed(row) + cell.Value[row.Length..] : cell.Value;
    }

    // Drawings count rows and columns from 0.
    private bool IsPushed(string row, string column) =>
        growth.Pushed!.Value.Contains(Number(row) + 1, Number(column) + 1);

    private string Pushed(string row) => (Number(row) + growth.Count).ToString(CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<=:Row>)(?<row>[0-9]{1,7})</\w+:Row>\s*<\w+:Column>(?<column>[0-9]{1,5})")]
    private static partial Regex NoteCell();
}
