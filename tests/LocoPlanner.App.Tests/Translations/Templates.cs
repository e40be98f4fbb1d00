using System.Text.RegularExpressions;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LocoPlanner.App.Tests;

/// <summary>A sentence's English template, the method that it stands in, and the method that it is given to.</summary>
internal sealed record Template(string Text, MethodDefinition Method, MethodReference? Receiver);

/// <summary>Finds the English templates in the compiled product, where pages and plain C# look alike.</summary>
internal static partial class Templates
{
    [GeneratedRegex(@"\{(\d+)(?::([^}]*))?\}")]
    public static partial Regex Placeholder { get; }

    /// <param name="wanted">Is asked while the template's assembly is open.</param>
    public static SortedSet<string> OfTheProduct(Func<Template, bool> wanted)
    {
        var found = new SortedSet<string>(StringComparer.Ordinal);
        foreach (string path in Directory.GetFiles(AppContext.BaseDirectory, "*.dll").Where(IsOurs))
        {
            using var module = ModuleDefinition.ReadModule(path);
            var methods = module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody);
            var sentences = methods.SelectMany(In).Where(template => !GoesToALibrary(template));
            found.UnionWith(sentences.Where(wanted).Select(template => template.Text));
        }

        return found;
    }

    public static bool HasWords(string template) =>
        Placeholder.Replace(template, hole => IsPlural(hole) ? hole.Value : "").Any(char.IsLetter);

    public static bool IsPlural(Match hole) => hole.Value.Contains('|');

    private static bool IsOurs(string path) =>
        Path.GetFileName(path) is var name
        && name.StartsWith("LocoPlanner.", StringComparison.OrdinalIgnoreCase)
        && !name.Contains(".Tests.", StringComparison.Ordinal);

    /// <remarks>
    /// A template compiles to its text, an array of its values, which may hold further templates, and a call that
    /// joins the two.
    /// </remarks>
    private static IEnumerable<Template> In(MethodDefinition method)
    {
        var open = new Stack<string>();
        foreach (var instruction in method.Body.Instructions)
        {
            if (instruction.Operand is string text && StartsValues(instruction.Next))
            {
                open.Push(text.ReplaceLineEndings(" "));
            }
            else if (Calls(instruction, "FormattableStringFactory", "Create"))
            {
                string template = open.TryPop(out string last)
                    ? last
                    : throw new InvalidOperationException($"{method} awaits inside a template. Await before it.");
                yield return new(template, method, ReceiverAfter(instruction));
            }
        }
    }

    /// <summary>SQL and invariant text are written as templates too.</summary>
    private static bool GoesToALibrary(Template template) =>
        template.Receiver?.DeclaringType.FullName.StartsWith("LocoPlanner.", StringComparison.Ordinal) == false;

    private static MethodReference? ReceiverAfter(Instruction template)
    {
        for (var next = template; next is not null; next = next.Next)
        {
            if (next.Operand is MethodReference called && called.Parameters.Any(IsTemplate))
            {
                return called;
            }
        }

        return null;
    }

    private static bool IsTemplate(ParameterDefinition parameter) =>
        parameter.ParameterType.Name == nameof(FormattableString);

    private static bool StartsValues(Instruction first) => Calls(first, "Array", "Empty") || MakesObjects(first.Next);

    private static bool MakesObjects(Instruction? instruction) =>
        instruction?.OpCode == OpCodes.Newarr && instruction.Operand is TypeReference { FullName: "System.Object" };

    private static bool Calls(Instruction instruction, string type, string name) =>
        instruction.Operand is MethodReference called && (called.DeclaringType.Name, called.Name) == (type, name);
}
