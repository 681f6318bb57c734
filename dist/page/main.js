var __getOwnPropNames = Object.getOwnPropertyNames;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};

// src/doors/server/page/client.ts
async function request(route, options, accept) {
  const [method, path = ""] = route.split(" ");
  const response = await fetch(
    path.replace(/:\w+/, () => encodeURIComponent(options.at ?? "")),
    {
      method,
      headers: { accept, authorization: `Bearer ${token}`, "content-type": "application/json" },
      body: method === "GET" ? void 0 : JSON.stringify(options.body ?? {}),
      signal: options.signal
    }
  ).catch(() => {
    throw new CallError("The server does not answer.", 0);
  });
  if (response.ok) return response;
  const failure = await response.json().catch(() => ({}));
  throw new CallError(failure.error ?? `The server answered ${response.status}.`, response.status, failure.trust);
}
async function call(route, options = {}) {
  return (await request(route, options, "application/json")).json();
}
async function* stream(route, options) {
  const { body } = await request(route, options, "text/event-stream");
  if (!body) return;
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  const read = () => reader.read().catch(() => {
    throw new CallError("The connection to the server was lost.", 0);
  });
  let unfinished = "";
  try {
    for (let piece = await read(); !piece.done; piece = await read()) {
      const lines = piece.value.split("\n");
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? "";
      for (const line of lines.filter((one) => one.startsWith("data:"))) {
        const event = JSON.parse(line.slice("data:".length));
        if (event.type === "error") throw new CallError(event.error, 500, event.trust);
        yield event;
      }
    }
  } finally {
    reader.cancel().catch(() => {
    });
  }
}
async function runBegunBy(events) {
  for await (const event of events) {
    if ((event.type === "run" || event.type === "queued") && event.id) return event.id;
    if (event.type === "result") return event.result.id;
  }
  throw new Error("The server began no run.");
}
var CallError, token;
var init_client = __esm({
  "src/doors/server/page/client.ts"() {
    "use strict";
    CallError = class extends Error {
      constructor(message, status, trust) {
        super(message);
        this.status = status;
        this.trust = trust;
      }
      status;
      trust;
    };
    token = new URLSearchParams(location.search).get("token") ?? "";
  }
});

// src/doors/server/page/parts/controls.tsx
import { useId } from "preact/hooks";
import { jsx, jsxs } from "preact/jsx-runtime";
function Button({ onClick, primary, off, children }) {
  return /* @__PURE__ */ jsx(
    "button",
    {
      type: onClick ? "button" : "submit",
      class: primary ? "primary" : void 0,
      "aria-disabled": off,
      onClick: (event) => off || event.detail > 1 ? event.preventDefault() : onClick?.(),
      children
    }
  );
}
function Form({ onSubmit, children }) {
  return /* @__PURE__ */ jsx(
    "form",
    {
      class: "form",
      onSubmit: (event) => {
        event.preventDefault();
        onSubmit();
      },
      children
    }
  );
}
function Field({ label, hint, rows, area, onInput, ...rest }) {
  const id = useId();
  const shared = {
    ...rest,
    id,
    dir: "auto",
    "aria-describedby": hint && `${id}-hint`,
    onInput: (event) => onInput(event.currentTarget.value)
  };
  return /* @__PURE__ */ jsxs("div", { class: "field", children: [
    /* @__PURE__ */ jsx("label", { for: id, children: label }),
    rows ? /* @__PURE__ */ jsx("textarea", { ...shared, rows, ref: area }) : /* @__PURE__ */ jsx("input", { ...shared, autocomplete: "off" }),
    hint && /* @__PURE__ */ jsx("p", { id: `${id}-hint`, class: "faint small", children: hint })
  ] });
}
function Choice({ label, value, onInput, options, none }) {
  const id = useId();
  return /* @__PURE__ */ jsxs("div", { class: "field", children: [
    /* @__PURE__ */ jsx("label", { for: id, children: label }),
    /* @__PURE__ */ jsxs("select", { id, value, onChange: (event) => onInput(event.currentTarget.value), children: [
      none && /* @__PURE__ */ jsx("option", { value: "", children: none }),
      options.map((option) => /* @__PURE__ */ jsx("option", { value: option, children: option }, option))
    ] })
  ] });
}
var init_controls = __esm({
  "src/doors/server/page/parts/controls.tsx"() {
    "use strict";
  }
});

// src/doors/server/page/parts/view.tsx
import { useEffect, useLayoutEffect } from "preact/hooks";
import { Fragment, jsx as jsx2, jsxs as jsxs2 } from "preact/jsx-runtime";
function View({ title, aside, children }) {
  useLayoutEffect(() => {
    scrollTo(0, 0);
    focusHeading();
  }, []);
  useEffect(() => {
    document.title = `${title} · Kasidit`;
  }, [title]);
  return /* @__PURE__ */ jsxs2(Fragment, { children: [
    /* @__PURE__ */ jsxs2("div", { class: "row", children: [
      /* @__PURE__ */ jsx2("h1", { tabIndex: -1, dir: "auto", children: title }),
      aside
    ] }),
    children
  ] });
}
function Section({ title, children }) {
  return /* @__PURE__ */ jsxs2("section", { class: "tight", "aria-label": title, children: [
    /* @__PURE__ */ jsx2("h2", { children: title }),
    children
  ] });
}
var focusHeading;
var init_view = __esm({
  "src/doors/server/page/parts/view.tsx"() {
    "use strict";
    focusHeading = () => document.querySelector("h1")?.focus({ preventScroll: true });
  }
});

// src/doors/server/page/parts/notice.tsx
import { Fragment as Fragment2, jsx as jsx3, jsxs as jsxs3 } from "preact/jsx-runtime";
function ErrorNotice({ error }) {
  if (!error) return null;
  return /* @__PURE__ */ jsxs3("p", { class: "notice bad prose", role: "alert", children: [
    /* @__PURE__ */ jsx3("strong", { children: "Error: " }),
    typeof error === "string" ? error : error.message
  ] });
}
function Remarks({ title, lines }) {
  if (lines.length === 0) return null;
  return /* @__PURE__ */ jsx3(Section, { title, children: /* @__PURE__ */ jsx3("ul", { class: "notice wary tight small", children: lines.map((line) => /* @__PURE__ */ jsx3("li", { class: "prose", children: line }, line)) }) });
}
function Loaded({ from, children }) {
  const { value, error, reload } = from;
  return /* @__PURE__ */ jsxs3(Fragment2, { children: [
    error && /* @__PURE__ */ jsxs3("div", { class: "tight", children: [
      /* @__PURE__ */ jsx3(ErrorNotice, { error }),
      /* @__PURE__ */ jsx3("div", { children: /* @__PURE__ */ jsx3(Button, { onClick: reload, children: "Try again" }) })
    ] }),
    value !== void 0 && children(value),
    value === void 0 && !error && /* @__PURE__ */ jsx3("p", { class: "faint", role: "status", children: "Loading…" })
  ] });
}
var Empty;
var init_notice = __esm({
  "src/doors/server/page/parts/notice.tsx"() {
    "use strict";
    init_controls();
    init_view();
    Empty = ({ children }) => /* @__PURE__ */ jsx3("p", { class: "empty", children });
  }
});

// src/doors/server/page/wording.ts
function duration(ms) {
  if (ms < 1e3) return `${Math.round(ms)} ms`;
  if (ms < 6e4) return `${(ms / 1e3).toFixed(1)} s`;
  return `${Math.floor(ms / 6e4)} min ${Math.floor(ms / 1e3) % 60} s`;
}
var counted, dollars, asText;
var init_wording = __esm({
  "src/doors/server/page/wording.ts"() {
    "use strict";
    counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
    dollars = (cost) => `$${cost.toFixed(cost > 0 && cost < 0.1 ? 4 : 2)}`;
    asText = (value) => typeof value === "string" ? value : JSON.stringify(value ?? void 0, null, 2) ?? "";
  }
});

// src/doors/server/page/parts/text.tsx
import { jsx as jsx4 } from "preact/jsx-runtime";
function Whole({ text }) {
  const pieces = text.split(UNSEEN);
  return /* @__PURE__ */ jsx4("pre", { dir: "ltr", children: pieces.map((piece, at) => at % 2 ? /* @__PURE__ */ jsx4("mark", { children: codeOf(piece) }, at) : piece) });
}
function Value({ of }) {
  if (of === null || of === void 0 || of === "") return null;
  return typeof of === "string" ? /* @__PURE__ */ jsx4("p", { class: "prose", children: of }) : /* @__PURE__ */ jsx4("pre", { children: asText(of) });
}
function Time({ at }) {
  if (!at || Number.isNaN(Date.parse(at))) return null;
  return /* @__PURE__ */ jsx4("time", { class: "faint small", dateTime: at, children: MOMENT.format(new Date(at)) });
}
var UNSEEN, codeOf, MOMENT;
var init_text = __esm({
  "src/doors/server/page/parts/text.tsx"() {
    "use strict";
    init_wording();
    UNSEEN = /((?![\n\t])[\p{Cc}\p{Cf}\p{Zl}\p{Zp}])/u;
    codeOf = (char) => `U+${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
    MOMENT = new Intl.DateTimeFormat(void 0, { dateStyle: "medium", timeStyle: "short" });
  }
});

// src/doors/server/page/routes.ts
import { useEffect as useEffect2, useState } from "preact/hooks";
function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
function useRoute() {
  const [hash, setHash] = useState(location.hash);
  useEffect2(() => {
    const follow = () => setHash(location.hash);
    addEventListener("hashchange", follow);
    follow();
    return () => removeEventListener("hashchange", follow);
  }, []);
  const [, place, id = ""] = hash.split("/");
  return { place: place || "sessions", id: decoded(id) };
}
var linkTo, goTo;
var init_routes = __esm({
  "src/doors/server/page/routes.ts"() {
    "use strict";
    linkTo = (place, id) => `#/${place}${id ? `/${encodeURIComponent(id)}` : ""}`;
    goTo = (place, id) => location.assign(linkTo(place, id));
  }
});

