using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>What we rely on of Quadrant Two Do, another app that reads and writes Regularly's file.</summary>
internal static class QuadrantTwoDo
{
    /// <summary>An export is named this, the date, and <c>.db</c>.</summary>
    public const string NameStart = "quadrant-two-do-";

    /// <summary>Whether the file has the name that this app gives to an export.</summary>
    public static bool IsExport(string path) =>
        Path.GetFileName(path).StartsWith(NameStart, StringComparison.OrdinalIgnoreCase);

    /// <summary>The same path for all of this app's exports into one folder.</summary>
    public static string WithoutDate(string path) =>
        IsExport(path) ? Path.Combine(Path.GetDirectoryName(path) ?? "", NameStart + "DATE.db") : path;

    /// <summary>
    /// Its import leaves out a task that has period 0 in the file, with the task's log and tag links.
    /// </summary>
    public static bool Drops(TaskRow task) => task.Period <= 0 || task.IsRetired;

    /// <summary>The rows with the tasks put back that the import of <paramref name="imported"/> left out.</summary>
    public static Snapshot WithDroppedTasks(Snapshot rows, Snapshot imported)
    {
        var dropped = imported.Tasks.Where(task => Drops(task.Row) && rows.FindTask(task.Row.Id) is null).ToList();
        if (dropped.Count == 0)
        {
            return rows;
        }

        var ids = dropped.Select(task => task.Row.Id).ToHashSet();
        var links = rows.Links.UnionBy(imported.Links.Where(link => ids.Contains(link.TaskId)), link => link.Id);
        return rows.With(rows.Tasks.Concat(dropped).OrderBy(task => task.Row.Id)) with
        {
            Links = [.. links.OrderBy(link => link.Id)],
        };
    }
}
