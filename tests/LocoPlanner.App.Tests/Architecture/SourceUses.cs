using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LocoPlanner.App.Tests;

/// <summary>A file's use of a type or member that another file of its project declares.</summary>
internal sealed record SourceUse(string File, int Line, string Symbol, string DeclaredIn);

/// <summary>Asks the compiler what each name means, as a project's one namespace says nothing of its folders.</summary>
internal static class SourceUses
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <summary>Source generators do not run here, so the partial members that they fill in have no body.</summary>
    private static readonly string[] MissingBodies = ["CS8795", "CS9248"];

    private static readonly CSharpParseOptions Language = new(LanguageVersion.Latest, preprocessorSymbols: ["DEBUG"]);

    /// <param name="files">The text of each file, by its path.</param>
    public static List<SourceUse> Among(string project, IReadOnlyDictionary<string, string> files)
    {
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Value, Language, file.Key)).ToList();
        var compilation = CSharpCompilation.Create(
            project,
            [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings, Language)],
            LibrariesOtherThan(project),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );

        // A name that the compiler cannot resolve would be a use that goes unseen.
        var errors = compilation.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error);
        Assert.DoesNotContain(errors, error => !MissingBodies.Contains(error.Id));

        return [.. trees.SelectMany(tree => In(compilation.GetSemanticModel(tree)))];
    }

    private static IEnumerable<MetadataReference> LibrariesOtherThan(string project) =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) is var name && name != project && !IsAbove(name))
            .Select(path => MetadataReference.CreateFromFile(path));

    private static bool IsAbove(string assembly) => assembly is "locoplanner" or "LocoPlanner.App.Tests";

    /// <summary>A link in a documentation comment is no use: it may point anywhere.</summary>
    private static IEnumerable<SourceUse> In(SemanticModel model)
    {
        var tree = model.SyntaxTree;
        foreach (var node in tree.GetRoot().DescendantNodes().Where(CanNameASymbol))
        {
            var symbol = model.GetSymbolInfo(node).Symbol;
            if (symbol is null or INamespaceSymbol)
            {
                continue;
            }

            int line = node.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
            string name = symbol.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
            foreach (var declaration in symbol.Locations.Where(place => place.IsInSource && place.SourceTree != tree))
            {
                yield return new(tree.FilePath, line, name, declaration.SourceTree.FilePath);
            }
        }
    }

    private static bool CanNameASymbol(SyntaxNode node) =>
        node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax or ElementAccessExpressionSyntax;
}
