using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Gives one key to the tasks and tags that two revisions share under different keys.</summary>
internal static class Joins
{
    /// <summary>Their revision under our keys, for two revisions of which nothing else is known.</summary>
    public static Revision JoinAll(Revision ours, Revision theirs, Aliases aliases)
    {
        JoinTags(ours, theirs, aliases);
        theirs = theirs.Resolve(aliases);
        var ourKeys = ours.Tasks.Keys.Except(theirs.Tasks.Keys);
        var theirKeys = theirs.Tasks.Keys.Except(ours.Tasks.Keys);
        foreach (var (key, target) in TaskMatcher.Match(ours, theirs, ourKeys, theirKeys, mayBeRenamed: true))
        {
            aliases.Join(key, target);
        }

        return theirs.Resolve(aliases);
    }

    /// <summary>Tags that share no key match by name. True if any did.</summary>
    public static bool JoinTags(Revision ours, Revision theirs, Aliases aliases)
    {
        var onlyOurs = new Dictionary<string, long>(Names.Comparer);
        foreach (var key in ours.Tags.Keys.Except(theirs.Tags.Keys))
        {
            onlyOurs.TryAdd(ours.Tags[key].Name, key);
        }

        var hasJoined = false;
        foreach (var key in theirs.Tags.Keys.Except(ours.Tags.Keys))
        {
            if (onlyOurs.TryGetValue(theirs.Tags[key].Name, out var target))
            {
                aliases.Join(key, target);
                hasJoined = true;
            }
        }

        return hasJoined;
    }

    /// <summary>Renames can bring two tags to one name, which makes them one tag.</summary>
    public static Revision JoinNamesakeTags(Revision revision, Aliases aliases)
    {
        var firstKeys = new Dictionary<string, long>(Names.Comparer);
        foreach (var (key, tag) in revision.Tags)
        {
            if (!firstKeys.TryAdd(tag.Name, key))
            {
                aliases.Join(key, firstKeys[tag.Name]);
            }
        }

        return firstKeys.Count == revision.Tags.Count ? revision : revision.Resolve(aliases);
    }
}
