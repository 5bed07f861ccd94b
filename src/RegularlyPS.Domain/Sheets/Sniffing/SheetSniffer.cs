using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Layouts;
using RegularlyPS.Domain.Sheets.Sniffing.Layouts.Documents;
using RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>Finds the lists in an area of a sheet: it looks for headers, and ranks the layouts under each.</summary>
internal sealed class SheetSniffer(SheetArea area)
{
    private readonly HeaderFinder _finder = new(area);

    private ChoreLayout? Chosen => area.Rules.Corrections.Layout;

    /// <summary>There are several where lists stand side by side, or one below another.</summary>
    public List<ListReading> Lists()
    {
        var headers = _finder.Known();
        if (headers.Count == 0 || !IsConvincing(headers[0]))
        {
            var best = LayoutRanking.Best(
                [.. headers.Take(1).Select(LayoutsUnder), .. LayoutsUnderUnknownHeaders()],
                Chosen
            );
            var isFirstOfSeveral = headers.Count > 1 && best?.Bounds.HeaderRow == headers[0].Block.Place.Row;
            if (best is not null && !isFirstOfSeveral)
            {
                return [best];
            }
        }

        // Sections and worksheets may each be a plain list. So may the neighbour of a list in the chosen layout.
        var lists = headers.ConvertAll(header => LayoutRanking.Best([LayoutsUnder(header)], Chosen));
        var takesPlain =
            Chosen is ChoreLayout.Sections or ChoreLayout.Worksheets || lists.Exists(list => list is not null);
        return takesPlain
            ? [.. lists.Zip(headers, (list, header) => list ?? LayoutRanking.Only(new PlainLayout(header))!)]
            : [];
    }

    /// <summary>A table under a frequency, whose first row is a header even if we do not know its words.</summary>
    public ListReading? WithFirstTextAsNames()
    {
        var block = area.Grid.Rows is [var top, ..] ? _finder.Under(top) : null;
        if (block?.Columns.FirstOrDefault(column => block[column].HoldsText) is not { } names)
        {
            return null;
        }

        var guess = new Guess(GuessKind.Column, $"The chores' names are read from column '{names.Title}'.");
        var named = block.With(block.Rules.With(ChoreField.Name, names, "the first column of words"));
        var header = new KnownHeader(
            named,
            Fit.HeadedNames,
            guess.At(block.Place).OrMap("To confirm it", ChoreField.Name, names)
        );
        return LayoutRanking.Only(new PlainLayout(header));
    }

    private static List<ListLayout> LayoutsUnder(KnownHeader header) =>
        [new PlainLayout(header), .. header.Fit == Fit.Lookup ? [] : LayoutRanking.LayoutsOf(header.Block)];

    // Another program's ids, such as "mop-hall", say nothing of which task a row is.
    private static bool HasOnlyForeignIds(HeadedRows block)
    {
        var fields = block.Columns.ToLookup(column => Headers.Match(column.Header)?.Field);
        var ids = fields[ChoreField.Id]
            .SelectMany(column => block.Rows.Select(row => Cells.Plain(row.Cells.At(column))));
        var hasNames = fields[ChoreField.Name].Any() || block.Columns.Any(MayHoldNames);
        return !hasNames && ids.Any() && ids.All(id => id is string text && text.Any(char.IsLetter));

        static bool MayHoldNames(Column column) => Headers.FallbackNameRank(column.Header) is not null;
    }

    // A header with names alone may be a title, or the row of a chore that is called "Garden jobs" or "task".
    private bool IsConvincing(KnownHeader header)
    {
        var block = header.Block;
        var matches = block.Columns.Select(column => Headers.Match(column.Header)).OfType<HeaderMatch>().ToList();
        var isAtTop = area.Grid.Rows.TakeWhile(row => row.Number < block.Place.Row).All(HeaderFinder.IsTitle);
        var hasKnownWords = matches.Count > 1 || (isAtTop && matches is [{ IsLoose: false }]);
        var statesPeriod = !isAtTop && block.HeaderCells.Any(cell => block.TypeOf(cell) is { IsPeriodValue: true });
        return header.Fit != Fit.HeadedNames || (hasKnownWords && !statesPeriod && !HasOnlyForeignIds(block));
    }

    private IEnumerable<IEnumerable<ListLayout>> LayoutsUnderUnknownHeaders()
    {
        var blocks = _finder.Unknown();
        if (blocks.Count > 0 && HeaderlessRota.In(blocks[0]) is { } rota)
        {
            blocks = [rota];
        }

        var knowsNames = area.Rules.Maps(ChoreField.Name);
        foreach (var block in blocks)
        {
            yield return knowsNames
                ? LayoutRanking.LayoutsOf(block)
                : [.. LayoutRanking.LayoutsOf(block), new ByValuesLayout(block)];
        }

        if (!knowsNames && MayBeOutline())
        {
            yield return [SectionsLayout.OfRows(area)];
        }
    }

    private bool MayBeOutline()
    {
        var rows = area.Grid.Rows.Take(HeaderFinder.RowsSearched).ToList();
        var opensWithFrequency =
            rows is [var top, ..]
            && HeaderFinder.IsTitle(top)
            && top.Cells.OfType<string>().Any(text => TitleText.Period(text) is not null);
        return opensWithFrequency || rows.Most(row => row.Cells.OfType<string>().Count(WallRota.IsNoTick) == 1);
    }
}
