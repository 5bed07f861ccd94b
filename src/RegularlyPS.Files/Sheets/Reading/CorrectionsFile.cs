using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using RegularlyPS.Data;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>
/// The corrections for one list, as JSON beside it. Its keys are the parameters of Set-ChoreSheetLayout, and a person
/// may edit it.
/// </summary>
internal sealed class CorrectionsFile(string listPath, Action throwIfCancelled)
{
    private const string Suffix = ".layout.json";
    private const int Version = 1;

    public string Path { get; } = PathFor(listPath);

    public bool Exists => File.Exists(Path);

    public static string PathFor(string listPath) => listPath + Suffix;

    public static bool BelongsToList(string path) =>
        path.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase) && File.Exists(path[..^Suffix.Length]);

    /// <summary>The options over those that are stored.</summary>
    public ReadingOptions Under(ReadingOptions given)
    {
        if (!Exists)
        {
            return given;
        }

        var stored = Read();
        return Corrections.Combine(given, stored) with
        {
            Delimiter = given.Delimiter ?? stored.Delimiter,
            Encoding = given.Encoding ?? stored.Encoding,
        };
    }

    /// <summary>What to add to a list's refusal, if corrections may be its cause or its cure.</summary>
    public string? AdviceOn(Problem refusal) =>
        refusal.Id switch
        {
            nameof(Problems.ColumnNotFound)
            or nameof(Problems.WorksheetNotFound)
            or nameof(Problems.TableNotFound)
            or nameof(Problems.LayoutDoesNotFit) when Exists =>
                $"The corrections in '{System.IO.Path.GetFileName(Path)}' apply. Replace one with Set-ChoreSheetLayout, or remove them all with {ScriptText.SetLayout(listPath, "-Clear")}",
            nameof(Problems.NoChoreList)
            or nameof(Problems.SeveralChoreLists)
            or nameof(Problems.AmbiguousLayout) when refusal.Advice is null =>
                $"Give that to Set-ChoreSheetLayout, and every command will follow it. To see the columns, run {ScriptText.GetLayout(listPath)}",
            _ => null,
        };

    /// <summary>What to say when a new list takes the name. Null if there are no corrections to outlive the old one.</summary>
    public string? WarningForNewList() =>
        Exists
            ? $"The corrections in '{System.IO.Path.GetFileName(Path)}' were made for an earlier list, and will change how this one is read. To remove them, run {ScriptText.SetLayout(listPath, "-Clear")}"
            : null;

    /// <summary>The options as Set-ChoreSheetLayout's parameters, one to a line. Accepted guesses are none.</summary>
    public static List<string> AsParameters(ReadingOptions options)
    {
        return [.. ToJson(options with { Accepted = [] }).Select(entry => $"-{entry.Key} {Script(entry.Value!)}")];

        static string Script(JsonNode node) =>
            node switch
            {
                JsonObject table =>
                    $"@{{ {string.Join("; ", table.Select(entry => $"{ScriptText.Word(entry.Key)} = {Literal(entry.Value!)}"))} }}",
                _ => Literal(node),
            };

        static string Literal(JsonNode node) =>
            node is JsonArray items
                ? string.Join(", ", items.Select(item => Literal(item!)))
                : ScriptText.Literal((string)node!);
    }

    /// <summary>Stores all but the password. A file that says the same already keeps its comments.</summary>
    public void Write(ReadingOptions options)
    {
        var json = ToJson(options);
        if (Holds(json))
        {
            return;
        }

        json.Insert(0, nameof(Version), Version);
        var style = new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        new OutputFile(Path, throwIfCancelled) { AsPrivateAs = Exists ? null : listPath }.Write(stream =>
        {
            using (var writer = new Utf8JsonWriter(stream, style))
            {
                json.WriteTo(writer);
            }

            stream.Write("\n"u8);
        });
    }

    public void Delete() => FileWork.Write(Path, Observer.CancelledBy(throwIfCancelled), () => File.Delete(Path));

    private bool Holds(JsonObject json)
    {
        try
        {
            return Exists && JsonNode.DeepEquals(json, ToJson(Read()));
        }
        catch (ProblemException exception) when (exception.Problem.Id == nameof(Problems.DamagedCorrections))
        {
            return false;
        }
    }

    private ReadingOptions Read()
    {
        // Notepad and Windows PowerShell save with a byte order mark, or as UTF-16.
        using var text = new StreamReader(new MemoryStream(SheetFiles.Load(Path, throwIfCancelled)));
        try
        {
            using var json = JsonDocument.Parse(
                text.ReadToEnd(),
                new()
                {
                    AllowTrailingCommas = true,
                    CommentHandling = JsonCommentHandling.Skip,
                    AllowDuplicateProperties = false,
                }
            );
            var entries = TableIn(json.RootElement, "The file");
            CheckVersion(entries);
            return json.RootElement.EnumerateObject().Aggregate(new ReadingOptions(), With);
        }
        catch (JsonException exception)
        {
            var reason = exception.LineNumber is { } line ? $"Line {line + 1} is not valid JSON." : exception.Message;
            throw Problems.DamagedCorrections(Path, listPath, reason).ToException(exception);
        }
        catch (Exception exception)
            when (exception
                    is InvalidOperationException
                        or ProblemException { Problem.Id: not nameof(Problems.CorrectionsTooNew) }
            )
        {
            throw Problems.DamagedCorrections(Path, listPath, exception.Message).ToException(exception);
        }
    }

    private void CheckVersion(Dictionary<string, object?> entries)
    {
        var stated = entries.GetValueOrDefault(nameof(Version), $"{Version}");
        if (!int.TryParse(stated as string, CultureInfo.InvariantCulture, out var version) || version < 1)
        {
            throw new JsonException($"Its {nameof(Version)} must be {Version}.");
        }

        if (version > Version)
        {
            throw Problems.CorrectionsTooNew(Path, version).ToException();
        }
    }

    private static ReadingOptions With(ReadingOptions options, JsonProperty entry) =>
        entry.Name.ToUpperInvariant() switch
        {
            "VERSION" => options,
            "WORKSHEET" => options with { Worksheet = TextsIn(entry) is [_, ..] names ? names : null },
            "TABLE" => options with { Table = TextsIn(entry) is [_, ..] names ? names : null },
            "LAYOUT" => options with { Layout = LayoutCalled(TextIn(entry)) },
            "CULTURE" => options with { Culture = CultureCalled(TextIn(entry)) },
            "DELIMITER" => options with { Delimiter = ReadingArguments.ToDelimiter(TextIn(entry)) },
            "ENCODING" => options with { Encoding = ReadingArguments.ToEncoding(TextIn(entry)) },
            "MAP" => options with { Map = ReadingArguments.ToMap(TableIn(entry.Value, entry.Name)) },
            "VALUE" => options with { Values = ReadingArguments.ToValues(TableIn(entry.Value, entry.Name)) },
            "DEFAULT" => options with { Defaults = ReadingArguments.ToDefaults(TableIn(entry.Value, entry.Name)) },
            "FILLDOWN" => options with { FillDown = TextsIn(entry) },
            "EXCLUDE" => options with { Exclude = TextsIn(entry) },
            "ACCEPTED" => options with { Accepted = TextsIn(entry) },
            _ => throw new JsonException(
                $"{Wording.Quote(entry.Name)} is no correction that Set-ChoreSheetLayout stores."
            ),
        };

    private static JsonObject ToJson(ReadingOptions options)
    {
        (string Key, JsonNode? Value)[] entries =
        [
            ("Worksheet", OneOrSeveral(options.Worksheet ?? [])),
            ("Table", OneOrSeveral(options.Table ?? [])),
            ("Layout", options.Layout?.ToString()),
            ("Culture", options.Culture?.Name),
            ("Delimiter", options.Delimiter?.ToString()),
            ("Encoding", options.Encoding?.WebName),
            ("Map", Table(options.Map, OneOrSeveral)),
            ("Value", Table(options.Values, meaning => meaning)),
            ("Default", Table(options.Defaults, value => value)),
            ("FillDown", Several(options.FillDown)),
            ("Exclude", Several(options.Exclude)),
            ("Accepted", Several(options.Accepted)),
        ];
        return new(
            entries.Where(entry => entry.Value is not null).Select(entry => KeyValuePair.Create(entry.Key, entry.Value))
        );

        static JsonNode? OneOrSeveral(IReadOnlyList<string> texts) => texts is [var only] ? only : Several(texts);

        static JsonNode? Several(IReadOnlyList<string> texts) =>
            texts.Count == 0 ? null : new JsonArray([.. texts.Select(text => (JsonNode)text)]);

        static JsonObject? Table<TKey, TValue>(
            IReadOnlyDictionary<TKey, TValue> table,
            Func<TValue, JsonNode?> write
        ) =>
            table.Count == 0
                ? null
                : new(
                    table
                        .OrderBy(entry => $"{entry.Key}", StringComparer.OrdinalIgnoreCase)
                        .Select(entry => KeyValuePair.Create($"{entry.Key}", write(entry.Value)))
                );
    }

    private static Dictionary<string, object?> TableIn(JsonElement element, string name)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            throw new JsonException($"{name} must be of the form {{ \"key\": \"value\" }}.");
        }

        var table = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in element.EnumerateObject())
        {
            table[entry.Name] = Plain(entry.Value);
        }

        return table;
    }

    private static string TextIn(JsonProperty entry) =>
        Plain(entry.Value) as string ?? throw new JsonException($"{entry.Name} must be one text.");

    private static string[] TextsIn(JsonProperty entry)
    {
        var items = Plain(entry.Value) as object?[] ?? [Plain(entry.Value)];
        return Array.TrueForAll(items, item => item is string text && !string.IsNullOrWhiteSpace(text))
            ? [.. items.Cast<string>()]
            : throw new JsonException($"{entry.Name} must be a text, or a list of texts.");
    }

    // Numbers and truth values stay the text that was typed.
    private static object? Plain(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Null => null,
            JsonValueKind.Object => TableIn(element, ""),
            JsonValueKind.Array => element.EnumerateArray().Select(Plain).ToArray(),
            JsonValueKind.String => element.GetString(),
            _ => element.GetRawText(),
        };

    private static ChoreLayout LayoutCalled(string name) =>
        Enum.GetNames<ChoreLayout>().Contains(name, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<ChoreLayout>(name, ignoreCase: true)
            : throw new JsonException($"Layout must be one of {string.Join(", ", Enum.GetNames<ChoreLayout>())}.");

    private static CultureInfo CultureCalled(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name);
        }
        catch (CultureNotFoundException exception)
        {
            throw new JsonException($"{Wording.Quote(name)} is not a culture, such as en-GB.", exception);
        }
    }
}
