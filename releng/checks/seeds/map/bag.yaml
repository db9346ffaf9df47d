# Simulated
rosbag2_bagfile_information:
  storage_identifier: mcap
  compression_format: ""
  relative_file_paths:
    - map.pgm
