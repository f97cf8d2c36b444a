using System.Runtime;
using System.Runtime.InteropServices;
using System.Text;
using ER.Cli;
using ER.Deployment;

// Each run notes, beside the program, the methods that it compiled. The next compiles them ahead on another core.
ProfileOptimization.SetProfileRoot(AppContext.BaseDirectory);
bool resolves = args is ["resolve", ..];
ProfileOptimization.StartProfile(resolves ? "resolve.jit" : "other.jit");
if (resolves)
{
    EmbeddedProduct.ReadAhead();
}

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
{
    Console.OutputEncoding = utf8;
}

using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16) { AutoFlush = !Console.IsOutputRedirected };
using var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
using var cancellation = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Cancel);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Cancel);

using LiveProgress? progress = Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") is "dumb" ? null : LiveProgress.OnConsole(error);

var terminal = new Terminal(output, progress ?? TextWriter.Synchronized(error), Console.In)
{
    Width = !Console.IsOutputRedirected && Console.WindowWidth > 0 ? Console.WindowWidth : null,
    Progress = progress,
    IsInteractive = !Console.IsInputRedirected,
    Variable = Environment.GetEnvironmentVariable,
    Cancellation = cancellation.Token,
};
return ErCommand.Run(args, terminal);

// The first signal stops the work in the database and tidies up; a second ends the process at once.
void Cancel(PosixSignalContext signal)
{
    signal.Cancel = !cancellation.IsCancellationRequested;
    _ = cancellation.CancelAsync();
}
