using ReportGen.Calculation;
using ReportGen.Codes;
using ReportGen.Members;

namespace ReportGen.Exercises;

/// <summary>A variant worked again with a student's own answers imposed.</summary>
internal sealed record OwnWorking(ProjectDefinition Project, Variant Variant, IReadOnlyList<(Question Question, Answer Answer)> Own)
{
    /// <summary>With one more value imposed, whatever the student said of it.</summary>
    public OwnWorking With(string ask, Answer answer) => this with { Own = [.. Own, (new Question(ask), answer)] };

    /// <summary>Null where those answers lead nowhere, as a negative critical force does.</summary>
    public Answer? AnswerTo(Question question)
    {
        try
        {
            if (question.Kind == QuestionKind.LargestLoad)
            {
                // A design force grows with the load, so it cannot stay at the student's value.
                var limit = Variant.Questions.First(solved => solved.Question == question).AtLimit;
                var member = Imposed(Own.Where(entry => limit is not null && Answers.AreSame(entry.Question, limit, Variant.Report)
                    && !entry.Question.Ask.EndsWith("_Ed", StringComparison.Ordinal)));
                return LargestLoad.Factor(Project, member, question.Load) is { } factor ? LargestLoad.AnswerAt(member, question.Load, factor) : null;
            }

            var report = ProjectChecker.CheckMember(Project, Imposed(Own));
            if (question.Ask is not (Question.VerdictId or Question.UtilisationId))
            {
                return Answers.To(question, report);
            }

            var highest = Said(Question.UtilisationId) ?? report.Checks.Max(check => Said(check.Id) ?? check.Utilisation);
            return highest is not { } ratio ? null : question.Kind == QuestionKind.Verdict ? Answer.Of(ratio <= 1 ? Verdict.Pass : Verdict.Fail) : new(ratio, Unit.None);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private double? Said(string ask) => Own.Where(entry => entry.Question.Ask == ask).Select(entry => (double?)entry.Answer.Number).LastOrDefault();

    private Member Imposed(IEnumerable<(Question Question, Answer Answer)> answers)
    {
        var given = new Dictionary<string, Quantity>(Variant.Member.Given);
        foreach (var (question, answer) in answers)
        {
            // A value that no step can have, such as a length of zero, is not carried.
            if (Symbols.All.FirstOrDefault(symbol => symbol.Id == question.StepId) is { } symbol && (answer.Number > 0 || symbol.Bounds is Bounds.Any or Bounds.EndRatio))
            {
                given[symbol.GivenId] = new(symbol.Unit.ToBase(answer.Number), symbol.Unit);
            }
        }

        return Variant.Member with { Given = given };
    }
}
