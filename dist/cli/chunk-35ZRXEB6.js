var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  caseOf: () => caseOf,
  init_live_case: () => init_live_case,
  init_live_disk: () => init_live_disk,
  liveCase: () => liveCase,
  liveDisk: () => liveDisk
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_63FIUDWA = require("./chunk-63FIUDWA.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YKUGQDAZ = require("./chunk-YKUGQDAZ.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_fs3 = require("node:fs");
var import_node_fs4 = require("node:fs");
function* blocksFromEnd(file) {
  const fd = (0, import_node_fs.openSync)(file, "r");
  try {
    let end = (0, import_node_fs.fstatSync)(fd).size;
    const head = (0, import_chunk_NQL2BI4J.readAt)(fd, 0, 4);
    if (head.includes(0)) return yield (0, import_chunk_NQL2BI4J.decode)((0, import_chunk_NQL2BI4J.readAt)(fd, 0, end), (0, import_chunk_NQL2BI4J.encodingOf)(head));
    let space = Buffer.allocUnsafe(BLOCK);
    while (end > 0) {
      const from = Math.max(0, end - space.length);
      const block = space.subarray(0, (0, import_node_fs.readSync)(fd, space, 0, end - from, from));
      const start = from === 0 ? 0 : block.indexOf(NEWLINE) + 1;
      if (from > 0 && (start === 0 || start === block.length)) {
        space = Buffer.allocUnsafe(space.length * 2);
        continue;
      }
      yield from === 0 ? (0, import_chunk_NQL2BI4J.decode)(block) : block.toString("utf8", start);
      end = from + start;
    }
  } finally {
    (0, import_node_fs.closeSync)(fd);
  }
}
var BLOCK, NEWLINE;
var init_from_end = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/journal/from-end.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    BLOCK = 64 * 1024;
    NEWLINE = 10;
  }
});
function fileOnDisk(path) {
  for (const spelling of /* @__PURE__ */ new Set([path, path.normalize("NFD")])) {
    try {
      if ((0, import_node_fs2.statSync)(spelling).isFile()) return import_node_fs2.realpathSync.native(spelling).replaceAll("\\", "/");
    } catch {
    }
  }
  return void 0;
}
function entries(folder) {
  try {
    return (0, import_node_fs2.readdirSync)(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
function allFiles(root) {
  const folders = [root];
  const files = [];
  for (const folder of folders) {
    for (const entry of entries(folder)) {
      if (!NOT_WALKED.has(entry.name)) (entry.isDirectory() ? folders : files).push(`${folder}/${entry.name}`);
    }
    if (files.length + folders.length > WALK_LIMIT) return void 0;
  }
  return files.map((file) => file.normalize("NFC"));
}
function liveDisk(cwd, project) {
  const here = (0, import_chunk_TSU7IUVN.canonical)(cwd, "/");
  const top = (0, import_chunk_TSU7IUVN.canonical)((0, import_chunk_LFYDB7WC.checkoutOf)(cwd) ?? project, "/");
  const bases = [here, ...(0, import_chunk_LFYDB7WC.ancestors)(here).filter((folder) => (0, import_chunk_TSU7IUVN.isInside)(folder, top)), (0, import_chunk_TSU7IUVN.canonical)(project, "/")];
  const reals = /* @__PURE__ */ new Map();
  const real = (path) => (0, import_chunk_ZRMS3AEH.remembered)(reals, path, () => fileOnDisk(path));
  let latest;
  let walked;
  function files() {
    walked ??= { files: allFiles(top) };
    return walked.files;
  }
  return {
    top,
    files,
    real,
    hasCommit: (hash) => (0, import_chunk_N2LYCN7W.askGit)(cwd, ["rev-parse", `--disambiguate=${hash}`]) !== void 0,
    lines(path) {
      if (latest?.path !== path) latest = { path, lines: (0, import_chunk_NQL2BI4J.sourceLines)(real(path) ?? path) };
      return latest.lines;
    },
    resolve: (cited) => [
      ...new Set(bases.flatMap((base) => real((0, import_chunk_TSU7IUVN.canonical)(cited.replace(/^~(?=\/)/, import_node_os.homedir), base)) ?? []))
    ],
    holds: (cited) => files()?.some((file) => file.endsWith((0, import_chunk_TSU7IUVN.canonical)(cited, "/")))
  };
}
var WALK_LIMIT, NOT_WALKED;
var init_live_disk = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/live-disk.ts"() {
    "use strict";
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    (0, import_chunk_NQL2BI4J.init_text)();
    WALK_LIMIT = 2e4;
    NOT_WALKED = /* @__PURE__ */ new Set([".git", "node_modules", "vendor", ".venv", "target"]);
  }
});
function quotasFor({ names = [], agent, times = [] }, kept) {
  const wanted = {
    names: names.length > 0 && `\\/(?:${names.slice(0, MAX_NAMES).map(inJson).join("|")})"`,
    agent: agent && `"agent":"${inJson(agent)}"`,
    times: times.length > 0 && `"at":(?:${times.join("|")})`
  };
  const quotas = (patterns, room) => Object.entries(patterns).flatMap(
    ([sort, source]) => source ? { sort, pattern: new RegExp(source, "i"), room } : []
  );
  return [...quotas(SORTS, kept), ...quotas(wanted, kept * WANTED_ROOM)];
}
function linesMatching(block, pattern) {
  const lines = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(block); match; match = pattern.exec(block)) {
    const end = block.indexOf("\n", match.index);
    pattern.lastIndex = end < 0 ? block.length : end;
    lines.push(block.slice(block.lastIndexOf("\n", match.index) + 1, pattern.lastIndex));
  }
  return lines.reverse();
}
function withoutEarlierRuns(facts, short) {
  if (!import_chunk_KNGYMDCR.CHECK_KINDS.some((kind) => short.has(kind))) return facts;
  const begun = /* @__PURE__ */ new Set();
  return facts.map((fact) => {
    if (fact.t !== "checked" || !fact.task || !short.has(fact.kind)) return fact;
    if (fact.outcome === "unknown") begun.add(fact.task);
    return begun.has(fact.task) ? fact : { t: "settled", task: fact.task };
  });
}
function excerptOf(file, wanted, kept = KEPT) {
  let open = quotasFor(wanted, kept);
  const short = new Set((wanted.names?.length ?? 0) > MAX_NAMES ? ["names"] : []);
  const newestFirst = [];
  let whole;
  let anyOpen;
  for (const block of blocksFromEnd(file)) {
    if (open.length === 0) break;
    anyOpen ??= new RegExp(open.map(({ pattern }) => pattern.source).join("|"), "gi");
    for (const line of linesMatching((0, import_chunk_NQL2BI4J.withLf)(block), anyOpen)) {
      const quotas = open.filter(({ pattern }) => pattern.test(line));
      for (const quota of quotas) {
        if (quota.room-- > 0) continue;
        short.add(quota.sort);
        whole ??= newestFirst.length;
        open = open.filter((other) => other !== quota);
        anyOpen = void 0;
      }
      if (quotas.some(({ room }) => room >= 0)) newestFirst.push(...(0, import_chunk_S2V6GLHU.parseJsonl)(line).rows);
    }
  }
  const facts = withoutEarlierRuns(newestFirst.reverse(), short);
  return { facts, short, wholeFrom: facts.length - (whole ?? facts.length) };
}
var SORTS, KEPT, WANTED_ROOM, MAX_NAMES, inJson;
var init_journal_excerpt = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/journal-excerpt.ts"() {
    "use strict";
    (0, import_chunk_S2V6GLHU.init_jsonl)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_LMEMUC5N.init_file_kinds)();
    (0, import_chunk_YKUGQDAZ.init_facts)();
    init_from_end();
    SORTS = {
      ran: '"t":"ran"',
      changed: '"t":"changed"',
      seen: '"t":"seen"',
      tree: '"t":"tree"',
      searched: '"t":"searched"',
      consulted: '"t":"consulted"',
      opaque: '"opaque":true',
      /** A glob, a saved diff or a log, any of which may show other files. */
      indirect: `"path":"[^"]*(?:[*?{]|${import_chunk_LMEMUC5N.SAVED_OUTPUT_ENDING}")`,
      test: '"kind":"test"',
      build: '"kind":"build"',
      lint: '"kind":"lint"',
      types: '"kind":"types"',
      git: "git (?:commit|push)",
      gap: '"t":"gap"|"unrecorded":true'
    };
    KEPT = 400;
    WANTED_ROOM = 5;
    MAX_NAMES = 200;
    inJson = (text) => JSON.stringify(text).slice(1, -1).replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  }
});
function readStatus(root) {
  const listed = /* @__PURE__ */ new Map();
  let head = EMPTY_TREE;
  for (const row of (0, import_chunk_N2LYCN7W.fieldsIn)(ask(root, [...STATUS, "--ignore-submodules=dirty"]))) {
    const words = row.split(" ");
    const [kind] = words;
    if (kind === "#") head = /^# branch\.oid (\w+)$/.exec(row)?.[1] ?? head;
    else if (kind === "1") listed.set(words.slice(8).join(" "), contentOf(words[6]));
    else if (kind === "u") listed.set(words.slice(10).join(" "), "");
    else if (!listed.has(row.slice(2))) listed.set(row.slice(2), ABSENT);
  }
  return { head, listed };
}
function contentsOf(root, paths, earlier) {
  const [files, stamps] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const hashed = [];
  let bytes = 0;
  for (const path of paths) {
    const stat = (0, import_node_fs3.lstatSync)(`${root}/${path}`, { throwIfNoEntry: false });
    const stamp = stat ? stampOf(stat) : "";
    const known = stamp && earlier?.stamps.get(path) === stamp && earlier.files.get(path);
    stamps.set(path, stamp);
    if (!stat) files.set(path, ABSENT);
    else if (known) files.set(path, known);
    else if (stat.isDirectory()) files.set(path, "folder");
    else if (!stat.isFile() || stat.size > MAX_HASHED || /^"|[\r\n]/.test(path))
      files.set(path, `${stat.size}@${stat.mtimeMs}`);
    else {
      hashed.push(path);
      bytes += stat.size;
    }
  }
  if (bytes > LIMITS.bytes) return void 0;
  const hashes = hashed.length > 0 ? ask(root, ["hash-object", "--stdin-paths"], hashed.join("\n")).split("\n") : [];
  for (const [at, path] of hashed.entries()) files.set(path, hashes[at] ?? "");
  return { files, stamps };
}
function takeFingerprint(root, earlier) {
  try {
    const { head, listed } = readStatus(root);
    const contents = listed.size > LIMITS.files ? void 0 : contentsOf(root, [...listed.keys()], earlier);
    if (!contents) return void 0;
    const differing = [...contents.files].filter(([path, now]) => now !== listed.get(path));
    return { head, files: new Map(differing), stamps: contents.stamps };
  } catch {
    return void 0;
  }
}
function movesBetween(root, from, to) {
  const moves = /* @__PURE__ */ new Map();
  const fields = from === to ? [] : (0, import_chunk_N2LYCN7W.fieldsIn)(ask(root, ["diff-tree", "-r", "-z", "--no-renames", from, to]));
  for (let at = 0; at < fields.length; at += 2) {
    const [, , before, after] = (fields[at] ?? "").split(" ");
    moves.set(fields[at + 1] ?? "", [contentOf(before), contentOf(after)]);
  }
  return moves;
}
function differingFiles(root, before, after) {
  try {
    const moves = movesBetween(root, before.head, after.head);
    const differs = (path) => {
      const [committedBefore, committedAfter] = moves.get(path) ?? [];
      return (before.files.get(path) ?? committedBefore) !== (after.files.get(path) ?? committedAfter);
    };
    return [.../* @__PURE__ */ new Set([...before.files.keys(), ...after.files.keys(), ...moves.keys()])].filter(differs);
  } catch {
    return void 0;
  }
}
function ignoredFiles(root, paths) {
  try {
    return (0, import_chunk_N2LYCN7W.fieldsIn)(ask(root, ["check-ignore", "-z", "--stdin"], paths.join("\0")));
  } catch {
    return [];
  }
}
function fingerprintFrom(head, text) {
  try {
    const rows = JSON.parse(text);
    const column = (at) => new Map(rows.map((row) => [row[0], row[at]]));
    return { head, files: column(1), stamps: column(2) };
  } catch {
    return void 0;
  }
}
var LIMITS, MAX_HASHED, ABSENT, EMPTY_TREE, STATUS, ask, contentOf, stampOf;
var init_fingerprint = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/git/fingerprint.ts"() {
    "use strict";
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_NQL2BI4J.init_text)();
    LIMITS = { files: 2e3, bytes: 64 * import_chunk_NQL2BI4J.MB, milliseconds: 3e3 };
    MAX_HASHED = 4 * import_chunk_NQL2BI4J.MB;
    ABSENT = "-";
    EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
    STATUS = "status --porcelain=v2 -z --branch --no-ahead-behind --no-renames --untracked-files=all".split(" ");
    ask = (root, args, input = "") => (0, import_chunk_N2LYCN7W.gitBytes)(root, args, { input, limit: 4 * import_chunk_NQL2BI4J.MB, timeout: LIMITS.milliseconds }).toString();
    contentOf = (hash = "") => /^0*$/.test(hash) ? ABSENT : hash;
    stampOf = ({ size, ctimeMs }) => ctimeMs % 1e3 === 0 ? "" : `${size}@${ctimeMs}`;
  }
});
function unseenByGit(root, paths) {
  const own = paths.filter((path) => (0, import_chunk_TSU7IUVN.isInside)(path, root) && (0, import_chunk_TSU7IUVN.canonical)((0, import_chunk_LFYDB7WC.checkoutOf)(path) ?? "/", "/") === root);
  const named = own.map((path) => path === root ? "." : (0, import_chunk_TSU7IUVN.shortPath)(path, root));
  const ignored = own.length > 0 ? ignoredFiles(root, named).map((path) => (0, import_chunk_TSU7IUVN.canonical)(path, root)) : [];
  return /* @__PURE__ */ new Set([...paths.filter((path) => !own.includes(path)), ...ignored]);
}
function liveTrees(textOf) {
  const taken = /* @__PURE__ */ new Map();
  const now = (root, earlier) => (0, import_chunk_ZRMS3AEH.remembered)(taken, root, () => takeFingerprint(root, earlier));
  const compared = /* @__PURE__ */ new Map();
  const hidden = /* @__PURE__ */ new Map();
  function compare({ root, head }, text) {
    const before = fingerprintFrom(head, text);
    const after = now(root, before);
    return before && after && differingFiles(root, before, after)?.map((path) => (0, import_chunk_TSU7IUVN.canonical)(path, root));
  }
  return {
    differing(tree) {
      const text = textOf(tree);
      if (text === void 0) return void 0;
      return (0, import_chunk_ZRMS3AEH.remembered)(compared, `${tree.root} ${tree.head} ${text}`, () => compare(tree, text));
    },
    unseen: (root, paths) => (0, import_chunk_ZRMS3AEH.remembered)(hidden, [root, ...paths].join("\0"), () => unseenByGit(root, paths)),
    writtenSince(root, time) {
      const paths = [...now(root)?.files.keys() ?? []].map((path) => (0, import_chunk_TSU7IUVN.canonical)(path, root));
      return paths.filter((path) => ((0, import_node_fs4.lstatSync)(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > time);
    }
  };
}
var init_live_trees = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/live-trees.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_ZRMS3AEH.init_remembered)();
    init_fingerprint();
  }
});
function treesOf(session) {
  const known = trees.get(session) ?? liveTrees((fact) => session.journal.textOf(fact));
  trees.set(session, known);
  return known;
}
function caseOf(facts, session, cwd, agent) {
  const ledger = new import_chunk_63FIUDWA.Ledger((fact) => session.journal.textOf(fact));
  for (const fact of facts) ledger.add(fact);
  return {
    ledger,
    agent,
    cwd: (0, import_chunk_TSU7IUVN.canonical)(cwd, "/"),
    disk: liveDisk(cwd, session.project),
    trees: treesOf(session)
  };
}
function caseOfExcerpt({ facts, short, wholeFrom }, session, cwd, agent) {
  if (short.size === 0) return caseOf(facts, session, cwd, agent);
  const context = caseOf(facts.slice(0, wholeFrom), session, cwd, agent);
  const { ledger } = context;
  const leftOut = { sorts: short, order: ledger.size, recordedGap: ledger.gap };
  ledger.add({ t: "gap" });
  for (const fact of facts.slice(wholeFrom)) ledger.add(fact);
  return { ...context, leftOut };
}
function liveCase(session, cwd, { agent, citations = [], times } = {}) {
  const { journal } = session;
  if (journal.size() < LONG_JOURNAL) return caseOf(journal.read().facts, session, cwd, agent);
  const disk = liveDisk(cwd, session.project);
  const paths = citations.flatMap(({ path }) => [(0, import_chunk_TSU7IUVN.canonical)(path, "/"), ...disk.resolve(path)]);
  const names = [...new Set(paths.map((path) => (0, import_chunk_TSU7IUVN.baseName)(path)))];
  return caseOfExcerpt(excerptOf(journal.file, { names, agent, times }), session, cwd, agent);
}
var LONG_JOURNAL, trees;
var init_live_case = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/live-case.ts"() {
    "use strict";
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    init_journal_excerpt();
    (0, import_chunk_63FIUDWA.init_ledger)();
    init_live_disk();
    init_live_trees();
    LONG_JOURNAL = import_chunk_NQL2BI4J.MB;
    trees = /* @__PURE__ */ new WeakMap();
  }
});
