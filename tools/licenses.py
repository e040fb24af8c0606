"""Prints the licences of the crates that a wheel links in. Run it in `python/`, with the name of a target."""

import json
import subprocess
import sys
from pathlib import Path


def cargo(*arguments):
    return subprocess.run(
        ["cargo", *arguments, "--locked"], check=True, stdout=subprocess.PIPE, text=True
    ).stdout


target = sys.argv[1]
tree = cargo("tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none")
linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
packages = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", target))["packages"]

print(
    "This wheel has parts of Rust's standard library, under the MIT or the Apache 2.0 licence, and these crates."
)
for package in packages:
    if package["source"] is None or (package["name"], f"v{package['version']}") not in linked:
        continue
    folder = Path(package["manifest_path"]).parent
    files = sorted(path for path in folder.iterdir() if path.name.upper().startswith(("LICEN", "COPYING")))
    if not files and "Apache-2.0" not in package["license"]:
        sys.exit(f"error: {package['name']} has no file with its licence, {package['license']}")
    print(f"\n==== {package['name']} {package['version']}: {package['license']}\n")
    print("\n".join(path.read_text() for path in files) or "We take it under the terms in LICENSE-APACHE.")