// src/doors/server/page/use-load.ts
import { useEffect as useEffect3, useState as useState2 } from "preact/hooks";
function useLoad(load, { everyMs = 0, key = "" } = {}) {
  const [state, setState] = useState2({});
  const [round, setRound] = useState2(0);
  const reload = () => setRound((last) => last + 1);
  useEffect3(() => {
    let wanted = true;
    let timer;
    load().then(
      (value) => wanted && setState({ value }),
      (error) => wanted && setState(({ value }) => ({ value, error }))
    ).then(() => {
      if (wanted && everyMs > 0) timer = setTimeout(reload, everyMs);
    });
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [round, key]);
  return { ...state, reload };
}
var init_use_load = __esm({
  "src/doors/server/page/use-load.ts"() {
    "use strict";
  }
});

// src/doors/server/page/chat/chat-list.tsx
import { jsx as jsx5, jsxs as jsxs4 } from "preact/jsx-runtime";
function ChatList({ file }) {
  const loading = useLoad(
    async () => (await call("GET /api/chats")).chats.filter((chat) => !file || chat.file === file)
  );
  return /* @__PURE__ */ jsx5(Section, { title: "Earlier chats", children: /* @__PURE__ */ jsx5(Loaded, { from: loading, children: (chats) => chats.length === 0 ? /* @__PURE__ */ jsx5("p", { class: "faint", children: "None yet. A chat is kept, and can be taken up again." }) : /* @__PURE__ */ jsx5("ul", { class: "divided", children: chats.map((chat) => /* @__PURE__ */ jsxs4("li", { children: [
    /* @__PURE__ */ jsx5("a", { class: "two-lines", dir: "auto", href: linkTo("chats", chat.id), children: chat.title || "No message yet" }),
    /* @__PURE__ */ jsxs4("div", { class: "row faint small", children: [
      /* @__PURE__ */ jsx5("bdi", { children: chat.agent }),
      /* @__PURE__ */ jsx5(Time, { at: chat.updated })
    ] })
  ] }, chat.id)) }) }) });
}
var init_chat_list = __esm({
  "src/doors/server/page/chat/chat-list.tsx"() {
    "use strict";
    init_client();
    init_notice();
    init_text();
    init_view();
    init_routes();
    init_use_load();
  }
});

// src/doors/server/page/parts/trust.tsx
import { jsx as jsx6, jsxs as jsxs5 } from "preact/jsx-runtime";
function TrustCard({ trust, grant, onGrant }) {
  return /* @__PURE__ */ jsxs5("section", { class: "notice wary form", "aria-label": "Needs your trust", children: [
    /* @__PURE__ */ jsx6("h2", { children: "Needs your trust" }),
    /* @__PURE__ */ jsx6(Whole, { text: trust.text }),
    trust.grantable ? /* @__PURE__ */ jsxs5("div", { class: "row", children: [
      /* @__PURE__ */ jsx6(Button, { onClick: onGrant, children: grant }),
      /* @__PURE__ */ jsx6("span", { class: "faint small", children: "An edit will need your trust again." })
    ] }) : /* @__PURE__ */ jsxs5("p", { children: [
      "This server was started inside Claude Code, so it cannot grant trust. Start ",
      /* @__PURE__ */ jsx6("code", { children: "kasi serve" }),
      " in a terminal of your own."
    ] })
  ] });
}
var init_trust = __esm({
  "src/doors/server/page/parts/trust.tsx"() {
    "use strict";
    init_controls();
    init_text();
  }
});

// src/doors/server/page/use-action.ts
import { useRef, useState as useState3 } from "preact/hooks";
function useAction() {
  const [state, setState] = useState3({ busy: false });
  const going = useRef(false);
  async function run(work) {
    if (going.current) return;
    going.current = true;
    setState({ busy: true });
    const error = await work().then(
      () => void 0,
      (failure) => failure
    );
    going.current = false;
    setState({ busy: false, error });
  }
  return { ...state, run };
}
var init_use_action = __esm({
  "src/doors/server/page/use-action.ts"() {
    "use strict";
  }
});

// src/doors/server/page/parts/badge.tsx
import { jsx as jsx7, jsxs as jsxs6 } from "preact/jsx-runtime";
function Badge({ tone = "plain", children }) {
  return /* @__PURE__ */ jsxs6("span", { class: `badge ${tone}`, children: [
    SIGNS[tone] && /* @__PURE__ */ jsxs6("span", { "aria-hidden": "true", children: [
      SIGNS[tone],
      " "
    ] }),
    children
  ] });
}
var SIGNS, TONES, State, Unsupported;
var init_badge = __esm({
  "src/doors/server/page/parts/badge.tsx"() {
    "use strict";
    SIGNS = { good: "✓", bad: "✗", wary: "!", busy: "…", plain: "" };
    TONES = new Map(
      Object.entries({
        good: ["supported", "done", "pass", "on"],
        bad: ["unsupported", "failed", "fail"],
        wary: ["interrupted", "pending", "waiting", "stale", "partial"],
        busy: ["running", "queued"]
      }).flatMap(([tone, words]) => words.map((word) => [word, tone]))
    );
    State = ({ is }) => /* @__PURE__ */ jsx7(Badge, { tone: TONES.get(is), children: is });
    Unsupported = ({ count }) => count > 0 ? /* @__PURE__ */ jsxs6(Badge, { tone: "bad", children: [
      count,
      " unsupported"
    ] }) : null;
  }
});

// src/doors/server/page/agents/automations.tsx
import { jsx as jsx8, jsxs as jsxs7 } from "preact/jsx-runtime";
function Automations({ automations }) {
  if (automations.length === 0) return null;
  return /* @__PURE__ */ jsx8(Section, { title: "Schedules and webhooks", children: /* @__PURE__ */ jsx8("ul", { class: "divided", children: automations.map(({ agent, address, kind, at, state, reason }, index) => /* @__PURE__ */ jsxs7("li", { class: "row", children: [
    /* @__PURE__ */ jsx8(State, { is: state }),
    /* @__PURE__ */ jsx8("a", { dir: "auto", href: linkTo("agents", address), children: agent }),
    /* @__PURE__ */ jsx8("span", { class: "faint", children: kind }),
    /* @__PURE__ */ jsx8("code", { children: at }),
    /* @__PURE__ */ jsxs7("span", { class: "faint small", children: [
      state === "waiting" && "It starts once you trust it. ",
      reason
    ] })
  ] }, index)) }) });
}
var init_automations = __esm({
  "src/doors/server/page/agents/automations.tsx"() {
    "use strict";
    init_badge();
    init_view();
    init_routes();
  }
});

// src/doors/server/page/agents/labels.tsx
import { Fragment as Fragment3, jsx as jsx9, jsxs as jsxs8 } from "preact/jsx-runtime";
function Readiness({ agent }) {
  if (agent.unsupported.length > 0) return /* @__PURE__ */ jsx9(Badge, { tone: "bad", children: "cannot run" });
  return agent.trusted ? /* @__PURE__ */ jsx9(Badge, { tone: "good", children: "ready" }) : /* @__PURE__ */ jsx9(Badge, { tone: "wary", children: "needs trust" });
}
function Labels({ agent }) {
  return /* @__PURE__ */ jsxs8(Fragment3, { children: [
    /* @__PURE__ */ jsx9(Badge, { children: agent.format }),
    /* @__PURE__ */ jsx9(Readiness, { agent })
  ] });
}
var init_labels = __esm({
  "src/doors/server/page/agents/labels.tsx"() {
    "use strict";
    init_badge();
  }
});

// src/doors/server/page/agents/start.tsx
import { useState as useState4 } from "preact/hooks";
import { jsx as jsx10, jsxs as jsxs9 } from "preact/jsx-runtime";
function Start({ agent }) {
  const [input, setInput] = useState4("");
  const [member, setMember] = useState4("");
  const [slots, setSlots] = useState4(/* @__PURE__ */ new Map());
  const action = useAction();
  const chat = () => action.run(async () => {
    const body = { agent: agent.address, member: member || void 0, set: Object.fromEntries(slots) };
    const { id } = await call("POST /api/chats", { body });
    goTo("chats", id);
  });
  const run = () => action.run(async () => {
    const body = { input: input || void 0, agent: member || void 0, set: Object.fromEntries(slots) };
    goTo("runs", await runBegunBy(stream("POST /api/agents/:name/runs", { at: agent.address, body })));
  });
  return /* @__PURE__ */ jsxs9(Form, { onSubmit: run, children: [
    agent.members.length > 0 && /* @__PURE__ */ jsx10(Choice, { label: "Member", none: "All of it", options: agent.members, value: member, onInput: setMember }),
    agent.requiredSlots.map((slot) => /* @__PURE__ */ jsx10(
      Field,
      {
        label: slot,
        required: true,
        value: slots.get(slot) ?? "",
        onInput: (value) => setSlots(new Map(slots).set(slot, value))
      },
      slot
    )),
    /* @__PURE__ */ jsx10("div", { children: /* @__PURE__ */ jsx10(Button, { primary: true, off: action.busy, onClick: chat, children: "Start a chat" }) }),
    /* @__PURE__ */ jsx10(Field, { label: "Input for one run", rows: 3, value: input, onInput: setInput }),
    /* @__PURE__ */ jsxs9("div", { class: "row", children: [
      /* @__PURE__ */ jsx10(Button, { off: action.busy, children: "Run once" }),
      /* @__PURE__ */ jsx10("span", { class: "faint", role: "status", children: action.busy && "Starting…" })
    ] }),
    /* @__PURE__ */ jsx10(ErrorNotice, { error: action.error })
  ] });
}
var init_start = __esm({
  "src/doors/server/page/agents/start.tsx"() {
    "use strict";
    init_client();
    init_controls();
    init_notice();
    init_routes();
    init_use_action();
  }
});

// src/doors/server/page/agents/agent.tsx
import { jsx as jsx11, jsxs as jsxs10 } from "preact/jsx-runtime";
function AgentView({ name }) {
  const loading = useLoad(() => call("GET /api/agents/:name", { at: name }));
  const { value, reload } = loading;
  const trusting = useAction();
  const grant = (digest) => trusting.run(
    () => call("POST /api/agents/:name/trust", { at: name, body: { digest } }).then(focusHeading).finally(reload)
  );
  const labels = /* @__PURE__ */ jsx11("span", { class: "row", role: "status", children: value && /* @__PURE__ */ jsx11(Labels, { agent: value }) });
  return /* @__PURE__ */ jsx11(View, { title: value?.name ?? "Agent", aside: labels, children: /* @__PURE__ */ jsx11(Loaded, { from: loading, children: ({ trust, ...agent }) => /* @__PURE__ */ jsxs10("div", { class: "with-side", children: [
    /* @__PURE__ */ jsxs10("div", { class: "stack", children: [
      /* @__PURE__ */ jsxs10("div", { children: [
        /* @__PURE__ */ jsx11("p", { class: "prose", children: agent.description }),
        /* @__PURE__ */ jsx11("code", { class: "faint", children: agent.path })
      ] }),
      trust && /* @__PURE__ */ jsx11(
        TrustCard,
        {
          trust,
          grant: agent.trusted ? "Trust it to start by itself" : "Trust it",
          onGrant: () => grant(trust.digest)
        },
        trust.digest
      ),
      /* @__PURE__ */ jsx11(ErrorNotice, { error: trusting.error }),
      /* @__PURE__ */ jsx11(Remarks, { title: "Not supported", lines: agent.unsupported }),
      agent.trusted && agent.unsupported.length === 0 && /* @__PURE__ */ jsx11(Start, { agent }),
      /* @__PURE__ */ jsx11(Automations, { automations: agent.automations }),
      agent.plan && /* @__PURE__ */ jsx11(Section, { title: "What it does", children: /* @__PURE__ */ jsx11("pre", { children: agent.plan }) }),
      /* @__PURE__ */ jsx11(Remarks, { title: "Notes", lines: agent.notes })
    ] }),
    /* @__PURE__ */ jsx11(ChatList, { file: agent.path })
  ] }) }) });
}
var init_agent = __esm({
  "src/doors/server/page/agents/agent.tsx"() {
    "use strict";
    init_chat_list();
    init_client();
    init_notice();
    init_trust();
    init_view();
    init_use_action();
    init_use_load();
    init_automations();
    init_labels();
    init_start();
  }
});

// src/doors/server/page/agents/agent-list.tsx
import { useState as useState5 } from "preact/hooks";
import { jsx as jsx12, jsxs as jsxs11 } from "preact/jsx-runtime";
function matches({ name, description, path, members }, search) {
  const text = folded([name, description, path, ...members].join(" "));
  return folded(search).split(" ").every((word) => text.includes(word));
}
function AgentList({ agents }) {
  const [search, setSearch] = useState5("");
  const [format, setFormat] = useState5("");
  const formats = [...new Set(agents.map((agent) => agent.format))].sort();
  const shown = agents.filter((agent) => (!format || agent.format === format) && matches(agent, search));
  const hasTwin = (agent) => agents.some((other) => other !== agent && other.name === agent.name);
  return /* @__PURE__ */ jsxs11("div", { class: "form", children: [
    /* @__PURE__ */ jsxs11("search", { class: "filters", children: [
      /* @__PURE__ */ jsx12(Field, { label: "Search", value: search, onInput: setSearch }),
      /* @__PURE__ */ jsx12(Choice, { label: "Format", none: "All", options: formats, value: format, onInput: setFormat })
    ] }),
    /* @__PURE__ */ jsx12("ul", { class: "divided", "aria-label": "Agents", children: shown.map((agent) => /* @__PURE__ */ jsxs11("li", { children: [
      /* @__PURE__ */ jsxs11("div", { class: "row", children: [
        /* @__PURE__ */ jsx12("a", { class: "title", dir: "auto", href: linkTo("agents", agent.address), children: agent.name }),
        /* @__PURE__ */ jsx12(Labels, { agent }),
        agent.members.length > 1 && /* @__PURE__ */ jsx12("span", { class: "faint small", children: counted(agent.members.length, "member") })
      ] }),
      hasTwin(agent) && /* @__PURE__ */ jsx12("code", { class: "faint", children: agent.path }),
      /* @__PURE__ */ jsx12("p", { class: "faint two-lines", dir: "auto", children: agent.description })
    ] }, agent.address)) }),
    /* @__PURE__ */ jsxs11("p", { class: "faint small", role: "status", children: [
      shown.length,
      " of ",
      counted(agents.length, "agent")
    ] })
  ] });
}
var folded;
var init_agent_list = __esm({
  "src/doors/server/page/agents/agent-list.tsx"() {
    "use strict";
    init_controls();
    init_routes();
    init_wording();
    init_labels();
    folded = (text) => text.normalize("NFKC").toLowerCase();
  }
});

// src/doors/server/page/agents/library.tsx
import { Fragment as Fragment4, jsx as jsx13, jsxs as jsxs12 } from "preact/jsx-runtime";
function Library() {
  const loading = useLoad(() => Promise.all([call("GET /api/agents"), call("GET /api/automations")]));
  const build = /* @__PURE__ */ jsx13("a", { class: "button primary end", href: linkTo("build"), children: "Build an agent" });
  return /* @__PURE__ */ jsx13(View, { title: "Agents", aside: build, children: /* @__PURE__ */ jsxs12("div", { class: "with-side", children: [
    /* @__PURE__ */ jsx13("div", { class: "stack", children: /* @__PURE__ */ jsx13(Loaded, { from: loading, children: ([{ agents, problems }, { automations }]) => /* @__PURE__ */ jsxs12(Fragment4, { children: [
      agents.length > 0 ? /* @__PURE__ */ jsx13(AgentList, { agents }) : /* @__PURE__ */ jsxs12(Empty, { children: [
        "This project has no agent yet. Build one, or add a file that ",
        /* @__PURE__ */ jsx13("code", { children: "kasi validate" }),
        " accepts."
      ] }),
      /* @__PURE__ */ jsx13(Automations, { automations }),
      /* @__PURE__ */ jsx13(Remarks, { title: "Problems", lines: problems })
    ] }) }) }),
    /* @__PURE__ */ jsx13(ChatList, {})
  ] }) });
}
var init_library = __esm({
  "src/doors/server/page/agents/library.tsx"() {
    "use strict";
    init_chat_list();
    init_client();
    init_notice();
    init_view();
    init_routes();
    init_use_load();
    init_agent_list();
    init_automations();
  }
});

// src/doors/server/page/use-kept.ts
import { useEffect as useEffect4, useState as useState6 } from "preact/hooks";
function kept(key) {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "");
  } catch {
    return void 0;
  }
}
function keep(key, value) {
  try {
    sessionStorage.setItem(key, JSON.stringify(value));
  } catch {
  }
}
function useKept(key, initial) {
  const state = useState6(() => kept(key) ?? initial);
  useEffect4(() => keep(key, state[0]), [state[0]]);
  return state;
}
var init_use_kept = __esm({
  "src/doors/server/page/use-kept.ts"() {
    "use strict";
  }
});

