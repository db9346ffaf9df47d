// MCAP and CDR by Foxglove's libraries.
//
// mcap.cjs write FILE COMPRESSION STEPS   the simulated drive that PeersTest describes
// mcap.cjs read FILE                      each message as its topic and its JSON, through the index

const fs = require("node:fs");
const { McapIndexedReader, McapStreamReader, McapWriter, TempBuffer } = require("@mcap/core");
const { parse, stringify } = require("@foxglove/rosmsg");
const { ros2iron } = require("@foxglove/rosmsg-msgs-common");
const { MessageReader, MessageWriter } = require("@foxglove/rosmsg2-serialization");
const zstd = require("@foxglove/wasm-zstd");
const lz4 = require("lz4js");

const turn = (yaw) => ({ x: 0, y: 0, z: Math.sin(yaw / 2), w: Math.cos(yaw / 2) });

function* drive(step, stamp) {
  const header = (frame_id) => ({ stamp, frame_id });
  if (step === 0) {
    const transform = { translation: { x: 0.25, y: 0, z: 0.5 }, rotation: turn(0) };
    const transforms = [{ header: header("base_link"), child_frame_id: "laser", transform }];
    yield ["/tf_static", "tf2_msgs/TFMessage", { transforms }];
  }
  const pose = { pose: { position: { x: step / 8, y: 0, z: 0 }, orientation: turn(Math.PI / 2) } };
  yield ["/odom", "nav_msgs/Odometry", { header: header("odom"), child_frame_id: "base_link", pose }];
  const intensities = Array.from({ length: 129 }, (_, beam) => beam);
  const ranges = intensities.map((beam) => 1 + ((7 * step + beam) % 97) / 8);
  const limits = { angle_min: -1, angle_max: 1, angle_increment: 1 / 64, range_min: 0.125, range_max: 30 };
  yield ["/scan", "sensor_msgs/LaserScan", { header: header("laser"), ...limits, ranges, intensities }];
  yield ["/imu", "sensor_msgs/Imu", { header: header("base_link"), angular_velocity: { x: 0, y: 0, z: step / 64 } }];
  yield ["/fix", "sensor_msgs/NavSatFix", { header: header("gnss"), latitude: 65.5, longitude: 22.125, altitude: step }];
  const sonar = { field_of_view: 0.5, min_range: 0.25, max_range: 4, range: 1.5 };
  yield ["/sonar", "sensor_msgs/Range", { header: header("sonar"), ...sonar }];
}

function definitions(type, found = new Map()) {
  found.set(type, ros2iron[type]);
  ros2iron[type].definitions.filter((field) => field.isComplex).forEach((field) => definitions(field.type, found));
  return [...found.values()];
}

async function write(file, compression, steps) {
  const pack = { zstd: (bytes) => zstd.compress(bytes), lz4: (bytes) => Uint8Array.from(lz4.compress(bytes)) }[compression];
  const writable = new TempBuffer();
  const compressChunk = pack && ((bytes) => ({ compression, compressedData: pack(bytes) }));
  const writer = new McapWriter({ writable, chunkSize: 50_000, compressChunk });
  await writer.start({ profile: "ros2", library: "" });
  const channels = new Map();
  for (let step = 0; step < Number(steps); step++) {
    const stamp = { sec: 1000 + Math.floor(step / 8), nanosec: (step % 8) * 125_000_000 };
    const logTime = BigInt(stamp.sec) * 1_000_000_000n + BigInt(stamp.nanosec);
    for (const [topic, type, message] of drive(step, stamp)) {
      if (!channels.has(topic)) {
        const data = new TextEncoder().encode(stringify(definitions(type)));
        const schemaId = await writer.registerSchema({ name: type.replace("/", "/msg/"), encoding: "ros2msg", data });
        const id = await writer.registerChannel({ schemaId, topic, messageEncoding: "cdr", metadata: new Map() });
        channels.set(topic, { id, cdr: new MessageWriter(definitions(type)) });
      }
      const { id, cdr } = channels.get(topic);
      await writer.addMessage({ channelId: id, sequence: step, logTime, publishTime: logTime, data: cdr.writeMessage(message) });
    }
  }
  await writer.end();
  fs.writeFileSync(file, writable.get());
}

async function read(file) {
  const bytes = fs.readFileSync(file);
  const decompressHandlers = { zstd: (packed, size) => zstd.decompress(packed, Number(size)) };
  // The stream reader checks every checksum but the summary's, and the indexed reader that one.
  const stream = new McapStreamReader({ decompressHandlers, validateCrcs: true });
  stream.append(bytes);
  while (stream.nextRecord());
  const readable = { size: async () => BigInt(bytes.length), read: async (at, size) => bytes.subarray(Number(at), Number(at + size)) };
  const reader = await McapIndexedReader.Initialize({ readable, decompressHandlers });
  console.log(reader.header.profile, stream.done(), String(reader.statistics.messageCount));
  const plain = (_, value) => (ArrayBuffer.isView(value) ? Array.from(value, Number) : typeof value === "bigint" ? Number(value) : value);
  for await (const { channelId, data } of reader.readMessages()) {
    const channel = reader.channelsById.get(channelId);
    const schema = reader.schemasById.get(channel.schemaId);
    // A standard type is read by its official definition, and any other by the one in the file.
    const type = schema.name.replace("/msg/", "/");
    const own = parse(new TextDecoder().decode(schema.data), { ros2: true });
    const [message, twin] = [ros2iron[type] ? definitions(type) : own, own].map((each) =>
      JSON.stringify(new MessageReader(each).readMessage(data), plain),
    );
    console.log(channel.topic, message === twin ? message : "differs by the file's own definition");
  }
}

zstd.isLoaded.then(() => ({ write, read })[process.argv[2]](...process.argv.slice(3)));
