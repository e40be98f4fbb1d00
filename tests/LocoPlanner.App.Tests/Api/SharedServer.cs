[assembly: AssemblyFixture(typeof(PersonalServer))]
