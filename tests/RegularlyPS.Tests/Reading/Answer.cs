using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Tests.Reading;

/// <summary>All that reading a file gives, as the lines of text that tests/Lists keeps.</summary>
internal static partial class Answer
{
    public static List<string> For(string path, ReadingOptions? options = null)
    {
        var remarks = new Remarks();
        try
        {
            var lines = new List<string>();
            foreach (var list in Read(path, options ?? new(), remarks).Lists)
            {
                lines.Add($"{list.Layout}{(list.IsReadOnly ? " (read-only)" : "")}");
                lines.AddRange(list.Rows.Select(row => Describe(row.Row)));
            }

            // Sorted, because the order of the messages is no part of a reading.
            var warnings = remarks.Warnings.Select(warning => $"warns {WarningKinds.Of(warning)}{RowIn(warning)}");
            var errors = remarks.Errors.Select(error => $"error {error.Id}{RowIn(error.Message)}");
            return [.. lines, .. warnings.Order(StringComparer.Ordinal), .. errors.Order(StringComparer.Ordinal)];
        }
        catch (ProblemException exception)
        {
            return [$"refused {exception.Problem.Id}"];
        }
    }

    /// <summary>Reads the file with a warning for every guess, where a cmdlet would give three at most.</summary>
    public static ChoreFile Read(string path, ReadingOptions options, Remarks remarks)
    {
        var file = ChoreFile.Read(path, options, new());
        file.Report.OpenGuesses.ToList().ForEach(guess => remarks.Warn(guess.Message));
        file.Report.RowErrors.ToList().ForEach(remarks.Error);
        return file;
    }

    public static string Describe(ChoreRow row)
    {
        (string Label, object? Value)[] values =
        [
            ("id", row.Id),
            ("guessed", row.IsPeriodGuessed ? "period" : null),
            ("on", Joined(row.Weekdays.Select(day => day.ToString()[..3]))),
            ("owner", Joined(row.Owners)),
            ("tags", Joined(row.Tags)),
            ("addtag", Joined(row.AddTags)),
            ("last", row.LastPerformed?.ToIso()),
            ("log", Joined(row.Completions?.Select(day => day.ToString()))),
            ("due", row.Due?.ToIso()),
            ("first", row.FirstDue?.ToIso()),
            ("details", row.Details),
            ("notify", row.NotificationsEnabled),
            ("at", row.NotificationTime),
            ("repeat", row.NotificationPeriod),
            ("season", row.Season),
            ("minutes", row.Minutes),
            ("unread", Joined(row.Unread.Select(field => field.ToString()))),
        ];
        var chore = $"{row.Place?.Row} {(row.Room is null ? "" : $"{row.Room}/")}{row.Name}={row.Period}";
        var given = values.Where(entry => entry.Value is not null).Select(entry => $" {entry.Label}:{entry.Value}");
        return $"{chore}{string.Concat(given)}{(row.IsRejected ? " rejected" : "")}".ReplaceLineEndings(@"\n");
    }

    private static string? Joined(IEnumerable<string>? texts) =>
        string.Join('+', texts ?? []) is { Length: > 0 } joined ? joined : null;

    private static string RowIn(string message) =>
        RowNumber().Match(message) is { Success: true } row ? $"@{row.Groups[1]}" : "";

    [GeneratedRegex(@", row (\d+)")]
    private static partial Regex RowNumber();
}
