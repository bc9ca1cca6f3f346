using System.Text.RegularExpressions;
using Solvers.Judge.Running;

namespace Solvers.Judge.Building.Languages;

/// <summary>The build uses no package, and no settings from the folders above it or from the environment.</summary>
internal sealed partial class CSharp() : Language("C#", [".cs"], "dotnet")
{
    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <TargetFramework>net$(BundledNETCoreAppTargetFrameworkVersion)</TargetFramework>
            <DefineConstants>ONLINE_JUDGE</DefineConstants>
            <ImplicitUsings>enable</ImplicitUsings>
            <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
            <InvariantGlobalization>true</InvariantGlobalization>
            <DebugType>none</DebugType> <!-- Optimised code would name wrong lines. -->
            <UseAppHost>false</UseAppHost>
            <NuGetAudit>false</NuGetAudit>
            <RestoreConfigFile>nuget.config</RestoreConfigFile>
            <DiscoverEditorConfigFiles>false</DiscoverEditorConfigFiles>
            <DiscoverGlobalAnalyzerConfigFiles>false</DiscoverGlobalAnalyzerConfigFiles>
          </PropertyGroup>
        </Project>
        """;

    public override string[] OutOfHeap => ["System.OutOfMemoryException", "Out of memory."];

    public override string[] DroppedSettings => ["DOTNET_STARTUP_HOOKS", "DOTNET_GC*", "DOTNET_Tiered*", "COMPlus_*"];

    public override Launch Build(BuildSite site)
    {
        site.CopySource($"{Path.GetFileNameWithoutExtension(site.Source).TrimStart('.')}.cs");
        File.WriteAllText(site.Place("program.csproj"), Project);
        File.WriteAllText(site.Place("global.json"), "{}");
        File.WriteAllText(site.Place("nuget.config"), "<configuration />");
        Launch build = site.CompileApart(
            "build",
            "program.csproj",
            "--configuration=Release",
            "--output=built",
            "--disable-build-servers",
            "--verbosity=quiet",
            "-noAutoResponse",
            "-p:ImportDirectoryBuildProps=false",
            "-p:ImportDirectoryBuildTargets=false",
            "-p:ImportDirectoryPackagesProps=false"
        );

        // MSBuild takes every variable for a property, as VERSION for Version.
        return build with
        {
            Inherits = SystemVariable().IsMatch,
            Variables = new()
            {
                ["DOTNET_NOLOGO"] = "1",
                ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",
                ["DOTNET_CLI_UI_LANGUAGE"] = "en",
            },
        };
    }

    public override Launch Run(BuildSite site)
    {
        Launch run = new([.. site.Tool, site.Place(Path.Combine("built", "program.dll"))]);
        return site.HeapMegabytes is long heap
            ? run with { Variables = new() { ["DOTNET_GCHeapHardLimit"] = $"{heap * Limits.Megabyte:X}" } }
            : run;
    }

    /// <summary>What the system, the SDK and the managers of toolchains need to start it.</summary>
    [GeneratedRegex(
        "^(PATH|HOME|LANG|(LD|LC|XDG|DOTNET|ASDF|MISE|NIX)_.*"
            + "|SystemRoot|windir|USERPROFILE|(LOCAL)?APPDATA|Program(Data|Files).*)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SystemVariable();
}
