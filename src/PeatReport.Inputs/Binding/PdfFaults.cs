using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;

namespace PeatReport.Inputs.Binding;

/// <summary>The reasons why a PDF cannot be bound in at all.</summary>
internal static class PdfFaults
{
    public static InputFault Damaged(string how) =>
        new($"is damaged: {how}", hint: "get it again, or open it and print it to a new PDF");

    public static InputFault Unreadable() => Damaged("its pages cannot be read");

    public static InputFault TooLarge(string message) =>
        new(message, hint: "print it to a new PDF at a lower resolution, or split it") { Code = InputFault.TooLarge };

    public static InputFault TooDeep() => TooLarge($"has more than {Limits.Nesting} levels of nesting");

    public static InputFault Encrypted(string why) =>
        new($"is encrypted, and cannot be bound in: {why}", hint: "get a copy that has no password or restrictions")
        {
            Code = "encrypted-pdf",
        };
}
