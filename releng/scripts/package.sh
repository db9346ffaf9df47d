# shellcheck shell=bash disable=SC2154
# Packs the built products into archives. Sourced by ./sightline, after build.sh.

# What the bundles use of the JDK, with the compiler for sightline plugin build.
runtime_modules=java.se,jdk.charsets,jdk.compiler,jdk.localedata,jdk.management,jdk.net,jdk.unsupported,jdk.xml.dom,jdk.zipfs
launchers=$root/releng/product/launchers
icons=$root/releng/product/icons

# The Javadoc of the packages that are exported with a version.
write_javadoc() {
  local packages sources=("$root"/bundles/*/src*) jars=("$product"/plugins/*.jar)
  mapfile -t packages < <(grep -ohE 'org\.sightline[a-z.]*;version' "$root"/bundles/*/META-INF/MANIFEST.MF | cut -d ';' -f 1)
  jars+=("$root"/releng/product/target/lib/*.jar)
  "$JAVA_HOME/bin/javadoc" -quiet -Xdoclint:none -notimestamp --no-fonts -encoding UTF-8 -windowtitle "Sightline API" \
    -tag generated:X -tag model:X -tag ordered:X -d "$1" -sourcepath "$(IFS=:; echo "${sources[*]}")" \
    -cp "$(IFS=:; echo "${jars[*]}")" "${packages[@]}" >"$1.log" 2>&1 || fail "the Javadoc was not written: $(head -n 5 "$1.log")"
}

# assemble PRODUCT HOME MANUAL: the product's own files, and the manual beside them.
assemble() {
  mkdir -p "$2/configuration" "$3"
  cp -r "$1/plugins" "$1/features" "$2"
  cp -r "$1"/configuration/{config.ini,org.eclipse.equinox.simpleconfigurator} "$2/configuration"
  cp -r "$root/README.md" "$root/docs" "$3"
  cp "$root/docs/notices.md" "$3/NOTICES.md"
  cp -r "$stage/api" "$root/bundles/org.sightline.core/schema" "$3/docs"
}

pack_tar() {
  tar --create --owner=0 --group=0 --mode=a+rX --directory "$1" "$name" | gzip -3 >"$2"
}

pack_linux() {
  local home=$stage/linux/$name
  assemble "$1" "$home" "$home"
  cp "$launchers/sightline" "$icons/sightline.png" "$home"
  "$JAVA_HOME/bin/jlink" --add-modules "$runtime_modules" --include-locales=en --no-header-files --no-man-pages \
    --generate-cds-archive --output "$home/runtime" >/dev/null
  make_headless "$home" "$home/runtime/bin/java"
  pack_tar "$stage/linux" "$2/$name-linux-x86_64.tar.gz"
}

pack_windows() {
  local home=$stage/windows/$name
  assemble "$1" "$home" "$home"
  cp "$icons/sightline.ico" "$home"
  make_class_path "$home"
  sed 's/$/\r/' "$launchers/sightline.cmd" >"$home/sightline.cmd"
  "$JAVA_HOME/bin/jar" --create --no-manifest --no-compress --file "$2/$name-windows-x86_64.zip" -C "$stage/windows" "$name"
}

pack_macos() {
  local app=$stage/macos/$name/Sightline.app/Contents
  assemble "$1" "$app/Eclipse" "$stage/macos/$name"
  make_class_path "$app/Eclipse"
  mkdir "$app/MacOS" "$app/Resources"
  cp "$launchers/sightline" "$app/MacOS"
  cp "$icons/sightline.icns" "$app/Resources"
  sed "s/VERSION/${name#*-}/" "$launchers/Info.plist" >"$app/Info.plist"
  ln -s Sightline.app/Contents/MacOS/sightline "$stage/macos/$name/sightline"
  pack_tar "$stage/macos" "$2/$name-macos-aarch64.tar.gz"
}

# package FOLDER
package() {
  local products=$root/releng/product/target/products/sightline name stage
  name=sightline-$(sed -n 's/^Bundle-Version: \(.*\)\.qualifier/\1/p' "$root/bundles/org.sightline.core/META-INF/MANIFEST.MF")
  stage=$root/releng/product/target/stage
  rm -rf "$stage"
  mkdir -p "$1" "$stage"
  write_javadoc "$stage/api"
  pack_linux "$product" "$1"
  # Only a build with the profile "release" makes these two.
  [[ ! -d $products/win32 ]] || pack_windows "$products/win32/win32/x86_64" "$1"
  [[ ! -d $products/macosx ]] || pack_macos "$products"/macosx/cocoa/aarch64/*.app/Contents/Eclipse "$1"
  "$JAVA_HOME/bin/jar" --create --no-manifest --no-compress --file "$1/$name-update-site.zip" \
    -C "$root/releng/product/target/repository" .
  rm -rf "$stage"
  (cd "$1" && sha256sum "$name"-* >"$name.sha256")
  ls -d "$1/$name"*
}
