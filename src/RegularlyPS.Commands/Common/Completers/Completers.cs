using System.Management.Automation;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Commands.Completers;

[AttributeUsage(AttributeTargets.Property)]
internal sealed class TaskCompleterAttribute() : ArgumentCompleterAttribute(typeof(TaskNames))
{
    private sealed class TaskNames : Completer
    {
        protected override IEnumerable<(string, string)> Values(CommandLine line) =>
            line.ReadHousehold()
                .Tasks.OrderBy(task => task.Name, Names.Comparer)
                .Select(task =>
                    (
                        task.Name,
                        task.Due() is { } due
                            ? $"{task.Name}: every {Wording.Count(task.Period, "day")}, due {due.ToIso()}"
                            : task.Name
                    )
                );
    }
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class TagCompleterAttribute() : ArgumentCompleterAttribute(typeof(TagNames))
{
    private sealed class TagNames : Completer
    {
        protected override IEnumerable<(string, string)> Values(CommandLine line)
        {
            var household = line.ReadHousehold();
            return RegularlyTag
                .Of(household, household.Tags)
                .Select(tag => (tag.Name, $"{tag.Name}: {Wording.Count(tag.TaskCount, "task")}"));
        }
    }
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class PeriodCompleterAttribute() : ArgumentCompleterAttribute(typeof(PeriodWords))
{
    private sealed class PeriodWords : Completer
    {
        private static readonly string[] Usual =
        [
            "daily",
            "every other day",
            "twice a week",
            "weekly",
            "fortnightly",
            "twice a month",
            "monthly",
            "quarterly",
            "semi-annually",
            "yearly",
            "as needed",
        ];

        protected override IEnumerable<(string, string)> Values(CommandLine line) =>
            Usual.Select(words => (words, $"{words}: {Wording.Count(Periods.Parse(words).Days, "day")}"));
    }
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class WorksheetCompleterAttribute() : ArgumentCompleterAttribute(typeof(WorksheetNames))
{
    private sealed class WorksheetNames : Completer
    {
        protected override IEnumerable<(string, string)> Values(CommandLine line) =>
            line
                .Files.SelectMany(path => ChoreFile.SheetsOf(path, line.Pulse))
                .Select(sheet => (sheet.Name ?? "", sheet.IsHidden ? $"{sheet.Name} (hidden)" : sheet.Name ?? ""));
    }
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class TableCompleterAttribute() : ArgumentCompleterAttribute(typeof(TableNames))
{
    private sealed class TableNames : Completer
    {
        protected override IEnumerable<(string, string)> Values(CommandLine line) =>
            line
                .Files.SelectMany(path => ChoreFile.SheetsOf(path, line.Pulse))
                .SelectMany(
                    sheet => sheet.Tables,
                    (sheet, table) => (table.Name, $"{table.Name}: {sheet.Name}!{table.Range}")
                );
    }
}
