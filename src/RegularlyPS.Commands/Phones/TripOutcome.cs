using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>What a trip has done, for its cmdlet to show.</summary>
internal sealed record TripOutcome(TripReport Report, TripRemarks Remarks)
{
    /// <summary>False after -WhatIf or a refusal, or if no export could be read.</summary>
    public bool IsDone { get; init; }

    public bool HasStartedDatabase { get; init; }

    /// <summary>The phones as they are remembered from now on.</summary>
    public IReadOnlyList<Phone> Phones { get; init; } = [];

    /// <summary>What to do on the phones. Nothing after -WhatIf or a refusal.</summary>
    public IReadOnlyList<string> Advice { get; init; } = [];

    /// <summary>The errors of files that could not be written. They are reported last, since one may end the command.</summary>
    public Remarks Failures { get; init; } = new();
}
