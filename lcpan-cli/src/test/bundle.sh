#!/usr/bin/env bash
# Tests the bundle that src/bundle/make.sh made as a cluster uses it: copied to another place with new file times,
# read-only, on a node without Java, and under limits. Its results must be those of the checkout.
set -euo pipefail
[[ $# = 1 ]] || { echo "usage: $0 BUNDLE.tar.gz" >&2 && exit 2; }
project=$(cd "$(dirname "$0")/../../.." && pwd)
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
mkdir "$scratch/unpacked"
tar -xzf "$1" -C "$scratch/unpacked" --strip-components 1
cd "$scratch"
cp -R unpacked 'my tools'
find 'my tools' -exec touch -h -t 203001010000 {} +
chmod -R a-w 'my tools'
cp "$project"/testdata/example.* .
cp example.fa 'référence.fa'
# The bundle's Java parses by another route than Java 17, in ranges that are shorter than this contig and its allele.
bases() { for _ in 1 2 3 4; do grep -v '>' example.fa; done; }
{ echo '>long' && bases; } >long.fa
{
    printf '##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n'
    printf 'long\t1\t.\t%s\t%s\t.\t.\t.\n' "$(sed -n '2s/\(.\).*/\1/p' long.fa)" "$(bases | tr -d '\n' | tr AC CA)"
} >long.vcf
passed=0

fail() {
    echo "bundle: $1" >&2
    cat err >&2
    exit 1
}

# Prints what each main command writes. Usage: results BIN
results() {
    "$1/lcpan" --version
    "$1/lcpan" build -q -r 'référence.fa' -v example.vcf --samples all --report /dev/null -o graph.gfa.gz
    "$1/lcpan" build -q -r example.fa -v example.vcf --parser htsjdk -o graph.gbz
    cat graph.gfa.gz graph.gbz
    "$1/lcpan" build -q -r long.fa -v long.vcf
    "$1/lcpan" stats -q graph.gfa.gz --format json
    "$1/lcpan" verify -q graph.gfa.gz -r example.fa -v example.vcf
    "$1/lcpan" genotype -q -r example.fa -v example.vcf -a example.gaf.gz
    "$1/lcptools" cores -q example.fa --level 3
}

builds() {
    "$1/lcpan" build -q -r 'référence.fa' -v example.vcf --rgfa
}

# The node has no Java, and a JAVA_HOME that leads nowhere.
mkdir path
ln -s "$(command -v cat)" "$(command -v locale)" "$(command -v readlink)" path

# A function must print what it does for the checkout, and nothing on stderr. Usage: agrees FUNCTION BIN SHELL_COMMANDS
agrees() {
    [[ -f $1.expected ]] || "$1" "$project/bin" >"$1.expected"
    PATH=$scratch/path JAVA_HOME=/absent LC_ALL=C "$BASH" -ec "$(declare -f "$1"); $3; $1 \"\$0\"" "$2" >out 2>err ||
        fail "$1 failed after: $3"
    cmp "$1.expected" out || fail "$1 differs from the checkout after: $3"
    [[ ! -s err ]] || fail "stderr is not clean after: $3"
    passed=$((passed + 1))
}

# With AOTMode=on, Java refuses to run without its cache. So these also show that the caches fit.
fits='export JAVA_OPTS=-XX:AOTMode=on'
agrees results 'my tools/bin' "$fits"
agrees results 'my tools/bin' "$fits; ulimit -v 2097152"
agrees builds 'my tools/bin' "$fits; ulimit -v 2097152; JAVA_OPTS+=' -XX:ActiveProcessorCount=64'"
agrees builds 'my tools/bin' "$fits; JAVA_OPTS+=' -XX:MaxRAM=512g'"
agrees builds 'my tools/bin' "$fits; JAVA_OPTS+=' -Xmx200m -XX:+UseSerialGC'"
ln -s 'my tools/bin/lcpan' lcpan
agrees builds . "$fits"

# Finished chromosomes must not pile up in the heap, as they would if Java 25 were left to itself.
for contig in {1..16}; do
    printf '>%s\nACGT\n' "$contig"
    head -c 80000000 < <(yes "$(sed -n 2p example.fa | tr ACGT N)")
    echo
done | JAVA_OPTS=-Xlog:gc:file=gc.log 'my tools/bin/lcpan' build -q -r - -o /dev/null 2>err ||
    fail "a long build failed"
heap=$(sed -n 's/.*(\([0-9]*\)M) .*/\1/p' gc.log | sort -n | tail -1)
grep -q "System.gc()" gc.log || fail "old objects were never collected"
((heap < 400)) || fail "the heap grew to $heap MB"
passed=$((passed + 1))

# A cache that does not fit costs only time.
agrees builds 'my tools/bin' 'export JAVA_OPTS=-XX:+UseCompactObjectHeaders'
agrees builds 'my tools/bin' 'export JAVA_OPTS=-Xshare:off'
agrees builds 'my tools/bin' 'export JAVA_OPTS=-XX:SharedArchiveFile=absent.jsa'
cache=unpacked/runtime/caches/lcpan-build.aot
head -c 3000000 "$cache" >part
mv -f part "$cache"
agrees builds unpacked/bin :
if JAVA_OPTS=-XX:AOTMode=on builds unpacked/bin >out 2>err; then
    fail "AOTMode=on accepts a broken cache, so the checks that rest on it show nothing"
fi
rm -r unpacked/runtime/caches
agrees builds unpacked/bin :

echo "bundle: $passed passed, 0 failed"
