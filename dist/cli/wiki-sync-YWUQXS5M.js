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
  define: () => define
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_B2FEYQHY = require("./chunk-B2FEYQHY.js");
var import_chunk_HVWV5WZ7 = require("./chunk-HVWV5WZ7.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_ULB2W44K = require("./chunk-ULB2W44K.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_HKPF4OPT = require("./chunk-HKPF4OPT.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_S2V6GLHU = require("./chunk-S2V6GLHU.js");
var import_chunk_J4UMD5DM = require("./chunk-J4UMD5DM.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_53EUKRL5 = require("./chunk-53EUKRL5.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
function identity(remote) {
  const place = remote.replace(/^\w{1,10}:\/\//, "").replace(/^[^/@]*@/, "");
  return stem((0, import_node_fs.existsSync)(place) ? (0, import_node_fs.realpathSync)(place) : place.replace(":", "/").toLowerCase());
}
function wikiRemote(project, named) {
  const url = setting(project, "remote.origin.url");
  const origin = url && located(url, project);
  if (!named) {
    if (!origin) throw new import_chunk_MCXJUDIM.KasiError(`${project}: has no remote named origin. Name the wiki with --remote <url>.`);
    return `${stem(origin)}.wiki.git`;
  }
  const configured = setting(project, `remote.${named}.url`);
  const remote = configured ? located(configured, project) : located(named, process.cwd());
  if ([origin, project].some((own) => own && identity(own) === identity(remote)))
    throw new import_chunk_MCXJUDIM.KasiError(
      "--remote names the project's own repository, whose files a mirror would remove. Name its wiki."
    );
  return remote;
}
var setting, withoutCredentials, located, stem;
var init_remote = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/wiki/remote.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_N2LYCN7W.init_git)();
    setting = (project, name) => (0, import_chunk_N2LYCN7W.askGit)(project, ["config", "--get", "--", name]) ?? "";
    withoutCredentials = (text) => text.replace(/(https?:\/\/)[^\s/]{1,500}@/g, "$1");
    located = (remote, base) => /^[^/]+:/.test(remote) ? remote : (0, import_node_path.resolve)(base, remote);
    stem = (remote) => remote.replace(/\/{0,9}(?:\.git)?\/{0,9}$/, "");
  }
});
var BATCH, batches, WikiClone;
var init_clone = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/wiki/clone.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_N2LYCN7W.init_git)();
    init_remote();
    BATCH = 50;
    batches = (all) => Array.from({ length: Math.ceil(all.length / BATCH) }, (_, n) => all.slice(n * BATCH, (n + 1) * BATCH));
    WikiClone = class {
      constructor(remote) {
        this.remote = remote;
      }
      remote;
      folder = (0, import_node_fs2.mkdtempSync)((0, import_node_path2.join)((0, import_node_os.tmpdir)(), "kasi-wiki-"));
      branch = "";
      head = "";
      git(...args) {
        return (0, import_chunk_N2LYCN7W.git)((0, import_node_path2.join)(this.folder, "wiki"), args);
      }
      failure(error, what, cure) {
        const cause = (0, import_chunk_MCXJUDIM.messageOf)(error).replace(/^git \w+ failed in .*?: /, "");
        return new import_chunk_MCXJUDIM.KasiError(withoutCredentials(`${this.remote}: ${what} (${cause}). ${cure}`));
      }
      fetch() {
        const settings = [`core.hooksPath=${(0, import_node_path2.join)(this.folder, "no-hooks")}`, "protocol.ext.allow=never"];
        const flags = ["--quiet", "--no-checkout", "--no-local", "--template=", "--origin=origin"];
        try {
          (0, import_chunk_N2LYCN7W.git)(this.folder, ["clone", ...flags, ...settings.map((one) => `--config=${one}`), "--", this.remote, "wiki"]);
        } catch (error) {
          throw this.failure(
            error,
            "cannot be cloned",
            "Check your access. On GitHub, first create a page in the browser."
          );
        }
        const listed = this.git("for-each-ref", "--format=%(refname:lstrip=3)", "refs/remotes/origin").split("\n");
        const branches = listed.filter((name) => name && name !== "HEAD");
        const named = this.git("branch", "--show-current").trim();
        this.branch = branches.includes(named) ? named : branches[0] ?? named;
        if (branches.length === 0) return;
        this.head = this.git("rev-parse", `refs/remotes/origin/${this.branch}`).trim();
        this.git("read-tree", this.head);
      }
      names() {
        return (0, import_chunk_N2LYCN7W.fieldsIn)(this.git("ls-files", "-z"));
      }
      stage(files, removed) {
        for (const names of batches(removed)) this.git("update-index", "--force-remove", "--", ...names);
        for (const batch of batches(files)) {
          const drafts = batch.map(([, content], index) => {
            (0, import_node_fs2.writeFileSync)((0, import_node_path2.join)(this.folder, String(index)), content);
            return (0, import_node_path2.join)(this.folder, String(index));
          });
          const hashes = this.git("hash-object", "-w", "--no-filters", "--", ...drafts).split("\n");
          const entries = batch.flatMap(([name], index) => ["--cacheinfo", `100644,${hashes[index]},${name}`]);
          this.git("update-index", "--add", "--replace", ...entries);
        }
      }
      /** What is staged, against the wiki as it is. */
      diff(...flags) {
        const plain = ["--no-color", "--no-ext-diff", "--no-textconv", "--no-renames"];
        return this.git("diff", "--cached", ...plain, ...flags, ...this.head ? [this.head] : [], "--");
      }
      /** One commit on top of the wiki's history, never forced. Returns its hash. */
      push(message, author) {
        this.git("config", "--", "user.name", author.name);
        this.git("config", "--", "user.email", author.email);
        const tree = this.git("write-tree").trim();
        const commit = this.git("commit-tree", tree, ...this.head ? ["-p", this.head] : [], "-m", message).trim();
        try {
          this.git("push", "--quiet", "origin", `${commit}:refs/heads/${this.branch}`);
        } catch (error) {
          throw this.failure(error, "refused the push", "If someone has just edited the wiki, run this again.");
        }
        return commit;
      }
      remove() {
        (0, import_node_fs2.rmSync)(this.folder, { recursive: true, force: true });
      }
    };
  }
});
function contentOf(path) {
  const bytes = (0, import_chunk_NQL2BI4J.readBytes)(path, MAX_BYTES) ?? Buffer.alloc(0);
  return isPage(path) ? Buffer.from((0, import_chunk_NQL2BI4J.strictText)(bytes, path)) : bytes;
}
function readPages(project) {
  const root = (0, import_node_path3.join)(project, "docs", "wiki");
  if (!(0, import_node_fs3.existsSync)(root) || !(0, import_node_fs3.statSync)(root).isDirectory())
    throw new import_chunk_MCXJUDIM.KasiError(`${root}: no such folder. Put the wiki's pages there.`);
  if (!(0, import_chunk_TSU7IUVN.isInside)(real(root), real(project)))
    throw new import_chunk_MCXJUDIM.KasiError(`${root}: a link that leads outside the project. Put the pages themselves there.`);
  const listing = ["ls-files", "-z", "--others", "--ignored", "--exclude-standard"];
  const ignored = new Set((0, import_chunk_LFYDB7WC.checkoutOf)(root) ? (0, import_chunk_N2LYCN7W.git)(root, listing).split("\0") : []);
  const pages = { files: /* @__PURE__ */ new Map(), skipped: [] };
  const folders = [""];
  for (const folder of folders) {
    for (const entry of (0, import_chunk_53EUKRL5.entriesIn)((0, import_node_path3.join)(root, folder))) {
      const name = folder + entry.name;
      const path = (0, import_node_path3.join)(root, name);
      if (entry.name.startsWith(".") || ignored.has(name)) continue;
      if (entry.isDirectory()) folders.push(`${name}/`);
      else if ((0, import_node_fs3.existsSync)(path) && (0, import_chunk_TSU7IUVN.isInside)(real(path), real(root)) && (0, import_node_fs3.statSync)(path).isFile())
        pages.files.set(name, contentOf(path));
      else pages.skipped.push(name);
      if (pages.files.size > MAX_FILES) throw new import_chunk_MCXJUDIM.KasiError(`${root}: more than ${MAX_FILES} files. Move some away.`);
    }
  }
  if (![...pages.files.keys()].some(isPage))
    throw new import_chunk_MCXJUDIM.KasiError(`${root}: holds no .md page, and mirroring it would empty the wiki. Add a Home.md.`);
  return pages;
}
var MAX_FILES, MAX_BYTES, isPage, real;
var init_pages = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/wiki/pages.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    MAX_FILES = 5e3;
    MAX_BYTES = 25 * import_chunk_NQL2BI4J.MB;
    isPage = (name) => /\.(?:md|markdown)$/i.test(name);
    real = (path) => (0, import_chunk_TSU7IUVN.canonical)((0, import_node_fs3.realpathSync)(path), "/");
  }
});
function messageFor(project) {
  const commit = (0, import_chunk_N2LYCN7W.askGit)(project, ["rev-parse", "--short", "HEAD"]);
  return commit ? `Sync docs/wiki from ${commit}` : "Sync docs/wiki";
}
function stage(clone, { files, skipped }, only) {
  const names = clone.names();
  const fits = (name, page) => [name, `docs/wiki/${name}`].some((one) => [page, `${page}.md`].includes(one));
  const unknown = only.find((page) => ![...files.keys(), ...names].some((name) => fits(name, page)));
  if (unknown !== void 0)
    throw new import_chunk_MCXJUDIM.KasiError(`no page ${JSON.stringify((0, import_chunk_H2BQWUDX.clip)(unknown, 80))} in docs/wiki/ or the wiki. Check its name.`);
  const chosen = (name) => only.length === 0 || only.some((page) => fits(name, page));
  const spared = (name) => /(?:^|\/)\./.test(name) || skipped.some((link) => `${name}/`.startsWith(`${link}/`));
  clone.stage(
    [...files].filter(([name]) => chosen(name)),
    names.filter((name) => chosen(name) && !files.has(name) && !spared(name))
  );
}
function planOf(clone, { files, skipped }, remote) {
  const [added = [], changed = [], removed = []] = ["A", "MT", "D"].map(
    (kinds) => clone.diff("--name-only", "-z", `--diff-filter=${kinds}`).split("\0").filter(Boolean)
  );
  const secrets = [...added, ...changed].flatMap((name) => {
    const text = (0, import_chunk_NQL2BI4J.decode)(files.get(name) ?? Buffer.alloc(0));
    const found = text.includes("\0") ? [] : (0, import_chunk_HVWV5WZ7.secretsIn)(text);
    return found.map(({ line, kind }) => `docs/wiki/${name}:${line} (${kind})`);
  });
  const diff = secrets.length > 0 ? "" : (0, import_chunk_B2FEYQHY.withoutSecrets)(clone.diff().trimEnd());
  return { remote: withoutCredentials(remote), added, changed, removed, skipped, secrets, diff, commit: null };
}
async function mirrorWiki({ project, remote: named, pages: only, approve }) {
  const pages = readPages(project);
  const remote = wikiRemote(project, named);
  const clone = new WikiClone(remote);
  try {
    clone.fetch();
    stage(clone, pages, only);
    const plan = planOf(clone, pages, remote);
    if (!approve || !plan.diff) return plan;
    await approve(plan);
    const name = setting(project, "user.name") || "Kasidit";
    const email = setting(project, "user.email") || "kasidit@localhost";
    return { ...plan, commit: clone.push(messageFor(project), { name, email }) };
  } finally {
    clone.remove();
  }
}
var init_mirror = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/wiki/mirror.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_N2LYCN7W.init_git)();
    (0, import_chunk_HVWV5WZ7.init_secrets)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_B2FEYQHY.init_preview)();
    init_clone();
    init_pages();
    init_remote();
  }
});
function planText({ remote, added, changed, removed, skipped, secrets, diff }) {
  const lines = [
    `Wiki: ${remote}`,
    ...added.map((name) => `  add     ${name}`),
    ...changed.map((name) => `  change  ${name}`),
    ...removed.map((name) => `  remove  ${name} (only the wiki has it)`),
    ...skipped.map((name) => `  skip    ${name} (a link out of docs/wiki/, or not a file)`),
    ...secrets.map((place) => `  secret  ${place}`)
  ];
  return (0, import_chunk_ATOZUNLH.printableLines)(`${lines.join("\n")}${diff && `

${diff}`}`);
}
function outcome({ commit, secrets, diff }) {
  if (secrets.length > 0) return "Nothing was pushed. Put a placeholder such as $API_TOKEN in place of each secret.";
  if (commit) return `Pushed ${commit.slice(0, 7)}.`;
  return diff ? "A dry run: nothing was pushed. To push, add --apply." : "The wiki is up to date.";
}
async function wikiSync(pages, options) {
  const plan = await mirrorWiki({
    // A worktree has its own docs/wiki/.
    project: (0, import_chunk_7WJAQJIX.currentCheckout)(),
    remote: options.remote,
    pages,
    approve: options.apply && !options.dryRun ? (shown) => (0, import_chunk_7WJAQJIX.consent)(options, planText(shown)) : void 0
  });
  (0, import_chunk_7WJAQJIX.print)(options, plan, `${planText(plan)}

${outcome(plan)}`);
  if (plan.secrets.length > 0) process.exitCode = 1;
}
function define(command) {
  command.description("mirror docs/wiki/ to the repository's wiki (a dry run without --apply)").argument("[page...]", "only these pages").option("--apply", "push the changes").option("--dry-run", "push nothing, even with --apply").option("--remote <url>", "the wiki's repository (default: origin's .wiki.git)").option("--yes", "with --apply, push without asking").action(wikiSync);
}
var init_wiki_sync = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/wiki-sync.ts"() {
    (0, import_chunk_ATOZUNLH.init_printable)();
    init_mirror();
    (0, import_chunk_7WJAQJIX.init_common)();
  }
});
init_wiki_sync();
