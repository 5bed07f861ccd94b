using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// Merges the fields of tasks and tags: the side that changed a field wins it, and if both did, they conflict.
/// </summary>
internal sealed class FieldMerge(MergeRules rules, List<Conflict> conflicts)
{
    /// <param name="preferred">The version of ours whose values win conflicts, if any.</param>
    public T Run<T>(long key, IEnumerable<Field<T>> fields, T? @base, T ours, T theirs, T? preferred)
        where T : class
    {
        var result = ours;
        foreach (var field in fields)
        {
            var theyLeftIt = @base is not null && field.Same(@base, theirs);
            if (theyLeftIt || field.Same(ours, theirs))
            {
                continue;
            }

            if (field.Combine is not null)
            {
                result = field.Combine(rules.TheyMayDelete ? @base : null, result, theirs);
                continue;
            }

            var onlyTheyChangedIt = @base is not null && field.Same(@base, ours) && rules.Trust != Trust.Doubtful;
            if (onlyTheyChangedIt || TheyWinConflict(key, field, ours, theirs, preferred))
            {
                result = field.Copy(result, theirs);
            }
        }

        return result;
    }

    private bool TheyWinConflict<T>(long key, Field<T> field, T ours, T theirs, T? preferred)
        where T : class
    {
        var prefersOurs = preferred is not null && field.Same(preferred, ours);
        var (theyWin, reason) = rules.Decide(prefersOurs, field.Beats(theirs, ours));
        conflicts.Add(new Conflict(key, field.Name, field.Value(theyWin ? ours : theirs), !theyWin, reason));
        return theyWin;
    }
}
