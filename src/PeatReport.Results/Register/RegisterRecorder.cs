using PeatReport.Core.Register;
using PeatReport.Core.Risk;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Register;

/// <summary>Records an element's risk register in results.json.</summary>
internal sealed class RegisterRecorder : IMethodRecorder
{
    public ElementEntry AddTo(ElementEntry entry, ElementRisk risk)
    {
        var register = (RiskRegister)risk;
        return entry with
        {
            Register = new(register.Impact, register.HighestBefore?.Risk, register.HighestAfter?.Risk),
        };
    }
}
