using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>Chooses among the columns that might hold the chores' names.</summary>
/// <param name="others">The columns that are not yet taken, among which one such as Description may stand in.</param>
internal sealed class NameChoice(List<Column> others, ColumnProfiles rows, Action<Guess> guess)
{
    // Less than half, since a name such as "Check wear" is no bare verb and still lacks its object.
    private const double ShareOfBareActions = 0.4;

    /// <summary>A column headed Name that turned out to hold people.</summary>
    public Column? People { get; private set; }

    /// <param name="headed">The columns whose headers say that they hold names, the best first.</param>
    public Column? Among(List<Column> headed)
    {
        var fallbacks = others
            .Where(column => Headers.FallbackNameRank(column.Header) is not null)
            .OrderBy(column => Headers.FallbackNameRank(column.Header));
        var candidates = headed.Concat(fallbacks).Distinct().ToList();

        // "Task" may only number the rows, beside a "Description" that names them.
        var names = candidates.Find(IsOursAndFilled) ?? candidates.Find(HoldsWords) ?? candidates.FirstOrDefault();
        if (names is null)
        {
            return null;
        }

        var rival = headed.Find(column => column != names);
        if (InPlaceOf(names, rival ?? candidates.Find(column => column != names)) is { } chores)
        {
            return chores;
        }

        if (rival is not null && CountDifferent(rival) > CountDifferent(names))
        {
            var text =
                $"The names are read from column '{names.Header}', though '{rival.Header}' has more different values.";
            guess(new Guess(GuessKind.Column, text).OrMap("If those are the chores", ChoreField.Name, rival));
        }

        return names;
    }

    /// <summary>
    /// The column that says what the work is done to, where the names alone would not: "Chain | Oil". If the names are
    /// the things, the result is the other way round.
    /// </summary>
    public (Column Thing, Column Action)? ThingAndAction(Column names)
    {
        var thing = Headers.IsThing(names.Header) ? names : others.Find(IsThing);
        var action = thing == names ? others.Find(column => column != names && MayHoldActions(column)) : names;
        if (thing is null || action is null)
        {
            return null;
        }

        // "Replace filter" for the fridge and for the furnace.
        var isOnlyPairUnique = CountDifferent(names) < CountDifferentPairs(thing, action);
        var areBareActions =
            rows[action].Share(cell => cell.Text is { } text && Resembles.BareAction(text)) >= ShareOfBareActions;
        var holdsWork = areBareActions || action == names || Headers.FieldOf(action) != ChoreField.Details;
        return areBareActions || (isOnlyPairUnique && holdsWork) ? (thing, action) : null;

        bool IsThing(Column column) => column != names && Headers.IsThing(column.Header) && rows[column].HoldsText;

        bool MayHoldActions(Column column) => Headers.IsAction(column.Header) && rows[column].HoldsText;
    }

    /// <summary>The column of chores, if the one that is headed Name is empty or holds people.</summary>
    private Column? InPlaceOf(Column names, Column? rival)
    {
        var isEmpty = rows.AllRows.All(row => row.At(names) is null);
        if (!Headers.MayNamePeople(names.Header) || !(isEmpty || HoldsPeople(names, rival)))
        {
            return null;
        }

        // A pet may be called Max, with a Description of what it eats.
        var isDescription = rival is not null && Headers.FieldOf(rival) == ChoreField.Details;
        var chores = rival is not null && HoldsWords(rival) && !isDescription ? rival : OnlyUnheadedChores();
        if (chores is not null && !isEmpty)
        {
            People = names;
        }

        var isGuess = chores != rival || (!isEmpty && !rows[names].HoldsKnownPeople);
        if (chores is not null && isGuess)
        {
            var cause = isEmpty ? "is empty" : "seems to hold people";
            var text = $"Column '{names.Header}' {cause}, so the chores' names are read from '{chores.Title}'.";
            guess(new Guess(GuessKind.Column, text).OrMap("To confirm it", ChoreField.Name, chores));
        }

        return chores;
    }

    // Names that we do not know are people if they repeat, beside a column of chores that repeats less.
    private bool HoldsPeople(Column names, Column? rival)
    {
        var isBesideChores = rival is not null && Headers.FieldOf(rival) == ChoreField.Name;
        if (others.Count == 0 || (!isBesideChores && others.TrueForAll(IsKnown)))
        {
            return false;
        }

        var mayBePeople = isBesideChores && rows[names].MayHoldPeople;
        return rows[names].HoldsKnownPeople
            || (mayBePeople && (CountDifferent(names) < CountDifferent(rival!) || rows[rival!].HoldsChores));

        static bool IsKnown(Column column) => Headers.Match(column.Header) is not null;
    }

    // Do not guess for piped objects, whose Name is deliberate, or with an Id column, where a wrong guess renames
    // tasks.
    private Column? OnlyUnheadedChores()
    {
        var isTypedSheet = others.TrueForAll(column =>
            column.Number is not null && Headers.FieldOf(column) != ChoreField.Id
        );
        return isTypedSheet && others.FindAll(HoldsUnheadedChores) is [var only] ? only : null;
    }

    private bool HoldsUnheadedChores(Column column) =>
        Headers.Match(column.Header) is null && rows[column].HoldsChores && !rows[column].HoldsPeriodWords;

    private bool IsOursAndFilled(Column column) =>
        Headers.OwnField(column.Header) is not null && rows.AllRows.Any(row => row.At(column) is not null);

    private bool HoldsWords(Column column) =>
        TextsIn(column).Any(text => text.Any(char.IsLetter) && text != column.Header);

    private int CountDifferent(Column column) => TextsIn(column).Distinct().Count();

    private int CountDifferentPairs(Column thing, Column action) =>
        rows
            .AllRows.Select(row => (Thing: row.At(thing), Action: row.At(action)))
            .Distinct()
            .Count(pair => pair is (string, string));

    private IEnumerable<string> TextsIn(Column column) => rows.AllRows.Select(row => row.At(column)).OfType<string>();
}
