/** Limits, formats and JSON for `kasi docs`. */
export const DOCS: Record<string, string> = {
  docs: `
The version is the installed one if known, else the locked one. A short name such as laravel or gin
works too. A package that the project lacks exits 1. With no package, the direct dependencies and
the stale notes are listed.

The link is not checked. It leads to that version's manual for a well-known framework or runtime,
and otherwise to its registry page. A topic adds the installed files that are named after it, its
page or search in some manuals, and words for a web search (JSON: topic {source, url, search}).

--save writes .kasidit/knowledge/<package>-<version>-<topic>.md, redacted, or appends to it. A
project's note hides the center's of the same name. A note is stale when its version is no longer in
use. A shorter version in a name covers more: laravel-11-queues.md is current for every 11.x.

Manifests and lock files:
- npm: package.json; package-lock.json and npm-shrinkwrap.json (1 to 3), pnpm-lock.yaml (5 to 9),
  yarn.lock (classic and berry), bun.lock
- Composer: composer.json; composer.lock
- Python: pyproject.toml, Pipfile, requirements*.txt, requirements/*.txt; uv.lock, poetry.lock,
  pdm.lock, Pipfile.lock, else == pins
- Go: go.mod, with its replace lines
- Cargo: Cargo.toml; Cargo.lock
- Ruby: The plain gem lines of Gemfile; Gemfile.lock
- Runtimes: .nvmrc, .node-version, .python-version, .php-version, .ruby-version, .tool-versions,
  rust-toolchain.toml, go.mod

Each package of a monorepo has its own versions, from the nearest lock file that covers it. A range
is never reported as a version. Folders named fixtures or testdata do not count.

bun.lockb, setup.py, .gemspec, and Maven's and Gradle's versions are not read.

Limits:
- A note: 1 MB
- The text of one docs --save: 256 KB
- A manifest; a lock file: 4 MB; 64 MB
- Packages of one ecosystem: 1,000

JSON:
- docs <package>: {package, version, locked, source, url, uses, notes: [{path, scope, version,
  topic, source, stale, text}], problems}
- docs: {packages, stale, problems}
- docs --save: {path, version, saved}

A dependency is {name, ecosystem, version, range, folder, from}. Those in uses and packages also
have locked, source and url.`,
};
