using System.Globalization;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Sniffing.Profiles;

/// <summary>Gives all equal cells of a file one <see cref="TypedCell"/>.</summary>
internal sealed class CellTypes(CultureInfo? culture)
{
    private readonly Dictionary<object, TypedCell> _known = [];

    /// <summary>Null for a blank or an error.</summary>
    public TypedCell? Of(object? cell)
    {
        if (Cells.Plain(cell) is not ({ } value and not CellError))
        {
            return null;
        }

        if (!_known.TryGetValue(value, out var typed))
        {
            typed = _known[value] = new(value, culture ?? CultureInfo.CurrentCulture);
        }

        return typed;
    }
}
