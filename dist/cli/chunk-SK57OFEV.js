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
  init_dry_run: () => init_dry_run,
  planMermaid: () => planMermaid,
  planText: () => planText,
  plannedSteps: () => plannedSteps
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NJJ5BNDL = require("./chunk-NJJ5BNDL.js");
var import_chunk_5M6ZLC3B = require("./chunk-5M6ZLC3B.js");
var import_chunk_FTXRQUUK = require("./chunk-FTXRQUUK.js");
var import_chunk_ATOZUNLH = require("./chunk-ATOZUNLH.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
function agentSummary(agent, written, definition) {
  const names = (keys = []) => keys.map((key) => (0, import_chunk_NJJ5BNDL.agentOf)(definition, key).name).join(", ");
  const tools = agent.tools === "inherit" ? "as the user allows" : agent.tools.join(", ") || "none";
  const choice = (0, import_chunk_5M6ZLC3B.choiceOrProblem)((0, import_chunk_5M6ZLC3B.withStepModel)(agent, written));
  const { model, provider } = typeof choice === "string" ? { model: "mapped wrongly", provider: void 0 } : choice;
  const facts = {
    model: provider ? `${model} at ${provider.url}` : model,
    tools,
    "you approve each call of": agent.gatedTools?.join(", "),
    "you approve the step for": agent.gatedStep,
    folders: agent.folders?.map(({ path, write }) => `${path}${write ? "" : " (read only)"}`).join(", "),
    turns: agent.maxTurns,
    servers: agent.servers?.map(({ name }) => name).join(", "),
    asks: names(agent.subagents),
    "hands off to": names(agent.handoffs)
  };
  const listed = Object.entries(facts).flatMap(([name, value]) => value ? `${name}: ${value}` : []);
  return [agent.name, ...listed].join("; ");
}
function summaryOf(step, definition) {
  if ("agent" in step) return agentSummary((0, import_chunk_NJJ5BNDL.agentOf)(definition, step.agent), step.model, definition);
  if ("url" in step) return `${step.method} ${(0, import_chunk_FTXRQUUK.sketch)(step.url)}`;
  if (step.kind === "code") return "file" in step.source ? step.source.file : step.language;
  if (step.kind === "say") return (0, import_chunk_H2BQWUDX.clip)((0, import_chunk_FTXRQUUK.sketch)(step.text), 60);
  return step.kind === "write" ? step.file : "";
}
function outline(steps, definition, indent) {
  return steps.flatMap((step) => {
    const jumps = jumpsOf(step).flatMap(
      ([label, jump]) => label || jump !== "next" ? `${label} → ${targetOf(jump)}`.trim() : []
    );
    const when = conditionsOf(step);
    const details = [summaryOf(step, definition), when && `if ${when}`, step.hold && "waits for an answer", ...jumps];
    const branches = step.kind === "parallel" ? step.branches : [];
    return [
      [`${indent}${step.id} (${step.kind})`, ...details.filter(Boolean)].join("  "),
      ...branches.flatMap((branch) => outline(branch, definition, `${indent}  | `))
    ];
  });
}
function planMermaid(definition) {
  const nodes = new Map((0, import_chunk_FTXRQUUK.stepsOf)(definition).map(({ id }, index) => [id, `s${index}`]));
  const lines = ["flowchart TD", "begin([start])", "finish([done])"];
  const nodeOf = (step, otherwise) => (step && nodes.get(step.id)) ?? otherwise;
  const edge = (from, to, label = "", arrow = "-->") => void lines.push(`${from} ${arrow}${label && `|${quoted(label)}|`} ${to}`);
  const draw = (steps2, exit) => {
    for (const [index, step] of steps2.entries()) {
      const node = nodeOf(step, exit);
      const after = nodeOf(steps2[index + 1], exit);
      const leavesFrom = step.kind === "parallel" ? `${node}m` : node;
      lines.push(`${node}[${quoted(`${step.id} (${step.kind})`)}]`);
      if (step.when?.length) edge(node, after, `unless ${conditionsOf(step)}`, "-.->");
      if (step.kind === "parallel") lines.push(`${leavesFrom}((merge))`);
      for (const branch of step.kind === "parallel" ? step.branches : []) {
        edge(node, nodeOf(branch[0], leavesFrom));
        draw(branch, leavesFrom);
      }
      const agent = "agent" in step ? (0, import_chunk_NJJ5BNDL.agentOf)(definition, step.agent) : void 0;
      for (const [n, key] of [...agent?.subagents ?? [], ...agent?.handoffs ?? []].entries()) {
        const label = agent?.subagents?.[n] ? "asks" : "hands off";
        edge(node, `${node}a${n}[[${quoted((0, import_chunk_NJJ5BNDL.agentOf)(definition, key).name)}]]`, label, "-.->");
      }
      for (const [n, [label, jump]] of jumpsOf(step).entries()) {
        const named = typeof jump === "object" && "goto" in jump ? nodes.get(targetOf(jump)) : void 0;
        const other = named ?? `${node}j${n}([${quoted(targetOf(jump))}])`;
        edge(leavesFrom, jump === "next" ? after : jump === "end" ? exit : other, label);
      }
    }
  };
  const { steps } = (0, import_chunk_FTXRQUUK.flowOf)(definition);
  edge("begin", nodeOf(steps[0], "finish"));
  draw(steps, "finish");
  return lines.join("\n  ");
}
var conditionsOf, jumpsOf, targetOf, planText, plannedSteps, quoted;
var init_dry_run = (0, import_chunk_LYJYNYA6.__esm)({
  "src/agents/workflow/dry-run.ts"() {
    "use strict";
    (0, import_chunk_ATOZUNLH.init_printable)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_5M6ZLC3B.init_model_choice)();
    (0, import_chunk_FTXRQUUK.init_outline)();
    (0, import_chunk_NJJ5BNDL.init_team)();
    conditionsOf = ({ when = [] }) => when.map(({ path, test, value }) => `${path.join(".")} ${test} ${JSON.stringify(value)}`).join(" and ");
    jumpsOf = ({ next = "next", miss, bound }) => [
      ["", next],
      ...miss ? [["on a miss", miss]] : [],
      ...bound ? [[`after ${bound.times} times`, bound.exit]] : []
    ];
    targetOf = (jump) => typeof jump === "string" ? jump : "fail" in jump ? "fail" : (0, import_chunk_FTXRQUUK.sketch)(jump.goto);
    planText = (definition) => (0, import_chunk_ATOZUNLH.printableLines)(
      [`${definition.name} (${definition.format})`, ...outline((0, import_chunk_FTXRQUUK.flowOf)(definition).steps, definition, "  ")].join("\n")
    );
    plannedSteps = (definition) => (0, import_chunk_FTXRQUUK.stepsOf)(definition).map((step) => ({
      id: step.id,
      kind: step.kind,
      status: "pending",
      summary: summaryOf(step, definition)
    }));
    quoted = (text) => `"${(0, import_chunk_H2BQWUDX.clip)(text, 80).replace(/[^\p{L}\p{M}\p{N} .,:()_-]/gu, (char) => `#${char.codePointAt(0)};`)}"`;
  }
});
