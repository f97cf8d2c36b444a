namespace ER.Embedded;

/// <summary>Matches the arguments of an EXEC with the parameters of what it calls.</summary>
internal sealed class Arguments(Session session, string callee)
{
    /// <summary>Declares the parameters in the new frame, and returns those to copy back when it ends.</summary>
    public List<(Variable Inner, Variable Outer)> Bind(
        Frame frame, IList<ProcedureParameter> parameters, IList<ExecuteParameter> arguments)
    {
        ExecuteParameter?[] matched = Match(parameters, arguments);
        var outputs = new List<(Variable, Variable)>();
        foreach ((ProcedureParameter parameter, ExecuteParameter? argument) in parameters.Zip(matched))
        {
            string name = parameter.VariableName.Value;
            ScalarExpression value = (argument?.ParameterValue is DefaultLiteral ? null : argument?.ParameterValue)
                ?? parameter.Value
                ?? throw new SqlError(201, $"Procedure or function '{callee}' expects parameter '{name}', which was not supplied.");
            var variable = new Variable(TypeSyntax.ReadParameter(parameter.DataType));
            Assign(variable, value);
            frame.Variables[name] = variable;
            if (argument is { IsOutput: true })
            {
                outputs.Add(parameter.Modifier == ParameterModifier.Output && value is VariableReference outer
                    ? (variable, session.Frame.Variable(outer.Name))
                    : throw new SqlError(8162, $"The formal parameter \"{name}\" was not declared as an OUTPUT parameter."));
            }
        }

        return outputs;
    }

    private void Assign(Variable parameter, ScalarExpression expression)
    {
        Scalar value = new Translator(session).Translate(expression, Scope.Empty);
        if (session.IsChecking)
        {
            return;
        }

        try
        {
            parameter.Assign(value, session);
        }
        catch (SqlError error) when (error.Number is 245 or 248 or 8115)
        {
            throw new SqlError(8114, $"Error converting data type {value.Type.Name} to {parameter.Type.Name}.");
        }
    }

    private ExecuteParameter?[] Match(IList<ProcedureParameter> parameters, IList<ExecuteParameter> arguments)
    {
        var matched = new ExecuteParameter?[parameters.Count];
        List<string> names = [.. parameters.Select(parameter => parameter.VariableName.Value)];
        bool hasSeenName = false;
        foreach ((int index, ExecuteParameter argument) in arguments.Index())
        {
            string? name = argument.Variable?.Name;
            int position = name is null ? index : names.FindIndex(candidate => Names.Same(candidate, name));
            SqlError? error =
                name is null && hasSeenName
                    ? SqlError.Compile(119, "Once an argument is passed as '@name = value', all later ones must be.")
                : position < 0 ? new SqlError(8145, $"{name} is not a parameter for procedure {callee}.")
                : position >= matched.Length
                    ? new SqlError(8144, $"Procedure or function {callee} has too many arguments specified.")
                : matched[position] is not null ? new SqlError(8143, $"Parameter '{name}' was supplied multiple times.")
                : null;
            matched[error is null ? position : throw error] = argument;
            hasSeenName |= name is not null;
        }

        return matched;
    }
}
