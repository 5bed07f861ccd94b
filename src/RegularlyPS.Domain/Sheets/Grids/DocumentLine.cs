namespace RegularlyPS.Domain.Sheets.Grids;

internal enum LineKind
{
    Heading,
    Item,
    Paragraph,

    /// <summary>A table starts here, with this row of the grid as its header.</summary>
    TableHeader,
}

/// <summary>A line of a document such as a Markdown file, as plain text.</summary>
/// <param name="Level">The rank of a heading, or how deep an item is nested, from 1.</param>
internal sealed record DocumentLine(int Row, LineKind Kind, int Level, string Text)
{
    /// <summary>Null unless it is an item with a box.</summary>
    public bool? IsTicked { get; init; }
}
