using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.Sqlite;

/// <summary>The values of one row, from a query or from the history file's JSON.</summary>
internal interface IRowValues
{
    bool IsNull(int column);

    long Integer(int column);

    /// <summary>Empty for NULL.</summary>
    string Text(int column);

    StoredDate Date(int column);
}
