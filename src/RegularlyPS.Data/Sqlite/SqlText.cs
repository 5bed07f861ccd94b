using System.Globalization;

namespace RegularlyPS.Data.Sqlite;

/// <summary>Names, paths, lists and bytes in the forms that SQLite takes them.</summary>
internal static class SqlText
{
    /// <summary>A table's or a column's name, which cannot be a parameter.</summary>
    public static string Quote(string identifier) =>
        $"\"{identifier.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>Any number of ids as one parameter, for <c>IN (SELECT value FROM json_each(@ids))</c>.</summary>
    public static string IdList(IEnumerable<long> ids) =>
        $"[{string.Join(',', ids.Select(id => id.ToString(CultureInfo.InvariantCulture)))}]";

    /// <summary>Dapper.AOT would take a parameter of type <c>byte[]</c> for a list of numbers.</summary>
    public static object Blob(byte[] bytes) => bytes;

    public static string FileUri(string path, string options = "") => $"file:{Uri.EscapeDataString(path)}?{options}";
}
