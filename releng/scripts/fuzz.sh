# shellcheck shell=bash disable=SC2154
# Fuzzes the parsers with Jazzer. Sourced by ./sightline, after build.sh.

# fuzz_one CLASSPATH PARSER: gives the parser's line of the report, and fails on a finding.
fuzz_one() {
  local folder=$root/.build/fuzz findings
  "$JAVA_HOME/bin/java" -Xmx256m -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true \
    "-Dsightline.root=$root" "-Dsightline.parser=$2" -cp "$1" com.code_intelligence.jazzer.Jazzer \
    --target_class=org.sightline.checks.fuzz.Fuzz '--instrumentation_includes=org.sightline.**' --keep_going=20 \
    --disabled_hooks=com.code_intelligence.jazzer.sanitizers.FilePathTraversal \
    "--reproducer_path=$folder" "-artifact_prefix=$folder/$2-" "-max_total_time=${SIGHTLINE_FUZZ_SECONDS:-600}" \
    -timeout=20 -max_len=8192 "$folder/corpus/$2" >"$folder/$2.log" 2>&1 || true
  findings=$(grep -cE '^== Java Exception|ERROR: libFuzzer' "$folder/$2.log" || true)
  echo "$2: $findings findings. $(grep '^Done' "$folder/$2.log" || echo "It ended early: see $folder/$2.log")"
  ((findings == 0)) && grep -q '^Done' "$folder/$2.log"
}

# fuzz CLASSPATH [PARSER...]
fuzz() {
  local classpath=$1 corpus=$root/.build/fuzz/corpus parser status=0
  shift
  "$JAVA_HOME/bin/java" --enable-native-access=ALL-UNNAMED "-Dsightline.root=$root" -cp "$classpath" \
    org.sightline.checks.fuzz.Fuzz "$corpus"
  (($#)) || set -- "$corpus"/*
  for parser in "${@##*/}"; do
    [[ -d $corpus/$parser ]] || fail "there is no parser $parser. They are the folders in $corpus" 2
    fuzz_one "$classpath" "$parser" || status=1
  done
  return "$status"
}
