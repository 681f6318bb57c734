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
  encodePng: () => encodePng,
  isOurPicture: () => isOurPicture,
  readImage: () => readImage
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NQL2BI4J = require("./chunk-NQL2BI4J.js");
var import_chunk_LFYDB7WC = require("./chunk-LFYDB7WC.js");
var import_chunk_MCXJUDIM = require("./chunk-MCXJUDIM.js");
var import_chunk_TSU7IUVN = require("./chunk-TSU7IUVN.js");
var import_chunk_H2BQWUDX = require("./chunk-H2BQWUDX.js");
var import_chunk_LYJYNYA6 = require("./chunk-LYJYNYA6.js");
var import_node_zlib = require("node:zlib");
var import_jpeg_js = require("jpeg-js");
var import_pngjs = require("pngjs");
function checkSize(path, width, height) {
  if (width === 0 || height === 0) throw new Error("it has no pixels");
  if (width * height > MAX_MEGAPIXELS * 1e6)
    throw new import_chunk_MCXJUDIM.KasiError(
      `${path}: ${width}×${height} is over the limit of ${MAX_MEGAPIXELS} megapixels. Crop it or scale it down.`
    );
}
function readPng(path, bytes) {
  if (bytes.length < HEADER_END || bytes.toString("latin1", 12, 16) !== "IHDR") throw new Error("it has no header");
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  checkSize(path, width, height);
  const data = [];
  let at = HEADER_END;
  for (let type = ""; type !== "IEND"; ) {
    const end = at + 12 + (at + 12 <= bytes.length ? bytes.readUInt32BE(at) : 0);
    if (end > bytes.length) throw new Error("it is cut off");
    type = bytes.toString("latin1", at + 4, at + 8);
    if (type === "IHDR") throw new Error("it has two headers");
    if (type === "IDAT") data.push(bytes.subarray(at + 8, end - 4));
    at = end;
  }
  const bits = bytes.readUInt8(24) * (CHANNELS_BY_COLOUR_TYPE[bytes.readUInt8(25)] ?? 0);
  const needed = (Math.ceil(width * Math.min(bits, 64) / 8) + 1) * height;
  const { length } = (0, import_node_zlib.inflateSync)(Buffer.concat(data), { maxOutputLength: needed + 4 * height + 64 });
  if (length < needed) throw new Error("rows are missing");
  return import_pngjs.PNG.sync.read(bytes.subarray(0, at));
}
function readJpeg(path, bytes) {
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 255; ) {
    const marker = bytes.readUInt8(at + 1);
    if (marker >= 192 && marker <= 194) checkSize(path, bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5));
    at += marker === 255 ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  const limits = { maxResolutionInMP: MAX_MEGAPIXELS, maxMemoryUsageInMB: 1500 };
  const image = (0, import_jpeg_js.decode)(bytes, { useTArray: true, tolerantDecoding: false, ...limits });
  checkSize(path, image.width, image.height);
  return image;
}
function onWhite({ width, height, data }) {
  for (let at = 3; at < data.length; at += 4) {
    const alpha = data[at] ?? 255;
    if (alpha === 255) continue;
    for (let channel = at - 3; channel < at; channel++)
      data[channel] = 255 - (255 - (data[channel] ?? 0)) * alpha / 255;
    data[at] = 255;
  }
  return { width, height, data };
}
function readImage(path) {
  const bytes = (0, import_chunk_NQL2BI4J.readBytes)(path, MAX_BYTES);
  if (!bytes) throw new import_chunk_MCXJUDIM.KasiError(`${path}: no such file. Name a PNG or JPEG.`);
  const format = bytes.subarray(0, 8).equals(PNG_MARK) ? "PNG" : bytes[0] === 255 && bytes[1] === 216 ? "JPEG" : "";
  if (!format) throw new import_chunk_MCXJUDIM.KasiError(`${path}: not a PNG or JPEG image. Export it as PNG.`);
  try {
    return onWhite(format === "PNG" ? readPng(path, bytes) : readJpeg(path, bytes));
  } catch (error) {
    if (error instanceof import_chunk_MCXJUDIM.KasiError) throw error;
    throw new import_chunk_MCXJUDIM.KasiError(`${path}: a broken ${format} (${(0, import_chunk_MCXJUDIM.messageOf)(error)}). Export it again.`);
  }
}
function encodePng({ width, height, data }) {
  const png = new import_pngjs.PNG({ width, height });
  png.data.set(data);
  const bytes = import_pngjs.PNG.sync.write(png, { filterType: 2, deflateLevel: 6 });
  return Buffer.concat([bytes.subarray(0, HEADER_END), SIGNATURE, bytes.subarray(HEADER_END)]);
}
var MAX_BYTES, MAX_MEGAPIXELS, PNG_MARK, HEADER_END, CHANNELS_BY_COLOUR_TYPE, SIGNATURE, isOurPicture;
var init_image = (0, import_chunk_LYJYNYA6.__esm)({
  "src/tools/visual/image.ts"() {
    (0, import_chunk_MCXJUDIM.init_errors)();
    (0, import_chunk_NQL2BI4J.init_text)();
    MAX_BYTES = 50 * import_chunk_NQL2BI4J.MB;
    MAX_MEGAPIXELS = 50;
    PNG_MARK = Buffer.from("89504e470d0a1a0a", "hex");
    HEADER_END = 33;
    CHANNELS_BY_COLOUR_TYPE = [1, 0, 3, 1, 2, 0, 4];
    SIGNATURE = Buffer.from("0000001774455874536f667477617265006b61736920756920706172697479d4a38f97", "hex");
    isOurPicture = (path) => (0, import_chunk_NQL2BI4J.readBytes)(path, MAX_BYTES)?.indexOf(SIGNATURE) === HEADER_END;
  }
});
init_image();
