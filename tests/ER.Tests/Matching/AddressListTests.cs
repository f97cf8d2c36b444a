namespace ER.Tests.Matching;

/// <summary>Lists of addresses with no occupant.</summary>
public class AddressListTests
{
    [Fact]
    public void One_street_in_two_towns_is_two_addresses()
    {
        var town = new Townsfolk(1);
        Resident[] houses = town.Many(200);
        IEnumerable<Resident> elsewhere = houses[100..160].Select(house => town.Many(20).First(other => other.Town != house.Town) with { Street = house.Street });

        using TestDatabase database = DrawnTable.Resolve(new DrawnTable(
            "street,postcode,town",
            houses.Concat(houses[..60]).Concat(elsewhere).Select(house => town.Draw.Row(house.Id, house.Street, house.Postcode, house.Town))));

        Assert.Equal((0, 0), Firms.Errors(database));
    }

    [Fact]
    public void The_flats_of_a_few_buildings_do_not_keep_the_copies_of_houses_apart()
    {
        var town = new Townsfolk(2);
        Resident[] houses = town.Many(280);

        using TestDatabase database = DrawnTable.Resolve(new DrawnTable("street,unit,town,postcode",
        [
            .. houses[20..].Concat(houses[20..70]).Select(house => town.Draw.Row(house.Id, house.Street, "", house.Town, house.Postcode)),
            .. from house in houses[..20]
               from flat in Enumerable.Range(1, 5)
               select town.Draw.Row((1000 * flat) + house.Id, house.Street, (100 * flat) + town.Draw.Next(20), house.Town, house.Postcode),
        ]));

        Assert.Equal((0, 0), Firms.Errors(database));
    }
}
