using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>Chooses among the columns that might hold the chores' names.</summary>
internal static class NameChoice
{
    /// <param name="headed">The columns whose headers say that they hold names, the best first.</param>
    /// <param name="others">Columns among which one such as Description may stand in.</param>
    public static Column? Choose(
        IEnumerable<Column> headed,
        List<Column> others,
        IReadOnlyList<object?[]> rows,
        Action<string> warn
    )
    {
        var spare = others
            .Where(column => Headers.SpareName(column.Header) is not null)
            .OrderBy(column => Headers.SpareName(column.Header));
        var candidates = headed.Concat(spare).ToList();

        // "Task" may only number the rows, beside a "Description" that names them.
        var names = candidates.Find(IsOursAndFilled) ?? candidates.Find(HoldsWords) ?? candidates.FirstOrDefault();
        var rival = headed.FirstOrDefault(column => column != names);
        if (names is not null && rival is not null && Variety(rival) > Variety(names))
        {
            warn(
                $"The names are read from column '{names.Header}', though '{rival.Header}' has more different "
                    + $"values. If those are the chores, use -Map @{{ Name = '{rival.Header}' }}."
            );
        }

        return names;

        bool IsOursAndFilled(Column column) =>
            Headers.OwnField(column.Header) is not null && rows.Any(row => row.At(column) is not null);

        bool HoldsWords(Column column) => TextsIn(column).Any(text => text.Any(char.IsLetter) && text != column.Header);

        int Variety(Column column) => TextsIn(column).Distinct().Count();

        IEnumerable<string> TextsIn(Column column) => rows.Select(row => row.At(column)).OfType<string>();
    }
}
