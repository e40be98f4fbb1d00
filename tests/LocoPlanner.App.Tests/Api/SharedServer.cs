namespace LocoPlanner.App.Tests;

/// <summary>The route tests share one server, which the other tests then need not wait for.</summary>
[CollectionDefinition]
public sealed class SharedServer : ICollectionFixture<PersonalServer>;
