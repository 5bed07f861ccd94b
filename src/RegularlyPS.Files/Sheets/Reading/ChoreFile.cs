using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing;
using RegularlyPS.Files.Sheets.Formats;
using RegularlyPS.Files.Sheets.Formats.Text;
using RegularlyPS.Files.Sheets.Memory;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>A workbook or text file, and the chore lists in it. It is read into memory, and not kept open.</summary>
internal sealed class ChoreFile
{
    private readonly Workbook _workbook;
    private readonly ReadingOptions _options;

    private ChoreFile(string path, byte[] content, ReadingOptions options, Remarks remarks)
    {
        (Path, Content, _options) = (path, content, options);
        _workbook = SheetFiles.Open(path, content, options, remarks);

        Memory = MemorySheet.Among(path, _workbook.Sheets);
        if (Memory.Readings is null)
        {
            remarks.Warn(
                $"The sheet '{MemorySheet.Name}' in '{path}' has been changed, so the columns are guessed afresh."
            );
        }

        var reading = Sniffer.Sniff(path, _workbook.Sheets, options, Memory.Readings);
        if (reading.Refusal is { } refusal)
        {
            throw refusal.ToException();
        }

        Lists =
        [
            .. reading.Lists.Select(list => ChoreList.Read(list.Grid, list.Reading, remarks, options.ThrowIfCancelled)),
        ];
        foreach (var guess in Lists.SelectMany(list => list.Guesses))
        {
            remarks.Warn(guess.Message);
        }
    }

    public string Path { get; }

    public byte[] Content { get; }

    public IReadOnlyList<ChoreList> Lists { get; }

    public MemorySheet Memory { get; }

    public FileKind Kind => _workbook.Kind;

    public bool IsEncrypted => _workbook.IsEncrypted;

    public TextFile? Text => _workbook as TextFile;

    public Action ThrowIfCancelled => _options.ThrowIfCancelled;

    /// <summary>Trouble with the file throws; trouble with a row goes to the remarks.</summary>
    public static ChoreFile Read(string path, ReadingOptions options, Remarks remarks)
    {
        var content = SheetFiles.Load(path, options.ThrowIfCancelled);
        var corrected = new CorrectionsFile(path, options.ThrowIfCancelled).Under(options);
        return OtherAppExports.RefusalOf(path, content, corrected) is { } refusal
            ? throw refusal.ToException()
            : new(path, content, corrected, remarks);
    }

    /// <summary>The sheets and their Tables, whether or not any holds a list.</summary>
    public static IReadOnlyList<WorkbookSheet> SheetsOf(string path, Action throwIfCancelled) =>
        SheetFiles
            .Open(
                path,
                SheetFiles.Load(path, throwIfCancelled),
                new ReadingOptions { ThrowIfCancelled = throwIfCancelled },
                new Remarks()
            )
            .Sheets;

    /// <summary>How the file would read with this content.</summary>
    public ChoreFile With(byte[] content) => new(Path, content, _options, new Remarks());

    /// <summary>Any sheet, hidden or not, or null if there is none of that name.</summary>
    public WorkbookSheet? FindSheet(string name) =>
        _workbook.Sheets.FirstOrDefault(sheet => name.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase));
}
