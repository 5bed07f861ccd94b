using System.IO.Compression;
using System.Reflection;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>Reads compound files through ExcelDataReader: .xls, and .xlsx with a password.</summary>
internal static class XlsWorkbook
{
    private const BindingFlags Private = BindingFlags.Instance | BindingFlags.NonPublic;

    public static Workbook Open(string path, byte[] content, ReadingOptions options) => XlsxPackage.Guard(path, () =>
        {
            var reader = CreateReader(path, content, options.Password);
            if (DecryptedArchive(reader) is { } archive)
            {
                return XlsxWorkbook.Open(path, archive, options.Pulse) with { IsEncrypted = true };
            }

            var sheets = new List<Worksheet>();
            do
            {
                var index = sheets.Count;
                sheets.Add(
                    new(reader.Name, reader.VisibleState is "hidden" or "veryhidden", [], rows =>
                        XlsxPackage.Guard(path, () => ReadSheet(path, reader, index, rows))
                    )
                );
            } while (reader.NextResult());
            return new Workbook(FileKind.Xls, sheets) { IsEncrypted = options.Password is not null };
        });

    private static IExcelDataReader CreateReader(string path, byte[] content, string? password)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return ExcelReaderFactory.CreateReader(new MemoryStream(content), new() { Password = password });
        }
        catch (InvalidPasswordException exception)
        {
            throw (password is null ? Problems.PasswordRequired(path) : Problems.WrongPassword(path)).ToException(
                exception
            );
        }
    }

    // The library keeps the decrypted archive to itself, and with it Tables and error cells. Its version is pinned, and a test covers this.
    private static ZipArchive? DecryptedArchive(IExcelDataReader reader) =>
        reader.GetType().GetProperty("Document", Private)?.GetValue(reader) is { } document
            ? document.GetType().GetField("_zipFile", Private)?.GetValue(document) as ZipArchive
            : null;

    private static Grid ReadSheet(string path, IExcelDataReader reader, int index, int mostRows)
    {
        reader.Reset();
        for (var i = 0; i < index; i++)
        {
            reader.NextResult();
        }

        var errors = XlsErrorCells.Of(reader);
        var grid = new GridBuilder(path, reader.Name);
        var formats = new Dictionary<string, CellFormat?>();
        for (var row = 1; grid.RowCount < mostRows && reader.Read(); row++)
        {
            for (var column = 0; column < reader.FieldCount; column++)
            {
                var value =
                    reader.GetValue(column) is var read && read is int whole
                        ? (double)whole
                        : read ?? errors.GetValueOrDefault((row, column + 1));
                grid.Add(
                    row,
                    column + 1,
                    value is double or DateTime
                        ? Format(reader.GetNumberFormatString(column) ?? "")?.Apply(value) ?? value
                        : value
                );
            }
        }

        Array.ForEach(reader.MergeCells ?? [], merge =>
            grid.Merge(new(merge.FromRow + 1, merge.FromColumn + 1, merge.ToRow + 1, merge.ToColumn + 1))
        );
        return grid.Build();

        CellFormat? Format(string code) =>
            formats.TryGetValue(code, out var format) ? format : formats[code] = CellFormat.Custom(code);
    }
}
