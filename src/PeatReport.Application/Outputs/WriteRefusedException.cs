namespace PeatReport.Application.Outputs;

/// <summary>Says what is in the way of a command, before it has changed anything.</summary>
internal sealed class WriteRefusedException(string cause, string remedy = "choose another folder")
    : IOException($"{cause}. Nothing was written; {remedy}");
