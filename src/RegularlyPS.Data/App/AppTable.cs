using RegularlyPS.Data.Sqlite;

namespace RegularlyPS.Data.App;

/// <summary>One of the app's tables. The first column is the id.</summary>
internal abstract record AppTable(string Name, IReadOnlyList<string> Columns)
{
    public string ColumnList => string.Join(", ", Columns);

    /// <summary>An SQL condition for a stored value that our row would not give back exactly, such as a period of 7.5.</summary>
    public static string IsOdd(string column) =>
        column switch
        {
            "_id" or "taskid" or "tagid" => $"typeof({column}) <> 'integer'",
            "notifications_enabled" => $"{column} NOT IN (0, 1)",
            "period" or "position" or "notifications_period" =>
                $"(typeof({column}) NOT IN ('integer', 'null') OR {column} NOT BETWEEN {int.MinValue.ToString(System.Globalization.CultureInfo.InvariantCulture)} AND {int.MaxValue})",
            _ => $"typeof({column}) = 'blob'",
        };
}

/// <summary>How a table's rows are read and written, with values in the order of its columns.</summary>
internal sealed record AppTable<T>(
    string Name,
    IReadOnlyList<string> Columns,
    Func<IRowValues, T> Read,
    Func<T, object?[]> Values
) : AppTable(Name, Columns);
