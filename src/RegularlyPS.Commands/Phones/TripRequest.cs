using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>The files of one trip, and how it is to be made.</summary>
/// <param name="Known">The phones of earlier trips.</param>
/// <param name="Phones">The phones of this trip.</param>
/// <param name="Sheet">The path of the workbook, if any.</param>
internal sealed record TripRequest(
    DatabaseLocation Database,
    List<Phone> Known,
    List<Phone> Phones,
    string? Sheet,
    TripPreference Preference
)
{
    /// <summary>Passes over an owner file that Excel has left behind.</summary>
    public bool Force { get; init; }

    /// <summary>
    /// What the household's last trip has left to remember. Null for a script's trip, which infers no owner and gives
    /// every warning.
    /// </summary>
    public Routine? Routine { get; init; }

    /// <summary>A phone that is named after an owner is that owner's, and a first trip credits its own ticks.</summary>
    public bool InfersCredits => Routine is not null;

    /// <summary>A phone with nothing new is a line of the advice, and no warning.</summary>
    public bool ExpectsOldExports => Routine is not null;

    /// <summary>The known phones that are not on this trip.</summary>
    public IEnumerable<Phone> Absent => Known.ExceptBy(Phones.Select(phone => phone.Name), phone => phone.Name);
}
