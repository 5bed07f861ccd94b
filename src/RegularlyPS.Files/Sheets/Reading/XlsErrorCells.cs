using System.Buffers.Binary;
using System.Reflection;
using ExcelDataReader;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>
/// ExcelDataReader gives an error cell as blank, so these are looked up in the sheet's records. Its own record stream, which is not public,
/// finds and decrypts them. Its version is pinned, and a test covers this.
/// </summary>
internal static class XlsErrorCells
{
    private const BindingFlags Any =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DoNotWrapExceptions;
    private const int EndOfSheet = 0x000A;

    /// <summary>The error cells of the sheet that the reader is on, by row and column from 1.</summary>
    public static Dictionary<(int Row, int Column), CellError> Of(IExcelDataReader reader)
    {
        var sheet = (
            (IEnumerator<object>)reader.GetType().BaseType!.GetField("_worksheetIterator", Any)!.GetValue(reader)!
        ).Current;
        var book = Get(sheet, "Workbook")!;
        var type = sheet.GetType().Assembly.GetType($"{sheet.GetType().Namespace}.XlsBiffStream", throwOnError: true)!;
        object?[] arguments =
        [
            Get(sheet, "Stream"),
            (int)(uint)Get(sheet, "DataOffset")!,
            Get(book, "BiffVersion"),
            null,
            Get(book, "SecretKey"),
            Get(book, "Encryption"),
        ];
        using var records = (IDisposable)Activator.CreateInstance(type, Any, null, arguments, null)!;
        var next = type.GetMethod("Read", Any)!.CreateDelegate<Func<object?>>(records);
        var errors = new Dictionary<(int, int), CellError>();
        while (next() is { } record && Get(record, "Bytes") is byte[] bytes && Word(bytes, 0) != EndOfSheet)
        {
            if (ErrorCode(bytes) is { } code)
            {
                errors[(Word(bytes, 4) + 1, Word(bytes, 6) + 1)] = new(Text(code));
            }
        }

        return errors;
    }

    // A record's kind and length are followed by row, column, style and value: [MS-XLS] BoolErr and Formula.
    private static byte? ErrorCode(byte[] record) =>
        (Word(record, 0), record) switch
        {
            (0x0205, [_, _, _, _, _, _, _, _, _, _, var code, 1, ..]) => code,
            (0x0006 or 0x0206 or 0x0406, [_, _, _, _, _, _, _, _, _, _, 2, _, var code, _, _, _, 0xFF, 0xFF, ..]) =>
                code,
            _ => null,
        };

    private static string Text(byte code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            _ => "#N/A",
        };

    private static int Word(byte[] bytes, int offset) => BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(offset));

    private static object? Get(object owner, string property) =>
        owner.GetType().GetProperty(property, Any)!.GetValue(owner);
}
