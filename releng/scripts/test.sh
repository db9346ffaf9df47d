# shellcheck shell=bash disable=SC2154
# The three ways to run tests. Sourced by ./sightline, after build.sh. Each passes further arguments to Maven.

test_all() {
  require_packages shellcheck
  say "Checking scripts, formatting and style"
  (cd "$root" && shellcheck --external-sources --check-sourced sightline .ci/run releng/product/launchers/sightline)
  maven --quiet --non-recursive -Plint spotless:check checkstyle:check
  say "Building, and running the unit, command-line and UI tests"
  test_product "$@"
}

# The unit tests but for those in releng/slow-tests.txt.
test_quickly() {
  local modules
  modules=$(cd "$root" && grep -oE 'org\.sightline\.[a-z]+\.tests' bundles/pom.xml | sed 's#^#bundles/#' | paste -sd,)
  test_units "$modules" "-Dsurefire.excludesFile=$root/releng/slow-tests.txt" "$@"
}

# test_one CLASS[#METHOD]: builds only what a unit test needs, and the whole product for any other.
test_one() {
  local modules only=("-Dtest=$1" -DfailIfNoTests=false -Dsurefire.failIfNoSpecifiedTests=false "${@:2}")
  modules=$(cd "$root" && find bundles releng -name "${1%%#*}.java" -not -path '*/target/*' | cut -d/ -f1,2 | sort -u | paste -sd,)
  [[ -n $modules ]] || fail "there is no test ${1%%#*}." 2
  if [[ $modules =~ (app|cli|swtbot)\.tests|releng ]]; then
    test_product "${only[@]}"
  else
    test_units "$modules" "${only[@]}"
  fi
}

test_product() {
  require_packages gtk fonts
  install_peers "$root"
  local wrapper=()
  if ! has_display; then
    require_packages xvfb
    wrapper=(xvfb-run --auto-servernum --server-args="-screen 0 1600x1000x24")
  fi
  build "${wrapper[@]}" "$mvn" --batch-mode --no-transfer-progress -Pproduct-tests,checks,release clean verify "$@"
  count_tests
}

# test_units MODULES
test_units() {
  require_packages fonts
  install_peers "$root"
  find "$root/bundles" "$root/releng" -type d -name surefire-reports -prune -exec rm -r {} +
  mkdir -p "$root/.build"
  (
    flock 9
    cd "$root" && "$mvn" --batch-mode --no-transfer-progress --threads 1C --also-make --projects "releng/modelgen,$1" \
      clean package "${@:2}" 2>&1 9>&- | without_noise
  ) 9>"$root/.build/lock"
  count_tests
}

# Fails where none ran, as when a method's name is mistyped.
count_tests() {
  find "$root/bundles" "$root/releng" -path '*/surefire-reports/TEST-*.xml' -exec cat {} + | awk '
    /<testcase / { all++ } /<skipped/ { skipped++ } /<(failure|error)[ >]/ { failed++ }
    END { printf "%d passed, %d failed, %d skipped\n", all - failed - skipped, failed, skipped; exit !all }'
}
