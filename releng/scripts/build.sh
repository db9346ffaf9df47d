# shellcheck shell=bash disable=SC2154
# Builds the product when its sources have changed. Sourced by ./sightline, after setup.sh.

product=$root/releng/product/target/products/sightline/linux/gtk/x86_64
stamp=$root/releng/product/target/sources.sum

maven() {
  (cd "$root" && "$mvn" --batch-mode "$@" 2>&1) | without_noise
}

# Maven calls a placeholder in SWT's POM an error, and goes on unharmed. Newer JDKs warn of Maven's own internals.
without_noise() {
  grep --line-buffered -vE 'osgi\.platform|POM for org.eclipse.platform:org.eclipse.swt|Resolving MavenDependencyRoots|^WARNING: ' || true
}

# A sum of the names and contents of all that goes into the product.
sources_sum() {
  (cd "$root" && find pom.xml README.md docs .mvn bundles features releng targetplatform \
    \( -name target -o -name src-gen -o -name '*.tests' -o -name scripts -o -name peers -o -name benchmarks -o -name checks -o -name dist -o -name images -o -name '.[pt]*' -o -name pom.tycho \
    -o -name .classpath -o -name .settings -o -name bin -o -name '*.launch' \) -prune \
    -o -type f -print0 | LC_ALL=C sort -z | xargs -0 cksum | cksum)
}

is_fresh() {
  [[ -f $stamp && $(<"$stamp") == "$(sources_sum)" ]]
}

# Runs a command that builds the product, one at a time, and notes what it was built from.
build() {
  local sum
  mkdir -p "$root/.build"
  (
    flock --nonblock 9 || { say "Waiting for another build" && flock 9; }
    sum=$(sources_sum)
    cd "$root" && "$@" 2>&1 9>&- | without_noise && echo "$sum" >"$stamp"
  ) 9>"$root/.build/lock"
}

build_if_stale() {
  # The command-line tests start the product that their own build has just made.
  if [[ -n ${SIGHTLINE_NO_BUILD:-} ]] || is_fresh; then
    return
  fi
  [[ $(uname -sm) == "Linux x86_64" ]] || fail "Sightline builds for Linux on x86-64 only."
  fetch_maven
  local log=$root/.build/build.log
  mkdir -p "$root/.build"
  say "Building. The first time fetches the Eclipse platform, which takes some minutes; the log is $log"
  if ! build "$mvn" --batch-mode --no-transfer-progress -DskipTests clean package | tee "$log" |
    sed -nuE '/Tests /d; s/^\[INFO\] Building (\[[a-z-]+\] )?(.*) [0-9.]+-SNAPSHOT +(\[[0-9/]+\])$/sightline: \3 \2/p' >&2; then
    grep -m 20 '^\[ERROR\]' "$log" >&2 || true
    fail "the build failed. See $log"
  fi
}
