namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>What an export or a sync is to write to a list's file.</summary>
/// <param name="Steps">The edit in words, for -WhatIf.</param>
/// <param name="ReplacesTyping">Something other than a date or an id is written over.</param>
internal sealed record ListChanges(ListEdit Edit, ListMemory Memory, IReadOnlyList<string> Steps, bool ReplacesTyping);
