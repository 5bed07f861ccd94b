using System.Text.Json;

namespace RegularlyPS.Files.OtherApps.LastGlance;

/// <summary>
/// An object in a lastGLANCE backup. The app's export spells a member <c>sync_id</c>, and its WebDAV backups
/// <c>syncId</c>. A value of another kind than is asked for throws.
/// </summary>
internal readonly struct BackupRecord(JsonElement json)
{
    /// <summary>The ids by which others refer to it: a UUID, a number, or both. Old backups have only numbers.</summary>
    public IEnumerable<string> Ids => new[] { Link("sync_id"), Link("id") }.OfType<string>().Distinct();

    public Guid? Uuid => Guid.TryParse(Link("sync_id", "id"), out var id) ? id : null;

    public string? Text(string name) => Find(name)?.GetString();

    public double? Number(string name) => Find(name)?.GetDouble();

    public bool IsTrue(string name) => Find(name)?.GetBoolean() ?? false;

    /// <summary>The first of these members that is there, as one of a record's <see cref="Ids"/>.</summary>
    public string? Link(params ReadOnlySpan<string> names)
    {
        foreach (var name in names)
        {
            if (Find(name) is { } value)
            {
                return value.ToString();
            }
        }

        return null;
    }

    public List<string> Links(string name) => [.. Items(name).Select(id => id.ToString())];

    public List<BackupRecord> Records(string name) => [.. Items(name).Select(item => new BackupRecord(item))];

    private List<JsonElement> Items(string name) => Find(name) is { } list ? [.. list.EnumerateArray()] : [];

    private JsonElement? Find(string name)
    {
        var isFound = json.TryGetProperty(name, out var value) || json.TryGetProperty(InCamelCase(name), out value);
        return isFound && value.ValueKind != JsonValueKind.Null ? value : null;
    }

    private static string InCamelCase(string name) =>
        string.Concat(name.Split('_').Select((word, i) => i == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..]));
}
