using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files.Sheets.Formats.OpenDocument;

/// <summary>The spreadsheets of LibreOffice and others: .ods and .ots.</summary>
internal sealed class OpenDocumentFormat : ISheetFormat
{
    private const string MediaType = "mimetype";
    private const string Manifest = "META-INF/manifest.xml";

    public Workbook? TryOpen(SheetSource source) =>
        ZipPackage.IsZip(source.Content) ? Damage.Guard(source.Path, () => Open(source)) : null;

    private static Workbook? Open(SheetSource source)
    {
        var zip = new ZipPackage(source.Path, source.Content);
        var description = zip.Has(MediaType) ? MediaType : Manifest;
        if (!zip.Has(description) || !zip.Mentions(description, "vnd.oasis.opendocument"))
        {
            return null;
        }

        if (!zip.Mentions(description, "opendocument.spreadsheet"))
        {
            throw Problems.UnsupportedFormat(source.Path, "an OpenDocument text or drawing").ToException();
        }

        if (zip.Has(Manifest) && zip.Mentions(Manifest, "encryption-data"))
        {
            throw Problems.UnsupportedFormat(source.Path, "an .ods file with a password").ToException();
        }

        using var xml = zip.OpenXml("content.xml");
        var repeats = new Repeats(source);
        var sheets = new OdsContent(xml, source.ThrowIfCancelled).ReadSheets();
        return new(FileKind.Ods, sheets.ConvertAll(repeats.ToWorksheet));
    }
}
