namespace RegularlyPS.Domain.Statistics;

/// <summary>The days that statistics cover, both included. Without a first day, the whole log counts.</summary>
internal sealed record Window(DateOnly? From, DateOnly Today)
{
    public bool Contains(DateOnly day) => day <= Today && (From is null || day >= From);
}
