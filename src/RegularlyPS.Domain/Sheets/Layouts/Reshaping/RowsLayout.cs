using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>A row for each time that a chore comes up. It is a plan in a rota, and a record in a log.</summary>
internal abstract class RowsLayout(Table table) : Layout
{
    private static readonly WordList Teams = new("other headers", "team");

    protected Table Table => table;

    /// <summary>The chores' names. With none, each chore is called by its room.</summary>
    protected Column? Names =>
        field ??= new[] { table.Map[ChoreField.Name], WhatWasDone, table.Map[ChoreField.Room] }.FirstOrDefault(
            HoldsChores
        );

    /// <summary>
    /// Exported completions name their tasks by id, and are left as they are for the cmdlets that take them.
    /// </summary>
    protected bool HasTaskIds =>
        table.Map[ChoreField.Id] is { } ids && (table.HasPeriodColumn || Words.Key(ids.Header) == "taskid");

    /// <summary>Whose turn it is, or was.</summary>
    protected Column? People =>
        field ??= table.Map[ChoreField.Owner]
            ?? table.Columns.FirstOrDefault(column =>
                column != Names
                && !Headers.IsDoneBy(column.Header)
                && (Teams.Matches(column.Header) || table.Sample.HoldsKnownPeople(column))
            );

    /// <summary>"Work done", "Which chore did you do?".</summary>
    private Column? WhatWasDone =>
        table.Columns.FirstOrDefault(column =>
            Headers.SaysDone(column.Header)
            && table.Sample.HoldsText(column)
            && !table.SaysDoneIn(column)
            && !table.Sample.Most(column, value => table.IsDay(value) || Resembles.Untick(value))
        );

    /// <summary>The rows that name a chore.</summary>
    protected List<GridRow> ChoreRows => field ??= [.. table.Rows.Where(NamesChore)];

    /// <summary>
    /// A column's cells in the <see cref="ChoreRows"/>. A day is often written only on its first row.
    /// </summary>
    protected List<object?> FilledDown(Column column)
    {
        var cells = new List<object?>();
        object? above = null;
        foreach (var row in table.Rows)
        {
            above = row.Cells.At(column) ?? above;
            if (NamesChore(row))
            {
                cells.Add(above);
            }
        }

        return cells;
    }

    /// <summary>The chore that a row names, with what it says of these fields.</summary>
    protected PlainChore ChoreIn(GridRow row, IEnumerable<ChoreField> fields)
    {
        var chore = new PlainChore(row.Number, table.Map.NameOf(Table.TextOf(row.Cells.At(Names))!, row.Cells));
        foreach (var field in fields.Where(field => table.Map[field] != Names))
        {
            chore[field] = row.Cells.At(table.Map[field]);
        }

        return chore;
    }

    // "Week | Name" says whose turn it is, at a chore that it does not name.
    private bool HoldsChores(Column? column) =>
        column is not null && (!Headers.MayNamePeople(column.Header) || table.Sample.ShareOfChores(column) > 0);

    private bool NamesChore(GridRow row) =>
        Table.TextOf(row.Cells.At(Names)) is { } name && name != Names!.Header && !TotalLabel.IsIn(name);
}
