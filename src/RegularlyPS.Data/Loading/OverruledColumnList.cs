using System.Text.Json;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Data.Loading;

/// <summary>
/// What <see cref="ExportedColumns"/> remembers in the history file: the newest for each task and role.
/// </summary>
internal static class OverruledColumnList
{
    private const string MemoryName = "overruled";
    private const string Tags = "Tags";

    /// <summary>A damaged list is an empty one.</summary>
    public static List<OverruledColumn> ReadOverruledColumns(this DatabaseSession session) =>
        ZippedJson.Read(session.History.ReadMemory(MemoryName), root => root.List("columns", Read)) ?? [];

    public static void AddOverruledColumns(this DatabaseSession session, IReadOnlyList<OverruledColumn> added)
    {
        if (added.Count == 0)
        {
            return;
        }

        var newest = added.UnionBy(session.ReadOverruledColumns(), one => (one.TaskId, one.Column.Role));
        var bytes = ZippedJson.Write(json => json.WriteRows("columns", newest, ValuesOf));
        session.History.WriteMemory(MemoryName, bytes);
    }

    private static object?[] ValuesOf(OverruledColumn overruled)
    {
        var (taskId, (role, isTags, names), outcome) = overruled;
        return [taskId, role.ToString(), isTags ? Tags : role.ToString(), names.ToString(), outcome.ToString()];
    }

    private static OverruledColumn Read(JsonElement row)
    {
        var role = Enum.Parse<TagRole>(row[1].GetString()!);
        return new(row[0].GetInt64(), new(role, row[2].ValueEquals(Tags), NamesIn(row[3])), NamesIn(row[4]));
    }

    private static TagList NamesIn(JsonElement text) => TagList.Parse(text.GetString() ?? "");
}
