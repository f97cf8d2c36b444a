// The first half of ER.Database.sqlproj's build: checks the model, and writes the scripts that go into the dacpac with it.
using ER.Dacpac;
using ER.Deployment;

if (args is not [string checkout, string output])
{
    Console.Error.WriteLine("Usage: ER.Dacpac CHECKOUT OUTPUT_FOLDER");
    return 2;
}

var parts = new DacpacParts(Product.Load(Path.GetFullPath(checkout)));
if (ModelCheck.Problems(parts.Signatures, parts.Model) is [_, ..] problems)
{
    problems.ForEach(Console.Error.WriteLine);
    return 1;
}

Directory.CreateDirectory(output);
File.WriteAllLines(Path.Combine(output, "outside-model.txt"), parts.OutsideModel.Select(script => script.Path));
File.WriteAllText(Path.Combine(output, "signatures.sql"), parts.Signatures);
File.WriteAllText(Path.Combine(output, "pre-deployment.sql"), parts.PreDeployment);
File.WriteAllText(Path.Combine(output, "post-deployment.sql"), parts.PostDeployment);
return 0;
