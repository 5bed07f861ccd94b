namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>The shapes in which people keep their chores. SheetReadCommand repeats these names for -Layout.</summary>
internal enum ChoreLayout
{
    List,
    Rota,
    RotaByPerson,
    RotaByChore,
    Log,
    Ticks,
    Columns,
    Sections,
    Worksheets,
}

internal static class ChoreLayouts
{
    /// <summary>The layout as a message names it.</summary>
    public static string Describe(this ChoreLayout layout) =>
        layout switch
        {
            ChoreLayout.List => "a plain list",
            ChoreLayout.Rota => "a rota with a row for each occurrence",
            ChoreLayout.RotaByPerson => "a rota with a column for each person",
            ChoreLayout.RotaByChore => "a rota with a column for each chore",
            ChoreLayout.Log => "a log",
            ChoreLayout.Ticks => "ticks under frequencies",
            ChoreLayout.Columns => "a column for each frequency",
            ChoreLayout.Sections => "a section for each frequency",
            ChoreLayout.Worksheets => "a worksheet for each frequency",
            _ => throw new ArgumentOutOfRangeException(nameof(layout)),
        };
}
