using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>One choice of list in a file: a Table, or the lists of a sheet that lie outside its Tables.</summary>
internal sealed record FoundList(Grid Grid, SheetTable? Table, IReadOnlyList<ListReading> Readings)
{
    /// <summary>
    /// Its fit as the file's list. A rota or a log ranks below a list whose headers name its periods, from which it
    /// was most likely made.
    /// </summary>
    public Fit Fit =>
        Readings[0] switch
        {
            { Fit: Fit.OnRequest or Fit.Outline or Fit.Form or Fit.FormAndWords } list => list.HasPeriods
                ? Fit.Values
                : Fit.HeadedNames,
            var list => list.Fit,
        };

    public IEnumerable<SniffedList> Lists => Readings.Select(reading => new SniffedList(Grid, reading));

    /// <summary>The lists of a sheet: those in each of its Tables, and those outside them.</summary>
    /// <param name="frequency">That of the sheet's name, if the workbook has a sheet for each.</param>
    public static List<FoundList> On(
        Grid sheet,
        IReadOnlyList<SheetTable> tables,
        Func<SheetTable?, ColumnRules> rulesFor,
        Frequency? frequency
    )
    {
        var rules = rulesFor(null);
        var grid = new CellMeanings(rules.Corrections).In(sheet);
        var found = new List<FoundList>();
        if (grid.Lines is not null)
        {
            found.Add(new(sheet, null, new DocumentSniffer(grid, rules).Lists()));
        }
        else
        {
            var areas = SheetArea
                .BoundsIn(grid, tables)
                .Select(bounds => new SheetArea(grid, bounds, rulesFor(bounds.Table)));
            found.AddRange(
                areas.Select(area => new FoundList(sheet, area.Bounds.Table, new SheetSniffer(area).Lists()))
            );
        }

        if (frequency is not null)
        {
            if (found.TrueForAll(list => list.Readings.Count == 0))
            {
                var whole = new SheetArea(grid, ListBounds.Whole(grid), rules);
                found = [new(sheet, null, FrequencySheets.WithoutHeader(whole, frequency))];
            }

            found = found.ConvertAll(list => list.Select(reading => FrequencySheets.WithFrequency(reading, frequency)));
        }

        return found.FindAll(list => list.Readings.Count > 0);
    }

    public FoundList Select(Func<ListReading, ListReading> change) =>
        this with
        {
            Readings = [.. Readings.Select(change)],
        };

    public override string ToString() =>
        Table is null ? $"sheet '{Grid.Sheet}'" : $"Table '{Table.Name}' on sheet '{Grid.Sheet}'";
}
