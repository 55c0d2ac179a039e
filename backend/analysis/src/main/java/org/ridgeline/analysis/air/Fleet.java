package org.ridgeline.analysis.air;

import org.ridgeline.analysis.noise.emission.Period;
import org.ridgeline.analysis.noise.emission.RoadTraffic;

/** What vehicles release, by the Dutch government's factors of March 2020, which forecast the fleets of these years. */
final class Fleet {
    static final int FIRST_YEAR = 2025;
    static final int LAST_YEAR = 2030;

    /**
     * In g/km: in town, out of town and on a motorway; by light, medium and heavy vehicles; of NOx, direct NO₂, PM10 and PM2.5.
     */
    private static final double[][][] FIRST = {
        {{0.2574, 0.0499, 0.0295, 0.0077}, {3.076, 0.1555, 0.1532, 0.0546}, {4.8404, 0.2616, 0.1452, 0.0499}},
        {{0.1891, 0.0384, 0.0151, 0.0041}, {1.6117, 0.1363, 0.0886, 0.0375}, {3.1593, 0.1487, 0.0794, 0.0278}},
        {{0.1892, 0.0475, 0.0177, 0.006}, {1.4198, 0.1254, 0.0899, 0.0309}, {1.5964, 0.1259, 0.0805, 0.0236}}
    };

    private static final double[][][] LAST = {
        {{0.1501, 0.0276, 0.0287, 0.0069}, {2.5086, 0.135, 0.1481, 0.0503}, {4.4918, 0.2471, 0.1423, 0.0475}},
        {{0.1037, 0.0214, 0.0147, 0.0037}, {1.2802, 0.1284, 0.0834, 0.0331}, {2.9868, 0.1395, 0.0774, 0.0261}},
        {{0.1021, 0.0261, 0.017, 0.0053}, {1.1584, 0.1151, 0.0868, 0.0285}, {1.4749, 0.1177, 0.0794, 0.0226}}
    };

    /** In km/h: the highest speeds of a road in town and out of town. */
    private static final double TOWN = 55;

    private static final double COUNTRY = 85;

    private Fleet() {}

    /** In µg a metre and second, as the mean of a day. Motorcycles count as cars. */
    static double release(RoadTraffic traffic, Gas gas, double year) {
        if (gas == Gas.TRACER) {
            return 0;
        }
        int road = traffic.speed() <= TOWN ? 0 : traffic.speed() <= COUNTRY ? 1 : 2;
        double later = (year - FIRST_YEAR) / (LAST_YEAR - FIRST_YEAR);
        double grams = 0;
        for (Period period : Period.ALL) {
            RoadTraffic.Flow flow = traffic.flows().get(Period.ALL.indexOf(period));
            double[] vehicles = {Math.max(0, flow.all() - flow.medium() - flow.heavy()), flow.medium(), flow.heavy()};
            for (int kind = 0; kind < vehicles.length; kind++) {
                grams += period.hours
                        * vehicles[kind]
                        * ((1 - later) * FIRST[road][kind][gas.number] + later * LAST[road][kind][gas.number]);
            }
        }
        return grams * 1000 / 86_400;
    }
}
