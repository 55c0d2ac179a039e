package org.ridgeline.analysis.air;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ridgeline.analysis.air.Doorsteps.Doorstep;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.analysis.wind.Spots;
import org.ridgeline.analysis.wind.Tunnel;
import org.ridgeline.model.text.Message;

/**
 * Holds each address's air against the limits.
 *
 * @param yearly whether the values are a year's means, as the limits are
 */
record AirAtHomes(Doorsteps doorsteps, Dispersion air, boolean yearly) {
    /** A verdict needs values that are {@code reliable}, and a pass also sources that are {@code complete}. */
    void report(Spots spots, boolean reliable, boolean complete, Findings findings) {
        Pollutant first = air.pollutants.get(0);
        List<Doorstep> homes = doorsteps.all.stream()
                .filter(home -> home.places().length > 0)
                .sorted(Comparator.comparingDouble(home -> -at(home, first, Tunnel.VARIANT)))
                .toList();
        List<Pollutant> judged = air.pollutants.stream()
                .filter(one -> yearly && air.hasBackground(one))
                .toList();
        long over = over(homes, judged, Tunnel.VARIANT);
        findings.summary = homes.isEmpty()
                ? Message.of(
                        "air.noHomes",
                        first.label(),
                        amount(spots.onGround().mapToDouble(i -> air.at(first, Tunnel.VARIANT, i))))
                : Message.sentences(
                        judged.isEmpty()
                                ? Message.NONE
                                : Message.of(
                                        "air.overLimit",
                                        over,
                                        homes.size(),
                                        Message.join(
                                                ", ",
                                                judged.stream()
                                                        .map(Pollutant::label)
                                                        .toList()),
                                        air.differs
                                                ? Message.of("air.todayCount", over(homes, judged, Tunnel.TODAY))
                                                : ""),
                        highest(homes.get(0), first),
                        air.differs ? change(homes, first) : Message.NONE);
        if (reliable && !judged.isEmpty()) {
            findings.verdict(homes.size(), over, complete ? Pollutant.LIMITED.size() - judged.size() : 1);
        }
        for (Pollutant one : judged) {
            findings.fact(
                    Message.of("air.overEu", one.label(), Quantities.quantity(one.limit, 0, AirStudy.UNIT)),
                    (double) over(homes, List.of(one), Tunnel.VARIANT),
                    0,
                    "");
            findings.fact(
                    Message.of("air.overWho", one.label(), Quantities.quantity(one.guideline, 0, AirStudy.UNIT)),
                    (double) homes.stream()
                            .filter(home -> at(home, one, Tunnel.VARIANT) > one.guideline)
                            .count(),
                    0,
                    "");
        }
        findings.method.add(Message.of("air.methodAddresses"));
        table(homes, judged, findings);
    }

    private Message highest(Doorstep home, Pollutant pollutant) {
        Message amount = Quantities.quantity(at(home, pollutant, Tunnel.VARIANT), 1, AirStudy.UNIT);
        String where =
                home.name().address().isEmpty() ? home.name().id() : home.name().address();
        return air.hasBackground(pollutant)
                ? Message.of("air.highest", pollutant.label(), amount, where)
                : Message.of("air.highestLocal", pollutant.label(), amount, where);
    }

    private Message change(List<Doorstep> homes, Pollutant pollutant) {
        double[] changes = homes.stream()
                .mapToDouble(home -> at(home, pollutant, Tunnel.VARIANT) - at(home, pollutant, Tunnel.TODAY))
                .filter(change -> !Double.isNaN(change))
                .toArray();
        if (Arrays.stream(changes).allMatch(change -> Quantities.round(change, 1) == 0)) {
            return Message.of("air.noChange", pollutant.label());
        }
        return Message.of(
                "air.change",
                pollutant.label(),
                amount(Arrays.stream(changes)),
                amount(Arrays.stream(changes).map(change -> -change)));
    }

    private void table(List<Doorstep> homes, List<Pollutant> judged, Findings findings) {
        List<Message> columns = new ArrayList<>(List.of(Message.of("analysis.building")));
        for (Pollutant one : air.pollutants) {
            columns.add(Message.of("analysis.text", one.label(), AirStudy.UNIT));
            if (air.differs) {
                columns.add(Message.of("air.changeColumn", one.label()));
            }
        }
        if (!judged.isEmpty()) {
            columns.add(Message.of("air.overColumn"));
        }
        List<List<Object>> rows =
                findings.table("addresses", Message.of("air.addressesTitle"), columns.toArray(Message[]::new));
        for (Doorstep home : homes) {
            List<Object> row = new ArrayList<>(List.of(home.name()));
            for (Pollutant one : air.pollutants) {
                double now = at(home, one, Tunnel.VARIANT);
                double change = now - at(home, one, Tunnel.TODAY);
                row.add(Quantities.round(now, 1));
                if (air.differs) {
                    row.add(Double.isNaN(change) ? "" : (Object) Quantities.round(change, 1));
                }
            }
            if (!judged.isEmpty()) {
                row.add(Message.join(
                        ", ",
                        judged.stream()
                                .filter(one -> at(home, one, Tunnel.VARIANT) > one.limit)
                                .map(Pollutant::label)
                                .toList()));
            }
            rows.add(row);
        }
    }

    private long over(List<Doorstep> homes, List<Pollutant> judged, int state) {
        return homes.stream()
                .filter(home -> judged.stream().anyMatch(one -> at(home, one, state) > one.limit))
                .count();
    }

    /** The worst of its places; NaN for today if it is only planned. */
    private double at(Doorstep home, Pollutant pollutant, int state) {
        return Arrays.stream(home.places())
                .filter(i -> state == Tunnel.VARIANT || !home.proposed())
                .mapToDouble(i -> air.at(pollutant, state, i))
                .filter(value -> !Double.isNaN(value))
                .max()
                .orElse(Double.NaN);
    }

    /** The highest, and at least 0. */
    private static Message amount(DoubleStream values) {
        return Quantities.quantity(values.filter(value -> value > 0).max().orElse(0), 1, AirStudy.UNIT);
    }
}
