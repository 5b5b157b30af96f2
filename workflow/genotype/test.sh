#!/usr/bin/env bash
# Runs the genotyping workflow with a stand-in for vg, and compares its cohort with that of one lcpan genotype.
set -euo pipefail
project=$(cd "$(dirname "$0")/../.." && pwd)
data=$project/testdata
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/a folder"
cd "$scratch/a folder"

# The stand-in "maps" by printing its read files, which hold GAF already.
cat >vg <<'SCRIPT'
#!/usr/bin/env bash
set -eu
while (($#)); do
    case $1 in
        -G | -Z | -d | -m | -z) test -e "$2" ;;
        -p) touch "$2".{dist,shortread.withzip.min,shortread.zipcodes} ;;
        -f) cat "$2" ;;
    esac
    shift
done
SCRIPT
chmod +x vg
gzip -dc "$data/example.gaf.gz" >all.gaf
head -n 9000 all.gaf >"first part.gaf"
tail -n +9001 all.gaf >rest.gaf
printf 'sample,fastq_1,fastq_2,sex\r\ngirl,first part.gaf,rest.gaf,F\r\nboy,rest.gaf,,M\r\n' >samples.csv
printf 'chr20_slice 200001 250000 M 1\n' >ploidy.txt

# These records are out of order and share their place. No read tells them, and the graph has none of them.
{
    cut -f 1-8 "$data/example.vcf"
    printf 'chr20_slice\t5\t%s\tN\t<INS>\t.\t.\tSVLEN=%s;DP=7\n' short 60 long 900
} >"all variants.vcf"
cat >config.yaml <<YAML
reference: "$data/example.fa"
vcfs: all variants.vcf
samples: samples.csv
ploidy_file: ploidy.txt
graph_options: ""
lcpan: "$project/bin/lcpan"
vg: ./vg
YAML

snakemake --snakefile "$project/workflow/genotype/Snakefile" --configfile config.yaml --cores 2 >snakemake.log 2>&1 <&- ||
    { tail -n 40 snakemake.log lcpan-work/*.log lcpan-work/samples/*.log; exit 1; }

printf 'girl all.gaf F\nboy rest.gaf M\n' >sheet
"$project/bin/lcpan" genotype -q -r "$data/example.fa" -v "all variants.vcf" -a @sheet --ploidy-file ploidy.txt -o whole.vcf
calls() {
    bcftools query -f '%POS %ID %REF %ALT %INFO/SVLEN %INFO/DP[ %SAMPLE %GT %GQ %AD %PL]\n' "$1" 2>>warnings | LC_ALL=C sort
}
calls whole.vcf >whole.txt
calls cohort.vcf.gz >joined.txt
diff whole.txt joined.txt
test "$(wc -l <joined.txt)" = 1900
test -z "$(cat warnings lcpan-work/join.log)"
echo "workflow: two samples' calls join into those of one cohort run, and bcftools warns of nothing"
