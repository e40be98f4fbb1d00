using System.Text.Json;
using LocoPlanner.Planning;

namespace LocoPlanner.Files;

/// <summary>Writes the legs of a plan. They can be very many, so their names are encoded once.</summary>
internal sealed class LegJsonWriter(Utf8JsonWriter json, Clock clock)
{
    private static readonly JsonEncodedText Kind = JsonEncodedText.Encode("kind");
    private static readonly JsonEncodedText Order = JsonEncodedText.Encode("order");
    private static readonly JsonEncodedText From = JsonEncodedText.Encode("from");
    private static readonly JsonEncodedText Departure = JsonEncodedText.Encode("departure");
    private static readonly JsonEncodedText To = JsonEncodedText.Encode("to");
    private static readonly JsonEncodedText Arrival = JsonEncodedText.Encode("arrival");

    public void WriteMembers(Leg leg)
    {
        json.WriteString(Kind, Keywords.Of(leg.Kind));
        if (leg.WorksOrder)
        {
            json.WriteString(Order, leg.Order);
        }
        else if (leg.IsVisit)
        {
            json.WriteString("service", leg.Service);
        }

        json.WriteString(From, leg.From);
        WriteTime(Departure, leg.Departure);
        json.WriteString(To, leg.To);
        WriteTime(Arrival, leg.Arrival);
        if (leg.Kind == LegKind.Light)
        {
            json.WriteNumber("km", leg.Length.Km);
        }
        else if (leg.ShiftMinutes != 0)
        {
            json.WriteNumber("shiftMinutes", leg.ShiftMinutes);
        }
    }

    private void WriteTime(JsonEncodedText name, Moment moment) => json.WriteString(name, clock.Show(moment).ToIso());
}
