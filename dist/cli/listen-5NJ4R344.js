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
  listen: () => listen
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_DBLOFTRE = require("./chunk-DBLOFTRE.js");
var import_chunk_FHXJS5DB = require("./chunk-FHXJS5DB.js");
var import_chunk_WY6XKLQ2 = require("./chunk-WY6XKLQ2.js");
var import_chunk_SK57OFEV = require("./chunk-SK57OFEV.js");
var import_chunk_NABSI45E = require("./chunk-NABSI45E.js");
var import_chunk_AE2STGXF = require("./chunk-AE2STGXF.js");
var import_chunk_MGMVJDPQ = require("./chunk-MGMVJDPQ.js");
var import_chunk_YM247BGN = require("./chunk-YM247BGN.js");
var import_chunk_QC7THPPZ = require("./chunk-QC7THPPZ.js");
var import_chunk_NJJ5BNDL = require("./chunk-NJJ5BNDL.js");
var import_chunk_5SXANH5D = require("./chunk-5SXANH5D.js");
var import_chunk_HFALK4EU = require("./chunk-HFALK4EU.js");
var import_chunk_7Z6EG7SW = require("./chunk-7Z6EG7SW.js");
var import_chunk_5M6ZLC3B = require("./chunk-5M6ZLC3B.js");
var import_chunk_TZ7BGJ5Z = require("./chunk-TZ7BGJ5Z.js");
var import_chunk_RLB7WVLW = require("./chunk-RLB7WVLW.js");
var import_chunk_ZUAR63M7 = require("./chunk-ZUAR63M7.js");
var import_chunk_MBFH6LZI = require("./chunk-MBFH6LZI.js");
var import_chunk_JAJ5UFSC = require("./chunk-JAJ5UFSC.js");
var import_chunk_JSLDN522 = require("./chunk-JSLDN522.js");
var import_chunk_FTXRQUUK = require("./chunk-FTXRQUUK.js");
var import_chunk_LLHRX3CM = require("./chunk-LLHRX3CM.js");
var import_chunk_7HZKQX67 = require("./chunk-7HZKQX67.js");
var import_chunk_XPZODRP2 = require("./chunk-XPZODRP2.js");
var import_chunk_A2IXXHI6 = require("./chunk-A2IXXHI6.js");
var import_chunk_4QKKWF2Z = require("./chunk-4QKKWF2Z.js");
var import_chunk_PNUBTZS2 = require("./chunk-PNUBTZS2.js");
var import_chunk_3TH4DEVF = require("./chunk-3TH4DEVF.js");
var import_chunk_2C6VKW7A = require("./chunk-2C6VKW7A.js");
var import_chunk_6NDNPRRC = require("./chunk-6NDNPRRC.js");
var import_chunk_ZX26RM6M = require("./chunk-ZX26RM6M.js");
var import_chunk_UJVMGRO5 = require("./chunk-UJVMGRO5.js");
var import_chunk_OGED4KSQ = require("./chunk-OGED4KSQ.js");
var import_chunk_S5YNU4RI = require("./chunk-S5YNU4RI.js");
var import_chunk_3CUC5QNJ = require("./chunk-3CUC5QNJ.js");
var import_chunk_N4UYX2HO = require("./chunk-N4UYX2HO.js");
var import_chunk_E3NDB6GS = require("./chunk-E3NDB6GS.js");
var import_chunk_HVWV5WZ7 = require("./chunk-HVWV5WZ7.js");
var import_chunk_IUP7M73H = require("./chunk-IUP7M73H.js");
var import_chunk_3JXE3CEQ = require("./chunk-3JXE3CEQ.js");
var import_chunk_L5SKIVZH = require("./chunk-L5SKIVZH.js");
var import_chunk_XIJAI2AE = require("./chunk-XIJAI2AE.js");
var import_chunk_IL2PBHYH = require("./chunk-IL2PBHYH.js");
var import_chunk_3KQ67U4E = require("./chunk-3KQ67U4E.js");
var import_chunk_QANNIVTP = require("./chunk-QANNIVTP.js");
var import_chunk_DN2ERLGU = require("./chunk-DN2ERLGU.js");
var import_chunk_NH4C7XMS = require("./chunk-NH4C7XMS.js");
var import_chunk_5ZKMT3SI = require("./chunk-5ZKMT3SI.js");
var import_chunk_JY64F6SW = require("./chunk-JY64F6SW.js");
var import_chunk_E6GMIC4Q = require("./chunk-E6GMIC4Q.js");
var import_chunk_WCTFSYZS = require("./chunk-WCTFSYZS.js");
var import_chunk_HLHTXMTL = require("./chunk-HLHTXMTL.js");
var import_chunk_NVYE6OOD = require("./chunk-NVYE6OOD.js");
var import_chunk_ZRGW5HQV = require("./chunk-ZRGW5HQV.js");
var import_chunk_B7CEAMXP = require("./chunk-B7CEAMXP.js");
var import_chunk_UAANWTMJ = require("./chunk-UAANWTMJ.js");
var import_chunk_ZMZFDX3V = require("./chunk-ZMZFDX3V.js");
var import_chunk_DFA553BF = require("./chunk-DFA553BF.js");
var import_chunk_M2ZJVTA7 = require("./chunk-M2ZJVTA7.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_7CD7GKGW = require("./chunk-7CD7GKGW.js");
var import_chunk_EMTUMNUW = require("./chunk-EMTUMNUW.js");
var import_chunk_6JYZCVVH = require("./chunk-6JYZCVVH.js");
var import_chunk_CGRCEM4D = require("./chunk-CGRCEM4D.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_WKP5AVDS = require("./chunk-WKP5AVDS.js");
var import_chunk_4TVK3REY = require("./chunk-4TVK3REY.js");
var import_chunk_SJGZWHWW = require("./chunk-SJGZWHWW.js");
var import_chunk_35ZRXEB6 = require("./chunk-35ZRXEB6.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_JLKU2ZB2 = require("./chunk-JLKU2ZB2.js");
var import_chunk_2K6ALXJ2 = require("./chunk-2K6ALXJ2.js");
var import_chunk_GMT3C2L3 = require("./chunk-GMT3C2L3.js");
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
var import_chunk_63FIUDWA = require("./chunk-63FIUDWA.js");
var import_chunk_LMEMUC5N = require("./chunk-LMEMUC5N.js");
var import_chunk_6ID37JPT = require("./chunk-6ID37JPT.js");
var import_chunk_43IU4TUW = require("./chunk-43IU4TUW.js");
var import_chunk_MBJ74BOA = require("./chunk-MBJ74BOA.js");
var import_chunk_JRIJPCGJ = require("./chunk-JRIJPCGJ.js");
var import_chunk_HKVNGUPY = require("./chunk-HKVNGUPY.js");
var import_chunk_KBOXYE7F = require("./chunk-KBOXYE7F.js");
var import_chunk_ZCPA5YC2 = require("./chunk-ZCPA5YC2.js");
var import_chunk_M75R2Y7N = require("./chunk-M75R2Y7N.js");
var import_chunk_GHBBKITP = require("./chunk-GHBBKITP.js");
var import_chunk_J2EC5VLX = require("./chunk-J2EC5VLX.js");
var import_chunk_ZFTGSOCG = require("./chunk-ZFTGSOCG.js");
var import_chunk_4FG22DPB = require("./chunk-4FG22DPB.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_WGIETSIF = require("./chunk-WGIETSIF.js");
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_YS7CIJEK = require("./chunk-YS7CIJEK.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_YKUGQDAZ = require("./chunk-YKUGQDAZ.js");
var import_chunk_PNOGYB45 = require("./chunk-PNOGYB45.js");
var import_chunk_5FL7IQ6H = require("./chunk-5FL7IQ6H.js");
var import_chunk_KNGYMDCR = require("./chunk-KNGYMDCR.js");
var import_chunk_NJJIMGTA = require("./chunk-NJJIMGTA.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_events = require("node:events");
var import_streaming = require("hono/streaming");
var import_hono = require("hono");
var import_zod = require("zod");
var import_hono2 = require("hono");
var import_zod2 = require("zod");
var import_node_path = require("node:path");
var import_yaml = require("yaml");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var import_hono3 = require("hono");
var import_zod3 = require("zod");
var import_node_crypto = require("node:crypto");
var import_node_crypto2 = require("node:crypto");
var import_node_util = require("node:util");
var import_node_crypto3 = require("node:crypto");
var import_hono4 = require("hono");
var import_zod4 = require("zod");
var import_node_crypto4 = require("node:crypto");
var import_node_fs2 = require("node:fs");
var import_node_fs3 = require("node:fs");
var import_hono5 = require("hono");
var import_zod5 = require("zod");
var import_node_fs4 = require("node:fs");
var import_node_path3 = require("node:path");
var import_promises = require("node:timers/promises");
var import_hono6 = require("hono");
var import_hono7 = require("hono");
var import_node_crypto5 = require("node:crypto");
var import_node_crypto6 = require("node:crypto");
var import_node_fs5 = require("node:fs");
var import_promises2 = require("node:timers/promises");
var import_node_crypto7 = require("node:crypto");
var import_node_events2 = require("node:events");
var import_node_http = require("node:http");
var import_promises3 = require("node:timers/promises");
var import_node_server = require("@hono/node-server");
async function readBody(c, limit) {
  const pieces = [];
  let size = 0;
  const refuseOver = (bytes) => {
    if (bytes > limit)
      throw new import_chunk_FHXJS5DB.Refusal(413, `the body is over ${limit} bytes. Send less, or raise kasi serve --max-body.`);
  };
  refuseOver(Number(c.req.header("content-length")));
  try {
    for await (const piece of c.env.incoming.iterator({ destroyOnReturn: false })) {
      size += piece.length;
      refuseOver(size);
      pieces.push(piece);
    }
  } catch (error) {
    throw error instanceof import_chunk_FHXJS5DB.Refusal ? error : new import_chunk_FHXJS5DB.Refusal(400, "the body was cut short. Send it again.");
  }
  c.set("body", Buffer.concat(pieces));
}
function bodyOf(c, schema) {
  const text2 = (0, import_chunk_NQL2BI4J.strictText)(bytesOf(c), "the body");
  const sent = text2.trim() === "" ? {} : (0, import_chunk_7HZKQX67.parseJson)(text2, "the body");
  if (sent === void 0) throw new import_chunk_FHXJS5DB.Refusal(400, "the body is not valid JSON. Send an object.");
  const { data, error } = schema.safeParse(sent);
  if (!error) return data;
  const faults = error.issues.slice(0, 3).map(({ path, message }) => `${path.join(".") || "the body"}: ${message}`);
  throw new import_chunk_FHXJS5DB.Refusal(400, `${faults.join("; ")}. See kasi serve --help.`);
}
var limitedBody, bytesOf;
var init_body = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/body.ts"() {
    "use strict";
    (0, import_chunk_7HZKQX67.init_values)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_FHXJS5DB.init_refusal)();
    limitedBody = (limit) => async (c, next) => {
      await readBody(c, limit);
      await next();
    };
    bytesOf = (c) => c.get("body");
  }
});
var KEPT, HEARTBEAT_MS, messageOf2, Feed, wantsStream, streamFeed;
var init_feed = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/feed.ts"() {
    "use strict";
    KEPT = 4 * 1024 * 1024;
    HEARTBEAT_MS = 15e3;
    messageOf2 = (event) => ({ event: event.type, data: JSON.stringify(event) });
    Feed = class {
      kept = /* @__PURE__ */ new Map();
      changes = new import_node_events.EventEmitter().setMaxListeners(0);
      first = 0;
      size = 0;
      isClosed = false;
      /** Where a reader begins who wants only what is still to come. */
      get end() {
        return this.first + this.kept.size;
      }
      add(event) {
        const message = messageOf2(event);
        while (this.size > KEPT) {
          this.size -= this.kept.get(this.first)?.data.length ?? 0;
          this.kept.delete(this.first++);
        }
        this.kept.set(this.end, message);
        this.size += message.data.length;
        this.changes.emit("change");
      }
      close() {
        this.isClosed = true;
        this.changes.emit("change");
      }
      async *from(start, signal) {
        for (let next = start; !signal.aborted; ) {
          next = Math.max(next, this.first);
          const message = this.kept.get(next);
          if (message) {
            next++;
            yield message;
          } else if (this.isClosed) return;
          else await (0, import_node_events.once)(this.changes, "change", { signal }).catch(() => {
          });
        }
      }
    };
    wantsStream = (c, asked) => asked ?? /\btext\/event-stream\b/i.test(c.req.header("accept") ?? "");
    streamFeed = (c, feed, start = 0, opening = []) => (0, import_streaming.streamSSE)(c, async (stream) => {
      const gone = new AbortController();
      stream.onAbort(() => gone.abort());
      const heartbeat = setInterval(() => void stream.write(":\n\n"), HEARTBEAT_MS).unref();
      await stream.write(":\n\n");
      for (const event of opening) await stream.writeSSE(messageOf2(event));
      for await (const message of feed.from(start, gone.signal)) await stream.writeSSE(message);
      clearInterval(heartbeat);
    });
  }
});
function startRun({ jobs, place }, definition, from, answer2) {
  const own = from instanceof import_chunk_LLHRX3CM.RunRecord ? { ...place, cwd: from.head.cwd } : place;
  const answers = [answer2];
  const work = async () => {
    const ready = await (0, import_chunk_MGMVJDPQ.prepare)(definition, from, own, (0, import_chunk_FHXJS5DB.withoutConsent)(definition, own));
    return {
      agent: definition.name,
      run: ready.id,
      async go(options, slot) {
        await slot;
        await (0, import_chunk_7Z6EG7SW.requireTrust)(definition, own, (0, import_chunk_FHXJS5DB.withoutConsent)(definition, own)).catch((error) => {
          const record = import_chunk_LLHRX3CM.RunRecord.open(ready.id);
          if (record.head.status === "pending")
            record.update({ status: "failed", error: (0, import_chunk_MCXJUDIM.messageOf)(error), ended: (0, import_chunk_H2BQWUDX.timestamp)() });
          throw error;
        });
        return ready.go({ ...options, answer: async () => answers.shift() });
      },
      last: (result) => ({ type: "result", result })
    };
  };
  return jobs.accept(work, definition.stickySession);
}
async function answerWith(c, job, stream) {
  return wantsStream(c, stream) ? streamFeed(c, job.feed) : c.json(await job.done);
}
var init_start_run = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/start-run.ts"() {
    "use strict";
    (0, import_chunk_MGMVJDPQ.init_launch)();
    (0, import_chunk_LLHRX3CM.init_record)();
    (0, import_chunk_7Z6EG7SW.init_trust)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_feed();
    (0, import_chunk_FHXJS5DB.init_trust)();
  }
});
async function detailOf(path, { place, automations }) {
  const reading = (0, import_chunk_FHXJS5DB.readDefinition)(path, place);
  const unread = await (0, import_chunk_FHXJS5DB.trustNeededBy)(reading);
  const listed = (await (0, import_chunk_5SXANH5D.listAgents)(place.project)).agents.map(addressed).find((one) => one.path === path);
  if (!listed) throw new import_chunk_FHXJS5DB.Refusal(404, `${path}: is not among the agents. Run kasi validate on it.`);
  if (unread) return { ...listed, plan: "", risks: [], notes: [], requiredSlots: [], automations: [], trust: unread };
  const definition = await reading;
  const canRun = definition.unsupported.length === 0;
  return {
    ...listed,
    plan: (0, import_chunk_SK57OFEV.planText)(definition),
    risks: (0, import_chunk_7Z6EG7SW.risksOf)(definition, place.project),
    notes: [...(0, import_chunk_5M6ZLC3B.notesOf)(definition), ...(0, import_chunk_5M6ZLC3B.missingNeeds)(definition)],
    requiredSlots: (0, import_chunk_FTXRQUUK.flowOf)(definition).requiredSlots ?? [],
    automations: (await automations.scan()).filter(({ file }) => file === path).map(({ shown }) => shown),
    trust: canRun ? await (0, import_chunk_FHXJS5DB.trustNeededBy)((0, import_chunk_FHXJS5DB.refuseUntrusted)(definition, place)) : void 0
  };
}
async function grant(path, digest, place) {
  const before = await (0, import_chunk_FHXJS5DB.trustNeededBy)((0, import_chunk_FHXJS5DB.readDefinition)(path, place).then((read) => (0, import_chunk_FHXJS5DB.refuseUntrusted)(read, place)));
  if (before && before.digest !== digest)
    throw new import_chunk_FHXJS5DB.Refusal(409, `${path}: has changed since it was shown, so it was not trusted. Read it again.`, before);
  await (0, import_chunk_FHXJS5DB.trustNeededBy)((0, import_chunk_FHXJS5DB.readDefinition)(path, place, digest).then((read) => (0, import_chunk_FHXJS5DB.refuseUntrusted)(read, place, digest)));
}
function agentRoutes(served) {
  const { place, automations } = served;
  return new import_hono.Hono().get("/api/agents", async (c) => {
    const { agents, problems } = await (0, import_chunk_5SXANH5D.listAgents)(place.project);
    const lines = problems.map(({ path, message }) => message.includes(path) ? message : `${path}: ${message}`);
    return c.json({ agents: agents.map(addressed), problems: lines });
  }).get("/api/agents/:name", async (c) => {
    const { path } = await (0, import_chunk_FHXJS5DB.lookUp)(c.req.param("name"), place);
    return c.json(await detailOf(path, served));
  }).post("/api/agents/:name/trust", async (c) => {
    if ((0, import_chunk_WKP5AVDS.insideHost)())
      throw new import_chunk_FHXJS5DB.Refusal(
        403,
        "only the user grants trust. Start kasi serve in your own terminal, not in Claude Code."
      );
    const { digest } = bodyOf(c, TRUST);
    const { path } = await (0, import_chunk_FHXJS5DB.lookUp)(c.req.param("name"), place);
    await grant(path, digest, place);
    return c.json(await detailOf(path, served));
  }).post("/api/agents/:name/runs", async (c) => {
    const found = await (0, import_chunk_FHXJS5DB.lookUp)(c.req.param("name"), place);
    const { input = null, set: slots = {}, payload, agent: member = found.member, stream } = bodyOf(c, RUN);
    const definition = await (0, import_chunk_FHXJS5DB.trustedDefinition)(found.path, place);
    return answerWith(c, await startRun(served, definition, { input, slots, payload, member }), stream);
  }).get(
    "/api/automations",
    async (c) => c.json({ automations: (await automations.scan()).map(({ shown }) => shown) })
  );
}
var json, RUN, TRUST, addressed;
var init_agents = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/agents.ts"() {
    "use strict";
    (0, import_chunk_5SXANH5D.init_catalog)();
    (0, import_chunk_SK57OFEV.init_dry_run)();
    (0, import_chunk_5M6ZLC3B.init_needs)();
    (0, import_chunk_FTXRQUUK.init_outline)();
    (0, import_chunk_7Z6EG7SW.init_risks)();
    (0, import_chunk_WKP5AVDS.init_environment)();
    (0, import_chunk_FHXJS5DB.init_addresses)();
    init_body();
    (0, import_chunk_FHXJS5DB.init_refusal)();
    init_start_run();
    (0, import_chunk_FHXJS5DB.init_trust)();
    json = import_zod.z.custom().optional();
    RUN = import_zod.z.strictObject({
      input: json,
      set: import_zod.z.record(import_zod.z.string(), import_zod.z.custom()).optional(),
      payload: json,
      agent: import_zod.z.string().optional(),
      stream: import_zod.z.boolean().optional()
    });
    TRUST = import_zod.z.strictObject({ digest: import_zod.z.string() });
    addressed = (listed) => ({ ...listed, address: (0, import_chunk_FHXJS5DB.addressOf)(listed.name, listed.path) });
  }
});
function approvalRoutes({ jobs: { approvals } }) {
  return new import_hono2.Hono().get("/api/approvals", (c) => {
    const { open, feed } = approvals;
    if (!wantsStream(c)) return c.json({ approvals: open });
    const opening = open.map((approval) => ({ type: "approval", approval }));
    return streamFeed(c, feed, feed.end, opening);
  }).post("/api/approvals/:id", (c) => {
    if ((0, import_chunk_WKP5AVDS.insideHost)())
      throw new import_chunk_FHXJS5DB.Refusal(403, "only the user approves. Start kasi serve in your own terminal, not in Claude Code.");
    if (!approvals.decide(c.req.param("id"), bodyOf(c, DECISION)))
      throw new import_chunk_FHXJS5DB.Refusal(404, "that approval is not open: it was decided, or it lapsed. List the open ones again.");
    return c.json({ ok: true });
  });
}
var DECISION;
var init_approvals = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/approvals.ts"() {
    "use strict";
    (0, import_chunk_WKP5AVDS.init_environment)();
    init_body();
    init_feed();
    (0, import_chunk_FHXJS5DB.init_refusal)();
    DECISION = import_zod2.z.strictObject({ approved: import_zod2.z.boolean(), reason: import_zod2.z.string().optional() });
  }
});
function draftFrom(answer2) {
  const given = (0, import_chunk_YS7CIJEK.asObject)(answer2);
  const text2 = (key) => (0, import_chunk_YS7CIJEK.asString)(given[key]) ?? "";
  return {
    name: text2("name"),
    description: text2("description"),
    format: "claude-agent",
    model: text2("model"),
    tools: (0, import_chunk_6ID37JPT.distinct)((0, import_chunk_YS7CIJEK.asList)(given.tools).map(String)),
    role: text2("role"),
    instructions: text2("instructions"),
    limits: text2("limits"),
    answer: text2("answer")
  };
}
function frontMatter({ name, description, format, model, tools }) {
  if (format === "afm")
    return {
      spec_version: "0.3.0",
      name,
      description,
      version: "1.0.0",
      model: model ? { name: model, provider: "anthropic" } : void 0
    };
  return { name, description, tools: tools.length > 0 ? tools.join(", ") : [], model: model || void 0 };
}
function textOfDraft(draft2) {
  const part = (heading, text2) => section(heading, draft2.format === "afm" ? withinSection(text2.trim()) : text2);
  const closing = [...part("## Never", draft2.limits), ...part("## Your answer", draft2.answer)];
  const instructions = part("# Instructions", draft2.instructions);
  const body = [
    ...part("# Role", draft2.role),
    ...instructions.length === 0 && closing.length > 0 ? ["# Instructions"] : instructions,
    ...closing
  ];
  const head = (0, import_yaml.stringify)(frontMatter(draft2), { lineWidth: 0, version: "1.1" });
  return `---
${head}---

${body.join("\n\n")}
`;
}
var isDraftName, pathOfDraft, section, withinSection;
var init_draft = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/builder/draft.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_YS7CIJEK.init_json)();
    isDraftName = (name) => /^[a-z][a-z0-9-]{0,63}$/.test(name);
    pathOfDraft = ({ name, format }) => format === "afm" ? (0, import_node_path.join)("agents", `${name}.afm.md`) : (0, import_node_path.join)(".claude", "agents", `${name}.md`);
    section = (heading, text2) => text2.trim() ? [heading, text2.trim()] : [];
    withinSection = (text2) => text2.replace(/^ {0,3}# /gm, "## ");
  }
});
async function namesakeOf({ name }, project) {
  const { sightings } = await (0, import_chunk_5M6ZLC3B.survey)(project);
  const other = sightings.find((one) => one.name === name && one.runnable && one.origin === "project");
  if (!other) return [];
  const message = `${(0, import_node_path2.relative)(project, other.path)} has this name too`;
  return [{ severity: "warning", field: "name", message, cure: "Choose another, so that each can be run by name." }];
}
async function remarksOn(draft2, project) {
  const remarks = [];
  const error = (field, message, cure) => remarks.push({ severity: "error", field, message, cure });
  if (!isDraftName(draft2.name))
    error("name", "cannot name a file", "Use up to 64 lower-case letters, digits and hyphens, a letter first.");
  else if ((0, import_node_fs.lstatSync)((0, import_node_path2.join)(project, pathOfDraft(draft2)), { throwIfNoEntry: false }))
    error("name", `${pathOfDraft(draft2)} exists`, "Choose another name.");
  else remarks.push(...await namesakeOf(draft2, project));
  if (!(draft2.role + draft2.instructions).trim()) error("instructions", "is empty", "Say what the agent does.");
  if (draft2.format === "afm" && draft2.tools.length > 0)
    error("tools", "AFM has no place for Claude Code's tools", "Clear them, or make it a subagent.");
  return remarks;
}
async function previewOf(draft2, project) {
  const path = pathOfDraft(isDraftName(draft2.name) ? draft2 : { ...draft2, name: "unnamed" });
  const text2 = textOfDraft(draft2);
  const { file, map } = await (0, import_chunk_5M6ZLC3B.inspectText)((0, import_node_path2.join)(project, path), text2, draft2.format, project);
  const own = (await remarksOn(draft2, project)).map((remark) => ({ ...remark, line: 1 }));
  const others = file.problems.filter(({ field }) => !own.some((remark) => remark.field === field));
  const problems = [...own, ...others].map((problem) => ({ ...problem, file: path }));
  const ok = problems.every(({ severity }) => severity !== "error");
  return { preview: { path, text: text2, ok, problems }, definition: ok ? await map?.() : void 0 };
}
function save({ path, text: text2 }, project) {
  const target = (0, import_chunk_J4UMD5DM.confined)(project, (0, import_node_path2.join)(project, path));
  (0, import_node_fs.mkdirSync)((0, import_node_path2.dirname)(target), { recursive: true });
  try {
    (0, import_node_fs.writeFileSync)(target, text2, { flag: "wx" });
  } catch (error) {
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: could not be written (${String(error)}). Choose another name.`);
  }
}
var init_preview = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/builder/preview.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_5M6ZLC3B.init_definitions)();
    init_draft();
  }
});
async function consult(name, input, c, served) {
  const definition = await (0, import_chunk_RLB7WVLW.loadDefinition)((0, import_chunk_LFYDB7WC.inPlugin)("skills", "kasidit", "builder", `${name}.yaml`));
  const job = await startRun(served, definition, { input, slots: {} });
  c.req.raw.signal.addEventListener("abort", () => job.stopper.abort());
  const { ok, output, error } = await job.done;
  if (!ok) throw new import_chunk_FHXJS5DB.Refusal(502, `the model gave no ${name}: ${error} Try again, or fill in the form yourself.`);
  return output;
}
async function accepted(one, project) {
  const { preview, definition } = await previewOf(one, project);
  if (definition) return { preview, definition };
  const errors = preview.problems.filter(({ severity }) => severity === "error");
  throw new import_chunk_FHXJS5DB.Refusal(422, `${preview.path}: ${errors.map(import_chunk_ZUAR63M7.sentenceOf).join(" ")}`);
}
function builderRoutes(served) {
  const { place } = served;
  return new import_hono3.Hono().post("/api/builder/questions", async (c) => {
    const output = await consult("questions", bodyOf(c, QUESTIONS).idea, c, served);
    return c.json(output);
  }).post("/api/builder/draft", async (c) => {
    const body = bodyOf(c, ANSWERS);
    const answers = body.answers.map(({ question, answer: answer2 }) => `Question: ${question}
Answer: ${answer2}`);
    return c.json({ draft: draftFrom(await consult("draft", [body.idea, ...answers].join("\n\n"), c, served)) });
  }).post("/api/builder/preview", async (c) => c.json((await previewOf(bodyOf(c, DRAFT).draft, place.project)).preview)).post("/api/builder/test", async (c) => {
    const body = bodyOf(c, TEST);
    const { definition } = await accepted(body.draft, place.project);
    if (body.digest !== void 0 && !(0, import_chunk_WKP5AVDS.insideHost)()) await (0, import_chunk_FHXJS5DB.refuseUntrusted)(definition, place, body.digest);
    return answerWith(c, await startRun(served, definition, { input: body.input, slots: {} }), body.stream);
  }).post("/api/builder/save", async (c) => {
    const { preview, definition } = await accepted(bodyOf(c, DRAFT).draft, place.project);
    save(preview, place.project);
    const { name, path } = definition;
    return c.json({ ok: true, name, address: (0, import_chunk_FHXJS5DB.addressOf)(name, path), path: preview.path });
  });
}
var text, idea, draft, QUESTIONS, ANSWERS, DRAFT, TEST;
var init_builder = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/builder.ts"() {
    "use strict";
    init_draft();
    init_preview();
    (0, import_chunk_RLB7WVLW.init_load)();
    (0, import_chunk_ZUAR63M7.init_problems)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_WKP5AVDS.init_environment)();
    (0, import_chunk_FHXJS5DB.init_addresses)();
    init_body();
    (0, import_chunk_FHXJS5DB.init_refusal)();
    init_start_run();
    (0, import_chunk_FHXJS5DB.init_trust)();
    text = import_zod3.z.string().default("");
    idea = import_zod3.z.string().trim().min(1, "is empty");
    draft = import_zod3.z.strictObject({
      name: text,
      description: text,
      format: import_zod3.z.enum(["claude-agent", "afm"]).default("claude-agent"),
      model: text,
      tools: import_zod3.z.array(import_zod3.z.string()).default([]),
      role: text,
      instructions: text,
      limits: text,
      answer: text
    });
    QUESTIONS = import_zod3.z.strictObject({ idea });
    ANSWERS = import_zod3.z.strictObject({
      idea,
      answers: import_zod3.z.array(import_zod3.z.strictObject({ question: import_zod3.z.string(), answer: import_zod3.z.string() })).default([])
    });
    DRAFT = import_zod3.z.strictObject({ draft });
    TEST = import_zod3.z.strictObject({ draft, input: text, digest: import_zod3.z.string().optional(), stream: import_zod3.z.boolean().optional() });
  }
});
function hasToken({ req }, token) {
  const opensPage = req.path === "/" && ["GET", "HEAD"].includes(req.method);
  const bearer = /^Bearer +(\S+)$/i.exec(req.header("authorization") ?? "")?.[1];
  return sameSecret(bearer ?? (opensPage ? req.query("token") : "") ?? "", token);
}
var LOOPBACK, SECURITY_HEADERS, securityHeaders, ownOriginOnly, hashOf, sameSecret, tokenMissing, tokenOnly;
var init_guards = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/guards.ts"() {
    "use strict";
    (0, import_chunk_FHXJS5DB.init_refusal)();
    LOOPBACK = "127.0.0.1";
    SECURITY_HEADERS = {
      "Cache-Control": "no-store",
      "Content-Security-Policy": "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
      "Cross-Origin-Opener-Policy": "same-origin",
      "Cross-Origin-Resource-Policy": "same-origin",
      "Referrer-Policy": "no-referrer",
      "X-Content-Type-Options": "nosniff",
      "X-Frame-Options": "DENY"
    };
    securityHeaders = async (c, next) => {
      await next();
      for (const [name, value] of Object.entries(SECURITY_HEADERS))
        if (!c.res.headers.has(name)) c.res.headers.set(name, value);
    };
    ownOriginOnly = async (c, next) => {
      const port = c.env.incoming.socket.localPort;
      const hosts = [LOOPBACK, "localhost"].map((name) => new URL(`http://${name}:${port}`).host);
      const [host = "", origin] = [c.req.header("host")?.toLowerCase(), c.req.header("origin")];
      if (!hosts.includes(host))
        throw new import_chunk_FHXJS5DB.Refusal(403, `the Host header names another server. Address it as ${LOOPBACK}:${port}.`);
      if (origin !== void 0 && !hosts.some((own) => origin === `http://${own}`))
        throw new import_chunk_FHXJS5DB.Refusal(403, "the request comes from another origin. Use the server's own page, or send no Origin.");
      await next();
    };
    hashOf = (text2) => (0, import_node_crypto.createHash)("sha256").update(text2).digest();
    sameSecret = (given, secret) => (0, import_node_crypto.timingSafeEqual)(hashOf(given), hashOf(secret));
    tokenMissing = () => new import_chunk_FHXJS5DB.Refusal(
      401,
      'the token is missing or wrong. Send "Authorization: Bearer <token>", or open the address that kasi serve printed.'
    );
    tokenOnly = (token) => async (c, next) => {
      if (!hasToken(c, token)) throw tokenMissing();
      await next();
    };
  }
});
async function isSigned(c, { secret }) {
  const key = secret ? await (0, import_chunk_FHXJS5DB.settingOf)(secret) : "";
  const [, algorithm, digest] = SIGNATURE.exec(signatureOf(c)?.toLowerCase() ?? "") ?? [];
  if (!key || !algorithm || !digest) return false;
  return sameSecret(digest, (0, import_node_crypto2.createHmac)(algorithm, key).update(bytesOf(c)).digest("hex"));
}
async function challengeOf({ req }, { websub }) {
  if (!websub || req.method !== "GET" || req.query("hub.mode") !== "subscribe") return void 0;
  const isOwnTopic = !websub.topic || await (0, import_chunk_FHXJS5DB.settingOf)(websub.topic) === req.query("hub.topic");
  return isOwnTopic ? req.query("hub.challenge") : void 0;
}
function payloadOf(c, token) {
  const text2 = (0, import_chunk_NQL2BI4J.strictText)(bytesOf(c), "the body").replaceAll(token, import_chunk_WGIETSIF.REDACTED);
  const type = c.req.header("content-type") ?? "";
  const inForm = type.includes("x-www-form-urlencoded") && text2.startsWith("payload=");
  const sent = inForm ? new URLSearchParams(text2).get("payload") ?? "" : text2;
  const parsed = (0, import_chunk_7HZKQX67.parseJson)(sent, "the body");
  if (parsed === void 0 && sent !== "" && /\bjson\b/i.test(type))
    throw new import_chunk_FHXJS5DB.Refusal(400, "the body is not valid JSON. Mend it, or send it as text/plain.");
  return parsed === void 0 ? sent : parsed;
}
function misfitOf(payload, filter = {}) {
  return Object.keys(filter).find((field) => {
    const value = field.split(".").reduce((inner, key) => (0, import_chunk_YS7CIJEK.asObject)(inner)[key], payload);
    return ![filter[field]].flat().some((wanted) => (0, import_node_util.isDeepStrictEqual)(value, wanted));
  });
}
async function startOf(definition, endpoint, event) {
  const prompt = endpoint.prompt && await (0, import_chunk_7HZKQX67.render)(endpoint.prompt, new import_chunk_YM247BGN.Data(event, process.env));
  const isFirst = (0, import_node_util.isDeepStrictEqual)(
    endpoint,
    (0, import_chunk_7Z6EG7SW.endpointsIn)(definition).find(({ kind }) => kind === "webhook")
  );
  return definition.trigger && isFirst ? event : { input: prompt ?? event.payload ?? null, slots: {} };
}
async function deliver(c, definition, endpoint, served) {
  const { token, jobs, onceOnly, log } = served;
  const payload = payloadOf(c, token);
  const misfit = misfitOf(payload, endpoint.filter);
  if (misfit) return c.json({ ok: true, status: "ignored", reason: `${misfit} does not fit the trigger's filter.` });
  const start = await startOf(definition, endpoint, { input: null, slots: {}, payload, headers: headersOf(c, token) });
  const accept = async () => {
    const { run = "", done } = await startRun(served, definition, start);
    done.then(({ error: error2 }) => error2, import_chunk_MCXJUDIM.messageOf).then((error2) => error2 && log(`${definition.name}: run ${run}: ${error2}`));
    return run;
  };
  const delivery = DELIVERY_IDS.map((name) => c.req.header(name)).find(Boolean);
  const key = [definition.path, endpoint.path ?? endpoint.event ?? ""];
  const { id, repeated } = delivery ? await onceOnly.idFor([...key, delivery], accept) : { id: await accept(), repeated: false };
  if (c.req.query("wait") === void 0) {
    const status2 = repeated && !jobs.find(id) ? (0, import_chunk_NABSI45E.runDetail)(id).status : "accepted";
    return c.json({ ok: true, id, status: status2, repeated }, repeated ? 200 : 202);
  }
  await jobs.find(id)?.done;
  const { status, output, error, unsupported } = (0, import_chunk_NABSI45E.runDetail)(id);
  return c.json({ ok: status === "done", id, status, repeated, output, error, unsupported });
}
var SIGNATURE, DELIVERY_IDS, CREDENTIAL, signatureOf, headersOf;
var init_webhook = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/webhook.ts"() {
    "use strict";
    (0, import_chunk_YM247BGN.init_data)();
    (0, import_chunk_NABSI45E.init_runs)();
    (0, import_chunk_7Z6EG7SW.init_unattended)();
    (0, import_chunk_7HZKQX67.init_values)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_WGIETSIF.init_redact)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_FHXJS5DB.init_automations)();
    init_body();
    init_guards();
    (0, import_chunk_FHXJS5DB.init_refusal)();
    init_start_run();
    SIGNATURE = /^(sha(?:1|256|384|512))=([0-9a-f]+)$/;
    DELIVERY_IDS = ["x-github-delivery", "x-gitlab-event-uuid", "webhook-id", "x-delivery-id", "idempotency-key"];
    CREDENTIAL = /authorization|cookie|signature|token|secret|api-?key/;
    signatureOf = ({ req }) => req.header("x-hub-signature-256") ?? req.header("x-hub-signature");
    headersOf = (c, token) => Object.fromEntries(
      Object.entries(c.req.header()).filter(([name, value]) => !CREDENTIAL.test(name) && !value.includes(token))
    );
  }
});
function ownChat(id, { place }) {
  try {
    const chat = import_chunk_AE2STGXF.Chat.open(id);
    if (chat.head.project === place.project) return chat;
  } catch (error) {
    if (!(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
  }
  throw new import_chunk_FHXJS5DB.Refusal(404, `this project has no chat ${(0, import_chunk_H2BQWUDX.clip)(id, 80)}. GET /api/chats lists them.`);
}
function detailOf2(chat) {
  const { id, name, file, started } = chat.head;
  const turns = chat.turns();
  const updated = turns.at(-1)?.time ?? started;
  return { id, agent: name, address: (0, import_chunk_FHXJS5DB.addressOf)(name, file), file, title: (0, import_chunk_AE2STGXF.titleOf)(turns), updated, turns };
}
function refuseUnsetSlots(definition, given, project) {
  const { slots } = (0, import_chunk_QC7THPPZ.withKeptSlots)(definition, { input: null, slots: given }, project);
  const unset = ((0, import_chunk_FTXRQUUK.flowOf)(definition).requiredSlots ?? []).filter((name) => !Object.hasOwn(slots, name));
  if (unset.length > 0)
    throw new import_chunk_FHXJS5DB.Refusal(
      400,
      `${definition.name} needs a value for ${unset.join(", ")}. Fill that in, or send it in "set".`
    );
}
async function say(chat, text2, served) {
  const { head } = chat;
  if (text2?.trim() === "") throw new import_chunk_FHXJS5DB.Refusal(400, "the message is empty. Write something.");
  const definition = await (0, import_chunk_FHXJS5DB.trustedDefinition)(head.file, head);
  const last = chat.turns().at(-1);
  if (last?.ended) throw new import_chunk_FHXJS5DB.Refusal(409, `chat ${head.id} has ended, as its flow has. Start another.`);
  const trust = async (shown) => (0, import_chunk_FHXJS5DB.withoutConsent)(await (0, import_chunk_FHXJS5DB.readDefinition)(head.file, head), head)(shown);
  const work = {
    agent: head.name,
    chat: head.id,
    go: (options, slot) => chat.say(text2, { ...options, trust, after: slot }).catch((error) => {
      throw error instanceof import_chunk_AE2STGXF.ChatBusy ? new import_chunk_FHXJS5DB.Refusal(409, error.message) : error;
    }),
    last: (turn) => ({ type: "turn", turn })
  };
  return served.jobs.accept(async () => work, definition.stickySession);
}
async function webchat(c, definition, served) {
  const { place, onceOnly, token } = served;
  await (0, import_chunk_FHXJS5DB.trustedDefinition)(definition.path, place);
  const sent = payloadOf(c, token);
  const text2 = (0, import_chunk_7HZKQX67.asText)((0, import_chunk_YS7CIJEK.asObject)(sent).message ?? sent);
  if (text2.trim() === "") throw new import_chunk_FHXJS5DB.Refusal(400, 'the message is empty. Send {"message": "…"}.');
  const session = c.req.header("x-session-id") || (0, import_node_crypto3.randomUUID)();
  const start = async () => import_chunk_AE2STGXF.Chat.start(definition, place).head.id;
  const { id } = await onceOnly.idFor([definition.path, "webchat", session], start);
  c.header("X-Session-Id", session);
  return answerWith(c, await say(ownChat(id, served), text2, served));
}
function chatRoutes(served) {
  const { place, jobs } = served;
  const liveTurn = (id) => {
    const job = jobs.find(ownChat(id, served).head.id);
    if (!job) throw new import_chunk_FHXJS5DB.Refusal(409, `chat ${id} is not in the middle of a turn here. Read it, or send a message.`);
    return job;
  };
  return new import_hono4.Hono().get("/api/chats", (c) => {
    const all = (0, import_chunk_AE2STGXF.listChats)(place.project);
    return c.json({
      chats: all.map(({ id, name, file, title, updated }) => ({
        id,
        agent: name,
        address: (0, import_chunk_FHXJS5DB.addressOf)(name, file),
        file,
        title,
        updated
      }))
    });
  }).post("/api/chats", async (c) => {
    const body = bodyOf(c, START);
    const found = await (0, import_chunk_FHXJS5DB.lookUp)(body.agent, place);
    const { member = found.member, set: slots = {} } = body;
    const definition = await (0, import_chunk_FHXJS5DB.readDefinition)(found.path, place);
    refuseUnsetSlots((0, import_chunk_HFALK4EU.narrowed)(definition, member), slots, place.project);
    return c.json(detailOf2(import_chunk_AE2STGXF.Chat.start(definition, place, { member, slots })));
  }).get("/api/chats/:id", async (c) => {
    const chat = ownChat(c.req.param("id"), served);
    const speaksFirst = chat.turns().length === 0 && await isLed(chat);
    return c.json({ ...detailOf2(chat), live: jobs.find(chat.head.id) !== void 0, speaksFirst });
  }).post("/api/chats/:id/messages", async (c) => {
    const chat = ownChat(c.req.param("id"), served);
    const { text: text2, stream } = bodyOf(c, MESSAGE);
    return answerWith(c, await say(chat, text2, served), stream);
  }).get("/api/chats/:id/events", (c) => streamFeed(c, liveTurn(c.req.param("id")).feed)).post("/api/chats/:id/cancel", async (c) => {
    await jobs.cancel(liveTurn(c.req.param("id")));
    return c.json({ ok: true });
  });
}
var START, MESSAGE, isLed;
var init_chats = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/chats.ts"() {
    "use strict";
    (0, import_chunk_AE2STGXF.init_chat)();
    (0, import_chunk_QC7THPPZ.init_lasting_slots)();
    (0, import_chunk_HFALK4EU.init_members)();
    (0, import_chunk_FTXRQUUK.init_outline)();
    (0, import_chunk_7HZKQX67.init_values)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_YS7CIJEK.init_json)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_FHXJS5DB.init_addresses)();
    init_body();
    init_feed();
    (0, import_chunk_FHXJS5DB.init_refusal)();
    init_start_run();
    (0, import_chunk_FHXJS5DB.init_trust)();
    init_webhook();
    START = import_zod4.z.strictObject({
      agent: import_zod4.z.string(),
      member: import_zod4.z.string().optional(),
      set: import_zod4.z.record(import_zod4.z.string(), import_zod4.z.custom()).optional()
    });
    MESSAGE = import_zod4.z.strictObject({ text: import_zod4.z.string().nullable(), stream: import_zod4.z.boolean().optional() });
    isLed = ({ head }) => (0, import_chunk_FHXJS5DB.readDefinition)(head.file, head).then((definition) => (0, import_chunk_AE2STGXF.leads)(definition, head.member)).catch(() => false);
  }
});
async function claimantsOf(path, maySearch, { automations, place }) {
  const claiming = (entries) => entries.filter((entry) => entry.paths.includes(path));
  const files = new Set(claiming(automations.entries).map(({ file }) => file));
  const known = await Promise.all([...files].map((file) => (0, import_chunk_FHXJS5DB.entriesIn)(file, place).catch(() => [])));
  const found = claiming(known.flat());
  return found.length > 0 || !maySearch ? found : claiming(await automations.scan());
}
async function authenticate(c, claimants, isUser) {
  const hasSecret = claimants.some(({ endpoint }) => endpoint.secret);
  if (isUser && !(hasSecret && signatureOf(c) !== void 0)) return;
  for (const { endpoint } of claimants) if (await isSigned(c, endpoint)) return;
  if (!hasSecret) throw tokenMissing();
  throw new import_chunk_FHXJS5DB.Refusal(
    401,
    "the signature is missing or wrong. Send X-Hub-Signature-256: sha256=<the body's HMAC under the webhook's secret>."
  );
}
async function answer(c, claimants, isUser, served) {
  const [{ definition, endpoint, shown }, rival] = claimants;
  const mayConfirm = !rival && shown.state === "on" && (isUser || endpoint.secret);
  const challenge = mayConfirm ? await challengeOf(c, endpoint) : void 0;
  if (challenge !== void 0) return c.text(challenge);
  await readBody(c, served.capacity.body);
  await authenticate(c, claimants, isUser);
  if (rival)
    throw new import_chunk_FHXJS5DB.Refusal(
      409,
      `${claimants.length} definitions claim this path. Use /${endpoint.kind}/<name>, or give each its own.`
    );
  if (c.req.method !== "POST") {
    c.header("Allow", "POST");
    throw new import_chunk_FHXJS5DB.Refusal(405, `this ${endpoint.kind} takes no ${c.req.method}. Send a POST.`);
  }
  if (shown.state === "off")
    throw new import_chunk_FHXJS5DB.Refusal(409, `this ${endpoint.kind} is off: ${isUser ? shown.reason : "kasi serve says why."}`);
  if (endpoint.kind === "webchat") return webchat(c, definition, served);
  if (shown.state === "waiting" && !isUser)
    throw new import_chunk_FHXJS5DB.Refusal(
      403,
      "this webhook waits for the user's trust, so nothing ran. They give it on the server's page."
    );
  await (0, import_chunk_FHXJS5DB.refuseUntrusted)(definition, served.place);
  return deliver(c, definition, endpoint, served);
}
var declaredEndpoints;
var init_endpoints = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/endpoints.ts"() {
    "use strict";
    (0, import_chunk_FHXJS5DB.init_automations)();
    init_body();
    init_chats();
    init_guards();
    (0, import_chunk_FHXJS5DB.init_refusal)();
    (0, import_chunk_FHXJS5DB.init_trust)();
    init_webhook();
    declaredEndpoints = (served) => async (c, next) => {
      if ((0, import_chunk_FHXJS5DB.isReserved)(c.req.path)) return next();
      const isUser = hasToken(c, served.token);
      const claimants = await claimantsOf((0, import_chunk_FHXJS5DB.normalPath)(c.req.path), isUser || signatureOf(c) !== void 0, served);
      return claimants.length > 0 ? answer(c, claimants, isUser, served) : next();
    };
  }
});
function pageResponse() {
  const nonce = (0, import_node_crypto4.randomBytes)(16).toString("base64");
  const built = (name) => (0, import_node_fs2.readFileSync)((0, import_chunk_LFYDB7WC.inPlugin)("dist", "page", name), "utf8");
  const imports = Object.fromEntries(
    MODULES.map((name) => [name, dataUrl("text/javascript", (0, import_node_fs2.readFileSync)(import_chunk_LYJYNYA6.__require.resolve(name)))])
  );
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Kasidit</title>
<link rel="icon" href="${dataUrl("image/svg+xml", ICON)}">
<style nonce="${nonce}">${built("main.css")}</style>
<script type="importmap" nonce="${nonce}">${JSON.stringify({ imports })}<\/script>
<script type="module" nonce="${nonce}">${built("main.js")}<\/script>
</head>
<body><noscript>This page needs JavaScript.</noscript></body>
</html>
`;
  return new Response(html, {
    headers: {
      "content-type": "text/html; charset=utf-8",
      "content-security-policy": policy(nonce),
      // The page's address holds the token.
      "referrer-policy": "no-referrer",
      "cache-control": "no-store"
    }
  });
}
var MODULES, ICON, dataUrl, policy;
var init_page_document = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/page-document.ts"() {
    "use strict";
    (0, import_chunk_LFYDB7WC.init_places)();
    MODULES = ["preact", "preact/hooks", "preact/jsx-runtime"];
    ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#1f5fbf"/><path d="M4 8.5l3 3 5-7" fill="none" stroke="#fff" stroke-width="2"/></svg>`;
    dataUrl = (type, content) => `data:${type};base64,${Buffer.from(content).toString("base64")}`;
    policy = (nonce) => [
      "default-src 'none'",
      `script-src 'nonce-${nonce}'`,
      `style-src 'nonce-${nonce}'`,
      "connect-src 'self'",
      "img-src data:",
      "base-uri 'none'",
      "form-action 'none'",
      "frame-ancestors 'none'",
      "require-trusted-types-for 'script'",
      "trusted-types 'none'"
    ].join("; ");
  }
});
function ownRun(id, project) {
  try {
    const detail = (0, import_chunk_NABSI45E.runDetail)(id);
    if (detail.project === project) return detail;
  } catch (error) {
    if (!(0, import_chunk_MCXJUDIM.isKasiError)(error)) throw error;
  }
  throw new import_chunk_FHXJS5DB.Refusal(404, `this project has no run ${(0, import_chunk_H2BQWUDX.clip)(id, 80)}. GET /api/runs lists them.`);
}
function awaitedBy({ id, status, ended }) {
  if (status !== "pending") return void 0;
  if (!ended) return "slot";
  return import_chunk_LLHRX3CM.RunRecord.open(id).head.approval ? "approval" : "answer";
}
function whyNotResumable(run) {
  const { id, status, file } = run;
  if (status === "done") return `run ${id} is done, so nothing is left. Start another.`;
  if (status === "running") return `run ${id} is still going. Wait for it, or cancel it.`;
  if (awaitedBy(run) === "slot") return `run ${id} is in a server's queue, and will start by itself. Wait for it.`;
  return (0, import_node_fs3.existsSync)(file) ? void 0 : `run ${id} is of ${file}, which was removed or never saved. Start another.`;
}
function runRoutes(served) {
  const { place, jobs } = served;
  const liveRun = (id) => {
    const { status } = ownRun(id, place.project);
    const job = jobs.find(id);
    if (!job) throw new import_chunk_FHXJS5DB.Refusal(409, `run ${id} is ${status}, and not at work in this server. Read it or resume it.`);
    return job;
  };
  return new import_hono5.Hono().get("/api/runs", (c) => {
    const limit = Number(c.req.query("limit") ?? LISTED);
    if (!Number.isInteger(limit) || limit < 1) throw new import_chunk_FHXJS5DB.Refusal(400, "limit: give a whole number above 0.");
    return c.json({ runs: (0, import_chunk_NABSI45E.listRuns)(place.project, limit) });
  }).get("/api/runs/:id", (c) => {
    const detail = ownRun(c.req.param("id"), place.project);
    const live = jobs.find(detail.id) !== void 0;
    const resumable = !live && whyNotResumable(detail) === void 0;
    return c.json({ ...detail, live, awaits: awaitedBy(detail), resumable });
  }).get("/api/runs/:id/events", (c) => streamFeed(c, liveRun(c.req.param("id")).feed)).post("/api/runs/:id/cancel", async (c) => {
    await jobs.cancel(liveRun(c.req.param("id")));
    return c.json({ ok: true });
  }).post("/api/runs/:id/resume", async (c) => {
    const run = ownRun(c.req.param("id"), place.project);
    const { answer: answer2, stream } = bodyOf(c, RESUME);
    const obstacle = whyNotResumable(run);
    if (obstacle) throw new import_chunk_FHXJS5DB.Refusal(409, obstacle);
    const record = import_chunk_LLHRX3CM.RunRecord.open(run.id);
    const definition = await (0, import_chunk_FHXJS5DB.trustedDefinition)(record.head.file, { ...place, cwd: record.head.cwd });
    return answerWith(c, await startRun(served, definition, record, answer2), stream);
  });
}
var LISTED, RESUME;
var init_runs2 = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/runs.ts"() {
    "use strict";
    (0, import_chunk_LLHRX3CM.init_record)();
    (0, import_chunk_NABSI45E.init_runs)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_body();
    init_feed();
    (0, import_chunk_FHXJS5DB.init_refusal)();
    init_start_run();
    (0, import_chunk_FHXJS5DB.init_trust)();
    LISTED = 200;
    RESUME = import_zod5.z.strictObject({ answer: import_zod5.z.string().optional(), stream: import_zod5.z.boolean().optional() });
  }
});
function totalsOf(turns) {
  const tally = new import_chunk_7CD7GKGW.Tally();
  for (const turn of turns) tally.add(turn);
  return { supported: tally.all("supported"), unsupported: tally.all("unsupported"), unknown: tally.all("unknown") };
}
function endsChecked({ receipt }) {
  const states = receipt.checks.map(({ state }) => state);
  return states.includes("pass") && !states.includes("fail");
}
function trendOf(turns) {
  const byDay = /* @__PURE__ */ new Map();
  for (const turn of new Map(turns.map((one) => [`${one.uuid} ${one.time}`, one])).values()) {
    const time = new Date(turn.time ?? Number.NaN);
    if (!Number.isNaN(time.getTime())) (0, import_chunk_6ID37JPT.addTo)(byDay, (0, import_chunk_H2BQWUDX.timestamp)(time).slice(0, 10), turn);
  }
  return [...byDay].map(([day, some]) => {
    const changed = some.filter(({ receipt }) => receipt.changed.length > 0);
    const checked = changed.filter(endsChecked).length;
    return { day, turns: some.length, changed: changed.length, checked, ...totalsOf(some) };
  }).sort((a, b) => a.day.localeCompare(b.day));
}
var init_trend = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/trend.ts"() {
    "use strict";
    (0, import_chunk_6ID37JPT.init_groups)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_7CD7GKGW.init_tally)();
  }
});
async function replayed(transcript) {
  const detail = { id: idOf(transcript), turns: [], skipped: 0 };
  if ((0, import_chunk_IL2PBHYH.isStepTranscript)(transcript)) return detail;
  const replay = new import_chunk_JLKU2ZB2.Replay(transcript);
  try {
    for await (const turn of replay.turns()) {
      detail.turns.push(turn);
      await (0, import_promises.setImmediate)();
    }
  } catch (error) {
    if (!(error instanceof import_chunk_JLKU2ZB2.NoMessages) || replay.skipped > 0) throw error;
  }
  return { ...detail, skipped: replay.skipped };
}
var MAX_SESSIONS, idOf, rowOf, PastSessions;
var init_past_sessions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/judge/past-sessions.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_IL2PBHYH.init_project_transcripts)();
    (0, import_chunk_JLKU2ZB2.init_replay)();
    init_trend();
    MAX_SESSIONS = 200;
    idOf = (transcript) => (0, import_node_path3.basename)(transcript, ".jsonl");
    rowOf = ({ id, turns }) => ({
      id,
      time: turns.findLast(({ time }) => time)?.time,
      prompt: turns.find(({ prompt }) => prompt)?.prompt ?? "",
      turns: turns.length,
      totals: totalsOf(turns)
    });
    PastSessions = class {
      constructor(project) {
        this.project = project;
      }
      project;
      known = /* @__PURE__ */ new Map();
      /** Reads at least one more transcript, and then others for up to `ms`. */
      async list(ms = Infinity) {
        const transcripts = (0, import_chunk_IL2PBHYH.transcriptsOfProject)(this.project);
        const details = [];
        const unread = [];
        let tried = 0;
        let [deadline, partial] = [Infinity, false];
        for (const transcript of transcripts) {
          if (details.length === MAX_SESSIONS) break;
          if (!this.known.has(transcript)) {
            partial = performance.now() >= deadline;
            if (partial) break;
            deadline = Math.min(deadline, performance.now() + ms);
          }
          tried++;
          try {
            const detail = await this.read(transcript);
            if (detail.turns.length > 0) details.push(detail);
          } catch (error) {
            unread.push({ id: idOf(transcript), error: (0, import_chunk_MCXJUDIM.firstLineOf)(error) });
          }
        }
        const current = new Set(partial ? transcripts : transcripts.slice(0, tried));
        for (const transcript of this.known.keys()) if (!current.has(transcript)) this.known.delete(transcript);
        return {
          sessions: details.map(rowOf).sort((a, b) => (b.time ?? "").localeCompare(a.time ?? "")),
          trend: trendOf(details.flatMap(({ turns }) => turns)),
          older: transcripts.length - tried,
          partial,
          unread
        };
      }
      /** Undefined unless it is a session of this project. */
      async detail(id) {
        const transcript = (0, import_chunk_IL2PBHYH.transcriptsOfProject)(this.project).find((one) => idOf(one) === id);
        return transcript === void 0 ? void 0 : this.read(transcript);
      }
      read(transcript) {
        const { size, mtimeMs, ctimeMs } = (0, import_node_fs4.statSync)(transcript);
        const stamp = `${size} ${mtimeMs} ${ctimeMs}`;
        const known = this.known.get(transcript);
        const detail = known?.stamp === stamp ? known.detail : replayed(transcript);
        this.known.set(transcript, { stamp, detail });
        return detail;
      }
    };
  }
});
function sessionRoutes({ place }) {
  const sessions = new PastSessions(place.project);
  return new import_hono6.Hono().get(
    "/api/sessions",
    async (c) => c.json(await sessions.list(c.req.query("partial") === void 0 ? Infinity : PARTIAL_MS))
  ).get("/api/sessions/:id", async (c) => {
    const id = c.req.param("id");
    const detail = await sessions.detail(id);
    if (!detail) throw new import_chunk_FHXJS5DB.Refusal(404, `this project has no session ${(0, import_chunk_H2BQWUDX.clip)(id, 80)}. GET /api/sessions lists them.`);
    return c.json(detail);
  });
}
var PARTIAL_MS;
var init_sessions = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/sessions.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_past_sessions();
    (0, import_chunk_FHXJS5DB.init_refusal)();
    PARTIAL_MS = 500;
  }
});
function buildApp(served) {
  const app = new import_hono7.Hono();
  app.use(
    securityHeaders,
    ownOriginOnly,
    declaredEndpoints(served),
    tokenOnly(served.token),
    limitedBody(served.capacity.body)
  );
  app.get("/", pageResponse);
  for (const routes of SUBJECTS) app.route("/", routes(served));
  app.notFound((c) => {
    const route = `${c.req.method} ${(0, import_chunk_H2BQWUDX.clip)(c.req.path, 200)}`;
    const allowed = ["GET", "POST"].filter(
      (method) => app.router.match(method, c.req.path)[0].some(([[, found]]) => found.method === method)
    );
    if (allowed.length > 0) {
      c.header("Allow", allowed.join(", "));
      return (0, import_chunk_FHXJS5DB.answerFailure)(new import_chunk_FHXJS5DB.Refusal(405, `there is no route ${route}. Send a ${allowed.join(" or a ")}.`), c);
    }
    return (0, import_chunk_FHXJS5DB.answerFailure)(new import_chunk_FHXJS5DB.Refusal(404, `there is no route ${route}. kasi serve --help lists them.`), c);
  });
  app.onError((error, c) => {
    if ((0, import_chunk_FHXJS5DB.statusOf)(error) === 500) served.log(`${c.req.method} ${c.req.path}: ${error.stack}`);
    return (0, import_chunk_FHXJS5DB.answerFailure)(error, c);
  });
  return app;
}
var SUBJECTS;
var init_app = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/app.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_agents();
    init_approvals();
    init_body();
    init_builder();
    init_chats();
    init_endpoints();
    init_guards();
    init_page_document();
    (0, import_chunk_FHXJS5DB.init_refusal)();
    init_runs2();
    init_sessions();
    SUBJECTS = [
      agentRoutes,
      runRoutes,
      chatRoutes,
      approvalRoutes,
      sessionRoutes,
      builderRoutes
    ];
  }
});
var ApprovalDesk;
var init_approval_desk = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/approval-desk.ts"() {
    "use strict";
    (0, import_chunk_H2BQWUDX.init_words)();
    init_feed();
    ApprovalDesk = class {
      constructor(seconds) {
        this.seconds = seconds;
      }
      seconds;
      feed = new Feed();
      waiting = /* @__PURE__ */ new Map();
      get open() {
        return [...this.waiting.values()].map(({ approval }) => approval);
      }
      /** Undefined if nobody decided in time. `own` is the feed of the run that asks. */
      ask(asked, own, signal) {
        const approval = { ...asked, id: (0, import_node_crypto5.randomUUID)(), asked: (0, import_chunk_H2BQWUDX.timestamp)() };
        const tell = (event) => {
          for (const feed of [own, this.feed]) feed.add(event);
        };
        return new Promise((resolve) => {
          if (signal.aborted) return resolve(void 0);
          const settle = (decision) => {
            clearTimeout(timer);
            signal.removeEventListener("abort", lapse);
            this.waiting.delete(approval.id);
            tell({ type: "decided", id: approval.id, approved: decision?.approved ?? false });
            resolve(decision);
          };
          const lapse = () => settle();
          const timer = setTimeout(lapse, this.seconds * 1e3);
          signal.addEventListener("abort", lapse);
          this.waiting.set(approval.id, { approval, settle });
          tell({ type: "approval", approval });
        });
      }
      /** False if it is not open. */
      decide(id, decision) {
        const open = this.waiting.get(id);
        open?.settle(decision);
        return open !== void 0;
      }
    };
  }
});
var MAX_SET_ASIDE, Pool;
var init_pool = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/pool.ts"() {
    "use strict";
    (0, import_chunk_FHXJS5DB.init_refusal)();
    MAX_SET_ASIDE = 16;
    Pool = class {
      constructor(capacity) {
        this.capacity = capacity;
      }
      capacity;
      tickets = /* @__PURE__ */ new Set();
      count(state) {
        return [...this.tickets].filter((ticket) => ticket.state === state).length;
      }
      get isFull() {
        return this.tickets.size - this.count("aside") >= this.capacity.runs + this.capacity.queue;
      }
      admit(lane) {
        const { runs, queue } = this.capacity;
        if (this.isFull)
          throw new import_chunk_FHXJS5DB.Refusal(
            429,
            `the server is full (${runs} at work, ${queue} waiting), so nothing ran. Send it again later, or raise kasi serve --max-runs or --max-queue.`
          );
        const ticket = { lane, state: "admitted", begun: false };
        this.tickets.add(ticket);
        return ticket;
      }
      /** Resolves when the ticket may work, or at the signal. */
      turn(ticket, signal) {
        return new Promise((resolve) => {
          if (signal.aborted) return resolve();
          const wake = () => {
            signal.removeEventListener("abort", wake);
            resolve();
          };
          signal.addEventListener("abort", wake);
          const earlier = ticket.state === "waiting" ? ticket.wake : void 0;
          ticket.wake = () => {
            earlier?.();
            wake();
          };
          if (ticket.state === "working") return wake();
          ticket.state = "waiting";
          this.advance();
        });
      }
      /** Frees the ticket's slot, but not its lane, until its next `turn`. False if too many are set aside already. */
      setAside(ticket) {
        if (ticket.state !== "working") return true;
        if (this.count("aside") >= MAX_SET_ASIDE) return false;
        ticket.state = "aside";
        this.advance();
        return true;
      }
      leave(ticket) {
        this.tickets.delete(ticket);
        this.advance();
      }
      advance() {
        let free = this.capacity.runs - this.count("working");
        const taken = new Set([...this.tickets].flatMap(({ begun, lane }) => begun && lane || []));
        for (const ticket of this.tickets) {
          const isLaneTaken = !ticket.begun && ticket.lane !== void 0 && taken.has(ticket.lane);
          if (free <= 0 || ticket.state !== "waiting" || isLaneTaken) continue;
          free--;
          if (ticket.lane) taken.add(ticket.lane);
          Object.assign(ticket, { state: "working", begun: true });
          ticket.wake?.();
        }
      }
    };
  }
});
var Jobs;
var init_jobs = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/jobs.ts"() {
    "use strict";
    (0, import_chunk_WKP5AVDS.init_environment)();
    init_approval_desk();
    init_feed();
    init_pool();
    (0, import_chunk_FHXJS5DB.init_refusal)();
    Jobs = class {
      constructor(settings) {
        this.settings = settings;
        this.pool = new Pool(settings.capacity);
        this.approvals = new ApprovalDesk(settings.capacity.approval);
      }
      settings;
      pool;
      approvals;
      live = /* @__PURE__ */ new Set();
      /** By the id of its run or of its chat. */
      find(id) {
        return [...this.live].find(({ run, chat }) => run === id || chat === id);
      }
      /** `prepare` is called only if there is room, so what is refused leaves no record. */
      async accept(prepare2, lane) {
        if (this.settings.signal.aborted) throw new import_chunk_FHXJS5DB.Refusal(503, "the server is stopping. Send it again once it is back.");
        const ticket = this.pool.admit(lane);
        try {
          return this.begin(await prepare2(), ticket);
        } catch (error) {
          this.pool.leave(ticket);
          throw error;
        }
      }
      /** It ends as an interrupted run does: with its children stopped, and resumable. */
      async cancel({ stopper, done }) {
        stopper.abort();
        await done.catch(() => {
        });
      }
      async stopAll() {
        await Promise.all([...this.live].map((job) => this.cancel(job)));
        this.approvals.feed.close();
      }
      begin(work, ticket) {
        const taken = work.chat ?? work.run;
        if (taken && this.find(taken)) throw new import_chunk_FHXJS5DB.Refusal(409, `${taken} is still going. Wait for it, or cancel it.`);
        const [feed, stopper] = [new Feed(), new AbortController()];
        if (this.settings.signal.aborted) stopper.abort();
        const perform = async () => {
          const slot = this.pool.turn(ticket, stopper.signal);
          if (!ticket.begun) feed.add({ type: "queued", id: work.run });
          const options = {
            limits: this.settings.limits,
            signal: stopper.signal,
            report: (event) => {
              if (event.type === "run") job.run = event.id;
              feed.add(event);
            },
            approve: (0, import_chunk_WKP5AVDS.insideHost)() ? void 0 : (approval, signal) => this.approve(job, work, ticket, approval, signal)
          };
          const result = await work.go(options, slot);
          feed.add(work.last(result));
          return result;
        };
        const done = perform().catch((error) => {
          feed.add({ type: "error", ...(0, import_chunk_FHXJS5DB.failureOf)(error) });
          throw error;
        }).finally(() => {
          this.live.delete(job);
          this.pool.leave(ticket);
          feed.close();
        });
        done.catch(() => {
        });
        const job = { run: work.run, chat: work.chat, feed, done, stopper };
        this.live.add(job);
        return job;
      }
      /** Others work while this one waits for a person. */
      async approve({ run, chat, feed }, { agent }, ticket, approval, signal) {
        if (!this.pool.setAside(ticket)) return void 0;
        const decision = await this.approvals.ask({ ...approval, run, chat, agent }, feed, signal);
        await this.pool.turn(ticket, signal);
        return decision;
      }
    };
  }
});
var inDeliveries, OnceOnly;
var init_once_only = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/once-only.ts"() {
    "use strict";
    (0, import_chunk_LLHRX3CM.init_record)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_J4UMD5DM.init_write)();
    inDeliveries = (...parts) => (0, import_chunk_LLHRX3CM.inRuns)("deliveries", ...parts);
    OnceOnly = class {
      constructor(project) {
        this.project = project;
        for (const name of (0, import_chunk_53EUKRL5.namesIn)(inDeliveries())) {
          const changed = (0, import_node_fs5.statSync)(inDeliveries(name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
          if (Date.now() - changed > import_chunk_LLHRX3CM.KEPT_MS) (0, import_node_fs5.rmSync)(inDeliveries(name), { force: true });
        }
      }
      project;
      making = /* @__PURE__ */ new Map();
      /** The id that `make` gave for this key, now or earlier. A key whose `make` failed can be used again. */
      async idFor(key, make) {
        const name = (0, import_node_crypto6.createHash)("sha256").update(JSON.stringify([this.project, ...key]));
        const path = inDeliveries(name.digest("hex"));
        const earlier = this.making.get(path) ?? (0, import_chunk_NQL2BI4J.readSource)(path);
        if (earlier) return { id: await earlier, repeated: true };
        const made = make();
        this.making.set(path, made);
        try {
          const id = await made;
          (0, import_chunk_J4UMD5DM.writeAtomic)(path, id, import_chunk_J4UMD5DM.OWNER_ONLY);
          return { id, repeated: false };
        } finally {
          this.making.delete(path);
        }
      }
    };
  }
});
async function runTask({ path }, served) {
  const task = await (0, import_chunk_FHXJS5DB.readDefinition)(path, served.place);
  if (!task.schedule?.enabled) return { status: "not-due" };
  await (0, import_chunk_FHXJS5DB.refuseUntrusted)(task, served.place);
  const { done } = await startRun(served, task, { input: null, slots: {} });
  const { id, status, error } = await done;
  return { id, status, error };
}
async function keepSchedules(served) {
  const { automations, jobs, signal, log } = served;
  const [going, met] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const fireIfDue = (task, now) => {
    if (jobs.pool.isFull || met.has(task.path) && (0, import_chunk_WY6XKLQ2.nextTime)(task, now) > now) return;
    met.add(task.path);
    const firing = (0, import_chunk_DBLOFTRE.fireWith)(task, now, () => runTask(task, served)).then(({ status, id, error }) => {
      going.delete(firing);
      const said = status === "busy" ? "skipped, as its last run is still going" : status;
      if (status !== "not-due") log([`${task.name}: ${said}`, id && `run ${id}`, error].filter(Boolean).join(", "));
    });
    going.add(firing);
  };
  for (let rescan = performance.now() + RESCAN_MS; !signal.aborted; ) {
    try {
      const began = performance.now();
      if (began >= rescan) {
        await automations.scan();
        rescan = began + Math.max(RESCAN_MS, (performance.now() - began) / SCAN_SHARE);
      }
      for (const { definition, shown } of automations.entries)
        if (shown.kind === "schedule" && shown.state === "on" && !signal.aborted) fireIfDue(definition, Date.now());
    } catch (error) {
      log((0, import_chunk_MCXJUDIM.messageOf)(error));
    }
    await (0, import_promises2.setTimeout)(TICK_MS, void 0, { signal }).catch(() => {
    });
  }
  await Promise.all(going);
}
var TICK_MS, RESCAN_MS, SCAN_SHARE;
var init_schedules = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/schedules.ts"() {
    "use strict";
    (0, import_chunk_DBLOFTRE.init_scheduler)();
    (0, import_chunk_WY6XKLQ2.init_timetable)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    init_start_run();
    (0, import_chunk_FHXJS5DB.init_trust)();
    TICK_MS = 1e3;
    RESCAN_MS = 2e3;
    SCAN_SHARE = 0.02;
  }
});
function tellOfInterrupted({ place, log }) {
  const { length } = (0, import_chunk_NABSI45E.listRuns)(place.project, RECENT_RUNS).filter(({ status }) => status === "interrupted");
  if (length > 0)
    log(`${(0, import_chunk_H2BQWUDX.count)(length, "interrupted run")} will not go on unless resumed. See Runs on the page, or kasi runs.`);
}
async function listen(settings) {
  const { port, signal, place, log } = settings;
  const token = (0, import_node_crypto7.randomBytes)(32).toString("hex");
  const served = {
    ...settings,
    token,
    jobs: new Jobs(settings),
    automations: new import_chunk_FHXJS5DB.Automations(place, log),
    onceOnly: new OnceOnly(place.project)
  };
  const app = buildApp(served);
  const server = (0, import_node_http.createServer)(
    { keepAliveTimeout: IDLE_MS },
    (0, import_node_server.getRequestListener)(app.fetch, { overrideGlobalObjects: false, errorHandler: unreadable })
  );
  await (0, import_node_events2.once)(server.listen(port, LOOPBACK), "listening").catch((error) => {
    const cause = (0, import_chunk_MCXJUDIM.codeOf)(error) === "EADDRINUSE" ? "is in use" : `cannot be opened (${(0, import_chunk_MCXJUDIM.messageOf)(error)})`;
    throw new import_chunk_MCXJUDIM.KasiError(`port ${port} ${cause}. Choose another with --port, or --port 0 for any free one.`);
  });
  const url = `http://${LOOPBACK}:${server.address().port}`;
  tellOfInterrupted(settings);
  await served.automations.scan().catch((error) => log((0, import_chunk_MCXJUDIM.messageOf)(error)));
  const serveUntilStopped = async () => {
    const schedules = keepSchedules(served);
    if (!signal.aborted) await (0, import_node_events2.once)(signal, "abort");
    const closed = (0, import_node_events2.once)(server.close(), "close");
    await Promise.all([served.jobs.stopAll(), schedules]);
    await Promise.race([closed, (0, import_promises3.setTimeout)(FAREWELL_MS, void 0, { ref: false })]);
    server.closeAllConnections();
  };
  return { url, token, page: `${url}/?token=${token}`, stopped: serveUntilStopped() };
}
var FAREWELL_MS, IDLE_MS, RECENT_RUNS, unreadable;
var init_listen = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/server/listen.ts"() {
    (0, import_chunk_NABSI45E.init_runs)();
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_H2BQWUDX.init_words)();
    init_app();
    (0, import_chunk_FHXJS5DB.init_automations)();
    init_guards();
    init_jobs();
    init_once_only();
    (0, import_chunk_FHXJS5DB.init_refusal)();
    init_schedules();
    FAREWELL_MS = 250;
    IDLE_MS = 10 * 6e4;
    RECENT_RUNS = 200;
    unreadable = (error) => Response.json((0, import_chunk_FHXJS5DB.failureOf)(`the request cannot be read (${(0, import_chunk_MCXJUDIM.messageOf)(error)}). Check its Host and path.`), {
      status: 400
    });
  }
});
init_listen();
