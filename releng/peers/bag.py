"""ROS 1 bags by the rosbag library.

bag.py write FILE COMPRESSION STEPS [unclosed]   the simulated drive that PeersTest describes
bag.py ranges FILE TOPIC                         for each scan: its stamp, its returns and their sum
bag.py fill FILE MEGABYTES                       simulated scans of 1081 beams, for the benchmark
bag.py count FILE                                decodes every scan
"""

import math
import os
import sys

import genpy
import rosbag
from geometry_msgs.msg import TransformStamped
from nav_msgs.msg import Odometry
from sensor_msgs.msg import Imu, LaserScan, NavSatFix, Range
from tf2_msgs.msg import TFMessage


def stamped(message, time, frame):
    message.header.stamp = time
    message.header.frame_id = frame
    return message


def turn(quaternion, yaw):
    quaternion.z, quaternion.w = math.sin(yaw / 2), math.cos(yaw / 2)


def drive(step, time):
    if step == 0:
        mount = stamped(TransformStamped(child_frame_id="laser"), time, "base_link")
        mount.transform.translation.x, mount.transform.translation.z = 0.25, 0.5
        turn(mount.transform.rotation, 0)
        yield "/tf_static", TFMessage([mount])
    odometry = stamped(Odometry(child_frame_id="base_link"), time, "odom")
    odometry.pose.pose.position.x = step / 8
    turn(odometry.pose.pose.orientation, math.pi / 2)
    yield "/odom", odometry
    scan = LaserScan(angle_min=-1, angle_max=1, angle_increment=1 / 64, range_min=0.125, range_max=30)
    scan.ranges = [1 + (7 * step + beam) % 97 / 8 for beam in range(129)]
    scan.intensities = list(range(129))
    yield "/scan", stamped(scan, time, "laser")
    imu = Imu()
    imu.angular_velocity.z = step / 64
    yield "/imu", stamped(imu, time, "base_link")
    yield "/fix", stamped(NavSatFix(latitude=65.5, longitude=22.125, altitude=step), time, "gnss")
    yield "/sonar", stamped(Range(field_of_view=0.5, min_range=0.25, max_range=4, range=1.5), time, "sonar")


def write(file, compression, steps, unclosed=None):
    bag = rosbag.Bag(file, "w", compression=compression, chunk_threshold=50_000)
    for step in range(int(steps)):
        time = genpy.Time(1000 + step // 8, step % 8 * 125_000_000)
        for topic, message in drive(step, time):
            bag.write(topic, message, time)
    if unclosed:
        bag._file.flush()
        os._exit(0)
    bag.close()


def fill(file, megabytes):
    scan = LaserScan(angle_min=-2.25, angle_max=2.25, angle_increment=1 / 240, range_min=0.125, range_max=30)
    scan.intensities = list(range(1081))
    with rosbag.Bag(file, "w") as bag:
        for step in range(int(megabytes) * 1_000_000 // 8760):
            time = genpy.Time.from_sec(1000 + step / 40)
            scan.ranges = [1 + (7 * step + beam) % 97 / 8 for beam in range(1081)]
            bag.write("/scan", stamped(scan, time, "laser"), time)


def count(file):
    with rosbag.Bag(file) as bag:
        print(sum(len(scan.ranges) for _, scan, _ in bag.read_messages("/scan")), "beams")


def ranges(file, topic):
    with rosbag.Bag(file) as bag:
        for _, scan, _ in bag.read_messages([topic]):
            returns = [each for each in scan.ranges if each > 0 and scan.range_min <= each < scan.range_max]
            print(scan.header.stamp.to_sec(), len(returns), sum(returns))


{"write": write, "ranges": ranges, "fill": fill, "count": count}[sys.argv[1]](*sys.argv[2:])
