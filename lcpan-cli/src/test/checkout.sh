#!/usr/bin/env bash
# Tests when and how bin/lcpan rebuilds in a checkout. Maven and Java are replaced by small scripts: the "jar" is the
# text of all sources, and running it prints that text. The last check uses the real ones.
set -euo pipefail
project=$(cd "$(dirname "$0")/../../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

mkdir -p fake/bin 'a checkout'/{.mvn,lcp-core/src/main/java/deep,lcpan-cli/src/main}
cat >fake/bin/mvn <<'MAVEN'
#!/bin/sh
echo build >>"$JAVA_HOME/builds"
! grep -rq broken lcp-core/src || exit 1
mkdir -p lcpan-cli/target/dependencies
find lcp-core/src -type f -exec cat {} + | sort | xargs >lcpan-cli/target/lcpan-cli.jar
MAVEN
cat >fake/bin/java <<'JAVA'
#!/bin/sh
while [ "$1" != -cp ]; do shift; done
echo "$2" >"$JAVA_HOME/last-jar"
cat "$2"
JAVA
chmod +x fake/bin/*
touch fake/builds
cd 'a checkout'
cp -a "$project/bin" .
cp -a "$project/lcpan-cli/src/launcher" lcpan-cli/src
touch pom.xml lcp-core/pom.xml lcpan-cli/pom.xml
sources=lcp-core/src/main/java/deep
passed=0

launch() {
    JAVA_HOME=$scratch/fake PATH=$scratch/fake/bin:$PATH bin/lcpan 2>>"$scratch/err"
}

# expect WHAT TEXT_OF_THE_JAR BUILDS_SO_FAR
expect() {
    local got
    got="$(launch || echo failed) after $(grep -c . "$scratch/fake/builds") builds"
    if [[ $got != "$2 after $3 builds" ]]; then
        echo "checkout: $1: expected '$2 after $3 builds', but got '$got'" >&2
        exit 1
    fi
    passed=$((passed + 1))
    # Some shells compare times in whole seconds, so all that exists now is made older than the next change.
    find . -exec touch -h -d '1 hour ago' {} +
}

echo one >$sources/A.java
expect 'the first start' one 1
expect 'nothing changed' one 1
first=$(<"$scratch/fake/last-jar")

echo two >$sources/B.java
for job in 1 2 3 4; do
    launch >"$scratch/$job.out" &
done
wait
test "$(cat "$scratch"/[1-4].out | grep -cx 'one two')" = 4
expect 'jobs that start together' 'one two' 2
test "$(<"$first")" = one

echo three >$sources/A.java
LCPAN_REBUILD=no expect 'rebuilding is off' 'one two' 2
touch $sources/A.java
expect 'a changed file' 'three two' 3
rm $sources/B.java
expect 'a deleted file' three 4
echo '<project/>' >pom.xml
expect 'a changed POM' three 5
touch -d tomorrow $sources/A.java
expect 'a new date on the same text' three 5
echo broken >$sources/A.java
expect 'a failed build does not run the old jar' failed 6
grep -q 'the build failed' "$scratch/err"

mkdir -p lcpan-cli/target
echo 'by hand' >lcpan-cli/target/lcpan-cli.jar
expect "Maven's own jar, when it is the latest" 'by hand' 6

touch -d '40 days ago' "${first%/*}"
echo four >$sources/A.java
expect 'a change after a build by hand' four 7
test ! -e "$first"
test -z "$(find target -name 'copy.*')"

mkdir "$scratch/real"
(cd "$project" && tar -c bin .mvn pom.xml ./*/pom.xml lcp*/src) | tar -x -C "$scratch/real"
"$scratch/real/bin/lcpan" build -q -r "$project/testdata/example.fa" -v "$project/testdata/example.vcf" >"$scratch/gfa"
test "$(grep -c '^S' "$scratch/gfa")" = 9271

echo "checkout: $((passed + 1)) passed, 0 failed"