// src/doors/server/page/builder/draft-fields.tsx
import { jsx as jsx14, jsxs as jsxs13 } from "preact/jsx-runtime";
function DraftFields({ draft, onInput }) {
  const bound = (name) => ({
    value: draft[name],
    onInput: (value) => onInput({ ...draft, [name]: value })
  });
  const toggle = (tool) => {
    const { tools } = draft;
    onInput({ ...draft, tools: tools.includes(tool) ? tools.filter((one) => one !== tool) : [...tools, tool] });
  };
  return /* @__PURE__ */ jsxs13("div", { class: "form", children: [
    /* @__PURE__ */ jsx14(Field, { label: "Name", ...bound("name") }),
    /* @__PURE__ */ jsxs13("div", { class: "filters", children: [
      /* @__PURE__ */ jsx14(Choice, { label: "Format", options: FORMATS, ...bound("format") }),
      /* @__PURE__ */ jsx14(Choice, { label: "Model", none: "Your default", options: MODELS, ...bound("model") })
    ] }),
    /* @__PURE__ */ jsxs13("fieldset", { children: [
      /* @__PURE__ */ jsx14("legend", { children: "Tools" }),
      /* @__PURE__ */ jsx14("div", { class: "row", children: [.../* @__PURE__ */ new Set([...TOOLS, ...draft.tools])].map((tool) => /* @__PURE__ */ jsxs13("label", { children: [
        /* @__PURE__ */ jsx14("input", { type: "checkbox", checked: draft.tools.includes(tool), onChange: () => toggle(tool) }),
        tool
      ] }, tool)) })
    ] }),
    TEXTS.map(({ name, label, rows }) => /* @__PURE__ */ jsx14(Field, { label, rows, ...bound(name) }, name))
  ] });
}
var FORMATS, MODELS, TOOLS, TEXTS;
var init_draft_fields = __esm({
  "src/doors/server/page/builder/draft-fields.tsx"() {
    "use strict";
    init_controls();
    FORMATS = ["claude-agent", "afm"];
    MODELS = ["haiku", "sonnet", "opus"];
    TOOLS = ["Read", "Grep", "Glob", "Edit", "Write", "Bash", "WebFetch", "WebSearch"];
    TEXTS = [
      { name: "description", label: "When to use it", rows: 2 },
      { name: "role", label: "Role", rows: 2 },
      { name: "instructions", label: "Instructions", rows: 6 },
      { name: "limits", label: "What it must never do", rows: 2 },
      { name: "answer", label: "The shape of its answer", rows: 2 }
    ];
  }
});

// src/doors/server/page/builder/preview.tsx
import { Fragment as Fragment5, jsx as jsx15, jsxs as jsxs14 } from "preact/jsx-runtime";
function FilePreview({ preview: { ok, path, problems, text } }) {
  return /* @__PURE__ */ jsxs14(Fragment5, { children: [
    /* @__PURE__ */ jsxs14("div", { class: "tight", role: "status", children: [
      /* @__PURE__ */ jsxs14("div", { class: "row", children: [
        ok ? /* @__PURE__ */ jsx15(Badge, { tone: "good", children: "valid" }) : /* @__PURE__ */ jsx15(Badge, { tone: "bad", children: "not valid" }),
        /* @__PURE__ */ jsx15("code", { children: path })
      ] }),
      /* @__PURE__ */ jsx15("ul", { class: "tight small", children: problems.map(({ severity, field, message, cure }, at) => /* @__PURE__ */ jsxs14("li", { children: [
        /* @__PURE__ */ jsx15(Badge, { tone: severity === "error" ? "bad" : "wary", children: severity }),
        " ",
        field && /* @__PURE__ */ jsxs14("code", { children: [
          field,
          ": "
        ] }),
        message,
        ". ",
        /* @__PURE__ */ jsx15("span", { class: "faint", children: cure })
      ] }, at)) })
    ] }),
    /* @__PURE__ */ jsx15(Whole, { text })
  ] });
}
var init_preview = __esm({
  "src/doors/server/page/builder/preview.tsx"() {
    "use strict";
    init_badge();
    init_text();
  }
});

// src/doors/server/page/parts/approval.tsx
import { useState as useState7 } from "preact/hooks";
import { jsx as jsx16, jsxs as jsxs15 } from "preact/jsx-runtime";
function ApprovalCard({ approval, onDecided, linked }) {
  const { id, agent, step, text, chat, run } = approval;
  const [reason, setReason] = useState7("");
  const action = useAction();
  const decide = (approved) => action.run(async () => {
    await call("POST /api/approvals/:id", { at: id, body: { approved, reason: reason.trim() || void 0 } });
    onDecided();
  });
  return /* @__PURE__ */ jsxs15("section", { class: "notice wary form", "aria-label": "Approval", children: [
    /* @__PURE__ */ jsxs15("div", { class: "row", children: [
      /* @__PURE__ */ jsxs15("h2", { children: [
        /* @__PURE__ */ jsx16("bdi", { children: agent }),
        " asks to ",
        approval.kind === "tool" ? "use" : "run the step",
        " ",
        /* @__PURE__ */ jsx16("bdi", { children: approval.kind === "tool" ? approval.tool : step })
      ] }),
      linked && (chat || run) && /* @__PURE__ */ jsxs15("a", { class: "end", href: chat ? linkTo("chats", chat) : linkTo("runs", run), children: [
        "Open the ",
        chat ? "chat" : "run"
      ] })
    ] }),
    /* @__PURE__ */ jsx16(Whole, { text }),
    /* @__PURE__ */ jsx16(Field, { label: "Reason (optional)", value: reason, onInput: setReason }),
    /* @__PURE__ */ jsxs15("div", { class: "row", children: [
      /* @__PURE__ */ jsx16(Button, { off: action.busy, onClick: () => decide(false), children: "Deny" }),
      /* @__PURE__ */ jsx16(Button, { off: action.busy, onClick: () => decide(true), children: "Approve" })
    ] }),
    /* @__PURE__ */ jsx16(ErrorNotice, { error: action.error })
  ] });
}
var init_approval = __esm({
  "src/doors/server/page/parts/approval.tsx"() {
    "use strict";
    init_client();
    init_routes();
    init_use_action();
    init_controls();
    init_notice();
    init_text();
  }
});

