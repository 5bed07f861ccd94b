using System.Text;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>The corrections for a file's list, with what is needed to open the file.</summary>
internal sealed record ReadingOptions : Corrections
{
    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public string? Password { get; init; }

    /// <summary>The list is read in order to be written to, so a header alone is no cause for a warning.</summary>
    public bool MayBeEmpty { get; init; }

    /// <summary>Called for each row, so that the cmdlet can show progress or stop.</summary>
    public Action ThrowIfCancelled { get; init; } = () => { };
}
