# shellcheck shell=bash disable=SC2154
# Sourced by ./sightline. Starting OSGi takes most of a short command's time, so a product gets a folder "headless":
# the same bundles as a plain class path, and the JDK's cache of their classes. The launcher uses it while the user
# has no plug-ins.

# make_class_path PRODUCT: the one jar that names all the others. It serves any system, and is what libraries use.
make_class_path() {
  local folder=$1/headless jar name
  rm -rf "$folder"
  mkdir "$folder"
  printf 'Main-Class: org.sightline.cli.internal.Main\nClass-Path: \n' >"$folder/manifest"
  for jar in "$1"/plugins/*.jar; do
    name=${jar##*/}
    case $name in
      org.eclipse.emf.common_* | org.eclipse.emf.ecore_* | org.eclipse.emf.ecore.xmi_*)
        # The cache takes no class from a signed jar.
        mkdir "$folder/unpacked"
        (cd "$folder/unpacked" && "$JAVA_HOME/bin/jar" --extract --file "$jar" && rm -r META-INF)
        "$JAVA_HOME/bin/jar" --create --file "$folder/$name" -C "$folder/unpacked" .
        rm -r "$folder/unpacked"
        echo "  $name"
        ;;
      org.eclipse.* | org.sightline.ui* | org.sightline.app_* | org.sightline.gef* | bc* | com.ibm.* | com.sun.* | \
        org.osgi.* | org.objectweb.* | org.apache.[abf]* | org.sat4j.* | xml-apis*) ;;
      *) echo "  ../plugins/$name" ;;
    esac
  done >>"$folder/manifest"
  "$JAVA_HOME/bin/jar" --create --file "$folder/sightline.jar" --manifest "$folder/manifest"
  rm "$folder/manifest"
}

# make_headless PRODUCT JAVA
make_headless() {
  local folder=$1/headless
  make_class_path "$1"
  # Machine code in the cache would tie it to this processor.
  "$2" --enable-native-access=ALL-UNNAMED -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching "-XX:AOTCacheOutput=$folder/sightline.aot" \
    -jar "$folder/sightline.jar" run flash-range "$root/bundles/org.sightline.examples/files/improved.flash" >/dev/null 2>&1 ||
    { say "The quick start could not be prepared, so commands start OSGi" && return; }
  cp "$1/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info" "$folder"
}

# For the checkout's product, once after each build.
headless_if_absent() {
  [[ ! -f $product/headless/bundles.info ]] || return 0
  (
    flock 9
    [[ -f $product/headless/bundles.info ]] || make_headless "$product" "$JAVA_HOME/bin/java"
  ) 9>"$root/releng/product/target/headless.lock"
}
