namespace RegularlyPS.Domain.Sheets.Grids;

/// <summary>A row of a file, numbered as a spreadsheet shows it. With no file, it is a piped object.</summary>
internal sealed record RowPlace(string? File, string? Sheet, int Row)
{
    public override string ToString() =>
        (File, Sheet) switch
        {
            (null, _) => $"Input row {Row}",
            (_, null) => $"{File}, row {Row}",
            _ => $"{File}, sheet '{Sheet}', row {Row}",
        };
}
