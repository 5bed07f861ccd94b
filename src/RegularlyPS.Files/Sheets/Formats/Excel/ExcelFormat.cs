using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files.Sheets.Formats.Excel;

/// <summary>Excel's workbooks: .xlsx, .xlsm, .xlsb and .xls, with or without a password.</summary>
internal sealed class ExcelFormat : ISheetFormat
{
    public Workbook? TryOpen(SheetSource source)
    {
        var content = source.Content;
        var isWorkbook = ZipPackage.IsZip(content) || IsCompoundFile(content) || IsBareBiff(content);
        return isWorkbook ? Damage.Guard(source.Path, () => Open(source)) : null;
    }

    private static Workbook Open(SheetSource source)
    {
        if (ZipPackage.IsZip(source.Content))
        {
            return OpenPackage(source, source.Content);
        }

        if (IsEncryptedPackage(source.Content) && Decryption.TryDecrypt(source) is { } decrypted)
        {
            return OpenPackage(source, decrypted) with { IsEncrypted = true };
        }

        var sheets = new ExcelCells(source, package: null).Sheets();
        return new Workbook(FileKind.Xls, sheets) { IsEncrypted = source.Password is not null };
    }

    private static Workbook OpenPackage(SheetSource source, byte[] content)
    {
        var zip = new ZipPackage(source.Path, content);
        var mainPart = ExcelPackage.FindMainPart(zip);
        if (OtherArchive(zip, mainPart) is { } kind)
        {
            throw Problems.UnsupportedFormat(source.Path, kind).ToException();
        }

        var package = new ExcelPackage(zip, mainPart);
        return new(package.IsBinary ? FileKind.Xlsb : FileKind.Xlsx, new ExcelCells(source, package).Sheets());
    }

    private static string? OtherArchive(ZipPackage zip, string mainPart)
    {
        if (zip.Has("Index/Document.iwa") || zip.Has("Index.zip"))
        {
            return "a Numbers file";
        }

        if (mainPart.Split('/')[0] is "word" or "ppt")
        {
            return "a Word or PowerPoint document";
        }

        return zip.Has(mainPart) || zip.Has("[Content_Types].xml") ? null : "a zip archive of something else";
    }

    // The container of .xls, and of the later formats once they have a password.
    private static bool IsCompoundFile(byte[] content) => content is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private static bool IsEncryptedPackage(byte[] content) =>
        IsCompoundFile(content)
        && content.AsSpan().IndexOf(System.Text.Encoding.Unicode.GetBytes(Decryption.PackageStream)) >= 0;

    // Before Excel 5 there was no container: a file starts with a short BOF record. So does UTF-16 text that starts
    // with a tab, but for the length.
    private static bool IsBareBiff(byte[] content) =>
        content is [0x09, 0x00, <= 0x10, 0x00, ..] or [0x09, 0x02 or 0x04 or 0x08, _, 0x00, ..];
}
