using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Data;
using RegularlyPS.Data.Loading;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Commands.Tasks;

/// <summary>
/// A cmdlet that gives tasks their values. The parameters are untyped so that each takes a script block,
/// and so that our parsers, not PowerShell's conversions, decide what a value means.
/// </summary>
public abstract class TaskValuesCommand : PipelineCommand
{
    private protected TaskValuesCommand() { }

    [Parameter, Alias("Every"), ValidateNotNull, PeriodCompleter]
    public virtual object? Period { get; set; }

    [Parameter, ValidateNotNull, TagCompleter]
    public object? Tag { get; set; }

    [Parameter, Alias("O"), ValidateNotNull, OwnerCompleter]
    public object? Owner { get; set; }

    [Parameter, ValidateNotNullOrEmpty, RoomCompleter]
    public object? Room { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ComingDayCompleter]
    public object? FirstDue { get; set; }

    [Parameter, ValidateNotNullOrEmpty, PastDayCompleter]
    public object? LastPerformed { get; set; }

    [Parameter, ValidateNotNull, NoCompleter]
    public object? Details { get; set; }

    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public object? NotificationsEnabled { get; set; }

    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public object? NotificationTime { get; set; }

    [Parameter, ValidateNotNullOrEmpty, PeriodCompleter]
    public object? NotificationPeriod { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ComingDayCompleter]
    public object? Due { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SeasonCompleter]
    public object? Season { get; set; }

    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public object? Minutes { get; set; }

    [Parameter, ValidateNotNullOrEmpty, FixedDayCompleter]
    [SuppressMessage("Naming", "CA1716", Justification = "On is a keyword only in Visual Basic.")]
    public virtual object? On { get; set; }

    [Parameter, ValidateNotNull, KnownCulture, CultureCompleter]
    public CultureInfo? Culture { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    // Each plain field has the parameter of its own name.
    private protected TaskArguments ValueArguments()
    {
        var arguments = new TaskArguments(Today, Culture);
        foreach (var field in TaskFields.Plain)
        {
            arguments.With(field.AsColumn(), field.Name, MyInvocation.BoundParameters.GetValueOrDefault(field.Name));
        }

        return arguments
            .With(ChoreField.Tags, nameof(Tag), Tag)
            .With(ChoreField.Owner, nameof(Owner), Owner)
            .With(ChoreField.Room, nameof(Room), Room)
            .With(ChoreField.LastPerformed, nameof(LastPerformed), LastPerformed)
            .With(ChoreField.Due, nameof(Due), Due);
    }

    private protected void Write(
        DatabaseLocation database,
        TaskArguments arguments,
        IReadOnlyList<TaskRequest> requests,
        bool emits,
        Func<Draft, ExportedColumns, IEnumerable<long>> edit
    )
    {
        RequireWholeInput();
        foreach (var warning in arguments.Warnings)
        {
            WriteWarning(warning);
        }

        if (requests.Count > 0)
        {
            Emit(this.Write(database, MakePlan).Results);
        }

        Plan MakePlan(DatabaseSession session)
        {
            var draft = new Draft(session.Household, Today);
            var columns = new ExportedColumns(draft, session.ReadOverruledColumns);
            var plan = DatabaseAccess.PlanForTasks(draft, [.. edit(draft, columns)], emits);
            return plan with { BeforeCommit = locked => locked.AddOverruledColumns(columns.Overruled) };
        }
    }
}
