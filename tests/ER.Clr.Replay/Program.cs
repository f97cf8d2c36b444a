// record prints calls of the assembly's functions, one a line. replay prints each call of such a file with its result.
using ER.Clr.Replay;

using var output = new StreamWriter(Console.OpenStandardOutput()) { NewLine = "\n" };
switch (args.Length == 2 ? args[0] : null)
{
#if NET
    case "record":
        foreach (string call in Workload.Calls(args[1]))
        {
            output.WriteLine(call);
        }

        return 0;
#endif
    case "replay":
        foreach (string call in File.ReadLines(args[1]))
        {
            output.WriteLine($"{call}\t=> {Functions.Replay(call)}");
        }

        return 0;
    default:
        Console.Error.WriteLine("Usage: ER.Clr.Replay record CHECKOUT | replay CALLS");
        return 2;
}
