using System.Text.Json;

namespace ReportGen;

/// <summary>The results in format 1. Scripts depend on these names: add to them, never change one.</summary>
internal static class ResultsJson
{
    public static string Write(ProjectResults results) => Json.Object(json =>
    {
        json.WriteNumber("format", 1);
        json.WriteString("verdict", NameOf(results.Verdict));
        json.WriteObjects("members", results.Members, WriteMember);
    });

    public static string NameOf(Verdict verdict) => verdict switch
    {
        Verdict.Pass => "pass",
        Verdict.Fail => "fail",
        _ => "not-covered",
    };

    public static void WriteWarning(Utf8JsonWriter json, MemberWarning warning)
    {
        json.WriteString("code", warning.Code);
        json.WriteString("message", warning.Message);
    }

    private static void WriteMember(Utf8JsonWriter json, MemberResult member)
    {
        json.WriteString("id", member.Id);
        json.WriteString("section", member.Section);
        json.WriteString("verdict", NameOf(member.Verdict));
        json.WriteNumberOrNull("utilisation", member.Utilisation);
        json.WriteString("governing", member.Governing);
        json.WriteObjects("warnings", member.Warnings, WriteWarning);
        json.WriteObjects("checks", member.Checks, WriteCheck);
        json.WriteObjects("steps", member.Steps, WriteStep);
    }

    private static void WriteCheck(Utf8JsonWriter json, CheckResult check)
    {
        json.WriteString("id", check.Id);
        json.WriteString("clause", check.Clause);
        WritePlace(json, check.Combination, check.Segment);
        json.WriteNumberOrNull("utilisation", check.Utilisation);
        json.WriteString("verdict", NameOf(check.Verdict));
        if (check.Reason is { } reason)
        {
            json.WriteString("reason", reason);
        }
    }

    private static void WriteStep(Utf8JsonWriter json, StepResult step)
    {
        json.WriteString("id", step.Id);
        WritePlace(json, step.Combination, step.Segment);
        json.WriteNumberOrNull("value", step.Value);
        json.WriteString("unit", step.Unit);
        json.WriteString("shown", step.Shown);
        if (step.Substituted is { } substituted)
        {
            json.WriteString("substituted", substituted);
        }

        if (step.IsImposed)
        {
            json.WriteBoolean("imposed", true);
        }
    }

    private static void WritePlace(Utf8JsonWriter json, string combination, int? segment)
    {
        json.WriteString("combination", combination);
        if (segment is { } number)
        {
            json.WriteNumber("segment", number);
        }
    }
}
