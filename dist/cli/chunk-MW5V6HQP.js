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
  docsUrl: () => docsUrl,
  hasManual: () => hasManual,
  init_dependencies: () => init_dependencies,
  init_sites: () => init_sites,
  isSample: () => isSample,
  surveyDependencies: () => surveyDependencies
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_E3NDB6GS = require("./chunk-E3NDB6GS.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_NCY3GMOH = require("./chunk-NCY3GMOH.js");
var import_chunk_IGEEYOOH = require("./chunk-IGEEYOOH.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path3 = require("node:path");
function registryPage({ ecosystem, name, version }) {
  const at = (mark) => version ? mark + version : "";
  switch (ecosystem) {
    case "composer":
      return `https://packagist.org/packages/${name}${at("#")}`;
    case "python":
      return `https://pypi.org/project/${name}${at("/")}/`;
    case "go":
      return `https://pkg.go.dev/${name}${at("@")}`;
    case "cargo":
      return `https://docs.rs/${name}${at("/")}`;
    case "ruby":
      return `https://rubygems.org/gems/${name}${at("/versions/")}`;
    default:
      return `https://www.npmjs.com/package/${name}${at("/v/")}`;
  }
}
function docsUrl(declared) {
  const alias = /^npm:((?:@[\w.-]+\/)?[\w.-]+)@/.exec(declared.range ?? "")?.[1];
  const dependency = { ...declared, name: alias ?? declared.name };
  const [, major, minor = "0"] = /^(\d+)(?:\.(\d+))?/.exec(dependency.version ?? "") ?? [];
  const version = { full: dependency.version ?? "", major: Number(major), minor: `${major}.${minor}` };
  return major && siteOf(dependency)?.(version) || registryPage(dependency);
}
var react, SITES, siteOf, hasManual;
var init_sites = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/sites.ts"() {
    "use strict";
    (0, import_chunk_E3NDB6GS.init_ecosystem)();
    react = ({ major }) => major >= 19 ? "https://react.dev/" : major === 18 ? "https://18.react.dev/" : "https://legacy.reactjs.org/docs/";
    SITES = {
      runtime: {
        node: ({ major }) => `https://nodejs.org/docs/latest-v${major}.x/api/`,
        python: ({ minor, full }) => `https://docs.python.org/${full.includes(".") ? minor : full}/`,
        php: () => "https://www.php.net/manual/en/",
        ruby: ({ minor }) => `https://docs.ruby-lang.org/en/${minor}/`,
        go: ({ full }) => `https://pkg.go.dev/std@go${/^1\.(?:2[1-9]|[3-9]\d)$/.test(full) ? `${full}.0` : full}`,
        rust: ({ full, minor }) => `https://doc.rust-lang.org/${full === minor ? `${full}.0` : full}/std/`
      },
      npm: {
        react,
        "react-dom": react,
        vue: ({ major }) => major === 2 ? "https://v2.vuejs.org/" : major === 3 && "https://vuejs.org/",
        next: ({ major }) => major >= 13 && `https://nextjs.org/docs/${major}`,
        nuxt: ({ major }) => major === 2 ? "https://v2.nuxt.com/" : major > 2 && `https://nuxt.com/docs/${major}.x`,
        "@angular/core": ({ major }) => `https://v${major}.angular.${major >= 18 ? "dev/" : "io/docs"}`,
        express: ({ major }) => major >= 3 && `https://expressjs.com/en/${major}x/api.html`,
        fastify: ({ major, minor }) => major >= 4 && `https://fastify.dev/docs/v${minor}.x/`,
        sequelize: ({ major }) => major >= 6 && `https://sequelize.org/docs/v${major}/`,
        mongoose: ({ major }) => `https://mongoosejs.com/docs/${major}.x/`,
        bootstrap: ({ minor }) => `https://getbootstrap.com/docs/${minor}/`,
        tailwindcss: ({ major }) => `https://${major < 4 ? `v${major}.` : ""}tailwindcss.com/docs`
      },
      composer: {
        "laravel/framework": ({ major, minor }) => `https://laravel.com/docs/${major >= 6 ? `${major}.x` : minor}`,
        "symfony/framework-bundle": ({ minor }) => `https://symfony.com/doc/${minor}/index.html`,
        "slim/slim": ({ major }) => `https://www.slimframework.com/docs/v${major}/`,
        "twig/twig": ({ major }) => `https://twig.symfony.com/doc/${major}.x/`,
        "phpunit/phpunit": ({ major, minor }) => major >= 10 && `https://docs.phpunit.de/en/${minor}/`
      },
      python: {
        django: ({ minor }) => `https://docs.djangoproject.com/en/${minor}/`,
        sqlalchemy: ({ minor }) => `https://docs.sqlalchemy.org/en/${minor.replace(".", "")}/`,
        pydantic: ({ minor }) => `https://docs.pydantic.dev/${minor}/`,
        pytest: ({ major, minor }) => major >= 7 && `https://docs.pytest.org/en/${minor}.x/`,
        numpy: ({ minor }) => `https://numpy.org/doc/${minor}/`,
        pandas: ({ full }) => `https://pandas.pydata.org/pandas-docs/version/${full}/`,
        "scikit-learn": ({ minor }) => `https://scikit-learn.org/${minor}/`,
        matplotlib: ({ full }) => `https://matplotlib.org/${full}/`,
        celery: ({ full }) => `https://docs.celeryq.dev/en/v${full}/`
      },
      ruby: { rails: ({ minor }) => `https://guides.rubyonrails.org/v${minor}/` },
      go: {},
      cargo: {}
    };
    siteOf = ({ ecosystem, name }) => new Map(Object.entries(SITES[ecosystem])).get(ecosystem === "python" ? (0, import_chunk_E3NDB6GS.looseName)(name) : name);
    hasManual = (dependency) => siteOf(dependency) !== void 0;
  }
});
function manifest(text, path) {
  const toml = (0, import_chunk_E3NDB6GS.tomlOf)(text, path);
  const owners = [toml, toml.workspace, ...Object.values((0, import_chunk_E3NDB6GS.dig)(toml, "target"))];
  const declared = owners.flatMap((owner) => GROUPS.map((group) => (0, import_chunk_E3NDB6GS.dig)(owner, group))).flatMap((table) => (0, import_chunk_E3NDB6GS.pairsIn)(table).map(([key, range]) => [(0, import_chunk_YS7CIJEK.asString)((0, import_chunk_E3NDB6GS.dig)(table, key).package) ?? key, range]));
  return { name: (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_E3NDB6GS.dig)(toml, "package").name), declared };
}
function lock(text, path) {
  const entries = (0, import_chunk_YS7CIJEK.asList)((0, import_chunk_E3NDB6GS.tomlOf)(text, path).package);
  const packages = entries.map(import_chunk_E3NDB6GS.pairOf);
  const members = new Map(entries.filter((entry) => !(0, import_chunk_E3NDB6GS.dig)(entry).source).map((entry) => [(0, import_chunk_E3NDB6GS.dig)(entry).name, (0, import_chunk_E3NDB6GS.dig)(entry)]));
  const newest = new Map(packages);
  return {
    packages,
    serves: ({ name }) => members.has(name),
    // A member's entry adds the version to a name only where the file holds several.
    pick(name, _range, member) {
      const uses = (0, import_chunk_YS7CIJEK.asList)(members.get(member.name)?.dependencies).map(String);
      return uses.find((use) => use.startsWith(`${name} `))?.split(" ")[1] ?? newest.get(name);
    }
  };
}
var GROUPS, cargo;
var init_cargo = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/versions/cargo.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_E3NDB6GS.init_ecosystem)();
    GROUPS = ["dependencies", "dev-dependencies", "build-dependencies"];
    cargo = {
      name: "cargo",
      manifests: [[/(?<=^|\/)Cargo\.toml$/, manifest]],
      locks: { "Cargo.lock": lock }
    };
  }
});
function manifest2(text, path) {
  const json = (0, import_chunk_E3NDB6GS.jsonOf)(text, path);
  return { declared: [json.require, json["require-dev"]].flatMap(import_chunk_E3NDB6GS.pairsIn).filter(([name]) => name.includes("/")) };
}
function lock2(text, path) {
  const json = (0, import_chunk_E3NDB6GS.jsonOf)(text, path);
  if (!Array.isArray(json.packages)) throw (0, import_chunk_E3NDB6GS.broken)(path, "has no list of packages");
  const packages = [...json.packages, ...(0, import_chunk_YS7CIJEK.asList)(json["packages-dev"])].map(import_chunk_E3NDB6GS.pairOf);
  return { packages: packages.map(([name, version]) => [name, version.replace(/^v(?=\d)/, "")]) };
}
var composer;
var init_composer = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/versions/composer.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_E3NDB6GS.init_ecosystem)();
    composer = {
      name: "composer",
      manifests: [[/(?<=^|\/)composer\.json$/, manifest2]],
      locks: { "composer.lock": lock2 }
    };
  }
});
function goMod(text, path) {
  const required = [];
  const declared = [];
  const replaced = /* @__PURE__ */ new Map();
  let block = "";
  for (const [index, line] of text.split("\n").entries()) {
    const words = (line.split("//")[0] ?? "").replaceAll('"', "").replace("(", " (").trim().split(/\s+/);
    if (words[1] === "(" && words.length === 2) block = words[0] ?? "";
    else if (words[0] === ")") block = "";
    else if (words[0] && words[1]?.[0] !== "(") {
      const [verb, name = "", version = ""] = block ? [block, ...words] : words;
      if (verb === "replace") replaced.set(`${name} ${version}`, words[words.indexOf("=>") + 2] ?? "");
      if (verb !== "require") continue;
      if (!version.startsWith("v")) throw (0, import_chunk_E3NDB6GS.broken)(`${path}:${index + 1}`, "a requirement with no version");
      required.push([name, version]);
      if (!/\/\/ ?indirect/.test(line)) declared.push([name, version]);
    }
  }
  const used = ([name, version]) => replaced.get(`${name} ${version}`) ?? replaced.get(`${name} =>`) ?? version;
  return { declared, pinned: required.map((pair) => [pair[0], used(pair)]) };
}
var go;
var init_go = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/versions/go.ts"() {
    "use strict";
    (0, import_chunk_E3NDB6GS.init_ecosystem)();
    go = { name: "go", manifests: [[/(?<=^|\/)go\.mod$/, goMod]], locks: {} };
  }
});
function manifest3(text, path) {
  const json = (0, import_chunk_E3NDB6GS.jsonOf)(text, path);
  return {
    declared: [...GROUPS2, "peerDependencies"].flatMap((group) => (0, import_chunk_E3NDB6GS.pairsIn)(json[group])),
    lock: (0, import_chunk_YS7CIJEK.asString)(LOCK_OF[(0, import_chunk_YS7CIJEK.asString)(json.packageManager)?.split("@")[0] ?? ""])
  };
}
function npmFirstFormat(json) {
  const packages = [];
  const tables = [(0, import_chunk_E3NDB6GS.dig)(json, "dependencies")];
  for (const table of tables) {
    for (const [name, entry] of Object.entries(table)) {
      packages.push([name, unaliased((0, import_chunk_YS7CIJEK.asString)((0, import_chunk_E3NDB6GS.dig)(entry).version) ?? "")]);
      tables.push((0, import_chunk_E3NDB6GS.dig)(entry, "dependencies"));
    }
  }
  const top = (0, import_chunk_E3NDB6GS.dig)(json, "dependencies");
  const workspaces = new Map(Object.values(top).map((entry) => [(0, import_chunk_E3NDB6GS.dig)(entry).version, entry]));
  return {
    packages,
    serves: ({ folder }) => workspaces.has(`file:${folder}`),
    pick(name, _range, { folder }) {
      const entry = (0, import_chunk_E3NDB6GS.dig)(workspaces.get(`file:${folder}`), "dependencies")[name] ?? top[name];
      return unaliased((0, import_chunk_YS7CIJEK.asString)((0, import_chunk_E3NDB6GS.dig)(entry).version) ?? "");
    }
  };
}
function npm(text, path) {
  const json = (0, import_chunk_E3NDB6GS.jsonOf)(text, path);
  if (!(0, import_chunk_YS7CIJEK.isObject)(json.packages)) return npmFirstFormat(json);
  const entries = json.packages;
  const versionAt = (key) => {
    const entry = (0, import_chunk_E3NDB6GS.dig)(entries, key);
    return (0, import_chunk_YS7CIJEK.asString)((entry.link ? (0, import_chunk_E3NDB6GS.dig)(entries, (0, import_chunk_YS7CIJEK.asString)(entry.resolved) ?? "") : entry).version);
  };
  return {
    packages: Object.keys(entries).filter((key) => key.includes(MODULES)).map((key) => [key.slice(key.lastIndexOf(MODULES) + MODULES.length), versionAt(key) ?? ""]),
    serves: ({ folder }) => Object.hasOwn(entries, folder),
    pick(name, _range, { folder }) {
      const parts = folder.split("/");
      const above = [...parts.map((_, i) => parts.slice(0, parts.length - i).join("/")), ""];
      return above.map((at) => versionAt(import_node_path.posix.join(at, MODULES, name))).find(Boolean);
    }
  };
}
function pnpmKey(key) {
  const [, name = "", version = ""] = /^\/?((?:@[^/@]+\/)?[^/@]+)[/@](\d[^(_]*)/.exec(key) ?? [];
  return [name, version];
}
function outline(text, path) {
  const top = /* @__PURE__ */ Object.create(null);
  const open = [[-1, top]];
  for (const [index, raw] of text.split("\n").entries()) {
    const line = (raw.split(" #")[0] ?? "").trim().replace(/^\? (.*)/, "$1:");
    if (!line || line === "---" || line.startsWith("#") || line.startsWith("- ") || line.startsWith(": ")) continue;
    const indent = raw.length - raw.trimStart().length;
    if (indent === 0 && !line.endsWith(":") && !/^\S+: /.test(line))
      throw (0, import_chunk_E3NDB6GS.broken)(
        `${path}:${index + 1}`,
        /^[<=>|]{7}/.test(line) ? "a merge conflict" : "not an entry of a lock file"
      );
    while ((open.at(-1)?.[0] ?? -1) >= indent) open.pop();
    const table = open.at(-1)?.[1] ?? top;
    if (line.endsWith(":")) {
      const key = unquoted(line.slice(0, -1));
      const inner = (0, import_chunk_YS7CIJEK.isObject)(table[key]) ? table[key] : /* @__PURE__ */ Object.create(null);
      table[key] = inner;
      open.push([indent, inner]);
    } else {
      const end = line.indexOf(" ");
      if (end > 0) table[unquoted(line.slice(0, end).replace(/:$/, ""))] = unquoted(line.slice(end));
    }
  }
  return top;
}
function pnpm(text, path) {
  const lock4 = outline(text, path);
  if (!/^\d[\d.]*$/.test((0, import_chunk_YS7CIJEK.asString)(lock4.lockfileVersion) ?? "")) throw (0, import_chunk_E3NDB6GS.broken)(path, "has no lockfileVersion");
  const importers = (0, import_chunk_YS7CIJEK.isObject)(lock4.importers) ? lock4.importers : { ".": lock4 };
  return {
    packages: Object.keys((0, import_chunk_E3NDB6GS.dig)(lock4, "packages")).map(pnpmKey),
    serves: ({ folder }) => Object.hasOwn(importers, folder),
    pick(name, _range, { folder }) {
      const entry = GROUPS2.map((group) => (0, import_chunk_E3NDB6GS.dig)(importers, folder || ".", group)[name]).find(Boolean);
      const version = (0, import_chunk_YS7CIJEK.asString)(entry) ?? (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_E3NDB6GS.dig)(entry).version) ?? "";
      return /^\d[^(_]*/.exec(version)?.[0] ?? pnpmKey(version)[1];
    }
  };
}
function yarn(text, path) {
  const asked = /* @__PURE__ */ new Map();
  const packages = [];
  for (const [key, entry] of Object.entries(outline(text, path))) {
    const version = (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_E3NDB6GS.dig)(entry).version);
    if (!version) throw (0, import_chunk_E3NDB6GS.broken)(path, `the entry ${JSON.stringify(key.slice(0, 60))} has no version`);
    if (key === "__metadata" || version.endsWith("-use.local")) continue;
    const requests = key.replaceAll('"', "").split(", ");
    for (const request of requests) asked.set(request, version);
    packages.push([requests[0]?.slice(0, requests[0].indexOf("@", 1)) ?? "", version]);
  }
  const only = /* @__PURE__ */ new Map();
  for (const [name, version] of packages) only.set(name, only.has(name) ? "" : version);
  return {
    packages,
    // The first format does not list its workspaces, but only their own ranges can match.
    serves: () => true,
    pick: (name, range, { folder }) => asked.get(`${name}@${range}`) ?? asked.get(`${name}@npm:${range}`) ?? // A catalog or a resolution replaces the range.
    (!folder || range.startsWith("catalog:") ? only.get(name) : void 0)
  };
}
function bun(text, path) {
  const lock4 = (0, import_chunk_E3NDB6GS.jsonOf)((0, import_chunk_IGEEYOOH.strictJson)(text), path);
  const entries = (0, import_chunk_E3NDB6GS.dig)(lock4, "packages");
  const pairAt = (key) => {
    const resolved = (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_YS7CIJEK.asList)(entries[key])[0]) ?? "";
    const at = resolved.indexOf("@", 1);
    return [resolved.slice(0, at), resolved.slice(at + 1)];
  };
  return {
    packages: Object.keys(entries).map(pairAt),
    serves: ({ folder }) => Object.hasOwn((0, import_chunk_E3NDB6GS.dig)(lock4, "workspaces"), folder),
    pick(name, _range, { folder }) {
      const own = `${(0, import_chunk_YS7CIJEK.asString)((0, import_chunk_E3NDB6GS.dig)(lock4, "workspaces", folder).name)}/${name}`;
      return pairAt(folder && Object.hasOwn(entries, own) ? own : name)[1];
    }
  };
}
var GROUPS2, MODULES, LOCK_OF, unaliased, unquoted, node;
var init_node = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/versions/node.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_IGEEYOOH.init_loose_json)();
    (0, import_chunk_E3NDB6GS.init_ecosystem)();
    GROUPS2 = ["dependencies", "devDependencies", "optionalDependencies"];
    MODULES = "node_modules/";
    LOCK_OF = { npm: "package-lock.json", pnpm: "pnpm-lock.yaml", yarn: "yarn.lock", bun: "bun.lock" };
    unaliased = (version) => version.startsWith("npm:") ? version.slice(version.lastIndexOf("@") + 1) : version;
    unquoted = (text) => text.trim().replace(/^(["'])(.*)\1$/, "$2");
    node = {
      name: "npm",
      manifests: [[/(?<=^|\/)package\.json$/, manifest3]],
      locks: {
        "pnpm-lock.yaml": pnpm,
        "yarn.lock": yarn,
        "npm-shrinkwrap.json": npm,
        "package-lock.json": npm,
        "bun.lock": bun
      }
    };
  }
});
function requirement(line) {
  const text = (0, import_chunk_YS7CIJEK.asString)(line)?.trim().slice(0, 500) ?? "";
  const [, name, rest = ""] = /^([A-Za-z0-9][\w.-]*)(?=$|[\s[(<>=!~;@])\s*(?:\[[^\]]*\])?(.*)/.exec(text) ?? [];
  return name ? [[name, rest.split(/;|\s#|^#|\\| --/)[0]?.replace(/[\s()]/g, "") ?? ""]] : [];
}
function pyproject(text, path) {
  const toml = (0, import_chunk_E3NDB6GS.tomlOf)(text, path);
  const poetry = (0, import_chunk_E3NDB6GS.dig)(toml, "tool", "poetry");
  const lists = [
    (0, import_chunk_E3NDB6GS.dig)(toml, "project").dependencies,
    ...Object.values((0, import_chunk_E3NDB6GS.dig)(toml, "project", "optional-dependencies")),
    ...Object.values((0, import_chunk_E3NDB6GS.dig)(toml, "dependency-groups")),
    (0, import_chunk_E3NDB6GS.dig)(toml, "tool", "uv")["dev-dependencies"]
  ];
  const groups = Object.values((0, import_chunk_E3NDB6GS.dig)(poetry, "group")).map((group) => (0, import_chunk_E3NDB6GS.dig)(group).dependencies);
  const tables = [poetry.dependencies, poetry["dev-dependencies"], ...groups];
  const declared = [...lists.flatMap(import_chunk_YS7CIJEK.asList).flatMap(requirement), ...tables.flatMap(import_chunk_E3NDB6GS.pairsIn)];
  return {
    ...withPins(declared.filter(([name]) => name !== "python")),
    name: (0, import_chunk_YS7CIJEK.asString)((0, import_chunk_E3NDB6GS.dig)(toml, "project").name),
    lock: Object.keys(poetry).length > 0 ? "poetry.lock" : void 0
  };
}
function pipfile(text, path) {
  const toml = (0, import_chunk_E3NDB6GS.tomlOf)(text, path);
  return { ...withPins([toml.packages, toml["dev-packages"]].flatMap(import_chunk_E3NDB6GS.pairsIn)), lock: "Pipfile.lock" };
}
function tomlLock(text, path) {
  const toml = (0, import_chunk_E3NDB6GS.tomlOf)(text, path);
  const members = (0, import_chunk_YS7CIJEK.asList)((0, import_chunk_E3NDB6GS.dig)(toml, "manifest").members);
  return {
    packages: (0, import_chunk_YS7CIJEK.asList)(toml.package).map(import_chunk_E3NDB6GS.pairOf),
    serves: ({ name }) => members.includes((0, import_chunk_E3NDB6GS.looseName)(name ?? ""))
  };
}
function pipfileLock(text, path) {
  const groups = Object.entries((0, import_chunk_E3NDB6GS.jsonOf)(text, path)).filter(([group]) => group !== "_meta");
  const packages = groups.flatMap(([, table]) => (0, import_chunk_E3NDB6GS.pairsIn)(table));
  return { packages: packages.map(([name, version]) => [name, version.replace(/^=+/, "")]) };
}
var withPins, requirements, python;
var init_python = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/versions/python.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_E3NDB6GS.init_ecosystem)();
    withPins = (declared) => ({
      declared,
      pinned: declared.map(([name, range]) => [name, /^(?:===?)?(\d[\w.!+-]*)$/.exec(range)?.[1] ?? ""])
    });
    requirements = (text) => withPins(text.split("\n").flatMap(requirement));
    python = {
      name: "python",
      manifests: [
        [/(?<=^|\/)pyproject\.toml$/, pyproject],
        [/(?<=^|\/)Pipfile$/, pipfile],
        [/(?<=^|\/)(?:requirements\/[\w.-]{1,40}|(?:\w{1,20}[-_.])?requirements[\w.-]{0,40})\.txt$/, requirements]
      ],
      locks: { "uv.lock": tomlLock, "poetry.lock": tomlLock, "pdm.lock": tomlLock, "Pipfile.lock": pipfileLock }
    };
  }
});
function gemfile(text) {
  const gems = text.split("\n").map((line) => GEM.exec(line.trim()));
  return { declared: gems.flatMap((gem) => gem?.[1] ? [[gem[1], gem[2] ?? ""]] : []) };
}
function lock3(text, path) {
  if (/^<{7}/m.test(text)) throw (0, import_chunk_E3NDB6GS.broken)(path, "a merge conflict");
  if (!/^(?:GEM|GIT|PATH|DEPENDENCIES) *$/m.test(text)) throw (0, import_chunk_E3NDB6GS.broken)(path, "not a lock file of Bundler");
  const specs = [...text.matchAll(/^ {4}([\w.-]+) \((\d[\w.]*)/gm)];
  return { packages: specs.map(([, name = "", version = ""]) => [name, version]) };
}
var GEM, ruby;
var init_ruby = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/versions/ruby.ts"() {
    "use strict";
    (0, import_chunk_E3NDB6GS.init_ecosystem)();
    GEM = /^gem[ (]{1,3}["']([\w.-]+)["'](?:, {0,9}["']([^"']*)["'])?/;
    ruby = {
      name: "ruby",
      manifests: [[/(?<=^|\/)(?:Gemfile|gems\.rb)$/, gemfile]],
      locks: { "Gemfile.lock": lock3, "gems.locked": lock3 }
    };
  }
});
function runtimesIn(folder) {
  return Object.entries(PINS).flatMap(([name, places]) => {
    for (const [file, opening] of places) {
      for (const line of (0, import_chunk_NQL2BI4J.sourceLines)((0, import_node_path2.join)(folder, file), import_chunk_NQL2BI4J.MB) ?? []) {
        const rest = opening.test(line.trim()) ? line.trim().replace(opening, "") : "";
        const version = /^\d{1,4}(?:\.\d{1,4}){0,2}(?=$|[\s"'-])/.exec(rest)?.[0];
        if (version) return [{ name, version, file }];
      }
    }
    return [];
  });
}
var PINS;
var init_runtimes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/versions/runtimes.ts"() {
    "use strict";
    (0, import_chunk_NQL2BI4J.init_text)();
    PINS = {
      node: [
        [".nvmrc", /^v?/],
        [".node-version", /^v?/],
        [".tool-versions", /^node(?:js)? +/]
      ],
      python: [
        [".python-version", /^/],
        [".tool-versions", /^python +/]
      ],
      php: [
        [".php-version", /^/],
        [".tool-versions", /^php +/]
      ],
      ruby: [
        [".ruby-version", /^(?:ruby-)?/],
        [".tool-versions", /^ruby +/]
      ],
      go: [["go.mod", /^go +/]],
      rust: [
        ["rust-toolchain.toml", /^channel *= *["']/],
        ["rust-toolchain", /^/],
        [".tool-versions", /^rust +/]
      ]
    };
  }
});
function lockFor(files, { locks }, folder, manifests) {
  const name = manifests.find((manifest4) => manifest4.name)?.name;
  const named = (file) => Number(manifests.some(({ lock: lock4 }) => lock4 === file));
  const readers = Object.entries(locks).sort(([a], [b]) => named(b) - named(a));
  for (const above of upFrom(folder)) {
    for (const [file, reader] of readers) {
      const path = import_node_path3.posix.join(above, file);
      const lock4 = (0, import_node_fs.existsSync)((0, import_node_path3.join)(files.project, path)) ? files.parsed(path, reader, MAX_LOCK) : void 0;
      if (lock4 && (above === folder || lock4.serves?.({ folder: import_node_path3.posix.relative(above, folder), name })))
        return [path, lock4];
    }
  }
  return void 0;
}
function dependenciesOf(files, ecosystem, folder, manifests) {
  const key = (name) => ecosystem.name === "python" ? (0, import_chunk_E3NDB6GS.looseName)(name) : name.toLowerCase();
  const [lockPath = "", lock4] = lockFor(files, ecosystem, folder, manifests) ?? [];
  const member = { folder: import_node_path3.posix.relative((0, import_chunk_NCY3GMOH.folderOf)(lockPath), folder), name: manifests[0]?.name };
  const exact = /* @__PURE__ */ new Map();
  const offer = (from, pairs = []) => {
    for (const [name, version] of pairs) {
      if (!VERSION.test(version)) continue;
      const known = exact.get(key(name)) ?? { name, from, versions: /* @__PURE__ */ new Set() };
      if (known.from === from) known.versions.add(version);
      exact.set(key(name), known);
    }
  };
  if (!member.folder || !lock4?.pick) offer(lockPath, lock4?.packages);
  for (const { path, pinned } of manifests) offer(path, pinned);
  const found = [];
  const add = (name, version, range, from) => {
    if (NAME.test(name)) found.push({ name, ecosystem: ecosystem.name, version, range, folder, from });
  };
  const declared = /* @__PURE__ */ new Set();
  for (const manifest4 of manifests) {
    for (const [name, range] of manifest4.declared) {
      if (declared.has(key(name))) continue;
      declared.add(key(name));
      const picked = lock4?.pick?.(name, range, member) ?? "";
      const known = lock4?.pick ? void 0 : exact.get(key(name));
      if (VERSION.test(picked)) add(name, picked, range, lockPath);
      else if (known) for (const version of known.versions) add(name, version, range, known.from);
      else add(name, null, range, manifest4.path);
    }
  }
  for (const [id, { name, from, versions }] of exact) {
    if (declared.has(id) || lock4 && member.folder) continue;
    for (const version of versions) add(name, version, null, from);
  }
  return found;
}
function packagesOf(files, ecosystem, paths) {
  const packages = /* @__PURE__ */ new Map([[".", []]]);
  for (const [pattern, reader] of ecosystem.manifests) {
    for (const path of paths) {
      const at = pattern.exec(path)?.index;
      if (at === void 0 || (0, import_chunk_3JXE3CEQ.isVendoredOrGenerated)(path) || isSample(path)) continue;
      const folder = path.slice(0, Math.max(at - 1, 0)) || ".";
      if (packages.size >= MAX_PACKAGES && !packages.has(folder)) {
        files.problems.push(`${path}: not read, nor any after it. The limit is ${MAX_PACKAGES} packages of one kind.`);
        return packages;
      }
      const manifest4 = files.parsed(path, reader, 4 * import_chunk_NQL2BI4J.MB) ?? { declared: [] };
      packages.set(folder, [...packages.get(folder) ?? [], { ...manifest4, path }]);
    }
  }
  return packages;
}
function surveyDependencies(project, paths) {
  const files = new Files(project);
  const folders = /* @__PURE__ */ new Set();
  const used = ECOSYSTEMS.flatMap(
    (ecosystem) => [...packagesOf(files, ecosystem, paths)].flatMap(([folder, manifests]) => {
      folders.add(folder);
      return dependenciesOf(files, ecosystem, folder, manifests);
    })
  );
  const runtimes = [...folders].flatMap(
    (folder) => runtimesIn((0, import_node_path3.join)(project, folder)).map(
      ({ name, version, file }) => ({
        name,
        ecosystem: "runtime",
        version,
        range: version,
        folder,
        from: import_node_path3.posix.join(folder, file)
      })
    )
  );
  return { dependencies: [...runtimes, ...used], problems: files.problems };
}
var ECOSYSTEMS, MAX_PACKAGES, MAX_LOCK, NAME, VERSION, isSample, upFrom, Files;
var init_dependencies = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/knowledge/docs/dependencies.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_3JXE3CEQ.init_files)();
    (0, import_chunk_NCY3GMOH.init_stack)();
    init_cargo();
    init_composer();
    (0, import_chunk_E3NDB6GS.init_ecosystem)();
    init_go();
    init_node();
    init_python();
    init_ruby();
    init_runtimes();
    ECOSYSTEMS = [node, composer, python, go, cargo, ruby];
    MAX_PACKAGES = 1e3;
    MAX_LOCK = 64 * import_chunk_NQL2BI4J.MB;
    NAME = /^(?!.*\.\.)[@\w][\w@./~+-]{0,213}$/;
    VERSION = /^(?:v?\d|dev-)[\w.+!-]{0,99}$/;
    isSample = (path) => /(?:^|\/)(?:_{0,2}fixtures?_{0,2}|testdata)\//.test(path);
    upFrom = (folder) => folder === "." ? ["."] : [folder, ...upFrom((0, import_chunk_NCY3GMOH.folderOf)(folder))];
    Files = class {
      constructor(project) {
        this.project = project;
      }
      project;
      problems = [];
      read = /* @__PURE__ */ new Map();
      parsed(path, reader, limit) {
        if (this.read.has(path)) return this.read.get(path);
        let value;
        try {
          const text = (0, import_chunk_NQL2BI4J.readSource)((0, import_node_path3.join)(this.project, path), limit);
          if (text?.includes("\0")) throw (0, import_chunk_E3NDB6GS.broken)(path, "not a text file");
          value = text === void 0 ? void 0 : reader(text, path);
        } catch (error) {
          this.problems.push(error instanceof import_chunk_MCXJUDIM.KasiError ? error.message : (0, import_chunk_E3NDB6GS.broken)(path, (0, import_chunk_MCXJUDIM.messageOf)(error)).message);
        }
        this.read.set(path, value);
        return value;
      }
    };
  }
});
