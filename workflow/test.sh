#!/usr/bin/env bash
# Runs the workflow on the example cut into many contigs with awkward names, and compares it with one whole build.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
lcpan=$project/bin/lcpan
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/a folder"
cd "$scratch/a folder"

python3 - "$project/testdata" <<'PYTHON'
import sys
from pathlib import Path

names = ["1", "chr2", "chr2:1-100", "chr2:50-150", "HLA-A*01:01:01:01", "gi|9626243|ref|", "--dashes", "$HOME;`id`",
         "{part}", "it's\"", "a/b", "a,b", "HG002#1#ctg", "@list", "Ünplaced"] + [f"scaffold_{n}" for n in range(25)]
lengths = [60_000, 30_000] + [3_000] * 13 + [200] * 25
data = Path(sys.argv[1])
bases = "".join((data / "example.fa").read_text().splitlines()[1:])
lines = (data / "example.vcf").read_text().splitlines(keepends=True)
header = "".join(line for line in lines if line.startswith(("##fileformat", "##INFO", "##FORMAT", "#CHROM")))
header = header.replace("#CHROM", "##contig=<ID=1>\n##contig=<ID=chr2>\n#CHROM")
records = [line.split("\t") for line in lines if not line.startswith("#")]

fasta, whole, start = ">empty\n", header, 0
Path("calls").mkdir()
for name, length in zip(names, lengths):
    fasta += f">{name} a description\n{bases[start:start + length]}\n"
    calls = "".join("\t".join([name, str(int(record[1]) - start), *record[2:]]) for record in records
                    if start < int(record[1]) <= start + length - len(record[3]) and "<" not in record[4])
    whole += calls
    if calls and name in names[:2]:
        Path(f"calls/{name}.vcf").write_text(header + calls, encoding="utf-8")
    start += length
Path("the reference.fa").write_text(fasta, encoding="utf-8")
Path("all calls.vcf").write_text(whole, encoding="utf-8")
PYTHON

# configure VCF_PATTERN BUILD_OPTIONS
configure() {
    rm -rf lcpan-work merged.gfa*
    read -ra options <<<"$2"
    cat >config.yaml <<YAML
reference: the reference.fa
vcfs: "$1"
build_options: $2
output: merged.gfa
part_bases: 25000
lcpan: "$lcpan"
YAML
}

# Standard input is closed, so that a workflow that reads it fails and does not hang.
run_workflow() {
    snakemake --snakefile "$project/workflow/Snakefile" --configfile config.yaml --cores 2 >snakemake.log 2>&1 <&- ||
        { tail -n 40 snakemake.log lcpan-work/*.log; exit 1; }
}

# compare WHAT VCF_OPTION...
compare() {
    run_workflow
    "$lcpan" build -q -r "the reference.fa" "${@:2}" "${options[@]}" -o whole.gfa
    cmp <(LC_ALL=C sort whole.gfa) <(LC_ALL=C sort merged.gfa)
    test -s merged.gfa.verified.tsv
    local parts=(lcpan-work/*.verified.tsv)
    test "${#parts[@]}" -gt 2
    echo "workflow: ${#parts[@]} parts merge into the lines of a whole build ($1)"
}

echo HG00096 >samples.txt
configure "all calls.vcf" "--samples @samples.txt"
compare "one VCF" -v "all calls.vcf"
grep -q $'^sample_spelling\t2\t0' lcpan-work/1.verified.tsv
echo HG00097 >>samples.txt
compare "after a file in the options changed" -v "all calls.vcf"

# A moved file keeps its date, so this VCF is older than the graph when it arrives.
mv calls/chr2.vcf .
configure "calls/{contig}.vcf" "--samples all --rgfa --ref-sample GRCh37 --path-style walk"
compare "a VCF for one contig" -v calls/1.vcf
mv chr2.vcf calls
compare "after a second VCF arrived" -v calls/1.vcf -v calls/chr2.vcf
run_workflow
grep -q 'Nothing to be done' snakemake.log

extension=vcf
if command -v bcftools >/dev/null; then
    extension=bcf
    for contig in 1 chr2; do
        bcftools view -Ob -o "calls/$contig.bcf" "calls/$contig.vcf"
        bcftools index "calls/$contig.bcf"
    done
else
    echo "workflow: BCF is not tested, since bcftools is missing"
fi
configure "calls/{contig}.$extension" ""
compare "$extension files, and build_options left empty" -v calls/1.vcf -v calls/chr2.vcf
