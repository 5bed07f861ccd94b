using System.Data;
using Microsoft.Data.Sqlite;
using RegularlyPS.Data.Disk;

namespace RegularlyPS.Data.Sqlite;

/// <summary>
/// The command that an <see cref="ObservedConnection"/> gives to Dapper. For a batch, Dapper runs one command once for
/// each row.
/// </summary>
internal sealed class ObservedCommand : SqliteCommand
{
    // The library's own wait for a lock cannot be cancelled, and 0 makes it endless. This makes it give up at once.
    private const int NoWait = -1;

    private const int NoSizeLimit = -1;
    private const int RunsPerCancelCheck = 1024;

    private readonly ObservedConnection _owner;
    private string[] _namesInDapper = [];
    private string[] _namesInSql = [];
    private int _runs;

    public ObservedCommand(ObservedConnection owner)
    {
        _owner = owner;
        Connection = owner;
    }

    // Dapper.AOT would set it to 0.
    public override int CommandTimeout
    {
        get => NoWait;
        set { }
    }

    // ExecuteNonQuery and ExecuteScalar come through here too.
    public override SqliteDataReader ExecuteReader(CommandBehavior behavior)
    {
        _runs++;
        if (_runs == 1)
        {
            _owner.Observer.Sql(CommandText);
            PrepareParameters();
        }
        else if (_runs % RunsPerCancelCheck == 0)
        {
            _owner.Observer.ThrowIfCancelled();
        }

        // Without its @, the library looks for each name in four spellings, and does so again for each row.
        NameParameters(_namesInSql);
        var reader = ExecuteWhenUnlocked(behavior);
        NameParameters(_namesInDapper);
        return reader;
    }

    private SqliteDataReader ExecuteWhenUnlocked(CommandBehavior behavior)
    {
        LockWait? wait = null;
        while (true)
        {
            try
            {
                return base.ExecuteReader(behavior);
            }
            catch (SqliteException exception) when (exception.IsBusy())
            {
                wait ??= new LockWait(_owner.Path, _owner.Observer);
                wait.Pause();
            }
            catch (SqliteException exception)
            {
                throw exception.ToProblem(_owner.Path);
            }
        }
    }

    private void PrepareParameters()
    {
        _namesInDapper = new string[Parameters.Count];
        _namesInSql = new string[Parameters.Count];
        for (var i = 0; i < Parameters.Count; i++)
        {
            _namesInDapper[i] = Parameters[i].ParameterName;
            _namesInSql[i] = "@" + Parameters[i].ParameterName.TrimStart('@');

            // Dapper sizes a text by the batch's first row, and a longer one in a later row would be cut to that.
            Parameters[i].Size = NoSizeLimit;
        }
    }

    private void NameParameters(string[] names)
    {
        for (var i = 0; i < names.Length; i++)
        {
            Parameters[i].ParameterName = names[i];
        }
    }
}
