/** Limits, formats and JSON for `kasi ops`. */
export const OPS: Record<string, string> = {
  ops: `
All but secrets take an optional environment, which selects files by name: .env.staging,
compose.staging.yml, fly.staging.toml, k8s/staging/. prod, stage and dev are short for the full
words. Text is capped, and JSON is whole.

The exit status is 1 for a failed preflight check, a secret, or something that connect finds
missing. So it is for a file that cannot be parsed, which is cited by line. JSON lists it under
unread, and a plan fails only if the release uses that file. Each answer says what it did not read
(JSON: notRead).

A plan takes its commands from the project's own tasks where it can: package.json, composer.json,
make, just, Taskfile and shell scripts in the top folder, and workflows. A task or file that names no
environment counts as production's. Another environment gets a placeholder, or no command.

Otherwise it takes a recipe for the first of these platforms that the project has. The recipes for
Terraform, kubectl rollout, Render's lists, Cloudflare Pages and D1, gh run rerun and remote
migrations are not confirmed against those tools' docs.
- vapor: vapor.yml
- forge: A deploy script or workflow that names Forge
- fly: fly*.toml
- render: render.yaml
- railway: railway.json, railway.toml
- vercel, netlify: vercel.json, netlify.toml
- cloudflare: wrangler.toml, .json, .jsonc
- serverless: serverless.yml
- heroku: Procfile, heroku.yml
- helm: Chart.yaml
- kubernetes: YAML with apiVersion and a workload, Service or the like
- compose: compose*.yml, docker-compose*.yml
- terraform: *.tf
- docker: Dockerfile
- github-actions: .github/workflows/

.env files are found whether or not git ignores them. They may have export, quotes, comments and
values of several lines. .env.example and its kin are templates. .env.X.local adds to .env.X, and
with Next.js, Vite or Symfony .env lies under every environment.

Reads are found in JavaScript, TypeScript, PHP, Python and Go outside tests, in settings schemas such
as Pydantic's and zod's, and in Compose, Prisma and Spring files. A variable is required only where
the code fails without it.

What env finds, and exits 1 for:
- undefined: A required read has no .env, template or platform file behind it. If the read is
  optional, it is only a note.
- missing: An environment lacks a variable that is required, or that the template has and no code
  reads. One that merely another file has is a note.
- empty: A required variable is empty.
- undocumented, duplicate, unused: Notes only. The template lacks it; a file sets it twice; no code
  reads it.

A .env or .env.*.local that git holds or would add is a problem. Another environment's file is one
only when it holds a secret, since some frameworks commit those on purpose. A provider's token
or a private key is certain, and fails a plan. Another value that looks real is a guess: a problem
here, and a warning in a plan. Defaults, placeholders, public keys and the keys of tests and docs are
notes.

Preflight marks each check ok, warn, fail or todo; a todo is yours to run. It covers variables,
secrets, the platform's settings, test and build scripts, and migrations newer than the previous
tag, citing those that drop or rename data. Migration commands are known for Laravel, Django,
Alembic, Prisma, Knex, Sequelize, Drizzle and D1, and otherwise come from the project's scripts.
$PREVIOUS, $BASE_URL and the like stand for what only you know.

Limits:
- Only files are read. Variables set in a dashboard, and which migrations have run, are unknown.
- Helm templates, Kustomize patches, Terraform modules, Compose's extends and include, and
  serverless.ts are not evaluated.
- Computed variable names are not seen as reads.
- secrets searches files up to 8 MB that git holds or would add, and not the history. It names the
  larger ones.
- A .env or platform file is refused past 1 MB or 100 levels of nesting. Source code, migrations and
  YAML whose name does not give its platform are passed over past 1 MB.
- A plan covers at most 20 folders of one platform.

JSON:
- deploy: {environment, platform, others, preflight, steps, verification, rollback}; each item is
  {what, command}, and a check adds status
- env: {files, variables: [{name, set, read, differs}], problems, notes}; a finding is {kind, name,
  file, line, from, message}
- secrets: {scanned, problems: [{file, line, kind, certain}], notes, skipped, notSearched}
- data: {services: [{name, kind, platform, file, line, ports, variables}], links: [{from, to, via,
  file, line}]}
- infra: {platforms: [{platform, files}], workflows, concerns}
- health: {checks, endpoints, unchecked}
- connect <from> <to>: {from, to, address, links, through, missing, notes}
- runbook: {slug, path}`,
};
