using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LocoPlanner.App.Tests;

/// <summary>Finds the English templates in the compiled product, where pages and plain C# look alike.</summary>
internal static class Templates
{
    public static SortedSet<string> OfTheProduct()
    {
        var found = new SortedSet<string>(StringComparer.Ordinal);
        foreach (string path in Directory.GetFiles(AppContext.BaseDirectory, "*.dll").Where(IsOurs))
        {
            using var module = ModuleDefinition.ReadModule(path);
            found.UnionWith(
                module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).SelectMany(In)
            );
        }

        return found;
    }

    private static bool IsOurs(string path) =>
        Path.GetFileName(path) is var name
        && name.StartsWith("LocoPlanner.", StringComparison.OrdinalIgnoreCase)
        && !name.Contains(".Tests.", StringComparison.Ordinal);

    /// <summary>A template compiles to its text, an array of its values, which may hold further templates, and a call that joins the two.</summary>
    private static IEnumerable<string> In(MethodDefinition method)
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
                if (!GoesToALibrary(instruction))
                {
                    yield return template;
                }
            }
        }
    }

    /// <summary>SQL and invariant text are written as templates too.</summary>
    private static bool GoesToALibrary(Instruction template)
    {
        for (var next = template; next is not null; next = next.Next)
        {
            if (
                next.Operand is MethodReference called
                && called.Parameters.Any(parameter => parameter.ParameterType.Name == nameof(FormattableString))
            )
            {
                return !called.DeclaringType.FullName.StartsWith("LocoPlanner.", StringComparison.Ordinal);
            }
        }

        return false;
    }

    private static bool StartsValues(Instruction first) =>
        Calls(first, "Array", "Empty")
        || (
            first.Next is { Operand: TypeReference { FullName: "System.Object" } } second
            && second.OpCode == OpCodes.Newarr
        );

    private static bool Calls(Instruction instruction, string type, string name) =>
        instruction.Operand is MethodReference called && (called.DeclaringType.Name, called.Name) == (type, name);
}
