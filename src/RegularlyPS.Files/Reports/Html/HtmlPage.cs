using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fluid.Values;

namespace RegularlyPS.Files.Reports.Html;

/// <summary>Fills one of our templates. Every value is escaped, unless the template asks for it <c>raw</c>.</summary>
internal static class HtmlPage
{
    private static readonly FluidParser Parser = new();

    // Lazy, so that a command waits for the template that its warm-up is parsing, and does not parse it again.
    private static readonly ConcurrentDictionary<string, Lazy<IFluidTemplate>> Templates = new();

    private static readonly TemplateOptions Options = new TemplateOptionsBuilder()
        .WithCultureInfo(CultureInfo.InvariantCulture)
        .WithStrictFilters()
        .AddFilter("count_of", (count, noun, context) =>
            StringValue.Create(
                ReportWording.Count((int)count.ToNumberValue(context), noun.At(0).ToStringValue(context))
            )
        )
        .AddFilter("grouped", (count, _, context) =>
            StringValue.Create(ReportWording.Number((double)count.ToNumberValue(context), "N0"))
        )
        .Build();

    public static void Write(Stream stream, string templateName, object model)
    {
        var template = Templates.GetOrAdd(templateName, name => new(() => Parser.Parse(Resource(name)))).Value;
        var context = new TemplateContext(model, Options);
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
        template.RenderAsync(writer, context, HtmlEncoder.Create(UnicodeRanges.All)).AsTask().GetAwaiter().GetResult();
    }

    // A browser reads every line end as a line feed before it checks a script's hash.
    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
