// A rosbridge client by roslib: it lists the topics, takes a scan in each encoding, and publishes a Twist.
//
// roslib.cjs URL

const { pathToFileURL } = require("node:url");

async function main(url) {
  const { Ros, Topic } = await import(pathToFileURL(`${process.env.NODE_PATH}/roslib/dist/RosLib.js`));
  const ros = new Ros();
  await new Promise((connected, failed) => {
    ros.on("connection", connected).on("error", failed);
    ros.connect(url);
  });
  const { topics, types } = await new Promise((listed, failed) => ros.getTopics(listed, failed));
  console.log(types[topics.indexOf("/scan")]);
  for (const compression of ["none", "cbor"]) {
    const topic = new Topic({ ros, name: "/scan", messageType: "sensor_msgs/msg/LaserScan", compression });
    const wanted = (scan) => Array.isArray(scan.ranges) === (compression === "none");
    const scan = await new Promise((heard) => topic.subscribe((each) => wanted(each) && heard(each)));
    topic.unsubscribe();
    console.log(scan.header.frame_id, Array.from(scan.ranges, String).join(" "));
  }
  const commands = new Topic({ ros, name: "/cmd_vel", messageType: "geometry_msgs/msg/Twist" });
  commands.publish({ linear: { x: 0.25, y: 0, z: 0 }, angular: { x: 0, y: 0, z: -0.5 } });
  await new Promise((listed) => ros.getTopics(listed));
  ros.close();
}

main(process.argv[2]).then(() => process.exit(0));
