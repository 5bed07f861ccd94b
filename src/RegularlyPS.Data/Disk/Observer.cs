namespace RegularlyPS.Data;

/// <summary>Hears what Data does. <paramref name="Pulse"/> is called often in long work, and stops it by throwing.</summary>
internal sealed record Observer(Action<string> Sql, Action<string> Warn, Action Pulse)
{
    public static Observer Silent { get; } = new(_ => { }, _ => { }, () => { });
}
