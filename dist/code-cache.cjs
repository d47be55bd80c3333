'use strict';
const bundleUrl = require('node:url').pathToFileURL(__filename).href;
"use strict";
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

// src/cli/code-cache.ts
var code_cache_exports = {};
__export(code_cache_exports, {
  runBundle: () => runBundle
});
module.exports = __toCommonJS(code_cache_exports);
var import_node_fs = require("node:fs");
var import_node_module = require("node:module");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_vm = require("node:vm");

// src/ir/or-nothing.ts
function orNothing(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}

// src/cli/code-cache.ts
function runBundle(file) {
  const { size, ino, ctimeMs } = (0, import_node_fs.statSync)(file);
  const stamp = Buffer.from(JSON.stringify([file, size, ino, ctimeMs]));
  const place = placeFor(file);
  const source = `(function (require, module, __filename, keepCode) {${(0, import_node_fs.readFileSync)(file, "utf8")}
})`;
  const cachedData = place === void 0 ? void 0 : readCode(place, stamp);
  const script = new import_node_vm.Script(source, { filename: file, cachedData });
  let isKept = cachedData !== void 0 && !script.cachedDataRejected;
  const keepCode = () => {
    if (!isKept && place !== void 0) writeCode(place, Buffer.concat([stamp, script.createCachedData()]));
    isKept = true;
  };
  script.runInThisContext()((0, import_node_module.createRequire)(file), { exports: {} }, file, keepCode);
}
function placeFor(file) {
  const user = process.getuid?.();
  if (user === void 0 || process.env.NODE_DISABLE_COMPILE_CACHE) return void 0;
  const folder = (0, import_node_path.join)((0, import_node_os.tmpdir)(), `reprove-code-${user}`);
  return orNothing(() => {
    const facts = (0, import_node_fs.lstatSync)(folder, { throwIfNoEntry: false }) ?? ((0, import_node_fs.mkdirSync)(folder, 448), (0, import_node_fs.lstatSync)(folder));
    const isPrivate = facts.isDirectory() && facts.uid === user && (facts.mode & 63) === 0;
    return isPrivate ? (0, import_node_path.join)(folder, `${(0, import_node_path.basename)(file)}-${process.version}-${process.arch}`) : void 0;
  });
}
function readCode(place, stamp) {
  const bytes = orNothing(() => (0, import_node_fs.readFileSync)(place));
  return bytes?.subarray(0, stamp.length).equals(stamp) ? bytes.subarray(stamp.length) : void 0;
}
function writeCode(place, bytes) {
  const scratch = (0, import_node_path.join)((0, import_node_path.dirname)(place), `${process.pid}-${Math.random()}.partial`);
  try {
    (0, import_node_fs.writeFileSync)(scratch, bytes, { flush: true });
    (0, import_node_fs.renameSync)(scratch, place);
  } catch {
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  runBundle
});
