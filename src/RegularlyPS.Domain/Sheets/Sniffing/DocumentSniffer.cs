using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Sheets.Sniffing.Layouts;
using RegularlyPS.Domain.Sheets.Sniffing.Layouts.Documents;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>
/// Finds the lists of a Markdown file: each table in whatever layout that has, and the items under their headings.
/// What gives no periods is left out, unless nothing gives any.
/// </summary>
internal sealed class DocumentSniffer(Grid grid, ColumnRules rules)
{
    private readonly IReadOnlyList<DocumentLine> _lines = grid.Lines!;

    // The items are lines, and hold none of the grid's cells.
    private readonly SheetArea _itemArea = new(grid, new(grid.PlaceOf(1), default), rules);

    private Corrections Corrections => rules.Corrections;

    public List<ListReading> Lists()
    {
        var tables = Tables();
        var hasTableOfPeriods = tables.Exists(table => table.Lists.Exists(GivesPeriods));
        var (rota, sections) = ItemLists(hasTableOfPeriods);
        var readsItems = Corrections.Layout is null or ChoreLayout.Sections && sections.Fit != Fit.None;
        var hasPeriods = hasTableOfPeriods || rota is not null || (readsItems && sections.Fit == Fit.Outline);
        List<ListReading> lists = rota is null ? [] : [rota];
        var guesses = new List<Guess>();
        foreach (var (row, section, found) in tables)
        {
            var kept = found.FindAll(list => !hasPeriods || GivesPeriods(list));
            lists.AddRange(kept);
            if (kept.Count == 0)
            {
                var text = $"The table {section.Where} is left out: it has no chores with periods.";
                guesses.Add(new Guess(GuessKind.LeftOut, text).At(grid.PlaceOf(row)));
            }
        }

        // Beside a table of chores, a list that gives no periods is more likely to be notes.
        var items = readsItems ? sections.ToReading(needsPeriods: hasPeriods || lists.Count > 0) : null;
        if (items is { Chores.Count: > 0 })
        {
            lists.Add(items with { Fit = sections.Fit, Reason = sections.Evidence });
        }
        else
        {
            guesses.InsertRange(0, items?.Guesses ?? []);
        }

        lists =
        [
            .. lists.OrderBy(list => list.Chores is [var first, ..] ? first.Given.Place!.Row : list.Bounds.HeaderRow),
        ];
        return lists.Count == 0 ? [] : [.. lists[..^1], lists[^1].With(guesses)];
    }

    private bool GivesPeriods(ListReading list) =>
        HasOwnPeriods(list) || list.Heading.Period is not null || Corrections.Supplies(ChoreField.Period);

    private static bool HasOwnPeriods(ListReading list) => list.Fit > Fit.HeadedNames || list.HasPeriods;

    /// <summary>The items that stand under weeks or dates, and the others.</summary>
    private (ListReading? Rota, SectionsLayout Sections) ItemLists(bool hasTableOfPeriods)
    {
        var items = DocumentItem.AllIn(_lines).FindAll(item => !item.IsExcludedBy(Corrections));
        if (hasTableOfPeriods || items.Exists(item => item.Frequency is not null && !item.Text.MayBeRemark))
        {
            DocumentItem.DemoteRemarks(items);
        }

        var dated = DatedItemsLayout.DatedAmong(items, hasTableOfPeriods);
        ChoreLayout[] kinds = dated.Count == 0 ? [] : [ChoreLayout.Rota, ChoreLayout.Log];
        var rota = LayoutRanking.Best(
            [kinds.Select(kind => new DatedItemsLayout(kind, _itemArea, dated))],
            Corrections.Layout
        );
        var others = rota is null ? items : [.. items.Except(dated)];
        DocumentItem.TellNamesakesApart(others.FindAll(item => item.Frequency is { IsWeekday: false }));
        return (rota, new(_itemArea, _lines, others));
    }

    private List<(int Row, DocumentSection Section, List<ListReading> Lists)> Tables()
    {
        var starts = DocumentSection.Of(_lines).FindAll(placed => placed.Line.Kind == LineKind.TableHeader);
        var tables = new List<(int, DocumentSection, List<ListReading>)>();
        foreach (var (i, (line, section)) in starts.Index().Where(each => !each.Item.Section.IsExcludedBy(Corrections)))
        {
            var lastRow = i + 1 < starts.Count ? starts[i + 1].Line.Row - 1 : int.MaxValue;
            var sniffer = new SheetSniffer(
                new(grid, new(grid.PlaceOf(line.Row), new(line.Row, 1, lastRow, int.MaxValue)), rules)
            );
            var lists = sniffer.Lists();
            var isUnreadUnderFrequency = lists.Count == 0 && section.Frequency is { IsExact: true };
            if (isUnreadUnderFrequency && sniffer.WithFirstTextAsNames() is { } named)
            {
                lists = [named];
            }

            tables.Add((line.Row, section, lists.ConvertAll(list => Under(section, list))));
        }

        return tables;
    }

    private ListReading Under(DocumentSection section, ListReading list)
    {
        if (section.Frequency is not null && !HasOwnPeriods(list))
        {
            list = list.With(section.Guesses(grid.PlaceOf(section.Row), Corrections)) with
            {
                Layout = ChoreLayout.Sections,
            };
        }

        var hasOwners = list.Columns.Roles.Any(role => role.Field == ChoreField.Owner);
        var owners = hasOwners ? null : FoundChores.Owners(FoundChores.PeopleIn(section.Owners));
        var period = section.Frequency?.Read(Corrections);
        return list with
        {
            Heading = new(period, section.Room, owners, section.Heading),
            IsReadOnly = list.IsReadOnly || owners is not null,
        };
    }
}
