using PeatReport.Application.Outputs;
using PeatReport.Application.Starting;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Intake;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Values;

namespace PeatReport.Cli.Starting;

/// <summary>
/// Settles what the files cannot tell: from an option, or else by asking, or else by naming the option.
/// </summary>
internal sealed class IntakeQuestions(IntakeOptions options, Terminal terminal)
{
    private const string LeaveOut = "none";

    /// <summary>Whether something has been left unanswered, or answered wrongly, and the user has been told.</summary>
    public bool HasFailed { get; private set; }

    public IReadOnlyList<ReceivedFile> Roles(IReadOnlyList<ReceivedFile> received, IntakeSorter receiver)
    {
        var choices = $"{string.Join(", ", receiver.Roles)} or {LeaveOut}";
        string? AsRole(string text) => text == LeaveOut || receiver.IsRole(text) ? text : null;

        Dictionary<string, string> stated = new(StringComparer.OrdinalIgnoreCase);
        foreach (var option in options.Roles)
        {
            var equals = option.LastIndexOf('=');
            if (equals > 0 && AsRole(option[(equals + 1)..]) is { } role)
                stated[option[..equals].Replace('\\', '/')] = role;
            else
                Fail($"--role cannot take \"{option}\"; write FILE=ROLE, where ROLE is one of {choices}");
        }

        var names = received.SelectMany(file => file.Parts, NewSites.NameOf).ToList();
        foreach (var unknown in stated.Keys.Except(names.Concat(received.Select(file => file.Path)), stated.Comparer))
            Fail($"--role names \"{unknown}\", which was not received; {Spelling.Hint(unknown, names)}");

        ReceivedPart Settled(ReceivedFile file, ReceivedPart part)
        {
            var name = NewSites.NameOf(file, part);
            var role = stated.GetValueOrDefault(name) ?? stated.GetValueOrDefault(file.Path);
            if (role is null && part.IsInDoubt)
                role = Ask($"{ShownPath.Of(name)} {part.Why}. What is it? One of {choices}", AsRole);
            if (role is null && part.IsDamaged)
                Fail($"{ShownPath.Of(name)} {part.Why}; mend it, or leave it out with --role \"{name}={LeaveOut}\"");

            return role is null
                ? part
                : part with
                {
                    Role = role == LeaveOut ? null : role,
                    Why = "you said so",
                    IsInDoubt = false,
                };
        }

        return [.. received.Select(file => file with { Parts = [.. file.Parts.Select(part => Settled(file, part))] })];
    }

    /// <summary>The site's grid: from an option, or else from the files.</summary>
    public CoordinateSystem? Grid(IReadOnlyList<ReceivedFile> received)
    {
        if (options.Crs is null && NewSites.StatedGrid(received) is { } only)
        {
            terminal.Say($"The grid is {only.Name} ({only}), as the layers say.");
            return only;
        }

        const string example = "EPSG:2157 for Irish Transverse Mercator, or EPSG:27700 for the British National Grid";
        return Answer(options.Crs, "--crs", "the site's grid", example, AsGrid);
    }

    public DesignParameters? Parameters() =>
        Answer(
            options.Parameters,
            "--parameters",
            "the design strengths",
            "CU,C,PHI: the undrained strength and cohesion in kPa, and the friction angle in degrees",
            AsParameters
        );

    public string? DepthUnit(Finding finding) =>
        Answer(
            options.DepthUnit,
            "--depth-unit",
            $"the unit of depth in {ShownPath.Of(finding.Place.File)}, where {finding.Message}",
            "m, cm or mm",
            text => text is "m" or "cm" or "mm" ? text : null
        );

    private static CoordinateSystem? AsGrid(string text) => CoordinateSystems.ReadGrid(FieldOf(text));

    private static DesignParameters? AsParameters(string text)
    {
        var numbers = text.Split(',')
            .Select(part => double.TryParse(part, out var number) && double.IsFinite(number) ? number : -1)
            .ToList();
        return numbers is [> 0 and var strength, >= 0 and var cohesion, >= 0 and var friction]
            ? new DesignParameters(strength, cohesion, friction)
            : null;
    }

    private static Field FieldOf(string text) => new("", text.Trim(), new Place(""), new FindingList());

    private T? Answer<T>(string? given, string option, string about, string form, Func<string, T?> read)
        where T : class
    {
        var answer = given is null ? Ask($"Give {about}, as {form}", read) : read(given);
        var fault = given is null
            ? $"give {about} with {option}, as {form}"
            : $"{option} cannot take \"{given}\"; give {form}";
        if (answer is null)
            Fail(fault);
        return answer;
    }

    /// <summary>Asks until the answer can be read or is empty. Null where nobody is there to ask.</summary>
    private T? Ask<T>(string question, Func<string, T?> read)
        where T : class
    {
        while (terminal.Ask(question) is { Length: > 0 } typed)
        {
            if (read(typed) is { } answer)
                return answer;
        }

        return null;
    }

    private void Fail(string cause)
    {
        terminal.Fail(cause);
        HasFailed = true;
    }
}
