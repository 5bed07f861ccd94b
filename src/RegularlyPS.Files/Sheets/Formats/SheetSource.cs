using System.Text;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Files.Sheets.Formats;

/// <summary>The bytes of a file, and what the user has said that helps to read them.</summary>
/// <param name="Guesses">Gets those that are made in opening the file.</param>
internal sealed record SheetSource(string Path, byte[] Content, List<Guess> Guesses)
{
    public string? Password { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public Corrections Corrections { get; init; } = new();

    /// <summary>Called for each row, so that the cmdlet can show progress or stop.</summary>
    public Action? ThrowIfCancelled { get; init; }

    /// <summary>The content as text. Throws if it is none.</summary>
    public DecodedText Decoded => field ??= TextDecoding.Decode(this);
}
