/** Limits, formats and JSON for `kasi graph`. */
export const GRAPH: Record<string, string> = {
  graph: `
Name a function or method as total, Cart.total, Cart::total, cart.ts#total (the end of a path is
enough) or src/cart.ts:40. A class, a file or a folder means every function in it.

An unknown name or line exits 2. So does an ambiguous name, which lists its candidates, in JSON as
{candidates}.

A function expression takes the name of what holds it, which is exports for module.exports. A
private #x is x. Constructors are constructor, __construct and __init__. An unnamed callback's calls
belong to the function around it. Code outside any function is the node <module>.

Vue, Svelte and Astro components are mapped, and what a template calls, its file's <module> calls.

An answer ends with a line "Not read" when some code is in a language with no parser, too large or
broken. In JSON that is always there, as in kasi struc and kasi backend: notRead: {languages:
{extension: count}, files: [{path, reason}]}. With no callers, namedInTemplates lists the server
templates that have the name.

With no name, impact takes the staged, unstaged and untracked changes. --since takes all since a
commit or, given branch, since the fork from the default branch. dangling lists calls by a name
whose last definition the diff removed. They are found by text, so a library's method of that name
is listed too. unmapped lists changed files that the map does not hold.

A test is certain when its own calls lead to the change. It is also listed when an uncertain edge
leads there, when it imports a changed file, or when it loads a file whose top level is affected, as
an app's is by a route's handler. A test that reaches the code only through a subprocess or a
framework's own loading is not found.

For dead, these count as uses:
- a call, a function passed as a value, or its name as a member or in a string
- an export: JavaScript's, a public method of an exported class, a capital in Go, Python's __all__
  and __init__.py
- a decorator or attribute, an override, or a base class from a library, also through a trait or mixin
- being a public method of a class that a library is given, or that settings name
- a convention: main, magic methods, lifecycle hooks, controllers, middleware, migrations and the
  like
- its name in a template, a settings file, a script, or a source file that was not read in full
- being a member in a file that picks members by computed names

A public function that is not exported has certain: false, because other projects may call it. Test
code is never listed, nor are functions that only dead functions call.

Calls are resolved by lexical scope, then imports, then the receiver's declared or inferred type.
Imports include tsconfig paths and baseUrl, aliases in Vite's or Svelte's settings, $lib, Nuxt's
auto-imports, workspace packages, PSR-4 and go.mod. In Python and PHP
a variable has the value last assigned above its use. In Python a call on a parameter runs whatever
the project passes for it, tests' stand-ins aside, and a call on an entry of a dict or list runs any
of them unless the key is a literal. A call of a decorated function goes to it, not to its wrapper.

Java's classes are found by package and import in every module, the nearest first. A constructor has
its class's name. An overload is certain only when the arguments leave one, and is otherwise a name
edge. Annotated methods, constructors and bean accessors are never dead. Of generated code, only the
accessors of records and Lombok's getters are followed.

Kinds of edge, of which only call is certain:
- call: Scope, imports or types lead to this function.
- override: It overrides or implements the method that is called.
- value: It is passed, stored, or rendered as JSX.
- name: Only the name matches: the receiver is unknown or a structural interface, or this is a
  getter.

Limits:
- Files: Those that git does not ignore, without dependencies (node_modules, vendor), built output
  or links.
- Components: Pug templates and CoffeeScript are not read. A tag is no call of its component, and an
  emitted event no call of its handler.
- One file: 1 MB, and 5 seconds of parsing. Larger, minified and binary files are skipped.
- Settings (tsconfig.json, package.json, composer.json, go.mod and the like): 8 MB. Larger files and
  broken JSON are skipped, and imports that depend on them are not followed.
- Templates and scripts that dead searches for names: 8 MB. A larger one is not searched, and not
  named.
- Syntax errors, or nesting past 400 levels: The rest of the file is used.
- Encodings: UTF-8 and UTF-16. In a legacy code page, letters beyond ASCII are misread. The file
  counts as read in part when that affects its code.
- A match by name: Dropped when more than 12 functions share the name
- Overrides of one method: 200
- Not seen: Calls through events, reflection, computed names and Laravel's facades, and calls from
  one language to another

JSON:
- build: {files, functions, certainEdges, uncertainEdges, languages, parsed, partial: [path],
  skipped: [{path, reason}]}
- show: The totals, and hotSpots: functions with callers and callees counts
- show <name>: {functions, callers, callees}
- callers <name>, callees <name>: The same, with only that side
- extract <names…>: {scopeFile, files, functions, edges}. The file holds {files, functions},
  uncapped.
- impact [names…]: {changed, affected, tests: [{file, certain}], dangling, unmapped}
- trace <from> <to>: {found, edges}
- trace <from>: {edges}, each with its depth
- cycles: {cycles: [{kind, size, length, members, edges}]}. edges starts one way round, of length
  steps.
- dead: {dead}: functions with certain
- export: {edges: [{from, to, certain, kind, line}], nodes: [{id, name, qualified, file, line, end}]}.
  Namesakes in one file have the id file#qualified, as in cart.py#Cart.total, with @line added if
  that is shared too.

A function is {id, name, owner, file, line}, and its id is file#name. An edge is {from, to, file,
line, certain, kind}: its ends are functions (ids in export), and file and line are a place where
the call is made. cycles exits 1 for a cycle of two or more, and dead for a certain result.

Each list but export's stops at 40 rows (--limit) and counts the rest, in JSON as omitted. --mermaid
draws uncertain edges dotted, and with --json fills the field mermaid.`,
};
