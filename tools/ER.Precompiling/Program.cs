// Lists the methods of ScriptDom that the embedded engine can use, as a profile (.mibc) from which crossgen2 compiles only those.
// Most of ScriptDom is its parsers for other versions of T-SQL, and compiling them all takes a minute.
using System.Reflection;
using System.Reflection.Emit;
using System.Text.RegularExpressions;

const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;
const MethodAttributes Global = MethodAttributes.Public | MethodAttributes.Static;

if (args is not [var parserPath, var profilePath])
{
    Console.Error.WriteLine("Usage: ER.Precompiling SCRIPTDOM.dll PROFILE.mibc");
    return 2;
}

var parser = Assembly.LoadFrom(parserPath);
var unused = new Regex(@"TSql(?!140)\w+(Parser|Lexer)Internal|ScriptGenerator|Versioning|ConcreteFragmentVisitor");

// A profile is an assembly. Its AssemblyDictionary names methods, whose bodies name the methods that were run.
var profile = new PersistedAssemblyBuilder(new AssemblyName("Profile"), typeof(object).Assembly);
ModuleBuilder module = profile.DefineDynamicModule("Profile");
MethodBuilder group = module.DefineGlobalMethod("Group", Global, null, null);
ILGenerator list = group.GetILGenerator();
foreach (Type type in parser.GetTypes().Where(type => !type.IsGenericType && !unused.IsMatch(type.FullName!)))
{
    foreach (MethodInfo method in type.GetMethods(Declared).Where(method => !method.IsAbstract && !method.IsGenericMethod))
    {
        list.Emit(OpCodes.Ldtoken, method);
        list.Emit(OpCodes.Pop);
    }

    foreach (ConstructorInfo constructor in type.GetConstructors(Declared))
    {
        list.Emit(OpCodes.Ldtoken, module.GetMethodMetadataToken(constructor));
        list.Emit(OpCodes.Pop);
    }
}

ILGenerator groups = module.DefineGlobalMethod("AssemblyDictionary", Global, null, null).GetILGenerator();
groups.Emit(OpCodes.Ldstr, $"{parser.GetName().Name};");
groups.Emit(OpCodes.Ldtoken, group);
groups.Emit(OpCodes.Pop);
module.CreateGlobalFunctions();
profile.Save(profilePath);
return 0;
