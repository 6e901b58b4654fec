using ReportGen.Calculation;
using ReportGen.Codes;
using ReportGen.Documents.Note;
using ReportGen.Exercises;
using ReportGen.Members;

namespace ReportGen.Documents.Sheets;

/// <summary>An exercise as it is set. The templates are handed no result, so that none of them can print one.</summary>
internal static class StatementFacts
{
    // The description says these already, or they are for the student to conclude.
    private static readonly string[] Unsaid = ["hypothesis.default_steel", "hypothesis.loads", "hypothesis.pinned_about_z", "hypothesis.no_ltb."];

    public static Fact[] Of(ExerciseSet set, Variant variant)
    {
        var data = new GivenData(variant);
        return
        [
            .. Setting(variant, data),
            ("text", variant.Drawing.Statement is { } text ? QuestionFacts.Prose(text) : null),
            ("methods", data.Entries.OfType<Statement>().Select(statement => MethodOf(statement, data)).OfType<string>().Distinct().Select(key => new Statement(key, []))),
            ("scope", data.Entries.Distinct().Select(ScopeOf).OfType<Statement>().Distinct(Likeness.OfStatements)),
            ("hypotheses", Hypotheses(variant).Where(hypothesis => !Unsaid.Any(key => hypothesis.Key.StartsWith(key, StringComparison.Ordinal)))),
            ("curves", CurveFacts.Of(set.Project, variant.Member, data)),
            ("extracts", data.Entries.OfType<Step>().Distinct().Where(data.IsAsked).Select(new TableExtracts(set.Project, variant.Member).For).OfType<Fact[]>()),
            ("questions", variant.Questions.Select((_, index) => QuestionFacts.Of(set, variant, index))),
        ];
    }

    /// <summary>The member and the data, which the solution repeats.</summary>
    public static Fact[] Setting(Variant variant, GivenData data) =>
    [
        ("member", (Fact[])
        [
            .. MemberFacts.Of(variant.Member),
            ("role", RoleOf(variant.Member)),
            .. variant.UnknownLoad is { } index ? new SoughtLoad(variant.Member, index).Hidden() : [],
        ]),
        ("data", data.Facts()),
    ];

    /// <summary>One that rests on the solver becomes a datum.</summary>
    public static IEnumerable<Statement> Hypotheses(Variant variant) => variant.Report.Parts.Where(part => part.Key == Part.Hypotheses)
        .SelectMany(part => part.Entries).OfType<Statement>()
        .Select(hypothesis => hypothesis.Key == "hypothesis.no_ltb.stable" ? new("sheet.stable", []) : hypothesis);

    private static string RoleOf(Member member) => member switch
    {
        { Truss: { } truss } => truss.Role == TrussRole.Chord ? "chord" : "web",
        { Slope: not null } => "purlin",
        _ when member.Loads.OfType<AxialLoad>().Any() && member.Loads.All(load => load is AxialLoad { IsCompression: false }) => "tie",
        { IsVertical: true } => "column",
        { Forces.Count: > 0 } => "member",
        _ when member.Loads.OfType<AxialLoad>().Any() && member.Loads.All(load => load is AxialLoad) => "strut",
        _ => member.SupportsY == Supports.Cantilever ? "cantilever" : "beam",
    };

    // What the member's description does not say: the combinations, the segment and the deflection limits that the solution takes.
    private static Statement? ScopeOf(IEntry entry) => entry switch
    {
        Statement { Key: "forces.combination" } combination => combination,
        Statement { Key: "ltb.segment" } segment => segment with { Key = "sheet.segment" },
        Step { IsImposed: false, Part: { } part } step when step.Symbol == Symbols.DeflectionLimit =>
            new("sheet.deflection_limit", [("part", new Statement($"part.{part.Key}", [])), ("formula", step.Formula), ("length", step.Typed)]),
        _ => null,
    };

    private static string? MethodOf(Statement statement, GivenData data) => statement.Key switch
    {
        "mcr.ends" when !data.Entries.Exists(entry => entry is Statement { Key: "mcr.simplified" }) => "sheet.method.three_factors",
        "mcr.cantilever" => "sheet.method.cantilever",
        "mcr.simplified" => "choice.mcr_simplified",
        "ltb.curve" => statement.Facts.Contains(("method", "general")) ? "choice.ltb_general" : "choice.ltb_rolled",
        "interaction.annex_a" => "choice.annex_a",
        "interaction.annex_b" => "choice.annex_b",
        _ => null,
    };
}
