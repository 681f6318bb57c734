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
var import_chunk_SRQZ3AA7 = require("./chunk-SRQZ3AA7.js");
var import_chunk_MW5V6HQP = require("./chunk-MW5V6HQP.js");
var import_chunk_NE6NYBSI = require("./chunk-NE6NYBSI.js");
var import_chunk_E3NDB6GS = require("./chunk-E3NDB6GS.js");
var import_chunk_NZLUTKV7 = require("./chunk-NZLUTKV7.js");
var import_chunk_SQRDS4NZ = require("./chunk-SQRDS4NZ.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_UAANWTMJ = require("./chunk-UAANWTMJ.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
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
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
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
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
function installedCopy(project, dependency) {
  const { ecosystem, name, version, folder } = dependency;
  const folders = (0, import_chunk_LFYDB7WC.ancestors)((0, import_node_path.join)(project, folder));
  const copy = FINDERS[ecosystem]?.(name, version ?? "", folders.slice(0, folders.indexOf((0, import_node_path.join)(project)) + 1));
  return copy && { ...copy, version: /^[\w.+!-]{1,100}$/.test(copy.version ?? "") ? copy.version : void 0 };
}
var entriesOf, expand, under, first, jsonAt, npm, composer, python, go, cargo, ruby, FINDERS;
var init_installed = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/installed.ts"() {
    "use strict";
    (0, import_chunk_UAANWTMJ.init_committed_link)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_E3NDB6GS.init_ecosystem)();
    entriesOf = (folder) => (0, import_chunk_53EUKRL5.readableEntriesIn)(folder).map(({ name }) => (0, import_node_path.join)(folder, name));
    expand = (root, pattern) => pattern.split("/").reduce(
      (paths, part) => part === "*" ? paths.flatMap(entriesOf) : paths.map((path) => (0, import_node_path.join)(path, part)),
      root ? [root] : []
    ).filter((path) => (0, import_node_fs.existsSync)(path));
    under = (roots, ...patterns) => roots.flatMap((root) => patterns.flatMap((pattern) => expand(root, pattern)));
    first = (...paths) => paths.flat().map((source) => ({ source }))[0];
    jsonAt = (path) => (0, import_chunk_UAANWTMJ.committedLinkOut)(path) ? {} : (0, import_chunk_YS7CIJEK.parseObject)((0, import_chunk_NQL2BI4J.sourceLines)(path)?.join("\n") ?? "") ?? {};
    npm = (name, version, folders) => {
      const stored = `node_modules/.pnpm/${name.replace("/", "+")}@${version}/node_modules/${name}`;
      const [source] = under(folders, `node_modules/${name}`, stored);
      return source ? { source, version: (0, import_chunk_YS7CIJEK.asString)(jsonAt((0, import_node_path.join)(source, "package.json")).version) } : void 0;
    };
    composer = (name, _version, [folder = ""]) => {
      const [source] = expand(folder, `vendor/${name}`);
      const packages = (0, import_chunk_YS7CIJEK.asList)(jsonAt((0, import_node_path.join)(folder, "vendor/composer/installed.json")).packages).map(import_chunk_E3NDB6GS.pairOf);
      return source ? { source, version: new Map(packages).get(name)?.replace(/^v(?=\d)/, "") } : void 0;
    };
    python = (name, _version, folders) => {
      const environments = [...under(folders, ".venv", "venv", "env"), process.env.VIRTUAL_ENV, process.env.CONDA_PREFIX];
      for (const info of under(environments, "lib/*/site-packages/*", "Lib/site-packages/*")) {
        const [, own = "", version] = /^([^-]+)-(.+)\.dist-info$/.exec((0, import_node_path.basename)(info)) ?? [];
        if ((0, import_chunk_E3NDB6GS.looseName)(own) !== (0, import_chunk_E3NDB6GS.looseName)(name)) continue;
        const recorded = (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path.join)(info, "RECORD"))?.flatMap((line) => /^[a-z]\w*(?=\/|\.py,)/i.exec(line) ?? []);
        const modules = [own.toLowerCase(), ...recorded ?? []].flatMap((module2) => [module2, `${module2}.py`]);
        return { source: under([(0, import_node_path.dirname)(info)], ...new Set(modules))[0] ?? info, version };
      }
      return void 0;
    };
    go = (name, version, folders) => {
      const cache = process.env.GOMODCACHE || (0, import_node_path.join)(process.env.GOPATH || (0, import_node_path.join)((0, import_node_os.homedir)(), "go"), "pkg", "mod");
      const escaped = `${name}@${version}`.replace(/[A-Z]/g, (letter) => `!${letter.toLowerCase()}`);
      return first(under(folders, `vendor/${name}`), expand(cache, escaped));
    };
    cargo = (name, version, folders) => first(
      under(folders, `vendor/${name}-${version}`, `vendor/${name}`),
      expand(process.env.CARGO_HOME || (0, import_node_path.join)((0, import_node_os.homedir)(), ".cargo"), `registry/src/*/${name}-${version}`)
    );
    ruby = (name, version, folders) => {
      const managed = [".rbenv/versions", ".asdf/installs/ruby", ".local/share/mise/installs/ruby"];
      const homes = [
        ...under(folders, "vendor/bundle/ruby/*"),
        process.env.GEM_HOME,
        ...under([(0, import_node_os.homedir)()], ".gem/ruby/*", ".rvm/gems/*", ...managed.map((root) => `${root}/*/lib/ruby/gems/*`))
      ];
      return first(under(homes, "gems/*").filter((gem) => `${(0, import_node_path.basename)(gem)}-`.startsWith(`${name}-${version}-`)));
    };
    FINDERS = { npm, composer, python, go, cargo, ruby };
  }
});
function notePath(project, note) {
  if (!/^v?\d[\w.+!-]{0,49}$/.test(note.version))
    throw new import_chunk_MCXJUDIM.KasiError(`${JSON.stringify(note.version.slice(0, 60))} is not a version. Pass one, as in --for 4.2.1.`);
  const [stack, topic] = [(0, import_chunk_E3NDB6GS.stackName)(note.package), (0, import_chunk_E3NDB6GS.slugOf)((0, import_chunk_WGIETSIF.redact)(note.topic))];
  if (!stack || !topic) throw new import_chunk_MCXJUDIM.KasiError("a note needs a package and a topic, each with a letter or a digit.");
  const version = note.version.replace(/^v/, "").replace(/[+!]|\.{2,}/g, "_");
  return (0, import_chunk_J4UMD5DM.confined)(project, (0, import_chunk_LFYDB7WC.inProject)(project, "knowledge", `${stack}-${version}-${topic}.md`));
}
function saveNote(project, note) {
  const path = notePath(project, note);
  const [text, source] = [(0, import_chunk_WGIETSIF.redact)(note.text).trim(), (0, import_chunk_WGIETSIF.redact)(note.source).replace(/\s+/g, " ").trim()];
  if (!text || !source) throw new import_chunk_MCXJUDIM.KasiError("a note needs its text on stdin, and a --source. Nothing was saved.");
  const saved = (0, import_chunk_H2BQWUDX.timestamp)().slice(0, 10);
  const data = { package: note.package, version: note.version, topic: (0, import_chunk_WGIETSIF.redact)(note.topic), source, saved };
  const grow = (old) => {
    if (!old.trim()) return (0, import_chunk_DN2ERLGU.formatDocument)({ data, body: `
${text}
` });
    if (old.includes(`
${text}
`)) return old;
    return `${old.trimEnd()}

## Added ${saved}

Source: ${source}

${text}
`;
  };
  return (0, import_chunk_NE6NYBSI.growText)(path, grow, "Use another topic.");
}
var NOTE_LIMIT, VERSION_AND_TOPIC, parts, covers, Notes;
var init_notes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/notes.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_DN2ERLGU.init_front_matter)();
    (0, import_chunk_NE6NYBSI.init_grow)();
    (0, import_chunk_E3NDB6GS.init_names)();
    NOTE_LIMIT = import_chunk_NQL2BI4J.MB / 4;
    VERSION_AND_TOPIC = /^v?(\d[\w.]*?)-(.+)\.md$/i;
    parts = (version) => version.replace(/^v/, "").replace(/(?:\.x){1,2}$/i, "").split(".");
    covers = (noted, version) => parts(noted).every((part, i) => part === parts(version)[i]);
    Notes = class {
      problems = [];
      files = /* @__PURE__ */ new Map();
      constructor(project) {
        const folders = { project: (0, import_chunk_LFYDB7WC.inProject)(project, "knowledge"), center: (0, import_chunk_LFYDB7WC.inCenter)("knowledge") };
        for (const scope of ["project", "center"]) {
          for (const name of (0, import_chunk_53EUKRL5.namesIn)(folders[scope])) {
            const key = name.normalize("NFC").toLowerCase();
            if (!this.files.has(key)) this.files.set(key, { path: (0, import_node_path2.join)(folders[scope], name), scope });
          }
        }
      }
      /** Those on one package, current ones first. With no `versions` to compare, none is stale. */
      on(name, versions) {
        const stems = [(0, import_chunk_E3NDB6GS.stackName)(name), (0, import_chunk_E3NDB6GS.slugOf)(name), name.toLowerCase()];
        const notes = [...this.files].flatMap(([file, { path, scope }]) => {
          const stem = stems.find(
            (one) => file.startsWith(`${one}-`) && VERSION_AND_TOPIC.test(file.slice(one.length + 1))
          );
          const [, numbered = "", named = ""] = stem && VERSION_AND_TOPIC.exec(file.slice(stem.length + 1)) || [];
          if (!numbered) return [];
          try {
            const { data, body } = (0, import_chunk_DN2ERLGU.parseDocument)((0, import_chunk_NQL2BI4J.readText)(path) ?? "", path);
            const owner = (0, import_chunk_YS7CIJEK.asString)(data.package) ?? name;
            if (owner.includes("/") && name.includes("/") && owner !== name) return [];
            const version = (0, import_chunk_YS7CIJEK.asString)(data.version) ?? numbered;
            const stale = versions.length > 0 && !versions.some((current) => covers(version, current));
            const source = (0, import_chunk_YS7CIJEK.asString)(data.source) ?? /https?:\/\/[^\s<>)]+/.exec(body)?.[0] ?? null;
            return [{ path, scope, version, topic: (0, import_chunk_YS7CIJEK.asString)(data.topic) ?? named, source, stale, text: body.trim() }];
          } catch (error) {
            this.problems.push((0, import_chunk_MCXJUDIM.messageOf)(error));
            return [];
          }
        });
        return notes.sort((a, b) => Number(a.stale) - Number(b.stale));
      }
    };
  }
});
function pageOf(manual, topic) {
  const query = encodeURIComponent(topic);
  if (manual.startsWith("https://laravel.com/docs/")) {
    const page = LARAVEL_PAGES.split(" ").find((name) => stemOf(name) === stemsOf(topic).join("-"));
    return page && `${manual}/${page}`;
  }
  if (manual.startsWith("https://docs.djangoproject.com/")) return `${manual}search/?q=${query}`;
  return SPHINX_SITE.test(manual) ? `${manual}search.html?q=${query}` : void 0;
}
function namedAfter(stems, source) {
  const found = [];
  const folders = [source];
  for (const [visited, folder] of folders.entries()) {
    if (visited >= MAX_FOLDERS || found.length >= MAX_PLACES) break;
    for (const entry of entriesOf2(folder)) {
      const own = stemsOf(entry.name);
      if (stems.every((stem) => own.includes(stem))) found.push((0, import_node_path3.join)(folder, entry.name));
      else if (entry.isDirectory()) folders.push((0, import_node_path3.join)(folder, entry.name));
    }
  }
  return found.slice(0, MAX_PLACES);
}
function topicIn({ url, source }, typed) {
  const words = (0, import_chunk_E3NDB6GS.slugOf)(typed).replaceAll("-", " ");
  if (!words) return void 0;
  const site = url.replace(/^https:\/\//, "").replace(/\/\w+\.html$|#.*/, "");
  return {
    url: pageOf(url, words) ?? null,
    search: `site:${site} ${words}`,
    source: source ? namedAfter(stemsOf(typed), source) : []
  };
}
var MAX_PLACES, MAX_FOLDERS, NOT_ITS_CODE, LARAVEL_PAGES, SPHINX_SITE, stemOf, stemsOf, entriesOf2;
var init_topic = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/topic.ts"() {
    "use strict";
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_SRQZ3AA7.init_camel_case)();
    (0, import_chunk_E3NDB6GS.init_names)();
    MAX_PLACES = 5;
    MAX_FOLDERS = 3e3;
    NOT_ITS_CODE = /^(?:\.|node_modules$|__pycache__$|tests?$|locale$)|\.(?:map|pyc)$/;
    LARAVEL_PAGES = "artisan authentication authorization blade broadcasting cache collections configuration container controllers csrf database deployment eloquent encryption errors events facades filesystem hashing helpers localization logging mail middleware migrations notifications pagination providers queries queues redis requests responses routing scheduling seeding session testing validation views";
    SPHINX_SITE = /^https:\/\/(?:docs\.(?:python|sqlalchemy|pytest)\.org|docs\.celeryq\.dev|numpy\.org|pandas\.pydata\.org|scikit-learn\.org|matplotlib\.org)\//;
    stemOf = (word) => word.replace(/(?<=.{3})(?:ies|ing|es|[esy])$/, "");
    stemsOf = (name) => (0, import_chunk_E3NDB6GS.slugOf)((0, import_chunk_SRQZ3AA7.splitAfterLowerCase)(name)).split("-").map(stemOf);
    entriesOf2 = (folder) => (0, import_chunk_53EUKRL5.readableEntriesIn)(folder).filter(({ name }) => !NOT_ITS_CODE.test(name));
  }
});
function useOf(project, dependency) {
  const copy = installedCopy(project, dependency);
  const other = dependency.range === null && copy?.version && copy.version !== dependency.version;
  const current = { ...dependency, version: !other && copy?.version || dependency.version };
  return {
    ...current,
    locked: dependency.version,
    source: other ? null : copy?.source ?? null,
    url: (0, import_chunk_MW5V6HQP.docsUrl)(current)
  };
}
function nearest(uses, project, cwd) {
  const here = (0, import_chunk_TSU7IUVN.canonical)((0, import_node_path4.relative)(project, cwd), "/");
  const around = uses.filter(({ folder }) => (0, import_chunk_TSU7IUVN.isInside)(here, (0, import_chunk_TSU7IUVN.canonical)(folder, "/")));
  const depth = ({ folder }) => (0, import_chunk_TSU7IUVN.canonical)(folder, "/").length;
  const innermost = around.reduce((most, use) => Math.max(most, depth(use)), 0);
  return around.length > 0 ? around.filter((use) => depth(use) === innermost) : [...uses];
}
async function lookUp(project, cwd, typed, topic = "") {
  if (typed.length > MAX_NAME) throw new import_chunk_MCXJUDIM.KasiError(`a package's name has at most ${MAX_NAME} characters.`);
  const { dependencies, problems } = (0, import_chunk_MW5V6HQP.surveyDependencies)(project, await (0, import_chunk_3JXE3CEQ.listFiles)(project));
  const meant = (0, import_chunk_E3NDB6GS.meantBy)(typed, dependencies);
  const direct = meant.filter(({ range }) => range !== null);
  const all = (direct.length > 0 ? direct : meant).map((dependency) => useOf(project, dependency));
  const uses = [.../* @__PURE__ */ new Set([...nearest(all, project, cwd), ...all])];
  const name = uses[0]?.name ?? typed;
  const notes = new Notes(project);
  const words = (0, import_chunk_E3NDB6GS.slugOf)(topic).split("-");
  const found = notes.on(name, versionsOf(uses)).filter((note) => words.every((word) => (0, import_chunk_E3NDB6GS.slugOf)(note.topic).includes(word)));
  return {
    package: name,
    uses,
    topic: uses[0] && topicIn(uses[0], topic),
    notes: found,
    problems: [...problems, ...notes.problems]
  };
}
function versionToNote({ package: name, uses }, project, cwd) {
  const [version, ...others] = versionsOf(nearest(uses, project, cwd));
  if (version && others.length === 0) return version;
  const cause = version ? `has several versions here (${[version, ...others].join(", ")})` : "has no locked version";
  throw new import_chunk_MCXJUDIM.KasiError(`${JSON.stringify(name)} ${cause}. Say which the note is about with --for <version>.`);
}
async function overview(project) {
  const { dependencies, problems } = (0, import_chunk_MW5V6HQP.surveyDependencies)(project, await (0, import_chunk_3JXE3CEQ.listFiles)(project));
  const packages = dependencies.filter(({ range }) => range !== null).map((dependency) => useOf(project, dependency));
  const direct = new Set(packages.map(({ name }) => name));
  const versions = /* @__PURE__ */ new Map();
  for (const { name, version } of [...packages, ...dependencies.filter(({ name: name2 }) => !direct.has(name2))]) {
    if (version) versions.set(name, [...new Set(versions.get(name)).add(version)]);
  }
  const notes = new Notes(project);
  const stale = [...versions].flatMap(([name, current]) => notes.on(name, current)).filter((note) => note.stale);
  return {
    packages,
    stale: stale.filter(({ scope }) => scope === "project").map(({ text: _text, ...note }) => note),
    problems: [...problems, ...notes.problems]
  };
}
var MAX_NAME, versionsOf;
var init_lookup = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/lookup.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_MW5V6HQP.init_dependencies)();
    init_installed();
    (0, import_chunk_E3NDB6GS.init_names)();
    init_notes();
    (0, import_chunk_MW5V6HQP.init_sites)();
    init_topic();
    MAX_NAME = 214;
    versionsOf = (uses) => [...new Set(uses.flatMap(({ version }) => version ?? []))];
  }
});
function finish(options, data, lines, problems) {
  (0, import_chunk_7WJAQJIX.warn)(problems);
  (0, import_chunk_7WJAQJIX.print)(options, { ...data, problems }, (0, import_chunk_ATOZUNLH.printableLines)(lines.join("\n")));
  if (problems.length > 0) process.exitCode = 1;
}
function useLines({ name, ecosystem, version, locked, range, folder, from, source, url }) {
  const origin = locked ? `${locked} in ${from}` : `no (${from} asks for ${range || "any version"})`;
  const differs = locked && locked !== version ? `, but ${version} is what is installed` : "";
  return [
    `${name} ${version ?? "(version unknown)"} (${ecosystem}${folder === "." ? "" : `, used in ${folder}`})`,
    `  Locked: ${origin}${differs}`,
    ...ecosystem === "runtime" ? [] : [`  Source: ${source ?? "not found on this machine"}`],
    `  Docs:   ${url}`
  ];
}
function noteLines({ path, version, source, stale, text }, whole) {
  const state = stale ? `Stale note, written for ${version}, so check it again` : `Note for ${version}`;
  const shown = text.length > MAX_NOTE_SHOWN ? `${text.slice(0, MAX_NOTE_SHOWN)}
(The rest is in the file.)` : text;
  return ["", `${state}: ${path}`, `Its source: ${source ?? "not given"}`, ...whole ? ["", shown] : []];
}
function show({ package: name, uses, topic: places, notes, problems }, topic, options) {
  const unknown = `${JSON.stringify(name)} is in no manifest or lock file of this project. See those that are: kasi docs`;
  const { version = null, locked = null, source = null, url = null } = uses[0] ?? {};
  const lines = [
    ...uses.slice(0, MAX_USES).flatMap(useLines),
    ...uses.length > MAX_USES ? [`${uses.length - MAX_USES} more packages use it. See them with --json.`] : [],
    ...places ? topicLines(places) : [],
    ...notes.flatMap((note) => noteLines(note, topic !== "" || notes.length === 1)),
    ...notes.length === 0 && uses.length > 0 ? [`No saved note${topic && " on that topic"}.`] : []
  ];
  const data = { package: name, version, locked, source, url, uses, topic: places ?? null, notes };
  finish(options, data, lines, uses.length > 0 ? problems : [...problems, unknown]);
}
async function list(options) {
  const { packages, stale, problems } = await overview((0, import_chunk_PWFBJNIX.currentProject)());
  const rows = packages.map(({ name, version, folder, url }) => [name, version ?? "not locked", folder, url]);
  const lines = [
    rows.length > 0 ? (0, import_chunk_SQRDS4NZ.table)([["Package", "Version", "Used in", "Docs"], ...rows]) : "No dependency was found.",
    ...stale.map(({ path, version }) => `Stale note, written for ${version}: ${path}`)
  ];
  finish(options, { packages, stale }, lines, problems);
}
async function noteText() {
  if (process.stdin.isTTY) throw new import_chunk_MCXJUDIM.KasiError("no note was given. Pipe its text in.");
  return (0, import_chunk_NQL2BI4J.strictText)(await (0, import_chunk_NZLUTKV7.readStdin)(NOTE_LIMIT), "stdin");
}
async function save(found, topic, options) {
  if (!options.source) throw new import_chunk_MCXJUDIM.KasiError("a note needs --source, with the URL or the path that it came from.");
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const version = options.for ?? versionToNote(found, project, process.cwd());
  const note = { package: found.package, version, topic, source: options.source };
  const path = notePath(project, note);
  const text = await noteText();
  await (0, import_chunk_7WJAQJIX.consent)(options, `This saves the note in ${path}.`);
  const saved = saveNote(project, { ...note, text });
  (0, import_chunk_7WJAQJIX.warn)(found.problems);
  (0, import_chunk_7WJAQJIX.print)(options, { path, version, saved }, `${saved ? "Saved to" : "Already in"} ${path}`);
}
async function docs(name, words, options) {
  if (!options.save && (options.source ?? options.for) !== void 0)
    throw new import_chunk_MCXJUDIM.KasiError("--source and --for describe a note to save. Add --save, or leave them out.");
  if (name === void 0 && !options.save) return list(options);
  const topic = words.join(" ");
  if (!name || options.save && !topic) throw new import_chunk_MCXJUDIM.KasiError("name a package, and a topic for a note to save.");
  const found = await lookUp((0, import_chunk_PWFBJNIX.currentProject)(), process.cwd(), name, topic);
  return options.save ? save(found, topic, options) : show(found, topic, options);
}
function define(command) {
  command.description("give a dependency's version, source, documentation link and saved notes, with no network call").argument("[package]", "such as express, laravel or node (default: list them all)").argument("[topic...]", "what the notes are about").option("--save", "save stdin as a note on this topic").option("--source <url>", "where the note came from").option("--for <version>", "the version that the note is about (default: the installed one)").option("--yes", "save without asking").action(docs);
}
var MAX_USES, MAX_NOTE_SHOWN, topicLines;
var init_docs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/docs.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_NZLUTKV7.init_stdin)();
    (0, import_chunk_NQL2BI4J.init_text)();
    init_lookup();
    init_notes();
    (0, import_chunk_7WJAQJIX.init_common)();
    (0, import_chunk_SQRDS4NZ.init_table)();
    MAX_USES = 10;
    MAX_NOTE_SHOWN = 6e3;
    topicLines = ({ url, search, source }) => [
      "On that topic:",
      ...source.map((path) => `  Source: ${path}`),
      ...url ? [`  Docs:   ${url}`] : [],
      `  Search: ${search}`
    ];
  }
});
init_docs();
