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
var import_chunk_Y2ZSR6VS = require("./chunk-Y2ZSR6VS.js");
var import_chunk_RIXQMRP3 = require("./chunk-RIXQMRP3.js");
var import_chunk_YE6BCAYH = require("./chunk-YE6BCAYH.js");
var import_chunk_IXSXZGR7 = require("./chunk-IXSXZGR7.js");
var import_chunk_M2ZJVTA7 = require("./chunk-M2ZJVTA7.js");
var import_chunk_KN65HHWH = require("./chunk-KN65HHWH.js");
var import_chunk_BUV7UXG2 = require("./chunk-BUV7UXG2.js");
var import_chunk_7WJAQJIX = require("./chunk-7WJAQJIX.js");
var import_chunk_6NN25VF4 = require("./chunk-6NN25VF4.js");
var import_chunk_PWFBJNIX = require("./chunk-PWFBJNIX.js");
var import_chunk_35ZRXEB6 = require("./chunk-35ZRXEB6.js");
var import_chunk_ZRMS3AEH = require("./chunk-ZRMS3AEH.js");
var import_chunk_N2LYCN7W = require("./chunk-N2LYCN7W.js");
var import_chunk_IRU63HVA = require("./chunk-IRU63HVA.js");
var import_chunk_2GQNTQ26 = require("./chunk-2GQNTQ26.js");
var import_chunk_2BPB7U7W = require("./chunk-2BPB7U7W.js");
var import_chunk_KXTYBJJD = require("./chunk-KXTYBJJD.js");
var import_chunk_DWIN6TAQ = require("./chunk-DWIN6TAQ.js");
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
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
function contentOf(source) {
  if (/^https?:\/\//i.test(source)) {
    if (/\s/.test(source) || !URL.canParse(source))
      throw new import_chunk_MCXJUDIM.KasiError(`"${(0, import_chunk_H2BQWUDX.clip)(source, 80)}" is not a valid URL. Copy it again.`);
    return ["url", Buffer.from(`[InternetShortcut]
URL=${source}
`)];
  }
  const extension = (0, import_node_path.extname)(source).slice(1).toLowerCase();
  if (!EXPORTS.includes(extension))
    throw new import_chunk_MCXJUDIM.KasiError(
      `${source}: not a design export. Name an http(s) URL or a file ending in ${EXPORTS.join(", ")}.`
    );
  const content = (0, import_chunk_NQL2BI4J.readBytes)(source, MAX_BYTES);
  if (!content?.length) throw new import_chunk_MCXJUDIM.KasiError(`${source}: ${content ? "is empty" : "no such file"}. Export it again.`);
  return [extension === "jpeg" ? "jpg" : extension, content];
}
function savePrototype(project, source, mission, stage) {
  for (const name of [mission, stage]) {
    if (!PLAIN_NAME.test(name))
      throw new import_chunk_MCXJUDIM.KasiError(`"${(0, import_chunk_H2BQWUDX.clip)(name, 80)}" cannot be part of a file name. Use letters, digits and hyphens.`);
  }
  const [extension, content] = contentOf(source);
  const named = (suffix) => (0, import_chunk_J4UMD5DM.confined)(project, (0, import_chunk_LFYDB7WC.inProject)(project, "prototypes", `${mission}-${stage}${suffix}.${extension}`));
  const path = named("");
  return (0, import_chunk_KN65HHWH.withLock)(path, () => {
    const present = (0, import_chunk_NQL2BI4J.readBytes)(path, MAX_BYTES);
    if (present?.equals(content)) return { path };
    let number = 1;
    while ((0, import_node_fs.existsSync)(named(`.${number}`))) number++;
    const earlier = present && named(`.${number}`);
    if (earlier) (0, import_node_fs.renameSync)(path, earlier);
    (0, import_chunk_J4UMD5DM.writeAtomic)(path, content);
    return { path, earlier };
  });
}
function mockupPath(project, mockup) {
  const folder = (0, import_chunk_LFYDB7WC.inProject)(project, "prototypes");
  const saved = (0, import_chunk_53EUKRL5.namesIn)(folder);
  const savedAt = (name2) => (0, import_node_fs.statSync)((0, import_node_path.join)(folder, name2), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const latest = (stem) => IMAGES.map((extension) => `${stem}.${extension}`).filter((name2) => saved.includes(name2)).sort((a, b) => savedAt(b) - savedAt(a))[0];
  const name = latest(`${mockup}-after`) ?? latest(mockup) ?? saved.find((file) => file === mockup);
  if (name && !((0, import_node_path.extname)(mockup) && (0, import_node_fs.existsSync)(mockup))) return (0, import_node_path.join)(folder, name);
  if ((0, import_node_fs.existsSync)(mockup) || !PLAIN_NAME.test(mockup) || IMAGES.includes((0, import_node_path.extname)(mockup).slice(1)))
    return (0, import_node_path.resolve)(mockup);
  const near = saved.filter((file) => file.startsWith(mockup));
  const listed = (near.length > 0 ? near : saved).slice(-8).join(", ") || "nothing";
  throw new import_chunk_MCXJUDIM.KasiError(
    `${mockup}: no such file, and no PNG or JPEG mockup of that id in ${folder} (it holds ${listed}). File one with: kasi ui save <export>`
  );
}
var PLAIN_NAME, EXPORTS, MAX_BYTES, IMAGES;
var init_prototypes = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/prototypes.ts"() {
    "use strict";
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_53EUKRL5.init_folder)();
    (0, import_chunk_KN65HHWH.init_lock)();
    (0, import_chunk_LFYDB7WC.init_places)();
    (0, import_chunk_NQL2BI4J.init_text)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    PLAIN_NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_.-]{0,79}$/u;
    EXPORTS = ["png", "jpg", "jpeg", "webp", "svg", "pdf", "pptx", "html", "zip"];
    MAX_BYTES = 200 * import_chunk_NQL2BI4J.MB;
    IMAGES = ["png", "jpg", "jpeg"];
  }
});
async function constraints(words, options) {
  const { findConstraints } = await Promise.resolve(require("./constraints-CHOXQZYV.js"));
  const { formatListing, listingOf } = await Promise.resolve(require("./constraints-report-MJ5NNO57.js"));
  const listing = listingOf(await findConstraints((0, import_chunk_7WJAQJIX.sourceRoot)(), words.join(" ")), !options.all);
  (0, import_chunk_7WJAQJIX.print)(options, listing, formatListing(listing));
}
async function extractSystem(options) {
  const { readSources } = await Promise.resolve(require("./sources-Y77MG6OC.js"));
  const { designSystemOf } = await Promise.resolve(require("./design-system-6CAONJGR.js"));
  const { writeDraft } = await Promise.resolve(require("./design-draft-APJVJYWZ.js"));
  const { sources, skipped, theme } = await readSources((0, import_chunk_7WJAQJIX.sourceRoot)());
  (0, import_chunk_7WJAQJIX.warn)(skipped.map(({ file, reason }) => `${file}: ${reason}`));
  const system = designSystemOf(sources, theme);
  const { path, kept } = writeDraft((0, import_chunk_PWFBJNIX.currentProject)(), system);
  const totals = [
    (0, import_chunk_H2BQWUDX.count)(system.colours.length, "colour"),
    (0, import_chunk_H2BQWUDX.count)(system.spacing.length, "spacing value"),
    (0, import_chunk_H2BQWUDX.count)(system.fontSizes.length, "font size"),
    (0, import_chunk_H2BQWUDX.count)(system.components.length, "component")
  ];
  const note = kept ? `
${shown(kept)} holds your own text and is unchanged. Merge what you want from the draft.` : "";
  (0, import_chunk_7WJAQJIX.print)(options, { path, kept, ...system, skipped }, `Drafted ${shown(path)}: ${totals.join(", ")}.${note}`);
}
async function diffPath(inputs, options) {
  const project = (0, import_chunk_PWFBJNIX.currentProject)();
  const stems = inputs.map((input) => (0, import_node_path2.basename)(input, (0, import_node_path2.extname)(input)).slice(0, 35));
  const path = options.out ? (0, import_node_path2.resolve)(options.out) : (0, import_chunk_Y2ZSR6VS.scratchPath)(project, `${stems.join("-vs-")}.diff.png`);
  const present = (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false, bigint: true });
  const isInput = inputs.map((input) => (0, import_node_fs2.statSync)(input, { bigint: true })).some(({ dev, ino }) => dev === present?.dev && ino === present.ino);
  if (isInput) throw new import_chunk_MCXJUDIM.KasiError(`${path}: is one of the images being compared. Give --out another name.`);
  if (!/\.png$/i.test(path) || present?.isFile() === false)
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: --out must name a .png file.`);
  if ((0, import_chunk_TSU7IUVN.isInside)((0, import_chunk_TSU7IUVN.canonical)(path, "/"), (0, import_chunk_TSU7IUVN.canonical)(project, "/"))) (0, import_chunk_J4UMD5DM.confined)(project, path);
  const { isOurPicture } = await Promise.resolve(require("./image-MCONMRC2.js"));
  if (present && !isOurPicture(path)) await (0, import_chunk_7WJAQJIX.consent)(options, `${shown(path)} will be replaced by the diff image.`);
  return path;
}
async function parity(mockupName, screenshotName, options) {
  const { encodePng, readImage } = await Promise.resolve(require("./image-MCONMRC2.js"));
  const { compareImages } = await Promise.resolve(require("./parity-EMQUEQL6.js"));
  const [mockup, screenshot] = [mockupPath((0, import_chunk_PWFBJNIX.currentProject)(), mockupName), (0, import_node_path2.resolve)(screenshotName)];
  const { result, picture } = compareImages(readImage(mockup), readImage(screenshot));
  const diff = await diffPath([mockup, screenshot], options);
  (0, import_chunk_J4UMD5DM.writeAtomic)(diff, encodePng(picture));
  const lines = [
    `[parity ${result.parity}] ${(result.share * 100).toFixed(1)}% of the content differs`,
    ...result.regions.map(({ x, y, width, height }) => `  ${width}×${height} at x=${x} y=${y}`),
    ...result.notes,
    `Diff: ${shown(diff)} (yellow differs; red is darker in the mockup, blue in the screenshot)`
  ];
  (0, import_chunk_7WJAQJIX.print)(options, { ...result, mockup, screenshot, diff }, lines.join("\n"));
  if (result.parity !== "high") process.exitCode = 1;
}
async function bump(asset, options) {
  const { planBump } = await Promise.resolve(require("./bump-SGF5OGIA.js"));
  const { bump: plan, problems, apply } = await planBump((0, import_chunk_7WJAQJIX.sourceRoot)(), asset);
  (0, import_chunk_7WJAQJIX.warn)(problems);
  const changes = plan.changes.map(
    ({ file, line, from }) => `${file}:${line}: ${from ?? "no version"} → ${plan.version}`
  );
  if (changes.length > 0) await (0, import_chunk_7WJAQJIX.consent)(options, changes.join("\n"));
  apply();
  const lines = [...changes, ...plan.left.map(({ file, line, reason }) => `${file}:${line}: left, as ${reason}`)];
  (0, import_chunk_7WJAQJIX.print)(
    options,
    plan,
    lines.join("\n") || `No page references ${plan.asset}. If it is compiled, rebuild and name the built file.`
  );
  if (lines.length === 0) process.exitCode = 1;
}
function save(source, options) {
  const session = options.mission ? void 0 : (0, import_chunk_7WJAQJIX.optionalSession)(options);
  const mission = options.mission || session && (0, import_chunk_YE6BCAYH.currentMission)(session)?.id;
  if (!mission) throw new import_chunk_MCXJUDIM.KasiError("no mission is open. Start one with `kasi mission start`, or pass --mission <id>.");
  const { path, earlier } = savePrototype((0, import_chunk_PWFBJNIX.currentProject)(), source, mission, options.stage);
  (0, import_chunk_7WJAQJIX.print)(
    options,
    { mission, path, earlier },
    `Saved ${shown(path)}${earlier ? `; the earlier one is now ${shown(earlier)}` : ""}`
  );
}
function define(command) {
  command.description("size constraints, the design system, mockups and parity");
  command.command("constraints").description("list each size and spacing rule and inline style that may apply to an element").argument("<selector...>", "a CSS selector, such as '.card' or '#orders td'").option("--all", "do not cap the list").action(constraints);
  command.command("extract-system").description("draft .kasidit/DESIGN_SYSTEM.md from the project's styles").option("--yes", "accepted, but not needed: it replaces no text of yours").action(extractSystem);
  command.command("parity").description("compare a screenshot with a mockup, and write a diff image").argument("<mockup>", "a PNG or JPEG, or an id under .kasidit/prototypes/").argument("<screenshot>", "a PNG or JPEG").option("--out <file>", "the diff image (default: under .kasidit/STATE/ui/)").option("--yes", "let --out replace a file that is not an earlier diff").action(parity);
  command.command("bump").description("raise the ?v= wherever an asset is referenced").argument("<asset>", "a stylesheet, script or image").option("--yes", "do not ask").action(bump);
  command.command("save").description("file a design export or its URL under .kasidit/prototypes/").argument("<export>", "a file or an http(s) URL").option("--stage <stage>", "such as before, wireframe or after", "after").option("--mission <id>", "the id to file it under (default: the open mission's)").option("--yes", "accepted, but not needed: an earlier export is kept").action(save);
}
var shown;
var init_ui = (0, import_chunk_LYJYNYA6.__esm)({
  "src/doors/cli/ui.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_TSU7IUVN.init_path)();
    (0, import_chunk_H2BQWUDX.init_words)();
    (0, import_chunk_J4UMD5DM.init_write)();
    (0, import_chunk_YE6BCAYH.init_state)();
    init_prototypes();
    (0, import_chunk_Y2ZSR6VS.init_state_folder)();
    (0, import_chunk_7WJAQJIX.init_common)();
    shown = (path) => (0, import_chunk_TSU7IUVN.shortPath)((0, import_chunk_TSU7IUVN.canonical)(path, "/"), (0, import_chunk_TSU7IUVN.canonical)(process.cwd(), "/"));
  }
});
init_ui();
