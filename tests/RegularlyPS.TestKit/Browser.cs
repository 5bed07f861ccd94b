using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace RegularlyPS.TestKit;

/// <summary>One page of a headless Chromium of our own, driven over the DevTools protocol. It opens local files only.</summary>
public sealed class Browser : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process _process;
    private readonly ClientWebSocket _socket = new() { Options = { Proxy = null } };
    private readonly string? _session;
    private readonly List<JsonNode> _events = [];
    private int _lastId;

    /// <param name="profile">A new, empty folder.</param>
    public Browser(string executable, string profile)
    {
        string[] flags =
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--hide-scrollbars",
            "--remote-debugging-port=0",
            $"--user-data-dir={profile}",
            // Chromium's sandbox does not start as root.
            .. Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows()
                ? ["--no-sandbox"]
                : Array.Empty<string>(),
            "about:blank",
        ];
        _process = Process.Start(new ProcessStartInfo(executable, flags) { RedirectStandardError = true })!;
        try
        {
            Wait(_socket.ConnectAsync(ListeningAddress(), default));
            var target = Send("Target.createTarget", new { url = "about:blank" })["targetId"];
            _session = (string?)Send("Target.attachToTarget", new { targetId = target, flatten = true })["sessionId"];
            Array.ForEach(["Page", "Runtime", "Log", "Network"], domain => Send($"{domain}.enable"));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Every address that the page has asked for, its own included.</summary>
    public string[] Requests =>
        [.. Events("Network.requestWillBeSent").Select(sent => (string)sent["request"]!["url"]!)];

    /// <summary>Whatever reached the console, and every exception and dialog.</summary>
    public string[] Complaints =>
        [
            .. Events(
                    "Log.entryAdded",
                    "Runtime.consoleAPICalled",
                    "Runtime.exceptionThrown",
                    "Page.javascriptDialogOpening"
                )
                .Select(each => each.ToJsonString()),
        ];

    public void Open(string path, int width = 1280, string colorScheme = "light")
    {
        Send(
            "Emulation.setDeviceMetricsOverride",
            new
            {
                width,
                height = 900,
                deviceScaleFactor = 1,
                mobile = false,
            }
        );
        Send(
            "Emulation.setEmulatedMedia",
            new { features = new[] { new { name = "prefers-color-scheme", value = colorScheme } } }
        );
        _events.Clear();
        Send("Page.navigate", new { url = new Uri(Path.GetFullPath(path)).AbsoluteUri });
        while (!Events("Page.loadEventFired").Any())
        {
            Receive();
        }
    }

    /// <summary>The value of a JavaScript expression, as JSON.</summary>
    public string Evaluate(string expression)
    {
        var answer = Send("Runtime.evaluate", new { expression, returnByValue = true });
        return answer["exceptionDetails"] is { } failure
            ? throw new InvalidOperationException(failure.ToJsonString())
            : answer["result"]!["value"]?.ToJsonString() ?? "null";
    }

    public void Type(string text) => Send("Input.insertText", new { text });

    public byte[] Screenshot(int top, int width, int height) =>
        Convert.FromBase64String(
            (string)
                Send(
                    "Page.captureScreenshot",
                    new
                    {
                        captureBeyondViewport = true,
                        clip = new
                        {
                            x = 0,
                            y = top,
                            width,
                            height,
                            scale = 1,
                        },
                    }
                )["data"]!
        );

    public byte[] Print() => Convert.FromBase64String((string)Send("Page.printToPDF")["data"]!);

    public void Dispose()
    {
        _socket.Dispose();
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit(Patience);
        _process.Dispose();
    }

    private static void Wait(Task task) => task.WaitAsync(Patience).GetAwaiter().GetResult();

    private Uri ListeningAddress()
    {
        const string announcement = "DevTools listening on ";
        var address = new TaskCompletionSource<Uri>();
        _process.ErrorDataReceived += (_, line) =>
        {
            if (line.Data is null)
            {
                address.TrySetException(
                    new InvalidOperationException("Chromium ended before it opened its DevTools port.")
                );
            }
            else if (line.Data.StartsWith(announcement, StringComparison.Ordinal))
            {
                address.TrySetResult(new Uri(line.Data[announcement.Length..]));
            }
        };
        _process.BeginErrorReadLine();
        Wait(address.Task);
        return address.Task.Result;
    }

    private IEnumerable<JsonNode> Events(params string[] methods) =>
        _events.Where(each => methods.Contains((string?)each["method"])).Select(each => each["params"]!);

    private JsonNode Send(string method, object? arguments = null)
    {
        var id = ++_lastId;
        var command = new JsonObject
        {
            ["id"] = id,
            ["method"] = method,
            ["params"] = JsonSerializer.SerializeToNode(arguments ?? new { }),
        };
        if (_session is not null)
        {
            command["sessionId"] = _session;
        }

        Wait(
            _socket.SendAsync(
                JsonSerializer.SerializeToUtf8Bytes(command),
                WebSocketMessageType.Text,
                endOfMessage: true,
                default
            )
        );
        while (true)
        {
            if (Receive() is var message && (int?)message["id"] == id)
            {
                return message["result"] ?? throw new InvalidOperationException($"{method}: {message["error"]}");
            }
        }
    }

    private JsonNode Receive()
    {
        using var content = new MemoryStream();
        var buffer = new byte[65536];
        Task<WebSocketReceiveResult> part;
        do
        {
            Wait(part = _socket.ReceiveAsync(buffer, default));
            content.Write(buffer, 0, part.Result.Count);
        } while (!part.Result.EndOfMessage);

        var message = JsonNode.Parse(content.ToArray())!;
        _events.Add(message);
        return message;
    }
}
