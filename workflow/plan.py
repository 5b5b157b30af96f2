"""Divides a reference into parts of consecutive contigs, and finds the VCFs of each.

usage: plan.py FASTA FOLDER PART_BASES VCF_PATTERN...
"""

import gzip
import json
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

# Each contig is an argument of its part's command, and a command line has a limit.
MOST_CONTIGS = 2000
CONTIG = "{contig}"

Contig = tuple[str, int]


def read_contigs(fasta: Path) -> list[Contig]:
    """The name and length of each contig that is not empty, from the .fai if that is up to date."""
    index = Path(f"{fasta}.fai")
    if index.exists() and index.stat().st_mtime >= fasta.stat().st_mtime:
        rows = (line.split("\t") for line in index.read_text(encoding="utf-8").splitlines())
        contigs = [(row[0], int(row[1])) for row in rows]
    else:
        contigs = scan_contigs(fasta)
    return [(name, length) for name, length in contigs if length > 0]


def scan_contigs(fasta: Path) -> list[Contig]:
    with fasta.open("rb") as start:
        compressed = start.read(2) == b"\x1f\x8b"
    names: list[str] = []
    lengths: list[int] = []
    with (gzip.open if compressed else open)(fasta, "rt", encoding="utf-8-sig", errors="replace") as lines:
        for line in lines:
            if line.startswith(">"):
                names.append("".join(line[1:].split()[:1]))
                lengths.append(0)
            elif lengths:
                lengths[-1] += len(line.strip())
    return list(zip(names, lengths))


def grouped(contigs: Iterable[Contig], part_bases: int) -> Iterator[list[Contig]]:
    """Only neighbours are grouped, so that the merged ids are those of one whole build."""
    group: list[Contig] = []
    bases = 0
    for name, length in contigs:
        if group and (bases + length > part_bases or len(group) == MOST_CONTIGS):
            yield group
            group, bases = [], 0
        group.append((name, length))
        bases += length
    if group:
        yield group


def vcfs_of(contigs: list[Contig], pattern: str) -> list[str]:
    if CONTIG not in pattern:
        return [pattern]
    paths = (pattern.replace(CONTIG, name) for name, _ in contigs)
    return [path for path in paths if Path(path).exists()]


def write_plan(fasta: Path, patterns: list[str], part_bases: int, folder: Path) -> None:
    """Writes parts.json, and for each part a file of its arguments, one on a line."""
    contigs = read_contigs(fasta)
    if not contigs:
        sys.exit(f"{fasta} has no sequence. Check that it is a FASTA file.")
    # A part with no file of its own gets the smallest one, since it still needs the names of the samples.
    smallest = {}
    for pattern in patterns:
        found = vcfs_of(contigs, pattern)
        if not found:
            sys.exit(f"No contig of {fasta} has a file named {pattern}. Check the pattern.")
        lacking = [contig[0] for contig in contigs if not vcfs_of([contig], pattern)]
        if lacking:
            print(f"warning: {len(lacking)} contigs have no file {pattern}, such as {lacking[:5]}.", file=sys.stderr)
        smallest[pattern] = min(found, key=lambda path: Path(path).stat().st_size)

    folder.mkdir(parents=True, exist_ok=True)
    plan = {}
    for number, group in enumerate(grouped(contigs, part_bases), 1):
        vcfs = [path for pattern in patterns for path in vcfs_of(group, pattern) or [smallest[pattern]]]
        arguments = [f"--region={name}\n" for name, _ in group] + [f"--vcf={path}\n" for path in vcfs]
        (folder / f"{number}.arguments").write_text("".join(arguments), encoding="utf-8")
        plan[number] = {"bases": sum(length for _, length in group), "vcfs": vcfs}
    (folder / "parts.json").write_text(json.dumps(plan))


if __name__ == "__main__":
    write_plan(Path(sys.argv[1]), sys.argv[4:], int(sys.argv[3]), Path(sys.argv[2]))
