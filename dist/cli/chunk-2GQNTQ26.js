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
  Session: () => Session,
  init_session: () => init_session
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_JYPZYSNX = require("./chunk-JYPZYSNX.js");
var import_chunk_IJJ3LIG6 = require("./chunk-IJJ3LIG6.js");
var import_chunk_WIRBAQWO = require("./chunk-WIRBAQWO.js");
var import_chunk_6QQSPU3V = require("./chunk-6QQSPU3V.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var Session;
var init_session = (0, import_chunk_LYJYNYA6.__esm)({
  "src/record/journal/session.ts"() {
    "use strict";
    (0, import_chunk_WIRBAQWO.init_config)();
    (0, import_chunk_6QQSPU3V.init_mode)();
    (0, import_chunk_2BPB7U7W.init_tier)();
    (0, import_chunk_IJJ3LIG6.init_journal)();
    (0, import_chunk_JYPZYSNX.init_state)();
    Session = class {
      constructor(id, project) {
        this.id = id;
        this.project = project;
        this.journal = new import_chunk_IJJ3LIG6.Journal(id);
        this.config = (0, import_chunk_WIRBAQWO.loadConfig)(project);
        this.state = this.load();
      }
      id;
      project;
      journal;
      config;
      state;
      load() {
        return this.journal.fold(import_chunk_JYPZYSNX.sessionState);
      }
      get mode() {
        const { raised, mode } = this.state;
        const chosen = mode ?? this.config.mode;
        return raised && !(0, import_chunk_6QQSPU3V.atLeast)(chosen, raised) ? raised : chosen;
      }
      get modeSource() {
        if (this.mode !== (this.state.mode ?? this.config.mode)) return "command";
        return this.state.mode ? "session" : this.config.modeSource;
      }
      /** The user's choice, else the main thread's model. */
      get tier() {
        return this.state.tier ?? (0, import_chunk_2BPB7U7W.tierOf)(this.state.model ?? "");
      }
      record(...facts) {
        this.journal.append(facts);
        for (const fact of facts) import_chunk_JYPZYSNX.sessionState.step(this.state, fact);
      }
      fold(fold) {
        return this.journal.fold(fold);
      }
      /** True only the first time that it is asked about this key. */
      firstTime(key) {
        if (this.state.once.includes(key)) return false;
        this.record({ t: "once", key });
        return true;
      }
    };
  }
});
