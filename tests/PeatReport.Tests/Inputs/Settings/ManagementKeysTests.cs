namespace PeatReport.Tests.Inputs.Settings;

public class ManagementKeysTests
{
    [Theory]
    [InlineData("verges: { width_m: 2 }", "depth_m")]
    [InlineData("verges: { width_m: -2, depth_m: 0.5 }", "width_m")]
    [InlineData("carbon: { dry_density_g_cm3: 100, carbon_percent: 50 }", "dry_density_g_cm3")]
    [InlineData("carbon: { dry_density_g_cm3: 0.1, carbon_percent: 0.5 }", "carbon_percent")]
    [InlineData("carbon: { dry_density_g_cm3: 0.1 }", "carbon_percent")]
    public void A_missing_or_impossible_setting_is_named(string setting, string key)
    {
        using var site = new TestSite().Append("site.yaml", $"management: {{ {setting} }}\n");

        Assert.Matches($@"site.yaml:\d+: error: .*{key}", site.Refusal());
    }
}
