"use strict";

// live/hooks/live-link.ts
var OLDEST_NODE = 20;
var NO_NODE = `Kasidit is off: it needs Node ${OLDEST_NODE} or later on the PATH. Install it, then restart Claude Code.`;

// src/base/startup/code-cache.ts
var import_node_fs = require("fs");
var import_node_vm = require("vm");

// src/base/places.ts
var import_node_os = require("os");
var import_node_path = require("path");
var folderFrom = (variable) => {
  var _a;
  return (_a = process.env[variable]) == null ? void 0 : _a.replace(/^~(?=$|[\\/])/, import_node_os.homedir);
};
var hostHome = () => process.env.CLAUDE_CONFIG_DIR || (0, import_node_path.join)((0, import_node_os.homedir)(), ".claude");
var inCenter = (...parts) => (0, import_node_path.resolve)(folderFrom("KASIDIT_CENTER") || (0, import_node_path.join)(hostHome(), "skills", "kasidit", "center"), ...parts);

// src/base/startup/resident-flags.ts
var IS_RESIDENT = process.argv[2] === "--resident";
function keepHeapSmall() {
  const { setFlagsFromString } = require("v8");
  setFlagsFromString("--optimize-for-size --semi-space-growth-factor=1");
}

// src/base/startup/code-cache.ts
var REFRESH_SHARE = 1 / 8;
var space = Buffer.allocUnsafeSlow(256 * 1024);
function borrowed(path) {
  const fd = (0, import_node_fs.openSync)(path, "r");
  try {
    for (; ; ) {
      const size = (0, import_node_fs.readSync)(fd, space, 0, space.length, 0);
      if (size < space.length) return space.subarray(0, size);
      space = Buffer.allocUnsafeSlow(4 * size);
    }
  } finally {
    (0, import_node_fs.closeSync)(fd);
  }
}
var CodeCache = class {
  /** V8 compares only the length of a source, so `version` must change whenever the code does. */
  constructor(name, version) {
    this.version = version;
    this.parent = `${process.env.CLAUDE_PLUGIN_DATA || inCenter("cache")}/${name}`;
    this.folder = `${this.parent}/${version}`;
  }
  version;
  parent;
  folder;
  /** Never throws: without a cache the code is only slower. */
  save(name, content) {
    try {
      if (!(0, import_node_fs.existsSync)(this.folder)) {
        (0, import_node_fs.mkdirSync)(this.folder, { recursive: true, mode: 448 });
        for (const other of (0, import_node_fs.readdirSync)(this.parent)) {
          if (other !== this.version) (0, import_node_fs.rmSync)(`${this.parent}/${other}`, { recursive: true, force: true });
        }
      }
      const draft = `${this.folder}/${name}.${process.pid}`;
      (0, import_node_fs.writeFileSync)(draft, content, { mode: 384, flush: true });
      (0, import_node_fs.renameSync)(draft, `${this.folder}/${name}`);
    } catch {
    }
  }
  read(name) {
    try {
      return borrowed(`${this.folder}/${name}`);
    } catch {
      return void 0;
    }
  }
  /** The value of the one expression that `folder/file` holds, in ASCII. Node 20 offers no code cache for `require`. */
  evaluate(folder, file) {
    var _a;
    const filename = `${folder}/${file}`;
    const name = `${file}-${process.version}-${process.arch}${IS_RESIDENT ? "-resident" : ""}.v8`;
    const source = borrowed(filename).toString("latin1");
    const cachedData = this.read(name);
    const script = new import_node_vm.Script(source, { filename, cachedData });
    const known = script.cachedDataRejected ? 0 : (_a = cachedData == null ? void 0 : cachedData.length) != null ? _a : 0;
    if (known === 0 || Math.random() < REFRESH_SHARE) {
      process.once("exit", () => {
        const grown = script.createCachedData();
        if (grown.length > known * 1.02) this.save(name, grown);
      });
    }
    return script.runInThisContext();
  }
};

// src/base/startup/pieces.ts
function pieceLoader(folder, build) {
  const cache = new CodeCache("hooks", build);
  const loaded = /* @__PURE__ */ new Map();
  return function load(name) {
    if (!name.startsWith("./")) return require(name);
    let piece = loaded.get(name);
    if (!piece) {
      piece = { exports: {} };
      loaded.set(name, piece);
      cache.evaluate(folder, name.slice(2))(piece, load, folder);
    }
    return piece.exports;
  };
}

// src/doors/hooks/launch.ts
function declineOldNode() {
  let input = "";
  process.stdin.on("data", (chunk) => {
    input += chunk;
    if (!input.trimEnd().endsWith("}")) return;
    if (/"hook_event_name":\s*"SessionStart"/.test(input)) console.log(JSON.stringify({ systemMessage: NO_NODE }));
    process.stdin.destroy();
  });
}
if (Number.parseInt(process.versions.node, 10) < OLDEST_NODE) declineOldNode();
else {
  if (IS_RESIDENT) keepHeapSmall();
  pieceLoader(__dirname, "ea3982b906c7")(IS_RESIDENT ? "./hooks-resident.js" : "./hooks-dispatch.js");
}
