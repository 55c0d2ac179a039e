package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The features and tables of a result, handed over one by one, as they need not fit in memory. */
interface ResultData {
    /** Hears of features in the model's system. Those of one layer have one shape, and all or none have heights. */
    @FunctionalInterface
    interface FeatureSink {
        void accept(
                String layer, String shape, List<double[]> rings, boolean withHeights, Map<String, Object> properties)
                throws IOException;
    }

    @FunctionalInterface
    interface RowSink {
        void accept(List<?> cells) throws IOException;
    }

    void features(FeatureSink sink) throws IOException;

    /** The ids of its tables, the most detailed last. */
    List<String> tables();

    /** The columns' names, and then each row. */
    void rows(String table, RowSink sink) throws IOException;
}
