using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Files.Sheets.Formats;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Files.Sheets.Writing;

/// <summary>Only a plain list in an .xlsx workbook or in delimited text can be written in place.</summary>
internal static class WritableLists
{
    /// <summary>The file's one list. Throws if it has several, or if its format or layout can only be read.</summary>
    public static ChoreList In(ChoreFile file)
    {
        if (file.IsEncrypted)
        {
            const string Advice = "Save a copy without the password, and use that.";
            throw Problems.SheetReadOnly(file.Path, "protected by a password", Advice).ToException();
        }

        var reshaped = file.Lists.FirstOrDefault(list => list.IsReadOnly);
        var kind = ReadOnlyFormat(file) ?? ReadOnlyLayout(reshaped);
        if (kind is not null)
        {
            var canBeSavedAs = reshaped is null && file.Kind is FileKind.Xls or FileKind.Xlsb or FileKind.Ods;
            throw Problems.SheetReadOnly(file.Path, kind, HowToStartWorkbook(file.Path, canBeSavedAs)).ToException();
        }

        return file.Lists is [var only]
            ? only
            : throw Problems.OneListNeeded(file.Path, [.. file.Lists.Select(NameOf)]).ToException();
    }

    private static string? ReadOnlyFormat(ChoreFile file) =>
        file.Kind switch
        {
            FileKind.Xls => "an Excel 97-2003 workbook",
            FileKind.Xlsb => "a binary workbook",
            FileKind.Ods => "an OpenDocument spreadsheet",
            FileKind.Markdown => "a Markdown document",
            _ when file.Text is { IsDrawnTable: true } => "a table drawn with bars and dashes",
            _ => null,
        };

    private static string? ReadOnlyLayout(ChoreList? reshaped) =>
        reshaped?.Layout switch
        {
            null => null,
            ChoreLayout.List => "a list without a header, or with names that are made of two columns",
            { } layout => $"laid out as {layout.Describe()}",
        };

    private static string HowToStartWorkbook(string path, bool canBeSavedAs)
    {
        var workbook = Path.ChangeExtension(path, ".xlsx");
        if (Path.Exists(workbook))
        {
            workbook = Path.ChangeExtension(path, ".list.xlsx");
        }

        return "Nothing was changed. To start a workbook from it, run "
            + $"Import-ChoreSheet {ScriptText.Literal(path)} | Set-RegularlyTask; "
            + $"Export-ChoreSheet {ScriptText.Literal(workbook)}"
            + (canBeSavedAs ? " (or save it as .xlsx, and use that)" : "");
    }

    private static string NameOf(ChoreList list) =>
        list.Table?.Name ?? $"{list.Grid.Sheet} row {list.HeaderRow}".Trim();
}
