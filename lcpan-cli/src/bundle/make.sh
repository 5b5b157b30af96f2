#!/usr/bin/env bash
# Makes the bundle: the archive of `mvn package`, with a Java runtime of its own and ahead-of-time caches.
# It runs on systems like the one that made it. Usage: make.sh JDK_HOME, where the JDK is of version 25 or newer.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
project=$(cd "$here/../../.." && pwd)
target=$project/lcpan-cli/target

fail() {
    echo "bundle: $1" >&2
    exit 1
}

[[ $# = 1 && -x $1/bin/jlink ]] || fail "usage: $0 JDK_HOME, the folder of a JDK of version 25 or newer."
jdk=$(cd "$1" && pwd)
jdk_version=$("$jdk/bin/jlink" --version)
((${jdk_version%%[!0-9]*} >= 25)) || fail "$jdk is of version $jdk_version. The caches need 25 or newer."
version=$(sed -n 's/^version=//p' "$target/maven-archiver/pom.properties" 2>/dev/null) || true
[[ -f $target/lcpan-$version.tar.gz ]] || fail "there is no archive to start from. Run 'mvn -DskipTests package' first."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
name=lcpan-$version-$(uname -s | tr '[:upper:]' '[:lower:]')-$(uname -m)
bundle=$scratch/$name
mkdir "$bundle" "$scratch/module"
tar -xzf "$target/lcpan-$version.tar.gz" -C "$bundle" --strip-components 1

echo "bundle: linking the runtime" >&2
cd "$scratch/module"
for jar in "$bundle"/lib/lcpan-cli.jar "$bundle"/lib/dependencies/*.jar; do
    "$jdk/bin/jar" -xf "$jar"
done
rm -rf META-INF module-info.class
"$jdk/bin/javac" -d . --module-version "$version" "$here/module-info.java" "$here/Training.java"
rm -r "${bundle:?}/lib"
"$jdk/bin/jlink" --module-path . --add-modules lcpan --no-header-files --no-man-pages --output "$bundle/runtime"

echo "bundle: training the caches" >&2
mkdir "$scratch/training"
cd "$scratch/training"
"$here/train.sh" "$bundle"

mkdir -p "$target/bundle"
tar -czf "$scratch/bundle.tar.gz" -C "$scratch" "$name"
mv "$scratch/bundle.tar.gz" "$target/bundle/$name.tar.gz"
echo "$target/bundle/$name.tar.gz"
