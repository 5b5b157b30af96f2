#!/usr/bin/env bash
# Starts bin/lcpan under the limits, locales and signals that cluster nodes give a job.
set -euo pipefail
project=$(cd "$(dirname "$0")/../../.." && pwd)
lcpan=$project/bin/lcpan
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cp "$project/testdata/example.fa" 'référence.fa'
"$lcpan" --version >/dev/null
passed=0

fail() {
    echo "nodes: $1" >&2
    cat err >&2
    exit 1
}

# The example must build, without a word on stderr, after these shell commands.
builds_after() {
    (
        eval "$1"
        "$lcpan" build -q -r 'référence.fa' -v "$project/testdata/example.vcf" -o graph.gfa.gz 2>err
    ) 2>/dev/null || fail "the build failed after: $1"
    [[ $(gzip -dc graph.gfa.gz | grep -c '^S') = 9271 && ! -s err ]] || fail "wrong output after: $1"
    passed=$((passed + 1))
}

builds_after 'ulimit -v 2097152'
builds_after 'ulimit -v 4194304'
builds_after 'ulimit -v 2097152; export JAVA_OPTS=-XX:ActiveProcessorCount=64'
builds_after 'export JAVA_OPTS=-Xmx200m'
builds_after 'export JAVA_OPTS=-XX:MaxHeapSize=200m'
builds_after 'echo -Xmx200m -XX:+UseSerialGC >options; export JAVA_OPTS=@options'
builds_after 'unset LC_ALL LC_CTYPE; export LANG=xx_YY.UTF-8'
builds_after 'unset LC_ALL LC_CTYPE; export LANG=xx_YY'
builds_after 'unset LC_ALL LC_CTYPE; export LANG=C.UTF-8 LC_TIME=xx_YY.UTF-8'

# A script may ask for more threads than its job was given.
notes_of_threads() {
    JAVA_OPTS=-XX:ActiveProcessorCount=3 "$@" -o /dev/null 2>err || fail "$* failed"
    grep -c 'running 3 threads, not 8' err || true
}
[[ $(notes_of_threads "$lcpan" build -r 'référence.fa' -t 8) = 1 ]] || fail "lcpan does not say that it capped -t"
[[ $(notes_of_threads "$project/bin/lcptools" stats 'référence.fa' -t 8) = 1 ]] || fail "lcptools does not say so"
[[ $(notes_of_threads "$lcpan" build -r 'référence.fa' -t 8 -q) = 0 ]] || fail "-q does not silence the note"
passed=$((passed + 3))

# Another system is one without /sys and /proc. This Java only prints the options that it is given.
mkdir -p elsewhere/{bin,lib} jdk/bin
sed -e 's| /sys/| /absent/|' -e 's| /proc/| /absent/|' "$lcpan" >elsewhere/bin/lcpan
touch elsewhere/lib/lcpan-cli.jar
printf '#!/bin/sh\necho "$@"\n' >jdk/bin/java
chmod +x jdk/bin/java
JAVA_HOME=$scratch/jdk sh elsewhere/bin/lcpan >err
[[ $(<err) = *lcpan.cli.graph.Lcpan && $(<err) != *HugePages* ]] || fail "an option for Linux is passed elsewhere"
passed=$((passed + 1))

# Starts a build that waits for more of its FASTA, and sends it a signal once it has an unfinished file.
# signal_build SIGNAL SHELL_COMMANDS
signal_build() {
    rm -rf out fasta
    mkdir out
    mkfifo fasta
    (
        eval "$2"
        exec "$lcpan" build -q -r - -o out/graph.gfa <fasta 2>err
    ) &
    local job=$!
    exec 3>fasta
    cat 'référence.fa' >&3
    until [[ -n $(ls -A out) ]]; do
        kill -0 "$job" || fail "the build ended before $1 was sent"
        sleep 0.05
    done
    kill -s "$1" "$job"
    [[ -z $2 ]] || exec 3>&-
    status=0
    wait "$job" || status=$?
    exec 3>&-
}

for signal in TERM USR1 USR2 XCPU; do
    signal_build "$signal" ''
    [[ $status = $((128 + $(kill -l "$signal"))) ]] || fail "$signal gave the status $status"
    [[ -z $(ls -A out) ]] || fail "$signal left $(ls -A out)"
    passed=$((passed + 1))
done
signal_build USR1 "trap '' USR1"
[[ $status = 0 && -s out/graph.gfa ]] || fail "a signal that the job ignores ended the build"
passed=$((passed + 1))

echo "nodes: $passed passed, 0 failed"
