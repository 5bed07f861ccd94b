namespace RegularlyPS.Domain.Merging;

/// <summary>Settles one field of a task or tag.</summary>
internal static class FieldMerge
{
    /// <summary>Every field settled, starting from the first side's version.</summary>
    /// <param name="speaks">Whether a side's value counts at all.</param>
    public static T Run<T>(
        Lineage<T> lineage,
        IReadOnlyList<Field<T>> fields,
        Report.Subject report,
        Func<Field<T>, Side, T, bool>? speaks = null
    )
        where T : class
    {
        var result = lineage.All.First();
        foreach (var field in fields)
        {
            var changes = Changes(
                lineage,
                field,
                lineage.Holders.Where(holder => speaks?.Invoke(field, holder.Side, holder.Version) ?? true)
            );
            var winner = Settle(lineage, field, changes, report) ?? result;
            result = field.Same(result, winner) ? result : field.Copy(result, winner);
        }

        return result;
    }

    private static List<(Side Side, T Version)> Changes<T>(
        Lineage<T> lineage,
        Field<T> field,
        IEnumerable<(Side Side, T Version)> holders
    )
        where T : class
    {
        var changes = holders
            .Where(holder =>
                !lineage.IsAsAt(lineage.Newest, field, holder.Version)
                && !lineage.IsAsAt(holder.Side.Descent.Start, field, holder.Version)
            )
            .ToList();

        // A value that the desk set is a rival to the changes unless one of them was made in sight of it.
        if (
            changes.Count > 0
            && lineage.Base is { } start
            && !changes.Exists(change => lineage.IsAsAt(change.Side.Descent.Start, field, start))
        )
        {
            changes.InsertRange(
                0,
                holders.Where(holder => holder.Side.IsDestination && field.Same(holder.Version, start))
            );
        }

        return changes;
    }

    private static T? Settle<T>(
        Lineage<T> lineage,
        Field<T> field,
        List<(Side Side, T Version)> changes,
        Report.Subject report
    )
        where T : class
    {
        var candidates = changes
            .Where(change => Doubt(lineage, field, change.Side, change.Version) is null)
            .OrderByDescending(change => change.Side.IsPreferred)
            .ThenBy(change => field.Rank(change.Version))
            .ThenBy(change => field.Text(change.Version), StringComparer.Ordinal)
            .ToList();
        var (source, winner) = candidates.Count > 0 ? candidates[0] : (null, lineage.Base);
        if (winner is null)
        {
            return null;
        }

        foreach (var (side, loser) in changes.Where(change => !field.Same(change.Version, winner)))
        {
            var doubt = Doubt(lineage, field, side, loser);
            var reason = doubt ?? (source!.IsPreferred ? Reasons.Preferred : Reasons.FixedRule);
            report.Conflict(field.Name, field.Value(winner), source, field.Value(loser), side, reason);
            if (side.Descent.FromBase || lineage.IsEdit(field, side, loser, side.Descent.Start))
            {
                lineage.Losers.Add((field.Name, field.Text(loser)));
            }
        }

        if (
            report.Before(lineage) is { } before
            && !field.Same(before, winner)
            && candidates.All(other => field.Same(other.Version, winner))
        )
        {
            report.Changed(field.Name, field.Value(winner), source, field.Value(before));
        }

        return winner;
    }

    /// <summary>Why a value that differs from the base's may not be an edit, or null if it is one.</summary>
    private static string? Doubt<T>(Lineage<T> lineage, Field<T> field, Side side, T version)
        where T : class
    {
        if (lineage.Base is null)
        {
            return null;
        }

        var former = lineage.Past.Find(field.Name, field.Text(version));
        if (side.Descent.FromBase)
        {
            return former is { IsRecent: true } && !side.IsDestination && !side.IsPreferred ? Reasons.Replaced : null;
        }

        if (former is not null)
        {
            return !former.LostConflict ? Reasons.Replaced
                : side.IsPreferred ? null
                : Reasons.LostEarlier;
        }

        // A phone that missed the last result still had the base's value if no merge has touched the field.
        var hadBaseValue =
            side.Descent.KnownTaskIds is not null && lineage.Past.Values.All(value => value.Field != field.Name);
        return side.Descent.IsSpent ? Reasons.Replaced
            : side.IsPreferred || hadBaseValue ? null
            : Reasons.NotFromBase;
    }
}
