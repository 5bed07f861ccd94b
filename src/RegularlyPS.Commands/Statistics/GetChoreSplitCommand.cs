using System.Collections;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics.Splitting;

namespace RegularlyPS.Commands.Statistics;

[Cmdlet(VerbsCommon.Get, "ChoreSplit")]
[OutputType(typeof(RegularlyMove))]
public sealed class GetChoreSplitCommand : TaskCommand
{
    /// <summary>Here the people to share among, and no way of choosing tasks.</summary>
    [Parameter(Position = 0), ValidateNotNullOrEmpty, SupportsWildcards, OwnerCompleter]
    public override string[]? Owner { get; set; }

    /// <summary>As everywhere, but the people have first position.</summary>
    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, TaskCompleter, TaskName]
    public override string[]? Name { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, TagCompleter]
    public string[]? Tag { get; set; }

    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public IDictionary? Share { get; set; }

    [Parameter, AllowEmptyCollection, SupportsWildcards, TaskCompleter]
    public object[]? Keep { get; set; }

    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public object Tolerance { get; set; } = "2%";

    private protected override Narrowing Narrowing => base.Narrowing with { Owners = [] };

    private protected override void End()
    {
        var shares = ReadShares();
        var tolerance = SplitTerms.Tolerance(Piped.Unwrap(Tolerance)!);
        foreach (var selection in Selections())
        {
            // A split needs no log, so the database is closed before the search begins.
            var household = this.Read(selection.Database, session => session.Household);
            var remarks = new Remarks();
            var tasks = selection.Choose(household, remarks, Tag);
            var people = SplitTerms.People(household, Arguments.Patterns(Owner), shares, remarks);
            var keptIds = KeptIds(household, selection.Database);
            Report(remarks);

            var split = ChoreSplit.Propose(household, tasks, people, keptIds, tolerance, Today);
            Emit(split.Moves.Select(move => new RegularlyMove(move, household)));
            Tell(string.Join(Environment.NewLine, SplitSummary.Lines(split).Prepend("")));
        }
    }

    private Dictionary<string, double> ReadShares()
    {
        var shares = new Dictionary<string, double>(Names.Comparer);
        foreach (DictionaryEntry share in Share ?? new Hashtable())
        {
            var person = Arguments.Name(share.Key);
            shares[person] = SplitTerms.Share(person, Piped.Unwrap(share.Value));
        }

        return shares;
    }

    // A mistyped name ends the command: the moves may go straight on to Set-RegularlyTask.
    private HashSet<long> KeptIds(Household household, DatabaseLocation database)
    {
        var remarks = new Remarks();
        var selectors = (Keep ?? []).OfType<object>().Select(task => SelectorOfKept(task, database));
        var kept = new TaskChooser(household, remarks, forWriting: false).Tasks(selectors);
        if (remarks.Errors.Count > 0)
        {
            throw remarks.Errors[0].At("-Keep").ToException();
        }

        return [.. kept.Select(task => task.Id)];
    }

    private static TaskSelector SelectorOfKept(object task, DatabaseLocation database) =>
        Piped.Unwrap(task) is string name
            ? new TaskSelector(Name: Arguments.Pattern(name))
            : new Piped(PSObject.AsPSObject(task), number: 1).Selector(database, forWriting: false);
}
