#!/bin/sh
# bin/lcpan calls this in a checkout whose sources are newer than its jar. It prints the name of a folder of
# target/launcher that holds the jars of today's sources, and builds them if there is none.
#
# Maven works on a fresh copy of the sources, so a class that was moved or deleted cannot linger. A finished build is
# named by the checksum of its sources and never changes, so a job that is running keeps the jars that it started with.
set -eu
tool=$1

fail() {
    echo "$tool: $1" >&2
    exit 1
}

CDPATH='' cd -P -- "${0%/*}/../../.."
builds=$PWD/target/launcher
{ mkdir -p "$builds" && [ -w "$builds" ]; } || fail "cannot build the jar, since $builds is not writable."

# Jobs that start together take turns, so that only the first builds. Without a lock each builds, which is also safe.
exec 9>>"$builds/lock"
flock 9 2>/dev/null || true

copy=$(mktemp -d "$builds/copy.XXXXXX")
trap 'rm -rf "$copy"' EXIT
trap 'exit 1' HUP INT TERM

# This file gives the build its date, and is made first so that an edit during the build counts as newer.
: >"$copy/started"
tar -cf "$copy/sources.tar" .mvn pom.xml ./*/pom.xml lcp*/src/main
mkdir "$copy/sources"
tar -xf "$copy/sources.tar" -C "$copy/sources"
name=$(cd "$copy/sources" && find . -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr -s ' \t' -)

if [ ! -f "$builds/$name/lcpan-cli.jar" ]; then
    command -v mvn >/dev/null || fail "the jar must be built from the sources in $PWD, and that needs Maven (mvn)."
    echo "$tool: building the jar with Maven" >&2
    (cd "$copy/sources" && mvn --batch-mode --quiet -Dquick -DskipTests --projects lcpan-cli --also-make package) \
        </dev/null >&2 9>&- || fail "the build failed. Run 'mvn verify' in $PWD to see why."
    mkdir "$copy/$name"
    mv "$copy/sources/lcpan-cli/target/lcpan-cli.jar" "$copy/sources/lcpan-cli/target/dependencies" "$copy/$name"
    # The move fails if a job without the lock has finished the same build first.
    mv "$copy/$name" "$builds" 2>/dev/null || [ -f "$builds/$name/lcpan-cli.jar" ] || fail "cannot write $builds/$name."
fi

# A job may still be running an older build, so that is removed only 30 days after it was replaced.
if [ -f "$builds/current" ] && read -r replaced <"$builds/current"; then
    touch -c "$builds/$replaced"
fi
touch "$builds/$name"
find "$builds" -mindepth 1 -maxdepth 1 -type d -mtime +30 -exec rm -rf {} +

echo "$name" >"$copy/current"
touch -r "$copy/started" "$copy/current"
mv -f "$copy/current" "$builds/current"
echo "$name"
