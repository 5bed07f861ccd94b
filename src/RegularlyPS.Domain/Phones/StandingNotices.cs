using System.Text;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Domain.Phones;

/// <summary>
/// What stays true from trip to trip until the user mends it, such as a row that cannot be read. It is said once, and
/// again only if it has gone away in between.
/// </summary>
/// <param name="saidBefore">The fingerprints of the last trip's notices.</param>
internal sealed class StandingNotices(IReadOnlyList<long> saidBefore)
{
    private readonly SortedSet<long> _standing = [];

    /// <summary>The fingerprints of this trip's notices, for the next.</summary>
    public IReadOnlyList<long> Said => [.. _standing];

    public bool WasSaid(string notice) => saidBefore.Contains(FingerprintOf(notice));

    public void Add(IEnumerable<string> notices) => _standing.UnionWith(notices.Select(FingerprintOf));

    private static long FingerprintOf(string notice) => Fingerprint.OfBytes(Encoding.UTF8.GetBytes(notice));
}
