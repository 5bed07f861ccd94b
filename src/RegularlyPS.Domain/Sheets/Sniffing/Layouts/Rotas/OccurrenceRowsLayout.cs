using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

/// <summary>A row for each time that a chore comes up. It is a plan in a rota, and a record in a log.</summary>
internal abstract class OccurrenceRowsLayout(HeadedRows block) : ListLayout
{
    private static readonly WordList Teams = new("other headers", "team");

    protected HeadedRows Block => block;

    protected FoundChores Found { get; } = new(block.Grid, block.Rules.Corrections);

    /// <summary>The chores' names. With none, each chore is called by its room.</summary>
    protected Column? NameColumn =>
        field ??= new[] { block.Map[ChoreField.Name], WhatWasDone, block.Map[ChoreField.Room] }.FirstOrDefault(
            HoldsChores
        );

    /// <summary>
    /// Exported completions name their tasks by id, and are left as they are for the cmdlets that take them.
    /// </summary>
    protected bool HasTaskIds =>
        block.Map[ChoreField.Id] is { } ids && (block.HasPeriodColumn || Words.Key(ids.Header) == "taskid");

    /// <summary>Where no column names the chore, the name that the user gives it.</summary>
    protected string? OnlyChore =>
        Found.Corrections.Defaults.GetValueOrDefault(ChoreField.Name)
        ?? (Found.Corrections.SourceOf(ChoreField.Name) == Corrections.WorksheetSource ? block.Grid.Name : null);

    /// <summary>Whose turn it is, or was.</summary>
    protected Column? People =>
        field ??= block.Map[ChoreField.Owner]
            ?? (NameColumn is null ? block.Map[ChoreField.Name] : null)
            ?? block.Columns.FirstOrDefault(column =>
                column != NameColumn
                && !Headers.IsDoneBy(column.Header)
                && (Teams.Matches(column.Header) || block[column].HoldsKnownPeople)
            );

    /// <summary>"Work done", "Which chore did you do?".</summary>
    private Column? WhatWasDone =>
        block.Columns.FirstOrDefault(column =>
            Headers.SaysDone(column.Header)
            && block[column].HoldsText
            && !block[column].SaysDone
            && !block[column].Most(cell => cell.IsDay || Resembles.Untick(cell.Value))
        );

    /// <summary>The rows that name a chore.</summary>
    protected List<GridRow> ChoreRows => field ??= [.. block.CorrectedRows.Where(NamesChore)];

    /// <summary>
    /// A column's cells in the <see cref="ChoreRows"/>. A day is often written only on its first row.
    /// </summary>
    protected List<object?> FilledDown(Column column)
    {
        var cells = new List<object?>();
        object? above = null;
        foreach (var row in block.CorrectedRows)
        {
            above = row.Cells.At(column) ?? above;
            if (NamesChore(row))
            {
                cells.Add(above);
            }
        }

        return cells;
    }

    /// <summary>The chore that a row names, with the people of this column as its owners.</summary>
    protected ChoreRow ChoreIn(GridRow row, Column? people)
    {
        var name = Cells.TextOrNull(block.Map.Joined(row.Cells).At(NameColumn)) is { } own
            ? block.Map.NameOf(own, row.Cells)
            : OnlyChore ?? "";
        var rooms = block.Map[ChoreField.Room] == NameColumn ? null : block.Map[ChoreField.Room];
        return Found.Chore(row.Number, name, row.Cells.At(rooms), row.Cells.At(people));
    }

    /// <summary>
    /// The reading of the chores in <see cref="Found"/>. The fields that are <paramref name="kept"/> are read from the
    /// first row of each chore, as in a plain list.
    /// </summary>
    protected ListReading ReadingWith(Func<ChoreField, bool> kept, params IEnumerable<ColumnRole> own)
    {
        List<ColumnRole> roles =
        [
            .. RoleOf(NameColumn, ChoreField.Name, "it holds the chores"),
            .. RoleOf(block.Map.Thing, ChoreField.Name, "what the work is done to"),
            .. own,
        ];
        var plain = block.Map.Roles.Where(role => role.Field is { } field && kept(field) && role.Column != NameColumn);
        var map = block.MapOf([.. roles.DistinctBy(role => role.Column), .. plain]);
        var rows = ChoreRows.ConvertAll(row => new SourceRow(block.Place, map, row.Cells));
        return Found.ToReading(Kind, block.Bounds, map) with { DateOrders = DateOrders.Of(rows, block.Culture) };
    }

    // "Week | Name" says whose turn it is, at a chore that it does not name.
    private bool HoldsChores(Column? column) =>
        column is not null && (!Headers.MayNamePeople(column.Header) || block[column].ShareOfChores > 0);

    private bool NamesChore(GridRow row) =>
        (NameColumn ?? People ?? block.Columns[0]) is var column
        && Cells.TextOrNull(row.Cells.At(column)) is { } text
        && text != column.Header
        && !TotalLabel.IsIn(text);
}
