namespace RegularlyPS.Domain.Sheets.Grids;

/// <summary>A row of a file, numbered as a spreadsheet shows it, or with no file the number of a piped object.</summary>
internal sealed record RowPlace(string? File, string? Sheet, int Row)
{
    public override string ToString() =>
        File is null ? $"Input row {Row}"
        : Sheet is null ? $"{File}, row {Row}"
        : $"{File}, sheet '{Sheet}', row {Row}";
}