// src/doors/server/page/parts/claims.tsx
import { jsx as jsx17, jsxs as jsxs16 } from "preact/jsx-runtime";
function Claims({ claims = [] }) {
  if (claims.length === 0) return null;
  return /* @__PURE__ */ jsx17("ul", { class: "tight", "aria-label": "Claims", children: claims.map(({ verdict, text, evidence }, at) => /* @__PURE__ */ jsxs16("li", { class: "claim", children: [
    /* @__PURE__ */ jsx17(State, { is: verdict }),
    /* @__PURE__ */ jsx17("span", { class: "prose", children: text }),
    /* @__PURE__ */ jsx17("span", { class: "prose faint small", children: evidence })
  ] }, at)) });
}
var init_claims = __esm({
  "src/doors/server/page/parts/claims.tsx"() {
    "use strict";
    init_badge();
  }
});

// src/doors/server/page/runs/steps.tsx
import { jsx as jsx18, jsxs as jsxs17 } from "preact/jsx-runtime";
function EndedStep({ step }) {
  const { id, visit, kind, status, model, ms, cost, error, miss, output, claims, denied = [], refusals } = step;
  const refused = refusals?.map(({ tool, reason }) => `${tool}: ${reason}`) ?? denied;
  const problems = [error, miss && `Missed: ${miss}`, ...refused.map((call2) => `Denied: ${call2}`)];
  return /* @__PURE__ */ jsxs17("li", { class: "tight", children: [
    /* @__PURE__ */ jsxs17("div", { class: "row", children: [
      /* @__PURE__ */ jsx18(State, { is: status }),
      /* @__PURE__ */ jsx18("h3", { dir: "auto", children: id }),
      /* @__PURE__ */ jsx18("span", { class: "faint small", children: [kind, model, visit > 1 && `visit ${visit}`].filter(Boolean).join(" · ") }),
      /* @__PURE__ */ jsxs17("span", { class: "faint small end", children: [
        duration(ms),
        cost ? ` · ${dollars(cost)}` : ""
      ] })
    ] }),
    problems.map((problem, at) => problem && /* @__PURE__ */ jsx18("pre", { children: problem }, at)),
    /* @__PURE__ */ jsx18(Claims, { claims }),
    asText(output) && /* @__PURE__ */ jsxs17("details", { children: [
      /* @__PURE__ */ jsx18("summary", { class: "small", children: "Output" }),
      /* @__PURE__ */ jsx18(Value, { of: output })
    ] })
  ] });
}
function Details({ lines }) {
  if (lines.length === 0) return null;
  return /* @__PURE__ */ jsx18("ul", { class: "faint", children: lines.map((line, at) => /* @__PURE__ */ jsx18("li", { children: /* @__PURE__ */ jsx18("code", { class: "prose", children: line }) }, at)) });
}
function Steps({ ended, working = [] }) {
  if (ended.length + working.length === 0) return /* @__PURE__ */ jsx18("p", { class: "faint", children: "No step has ended." });
  return /* @__PURE__ */ jsxs17("ol", { class: "divided", children: [
    ended.map((step, at) => /* @__PURE__ */ jsx18(EndedStep, { step }, at)),
    working.map(({ id, kind, text, details }) => /* @__PURE__ */ jsxs17("li", { class: "tight", children: [
      /* @__PURE__ */ jsxs17("div", { class: "row", children: [
        /* @__PURE__ */ jsx18(State, { is: "running" }),
        /* @__PURE__ */ jsx18("h3", { dir: "auto", children: id }),
        /* @__PURE__ */ jsx18("span", { class: "faint small", children: kind })
      ] }),
      /* @__PURE__ */ jsx18(Details, { lines: details }),
      text && /* @__PURE__ */ jsx18("pre", { children: text })
    ] }, id))
  ] });
}
var init_steps = __esm({
  "src/doors/server/page/runs/steps.tsx"() {
    "use strict";
    init_badge();
    init_claims();
    init_text();
    init_wording();
  }
});

// src/doors/server/page/runs/progress.ts
function withStep(progress, id, change) {
  const known = progress.working.some((step) => step.id === id);
  const steps = known ? progress.working : [...progress.working, { id, kind: "", text: "", details: [] }];
  const working = steps.map((step) => step.id === id ? { ...step, ...change(step) } : step);
  return { ...progress, queued: false, working };
}
function advanced(progress, event) {
  switch (event.type) {
    case "run":
      return { ...progress, run: event.id };
    case "queued":
      return { ...progress, queued: true, run: event.id };
    case "start":
      return withStep(progress, event.id, () => ({ kind: event.kind }));
    case "text":
    case "output":
      return withStep(progress, event.id, ({ text }) => ({ text: (text + event.text).slice(-KEPT_CHARACTERS) }));
    case "detail":
      return withStep(progress, event.id, ({ details }) => ({ details: [...details, event.text] }));
    case "end":
      return {
        ...progress,
        ended: [...progress.ended, event.step],
        working: progress.working.filter(({ id }) => id !== event.step.id)
      };
    case "message":
    case "note":
      return { ...progress, notes: [...progress.notes, event.text] };
    case "approval":
      return { ...progress, approvals: [...progress.approvals, event.approval] };
    case "decided":
      return { ...progress, approvals: progress.approvals.filter(({ id }) => id !== event.id) };
    default:
      return progress;
  }
}
var KEPT_CHARACTERS, NO_PROGRESS;
var init_progress = __esm({
  "src/doors/server/page/runs/progress.ts"() {
    "use strict";
    KEPT_CHARACTERS = 1e5;
    NO_PROGRESS = { queued: false, ended: [], working: [], notes: [], approvals: [] };
  }
});

// src/doors/server/page/runs/use-progress.ts
import { useEffect as useEffect5, useRef as useRef2, useState as useState8 } from "preact/hooks";
function useProgress() {
  const [progress, setProgress] = useState8(NO_PROGRESS);
  const leaving = useRef2(new AbortController());
  useEffect5(() => () => leaving.current.abort(), []);
  return {
    progress,
    async follow(open) {
      let last;
      setProgress(NO_PROGRESS);
      try {
        for await (const event of open(leaving.current.signal)) {
          setProgress((before) => advanced(before, event));
          last = event;
        }
        return last;
      } finally {
        setProgress((before) => ({ ...before, approvals: [] }));
      }
    }
  };
}
function unlessEnded(error) {
  if (!(error instanceof CallError && error.status === NO_LONGER_LIVE)) throw error;
}
var NO_LONGER_LIVE;
var init_use_progress = __esm({
  "src/doors/server/page/runs/use-progress.ts"() {
    "use strict";
    init_client();
    init_progress();
    NO_LONGER_LIVE = 409;
  }
});

// src/doors/server/page/builder/trial.tsx
import { useState as useState9 } from "preact/hooks";
import { jsx as jsx19, jsxs as jsxs18 } from "preact/jsx-runtime";
function Trial({ draft, valid }) {
  const [input, setInput] = useState9("");
  const [result, setResult] = useState9();
  const { progress, follow } = useProgress();
  const [testing, stopping] = [useAction(), useAction()];
  const test = (digest) => testing.run(async () => {
    setResult(void 0);
    const last = await follow(
      (signal) => stream("POST /api/builder/test", { body: { draft, input, digest }, signal })
    );
    if (last?.type === "result") setResult(last.result);
  });
  const stop = () => stopping.run(() => call("POST /api/runs/:id/cancel", { at: progress.run }));
  const trust = testing.error instanceof CallError ? testing.error.trust : void 0;
  return /* @__PURE__ */ jsxs18(Section, { title: "Test", children: [
    /* @__PURE__ */ jsxs18(Form, { onSubmit: () => test(), children: [
      /* @__PURE__ */ jsx19(Field, { label: "A task to try it on", rows: 2, required: true, value: input, onInput: setInput }),
      /* @__PURE__ */ jsxs18("div", { class: "row", children: [
        /* @__PURE__ */ jsx19(Button, { off: !valid || testing.busy, children: "Run the test" }),
        testing.busy && progress.run && /* @__PURE__ */ jsx19(Button, { onClick: stop, children: "Stop" }),
        /* @__PURE__ */ jsx19("span", { class: "faint", role: "status", children: testing.busy ? "Testing…" : result && `The test has ended: ${result.status}.` })
      ] })
    ] }),
    trust ? /* @__PURE__ */ jsx19(TrustCard, { trust, grant: "Trust it and run the test", onGrant: () => test(trust.digest) }) : /* @__PURE__ */ jsx19(ErrorNotice, { error: testing.error ?? result?.error }),
    progress.approvals.map((approval) => /* @__PURE__ */ jsx19(ApprovalCard, { approval, onDecided: focusHeading }, approval.id)),
    /* @__PURE__ */ jsx19(Value, { of: result?.output }),
    progress.ended.length + progress.working.length > 0 && /* @__PURE__ */ jsx19(Steps, { ended: progress.ended, working: testing.busy ? progress.working : [] })
  ] });
}
var init_trial = __esm({
  "src/doors/server/page/builder/trial.tsx"() {
    "use strict";
    init_client();
    init_approval();
    init_controls();
    init_notice();
    init_text();
    init_trust();
    init_view();
    init_steps();
    init_use_progress();
    init_use_action();
  }
});

