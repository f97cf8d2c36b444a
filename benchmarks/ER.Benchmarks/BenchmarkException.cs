namespace ER.Benchmarks;

/// <summary>A failure whose message is all that the user needs.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
