using System.Text;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Formats.Text;

/// <summary>A row of a text file: its cells without their quotes, and the row as written, with its line end.</summary>
internal sealed record TextRecord(string[] Cells, string Raw);

/// <summary>
/// A delimited text file, with all that is needed to write it back. The preamble and the records' raw text make up
/// the whole of it. Row n is record n - 1.
/// </summary>
internal sealed record TextFile(WorkbookSheet Sheet, DelimitedText Body) : Workbook(FileKind.Text, [Sheet])
{
    public required Encoding Encoding { get; init; }

    public required bool HasBom { get; init; }

    public required string LineEnd { get; init; }

    /// <summary>The <c>sep=</c> and <c>#TYPE</c> lines.</summary>
    public required string LeadingText { get; init; }

    /// <summary>Whether it is a table for people to look at, which a line of ours would spoil.</summary>
    public bool IsDrawnTable => Body.Delimiter == '|' && Records.Any(record => MarkdownSigns.IsTableRule(record.Raw));

    /// <summary>Only a writer needs these, so they are split again when asked for.</summary>
    public IReadOnlyList<TextRecord> Records => field ??= Body.Records();
}
