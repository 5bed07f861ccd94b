using System.Text;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>A workbook or text file, and the chore lists in it. It is read into memory, so no file stays open.</summary>
internal sealed class ChoreFile
{
    private const long LargestFile = 100 * 1024 * 1024;

    private readonly Workbook _workbook;
    private readonly ReadingOptions _options;

    private ChoreFile(string path, byte[] content, ReadingOptions options, Remarks remarks)
    {
        (Path, Content, _options) = (path, content, options);
        _workbook = Open(path, Content, options, remarks);
        Lists =
        [
            .. new ListChoice(path, _workbook, options)
                .Choose()
                .SelectMany(found =>
                    found.Blocks.Select(block => new ChoreList(
                        found,
                        block,
                        options.Rules,
                        options.Culture,
                        remarks,
                        options.Pulse
                    ))
                ),
        ];
    }

    public string Path { get; }

    public byte[] Content { get; }

    public IReadOnlyList<ChoreList> Lists { get; }

    public FileKind Kind => _workbook.Kind;

    public bool IsEncrypted => _workbook.IsEncrypted;

    public bool IsStrict => _workbook.IsStrict;

    public bool Is1904 => _workbook.Is1904;

    public TextFile? Text => _workbook.Text;

    /// <summary>Trouble with the file throws; trouble with a row goes to the remarks.</summary>
    public static ChoreFile Read(string path, ReadingOptions options, Remarks remarks) =>
        new(path, Load(path), options, remarks);

    /// <summary>How the file would read with this content.</summary>
    public ChoreFile With(byte[] content) => new(Path, content, _options, new Remarks());

    /// <summary>The sheets and their Tables, whether or not any holds a list.</summary>
    public static IReadOnlyList<Worksheet> SheetsOf(string path, Action pulse) =>
        Open(path, Load(path), new ReadingOptions { Pulse = pulse }, new Remarks()).Sheets;

    /// <summary>Any sheet, hidden or not, or null if there is none of that name.</summary>
    public Grid? ReadSheet(string name) =>
        _workbook
            .Sheets.FirstOrDefault(sheet => name.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase))
            ?.Read(int.MaxValue);

    private static byte[] Load(string path)
    {
        try
        {
            // Excel keeps a workbook open for writing while it shows it.
            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            var content =
                !stream.CanSeek ? throw Problems.InvalidPath(path, "it is a pipe or a device.").ToException()
                : stream.Length > LargestFile
                    ? throw Problems.SheetTooLarge($"'{path}'", "100 MB for a file").ToException()
                : new byte[stream.Length];
            stream.ReadExactly(content);
            return content;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            var problem =
                Directory.Exists(path) ? Problems.InvalidPath(path, "it is a folder.")
                : exception is FileNotFoundException or DirectoryNotFoundException ? Problems.FileNotFound(path)
                : Problems.FileUnreadable(path, exception.Message);
            throw problem.ToException(exception);
        }
    }

    private static Workbook Open(string path, byte[] content, ReadingOptions options, Remarks remarks) =>
        content switch
        {
            [] => throw Problems.EmptyFile(path).ToException(),
            [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] => XlsxWorkbook.Open(path, content, options.Pulse),
            [0xD0, 0xCF, 0x11, 0xE0, ..]
            or [0x09, 0x00 or 0x02 or 0x04 or 0x08, _, 0x00, ..]
            and not [_, 0x00, > 0x10, ..] => XlsWorkbook.Open(path, content, options),
            _ when OtherFormat(content) is { } kind => throw Problems.UnsupportedFormat(path, kind).ToException(),
            _ => TextFile.Open(path, content, options, remarks),
        };

    private static string? OtherFormat(byte[] content) =>
        Encoding
            .Latin1.GetString(content, 0, Math.Min(content.Length, 64))
            .TrimStart('ï', '»', '¿', ' ', '\r', '\n') switch
        {
            ['\u0089', 'P', 'N', 'G', ..] or ['ÿ', 'Ø', 'ÿ', ..] or ['G', 'I', 'F', '8', ..] => "a picture",
            ['%', 'P', 'D', 'F', ..] => "a PDF document",
            ['\u001F', '\u008B', ..] => "a gzip archive",
            ['{', '\\', 'r', 't', 'f', ..] => "a rich text document",
            ['{', '"' or '\r' or '\n', ..] or ['[', '{' or '\r' or '\n', ..] =>
                "JSON (pipe ConvertFrom-Json to Set-RegularlyTask instead)",
            var start when start.StartsWith("SQLite format 3", StringComparison.Ordinal) =>
                "a database (Get-RegularlyTask -Database reads those)",
            ['<', '?' or '!', ..]
            or ['<', 'h' or 'H', 't' or 'T', ..]
            or ['<', 't' or 'T', 'a' or 'A', 'b' or 'B', ..] => "a web page or XML",
            _ => null,
        };
}
