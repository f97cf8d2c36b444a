namespace ER.Tests.Matching;

/// <summary>When an identifier rules a pair out, and when it holds one together.</summary>
public class IdentifierTests
{
    [Fact]
    public void A_rehire_is_known_by_the_national_number_and_a_namesake_by_another()
    {
        var town = new Townsfolk(1);
        var staff = town.Many(300).Select(person => (Person: person, Number: $"E{town.Digits(5)}", National: town.Digits(9))).ToList();
        var again = staff[..40].Select(old => old with { Person = town.Again(old.Person) });
        var rehired = staff[40..70].Select(old => old with { Person = old.Person.Id % 2 == 0 ? town.Moved(old.Person) : old.Person, Number = $"E{town.Digits(5)}" });
        var namesakes = staff[70..80].Select(old => old with { Person = old.Person with { Id = 1000 + old.Person.Id }, National = town.Digits(9) });

        using TestDatabase database = DrawnTable.Resolve(new DrawnTable(
            "staff_no,first_name,last_name,dob,national_id,street,town",
            staff.Concat(again).Concat(rehired).Concat(namesakes).Select(
                row => town.Draw.Row(row.Person.Id, row.Number, row.Person.Given, row.Person.Surname, row.Person.Born, row.National, row.Person.Street, row.Person.Town))));

        Assert.Equal((0, 0), Firms.Errors(database));
    }

    [Fact]
    public void Two_registers_numbers_that_differ_are_not_outranked_by_a_shared_account()
    {
        var town = new Townsfolk(3);
        var holders = town.Many(300).Select(person => (Person: person, Account: $"A{town.Digits(6)}", National: town.Digits(9), Passport: $"PX{town.Digits(7)}")).ToList();
        var again = holders[..60].Select(old => old with { Person = town.Again(old.Person) });
        var sons = holders[60..70].Select(father => (father.Person with { Id = 1000 + father.Person.Id }, father.Account, town.Digits(9), $"PX{town.Digits(7)}"));

        using TestDatabase database = DrawnTable.Resolve(new DrawnTable(
            "first_name,last_name,street,account_no,national_id,passport",
            holders.Concat(again).Concat(sons).Select(row => town.Draw.Row(row.Item1.Id, row.Item1.Given, row.Item1.Surname, row.Item1.Street, row.Item2, row.Item3, row.Item4))));

        Assert.Equal((0, 0), Firms.Errors(database));
    }

    [Fact]
    public void Rows_with_one_customer_number_stay_together_though_most_have_moved()
    {
        var town = new Townsfolk(2);
        Resident[] people = town.Many(250);
        string[] numbers = [.. people.Select(_ => $"C{town.Digits(6)}")];
        Resident[] history = [.. people, .. people[..40].Select(town.Again), .. people[20..170].Select(town.Moved)];

        using TestDatabase database = DrawnTable.Resolve(new DrawnTable(
            "customer_no,first_name,last_name,email,street,town,postcode",
            history.Select(p => town.Draw.Row(p.Id, numbers[p.Id], p.Given, p.Surname, p.Email, p.Street, p.Town, p.Postcode))));

        Assert.Equal((0, 0), Firms.Errors(database));
    }
}
