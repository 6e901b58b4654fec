using System.Text.RegularExpressions;
using ReportGen.Input.Tables;
using ReportGen.Input.Yaml;

namespace ReportGen.Input.Forces;

/// <summary>The combinations met in a table, each under its first spelling, and which of them are kept.</summary>
internal sealed partial class CombinationNames(IReadOnlyList<Scalar> patterns)
{
    private readonly Dictionary<string, string?> names = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Null if its rows are not read. A faulty name is reported once.</summary>
    public string? Keep(Cell cell)
    {
        if (names.TryGetValue(cell.Text, out var known))
        {
            return known;
        }

        names[cell.Text] = null;
        if (patterns.Count > 0 && !patterns.Any(pattern => TableOptions.Matches(pattern, cell.Text)))
        {
            return null;
        }

        return names[cell.Text] = Envelope().IsMatch(cell.Text) ? throw cell.Refusal($"{Spelling.Quote(cell.Text)}: {ForceRow.Envelope}")
            : cell.Text.Length > 120 ? throw cell.AsScalar.Unexpected("the name of a combination, of 120 characters at most")
            : cell.Text;
    }

    public void CheckPatterns(ErrorList errors)
    {
        foreach (var pattern in patterns.Where(pattern => names.Count > 0 && !names.Keys.Any(name => TableOptions.Matches(pattern, name))))
        {
            errors.Add(pattern.Position, $"no combination of the table is named {pattern.Description}; it has {string.Join(", ", names.Keys.Take(8).Select(Spelling.Quote))}{(names.Count > 8 ? "…" : "")}");
        }
    }

    // Robot's ELU+ and ELU-, RFEM's result combinations, and those that say so.
    [GeneratedRegex(@"^((ELU|ULS|ELS|SLS|ACC)(:\w+)? ?([-−+]|max|min)|max|min)$|^(RC|CR) ?[0-9]|envelop", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Envelope();
}
