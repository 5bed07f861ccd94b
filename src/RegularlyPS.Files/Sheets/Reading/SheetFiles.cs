using RegularlyPS.Data;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Files.Sheets.Formats;
using RegularlyPS.Files.Sheets.Formats.Excel;
using RegularlyPS.Files.Sheets.Formats.Markdown;
using RegularlyPS.Files.Sheets.Formats.OpenDocument;
using RegularlyPS.Files.Sheets.Formats.Text;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>Loads a file, and finds the format that reads it. The content decides, not the extension.</summary>
internal static class SheetFiles
{
    private const long LargestFile = 100 * 1024 * 1024;

    // In the order in which they are asked. The last takes anything.
    private static readonly ISheetFormat[] Formats =
    [
        new OpenDocumentFormat(),
        new ExcelFormat(),
        new ForeignFormat(),
        new MarkdownFormat(),
        new TextFormat(),
    ];

    public static byte[] Load(string path, Action throwIfCancelled)
    {
        try
        {
            using var stream = FileWork.OpenToRead(path, Observer.CancelledBy(throwIfCancelled));
            if (!stream.CanSeek)
            {
                throw Problems.InvalidPath(path, "it is a pipe or a device.").ToException();
            }

            if (stream.Length > LargestFile)
            {
                throw Problems.SheetTooLarge($"'{path}'", "100 MB for a file").ToException();
            }

            var content = new byte[stream.Length];
            stream.ReadExactly(content);
            return content;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw WhyUnreadable(path, exception).ToException(exception);
        }
    }

    public static Workbook Open(string path, byte[] content, ReadingOptions options, List<Guess> guesses)
    {
        if (content.Length == 0)
        {
            throw Problems.EmptyFile(path).ToException();
        }

        var source = new SheetSource(path, content, guesses)
        {
            Password = options.Password,
            Delimiter = options.Delimiter,
            Encoding = options.Encoding,
            Corrections = options,
            ThrowIfCancelled = options.ThrowIfCancelled,
        };
        return Formats.Select(format => format.TryOpen(source)).OfType<Workbook>().First();
    }

    private static Problem WhyUnreadable(string path, Exception exception) =>
        exception switch
        {
            _ when Directory.Exists(path) => Problems.InvalidPath(path, "it is a folder."),
            FileNotFoundException or DirectoryNotFoundException => Problems.FileNotFound(path),
            _ => Problems.FileUnreadable(path, FileFailure.Describe(exception)),
        };
}
