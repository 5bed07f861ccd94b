using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>Puts the user's <see cref="Corrections.Values"/> in place of the cells that they explain.</summary>
internal sealed class CellMeanings(Corrections corrections)
{
    private readonly Dictionary<string, string> _meanings = corrections
        .Values.DistinctBy(entry => entry.Key.Trim(), Names.Comparer)
        .ToDictionary(entry => entry.Key.Trim(), entry => entry.Value, Names.Comparer);

    /// <summary>The meaning of words, wherever they stand. A number means something only in a known column.</summary>
    public string Of(string text) =>
        _meanings.TryGetValue(text.Trim(), out var meaning) && !IsInDigits(text) ? meaning : text;

    public Grid In(Grid grid) =>
        _meanings.Count == 0
            ? grid
            : grid with
            {
                Rows = [.. grid.Rows.Select(row => row with { Cells = Array.ConvertAll(row.Cells, OfWords) })],
                Lines = grid.Lines?.Select(line => line with { Text = Of(line.Text) }).ToList(),
            };

    /// <summary>
    /// The row with the meanings of its numbers too: 0 may be "daily" as a period, and is 0 as an id.
    /// </summary>
    public object?[] In(object?[] row, ColumnMap map)
    {
        if (_meanings.Count == 0)
        {
            return row;
        }

        var meant = Array.ConvertAll(row, OfWords);
        foreach (var role in map.Roles.Where(role => role.Use is ColumnUse.Field or ColumnUse.Part))
        {
            if (row.At(role.Column) is { } cell)
            {
                meant[role.Column.Slot] = Of(cell, role.Field!.Value);
            }
        }

        return meant;
    }

    public object? Of(object cell, ChoreField field)
    {
        var value = Cells.Plain(cell)!;
        if (!IsInDigits(value) || !_meanings.TryGetValue(CellText.Of(value).Trim(), out var meaning))
        {
            return OfWords(cell);
        }

        var suitsField = Periods.Read(meaning, PeriodUnit.Day) is null
            ? field is not (ChoreField.Id or ChoreField.Name or ChoreField.Period)
            : field == ChoreField.Period;
        return suitsField ? NullIfBlank(meaning) : cell;
    }

    // "One" and "Other" are numbers within a period, and words anywhere else.
    private static bool IsInDigits(object value) =>
        Periods.BareNumber(value) is not null && !(value is string text && text.Any(char.IsLetter));

    private static string? NullIfBlank(string text) => Scalars.IsBlank(text) ? null : text;

    private object? OfWords(object? cell) =>
        cell switch
        {
            string text => NullIfBlank(Of(text)),
            CellError { Text: { } error } when _meanings.ContainsKey(error) => NullIfBlank(Of(error)),
            _ => cell,
        };
}
