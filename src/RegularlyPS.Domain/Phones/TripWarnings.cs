namespace RegularlyPS.Domain.Phones;

/// <summary>What a trip has to say beyond what its merge does.</summary>
internal static class TripWarnings
{
    public static string NoNewExport(Phone phone) =>
        $"No new export from {phone.Name}: '{phone.Path}' is still the file that we wrote. If that phone has been used "
        + $"since {phone.LastExport}, export on it first and run this again.";

    public static string NotHeardFrom(Phone phone) =>
        $"We have not heard from {phone.Name} ('{phone.Path}') since {phone.LastExport}, and have left its file alone. "
        + "Export on that phone first, before it imports anything. If it is gone, forget it with Remove-RegularlyPhone.";

    public static string ConflictCopy(string copy, string export, string database) =>
        $"'{copy}' looks like a sync tool's conflict copy of '{export}', and may hold work that is not merged. "
        + $"Before you import, merge it into '{database}' with Merge-RegularlyDatabase, delete it, and run this again.";

    public static string ChangedMeanwhile(Phone phone) =>
        $"'{phone.Path}' has changed since we read it, so it is left as it is. Run this again to merge it.";

    public static string StartedInDataFolder(string database) =>
        $"No database was named, so the household's has been started as '{database}'. -Database chooses another.";
}