// src/doors/server/page/builder/editor.tsx
import { useEffect as useEffect6, useState as useState10 } from "preact/hooks";
import { jsx as jsx20, jsxs as jsxs19 } from "preact/jsx-runtime";
function Editor({ draft, onInput, onSaved }) {
  const [settled, setSettled] = useState10(draft);
  useEffect6(() => {
    const timer = setTimeout(() => setSettled(draft), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  const loading = useLoad(() => call("POST /api/builder/preview", { body: { draft: settled } }), {
    key: JSON.stringify(settled)
  });
  const valid = loading.value?.ok === true;
  const saving = useAction();
  const save = () => saving.run(async () => onSaved((await call("POST /api/builder/save", { body: { draft } })).address));
  return /* @__PURE__ */ jsxs19("div", { class: "halves", children: [
    /* @__PURE__ */ jsx20(DraftFields, { draft, onInput }),
    /* @__PURE__ */ jsxs19("div", { class: "stack", children: [
      /* @__PURE__ */ jsx20(Section, { title: "Preview", children: /* @__PURE__ */ jsx20(Loaded, { from: loading, children: (preview) => /* @__PURE__ */ jsx20(FilePreview, { preview }) }) }),
      /* @__PURE__ */ jsx20(Trial, { draft, valid }),
      /* @__PURE__ */ jsxs19("div", { class: "row", children: [
        /* @__PURE__ */ jsx20(Button, { primary: true, off: !valid || saving.busy, onClick: save, children: "Save" }),
        /* @__PURE__ */ jsx20("span", { class: "faint small", children: valid ? "It adds one file, and replaces none." : "Mend the errors first." })
      ] }),
      /* @__PURE__ */ jsx20(ErrorNotice, { error: saving.error })
    ] })
  ] });
}
var TYPING_PAUSE_MS;
var init_editor = __esm({
  "src/doors/server/page/builder/editor.tsx"() {
    "use strict";
    init_client();
    init_controls();
    init_notice();
    init_view();
    init_use_action();
    init_use_load();
    init_draft_fields();
    init_preview();
    init_trial();
    TYPING_PAUSE_MS = 200;
  }
});

// src/doors/server/page/builder/idea.tsx
import { jsx as jsx21, jsxs as jsxs20 } from "preact/jsx-runtime";
function Idea({ idea, onInput, onQuestions, onByHand }) {
  const action = useAction();
  const ask = () => action.run(async () => onQuestions((await call("POST /api/builder/questions", { body: { idea } })).questions));
  return /* @__PURE__ */ jsxs20(Form, { onSubmit: ask, children: [
    /* @__PURE__ */ jsx21(
      Field,
      {
        label: "What should the agent do?",
        hint: "A sentence or two. A model asks three questions about it, then writes a draft for you to edit.",
        rows: 4,
        required: true,
        value: idea,
        onInput
      }
    ),
    /* @__PURE__ */ jsxs20("div", { class: "row", children: [
      /* @__PURE__ */ jsx21(Button, { primary: true, off: action.busy, children: "Continue" }),
      /* @__PURE__ */ jsx21(Button, { off: action.busy, onClick: onByHand, children: "Fill in the form by hand" }),
      /* @__PURE__ */ jsx21("span", { class: "faint", role: "status", children: action.busy && "Asking the model…" })
    ] }),
    /* @__PURE__ */ jsx21(ErrorNotice, { error: action.error })
  ] });
}
var init_idea = __esm({
  "src/doors/server/page/builder/idea.tsx"() {
    "use strict";
    init_client();
    init_controls();
    init_notice();
    init_use_action();
  }
});

// src/doors/server/page/builder/questions.tsx
import { jsx as jsx22, jsxs as jsxs21 } from "preact/jsx-runtime";
function Questions({ idea, questions, onInput, onDraft, onByHand }) {
  const action = useAction();
  const write = (answerTo) => action.run(async () => {
    const answers = questions.map((one) => ({ question: one.question, answer: answerTo(one) }));
    onDraft((await call("POST /api/builder/draft", { body: { idea, answers } })).draft);
  });
  return /* @__PURE__ */ jsxs21(Form, { onSubmit: () => write(({ answer, assumed }) => answer?.trim() || assumed), children: [
    /* @__PURE__ */ jsx22("p", { class: "said prose", children: idea }),
    questions.map((one, at) => /* @__PURE__ */ jsx22(
      Field,
      {
        label: one.question,
        hint: `If left empty: ${one.assumed}`,
        rows: 2,
        value: one.answer ?? "",
        onInput: (answer) => onInput(questions.with(at, { ...one, answer }))
      },
      at
    )),
    /* @__PURE__ */ jsxs21("div", { class: "row", children: [
      /* @__PURE__ */ jsx22(Button, { primary: true, off: action.busy, children: "Write the draft" }),
      /* @__PURE__ */ jsx22(Button, { off: action.busy, onClick: () => write(({ assumed }) => assumed), children: "Skip the questions" }),
      action.error && /* @__PURE__ */ jsx22(Button, { onClick: onByHand, children: "Fill in the form by hand" }),
      /* @__PURE__ */ jsx22("span", { class: "faint", role: "status", children: action.busy && "Writing the draft…" })
    ] }),
    /* @__PURE__ */ jsx22(ErrorNotice, { error: action.error })
  ] });
}
var init_questions = __esm({
  "src/doors/server/page/builder/questions.tsx"() {
    "use strict";
    init_client();
    init_controls();
    init_notice();
    init_use_action();
  }
});

// src/doors/server/page/builder/builder.tsx
import { useLayoutEffect as useLayoutEffect2 } from "preact/hooks";
import { jsx as jsx23, jsxs as jsxs22 } from "preact/jsx-runtime";
function Builder() {
  const [work, setWork] = useKept(KEY, NO_WORK);
  const { stage, idea, questions, draft } = work;
  useLayoutEffect2(focusHeading, [stage]);
  const change = (changes) => setWork((before) => ({ ...before, ...changes }));
  const edit = (next) => change({ stage: "Edit, test and save", draft: next });
  const byHand = () => edit(draft ?? draftOf(idea));
  const onSaved = (address) => {
    keep(KEY, NO_WORK);
    goTo("agents", address);
  };
  const back = stage !== "Idea" && /* @__PURE__ */ jsx23("span", { class: "end", children: /* @__PURE__ */ jsx23(Button, { onClick: () => change({ stage: "Idea" }), children: "Back to the idea" }) });
  return /* @__PURE__ */ jsxs22(View, { title: "Build an agent", aside: back, children: [
    /* @__PURE__ */ jsx23("ol", { class: "stages row faint", "aria-label": "Stages", children: STAGES.map((name, at) => /* @__PURE__ */ jsxs22("li", { "aria-current": name === stage ? "step" : void 0, children: [
      at + 1,
      ". ",
      name
    ] }, name)) }),
    stage === "Idea" && /* @__PURE__ */ jsx23(
      Idea,
      {
        idea,
        onInput: (text) => change({ idea: text }),
        onQuestions: (asked) => change({ stage: "Questions", questions: asked }),
        onByHand: byHand
      }
    ),
    stage === "Questions" && /* @__PURE__ */ jsx23(
      Questions,
      {
        idea,
        questions,
        onInput: (answered) => change({ questions: answered }),
        onDraft: edit,
        onByHand: byHand
      }
    ),
    stage === "Edit, test and save" && draft && /* @__PURE__ */ jsx23(Editor, { draft, onInput: edit, onSaved })
  ] });
}
var STAGES, KEY, NO_WORK, draftOf;
var init_builder = __esm({
  "src/doors/server/page/builder/builder.tsx"() {
    "use strict";
    init_controls();
    init_view();
    init_routes();
    init_use_kept();
    init_editor();
    init_idea();
    init_questions();
    STAGES = ["Idea", "Questions", "Edit, test and save"];
    KEY = "builder";
    NO_WORK = { stage: "Idea", idea: "", questions: [] };
    draftOf = (idea) => ({
      name: "",
      description: "",
      format: "claude-agent",
      model: "",
      tools: [],
      role: "",
      instructions: idea,
      limits: "",
      answer: ""
    });
  }
});

// src/doors/server/page/chat/composer.tsx
import { jsx as jsx24, jsxs as jsxs23 } from "preact/jsx-runtime";
function Composer({ text, onInput, onSend, onStop, area }) {
  const send = () => {
    if (text.trim() && !onStop) onSend();
  };
  const onKeyDown = (event) => {
    if (!sends(event)) return;
    event.preventDefault();
    send();
  };
  return /* @__PURE__ */ jsxs23(Form, { onSubmit: send, children: [
    /* @__PURE__ */ jsx24(Field, { label: "Message", rows: 3, value: text, onInput, onKeyDown, area }),
    /* @__PURE__ */ jsxs23("div", { class: "row", children: [
      /* @__PURE__ */ jsx24(Button, { primary: true, off: Boolean(onStop), children: "Send" }),
      onStop && /* @__PURE__ */ jsx24(Button, { onClick: onStop, children: "Stop" }),
      /* @__PURE__ */ jsx24("span", { class: "faint small end", children: "Enter sends. Shift+Enter starts a new line." })
    ] })
  ] });
}
var sends;
var init_composer = __esm({
  "src/doors/server/page/chat/composer.tsx"() {
    "use strict";
    init_controls();
    sends = ({ key, shiftKey, isComposing }) => key === "Enter" && !shiftKey && !isComposing;
  }
});

// src/doors/server/page/chat/turns.tsx
import { jsx as jsx25, jsxs as jsxs24 } from "preact/jsx-runtime";
function EndedTurn({ turn }) {
  const failure = turn.error ?? (turn.status === "interrupted" && "it was interrupted.");
  return /* @__PURE__ */ jsxs24("article", { class: "form", children: [
    turn.message !== null && /* @__PURE__ */ jsx25(Said, { text: turn.message }),
    /* @__PURE__ */ jsxs24("div", { class: "reply tight", children: [
      /* @__PURE__ */ jsxs24("div", { class: "row faint small", children: [
        /* @__PURE__ */ jsx25("h2", { dir: "auto", children: turn.agent }),
        turn.cost > 0 && /* @__PURE__ */ jsx25("span", { class: "end", children: dollars(turn.cost) })
      ] }),
      /* @__PURE__ */ jsx25(Value, { of: turn.reply }),
      failure && /* @__PURE__ */ jsxs24("p", { class: "notice bad prose", children: [
        "No answer: ",
        failure
      ] }),
      /* @__PURE__ */ jsx25(Claims, { claims: turn.claims })
    ] })
  ] });
}
function GoingTurn({ agent, text, progress }) {
  return /* @__PURE__ */ jsxs24("article", { class: "form", "aria-busy": "true", children: [
    text && /* @__PURE__ */ jsx25(Said, { text }),
    /* @__PURE__ */ jsxs24("div", { class: "reply tight", children: [
      /* @__PURE__ */ jsx25("h2", { class: "faint small", dir: "auto", children: agent }),
      /* @__PURE__ */ jsx25(Details, { lines: [...progress.notes, ...progress.working.flatMap(({ details }) => details)] }),
      progress.working.map((step) => /* @__PURE__ */ jsx25(Value, { of: step.text }, step.id)),
      progress.working.length === 0 && /* @__PURE__ */ jsx25(Value, { of: progress.ended.at(-1)?.output })
    ] })
  ] });
}
var Said;
var init_turns = __esm({
  "src/doors/server/page/chat/turns.tsx"() {
    "use strict";
    init_claims();
    init_text();
    init_steps();
    init_wording();
    Said = ({ text }) => /* @__PURE__ */ jsxs24("div", { class: "said", children: [
      /* @__PURE__ */ jsx25("h2", { class: "faint small", children: "You" }),
      /* @__PURE__ */ jsx25("p", { class: "prose", children: text })
    ] });
  }
});

// src/doors/server/page/chat/use-follow-end.ts
import { useLayoutEffect as useLayoutEffect3, useRef as useRef3 } from "preact/hooks";
function useFollowEnd() {
  const lastHeight = useRef3(0);
  useLayoutEffect3(() => {
    const height = document.documentElement.scrollHeight;
    const wasAtEnd = scrollY + innerHeight >= lastHeight.current - NEAR_PIXELS;
    if (wasAtEnd && height > lastHeight.current) {
      const approval = document.querySelector('[aria-label="Approval"]');
      scrollTo(0, Math.min(height, approval ? scrollY + approval.getBoundingClientRect().top - 8 : height));
    }
    lastHeight.current = height;
  });
}
var NEAR_PIXELS;
var init_use_follow_end = __esm({
  "src/doors/server/page/chat/use-follow-end.ts"() {
    "use strict";
    NEAR_PIXELS = 80;
  }
});

// src/doors/server/page/chat/conversation.tsx
import { useEffect as useEffect7, useRef as useRef4, useState as useState11 } from "preact/hooks";
import { jsx as jsx26, jsxs as jsxs25 } from "preact/jsx-runtime";
function waitOf({ approvals, queued }) {
  if (approvals.length > 0) return "Waiting for your approval above. Shift+Tab goes to it.";
  return queued ? "Waiting for another run to end…" : "Working…";
}
function Conversation({ chat }) {
  const { id: at, agent, address } = chat;
  const [turns, setTurns] = useState11(chat.turns.filter(({ status }) => status !== "running"));
  const [going, setGoing] = useState11();
  const [typed, setTyped] = useKept(`chat ${at}`, "");
  const { progress, follow } = useProgress();
  const [talking, stopping] = [useAction(), useAction()];
  const area = useRef4(null);
  const focusMessage = () => area.current?.focus({ preventScroll: true });
  useFollowEnd();
  const attend = (text, turn) => talking.run(async () => {
    setGoing({ text });
    let now = turns;
    try {
      await turn().finally(async () => {
        now = (await call("GET /api/chats/:id", { at })).turns;
      });
    } finally {
      setTurns(now);
      setGoing(void 0);
      if (text && now.length === turns.length) setTyped((since) => since || text);
    }
  });
  const say = (text) => attend(
    text ?? void 0,
    () => follow((signal) => stream("POST /api/chats/:id/messages", { at, body: { text }, signal }))
  );
  const send = () => {
    setTyped("");
    focusMessage();
    say(typed);
  };
  const stop = () => stopping.run(() => call("POST /api/chats/:id/cancel", { at }).finally(focusMessage));
  useEffect7(() => {
    focusMessage();
    if (chat.live)
      attend(
        chat.turns.find(({ status }) => status === "running")?.message ?? void 0,
        () => follow((signal) => stream("GET /api/chats/:id/events", { at, signal })).catch(unlessEnded)
      );
    else if (chat.speaksFirst) say(null);
  }, []);
  return /* @__PURE__ */ jsxs25("div", { class: "chat stack", children: [
    /* @__PURE__ */ jsxs25("div", { class: "stack", role: "log", "aria-label": "Conversation", children: [
      turns.length === 0 && !going && /* @__PURE__ */ jsx26("p", { class: "faint", children: "Each answer's claims are checked against what it did." }),
      turns.map((turn, index) => /* @__PURE__ */ jsx26(EndedTurn, { turn }, index)),
      going && /* @__PURE__ */ jsx26(GoingTurn, { agent: turns.at(-1)?.agent ?? agent, text: going.text, progress })
    ] }),
    progress.approvals.map((approval) => /* @__PURE__ */ jsx26(ApprovalCard, { approval, onDecided: focusMessage }, approval.id)),
    /* @__PURE__ */ jsx26("p", { class: "faint small", role: "status", children: going && waitOf(progress) }),
    /* @__PURE__ */ jsx26(ErrorNotice, { error: talking.error ?? (going && stopping.error) }),
    talking.error instanceof CallError && talking.error.trust && /* @__PURE__ */ jsx26("a", { href: linkTo("agents", address), children: "See what needs your trust" }),
    turns.at(-1)?.ended ? /* @__PURE__ */ jsx26(Empty, { children: "This chat has ended, as its flow has." }) : /* @__PURE__ */ jsx26(Composer, { text: typed, onInput: setTyped, onSend: send, onStop: going && stop, area })
  ] });
}
var init_conversation = __esm({
  "src/doors/server/page/chat/conversation.tsx"() {
    "use strict";
    init_client();
    init_approval();
    init_notice();
    init_routes();
    init_use_progress();
    init_use_action();
    init_use_kept();
    init_composer();
    init_turns();
    init_use_follow_end();
  }
});

// src/doors/server/page/chat/chat.tsx
import { jsx as jsx27 } from "preact/jsx-runtime";
function ChatView({ id }) {
  const loading = useLoad(() => call("GET /api/chats/:id", { at: id }));
  const { agent, address } = loading.value ?? {};
  return /* @__PURE__ */ jsx27(
    View,
    {
      title: agent ? `Chat with ${agent}` : "Chat",
      aside: agent && /* @__PURE__ */ jsx27("a", { href: linkTo("agents", address), children: "The agent and its other chats" }),
      children: /* @__PURE__ */ jsx27(Loaded, { from: loading, children: (chat) => /* @__PURE__ */ jsx27(Conversation, { chat }) })
    }
  );
}
var init_chat = __esm({
  "src/doors/server/page/chat/chat.tsx"() {
    "use strict";
    init_client();
    init_notice();
    init_view();
    init_routes();
    init_use_load();
    init_conversation();
  }
});

// src/doors/server/page/parts/server-notice.tsx
import { Fragment as Fragment6, jsx as jsx28, jsxs as jsxs26 } from "preact/jsx-runtime";
function ServerNotice({ server }) {
  if (server === "there") return null;
  return /* @__PURE__ */ jsxs26("p", { class: "notice bad pinned", role: "alert", children: [
    server === "gone" ? /* @__PURE__ */ jsxs26(Fragment6, { children: [
      /* @__PURE__ */ jsx28("strong", { children: "The server does not answer." }),
      " Start ",
      /* @__PURE__ */ jsx28("code", { children: "kasi serve" }),
      " again, and open the address that it prints."
    ] }) : /* @__PURE__ */ jsxs26(Fragment6, { children: [
      /* @__PURE__ */ jsx28("strong", { children: "The server was restarted, and has a new token." }),
      " Open the address that ",
      /* @__PURE__ */ jsx28("code", { children: "kasi serve" }),
      " ",
      "printed this time."
    ] }),
    " ",
    "Your chats and runs are kept."
  ] });
}
var init_server_notice = __esm({
  "src/doors/server/page/parts/server-notice.tsx"() {
    "use strict";
  }
});

// src/doors/server/page/runs/live-run.tsx
import { useEffect as useEffect8 } from "preact/hooks";
import { Fragment as Fragment7, jsx as jsx29, jsxs as jsxs27 } from "preact/jsx-runtime";
function LiveRun({ id, onEnd }) {
  const { progress, follow } = useProgress();
  const [reading, cancelling] = [useAction(), useAction()];
  useEffect8(() => {
    const events = (signal) => stream("GET /api/runs/:id/events", { at: id, signal });
    reading.run(() => follow(events).catch(unlessEnded).finally(onEnd));
  }, []);
  const cancel = () => cancelling.run(() => call("POST /api/runs/:id/cancel", { at: id }).then(focusHeading));
  return /* @__PURE__ */ jsxs27(Fragment7, { children: [
    /* @__PURE__ */ jsxs27("div", { class: "row", children: [
      /* @__PURE__ */ jsx29(Button, { off: cancelling.busy, onClick: cancel, children: "Cancel the run" }),
      progress.queued && /* @__PURE__ */ jsx29("span", { class: "faint", children: "It waits for another run to end." })
    ] }),
    /* @__PURE__ */ jsx29(ErrorNotice, { error: cancelling.error ?? reading.error }),
    progress.approvals.map((approval) => /* @__PURE__ */ jsx29(ApprovalCard, { approval, onDecided: focusHeading }, approval.id)),
    /* @__PURE__ */ jsxs27(Section, { title: "Steps", children: [
      /* @__PURE__ */ jsx29(Steps, { ended: progress.ended, working: progress.working }),
      /* @__PURE__ */ jsx29(Details, { lines: progress.notes })
    ] })
  ] });
}
var init_live_run = __esm({
  "src/doors/server/page/runs/live-run.tsx"() {
    "use strict";
    init_client();
    init_approval();
    init_controls();
    init_notice();
    init_view();
    init_use_action();
    init_steps();
    init_use_progress();
  }
});

// src/doors/server/page/runs/resume.tsx
import { useState as useState12 } from "preact/hooks";
import { jsx as jsx30, jsxs as jsxs28 } from "preact/jsx-runtime";
function Resume({ run, onResumed }) {
  const [answer, setAnswer] = useState12("");
  const action = useAction();
  const asks = run.awaits === "answer";
  const resume = () => action.run(async () => {
    await runBegunBy(stream("POST /api/runs/:id/resume", { at: run.id, body: asks ? { answer } : {} }));
    focusHeading();
    onResumed();
  });
  return /* @__PURE__ */ jsxs28(Form, { onSubmit: resume, children: [
    asks && /* @__PURE__ */ jsx30(Field, { label: "Your answer", rows: 2, required: true, value: answer, onInput: setAnswer }),
    /* @__PURE__ */ jsxs28("div", { class: "row", children: [
      /* @__PURE__ */ jsx30(Button, { primary: true, off: action.busy, children: "Resume" }),
      /* @__PURE__ */ jsxs28("span", { class: "faint small", children: [
        "Steps that are done will not run again.",
        run.awaits === "approval" && " It will ask for your approval anew."
      ] })
    ] }),
    /* @__PURE__ */ jsx30(ErrorNotice, { error: action.error })
  ] });
}
var init_resume = __esm({
  "src/doors/server/page/runs/resume.tsx"() {
    "use strict";
    init_client();
    init_controls();
    init_notice();
    init_view();
    init_use_action();
  }
});

// src/doors/server/page/runs/run.tsx
import { Fragment as Fragment8, jsx as jsx31, jsxs as jsxs29 } from "preact/jsx-runtime";
function RunView({ id }) {
  const loading = useLoad(() => call("GET /api/runs/:id", { at: id }), { everyMs: REFRESH_MS });
  const { value, reload } = loading;
  const state = /* @__PURE__ */ jsxs29("span", { class: "row", role: "status", children: [
    value && /* @__PURE__ */ jsx31(State, { is: value.awaits === "slot" ? "queued" : value.live ? "running" : value.status }),
    value && /* @__PURE__ */ jsx31(Unsupported, { count: value.unsupported })
  ] });
  return /* @__PURE__ */ jsx31(View, { title: value ? `Run of ${value.name}` : "Run", aside: state, children: /* @__PURE__ */ jsx31(Loaded, { from: loading, children: (run) => /* @__PURE__ */ jsxs29(Fragment8, { children: [
    /* @__PURE__ */ jsxs29("p", { class: "row faint small", children: [
      /* @__PURE__ */ jsx31(Time, { at: run.started }),
      /* @__PURE__ */ jsx31("span", { children: dollars(run.cost) }),
      /* @__PURE__ */ jsx31("code", { children: run.id }),
      /* @__PURE__ */ jsx31("code", { children: run.file })
    ] }),
    asText(run.input) && /* @__PURE__ */ jsx31(Section, { title: "Input", children: /* @__PURE__ */ jsx31(Value, { of: run.input }) }),
    run.live ? /* @__PURE__ */ jsx31(LiveRun, { id, onEnd: reload }) : /* @__PURE__ */ jsxs29(Fragment8, { children: [
      asText(run.output) && /* @__PURE__ */ jsx31(Section, { title: "Output", children: /* @__PURE__ */ jsx31(Value, { of: run.output }) }),
      run.question && /* @__PURE__ */ jsx31(Section, { title: "Question", children: /* @__PURE__ */ jsx31(Value, { of: run.question }) }),
      run.status === "pending" ? /* @__PURE__ */ jsx31(Value, { of: run.error }) : /* @__PURE__ */ jsx31(ErrorNotice, { error: run.error }),
      run.resumable && /* @__PURE__ */ jsx31(Resume, { run, onResumed: reload }),
      /* @__PURE__ */ jsx31(Section, { title: "Steps", children: /* @__PURE__ */ jsx31(Steps, { ended: run.steps }) })
    ] })
  ] }) }) });
}
var REFRESH_MS;
var init_run = __esm({
  "src/doors/server/page/runs/run.tsx"() {
    "use strict";
    init_client();
    init_badge();
    init_notice();
    init_text();
    init_view();
    init_use_load();
    init_wording();
    init_live_run();
    init_resume();
    init_steps();
    REFRESH_MS = 5e3;
  }
});

// src/doors/server/page/runs/run-list.tsx
import { jsx as jsx32, jsxs as jsxs30 } from "preact/jsx-runtime";
function RunTable({ runs }) {
  return /* @__PURE__ */ jsxs30("table", { children: [
    /* @__PURE__ */ jsx32("thead", { children: /* @__PURE__ */ jsxs30("tr", { children: [
      /* @__PURE__ */ jsx32("th", { children: "Agent" }),
      /* @__PURE__ */ jsx32("th", { children: "State" }),
      /* @__PURE__ */ jsx32("th", { children: "Started" }),
      /* @__PURE__ */ jsx32("th", { class: "number", children: "Cost" })
    ] }) }),
    /* @__PURE__ */ jsx32("tbody", { children: runs.map(({ id, name, status, unsupported, started, cost }) => /* @__PURE__ */ jsxs30("tr", { children: [
      /* @__PURE__ */ jsx32("td", { children: /* @__PURE__ */ jsx32("a", { class: "title", dir: "auto", href: linkTo("runs", id), children: name }) }),
      /* @__PURE__ */ jsxs30("td", { children: [
        /* @__PURE__ */ jsx32(State, { is: status }),
        " ",
        /* @__PURE__ */ jsx32(Unsupported, { count: unsupported })
      ] }),
      /* @__PURE__ */ jsx32("td", { children: /* @__PURE__ */ jsx32(Time, { at: started }) }),
      /* @__PURE__ */ jsx32("td", { class: "number", children: dollars(cost) })
    ] }, id)) })
  ] });
}
function RunList({ pulse }) {
  const loading = useLoad(() => call("GET /api/runs"), { everyMs: REFRESH_MS2 });
  const onDecided = () => {
    focusHeading();
    pulse.refresh();
    loading.reload();
  };
  return /* @__PURE__ */ jsxs30(View, { title: "Runs", children: [
    pulse.approvals.map((approval) => /* @__PURE__ */ jsx32(ApprovalCard, { approval, onDecided, linked: true }, approval.id)),
    /* @__PURE__ */ jsx32(Loaded, { from: loading, children: ({ runs }) => runs.length > 0 ? /* @__PURE__ */ jsx32(RunTable, { runs }) : /* @__PURE__ */ jsxs30(Empty, { children: [
      "Nothing has run in this project. Start one of the ",
      /* @__PURE__ */ jsx32("a", { href: linkTo("agents"), children: "agents" }),
      ", or use",
      " ",
      /* @__PURE__ */ jsx32("code", { children: "kasi run" }),
      "."
    ] }) })
  ] });
}
var REFRESH_MS2;
var init_run_list = __esm({
  "src/doors/server/page/runs/run-list.tsx"() {
    "use strict";
    init_client();
    init_approval();
    init_badge();
    init_notice();
    init_text();
    init_view();
    init_routes();
    init_use_load();
    init_wording();
    REFRESH_MS2 = 3e3;
  }
});

// src/doors/server/page/sessions/receipt.tsx
import { jsx as jsx33, jsxs as jsxs31 } from "preact/jsx-runtime";
function Receipt({ turn: { receipt, receiptLine } }) {
  if (!receiptLine) return null;
  return /* @__PURE__ */ jsxs31("details", { class: "receipt", children: [
    /* @__PURE__ */ jsx33("summary", { children: /* @__PURE__ */ jsx33("code", { children: receiptLine }) }),
    /* @__PURE__ */ jsxs31("ul", { class: "tight", children: [
      receipt.checks.map(({ state, command }, at) => /* @__PURE__ */ jsxs31("li", { class: "claim", children: [
        /* @__PURE__ */ jsx33(State, { is: state }),
        /* @__PURE__ */ jsx33("code", { class: "prose", children: command })
      ] }, at)),
      [...receipt.weakened, ...receipt.changed.map((path) => ({ path, how: "changed" }))].map(({ path, how }) => /* @__PURE__ */ jsxs31("li", { class: "claim", children: [
        /* @__PURE__ */ jsx33(State, { is: how }),
        /* @__PURE__ */ jsx33("code", { children: path })
      ] }, how + path))
    ] })
  ] });
}
var init_receipt = __esm({
  "src/doors/server/page/sessions/receipt.tsx"() {
    "use strict";
    init_badge();
  }
});

// src/doors/server/page/sessions/session.tsx
import { Fragment as Fragment9, jsx as jsx34, jsxs as jsxs32 } from "preact/jsx-runtime";
function Turn({ turn, number }) {
  const elsewhere = [
    ...turn.subagents.map(({ claims }) => ({ where: "In a subagent's report", claims })),
    ...turn.pullRequests.map(({ claims }) => ({ where: "In a pull request", claims }))
  ].filter(({ claims }) => claims.length > 0);
  const isTalk = !turn.receiptLine && turn.claims.length + elsewhere.length === 0;
  return /* @__PURE__ */ jsxs32("li", { class: "form", children: [
    /* @__PURE__ */ jsxs32("div", { class: "row", children: [
      /* @__PURE__ */ jsxs32("h2", { children: [
        "Turn ",
        number
      ] }),
      /* @__PURE__ */ jsx34(Time, { at: turn.time }),
      isTalk && /* @__PURE__ */ jsx34("span", { class: "faint small", children: "No change, check or claim" })
    ] }),
    turn.prompt && /* @__PURE__ */ jsx34("p", { class: "said prose", children: turn.prompt }),
    /* @__PURE__ */ jsx34(Receipt, { turn }),
    /* @__PURE__ */ jsx34(Claims, { claims: turn.claims }),
    elsewhere.map(({ where, claims }, at) => /* @__PURE__ */ jsxs32("div", { class: "tight", children: [
      /* @__PURE__ */ jsx34("h3", { class: "faint small", children: where }),
      /* @__PURE__ */ jsx34(Claims, { claims })
    ] }, at))
  ] });
}
function SessionView({ id }) {
  return /* @__PURE__ */ jsx34(View, { title: "Session", aside: /* @__PURE__ */ jsx34("code", { class: "faint", children: id }), children: /* @__PURE__ */ jsx34(Loaded, { from: useLoad(() => call("GET /api/sessions/:id", { at: id })), children: ({ turns, skipped }) => /* @__PURE__ */ jsxs32(Fragment9, { children: [
    skipped > 0 && /* @__PURE__ */ jsxs32("p", { class: "notice wary", children: [
      counted(skipped, "line"),
      " of the transcript could not be read."
    ] }),
    turns.length === 0 && /* @__PURE__ */ jsx34(Empty, { children: "No turn of this session has ended." }),
    /* @__PURE__ */ jsx34("ol", { class: "divided roomy", children: turns.map((turn, at) => /* @__PURE__ */ jsx34(Turn, { turn, number: at + 1 }, at)) })
  ] }) }) });
}
var init_session = __esm({
  "src/doors/server/page/sessions/session.tsx"() {
    "use strict";
    init_client();
    init_claims();
    init_notice();
    init_text();
    init_view();
    init_use_load();
    init_wording();
    init_receipt();
  }
});

// src/doors/server/page/sessions/day-bars.tsx
import { useId as useId2 } from "preact/hooks";
import { jsx as jsx35, jsxs as jsxs33 } from "preact/jsx-runtime";
function DayBars({ title, days, series }) {
  const id = useId2();
  const stacked = (day, count = series.length) => series.slice(0, count).reduce((sum, { of }) => sum + of(day), 0);
  const peak = Math.max(...days.map((day) => stacked(day)));
  const scale = (HEIGHT - 2) / Math.max(peak, 1);
  const slot = 100 / Math.max(days.length, FEWEST_SLOTS);
  const totals = series.map(({ name, of }) => `${days.reduce((sum, day) => sum + of(day), 0)} ${name}`);
  const span = `${days[0]?.day} to ${days.at(-1)?.day}`;
  return /* @__PURE__ */ jsxs33("figure", { class: "card tight", children: [
    /* @__PURE__ */ jsxs33("figcaption", { class: "row", children: [
      /* @__PURE__ */ jsx35("span", { class: "strong", children: title }),
      /* @__PURE__ */ jsxs33("span", { class: "faint small end", children: [
        "highest day: ",
        peak
      ] })
    ] }),
    /* @__PURE__ */ jsxs33("svg", { class: "trend", height: HEIGHT, role: "img", "aria-label": `${title}, ${span}: ${totals.join(", ")}`, children: [
      series.map(({ tone }) => /* @__PURE__ */ jsx35("pattern", { id: id + tone, class: tone, width: "4", height: "4", patternUnits: "userSpaceOnUse", children: /* @__PURE__ */ jsx35("path", { d: TEXTURES[tone] }) }, tone)),
      days.flatMap(
        (day, at) => series.map(({ name, tone, of }, level) => /* @__PURE__ */ jsx35(
          "rect",
          {
            class: tone,
            fill: `url(#${id}${tone})`,
            x: `${(at + 0.15) * slot}%`,
            width: `${0.7 * slot}%`,
            y: HEIGHT - stacked(day, level + 1) * scale,
            height: of(day) * scale,
            children: /* @__PURE__ */ jsx35("title", { children: `${day.day}: ${of(day)} ${name}` })
          },
          day.day + name
        ))
      )
    ] }),
    /* @__PURE__ */ jsx35("ul", { class: "row small", children: series.map(({ tone }, at) => /* @__PURE__ */ jsxs33("li", { children: [
      /* @__PURE__ */ jsx35("svg", { class: "swatch", width: "11", height: "11", "aria-hidden": "true", children: /* @__PURE__ */ jsx35("rect", { class: tone, width: "11", height: "11", fill: `url(#${id}${tone})` }) }),
      " ",
      totals[at]
    ] }, tone)) })
  ] });
}
var FEWEST_SLOTS, HEIGHT, TEXTURES;
var init_day_bars = __esm({
  "src/doors/server/page/sessions/day-bars.tsx"() {
    "use strict";
    FEWEST_SLOTS = 14;
    HEIGHT = 88;
    TEXTURES = {
      good: "M0 0h4v4H0z",
      plain: "M1 1h1.5v1.5H1z",
      bad: "M0 0h1L0 1zM4 0v1L1 4H0V3l3-3zM4 3v1H3z",
      wary: "M0 0h4v1.5H0z"
    };
  }
});

// src/doors/server/page/sessions/trend.tsx
import { jsx as jsx36, jsxs as jsxs34 } from "preact/jsx-runtime";
function Trend({ days }) {
  if (days.length === 0) return null;
  const recent = days.slice(-CHARTED_DAYS);
  return /* @__PURE__ */ jsxs34("section", { class: "tight", "aria-label": "Trend", children: [
    /* @__PURE__ */ jsxs34("div", { class: "halves", children: [
      /* @__PURE__ */ jsx36(DayBars, { title: "Claims", days: recent, series: CLAIMS }),
      /* @__PURE__ */ jsx36(DayBars, { title: "Turns that changed code", days: recent, series: CHANGES })
    ] }),
    /* @__PURE__ */ jsxs34("details", { class: "small", children: [
      /* @__PURE__ */ jsxs34("summary", { children: [
        counted(recent.length, "active day"),
        ", ",
        recent[0]?.day,
        " to ",
        recent.at(-1)?.day,
        " (UTC). Show as a table"
      ] }),
      /* @__PURE__ */ jsxs34("table", { class: "figures", children: [
        /* @__PURE__ */ jsx36("thead", { children: /* @__PURE__ */ jsx36("tr", { children: ["day", ...COLUMNS].map((name) => /* @__PURE__ */ jsx36("th", { children: name }, name)) }) }),
        /* @__PURE__ */ jsx36("tbody", { children: days.toReversed().map((day) => /* @__PURE__ */ jsxs34("tr", { children: [
          /* @__PURE__ */ jsx36("th", { scope: "row", children: day.day }),
          COLUMNS.map((name) => /* @__PURE__ */ jsx36("td", { children: day[name] }, name))
        ] }, day.day)) })
      ] })
    ] })
  ] });
}
var CHARTED_DAYS, CLAIMS, CHANGES, COLUMNS;
var init_trend = __esm({
  "src/doors/server/page/sessions/trend.tsx"() {
    "use strict";
    init_wording();
    init_day_bars();
    CHARTED_DAYS = 30;
    CLAIMS = [
      { name: "supported", tone: "good", of: (day) => day.supported },
      { name: "unknown", tone: "plain", of: (day) => day.unknown },
      { name: "unsupported", tone: "bad", of: (day) => day.unsupported }
    ];
    CHANGES = [
      { name: "with a passing check", tone: "good", of: (day) => day.checked },
      { name: "without one", tone: "wary", of: (day) => day.changed - day.checked }
    ];
    COLUMNS = ["turns", "changed", "checked", "supported", "unknown", "unsupported"];
  }
});

// src/doors/server/page/sessions/session-list.tsx
import { useEffect as useEffect9 } from "preact/hooks";
import { Fragment as Fragment10, jsx as jsx37, jsxs as jsxs35 } from "preact/jsx-runtime";
function Row({ session: { id, prompt, time, turns, totals } }) {
  return /* @__PURE__ */ jsxs35("li", { class: "row", children: [
    /* @__PURE__ */ jsx37("a", { class: "title one-line", dir: "auto", href: linkTo("sessions", id), children: prompt || id }),
    /* @__PURE__ */ jsx37(Unsupported, { count: totals.unsupported }),
    totals.unknown > 0 && /* @__PURE__ */ jsxs35(Badge, { children: [
      totals.unknown,
      " unknown"
    ] }),
    totals.supported > 0 && /* @__PURE__ */ jsxs35(Badge, { tone: "good", children: [
      totals.supported,
      " supported"
    ] }),
    /* @__PURE__ */ jsx37("span", { class: "faint small", children: counted(turns, "turn") }),
    /* @__PURE__ */ jsx37(Time, { at: time })
  ] });
}
function SessionList() {
  const loading = useLoad(() => call("GET /api/sessions?partial"));
  useEffect9(() => {
    if (loading.value?.partial) loading.reload();
  }, [loading.value]);
  return /* @__PURE__ */ jsx37(
    View,
    {
      title: "Sessions",
      aside: /* @__PURE__ */ jsx37("span", { class: "faint", role: "status", children: loading.value?.partial && "Reading older sessions…" }),
      children: /* @__PURE__ */ jsx37(Loaded, { from: loading, children: ({ sessions, trend, older, partial, unread }) => /* @__PURE__ */ jsxs35(Fragment10, { children: [
        /* @__PURE__ */ jsx37(Trend, { days: trend }),
        sessions.length === 0 && !partial ? /* @__PURE__ */ jsxs35(Empty, { children: [
          "This project has no Claude Code session yet. Run ",
          /* @__PURE__ */ jsx37("code", { children: "claude" }),
          " in it, and each turn's receipt and claims will show here."
        ] }) : /* @__PURE__ */ jsx37("ul", { class: "divided", "aria-label": "Sessions", children: sessions.map((session) => /* @__PURE__ */ jsx37(Row, { session }, session.id)) }),
        older > 0 && !partial && /* @__PURE__ */ jsxs35("p", { class: "faint small", children: [
          "Not read: ",
          counted(older, "older session"),
          ". ",
          /* @__PURE__ */ jsx37("code", { children: "kasi verify --all" }),
          " reads them."
        ] }),
        /* @__PURE__ */ jsx37(Remarks, { title: "Could not be read", lines: unread.map(({ id, error }) => `${id}: ${error}`) })
      ] }) })
    }
  );
}
var init_session_list = __esm({
  "src/doors/server/page/sessions/session-list.tsx"() {
    "use strict";
    init_client();
    init_badge();
    init_notice();
    init_text();
    init_view();
    init_routes();
    init_use_load();
    init_wording();
    init_trend();
  }
});

// src/doors/server/page/use-pulse.ts
function usePulse(view) {
  const { value, error, reload } = useLoad(() => call("GET /api/approvals"), { everyMs: PULSE_MS, key: view });
  const status = error instanceof CallError ? error.status : void 0;
  if (status === 0 || status === 401)
    return { server: status === 0 ? "gone" : "restarted", approvals: [], refresh: reload };
  return { server: "there", approvals: value?.approvals ?? [], refresh: reload };
}
var PULSE_MS;
var init_use_pulse = __esm({
  "src/doors/server/page/use-pulse.ts"() {
    "use strict";
    init_client();
    init_use_load();
    PULSE_MS = 2e3;
  }
});

// src/doors/server/page/app.tsx
import { useErrorBoundary } from "preact/hooks";
import { Fragment as Fragment11, jsx as jsx38, jsxs as jsxs36 } from "preact/jsx-runtime";
function Routed({ place, id, pulse }) {
  const [fault] = useErrorBoundary();
  if (fault)
    return /* @__PURE__ */ jsx38(View, { title: "This view could not be shown", children: /* @__PURE__ */ jsx38(ErrorNotice, { error: fault }) });
  if (place === "sessions") return id ? /* @__PURE__ */ jsx38(SessionView, { id }) : /* @__PURE__ */ jsx38(SessionList, {});
  if (place === "agents") return id ? /* @__PURE__ */ jsx38(AgentView, { name: id }) : /* @__PURE__ */ jsx38(Library, {});
  if (place === "runs") return id ? /* @__PURE__ */ jsx38(RunView, { id }) : /* @__PURE__ */ jsx38(RunList, { pulse });
  if (place === "chats" && id) return /* @__PURE__ */ jsx38(ChatView, { id });
  if (place === "build") return /* @__PURE__ */ jsx38(Builder, {});
  return /* @__PURE__ */ jsx38(View, { title: "No such view", children: "Choose Sessions, Agents or Runs above." });
}
function App() {
  const { place, id } = useRoute();
  const pulse = usePulse(`${place}/${id}`);
  const waiting = pulse.approvals.length;
  return /* @__PURE__ */ jsxs36(Fragment11, { children: [
    /* @__PURE__ */ jsxs36("header", { class: "bar", children: [
      /* @__PURE__ */ jsx38("span", { class: "strong", children: "Kasidit" }),
      /* @__PURE__ */ jsx38("nav", { "aria-label": "Views", children: TABS.map((tab) => /* @__PURE__ */ jsx38("a", { href: linkTo(tab.place), "aria-current": tab.holds.includes(place) ? "page" : void 0, children: tab.label }, tab.place)) }),
      /* @__PURE__ */ jsx38("span", { class: "end", role: "status", children: waiting > 0 && /* @__PURE__ */ jsx38("a", { href: linkTo("runs"), children: /* @__PURE__ */ jsxs36(Badge, { tone: "wary", children: [
        counted(waiting, "approval"),
        " waiting"
      ] }) }) })
    ] }),
    /* @__PURE__ */ jsxs36("main", { class: "stack", children: [
      /* @__PURE__ */ jsx38(ServerNotice, { server: pulse.server }),
      /* @__PURE__ */ jsx38(Routed, { place, id, pulse }, `${place}/${id}`)
    ] })
  ] });
}
var TABS;
var init_app = __esm({
  "src/doors/server/page/app.tsx"() {
    "use strict";
    init_agent();
    init_library();
    init_builder();
    init_chat();
    init_badge();
    init_notice();
    init_server_notice();
    init_view();
    init_routes();
    init_run();
    init_run_list();
    init_session();
    init_session_list();
    init_use_pulse();
    init_wording();
    TABS = [
      { label: "Sessions", place: "sessions", holds: ["sessions"] },
      { label: "Agents", place: "agents", holds: ["agents", "chats", "build"] },
      { label: "Runs", place: "runs", holds: ["runs"] }
    ];
  }
});

// src/doors/server/page/main.tsx
import { render } from "preact";
import { jsx as jsx39 } from "preact/jsx-runtime";
var require_main = __commonJS({
  "src/doors/server/page/main.tsx"() {
    init_app();
    render(/* @__PURE__ */ jsx39(App, {}), document.body);
  }
});
export default require_main();
