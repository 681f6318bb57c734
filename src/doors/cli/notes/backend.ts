/** Limits, formats and JSON for `kasi backend`. */
export const BACKEND: Record<string, string> = {
  backend: `
Actions, their specialist and scope:
- audit, perf: audit-specialist. Routes (GET /orders/7, /api), functions, classes or paths, with
  their callers and three levels of callees
- security: audit-specialist. The same, without callers or callees. A file of routes brings its
  handlers.
- fix: bug-hunter. A sentence. Routes, paths and identifiers in it are looked up.
- scaffold, design: architect-planner. The same

JSON: {action, tier, stack, frameworks, specialist, focus, checklists, routes, files, subgraph,
review}. stack is laravel, node, both or other.

In a session on Haiku or an unknown model, scaffold and design exit 1 with {action, tier, refused}.
With no session nothing is refused.`,
};
