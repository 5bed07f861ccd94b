using System.Collections;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Commands.Tasks;

/// <summary>Warns of the properties of piped rows that were meant for us, and that we do not know.</summary>
internal static class UnreadProperties
{
    /// <summary>Rows from a file may well have columns of their own, so as a rule only a typo counts.</summary>
    public static void Warn(IEnumerable<Piped> rows, IReadOnlySet<string> used, bool hasArguments, Remarks remarks)
    {
        bool SetsValue(string name) => !OnlyChooses(name) && (used.Contains(name) || !IsUnknown(name));

        // A column may be used for what it holds, whatever its header.
        var seen = new HashSet<string>(used, StringComparer.OrdinalIgnoreCase);
        foreach (var row in rows.Where(row => row.OwnType is null && !ImportedRows.IsImported(row.Source)))
        {
            var names = PropertyBag.Of(row.Source).Names;
            foreach (var name in names.Where(seen.Add).Where(IsUnknown))
            {
                if (Misspellings.FieldMeantBy(name, names) is { } field)
                {
                    remarks.Warn(
                        $"'{name}' is not a property that can be set, and has no effect. Did you mean '{field}'?"
                    );
                }
                else if (IsAllMeantForUs(row, setsSomething: hasArguments || names.Exists(SetsValue)))
                {
                    remarks.Warn($"'{name}' is not a property that can be set, and has no effect.");
                }
            }
        }
    }

    // The keys of a hashtable were typed for this command. And a row that sets nothing was piped for some reason.
    private static bool IsAllMeantForUs(Piped row, bool setsSomething)
    {
        if (row.Value is IDictionary)
        {
            var isExportedTask = row.Has(nameof(RegularlyTask.Age));
            return !isExportedTask;
        }

        return !setsSomething;
    }

    private static bool OnlyChooses(string name) => Headers.Match(name)?.Field is ChoreField.Name or ChoreField.Id;

    private static bool IsUnknown(string name) =>
        Headers.Match(name) is null
        && Headers.FallbackNameRank(name) is null
        && !ExtraColumn.MayBeHeadedSo(name)
        && !name.Equals("NewName", StringComparison.OrdinalIgnoreCase);
}
