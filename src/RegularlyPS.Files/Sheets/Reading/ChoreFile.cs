using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Reporting;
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

    private ChoreFile(string path, byte[] content, ReadingOptions options)
    {
        (Path, Content, _options) = (path, content, options);
        var ofFile = new List<Guess>();
        _workbook = SheetFiles.Open(path, content, options, ofFile);
        Memory = MemorySheet.Among(path, _workbook.Sheets);
        if (Memory.Readings is null)
        {
            ofFile.Add(
                new(
                    GuessKind.Layout,
                    $"The sheet '{MemorySheet.Name}' has been changed, so the columns are guessed afresh."
                )
            );
        }

        var reading = Sniffer.Sniff(path, _workbook.Sheets, options, Memory.Readings);
        reading = SavedPlan.Refusing(path, reading, options);
        ofFile.AddRange(options.MayBeEmpty ? [] : reading.AboutMissingChores());
        Report = new(path, reading, options, ofFile, options.ThrowIfCancelled);
    }

    public string Path { get; }

    public byte[] Content { get; }

    public ReadingReport Report { get; }

    public IReadOnlyList<ChoreList> Lists => Report.Lists;

    public MemorySheet Memory { get; }

    public FileKind Kind => _workbook.Kind;

    public bool IsEncrypted => _workbook.IsEncrypted;

    public TextFile? Text => _workbook as TextFile;

    public Action ThrowIfCancelled => _options.ThrowIfCancelled;

    /// <summary>
    /// Reads the file with its stored corrections. Trouble with the file throws; guesses and trouble with a row go to
    /// the remarks.
    /// </summary>
    public static ChoreFile Read(string path, ReadingOptions options, Remarks remarks)
    {
        var content = SheetFiles.Load(path, options.ThrowIfCancelled);
        var corrections = new CorrectionsFile(path, options.ThrowIfCancelled);
        var corrected = corrections.Under(options);
        try
        {
            var file = OtherAppExports.RefusalOf(path, content, corrected) is { } export
                ? throw export.ToException()
                : new ChoreFile(path, content, corrected).UnlessRefused();
            file.Report.AddTo(remarks);
            return file;
        }
        catch (ProblemException exception) when (corrections.AdviceOn(exception.Problem) is { } advice)
        {
            throw exception.Problem.Advising(advice).ToException(exception.InnerException);
        }
    }

    /// <summary>How the file reads with exactly these options. A file that holds no list is no failure here.</summary>
    public static ReadingReport Examine(string path, ReadingOptions options)
    {
        var content = SheetFiles.Load(path, options.ThrowIfCancelled);
        var export = OtherAppExports.RefusalOf(path, content, options);
        try
        {
            var report = new ChoreFile(path, content, options).Report;
            return export is null ? report : Refused(export, report.Reading.Seen);
        }
        catch (ProblemException exception)
            when (export is not null || exception.Problem.Id == nameof(Problems.EmptyFile))
        {
            return Refused(export ?? exception.Problem, []);
        }

        ReadingReport Refused(Problem refusal, IReadOnlyList<Grid> seen) =>
            new(path, new([], [], seen, refusal), options, [], options.ThrowIfCancelled);
    }

    /// <summary>The sheets and their Tables, whether or not any holds a list.</summary>
    public static IReadOnlyList<WorkbookSheet> SheetsOf(string path, Action throwIfCancelled) =>
        SheetFiles
            .Open(
                path,
                SheetFiles.Load(path, throwIfCancelled),
                new ReadingOptions { ThrowIfCancelled = throwIfCancelled },
                []
            )
            .Sheets;

    /// <summary>How the file would read with this content.</summary>
    public ChoreFile With(byte[] content) => new ChoreFile(Path, content, _options).UnlessRefused();

    /// <summary>Any sheet, hidden or not, or null if there is none of that name.</summary>
    public WorkbookSheet? FindSheet(string name) =>
        _workbook.Sheets.FirstOrDefault(sheet => name.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase));

    private ChoreFile UnlessRefused() => Report.Reading.Refusal is { } refusal ? throw refusal.ToException() : this;
}
