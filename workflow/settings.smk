"""Checks the configuration against a workflow's DEFAULTS and REQUIRED, and reads the keys that both workflows have."""

import shlex

from snakemake.exceptions import WorkflowError

# YAML reads a key with nothing after it as None. It then has its default.
GIVEN = {key: value for key, value in config.items() if value is not None}
if REQUIRED - GIVEN.keys() or config.keys() - REQUIRED - DEFAULTS.keys():
    raise WorkflowError(
        f"The configuration needs {sorted(REQUIRED)} and may have {sorted(DEFAULTS)}, but it has {sorted(GIVEN)}."
    )

SETTINGS = {**DEFAULTS, **GIVEN}
LCPAN = str(SETTINGS["lcpan"])
REFERENCE = str(SETTINGS["reference"])
VCFS = [SETTINGS["vcfs"]] if isinstance(SETTINGS["vcfs"], str) else SETTINGS["vcfs"]
WORK = str(SETTINGS["work"])
THREADS = int(SETTINGS["threads"])


def words_of(key):
    value = SETTINGS[key]
    return [str(word) for word in value] if isinstance(value, list) else shlex.split(str(value))
