using CsCheck;

namespace PeatReport.Tests.Support;

internal static class Seeded
{
    /// <summary>Checks a property on the same cases every run. CsCheck's own seed fixes only its first case.</summary>
    public static void ForAll<T>(this Gen<T> generator, Action<T> property, int cases = 500)
    {
        var random = new PCG(1, 20260302);
        for (var i = 0; i < cases; i++)
        {
            var value = generator.Generate(random, null, out _);
            if (Record.Exception(() => property(value)) is { } failure)
                Assert.Fail($"Fails for {value}: {failure.Message}");
        }
    }
}
