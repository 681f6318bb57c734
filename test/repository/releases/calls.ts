/**
 * What is asked of a release, in order, on the project in shop.ts. Words are split at spaces, and `+` is a space within
 * one. A line that starts with `>` is something that happens in the session: see `act` in surface.ts.
 */
export const CALLS = `
> start
init --dry-run
init --yes
scaffold --yes
index --yes
doctor
route fix+the+crash+in+cart.js
route hello
verify session.jsonl
verify session.jsonl --exit-zero
verify absent.jsonl
mode
mode lite
mode lite --project --yes
mode sideways
rules register .kasidit/hooks/gate.yaml
rules register
rules define lint --event on_push --command true --description Lint --yes
rules trust --yes
rules list
rules test gate --file src/cart.js
rules test lint
rules untrust lint
validate agents/helper.md
validate broken/agents/bad.md
register agents/helper.md
import agents/helper.md --name guide --yes
run hello.md --dry-run
run hello.md
run hello.md --yes
run flow.md --yes
agents
runs
chat survey --message Hello
chat --list
slots
schedule tasks --dry-run
schedule tasks --once
mission done
mission start Round+the+total --check npm+test
mission done
plan show
plan start --no-test
plan next
plan next
plan finish
> edit
plan next
> review
plan next --critical 0
> approve
plan finish --yes
> approve
plan start
plan abandon
> pass
receipt
status
mission done
mission start Add+tax
mission strong
mission abandon
stats
review src
review src --batch 1
findings findings.json
findings findings.json --fail-on high
findings --last
checklist list
checklist show security-node
checklist new payments --yes
ui constraints .card
ui extract-system --yes
> screens
ui parity mockup.png mockup.png
ui parity mockup.png screen.png
ui bump app.css --yes
ui save mockup.png --mission cart
graph build
graph show
graph show total
graph extract total
graph impact tax
graph trace total tax
graph callers tax
graph callees total
graph cycles
graph dead
graph export
struc build
struc refresh
struc show
struc tree
struc module src
struc path src/app.js
struc routes
struc bridge
struc verify
remember Webhooks+are+signed
docs
docs express
promote pattern Money --yes
pull pattern Money --yes
sync
search webhooks
logs prune --older-than 30 --yes
runbook capture --title Check --tags ci --yes
runbook template deploy --title Ship --slug ship --yes
runbook update check --yes
runbook link check ship --yes
runbook list
runbook show check
runbook recent
runbook tag ci
runbook kind deploy
runbook search check
runbook replay check
runbook stats
runbook stale
> wiki
wiki-sync --remote ../wiki.git
ops deploy
ops env
ops data
ops infra
ops secrets
ops runbook --yes
ops health
ops connect web db
backend audit src
`
  .trim()
  .split('\n');

export const PROMPTS = [
  'fix the crash in cart.js',
  'audit this module for security holes',
  'refactor the billing module',
  'the button is misaligned on mobile, fix the css',
];
