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
  STACKS: () => STACKS,
  detectStacks: () => detectStacks,
  folderOf: () => folderOf,
  init_file_roles: () => init_file_roles,
  init_stack: () => init_stack,
  isServerFramework: () => isServerFramework,
  languageOf: () => languageOf,
  rolesOf: () => rolesOf,
  stacksOf: () => stacksOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_fs = require("node:fs");
function rolesOf(path) {
  const roles = ROLES.filter(([, pattern]) => pattern.test(path)).map(([stack]) => stack);
  const isOtherKind = roles.includes("dockerfile") && ((0, import_chunk_43IU4TUW.fileTypeOf)(path).language || ABOUT_DOCKERFILES.test(path));
  return isOtherKind ? roles.filter((stack) => stack !== "dockerfile") : roles;
}
var ROLES, ABOUT_DOCKERFILES, ROLE_STACKS;
var init_file_roles = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/file-roles.ts"() {
    "use strict";
    (0, import_chunk_43IU4TUW.init_extensions)();
    ROLES = [
      ["html", /\.(?:blade\.php|vue|svelte|astro|html\.(?:j2|erb)|jinja2|handlebars|mustache|gohtml|tmpl|jsp)$/i],
      ["css", /\.(?:vue|svelte|astro)$/],
      ["githubactions", /(?:^|\/)(?:\.(?:github|gitea|forgejo)\/workflows\/[^/]{1,200}|action)\.ya?ml$/],
      ["gitlabci", /(?:\.gitlab-ci|(?:^|\/)\.gitlab\/ci\/.{1,200})\.ya?ml$/],
      ["dockerfile", /(?:^|[/.])(?:docker|container)file(?:[.-][^/]{1,60})?$/i]
    ];
    ABOUT_DOCKERFILES = /\.(?:dockerignore|md|rst|txt|json|ya?ml)$/i;
    ROLE_STACKS = ROLES.map(([stack]) => stack);
  }
});
function dependenciesIn(path) {
  const lines = (0, import_chunk_NQL2BI4J.sourceLines)(path) ?? [];
  if (path.endsWith(".json")) {
    const manifest = (0, import_chunk_YS7CIJEK.parseObject)(lines.join("\n")) ?? {};
    const keys = ["dependencies", "devDependencies", "peerDependencies", "require"];
    return keys.flatMap((key) => Object.keys((0, import_chunk_YS7CIJEK.asObject)(manifest[key])));
  }
  if ((0, import_chunk_TSU7IUVN.baseName)(path) === "go.mod") {
    const direct = lines.filter((line) => !line.includes("// indirect") && !line.trim().startsWith("//"));
    return direct.flatMap((line) => line.split(/\s+/)).map((name) => name.replace(/\/v\d{1,3}$/, ""));
  }
  if (MANIFESTS.java?.some((name) => path.endsWith(`/${name}`))) {
    const names = lines.filter((line) => !/^\s*(?:\/\/|#|<!--)/.test(line)).flatMap((line) => line.split(/[^\w.-]+/));
    return names.map((name) => name.split(".", 2).join("."));
  }
  return lines.filter((line) => !/^\s*(?:#|description|keywords|name\b)/.test(line)).flatMap((line) => [...line.trim().matchAll(/(?:^|["'])([\w.-]+)/g)]).map(([, name = ""]) => name.toLowerCase().replaceAll("_", "-"));
}
function frameworksIn(folder, language) {
  const manifests = (MANIFESTS[language] ?? []).map((name) => `${folder}/${name}`).filter((path) => (0, import_node_fs.statSync)(path, { throwIfNoEntry: false }));
  if (manifests.length === 0) return void 0;
  const names = new Set(manifests.flatMap(dependenciesIn));
  return FRAMEWORKS.filter(([, own, list]) => own === language && list.split(" ").some((name) => names.has(name))).map(
    ([name]) => name
  );
}
function inheritedFrameworks(root, folder) {
  if (folder === ".") return [];
  const parent = folderOf(folder);
  return [...frameworksIn(`${root}/${parent}`, "java") ?? [], ...inheritedFrameworks(root, parent)];
}
function detectStacks(root, files) {
  const packages = /* @__PURE__ */ new Map();
  const visited = /* @__PURE__ */ new Set();
  const visit = (folder, language) => {
    if (visited.has(`${language} ${folder}`)) return;
    visited.add(`${language} ${folder}`);
    let frameworks;
    try {
      frameworks = frameworksIn(`${root}/${folder}`, language);
      if (language === "java") frameworks?.push(...inheritedFrameworks(root, folder));
    } catch {
    }
    if (frameworks || folder === ".") {
      const stack = packages.get(folder) ?? { folder, languages: [], frameworks: [] };
      stack.languages.push(language);
      stack.frameworks = [.../* @__PURE__ */ new Set([...stack.frameworks, ...frameworks ?? []])];
      packages.set(folder, stack);
    } else visit(folderOf(folder), language);
  };
  for (const path of files) {
    const language = languageOf(path);
    if (language) visit(folderOf(path), language);
  }
  return [...packages.values()].sort(
    (a, b) => a.folder === "." || b.folder !== "." && a.folder < b.folder ? -1 : 1
  );
}
function packageOf(path, packages) {
  const language = languageOf(path) ?? "";
  return packages.findLast(
    ({ folder, languages }) => languages.includes(language) && (folder === "." || path.startsWith(`${folder}/`))
  );
}
function stacksOf(path, packages) {
  const language = languageOf(path);
  if (!language) return rolesOf(path);
  const used = packageOf(path, packages)?.frameworks ?? [];
  const frameworks = FRAMEWORKS.filter(([name, own]) => own === language && used.includes(name));
  const stacks = /* @__PURE__ */ new Set([
    language,
    ...frameworks.flatMap(([name, , , implies]) => [name, ...implies?.split(" ") ?? []])
  ]);
  if (language === "php") stacks.add("sql");
  return [.../* @__PURE__ */ new Set([...stacks, ...rolesOf(path)])];
}
var MANIFESTS, FRAMEWORKS, STACKS, isServerFramework, languageOf, folderOf;
var init_stack = (0, import_chunk_LYJYNYA6.__esm)({
  "src/project/stack.ts"() {
    "use strict";
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_43IU4TUW.init_extensions)();
    init_file_roles();
    MANIFESTS = {
      php: ["composer.json"],
      node: ["package.json"],
      python: ["pyproject.toml", "requirements.txt", "requirements/base.txt", "Pipfile", "setup.py", "setup.cfg"],
      go: ["go.mod"],
      java: ["pom.xml", "build.gradle", "build.gradle.kts", "gradle/libs.versions.toml"]
    };
    FRAMEWORKS = [
      ["laravel", "php", "laravel/framework laravel/lumen-framework", "backend"],
      ["symfony", "php", "symfony/framework-bundle", "backend"],
      ["slim", "php", "slim/slim", "backend"],
      ["codeigniter", "php", "codeigniter4/framework codeigniter/framework", "backend"],
      ["yii", "php", "yiisoft/yii2", "backend"],
      ["express", "node", "express", "backend"],
      ["fastify", "node", "fastify", "backend"],
      ["koa", "node", "koa", "backend"],
      ["hono", "node", "hono", "backend"],
      ["hapi", "node", "@hapi/hapi", "backend"],
      ["nestjs", "node", "@nestjs/core", "backend"],
      ["adonis", "node", "@adonisjs/core", "backend"],
      ["nextjs", "node", "next", "backend"],
      ["nuxt", "node", "nuxt", "backend"],
      ["react", "node", "react"],
      ["vue", "node", "vue"],
      ["svelte", "node", "svelte"],
      ["angular", "node", "@angular/core"],
      ["prisma", "node", "@prisma/client prisma", "sql"],
      ["sequelize", "node", "sequelize", "sql"],
      ["typeorm", "node", "typeorm", "sql"],
      ["drizzle", "node", "drizzle-orm", "sql"],
      ["knex", "node", "knex", "sql"],
      ["postgres", "node", "pg postgres", "sql"],
      ["mysql", "node", "mysql mysql2", "sql"],
      ["sqlite", "node", "sqlite3 better-sqlite3", "sql"],
      ["mssql", "node", "mssql", "sql"],
      ["django", "python", "django djangorestframework", "backend sql"],
      ["flask", "python", "flask", "backend"],
      ["fastapi", "python", "fastapi", "backend"],
      ["sqlalchemy", "python", "sqlalchemy flask-sqlalchemy sqlmodel", "sql"],
      ["postgres", "python", "psycopg psycopg2 psycopg2-binary asyncpg", "sql"],
      ["mysql", "python", "pymysql mysqlclient", "sql"],
      ["gin", "go", "github.com/gin-gonic/gin", "backend"],
      ["echo", "go", "github.com/labstack/echo", "backend"],
      ["chi", "go", "github.com/go-chi/chi", "backend"],
      ["fiber", "go", "github.com/gofiber/fiber", "backend"],
      ["gorilla", "go", "github.com/gorilla/mux", "backend"],
      ["gorm", "go", "gorm.io/gorm", "sql"],
      ["postgres", "go", "github.com/jackc/pgx github.com/lib/pq", "sql"],
      ["mysql", "go", "github.com/go-sql-driver/mysql", "sql"],
      ["sqlite", "go", "github.com/mattn/go-sqlite3 modernc.org/sqlite", "sql"],
      ["spring", "java", "org.springframework", "backend"],
      ["quarkus", "java", "io.quarkus", "backend"],
      ["micronaut", "java", "io.micronaut", "backend"],
      ["hibernate", "java", "org.hibernate spring-boot-starter-data-jpa", "sql"],
      ["mybatis", "java", "org.mybatis", "sql"],
      ["postgres", "java", "org.postgresql", "sql"],
      ["mysql", "java", "com.mysql mysql-connector-java", "sql"]
    ];
    STACKS = /* @__PURE__ */ new Set([
      ...(0, import_chunk_43IU4TUW.knownLanguages)(),
      ...ROLE_STACKS,
      ...FRAMEWORKS.map(([name]) => name),
      "backend"
    ]);
    isServerFramework = (name) => FRAMEWORKS.some(([own, , , implies]) => own === name && implies?.includes("backend"));
    languageOf = (path) => (0, import_chunk_43IU4TUW.fileTypeOf)(path).language;
    folderOf = (path) => path.slice(0, Math.max(path.lastIndexOf("/"), 0)) || ".";
  }
});
