using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files.Sheets.Reading;
using RegularlyPS.Files.Sheets.Writing.Delimited;
using RegularlyPS.Files.Sheets.Writing.Workbooks;

namespace RegularlyPS.Files.Sheets.Writing;

/// <summary>A list in a new file, whose extension chooses the format.</summary>
internal static class NewSheet
{
    public static Action<NewList, Stream> WriterFor(string path, ReadingOptions options) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".XLSX" => (list, stream) =>
                new NewWorkbook(list, NameOf(options.Worksheet), NameOf(options.Table)).Write(stream),
            ".CSV" => (list, stream) =>
                DelimitedLines.WriteNew(list, options.Delimiter ?? ',', options.Encoding, stream),
            ".TSV" or ".TXT" => (list, stream) =>
                DelimitedLines.WriteNew(list, options.Delimiter ?? '\t', options.Encoding, stream),
            _ => throw Problems.UnsupportedSheetFormat(path).ToException(),
        };

    private static string NameOf(string[]? names) =>
        names switch
        {
            null or [] => "Chores",
            [var name] => name,
            _ => throw Problems
                .InvalidSheetName(string.Join(", ", names), "it holds one list, so give one name.")
                .ToException(),
        };
}
