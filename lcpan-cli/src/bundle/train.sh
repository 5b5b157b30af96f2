#!/usr/bin/env bash
# Makes the ahead-of-time caches of an unpacked bundle, by running its commands on input that is generated here.
# A command has a cache of its own where its hot code differs from that of the others. make.sh calls this.
set -euo pipefail
bundle=$1
project=$(cd "$(dirname "$0")/../../.." && pwd)
unset JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
mkdir "$bundle/runtime/caches"

# Runs the commands on standard input in one JVM. Usage: train TOOL CACHE
train() {
    cat >commands
    if ! JAVA_OPTS="-XX:AOTCacheOutput=$2.aot -m lcpan/lcpan.cli.bundle.Training" \
        "$bundle/bin/$1" commands >/dev/null 2>log </dev/null || [[ ! -s $2.aot ]]; then
        cat log >&2
        echo "bundle: the training of $2 failed." >&2
        exit 1
    fi
    mv "$2.aot" "$bundle/runtime/caches"
}

# The JIT leaves out what it has never seen, and compiles a method again when it meets that after all. So the
# reference has contigs of several sizes, and runs of N.
cp "$project"/testdata/example.{fa,vcf,gaf.gz} .
awk 'NR % 2000 < 3 && !/^>/ { gsub(/./, "N") } 1' example.fa >source.fa
generate=("$project/benchmarks/run" generate source.fa --seed 7)
"${generate[@]}" --lengths 20000000,17000000,1000000,250000 --fasta ref.fa --dense dense.vcf --sv sv.vcf
"${generate[@]}" --lengths 3000000,250000 --fasta small.fa --dense small.vcf.gz
"$project/benchmarks/run" reads -r small.fa -v small.vcf.gz --depth 15 -o small.gaf

train lcpan lcpan-build <<'COMMANDS'
build -r ref.fa -v dense.vcf -o dense.gfa
build -r ref.fa -v sv.vcf --rgfa -o sv.gfa
build -r small.fa -v small.vcf.gz --rgfa -o small.gfa.gz
build -r small.fa -v small.vcf.gz -o small.gbz
build -r example.fa -v example.vcf --samples all --ref-sample GRCh37 --report report.json -o example.gfa
build -r example.fa -v example.vcf --expanded --rgfa -q -o expanded.gfa
COMMANDS

train lcpan lcpan-genotype <<'COMMANDS'
genotype -r small.fa -v small.vcf.gz -a small.gaf -o small.calls.vcf.gz
genotype -r example.fa -v example.vcf -a example.gaf.gz --report report.json -o example.calls.vcf
COMMANDS

train lcpan lcpan <<'COMMANDS'
stats dense.gfa
verify small.gfa.gz -r small.fa -v small.vcf.gz
verify example.gfa -r example.fa -v example.vcf --samples all --ref-sample GRCh37
merge small.gfa.gz expanded.gfa -o merged.gfa
view -r small.fa -v small.vcf.gz --region chr1:100001-100500 -o locus.svg
--help
COMMANDS

train lcptools lcptools <<'COMMANDS'
stats ref.fa --levels 8
cores small.fa --level 3 -o cores.bed
save small.fa --level 4 -o small.lcp
compare small.fa --mutate 0.01
--help
COMMANDS
