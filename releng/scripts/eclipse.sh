# shellcheck shell=bash disable=SC2154
# Writes the files that the Eclipse IDE needs, from those that the build reads. Sourced by ./sightline, after package.sh.

# The build packs the manual into this bundle, for the Help view. Eclipse copies it there from links.
manual_bundle=$root/bundles/org.sightline.app

link_manual() {
  cat <<EOF
  <linkedResources>
    <link><name>src/README.md</name><type>1</type><locationURI>PARENT-2-PROJECT_LOC/README.md</locationURI></link>
    <link><name>src/docs</name><type>2</type><locationURI>PARENT-2-PROJECT_LOC/docs</locationURI></link>
  </linkedResources>
EOF
}

# write_project FOLDER [NATURES BUILDERS]: the last two are lists of ids, without "org.eclipse.".
write_project() {
  local id natures builders
  read -r -a natures <<<"${2:-}"
  read -r -a builders <<<"${3:-}"
  mkdir -p "$1/.settings"
  printf '%s\n' eclipse.preferences.version=1 'encoding/<project>=UTF-8' >"$1/.settings/org.eclipse.core.resources.prefs"
  {
    echo '<?xml version="1.0" encoding="UTF-8"?>'
    echo "<projectDescription>"
    echo "  <name>${1##*/}</name>"
    echo "  <buildSpec>"
    for id in "${builders[@]}"; do
      echo "    <buildCommand><name>org.eclipse.$id</name></buildCommand>"
    done
    echo "  </buildSpec>"
    echo "  <natures>"
    for id in "${natures[@]}"; do
      echo "    <nature>org.eclipse.$id</nature>"
    done
    echo "  </natures>"
    [[ $1 != "$manual_bundle" ]] || link_manual
    echo "</projectDescription>"
  } >"$1/.project"
}

# write_classpath BUNDLE ENVIRONMENT
write_classpath() {
  local folder sources attributes excluding=
  IFS=', ' read -r -a sources < <(sed -n 's/^source\.\. *= *//p' "$1/build.properties")
  [[ $1 != "$manual_bundle" ]] || excluding=' excluding="docs/examples/|docs/images/"'
  {
    echo '<?xml version="1.0" encoding="UTF-8"?>'
    echo "<classpath>"
    echo "  <classpathentry kind=\"con\" path=\"org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/$2\"/>"
    echo '  <classpathentry kind="con" path="org.eclipse.pde.core.requiredPlugins"/>'
    for folder in "${sources[@]%/}"; do
      attributes=
      [[ $folder != src-gen ]] || attributes='<attributes><attribute name="ignore_optional_problems" value="true"/></attributes>'
      echo "  <classpathentry kind=\"src\" path=\"$folder\"$excluding>$attributes</classpathentry>"
    done
    echo '  <classpathentry kind="output" path="bin"/>'
    echo "</classpath>"
  } >"$1/.classpath"
}

# write_bundle BUNDLE
write_bundle() {
  local environment
  environment=$(sed -n 's/^Bundle-RequiredExecutionEnvironment: //p' "$1/META-INF/MANIFEST.MF")
  write_project "$1" "pde.PluginNature jdt.core.javanature" "jdt.core.javabuilder pde.ManifestBuilder pde.SchemaBuilder"
  write_classpath "$1" "$environment"
  {
    echo eclipse.preferences.version=1
    printf "org.eclipse.jdt.core.compiler.%s=${environment#JavaSE-}\n" compliance source codegen.targetPlatform
    # As in bundles/pom.xml, product code is what has a folder "src".
    if [[ -d $1/src ]]; then
      cat "$root/releng/lint/compiler.prefs"
    else
      echo org.eclipse.jdt.core.compiler.problem.discouragedReference=ignore
    fi
  } >"$1/.settings/org.eclipse.jdt.core.prefs"
}

# The features and start levels are the product's, and the VM arguments are the launcher's.
write_launch() {
  local definition=$root/releng/product/sightline.product arguments
  arguments=$(sed -nE 's|^ *exec ".jdk/bin/java" (.*) \\$|\1|p' "$launchers/sightline")
  [[ -n $arguments ]] || fail "the VM arguments were not found in $launchers/sightline"
  cat >"$root/releng/product/Sightline.launch" <<EOF
<?xml version="1.0" encoding="UTF-8"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="useProduct" value="true"/>
  <stringAttribute key="product" value="$(sed -nE 's/^<product .* id="([^"]*)".*/\1/p' "$definition")"/>
  <stringAttribute key="location" value="\${workspace_loc}/../runtime-sightline"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="$arguments"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-consoleLog"/>
  <stringAttribute key="org.eclipse.jdt.launching.SOURCE_PATH_PROVIDER" value="org.eclipse.pde.ui.workbenchClasspathProvider"/>
  <stringAttribute key="pde.version" value="3.3"/>
  <booleanAttribute key="default" value="false"/>
  <booleanAttribute key="useCustomFeatures" value="true"/>
  <booleanAttribute key="automaticIncludeRequirements" value="true"/>
  <booleanAttribute key="automaticValidate" value="true"/>
  <setAttribute key="selected_features">
$(sed -nE 's|<feature id="([^"]*)".*|<setEntry value="\1:default"/>|p' "$definition")
  </setAttribute>
  <setAttribute key="additional_plugins">
$(sed -nE 's|<plugin id="([^"]*)" autoStart="([a-z]*)" startLevel="([0-9]*)".*|<setEntry value="\1:0.0.0:default:true:\3:\2"/>|p' "$definition")
  </setAttribute>
  <listAttribute key="org.eclipse.debug.ui.favoriteGroups">
    <listEntry value="org.eclipse.debug.ui.launchGroup.run"/>
    <listEntry value="org.eclipse.debug.ui.launchGroup.debug"/>
  </listAttribute>
</launchConfiguration>
EOF
}

generate_model_if_stale() {
  local model=$root/bundles/org.sightline.model
  [[ ! $model/src-gen/org -nt $model/model/sightline.ecore ]] || return 0
  fetch_maven
  say "Generating the model"
  mkdir -p "$root/.build"
  (flock 9 && maven --quiet --projects releng/modelgen process-classes 9>&-) 9>"$root/.build/lock"
}

write_eclipse_files() {
  local file
  generate_model_if_stale
  for file in "$root"/bundles/*/build.properties; do
    # SWTBot is not in the default target.
    [[ $file == */org.sightline.swtbot.tests/* ]] || write_bundle "${file%/*}"
  done
  for file in "$root"/features/*/feature.xml; do
    write_project "${file%/*}" pde.FeatureNature pde.FeatureBuilder
  done
  write_project "$root/targetplatform"
  write_project "$root/releng/product"
  write_launch
  say "Import the projects in $root into Eclipse. See \"In Eclipse\" in docs/development.md"
}
