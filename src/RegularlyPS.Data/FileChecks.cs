using RegularlyPS.Data.App;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data;

/// <summary>What is wrong with a database as a file, which its rows cannot show. None of it can be mended.</summary>
internal static class FileChecks
{
    /// <summary>Throws if the file is damaged, as its rows then cannot be trusted.</summary>
    public static IReadOnlyList<RegularlyFinding> Of(DatabaseSession session)
    {
        if (session.Connection.CheckIntegrity(quick: false) is [var damage, ..])
        {
            throw Problems.DatabaseDamaged(session.Path, damage).ToException();
        }

        var findings = session.Connection.Query(
            "SELECT _id, name, period FROM main.tasks WHERE typeof(period) <> 'integer'",
            row => new RegularlyFinding(
                session.Path,
                FindingKind.InvalidPeriod,
                "tasks",
                row.Integer(0),
                $"'{row.Text(1)}' has the period '{row.Text(2)}', which is not a whole number. Give it one with Set-RegularlyTask."
            )
        );
        if (session.Schema.Version != AppSchema.AppVersion)
        {
            findings.Add(
                new(
                    session.Path,
                    FindingKind.Schema,
                    null,
                    null,
                    $"The format version is {session.Schema.Version}, and the app's is {AppSchema.AppVersion}."
                )
            );
        }

        return findings;
    }

    /// <summary>The finding for a file that could not be opened because of what is in it; null for any other problem.</summary>
    public static RegularlyFinding? For(Problem problem, string path) =>
        problem.Id switch
        {
            nameof(Problems.NotSqlite) or nameof(Problems.DatabaseTruncated) or nameof(Problems.DatabaseDamaged) => new(
                path,
                FindingKind.Integrity,
                null,
                null,
                problem.Message
            ),
            nameof(Problems.NotRegularlyDatabase) => new(path, FindingKind.Schema, null, null, problem.Message),
            _ => null,
        };
}
