package org.sightline.ros.internal.log;

/** The constants of MCAP. */
final class Mcap {
    static final String MAGIC = "\u0089MCAP0\r\n";

    static final int HEADER = 0x01;
    static final int FOOTER = 0x02;
    static final int SCHEMA = 0x03;
    static final int CHANNEL = 0x04;
    static final int MESSAGE = 0x05;
    static final int CHUNK = 0x06;
    static final int MESSAGE_INDEX = 0x07;
    static final int CHUNK_INDEX = 0x08;
    static final int STATISTICS = 0x0B;
    static final int SUMMARY_OFFSET = 0x0E;
    static final int DATA_END = 0x0F;

    /** The opcode and the length before each record. */
    static final int FRAME = 9;

    private Mcap() {}
}
