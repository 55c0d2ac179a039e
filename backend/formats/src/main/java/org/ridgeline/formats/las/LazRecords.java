package org.ridgeline.formats.las;

import com.github.mreutegg.laszip4j.laszip.LASpoint;
import java.nio.ByteBuffer;

/** Lays a decompressed point out as LAS does, item by item. */
final class LazRecords {
    private LazRecords() {}

    static ByteBuffer pack(LASpoint point, ByteBuffer record) {
        for (int item = 0; item < point.items.length; item++) {
            switch (point.items[item].type) {
                case POINT10 -> packLegacy(point, record);
                case POINT14 -> packExtended(point, record);
                case GPSTIME11 -> record.putDouble(point.getGps_time());
                case RGB12, RGB14 ->
                    record.putChar(point.get_R()).putChar(point.get_G()).putChar(point.get_B());
                case RGBNIR14 ->
                    record.putChar(point.get_R())
                            .putChar(point.get_G())
                            .putChar(point.get_B())
                            .putChar((char) LazRepairs.field(point, item, "NIR"));
                case WAVEPACKET13, WAVEPACKET14 -> packWaveform(point, record);
                default -> record.put((byte[]) LazRepairs.field(point, item, "Bytes"));
            }
        }
        return record.clear();
    }

    private static void packLegacy(LASpoint point, ByteBuffer record) {
        record.putInt(point.getX()).putInt(point.getY()).putInt(point.getZ()).putChar(point.getIntensity());
        record.put((byte) (point.getReturn_number() | point.getNumber_of_returns() << 3 | scanFlags(point)));
        record.put((byte) ((point.getClassification() & 31) | classFlags(point) << 5));
        record.put(point.getScan_angle_rank()).put((byte) point.getUser_data()).putChar(point.getPoint_source_ID());
    }

    private static void packExtended(LASpoint point, ByteBuffer record) {
        record.putInt(point.getX()).putInt(point.getY()).putInt(point.getZ()).putChar(point.getIntensity());
        record.put((byte) (point.getReturn_number() | point.getNumber_of_returns() << 4));
        record.put((byte) LazRepairs.field(point, 0, "ScanFlags"));
        record.put((byte) point.getClassification()).put((byte) point.getUser_data());
        record.putShort((short) point.getScan_angle()).putChar(point.getPoint_source_ID());
        record.putDouble(point.getGps_time());
    }

    private static void packWaveform(LASpoint point, ByteBuffer record) {
        record.put((byte) point.getWavepacketDescriptorIndex()).putLong(point.getWavepacketOffsetToWaveformData());
        record.putInt((int) point.getWavepacketPacketSize()).putFloat(point.getWavepacketReturnPointWaveformLocation());
        record.putFloat(point.getWavepacketParametricDx())
                .putFloat(point.getWavepacketParametricDy())
                .putFloat(point.getWavepacketParametricDz());
    }

    private static int classFlags(LASpoint point) {
        return point.getSynthetic_flag() | point.getKeypoint_flag() << 1 | point.getWithheld_flag() << 2;
    }

    private static int scanFlags(LASpoint point) {
        return point.getScan_direction_flag() << 6 | point.getEdge_of_flight_line() << 7;
    }
}
