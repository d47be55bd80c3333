const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __require = /* @__PURE__ */ ((x2) => typeof require !== "undefined" ? require : typeof Proxy !== "undefined" ? new Proxy(x2, {
  get: (a, b3) => (typeof require !== "undefined" ? require : a)[b3]
}) : x2)(function(x2) {
  if (typeof require !== "undefined") return require.apply(this, arguments);
  throw Error('Dynamic require of "' + x2 + '" is not supported');
});
var __esm = (fn2, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn2 && (res = (0, fn2[__getOwnPropNames(fn2)[0]])(fn2 = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require2() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all2) => {
  for (var name in all2)
    __defProp(target, name, { get: all2[name], enumerable: true });
};
var __copyProps = (to2, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to2, key) && key !== except)
        __defProp(to2, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to2;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/c/sources/excludes.ts
import path from "node:path";
function exclusionOf(options) {
  const { workingDirectory, excludes = [] } = options;
  if (excludes.length === 0) return () => false;
  const relative = (file) => path.relative(workingDirectory, path.resolve(workingDirectory, file)).split(path.sep).join("/");
  const patterns = excludes.map((pattern) => expressionFor(relative(pattern) || "**"));
  return (file) => {
    const name = relative(file);
    return patterns.some((pattern) => pattern.test(name));
  };
}
function expressionFor(pattern) {
  const source = pattern.replace(/\*\*\/?|[*?.+^${}()|[\]\\]/g, (special) => WILDCARDS[special] ?? `\\${special}`);
  return new RegExp(`^${pattern.startsWith("../") ? "" : "(?!\\.\\./)"}${source}(/|$)`, "s");
}
var WILDCARDS;
var init_excludes = __esm({
  "src/c/sources/excludes.ts"() {
    "use strict";
    WILDCARDS = { "**/": "(?:[^/]+/)*", "**": ".*", "*": "[^/]*", "?": "[^/]" };
  }
});

// src/ir/cached.ts
function cached(table, key, compute) {
  let value2 = table.get(key);
  if (value2 === void 0 && !table.has(key)) table.set(key, value2 = compute(key));
  return value2;
}
var init_cached = __esm({
  "src/ir/cached.ts"() {
    "use strict";
  }
});

// src/report/paths.ts
import path2 from "node:path";
function relativePath(folder, file) {
  return path2.relative(folder, path2.resolve(folder, file)).split(path2.sep).join("/");
}
function isInside(relative) {
  return relative !== ".." && !relative.startsWith("../") && !path2.isAbsolute(relative);
}
function relocateReport(report, from, to2) {
  const moved = /* @__PURE__ */ new Map();
  const move = (file) => cached(moved, file, () => relativePath(to2, path2.resolve(from, file)));
  const relocate = (place2) => place2.file && move(place2.file) !== place2.file ? { ...place2, file: move(place2.file) } : place2;
  return {
    ...report,
    findings: report.findings.map((finding) => ({
      ...relocate(finding),
      ...finding.reproducer ? { reproducer: move(finding.reproducer) } : {},
      ...finding.callPath ? { callPath: finding.callPath.map(relocate) } : {},
      ...finding.edits ? { edits: finding.edits.map(relocate) } : {},
      brokenBy: finding.brokenBy.map(relocate),
      inputs: finding.inputs.map(relocate),
      trace: finding.trace.map(relocate)
    })),
    ...report.fixed && { fixed: report.fixed.map(relocate) },
    ...report.ignored && { ignored: report.ignored.map(relocate) },
    functions: report.functions.map(
      (each) => relocate(each.cost ? { ...each, cost: { ...each.cost, loops: each.cost.loops.map(relocate) } } : each)
    ),
    assumptions: report.assumptions.map(relocate),
    obstacles: report.obstacles.map(relocate)
  };
}
var init_paths = __esm({
  "src/report/paths.ts"() {
    "use strict";
    init_cached();
  }
});

// src/ir/or-nothing.ts
function orNothing(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}
var init_or_nothing = __esm({
  "src/ir/or-nothing.ts"() {
    "use strict";
  }
});

// src/ir/input-error.ts
var InputError;
var init_input_error = __esm({
  "src/ir/input-error.ts"() {
    "use strict";
    InputError = class extends Error {
      constructor(message, place2) {
        super(message);
        this.place = place2;
      }
      place;
      name = "InputError";
    };
  }
});

// src/c/sources/files.ts
import path3 from "node:path";
function unitFilesOf({ workingDirectory, files, stubs }) {
  if (files.length === 0) throw new InputError("there is no C file to check; name a file or a folder");
  const isNew = firstMentions(workingDirectory);
  const stubFiles = stubs.filter(isNew).map((stub) => ({ path: stub, origin: "stub" }));
  const userFiles = files.filter((file) => isNew(file.path)).map((file) => ({ ...file, origin: "user" }));
  return [...userFiles, ...stubFiles];
}
function firstMentions(workingDirectory, taken = []) {
  const seen = new Set(taken.map((file) => path3.resolve(workingDirectory, file)));
  return (file) => seen.size < seen.add(path3.resolve(workingDirectory, file)).size;
}
var init_files = __esm({
  "src/c/sources/files.ts"() {
    "use strict";
    init_input_error();
  }
});

// src/report/inert.ts
function printable(text2) {
  return text2.replace(CONTROLS, (character) => {
    if (character === "	") return " ";
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code.padStart(4, "0")}` : `\\x${code.padStart(2, "0")}`;
  });
}
var CONTROLS;
var init_inert = __esm({
  "src/report/inert.ts"() {
    "use strict";
    CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
  }
});

// src/ir/groups.ts
function groupedBy(items, keyOf3) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf3(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
var init_groups = __esm({
  "src/ir/groups.ts"() {
    "use strict";
  }
});

// src/report/gate.ts
function gateLevel({ base, entries }, chosen) {
  const hasNoHarness = entries.length > 0 && entries.every(({ harness }) => harness === false);
  return chosen ?? (base !== void 0 && hasNoHarness ? "introduced" : "unknown");
}
function exitStatus(result, failOn) {
  const closes = (level) => GATE_LEVELS.indexOf(failOn) >= GATE_LEVELS.indexOf(level);
  const closedBy = (verdict2) => closes(verdict2) && result.entries.some((entry2) => entry2.verdict === verdict2);
  const hasNewFinding = result.findings.some((finding) => finding.introduced !== false);
  if (closedBy("violated") || closes("introduced") && hasNewFinding) return 1;
  return closedBy("unknown") || closedBy("bounded") ? 3 : 0;
}
var GATE_LEVELS;
var init_gate = __esm({
  "src/report/gate.ts"() {
    "use strict";
    GATE_LEVELS = ["never", "introduced", "violated", "unknown", "bounded"];
  }
});

// src/report/lists.ts
function distinct(items, identity = (item) => item) {
  return [...groupedBy(items, (item) => JSON.stringify(identity(item))).values()].map(([first]) => first);
}
function someOf(names, most) {
  return names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}
var init_lists = __esm({
  "src/report/lists.ts"() {
    "use strict";
    init_groups();
  }
});

// src/report/assemble.ts
function assembleReport(run) {
  const gather2 = (parts2) => run.entries.flatMap(
    (entry2) => parts2(entry2).map((part) => Object.assign(targetOf(entry2), { entry: entry2.name }, part))
  );
  const entries = run.entries.map(entryResult);
  const findings = gather2((entry2) => entry2.findings.map(publicFinding));
  const fixed = gather2((entry2) => entry2.fixed ?? []);
  const report = {
    verdict: worstVerdict(entries) ?? (run.shard ? "proved" : "unknown"),
    exitStatus: exitStatus({ entries, findings }, gateLevel({ base: run.base, entries }, run.failOn)),
    ...picked(run, "base", "shard"),
    entries,
    findings,
    ...fixed.length > 0 ? { fixed } : {},
    ...run.ignored?.length ? { ignored: distinct(run.ignored) } : {},
    functions: gather2((entry2) => entry2.functions),
    assumptions: gather2((entry2) => entry2.assumptions),
    obstacles: gather2((entry2) => entry2.obstacles),
    notices: [...new Set(run.notices)],
    stats: {
      solverQueries: entries.reduce((sum, entry2) => sum + entry2.solverQueries, 0),
      fullVerification: entries.some((entry2) => entry2.fullVerification),
      seconds: toMilliseconds(run.seconds)
    }
  };
  return relocateReport(report, run.workingDirectory, run.workingDirectory);
}
function worstVerdict(entries) {
  return WORST_FIRST.find((verdict2) => entries.some((entry2) => entry2.verdict === verdict2));
}
function targetOf({ target }) {
  return target === "" ? {} : { target };
}
function entryResult(entry2) {
  const { seconds, coldSeconds } = entry2;
  return {
    ...targetOf(entry2),
    ...picked(entry2, "name", "verdict", "solverQueries", "fullVerification"),
    seconds: toMilliseconds(seconds),
    ...coldSeconds === void 0 ? {} : { coldSeconds: toMilliseconds(coldSeconds) },
    ...picked(entry2, "harness", "comparison")
  };
}
function publicFinding(finding) {
  return {
    ...picked(finding, "entry", "check", "message", "file", "line", "function", "introduced", "reproducer"),
    ...picked(finding, "callPath", "edits", "fileEdited", "brokenBy", "inputs", "trace"),
    ...finding.guarantees?.length ? { guarantees: finding.guarantees } : {}
  };
}
function picked(whole, ...keys) {
  const present = keys.filter((key) => whole[key] !== void 0);
  return Object.fromEntries(present.map((key) => [key, whole[key]]));
}
function toMilliseconds(seconds) {
  return Math.round(seconds * 1e3) / 1e3;
}
var WORST_FIRST;
var init_assemble = __esm({
  "src/report/assemble.ts"() {
    "use strict";
    init_gate();
    init_lists();
    init_paths();
    WORST_FIRST = ["violated", "unknown", "bounded", "proved"];
  }
});

// src/report/wording.ts
function count(amount2, singular, plural = `${singular}s`) {
  return `${amount2} ${amount2 === 1 ? singular : plural}`;
}
function placeText({ file, line }) {
  if (!file) return "";
  return line ? `${file}:${line}` : file;
}
var init_wording = __esm({
  "src/report/wording.ts"() {
    "use strict";
    init_groups();
    init_assemble();
    init_lists();
  }
});

// src/report/failure.ts
function messageOf(error) {
  return (error instanceof Error ? error.message : String(error)).trim();
}
var init_failure = __esm({
  "src/report/failure.ts"() {
    "use strict";
    init_input_error();
    init_inert();
    init_wording();
  }
});

// src/project/shell-words.ts
function shellWords(command) {
  const words2 = [];
  let inWord = false;
  for (const { groups = {} } of command.matchAll(PIECE)) {
    if (groups.space === void 0) {
      const text2 = groups.single ?? groups.double?.replace(/\\(["\\$`])/g, "$1") ?? groups.escaped ?? groups.bare;
      if (text2 === void 0) throw new InputError(`a quote is not closed in the command: ${command}`);
      words2.push(inWord ? words2.pop() + text2 : text2);
    }
    inWord = groups.space === void 0;
  }
  return words2;
}
var PIECE;
var init_shell_words = __esm({
  "src/project/shell-words.ts"() {
    "use strict";
    init_input_error();
    PIECE = /(?<space>\s+)|'(?<single>[^']*)'|"(?<double>(?:\\.|[^"\\])*)"|\\(?<escaped>.?)|(?<bare>[^\s'"\\]+)|./gs;
  }
});

// src/project/text-file.ts
import fs from "node:fs";
import path4 from "node:path";
function readTextFile(workingDirectory, file) {
  const bytes = reading(file, () => fs.readFileSync(path4.resolve(workingDirectory, file)));
  const text2 = new TextDecoder(encodingOf(bytes)).decode(bytes);
  if (text2.includes("\0")) throw new InputError(`${file} is neither UTF-8 nor UTF-16 text. Save it as UTF-8.`);
  return text2;
}
function reading(file, read) {
  try {
    return read();
  } catch (error) {
    throw unreadable(file, error);
  }
}
function unreadable(file, error) {
  const { code = "", message } = error;
  return new InputError(`cannot read ${file}: ${REASONS[code] ?? message}.`);
}
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first !== 0 && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0) return "utf-16be";
  return "utf-8";
}
var REASONS;
var init_text_file = __esm({
  "src/project/text-file.ts"() {
    "use strict";
    init_input_error();
    REASONS = {
      ENOENT: "it does not exist",
      ENOTDIR: "it does not exist",
      EISDIR: "it is a folder",
      EACCES: "permission denied"
    };
  }
});

// src/project/compile-commands.ts
import path5 from "node:path";
function readCompileCommands(workingDirectory, file) {
  const folder = path5.dirname(path5.resolve(workingDirectory, file));
  const commands = /* @__PURE__ */ new Map();
  for (const entry2 of parse(file, readTextFile(workingDirectory, file))) {
    const directory = path5.resolve(folder, entry2.directory);
    const source = path5.resolve(directory, entry2.file);
    if (!source.endsWith(".c") || commands.has(source)) continue;
    const words2 = entry2.arguments ?? shellWords(entry2.command ?? "");
    const [program = "", ...flags] = LAUNCHERS.test(path5.basename(words2[0] ?? "")) ? words2.slice(1) : words2;
    const compiler = program.includes("/") ? path5.resolve(directory, program) : program;
    commands.set(source, { path: source, directory, compiler, flags: keptFlags(withResponses(flags, directory)) });
  }
  if (commands.size === 0) throw new InputError(`${file} lists no C file.`);
  return [...commands.values()];
}
function flagPaths(flags) {
  return flags.flatMap((_2, index2) => pathIn(flags, index2) ?? []);
}
function mapFlagPaths(flags, move) {
  return flags.map((flag, index2) => {
    const named2 = pathIn(flags, index2);
    return named2 === void 0 ? flag : flag.slice(0, -named2.length) + move(named2);
  });
}
function pathIn(flags, index2) {
  const [previous = "", flag] = [flags[index2 - 1], flags[index2]];
  if (KEPT_WITH_ARGUMENT.test(previous)) return PATH_FLAG.test(previous) ? flag : void 0;
  return PATH_FLAG.test(flag) && flag.replace(PATH_FLAG, "") || void 0;
}
function parse(file, text2) {
  let entries;
  try {
    entries = JSON.parse(text2);
  } catch (error) {
    throw new InputError(`${file} is not JSON: ${messageOf(error)}`);
  }
  if (Array.isArray(entries) && entries.every(isEntry)) return entries;
  throw new InputError(
    `${file} is not a compilation database: a list of entries with "directory", "file", and "command" or "arguments".`
  );
}
function isEntry(value2) {
  const isText = (field) => typeof field === "string";
  if (!value2 || !isText(value2.directory) || !isText(value2.file)) return false;
  if (value2.arguments === void 0) return isText(value2.command);
  return Array.isArray(value2.arguments) && value2.arguments.every(isText);
}
function withResponses(flags, directory) {
  return flags.flatMap((flag) => flag.startsWith("@") ? shellWords(readTextFile(directory, flag.slice(1))) : flag);
}
function keptFlags(flags) {
  const kept = [];
  for (let index2 = 0; index2 < flags.length; index2++) {
    const flag = flags[index2];
    if (KEPT_WITH_ARGUMENT.test(flag)) kept.push(flag, flags[++index2] ?? "");
    else if (DROPPED_WITH_ARGUMENT.test(flag)) index2++;
    else if (KEPT.some((pattern) => pattern.test(flag))) kept.push(flag);
  }
  return kept;
}
var LAUNCHERS, PATH_FLAG, KEPT_WITH_ARGUMENT, DROPPED_WITH_ARGUMENT, KEPT;
var init_compile_commands = __esm({
  "src/project/compile-commands.ts"() {
    "use strict";
    init_input_error();
    init_failure();
    init_shell_words();
    init_text_file();
    LAUNCHERS = /^(ccache|sccache|distcc|icecc)$/;
    PATH_FLAG = /^(-I|-isystem|-iquote|-idirafter|-isysroot|-include|-imacros|--sysroot=?)/;
    KEPT_WITH_ARGUMENT = /^(-[DUI]|-i(system|quote|dirafter|sysroot|nclude|macros)|--sysroot|-target|-arch)$/;
    DROPPED_WITH_ARGUMENT = /^(-[ox]|-M[FTQJ]|-X\w+|-mllvm|--param|-include-pch)$/;
    KEPT = [
      PATH_FLAG,
      /^-[DUOm]/,
      /^-Wp,-[DU][^,]*(,-[DU][^,]*)*$/,
      /^(--?std=|--target=|--?specs=)/,
      /^-(ansi|nostdinc|undef|pthread|trigraphs)$/,
      /^-f(no-)?((un)?signed-(char|bitfields)|short-(enums|wchar)|pack-struct(=\d+)?|freestanding|hosted|wrapv)$/,
      /^-f(no-)?(gnu89-inline|ms-extensions|fast-math|finite-math-only|(input|exec)-charset=.*)$/
    ];
  }
});

// src/strategy/methods.ts
function chosenMethods(enabled = [], disabled = []) {
  return METHODS.filter((method) => (ON_BY_DEFAULT[method] || enabled.includes(method)) && !disabled.includes(method));
}
var ON_BY_DEFAULT, METHODS;
var init_methods = __esm({
  "src/strategy/methods.ts"() {
    "use strict";
    ON_BY_DEFAULT = {
      "summaries-first": true,
      "shared-summaries": true,
      "thorough-learning": false,
      uninterpreted: true,
      integers: true,
      "theory-refinement": true,
      "library-facts": true,
      implication: true,
      "solver-reuse": true,
      "source-cache": true,
      trials: true,
      "loop-invariants": true,
      "invariant-transfer": true,
      "cost-bounds": true,
      "thorough-costs": false
    };
    METHODS = Object.keys(ON_BY_DEFAULT);
  }
});

// src/ir/program.ts
var BOOL, CHECKS;
var init_program = __esm({
  "src/ir/program.ts"() {
    "use strict";
    BOOL = 0;
    CHECKS = [
      "assertion",
      "bounds",
      "pointer",
      "division",
      "overflow",
      "shift",
      "leak",
      "conversion",
      "unsigned-overflow",
      "termination"
    ];
  }
});

// src/report/call-path.ts
var init_call_path = __esm({
  "src/report/call-path.ts"() {
    "use strict";
    init_groups();
  }
});

// src/report/explanation.ts
var init_explanation = __esm({
  "src/report/explanation.ts"() {
    "use strict";
    init_groups();
    init_call_path();
    init_inert();
    init_wording();
  }
});

// package.json
var package_default;
var init_package = __esm({
  "package.json"() {
    package_default = {
      name: "reprove",
      version: "0.2.0",
      description: "Proves that C code holds its assertions and cannot crash, and re-proves only what a commit touched",
      license: "MIT",
      type: "module",
      engines: {
        node: ">=20.19"
      },
      bin: {
        reprove: "dist/cli.js"
      },
      types: "dist/api.d.ts",
      exports: {
        ".": {
          types: "./dist/api.d.ts",
          default: "./dist/api.js"
        }
      },
      files: [
        "dist",
        "docs",
        "action.yml"
      ],
      scripts: {
        bench: "node --import tsx bench/speed.ts",
        bundle: "node esbuild.config.js",
        demo: "node fixtures/demo.js",
        fuzz: "node --import tsx bench/fuzz.ts",
        lint: "eslint .",
        typecheck: "tsc",
        test: "node --import tsx --test --test-concurrency=2 test/*/*.test.ts"
      },
      devDependencies: {
        "@actions/cache": "^6.3.0",
        "@actions/core": "^3.0.1",
        "@actions/github": "^9.1.1",
        "@eslint/js": "^10.0.1",
        "@microsoft/jest-sarif": "^1.0.0-beta.0",
        "@octokit/plugin-retry": "^8.1.1",
        "@octokit/plugin-throttling": "^11.0.5",
        "@types/node": "^20.19.43",
        ajv: "^8.20.0",
        "ajv-draft-04": "^1.0.0",
        "ajv-formats": "^3.0.1",
        esbuild: "^0.28.2",
        eslint: "^10.17.0",
        "markdown-it": "^15.0.3",
        prettier: "^3.10.3",
        "simple-git": "^4.3.0",
        "tree-sitter-c": "^0.24.1",
        tsx: "^4.23.16",
        typescript: "~6.0",
        "typescript-eslint": "^8.76.0",
        "web-tree-sitter": "^0.27.2",
        yaml: "^2.9.1",
        "z3-solver": "^5.2.0",
        zod: "^4.6.7"
      }
    };
  }
});

// src/report/version.ts
var VERSION;
var init_version = __esm({
  "src/report/version.ts"() {
    "use strict";
    init_package();
    VERSION = package_default.version;
  }
});

// src/report/sarif.ts
var init_sarif = __esm({
  "src/report/sarif.ts"() {
    "use strict";
    init_explanation();
    init_inert();
    init_version();
    init_wording();
  }
});

// src/report/paint.ts
var init_paint = __esm({
  "src/report/paint.ts"() {
    "use strict";
  }
});

// src/report/scope.ts
var init_scope = __esm({
  "src/report/scope.ts"() {
    "use strict";
    init_groups();
    init_lists();
    init_wording();
  }
});

// src/report/span.ts
function spanIn(line, message) {
  const code = line.replace(COMMENT, (comment2) => " ".repeat(comment2.length));
  const [, index2, array2] = INDEXING.exec(message) ?? [];
  const quoted2 = [...message.matchAll(/`([^`]+?)…?`/g)].map(([, text2]) => text2);
  for (const text2 of array2 === void 0 ? quoted2 : [`${array2}[${index2}]`, `${array2}[`, array2]) {
    const found = patternFor(text2).exec(code);
    if (found) return { index: found.index, length: found[0].length };
  }
  return { index: Math.max(0, code.search(/\S/)), length: Math.max(1, code.trim().length) };
}
function patternFor(text2) {
  const tokens = (text2.match(/\w+|\S/g) ?? []).map((token) => /\w/.test(token) ? `\\b${token}\\b` : `\\${token}`);
  return new RegExp(tokens.join("\\s*"));
}
var COMMENT, INDEXING;
var init_span = __esm({
  "src/report/span.ts"() {
    "use strict";
    COMMENT = /\/\*.*?\*\/|\/\/.*/g;
    INDEXING = /^index `(.+)` is outside `(.+)`$/;
  }
});

// src/report/text.ts
var init_text = __esm({
  "src/report/text.ts"() {
    "use strict";
    init_explanation();
    init_inert();
    init_paint();
    init_scope();
    init_span();
    init_wording();
  }
});

// src/report/formats.ts
var FORMATS;
var init_formats = __esm({
  "src/report/formats.ts"() {
    "use strict";
    init_inert();
    init_sarif();
    init_text();
    FORMATS = ["text", "json", "sarif"];
  }
});

// src/project/options.ts
function optionName(key) {
  return key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}
function optionNamed(name) {
  return OPTION_KEYS.find((key) => optionName(key) === name);
}
function mergeOptions(...layers) {
  const merged2 = {};
  for (const key of OPTION_KEYS) {
    const values2 = layers.map((layer) => layer[key]).filter((value2) => value2 !== void 0);
    if (values2.length > 0) merged2[key] = OPTIONS[key].accumulates ? values2.flat() : values2.at(-1);
  }
  return merged2;
}
var DEFAULTS, OPTIONS, OPTION_KEYS;
var init_options = __esm({
  "src/project/options.ts"() {
    "use strict";
    init_methods();
    init_program();
    init_formats();
    init_gate();
    DEFAULTS = {
      cc: "cc",
      checks: ["assertion", "bounds", "pointer", "division", "overflow", "shift"],
      malloc: "may-fail",
      missingBody: "havoc",
      cache: ".reprove",
      timeout: 600,
      format: "text",
      config: "reprove.yml"
    };
    OPTIONS = {
      files: {
        type: "list",
        scope: "program",
        path: true,
        accumulates: true,
        help: "C files, and folders to search for them"
      },
      exclude: {
        type: "list",
        scope: "program",
        placeholder: "GLOB",
        path: true,
        accumulates: true,
        help: "leave out these files and folders"
      },
      vendored: {
        type: "list",
        scope: "program",
        placeholder: "GLOB",
        path: true,
        accumulates: true,
        help: "follow calls into these files and folders, but start no runs there"
      },
      include: {
        type: "list",
        scope: "program",
        placeholder: "DIR",
        short: "I",
        path: true,
        accumulates: true,
        help: "search this folder for headers"
      },
      define: {
        type: "list",
        scope: "program",
        placeholder: "NAME[=V]",
        short: "D",
        accumulates: true,
        help: "define a macro"
      },
      cc: {
        type: "text",
        scope: "program",
        placeholder: "COMMAND",
        help: "the compiler that preprocesses and sets the target"
      },
      compileCommands: {
        type: "text",
        scope: "program",
        placeholder: "FILE",
        path: true,
        help: "take files and flags from a compile_commands.json"
      },
      entry: {
        type: "words",
        scope: "program",
        placeholder: "NAME",
        help: "where runs start; globs allowed (default: main, else harnesses, else every exported function)"
      },
      stub: {
        type: "list",
        scope: "program",
        placeholder: "FILE",
        path: true,
        accumulates: true,
        help: "its definitions replace those of the same name"
      },
      checks: {
        type: "words",
        scope: "program",
        placeholder: "LIST",
        choices: CHECKS,
        help: "what to check; also leak, conversion, unsigned-overflow, termination"
      },
      unwind: {
        type: "count",
        scope: "program",
        placeholder: "N",
        help: "leave out runs in which a loop or a recursion goes past N rounds"
      },
      malloc: {
        type: "text",
        scope: "program",
        choices: ["may-fail", "succeeds"],
        help: "whether an allocation can return NULL"
      },
      missingBody: {
        type: "text",
        scope: "program",
        choices: ["havoc", "pure"],
        help: "whether a function with no body may write through its pointer arguments"
      },
      base: {
        type: "text",
        scope: "run",
        placeholder: "REF",
        help: "the git revision to compare findings with"
      },
      cache: {
        type: "text",
        scope: "run",
        placeholder: "DIR",
        path: true,
        help: "where proofs are kept"
      },
      noCache: {
        type: "switch",
        scope: "run",
        help: "read, learn and write no proofs"
      },
      recheck: {
        type: "switch",
        scope: "run",
        help: "re-prove every stored lemma instead of trusting it"
      },
      timeout: {
        type: "seconds",
        scope: "run",
        placeholder: "SECONDS",
        help: "for the whole run, which then reports what was settled"
      },
      jobs: {
        type: "count",
        scope: "run",
        placeholder: "N",
        help: "how many entries to work on at once (default: one for each core)"
      },
      shard: {
        type: "shard",
        scope: "run",
        placeholder: "I/N",
        help: "verify only the Ith of N parts of the entries, for reprove merge to join"
      },
      enable: {
        type: "words",
        scope: "run",
        placeholder: "METHODS",
        choices: METHODS,
        help: "switch methods on; they affect the time, and what is left undecided"
      },
      disable: {
        type: "words",
        scope: "run",
        placeholder: "METHODS",
        choices: METHODS,
        help: "switch methods off"
      },
      failOn: {
        type: "text",
        scope: "run",
        placeholder: "LEVEL",
        choices: GATE_LEVELS,
        help: `what closes the gate, each level including those before it: ${GATE_LEVELS.join(", ")} (default: unknown; with a base and no harness, introduced)`
      },
      format: {
        type: "text",
        scope: "run",
        choices: FORMATS,
        help: "the form of the report"
      },
      reproducer: {
        type: "text",
        scope: "run",
        placeholder: "DIR",
        path: true,
        help: "write a C file here for each violation, which shows it under your compiler and sanitizers"
      },
      config: {
        type: "text",
        scope: "run",
        placeholder: "FILE",
        help: "the configuration file"
      }
    };
    OPTION_KEYS = Object.keys(OPTIONS);
  }
});

// src/project/sources.ts
import fs2 from "node:fs";
import path6 from "node:path";
function compileOptions(workingDirectory, options) {
  const stubs = (options.stub ?? []).flatMap((stub) => sourcesAt(workingDirectory, stub));
  const database = options.compileCommands ? readCompileCommands(workingDirectory, options.compileCommands) : [];
  const commands = new Map(database.map((command) => [command.path, command]));
  const commandOf = (file) => commands.get(path6.resolve(workingDirectory, file));
  const candidates = programFiles(workingDirectory, options, database).filter(firstMentions(workingDirectory, stubs));
  if (candidates.length === 0) throw new InputError("every file is a stub. Name the C files to verify as well.");
  const excludes = options.exclude?.length ? options.exclude : void 0;
  const isExcluded = exclusionOf({ workingDirectory, excludes });
  const files = candidates.filter((file) => !isExcluded(file));
  if (files.length === 0) throw new InputError("exclude leaves no file to verify. Narrow its patterns.");
  const projectCompiler = files.map(commandOf).find(Boolean)?.compiler;
  return {
    workingDirectory,
    files: files.map((file) => sourceFile(file, commandOf(file))),
    ...excludes && { excludes },
    ...options.vendored?.length ? { vendored: options.vendored } : {},
    stubs,
    compiler: options.cc ? shellWords(options.cc) : [projectCompiler || DEFAULTS.cc],
    includes: options.include ?? [],
    defines: options.define ?? [],
    entries: options.entry ?? [],
    checks: options.checks ?? DEFAULTS.checks,
    malloc: options.malloc ?? DEFAULTS.malloc,
    missingBody: options.missingBody ?? DEFAULTS.missingBody
  };
}
function cFilesUnder(workingDirectory, folder) {
  return itemsIn(path6.resolve(workingDirectory, folder)).filter(({ name }) => !isPassedOver(name)).flatMap((item) => {
    const file = path6.join(folder, item.name);
    if (item.isDirectory()) return cFilesUnder(workingDirectory, file);
    return isSource(item.name) ? [file] : [];
  });
}
function itemsIn(folder) {
  return fs2.readdirSync(folder, { withFileTypes: true }).sort((a, b3) => a.name < b3.name ? -1 : 1);
}
function isPassedOver(name) {
  return name.startsWith(".") || name === "node_modules" || name === "CMakeFiles";
}
function isSource(name) {
  return name.endsWith(".c") && !name.endsWith(REPRODUCER_SUFFIX);
}
function namesSources({ files = [], compileCommands }) {
  return files.length > 0 || Boolean(compileCommands);
}
function namedSources(options) {
  return namesSources(options) ? options.files ?? [] : ["."];
}
function programFiles(workingDirectory, options, database) {
  const named2 = namedSources(options).flatMap((file) => sourcesAt(workingDirectory, file));
  return named2.length > 0 ? named2 : database.map((command) => command.path);
}
function sourcesAt(workingDirectory, named2) {
  let files;
  try {
    const isFolder2 = fs2.statSync(path6.resolve(workingDirectory, named2)).isDirectory();
    files = isFolder2 ? cFilesUnder(workingDirectory, named2) : [named2];
  } catch (error) {
    if (/[*?]/.test(named2)) throw new InputError(`cannot read ${named2}: name files or folders, not patterns.`);
    if (named2.includes("\\") && path6.sep === "/")
      throw new InputError(`cannot read ${named2}: write / between folders.`);
    throw unreadable(named2, error);
  }
  if (files.length > 0) return files;
  const folder = named2 === "." ? "the working directory" : named2;
  throw new InputError(`there is no .c file under ${folder}. Name the files or the folder to verify.`);
}
function sourceFile(file, command) {
  return command ? { path: command.path, flags: command.flags, directory: command.directory } : { path: file };
}
var REPRODUCER_SUFFIX;
var init_sources = __esm({
  "src/project/sources.ts"() {
    "use strict";
    init_excludes();
    init_files();
    init_input_error();
    init_compile_commands();
    init_options();
    init_shell_words();
    init_text_file();
    REPRODUCER_SUFFIX = ".reproducer.c";
  }
});

// src/project/guess/tree.ts
import fs3 from "node:fs";
import path7 from "node:path";
function readTree(root2) {
  const tree = { root: root2, sources: [], headers: [], templates: [], databases: [], foreign: [] };
  const folders = ["."];
  for (const folder of folders) {
    for (const item of orNothing(() => itemsIn(path7.join(root2, folder))) ?? []) {
      const file = path7.posix.join(folder, item.name);
      if (folder !== "." && [".git", "CMakeCache.txt"].includes(item.name)) tree.foreign.push(folder);
      if (isPassedOver(item.name)) continue;
      if (!item.isDirectory()) listFor(tree, item.name)?.push(file);
      else if (folders.length < MOST_FOLDERS) folders.push(file);
    }
  }
  return tree;
}
function listFor(tree, name) {
  if (isSource(name)) return tree.sources;
  if (/\.(h|inl|inc|def)$/.test(name)) return tree.headers;
  if (/\.h\.(in|cmake(\.?in)?|meson|template|example)$/.test(name)) return tree.templates;
  return name === "compile_commands.json" ? tree.databases : void 0;
}
function roleOf(tree, file) {
  for (const folder of foldersAbove(file)) {
    const name = path7.posix.basename(folder);
    const role = isVendoredFolder(tree, folder) ? "vendored" : EXAMPLE_FOLDER.test(name) ? "example" : roleOfName(name);
    if (role) return role;
  }
  return void 0;
}
function roleOfName(name) {
  return ROLES.find(([, pattern]) => pattern.test(name))?.[0];
}
function vendoredFolderOf(tree, file) {
  return foldersAbove(file).find((folder) => isVendoredFolder(tree, folder));
}
function isVendoredFolder({ foreign }, folder) {
  return VENDORED_FOLDER.test(path7.posix.basename(folder)) || foreign.includes(folder);
}
function isForOtherPlatform(file) {
  return file.split("/").some((name) => OTHER_PLATFORM.test(name));
}
function foldersAbove(file) {
  const names = file.split("/").slice(0, -1);
  return names.map((_2, index2) => names.slice(0, index2 + 1).join("/"));
}
function isUnder(folder, file) {
  return folder === "." || file.startsWith(`${folder}/`);
}
function closeness(a, b3) {
  return foldersAbove(a).filter((folder) => isUnder(folder, b3)).length;
}
function textOf({ root: root2 }, file) {
  const absolute = path7.resolve(root2, file);
  return orNothing(() => fs3.statSync(absolute).isFile() ? fs3.readFileSync(absolute, "latin1") : "") ?? "";
}
var MOST_FOLDERS, named, ROLES, EXAMPLE_FOLDER, VENDORED_FOLDER, OTHER_PLATFORM;
var init_tree = __esm({
  "src/project/guess/tree.ts"() {
    "use strict";
    init_or_nothing();
    init_sources();
    MOST_FOLDERS = 2e4;
    named = (names) => new RegExp(`(^|[-_.])(${names})\\d*($|[-_.])`, "i");
    ROLES = [
      ["test", named("\\w*(?<!la|at|con|pro|shor|fas|grea)tests?|testing|testsuite|smoke|mocks?|fakes?")],
      ["example", named("examples?|demos?")],
      ["benchmark", named("bench|benches|benchmarks?")]
    ];
    EXAMPLE_FOLDER = /^(samples|docs?|tutorials?)$/i;
    VENDORED_FOLDER = /^(vendor(s|ed)?|(third|3rd)[-_]?party|extern(als?)?|_?deps|subprojects|_?build(dir|[-_].*)?|cmake-build-.*)$/i;
    OTHER_PLATFORM = named("win|windows|msvc|darwin|macos|osx|ios|android|\\w*bsd|solaris|wasm|avr|stubs?");
  }
});

// src/c/assets.ts
import { fileURLToPath } from "node:url";
function beside(name) {
  return fileURLToPath(new URL(name, import.meta.url));
}
var modelsPath;
var init_assets = __esm({
  "src/c/assets.ts"() {
    "use strict";
    modelsPath = () => beside("models");
  }
});

// src/c/syntax/encoding.ts
function decodeUtf8(bytes) {
  return BEYOND_ASCII.test(bytes) ? Buffer.from(bytes, "latin1").toString() : bytes;
}
function unescapeFileName(quoted2) {
  const unescape = (_2, escape) => escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : escape;
  return decodeUtf8(quoted2.includes("\\") ? quoted2.replace(/\\([0-7]{3}|.)/g, unescape) : quoted2);
}
var BEYOND_ASCII;
var init_encoding = __esm({
  "src/c/syntax/encoding.ts"() {
    "use strict";
    BEYOND_ASCII = /[\x80-\xff]/;
  }
});

// src/c/syntax/remarks.ts
import { isUtf8 } from "node:buffer";
function remarksIn(bytes, file) {
  if (!/reprove/i.test(bytes.toString("latin1"))) return [];
  const source = bytes.toString(isUtf8(bytes) ? "utf8" : "latin1").replace(/\r\n?/g, "\n");
  const comments = [];
  let [counted, first] = [0, 0];
  const code = source.replace(COMMENT_OR_LITERAL, (whole, comment2, offset) => {
    if (comment2 === void 0) return whole;
    const [text2, breaks] = [textOf2(comment2), newlinesIn(comment2)];
    first += newlinesIn(source.slice(counted, counted = offset));
    if (OPENING.test(text2)) comments.push({ text: text2, first, last: first + breaks });
    return ` ${"\n".repeat(breaks)}`;
  });
  const lines = comments.length > 0 ? linesOf(code, file) : [];
  return comments.map(({ text: text2, first: first2, last }) => {
    let covered = lines[first2].code ? first2 : last;
    while (lines[covered]?.code === "") covered++;
    const covers = lines[covered]?.isDirective === false ? lines[covered].line : void 0;
    return { file: lines[first2].file, line: lines[first2].line, text: text2, covers };
  });
}
function withRemarks(preprocessed2, remarks) {
  if (remarks.length === 0) return preprocessed2;
  return `${preprocessed2}
${TRAILER}${Buffer.from(JSON.stringify(remarks)).toString("latin1")}`;
}
function remarksAfter(preprocessed2) {
  const last = preprocessed2.slice(preprocessed2.lastIndexOf("\n") + 1);
  return last.startsWith(TRAILER) ? JSON.parse(decodeUtf8(last.slice(TRAILER.length))) : [];
}
function textOf2(comment2) {
  return comment2.replace(/\*\/$/, "").replace(/^[/*!<\s]+|\\?\n\s*\**/g, " ").replace(/\s+/g, " ").trim();
}
function newlinesIn(text2) {
  return text2.split("\n").length - 1;
}
function linesOf(code, file) {
  let next = { file, line: 1, isDirective: false };
  return code.split("\n").map((text2) => {
    const line = { ...next, code: text2.trim(), isDirective: next.isDirective || text2.trimStart().startsWith("#") };
    const [, number3, name] = LINE_DIRECTIVE.exec(text2) ?? [];
    next = {
      file: name === void 0 ? line.file : unescapeFileName(Buffer.from(name).toString("latin1")),
      line: number3 === void 0 ? line.line + 1 : Number(number3),
      isDirective: line.isDirective && line.code.endsWith("\\")
    };
    return line;
  });
}
var OPENING, COMMENT_OR_LITERAL, LINE_DIRECTIVE, TRAILER;
var init_remarks = __esm({
  "src/c/syntax/remarks.ts"() {
    "use strict";
    init_encoding();
    OPENING = /^reprove(-\w|[\s\p{Pd}_:]*ignore)/iu;
    COMMENT_OR_LITERAL = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.)*'|(\/\*[^]*?\*\/|\/\/(?:\\\n|[^\n])*)/g;
    LINE_DIRECTIVE = /^\s*#\s*(?:line\s+)?(\d+)(?:\s+"(.*)")?/;
    TRAILER = "#remarks ";
  }
});

// src/c/preprocess.ts
import { isUtf8 as isUtf82 } from "node:buffer";
import { existsSync, readFileSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import path8 from "node:path";
async function preprocessAll(files, options, use) {
  const results = [];
  const failures = /* @__PURE__ */ new Map();
  const readable = /* @__PURE__ */ new Map();
  let next = 0;
  const work = async () => {
    while (next < files.length && failures.size === 0) {
      const index2 = next++;
      try {
        results[index2] = use((await preprocess(files[index2], options, { readable })).text, files[index2]);
      } catch (error) {
        failures.set(index2, error);
      }
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() + 1 }, work));
  if (failures.size > 0) throw failures.get(Math.min(...failures.keys()));
  return results;
}
function compilerDirectory(file, options) {
  return path8.resolve(options.workingDirectory, file.directory ?? ".");
}
function commandFor(file, options) {
  const [program = "cc", ...leading] = options.compiler;
  const args = [...leading, ...compilerArguments(file, options)];
  return { program, args, directory: compilerDirectory(file, options) };
}
async function preprocess(file, options, extras = {}) {
  const { flags = [], signal, readable = /* @__PURE__ */ new Map() } = extras;
  const { program, args, directory } = commandFor(file, options);
  const isDecoded = args.some((flag) => flag.startsWith("-finput-charset"));
  const comments = remarksIn(readText(options.workingDirectory, file.path, isDecoded), args.at(-1));
  const settings = {
    cwd: directory,
    encoding: "latin1",
    maxBuffer: MAX_MEGABYTES << 20,
    env: { ...process.env, LC_ALL: "C" },
    signal
  };
  const { execFile: execFile2 } = process.getBuiltinModule("node:child_process");
  const [failure3, output] = await new Promise((resolve2) => {
    execFile2(program, [...args, ...flags], settings, (error, text2, complaints) => {
      const remarks = Buffer.from(complaints, "latin1").toString();
      resolve2([error && explain2(error.code, remarks, program, file), { text: text2, remarks }]);
    });
  });
  for (const header2 of headersIn(output.text)) {
    const key = `${directory}
${header2}`;
    const found = readable.get(key) ?? remarksOfHeader(directory, header2, isDecoded);
    if (!isDecoded) readable.set(key, found);
    comments.push(...found);
  }
  if (failure3) throw failure3;
  return { ...output, text: withRemarks(output.text, comments) };
}
function headersIn(text2) {
  return [...new Set(Array.from(text2.matchAll(HEADER_MARKER), (marker) => marker[1]))].map(unescapeFileName);
}
function remarksOfHeader(directory, header2, isDecoded) {
  return existsSync(path8.resolve(directory, header2)) ? remarksIn(readText(directory, header2, isDecoded), header2) : [];
}
function compilerArguments(file, options) {
  const locate2 = (name) => file.directory !== void 0 || name.startsWith("-") ? path8.resolve(options.workingDirectory, name) : name;
  return [
    ...["-E", "-w", "-include", path8.join(modelsPath(), "target.h")],
    ...file.flags ?? [],
    ...options.includes.flatMap((folder) => ["-I", locate2(folder)]),
    ...options.defines.flatMap((definition2) => ["-D", definition2]),
    ...["-I", path8.join(modelsPath(), "include"), ...PLAIN_LIBRARY_FLAGS],
    ...["-x", "c", locate2(file.path)]
  ];
}
function readText(folder, file, isDecoded) {
  const bytes = readSource(folder, file);
  if (bytes.subarray(0, 2).includes(0) || ["fffe", "feff"].includes(bytes.toString("hex", 0, 2))) {
    const message = "this file is saved as UTF-16, which C compilers do not read; save it as UTF-8";
    throw new InputError(message, { file, line: 1 });
  }
  if (isDecoded || isUtf82(bytes)) return bytes;
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  const line = 1 + lines.findIndex((text2) => FALSE_SPLICE.test(text2.trimEnd().slice(-2)) && text2.includes("//"));
  if (line === 0) return bytes;
  throw new InputError(
    'this comment ends in a byte that the compiler takes for a backslash, which hides the next line; save the file as UTF-8, or name its encoding, as in --cc "gcc -finput-charset=cp932"',
    { file, line }
  );
}
function readSource(folder, file) {
  const absolute = path8.resolve(folder, file);
  try {
    const facts = statSync(absolute);
    if (!facts.isFile() && !facts.isDirectory()) return Buffer.alloc(0);
    if (facts.size <= MAX_MEGABYTES << 20) return readFileSync(absolute);
  } catch (error) {
    const { code } = error;
    throw new InputError(`cannot read ${file}: ${code === "ENOENT" ? "there is no such file" : String(code)}`);
  }
  throw new InputError(`${file} is over the limit of ${MAX_MEGABYTES} MB`);
}
function missingHeaderOf(error) {
  return error instanceof InputError ? /cannot find the header `(.+)`;/.exec(error.message)?.[1] : void 0;
}
function explain2(code, complaints, command, file) {
  if (code === "ENOENT" || code === "EACCES") {
    return new InputError(`cannot run the C compiler \`${command}\`; install it, or name another with --cc`);
  }
  if (code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER") {
    return new InputError(`${file.path} is over the limit of ${MAX_MEGABYTES} MB after preprocessing`);
  }
  const located = /^(.+?):(\d+):(?:\d+:)? (?:fatal )?error: (.*)$/m.exec(complaints);
  if (!located) {
    const reason = complaints.trim().split("\n")[0] || "it gave no reason";
    return new InputError(`\`${command}\` could not preprocess ${file.path}: ${reason}`);
  }
  const [, name, line, message] = located;
  const header2 = /^(.+): No such file or directory|^'(.+)' file not found/.exec(message)?.slice(1).find(Boolean);
  const place2 = { file: name, line: Number(line) };
  return new InputError(header2 ? `cannot find the header \`${header2}\`; add its folder with -I` : message, place2);
}
var MAX_MEGABYTES, HEADER_MARKER, FALSE_SPLICE, PLAIN_LIBRARY_FLAGS;
var init_preprocess = __esm({
  "src/c/preprocess.ts"() {
    "use strict";
    init_input_error();
    init_assets();
    init_encoding();
    init_remarks();
    MAX_MEGABYTES = 128;
    HEADER_MARKER = /\n# 1 "([^<].*)" 1(?=\r?\n)/g;
    FALSE_SPLICE = /[\x81-\xfe]\\$/;
    PLAIN_LIBRARY_FLAGS = ["-U_FORTIFY_SOURCE", "-D__NO_CTYPE=1", "-D__NO_INLINE__=1"];
  }
});

// src/ir/digest.ts
import { createHash, hash } from "node:crypto";
import { closeSync, openSync, readSync } from "node:fs";
function digest(data) {
  return hash("sha256", data).slice(0, DIGITS);
}
function digestOfFile(file, inspect) {
  const descriptor = openSync(file, "r");
  try {
    let part = nextPart(descriptor);
    const isWhole = part.length < scratch.length;
    inspect?.(part, isWhole);
    if (isWhole) return digest(part);
    const sum = createHash("sha256");
    for (; part.length > 0; part = nextPart(descriptor)) sum.update(part);
    return sum.digest("hex").slice(0, DIGITS);
  } finally {
    closeSync(descriptor);
  }
}
function nextPart(descriptor) {
  let length = 0;
  for (let more = 1; more > 0 && length < scratch.length; length += more) {
    more = readSync(descriptor, scratch, length, scratch.length - length, null);
  }
  return scratch.subarray(0, length);
}
var DIGITS, scratch;
var init_digest = __esm({
  "src/ir/digest.ts"() {
    "use strict";
    DIGITS = 32;
    scratch = Buffer.allocUnsafeSlow(1 << 17);
  }
});

// src/c/sources/disk.ts
import fs4 from "node:fs";
import path9 from "node:path";
function within(folder, name) {
  return path9.isAbsolute(name) ? name : `${folder}/${name}`;
}
function listingOf(folder) {
  return orNothing(
    () => new Set(fs4.existsSync(folder) ? fs4.readdirSync(folder).map((name) => name.toLowerCase()) : [])
  );
}
function isMissing(error) {
  return ["ENOENT", "ENOTDIR"].includes(error.code ?? "");
}
var ABSENT, FOLDER, UNKNOWN, HAS, EMBED, LARGEST_FILE, LAG_MILLISECONDS, Disk, Stillness;
var init_disk = __esm({
  "src/c/sources/disk.ts"() {
    "use strict";
    init_cached();
    init_digest();
    init_or_nothing();
    ABSENT = "";
    FOLDER = "folder";
    UNKNOWN = "unknown";
    [HAS, EMBED] = ["__has_", "embed"].map((word) => Buffer.from(word));
    LARGEST_FILE = 128 << 20;
    LAG_MILLISECONDS = { fine: 20, coarse: 2e3 };
    Disk = class {
      /** The files that may ask the preprocessor about other files. */
      inquisitive = /* @__PURE__ */ new Set();
      states = /* @__PURE__ */ new Map();
      listings = /* @__PURE__ */ new Map();
      stateOf(file) {
        return cached(this.states, file, () => this.read(file));
      }
      /** Most headers are not in most folders, which one listing tells for all of them. */
      stateIn(folder, name) {
        const listing = cached(this.listings, folder, listingOf);
        const first = /^\w[\w.+-]*(?=\/|$)/.exec(name)?.[0].toLowerCase();
        if (first !== void 0 && listing?.has(first) === false) return ABSENT;
        return this.stateOf(within(folder, name));
      }
      read(file) {
        try {
          const facts = fs4.statSync(file, { throwIfNoEntry: false });
          if (!facts) return ABSENT;
          if (facts.isDirectory()) return FOLDER;
          if (!facts.isFile() || facts.size > LARGEST_FILE) return UNKNOWN;
          return digestOfFile(file, (bytes, isWhole) => {
            if (!isWhole || bytes.includes(HAS) || bytes.includes(EMBED)) this.inquisitive.add(file);
          });
        } catch (error) {
          return isMissing(error) ? ABSENT : UNKNOWN;
        }
      }
    };
    Stillness = class {
      constructor(since) {
        this.since = since;
      }
      since;
      untouched = /* @__PURE__ */ new Map();
      inPlace = /* @__PURE__ */ new Map();
      /** For a path that leads nowhere, the nearest folder above it answers. */
      holdsFor(file) {
        return cached(this.untouched, file, () => this.isUntouched(file));
      }
      isUntouched(file) {
        const facts = orNothing(() => fs4.statSync(file));
        if (!facts) return path9.dirname(file) !== file && this.holdsFor(path9.dirname(file));
        return !this.isRecent(facts) && this.isInPlace(file);
      }
      /** Nothing on the way was linked or moved there. Of a folder, new entries change both dates and a move only one. */
      isInPlace(file) {
        return cached(this.inPlace, file, () => {
          const [facts, parent] = [orNothing(() => fs4.lstatSync(file)), path9.dirname(file)];
          const stayed = facts && (!this.isRecent(facts) || facts.isDirectory() && facts.ctimeMs === facts.mtimeMs);
          return Boolean(stayed) && (parent === file || this.isInPlace(parent));
        });
      }
      isRecent({ ctimeMs }) {
        return ctimeMs >= this.since - LAG_MILLISECONDS[ctimeMs % 1e3 === 0 ? "coarse" : "fine"];
      }
    };
  }
});

// src/c/sources/compiler.ts
import fs5 from "node:fs";
import path10 from "node:path";
function relevantEnvironment() {
  const names = Object.keys(process.env).filter((name) => RELEVANT_VARIABLE.test(name));
  return names.sort().map((name) => [name, process.env[name]]);
}
function hasPlainFlags({ args }) {
  for (let index2 = 0; index2 < args.length - 1; index2++) {
    if (FLAG_WITH_OPERAND.test(args[index2])) index2++;
    else if (!PLAIN_FLAG.test(args[index2]) || OPAQUE_FLAG.test(args[index2])) return false;
  }
  return !args.some((argument) => argument.startsWith("@"));
}
function realCompiler({ program, directory }) {
  const folders = path10.basename(program) === program ? process.env.PATH?.split(path10.delimiter) ?? [] : ["."];
  return orNothing(() => {
    const found = folders.map((folder) => within(within(directory, folder), program)).find(isExecutable);
    const real = found && fs5.realpathSync.native(found);
    return real && COMPILER_NAME.test(path10.basename(real)) && !isScript(real) ? real : void 0;
  });
}
function frontProgram(remarks, compiler) {
  const [, quoted2, plain] = /^ (?:"(.+?)" -cc1|(\S+\bcc1)) /m.exec(remarks) ?? [];
  if (/^(Reading specs from|Configuration file:)/m.test(remarks)) return void 0;
  if (quoted2 !== void 0) return fs5.realpathSync.native(quoted2) === compiler ? compiler : void 0;
  return plain !== void 0 && path10.isAbsolute(plain) ? plain : void 0;
}
function stampOf(program) {
  const facts = fs5.statSync(program, { throwIfNoEntry: false });
  return `${facts?.size} ${facts?.mtimeMs}`;
}
function isExecutable(file) {
  const facts = fs5.statSync(file, { throwIfNoEntry: false });
  return facts !== void 0 && facts.isFile() && (facts.mode & 73) !== 0;
}
function isScript(file) {
  const [start2, descriptor] = [Buffer.alloc(4), fs5.openSync(file, "r")];
  try {
    fs5.readSync(descriptor, start2);
    return /^[\s -~]*$/.test(start2.toString("latin1"));
  } finally {
    fs5.closeSync(descriptor);
  }
}
var COMPILER_NAME, FLAG_WITH_OPERAND, PLAIN_FLAG, OPAQUE_FLAG, RELEVANT_VARIABLE;
var init_compiler = __esm({
  "src/c/sources/compiler.ts"() {
    "use strict";
    init_or_nothing();
    init_disk();
    COMPILER_NAME = /(^|-)(gcc|clang|cc)(-[\d.]+)?(-posix|-win32)?(\.exe)?$/;
    FLAG_WITH_OPERAND = /^(-[DUIx]|-include|-isystem|-iquote|-idirafter|-isysroot|--sysroot|-target|-arch)$/;
    PLAIN_FLAG = /^-([DUIOgmf]|W(?![pal],)|isystem|iquote|idirafter|std=|-target=|-sysroot=|(E|w|ansi|pthread|pedantic|nostdinc)$)/;
    OPAQUE_FLAG = /^-(I-$|mllvm|m.*native|f.*(plugin|module|pch|profile|list|preprocessed|directives|remap|charset))/;
    RELEVANT_VARIABLE = /^(CPATH|COMPILER_PATH|SDKROOT|SOURCE_DATE_EPOCH|LD_PRELOAD|LD_LIBRARY_PATH|(GCC|CCC|CLANG)_.*)$|INCLUDE|_DEPLOYMENT_TARGET$/;
  }
});

// src/c/sources/inputs.ts
import { readFileSync as readFileSync2 } from "node:fs";
import path11 from "node:path";
function beside2({ name, from }) {
  return from === void 0 ? [] : [within(path11.dirname(from), name)];
}
function searchPath(remarks, { args, directory }) {
  const list = /^#include "\.\.\." search starts here:$([^]*?)^End of search list\./m.exec(remarks)?.[1];
  if (list === void 0 || /\((framework directory|headermap)\)/.test(list)) return void 0;
  const folders = [...list.matchAll(/^ (.+)/gm), ...remarks.matchAll(/^ignoring \w+ directory "(.+)"/gm)];
  const named2 = [...args.join("\n").matchAll(/^-(?:I|isystem|iquote|idirafter)\n?(.+)/gm)];
  return [...new Set([...folders, ...named2].map(([, folder]) => within(directory, folder)))];
}
function traceOf(text2, source, { args, directory }) {
  const forced = ["stdc-predef.h", ...args.filter((_2, index2) => args[index2 - 1] === "-include")];
  const from = within(directory, "<command>");
  const searches = forced.flatMap((name) => [name, `${name}.gch`, `${name}.pch`]).map((name) => ({ name, from }));
  const [read, open] = [/* @__PURE__ */ new Set([source]), [source]];
  for (const [, written, flag, bracket, name] of text2.matchAll(EVENT)) {
    if (name !== void 0) searches.push({ name: decodeUtf8(name), from: bracket === '"' ? open.at(-1) : void 0 });
    else if (flag === "2") open.pop();
    else {
      open.push(within(directory, unescapeFileName(written)));
      if (!/^<(built-in|command.line)>$/.test(written)) read.add(open.at(-1));
    }
  }
  return { read: [...read], searches };
}
function readInquiries(file) {
  const text2 = readFileSync2(file, "latin1");
  if (!/__has_(include|embed)|#\s*embed\b/.test(text2)) return [];
  const code = text2.replace(/\\\r?\n/g, "").replace(COMMENT_OR_LITERAL2, (_2, literal3) => literal3 ?? " ").replace(TEST_FOR_SUPPORT, "");
  if (/#\s*define\b.*__has_include|__has_embed|#\s*embed\b/.test(code)) return void 0;
  const inquiries = [...code.matchAll(INQUIRY)];
  if (inquiries.some(([, bracket]) => bracket === void 0)) return void 0;
  return inquiries.map(([, bracket, name]) => ({ name: decodeUtf8(name), from: bracket === '"' ? file : void 0 }));
}
var TRACING_FLAGS, EVENT, CLOCK, COMMENT_OR_LITERAL2, TEST_FOR_SUPPORT, INQUIRY, InputTracker;
var init_inputs = __esm({
  "src/c/sources/inputs.ts"() {
    "use strict";
    init_cached();
    init_encoding();
    init_compiler();
    init_digest();
    init_disk();
    TRACING_FLAGS = ["-v", "-dI"];
    EVENT = /\n#(?: \d+ "(.*)" ([12])|(?:include|include_next|import) ([<"])(.*?)[>"])/g;
    CLOCK = /:\d\d:\d\d|"[A-Z][a-z][a-z] [ \d]\d \d{4}/;
    COMMENT_OR_LITERAL2 = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|\/\*[^]*?\*\/|\/\/.*/g;
    TEST_FOR_SUPPORT = /(?:\bdefined[\s(]*|#\s*(?:ifn?def|define|undef)\s+)__has_include(?:_next)?\b/g;
    INQUIRY = /__has_include(?:_next)?\b(?:\s*\(\s*([<"])([^>"]+)[>"]\s*\))?/g;
    InputTracker = class {
      started = Date.now();
      disk = new Disk();
      searches = /* @__PURE__ */ new Map();
      inquiries = /* @__PURE__ */ new Map();
      /** Differs whenever any of the inputs does. */
      stateOf({ programs, folders, names, files }) {
        const found = this.searcher(folders);
        const states = [programs.map(stampOf), files.map((file) => this.disk.stateOf(file)), names.map(found)];
        return digest(states.join("\n"));
      }
      /** Answers for compilers that have ended by now. */
      stillness() {
        return new Stillness(this.started);
      }
      /** Nothing if they cannot all be listed, or if any has changed since this run began. */
      inputsOf(command, compiler, { text: text2, remarks }, still) {
        const [front, folders] = [frontProgram(remarks, compiler), searchPath(remarks, command)];
        if (!front || !folders || CLOCK.test(text2) || command.args.some((each) => each.includes("__has_")))
          return void 0;
        const source = within(command.directory, command.args.at(-1));
        const { read, searches } = traceOf(text2, source, command);
        const inquiries = read.map((file) => this.inquiriesIn(file));
        if (inquiries.includes(void 0)) return void 0;
        const inquired = inquiries.flatMap((each) => each);
        const all2 = [...searches, ...inquired];
        const names = [...new Set(all2.map(({ name }) => name))];
        const files = [.../* @__PURE__ */ new Set([source, ...all2.flatMap(beside2)])];
        const inputs = { programs: [compiler, front], folders, names, files };
        const sought = inquired.flatMap((each) => [...beside2(each), ...folders.map((folder) => within(folder, each.name))]);
        const isStill = [...inputs.programs, ...read, ...sought].every((file) => still.holdsFor(file));
        return isStill && this.accountsFor(inputs, read, still) ? inputs : void 0;
      }
      /** Whether each file that the compiler read is among the inputs, and all of them are plain files at rest. */
      accountsFor({ folders, names, files }, read, still) {
        const found = this.searcher(folders);
        const present = files.filter((file) => this.disk.stateOf(file) !== ABSENT);
        for (const name of names) {
          found(name).forEach((state, index2) => state !== ABSENT && present.push(within(folders[index2], name)));
        }
        const states = new Set(present.map((file) => this.disk.stateOf(file)));
        if (states.has(UNKNOWN) || !read.every((file) => states.has(this.disk.stateOf(file)))) return false;
        return present.every((file) => still.holdsFor(file));
      }
      /** Gives the state of a name in each of the folders. */
      searcher(folders) {
        const known = cached(this.searches, folders.join("\n"), () => /* @__PURE__ */ new Map());
        const search = (name) => folders.map((folder) => this.disk.stateIn(folder, name));
        return (name) => cached(known, name, search);
      }
      inquiriesIn(file) {
        return cached(this.inquiries, file, () => {
          this.disk.stateOf(file);
          return this.disk.inquisitive.has(file) ? readInquiries(file) : [];
        });
      }
    };
  }
});

// src/c/sources/semaphore.ts
var PATIENCE_MILLISECONDS, Semaphore;
var init_semaphore = __esm({
  "src/c/sources/semaphore.ts"() {
    "use strict";
    PATIENCE_MILLISECONDS = 5e3;
    Semaphore = class {
      constructor(free) {
        this.free = free;
      }
      free;
      waiting = [];
      async take(work) {
        if (this.free > 0) this.free--;
        else await new Promise((resolve2) => this.waiting.push(resolve2));
        let isHeld = true;
        const pass = () => {
          if (!isHeld) return;
          isHeld = false;
          const next = this.waiting.shift();
          if (next) next();
          else this.free++;
        };
        const timer = setTimeout(pass, PATIENCE_MILLISECONDS);
        try {
          return await work();
        } finally {
          clearTimeout(timer);
          pass();
        }
      }
    };
  }
});

// src/c/sources/preprocessor.ts
import { setMaxListeners } from "node:events";
import { availableParallelism as availableParallelism2 } from "node:os";
function preprocessed({ text: text2 }) {
  return { digest: digest(text2), length: text2.length, content: text2 };
}
function packed(text2) {
  return process.getBuiltinModule("node:zlib").deflateRawSync(Buffer.from(text2, "latin1"), { level: 1 });
}
function textIn({ content }) {
  if (typeof content === "string") return content;
  const { inflateRawSync } = process.getBuiltinModule("node:zlib");
  return inflateRawSync(content, { chunkSize: 1 << 18 }).toString("latin1");
}
var Preprocessor;
var init_preprocessor = __esm({
  "src/c/sources/preprocessor.ts"() {
    "use strict";
    init_cached();
    init_preprocess();
    init_compiler();
    init_digest();
    init_inputs();
    init_semaphore();
    Preprocessor = class {
      constructor(settings) {
        this.settings = settings;
      }
      settings;
      /** How many compilers are running or waiting for their turn. */
      running = 0;
      results = /* @__PURE__ */ new Map();
      compilers = /* @__PURE__ */ new Map();
      readable = /* @__PURE__ */ new Map();
      tracker = new InputTracker();
      turns = new Semaphore(availableParallelism2() + 1);
      environment;
      stopper;
      fresh = [];
      textOf(file, options) {
        const command = commandFor(file, options);
        const key = JSON.stringify(command);
        const result = this.settings.shares && this.results.get(key) || this.obtain(command, file, options);
        this.results.set(key, result);
        return result;
      }
      /** What `work` makes of a text, as plain data. It is kept, and `key` names all else that it depends on. */
      derive(key, text2, work) {
        const { blobs, build: build2, trusts } = this.settings;
        const kept = trusts ? blobs?.read(key)?.data : void 0;
        if (kept?.from === `${build2()} ${text2.digest}`) return kept.data;
        const data = work(textIn(text2));
        blobs?.write(key, { from: `${build2()} ${text2.digest}`, data });
        return data;
      }
      /** Puts the new texts into the source cache. It is best called while others work. */
      store() {
        const { blobs, build: build2 } = this.settings;
        const still = this.tracker.stillness();
        for (const { key, command, compiler, output, digest: digest3 } of this.fresh.splice(0)) {
          try {
            const inputs = this.tracker.inputsOf(command, compiler, output, still);
            if (!inputs) continue;
            const [state, { length }] = [this.tracker.stateOf(inputs), output.text];
            const manifest = { inputs, state, digest: digest3, length, build: build2() };
            blobs?.write(key, manifest, packed(output.text));
          } catch {
          }
        }
      }
      /** Ends the compilers that are still running, and starts no more. */
      stop() {
        this.stopper?.abort();
      }
      async obtain(command, file, options) {
        const compiler = this.settings.blobs && hasPlainFlags(command) ? this.compilerOf(command) : void 0;
        if (!compiler) return preprocessed(await this.run(file, options));
        const key = JSON.stringify([command, compiler, this.environment ??= relevantEnvironment()]);
        const kept = this.settings.trusts ? this.fromStore(key) : void 0;
        if (kept) return kept;
        const output = await this.run(file, options, TRACING_FLAGS).catch(() => void 0);
        if (!output) return preprocessed(await this.run(file, options));
        const result = preprocessed(output);
        this.fresh.push({ key, command, compiler, output, digest: result.digest });
        return result;
      }
      fromStore(key) {
        const { data, attachment } = this.settings.blobs?.read(key) ?? {};
        if (data?.build !== this.settings.build() || data.state !== this.tracker.stateOf(data.inputs)) return void 0;
        return { digest: data.digest, length: data.length, content: attachment };
      }
      async run(file, options, flags) {
        if (!this.stopper) setMaxListeners(0, (this.stopper = new AbortController()).signal);
        const { signal } = this.stopper;
        this.running++;
        this.settings.onMiss?.();
        try {
          return await this.turns.take(() => {
            signal.throwIfAborted();
            return preprocess(file, options, { flags, signal, readable: this.readable });
          });
        } finally {
          this.running--;
        }
      }
      compilerOf(command) {
        return cached(this.compilers, `${command.directory}
${command.program}`, () => realCompiler(command));
      }
    };
  }
});

// src/ir/flow.ts
var init_flow = __esm({
  "src/ir/flow.ts"() {
    "use strict";
    init_cached();
  }
});

// src/ir/components.ts
var init_components = __esm({
  "src/ir/components.ts"() {
    "use strict";
  }
});

// src/ir/fingerprint.ts
var init_fingerprint = __esm({
  "src/ir/fingerprint.ts"() {
    "use strict";
    init_cached();
  }
});

// src/ir/outline.ts
var init_outline = __esm({
  "src/ir/outline.ts"() {
    "use strict";
    init_cached();
    init_digest();
    init_fingerprint();
    init_flow();
    init_program();
  }
});

// src/ir/linked.ts
var init_linked = __esm({
  "src/ir/linked.ts"() {
    "use strict";
    init_cached();
    init_components();
    init_outline();
  }
});

// src/strategy/thresholds.ts
var judged, measured, machine, HARNESS, TERMS, SOLVER, EXECUTION, REPLAY, FUZZING, KERNEL, STORE, BMC, CONTRACTS, COMPOSITION, INVARIANTS, RANKS, HANGS, COMPARISON, LEARNING;
var init_thresholds = __esm({
  "src/strategy/thresholds.ts"() {
    "use strict";
    judged = (value2) => value2;
    measured = judged;
    machine = judged;
    HARNESS = {
      ampleElements: judged(4096),
      mostLinkedElements: judged(2),
      largestBytes: judged(2 ** 30),
      mostObjects: judged(48),
      mostNesting: judged(4),
      mostFields: judged(64)
    };
    TERMS = {
      mostTerms: machine(6e6),
      // Keeps one entry's formula from taking the whole heap.
      mostChoicesToSplit: judged(24),
      fuelOfFacts: judged(48),
      mostPremises: judged(3),
      fuelOfInequalities: judged(400),
      // A longer sum stays whole inside others: opening it would copy it, and the solver would lose what they share.
      mostOperandsToOpen: judged(5),
      shortestRun: judged(4),
      largestAlignment: judged(64)
    };
    SOLVER = {
      effortOfAQuery: judged(2e3),
      // What asking costs apart from the search.
      firstTurn: judged({ uninterpreted: 2e5, integers: 6e5, bits: 6e5, sat: 3e6 }),
      growthOfTurns: judged(4),
      mostCases: judged(16n),
      // An operand with fewer values makes a small circuit, and is linear case by case.
      keyDepth: judged(3),
      fewestRepeats: judged(2),
      mostCulprits: judged(16),
      // Trying one costs an evaluation of the whole formula.
      rememberedModels: judged(3),
      variations: judged(96),
      // For one term. Where there is no definition to fall back on, facts are all there is.
      mostFacts: judged({ definable: 5, approximate: 20 }),
      roundsOfDefinitions: judged(4),
      // After so many rounds, everything becomes exact.
      mostThresholds: judged(8),
      mostNeighbours: judged(8),
      // Z3 is hardly ever slower. Effort that is sure to end in time needs no timer, for which Z3 would start a thread.
      leastEffortPerMillisecond: judged(60),
      loansOfAContext: machine(1e3),
      effortOfAContext: machine(5e6)
    };
    EXECUTION = {
      effortOfAnInstruction: judged(20),
      // What executing an instruction costs, in the solver's units.
      freeRounds: judged(16),
      // Times the square of the depth: how many rounds that take no decision come free.
      mostQuantifiedValues: judged(4096),
      mostCells: judged(32),
      mostBases: judged(16),
      mostCellsToSearch: judged(64),
      earlierChecksTried: judged(8),
      mostPremises: judged(24),
      mostGoals: judged(16),
      mostConditions: judged(1e6),
      // How many known conditions one pass may look through, in all.
      mostObjectsToSeparate: judged(48),
      mostInstructionsToUnwind: judged(2e4),
      leastDepthForCases: judged(8),
      // A shallow search is cheaper without cases.
      mostCases: judged(64n)
    };
    REPLAY = {
      mostInstructions: judged(2e7),
      mostInstructionsOfASample: judged(5e5),
      // A run that is only to show what is reached may well be endless.
      mostValues: judged(4096),
      mostBytes: judged(1 << 16),
      mostObjects: judged(1024),
      largestEagerCopy: judged(4096n)
    };
    FUZZING = {
      instructions: judged(3e6),
      instructionsOfAHint: judged(1e7),
      mostSites: judged(4),
      instructionsARun: judged(5e4),
      // One of this many runs that are cut short is given far longer, since some failures lie deep.
      runsALongOne: judged(200),
      instructionsALongRun: judged(4e6),
      // The search ends once it has made this many runs, and eight times as many as it took to find the last seed.
      leastRuns: judged(3e3),
      patience: judged(8),
      effortOfARun: judged(10),
      instructionsAUnitOfEffort: judged(20),
      mostCompared: judged(4096),
      mostBytesOfAModel: judged(4096),
      bytesAnInstruction: judged(256),
      arenaBytes: machine(1 << 24),
      mostBacked: machine(1 << 20),
      mostBytes: judged(320),
      mostOccurrences: judged(32),
      longestWord: judged(24)
    };
    KERNEL = {
      rangeFuel: judged(400),
      // Enough to take a value apart by its branches.
      // A function that is called in more shapes than this counts, from then on, as part of its callers.
      mostShapes: judged(16),
      mostShapesByConstants: judged(8),
      // With so many shapes, constant arguments no longer make new ones.
      // Past this many pointer targets, as in a linked list of any length, a shape costs more than it can save.
      mostTargets: judged(160),
      mostCells: judged(24),
      mostWrites: judged(384),
      mostGraphs: judged(400),
      mostAtoms: judged(160),
      mostLaterObligations: judged(24),
      largestComparedWhole: judged(64),
      partsForComparisons: judged(2)
      // One comparison with an old body gets one such part of what is left.
    };
    STORE = {
      bytesOfSources: judged(32 << 20),
      // Beyond this, the oldest of the files that the run did not use are removed.
      // Above this many records, marking them all is worth it only once they have grown by a part.
      fewRecords: judged(1e3),
      growth: judged(1.25),
      mostRefined: judged(2e3),
      definitionsAPage: judged(128),
      secondsBetweenCheckpoints: judged(5),
      growthOfCheckpoints: judged(0.25),
      // Later ones are this part of the time so far apart.
      notablyMoreTime: judged(1.25)
      // A timeout is what was left of the run's, so it is never twice the same.
    };
    BMC = {
      mostAttempts: judged(10),
      smallObject: judged(64),
      effortForSmallObjects: judged(6e5),
      // The verdict is settled by the first violation, so further ones get little more effort than it took.
      effortForFurtherViolations: judged(3e6),
      effortOfADeepRun: judged(3e6),
      effortOfCoverage: judged(6e5),
      mostInstructionsAfterAnEdit: judged(2e5)
    };
    CONTRACTS = {
      smallTerm: judged(12),
      readableTerm: judged(48),
      mostOfAKind: judged(16),
      mostConditional: judged(400),
      mostOutcomes: judged(8),
      mostSites: judged(4),
      mostPartners: judged(8),
      mostCodes: judged(4),
      mostConstants: judged(6),
      samples: judged(48),
      mostPartsOfALemma: judged(12),
      mostRounds: judged(8),
      partsForCallees: judged(6),
      // One callee, or one core, gets one such part of what is left.
      partsForCores: judged(2),
      mostEarlierCalls: judged(32),
      mostOpenings: judged(4)
    };
    COMPOSITION = {
      // In instructions. Below the first, running every call in place is quick; above the second, it never is.
      light: judged(1500),
      heavy: judged(1e5),
      mostRepetitions: judged(12),
      // In between, it depends on how often the same code would be executed.
      // With more visits to loops than this, an invariant for each visit costs more than one for each function.
      mostLoopVisits: judged(12),
      mostRounds: judged(6),
      fewFailures: judged(24),
      effortAFunction: judged(3e6),
      effortAFunctionWithLoops: judged(15e6),
      depthAfterInduction: judged(16),
      // Where induction fails, a loop may still end within so many rounds.
      mostSteps: judged(6),
      // With so many contracts for a shape, a bound that still moves is given up.
      mostRelations: judged(6),
      mostInputs: judged(32),
      // With so many contracts for a shape, a call that meets none of them gets one that requires nothing.
      mostVariants: judged(16),
      mostExactVariants: judged(64)
    };
    INVARIANTS = {
      unwoundDepth: judged(4),
      // Loops that plainly end within this depth are unwound, which loses nothing.
      effortOfATier: judged(12e6),
      effortOfTrimming: judged(3e6),
      effortOfOneLemma: judged(6e4),
      effortOfMany: judged(4e5),
      mostLemmasToTrim: judged(10),
      effortOfBounds: judged(5e5),
      largestFactor: judged(1n << 12n),
      mostSlots: judged(10),
      mostFixed: judged(8),
      mostNorms: judged(32),
      mostCases: judged(6),
      mostStarts: judged(2),
      mostCandidates: judged(700),
      largestCondition: judged(60),
      effortOfATransfer: judged(1e6),
      // Beyond this, a fresh search is the quicker way.
      mostLost: judged(2),
      mostLimits: judged(2),
      mostVariants: judged(48),
      mostCarried: judged(200)
    };
    RANKS = {
      effortOfARank: judged(2e6),
      mostExamples: judged(60),
      mostParts: judged(4),
      mostSlots: judged(6),
      mostNorms: judged(24),
      mostConditions: judged(12),
      mostFormsInTriples: judged(8),
      mostSigns: judged(3),
      mostMeasures: judged(8),
      mostPaths: judged(12),
      instructionsOfABound: judged(6e4),
      effortOfABound: judged(12e6),
      generousConstant: judged(1n << 22n),
      mostInputs: judged(6),
      mostShapesTried: judged(24),
      mostFunctions: judged(200)
    };
    HANGS = {
      runs: judged(1500),
      instructionsARun: judged(1500),
      mostSuspects: judged(8),
      suspectDepth: judged(12),
      smallNumber: judged(8),
      effort: judged(1e6),
      mostInstructions: judged(3e5),
      mostToTrim: judged(40)
    };
    COMPARISON = {
      firstDepth: judged(2),
      lastDepth: judged(64),
      instructionsOfFuzzing: judged(4e8),
      stagesOfFuzzing: judged(8),
      mostUnintendedASite: judged(6),
      instructionsOfAPrecondition: judged(3e6),
      shortLength: judged(64n),
      smallObject: judged(64),
      ampleObject: judged(4096)
    };
    LEARNING = {
      // What any cold run costs before it asks anything: starting, and reading each function.
      effortOfAStart: judged(6e5),
      effortAFunction: judged(1e4),
      // With it, the first run on aws-c-common takes under twice as long as one with no cache.
      shareOfAColdRun: measured(0.4),
      // It keeps a warm run on aws-c-common that ends in a full verification under twice a cold one.
      shareAfterAnEdit: measured(0.15),
      // Lemmas about loops have to be found again, for each function, and without them no edit can stop there.
      shareWithLoops: judged(2),
      // With `thorough-learning`, or where every contract has to be checked, the allowance is so many times as large.
      generous: judged(20),
      rounds: judged(4)
    };
  }
});

// src/logic/clock.ts
function now() {
  return clock.now();
}
function worked(effort2) {
  clock.worked?.(effort2);
}
var clock;
var init_clock = __esm({
  "src/logic/clock.ts"() {
    "use strict";
    clock = { now: () => performance.now() };
  }
});

// src/logic/term.ts
function watchTime(effort2, until) {
  worked(effort2);
  if (now() > until) throw new Exhausted("time");
}
function intern(operator, width2, operands, value2 = 0n, name = "") {
  if (operands.length === 0) return internLeaf(operator, width2, value2, name);
  let hash2 = operator.length * 131 + operator.charCodeAt(1) + width2 * 8191 + (value2 ? Number(value2) * 524287 : 0);
  for (const operand of operands) hash2 = Math.imul(hash2 ^ hash2 >>> 15, 739982445) + operand.id;
  for (let slot = Math.imul(hash2, 695872825) >>> 2; ; slot++) {
    const term = compounds.get(slot);
    if (!term) return register(compounds, slot, create(operator, width2, operands, value2, name));
    const sameHead = term.operator === operator && term.width === width2 && term.value === value2 && term.name === name;
    const isAlike = sameHead && term.operands.length === operands.length;
    if (isAlike && term.operands.every((each, at) => each === operands[at])) return term;
  }
}
function internLeaf(operator, width2, value2, name) {
  if (operator === "constant" && width2 === BOOL) return value2 ? TRUE : FALSE;
  const table = leaves.get(width2) ?? register(leaves, width2, /* @__PURE__ */ new Map());
  const key = operator === "constant" ? value2 : `${operator} ${name}`;
  return table.get(key) ?? register(table, key, create(operator, width2, [], value2, name));
}
function register(table, key, value2) {
  table.set(key, value2);
  return value2;
}
function create(operator, width2, operands, value2, name) {
  if (nextId - firstId > TERMS.mostTerms)
    throw new Exhausted("size", `the formula has more than ${TERMS.mostTerms.toLocaleString("en")} terms`);
  if ((nextId - firstId) % 4096 === 4095) watchTime(4096, deadline);
  const hasAddress = carriesAddress(operator, width2, operands);
  const choices = countChoices(operator, operands);
  return { id: nextId++, operator, width: width2, operands, value: value2, name, hasAddress, choices, range: void 0 };
}
function carriesAddress(operator, width2, operands) {
  if (width2 === BOOL) return false;
  switch (operator) {
    case "address":
      return true;
    case "number":
    case "load":
    case "apply":
      return false;
    case "store":
    case "copy":
      return operands[0].hasAddress || operands[2].hasAddress;
    default:
      return operands.some((operand) => operand.hasAddress);
  }
}
function countChoices(operator, operands) {
  if (operator === "constant" || operator === "address") return 1;
  if (operator !== "ite" || !operands[1].choices || !operands[2].choices) return 0;
  return operands[1].choices + operands[2].choices;
}
function constant(value2, width2) {
  return intern("constant", width2, [], BigInt.asUintN(width2 || 1, BigInt(value2)));
}
function truth(value2) {
  return value2 ? TRUE : FALSE;
}
function isConstant(term) {
  return term.operator === "constant";
}
function termCache() {
  const cache2 = /* @__PURE__ */ new Map();
  caches.push(cache2);
  return cache2;
}
var MEMORY, compounds, leaves, caches, nextId, firstId, deadline, Exhausted, TRUE, FALSE;
var init_term = __esm({
  "src/logic/term.ts"() {
    "use strict";
    init_program();
    init_thresholds();
    init_clock();
    MEMORY = -1;
    compounds = /* @__PURE__ */ new Map();
    leaves = /* @__PURE__ */ new Map();
    caches = [compounds, leaves];
    nextId = 1;
    firstId = 1;
    deadline = Infinity;
    Exhausted = class extends Error {
      constructor(resource, message = "time ran out") {
        super(message);
        this.resource = resource;
      }
      resource;
    };
    TRUE = create("constant", BOOL, [], 1n, "");
    FALSE = create("constant", BOOL, [], 0n, "");
  }
});

// src/logic/boolean.ts
function not(a) {
  if (a === TRUE) return FALSE;
  if (a === FALSE) return TRUE;
  return a.operator === "not" ? a.operands[0] : intern("not", BOOL, [a]);
}
function opposite(a, b3) {
  return a.operator === "not" && a.operands[0] === b3 || b3.operator === "not" && b3.operands[0] === a;
}
function excluded(a) {
  return a.operator === "not" && a.operands[0].operator === "and" ? a.operands[0].operands : void 0;
}
function and(a, b3) {
  if (a === FALSE || b3 === FALSE || opposite(a, b3)) return FALSE;
  if (a === TRUE || a === b3) return b3;
  if (b3 === TRUE) return a;
  return absorb(a, b3) ?? absorb(b3, a) ?? resolve(a, b3) ?? intern("and", BOOL, a.id < b3.id ? [a, b3] : [b3, a]);
}
function absorb(a, b3) {
  if (a.operator === "and") {
    if (a.operands.includes(b3)) return a;
    return a.operands.some((operand) => opposite(operand, b3)) ? FALSE : void 0;
  }
  const pair = excluded(a);
  if (!pair) return void 0;
  if (pair.some((operand) => opposite(operand, b3))) return b3;
  return pair.includes(b3) ? and(b3, not(pair[1 - pair.indexOf(b3)])) : void 0;
}
function resolve(a, b3) {
  const left = excluded(a);
  const right = excluded(b3);
  if (!left || !right) return void 0;
  for (const i of [0, 1]) {
    const j3 = right.indexOf(left[i]);
    if (j3 >= 0 && opposite(left[1 - i], right[1 - j3])) return not(left[i]);
  }
  return void 0;
}
function or(a, b3) {
  return not(and(not(a), not(b3)));
}
function ite(condition, a, b3) {
  if (condition === TRUE || a === b3) return a;
  if (condition === FALSE) return b3;
  if (condition.operator === "not") return ite(condition.operands[0], b3, a);
  if (a.width === BOOL) return or(and(condition, a), and(not(condition), b3));
  if (a.operator === "ite") {
    const [inner, x2, y2] = a.operands;
    if (inner === condition) return ite(condition, x2, b3);
    if (y2 === b3) return ite(and(condition, inner), x2, b3);
    if (x2 === b3) return ite(and(condition, not(inner)), y2, b3);
  }
  if (b3.operator === "ite") {
    const [inner, x2, y2] = b3.operands;
    if (inner === condition) return ite(condition, a, y2);
    if (x2 === a) return ite(or(condition, inner), a, y2);
    if (y2 === a) return ite(or(condition, not(inner)), a, x2);
  }
  return intern("ite", a.width, [condition, a, b3]);
}
function acrossChoices(term, build2) {
  if (term.choices < 2 || term.choices > TERMS.mostChoicesToSplit) return void 0;
  const [condition, a, b3] = term.operands;
  return ite(condition, acrossChoices(a, build2) ?? build2(a), acrossChoices(b3, build2) ?? build2(b3));
}
var init_boolean = __esm({
  "src/logic/boolean.ts"() {
    "use strict";
    init_program();
    init_thresholds();
    init_term();
  }
});

// src/logic/int-map.ts
function lookUp(map, key) {
  let node = map;
  for (let rest = key; Array.isArray(node); rest >>>= BITS) node = node[rest & FAN - 1];
  return node?.key === key ? node.value : void 0;
}
function withEntry(map, key, value2, shift = 0) {
  if (!map || !Array.isArray(map) && map.key === key) return { key, value: value2 };
  const branch = asBranch(map, shift).slice();
  const slot = key >>> shift & FAN - 1;
  branch[slot] = withEntry(branch[slot], key, value2, shift + BITS);
  return branch;
}
function asBranch(map, shift) {
  if (Array.isArray(map)) return map;
  const branch = new Array(FAN).fill(void 0);
  if (map) branch[map.key >>> shift & FAN - 1] = map;
  return branch;
}
function merged(a, b3, combine2, shift = 0) {
  if (a === b3) return a;
  if (!Array.isArray(a) && !Array.isArray(b3) && (!a || !b3 || a.key === b3.key)) {
    const key = a?.key ?? b3.key;
    const value2 = a?.value === b3?.value ? a?.value : combine2(a?.value, b3?.value, key);
    if (value2 === void 0) return void 0;
    return value2 === a?.value ? a : value2 === b3?.value ? b3 : { key, value: value2 };
  }
  const left = asBranch(a, shift);
  const right = asBranch(b3, shift);
  const branch = left.map((child, slot) => merged(child, right[slot], combine2, shift + BITS));
  if (branch.every((child, slot) => child === left[slot])) return a;
  return branch.some(Boolean) ? branch : void 0;
}
function values(map) {
  if (!map) return [];
  return Array.isArray(map) ? map.flatMap(values) : [map.value];
}
var BITS, FAN;
var init_int_map = __esm({
  "src/logic/int-map.ts"() {
    "use strict";
    BITS = 3;
    FAN = 1 << BITS;
  }
});

// src/logic/arithmetic.ts
function power(bits) {
  return powers[bits] ??= 1n << BigInt(bits);
}
function allOnes(width2) {
  return power(width2) - 1n;
}
function bitLength(value2) {
  return value2 === 0n ? 0 : value2.toString(2).length;
}
var BIT_OPERATORS, OVERFLOW_OPERATORS, isOverflow, powers;
var init_arithmetic = __esm({
  "src/logic/arithmetic.ts"() {
    "use strict";
    BIT_OPERATORS = new Set("mul udiv sdiv urem srem bitand bitor bitxor shl lshr ashr".split(" "));
    OVERFLOW_OPERATORS = new Set("umul-overflow sadd-overflow ssub-overflow smul-overflow".split(" "));
    isOverflow = (operator) => OVERFLOW_OPERATORS.has(operator);
    powers = [];
  }
});

// src/logic/float.ts
var init_float = __esm({
  "src/logic/float.ts"() {
    "use strict";
    init_arithmetic();
  }
});

// src/logic/linear.ts
function accumulate(sum, term, factor) {
  const { operator, operands } = term;
  if (operator === "constant") sum.offset += factor * term.value;
  else if (operator === "mul" && isConstant(operands[1])) accumulate(sum, operands[0], factor * operands[1].value);
  else if (operator === "add" && operands.length <= TERMS.mostOperandsToOpen) {
    for (const operand of operands) accumulate(sum, operand, factor);
  } else sum.factors.set(term, (sum.factors.get(term) ?? 0n) + factor);
}
function sumOf(a, b3, factor) {
  const sum = { factors: /* @__PURE__ */ new Map(), offset: 0n };
  accumulate(sum, a, 1n);
  accumulate(sum, b3, factor);
  for (const [term, value2] of sum.factors) {
    const wrapped2 = BigInt.asIntN(a.width, value2);
    if (wrapped2 === 0n) sum.factors.delete(term);
    else sum.factors.set(term, wrapped2);
  }
  sum.offset = BigInt.asIntN(a.width, sum.offset);
  return sum;
}
function termOf({ factors, offset }, width2) {
  const operands = [...factors].sort(([a], [b3]) => a.id - b3.id).map(([term, factor]) => factor === 1n ? term : intern("mul", width2, [term, constant(factor, width2)]));
  if (offset !== 0n || operands.length === 0) operands.push(constant(offset, width2));
  return operands.length === 1 ? operands[0] : intern("add", width2, operands);
}
function combine(a, b3, factor) {
  if (isConstant(a) && isConstant(b3)) return constant(a.value + factor * b3.value, a.width);
  if (isConstant(b3) && b3.value === 0n) return a;
  const split = isConstant(b3) && !a.hasAddress && acrossChoices(a, (leaf) => combine(leaf, b3, factor)) || isConstant(a) && !b3.hasAddress && acrossChoices(b3, (leaf) => combine(a, leaf, factor));
  return split || termOf(sumOf(a, b3, factor), a.width);
}
function add(a, b3) {
  return combine(a, b3, 1n);
}
function offsetBy(a, offset) {
  return add(a, constant(offset, a.width));
}
var init_linear = __esm({
  "src/logic/linear.ts"() {
    "use strict";
    init_thresholds();
    init_boolean();
    init_term();
  }
});

// src/logic/range.ts
function everything(width2) {
  return { low: 0n, high: allOnes(width2) };
}
function isEverything(range, width2) {
  return span(range) >= allOnes(width2);
}
function movedTo(range, low) {
  return low === range.low ? range : { low, high: low + span(range) };
}
function unsignedBounds(range, width2) {
  const moved = movedTo(range, BigInt.asUintN(width2, range.low));
  return moved.high < power(width2) ? moved : everything(width2);
}
function signedBounds(range, width2) {
  const moved = movedTo(range, BigInt.asIntN(width2, range.low));
  return moved.high < power(width2 - 1) ? moved : { low: -power(width2 - 1), high: allOnes(width2 - 1) };
}
function turnsAround(a, b3, width2) {
  const above = a.low + BigInt.asUintN(width2, b3.low - a.low);
  return [movedTo(b3, above - power(width2)), movedTo(b3, above)];
}
function union(a, b3, width2) {
  const [first, second] = turnsAround(a, b3, width2).map((c3) => ({ low: min(a.low, c3.low), high: max(a.high, c3.high) }));
  return normal(span(first) < span(second) ? first : second, width2);
}
function intersection(a, b3, width2) {
  const pieces = turnsAround(a, b3, width2).map((c3) => ({ low: max(a.low, c3.low), high: min(a.high, c3.high) })).filter((piece) => piece.low <= piece.high);
  return pieces.length === 2 ? span(a) < span(b3) ? a : b3 : pieces[0];
}
function normal(range, width2) {
  return isEverything(range, width2) ? everything(width2) : range;
}
function product(a, b3) {
  const corners = [a.low * b3.low, a.low * b3.high, a.high * b3.low, a.high * b3.high];
  return { low: corners.reduce(min), high: corners.reduce(max) };
}
function rangeOf(term) {
  return term.range ??= rangeFrom(term, rangeOf);
}
function rangeFrom(term, of) {
  return normal(transfer(term, of) ?? everything(term.width), term.width);
}
function transfer(term, of) {
  const { width: width2, operands } = term;
  const [a, b3] = operands;
  const unsigned = (operand) => unsignedBounds(of(operand), operand.width);
  const signed = (operand) => signedBounds(of(operand), operand.width);
  const nearZero = (operand) => movedTo(of(operand), BigInt.asIntN(width2, of(operand).low));
  switch (term.operator) {
    case "constant":
      return { low: term.value, high: term.value };
    case "address":
      return { low: 1n, high: allOnes(width2) };
    case "ite":
      return union(of(b3), of(operands[2]), width2);
    case "add":
      return operands.map(of).reduce((x2, y2) => ({ low: x2.low + y2.low, high: x2.high + y2.high }));
    case "mul":
      return product(nearZero(a), nearZero(b3));
    case "number":
      return of(a);
    case "zext":
      return unsigned(a);
    case "sext":
      return signed(a);
    case "extract":
      return { low: of(a).low >> term.value, high: of(a).high >> term.value };
    case "concat":
      return {
        low: unsigned(a).low * power(b3.width) + unsigned(b3).low,
        high: unsigned(a).high * power(b3.width) + unsigned(b3).high
      };
    case "bitand":
      return { low: 0n, high: min(unsigned(a).high, unsigned(b3).high) };
    case "bitor":
    case "bitxor":
      return { low: 0n, high: allOnes(bitLength(unsigned(a).high | unsigned(b3).high)) };
    case "shl":
      return unsigned(b3).high < width2 ? { low: unsigned(a).low << unsigned(b3).low, high: unsigned(a).high << unsigned(b3).high } : void 0;
    case "lshr":
      return { low: 0n, high: unsigned(a).high };
    case "ashr":
      return { low: min(signed(a).low, 0n), high: max(signed(a).high, 0n) };
    case "udiv":
      return quotient(unsigned(a), unsigned(b3));
    case "sdiv":
      return quotient(signed(a), signed(b3));
    case "urem":
      return remainder(unsigned(a), unsigned(b3));
    case "srem":
      return remainder(signed(a), signed(b3));
    default:
      return void 0;
  }
}
function quotient(a, b3) {
  if (b3.low <= 0n) return void 0;
  return { low: min(a.low / b3.low, a.low / b3.high), high: max(a.high / b3.low, a.high / b3.high) };
}
function remainder(a, b3) {
  const bounds2 = { low: min(a.low, 0n), high: max(a.high, 0n) };
  return b3.low <= 0n ? bounds2 : { low: max(bounds2.low, 1n - b3.high), high: min(bounds2.high, b3.high - 1n) };
}
function compareRanges(operator, a, b3, width2) {
  if (operator === "eq") {
    if (!intersection(a, b3, width2)) return false;
    return span(a) === 0n && span(b3) === 0n ? true : void 0;
  }
  const bounds2 = operator === "ult" || operator === "umul-overflow" ? unsignedBounds : signedBounds;
  const x2 = bounds2(a, width2);
  const y2 = bounds2(b3, width2);
  if (operator === "ult" || operator === "slt") return x2.high < y2.low ? true : x2.low >= y2.high ? false : void 0;
  const exact = operator === "sadd-overflow" ? { low: x2.low + y2.low, high: x2.high + y2.high } : operator === "ssub-overflow" ? { low: x2.low - y2.high, high: x2.high - y2.low } : product(x2, y2);
  const limits = bounds2(everything(width2), width2);
  if (exact.low >= limits.low && exact.high <= limits.high) return false;
  return exact.low > limits.high || exact.high < limits.low ? true : void 0;
}
var min, max, span;
var init_range = __esm({
  "src/logic/range.ts"() {
    "use strict";
    init_arithmetic();
    min = (a, b3) => a < b3 ? a : b3;
    max = (a, b3) => a > b3 ? a : b3;
    span = (range) => range.high - range.low;
  }
});

// src/logic/bits.ts
var init_bits = __esm({
  "src/logic/bits.ts"() {
    "use strict";
    init_program();
    init_arithmetic();
    init_boolean();
    init_float();
    init_linear();
    init_range();
    init_term();
  }
});

// src/logic/compare.ts
var init_compare = __esm({
  "src/logic/compare.ts"() {
    "use strict";
    init_program();
    init_arithmetic();
    init_bits();
    init_boolean();
    init_linear();
    init_range();
    init_term();
  }
});

// src/logic/memory.ts
var loads, alignments;
var init_memory = __esm({
  "src/logic/memory.ts"() {
    "use strict";
    init_cached();
    init_thresholds();
    init_arithmetic();
    init_bits();
    init_boolean();
    init_compare();
    init_linear();
    init_range();
    init_term();
    loads = termCache();
    alignments = termCache();
  }
});

// src/symbolic/provenance.ts
var cache;
var init_provenance = __esm({
  "src/symbolic/provenance.ts"() {
    "use strict";
    init_cached();
    init_bits();
    init_boolean();
    init_compare();
    init_linear();
    init_term();
    cache = termCache();
  }
});

// src/symbolic/access.ts
var init_access = __esm({
  "src/symbolic/access.ts"() {
    "use strict";
    init_program();
    init_boolean();
    init_compare();
    init_linear();
    init_memory();
    init_term();
    init_execution();
    init_provenance();
  }
});

// src/symbolic/expressions.ts
var init_expressions = __esm({
  "src/symbolic/expressions.ts"() {
    "use strict";
    init_program();
    init_arithmetic();
    init_bits();
    init_boolean();
    init_compare();
    init_int_map();
    init_linear();
    init_range();
    init_term();
    init_access();
    init_provenance();
  }
});

// src/symbolic/inputs.ts
var init_inputs2 = __esm({
  "src/symbolic/inputs.ts"() {
    "use strict";
  }
});

// src/logic/facts.ts
function addendsOf({ value: value2, width: width2 }) {
  const addend = BigInt.asIntN(width2, value2);
  const [least, most] = [-power(width2 - 1), allOnes(width2 - 1)];
  return addend < 0n ? { low: least - addend, high: most } : { low: least, high: most - addend };
}
var neither, either, Facts;
var init_facts = __esm({
  "src/logic/facts.ts"() {
    "use strict";
    init_cached();
    init_program();
    init_thresholds();
    init_arithmetic();
    init_boolean();
    init_int_map();
    init_linear();
    init_range();
    init_term();
    neither = () => void 0;
    either = (a, b3) => a ?? b3;
    Facts = class _Facts {
      constructor(literals, bounds2, sides, consequences) {
        this.literals = literals;
        this.bounds = bounds2;
        this.sides = sides;
        this.consequences = consequences;
      }
      literals;
      bounds;
      sides;
      consequences;
      static NONE = new _Facts(void 0, void 0, void 0, void 0);
      /** The conditions known to hold. */
      known() {
        return values(this.literals).filter((literal3) => literal3.operator !== "and");
      }
      /** What holds on both of two paths. */
      join(other) {
        const widen = (a, b3) => {
          const range = a && b3 && union(a, b3, a.width);
          return range && !isEverything(range, a.width) ? { ...range, width: a.width } : void 0;
        };
        let sides = merged(this.sides, other.sides, neither);
        const literals = merged(this.literals, other.literals, (mine, theirs) => {
          if (mine && theirs) sides = withEntry(withEntry(sides, mine.id, this), theirs.id, other);
          return void 0;
        });
        const consequences = merged(this.consequences, other.consequences, neither);
        return new _Facts(literals, merged(this.bounds, other.bounds, widen), sides, consequences);
      }
      /** What this and `other` know together. */
      meet(other) {
        const tighten = (a, b3) => {
          const range = a && b3 && intersection(a, b3, a.width);
          return range ? { ...range, width: a.width } : a ?? b3;
        };
        return new _Facts(
          merged(this.literals, other.literals, either),
          merged(this.bounds, other.bounds, tighten),
          merged(this.sides, other.sides, either),
          merged(this.consequences, other.consequences, either)
        );
      }
      assume(condition) {
        const atom = condition.operator === "not" ? condition.operands[0] : condition;
        if (isConstant(atom) || lookUp(this.literals, atom.id)) return this;
        const side = lookUp(this.sides, condition.id);
        const facts = (side ? this.meet(side) : this).record(atom, condition);
        return facts.assume(lookUp(this.consequences, condition.id) ?? TRUE);
      }
      record(atom, condition) {
        const holds = atom === condition;
        const facts = new _Facts(withEntry(this.literals, atom.id, condition), this.bounds, this.sides, this.consequences);
        const [a, b3] = atom.operands;
        switch (atom.operator) {
          case "and":
            if (holds) return facts.assume(a).assume(b3);
            if (this.decide(a, { fuel: 8 })) return facts.assume(not(b3));
            return this.decide(b3, { fuel: 8 }) ? facts.assume(not(a)) : facts.exclude(a, b3).exclude(b3, a);
          case "eq":
            if (holds) return facts.narrow(a, this.range(b3)).narrow(b3, this.range(a));
            return isConstant(b3) ? facts.narrow(a, { low: b3.value + 1n, high: b3.value + allOnes(a.width) }) : facts;
          case "ult":
          case "slt":
            return holds ? facts.order(a, b3, 1n, atom.operator) : facts.order(b3, a, 0n, atom.operator);
          case "sadd-overflow":
            return holds || !isConstant(b3) ? facts : facts.narrow(a, addendsOf(b3));
          default:
            return facts;
        }
      }
      /** Records that `other` is false wherever `premise` is true. */
      exclude(premise, other) {
        if (premise.operator === "and") return this;
        const consequence = and(lookUp(this.consequences, premise.id) ?? TRUE, not(other));
        return new _Facts(this.literals, this.bounds, this.sides, withEntry(this.consequences, premise.id, consequence));
      }
      /** Records `a + gap <= b`. */
      order(a, b3, gap, operator) {
        const { width: width2 } = a;
        const bounds2 = operator === "ult" ? unsignedBounds : signedBounds;
        const least = operator === "ult" ? 0n : -power(width2 - 1);
        const high = bounds2(this.range(b3), width2).high - gap;
        const low = bounds2(this.range(a), width2).low + gap;
        return this.narrow(a, { low: least, high }).narrow(b3, { low, high: least + allOnes(width2) });
      }
      narrow(term, limit) {
        const { width: width2, operator, operands } = term;
        if (isConstant(term) || limit.low > limit.high || isEverything(limit, width2)) return this;
        const range = intersection(lookUp(this.bounds, term.id) ?? rangeOf(term), limit, width2);
        if (!range) return this;
        const bounds2 = withEntry(this.bounds, term.id, { ...range, width: width2 });
        const facts = new _Facts(this.literals, bounds2, this.sides, this.consequences);
        if (operator === "zext") return facts.narrow(operands[0], unsignedBounds(range, width2));
        if (operator === "sext") return facts.narrow(operands[0], signedBounds(range, width2));
        if (operator !== "add" || operands.length > 2 || !isConstant(operands[1])) return facts;
        const shift = operands[1].value;
        return facts.narrow(offsetBy(term, -shift), { low: range.low - shift, high: range.high - shift });
      }
      decide(condition, tank = { fuel: TERMS.fuelOfFacts }) {
        if (isConstant(condition)) return condition === TRUE;
        const [a, b3] = condition.operands;
        if (condition.operator === "not") {
          const outcome = this.decide(a, tank);
          return outcome === void 0 ? void 0 : !outcome;
        }
        const literal3 = lookUp(this.literals, condition.id);
        if (literal3) return literal3 === condition;
        if (tank.fuel-- <= 0) return void 0;
        const { operator } = condition;
        if (operator === "eq" || operator === "ult" || operator === "slt" || isOverflow(operator))
          return compareRanges(operator, this.range(a, tank), this.range(b3, tank), a.width);
        if (operator !== "and") return void 0;
        const second = this.decide(b3, tank);
        const first = second === false ? false : this.decide(a, tank);
        return first === false ? false : first && second;
      }
      range(term, tank = { fuel: TERMS.fuelOfFacts }) {
        const recorded = lookUp(this.bounds, term.id) ?? rangeOf(term);
        if (term.operands.length === 0 || tank.fuel-- <= 0) return recorded;
        return intersection(recorded, this.derivedRange(term, tank), term.width) ?? recorded;
      }
      derivedRange(term, tank) {
        if (term.operator !== "ite") {
          const ranges = /* @__PURE__ */ new Map();
          return rangeFrom(term, (operand) => cached(ranges, operand, () => this.range(operand, tank)));
        }
        const [condition, a, b3] = term.operands;
        const outcome = this.decide(condition, { fuel: 2 });
        if (outcome !== void 0) return this.rangeOnSide(outcome ? condition : not(condition), outcome ? a : b3, tank);
        const under2 = (branch, value2) => tank.fuel > TERMS.fuelOfFacts ? this.assume(branch).range(value2, tank) : this.rangeOnSide(branch, value2, tank);
        return union(under2(condition, a), under2(not(condition), b3), term.width);
      }
      rangeOnSide(condition, term, tank) {
        const range = this.range(term, tank);
        const side = lookUp(this.sides, condition.id);
        return (side && intersection(range, side.range(term, tank), term.width)) ?? range;
      }
      /** A term that equals `term` on this path: without choices that are already made, or a constant. */
      refine(term) {
        if (term.width === BOOL) {
          const outcome = this.decide(term);
          return outcome === void 0 ? term : truth(outcome);
        }
        let value2 = term;
        while (value2.operator === "ite") {
          const outcome = this.decide(value2.operands[0], { fuel: 8 });
          if (outcome === void 0) break;
          value2 = value2.operands[outcome ? 1 : 2];
        }
        const bound = value2.width === MEMORY || value2.hasAddress ? void 0 : lookUp(this.bounds, value2.id);
        return bound && bound.low === bound.high ? constant(bound.low, value2.width) : value2;
      }
    };
  }
});

// src/symbolic/state.ts
var init_state = __esm({
  "src/symbolic/state.ts"() {
    "use strict";
    init_boolean();
    init_facts();
    init_int_map();
    init_term();
  }
});

// src/symbolic/execution.ts
var init_execution = __esm({
  "src/symbolic/execution.ts"() {
    "use strict";
    init_cached();
    init_linked();
    init_boolean();
    init_int_map();
    init_memory();
    init_term();
    init_thresholds();
    init_expressions();
    init_inputs2();
    init_state();
  }
});

// src/report/outcome/obstacles.ts
function outOfResources(reason) {
  const advice = "Raise --timeout, lower --unwind, or replace the costly function with --stub.";
  return { cause: "resources", reason, advice };
}
function internalError(error) {
  const reason = `Reprove failed: ${error instanceof Error ? error.message : String(error)}`;
  return { cause: "internal-error", reason, advice: "Please report this, with the code that causes it." };
}
function undecidedOutcome(name, obstacle) {
  const nothing = { findings: [], functions: [], assumptions: [], solverQueries: 0, seconds: 0 };
  return { name, verdict: "unknown", obstacles: [obstacle], fullVerification: true, ...nothing };
}
var init_obstacles = __esm({
  "src/report/outcome/obstacles.ts"() {
    "use strict";
    init_flow();
    init_execution();
  }
});

// src/strategy/time-share.ts
function shareOf(deadline2, waiting) {
  return (deadline2 - now()) / (1 + Math.min(waiting, 1 + waiting / 8));
}
var LONGEST_TIMER;
var init_time_share = __esm({
  "src/strategy/time-share.ts"() {
    "use strict";
    init_clock();
    LONGEST_TIMER = 2 ** 31 - 1;
  }
});

// src/runtime/v8-flags.ts
function areFlagsAllowed() {
  return isOwnProcess;
}
function holdOptimiser() {
  if (!isOwnProcess || optimiser !== "running") return;
  optimiser = "held";
  set("--no-turbofan");
  setTimeout(releaseOptimiser, LONGEST_HOLD_MILLISECONDS).unref();
}
function releaseOptimiser() {
  if (optimiser === "held") set("--turbofan");
  optimiser = "released";
}
function set(flags) {
  process.getBuiltinModule("node:v8").setFlagsFromString(flags);
}
var LONGEST_HOLD_MILLISECONDS, isOwnProcess, optimiser;
var init_v8_flags = __esm({
  "src/runtime/v8-flags.ts"() {
    "use strict";
    LONGEST_HOLD_MILLISECONDS = 500;
    isOwnProcess = false;
    optimiser = "running";
  }
});

// src/runtime/thread.ts
function startWorker(isEarly) {
  releaseOptimiser();
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const workerData = { areFlagsAllowed: areFlagsAllowed(), isEarly };
  const options = { resourceLimits: RESOURCE_LIMITS, execArgv: [], workerData };
  if (!import.meta.url.endsWith(".ts")) return new Worker(new URL("thread.cjs", import.meta.url), options);
  const [loader, source] = [import.meta.resolve("tsx/esm/api"), new URL("worker.ts", import.meta.url)].map(
    (url) => JSON.stringify(url)
  );
  return new Worker(`import(${loader}).then((tsx) => { tsx.register(); return import(${source}); })`, {
    ...options,
    eval: true
  });
}
var RESOURCE_LIMITS, GRACE_MILLISECONDS, Thread;
var init_thread = __esm({
  "src/runtime/thread.ts"() {
    "use strict";
    init_obstacles();
    init_time_share();
    init_v8_flags();
    RESOURCE_LIMITS = { stackSizeMb: 900, maxOldGenerationSizeMb: 4096, maxYoungGenerationSizeMb: 128 };
    GRACE_MILLISECONDS = 2e3;
    Thread = class {
      /** Why it takes no more jobs. */
      obstacle;
      worker;
      listener;
      /** One that `isEarly` loads Z3 if it has to wait for its first job. */
      constructor(isEarly = false) {
        this.worker = startWorker(isEarly);
        this.worker.on("message", (reply) => this.listener?.(reply));
        this.worker.on("exit", () => this.stop(internalError("its thread ended early")));
        this.worker.on(
          "error",
          (error) => this.stop(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? outOfResources("memory ran out") : internalError(error))
        );
      }
      run(job, milliseconds, onVerdict) {
        if (this.obstacle) return Promise.resolve({ kind: "stopped", obstacle: this.obstacle });
        const allowed = Math.min(LONGEST_TIMER, milliseconds + GRACE_MILLISECONDS);
        const timer = setTimeout(() => this.stop(outOfResources("time ran out")), allowed);
        return new Promise((resolve2) => {
          this.listener = (reply) => {
            if (reply.kind === "verdict") return onVerdict?.(reply);
            clearTimeout(timer);
            this.listener = void 0;
            resolve2(reply);
          };
          this.worker.postMessage(job);
        });
      }
      stop(obstacle) {
        if (this.obstacle) return;
        this.obstacle = obstacle;
        this.listener?.({ kind: "stopped", obstacle });
        void this.worker.terminate();
      }
    };
  }
});

// src/runtime/thread-pool.ts
import { availableParallelism as availableParallelism3, totalmem } from "node:os";
function startThreadEarly() {
  early ??= new Thread(true);
}
var BYTES_A_THREAD, early, ThreadPool;
var init_thread_pool = __esm({
  "src/runtime/thread-pool.ts"() {
    "use strict";
    init_input_error();
    init_obstacles();
    init_time_share();
    init_thread();
    BYTES_A_THREAD = 3 * 2 ** 30;
    ThreadPool = class {
      workloads = [];
      lanes = [];
      size;
      constructor(jobs) {
        const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
        this.size = jobs ?? Math.max(1, Math.min(availableParallelism3(), Math.floor(memory / BYTES_A_THREAD)));
      }
      /** From now on time is kept for it. It is worked on once it has its material. */
      add(workload) {
        this.workloads.push(workload);
      }
      /** Lets the first thread start up while the files are being preprocessed. */
      prepare() {
        if (this.lanes.length === 0) this.newLane();
      }
      dispatch() {
        this.workloads = this.workloads.filter(({ isOver }) => !isOver);
        this.lanes = this.lanes.filter(({ thread }) => !thread.obstacle);
        for (const workload of this.workloads.filter(
          ({ material, deadline: deadline2 }) => material && deadline2 <= performance.now()
        )) {
          while (workload.backlog > workload.loading) workload.giveUpNext(outOfResources("time ran out"));
        }
        for (const lane of this.lanes) {
          if (!lane.isBusy && lane.holds && lane.holds.backlog > 0) this.occupy(lane, lane.holds, this.verifyNext);
        }
        for (let workload; workload = this.mostPressing(); ) {
          const lane = this.lanes.find(({ isBusy }) => !isBusy) ?? (this.lanes.length < this.size && this.newLane());
          if (!lane) break;
          this.occupy(lane, workload, this.load);
        }
      }
      close() {
        for (const workload of this.workloads.splice(0)) workload.close();
        if (early) this.newLane();
        for (const { thread } of this.lanes) thread.stop(internalError("the run has ended"));
      }
      newLane() {
        const lane = { thread: early ?? new Thread(), isBusy: false };
        early = void 0;
        this.lanes.push(lane);
        return lane;
      }
      /** Of equals, one that is not yet compiled comes first, and then the earlier. */
      mostPressing() {
        return this.workloads.filter(({ material, backlog, loading }) => material && backlog > loading).map((workload) => ({ workload, seconds: workload.longestSeconds, isListed: Number(Boolean(workload.listing)) })).sort((a, b3) => b3.seconds - a.seconds || a.isListed - b3.isListed)[0]?.workload;
      }
      occupy(lane, workload, step) {
        lane.isBusy = true;
        step.call(this, lane, workload).then(() => {
          lane.isBusy = false;
          this.dispatch();
        }).catch((error) => this.workloads.forEach((each) => each.close(error)));
      }
      share({ deadline: deadline2 }) {
        const waiting = this.workloads.reduce((sum, { backlog }) => sum + backlog, 0);
        return shareOf(deadline2, Math.floor(waiting / this.size));
      }
      async load(lane, workload) {
        const { request, material, deadline: deadline2, listing } = workload;
        const isAlone = this.workloads.length <= this.size;
        const job = { kind: "load", request, ...material, keeps: material.keeps && !listing };
        lane.holds = void 0;
        workload.loading++;
        const ending = await lane.thread.run(job, shareOf(deadline2, isAlone ? 0 : 1));
        workload.loading--;
        if (ending.kind === "stopped") workload.giveUpNext(ending.obstacle);
        else if (ending.kind === "refused") workload.close(new InputError(ending.message, ending.place));
        else if (ending.kind === "loaded") {
          lane.holds = workload;
          workload.objects ??= ending.objects;
          workload.list(ending.listing);
        }
      }
      async verifyNext({ thread }, workload) {
        const index2 = workload.take();
        const milliseconds = this.share(workload);
        const ending = await thread.run(
          { kind: "verify", index: index2, milliseconds },
          milliseconds,
          (early2) => workload.report(index2, early2)
        );
        if (ending.kind === "stopped") workload.abandon(index2, ending.obstacle);
        else if (ending.kind === "verified") workload.finish(index2, ending);
      }
    };
  }
});

// src/store/file.ts
import { randomUUID } from "node:crypto";
import fs6 from "node:fs";
import path12 from "node:path";
function readLabelled(file) {
  const facts = fs6.lstatSync(file, { throwIfNoEntry: false });
  if (!facts) return void 0;
  const bytes = facts.isFile() ? fs6.readFileSync(file) : Buffer.alloc(0);
  const [header2, label, checksum] = HEADER.exec(bytes.toString("latin1", 0, LONGEST_HEADER)) ?? [];
  const body = bytes.subarray(header2?.length);
  if (!checksum?.startsWith(digest(body))) throw new Error("it is damaged");
  return { label, body };
}
function writeLabelled(folder, name, { label, body }) {
  const [file, scratch2] = [path12.join(folder, name), path12.join(folder, `${randomUUID()}.partial`)];
  fs6.mkdirSync(path12.dirname(file), { recursive: true });
  try {
    fs6.writeFileSync(scratch2, Buffer.concat([Buffer.from(`reprove ${label} ${digest(body)}
`), body]));
    fs6.renameSync(scratch2, file);
  } catch (error) {
    fs6.rmSync(scratch2, { force: true });
    throw error;
  }
}
var HEADER, LONGEST_HEADER;
var init_file = __esm({
  "src/store/file.ts"() {
    "use strict";
    init_digest();
    HEADER = /^reprove ([^\n]+) ([\da-f]{32,64})\n/;
    LONGEST_HEADER = 200;
  }
});

// src/store/build.ts
import fs7 from "node:fs";
import path13 from "node:path";
import { fileURLToPath as fileURLToPath2 } from "node:url";
function thisBuild() {
  return build ??= digest(parts().map(digestOfTree).join());
}
function parts() {
  const beside4 = (name) => fileURLToPath2(new URL(name, import.meta.url));
  return import.meta.url.endsWith(".ts") ? [beside4("..")] : [beside4("worker.cjs"), modelsPath()];
}
function digestOfTree(file) {
  if (!fs7.statSync(file).isDirectory()) return digestOfFile(file);
  const names = fs7.readdirSync(file).sort();
  return digest(names.map((name) => `${name} ${digestOfTree(path13.join(file, name))}`).join());
}
var build;
var init_build = __esm({
  "src/store/build.ts"() {
    "use strict";
    init_assets();
    init_digest();
  }
});

// node_modules/zod/v4/core/util.js
function getEnumValues(entries) {
  const numericValues = Object.values(entries).filter((v) => typeof v === "number");
  const values2 = Object.entries(entries).filter(([k2, _2]) => numericValues.indexOf(+k2) === -1).map(([_2, v]) => v);
  return values2;
}
function jsonStringifyReplacer(_2, value2) {
  if (typeof value2 === "bigint")
    return value2.toString();
  return value2;
}
function cached2(getter) {
  return new Cached(getter);
}
function nullish(input) {
  return input === null || input === void 0;
}
function cleanRegex(source) {
  const start2 = source.startsWith("^") ? 1 : 0;
  const end = source.endsWith("$") ? source.length - 1 : source.length;
  return source.slice(start2, end);
}
function assignProp(target, prop, value2) {
  Object.defineProperty(target, prop, {
    value: value2,
    writable: true,
    enumerable: true,
    configurable: true
  });
}
function rawShape(def) {
  const desc = Object.getOwnPropertyDescriptor(def, "shape");
  return desc?.get ? desc.get.raw : desc?.value;
}
function sourceShape(schema) {
  return rawShape(schema._zod.def) ?? schema._zod.def.shape;
}
function deferProp(target, key, getter) {
  Object.defineProperty(target, key, {
    get() {
      const value2 = getter();
      assignProp(this, key, value2);
      return value2;
    },
    enumerable: true,
    configurable: true
  });
}
function putProp(target, key, value2) {
  if (key in target)
    assignProp(target, key, value2);
  else
    target[key] = value2;
}
function mirrorShape(target, source, keys, wrap) {
  const raw = sourceShape(source);
  for (const key of keys) {
    const desc = Object.getOwnPropertyDescriptor(raw, key);
    if (!desc.enumerable)
      continue;
    if (desc.get) {
      deferProp(target, key, () => {
        const value2 = source._zod.def.shape[key];
        return wrap ? wrap(value2, key) : value2;
      });
    } else
      putProp(target, key, wrap ? wrap(desc.value, key) : desc.value);
  }
}
function mirrorProps(target, source) {
  for (const key of Reflect.ownKeys(source)) {
    const desc = Object.getOwnPropertyDescriptor(source, key);
    if (!desc.enumerable)
      continue;
    if (desc.get)
      deferProp(target, key, () => source[key]);
    else
      putProp(target, key, desc.value);
  }
}
function mergeDefs(...defs) {
  const mergedDescriptors = {};
  for (const def of defs) {
    const descriptors = Object.getOwnPropertyDescriptors(def);
    Object.assign(mergedDescriptors, descriptors);
  }
  return Object.defineProperties({}, mergedDescriptors);
}
function isObject2(data) {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}
function isPlainObject(o2) {
  if (isObject2(o2) === false)
    return false;
  const ctor = o2.constructor;
  if (ctor === void 0)
    return true;
  if (typeof ctor !== "function")
    return true;
  const prot = ctor.prototype;
  if (isObject2(prot) === false)
    return false;
  if (Object.prototype.hasOwnProperty.call(prot, "isPrototypeOf") === false) {
    return false;
  }
  return true;
}
function escapeRegex(str) {
  return str.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
function clone(inst, def, params) {
  const cl = new inst._zod.constr(def ?? inst._zod.def);
  if (!def || params?.parent)
    cl._zod.parent = inst;
  return cl;
}
function normalizeParams(_params) {
  const params = _params;
  if (!params)
    return {};
  if (typeof params === "string")
    return { error: () => params };
  if (params?.message !== void 0) {
    if (params?.error !== void 0)
      throw new Error("Cannot specify both `message` and `error` params");
    params.error = params.message;
  }
  delete params.message;
  if (typeof params.error === "string")
    return { ...params, error: () => params.error };
  return params;
}
function optionalKeys(shape2) {
  return Object.keys(shape2).filter((k2) => {
    return shape2[k2]._zod.optin !== void 0 && shape2[k2]._zod.optout === "optional";
  });
}
function extend2(schema, shape2) {
  if (!isPlainObject(shape2)) {
    throw new Error("Invalid input to extend: expected a plain object");
  }
  const checks = schema._zod.def.checks;
  const hasChecks = checks && checks.length > 0;
  if (hasChecks) {
    const existingShape = sourceShape(schema);
    for (const key of Reflect.ownKeys(shape2)) {
      if (Object.getOwnPropertyDescriptor(existingShape, key) !== void 0) {
        throw new Error("Cannot overwrite keys on object schemas containing refinements. Use `.safeExtend()` instead.");
      }
    }
  }
  return clone(schema, mergeDefs(schema._zod.def, { shape: extended(schema, shape2) }));
}
function extended(schema, shape2) {
  const newShape = {};
  mirrorShape(newShape, schema, Reflect.ownKeys(sourceShape(schema)));
  mirrorProps(newShape, shape2);
  return newShape;
}
function aborted(x2, startIndex = 0) {
  if (x2.aborted === true)
    return true;
  for (let i = startIndex; i < x2.issues.length; i++) {
    if (x2.issues[i]?.continue !== true) {
      return true;
    }
  }
  return false;
}
function explicitlyAborted(x2, startIndex = 0) {
  if (x2.aborted === true)
    return true;
  for (let i = startIndex; i < x2.issues.length; i++) {
    if (x2.issues[i]?.continue === false) {
      return true;
    }
  }
  return false;
}
function prefixIssues(path40, issues) {
  return issues.map((iss) => {
    var _a3;
    (_a3 = iss).path ?? (_a3.path = []);
    iss.path.unshift(path40);
    return iss;
  });
}
function unwrapMessage(message) {
  return typeof message === "string" ? message : message?.message;
}
function sizeCaps(defChecks) {
  const caps = [];
  for (const ch of defChecks ?? []) {
    const d = ch._zod.def;
    if (!/_(length|size)$|_equals$/.test(d.check))
      break;
    const max2 = d.maximum ?? d.length ?? d.size;
    if (max2 >= 0)
      caps.push([max2, ch]);
  }
  return caps;
}
function attachSchema(issues, start2, inst) {
  var _a3;
  for (let i = start2; i < issues.length; i++) {
    (_a3 = issues[i]).schema ?? (_a3.schema = inst);
  }
}
function finalizeIssue(iss, ctx, config2) {
  var _a3;
  const traits = iss.inst?._zod?.traits;
  if (traits?.has("$ZodType")) {
    if (traits.has("$ZodCheck"))
      (_a3 = iss).schema ?? (_a3.schema = iss.inst);
    else
      iss.schema = iss.inst;
  }
  const schemaError = iss.schema !== iss.inst ? iss.schema?._zod.def?.error : void 0;
  const message = iss.message ? iss.message : unwrapMessage(iss.inst?._zod.def?.error?.(iss)) ?? unwrapMessage(schemaError?.(iss)) ?? unwrapMessage(ctx?.error?.(iss)) ?? unwrapMessage(config2.customError?.(iss)) ?? unwrapMessage(config2.localeError?.(iss)) ?? "Invalid input";
  const full = {};
  for (const k2 of Object.keys(iss)) {
    if (k2 === "inst" || k2 === "schema" || k2 === "continue" || k2 === "input" || k2 === "__proto__")
      continue;
    full[k2] = iss[k2];
  }
  full.path ?? (full.path = []);
  full.message = message;
  if (ctx?.reportInput) {
    full.input = iss.input;
  }
  return full;
}
function codePointLength(str) {
  const units = str.length;
  if (!highSurrogate.test(str))
    return units;
  let count3 = units;
  for (let i = 0; i < units - 1; i++) {
    if ((str.charCodeAt(i) & 64512) === 55296 && (str.charCodeAt(i + 1) & 64512) === 56320) {
      count3--;
      i++;
    }
  }
  return count3;
}
function getLengthableOrigin(input) {
  if (Array.isArray(input))
    return "array";
  if (typeof input === "string")
    return "string";
  return "unknown";
}
function members(proto, table) {
  for (const key in table) {
    const desc = Object.getOwnPropertyDescriptor(table, key);
    if (desc.get)
      Object.defineProperty(proto, key, { ...desc, enumerable: false });
    else
      defineBound(proto, key, desc.value);
  }
}
function own(inst, key, value2, enumerable = true) {
  Object.defineProperty(inst, key, { configurable: true, writable: true, enumerable, value: value2 });
  return value2;
}
function hide(inst, key, value2) {
  return own(inst, key, value2, false);
}
function defineBound(proto, key, fn2) {
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      return this == null ? fn2 : own(this, key, fn2.bind(this));
    },
    set(value2) {
      own(this, key, value2);
    }
  });
}
function claim(inst, sentinel) {
  const proto = Object.getPrototypeOf(inst);
  return sentinel in proto ? void 0 : proto;
}
function defineLazyInternal(inst, key, compute) {
  const proto = Object.getPrototypeOf(inst._zod);
  if (key in proto && installing !== inst._zod) {
    installing = void 0;
    return;
  }
  installing = inst._zod;
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      Object.defineProperty(this, key, breaker);
      const outer = broke;
      broke = false;
      try {
        const value2 = compute(this);
        if (broke)
          delete this[key];
        else
          Object.defineProperty(this, key, { configurable: true, writable: true, value: value2 });
        broke = broke || outer;
        return value2;
      } catch (err) {
        delete this[key];
        broke = broke || outer;
        throw err;
      }
    },
    set(value2) {
      Object.defineProperty(this, key, { configurable: true, writable: true, value: value2 });
    }
  });
}
function installLazyProp(inst, key, make, enumerable) {
  const proto = claim(inst, key);
  if (!proto)
    return;
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      const desc = { configurable: true, writable: true, enumerable, value: void 0 };
      Object.defineProperty(this, key, desc);
      desc.value = make(this);
      Object.defineProperty(this, key, desc);
      return desc.value;
    },
    set(value2) {
      Object.defineProperty(this, key, { configurable: true, writable: true, enumerable, value: value2 });
    }
  });
}
var Cached, captureStackTrace, propertyKeyTypes, NUMBER_FORMAT_RANGES, highSurrogate, installing, broke, breaker;
var init_util = __esm({
  "node_modules/zod/v4/core/util.js"() {
    Cached = class {
      constructor(getter) {
        this._getter = getter;
        this._value = void 0;
      }
      get value() {
        const getter = this._getter;
        if (getter !== void 0) {
          this._value = getter();
          this._getter = void 0;
        }
        return this._value;
      }
    };
    captureStackTrace = "captureStackTrace" in Error ? Error.captureStackTrace : (..._args) => {
    };
    propertyKeyTypes = /* @__PURE__ */ new Set(["string", "number", "symbol"]);
    NUMBER_FORMAT_RANGES = /* @__PURE__ */ (() => ({
      safeint: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
      int32: [-2147483648, 2147483647],
      uint32: [0, 4294967295],
      float32: [-34028234663852886e22, 34028234663852886e22],
      float64: [-Number.MAX_VALUE, Number.MAX_VALUE]
    }))();
    highSurrogate = /[\uD800-\uDBFF]/;
    broke = false;
    breaker = {
      configurable: true,
      get() {
        broke = true;
        return void 0;
      }
    };
  }
});

// node_modules/zod/v4/core/core.js
function newError(Definition) {
  const E3 = _E;
  if (E3) {
    const saved = E3.stackTraceLimit;
    if (typeof saved === "number") {
      try {
        E3.stackTraceLimit = 0;
      } catch {
        _E = null;
        return new Definition();
      }
      try {
        return new Definition();
      } finally {
        E3.stackTraceLimit = saved;
      }
    }
  }
  return new Definition();
}
// @__NO_SIDE_EFFECTS__
function $constructor(name, initializer2, proto, params) {
  const zodProto = {};
  function Internals(def) {
    this.def = def;
    this.constr = _2;
    this.traits = /* @__PURE__ */ new Set();
  }
  Internals.prototype = zodProto;
  const protoMembers = proto;
  const initialized = protoMembers && /* @__PURE__ */ new WeakSet();
  function init(inst, def) {
    if (!inst._zod) {
      _zodDesc.value = new Internals(def);
      try {
        Object.defineProperty(inst, "_zod", _zodDesc);
      } finally {
        _zodDesc.value = void 0;
      }
    } else if (inst._zod.traits.has(name)) {
      return;
    }
    inst._zod.traits.add(name);
    initializer2(inst, def);
    if (initialized) {
      const own2 = Object.getPrototypeOf(inst);
      const ctorProto = inst._zod.constr.prototype;
      let up = own2;
      while (up && up !== ctorProto)
        up = Object.getPrototypeOf(up);
      const target = up ?? own2;
      if (!initialized.has(target)) {
        initialized.add(target);
        members(target, protoMembers);
      }
    }
    const proto2 = _2.prototype;
    for (const k2 in proto2) {
      if (!Object.prototype.hasOwnProperty.call(proto2, k2))
        continue;
      if (!(k2 in inst)) {
        inst[k2] = proto2[k2].bind(inst);
      }
    }
  }
  const Parent = params?.Parent ?? Object;
  class Definition extends Parent {
  }
  Object.defineProperty(Definition, "name", { value: name });
  function _2(def) {
    const inst = params?.Parent ? newError(Definition) : this;
    init(inst, def);
    const deferred = inst._zod.deferred;
    if (deferred) {
      for (const fn2 of deferred) {
        fn2();
      }
      inst._zod.deferred = void 0;
    }
    const pp = globalThis.__zod_globalConfig?.postProcessor;
    if (pp)
      pp(inst);
    return inst;
  }
  Object.defineProperty(_2, "init", { value: init });
  Object.defineProperty(_2, Symbol.hasInstance, {
    value: (inst) => {
      if (params?.Parent && inst instanceof params.Parent)
        return true;
      return inst?._zod?.traits?.has(name);
    }
  });
  Object.defineProperty(_2, "name", { value: name });
  return _2;
}
function config(newConfig) {
  if (newConfig)
    Object.assign(globalConfig, newConfig);
  return globalConfig;
}
var _a, _zodDesc, _E, $ZodAsyncError, globalConfig;
var init_core = __esm({
  "node_modules/zod/v4/core/core.js"() {
    init_util();
    _zodDesc = { value: void 0, enumerable: false };
    _E = "captureStackTrace" in Error ? Error : null;
    $ZodAsyncError = class extends Error {
      constructor() {
        super(`Encountered Promise during synchronous parse. Use .parseAsync() instead.`);
      }
    };
    (_a = globalThis).__zod_globalConfig ?? (_a.__zod_globalConfig = {});
    globalConfig = globalThis.__zod_globalConfig;
  }
});

// node_modules/zod/v4/core/errors.js
function _getMessage() {
  const internals = this._zod;
  internals.message ?? (internals.message = JSON.stringify(internals.def, jsonStringifyReplacer, 2));
  return internals.message;
}
function _setMessage(value2) {
  this._zod.message = value2;
}
var _messageDesc, _issuesDesc, _installedToString, initializer, $ZodError, $ZodRealError;
var init_errors = __esm({
  "node_modules/zod/v4/core/errors.js"() {
    init_core();
    init_util();
    _messageDesc = {
      get: _getMessage,
      set: _setMessage,
      enumerable: true,
      configurable: true
    };
    _issuesDesc = { value: void 0, enumerable: false };
    _installedToString = /* @__PURE__ */ new WeakSet([Object.prototype, Error.prototype]);
    initializer = (inst, def) => {
      inst.name = "$ZodError";
      _issuesDesc.value = def;
      Object.defineProperty(inst, "issues", _issuesDesc);
      _issuesDesc.value = void 0;
      Object.defineProperty(inst, "message", _messageDesc);
      const proto = Object.getPrototypeOf(inst);
      if (!_installedToString.has(proto)) {
        _installedToString.add(proto);
        Object.defineProperty(proto, "toString", {
          configurable: true,
          enumerable: false,
          get() {
            const value2 = () => this.message;
            Object.defineProperty(this, "toString", { value: value2, configurable: true, writable: true });
            return value2;
          },
          set(value2) {
            Object.defineProperty(this, "toString", { value: value2, configurable: true, writable: true });
          }
        });
      }
    };
    $ZodError = $constructor("$ZodError", initializer);
    $ZodRealError = $constructor("$ZodError", initializer, void 0, {
      Parent: Error
    });
  }
});

// node_modules/zod/v4/core/parse.js
function failure(Err, issues, ctx) {
  let error;
  return {
    success: false,
    get error() {
      if (!error) {
        error = new Err(issues.map((iss) => finalizeIssue(iss, ctx, config())));
        issues = void 0;
        ctx = void 0;
      }
      return error;
    },
    set error(e) {
      error = e;
      issues = void 0;
      ctx = void 0;
    }
  };
}
var _parse, parse2, _parseAsync, parseAsync, _safeParse, safeParse, _safeParseAsync, safeParseAsync;
var init_parse = __esm({
  "node_modules/zod/v4/core/parse.js"() {
    init_core();
    init_errors();
    init_util();
    _parse = (_Err) => {
      const fn2 = (schema, value2, _ctx, _params) => {
        const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
        const result = schema._zod.run({ value: value2, issues: [] }, ctx);
        if (result instanceof Promise) {
          throw new $ZodAsyncError();
        }
        if (result.issues.length) {
          const e = new (_params?.Err ?? _Err)(result.issues.map((iss) => finalizeIssue(iss, ctx, config())));
          captureStackTrace(e, _params?.callee ?? fn2);
          throw e;
        }
        return result.value;
      };
      return fn2;
    };
    parse2 = /* @__PURE__ */ _parse($ZodRealError);
    _parseAsync = (_Err) => {
      const fn2 = async (schema, value2, _ctx, params) => {
        const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
        let result = schema._zod.run({ value: value2, issues: [] }, ctx);
        if (result instanceof Promise)
          result = await result;
        if (result.issues.length) {
          const e = new (params?.Err ?? _Err)(result.issues.map((iss) => finalizeIssue(iss, ctx, config())));
          captureStackTrace(e, params?.callee ?? fn2);
          throw e;
        }
        return result.value;
      };
      return fn2;
    };
    parseAsync = /* @__PURE__ */ _parseAsync($ZodRealError);
    _safeParse = (_Err) => (schema, value2, _ctx) => {
      const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
      const result = schema._zod.run({ value: value2, issues: [] }, ctx);
      if (result instanceof Promise) {
        throw new $ZodAsyncError();
      }
      return result.issues.length ? failure(_Err, result.issues, ctx) : { success: true, data: result.value };
    };
    safeParse = /* @__PURE__ */ _safeParse($ZodRealError);
    _safeParseAsync = (_Err) => async (schema, value2, _ctx) => {
      const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
      let result = schema._zod.run({ value: value2, issues: [] }, ctx);
      if (result instanceof Promise)
        result = await result;
      return result.issues.length ? failure(_Err, result.issues, ctx) : { success: true, data: result.value };
    };
    safeParseAsync = /* @__PURE__ */ _safeParseAsync($ZodRealError);
  }
});

// node_modules/zod/v4/core/regexes.js
var anyString, number, boolean;
var init_regexes = __esm({
  "node_modules/zod/v4/core/regexes.js"() {
    anyString = /^[\s\S]{0,}$/;
    number = /^-?\d+(?:\.\d+)?$/;
    boolean = /^(?:true|false)$/i;
  }
});

// node_modules/zod/v4/core/checks.js
var $ZodCheck, _whenHasLength, numericOriginMap, $ZodCheckLessThan, $ZodCheckGreaterThan, $ZodCheckNumberFormat, $ZodCheckMinLength, $ZodCheckStringFormat, $ZodCheckRegex;
var init_checks = __esm({
  "node_modules/zod/v4/core/checks.js"() {
    init_core();
    init_util();
    $ZodCheck = /* @__PURE__ */ $constructor("$ZodCheck", (inst, def) => {
      var _a3;
      inst._zod ?? (inst._zod = {});
      inst._zod.def = def;
      (_a3 = inst._zod).onattach ?? (_a3.onattach = []);
    });
    _whenHasLength = (payload) => {
      const val = payload.value;
      return !nullish(val) && val.length !== void 0;
    };
    numericOriginMap = {
      number: "number",
      bigint: "bigint",
      object: "date"
    };
    $ZodCheckLessThan = /* @__PURE__ */ $constructor("$ZodCheckLessThan", (inst, def) => {
      $ZodCheck.init(inst, def);
      const origin2 = numericOriginMap[typeof def.value];
      inst._zod.check = (payload) => {
        if (def.inclusive ? payload.value <= def.value : payload.value < def.value) {
          return;
        }
        payload.issues.push({
          origin: numericOriginMap[typeof payload.value] ?? origin2,
          code: "too_big",
          maximum: typeof def.value === "object" ? def.value.getTime() : def.value,
          input: payload.value,
          inclusive: def.inclusive,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckGreaterThan = /* @__PURE__ */ $constructor("$ZodCheckGreaterThan", (inst, def) => {
      $ZodCheck.init(inst, def);
      const origin2 = numericOriginMap[typeof def.value];
      inst._zod.check = (payload) => {
        if (def.inclusive ? payload.value >= def.value : payload.value > def.value) {
          return;
        }
        payload.issues.push({
          origin: numericOriginMap[typeof payload.value] ?? origin2,
          code: "too_small",
          minimum: typeof def.value === "object" ? def.value.getTime() : def.value,
          input: payload.value,
          inclusive: def.inclusive,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckNumberFormat = /* @__PURE__ */ $constructor("$ZodCheckNumberFormat", (inst, def) => {
      $ZodCheck.init(inst, def);
      def.format = def.format || "float64";
      const isInt = def.format?.includes("int");
      const origin2 = isInt ? "int" : "number";
      const [minimum, maximum] = NUMBER_FORMAT_RANGES[def.format];
      inst._zod.check = (payload) => {
        const input = payload.value;
        if (isInt) {
          if (!Number.isInteger(input)) {
            payload.issues.push({
              expected: origin2,
              format: def.format,
              code: "invalid_type",
              continue: false,
              input,
              inst
            });
            return;
          }
          if (!Number.isSafeInteger(input)) {
            if (input > 0) {
              payload.issues.push({
                input,
                code: "too_big",
                maximum: Number.MAX_SAFE_INTEGER,
                note: "Integers must be within the safe integer range.",
                inst,
                origin: origin2,
                inclusive: true,
                continue: !def.abort
              });
            } else {
              payload.issues.push({
                input,
                code: "too_small",
                minimum: Number.MIN_SAFE_INTEGER,
                note: "Integers must be within the safe integer range.",
                inst,
                origin: origin2,
                inclusive: true,
                continue: !def.abort
              });
            }
            return;
          }
        }
        if (input < minimum) {
          payload.issues.push({
            origin: "number",
            input,
            code: "too_small",
            minimum,
            inclusive: true,
            inst,
            continue: !def.abort
          });
        }
        if (input > maximum) {
          payload.issues.push({
            origin: "number",
            input,
            code: "too_big",
            maximum,
            inclusive: true,
            inst,
            continue: !def.abort
          });
        }
      };
    });
    $ZodCheckMinLength = /* @__PURE__ */ $constructor("$ZodCheckMinLength", (inst, def) => {
      var _a3;
      $ZodCheck.init(inst, def);
      (_a3 = inst._zod.def).when ?? (_a3.when = _whenHasLength);
      inst._zod.check = (payload) => {
        const input = payload.value;
        const units = input.length;
        const length = typeof input === "string" && units >= def.minimum && units < def.minimum * 2 ? codePointLength(input) : units;
        if (length >= def.minimum)
          return;
        const origin2 = getLengthableOrigin(input);
        payload.issues.push({
          origin: origin2,
          code: "too_small",
          minimum: def.minimum,
          inclusive: true,
          input,
          inst,
          continue: !def.abort
        });
      };
    });
    $ZodCheckStringFormat = /* @__PURE__ */ $constructor("$ZodCheckStringFormat", (inst, def) => {
      var _a3, _b;
      $ZodCheck.init(inst, def);
      if (def.pattern)
        (_a3 = inst._zod).check ?? (_a3.check = (payload) => {
          def.pattern.lastIndex = 0;
          if (def.pattern.test(payload.value))
            return;
          payload.issues.push({
            origin: "string",
            code: "invalid_format",
            format: def.format,
            input: payload.value,
            ...def.pattern ? { pattern: def.pattern.toString() } : {},
            inst,
            continue: !def.abort
          });
        });
      else
        (_b = inst._zod).check ?? (_b.check = () => {
        });
    });
    $ZodCheckRegex = /* @__PURE__ */ $constructor("$ZodCheckRegex", (inst, def) => {
      $ZodCheckStringFormat.init(inst, def);
      inst._zod.check = (payload) => {
        def.pattern.lastIndex = 0;
        if (def.pattern.test(payload.value))
          return;
        payload.issues.push({
          origin: "string",
          code: "invalid_format",
          format: "regex",
          input: payload.value,
          pattern: def.pattern.toString(),
          inst,
          continue: !def.abort
        });
      };
    });
  }
});

// node_modules/zod/v4/core/doc.js
var init_doc = __esm({
  "node_modules/zod/v4/core/doc.js"() {
  }
});

// node_modules/zod/v4/core/versions.js
var version;
var init_versions = __esm({
  "node_modules/zod/v4/core/versions.js"() {
    version = {
      major: 4,
      minor: 6,
      patch: 7
    };
  }
});

// node_modules/zod/v4/core/schemas.js
async function validateAsync(inst, value2) {
  const ctx = { async: true };
  return toStandardResult(await inst._zod.run({ value: value2, issues: [] }, ctx), ctx);
}
function standardProps(inst) {
  return {
    validate: (value2) => {
      const ctx = { async: false };
      try {
        const r2 = inst._zod.run({ value: value2, issues: [] }, ctx);
        if (!(r2 instanceof Promise))
          return toStandardResult(r2, ctx);
      } catch (_2) {
      }
      return validateAsync(inst, value2);
    },
    vendor: "zod",
    version: 1
  };
}
function capSize(inst, size) {
  const caps = sizeCaps(inst._zod.def.checks);
  if (!caps.length)
    return;
  const cap = Math.min(...caps.map((c3) => c3[0]));
  const parse5 = inst._zod.parse;
  inst._zod.parse = (payload, ctx) => {
    const n = size(payload.value);
    if (n > cap && !ctx?.skipChecks && ctx?.direction !== "backward") {
      for (const [max2, ch] of sizeCaps(inst._zod.def.checks)) {
        if (n > max2 && ch._zod.def.when(payload)) {
          const start2 = payload.issues.length;
          ch._zod.check(payload);
          payload.issues[start2].continue = false;
          attachSchema(payload.issues, start2, inst);
          return payload;
        }
      }
    }
    return parse5(payload, ctx);
  };
}
function handleArrayResult(result, final, index2) {
  if (result.issues.length) {
    final.issues.push(...prefixIssues(index2, result.issues));
  }
  final.value[index2] = result.value;
}
function handlePropertyResult(result, final, key, input, optin, optout) {
  const isPresent = key in input;
  const isOptionalOut = optout === "optional";
  if (!isPresent && isOptionalOut && optin === "optional") {
    return;
  }
  if (result.issues.length) {
    if (optin !== void 0 && isOptionalOut && !isPresent) {
      return;
    }
    final.issues.push(...prefixIssues(key, result.issues));
  }
  if (!isPresent && optin === void 0) {
    if (!result.issues.length) {
      final.issues.push({
        code: "invalid_type",
        expected: "nonoptional",
        input: void 0,
        path: [key]
      });
    }
    return;
  }
  if (result.value === void 0) {
    if (isPresent || optin === "defaulted" && !isOptionalOut) {
      final.value[key] = void 0;
    }
  } else {
    final.value[key] = result.value;
  }
}
function normalizeDef(def) {
  const keys = Object.keys(def.shape);
  const ownSymbols = Object.getOwnPropertySymbols(def.shape);
  const symbolKeys = ownSymbols.length ? ownSymbols : NO_SYMBOL_KEYS;
  const allKeys = symbolKeys.length ? [...keys, ...symbolKeys] : keys;
  for (const k2 of allKeys) {
    if (!def.shape?.[k2]?._zod?.traits?.has("$ZodType")) {
      throw new Error(`Invalid element at key "${String(k2)}": expected a Zod schema`);
    }
  }
  const okeys = optionalKeys(def.shape);
  return {
    ...def,
    allKeys,
    symbolKeys,
    // string-only: handleCatchall matches it against `for...in`, which never yields a symbol
    keySet: new Set(keys),
    numKeys: keys.length,
    optionalKeys: new Set(okeys)
  };
}
function handleCatchall(proms, input, payload, ctx, def, inst, abortEarly) {
  const unrecognized = [];
  const keySet = def.keySet;
  const _catchall = def.catchall._zod;
  const t2 = _catchall.def.type;
  const optin = _catchall.optin;
  const optout = _catchall.optout;
  let seen = 0;
  for (const key in input) {
    if (abortEarly && payload.issues.length !== seen) {
      if (aborted(payload, seen))
        break;
      seen = payload.issues.length;
    }
    if (keySet.has(key))
      continue;
    if (key === "__proto__") {
      if (t2 === "never")
        unrecognized.push(key);
      continue;
    }
    if (t2 === "never") {
      unrecognized.push(key);
      continue;
    }
    const r2 = _catchall.run({ value: input[key], issues: [] }, ctx);
    if (r2 instanceof Promise) {
      proms.push(r2.then((r3) => handlePropertyResult(r3, payload, key, input, optin, optout)));
    } else {
      handlePropertyResult(r2, payload, key, input, optin, optout);
    }
  }
  if (unrecognized.length) {
    payload.issues.push({
      code: "unrecognized_keys",
      keys: unrecognized,
      input,
      inst,
      // Describes the shape of the input, not the validity of the parsed value, so it never aborts. The parse still fails; the schema's own checks just get to run first, and an enclosing intersection can reconcile the key against a sibling operand.
      continue: true
    });
  }
  if (!proms.length)
    return payload;
  return Promise.all(proms).then(() => {
    return payload;
  });
}
function getTupleOptStart(items, key) {
  for (let i = items.length - 1; i >= 0; i--) {
    const omittable = key === "optin" ? items[i]._zod.optin !== void 0 : items[i]._zod.optout === "optional";
    if (!omittable)
      return i + 1;
  }
  return 0;
}
function handleTupleResult(result, final, index2) {
  if (result.issues.length) {
    final.issues.push(...prefixIssues(index2, result.issues));
  }
  final.value[index2] = result.value;
}
function handleTupleResults(itemResults, final, items, input, optoutStart) {
  for (let i = 0; i < items.length; i++) {
    const r2 = itemResults[i];
    const isPresent = i < input.length;
    if (!isPresent && i >= optoutStart && items[i]._zod.optin === "optional") {
      final.value.length = i;
      break;
    }
    if (r2.issues.length) {
      if (!isPresent && i >= optoutStart) {
        final.value.length = i;
        break;
      }
      final.issues.push(...prefixIssues(i, r2.issues));
    }
    final.value[i] = r2.value;
  }
  for (let i = final.value.length - 1; i >= input.length; i--) {
    if (items[i]._zod.optout === "optional" && final.value[i] === void 0) {
      final.value.length = i;
    } else {
      break;
    }
  }
  return final;
}
function handleOptionalResult(payload, result) {
  payload.value = result.issues.length ? void 0 : result.value;
  return payload;
}
var $ZodType, toStandardResult, $ZodString, $ZodNumber, $ZodNumberFormat, $ZodBoolean, $ZodUnknown, arraySize, $ZodArray, NO_SYMBOL_KEYS, $ZodObject, $ZodTuple, $ZodEnum, $ZodLiteral, $ZodOptional;
var init_schemas = __esm({
  "node_modules/zod/v4/core/schemas.js"() {
    init_checks();
    init_core();
    init_regexes();
    init_util();
    init_versions();
    init_util();
    $ZodType = /* @__PURE__ */ $constructor("$ZodType", (inst, def) => {
      var _a3;
      inst ?? (inst = {});
      inst._zod.def = def;
      inst._zod.bag = inst._zod.bag || {};
      inst._zod.version = version;
      const defChecks = inst._zod.def.checks;
      const checks = inst._zod.traits.has("$ZodCheck") ? [inst, ...defChecks ?? []] : defChecks?.length ? [...defChecks] : [];
      for (const ch of checks) {
        for (const fn2 of ch._zod.onattach) {
          fn2(inst);
        }
      }
      if (checks.length === 0) {
        (_a3 = inst._zod).deferred ?? (_a3.deferred = []);
        inst._zod.deferred?.push(() => {
          inst._zod.run = inst._zod.parse;
        });
      } else {
        const runChecks = (payload, checks2, ctx) => {
          if (payload.memo)
            return payload;
          let isAborted = aborted(payload);
          let asyncResult;
          for (const ch of checks2) {
            if (ch._zod.def.when) {
              if (explicitlyAborted(payload))
                continue;
              const shouldRun = ch._zod.def.when(payload);
              if (!shouldRun)
                continue;
            } else if (isAborted) {
              continue;
            }
            const currLen = payload.issues.length;
            const _2 = ch._zod.check(payload);
            if (_2 instanceof Promise && ctx?.async === false) {
              throw new $ZodAsyncError();
            }
            if (asyncResult || _2 instanceof Promise) {
              asyncResult = (asyncResult ?? Promise.resolve()).then(async () => {
                await _2;
                const nextLen = payload.issues.length;
                if (nextLen === currLen)
                  return;
                attachSchema(payload.issues, currLen, inst);
                if (!isAborted)
                  isAborted = aborted(payload, currLen);
              });
            } else {
              const nextLen = payload.issues.length;
              if (nextLen === currLen)
                continue;
              attachSchema(payload.issues, currLen, inst);
              if (!isAborted)
                isAborted = aborted(payload, currLen);
            }
          }
          if (asyncResult) {
            return asyncResult.then(() => {
              return payload;
            });
          }
          return payload;
        };
        const handleCanaryResult = (canary, payload, ctx) => {
          if (aborted(canary)) {
            canary.aborted = true;
            return canary;
          }
          const checkResult = runChecks(payload, checks, ctx);
          if (checkResult instanceof Promise) {
            if (ctx.async === false)
              throw new $ZodAsyncError();
            return checkResult.then((checkResult2) => inst._zod.parse(checkResult2, ctx));
          }
          return inst._zod.parse(checkResult, ctx);
        };
        inst._zod.run = (payload, ctx) => {
          if (ctx.skipChecks) {
            return inst._zod.parse(payload, ctx);
          }
          if (ctx.direction === "backward") {
            const canary = inst._zod.parse({ value: payload.value, issues: [] }, { ...ctx, skipChecks: true });
            if (canary instanceof Promise) {
              return canary.then((canary2) => {
                return handleCanaryResult(canary2, payload, ctx);
              });
            }
            return handleCanaryResult(canary, payload, ctx);
          }
          const result = inst._zod.parse(payload, ctx);
          if (result instanceof Promise) {
            if (ctx.async === false)
              throw new $ZodAsyncError();
            return result.then((result2) => runChecks(result2, checks, ctx));
          }
          return runChecks(result, checks, ctx);
        };
      }
    }, {
      // Wrappers extend this by installing a richer factory over it; reading it eagerly would defeat the laziness.
      get "~standard"() {
        return hide(this, "~standard", standardProps(this));
      },
      set "~standard"(value2) {
        own(this, "~standard", value2);
      }
    });
    toStandardResult = (r2, ctx) => r2.issues.length ? { issues: r2.issues.map((iss) => finalizeIssue(iss, ctx, config())) } : { value: r2.value };
    $ZodString = /* @__PURE__ */ $constructor("$ZodString", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.pattern = def.pattern ?? anyString;
      inst._zod.parse = (payload, _2) => {
        if (def.coerce)
          try {
            payload.value = String(payload.value);
          } catch (_3) {
          }
        if (typeof payload.value === "string")
          return payload;
        payload.issues.push({
          expected: "string",
          code: "invalid_type",
          input: payload.value,
          inst
        });
        return payload;
      };
    });
    $ZodNumber = /* @__PURE__ */ $constructor("$ZodNumber", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.pattern = number;
      inst._zod.parse = (payload, _ctx) => {
        if (def.coerce)
          try {
            payload.value = Number(payload.value);
          } catch (_2) {
          }
        const input = payload.value;
        if (typeof input === "number" && !Number.isNaN(input) && Number.isFinite(input)) {
          return payload;
        }
        const received = typeof input === "number" ? Number.isNaN(input) ? "NaN" : !Number.isFinite(input) ? String(input) : void 0 : void 0;
        payload.issues.push({
          expected: "number",
          code: "invalid_type",
          input,
          inst,
          ...received ? { received } : {}
        });
        return payload;
      };
    });
    $ZodNumberFormat = /* @__PURE__ */ $constructor("$ZodNumberFormat", (inst, def) => {
      $ZodCheckNumberFormat.init(inst, def);
      $ZodNumber.init(inst, def);
    });
    $ZodBoolean = /* @__PURE__ */ $constructor("$ZodBoolean", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.pattern = boolean;
      inst._zod.parse = (payload, _ctx) => {
        if (def.coerce)
          try {
            payload.value = Boolean(payload.value);
          } catch (_2) {
          }
        const input = payload.value;
        if (typeof input === "boolean")
          return payload;
        payload.issues.push({
          expected: "boolean",
          code: "invalid_type",
          input,
          inst
        });
        return payload;
      };
    });
    $ZodUnknown = /* @__PURE__ */ $constructor("$ZodUnknown", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.parse = (payload) => payload;
    });
    arraySize = (input) => Array.isArray(input) ? input.length : -1;
    $ZodArray = /* @__PURE__ */ $constructor("$ZodArray", (inst, def) => {
      $ZodType.init(inst, def);
      const memo = globalConfig.memoizer;
      memo?.attach(inst);
      inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        if (!Array.isArray(input)) {
          payload.issues.push({
            expected: "array",
            code: "invalid_type",
            input,
            inst
          });
          return payload;
        }
        payload.value = memo ? memo.alloc(inst, payload, Array(input.length), ctx) : Array(input.length);
        const proms = [];
        const abortEarly = ctx?.abortEarly;
        for (let i = 0; i < input.length; i++) {
          const item = input[i];
          const result = def.element._zod.run({
            value: item,
            issues: []
          }, ctx);
          if (result instanceof Promise) {
            proms.push(result.then((result2) => handleArrayResult(result2, payload, i)));
          } else {
            handleArrayResult(result, payload, i);
            if (abortEarly && result.issues.length !== 0 && aborted(result))
              break;
          }
        }
        if (proms.length) {
          return Promise.all(proms).then(() => payload);
        }
        return payload;
      };
      capSize(inst, arraySize);
    });
    NO_SYMBOL_KEYS = [];
    $ZodObject = /* @__PURE__ */ $constructor("$ZodObject", (inst, def) => {
      $ZodType.init(inst, def);
      const desc = Object.getOwnPropertyDescriptor(def, "shape");
      const sh = desc?.get ? desc.get.raw : def.shape ?? {};
      if (sh) {
        const get = () => {
          const newSh = { ...sh };
          Object.defineProperty(def, "shape", { value: newSh });
          get.raw = newSh;
          return newSh;
        };
        get.raw = sh;
        Object.defineProperty(def, "shape", { get });
      }
      const _normalized = cached2(() => normalizeDef(def));
      defineLazyInternal(inst, "propValues", (zod) => {
        const shape2 = zod.def.shape;
        const propValues = {};
        for (const key in shape2) {
          const field = shape2[key]._zod;
          if (field.values) {
            if (!Object.prototype.hasOwnProperty.call(propValues, key)) {
              assignProp(propValues, key, /* @__PURE__ */ new Set());
            }
            for (const v of field.values)
              propValues[key].add(v);
            if (field.optin !== void 0)
              propValues[key].add(void 0);
          }
        }
        return propValues;
      });
      const isObject3 = isObject2;
      const catchall = def.catchall;
      let value2;
      const memo = globalConfig.memoizer;
      memo?.attach(inst);
      inst._zod.parse = (payload, ctx) => {
        value2 ?? (value2 = _normalized.value);
        const input = payload.value;
        if (!isObject3(input)) {
          payload.issues.push({
            expected: "object",
            code: "invalid_type",
            input,
            inst
          });
          return payload;
        }
        payload.value = memo ? memo.alloc(inst, payload, {}, ctx) : {};
        const proms = [];
        const shape2 = value2.shape;
        const abortEarly = ctx?.abortEarly;
        let seen = payload.issues.length;
        for (const key of value2.allKeys) {
          if (abortEarly && payload.issues.length !== seen) {
            if (aborted(payload, seen))
              break;
            seen = payload.issues.length;
          }
          if (key === "__proto__")
            continue;
          const el = shape2[key];
          const optin = el._zod.optin;
          const optout = el._zod.optout;
          const r2 = el._zod.run({ value: input[key], issues: [] }, ctx);
          if (r2 instanceof Promise) {
            proms.push(r2.then((r3) => handlePropertyResult(r3, payload, key, input, optin, optout)));
          } else {
            handlePropertyResult(r2, payload, key, input, optin, optout);
          }
        }
        if (!catchall) {
          return proms.length ? Promise.all(proms).then(() => payload) : payload;
        }
        return handleCatchall(proms, input, payload, ctx, _normalized.value, inst, abortEarly === true);
      };
    });
    $ZodTuple = /* @__PURE__ */ $constructor("$ZodTuple", (inst, def) => {
      $ZodType.init(inst, def);
      const items = def.items;
      const memo = globalConfig.memoizer;
      memo?.attach(inst);
      inst._zod.parse = (payload, ctx) => {
        const input = payload.value;
        if (!Array.isArray(input)) {
          payload.issues.push({
            input,
            inst,
            expected: "tuple",
            code: "invalid_type"
          });
          return payload;
        }
        payload.value = memo ? memo.alloc(inst, payload, [], ctx) : [];
        const proms = [];
        const optinStart = getTupleOptStart(items, "optin");
        const optoutStart = getTupleOptStart(items, "optout");
        if (!def.rest) {
          if (input.length < optinStart) {
            payload.issues.push({
              code: "too_small",
              minimum: optinStart,
              inclusive: true,
              input,
              inst,
              origin: "array"
            });
            return payload;
          }
          if (input.length > items.length) {
            payload.issues.push({
              code: "too_big",
              maximum: items.length,
              inclusive: true,
              input,
              inst,
              origin: "array"
            });
          }
        }
        const itemResults = new Array(items.length);
        const abortEarly = def.rest ? ctx?.abortEarly : void 0;
        let itemAborted = false;
        for (let i = 0; i < items.length; i++) {
          const r2 = items[i]._zod.run({ value: input[i], issues: [] }, ctx);
          if (r2 instanceof Promise) {
            proms.push(r2.then((rr2) => {
              itemResults[i] = rr2;
            }));
          } else {
            itemResults[i] = r2;
            if (abortEarly && !itemAborted && r2.issues.length)
              itemAborted = aborted(r2);
          }
        }
        if (def.rest && !itemAborted) {
          let i = items.length - 1;
          const rest = input.slice(items.length);
          let seen = payload.issues.length;
          for (const el of rest) {
            if (abortEarly && payload.issues.length !== seen) {
              if (aborted(payload, seen))
                break;
              seen = payload.issues.length;
            }
            i++;
            const result = def.rest._zod.run({ value: el, issues: [] }, ctx);
            if (result instanceof Promise) {
              proms.push(result.then((r2) => handleTupleResult(r2, payload, i)));
            } else {
              handleTupleResult(result, payload, i);
            }
          }
        }
        if (proms.length) {
          return Promise.all(proms).then(() => handleTupleResults(itemResults, payload, items, input, optoutStart));
        }
        return handleTupleResults(itemResults, payload, items, input, optoutStart);
      };
    });
    $ZodEnum = /* @__PURE__ */ $constructor("$ZodEnum", (inst, def) => {
      $ZodType.init(inst, def);
      const values2 = getEnumValues(def.entries);
      const valuesSet = new Set(values2);
      inst._zod.values = valuesSet;
      defineLazyInternal(inst, "pattern", (zod) => {
        const patternValues = getEnumValues(zod.def.entries).filter((k2) => propertyKeyTypes.has(typeof k2));
        return new RegExp(patternValues.length ? `^(${patternValues.map((o2) => escapeRegex(o2.toString())).join("|")})$` : "^[^\\s\\S]$");
      });
      inst._zod.parse = (payload, _ctx) => {
        const input = payload.value;
        if (valuesSet.has(input)) {
          return payload;
        }
        payload.issues.push({
          code: "invalid_value",
          values: values2,
          input,
          inst
        });
        return payload;
      };
    });
    $ZodLiteral = /* @__PURE__ */ $constructor("$ZodLiteral", (inst, def) => {
      $ZodType.init(inst, def);
      const values2 = new Set(def.values);
      inst._zod.values = values2;
      defineLazyInternal(inst, "pattern", (zod) => {
        const vals = zod.def.values;
        return new RegExp(vals.length ? `^(${vals.map((o2) => typeof o2 === "string" ? escapeRegex(o2) : o2 ? escapeRegex(o2.toString()) : String(o2)).join("|")})$` : "^[^\\s\\S]$");
      });
      inst._zod.parse = (payload, _ctx) => {
        const input = payload.value;
        if (values2.has(input)) {
          return payload;
        }
        payload.issues.push({
          code: "invalid_value",
          values: def.values,
          input,
          inst
        });
        return payload;
      };
    });
    $ZodOptional = /* @__PURE__ */ $constructor("$ZodOptional", (inst, def) => {
      $ZodType.init(inst, def);
      defineLazyInternal(inst, "optin", (zod) => zod.def.innerType._zod.optin === "defaulted" ? "defaulted" : "optional");
      inst._zod.optout = "optional";
      defineLazyInternal(inst, "values", (zod) => {
        const values2 = zod.def.innerType._zod.values;
        return values2 ? /* @__PURE__ */ new Set([...values2, void 0]) : void 0;
      });
      defineLazyInternal(inst, "pattern", (zod) => {
        const pattern = zod.def.innerType._zod.pattern;
        return pattern ? new RegExp(`^(${cleanRegex(pattern.source)})?$`) : void 0;
      });
      inst._zod.parse = (payload, ctx) => {
        if (payload.value === void 0) {
          if (def.innerType._zod.optin !== "defaulted")
            return payload;
          const result = def.innerType._zod.run({ value: payload.value, issues: [] }, ctx);
          if (result instanceof Promise)
            return result.then((result2) => handleOptionalResult(payload, result2));
          return handleOptionalResult(payload, result);
        }
        return def.innerType._zod.run(payload, ctx);
      };
    });
  }
});

// node_modules/zod/v4/core/memoizer.js
var init_memoizer = __esm({
  "node_modules/zod/v4/core/memoizer.js"() {
  }
});

// node_modules/zod/v4/locales/index.js
var init_locales = __esm({
  "node_modules/zod/v4/locales/index.js"() {
  }
});

// node_modules/zod/v4/core/registries.js
function registry() {
  return new $ZodRegistry();
}
var _a2, $ZodRegistry, globalRegistry;
var init_registries = __esm({
  "node_modules/zod/v4/core/registries.js"() {
    $ZodRegistry = class {
      constructor() {
        this._map = /* @__PURE__ */ new WeakMap();
        this._idmap = /* @__PURE__ */ new Map();
      }
      add(schema, ..._meta) {
        const meta2 = _meta[0];
        this._map.set(schema, meta2);
        if (meta2 && typeof meta2 === "object" && "id" in meta2) {
          this._idmap.set(meta2.id, schema);
        }
        return this;
      }
      clear() {
        this._map = /* @__PURE__ */ new WeakMap();
        this._idmap = /* @__PURE__ */ new Map();
        return this;
      }
      remove(schema) {
        const meta2 = this._map.get(schema);
        if (meta2 && typeof meta2 === "object" && "id" in meta2) {
          this._idmap.delete(meta2.id);
        }
        this._map.delete(schema);
        return this;
      }
      get(schema) {
        const p2 = schema._zod.parent;
        if (p2) {
          const pm = { ...this.get(p2) ?? {} };
          delete pm.id;
          const f3 = { ...pm, ...this._map.get(schema) };
          return Object.keys(f3).length ? f3 : void 0;
        }
        return this._map.get(schema);
      }
      has(schema) {
        return this._map.has(schema);
      }
    };
    (_a2 = globalThis).__zod_globalRegistry ?? (_a2.__zod_globalRegistry = registry());
    globalRegistry = globalThis.__zod_globalRegistry;
  }
});

// node_modules/zod/v4/core/compile.js
var init_compile = __esm({
  "node_modules/zod/v4/core/compile.js"() {
  }
});

// node_modules/zod/v4/core/api.js
function snapshotChecks(def) {
  if (def.checks)
    def.checks = [...def.checks];
  return def;
}
// @__NO_SIDE_EFFECTS__
function _string(Class, params) {
  return new Class(snapshotChecks({ type: "string", ...normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _number(Class, params) {
  return new Class(snapshotChecks({ type: "number", checks: [], ...normalizeParams(params) }));
}
// @__NO_SIDE_EFFECTS__
function _int(Class, params) {
  return new Class({
    type: "number",
    check: "number_format",
    abort: false,
    format: "safeint",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _boolean(Class, params) {
  return new Class({
    type: "boolean",
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _unknown(Class) {
  return new Class({
    type: "unknown"
  });
}
// @__NO_SIDE_EFFECTS__
function _lte(value2, params) {
  return new $ZodCheckLessThan({
    check: "less_than",
    ...normalizeParams(params),
    value: value2,
    inclusive: true
  });
}
// @__NO_SIDE_EFFECTS__
function _gt(value2, params) {
  return new $ZodCheckGreaterThan({
    check: "greater_than",
    ...normalizeParams(params),
    value: value2,
    inclusive: false
  });
}
// @__NO_SIDE_EFFECTS__
function _gte(value2, params) {
  return new $ZodCheckGreaterThan({
    check: "greater_than",
    ...normalizeParams(params),
    value: value2,
    inclusive: true
  });
}
// @__NO_SIDE_EFFECTS__
function _positive(params) {
  return /* @__PURE__ */ _gt(0, params);
}
// @__NO_SIDE_EFFECTS__
function _nonnegative(params) {
  return /* @__PURE__ */ _gte(0, params);
}
// @__NO_SIDE_EFFECTS__
function _minLength(minimum, params) {
  return new $ZodCheckMinLength({
    check: "min_length",
    ...normalizeParams(params),
    minimum
  });
}
// @__NO_SIDE_EFFECTS__
function _regex(pattern, params) {
  return new $ZodCheckRegex({
    check: "string_format",
    format: "regex",
    ...normalizeParams(params),
    pattern
  });
}
var init_api = __esm({
  "node_modules/zod/v4/core/api.js"() {
    init_checks();
    init_util();
  }
});

// node_modules/zod/v4/core/to-json-schema.js
var init_to_json_schema = __esm({
  "node_modules/zod/v4/core/to-json-schema.js"() {
  }
});

// node_modules/zod/v4/core/json-schema.js
var init_json_schema = __esm({
  "node_modules/zod/v4/core/json-schema.js"() {
  }
});

// node_modules/zod/v4/core/index.js
var init_core2 = __esm({
  "node_modules/zod/v4/core/index.js"() {
    init_core();
    init_parse();
    init_errors();
    init_schemas();
    init_memoizer();
    init_checks();
    init_versions();
    init_util();
    init_regexes();
    init_locales();
    init_registries();
    init_doc();
    init_compile();
    init_api();
    init_to_json_schema();
    init_json_schema();
  }
});

// node_modules/zod/v4/mini/parse.js
var init_parse2 = __esm({
  "node_modules/zod/v4/mini/parse.js"() {
    init_core2();
  }
});

// node_modules/zod/v4/mini/schemas.js
// @__NO_SIDE_EFFECTS__
function string2(params) {
  return _string(ZodMiniString, params);
}
// @__NO_SIDE_EFFECTS__
function number2(params) {
  return _number(ZodMiniNumber, params);
}
function int(params) {
  return _int(ZodMiniNumberFormat, params);
}
// @__NO_SIDE_EFFECTS__
function boolean2(params) {
  return _boolean(ZodMiniBoolean, params);
}
// @__NO_SIDE_EFFECTS__
function unknown() {
  return _unknown(ZodMiniUnknown);
}
// @__NO_SIDE_EFFECTS__
function array(element, params) {
  return new ZodMiniArray({
    type: "array",
    element,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function object(shape2, params) {
  const def = {
    type: "object",
    shape: shape2 ?? {},
    ...normalizeParams(params)
  };
  return new ZodMiniObject(def);
}
// @__NO_SIDE_EFFECTS__
function looseObject(shape2, params) {
  return new ZodMiniObject({
    type: "object",
    shape: shape2,
    catchall: /* @__PURE__ */ unknown(),
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function extend3(schema, shape2) {
  return extend2(schema, shape2);
}
// @__NO_SIDE_EFFECTS__
function tuple(items, _paramsOrRest, _params) {
  const hasRest = _paramsOrRest instanceof $ZodType;
  const params = hasRest ? _params : _paramsOrRest;
  const rest = hasRest ? _paramsOrRest : null;
  return new ZodMiniTuple({
    type: "tuple",
    items,
    rest,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function _enum(values2, params) {
  const entries = Array.isArray(values2) ? Object.fromEntries(values2.map((v) => [v, v])) : values2;
  return new ZodMiniEnum({
    type: "enum",
    entries,
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function literal(value2, params) {
  return new ZodMiniLiteral({
    type: "literal",
    values: Array.isArray(value2) ? value2 : [value2],
    ...normalizeParams(params)
  });
}
// @__NO_SIDE_EFFECTS__
function optional(innerType) {
  return new ZodMiniOptional({
    type: "optional",
    innerType
  });
}
var ZodMiniType, ZodMiniString, ZodMiniNumber, ZodMiniNumberFormat, ZodMiniBoolean, ZodMiniUnknown, ZodMiniArray, ZodMiniObject, ZodMiniTuple, ZodMiniEnum, ZodMiniLiteral, ZodMiniOptional;
var init_schemas2 = __esm({
  "node_modules/zod/v4/mini/schemas.js"() {
    init_core2();
    init_util();
    init_parse2();
    ZodMiniType = /* @__PURE__ */ $constructor("ZodMiniType", (inst, def) => {
      if (!inst._zod)
        throw new Error("Uninitialized schema in ZodMiniType.");
      $ZodType.init(inst, def);
      inst.def = def;
      inst.type = def.type;
    }, {
      // `with` is an alias for `check`: the same function object, not a wrapper.
      get with() {
        return this.check;
      },
      set with(value2) {
        own(this, "with", value2);
      },
      parse(data, params) {
        return parse2(this, data, params, { callee: this.parse });
      },
      parseAsync(data, params) {
        return parseAsync(this, data, params, { callee: this.parseAsync });
      },
      safeParse(data, params) {
        return safeParse(this, data, params);
      },
      safeParseAsync(data, params) {
        return safeParseAsync(this, data, params);
      },
      check(...checks) {
        const def = this.def;
        return this.clone({
          ...def,
          checks: [
            ...def.checks ?? [],
            ...checks.map((ch) => typeof ch === "function" ? { _zod: { check: ch, def: { check: "custom" }, onattach: [] } } : ch)
          ]
        }, { parent: true });
      },
      clone(_def, params) {
        return clone(this, _def, params);
      },
      brand() {
        return this;
      },
      register(reg, meta2) {
        reg.add(this, meta2);
        return this;
      },
      apply(fn2, ...args) {
        return args.length === 0 ? fn2(this) : fn2(this, ...args);
      }
    });
    ZodMiniString = /* @__PURE__ */ $constructor("ZodMiniString", (inst, def) => {
      $ZodString.init(inst, def);
      ZodMiniType.init(inst, def);
    });
    ZodMiniNumber = /* @__PURE__ */ $constructor("ZodMiniNumber", (inst, def) => {
      $ZodNumber.init(inst, def);
      ZodMiniType.init(inst, def);
    });
    ZodMiniNumberFormat = /* @__PURE__ */ $constructor("ZodMiniNumberFormat", (inst, def) => {
      $ZodNumberFormat.init(inst, def);
      ZodMiniNumber.init(inst, def);
    });
    ZodMiniBoolean = /* @__PURE__ */ $constructor("ZodMiniBoolean", (inst, def) => {
      $ZodBoolean.init(inst, def);
      ZodMiniType.init(inst, def);
    });
    ZodMiniUnknown = /* @__PURE__ */ $constructor("ZodMiniUnknown", (inst, def) => {
      $ZodUnknown.init(inst, def);
      ZodMiniType.init(inst, def);
    });
    ZodMiniArray = /* @__PURE__ */ $constructor("ZodMiniArray", (inst, def) => {
      $ZodArray.init(inst, def);
      ZodMiniType.init(inst, def);
    });
    ZodMiniObject = /* @__PURE__ */ $constructor("ZodMiniObject", (inst, def) => {
      $ZodObject.init(inst, def);
      ZodMiniType.init(inst, def);
      installLazyProp(inst, "shape", (self) => self._zod.def.shape, false);
    });
    ZodMiniTuple = /* @__PURE__ */ $constructor("ZodMiniTuple", (inst, def) => {
      $ZodTuple.init(inst, def);
      ZodMiniType.init(inst, def);
    });
    ZodMiniEnum = /* @__PURE__ */ $constructor("ZodMiniEnum", (inst, def) => {
      $ZodEnum.init(inst, def);
      ZodMiniType.init(inst, def);
      inst.options = [...inst._zod.values];
    });
    ZodMiniLiteral = /* @__PURE__ */ $constructor("ZodMiniLiteral", (inst, def) => {
      $ZodLiteral.init(inst, def);
      ZodMiniType.init(inst, def);
    });
    ZodMiniOptional = /* @__PURE__ */ $constructor("ZodMiniOptional", (inst, def) => {
      $ZodOptional.init(inst, def);
      ZodMiniType.init(inst, def);
    });
  }
});

// node_modules/zod/v4/mini/checks.js
var init_checks2 = __esm({
  "node_modules/zod/v4/mini/checks.js"() {
    init_core2();
  }
});

// node_modules/zod/v4/mini/iso.js
var init_iso = __esm({
  "node_modules/zod/v4/mini/iso.js"() {
  }
});

// node_modules/zod/v4/mini/coerce.js
var init_coerce = __esm({
  "node_modules/zod/v4/mini/coerce.js"() {
  }
});

// node_modules/zod/v4/mini/external.js
var init_external = __esm({
  "node_modules/zod/v4/mini/external.js"() {
    init_core2();
    init_parse2();
    init_schemas2();
    init_checks2();
    init_locales();
    init_iso();
    init_coerce();
  }
});

// node_modules/zod/mini/index.js
var init_mini = __esm({
  "node_modules/zod/mini/index.js"() {
    init_external();
  }
});

// src/store/format.ts
function validated(schema, data) {
  const parsed = schema.safeParse(data);
  if (!parsed.success) throw new Error("it is damaged");
  return parsed.data;
}
function indexesOf({ safety, termination }) {
  return [safety?.whole, safety?.partial, termination?.whole, termination?.partial].filter(
    (each) => each !== void 0
  );
}
function itemAt(items, position) {
  if (position >= items.length) throw new Error("a reference leads nowhere");
  return items[position];
}
var FORMAT, count2, decimal, address2, width, value, cells, object2, shape, effect, terms, contract, scheme, relations, instance, theoremRecord, bounds, indexedTheorem, indexedDefinition, page, landmarks, witnesses, coverage, index, proof, proofs, costs, violation, root;
var init_format = __esm({
  "src/store/format.ts"() {
    "use strict";
    init_mini();
    FORMAT = 2;
    count2 = int().check(_gte(0));
    decimal = string2().check(_regex(/^\d{1,80}$/));
    address2 = string2().check(_regex(/^[\da-f]{32}$/));
    width = count2.check(_lte(1024));
    value = object({
      width,
      constant: optional(decimal),
      targets: optional(
        array(object({ object: optional(count2), offset: optional(decimal) })).check(_minLength(1))
      )
    });
    cells = array(object({ offset: count2, value }));
    object2 = object({
      storage: _enum(["static", "stack", "heap", "function"]),
      symbol: optional(string2()),
      name: optional(string2()),
      size: optional(decimal),
      live: optional(boolean2()),
      cells
    });
    shape = object({ arguments: array(value), objects: array(object2) });
    effect = object({
      result: optional(value),
      changes: array(object({ object: count2, cells, anywhere: boolean2(), frees: boolean2() })),
      objects: array(object2)
    });
    terms = array(
      tuple([string2(), int().check(_gte(-1), _lte(1024)), array(count2), decimal, string2()])
    );
    contract = object({ requires: array(count2), effect, ensures: array(tuple([count2, count2])) });
    scheme = object({
      unwindsFirst: boolean2(),
      induction: count2.check(_gte(1), _lte(8)),
      stride: count2.check(_gte(1), _lte(16))
    });
    relations = array(
      object({
        symbol: string2(),
        kind: _enum(["invariant", "requires", "ensures"]),
        ordinal: count2,
        lemmas: array(count2),
        measures: optional(array(count2)),
        graphs: optional(array(array(tuple([count2, count2, boolean2()]))))
      })
    );
    instance = object({
      symbol: string2(),
      shape: optional(shape),
      inlined: array(count2),
      uses: array(count2),
      merged: array(string2()),
      rounds: optional(count2)
    });
    theoremRecord = object({
      /** The build of Reprove that vouches for it, if any. */
      build: string2(),
      instances: array(instance).check(_minLength(1)),
      depth: count2,
      terms,
      contract: optional(contract),
      loops: optional(object({ scheme, relations }))
    });
    bounds = array(object({ symbol: string2(), header: optional(count2), depth: count2 }));
    indexedTheorem = object({
      /** The digest of its summary, by which others name it in `uses`. */
      id: address2,
      address: address2,
      /** The further definitions that it rests on. */
      code: array(string2()),
      uses: array(address2),
      bounds: optional(bounds)
    });
    indexedDefinition = object({
      symbol: string2(),
      name: string2(),
      kind: _enum(["function", "constant", "variable"]),
      /** The address of its code, where that is kept. */
      digest: address2,
      references: array(string2()),
      /** As the report showed it, and a digest of the names that it was written in. */
      summary: optional(string2()),
      naming: optional(string2()),
      theorems: optional(array(indexedTheorem))
    });
    page = array(indexedDefinition);
    landmarks = array(object({ symbol: string2(), ordinal: optional(count2) }));
    witnesses = array(array(decimal));
    coverage = object({
      witnesses,
      depth: count2,
      unreached: landmarks,
      unsettled: optional(landmarks),
      stale: boolean2()
    });
    index = object({
      /** The build of Reprove that vouches for it, if any. */
      build: string2(),
      entry: string2(),
      pages: array(address2)
    });
    proof = extend3(index, {
      /** The id of the entry's own theorem. */
      root: address2,
      /** Whether its contracts were composed bottom-up. Otherwise they were learned top-down. */
      isComposed: optional(boolean2()),
      coverage: optional(coverage),
      /** The choices of a run that goes past the user's unwinding bound. */
      deepRun: optional(array(decimal)),
      /** What the last full verification cost, and how long it took to reach its verdict. */
      effort: count2,
      coldSeconds: optional(number2()),
      /** The seconds and the methods that it had for getting past its bounds. */
      seconds: number2(),
      methods: array(string2())
    });
    proofs = object({
      /** The last proof, even if the code has failed since. */
      whole: optional(proof),
      /** What a run had proved when it was cut short. */
      partial: optional(index)
    });
    costs = array(
      object({
        symbol: string2(),
        digest: string2(),
        cost: optional(
          object({ bound: string2(), degree: count2, loops: array(object({ header: count2, bound: string2() })) })
        )
      })
    );
    violation = object({ digest: string2(), witnesses, culprits: array(count2) });
    root = object({
      /** The build of Reprove that wrote it. */
      build: string2(),
      safety: optional(proofs),
      termination: optional(proofs),
      violation: optional(violation),
      costs: optional(costs),
      /** The operations that the solver had to make exact. A hint, which cannot affect an answer. */
      refined: optional(array(string2()))
    });
  }
});

// src/store/records.ts
import fs8 from "node:fs";
import path14 from "node:path";
function labelOf(address3) {
  return `record ${FORMAT} ${address3}`;
}
function recordAt(records, address3) {
  const text2 = records.find(address3);
  if (text2 === void 0) throw new Error("a part of it is missing");
  return text2;
}
function pageAt(records, address3, isTrusted) {
  const data = JSON.parse(recordAt(records, address3));
  return isTrusted ? data : validated(page, data);
}
function addressesIn2(index2, records) {
  const definitions = index2.pages.flatMap((address3) => pageAt(records, address3, false));
  return {
    pages: index2.pages,
    code: definitions.map((each) => each.digest),
    theorems: definitions.flatMap(({ theorems = [] }) => theorems.map(({ address: address3 }) => address3))
  };
}
var RECORDS, isAddress, RecordFolder;
var init_records = __esm({
  "src/store/records.ts"() {
    "use strict";
    init_digest();
    init_or_nothing();
    init_build();
    init_file();
    init_format();
    RECORDS = "records";
    isAddress = (name) => /^[\da-f]{32}$/.test(name);
    RecordFolder = class {
      constructor(folder) {
        this.folder = folder;
      }
      folder;
      find(address3) {
        const file = readLabelled(path14.join(this.folder, RECORDS, address3));
        if (file && file.label !== labelOf(address3)) throw new Error("it is damaged");
        return file?.body.toString();
      }
      has(address3) {
        return fs8.existsSync(path14.join(this.folder, RECORDS, address3));
      }
      write(address3, text2) {
        writeLabelled(this.folder, path14.join(RECORDS, address3), { label: labelOf(address3), body: Buffer.from(text2) });
      }
      /** Stores a text under its own digest, unless it lies there intact. */
      keep(text2) {
        const address3 = digest(text2);
        if (orNothing(() => this.find(address3)) !== text2) this.write(address3, text2);
        return address3;
      }
      /** Takes over all that an index names. Unless it `isTrusted`, no build vouches for the theorems that come with it. */
      copy(index2, from, isTrusted) {
        const { pages, code, theorems } = addressesIn2(index2, from);
        for (const text2 of [...pages, ...code].flatMap((address3) => from.find(address3) ?? [])) this.keep(text2);
        for (const address3 of theorems.filter((each) => isTrusted || !this.has(each))) {
          const text2 = recordAt(from, address3);
          this.write(address3, isTrusted ? text2 : JSON.stringify({ ...JSON.parse(text2), build: "" }));
        }
      }
    };
  }
});

// src/store/blob-store.ts
import fs9 from "node:fs";
import path15 from "node:path";
function labelOf2(name) {
  return `source ${name}`;
}
var FOLDER2, BlobStore;
var init_blob_store = __esm({
  "src/store/blob-store.ts"() {
    "use strict";
    init_digest();
    init_thresholds();
    init_file();
    init_records();
    FOLDER2 = "source-cache";
    BlobStore = class {
      constructor(cacheFolder) {
        this.cacheFolder = cacheFolder;
        this.folder = path15.join(cacheFolder, FOLDER2);
      }
      cacheFolder;
      folder;
      used = /* @__PURE__ */ new Set();
      hasGrown = false;
      read(key) {
        try {
          const name = this.nameFor(key);
          const { label, body } = readLabelled(path15.join(this.folder, name)) ?? {};
          if (!body || label !== labelOf2(name)) return void 0;
          const end = body.indexOf("\n");
          return { data: JSON.parse(body.toString("utf8", 0, end)), attachment: body.subarray(end + 1) };
        } catch {
          return void 0;
        }
      }
      write(key, data, attachment = Buffer.alloc(0)) {
        const name = this.nameFor(key);
        try {
          const body = Buffer.concat([Buffer.from(`${JSON.stringify(data)}
`), attachment]);
          this.hasGrown ||= !fs9.existsSync(path15.join(this.folder, name));
          writeLabelled(this.cacheFolder, path15.join(FOLDER2, name), { label: labelOf2(name), body });
        } catch {
        }
      }
      prune(mostBytes = STORE.bytesOfSources) {
        if (!this.hasGrown) return;
        try {
          const files = fs9.readdirSync(this.folder).filter(isAddress).map((name) => ({ name, facts: fs9.lstatSync(path15.join(this.folder, name)) }));
          let bytes = files.reduce((sum, { facts }) => sum + facts.size, 0);
          for (const { name, facts } of files.sort((a, b3) => a.facts.mtimeMs - b3.facts.mtimeMs)) {
            if (bytes <= mostBytes || this.used.has(name)) continue;
            fs9.unlinkSync(path15.join(this.folder, name));
            bytes -= facts.size;
          }
        } catch {
        }
      }
      nameFor(key) {
        const name = digest(key);
        this.used.add(name);
        return name;
      }
    };
  }
});

// src/project/cache-folder.ts
import fs10 from "node:fs";
import os from "node:os";
import path16 from "node:path";
function prepareCacheFolder(folder) {
  fs10.mkdirSync(folder, { recursive: true });
  const names = fs10.readdirSync(folder);
  if (names.length === 0) fs10.writeFileSync(path16.join(folder, ".gitignore"), "*\n");
  for (const file of names.filter((name) => ABANDONED.name.test(name)).map((name) => path16.join(folder, name))) {
    const written = fs10.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - written > ABANDONED.milliseconds) fs10.rmSync(file, { force: true });
  }
}
function isReadOnly(folder) {
  try {
    fs10.accessSync(folder, fs10.constants.W_OK);
    return false;
  } catch {
    return fs10.existsSync(folder);
  }
}
var ABANDONED, CacheFolder;
var init_cache_folder = __esm({
  "src/project/cache-folder.ts"() {
    "use strict";
    init_failure();
    ABANDONED = { name: /^[\da-f-]{36}\.partial$/, milliseconds: 36e5 };
    CacheFolder = class {
      cache;
      scratch;
      /** A folder that cannot be written is still read, as a seed, and the new proofs go to one that `close` removes. */
      constructor(directory, { seeds = [], untrustedSeeds }, notices) {
        if (directory === void 0) return;
        try {
          if (isReadOnly(directory)) {
            this.scratch = fs10.mkdtempSync(path16.join(os.tmpdir(), "reprove-proofs-"));
            this.cache = { directory: this.scratch, seeds: [directory, ...seeds], untrustedSeeds };
            notices.push(`The cache folder ${directory} cannot be written, so proofs are read but not kept.`);
          } else {
            prepareCacheFolder(directory);
            this.cache = { directory, seeds, untrustedSeeds };
          }
        } catch (error) {
          notices.push(`The cache folder cannot be used, so no proof is read or kept: ${messageOf(error)}`);
        }
      }
      close() {
        if (this.scratch) fs10.rmSync(this.scratch, { recursive: true, force: true });
      }
    };
  }
});

// src/ir/edit-distance.ts
function editDistance(a, b3, swap) {
  const rows = Array.from({ length: a.length + 1 }, (_2, i) => Array.from({ length: b3.length + 1 }, (_3, j3) => i + j3));
  for (let i = 1; i <= a.length; i++) {
    for (let j3 = 1; j3 <= b3.length; j3++) {
      const substituted = rows[i - 1][j3 - 1] + (a[i - 1] === b3[j3 - 1] ? 0 : 1);
      const isSwap = i > 1 && j3 > 1 && a[i - 1] === b3[j3 - 2] && a[i - 2] === b3[j3 - 1];
      const swapped = isSwap ? rows[i - 2][j3 - 2] + swap : Infinity;
      rows[i][j3] = Math.min(rows[i - 1][j3] + 1, rows[i][j3 - 1] + 1, substituted, swapped);
    }
  }
  return rows[a.length][b3.length];
}
var init_edit_distance = __esm({
  "src/ir/edit-distance.ts"() {
    "use strict";
  }
});

// src/project/suggest.ts
function suggest(typed, known) {
  const meant = closest(typed, known);
  return meant === void 0 ? `Choose from: ${known.join(", ")}.` : `Did you mean ${meant}?`;
}
function closest(typed, known) {
  const bare = (word2) => word2.toLowerCase().replace(/[-_]/g, "");
  const word = bare(typed);
  const [best] = known.map((candidate) => ({ candidate, distance: editDistance(word, bare(candidate), 1) })).sort((a, b3) => a.distance - b3.distance);
  if (best && best.distance <= Math.max(1, Math.floor(word.length / 3))) return best.candidate;
  const sharesStart = (other) => word.startsWith(other) || other.startsWith(word);
  return known.find((candidate) => word.length > 2 && sharesStart(bare(candidate)));
}
var init_suggest = __esm({
  "src/project/suggest.ts"() {
    "use strict";
    init_edit_distance();
  }
});

// src/project/values.ts
function readOption(key, raw, label, place2) {
  return { [key]: readValue(OPTIONS[key], raw, refuser(label, place2)) };
}
function refuser(label, place2) {
  return (problem) => {
    throw new InputError(`${label} ${problem}`, place2);
  };
}
function readOptions(given) {
  const options = {};
  for (const [name, raw] of Object.entries(given)) {
    const key = OPTION_KEYS.find((known) => known === name);
    if (!key) throw new InputError(`unknown option ${name}. ${suggest(name, OPTION_KEYS)}`);
    if (raw !== void 0) Object.assign(options, readOption(key, raw, name));
  }
  return options;
}
function readValue(row, raw, refuse) {
  if (row.type === "list" || row.type === "words") {
    const items = [raw].flat().map((item) => readText2(item, refuse));
    return row.type === "list" ? items : readWords(row, items, refuse);
  }
  const text2 = readText2(raw, refuse);
  return row.type === "text" ? choose(row, text2, refuse) : PARSERS[row.type](text2, refuse);
}
function readText2(raw, refuse) {
  if (raw === void 0 || raw === null || raw === "") return refuse("needs a value.");
  if (typeof raw === "object") return refuse(`takes plain text, not ${Array.isArray(raw) ? "a list" : "a mapping"}.`);
  return String(raw);
}
function readWords(row, items, refuse) {
  const words2 = items.flatMap((item) => item.split(/[\s,]+/)).filter(Boolean);
  if (row.choices && words2.length === 0) return refuse(`needs at least one of: ${row.choices.join(", ")}.`);
  return [...new Set(words2.map((word) => choose(row, word, refuse)))];
}
function choose(row, word, refuse) {
  if (!row.choices || row.choices.includes(word)) return word;
  return refuse(`does not take "${word}". ${suggest(word, row.choices)}`);
}
function readCount(text2, refuse) {
  return /^\d{1,9}$/.test(text2) ? Number(text2) : refuse(`takes a whole number, such as 10, not "${text2}".`);
}
function readSeconds(text2, refuse) {
  const seconds = Number(text2);
  if (seconds > 0 && seconds <= LONGEST_TIMEOUT) return seconds;
  return refuse(`takes a number of seconds above 0 and up to ${LONGEST_TIMEOUT}, such as 600, not "${text2}".`);
}
function readShard(text2, refuse) {
  const [, index2, count3] = (/^\s*(\d{1,4})\s*\/\s*(\d{1,4})\s*$/.exec(text2) ?? []).map(Number);
  if (index2 >= 1 && index2 <= count3) return `${index2}/${count3}`;
  return refuse(`takes I/N with I from 1 to N and N below 10000, such as 2/4, not "${text2}".`);
}
function readSwitch(text2, refuse) {
  return /^(true|false)$/i.test(text2) ? text2.toLowerCase() === "true" : refuse(`takes true or false, not "${text2}".`);
}
var LONGEST_TIMEOUT, PARSERS;
var init_values = __esm({
  "src/project/values.ts"() {
    "use strict";
    init_input_error();
    init_options();
    init_suggest();
    LONGEST_TIMEOUT = 1e6;
    PARSERS = { count: readCount, seconds: readSeconds, shard: readShard, switch: readSwitch };
  }
});

// node_modules/@simple-git/args-pathspec/dist/index.mjs
function c(...n) {
  const e = new String(n);
  return t.set(e, n), e;
}
function r(n) {
  return n instanceof String && t.has(n);
}
function o(n) {
  return t.get(n) ?? [];
}
var t;
var init_dist = __esm({
  "node_modules/@simple-git/args-pathspec/dist/index.mjs"() {
    t = /* @__PURE__ */ new WeakMap();
  }
});

// node_modules/@simple-git/argv-parser/dist/index.mjs
function* M(e, t2) {
  const n = t2 === "global";
  for (const a of e)
    a.isGlobal === n && (yield a);
}
function Z(e, t2) {
  for (const { name: a } of M(e, "task")) {
    if (Y.has(a))
      return S(true, t2, a === "--rename-section");
    if (J.has(a))
      return S(false, t2);
  }
  const n = t2.at(0)?.toLowerCase();
  return n === void 0 ? null : X.has(n) ? S(true, t2.slice(1), n === "rename-section") : Q.has(n) ? S(false, t2.slice(1)) : t2.length === 1 ? S(false, t2) : S(true, t2);
}
function S(e = false, t2 = [], n = false) {
  const a = t2.at(0)?.toLowerCase();
  return a === void 0 ? null : {
    isWrite: e,
    isRead: !e,
    key: a,
    value: t2.at(1),
    rename: n
  };
}
function ee(e, t2) {
  return t2.isWrite && t2.value !== void 0 ? {
    scope: e,
    key: t2.key,
    value: t2.value,
    rename: t2.rename
  } : { key: t2.key, scope: e };
}
function te(e) {
  const t2 = e?.indexOf("=") || -1;
  return !e || t2 < 0 ? null : {
    key: e.slice(0, t2).trim().toLowerCase(),
    value: e.slice(t2 + 1)
  };
}
function ne(e) {
  for (const { name: t2 } of M(e, "task"))
    switch (t2) {
      case "--global":
        return "global";
      case "--system":
        return "system";
      case "--worktree":
        return "worktree";
      case "--local":
        return "local";
      case "--file":
      case "-f":
        return "file";
    }
  return "local";
}
function ae({ name: e }) {
  if (e === "-c" || e === "--config")
    return "inline";
  if (e === "--config-env")
    return "env";
}
function* oe(e) {
  for (const t2 of e) {
    const n = ae(t2), a = n && te(t2.value);
    a && (yield {
      ...a,
      scope: n
    });
  }
}
function se(e, t2, n) {
  const a = {
    read: [],
    write: [...oe(t2)]
  };
  return e === "config" && re(
    a,
    ne(t2),
    Z(t2, n)
  ), a;
}
function re(e, t2, n) {
  if (n === null)
    return;
  const a = ee(t2, n);
  n.isWrite ? e.write.push(a) : e.read.push(a);
}
function j(e) {
  const t2 = le[e ?? ""] ?? ie;
  return {
    short: new Map([["c", false], ...t2.short.entries()]),
    long: t2.long
  };
}
function $(e, t2 = O) {
  if (e.startsWith("--")) {
    const n = e.indexOf("=");
    if (n > 2)
      return [{ name: e.slice(0, n), value: e.slice(n + 1), needsNext: false }];
    const a = e.slice(2);
    return [{ name: e, needsNext: t2.long.has(a) }];
  }
  if (e.length === 2) {
    const n = e.charAt(1), a = t2.short.get(n);
    return [{ name: e, needsNext: a === true }];
  }
  return ce(e, t2.short);
}
function ce(e, t2) {
  const n = e.slice(1).split(""), a = [];
  for (let o2 = 0; o2 < n.length; o2++) {
    const s = n[o2], r2 = t2.get(s);
    if (r2 === void 0)
      return [{ name: e, needsNext: false }];
    if (r2) {
      const i = n.slice(o2 + 1).join("");
      if (i && ![...i].every((v) => t2.has(v)))
        return a.push({ name: `-${s}`, value: i, needsNext: false }), a;
    }
    a.push({ name: `-${s}`, needsNext: r2 });
  }
  return a;
}
function D(e, t2 = []) {
  let n = 0;
  for (; n < e.length; ) {
    const a = String(e[n]);
    if (!a.startsWith("-") || a.length < 2) break;
    const o2 = $(a);
    let s = n + 1;
    for (const r2 of o2) {
      const i = {
        name: r2.name,
        value: r2.value,
        absorbedNext: false,
        isGlobal: true
      };
      r2.needsNext && i.value === void 0 && s < e.length && (i.value = String(e[s]), i.absorbedNext = true, s++), t2.push(i);
    }
    n = s;
  }
  return { flags: t2, taskIndex: n };
}
function A(e, t2) {
  const n = e ? fe[e] : void 0;
  return !!n && (n.size === 0 || n.has(t2[0]));
}
function Ke(...e) {
  const { taskIndex: t2 } = D(e);
  if (t2 >= e.length)
    return false;
  const n = String(e[t2]).toLowerCase(), a = e.slice(t2 + 1).find((o2) => !r(o2) && !String(o2).startsWith("-"));
  return A(
    n,
    a === void 0 ? [] : [String(a)]
  );
}
function ue(e, t2, n = []) {
  const a = j(t2), o2 = [], s = [];
  let r2 = 0;
  for (; r2 < e.length; ) {
    const i = e[r2];
    if (r(i)) {
      s.push(...o(i)), r2++;
      continue;
    }
    const g2 = String(i);
    if (g2 === "--") {
      for (let w2 = r2 + 1; w2 < e.length; w2++) {
        const d = e[w2];
        r(d) ? s.push(...o(d)) : s.push(String(d));
      }
      break;
    }
    if (!g2.startsWith("-") || g2.length < 2) {
      o2.push(g2), r2++;
      continue;
    }
    const v = $(g2, a);
    let p2 = r2 + 1;
    for (const w2 of v) {
      const d = {
        name: w2.name,
        value: w2.value,
        absorbedNext: false,
        isGlobal: false
      };
      w2.needsNext && d.value === void 0 && p2 < e.length && !r(e[p2]) ? (d.value = String(e[p2]), d.absorbedNext = true, p2++) : de(w2, d, e[p2]) && (d.value = String(e[p2])), n.push(d);
    }
    r2 = p2;
  }
  if (A(t2, o2)) {
    for (const i of s)
      if (i.startsWith("-") && i.length > 1)
        for (const g2 of $(i, a))
          n.push({
            name: g2.name,
            value: g2.value,
            absorbedNext: false,
            isGlobal: false
          });
  }
  return { flags: n, positionals: o2, pathspecs: s };
}
function de(e, t2, n) {
  return e.name === "-c" && !e.needsNext && t2.value === void 0 && typeof n == "string" && !n.startsWith("-") && n.includes("=");
}
function* me({
  write: e
}) {
  for (const t2 of e) {
    if (t2.rename) {
      yield {
        category: "allowUnsafeConfigRename",
        level: "default",
        message: `Renaming config section ${t2.key} is not permitted without enabling allowUnsafeConfigRename`
      };
      continue;
    }
    for (const n of be) {
      const a = n(t2.key);
      if (a) {
        yield a;
        break;
      }
    }
  }
}
function c2(e, t2, n = String(e), a = "default") {
  const o2 = typeof e == "string" ? new RegExp(`\\s*${e.toLowerCase()}`) : e;
  return function(r2) {
    if (o2.test(r2))
      return {
        category: t2,
        level: a,
        message: `Configuring ${n} is not permitted without enabling ${t2}`,
        configKey: r2
      };
  };
}
function f(e, t2) {
  const n = new RegExp(`\\s*${e.toLowerCase().replace(/\./g, "(..+)?.")}`);
  return c2(n, t2, e);
}
function* ye(e, t2) {
  for (const n of t2)
    for (const a of xe) {
      const o2 = a(e, n);
      o2 && (yield o2);
    }
}
function u(e, t2, n, {
  name: a = String(t2),
  exceptTask: o2,
  globalOnly: s = false,
  withValue: r2 = false,
  level: i = "default"
} = {}) {
  const g2 = typeof t2 == "string" ? new RegExp(`\\s*${t2.toLowerCase()}`) : t2, v = `Use of ${e ? `${e} with option ` : ""}${a} is not permitted without enabling ${n}`;
  return function(w2, d) {
    if (!(e && w2 !== e) && !(o2 && w2 === o2) && !(s && !d.isGlobal) && !(r2 && d.value === void 0) && g2.test(d.name))
      return {
        category: n,
        level: i,
        message: v
      };
  };
}
function K(e, t2, n) {
  return [...ye(e, t2), ...me(n)];
}
function Ie(...e) {
  const { flags: t2, taskIndex: n } = D(e), a = n < e.length ? String(e[n]).toLowerCase() : null, o2 = a !== null ? e.slice(n + 1) : [], { positionals: s, pathspecs: r2 } = ue(o2, a, t2), i = se(a, t2, s);
  return {
    task: a,
    flags: t2.map(Se),
    paths: r2,
    config: i,
    vulnerabilities: Ue(K(a, t2, i))
  };
}
function Ue(e) {
  return Object.defineProperty(e, "vulnerabilities", {
    value: e
  });
}
function Se({ value: e, name: t2 }) {
  return e !== void 0 ? { name: t2, value: e } : { name: t2 };
}
function Ee(e) {
  const t2 = /* @__PURE__ */ new Set(), n = [];
  for (const a of e) {
    const o2 = String(a).trim().toLowerCase();
    o2 && (o2.includes("*") ? n.push(
      new RegExp(
        `^${o2.split("*").map((s) => s.replace(/[.+?^${}()|[\]\\]/g, "\\$&")).join(".*")}$`
      )
    ) : t2.add(o2));
  }
  return (a) => {
    const o2 = a.trim().toLowerCase();
    return t2.has(o2) || n.some((s) => s.test(o2));
  };
}
function V(e) {
  return Object.hasOwn(B, e);
}
function* ke(e) {
  const t2 = parseInt(e.git_config_count ?? "0", 10);
  for (let n = 0; n < t2; n++) {
    const a = e[`git_config_key_${n}`], o2 = e[`git_config_value_${n}`];
    a !== void 0 && (yield { key: a.toLowerCase().trim(), value: o2, scope: "env" });
  }
}
function* _e(e, t2) {
  for (const n of Object.keys(e))
    if (V(n) && e[n] !== t2[n]) {
      const a = B[n];
      yield {
        category: a,
        level: "recommended",
        message: `Use of "${n.toUpperCase()}" with a value other than the inherited one is not permitted without enabling ${a}`,
        envKey: n
      };
    }
}
function* $e(e) {
  for (const t2 of Object.keys(e))
    if (z(t2)) {
      const n = I[t2];
      yield {
        category: n,
        level: "default",
        message: `Use of "${t2.toUpperCase()}" is not permitted without enabling ${n}`,
        envKey: t2
      };
    }
}
function z(e) {
  return Object.hasOwn(I, e);
}
function Pe(e) {
  const t2 = String(e).toLowerCase().trim();
  return t2.startsWith("git_") || z(t2);
}
function W(e) {
  const t2 = {};
  for (const [n, a] of Object.entries(e)) {
    const o2 = n.toLowerCase().trim();
    (Pe(o2) || V(o2)) && (t2[o2] = String(a));
  }
  return t2;
}
function Ve(e, t2 = {}) {
  const n = W(e), a = {
    read: [],
    write: [...ke(n)]
  }, o2 = [
    ...$e(n),
    ..._e(n, W(t2)),
    ...K(null, [], a)
  ];
  return {
    config: a,
    vulnerabilities: o2
  };
}
function k(e) {
  return e === void 0 || !Te.has(e);
}
function P(e) {
  q.test(e) && m(`interpolated value ${b(e)} would select a git remote helper transport`);
}
function Ne(e, t2) {
  if (!e.startsWith("-") || e === "--" || e.length < 2 || e.includes("="))
    return false;
  if (e.startsWith("--"))
    return true;
  const n = j(t2), a = $(e, n), o2 = a[a.length - 1];
  return a.length === 1 && o2.name === e && e.length > 2 ? true : [...e.slice(1)].some((s) => !n.short.has(s)) || o2.needsNext;
}
function m(e) {
  throw new Re(e);
}
function Ge(e) {
  return Array.isArray(e) && Array.isArray(e.raw) && Object.isFrozen(e);
}
function b(e) {
  return JSON.stringify(String(e));
}
function G(e) {
  let t2;
  if (e instanceof F) {
    t2 = e.value;
    const n = e.validate(t2);
    n && m(`interpolated value ${b(t2)} is rejected: ${n}`);
  } else typeof e == "string" ? t2 = e : typeof e == "number" && Number.isFinite(e) ? t2 = String(e) : m(
    `interpolated values must be strings, finite numbers or arrays of them, received ${typeof e}`
  );
  return We.test(t2) && m(`interpolated value ${b(t2)} contains control characters`), t2;
}
function Me(e, t2) {
  const n = [];
  let a = [];
  const o2 = () => {
    a.length && (n.push(a), a = []);
  };
  return e.forEach((s, r2) => {
    for (const i of s.split(/(\s+)/))
      /^\s+$/.test(i) ? o2() : i && a.push({ text: i });
    r2 < t2.length && a.push({ text: "", value: t2[r2] });
  }), o2(), n;
}
function He(e, t2) {
  Ge(e) || m("must be used as a tagged template literal");
  const n = [];
  let a, o2 = false, s, r2 = false, i = false;
  const g2 = [], v = () => A(a, g2);
  for (const p2 of Me(e, t2)) {
    if (p2.every((l2) => !("value" in l2))) {
      const l2 = p2.map((x2) => x2.text).join("");
      n.push(l2), s = l2, a !== void 0 && !o2 && (l2 === "--" ? (r2 ? i = true : o2 = true, r2 = false) : r2 ? r2 = false : (r2 = Ne(l2, a), l2.startsWith("-") || g2.push(l2))), a === void 0 && !l2.startsWith("-") && !N.has(n.at(-2) ?? "") && (a = l2);
      continue;
    }
    const d = !("value" in p2[0]);
    s !== void 0 && T.has(s) && !d && m(
      'configuration keys must be written literally, use "-c some.key=${value}" rather than "-c ${value}"'
    );
    const H2 = d && (p2[0].text.startsWith("-") || s !== void 0 && N.has(s));
    if (a === void 0 && !H2 && m(
      'the git sub-command must be written literally, interpolated values before it can only be used as option values, for example "-c user.name=${name}"'
    ), r2 = false, p2.length === 1) {
      const { value: l2 } = p2[0];
      if (r(l2))
        (v() || i) && o(l2).some((x2) => x2.startsWith("-")) && m(
          v() ? `pathspec value ${b(l2)} would be read as an option, "git ${a}" passes the arguments after "--" to "git fetch"` : `pathspec value ${b(l2)} would be read as an option, an earlier "--" is the value of an option rather than the end of the options`
        ), k(a) && o(l2).forEach(P), n.push(l2);
      else
        for (const x2 of Array.isArray(l2) ? l2 : [l2]) {
          const U2 = G(x2);
          k(a) && P(U2), U2.startsWith("-") && !o2 && m(
            i ? `interpolated value ${b(U2)} would be read as an option, the earlier "--" is the value of an option rather than the end of the options, write "--" after a non-option argument or use "--option=\${value}"` : `interpolated value ${b(U2)} would be read as an option, values that may start with "-" must follow "--" or be wrapped with pathspec()`
          ), U2.startsWith("-") && v() && m(
            `interpolated value ${b(U2)} would be read as an option, "git ${a}" passes the arguments after "--" to "git fetch"`
          ), n.push(U2);
        }
      s = void 0;
      continue;
    }
    let h = "", y2 = -1;
    for (const l2 of p2)
      if ("value" in l2) {
        (Array.isArray(l2.value) || r(l2.value)) && m("arrays and pathspecs must be interpolated as a standalone argument"), y2 < 0 && (y2 = h.length);
        const x2 = G(l2.value);
        k(a) && P(x2), h += x2;
      } else
        h += l2.text;
    if (y2 === 0 && h.startsWith("-") && (!o2 || v()) && m(`interpolated value ${b(h)} would be read as an option`), y2 > 0 && h.startsWith("-") && !o2) {
      const l2 = h.indexOf("=");
      (l2 < 0 || l2 >= y2) && m(
        'interpolated values in options must follow "=", for example "--message=${value}"'
      );
    }
    if (s !== void 0 && T.has(s)) {
      const l2 = h.indexOf("=");
      (l2 < 0 || l2 >= y2) && m(
        'configuration keys must be written literally, use "-c some.key=${value}" rather than "-c ${value}"'
      );
    }
    const L3 = k(a) ? q.exec(h)?.[0] : void 0;
    L3 && y2 < L3.length && m(
      `interpolated value in ${b(h)} would select a git remote helper transport`
    );
    const R = /^(?:--config(?:-env)?=|-c(?=.))/.exec(h)?.[0];
    if (R && !o2) {
      const l2 = h.indexOf("=", R.length);
      (l2 < 0 || l2 >= y2) && m('configuration keys must be written literally, use "--config=some.key=${value}"');
    }
    n.push(h), s = void 0;
  }
  return a === void 0 && m("no git sub-command supplied"), n;
}
var Y, J, X, Q, O, le, ie, fe, pe, ge, he, we, ve, be, E, xe, Ce, Be, I, B, F, Oe, Ae, Re, We, q, Te, T, N;
var init_dist2 = __esm({
  "node_modules/@simple-git/argv-parser/dist/index.mjs"() {
    init_dist();
    Y = /* @__PURE__ */ new Set([
      "--add",
      "--edit",
      "--remove-section",
      "--rename-section",
      "--replace-all",
      "--unset",
      "--unset-all",
      "-e"
    ]);
    J = /* @__PURE__ */ new Set([
      "--get",
      "--get-all",
      "--get-color",
      "--get-colorbool",
      "--get-regexp",
      "--get-urlmatch",
      "--list",
      "-l"
    ]);
    X = /* @__PURE__ */ new Set([
      "edit",
      "remove-section",
      "rename-section",
      "set",
      "unset"
    ]);
    Q = /* @__PURE__ */ new Set(["get", "get-color", "get-colorbool", "list"]);
    O = {
      short: /* @__PURE__ */ new Map([
        ["C", true],
        //  -C <path>   change working directory
        ["P", false],
        // -P          no pager (alias for --no-pager)
        ["h", false],
        // -h          help
        ["p", false],
        // -p          paginate
        ["v", false],
        // -v          version
        ["c", true]
        //  -c <k=v>    set config key for this invocation
      ]),
      long: /* @__PURE__ */ new Set([
        "attr-source",
        "config-env",
        "exec-path",
        "git-dir",
        "list-cmds",
        "namespace",
        "super-prefix",
        "work-tree"
      ])
    };
    le = {
      archive: {
        short: /* @__PURE__ */ new Map([
          ["c", false]
          // no `-c` of its own, with `--remote` unknown options are sent to the remote
        ]),
        long: /* @__PURE__ */ new Set()
      },
      clone: {
        short: /* @__PURE__ */ new Map([
          ["b", true],
          // -b <branch>
          ["c", true],
          // -c <k=v>        set config key in the new repository
          ["j", true],
          // -j <n>          parallel jobs
          ["l", false],
          // -l local
          ["n", false],
          // -n no-checkout
          ["o", true],
          // -o <name>       remote name
          ["q", false],
          // -q quiet
          ["s", false],
          // -s shared
          ["u", true]
          // -u <upload-pack>
        ]),
        long: /* @__PURE__ */ new Set(["branch", "config", "jobs", "origin", "upload-pack", "u", "template"])
      },
      commit: {
        short: /* @__PURE__ */ new Map([
          ["C", true],
          // -C <commit>  reuse message
          ["F", true],
          // -F <file>    read message from file
          ["c", true],
          // -c <commit>  reedit message
          ["m", true],
          // -m <msg>
          ["t", true]
          // -t <template>
        ]),
        long: /* @__PURE__ */ new Set(["file", "message", "reedit-message", "reuse-message", "template"])
      },
      config: {
        short: /* @__PURE__ */ new Map([
          ["e", false],
          // -e  open editor
          ["f", true],
          //  -f <file>
          ["l", false]
          // -l  list
        ]),
        long: /* @__PURE__ */ new Set(["blob", "comment", "default", "file", "type", "value"])
      },
      difftool: {
        short: /* @__PURE__ */ new Map([
          ["d", false],
          // -d dir-diff
          ["g", false],
          // -g gui
          ["h", false],
          // -h help
          ["t", true],
          // -t <tool>
          ["x", true],
          // -x <command>
          ["y", false]
          // -y no-prompt
        ]),
        long: /* @__PURE__ */ new Set(["extcmd", "tool"])
      },
      fetch: {
        short: /* @__PURE__ */ new Map(),
        long: /* @__PURE__ */ new Set(["upload-pack"])
      },
      grep: {
        short: /* @__PURE__ */ new Map([
          ["c", false]
          // -c  count
        ]),
        long: /* @__PURE__ */ new Set()
      },
      init: {
        short: /* @__PURE__ */ new Map(),
        long: /* @__PURE__ */ new Set(["template"])
      },
      notes: {
        short: /* @__PURE__ */ new Map([
          ["C", true],
          // -C <object>  reuse message
          ["F", true],
          // -F <file>    read message from file
          ["c", true],
          // -c <object>  reedit message
          ["m", true]
          // -m <msg>
        ]),
        long: /* @__PURE__ */ new Set(["file", "message", "reedit-message", "reuse-message"])
      },
      pull: {
        short: /* @__PURE__ */ new Map(),
        long: /* @__PURE__ */ new Set(["upload-pack"])
      },
      push: {
        short: /* @__PURE__ */ new Map(),
        long: /* @__PURE__ */ new Set(["exec", "receive-pack"])
      },
      rebase: {
        short: /* @__PURE__ */ new Map([
          ["X", true],
          // -X <option>   strategy option
          ["f", false],
          // -f force-rebase
          ["i", false],
          // -i interactive
          ["k", false],
          // -k keep-base
          ["m", false],
          // -m merge
          ["n", false],
          // -n no-stat
          ["q", false],
          // -q quiet
          ["r", false],
          // -r rebase-merges
          ["s", true],
          // -s <strategy>
          ["v", false],
          // -v verbose
          ["x", true]
          // -x <cmd>      exec
        ]),
        long: /* @__PURE__ */ new Set(["exec", "onto", "strategy", "strategy-option"])
      },
      "send-email": {
        short: /* @__PURE__ */ new Map(),
        long: /* @__PURE__ */ new Set(["cc-cmd", "header-cmd", "sendmail-cmd", "to-cmd"])
      },
      switch: {
        short: /* @__PURE__ */ new Map([
          ["C", true],
          // -C <branch>  force create
          ["c", true]
          // -c <branch>  create
        ]),
        long: /* @__PURE__ */ new Set(["create", "force-create", "orphan"])
      }
    };
    ie = { short: /* @__PURE__ */ new Map(), long: /* @__PURE__ */ new Set() };
    fe = {
      pull: /* @__PURE__ */ new Set(),
      remote: /* @__PURE__ */ new Set(["update"]),
      subtree: /* @__PURE__ */ new Set(["add", "pull"])
    };
    pe = /^sendemail\.(.+\.)?(sendmailcmd|tocmd|cccmd|headercmd|smtpserver|smtpserveroption|smtpsslcertpath|smtpsslclientcert|smtpsslclientkey|aliasesfile|mailmap\.file)$/;
    ge = /^imap\.(tunnel|host|sslverify)$/;
    he = /^instaweb\.(httpd|modulepath|gitwebdir)$/;
    we = /^(browser|man)\..+\.(path|cmd)$/;
    ve = /^gpg\.(ssh\.(allowedsignersfile|revocationfile)|mintrustlevel)$/;
    be = [
      c2(pe, "allowUnsafeSendEmailConfig", "sendemail.*"),
      c2(ge, "allowUnsafeSendEmailConfig", "imap.*"),
      c2(he, "allowUnsafeWebServerConfig", "instaweb.*"),
      c2(we, "allowUnsafeBrowser", "browser.* / man.*"),
      c2(ve, "allowUnsafeSignatureTrust", "gpg.* signature trust"),
      c2("alias", "allowUnsafeAlias"),
      c2("core.askPass", "allowUnsafeAskPass"),
      c2("core.editor", "allowUnsafeEditor"),
      c2("core.fsmonitor", "allowUnsafeFsMonitor"),
      c2("core.gitProxy", "allowUnsafeGitProxy"),
      c2("core.hooksPath", "allowUnsafeHooksPath"),
      c2("core.pager", "allowUnsafePager"),
      c2("core.sshCommand", "allowUnsafeSshCommand"),
      f("credential.helper", "allowUnsafeCredentialHelper"),
      f("diff.command", "allowUnsafeDiffExternal"),
      c2("diff.external", "allowUnsafeDiffExternal"),
      f("difftool.cmd", "allowUnsafeDiffExternal"),
      f("difftool.path", "allowUnsafeDiffExternal"),
      f("diff.textconv", "allowUnsafeDiffTextConv"),
      f("filter.clean", "allowUnsafeFilter"),
      f("filter.process", "allowUnsafeFilter"),
      f("filter.smudge", "allowUnsafeFilter"),
      f("gpg.program", "allowUnsafeGpgProgram"),
      f("gpg.defaultKeyCommand", "allowUnsafeGpgProgram"),
      c2("gc.recentObjectsHook", "allowUnsafeExec"),
      c2("include.path", "allowUnsafeInclude"),
      f("includeIf", "allowUnsafeInclude"),
      c2("init.templateDir", "allowUnsafeTemplateDir"),
      c2("interactive.diffFilter", "allowUnsafePager"),
      f("pager.", "allowUnsafePager"),
      f("merge.driver", "allowUnsafeMergeDriver"),
      f("mergetool.path", "allowUnsafeMergeDriver"),
      f("mergetool.cmd", "allowUnsafeMergeDriver"),
      f("protocol.allow", "allowUnsafeProtocolOverride"),
      f("remote.receivepack", "allowUnsafePack"),
      f("remote.uploadpack", "allowUnsafePack"),
      c2("uploadpack.packObjectsHook", "allowUnsafePack"),
      c2("sequence.editor", "allowUnsafeEditor"),
      f("submodule.update", "allowUnsafeSubmodule"),
      f("tar.command", "allowUnsafeCommandBinaries"),
      f("trailer.cmd", "allowUnsafeCommandBinaries"),
      f("trailer.command", "allowUnsafeCommandBinaries"),
      f("url.insteadOf", "allowUnsafeUrlRewrite"),
      // catch-all configuration using the "foo.command", "bar.cmd" or "baz.someHook" naming conventions,
      // only blocked when the `recommended` checks are enabled
      c2(/command$/, "allowUnsafeCommandBinaries", "/command$/", "recommended"),
      c2(/\.cmd$/, "allowUnsafeCommandBinaries", "/\\.cmd$/", "recommended"),
      c2(/hook$/, "allowUnsafeCommandBinaries", "/hook$/", "recommended")
    ];
    E = { globalOnly: true, withValue: true };
    xe = [
      u(null, /--(upload|receive)-pack/, "allowUnsafePack", {
        name: "--upload-pack or --receive-pack"
      }),
      u("clone", /^-\w*u/, "allowUnsafePack"),
      u("clone", "--u", "allowUnsafePack"),
      // `--exec` names the program run on the remote end of `push`, `send-pack`, `fetch-pack`, `archive` and
      // (undocumented) `ls-remote`, `rebase` uses it for a command run after each commit
      u(null, /^--exec$/, "allowUnsafePack", {
        name: "--exec",
        exceptTask: "rebase"
      }),
      // `git` accepts unambiguous abbreviations of long options, so `--ex` and `--exe` are `--exec`
      u("rebase", /^(-x|--ex(ec?)?)$/, "allowUnsafeExec", { name: "-x or --exec" }),
      // `git filter-branch` runs the value of each of these through `eval`
      u(
        "filter-branch",
        /^--(setup|(env|tree|index|parent|msg|commit|tag-name)-filter)$/,
        "allowUnsafeExec",
        { name: "--setup or --<type>-filter" }
      ),
      // `git send-email` runs the value of each of these as a shell command. It reads its options with Perl's
      // Getopt::Long, which accepts unambiguous abbreviations (`--to-cm`, `--sendm`) and a single leading dash.
      u("send-email", /^--?(to-cm|cc-cm|hea|sendm)[a-z-]*(=|$)/, "allowUnsafeExec", {
        name: "--to-cmd, --cc-cmd, --header-cmd or --sendmail-cmd"
      }),
      // `git difftool` runs the value of `-x` / `--extcmd` as the diff command. It passes options it doesn't
      // know on to `git diff`, so an abbreviation such as `--extc` is never read as `--extcmd`, and in a short
      // cluster `x` is only `-x` when it follows difftool's own switches (`-d`, `-g`, `-h`, `-y`): in `-tlinux`
      // it is part of the tool name, and a cluster such as `-px` is handed to `git diff` as a whole.
      u("difftool", /^(-[dghy]*x|--extcmd$)/, "allowUnsafeExec", {
        name: "-x or --extcmd"
      }),
      // `git grep` configures a pager with `-O<cmd>` (potentially clustered as `-iO<cmd>`), or through the long-form
      // `--open-files-in-pager`. Without a value both use the configured pager, so are permitted.
      u("grep", /^-\w*O./, "allowUnsafePager", { name: "-O" }),
      u("grep", "--open-files-in-pager", "allowUnsafePager", { withValue: true }),
      // options that write their output to a path named in the command, enforced with the recommended checks:
      // `--output=<file>` is a diff option (`diff`, `log`, `show`, `format-patch`, ...) and an `archive` option,
      // `format-patch -o <dir>` / `--output-directory` and `archive -o <file>` are their short / directory forms.
      // `--output-indicator-*` are unrelated diff options and remain permitted.
      u(null, /^--output$/, "allowUnsafeOutputPath", {
        name: "--output",
        level: "recommended"
      }),
      u("format-patch", /^(-\w*o|--output-directory$)/, "allowUnsafeOutputPath", {
        name: "-o or --output-directory",
        level: "recommended"
      }),
      u("archive", /^-\w*o/, "allowUnsafeOutputPath", {
        name: "-o",
        level: "recommended"
      }),
      u(null, "--template", "allowUnsafeTemplateDir"),
      u(null, "--exec-path", "allowUnsafeExec", E),
      // `git` reads the configuration of whichever repository these name, so the
      // directory alone is enough to deliver config the argv guards never see
      u(null, "--git-dir", "allowUnsafeConfigPaths", E),
      u(null, "--work-tree", "allowUnsafeConfigPaths", E),
      u(null, /^-C$/, "allowUnsafeConfigPaths", { ...E, name: "-C" })
    ];
    Ce = Object.freeze([
      // identity
      "user.name",
      "user.email",
      "user.useconfigonly",
      "author.name",
      "author.email",
      "committer.name",
      "committer.email",
      // line endings, file system and display behaviour
      "core.abbrev",
      "core.autocrlf",
      "core.bigfilethreshold",
      "core.commentchar",
      "core.commentstring",
      "core.compression",
      "core.eol",
      "core.filemode",
      "core.ignorecase",
      "core.logallrefupdates",
      "core.longpaths",
      "core.precomposeunicode",
      "core.preloadindex",
      "core.quotepath",
      "core.safecrlf",
      "core.untrackedcache",
      "core.whitespace",
      "advice.*",
      "color.*",
      "column.ui",
      "i18n.commitencoding",
      "i18n.logoutputencoding",
      "init.defaultbranch",
      // branch / merge / rebase / pull / push defaults
      "branch.autosetupmerge",
      "branch.autosetuprebase",
      "branch.sort",
      "checkout.defaultremote",
      "clone.defaultremotename",
      "fetch.prune",
      "fetch.prunetags",
      "merge.conflictstyle",
      "merge.ff",
      "merge.renamelimit",
      "pull.ff",
      "pull.rebase",
      "push.autosetupremote",
      "push.default",
      "push.followtags",
      "rebase.autosquash",
      "rebase.autostash",
      "rerere.enabled",
      "tag.sort",
      "versionsort.suffix",
      // output formatting of diff / log / status / grep
      "diff.algorithm",
      "diff.colormoved",
      "diff.context",
      "diff.interhunkcontext",
      "diff.mnemonicprefix",
      "diff.noprefix",
      "diff.relative",
      "diff.renamelimit",
      "diff.renames",
      "grep.extendedregexp",
      "grep.linenumber",
      "grep.patterntype",
      "log.abbrevcommit",
      "log.date",
      "log.decorate",
      "log.follow",
      "status.branch",
      "status.renames",
      "status.short",
      "status.showuntrackedfiles",
      // performance and transfer tuning
      "feature.manyfiles",
      "gc.auto",
      "gc.autodetach",
      "http.lowspeedlimit",
      "http.lowspeedtime",
      "http.postbuffer",
      "http.version",
      "index.version",
      "pack.threads",
      "pack.windowmemory",
      "protocol.version",
      // extra request headers, commonly used for CI authentication tokens
      "http.extraheader",
      "http.*.extraheader",
      // integrity checks - these only ever make git stricter
      "fetch.fsckobjects",
      "receive.fsckobjects",
      "transfer.fsckobjects"
    ]);
    Be = Ee(Ce);
    I = {
      editor: "allowUnsafeEditor",
      git_askpass: "allowUnsafeAskPass",
      git_config_global: "allowUnsafeConfigPaths",
      git_config_system: "allowUnsafeConfigPaths",
      git_config_count: "allowUnsafeConfigEnvCount",
      git_config_parameters: "allowUnsafeConfigEnvCount",
      git_config: "allowUnsafeConfigPaths",
      git_editor: "allowUnsafeEditor",
      git_exec_path: "allowUnsafeExec",
      git_external_diff: "allowUnsafeDiffExternal",
      git_pager: "allowUnsafePager",
      git_proxy_command: "allowUnsafeGitProxy",
      git_template_dir: "allowUnsafeTemplateDir",
      git_sequence_editor: "allowUnsafeEditor",
      git_ssh: "allowUnsafeSshCommand",
      git_ssh_command: "allowUnsafeSshCommand",
      pager: "allowUnsafePager",
      prefix: "allowUnsafeConfigPaths",
      ssh_askpass: "allowUnsafeAskPass",
      visual: "allowUnsafeEditor"
    };
    B = {
      home: "allowUnsafeConfigPaths",
      xdg_config_home: "allowUnsafeConfigPaths"
    };
    F = class {
      constructor(t2, n) {
        this.value = t2, this.validate = n;
      }
    };
    Oe = [
      "https",
      "http",
      "ssh",
      "git+ssh",
      "ssh+git",
      "git",
      "file",
      "scp",
      "local"
    ];
    Ae = new Set(Oe);
    Re = class extends Error {
    };
    We = /[\u0000-\u001f\u007f]/;
    q = /^[a-z][a-z0-9+.-]*::/i;
    Te = /* @__PURE__ */ new Set([
      "add",
      "am",
      "annotate",
      "apply",
      "bisect",
      "blame",
      "branch",
      "cat-file",
      "check-attr",
      "check-ignore",
      "checkout",
      "cherry",
      "cherry-pick",
      "clean",
      "commit",
      "commit-tree",
      "count-objects",
      "describe",
      "diff",
      "diff-files",
      "diff-index",
      "diff-tree",
      "difftool",
      "for-each-ref",
      "format-patch",
      "fsck",
      "gc",
      "grep",
      "hash-object",
      "init",
      "interpret-trailers",
      "log",
      "ls-files",
      "ls-tree",
      "merge",
      "merge-base",
      "mktree",
      "mv",
      "name-rev",
      "notes",
      "range-diff",
      "rebase",
      "reflog",
      "replace",
      "reset",
      "restore",
      "rev-list",
      "rev-parse",
      "revert",
      "rm",
      "shortlog",
      "show",
      "show-ref",
      "sparse-checkout",
      "stash",
      "status",
      "switch",
      "symbolic-ref",
      "tag",
      "update-index",
      "update-ref",
      "verify-commit",
      "verify-tag",
      "whatchanged",
      "worktree",
      "write-tree"
    ]);
    T = /* @__PURE__ */ new Set(["-c", "--config", "--config-env"]);
    N = /* @__PURE__ */ new Set([
      ...[...O.short].filter(([, e]) => e).map(([e]) => `-${e}`),
      ...[...O.long].map((e) => `--${e}`)
    ]);
  }
});

// node_modules/ms/index.js
var require_ms = __commonJS({
  "node_modules/ms/index.js"(exports, module) {
    var s = 1e3;
    var m3 = s * 60;
    var h = m3 * 60;
    var d = h * 24;
    var w2 = d * 7;
    var y2 = d * 365.25;
    module.exports = function(val, options) {
      options = options || {};
      var type = typeof val;
      if (type === "string" && val.length > 0) {
        return parse5(val);
      } else if (type === "number" && isFinite(val)) {
        return options.long ? fmtLong(val) : fmtShort(val);
      }
      throw new Error(
        "val is not a non-empty string or a valid number. val=" + JSON.stringify(val)
      );
    };
    function parse5(str) {
      str = String(str);
      if (str.length > 100) {
        return;
      }
      var match = /^(-?(?:\d+)?\.?\d+) *(milliseconds?|msecs?|ms|seconds?|secs?|s|minutes?|mins?|m|hours?|hrs?|h|days?|d|weeks?|w|years?|yrs?|y)?$/i.exec(
        str
      );
      if (!match) {
        return;
      }
      var n = parseFloat(match[1]);
      var type = (match[2] || "ms").toLowerCase();
      switch (type) {
        case "years":
        case "year":
        case "yrs":
        case "yr":
        case "y":
          return n * y2;
        case "weeks":
        case "week":
        case "w":
          return n * w2;
        case "days":
        case "day":
        case "d":
          return n * d;
        case "hours":
        case "hour":
        case "hrs":
        case "hr":
        case "h":
          return n * h;
        case "minutes":
        case "minute":
        case "mins":
        case "min":
        case "m":
          return n * m3;
        case "seconds":
        case "second":
        case "secs":
        case "sec":
        case "s":
          return n * s;
        case "milliseconds":
        case "millisecond":
        case "msecs":
        case "msec":
        case "ms":
          return n;
        default:
          return void 0;
      }
    }
    function fmtShort(ms2) {
      var msAbs = Math.abs(ms2);
      if (msAbs >= d) {
        return Math.round(ms2 / d) + "d";
      }
      if (msAbs >= h) {
        return Math.round(ms2 / h) + "h";
      }
      if (msAbs >= m3) {
        return Math.round(ms2 / m3) + "m";
      }
      if (msAbs >= s) {
        return Math.round(ms2 / s) + "s";
      }
      return ms2 + "ms";
    }
    function fmtLong(ms2) {
      var msAbs = Math.abs(ms2);
      if (msAbs >= d) {
        return plural(ms2, msAbs, d, "day");
      }
      if (msAbs >= h) {
        return plural(ms2, msAbs, h, "hour");
      }
      if (msAbs >= m3) {
        return plural(ms2, msAbs, m3, "minute");
      }
      if (msAbs >= s) {
        return plural(ms2, msAbs, s, "second");
      }
      return ms2 + " ms";
    }
    function plural(ms2, msAbs, n, name) {
      var isPlural = msAbs >= n * 1.5;
      return Math.round(ms2 / n) + " " + name + (isPlural ? "s" : "");
    }
  }
});

// node_modules/debug/src/common.js
var require_common = __commonJS({
  "node_modules/debug/src/common.js"(exports, module) {
    function setup(env) {
      createDebug.debug = createDebug;
      createDebug.default = createDebug;
      createDebug.coerce = coerce;
      createDebug.disable = disable;
      createDebug.enable = enable;
      createDebug.enabled = enabled;
      createDebug.humanize = require_ms();
      createDebug.destroy = destroy;
      Object.keys(env).forEach((key) => {
        createDebug[key] = env[key];
      });
      createDebug.names = [];
      createDebug.skips = [];
      createDebug.formatters = {};
      function selectColor(namespace) {
        let hash2 = 0;
        for (let i = 0; i < namespace.length; i++) {
          hash2 = (hash2 << 5) - hash2 + namespace.charCodeAt(i);
          hash2 |= 0;
        }
        return createDebug.colors[Math.abs(hash2) % createDebug.colors.length];
      }
      createDebug.selectColor = selectColor;
      function createDebug(namespace) {
        let prevTime;
        let enableOverride = null;
        let namespacesCache;
        let enabledCache;
        function debug(...args) {
          if (!debug.enabled) {
            return;
          }
          const self = debug;
          const curr = Number(/* @__PURE__ */ new Date());
          const ms2 = curr - (prevTime || curr);
          self.diff = ms2;
          self.prev = prevTime;
          self.curr = curr;
          prevTime = curr;
          args[0] = createDebug.coerce(args[0]);
          if (typeof args[0] !== "string") {
            args.unshift("%O");
          }
          let index2 = 0;
          args[0] = args[0].replace(/%([a-zA-Z%])/g, (match, format) => {
            if (match === "%%") {
              return "%";
            }
            index2++;
            const formatter = createDebug.formatters[format];
            if (typeof formatter === "function") {
              const val = args[index2];
              match = formatter.call(self, val);
              args.splice(index2, 1);
              index2--;
            }
            return match;
          });
          createDebug.formatArgs.call(self, args);
          const logFn = self.log || createDebug.log;
          logFn.apply(self, args);
        }
        debug.namespace = namespace;
        debug.useColors = createDebug.useColors();
        debug.color = createDebug.selectColor(namespace);
        debug.extend = extend4;
        debug.destroy = createDebug.destroy;
        Object.defineProperty(debug, "enabled", {
          enumerable: true,
          configurable: false,
          get: () => {
            if (enableOverride !== null) {
              return enableOverride;
            }
            if (namespacesCache !== createDebug.namespaces) {
              namespacesCache = createDebug.namespaces;
              enabledCache = createDebug.enabled(namespace);
            }
            return enabledCache;
          },
          set: (v) => {
            enableOverride = v;
          }
        });
        if (typeof createDebug.init === "function") {
          createDebug.init(debug);
        }
        return debug;
      }
      function extend4(namespace, delimiter) {
        const newDebug = createDebug(this.namespace + (typeof delimiter === "undefined" ? ":" : delimiter) + namespace);
        newDebug.log = this.log;
        return newDebug;
      }
      function enable(namespaces) {
        createDebug.save(namespaces);
        createDebug.namespaces = namespaces;
        createDebug.names = [];
        createDebug.skips = [];
        const split = (typeof namespaces === "string" ? namespaces : "").trim().replace(/\s+/g, ",").split(",").filter(Boolean);
        for (const ns2 of split) {
          if (ns2[0] === "-") {
            createDebug.skips.push(ns2.slice(1));
          } else {
            createDebug.names.push(ns2);
          }
        }
      }
      function matchesTemplate(search, template) {
        let searchIndex = 0;
        let templateIndex = 0;
        let starIndex = -1;
        let matchIndex = 0;
        while (searchIndex < search.length) {
          if (templateIndex < template.length && (template[templateIndex] === search[searchIndex] || template[templateIndex] === "*")) {
            if (template[templateIndex] === "*") {
              starIndex = templateIndex;
              matchIndex = searchIndex;
              templateIndex++;
            } else {
              searchIndex++;
              templateIndex++;
            }
          } else if (starIndex !== -1) {
            templateIndex = starIndex + 1;
            matchIndex++;
            searchIndex = matchIndex;
          } else {
            return false;
          }
        }
        while (templateIndex < template.length && template[templateIndex] === "*") {
          templateIndex++;
        }
        return templateIndex === template.length;
      }
      function disable() {
        const namespaces = [
          ...createDebug.names,
          ...createDebug.skips.map((namespace) => "-" + namespace)
        ].join(",");
        createDebug.enable("");
        return namespaces;
      }
      function enabled(name) {
        for (const skip of createDebug.skips) {
          if (matchesTemplate(name, skip)) {
            return false;
          }
        }
        for (const ns2 of createDebug.names) {
          if (matchesTemplate(name, ns2)) {
            return true;
          }
        }
        return false;
      }
      function coerce(val) {
        if (val instanceof Error) {
          return val.stack || val.message;
        }
        return val;
      }
      function destroy() {
        console.warn("Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.");
      }
      createDebug.enable(createDebug.load());
      return createDebug;
    }
    module.exports = setup;
  }
});

// node_modules/debug/src/browser.js
var require_browser = __commonJS({
  "node_modules/debug/src/browser.js"(exports, module) {
    exports.formatArgs = formatArgs;
    exports.save = save;
    exports.load = load2;
    exports.useColors = useColors;
    exports.storage = localstorage();
    exports.destroy = /* @__PURE__ */ (() => {
      let warned = false;
      return () => {
        if (!warned) {
          warned = true;
          console.warn("Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`.");
        }
      };
    })();
    exports.colors = [
      "#0000CC",
      "#0000FF",
      "#0033CC",
      "#0033FF",
      "#0066CC",
      "#0066FF",
      "#0099CC",
      "#0099FF",
      "#00CC00",
      "#00CC33",
      "#00CC66",
      "#00CC99",
      "#00CCCC",
      "#00CCFF",
      "#3300CC",
      "#3300FF",
      "#3333CC",
      "#3333FF",
      "#3366CC",
      "#3366FF",
      "#3399CC",
      "#3399FF",
      "#33CC00",
      "#33CC33",
      "#33CC66",
      "#33CC99",
      "#33CCCC",
      "#33CCFF",
      "#6600CC",
      "#6600FF",
      "#6633CC",
      "#6633FF",
      "#66CC00",
      "#66CC33",
      "#9900CC",
      "#9900FF",
      "#9933CC",
      "#9933FF",
      "#99CC00",
      "#99CC33",
      "#CC0000",
      "#CC0033",
      "#CC0066",
      "#CC0099",
      "#CC00CC",
      "#CC00FF",
      "#CC3300",
      "#CC3333",
      "#CC3366",
      "#CC3399",
      "#CC33CC",
      "#CC33FF",
      "#CC6600",
      "#CC6633",
      "#CC9900",
      "#CC9933",
      "#CCCC00",
      "#CCCC33",
      "#FF0000",
      "#FF0033",
      "#FF0066",
      "#FF0099",
      "#FF00CC",
      "#FF00FF",
      "#FF3300",
      "#FF3333",
      "#FF3366",
      "#FF3399",
      "#FF33CC",
      "#FF33FF",
      "#FF6600",
      "#FF6633",
      "#FF9900",
      "#FF9933",
      "#FFCC00",
      "#FFCC33"
    ];
    function useColors() {
      if (typeof window !== "undefined" && window.process && (window.process.type === "renderer" || window.process.__nwjs)) {
        return true;
      }
      if (typeof navigator !== "undefined" && navigator.userAgent && navigator.userAgent.toLowerCase().match(/(edge|trident)\/(\d+)/)) {
        return false;
      }
      let m3;
      return typeof document !== "undefined" && document.documentElement && document.documentElement.style && document.documentElement.style.WebkitAppearance || // Is firebug? http://stackoverflow.com/a/398120/376773
      typeof window !== "undefined" && window.console && (window.console.firebug || window.console.exception && window.console.table) || // Is firefox >= v31?
      // https://developer.mozilla.org/en-US/docs/Tools/Web_Console#Styling_messages
      typeof navigator !== "undefined" && navigator.userAgent && (m3 = navigator.userAgent.toLowerCase().match(/firefox\/(\d+)/)) && parseInt(m3[1], 10) >= 31 || // Double check webkit in userAgent just in case we are in a worker
      typeof navigator !== "undefined" && navigator.userAgent && navigator.userAgent.toLowerCase().match(/applewebkit\/(\d+)/);
    }
    function formatArgs(args) {
      args[0] = (this.useColors ? "%c" : "") + this.namespace + (this.useColors ? " %c" : " ") + args[0] + (this.useColors ? "%c " : " ") + "+" + module.exports.humanize(this.diff);
      if (!this.useColors) {
        return;
      }
      const c3 = "color: " + this.color;
      args.splice(1, 0, c3, "color: inherit");
      let index2 = 0;
      let lastC = 0;
      args[0].replace(/%[a-zA-Z%]/g, (match) => {
        if (match === "%%") {
          return;
        }
        index2++;
        if (match === "%c") {
          lastC = index2;
        }
      });
      args.splice(lastC, 0, c3);
    }
    exports.log = console.debug || console.log || (() => {
    });
    function save(namespaces) {
      try {
        if (namespaces) {
          exports.storage.setItem("debug", namespaces);
        } else {
          exports.storage.removeItem("debug");
        }
      } catch (error) {
      }
    }
    function load2() {
      let r2;
      try {
        r2 = exports.storage.getItem("debug") || exports.storage.getItem("DEBUG");
      } catch (error) {
      }
      if (!r2 && typeof process !== "undefined" && "env" in process) {
        r2 = process.env.DEBUG;
      }
      return r2;
    }
    function localstorage() {
      try {
        return localStorage;
      } catch (error) {
      }
    }
    module.exports = require_common()(exports);
    var { formatters } = module.exports;
    formatters.j = function(v) {
      try {
        return JSON.stringify(v);
      } catch (error) {
        return "[UnexpectedJSONParseError]: " + error.message;
      }
    };
  }
});

// node_modules/has-flag/index.js
var require_has_flag = __commonJS({
  "node_modules/has-flag/index.js"(exports, module) {
    "use strict";
    module.exports = (flag, argv = process.argv) => {
      const prefix = flag.startsWith("-") ? "" : flag.length === 1 ? "-" : "--";
      const position = argv.indexOf(prefix + flag);
      const terminatorPosition = argv.indexOf("--");
      return position !== -1 && (terminatorPosition === -1 || position < terminatorPosition);
    };
  }
});

// node_modules/supports-color/index.js
var require_supports_color = __commonJS({
  "node_modules/supports-color/index.js"(exports, module) {
    "use strict";
    var os5 = __require("os");
    var tty = __require("tty");
    var hasFlag = require_has_flag();
    var { env } = process;
    var forceColor;
    if (hasFlag("no-color") || hasFlag("no-colors") || hasFlag("color=false") || hasFlag("color=never")) {
      forceColor = 0;
    } else if (hasFlag("color") || hasFlag("colors") || hasFlag("color=true") || hasFlag("color=always")) {
      forceColor = 1;
    }
    if ("FORCE_COLOR" in env) {
      if (env.FORCE_COLOR === "true") {
        forceColor = 1;
      } else if (env.FORCE_COLOR === "false") {
        forceColor = 0;
      } else {
        forceColor = env.FORCE_COLOR.length === 0 ? 1 : Math.min(parseInt(env.FORCE_COLOR, 10), 3);
      }
    }
    function translateLevel(level) {
      if (level === 0) {
        return false;
      }
      return {
        level,
        hasBasic: true,
        has256: level >= 2,
        has16m: level >= 3
      };
    }
    function supportsColor(haveStream, streamIsTTY) {
      if (forceColor === 0) {
        return 0;
      }
      if (hasFlag("color=16m") || hasFlag("color=full") || hasFlag("color=truecolor")) {
        return 3;
      }
      if (hasFlag("color=256")) {
        return 2;
      }
      if (haveStream && !streamIsTTY && forceColor === void 0) {
        return 0;
      }
      const min2 = forceColor || 0;
      if (env.TERM === "dumb") {
        return min2;
      }
      if (process.platform === "win32") {
        const osRelease = os5.release().split(".");
        if (Number(osRelease[0]) >= 10 && Number(osRelease[2]) >= 10586) {
          return Number(osRelease[2]) >= 14931 ? 3 : 2;
        }
        return 1;
      }
      if ("CI" in env) {
        if (["TRAVIS", "CIRCLECI", "APPVEYOR", "GITLAB_CI", "GITHUB_ACTIONS", "BUILDKITE"].some((sign) => sign in env) || env.CI_NAME === "codeship") {
          return 1;
        }
        return min2;
      }
      if ("TEAMCITY_VERSION" in env) {
        return /^(9\.(0*[1-9]\d*)\.|\d{2,}\.)/.test(env.TEAMCITY_VERSION) ? 1 : 0;
      }
      if (env.COLORTERM === "truecolor") {
        return 3;
      }
      if ("TERM_PROGRAM" in env) {
        const version2 = parseInt((env.TERM_PROGRAM_VERSION || "").split(".")[0], 10);
        switch (env.TERM_PROGRAM) {
          case "iTerm.app":
            return version2 >= 3 ? 3 : 2;
          case "Apple_Terminal":
            return 2;
        }
      }
      if (/-256(color)?$/i.test(env.TERM)) {
        return 2;
      }
      if (/^screen|^xterm|^vt100|^vt220|^rxvt|color|ansi|cygwin|linux/i.test(env.TERM)) {
        return 1;
      }
      if ("COLORTERM" in env) {
        return 1;
      }
      return min2;
    }
    function getSupportLevel(stream) {
      const level = supportsColor(stream, stream && stream.isTTY);
      return translateLevel(level);
    }
    module.exports = {
      supportsColor: getSupportLevel,
      stdout: translateLevel(supportsColor(true, tty.isatty(1))),
      stderr: translateLevel(supportsColor(true, tty.isatty(2)))
    };
  }
});

// node_modules/debug/src/node.js
var require_node = __commonJS({
  "node_modules/debug/src/node.js"(exports, module) {
    var tty = __require("tty");
    var util = __require("util");
    exports.init = init;
    exports.log = log;
    exports.formatArgs = formatArgs;
    exports.save = save;
    exports.load = load2;
    exports.useColors = useColors;
    exports.destroy = util.deprecate(
      () => {
      },
      "Instance method `debug.destroy()` is deprecated and no longer does anything. It will be removed in the next major version of `debug`."
    );
    exports.colors = [6, 2, 3, 4, 5, 1];
    try {
      const supportsColor = require_supports_color();
      if (supportsColor && (supportsColor.stderr || supportsColor).level >= 2) {
        exports.colors = [
          20,
          21,
          26,
          27,
          32,
          33,
          38,
          39,
          40,
          41,
          42,
          43,
          44,
          45,
          56,
          57,
          62,
          63,
          68,
          69,
          74,
          75,
          76,
          77,
          78,
          79,
          80,
          81,
          92,
          93,
          98,
          99,
          112,
          113,
          128,
          129,
          134,
          135,
          148,
          149,
          160,
          161,
          162,
          163,
          164,
          165,
          166,
          167,
          168,
          169,
          170,
          171,
          172,
          173,
          178,
          179,
          184,
          185,
          196,
          197,
          198,
          199,
          200,
          201,
          202,
          203,
          204,
          205,
          206,
          207,
          208,
          209,
          214,
          215,
          220,
          221
        ];
      }
    } catch (error) {
    }
    exports.inspectOpts = Object.keys(process.env).filter((key) => {
      return /^debug_/i.test(key);
    }).reduce((obj, key) => {
      const prop = key.substring(6).toLowerCase().replace(/_([a-z])/g, (_2, k2) => {
        return k2.toUpperCase();
      });
      let val = process.env[key];
      if (/^(yes|on|true|enabled)$/i.test(val)) {
        val = true;
      } else if (/^(no|off|false|disabled)$/i.test(val)) {
        val = false;
      } else if (val === "null") {
        val = null;
      } else {
        val = Number(val);
      }
      obj[prop] = val;
      return obj;
    }, {});
    function useColors() {
      return "colors" in exports.inspectOpts ? Boolean(exports.inspectOpts.colors) : tty.isatty(process.stderr.fd);
    }
    function formatArgs(args) {
      const { namespace: name, useColors: useColors2 } = this;
      if (useColors2) {
        const c3 = this.color;
        const colorCode = "\x1B[3" + (c3 < 8 ? c3 : "8;5;" + c3);
        const prefix = `  ${colorCode};1m${name} \x1B[0m`;
        args[0] = prefix + args[0].split("\n").join("\n" + prefix);
        args.push(colorCode + "m+" + module.exports.humanize(this.diff) + "\x1B[0m");
      } else {
        args[0] = getDate() + name + " " + args[0];
      }
    }
    function getDate() {
      if (exports.inspectOpts.hideDate) {
        return "";
      }
      return (/* @__PURE__ */ new Date()).toISOString() + " ";
    }
    function log(...args) {
      return process.stderr.write(util.formatWithOptions(exports.inspectOpts, ...args) + "\n");
    }
    function save(namespaces) {
      if (namespaces) {
        process.env.DEBUG = namespaces;
      } else {
        delete process.env.DEBUG;
      }
    }
    function load2() {
      return process.env.DEBUG;
    }
    function init(debug) {
      debug.inspectOpts = {};
      const keys = Object.keys(exports.inspectOpts);
      for (let i = 0; i < keys.length; i++) {
        debug.inspectOpts[keys[i]] = exports.inspectOpts[keys[i]];
      }
    }
    module.exports = require_common()(exports);
    var { formatters } = module.exports;
    formatters.o = function(v) {
      this.inspectOpts.colors = this.useColors;
      return util.inspect(v, this.inspectOpts).split("\n").map((str) => str.trim()).join(" ");
    };
    formatters.O = function(v) {
      this.inspectOpts.colors = this.useColors;
      return util.inspect(v, this.inspectOpts);
    };
  }
});

// node_modules/debug/src/index.js
var require_src = __commonJS({
  "node_modules/debug/src/index.js"(exports, module) {
    if (typeof process === "undefined" || process.type === "renderer" || process.browser === true || process.__nwjs) {
      module.exports = require_browser();
    } else {
      module.exports = require_node();
    }
  }
});

// node_modules/@kwsites/file-exists/dist/src/index.js
var require_src2 = __commonJS({
  "node_modules/@kwsites/file-exists/dist/src/index.js"(exports) {
    "use strict";
    var __importDefault = exports && exports.__importDefault || function(mod) {
      return mod && mod.__esModule ? mod : { "default": mod };
    };
    Object.defineProperty(exports, "__esModule", { value: true });
    var fs_1 = __require("fs");
    var debug_1 = __importDefault(require_src());
    var log = debug_1.default("@kwsites/file-exists");
    function check2(path40, isFile, isDirectory) {
      log(`checking %s`, path40);
      try {
        const stat = fs_1.statSync(path40);
        if (stat.isFile() && isFile) {
          log(`[OK] path represents a file`);
          return true;
        }
        if (stat.isDirectory() && isDirectory) {
          log(`[OK] path represents a directory`);
          return true;
        }
        log(`[FAIL] path represents something other than a file or directory`);
        return false;
      } catch (e) {
        if (e.code === "ENOENT") {
          log(`[FAIL] path is not accessible: %o`, e);
          return false;
        }
        log(`[FATAL] %o`, e);
        throw e;
      }
    }
    function exists(path40, type = exports.READABLE) {
      return check2(path40, (type & exports.FILE) > 0, (type & exports.FOLDER) > 0);
    }
    exports.exists = exists;
    exports.FILE = 1;
    exports.FOLDER = 2;
    exports.READABLE = exports.FILE + exports.FOLDER;
  }
});

// node_modules/@kwsites/file-exists/dist/index.js
var require_dist = __commonJS({
  "node_modules/@kwsites/file-exists/dist/index.js"(exports) {
    "use strict";
    function __export2(m3) {
      for (var p2 in m3) if (!exports.hasOwnProperty(p2)) exports[p2] = m3[p2];
    }
    Object.defineProperty(exports, "__esModule", { value: true });
    __export2(require_src2());
  }
});

// node_modules/@kwsites/promise-deferred/dist/index.js
var require_dist2 = __commonJS({
  "node_modules/@kwsites/promise-deferred/dist/index.js"(exports) {
    "use strict";
    Object.defineProperty(exports, "__esModule", { value: true });
    exports.createDeferred = exports.deferred = void 0;
    function deferred() {
      let done;
      let fail;
      let status = "pending";
      const promise = new Promise((_done, _fail) => {
        done = _done;
        fail = _fail;
      });
      return {
        promise,
        done(result) {
          if (status === "pending") {
            status = "resolved";
            done(result);
          }
        },
        fail(error) {
          if (status === "pending") {
            status = "rejected";
            fail(error);
          }
        },
        get fulfilled() {
          return status !== "pending";
        },
        get status() {
          return status;
        }
      };
    }
    exports.deferred = deferred;
    exports.createDeferred = deferred;
    exports.default = deferred;
  }
});

// node_modules/simple-git/dist/index.mjs
import { spawn as Ie2 } from "node:child_process";
import { normalize as Fe } from "node:path";
import { EventEmitter as Ge2 } from "node:events";
function We2(t2) {
  return typeof t2 != "function" ? V2 : t2;
}
function Ke2(t2) {
  return typeof t2 == "function" && t2 !== V2;
}
function He2(t2, e) {
  const n = t2.indexOf(e);
  return n <= 0 ? [t2, ""] : [t2.substr(0, n), t2.substr(n + 1)];
}
function Ve2(t2, e = 0) {
  return Ut(t2) && t2.length > e ? t2[e] : void 0;
}
function M2(t2, e = 0) {
  if (Ut(t2) && t2.length > e)
    return t2[t2.length - 1 - e];
}
function Ut(t2) {
  return zt(t2);
}
function Y2(t2 = "", e = true, n = `
`) {
  return t2.split(n).reduce((r2, s) => {
    const o2 = e ? s.trim() : s;
    return o2 && r2.push(o2), r2;
  }, []);
}
function lt(t2, e) {
  return Y2(t2, true).map((n) => e(n));
}
function Ft(t2) {
  return (0, import_file_exists.exists)(t2, import_file_exists.FOLDER);
}
function O2(t2, e) {
  return Array.isArray(t2) ? t2.includes(e) || t2.push(e) : t2.add(e), e;
}
function Ye(t2, e) {
  return Array.isArray(t2) && !t2.includes(e) && t2.push(e), t2;
}
function ht(t2, e) {
  if (Array.isArray(t2)) {
    const n = t2.indexOf(e);
    n >= 0 && t2.splice(n, 1);
  } else
    t2.delete(e);
  return e;
}
function _(t2) {
  return Array.isArray(t2) ? t2 : [t2];
}
function Gt(t2) {
  return t2.replace(/[\s-]+(.)/g, (e, n) => n.toUpperCase());
}
function j2(t2) {
  return _(t2).map((e) => e instanceof String ? e : String(e));
}
function y(t2, e = 0) {
  if (t2 == null)
    return e;
  const n = parseInt(t2, 10);
  return Number.isNaN(n) ? e : n;
}
function z2(t2, e) {
  const n = [];
  for (let r2 = 0, s = t2.length; r2 < s; r2++)
    n.push(e, t2[r2]);
  return n;
}
function q2(t2) {
  return (Array.isArray(t2) ? Buffer.concat(t2) : t2).toString("utf-8");
}
function Qe(t2) {
  return t2 ? Buffer.isBuffer(t2) ? t2.length : Buffer.byteLength(t2) : 0;
}
function Xe(t2, e) {
  const n = {};
  return e.forEach((r2) => {
    t2[r2] !== void 0 && (n[r2] = t2[r2]);
  }), n;
}
function Tt(t2 = 0) {
  return new Promise((e) => setTimeout(e, t2));
}
function kt(t2) {
  if (t2 !== false)
    return t2;
}
function w(t2, e, n) {
  return e(t2) ? t2 : arguments.length > 2 ? n : void 0;
}
function ut(t2, e) {
  const n = r(t2) ? "string" : typeof t2;
  return /number|string|boolean/.test(n) && (!e || !e.includes(n));
}
function pt(t2) {
  return !!t2 && mt(t2) === "[object Object]";
}
function Ze(t2) {
  return typeof t2 == "function";
}
function tn() {
  throw new Error("LineParser:useMatches not implemented");
}
function nn(...t2) {
  const e = process.cwd(), n = Object.assign(
    { baseDir: e, ...en },
    ...t2.filter((r2) => typeof r2 == "object" && r2)
  );
  return n.baseDir = n.baseDir || e, n.trimmed = n.trimmed === true, n;
}
function qt(t2, e = []) {
  return pt(t2) ? Object.keys(t2).reduce((n, r2) => {
    const s = t2[r2];
    if (r(s))
      n.push(s);
    else if (ut(s, ["boolean"]))
      n.push(r2 + "=" + s);
    else if (Array.isArray(s))
      for (const o2 of s)
        ut(o2, ["string", "number"]) || n.push(r2 + "=" + o2);
    else
      n.push(r2);
    return n;
  }, e) : e;
}
function m2(t2, e = 0, n = false) {
  const r2 = [];
  for (let s = 0, o2 = e < 0 ? t2.length : e; s < o2; s++)
    "string|number".includes(typeof t2[s]) && r2.push(String(t2[s]));
  return qt(dt(t2), r2), n || r2.push(...rn(t2)), r2;
}
function rn(t2) {
  const e = typeof M2(t2) == "function";
  return j2(w(M2(t2, e ? 1 : 0), Q2, []));
}
function dt(t2) {
  const e = Ze(M2(t2));
  return w(M2(t2, e ? 1 : 0), pt);
}
function u2(t2, e = true) {
  const n = We2(M2(t2));
  return e || Ke2(n) ? n : void 0;
}
function _t(t2, e) {
  return t2(e.stdOut, e.stdErr);
}
function S2(t2, e, n, r2 = true) {
  return _(n).forEach((s) => {
    for (let o2 = Y2(s, r2), i = 0, a = o2.length; i < a; i++) {
      const c3 = (h = 0) => {
        if (!(i + h >= a))
          return o2[i + h];
      };
      e.some(({ parse: h }) => h(c3, t2));
    }
  }), t2;
}
function on(t2) {
  switch (t2) {
    case "bare":
      return un();
    case "root":
      return an();
  }
  return {
    commands: ["rev-parse", "--is-inside-work-tree"],
    format: "utf-8",
    onError: gt,
    parser: Wt
  };
}
function an() {
  return {
    commands: ["rev-parse", "--git-dir"],
    format: "utf-8",
    onError: gt,
    parser(e) {
      return /^\.(git)?$/.test(e.trim());
    }
  };
}
function un() {
  return {
    commands: ["rev-parse", "--is-bare-repository"],
    format: "utf-8",
    onError: gt,
    parser: Wt
  };
}
function cn(t2) {
  return /(Not a git repository|Kein Git-Repository)/i.test(String(t2));
}
function pn(t2, e) {
  const n = new fn(t2), r2 = t2 ? hn : ln;
  return Y2(e).forEach((s) => {
    const o2 = s.replace(r2, "");
    n.paths.push(o2), (mn.test(o2) ? n.folders : n.files).push(o2);
  }), n;
}
function dn(t2) {
  return {
    commands: Kt,
    format: "empty",
    parser: t2
  };
}
function b2(t2) {
  return {
    commands: Kt,
    format: "empty",
    parser() {
      throw typeof t2 == "string" ? new qe2(t2) : t2;
    }
  };
}
function g(t2, e = false) {
  return {
    commands: t2,
    format: "utf-8",
    parser(n) {
      return e ? String(n).trim() : n;
    }
  };
}
function Ht(t2) {
  return {
    commands: t2,
    format: "buffer",
    parser(e) {
      return e;
    }
  };
}
function gn(t2) {
  return t2.format === "buffer";
}
function vt(t2) {
  return t2.format === "empty" || !t2.commands.length;
}
function Tn(t2, e) {
  const { cleanMode: n, options: r2, valid: s } = vn(t2);
  return n ? s.options ? (r2.push(...e), r2.some(Rn) ? b2(yn) : kn(n, r2)) : b2(bn + JSON.stringify(t2)) : b2(wn);
}
function kn(t2, e) {
  return {
    commands: ["clean", `-${t2}`, ...e],
    format: "utf-8",
    parser(r2) {
      return pn(t2 === "n", r2);
    }
  };
}
function _n(t2) {
  return Array.isArray(t2) && t2.every((e) => Yt.has(e));
}
function vn(t2) {
  let e, n = [], r2 = { cleanMode: false, options: true };
  return t2.replace(/[^a-z]i/g, "").split("").forEach((s) => {
    En(s) ? (e = s, r2.cleanMode = true) : r2.options = r2.options && Sn(n[n.length] = `-${s}`);
  }), {
    cleanMode: e,
    options: n,
    valid: r2
  };
}
function En(t2) {
  return t2 === "f" || t2 === "n";
}
function Sn(t2) {
  return /^-[a-z]$/i.test(t2) && Yt.has(t2.charAt(1));
}
function Rn(t2) {
  return /^-[^\-]/.test(t2) ? t2.indexOf("i") > 0 : t2 === "--interactive";
}
function Cn(t2) {
  const e = new On();
  for (const n of Qt(t2))
    e.addValue(n.file, String(n.key), n.value);
  return e;
}
function An(t2, e) {
  let n = null;
  const r2 = [], s = /* @__PURE__ */ new Map();
  for (const o2 of Qt(t2, e))
    o2.key === e && (r2.push(n = o2.value), s.has(o2.file) || s.set(o2.file, []), s.get(o2.file).push(n));
  return {
    key: e,
    paths: Array.from(s.keys()),
    scopes: s,
    value: n,
    values: r2
  };
}
function xn(t2) {
  return t2.replace(/^(file):/, "");
}
function* Qt(t2, e = null) {
  const n = t2.split("\0");
  for (let r2 = 0, s = n.length - 1; r2 < s; ) {
    const o2 = xn(n[r2++]);
    let i = n[r2++], a = e;
    if (i.includes(`
`)) {
      const c3 = He2(i, `
`);
      a = c3[0], i = c3[1];
    }
    yield { file: o2, key: a, value: i };
  }
}
function Z2(t2, e) {
  return typeof t2 == "string" && Object.hasOwn(Xt, t2) ? t2 : e;
}
function $n(t2, e, n, r2) {
  const s = ["config", `--${r2}`];
  return n && s.push("--add"), s.push(t2, e), {
    commands: s,
    format: "utf-8",
    parser(o2) {
      return o2;
    }
  };
}
function Nn(t2, e) {
  const n = ["config", "--null", "--show-origin", "--get-all", t2];
  return e && n.splice(1, 0, `--${e}`), {
    commands: n,
    format: "utf-8",
    parser(r2) {
      return An(r2, t2);
    }
  };
}
function Pn(t2) {
  const e = ["config", "--list", "--show-origin", "--null"];
  return t2 && e.push(`--${t2}`), {
    commands: e,
    format: "utf-8",
    parser(n) {
      return Cn(n);
    }
  };
}
function Mn() {
  return {
    addConfig(t2, e, ...n) {
      return this._runTask(
        $n(
          t2,
          e,
          n[0] === true,
          Z2(
            n[1],
            "local"
            /* local */
          )
        ),
        u2(arguments)
      );
    },
    getConfig(t2, e) {
      return this._runTask(
        Nn(t2, Z2(e, void 0)),
        u2(arguments)
      );
    },
    listConfig(...t2) {
      return this._runTask(
        Pn(Z2(t2[0], void 0)),
        u2(arguments)
      );
    }
  };
}
function Ln(t2) {
  return Dn.has(t2);
}
function Bn(...t2) {
  return new Zt().param(...t2);
}
function In(t2) {
  return t2 instanceof Zt ? t2[U] : [];
}
function Un(t2, e) {
  const n = [...e].sort((r2, s) => s.length - r2.length).find((r2) => t2.startsWith(`${r2}:`));
  return n === void 0 ? { path: t2 } : { path: t2.slice(n.length + 1), tree: n };
}
function Fn(t2, e) {
  const n = /* @__PURE__ */ new Set(), r2 = {};
  return lt(t2, (s) => {
    const [o2, i, a] = s.split(G2), { path: c3, tree: h } = Un(o2, e);
    n.add(c3), (r2[c3] = r2[c3] || []).push({
      line: y(i),
      path: c3,
      preview: a,
      ...h !== void 0 && { tree: h }
    });
  }), {
    paths: n,
    results: r2
  };
}
function Gn() {
  return {
    grep(t2) {
      const e = u2(arguments), n = m2(arguments);
      for (const i of jn)
        if (n.includes(i))
          return this._runTask(
            b2(`git.grep: use of "${i}" is not supported.`),
            e
          );
      typeof t2 == "string" && (t2 = Bn().param(t2));
      const r2 = In(t2), s = r2.find((i) => !i || i.startsWith("-"));
      if (s !== void 0)
        return this._runTask(
          b2(`git.grep: invalid tree "${s}"`),
          e
        );
      const o2 = ["grep", "--null", "-n", "--full-name", ...n, ...t2];
      return this._runTask(
        {
          commands: o2,
          format: "utf-8",
          parser(i) {
            return Fn(i, r2);
          }
        },
        e
      );
    }
  };
}
function qn(t2, e) {
  const n = ["reset"];
  return ee2(t2) && n.push(`--${t2}`), n.push(...e), g(n);
}
function Wn(t2) {
  if (ee2(t2))
    return t2;
  switch (typeof t2) {
    case "string":
    case "undefined":
      return "soft";
  }
}
function ee2(t2) {
  return typeof t2 == "string" && zn.includes(t2);
}
function Kn() {
  return (0, import_debug.default)("simple-git");
}
function Rt(t2, e, n) {
  return !e || !String(e).replace(/\s*/, "") ? n ? (r2, ...s) => {
    t2(r2, ...s), n(r2, ...s);
  } : t2 : (r2, ...s) => {
    t2(`%s ${r2}`, e, ...s), n && n(r2, ...s);
  };
}
function Hn(t2, e, { namespace: n }) {
  if (typeof t2 == "string")
    return t2;
  const r2 = e && e.namespace || "";
  return r2.startsWith(n) ? r2.substr(n.length + 1) : r2 || n;
}
function $2(t2, e, n, r2 = Kn()) {
  const s = t2 && `[${t2}]` || "", o2 = [], i = typeof e == "string" ? r2.extend(e) : e, a = Hn(w(e, p), i, r2);
  return h(n);
  function c3(d, T2) {
    return O2(
      o2,
      $2(t2, a.replace(/^[^:]+/, d), T2, r2)
    );
  }
  function h(d) {
    const T2 = d && `[${d}]` || "", k2 = i && Rt(i, T2) || V2, R = Rt(r2, `${s} ${T2}`, k2);
    return Object.assign(i ? k2 : R, {
      label: t2,
      sibling: c3,
      info: R,
      step: h
    });
  }
}
function Yn(t2, e) {
  return (n) => {
    e("[ERROR] child process exception %o", n), t2.push(Buffer.from(String(n.stack), "ascii"));
  };
}
function Ot(t2, e, n, r2) {
  return (s) => {
    n("%s received %L bytes", e, s), r2("%B", s), t2.push(s);
  };
}
function Xn(t2, e, n = V2) {
  const r2 = (o2) => {
    n(null, o2);
  }, s = (o2) => {
    o2?.task === t2 && n(o2, void 0);
  };
  e.then(r2, s);
}
function Ct(t2, e) {
  return dn((n) => {
    if (!Ft(t2))
      throw new Error(`Git.cwd: cannot change to non-directory "${t2}"`);
    return (e || n).cwd = t2;
  });
}
function tt(t2) {
  const e = ["checkout", ...t2];
  return e[1] === "-b" && e.includes("-B") && (e[1] = ht(e, "-B")), g(e);
}
function Jn() {
  return {
    checkout() {
      return this._runTask(
        tt(m2(arguments, 1)),
        u2(arguments)
      );
    },
    checkoutBranch(t2, e) {
      return this._runTask(
        tt(["-b", t2, e, ...m2(arguments)]),
        u2(arguments)
      );
    },
    checkoutLocalBranch(t2) {
      return this._runTask(
        tt(["-b", t2, ...m2(arguments)]),
        u2(arguments)
      );
    }
  };
}
function At(t2, e, n, ...r2) {
  return p(n) ? e(n, w(r2[0], p), m2(arguments)) : b2(`git.${t2}() requires a string 'repoPath'`);
}
function tr() {
  return {
    clone(t2, ...e) {
      return this._runTask(
        At("clone", ne2, w(t2, p), ...e),
        u2(arguments)
      );
    },
    mirror(t2, ...e) {
      return this._runTask(
        At("mirror", Zn, w(t2, p), ...e),
        u2(arguments)
      );
    }
  };
}
function er(t2, e, n = false) {
  if (!Ge(t2))
    return b2(
      "git.cmd must be used as a tagged template literal, for example git.cmd`status`, use git.raw to supply an array of arguments"
    );
  try {
    return g(He(t2, e), n);
  } catch (r2) {
    if (r2 instanceof Re)
      return b2(`git.cmd: ${r2.message}`);
    throw r2;
  }
}
function rr(t2) {
  return S2({
    author: null,
    branch: "",
    commit: "",
    root: false,
    summary: {
      changes: 0,
      insertions: 0,
      deletions: 0
    }
  }, nr, t2);
}
function sr(t2, e, n) {
  return {
    commands: [
      "-c",
      "core.abbrev=40",
      "commit",
      ...z2(t2, "-m"),
      ...e,
      ...n
    ],
    format: "utf-8",
    parser: rr
  };
}
function or2() {
  return {
    commit(e, ...n) {
      const r2 = u2(arguments), s = t2(e) || sr(
        _(e),
        _(w(n[0], W2, [])),
        [
          ...j2(w(n[1], Q2, [])),
          ...m2(arguments, 0, true)
        ]
      );
      return this._runTask(s, r2);
    }
  };
  function t2(e) {
    return !W2(e) && b2(
      "git.commit: requires the commit message to be supplied as a string/string[]"
    );
  }
}
function ir() {
  return {
    count: 0,
    garbage: 0,
    inPack: 0,
    packs: 0,
    prunePackable: 0,
    size: 0,
    sizeGarbage: 0,
    sizePack: 0
  };
}
function ur() {
  return {
    countObjects() {
      return this._runTask({
        commands: ["count-objects", "--verbose"],
        format: "utf-8",
        parser(t2) {
          return S2(ir(), [ar], t2);
        }
      });
    }
  };
}
function cr() {
  return {
    emptyTreeCommit() {
      return this._runTask(
        g(["hash-object", "-t", "tree", "/dev/null"], true),
        u2(arguments)
      );
    }
  };
}
function fr() {
  return {
    firstCommit() {
      return this._runTask(
        g(["rev-list", "--max-parents=0", "HEAD"], true),
        u2(arguments)
      );
    }
  };
}
function lr(t2, e) {
  const n = ["hash-object", t2];
  return e && n.push("-w"), g(n, true);
}
function pr(t2, e, n) {
  const r2 = String(n).trim();
  let s;
  if (s = hr.exec(r2))
    return new et(t2, e, false, s[1]);
  if (s = mr.exec(r2))
    return new et(t2, e, true, s[1]);
  let o2 = "";
  const i = r2.split(" ");
  for (; i.length; )
    if (i.shift() === "in") {
      o2 = i.join(" ");
      break;
    }
  return new et(t2, e, /^re/i.test(r2), o2);
}
function dr(t2) {
  return t2.includes(re2);
}
function gr(t2 = false, e, n) {
  const r2 = ["init", ...n];
  return t2 && !dr(r2) && r2.splice(1, 0, re2), {
    commands: r2,
    format: "utf-8",
    parser(s) {
      return pr(r2.includes("--bare"), e, s);
    }
  };
}
function yr(t2) {
  return t2 === void 0 ? b2("interpretTrailers called without input content") : {
    format: "utf-8",
    parser(e) {
      return Object.fromEntries(
        lt(e, (n) => {
          const r2 = n.indexOf(":");
          return [
            Gt(n.substring(0, r2).toLowerCase()),
            n.substring(r2 + 2).trim()
          ];
        })
      );
    },
    commands: ["interpret-trailers", "--parse"],
    input: t2
  };
}
function wr() {
  return {
    interpretTrailers(t2) {
      return this._runTask(
        yr(w(t2, Je)),
        u2(arguments)
      );
    }
  };
}
function yt(t2) {
  for (let e = 0; e < t2.length; e++) {
    const n = se2.exec(t2[e]);
    if (n)
      return `--${n[1]}`;
  }
  return "";
}
function br(t2) {
  return se2.test(t2);
}
function oe2(t2 = C.NONE) {
  const e = Er[t2];
  return (n) => S2(new Tr(), e, n, false);
}
function Rr(t2, e) {
  return e.reduce(
    (n, r2, s) => (n[r2] = t2[s] || "", n),
    /* @__PURE__ */ Object.create({ diff: null })
  );
}
function ce2(t2 = ue2, e = Sr, n = C.NONE) {
  const r2 = oe2(n);
  return function(s) {
    const o2 = Y2(
      s.trim(),
      false,
      ie2
    ).map(function(i) {
      const a = i.split(ae2), c3 = Rr(a[0].split(t2), e);
      return a.length > 1 && a[1].trim() && (c3.diff = r2(a[1])), c3;
    });
    return {
      all: o2,
      latest: o2.length && o2[0] || null,
      total: o2.length
    };
  };
}
function Or(t2) {
  let e = yt(t2);
  const n = ["diff"];
  return e === C.NONE && (e = C.STAT, n.push("--stat=4096")), n.push(...t2), wt(n) || {
    commands: n,
    format: "utf-8",
    parser: oe2(e)
  };
}
function wt(t2) {
  const e = t2.filter(br);
  if (e.length > 1)
    return b2(
      `Summary flags are mutually exclusive - pick one of ${e.join(",")}`
    );
  if (e.length && t2.includes("-z"))
    return b2(
      `Summary flag ${e} parsing is not compatible with null termination option '-z'`
    );
}
function Cr(t2, e) {
  const n = [], r2 = [];
  return Object.keys(t2).forEach((s) => {
    n.push(s), r2.push(String(t2[s]));
  }), [n, r2.join(e)];
}
function Ar(t2) {
  return Object.keys(t2).reduce((e, n) => (n in fe2 || (e[n] = t2[n]), e), {});
}
function le2(t2 = {}, e = []) {
  const n = w(t2.splitter, p, ue2), r2 = pt(t2.format) ? t2.format : {
    hash: "%H",
    date: t2.strictDate === false ? "%ai" : "%aI",
    message: "%s",
    refs: "%D",
    body: t2.multiLine ? "%B" : "%b",
    author_name: t2.mailMap !== false ? "%aN" : "%an",
    author_email: t2.mailMap !== false ? "%aE" : "%ae"
  }, [s, o2] = Cr(r2, n), i = [], a = [
    `--pretty=format:${ie2}${o2}${ae2}`,
    ...e
  ], c3 = t2.n || t2["max-count"] || t2.maxCount;
  if (c3 && a.push(`--max-count=${c3}`), t2.from || t2.to) {
    const h = t2.symmetric !== false ? "..." : "..";
    i.push(`${t2.from || ""}${h}${t2.to || ""}`);
  }
  return p(t2.file) && a.push("--follow", c(t2.file)), qt(Ar(t2), a), {
    fields: s,
    splitter: n,
    commands: [...a, ...i]
  };
}
function xr(t2, e, n) {
  const r2 = ce2(t2, e, yt(n));
  return {
    commands: ["log", ...n],
    format: "utf-8",
    parser: r2
  };
}
function $r() {
  return {
    log(...n) {
      const r2 = u2(arguments), s = le2(
        dt(arguments),
        j2(w(arguments[0], Q2, []))
      ), o2 = e(...n) || wt(s.commands) || t2(s);
      return this._runTask(o2, r2);
    }
  };
  function t2(n) {
    return xr(n.splitter, n.fields, n.commands);
  }
  function e(n, r2) {
    return p(n) && p(r2) && b2(
      "git.log(string, string) should be replaced with git.log({ from: string, to: string })"
    );
  }
}
function rt(t2) {
  return t2.objects = t2.objects || {
    compressing: 0,
    counting: 0,
    enumerating: 0,
    packReused: 0,
    reused: { count: 0, delta: 0 },
    total: { count: 0, delta: 0 }
  };
}
function $t(t2) {
  const e = /^\s*(\d+)/.exec(t2), n = /delta (\d+)/i.exec(t2);
  return {
    count: y(e && e[1] || "0"),
    delta: y(n && n[1] || "0")
  };
}
function me2(t2, e) {
  return S2({ remoteMessages: new Lr() }, Dr, e);
}
function zr(t2, e) {
  const n = S2(new Pr(), Fr, [t2, e]);
  return n.message && n;
}
function Nt(t2) {
  return t2.length ? {
    commands: ["merge", ...t2],
    format: "utf-8",
    parser(e, n) {
      const r2 = de2(e, n);
      if (r2.failed)
        throw new F2(r2);
      return r2;
    }
  } : b2("Git.merge requires at least one option");
}
function Kr(t2, e, n) {
  const r2 = n.includes("deleted"), s = n.includes("tag") || /^refs\/tags/.test(t2), o2 = !n.includes("new");
  return {
    deleted: r2,
    tag: s,
    branch: !s,
    new: !o2,
    alreadyUpdated: o2,
    local: t2,
    remote: e
  };
}
function Qr(t2 = {}, e) {
  return O2(e, "--tags"), ge2(t2, e);
}
function ge2(t2 = {}, e) {
  const n = ["push", ...e];
  return t2.branch && n.splice(1, 0, t2.branch), t2.remote && n.splice(1, 0, t2.remote), ht(n, "-v"), O2(n, "--verbose"), O2(n, "--porcelain"), {
    commands: n,
    format: "utf-8",
    parser: Vr
  };
}
function Xr() {
  return {
    showBuffer() {
      const t2 = ["show", ...m2(arguments, 1)];
      return t2.includes("--binary") || t2.splice(1, 0, "--binary"), this._runTask(
        Ht(t2),
        u2(arguments)
      );
    },
    show() {
      const t2 = ["show", ...m2(arguments, 1)];
      return this._runTask(
        g(t2),
        u2(arguments)
      );
    }
  };
}
function Pt(t2) {
  const [e, n] = t2.split(G2);
  return {
    from: n || e,
    to: e
  };
}
function E2(t2, e, n) {
  return [`${t2}${e}`, n];
}
function st(t2, ...e) {
  return e.map((n) => E2(t2, n, (r2, s) => r2.conflicted.push(s)));
}
function rs(t2, e) {
  const n = e.trim();
  switch (" ") {
    case n.charAt(2):
      return r2(n.charAt(0), n.charAt(1), n.slice(3));
    case n.charAt(1):
      return r2(" ", n.charAt(0), n.slice(2));
    default:
      return;
  }
  function r2(s, o2, i) {
    const a = `${s}${o2}`, c3 = es.get(a);
    c3 && c3(t2, i), a !== "##" && a !== "!!" && t2.files.push(new Zr(i, s, o2));
  }
}
function os2(t2) {
  return {
    format: "utf-8",
    commands: [
      "status",
      "--porcelain",
      "-b",
      "-u",
      "--null",
      ...t2.filter((n) => !ss.includes(n))
    ],
    parser(n) {
      return ns(n);
    }
  };
}
function H(t2 = 0, e = 0, n = 0, r2 = "", s = true) {
  return Object.defineProperty(
    {
      major: t2,
      minor: e,
      patch: n,
      agent: r2,
      installed: s
    },
    "toString",
    {
      value() {
        return `${this.major}.${this.minor}.${this.patch}`;
      },
      configurable: false,
      enumerable: false
    }
  );
}
function is() {
  return H(0, 0, 0, "", false);
}
function as() {
  return {
    version() {
      return this._runTask({
        commands: ["--version"],
        format: "utf-8",
        parser: cs,
        onError(t2, e, n, r2) {
          if (t2.exitCode === X2.NOT_FOUND)
            return n(Buffer.from(ye2));
          r2(e);
        }
      });
    }
  };
}
function cs(t2) {
  return t2 === ye2 ? is() : S2(H(0, 0, 0, t2), us, t2);
}
function hs(t2, e) {
  return g(["apply", ...e, ...t2]);
}
function Mt(t2) {
  return t2 ? t2.charAt(0) : "";
}
function Te2(t2, e = false) {
  return S2(
    new ms(),
    e ? [ds] : ps,
    t2
  );
}
function ys(t2, e) {
  return {
    branch: t2,
    hash: e,
    success: true
  };
}
function ws(t2) {
  return {
    branch: t2,
    hash: null,
    success: false
  };
}
function _e2(t2, e) {
  return e === X2.ERROR && ke2.test(t2);
}
function ks(t2) {
  const e = ["-d", "-D", "--delete"];
  return t2.some((n) => e.includes(n));
}
function _s(t2) {
  const e = ks(t2), n = t2.includes("--show-current"), r2 = ["branch", ...t2];
  return r2.length === 1 && r2.push("-a"), r2.includes("-v") || r2.splice(1, 0, "-v"), {
    format: "utf-8",
    commands: r2,
    parser(s, o2) {
      return e ? bt(s, o2).all[0] : Te2(s, n);
    }
  };
}
function vs() {
  return {
    format: "utf-8",
    commands: ["branch", "-v"],
    parser(t2) {
      return Te2(t2);
    }
  };
}
function Es(t2, e = false) {
  return {
    format: "utf-8",
    commands: ["branch", "-v", e ? "-D" : "-d", ...t2],
    parser(n, r2) {
      return bt(n, r2);
    },
    onError({ exitCode: n, stdOut: r2 }, s, o2, i) {
      if (!_e2(String(s), n))
        return i(s);
      o2(r2);
    }
  };
}
function Ss(t2, e = false) {
  const n = {
    format: "utf-8",
    commands: ["branch", "-v", e ? "-D" : "-d", t2],
    parser(r2, s) {
      return bt(r2, s).branches[t2];
    },
    onError({ exitCode: r2, stdErr: s, stdOut: o2 }, i, a, c3) {
      if (!_e2(String(i), r2))
        return c3(i);
      throw new F2(
        n.parser(q2(o2), q2(s)),
        String(i)
      );
    }
  };
  return n;
}
function Rs(t2) {
  return {
    commands: ["check-ignore", ...t2],
    format: "utf-8",
    parser: Os
  };
}
function Os(t2) {
  return t2.split(/\n/g).map(Cs).filter(Boolean);
}
function Cs(t2) {
  const e = t2.trim().replace(/^["']|["']$/g, "");
  return e && Fe(e);
}
function xs(t2, e) {
  return S2({
    raw: t2,
    remote: null,
    branches: [],
    tags: [],
    updated: [],
    deleted: []
  }, As, [t2, e]);
}
function $s(t2) {
  return /^--upload-pack(=|$)/.test(t2);
}
function Ns(t2, e, n) {
  const r2 = ["fetch", ...n];
  return t2 && e && r2.push(t2, e), r2.find($s) ? b2("git.fetch: potential exploit argument blocked.") : {
    commands: r2,
    format: "utf-8",
    parser: xs
  };
}
function Ms(t2) {
  return S2({ moves: [] }, Ps, t2);
}
function Ds(t2, e) {
  return {
    commands: ["mv", "-v", ..._(t2), e],
    format: "utf-8",
    parser: Ms
  };
}
function Ls(t2, e, n) {
  const r2 = ["pull", ...n];
  return t2 && e && r2.splice(1, 0, t2, e), {
    commands: r2,
    format: "utf-8",
    parser(s, o2) {
      return pe2(s, o2);
    },
    onError(s, o2, i, a) {
      const c3 = q2(s.stdOut), h = q2(s.stdErr), d = zr(c3, h);
      if (d)
        return a(new F2(d));
      const T2 = de2(c3, h);
      if (T2.failed)
        return a(new F2(T2));
      a(o2);
    }
  };
}
function js(t2) {
  const e = {};
  return ve2(t2, ([n]) => e[n] = { name: n }), Object.values(e);
}
function Bs(t2) {
  const e = {};
  return ve2(t2, ([n, r2, s]) => {
    Object.hasOwn(e, n) || (e[n] = {
      name: n,
      refs: { fetch: "", push: "" }
    }), s && r2 && (e[n].refs[s.replace(/[^a-z]/g, "")] = r2);
  }), Object.values(e);
}
function ve2(t2, e) {
  lt(t2, (n) => e(n.split(/\s+/)));
}
function Is(t2, e, n) {
  return g(["remote", "add", ...n, t2, e]);
}
function Us(t2) {
  const e = ["remote"];
  return t2 && e.push("-v"), {
    commands: e,
    format: "utf-8",
    parser: t2 ? Bs : js
  };
}
function Fs(t2) {
  const e = [...t2];
  return e[0] !== "ls-remote" && e.unshift("ls-remote"), g(e);
}
function Gs(t2) {
  const e = [...t2];
  return e[0] !== "remote" && e.unshift("remote"), g(e);
}
function zs(t2) {
  return g(["remote", "remove", t2]);
}
function qs(t2 = {}, e) {
  const n = le2(t2), r2 = ["stash", "list", ...n.commands, ...e], s = ce2(
    n.splitter,
    n.fields,
    yt(r2)
  );
  return wt(r2) || {
    commands: r2,
    format: "utf-8",
    parser: s
  };
}
function Ws(t2, e) {
  return J2(["add", t2, e]);
}
function Ks(t2) {
  return J2(["init", ...t2]);
}
function J2(t2) {
  const e = [...t2];
  return e[0] !== "submodule" && e.unshift("submodule"), g(e);
}
function Hs(t2) {
  return J2(["update", ...t2]);
}
function Qs(t2, e) {
  const n = Number.isNaN(t2), r2 = Number.isNaN(e);
  return n !== r2 ? n ? 1 : -1 : n ? Ee2(t2, e) : 0;
}
function Ee2(t2, e) {
  return t2 === e ? 0 : t2 > e ? 1 : -1;
}
function Xs(t2) {
  return t2.trim();
}
function I2(t2) {
  return typeof t2 == "string" && parseInt(t2.replace(/^\D+/g, ""), 10) || 0;
}
function Js(t2 = []) {
  const e = t2.some((n) => /^--sort=/.test(n));
  return {
    format: "utf-8",
    commands: ["tag", "-l", ...t2],
    parser(n) {
      return Ys(n, e);
    }
  };
}
function Zs(t2) {
  return {
    format: "utf-8",
    commands: ["tag", t2],
    parser() {
      return { name: t2 };
    }
  };
}
function to(t2, e) {
  return {
    format: "utf-8",
    commands: ["tag", "-a", "-m", e, t2],
    parser() {
      return { name: t2 };
    }
  };
}
function f2(t2, e) {
  this._plugins = e, this._executor = new Qn(
    t2.baseDir,
    new ls(t2.maxConcurrentProcesses),
    e
  ), this._trimmed = t2.trimmed;
}
function eo(t2) {
  return t2 ? [{
    type: "spawn.before",
    action(r2, s) {
      t2.aborted && s.kill(new x(void 0, "abort", "Abort already signaled"));
    }
  }, {
    type: "spawn.after",
    action(r2, s) {
      function o2() {
        s.kill(new x(void 0, "abort", "Abort signal received"));
      }
      t2.addEventListener("abort", o2), s.spawned.on("close", () => t2.removeEventListener("abort", o2));
    }
  }] : void 0;
}
function ro(t2, e = false) {
  const n = new Set(t2.map((r2) => r2.toLowerCase().trim()));
  return {
    type: "spawn.options",
    action(r2, s) {
      const o2 = { ...r2.env ?? process.env }, i = new Set(
        Object.keys(s.env).map((a) => a.toLowerCase().trim())
      );
      for (const a of Object.keys(o2)) {
        const c3 = a.toLowerCase().trim();
        if (!(!Pe(c3) || n.has(c3))) {
          if (i.has(c3))
            throw new x(
              void 0,
              "allowEnvironment",
              `Use of "${a}" is blocked by the environment guard - add it to the allowEnvironment option to permit it`
            );
          no("removing ambient guarded environment variable %s", a), delete o2[a];
        }
      }
      return {
        ...r2,
        env: {
          ...o2,
          GIT_TEST_DISALLOW_ABBREVIATED_OPTIONS: String(!e)
        }
      };
    }
  };
}
function oo({
  unsafe: t2 = {},
  allowConfig: e = [],
  allowEnvironment: n = [],
  strict: r2
}) {
  const s = Ee(Lt(e)), o2 = new Set(Lt(n, (h) => h.toLowerCase())), i = t2.recommended === true || r2;
  function a(h) {
    return h.level !== "recommended" || i;
  }
  function c3(h) {
    return t2[h.category] === true ? true : h.configKey !== void 0 ? s(h.configKey) : h.envKey !== void 0 ? !Se2.has(h.envKey) && o2.has(h.envKey) : false;
  }
  return {
    type: "spawn.args",
    action(h, { env: d }) {
      const T2 = Ie(...h), k2 = Ve(d ?? {}, process.env), R = /* @__PURE__ */ new Set();
      for (const v of [...T2.vulnerabilities, ...k2.vulnerabilities]) {
        if (!c3(v)) {
          if (!a(v))
            continue;
          throw new x(void 0, "unsafe", io(v));
        }
        v.configKey !== void 0 && R.add(v.configKey);
      }
      for (const { key: v } of [...T2.config.write, ...k2.config.write])
        if (!(R.has(v) || Be(v) || s(v))) {
          if (r2)
            throw new x(
              void 0,
              "allowConfig",
              `Configuring "${v}" is not permitted without adding it to the allowConfig option`
            );
          ao(v);
        }
      return h;
    }
  };
}
function Lt(t2, e = (n) => n) {
  return _(t2 ?? []).flatMap((n) => e(String(n ?? "").trim()) || []);
}
function io({ message: t2, configKey: e, envKey: n }) {
  return e !== void 0 ? `${t2} or adding "${e}" to the allowConfig option` : n !== void 0 && !Se2.has(n) ? `${t2} or adding "${n.toUpperCase()}" to the allowEnvironment option` : t2;
}
function ao(t2) {
  so("config key %s is not in the allowConfig list", t2), !Dt.has(t2) && (Dt.add(t2), process.emitWarning(
    `simple-git: configuration key "${t2}" is not in the list of known-safe keys. Add it to the allowConfig option to keep using it, it will be blocked by default in the next major version.`,
    { code: "SIMPLE_GIT_UNLISTED_CONFIG" }
  ));
}
function uo(t2) {
  const e = z2(t2, "-c");
  return {
    type: "spawn.args",
    action(n) {
      return [...e, ...n];
    }
  };
}
function co({
  onClose: t2 = true,
  onExit: e = 50
} = {}) {
  function n() {
    let s = -1;
    const o2 = {
      close: (0, import_promise_deferred.deferred)(),
      closeTimeout: (0, import_promise_deferred.deferred)(),
      exit: (0, import_promise_deferred.deferred)(),
      exitTimeout: (0, import_promise_deferred.deferred)()
    }, i = Promise.race([
      t2 === false ? jt : o2.closeTimeout.promise,
      e === false ? jt : o2.exitTimeout.promise
    ]);
    return r2(t2, o2.close, o2.closeTimeout), r2(e, o2.exit, o2.exitTimeout), {
      close(a) {
        s = a, o2.close.done();
      },
      exit(a) {
        s = a, o2.exit.done();
      },
      get exitCode() {
        return s;
      },
      result: i
    };
  }
  function r2(s, o2, i) {
    s !== false && (s === true ? o2.promise : o2.promise.then(() => Tt(s))).then(i.done);
  }
  return {
    type: "spawn.after",
    async action(s, { spawned: o2, close: i }) {
      const a = n();
      let c3 = true, h = () => {
        c3 = false;
      };
      o2.stdout?.on("data", h), o2.stderr?.on("data", h), o2.on("error", h), o2.on("close", (d) => a.close(d)), o2.on("exit", (d) => a.exit(d));
      try {
        await a.result, c3 && await Tt(50), i(a.exitCode);
      } catch (d) {
        i(a.exitCode, d);
      }
    }
  };
}
function po(t2, e) {
  return !t2 || !(ho.test(t2) || e === 0 && mo.test(t2));
}
function Bt(t2, e) {
  if (t2.length < 1 || t2.length > 2)
    throw new x(void 0, "binary", fo);
  if (t2.some(po))
    if (e)
      Re2("permitted unsafe binary %o", t2);
    else
      throw new x(void 0, "binary", lo);
  const [r2, s] = t2;
  return {
    binary: r2,
    prefix: s
  };
}
function go(t2, e = ["git"], n = false) {
  let r2 = Bt(_(e), n);
  t2.on("binary", (s) => {
    r2 = Bt(_(s), n), Re2.info("reconfiguring %o", r2);
  }), t2.append("spawn.binary", () => r2.binary), t2.append("spawn.args", (s) => r2.prefix ? [r2.prefix, ...s] : s);
}
function yo(t2) {
  if (!t2)
    return "UNKNOWN";
  for (const [e, { text: n }] of Object.entries(Oe2))
    if (t2.startsWith(`fatal: ${n}`))
      return e;
  return "UNKNOWN";
}
function bo(t2) {
  return !!(t2.exitCode && t2.stdErr.length);
}
function To(t2) {
  return Buffer.concat([...t2.stdOut, ...t2.stdErr]);
}
function ko(t2 = false, e = bo, n = To) {
  return (r2, s) => !t2 && r2 || !e(s) ? r2 : n(s);
}
function _o(t2, e) {
  return t2 === 128 && e.startsWith("fatal:") ? new wo(e) : new A2(void 0, e);
}
function It(t2) {
  return {
    type: "task.error",
    action(e, n) {
      const r2 = t2(e.error, {
        stdErr: n.stdErr,
        stdOut: n.stdOut,
        exitCode: n.exitCode
      });
      return Buffer.isBuffer(r2) ? {
        error: _o(n.exitCode, r2.toString("utf-8"))
      } : {
        error: r2
      };
    }
  };
}
function vo(t2) {
  return {
    type: "spawn.after",
    action(e, { commands: n, input: r2, spawned: { stdin: s } }) {
      if (!s)
        return;
      const o2 = t2?.([...n]) ?? r2;
      if (!o2)
        return ot("generated zero length content, not writing to stdin");
      ot("writing %s bytes to stdin", Qe(o2)), s.on("error", (i) => {
        i.code !== "EPIPE" && ot("[ERROR] stdin error %o", i);
      }), s.end(o2);
    }
  };
}
function So(t2) {
  const e = "--progress", n = ["checkout", "clone", "fetch", "pull", "push"];
  return [{
    type: "spawn.args",
    action(o2, i) {
      return n.includes(i.method) ? Ye(o2, e) : o2;
    }
  }, {
    type: "spawn.after",
    action(o2, i) {
      i.commands.includes(e) && i.spawned.stderr?.on("data", (a) => {
        const c3 = /^([\s\S]+?):\s*(\d+)% \((\d+)\/(\d+)\)/.exec(a.toString("utf8"));
        c3 && t2({
          method: i.method,
          stage: Ro(c3[1]),
          progress: y(c3[2]),
          processed: y(c3[3]),
          total: y(c3[4])
        });
      });
    }
  }];
}
function Ro(t2) {
  return String(t2.toLowerCase().split(" ", 1)) || "unknown";
}
function Oo(t2) {
  const e = Xe(t2, ["uid", "gid"]);
  return {
    type: "spawn.options",
    action(n) {
      return { ...e, ...n };
    }
  };
}
function Co() {
  return {
    type: "spawn.args",
    action(t2) {
      const e = [];
      let n;
      function r2(s) {
        (n = n || []).push(...s);
      }
      for (let s = 0; s < t2.length; s++) {
        const o2 = t2[s];
        if (r(o2)) {
          r2(o(o2));
          continue;
        }
        if (o2 === "--") {
          r2(
            t2.slice(s + 1).flatMap((i) => r(i) && o(i) || i)
          );
          break;
        }
        e.push(o2);
      }
      if (n && Ao(t2) && Ke(...t2))
        throw new x(
          void 0,
          "unsafe",
          `pathspec values starting with "-" can't be used with "git ${e.find((s) => !s.startsWith("-"))}", it passes the arguments after "--" to "git fetch" where they would be read as options`
        );
      return n ? [...e, "--", ...n.map(String)] : e;
    }
  };
}
function Ao(t2) {
  return t2.some(
    (e) => r(e) && o(e).some((n) => n.startsWith("-"))
  );
}
function xo({
  block: t2,
  stdErr: e = true,
  stdOut: n = true
}) {
  if (t2 > 0)
    return {
      type: "spawn.after",
      action(r2, s) {
        let o2;
        function i() {
          o2 && clearTimeout(o2), o2 = setTimeout(c3, t2);
        }
        function a() {
          s.spawned.stdout?.off("data", i), s.spawned.stderr?.off("data", i), s.spawned.off("exit", a), s.spawned.off("close", a), o2 && clearTimeout(o2);
        }
        function c3() {
          a(), s.kill(new x(void 0, "timeout", "block timeout reached"));
        }
        n && s.spawned.stdout?.on("data", i), e && s.spawned.stderr?.on("data", i), s.spawned.on("exit", a), s.spawned.on("close", a), i();
      }
    };
}
var import_file_exists, import_debug, import_promise_deferred, A2, ze2, x, F2, qe2, G2, V2, mt, Q2, p, Je, W2, zt, X2, K2, l, N2, en, gt, Wt, fn, ln, hn, mn, Kt, yn, wn, bn, Vt, Yt, On, Xt, Jt, Dn, Et, St, jn, B2, U, Zt, te2, zn, L, ct, Vn, Qn, ne2, Zn, nr, ar, et, hr, mr, re2, C, se2, Tr, xt, kr, _r, vr, Er, ie2, ae2, ue2, Sr, fe2, nt, Nr, he2, Pr, Mr, Dr, Lr, jr, Br, Ir, Ur, Fr, Gr, pe2, qr, de2, Wr, Hr, Vr, Yr, Jr, Zr, ts, es, ns, ss, ye2, us, we2, fs11, ls, be2, ms, ps, ds, gs, bs, ke2, Ts, bt, As, Ps, Vs, Ys, no, so, Se2, Dt, jt, Re2, fo, lo, ho, mo, Oe2, wo, ot, Eo, Io;
var init_dist3 = __esm({
  "node_modules/simple-git/dist/index.mjs"() {
    init_dist();
    init_dist();
    init_dist2();
    init_dist2();
    import_file_exists = __toESM(require_dist(), 1);
    import_debug = __toESM(require_src(), 1);
    import_promise_deferred = __toESM(require_dist2(), 1);
    A2 = class extends Error {
      constructor(e, n) {
        super(n), this.task = e, Object.setPrototypeOf(this, new.target.prototype);
      }
    };
    ze2 = class extends A2 {
      constructor(e, n) {
        super(void 0, n), this.config = e;
      }
    };
    x = class extends A2 {
      constructor(e, n, r2) {
        super(e, r2), this.task = e, this.plugin = n, Object.setPrototypeOf(this, new.target.prototype);
      }
    };
    F2 = class extends A2 {
      constructor(e, n) {
        super(void 0, n || String(e)), this.git = e;
      }
    };
    qe2 = class extends A2 {
      constructor(e) {
        super(void 0, e);
      }
    };
    G2 = "\0";
    V2 = () => {
    };
    mt = Object.prototype.toString.call.bind(Object.prototype.toString);
    Q2 = (t2) => Array.isArray(t2);
    p = (t2) => typeof t2 == "string" || r(t2);
    Je = (t2) => p(t2) || Buffer.isBuffer(t2);
    W2 = (t2) => p(t2) || Array.isArray(t2) && t2.every(p);
    zt = (t2) => t2 == null || "number|boolean|function".includes(typeof t2) ? false : typeof t2.length == "number";
    X2 = /* @__PURE__ */ ((t2) => (t2[t2.SUCCESS = 0] = "SUCCESS", t2[t2.ERROR = 1] = "ERROR", t2[t2.NOT_FOUND = -2] = "NOT_FOUND", t2[t2.UNCLEAN = 128] = "UNCLEAN", t2))(X2 || {});
    K2 = class _K {
      constructor(e, n) {
        this.stdOut = e, this.stdErr = n;
      }
      asStrings() {
        return new _K(this.stdOut.toString("utf8"), this.stdErr.toString("utf8"));
      }
    };
    l = class {
      constructor(e, n) {
        this.matches = [], this.useMatches = tn, this.parse = (r2, s) => (this.resetMatches(), this._regExp.every((o2, i) => this.addMatch(o2, i, r2(i))) ? this.useMatches(s, this.prepareMatches()) !== false : false), this._regExp = Array.isArray(e) ? e : [e], n && (this.useMatches = n);
      }
      resetMatches() {
        this.matches.length = 0;
      }
      prepareMatches() {
        return this.matches;
      }
      addMatch(e, n, r2) {
        const s = r2 && e.exec(r2);
        return s && this.pushMatch(n, s), !!s;
      }
      pushMatch(e, n) {
        this.matches.push(...n.slice(1));
      }
    };
    N2 = class extends l {
      addMatch(e, n, r2) {
        return /^remote:\s/.test(String(r2)) && super.addMatch(e, n, r2);
      }
      pushMatch(e, n) {
        (e > 0 || n.length > 1) && super.pushMatch(e, n);
      }
    };
    en = {
      binary: "git",
      maxConcurrentProcesses: 5,
      config: [],
      trimmed: false
    };
    gt = ({ exitCode: t2 }, e, n, r2) => {
      if (t2 === X2.UNCLEAN && cn(e))
        return n(Buffer.from("false"));
      r2(e);
    };
    Wt = (t2) => t2.trim() === "true";
    fn = class {
      constructor(e) {
        this.paths = [], this.files = [], this.folders = [], this.dryRun = e;
      }
    };
    ln = /^[a-z]+\s*/i;
    hn = /^[a-z]+\s+[a-z]+\s*/i;
    mn = /\/$/;
    Kt = [];
    yn = "Git clean interactive mode is not supported";
    wn = 'Git clean mode parameter ("n" or "f") is required';
    bn = "Git clean unknown option found in: ";
    Vt = /* @__PURE__ */ ((t2) => (t2.DRY_RUN = "n", t2.FORCE = "f", t2.IGNORED_INCLUDED = "x", t2.IGNORED_ONLY = "X", t2.EXCLUDING = "e", t2.QUIET = "q", t2.RECURSIVE = "d", t2))(Vt || {});
    Yt = /* @__PURE__ */ new Set([
      "i",
      ...j2(Object.values(Vt))
    ]);
    On = class {
      constructor() {
        this.files = [], this.values = /* @__PURE__ */ Object.create(null);
      }
      get all() {
        return this._all || (this._all = this.files.reduce((e, n) => Object.assign(e, this.values[n]), {})), this._all;
      }
      addFile(e) {
        if (!(e in this.values)) {
          const n = M2(this.files);
          this.values[e] = n ? Object.create(this.values[n]) : {}, this.files.push(e);
        }
        return this.values[e];
      }
      addValue(e, n, r2) {
        const s = this.addFile(e);
        Object.hasOwn(s, n) ? Array.isArray(s[n]) ? s[n].push(r2) : s[n] = [s[n], r2] : s[n] = r2, this._all = void 0;
      }
    };
    Xt = /* @__PURE__ */ ((t2) => (t2.system = "system", t2.global = "global", t2.local = "local", t2.worktree = "worktree", t2))(Xt || {});
    Jt = /* @__PURE__ */ ((t2) => (t2.ADDED = "A", t2.COPIED = "C", t2.DELETED = "D", t2.MODIFIED = "M", t2.RENAMED = "R", t2.CHANGED = "T", t2.UNMERGED = "U", t2.UNKNOWN = "X", t2.BROKEN = "B", t2))(Jt || {});
    Dn = new Set(Object.values(Jt));
    jn = ["-h"];
    B2 = /* @__PURE__ */ Symbol("grepQuery");
    U = /* @__PURE__ */ Symbol("grepTrees");
    Zt = class {
      constructor() {
        this[St] = [], this[Et] = [];
      }
      *[(St = B2, Et = U, Symbol.iterator)]() {
        yield* this[B2], yield* this[U];
      }
      and(...e) {
        return e.length && this[B2].push("--and", "(", ...z2(e, "-e"), ")"), this;
      }
      param(...e) {
        return this[B2].push(...z2(e, "-e")), this;
      }
      tree(...e) {
        return this[U].push(...e), this;
      }
    };
    te2 = /* @__PURE__ */ ((t2) => (t2.MIXED = "mixed", t2.SOFT = "soft", t2.HARD = "hard", t2.MERGE = "merge", t2.KEEP = "keep", t2))(te2 || {});
    zn = j2(Object.values(te2));
    import_debug.default.formatters.L = (t2) => String(zt(t2) ? t2.length : "-");
    import_debug.default.formatters.B = (t2) => Buffer.isBuffer(t2) ? t2.toString("utf8") : mt(t2);
    L = class L2 {
      constructor(e = "GitExecutor") {
        this.logLabel = e, this._queue = /* @__PURE__ */ new Map();
      }
      withProgress(e) {
        return this._queue.get(e);
      }
      createProgress(e) {
        const n = L2.getName(e.commands[0]), r2 = $2(this.logLabel, n);
        return {
          task: e,
          logger: r2,
          name: n
        };
      }
      push(e) {
        const n = this.createProgress(e);
        return n.logger("Adding task to the queue, commands = %o", e.commands), this._queue.set(e, n), n;
      }
      fatal(e) {
        for (const [n, { logger: r2 }] of Array.from(this._queue.entries()))
          n === e.task ? (r2.info("Failed %o", e), r2(
            "Fatal exception, any as-yet un-started tasks run through this executor will not be attempted"
          )) : r2.info(
            "A fatal exception occurred in a previous task, the queue has been purged: %o",
            e.message
          ), this.complete(n);
        if (this._queue.size !== 0)
          throw new Error(`Queue size should be zero after fatal: ${this._queue.size}`);
      }
      complete(e) {
        this.withProgress(e) && this._queue.delete(e);
      }
      attempt(e) {
        const n = this.withProgress(e);
        if (!n)
          throw new A2(void 0, "TasksPendingQueue: attempt called for an unknown task");
        return n.logger("Starting task"), n;
      }
      static getName(e = "empty") {
        return `task:${e}:${++L2.counter}`;
      }
    };
    L.counter = 0;
    ct = L;
    Vn = class {
      constructor(e, n, r2) {
        this._executor = e, this._scheduler = n, this._plugins = r2, this._chain = Promise.resolve(), this._queue = new ct();
      }
      get cwd() {
        return this._cwd || this._executor.cwd;
      }
      set cwd(e) {
        this._cwd = e;
      }
      get env() {
        return this._executor.env;
      }
      get outputHandler() {
        return this._executor.outputHandler;
      }
      chain() {
        return this;
      }
      push(e) {
        return this._queue.push(e), this._chain = this._chain.then(() => this.attemptTask(e));
      }
      async attemptTask(e) {
        const n = await this._scheduler.next(), r2 = () => this._queue.complete(e);
        try {
          const { logger: s } = this._queue.attempt(e);
          return await (vt(e) ? this.attemptEmptyTask(e, s) : this.attemptRemoteTask(e, s));
        } catch (s) {
          throw this.onFatalException(e, s);
        } finally {
          r2(), n();
        }
      }
      onFatalException(e, n) {
        const r2 = n instanceof A2 ? Object.assign(n, { task: e }) : new A2(e, n && String(n));
        return this._chain = Promise.resolve(), this._queue.fatal(r2), r2;
      }
      async attemptRemoteTask(e, n) {
        const r2 = this._plugins.exec("spawn.binary", "", this.taskContext(e, e.commands)), s = this._plugins.exec(
          "spawn.args",
          [...e.commands],
          this.taskContext(e, e.commands)
        ), o2 = await this.gitResponse(
          e,
          r2,
          s,
          this.outputHandler,
          n.step("SPAWN")
        ), i = await this.handleTaskData(e, s, o2, n.step("HANDLE"));
        return n("passing response to task's parser as a %s", e.format), gn(e) ? _t(e.parser, i) : _t(e.parser, i.asStrings());
      }
      async attemptEmptyTask(e, n) {
        return n("empty task bypassing child process to call to task's parser"), e.parser(this);
      }
      handleTaskData(e, n, r2, s) {
        const { exitCode: o2, rejection: i, stdOut: a, stdErr: c3 } = r2;
        return new Promise((h, d) => {
          s("Preparing to handle process response exitCode=%d stdOut=", o2);
          const { error: T2 } = this._plugins.exec(
            "task.error",
            { error: i },
            {
              ...this.taskContext(e, n),
              ...r2
            }
          );
          if (T2 && e.onError)
            return s.info("exitCode=%s handling with custom error handler"), e.onError(
              r2,
              T2,
              (k2) => {
                s.info("custom error handler treated as success"), s("custom error returned a %s", mt(k2)), h(
                  new K2(
                    Array.isArray(k2) ? Buffer.concat(k2) : k2,
                    Buffer.concat(c3)
                  )
                );
              },
              d
            );
          if (T2)
            return s.info(
              "handling as error: exitCode=%s stdErr=%s rejection=%o",
              o2,
              c3.length,
              i
            ), d(T2);
          s.info("retrieving task output complete"), h(new K2(Buffer.concat(a), Buffer.concat(c3)));
        });
      }
      async gitResponse(e, n, r2, s, o2) {
        const i = o2.sibling("output"), a = this._plugins.exec(
          "spawn.options",
          {
            cwd: this.cwd,
            env: this.env,
            windowsHide: true
          },
          this.taskContext(e, e.commands)
        );
        return new Promise((c3) => {
          const h = [], d = [];
          o2.info("%s %o", n, r2), o2("%O", a);
          let T2 = this._beforeSpawn(e, r2);
          if (T2)
            return c3({
              stdOut: h,
              stdErr: d,
              exitCode: 9901,
              rejection: T2
            });
          this._plugins.exec("spawn.before", void 0, {
            ...this.taskContext(e, r2),
            kill(R) {
              T2 = R || T2;
            }
          });
          const k2 = Ie2(n, r2, a);
          k2.stdout.on(
            "data",
            Ot(h, "stdOut", o2, i.step("stdOut"))
          ), k2.stderr.on(
            "data",
            Ot(d, "stdErr", o2, i.step("stdErr"))
          ), k2.on("error", Yn(d, o2)), s && (o2("Passing child process stdOut/stdErr to custom outputHandler"), s(n, k2.stdout, k2.stderr, [...r2])), this._plugins.exec("spawn.after", void 0, {
            ...this.taskContext(e, r2),
            spawned: k2,
            close(R, v) {
              c3({
                stdOut: h,
                stdErr: d,
                exitCode: R,
                rejection: T2 || v
              });
            },
            kill(R) {
              k2.killed || (T2 = R, k2.kill("SIGINT"));
            }
          });
        });
      }
      _beforeSpawn(e, n) {
        let r2;
        return this._plugins.exec("spawn.before", void 0, {
          ...this.taskContext(e, n),
          kill(s) {
            r2 = s || r2;
          }
        }), r2;
      }
      taskContext(e, n) {
        return {
          method: String(Ve2(e.commands) || ""),
          commands: n,
          env: { ...this.env },
          input: vt(e) ? void 0 : e.input
        };
      }
    };
    Qn = class {
      constructor(e, n, r2) {
        this.cwd = e, this._scheduler = n, this._plugins = r2, this._chain = this.chain();
      }
      chain() {
        return new Vn(this, this._scheduler, this._plugins);
      }
      push(e) {
        return this._chain.push(e);
      }
    };
    ne2 = (t2, e, n) => {
      const r2 = ["clone", ...n];
      return p(t2) && r2.push(c(t2)), p(e) && r2.push(c(e)), g(r2);
    };
    Zn = (t2, e, n) => (O2(n, "--mirror"), ne2(t2, e, n));
    nr = [
      new l(/^\[([^\s]+)( \([^)]+\))? ([^\]]+)/, (t2, [e, n, r2]) => {
        t2.branch = e, t2.commit = r2, t2.root = !!n;
      }),
      new l(/\s*Author:\s(.+)/i, (t2, [e]) => {
        const n = e.split("<"), r2 = n.pop();
        !r2 || !r2.includes("@") || (t2.author = {
          email: r2.substr(0, r2.length - 1),
          name: n.join("<").trim()
        });
      }),
      new l(
        /(\d+)[^,]*(?:,\s*(\d+)[^,]*)(?:,\s*(\d+))/g,
        (t2, [e, n, r2]) => {
          t2.summary.changes = parseInt(e, 10) || 0, t2.summary.insertions = parseInt(n, 10) || 0, t2.summary.deletions = parseInt(r2, 10) || 0;
        }
      ),
      new l(
        /^(\d+)[^,]*(?:,\s*(\d+)[^(]+\(([+-]))?/,
        (t2, [e, n, r2]) => {
          t2.summary.changes = parseInt(e, 10) || 0;
          const s = parseInt(n, 10) || 0;
          r2 === "-" ? t2.summary.deletions = s : r2 === "+" && (t2.summary.insertions = s);
        }
      )
    ];
    ar = new l(
      /([a-z-]+): (\d+)$/,
      (t2, [e, n]) => {
        const r2 = Gt(e);
        Object.hasOwn(t2, r2) && (t2[r2] = y(n));
      }
    );
    et = class {
      constructor(e, n, r2, s) {
        this.bare = e, this.path = n, this.existing = r2, this.gitDir = s;
      }
    };
    hr = /^Init.+ repository in (.+)$/;
    mr = /^Rein.+ in (.+)$/;
    re2 = "--bare";
    C = /* @__PURE__ */ ((t2) => (t2.NONE = "", t2.STAT = "--stat", t2.NUM_STAT = "--numstat", t2.NAME_ONLY = "--name-only", t2.NAME_STATUS = "--name-status", t2))(C || {});
    se2 = /^--(stat|numstat|name-only|name-status)(=|$)/;
    Tr = class {
      constructor() {
        this.changed = 0, this.deletions = 0, this.insertions = 0, this.files = [];
      }
    };
    xt = [
      new l(
        /^(.+)\s+\|\s+(\d+)(\s+[+\-]+)?$/,
        (t2, [e, n, r2 = ""]) => {
          t2.files.push({
            file: e.trim(),
            changes: y(n),
            insertions: r2.replace(/[^+]/g, "").length,
            deletions: r2.replace(/[^-]/g, "").length,
            binary: false
          });
        }
      ),
      new l(
        /^(.+) \|\s+Bin ([0-9.]+) -> ([0-9.]+) ([a-z]+)/,
        (t2, [e, n, r2]) => {
          t2.files.push({
            file: e.trim(),
            before: y(n),
            after: y(r2),
            binary: true
          });
        }
      ),
      new l(/^(.+)\s+\|\s+Bin\s*$/, (t2, [e]) => {
        t2.files.push({
          file: e.trim(),
          before: 0,
          after: 0,
          binary: true
        });
      }),
      new l(
        /(\d+) files? changed\s*((?:, \d+ [^,]+){0,2})/,
        (t2, [e, n]) => {
          const r2 = /(\d+) i/.exec(n), s = /(\d+) d/.exec(n);
          t2.changed = y(e), t2.insertions = y(r2?.[1]), t2.deletions = y(s?.[1]);
        }
      )
    ];
    kr = [
      new l(
        /(\d+)\t(\d+)\t(.+)$/,
        (t2, [e, n, r2]) => {
          const s = y(e), o2 = y(n);
          t2.changed++, t2.insertions += s, t2.deletions += o2, t2.files.push({
            file: r2,
            changes: s + o2,
            insertions: s,
            deletions: o2,
            binary: false
          });
        }
      ),
      new l(/-\t-\t(.+)$/, (t2, [e]) => {
        t2.changed++, t2.files.push({
          file: e,
          after: 0,
          before: 0,
          binary: true
        });
      })
    ];
    _r = [
      new l(/(.+)$/, (t2, [e]) => {
        t2.changed++, t2.files.push({
          file: e,
          changes: 0,
          insertions: 0,
          deletions: 0,
          binary: false
        });
      })
    ];
    vr = [
      new l(
        /([ACDMRTUXB])([0-9]{0,3})\t(.[^\t]*)(\t(.[^\t]*))?$/,
        (t2, [e, n, r2, s, o2]) => {
          t2.changed++, t2.files.push({
            file: o2 ?? r2,
            changes: 0,
            insertions: 0,
            deletions: 0,
            binary: false,
            status: kt(Ln(e) && e),
            from: kt(!!o2 && r2 !== o2 && r2),
            similarity: y(n)
          });
        }
      )
    ];
    Er = {
      [C.NONE]: xt,
      [C.STAT]: xt,
      [C.NUM_STAT]: kr,
      [C.NAME_STATUS]: vr,
      [C.NAME_ONLY]: _r
    };
    ie2 = "\xF2\xF2\xF2\xF2\xF2\xF2 ";
    ae2 = " \xF2\xF2";
    ue2 = " \xF2 ";
    Sr = ["hash", "date", "message", "refs", "author_name", "author_email"];
    fe2 = /* @__PURE__ */ ((t2) => (t2[t2["--pretty"] = 0] = "--pretty", t2[t2["max-count"] = 1] = "max-count", t2[t2.maxCount = 2] = "maxCount", t2[t2.n = 3] = "n", t2[t2.file = 4] = "file", t2[t2.format = 5] = "format", t2[t2.from = 6] = "from", t2[t2.to = 7] = "to", t2[t2.splitter = 8] = "splitter", t2[t2.symmetric = 9] = "symmetric", t2[t2.mailMap = 10] = "mailMap", t2[t2.multiLine = 11] = "multiLine", t2[t2.strictDate = 12] = "strictDate", t2))(fe2 || {});
    nt = class {
      constructor(e, n = null, r2) {
        this.reason = e, this.file = n, this.meta = r2;
      }
      toString() {
        return `${this.file}:${this.reason}`;
      }
    };
    Nr = class {
      constructor() {
        this.conflicts = [], this.merges = [], this.result = "success";
      }
      get failed() {
        return this.conflicts.length > 0;
      }
      get reason() {
        return this.result;
      }
      toString() {
        return this.conflicts.length ? `CONFLICTS: ${this.conflicts.join(", ")}` : "OK";
      }
    };
    he2 = class {
      constructor() {
        this.remoteMessages = {
          all: []
        }, this.created = [], this.deleted = [], this.files = [], this.deletions = {}, this.insertions = {}, this.summary = {
          changes: 0,
          deletions: 0,
          insertions: 0
        };
      }
    };
    Pr = class {
      constructor() {
        this.remote = "", this.hash = {
          local: "",
          remote: ""
        }, this.branch = {
          local: "",
          remote: ""
        }, this.message = "";
      }
      toString() {
        return this.message;
      }
    };
    Mr = [
      new N2(
        /^remote:\s*(enumerating|counting|compressing) objects: (\d+),/i,
        (t2, [e, n]) => {
          const r2 = e.toLowerCase(), s = rt(t2.remoteMessages);
          Object.assign(s, { [r2]: y(n) });
        }
      ),
      new N2(
        /^remote:\s*(enumerating|counting|compressing) objects: \d+% \(\d+\/(\d+)\),/i,
        (t2, [e, n]) => {
          const r2 = e.toLowerCase(), s = rt(t2.remoteMessages);
          Object.assign(s, { [r2]: y(n) });
        }
      ),
      new N2(
        /total ([^,]+), reused ([^,]+), pack-reused (\d+)/i,
        (t2, [e, n, r2]) => {
          const s = rt(t2.remoteMessages);
          s.total = $t(e), s.reused = $t(n), s.packReused = y(r2);
        }
      )
    ];
    Dr = [
      new N2(/^remote:\s*(.+)$/, (t2, [e]) => (t2.remoteMessages.all.push(e.trim()), false)),
      ...Mr,
      new N2(
        [/create a (?:pull|merge) request/i, /\s(https?:\/\/\S+)$/],
        (t2, [e]) => {
          t2.remoteMessages.pullRequestUrl = e;
        }
      ),
      new N2(
        [/found (\d+) vulnerabilities.+\(([^)]+)\)/i, /\s(https?:\/\/\S+)$/],
        (t2, [e, n, r2]) => {
          t2.remoteMessages.vulnerabilities = {
            count: y(e),
            summary: n,
            url: r2
          };
        }
      )
    ];
    Lr = class {
      constructor() {
        this.all = [];
      }
    };
    jr = /^\s*(.+?)\s+\|\s+\d+\s*(\+*)(-*)/;
    Br = /(\d+)\D+((\d+)\D+\(\+\))?(\D+(\d+)\D+\(-\))?/;
    Ir = /^(create|delete) mode \d+ (.+)/;
    Ur = [
      new l(jr, (t2, [e, n, r2]) => {
        t2.files.push(e), n && (t2.insertions[e] = n.length), r2 && (t2.deletions[e] = r2.length);
      }),
      new l(Br, (t2, [e, , n, , r2]) => n !== void 0 || r2 !== void 0 ? (t2.summary.changes = +e || 0, t2.summary.insertions = +n || 0, t2.summary.deletions = +r2 || 0, true) : false),
      new l(Ir, (t2, [e, n]) => {
        O2(t2.files, n), O2(e === "create" ? t2.created : t2.deleted, n);
      })
    ];
    Fr = [
      new l(/^from\s(.+)$/i, (t2, [e]) => {
        t2.remote = e;
      }),
      new l(/^fatal:\s(.+)$/, (t2, [e]) => {
        t2.message = e;
      }),
      new l(
        /([a-z0-9]+)\.\.([a-z0-9]+)\s+(\S+)\s+->\s+(\S+)$/,
        (t2, [e, n, r2, s]) => {
          t2.branch.local = r2, t2.hash.local = e, t2.branch.remote = s, t2.hash.remote = n;
        }
      )
    ];
    Gr = (t2, e) => S2(new he2(), Ur, [t2, e]);
    pe2 = (t2, e) => Object.assign(
      new he2(),
      Gr(t2, e),
      me2(t2, e)
    );
    qr = [
      new l(/^Auto-merging\s+(.+)$/, (t2, [e]) => {
        t2.merges.push(e);
      }),
      new l(/^CONFLICT\s+\((.+)\): Merge conflict in (.+)$/, (t2, [e, n]) => {
        t2.conflicts.push(new nt(e, n));
      }),
      new l(
        /^CONFLICT\s+\((.+\/delete)\): (.+) deleted in (.+) and/,
        (t2, [e, n, r2]) => {
          t2.conflicts.push(new nt(e, n, { deleteRef: r2 }));
        }
      ),
      new l(/^CONFLICT\s+\((.+)\):/, (t2, [e]) => {
        t2.conflicts.push(new nt(e, null));
      }),
      new l(/^Automatic merge failed;\s+(.+)$/, (t2, [e]) => {
        t2.result = e;
      })
    ];
    de2 = (t2, e) => Object.assign(Wr(t2), pe2(t2, e));
    Wr = (t2) => S2(new Nr(), qr, t2);
    Hr = [
      new l(/^Pushing to (.+)$/, (t2, [e]) => {
        t2.repo = e;
      }),
      new l(/^updating local tracking ref '(.+)'/, (t2, [e]) => {
        t2.ref = {
          ...t2.ref || {},
          local: e
        };
      }),
      new l(/^[=*-]\s+([^:]+):(\S+)\s+\[(.+)]$/, (t2, [e, n, r2]) => {
        t2.pushed.push(Kr(e, n, r2));
      }),
      new l(
        /^Branch '([^']+)' set up to track remote branch '([^']+)' from '([^']+)'/,
        (t2, [e, n, r2]) => {
          t2.branch = {
            ...t2.branch || {},
            local: e,
            remote: n,
            remoteName: r2
          };
        }
      ),
      new l(
        /^([^:]+):(\S+)\s+([a-z0-9]+)\.\.([a-z0-9]+)$/,
        (t2, [e, n, r2, s]) => {
          t2.update = {
            head: {
              local: e,
              remote: n
            },
            hash: {
              from: r2,
              to: s
            }
          };
        }
      )
    ];
    Vr = (t2, e) => {
      const n = Yr(t2, e), r2 = me2(t2, e);
      return {
        ...n,
        ...r2
      };
    };
    Yr = (t2, e) => S2({ pushed: [] }, Hr, [t2, e]);
    Jr = /^(.+)\0(.+)$/;
    Zr = class {
      constructor(e, n, r2) {
        if (this.path = e, this.index = n, this.working_dir = r2, n === "R" || r2 === "R") {
          const s = Jr.exec(e) || [null, e, e];
          this.from = s[2] || "", this.path = s[1] || "";
        }
      }
    };
    ts = class {
      constructor() {
        this.not_added = [], this.conflicted = [], this.created = [], this.deleted = [], this.ignored = void 0, this.modified = [], this.renamed = [], this.files = [], this.staged = [], this.ahead = 0, this.behind = 0, this.current = null, this.tracking = null, this.detached = false, this.isClean = () => !this.files.length;
      }
    };
    es = new Map([
      E2(
        " ",
        "A",
        (t2, e) => t2.created.push(e)
      ),
      E2(
        " ",
        "D",
        (t2, e) => t2.deleted.push(e)
      ),
      E2(
        " ",
        "M",
        (t2, e) => t2.modified.push(e)
      ),
      E2("A", " ", (t2, e) => {
        t2.created.push(e), t2.staged.push(e);
      }),
      E2("A", "M", (t2, e) => {
        t2.created.push(e), t2.staged.push(e), t2.modified.push(e);
      }),
      E2("D", " ", (t2, e) => {
        t2.deleted.push(e), t2.staged.push(e);
      }),
      E2("M", " ", (t2, e) => {
        t2.modified.push(e), t2.staged.push(e);
      }),
      E2("M", "M", (t2, e) => {
        t2.modified.push(e), t2.staged.push(e);
      }),
      E2("R", " ", (t2, e) => {
        t2.renamed.push(Pt(e));
      }),
      E2("R", "M", (t2, e) => {
        const n = Pt(e);
        t2.renamed.push(n), t2.modified.push(n.to);
      }),
      E2("!", "!", (t2, e) => {
        (t2.ignored = t2.ignored || []).push(e);
      }),
      E2(
        "?",
        "?",
        (t2, e) => t2.not_added.push(e)
      ),
      ...st(
        "A",
        "A",
        "U"
        /* UNMERGED */
      ),
      ...st(
        "D",
        "D",
        "U"
        /* UNMERGED */
      ),
      ...st(
        "U",
        "A",
        "D",
        "U"
        /* UNMERGED */
      ),
      [
        "##",
        (t2, e) => {
          const n = /ahead (\d+)/, r2 = /behind (\d+)/, s = /^(.+?(?=(?:\.{3}|\s|$)))/, o2 = /\.{3}(\S*)/, i = /\son\s(\S+?)(?=\.{3}|$)/;
          let a = n.exec(e);
          t2.ahead = a && +a[1] || 0, a = r2.exec(e), t2.behind = a && +a[1] || 0, a = s.exec(e), t2.current = w(a?.[1], p, null), a = o2.exec(e), t2.tracking = w(a?.[1], p, null), a = i.exec(e), a && (t2.current = w(a?.[1], p, t2.current)), t2.detached = /\(no branch\)/.test(e);
        }
      ]
    ]);
    ns = function(t2) {
      const e = t2.split(G2), n = new ts();
      for (let r2 = 0, s = e.length; r2 < s; ) {
        let o2 = e[r2++].trim();
        o2 && (o2.charAt(0) === "R" && (o2 += G2 + (e[r2++] || "")), rs(n, o2));
      }
      return n;
    };
    ss = ["--null", "-z"];
    ye2 = "installed=false";
    us = [
      new l(
        /version (\d+)\.(\d+)\.(\d+)(?:\s*\((.+)\))?/,
        (t2, [e, n, r2, s = ""]) => {
          Object.assign(
            t2,
            H(y(e), y(n), y(r2), s)
          );
        }
      ),
      new l(
        /version (\d+)\.(\d+)\.(\D+)(.+)?$/,
        (t2, [e, n, r2, s = ""]) => {
          Object.assign(t2, H(y(e), y(n), r2, s));
        }
      )
    ];
    we2 = class {
      constructor(e) {
        this._executor = e, this._trimmed = false;
      }
      _runTask(e, n) {
        const r2 = this._executor.chain(), s = r2.push(e);
        return n && Xn(e, s, n), Object.create(this, {
          then: { value: s.then.bind(s) },
          catch: { value: s.catch.bind(s) },
          _executor: { value: r2 }
        });
      }
      add(e) {
        return this._runTask(
          g(["add", ..._(e)]),
          u2(arguments)
        );
      }
      cmd(e, ...n) {
        return this._runTask(er(e, n, this._trimmed));
      }
      cwd(e) {
        const n = u2(arguments);
        return typeof e == "string" ? this._runTask(Ct(e, this._executor), n) : typeof e?.path == "string" ? this._runTask(
          Ct(
            e.path,
            e.root && this._executor || void 0
          ),
          n
        ) : this._runTask(
          b2("Git.cwd: workingDirectory must be supplied as a string"),
          n
        );
      }
      hashObject(e, n) {
        return this._runTask(
          lr(e, n === true),
          u2(arguments)
        );
      }
      init(e) {
        return this._runTask(
          gr(e === true, this._executor.cwd, m2(arguments)),
          u2(arguments)
        );
      }
      merge() {
        return this._runTask(
          Nt(m2(arguments)),
          u2(arguments)
        );
      }
      mergeFromTo(e, n) {
        return p(e) && p(n) ? this._runTask(
          Nt([e, n, ...m2(arguments)]),
          u2(arguments, false)
        ) : this._runTask(
          b2(
            "Git.mergeFromTo requires that the 'remote' and 'branch' arguments are supplied as strings"
          )
        );
      }
      outputHandler(e) {
        return this._executor.outputHandler = e, this;
      }
      push() {
        const e = ge2(
          {
            remote: w(arguments[0], p),
            branch: w(arguments[1], p)
          },
          m2(arguments)
        );
        return this._runTask(e, u2(arguments));
      }
      stash() {
        return this._runTask(
          g(["stash", ...m2(arguments)]),
          u2(arguments)
        );
      }
      status() {
        return this._runTask(
          os2(m2(arguments)),
          u2(arguments)
        );
      }
    };
    Object.assign(
      we2.prototype,
      Jn(),
      tr(),
      or2(),
      Mn(),
      ur(),
      cr(),
      fr(),
      Gn(),
      wr(),
      $r(),
      Xr(),
      as()
    );
    fs11 = /* @__PURE__ */ (() => {
      let t2 = 0;
      return () => {
        t2++;
        const { promise: e, done: n } = (0, import_promise_deferred.createDeferred)();
        return {
          promise: e,
          done: n,
          id: t2
        };
      };
    })();
    ls = class {
      constructor(e = 2) {
        this.concurrency = e, this.logger = $2("", "scheduler"), this.pending = [], this.running = [], this.logger("Constructed, concurrency=%s", e);
      }
      schedule() {
        if (!this.pending.length || this.running.length >= this.concurrency) {
          this.logger(
            "Schedule attempt ignored, pending=%s running=%s concurrency=%s",
            this.pending.length,
            this.running.length,
            this.concurrency
          );
          return;
        }
        const e = O2(this.running, this.pending.shift());
        this.logger("Attempting id=%s", e.id), e.done(() => {
          this.logger("Completing id=", e.id), ht(this.running, e), this.schedule();
        });
      }
      next() {
        const { promise: e, id: n } = O2(this.pending, fs11());
        return this.logger("Scheduling id=%s", n), this.schedule(), e;
      }
    };
    be2 = /* @__PURE__ */ ((t2) => (t2.CURRENT = "*", t2.LINKED = "+", t2))(be2 || {});
    ms = class {
      constructor() {
        this.all = [], this.branches = {}, this.current = "", this.detached = false;
      }
      push(e, n, r2, s, o2) {
        e === "*" && (this.detached = n, this.current = r2), this.all.push(r2), this.branches[r2] = {
          current: e === "*",
          linkedWorkTree: e === "+",
          name: r2,
          commit: s,
          label: o2
        };
      }
    };
    ps = [
      new l(
        /^([*+]\s)?\((?:HEAD )?detached (?:from|at) (\S+)\)\s+([a-z0-9]+)\s(.*)$/,
        (t2, [e, n, r2, s]) => {
          t2.push(Mt(e), true, n, r2, s);
        }
      ),
      new l(
        /^([*+]\s)?(\S+)\s+([a-z0-9]+)\s?(.*)$/s,
        (t2, [e, n, r2, s]) => {
          t2.push(Mt(e), false, n, r2, s);
        }
      )
    ];
    ds = new l(/^(\S+)$/s, (t2, [e]) => {
      t2.push(be2.CURRENT, false, e, "", "");
    });
    gs = class {
      constructor() {
        this.all = [], this.branches = {}, this.errors = [];
      }
      get success() {
        return !this.errors.length;
      }
    };
    bs = /(\S+)\s+\(\S+\s([^)]+)\)/;
    ke2 = /^error[^']+'([^']+)'/m;
    Ts = [
      new l(bs, (t2, [e, n]) => {
        const r2 = ys(e, n);
        t2.all.push(r2), t2.branches[e] = r2;
      }),
      new l(ke2, (t2, [e]) => {
        const n = ws(e);
        t2.errors.push(n), t2.all.push(n), t2.branches[e] = n;
      })
    ];
    bt = (t2, e) => S2(new gs(), Ts, [t2, e]);
    As = [
      new l(/From (.+)$/, (t2, [e]) => {
        t2.remote = e;
      }),
      new l(/\* \[new branch]\s+(\S+)\s*-> (.+)$/, (t2, [e, n]) => {
        t2.branches.push({
          name: e,
          tracking: n
        });
      }),
      new l(/\* \[new tag]\s+(\S+)\s*-> (.+)$/, (t2, [e, n]) => {
        t2.tags.push({
          name: e,
          tracking: n
        });
      }),
      new l(/- \[deleted]\s+\S+\s*-> (.+)$/, (t2, [e]) => {
        t2.deleted.push({
          tracking: e
        });
      }),
      new l(
        /\s*([^.]+)\.\.(\S+)\s+(\S+)\s*-> (.+)$/,
        (t2, [e, n, r2, s]) => {
          t2.updated.push({
            name: r2,
            tracking: s,
            to: n,
            from: e
          });
        }
      )
    ];
    Ps = [
      new l(/^Renaming (.+) to (.+)$/, (t2, [e, n]) => {
        t2.moves.push({ from: e, to: n });
      })
    ];
    Vs = class {
      constructor(e, n) {
        this.all = e, this.latest = n;
      }
    };
    Ys = function(t2, e = false) {
      const n = t2.split(`
`).map(Xs).filter(Boolean);
      e || n.sort(function(s, o2) {
        const i = s.split("."), a = o2.split(".");
        if (i.length === 1 || a.length === 1)
          return Qs(I2(i[0]), I2(a[0]));
        for (let c3 = 0, h = Math.max(i.length, a.length); c3 < h; c3++) {
          const d = Ee2(I2(i[c3]), I2(a[c3]));
          if (d)
            return d;
        }
        return 0;
      });
      const r2 = e ? n[0] : [...n].reverse().find((s) => s.indexOf(".") >= 0);
      return new Vs(n, r2);
    };
    (f2.prototype = Object.create(we2.prototype)).constructor = f2;
    f2.prototype.customBinary = function(t2) {
      return this._plugins.reconfigure("binary", t2), this;
    };
    f2.prototype.env = function(t2, e) {
      return arguments.length === 1 && typeof t2 == "object" ? this._executor.env = t2 : (this._executor.env = this._executor.env || {})[t2] = e, this;
    };
    f2.prototype.stashList = function(t2) {
      return this._runTask(
        qs(
          dt(arguments) || {},
          Q2(t2) && t2 || []
        ),
        u2(arguments)
      );
    };
    f2.prototype.mv = function(t2, e) {
      return this._runTask(Ds(t2, e), u2(arguments));
    };
    f2.prototype.checkoutLatestTag = function(t2) {
      var e = this;
      return this.pull(function() {
        e.tags(function(n, r2) {
          e.checkout(r2.latest, t2);
        });
      });
    };
    f2.prototype.pull = function(t2, e, n, r2) {
      return this._runTask(
        Ls(
          w(t2, p),
          w(e, p),
          m2(arguments)
        ),
        u2(arguments)
      );
    };
    f2.prototype.fetch = function(t2, e) {
      return this._runTask(
        Ns(
          w(t2, p),
          w(e, p),
          m2(arguments)
        ),
        u2(arguments)
      );
    };
    f2.prototype.tags = function(t2, e) {
      return this._runTask(
        Js(m2(arguments)),
        u2(arguments)
      );
    };
    f2.prototype.rebase = function() {
      return this._runTask(
        g(["rebase", ...m2(arguments)]),
        u2(arguments)
      );
    };
    f2.prototype.reset = function(t2) {
      return this._runTask(
        qn(Wn(t2), m2(arguments)),
        u2(arguments)
      );
    };
    f2.prototype.revert = function(t2) {
      const e = u2(arguments);
      return typeof t2 != "string" ? this._runTask(b2("Commit must be a string"), e) : this._runTask(
        g(["revert", ...m2(arguments, 0, true), t2]),
        e
      );
    };
    f2.prototype.addTag = function(t2) {
      const e = typeof t2 == "string" ? Zs(t2) : b2("Git.addTag requires a tag name");
      return this._runTask(e, u2(arguments));
    };
    f2.prototype.addAnnotatedTag = function(t2, e) {
      return this._runTask(
        to(t2, e),
        u2(arguments)
      );
    };
    f2.prototype.deleteLocalBranch = function(t2, e, n) {
      return this._runTask(
        Ss(t2, typeof e == "boolean" ? e : false),
        u2(arguments)
      );
    };
    f2.prototype.deleteLocalBranches = function(t2, e, n) {
      return this._runTask(
        Es(t2, typeof e == "boolean" ? e : false),
        u2(arguments)
      );
    };
    f2.prototype.branch = function(t2, e) {
      return this._runTask(
        _s(m2(arguments)),
        u2(arguments)
      );
    };
    f2.prototype.branchLocal = function(t2) {
      return this._runTask(vs(), u2(arguments));
    };
    f2.prototype.raw = function(t2) {
      const e = !Array.isArray(t2), n = [].slice.call(e ? arguments : t2, 0);
      for (let s = 0; s < n.length && e; s++)
        if (!ut(n[s])) {
          n.splice(s, n.length - s);
          break;
        }
      n.push(...m2(arguments, 0, true));
      var r2 = u2(arguments);
      return n.length ? this._runTask(g(n, this._trimmed), r2) : this._runTask(
        b2("Raw: must supply one or more command to execute"),
        r2
      );
    };
    f2.prototype.submoduleAdd = function(t2, e, n) {
      return this._runTask(Ws(t2, e), u2(arguments));
    };
    f2.prototype.submoduleUpdate = function(t2, e) {
      return this._runTask(
        Hs(m2(arguments, true)),
        u2(arguments)
      );
    };
    f2.prototype.submoduleInit = function(t2, e) {
      return this._runTask(
        Ks(m2(arguments, true)),
        u2(arguments)
      );
    };
    f2.prototype.subModule = function(t2, e) {
      return this._runTask(
        J2(m2(arguments)),
        u2(arguments)
      );
    };
    f2.prototype.listRemote = function() {
      return this._runTask(
        Fs(m2(arguments)),
        u2(arguments)
      );
    };
    f2.prototype.addRemote = function(t2, e, n) {
      return this._runTask(
        Is(t2, e, m2(arguments)),
        u2(arguments)
      );
    };
    f2.prototype.removeRemote = function(t2, e) {
      return this._runTask(zs(t2), u2(arguments));
    };
    f2.prototype.getRemotes = function(t2, e) {
      return this._runTask(Us(t2 === true), u2(arguments));
    };
    f2.prototype.remote = function(t2, e) {
      return this._runTask(
        Gs(m2(arguments)),
        u2(arguments)
      );
    };
    f2.prototype.tag = function(t2, e) {
      const n = m2(arguments);
      return n[0] !== "tag" && n.unshift("tag"), this._runTask(g(n), u2(arguments));
    };
    f2.prototype.updateServerInfo = function(t2) {
      return this._runTask(
        g(["update-server-info"]),
        u2(arguments)
      );
    };
    f2.prototype.pushTags = function(t2, e) {
      const n = Qr(
        { remote: w(t2, p) },
        m2(arguments)
      );
      return this._runTask(n, u2(arguments));
    };
    f2.prototype.rm = function(t2) {
      return this._runTask(
        g(["rm", "-f", ..._(t2)]),
        u2(arguments)
      );
    };
    f2.prototype.rmKeepLocal = function(t2) {
      return this._runTask(
        g(["rm", "--cached", ..._(t2)]),
        u2(arguments)
      );
    };
    f2.prototype.catFile = function(t2, e) {
      return this._catFile("utf-8", arguments);
    };
    f2.prototype.binaryCatFile = function() {
      return this._catFile("buffer", arguments);
    };
    f2.prototype._catFile = function(t2, e) {
      var n = u2(e), r2 = ["cat-file"], s = e[0];
      if (typeof s == "string")
        return this._runTask(
          b2("Git.catFile: options must be supplied as an array of strings"),
          n
        );
      Array.isArray(s) && r2.push.apply(r2, s);
      const o2 = t2 === "buffer" ? Ht(r2) : g(r2);
      return this._runTask(o2, n);
    };
    f2.prototype.diff = function(t2, e) {
      const n = p(t2) ? b2(
        "git.diff: supplying options as a single string is no longer supported, switch to an array of strings"
      ) : g(["diff", ...m2(arguments)]);
      return this._runTask(n, u2(arguments));
    };
    f2.prototype.diffSummary = function() {
      return this._runTask(
        Or(m2(arguments, 1)),
        u2(arguments)
      );
    };
    f2.prototype.applyPatch = function(t2) {
      const e = W2(t2) ? hs(_(t2), m2([].slice.call(arguments, 1))) : b2(
        "git.applyPatch requires one or more string patches as the first argument"
      );
      return this._runTask(e, u2(arguments));
    };
    f2.prototype.revparse = function() {
      const t2 = ["rev-parse", ...m2(arguments, true)];
      return this._runTask(
        g(t2, true),
        u2(arguments)
      );
    };
    f2.prototype.clean = function(t2, e, n) {
      const r2 = _n(t2), s = r2 && t2.join("") || w(t2, p) || "", o2 = m2([].slice.call(arguments, r2 ? 1 : 0));
      return this._runTask(
        Tn(s, o2),
        u2(arguments)
      );
    };
    f2.prototype.exec = function(t2) {
      const e = {
        commands: [],
        format: "utf-8",
        parser() {
          typeof t2 == "function" && t2();
        }
      };
      return this._runTask(e);
    };
    f2.prototype.checkIgnore = function(t2, e) {
      return this._runTask(
        Rs(_(w(t2, W2, []))),
        u2(arguments)
      );
    };
    f2.prototype.checkIsRepo = function(t2, e) {
      return this._runTask(
        on(w(t2, p)),
        u2(arguments)
      );
    };
    no = $2("", "plugin:allowEnvironment");
    so = $2("", "plugin:unsafe");
    Se2 = /* @__PURE__ */ new Set(["git_config_parameters"]);
    Dt = /* @__PURE__ */ new Set();
    jt = (0, import_promise_deferred.deferred)().promise;
    Re2 = $2("", "plugin:binary");
    fo = "Invalid value supplied for custom binary, requires a single string or an array containing either one or two strings";
    lo = "Invalid value supplied for custom binary, restricted characters must be removed or supply the unsafe.allowUnsafeCustomBinary option";
    ho = /^([a-z]:)?([a-z0-9/.\\_~-]+)$/i;
    mo = /^([a-z]:)?([a-z0-9._~-]+( [a-z0-9._~-]+)*)?([/\\][a-z0-9._~-]+( [a-z0-9._~-]+)*)+$/i;
    Oe2 = {
      DISALLOWED_ABBREVIATED: {
        text: "disallowed abbreviated or ambiguous option",
        solution: "Unambiguous abbreviated options blocked with unsafe.allowAbbreviatedOptions setting: {message}"
      },
      UNKNOWN: {
        text: "~ unknown ~",
        solution: void 0
      }
    };
    wo = class extends A2 {
      constructor(e = "") {
        const n = yo(e);
        super(void 0, Oe2[n].solution?.replace("{message}", e) ?? e), this.reason = n;
      }
    };
    ot = $2("", "plugin:input");
    Eo = class {
      constructor() {
        this.plugins = /* @__PURE__ */ new Set(), this.events = new Ge2();
      }
      on(e, n) {
        this.events.on(e, n);
      }
      reconfigure(e, n) {
        this.events.emit(e, n);
      }
      append(e, n) {
        const r2 = O2(this.plugins, { type: e, action: n });
        return () => this.plugins.delete(r2);
      }
      add(e) {
        const n = [];
        return _(e).forEach(
          (r2) => {
            r2 && this.plugins.add(O2(n, r2));
          }
        ), () => {
          n.forEach((r2) => {
            this.plugins.delete(r2);
          });
        };
      }
      exec(e, n, r2) {
        let s = n;
        const o2 = Object.freeze(Object.create(r2));
        for (const i of this.plugins)
          i.type === e && (s = i.action(s, o2));
        return s;
      }
    };
    Io = (t2, e) => {
      const n = new Eo(), r2 = nn(
        t2 && (typeof t2 == "string" ? { baseDir: t2 } : t2) || {},
        e
      );
      if (!Ft(r2.baseDir))
        throw new ze2(
          r2,
          "Cannot use simple-git on a directory that does not exist"
        );
      return Array.isArray(r2.config) && n.add(uo(r2.config)), n.add(
        oo({
          unsafe: r2.unsafe,
          allowConfig: r2.allowConfig,
          allowEnvironment: r2.allowEnvironment,
          strict: r2.strict === true
        })
      ), n.add(co(r2.completion)), r2.abort && n.add(eo(r2.abort)), r2.progress && n.add(So(r2.progress)), r2.timeout && n.add(xo(r2.timeout)), r2.spawnOptions && n.add(Oo(r2.spawnOptions)), n.add(Co()), n.add(vo(r2.input)), n.add(It(ko(true))), r2.errors && n.add(It(r2.errors)), go(n, r2.binary, r2.unsafe?.allowUnsafeCustomBinary), n.add(
        ro(r2.allowEnvironment ?? [], r2.unsafe?.allowAbbreviatedOptions)
      ), new f2(r2, n);
    };
  }
});

// src/project/repository.ts
import fs12 from "node:fs";
import path17 from "node:path";
var SILENCE_LIMIT_MS, GUARDED_VARIABLES, Repository;
var init_repository = __esm({
  "src/project/repository.ts"() {
    "use strict";
    init_dist3();
    SILENCE_LIMIT_MS = 12e4;
    GUARDED_VARIABLES = /^(git_.*|editor|pager|prefix|ssh_askpass|visual)$/i;
    Repository = class _Repository {
      constructor(root2) {
        this.root = root2;
      }
      root;
      /** Rejects with git's own explanation when `folder` is in no usable repository. */
      static async around(folder) {
        const root2 = await new _Repository(folder).git(["rev-parse", "--show-toplevel"]);
        return new _Repository(fs12.realpathSync(root2.replace(/\r?\n$/, "")));
      }
      /** Git's output. Rejects on every non-zero exit; left alone, simple-git takes a silent one for success. */
      git(args, variables = {}) {
        const own2 = { GIT_TERMINAL_PROMPT: "0", ...variables };
        const inherited = Object.entries(process.env).filter(([name]) => !GUARDED_VARIABLES.test(name));
        return Io({
          baseDir: this.root,
          allowEnvironment: Object.keys(own2),
          timeout: { block: SILENCE_LIMIT_MS },
          errors: (error, { exitCode }) => error ?? (exitCode === 0 ? void 0 : Buffer.from(`git ${args[0]} failed`))
        }).env({ ...Object.fromEntries(inherited), ...own2 }).raw(args);
      }
      /** For questions that git answers "no" by failing. */
      ask(args) {
        return this.git(args).then(
          (output) => output.trim(),
          () => void 0
        );
      }
      /** The full name of the commit, if this clone has it. */
      commit(ref) {
        return this.ask(["rev-parse", "--quiet", "--verify", "--end-of-options", `${ref}^{commit}`]);
      }
      /** Writes the commit's files into `scratch`, through an index of its own, and returns their root. */
      async writeTree(commit, scratch2) {
        const root2 = path17.join(scratch2, "tree");
        const index2 = { GIT_INDEX_FILE: path17.join(scratch2, "index") };
        fs12.mkdirSync(root2);
        await this.git(["read-tree", commit], index2);
        await this.git(["checkout-index", "--all", `--prefix=${root2}/`], index2);
        return root2;
      }
    };
  }
});

// src/project/shards/stamp.ts
var stamp_exports = {};
__export(stamp_exports, {
  checkoutAround: () => checkoutAround,
  stampShard: () => stampShard
});
import { createHash as createHash2 } from "node:crypto";
import fs13 from "node:fs";
import path18 from "node:path";
async function stampShard(shard, workingDirectory, targets) {
  const [index2, count3] = shard.split("/").map(Number);
  const checkout = await checkoutAround(workingDirectory);
  const files = [...new Set(targets.flatMap((target) => filesOf(target, workingDirectory)))];
  const uncommitted = checkout ? await editedFiles(checkout) : files.map((file) => path18.resolve(workingDirectory, file));
  return {
    index: index2,
    count: count3,
    targets: targets.map(({ name }) => name).filter(Boolean),
    ...checkout && { commit: checkout.commit },
    sources: digest2([files, uncommitted.map(contentOf)]),
    configuration: digest2([VERSION, targets.map((target) => settingsOf(target, workingDirectory))])
  };
}
async function checkoutAround(folder) {
  const repository = await Repository.around(folder).catch(() => void 0);
  const commit = await repository?.commit("HEAD");
  return repository && commit ? { repository, commit } : void 0;
}
function filesOf({ options }, workingDirectory) {
  if (!namesSources(options) && cFilesUnder(workingDirectory, ".").length === 0) return [];
  const { files, stubs } = compileOptions(workingDirectory, options);
  return [...files.map((file) => file.path), ...stubs].map((file) => relativePath(workingDirectory, file));
}
async function editedFiles({ repository }) {
  const command = ["diff", "--name-only", "--no-renames", "-z", "HEAD", "--", "*.c", "*.h"];
  const names = await repository.git(command, { GIT_OPTIONAL_LOCKS: "0" });
  return names.split("\0").flatMap((name) => name ? path18.join(repository.root, name) : []);
}
function contentOf(file) {
  return fs13.statSync(file, { throwIfNoEntry: false })?.isFile() ? digest2(fs13.readFileSync(file, "latin1")) : "";
}
function settingsOf({ name, options }, workingDirectory) {
  const settled = mergeOptions(DEFAULTS, options, { checks: options.checks?.toSorted() ?? DEFAULTS.checks.toSorted() });
  const values2 = OPTION_KEYS.filter((key) => OPTIONS[key].scope === "program").map((key) => {
    const items = [settled[key] ?? []].flat().map(String);
    return OPTIONS[key].path ? items.map((file) => relativePath(workingDirectory, file)) : items;
  });
  return [name, values2];
}
function digest2(value2) {
  return createHash2("sha256").update(JSON.stringify(value2)).digest("hex").slice(0, 16);
}
var init_stamp = __esm({
  "src/project/shards/stamp.ts"() {
    "use strict";
    init_paths();
    init_version();
    init_options();
    init_repository();
    init_sources();
  }
});

// node_modules/yaml/dist/nodes/identity.js
var require_identity = __commonJS({
  "node_modules/yaml/dist/nodes/identity.js"(exports) {
    "use strict";
    var ALIAS = /* @__PURE__ */ Symbol.for("yaml.alias");
    var DOC = /* @__PURE__ */ Symbol.for("yaml.document");
    var MAP = /* @__PURE__ */ Symbol.for("yaml.map");
    var PAIR = /* @__PURE__ */ Symbol.for("yaml.pair");
    var SCALAR = /* @__PURE__ */ Symbol.for("yaml.scalar");
    var SEQ = /* @__PURE__ */ Symbol.for("yaml.seq");
    var NODE_TYPE = /* @__PURE__ */ Symbol.for("yaml.node.type");
    var isAlias = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === ALIAS;
    var isDocument = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === DOC;
    var isMap2 = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === MAP;
    var isPair = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === PAIR;
    var isScalar3 = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SCALAR;
    var isSeq = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SEQ;
    function isCollection(node) {
      if (node && typeof node === "object")
        switch (node[NODE_TYPE]) {
          case MAP:
          case SEQ:
            return true;
        }
      return false;
    }
    function isNode2(node) {
      if (node && typeof node === "object")
        switch (node[NODE_TYPE]) {
          case ALIAS:
          case MAP:
          case SCALAR:
          case SEQ:
            return true;
        }
      return false;
    }
    var hasAnchor = (node) => (isScalar3(node) || isCollection(node)) && !!node.anchor;
    exports.ALIAS = ALIAS;
    exports.DOC = DOC;
    exports.MAP = MAP;
    exports.NODE_TYPE = NODE_TYPE;
    exports.PAIR = PAIR;
    exports.SCALAR = SCALAR;
    exports.SEQ = SEQ;
    exports.hasAnchor = hasAnchor;
    exports.isAlias = isAlias;
    exports.isCollection = isCollection;
    exports.isDocument = isDocument;
    exports.isMap = isMap2;
    exports.isNode = isNode2;
    exports.isPair = isPair;
    exports.isScalar = isScalar3;
    exports.isSeq = isSeq;
  }
});

// node_modules/yaml/dist/visit.js
var require_visit = __commonJS({
  "node_modules/yaml/dist/visit.js"(exports) {
    "use strict";
    var identity = require_identity();
    var BREAK = /* @__PURE__ */ Symbol("break visit");
    var SKIP = /* @__PURE__ */ Symbol("skip children");
    var REMOVE = /* @__PURE__ */ Symbol("remove node");
    function visit(node, visitor) {
      const visitor_ = initVisitor(visitor);
      if (identity.isDocument(node)) {
        const cd = visit_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
          node.contents = null;
      } else
        visit_(null, node, visitor_, Object.freeze([]));
    }
    visit.BREAK = BREAK;
    visit.SKIP = SKIP;
    visit.REMOVE = REMOVE;
    function visit_(key, node, visitor, path40) {
      const ctrl = callVisitor(key, node, visitor, path40);
      if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key, path40, ctrl);
        return visit_(key, ctrl, visitor, path40);
      }
      if (typeof ctrl !== "symbol") {
        if (identity.isCollection(node)) {
          path40 = Object.freeze(path40.concat(node));
          for (let i = 0; i < node.items.length; ++i) {
            const ci = visit_(i, node.items[i], visitor, path40);
            if (typeof ci === "number")
              i = ci - 1;
            else if (ci === BREAK)
              return BREAK;
            else if (ci === REMOVE) {
              node.items.splice(i, 1);
              i -= 1;
            }
          }
        } else if (identity.isPair(node)) {
          path40 = Object.freeze(path40.concat(node));
          const ck = visit_("key", node.key, visitor, path40);
          if (ck === BREAK)
            return BREAK;
          else if (ck === REMOVE)
            node.key = null;
          const cv = visit_("value", node.value, visitor, path40);
          if (cv === BREAK)
            return BREAK;
          else if (cv === REMOVE)
            node.value = null;
        }
      }
      return ctrl;
    }
    async function visitAsync(node, visitor) {
      const visitor_ = initVisitor(visitor);
      if (identity.isDocument(node)) {
        const cd = await visitAsync_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
          node.contents = null;
      } else
        await visitAsync_(null, node, visitor_, Object.freeze([]));
    }
    visitAsync.BREAK = BREAK;
    visitAsync.SKIP = SKIP;
    visitAsync.REMOVE = REMOVE;
    async function visitAsync_(key, node, visitor, path40) {
      const ctrl = await callVisitor(key, node, visitor, path40);
      if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key, path40, ctrl);
        return visitAsync_(key, ctrl, visitor, path40);
      }
      if (typeof ctrl !== "symbol") {
        if (identity.isCollection(node)) {
          path40 = Object.freeze(path40.concat(node));
          for (let i = 0; i < node.items.length; ++i) {
            const ci = await visitAsync_(i, node.items[i], visitor, path40);
            if (typeof ci === "number")
              i = ci - 1;
            else if (ci === BREAK)
              return BREAK;
            else if (ci === REMOVE) {
              node.items.splice(i, 1);
              i -= 1;
            }
          }
        } else if (identity.isPair(node)) {
          path40 = Object.freeze(path40.concat(node));
          const ck = await visitAsync_("key", node.key, visitor, path40);
          if (ck === BREAK)
            return BREAK;
          else if (ck === REMOVE)
            node.key = null;
          const cv = await visitAsync_("value", node.value, visitor, path40);
          if (cv === BREAK)
            return BREAK;
          else if (cv === REMOVE)
            node.value = null;
        }
      }
      return ctrl;
    }
    function initVisitor(visitor) {
      if (typeof visitor === "object" && (visitor.Collection || visitor.Node || visitor.Value)) {
        return Object.assign({
          Alias: visitor.Node,
          Map: visitor.Node,
          Scalar: visitor.Node,
          Seq: visitor.Node
        }, visitor.Value && {
          Map: visitor.Value,
          Scalar: visitor.Value,
          Seq: visitor.Value
        }, visitor.Collection && {
          Map: visitor.Collection,
          Seq: visitor.Collection
        }, visitor);
      }
      return visitor;
    }
    function callVisitor(key, node, visitor, path40) {
      if (typeof visitor === "function")
        return visitor(key, node, path40);
      if (identity.isMap(node))
        return visitor.Map?.(key, node, path40);
      if (identity.isSeq(node))
        return visitor.Seq?.(key, node, path40);
      if (identity.isPair(node))
        return visitor.Pair?.(key, node, path40);
      if (identity.isScalar(node))
        return visitor.Scalar?.(key, node, path40);
      if (identity.isAlias(node))
        return visitor.Alias?.(key, node, path40);
      return void 0;
    }
    function replaceNode(key, path40, node) {
      const parent = path40[path40.length - 1];
      if (identity.isCollection(parent)) {
        parent.items[key] = node;
      } else if (identity.isPair(parent)) {
        if (key === "key")
          parent.key = node;
        else
          parent.value = node;
      } else if (identity.isDocument(parent)) {
        parent.contents = node;
      } else {
        const pt2 = identity.isAlias(parent) ? "alias" : "scalar";
        throw new Error(`Cannot replace node with ${pt2} parent`);
      }
    }
    exports.visit = visit;
    exports.visitAsync = visitAsync;
  }
});

// node_modules/yaml/dist/doc/directives.js
var require_directives = __commonJS({
  "node_modules/yaml/dist/doc/directives.js"(exports) {
    "use strict";
    var identity = require_identity();
    var visit = require_visit();
    var escapeChars = {
      "!": "%21",
      ",": "%2C",
      "[": "%5B",
      "]": "%5D",
      "{": "%7B",
      "}": "%7D"
    };
    var escapeTagName = (tn2) => tn2.replace(/[!,[\]{}]/g, (ch) => escapeChars[ch]);
    var Directives = class _Directives {
      constructor(yaml, tags) {
        this.docStart = null;
        this.docEnd = false;
        this.yaml = Object.assign({}, _Directives.defaultYaml, yaml);
        this.tags = Object.assign({}, _Directives.defaultTags, tags);
      }
      clone() {
        const copy2 = new _Directives(this.yaml, this.tags);
        copy2.docStart = this.docStart;
        return copy2;
      }
      /**
       * During parsing, get a Directives instance for the current document and
       * update the stream state according to the current version's spec.
       */
      atDocument() {
        const res = new _Directives(this.yaml, this.tags);
        switch (this.yaml.version) {
          case "1.1":
            this.atNextDocument = true;
            break;
          case "1.2":
            this.atNextDocument = false;
            this.yaml = {
              explicit: _Directives.defaultYaml.explicit,
              version: "1.2"
            };
            this.tags = Object.assign({}, _Directives.defaultTags);
            break;
        }
        return res;
      }
      /**
       * @param onError - May be called even if the action was successful
       * @returns `true` on success
       */
      add(line, onError) {
        if (this.atNextDocument) {
          this.yaml = { explicit: _Directives.defaultYaml.explicit, version: "1.1" };
          this.tags = Object.assign({}, _Directives.defaultTags);
          this.atNextDocument = false;
        }
        const parts2 = line.trim().split(/[ \t]+/);
        const name = parts2.shift();
        switch (name) {
          case "%TAG": {
            if (parts2.length !== 2) {
              onError(0, "%TAG directive should contain exactly two parts");
              if (parts2.length < 2)
                return false;
            }
            const [handle, prefix] = parts2;
            this.tags[handle] = prefix;
            return true;
          }
          case "%YAML": {
            this.yaml.explicit = true;
            if (parts2.length !== 1) {
              onError(0, "%YAML directive should contain exactly one part");
              return false;
            }
            const [version2] = parts2;
            if (version2 === "1.1" || version2 === "1.2") {
              this.yaml.version = version2;
              return true;
            } else {
              const isValid = /^\d+\.\d+$/.test(version2);
              onError(6, `Unsupported YAML version ${version2}`, isValid);
              return false;
            }
          }
          default:
            onError(0, `Unknown directive ${name}`, true);
            return false;
        }
      }
      /**
       * Resolves a tag, matching handles to those defined in %TAG directives.
       *
       * @returns Resolved tag, which may also be the non-specific tag `'!'` or a
       *   `'!local'` tag, or `null` if unresolvable.
       */
      tagName(source, onError) {
        if (source === "!")
          return "!";
        if (source[0] !== "!") {
          onError(`Not a valid tag: ${source}`);
          return null;
        }
        if (source[1] === "<") {
          const verbatim = source.slice(2, -1);
          if (verbatim === "!" || verbatim === "!!") {
            onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
            return null;
          }
          if (source[source.length - 1] !== ">")
            onError("Verbatim tags must end with a >");
          return verbatim;
        }
        const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
        if (!suffix)
          onError(`The ${source} tag has no suffix`);
        const prefix = this.tags[handle];
        if (prefix) {
          try {
            return prefix + decodeURIComponent(suffix);
          } catch (error) {
            onError(String(error));
            return null;
          }
        }
        if (handle === "!")
          return source;
        onError(`Could not resolve tag: ${source}`);
        return null;
      }
      /**
       * Given a fully resolved tag, returns its printable string form,
       * taking into account current tag prefixes and defaults.
       */
      tagString(tag) {
        for (const [handle, prefix] of Object.entries(this.tags)) {
          if (tag.startsWith(prefix))
            return handle + escapeTagName(tag.substring(prefix.length));
        }
        return tag[0] === "!" ? tag : `!<${tag}>`;
      }
      toString(doc) {
        const lines = this.yaml.explicit ? [`%YAML ${this.yaml.version || "1.2"}`] : [];
        const tagEntries = Object.entries(this.tags);
        let tagNames;
        if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
          const tags = {};
          visit.visit(doc.contents, (_key, node) => {
            if (identity.isNode(node) && node.tag)
              tags[node.tag] = true;
          });
          tagNames = Object.keys(tags);
        } else
          tagNames = [];
        for (const [handle, prefix] of tagEntries) {
          if (handle === "!!" && prefix === "tag:yaml.org,2002:")
            continue;
          if (!doc || tagNames.some((tn2) => tn2.startsWith(prefix)))
            lines.push(`%TAG ${handle} ${prefix}`);
        }
        return lines.join("\n");
      }
    };
    Directives.defaultYaml = { explicit: false, version: "1.2" };
    Directives.defaultTags = { "!!": "tag:yaml.org,2002:" };
    exports.Directives = Directives;
  }
});

// node_modules/yaml/dist/doc/anchors.js
var require_anchors = __commonJS({
  "node_modules/yaml/dist/doc/anchors.js"(exports) {
    "use strict";
    var identity = require_identity();
    var visit = require_visit();
    function anchorIsValid(anchor) {
      if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
        const sa = JSON.stringify(anchor);
        const msg = `Anchor must not contain whitespace or control characters: ${sa}`;
        throw new Error(msg);
      }
      return true;
    }
    function anchorNames(root2) {
      const anchors = /* @__PURE__ */ new Set();
      visit.visit(root2, {
        Value(_key, node) {
          if (node.anchor)
            anchors.add(node.anchor);
        }
      });
      return anchors;
    }
    function findNewAnchor(prefix, exclude) {
      for (let i = 1; true; ++i) {
        const name = `${prefix}${i}`;
        if (!exclude.has(name))
          return name;
      }
    }
    function createNodeAnchors(doc, prefix) {
      const aliasObjects = [];
      const sourceObjects = /* @__PURE__ */ new Map();
      let prevAnchors = null;
      return {
        onAnchor: (source) => {
          aliasObjects.push(source);
          prevAnchors ?? (prevAnchors = anchorNames(doc));
          const anchor = findNewAnchor(prefix, prevAnchors);
          prevAnchors.add(anchor);
          return anchor;
        },
        /**
         * With circular references, the source node is only resolved after all
         * of its child nodes are. This is why anchors are set only after all of
         * the nodes have been created.
         */
        setAnchors: () => {
          for (const source of aliasObjects) {
            const ref = sourceObjects.get(source);
            if (typeof ref === "object" && ref.anchor && (identity.isScalar(ref.node) || identity.isCollection(ref.node))) {
              ref.node.anchor = ref.anchor;
            } else {
              const error = new Error("Failed to resolve repeated object (this should not happen)");
              error.source = source;
              throw error;
            }
          }
        },
        sourceObjects
      };
    }
    exports.anchorIsValid = anchorIsValid;
    exports.anchorNames = anchorNames;
    exports.createNodeAnchors = createNodeAnchors;
    exports.findNewAnchor = findNewAnchor;
  }
});

// node_modules/yaml/dist/doc/applyReviver.js
var require_applyReviver = __commonJS({
  "node_modules/yaml/dist/doc/applyReviver.js"(exports) {
    "use strict";
    function applyReviver(reviver, obj, key, val) {
      if (val && typeof val === "object") {
        if (Array.isArray(val)) {
          for (let i = 0, len = val.length; i < len; ++i) {
            const v0 = val[i];
            const v1 = applyReviver(reviver, val, String(i), v0);
            if (v1 === void 0)
              delete val[i];
            else if (v1 !== v0)
              val[i] = v1;
          }
        } else if (val instanceof Map) {
          for (const k2 of Array.from(val.keys())) {
            const v0 = val.get(k2);
            const v1 = applyReviver(reviver, val, k2, v0);
            if (v1 === void 0)
              val.delete(k2);
            else if (v1 !== v0)
              val.set(k2, v1);
          }
        } else if (val instanceof Set) {
          for (const v0 of Array.from(val)) {
            const v1 = applyReviver(reviver, val, v0, v0);
            if (v1 === void 0)
              val.delete(v0);
            else if (v1 !== v0) {
              val.delete(v0);
              val.add(v1);
            }
          }
        } else {
          for (const [k2, v0] of Object.entries(val)) {
            const v1 = applyReviver(reviver, val, k2, v0);
            if (v1 === void 0)
              delete val[k2];
            else if (v1 !== v0)
              val[k2] = v1;
          }
        }
      }
      return reviver.call(obj, key, val);
    }
    exports.applyReviver = applyReviver;
  }
});

// node_modules/yaml/dist/nodes/toJS.js
var require_toJS = __commonJS({
  "node_modules/yaml/dist/nodes/toJS.js"(exports) {
    "use strict";
    var identity = require_identity();
    function toJS(value2, arg, ctx) {
      if (Array.isArray(value2))
        return value2.map((v, i) => toJS(v, String(i), ctx));
      if (value2 && typeof value2.toJSON === "function") {
        if (!ctx || !identity.hasAnchor(value2))
          return value2.toJSON(arg, ctx);
        const data = { aliasCount: 0, count: 1, res: void 0 };
        ctx.anchors.set(value2, data);
        ctx.onCreate = (res2) => {
          data.res = res2;
          delete ctx.onCreate;
        };
        const res = value2.toJSON(arg, ctx);
        if (ctx.onCreate)
          ctx.onCreate(res);
        return res;
      }
      if (typeof value2 === "bigint" && !ctx?.keep)
        return Number(value2);
      return value2;
    }
    exports.toJS = toJS;
  }
});

// node_modules/yaml/dist/nodes/Node.js
var require_Node = __commonJS({
  "node_modules/yaml/dist/nodes/Node.js"(exports) {
    "use strict";
    var applyReviver = require_applyReviver();
    var identity = require_identity();
    var toJS = require_toJS();
    var NodeBase = class {
      constructor(type) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: type });
      }
      /** Create a copy of this node.  */
      clone() {
        const copy2 = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (this.range)
          copy2.range = this.range.slice();
        return copy2;
      }
      /** A plain JavaScript representation of this node. */
      toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        if (!identity.isDocument(doc))
          throw new TypeError("A document argument is required");
        const ctx = {
          anchors: /* @__PURE__ */ new Map(),
          doc,
          keep: true,
          mapAsMap: mapAsMap === true,
          mapKeyWarned: false,
          maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
        };
        const res = toJS.toJS(this, "", ctx);
        if (typeof onAnchor === "function")
          for (const { count: count3, res: res2 } of ctx.anchors.values())
            onAnchor(res2, count3);
        return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
      }
    };
    exports.NodeBase = NodeBase;
  }
});

// node_modules/yaml/dist/nodes/Alias.js
var require_Alias = __commonJS({
  "node_modules/yaml/dist/nodes/Alias.js"(exports) {
    "use strict";
    var anchors = require_anchors();
    var visit = require_visit();
    var identity = require_identity();
    var Node = require_Node();
    var toJS = require_toJS();
    var Alias = class extends Node.NodeBase {
      constructor(source) {
        super(identity.ALIAS);
        this.source = source;
        Object.defineProperty(this, "tag", {
          set() {
            throw new Error("Alias nodes cannot have tags");
          }
        });
      }
      /**
       * Resolve the value of this alias within `doc`, finding the last
       * instance of the `source` anchor before this node.
       */
      resolve(doc, ctx) {
        if (ctx?.maxAliasCount === 0)
          throw new ReferenceError("Alias resolution is disabled");
        let nodes;
        if (ctx?.aliasResolveCache) {
          nodes = ctx.aliasResolveCache;
        } else {
          nodes = [];
          visit.visit(doc, {
            Node: (_key, node) => {
              if (identity.isAlias(node) || identity.hasAnchor(node))
                nodes.push(node);
            }
          });
          if (ctx)
            ctx.aliasResolveCache = nodes;
        }
        let found = void 0;
        for (const node of nodes) {
          if (node === this)
            break;
          if (node.anchor === this.source)
            found = node;
        }
        if (found && ctx) {
          const { anchors: anchors2, doc: doc2, maxAliasCount } = ctx;
          let data = anchors2.get(found);
          if (!data) {
            toJS.toJS(found, null, ctx);
            data = anchors2.get(found);
          }
          if (data?.res === void 0) {
            const msg = "This should not happen: Alias anchor was not resolved?";
            throw new ReferenceError(msg);
          }
          if (maxAliasCount >= 0) {
            data.count += 1;
            if (data.aliasCount === 0)
              data.aliasCount = getAliasCount(doc2, found, anchors2);
            if (data.count * data.aliasCount > maxAliasCount) {
              const msg = "Excessive alias count indicates a resource exhaustion attack";
              throw new ReferenceError(msg);
            }
          }
        }
        return found;
      }
      toJSON(_arg, ctx) {
        if (!ctx)
          return { source: this.source };
        const source = this.resolve(ctx.doc, ctx);
        if (!source) {
          const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
          throw new ReferenceError(msg);
        }
        return ctx.anchors.get(source).res;
      }
      toString(ctx, _onComment, _onChompKeep) {
        const src = `*${this.source}`;
        if (ctx) {
          anchors.anchorIsValid(this.source);
          if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
            const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
            throw new Error(msg);
          }
          if (ctx.implicitKey)
            return `${src} `;
        }
        return src;
      }
    };
    function getAliasCount(doc, node, anchors2) {
      if (identity.isAlias(node)) {
        const source = node.resolve(doc);
        const anchor = anchors2 && source && anchors2.get(source);
        return anchor ? anchor.count * anchor.aliasCount : 0;
      } else if (identity.isCollection(node)) {
        let count3 = 0;
        for (const item of node.items) {
          const c3 = getAliasCount(doc, item, anchors2);
          if (c3 > count3)
            count3 = c3;
        }
        return count3;
      } else if (identity.isPair(node)) {
        const kc = getAliasCount(doc, node.key, anchors2);
        const vc = getAliasCount(doc, node.value, anchors2);
        return Math.max(kc, vc);
      }
      return 1;
    }
    exports.Alias = Alias;
  }
});

// node_modules/yaml/dist/nodes/Scalar.js
var require_Scalar = __commonJS({
  "node_modules/yaml/dist/nodes/Scalar.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Node = require_Node();
    var toJS = require_toJS();
    var isScalarValue = (value2) => !value2 || typeof value2 !== "function" && typeof value2 !== "object";
    var Scalar = class extends Node.NodeBase {
      constructor(value2) {
        super(identity.SCALAR);
        this.value = value2;
      }
      toJSON(arg, ctx) {
        return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
      }
      toString() {
        return String(this.value);
      }
    };
    Scalar.BLOCK_FOLDED = "BLOCK_FOLDED";
    Scalar.BLOCK_LITERAL = "BLOCK_LITERAL";
    Scalar.PLAIN = "PLAIN";
    Scalar.QUOTE_DOUBLE = "QUOTE_DOUBLE";
    Scalar.QUOTE_SINGLE = "QUOTE_SINGLE";
    exports.Scalar = Scalar;
    exports.isScalarValue = isScalarValue;
  }
});

// node_modules/yaml/dist/doc/createNode.js
var require_createNode = __commonJS({
  "node_modules/yaml/dist/doc/createNode.js"(exports) {
    "use strict";
    var Alias = require_Alias();
    var identity = require_identity();
    var Scalar = require_Scalar();
    var defaultTagPrefix = "tag:yaml.org,2002:";
    function findTagObject(value2, tagName, tags) {
      if (tagName) {
        const match = tags.filter((t2) => t2.tag === tagName);
        const tagObj = match.find((t2) => !t2.format) ?? match[0];
        if (!tagObj)
          throw new Error(`Tag ${tagName} not found`);
        return tagObj;
      }
      return tags.find((t2) => t2.identify?.(value2) && !t2.format);
    }
    function createNode(value2, tagName, ctx) {
      if (identity.isDocument(value2))
        value2 = value2.contents;
      if (identity.isNode(value2))
        return value2;
      if (identity.isPair(value2)) {
        const map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
        map.items.push(value2);
        return map;
      }
      if (value2 instanceof String || value2 instanceof Number || value2 instanceof Boolean || typeof BigInt !== "undefined" && value2 instanceof BigInt) {
        value2 = value2.valueOf();
      }
      const { aliasDuplicateObjects, onAnchor, onTagObj, schema, sourceObjects } = ctx;
      let ref = void 0;
      if (aliasDuplicateObjects && value2 && typeof value2 === "object") {
        ref = sourceObjects.get(value2);
        if (ref) {
          ref.anchor ?? (ref.anchor = onAnchor(value2));
          return new Alias.Alias(ref.anchor);
        } else {
          ref = { anchor: null, node: null };
          sourceObjects.set(value2, ref);
        }
      }
      if (tagName?.startsWith("!!"))
        tagName = defaultTagPrefix + tagName.slice(2);
      let tagObj = findTagObject(value2, tagName, schema.tags);
      if (!tagObj) {
        if (value2 && typeof value2.toJSON === "function") {
          value2 = value2.toJSON();
        }
        if (!value2 || typeof value2 !== "object") {
          const node2 = new Scalar.Scalar(value2);
          if (ref)
            ref.node = node2;
          return node2;
        }
        tagObj = value2 instanceof Map ? schema[identity.MAP] : Symbol.iterator in Object(value2) ? schema[identity.SEQ] : schema[identity.MAP];
      }
      if (onTagObj) {
        onTagObj(tagObj);
        delete ctx.onTagObj;
      }
      const node = tagObj?.createNode ? tagObj.createNode(ctx.schema, value2, ctx) : typeof tagObj?.nodeClass?.from === "function" ? tagObj.nodeClass.from(ctx.schema, value2, ctx) : new Scalar.Scalar(value2);
      if (tagName)
        node.tag = tagName;
      else if (!tagObj.default)
        node.tag = tagObj.tag;
      if (ref)
        ref.node = node;
      return node;
    }
    exports.createNode = createNode;
  }
});

// node_modules/yaml/dist/nodes/Collection.js
var require_Collection = __commonJS({
  "node_modules/yaml/dist/nodes/Collection.js"(exports) {
    "use strict";
    var createNode = require_createNode();
    var identity = require_identity();
    var Node = require_Node();
    function collectionFromPath(schema, path40, value2) {
      let v = value2;
      for (let i = path40.length - 1; i >= 0; --i) {
        const k2 = path40[i];
        if (typeof k2 === "number" && Number.isInteger(k2) && k2 >= 0) {
          const a = [];
          a[k2] = v;
          v = a;
        } else {
          v = /* @__PURE__ */ new Map([[k2, v]]);
        }
      }
      return createNode.createNode(v, void 0, {
        aliasDuplicateObjects: false,
        keepUndefined: false,
        onAnchor: () => {
          throw new Error("This should not happen, please report a bug.");
        },
        schema,
        sourceObjects: /* @__PURE__ */ new Map()
      });
    }
    var isEmptyPath = (path40) => path40 == null || typeof path40 === "object" && !!path40[Symbol.iterator]().next().done;
    var Collection = class extends Node.NodeBase {
      constructor(type, schema) {
        super(type);
        Object.defineProperty(this, "schema", {
          value: schema,
          configurable: true,
          enumerable: false,
          writable: true
        });
      }
      /**
       * Create a copy of this collection.
       *
       * @param schema - If defined, overwrites the original's schema
       */
      clone(schema) {
        const copy2 = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (schema)
          copy2.schema = schema;
        copy2.items = copy2.items.map((it) => identity.isNode(it) || identity.isPair(it) ? it.clone(schema) : it);
        if (this.range)
          copy2.range = this.range.slice();
        return copy2;
      }
      /**
       * Adds a value to the collection. For `!!map` and `!!omap` the value must
       * be a Pair instance or a `{ key, value }` object, which may not have a key
       * that already exists in the map.
       */
      addIn(path40, value2) {
        if (isEmptyPath(path40))
          this.add(value2);
        else {
          const [key, ...rest] = path40;
          const node = this.get(key, true);
          if (identity.isCollection(node))
            node.addIn(rest, value2);
          else if (node === void 0 && this.schema)
            this.set(key, collectionFromPath(this.schema, rest, value2));
          else
            throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
        }
      }
      /**
       * Removes a value from the collection.
       * @returns `true` if the item was found and removed.
       */
      deleteIn(path40) {
        const [key, ...rest] = path40;
        if (rest.length === 0)
          return this.delete(key);
        const node = this.get(key, true);
        if (identity.isCollection(node))
          return node.deleteIn(rest);
        else
          throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
      }
      /**
       * Returns item at `key`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      getIn(path40, keepScalar) {
        const [key, ...rest] = path40;
        const node = this.get(key, true);
        if (rest.length === 0)
          return !keepScalar && identity.isScalar(node) ? node.value : node;
        else
          return identity.isCollection(node) ? node.getIn(rest, keepScalar) : void 0;
      }
      hasAllNullValues(allowScalar) {
        return this.items.every((node) => {
          if (!identity.isPair(node))
            return false;
          const n = node.value;
          return n == null || allowScalar && identity.isScalar(n) && n.value == null && !n.commentBefore && !n.comment && !n.tag;
        });
      }
      /**
       * Checks if the collection includes a value with the key `key`.
       */
      hasIn(path40) {
        const [key, ...rest] = path40;
        if (rest.length === 0)
          return this.has(key);
        const node = this.get(key, true);
        return identity.isCollection(node) ? node.hasIn(rest) : false;
      }
      /**
       * Sets a value in this collection. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      setIn(path40, value2) {
        const [key, ...rest] = path40;
        if (rest.length === 0) {
          this.set(key, value2);
        } else {
          const node = this.get(key, true);
          if (identity.isCollection(node))
            node.setIn(rest, value2);
          else if (node === void 0 && this.schema)
            this.set(key, collectionFromPath(this.schema, rest, value2));
          else
            throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
        }
      }
    };
    exports.Collection = Collection;
    exports.collectionFromPath = collectionFromPath;
    exports.isEmptyPath = isEmptyPath;
  }
});

// node_modules/yaml/dist/stringify/stringifyComment.js
var require_stringifyComment = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyComment.js"(exports) {
    "use strict";
    var stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, "#");
    function indentComment(comment2, indent) {
      if (/^\n+$/.test(comment2))
        return comment2.substring(1);
      return indent ? comment2.replace(/^(?! *$)/gm, indent) : comment2;
    }
    var lineComment = (str, indent, comment2) => str.endsWith("\n") ? indentComment(comment2, indent) : comment2.includes("\n") ? "\n" + indentComment(comment2, indent) : (str.endsWith(" ") ? "" : " ") + comment2;
    exports.indentComment = indentComment;
    exports.lineComment = lineComment;
    exports.stringifyComment = stringifyComment;
  }
});

// node_modules/yaml/dist/stringify/foldFlowLines.js
var require_foldFlowLines = __commonJS({
  "node_modules/yaml/dist/stringify/foldFlowLines.js"(exports) {
    "use strict";
    var FOLD_FLOW = "flow";
    var FOLD_BLOCK = "block";
    var FOLD_QUOTED = "quoted";
    function foldFlowLines(text2, indent, mode = "flow", { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
      if (!lineWidth || lineWidth < 0)
        return text2;
      if (lineWidth < minContentWidth)
        minContentWidth = 0;
      const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
      if (text2.length <= endStep)
        return text2;
      const folds = [];
      const escapedFolds = {};
      let end = lineWidth - indent.length;
      if (typeof indentAtStart === "number") {
        if (indentAtStart > lineWidth - Math.max(2, minContentWidth))
          folds.push(0);
        else
          end = lineWidth - indentAtStart;
      }
      let split = void 0;
      let prev = void 0;
      let overflow2 = false;
      let i = -1;
      let escStart = -1;
      let escEnd = -1;
      if (mode === FOLD_BLOCK) {
        i = consumeMoreIndentedLines(text2, i, indent.length);
        if (i !== -1)
          end = i + endStep;
      }
      for (let ch; ch = text2[i += 1]; ) {
        if (mode === FOLD_QUOTED && ch === "\\") {
          escStart = i;
          switch (text2[i + 1]) {
            case "x":
              i += 3;
              break;
            case "u":
              i += 5;
              break;
            case "U":
              i += 9;
              break;
            default:
              i += 1;
          }
          escEnd = i;
        }
        if (ch === "\n") {
          if (mode === FOLD_BLOCK)
            i = consumeMoreIndentedLines(text2, i, indent.length);
          end = i + indent.length + endStep;
          split = void 0;
        } else {
          if (ch === " " && prev && prev !== " " && prev !== "\n" && prev !== "	") {
            const next = text2[i + 1];
            if (next && next !== " " && next !== "\n" && next !== "	")
              split = i;
          }
          if (i >= end) {
            if (split) {
              folds.push(split);
              end = split + endStep;
              split = void 0;
            } else if (mode === FOLD_QUOTED) {
              while (prev === " " || prev === "	") {
                prev = ch;
                ch = text2[i += 1];
                overflow2 = true;
              }
              const j3 = i > escEnd + 1 ? i - 2 : escStart - 1;
              if (escapedFolds[j3])
                return text2;
              folds.push(j3);
              escapedFolds[j3] = true;
              end = j3 + endStep;
              split = void 0;
            } else {
              overflow2 = true;
            }
          }
        }
        prev = ch;
      }
      if (overflow2 && onOverflow)
        onOverflow();
      if (folds.length === 0)
        return text2;
      if (onFold)
        onFold();
      let res = text2.slice(0, folds[0]);
      for (let i2 = 0; i2 < folds.length; ++i2) {
        const fold2 = folds[i2];
        const end2 = folds[i2 + 1] || text2.length;
        if (fold2 === 0)
          res = `
${indent}${text2.slice(0, end2)}`;
        else {
          if (mode === FOLD_QUOTED && escapedFolds[fold2])
            res += `${text2[fold2]}\\`;
          res += `
${indent}${text2.slice(fold2 + 1, end2)}`;
        }
      }
      return res;
    }
    function consumeMoreIndentedLines(text2, i, indent) {
      let end = i;
      let start2 = i + 1;
      let ch = text2[start2];
      while (ch === " " || ch === "	") {
        if (i < start2 + indent) {
          ch = text2[++i];
        } else {
          do {
            ch = text2[++i];
          } while (ch && ch !== "\n");
          end = i;
          start2 = i + 1;
          ch = text2[start2];
        }
      }
      return end;
    }
    exports.FOLD_BLOCK = FOLD_BLOCK;
    exports.FOLD_FLOW = FOLD_FLOW;
    exports.FOLD_QUOTED = FOLD_QUOTED;
    exports.foldFlowLines = foldFlowLines;
  }
});

// node_modules/yaml/dist/stringify/stringifyString.js
var require_stringifyString = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyString.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var foldFlowLines = require_foldFlowLines();
    var getFoldOptions = (ctx, isBlock) => ({
      indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
      lineWidth: ctx.options.lineWidth,
      minContentWidth: ctx.options.minContentWidth
    });
    var containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
    function lineLengthOverLimit(str, lineWidth, indentLength) {
      if (!lineWidth || lineWidth < 0)
        return false;
      const limit = lineWidth - indentLength;
      const strLen = str.length;
      if (strLen <= limit)
        return false;
      for (let i = 0, start2 = 0; i < strLen; ++i) {
        if (str[i] === "\n") {
          if (i - start2 > limit)
            return true;
          start2 = i + 1;
          if (strLen - start2 <= limit)
            return false;
        }
      }
      return true;
    }
    function doubleQuotedString(value2, ctx) {
      const json = JSON.stringify(value2);
      if (ctx.options.doubleQuotedAsJSON)
        return json;
      const { implicitKey } = ctx;
      const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
      const indent = ctx.indent || (containsDocumentMarker(value2) ? "  " : "");
      let str = "";
      let start2 = 0;
      for (let i = 0, ch = json[i]; ch; ch = json[++i]) {
        if (ch === " " && json[i + 1] === "\\" && json[i + 2] === "n") {
          str += json.slice(start2, i) + "\\ ";
          i += 1;
          start2 = i;
          ch = "\\";
        }
        if (ch === "\\")
          switch (json[i + 1]) {
            case "u":
              {
                str += json.slice(start2, i);
                const code = json.substr(i + 2, 4);
                switch (code) {
                  case "0000":
                    str += "\\0";
                    break;
                  case "0007":
                    str += "\\a";
                    break;
                  case "000b":
                    str += "\\v";
                    break;
                  case "001b":
                    str += "\\e";
                    break;
                  case "0085":
                    str += "\\N";
                    break;
                  case "00a0":
                    str += "\\_";
                    break;
                  case "2028":
                    str += "\\L";
                    break;
                  case "2029":
                    str += "\\P";
                    break;
                  default:
                    if (code.substr(0, 2) === "00")
                      str += "\\x" + code.substr(2);
                    else
                      str += json.substr(i, 6);
                }
                i += 5;
                start2 = i + 1;
              }
              break;
            case "n":
              if (implicitKey || json[i + 2] === '"' || json.length < minMultiLineLength) {
                i += 1;
              } else {
                str += json.slice(start2, i) + "\n\n";
                while (json[i + 2] === "\\" && json[i + 3] === "n" && json[i + 4] !== '"') {
                  str += "\n";
                  i += 2;
                }
                str += indent;
                if (json[i + 2] === " ")
                  str += "\\";
                i += 1;
                start2 = i + 1;
              }
              break;
            default:
              i += 1;
          }
      }
      str = start2 ? str + json.slice(start2) : json;
      return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, false));
    }
    function singleQuotedString(value2, ctx) {
      if (ctx.options.singleQuote === false || ctx.implicitKey && value2.includes("\n") || /[ \t]\n|\n[ \t]/.test(value2))
        return doubleQuotedString(value2, ctx);
      const indent = ctx.indent || (containsDocumentMarker(value2) ? "  " : "");
      const res = "'" + value2.replace(/'/g, "''").replace(/\n+/g, `$&
${indent}`) + "'";
      return ctx.implicitKey ? res : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
    }
    function quotedString(value2, ctx) {
      const { singleQuote } = ctx.options;
      let qs2;
      if (singleQuote === false)
        qs2 = doubleQuotedString;
      else {
        const hasDouble = value2.includes('"');
        const hasSingle = value2.includes("'");
        if (hasDouble && !hasSingle)
          qs2 = singleQuotedString;
        else if (hasSingle && !hasDouble)
          qs2 = doubleQuotedString;
        else
          qs2 = singleQuote ? singleQuotedString : doubleQuotedString;
      }
      return qs2(value2, ctx);
    }
    var blockEndNewlines;
    try {
      blockEndNewlines = new RegExp("(^|(?<!\n))\n+(?!\n|$)", "g");
    } catch {
      blockEndNewlines = /\n+(?!\n|$)/g;
    }
    function blockString({ comment: comment2, type, value: value2 }, ctx, onComment, onChompKeep) {
      const { blockQuote, commentString, lineWidth } = ctx.options;
      if (!blockQuote || /\n[\t ]+$/.test(value2)) {
        return quotedString(value2, ctx);
      }
      const indent = ctx.indent || (ctx.forceBlockIndent || containsDocumentMarker(value2) ? "  " : "");
      const literal3 = blockQuote === "literal" ? true : blockQuote === "folded" || type === Scalar.Scalar.BLOCK_FOLDED ? false : type === Scalar.Scalar.BLOCK_LITERAL ? true : !lineLengthOverLimit(value2, lineWidth, indent.length);
      if (!value2)
        return literal3 ? "|\n" : ">\n";
      let chomp;
      let endStart;
      for (endStart = value2.length; endStart > 0; --endStart) {
        const ch = value2[endStart - 1];
        if (ch !== "\n" && ch !== "	" && ch !== " ")
          break;
      }
      let end = value2.substring(endStart);
      const endNlPos = end.indexOf("\n");
      if (endNlPos === -1) {
        chomp = "-";
      } else if (value2 === end || endNlPos !== end.length - 1) {
        chomp = "+";
        if (onChompKeep)
          onChompKeep();
      } else {
        chomp = "";
      }
      if (end) {
        value2 = value2.slice(0, -end.length);
        if (end[end.length - 1] === "\n")
          end = end.slice(0, -1);
        end = end.replace(blockEndNewlines, `$&${indent}`);
      }
      let startWithSpace = false;
      let startEnd;
      let startNlPos = -1;
      for (startEnd = 0; startEnd < value2.length; ++startEnd) {
        const ch = value2[startEnd];
        if (ch === " ")
          startWithSpace = true;
        else if (ch === "\n")
          startNlPos = startEnd;
        else
          break;
      }
      let start2 = value2.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
      if (start2) {
        value2 = value2.substring(start2.length);
        start2 = start2.replace(/\n+/g, `$&${indent}`);
      }
      const indentSize = indent ? "2" : "1";
      let header2 = (startWithSpace ? indentSize : "") + chomp;
      if (comment2) {
        header2 += " " + commentString(comment2.replace(/ ?[\r\n]+/g, " "));
        if (onComment)
          onComment();
      }
      if (!literal3) {
        const foldedValue = value2.replace(/\n+/g, "\n$&").replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, "$1$2").replace(/\n+/g, `$&${indent}`);
        let literalFallback = false;
        const foldOptions = getFoldOptions(ctx, true);
        if (blockQuote !== "folded" && type !== Scalar.Scalar.BLOCK_FOLDED) {
          foldOptions.onOverflow = () => {
            literalFallback = true;
          };
        }
        const body = foldFlowLines.foldFlowLines(`${start2}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
        if (!literalFallback)
          return `>${header2}
${indent}${body}`;
      }
      value2 = value2.replace(/\n+/g, `$&${indent}`);
      return `|${header2}
${indent}${start2}${value2}${end}`;
    }
    function plainString(item, ctx, onComment, onChompKeep) {
      const { type, value: value2 } = item;
      const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
      if (implicitKey && value2.includes("\n") || inFlow && /[[\]{},]/.test(value2)) {
        return quotedString(value2, ctx);
      }
      if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value2)) {
        return implicitKey || inFlow || !value2.includes("\n") ? quotedString(value2, ctx) : blockString(item, ctx, onComment, onChompKeep);
      }
      if (!implicitKey && !inFlow && type !== Scalar.Scalar.PLAIN && value2.includes("\n")) {
        return blockString(item, ctx, onComment, onChompKeep);
      }
      if (containsDocumentMarker(value2)) {
        if (indent === "") {
          ctx.forceBlockIndent = true;
          return blockString(item, ctx, onComment, onChompKeep);
        } else if (implicitKey && indent === indentStep) {
          return quotedString(value2, ctx);
        }
      }
      const str = value2.replace(/\n+/g, `$&
${indent}`);
      if (actualString) {
        const test = (tag) => tag.default && tag.tag !== "tag:yaml.org,2002:str" && tag.test?.test(str);
        const { compat, tags } = ctx.doc.schema;
        if (tags.some(test) || compat?.some(test))
          return quotedString(value2, ctx);
      }
      return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
    }
    function stringifyString(item, ctx, onComment, onChompKeep) {
      const { implicitKey, inFlow } = ctx;
      const ss2 = typeof item.value === "string" ? item : Object.assign({}, item, { value: String(item.value) });
      let { type } = item;
      if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
        if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss2.value))
          type = Scalar.Scalar.QUOTE_DOUBLE;
      }
      const _stringify = (_type) => {
        switch (_type) {
          case Scalar.Scalar.BLOCK_FOLDED:
          case Scalar.Scalar.BLOCK_LITERAL:
            return implicitKey || inFlow ? quotedString(ss2.value, ctx) : blockString(ss2, ctx, onComment, onChompKeep);
          case Scalar.Scalar.QUOTE_DOUBLE:
            return doubleQuotedString(ss2.value, ctx);
          case Scalar.Scalar.QUOTE_SINGLE:
            return singleQuotedString(ss2.value, ctx);
          case Scalar.Scalar.PLAIN:
            return plainString(ss2, ctx, onComment, onChompKeep);
          default:
            return null;
        }
      };
      let res = _stringify(type);
      if (res === null) {
        const { defaultKeyType, defaultStringType } = ctx.options;
        const t2 = implicitKey && defaultKeyType || defaultStringType;
        res = _stringify(t2);
        if (res === null)
          throw new Error(`Unsupported default string type ${t2}`);
      }
      return res;
    }
    exports.stringifyString = stringifyString;
  }
});

// node_modules/yaml/dist/stringify/stringify.js
var require_stringify = __commonJS({
  "node_modules/yaml/dist/stringify/stringify.js"(exports) {
    "use strict";
    var anchors = require_anchors();
    var identity = require_identity();
    var stringifyComment = require_stringifyComment();
    var stringifyString = require_stringifyString();
    function createStringifyContext(doc, options) {
      const opt = Object.assign({
        blockQuote: true,
        commentString: stringifyComment.stringifyComment,
        defaultKeyType: null,
        defaultStringType: "PLAIN",
        directives: null,
        doubleQuotedAsJSON: false,
        doubleQuotedMinMultiLineLength: 40,
        falseStr: "false",
        flowCollectionPadding: true,
        indentSeq: true,
        lineWidth: 80,
        minContentWidth: 20,
        nullStr: "null",
        simpleKeys: false,
        singleQuote: null,
        trailingComma: false,
        trueStr: "true",
        verifyAliasOrder: true
      }, doc.schema.toStringOptions, options);
      let inFlow;
      switch (opt.collectionStyle) {
        case "block":
          inFlow = false;
          break;
        case "flow":
          inFlow = true;
          break;
        default:
          inFlow = null;
      }
      return {
        anchors: /* @__PURE__ */ new Set(),
        doc,
        flowCollectionPadding: opt.flowCollectionPadding ? " " : "",
        indent: "",
        indentStep: typeof opt.indent === "number" ? " ".repeat(opt.indent) : "  ",
        inFlow,
        options: opt
      };
    }
    function getTagObject(tags, item) {
      if (item.tag) {
        const match = tags.filter((t2) => t2.tag === item.tag);
        if (match.length > 0)
          return match.find((t2) => t2.format === item.format) ?? match[0];
      }
      let tagObj = void 0;
      let obj;
      if (identity.isScalar(item)) {
        obj = item.value;
        let match = tags.filter((t2) => t2.identify?.(obj));
        if (match.length > 1) {
          const testMatch = match.filter((t2) => t2.test);
          if (testMatch.length > 0)
            match = testMatch;
        }
        tagObj = match.find((t2) => t2.format === item.format) ?? match.find((t2) => !t2.format);
      } else {
        obj = item;
        tagObj = tags.find((t2) => t2.nodeClass && obj instanceof t2.nodeClass);
      }
      if (!tagObj) {
        const name = obj?.constructor?.name ?? (obj === null ? "null" : typeof obj);
        throw new Error(`Tag not resolved for ${name} value`);
      }
      return tagObj;
    }
    function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
      if (!doc.directives)
        return "";
      const props = [];
      const anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
      if (anchor && anchors.anchorIsValid(anchor)) {
        anchors$1.add(anchor);
        props.push(`&${anchor}`);
      }
      const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
      if (tag)
        props.push(doc.directives.tagString(tag));
      return props.join(" ");
    }
    function stringify(item, ctx, onComment, onChompKeep) {
      if (identity.isPair(item))
        return item.toString(ctx, onComment, onChompKeep);
      if (identity.isAlias(item)) {
        if (ctx.doc.directives)
          return item.toString(ctx);
        if (ctx.resolvedAliases?.has(item)) {
          throw new TypeError(`Cannot stringify circular structure without alias nodes`);
        } else {
          if (ctx.resolvedAliases)
            ctx.resolvedAliases.add(item);
          else
            ctx.resolvedAliases = /* @__PURE__ */ new Set([item]);
          item = item.resolve(ctx.doc);
        }
      }
      let tagObj = void 0;
      const node = identity.isNode(item) ? item : ctx.doc.createNode(item, { onTagObj: (o2) => tagObj = o2 });
      tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
      const props = stringifyProps(node, tagObj, ctx);
      if (props.length > 0)
        ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
      const str = typeof tagObj.stringify === "function" ? tagObj.stringify(node, ctx, onComment, onChompKeep) : identity.isScalar(node) ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep) : node.toString(ctx, onComment, onChompKeep);
      if (!props)
        return str;
      return identity.isScalar(node) || str[0] === "{" || str[0] === "[" ? `${props} ${str}` : `${props}
${ctx.indent}${str}`;
    }
    exports.createStringifyContext = createStringifyContext;
    exports.stringify = stringify;
  }
});

// node_modules/yaml/dist/stringify/stringifyPair.js
var require_stringifyPair = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyPair.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Scalar = require_Scalar();
    var stringify = require_stringify();
    var stringifyComment = require_stringifyComment();
    function stringifyPair({ key, value: value2 }, ctx, onComment, onChompKeep) {
      const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
      let keyComment = identity.isNode(key) && key.comment || null;
      if (simpleKeys) {
        if (keyComment) {
          throw new Error("With simple keys, key nodes cannot have comments");
        }
        if (identity.isCollection(key) || !identity.isNode(key) && typeof key === "object") {
          const msg = "With simple keys, collection cannot be used as a key value";
          throw new Error(msg);
        }
      }
      let explicitKey = !simpleKeys && (!key || keyComment && value2 == null && !ctx.inFlow || identity.isCollection(key) || (identity.isScalar(key) ? key.type === Scalar.Scalar.BLOCK_FOLDED || key.type === Scalar.Scalar.BLOCK_LITERAL : typeof key === "object"));
      ctx = Object.assign({}, ctx, {
        allNullValues: false,
        implicitKey: !explicitKey && (simpleKeys || !allNullValues),
        indent: indent + indentStep
      });
      let keyCommentDone = false;
      let chompKeep = false;
      let str = stringify.stringify(key, ctx, () => keyCommentDone = true, () => chompKeep = true);
      if (!explicitKey && !ctx.inFlow && str.length > 1024) {
        if (simpleKeys)
          throw new Error("With simple keys, single line scalar must not span more than 1024 characters");
        explicitKey = true;
      }
      if (ctx.inFlow) {
        if (allNullValues || value2 == null) {
          if (keyCommentDone && onComment)
            onComment();
          return str === "" ? "?" : explicitKey ? `? ${str}` : str;
        }
      } else if (allNullValues && !simpleKeys || value2 == null && explicitKey) {
        str = `? ${str}`;
        if (keyComment && !keyCommentDone) {
          str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        } else if (chompKeep && onChompKeep)
          onChompKeep();
        return str;
      }
      if (keyCommentDone)
        keyComment = null;
      if (explicitKey) {
        if (keyComment)
          str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        str = `? ${str}
${indent}:`;
      } else {
        str = `${str}:`;
        if (keyComment)
          str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
      }
      let vsb, vcb, valueComment;
      if (identity.isNode(value2)) {
        vsb = !!value2.spaceBefore;
        vcb = value2.commentBefore;
        valueComment = value2.comment;
      } else {
        vsb = false;
        vcb = null;
        valueComment = null;
        if (value2 && typeof value2 === "object")
          value2 = doc.createNode(value2);
      }
      ctx.implicitKey = false;
      if (!explicitKey && !keyComment && identity.isScalar(value2))
        ctx.indentAtStart = str.length + 1;
      chompKeep = false;
      if (!indentSeq && indentStep.length >= 2 && !ctx.inFlow && !explicitKey && identity.isSeq(value2) && !value2.flow && !value2.tag && !value2.anchor) {
        ctx.indent = ctx.indent.substring(2);
      }
      let valueCommentDone = false;
      const valueStr = stringify.stringify(value2, ctx, () => valueCommentDone = true, () => chompKeep = true);
      let ws2 = " ";
      if (keyComment || vsb || vcb) {
        ws2 = vsb ? "\n" : "";
        if (vcb) {
          const cs2 = commentString(vcb);
          ws2 += `
${stringifyComment.indentComment(cs2, ctx.indent)}`;
        }
        if (valueStr === "" && !ctx.inFlow) {
          if (ws2 === "\n" && valueComment)
            ws2 = "\n\n";
        } else {
          ws2 += `
${ctx.indent}`;
        }
      } else if (!explicitKey && identity.isCollection(value2)) {
        const vs0 = valueStr[0];
        const nl0 = valueStr.indexOf("\n");
        const hasNewline = nl0 !== -1;
        const flow = ctx.inFlow ?? value2.flow ?? value2.items.length === 0;
        if (hasNewline || !flow) {
          let hasPropsLine = false;
          if (hasNewline && (vs0 === "&" || vs0 === "!")) {
            let sp0 = valueStr.indexOf(" ");
            if (vs0 === "&" && sp0 !== -1 && sp0 < nl0 && valueStr[sp0 + 1] === "!") {
              sp0 = valueStr.indexOf(" ", sp0 + 1);
            }
            if (sp0 === -1 || nl0 < sp0)
              hasPropsLine = true;
          }
          if (!hasPropsLine)
            ws2 = `
${ctx.indent}`;
        }
      } else if (valueStr === "" || valueStr[0] === "\n") {
        ws2 = "";
      }
      str += ws2 + valueStr;
      if (ctx.inFlow) {
        if (valueCommentDone && onComment)
          onComment();
      } else if (valueComment && !valueCommentDone) {
        str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment));
      } else if (chompKeep && onChompKeep) {
        onChompKeep();
      }
      return str;
    }
    exports.stringifyPair = stringifyPair;
  }
});

// node_modules/yaml/dist/log.js
var require_log = __commonJS({
  "node_modules/yaml/dist/log.js"(exports) {
    "use strict";
    var node_process = __require("process");
    function debug(logLevel, ...messages) {
      if (logLevel === "debug")
        console.log(...messages);
    }
    function warn(logLevel, warning) {
      if (logLevel === "debug" || logLevel === "warn") {
        if (typeof node_process.emitWarning === "function")
          node_process.emitWarning(warning);
        else
          console.warn(warning);
      }
    }
    exports.debug = debug;
    exports.warn = warn;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/merge.js
var require_merge = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/merge.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Scalar = require_Scalar();
    var MERGE_KEY = "<<";
    var merge3 = {
      identify: (value2) => value2 === MERGE_KEY || typeof value2 === "symbol" && value2.description === MERGE_KEY,
      default: "key",
      tag: "tag:yaml.org,2002:merge",
      test: /^<<$/,
      resolve: () => Object.assign(new Scalar.Scalar(Symbol(MERGE_KEY)), {
        addToJSMap: addMergeToJSMap
      }),
      stringify: () => MERGE_KEY
    };
    var isMergeKey = (ctx, key) => (merge3.identify(key) || identity.isScalar(key) && (!key.type || key.type === Scalar.Scalar.PLAIN) && merge3.identify(key.value)) && ctx?.doc.schema.tags.some((tag) => tag.tag === merge3.tag && tag.default);
    function addMergeToJSMap(ctx, map, value2) {
      const source = resolveAliasValue(ctx, value2);
      if (identity.isSeq(source))
        for (const it of source.items)
          mergeValue(ctx, map, it);
      else if (Array.isArray(source))
        for (const it of source)
          mergeValue(ctx, map, it);
      else
        mergeValue(ctx, map, source);
    }
    function mergeValue(ctx, map, value2) {
      const source = resolveAliasValue(ctx, value2);
      if (!identity.isMap(source))
        throw new Error("Merge sources must be maps or map aliases");
      const srcMap = source.toJSON(null, ctx, Map);
      for (const [key, value3] of srcMap) {
        if (map instanceof Map) {
          if (!map.has(key))
            map.set(key, value3);
        } else if (map instanceof Set) {
          map.add(key);
        } else if (!Object.prototype.hasOwnProperty.call(map, key)) {
          Object.defineProperty(map, key, {
            value: value3,
            writable: true,
            enumerable: true,
            configurable: true
          });
        }
      }
      return map;
    }
    function resolveAliasValue(ctx, value2) {
      return ctx && identity.isAlias(value2) ? value2.resolve(ctx.doc, ctx) : value2;
    }
    exports.addMergeToJSMap = addMergeToJSMap;
    exports.isMergeKey = isMergeKey;
    exports.merge = merge3;
  }
});

// node_modules/yaml/dist/nodes/addPairToJSMap.js
var require_addPairToJSMap = __commonJS({
  "node_modules/yaml/dist/nodes/addPairToJSMap.js"(exports) {
    "use strict";
    var log = require_log();
    var merge3 = require_merge();
    var stringify = require_stringify();
    var identity = require_identity();
    var toJS = require_toJS();
    function addPairToJSMap(ctx, map, { key, value: value2 }) {
      if (identity.isNode(key) && key.addToJSMap)
        key.addToJSMap(ctx, map, value2);
      else if (merge3.isMergeKey(ctx, key))
        merge3.addMergeToJSMap(ctx, map, value2);
      else {
        const jsKey = toJS.toJS(key, "", ctx);
        if (map instanceof Map) {
          map.set(jsKey, toJS.toJS(value2, jsKey, ctx));
        } else if (map instanceof Set) {
          map.add(jsKey);
        } else {
          const stringKey = stringifyKey(key, jsKey, ctx);
          const jsValue = toJS.toJS(value2, stringKey, ctx);
          if (stringKey in map)
            Object.defineProperty(map, stringKey, {
              value: jsValue,
              writable: true,
              enumerable: true,
              configurable: true
            });
          else
            map[stringKey] = jsValue;
        }
      }
      return map;
    }
    function stringifyKey(key, jsKey, ctx) {
      if (jsKey === null)
        return "";
      if (typeof jsKey !== "object")
        return String(jsKey);
      if (identity.isNode(key) && ctx?.doc) {
        const strCtx = stringify.createStringifyContext(ctx.doc, {});
        strCtx.anchors = /* @__PURE__ */ new Set();
        for (const node of ctx.anchors.keys())
          strCtx.anchors.add(node.anchor);
        strCtx.inFlow = true;
        strCtx.inStringifyKey = true;
        const strKey = key.toString(strCtx);
        if (!ctx.mapKeyWarned) {
          let jsonStr = JSON.stringify(strKey);
          if (jsonStr.length > 40)
            jsonStr = jsonStr.substring(0, 36) + '..."';
          log.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
          ctx.mapKeyWarned = true;
        }
        return strKey;
      }
      return JSON.stringify(jsKey);
    }
    exports.addPairToJSMap = addPairToJSMap;
  }
});

// node_modules/yaml/dist/nodes/Pair.js
var require_Pair = __commonJS({
  "node_modules/yaml/dist/nodes/Pair.js"(exports) {
    "use strict";
    var createNode = require_createNode();
    var stringifyPair = require_stringifyPair();
    var addPairToJSMap = require_addPairToJSMap();
    var identity = require_identity();
    function createPair(key, value2, ctx) {
      const k2 = createNode.createNode(key, void 0, ctx);
      const v = createNode.createNode(value2, void 0, ctx);
      return new Pair(k2, v);
    }
    var Pair = class _Pair {
      constructor(key, value2 = null) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR });
        this.key = key;
        this.value = value2;
      }
      clone(schema) {
        let { key, value: value2 } = this;
        if (identity.isNode(key))
          key = key.clone(schema);
        if (identity.isNode(value2))
          value2 = value2.clone(schema);
        return new _Pair(key, value2);
      }
      toJSON(_2, ctx) {
        const pair = ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
        return addPairToJSMap.addPairToJSMap(ctx, pair, this);
      }
      toString(ctx, onComment, onChompKeep) {
        return ctx?.doc ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep) : JSON.stringify(this);
      }
    };
    exports.Pair = Pair;
    exports.createPair = createPair;
  }
});

// node_modules/yaml/dist/stringify/stringifyCollection.js
var require_stringifyCollection = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyCollection.js"(exports) {
    "use strict";
    var identity = require_identity();
    var stringify = require_stringify();
    var stringifyComment = require_stringifyComment();
    function stringifyCollection(collection, ctx, options) {
      const flow = ctx.inFlow ?? collection.flow;
      const stringify2 = flow ? stringifyFlowCollection : stringifyBlockCollection;
      return stringify2(collection, ctx, options);
    }
    function stringifyBlockCollection({ comment: comment2, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
      const { indent, options: { commentString } } = ctx;
      const itemCtx = Object.assign({}, ctx, { indent: itemIndent, type: null });
      let chompKeep = false;
      const lines = [];
      for (let i = 0; i < items.length; ++i) {
        const item = items[i];
        let comment3 = null;
        if (identity.isNode(item)) {
          if (!chompKeep && item.spaceBefore)
            lines.push("");
          addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
          if (item.comment)
            comment3 = item.comment;
        } else if (identity.isPair(item)) {
          const ik = identity.isNode(item.key) ? item.key : null;
          if (ik) {
            if (!chompKeep && ik.spaceBefore)
              lines.push("");
            addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
          }
        }
        chompKeep = false;
        let str2 = stringify.stringify(item, itemCtx, () => comment3 = null, () => chompKeep = true);
        if (comment3)
          str2 += stringifyComment.lineComment(str2, itemIndent, commentString(comment3));
        if (chompKeep && comment3)
          chompKeep = false;
        lines.push(blockItemPrefix + str2);
      }
      let str;
      if (lines.length === 0) {
        str = flowChars.start + flowChars.end;
      } else {
        str = lines[0];
        for (let i = 1; i < lines.length; ++i) {
          const line = lines[i];
          str += line ? `
${indent}${line}` : "\n";
        }
      }
      if (comment2) {
        str += "\n" + stringifyComment.indentComment(commentString(comment2), indent);
        if (onComment)
          onComment();
      } else if (chompKeep && onChompKeep)
        onChompKeep();
      return str;
    }
    function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
      const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
      itemIndent += indentStep;
      const itemCtx = Object.assign({}, ctx, {
        indent: itemIndent,
        inFlow: true,
        type: null
      });
      let reqNewline = false;
      let linesAtValue = 0;
      const lines = [];
      for (let i = 0; i < items.length; ++i) {
        const item = items[i];
        let comment2 = null;
        if (identity.isNode(item)) {
          if (item.spaceBefore)
            lines.push("");
          addCommentBefore(ctx, lines, item.commentBefore, false);
          if (item.comment)
            comment2 = item.comment;
        } else if (identity.isPair(item)) {
          const ik = identity.isNode(item.key) ? item.key : null;
          if (ik) {
            if (ik.spaceBefore)
              lines.push("");
            addCommentBefore(ctx, lines, ik.commentBefore, false);
            if (ik.comment)
              reqNewline = true;
          }
          const iv = identity.isNode(item.value) ? item.value : null;
          if (iv) {
            if (iv.comment)
              comment2 = iv.comment;
            if (iv.commentBefore)
              reqNewline = true;
          } else if (item.value == null && ik?.comment) {
            comment2 = ik.comment;
          }
        }
        if (comment2)
          reqNewline = true;
        let str = stringify.stringify(item, itemCtx, () => comment2 = null);
        reqNewline || (reqNewline = lines.length > linesAtValue || str.includes("\n"));
        if (i < items.length - 1) {
          str += ",";
        } else if (ctx.options.trailingComma) {
          if (ctx.options.lineWidth > 0) {
            reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) + (str.length + 2) > ctx.options.lineWidth);
          }
          if (reqNewline) {
            str += ",";
          }
        }
        if (comment2)
          str += stringifyComment.lineComment(str, itemIndent, commentString(comment2));
        lines.push(str);
        linesAtValue = lines.length;
      }
      const { start: start2, end } = flowChars;
      if (lines.length === 0) {
        return start2 + end;
      } else {
        if (!reqNewline) {
          const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
          reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
        }
        if (reqNewline) {
          let str = start2;
          for (const line of lines)
            str += line ? `
${indentStep}${indent}${line}` : "\n";
          return `${str}
${indent}${end}`;
        } else {
          return `${start2}${fcPadding}${lines.join(" ")}${fcPadding}${end}`;
        }
      }
    }
    function addCommentBefore({ indent, options: { commentString } }, lines, comment2, chompKeep) {
      if (comment2 && chompKeep)
        comment2 = comment2.replace(/^\n+/, "");
      if (comment2) {
        const ic = stringifyComment.indentComment(commentString(comment2), indent);
        lines.push(ic.trimStart());
      }
    }
    exports.stringifyCollection = stringifyCollection;
  }
});

// node_modules/yaml/dist/nodes/YAMLMap.js
var require_YAMLMap = __commonJS({
  "node_modules/yaml/dist/nodes/YAMLMap.js"(exports) {
    "use strict";
    var stringifyCollection = require_stringifyCollection();
    var addPairToJSMap = require_addPairToJSMap();
    var Collection = require_Collection();
    var identity = require_identity();
    var Pair = require_Pair();
    var Scalar = require_Scalar();
    function findPair(items, key) {
      const k2 = identity.isScalar(key) ? key.value : key;
      for (const it of items) {
        if (identity.isPair(it)) {
          if (it.key === key || it.key === k2)
            return it;
          if (identity.isScalar(it.key) && it.key.value === k2)
            return it;
        }
      }
      return void 0;
    }
    var YAMLMap = class extends Collection.Collection {
      static get tagName() {
        return "tag:yaml.org,2002:map";
      }
      constructor(schema) {
        super(identity.MAP, schema);
        this.items = [];
      }
      /**
       * A generic collection parsing method that can be extended
       * to other node classes that inherit from YAMLMap
       */
      static from(schema, obj, ctx) {
        const { keepUndefined, replacer } = ctx;
        const map = new this(schema);
        const add2 = (key, value2) => {
          if (typeof replacer === "function")
            value2 = replacer.call(obj, key, value2);
          else if (Array.isArray(replacer) && !replacer.includes(key))
            return;
          if (value2 !== void 0 || keepUndefined)
            map.items.push(Pair.createPair(key, value2, ctx));
        };
        if (obj instanceof Map) {
          for (const [key, value2] of obj)
            add2(key, value2);
        } else if (obj && typeof obj === "object") {
          for (const key of Object.keys(obj))
            add2(key, obj[key]);
        }
        if (typeof schema.sortMapEntries === "function") {
          map.items.sort(schema.sortMapEntries);
        }
        return map;
      }
      /**
       * Adds a value to the collection.
       *
       * @param overwrite - If not set `true`, using a key that is already in the
       *   collection will throw. Otherwise, overwrites the previous value.
       */
      add(pair, overwrite) {
        let _pair;
        if (identity.isPair(pair))
          _pair = pair;
        else if (!pair || typeof pair !== "object" || !("key" in pair)) {
          _pair = new Pair.Pair(pair, pair?.value);
        } else
          _pair = new Pair.Pair(pair.key, pair.value);
        const prev = findPair(this.items, _pair.key);
        const sortEntries = this.schema?.sortMapEntries;
        if (prev) {
          if (!overwrite)
            throw new Error(`Key ${_pair.key} already set`);
          if (identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value))
            prev.value.value = _pair.value;
          else
            prev.value = _pair.value;
        } else if (sortEntries) {
          const i = this.items.findIndex((item) => sortEntries(_pair, item) < 0);
          if (i === -1)
            this.items.push(_pair);
          else
            this.items.splice(i, 0, _pair);
        } else {
          this.items.push(_pair);
        }
      }
      delete(key) {
        const it = findPair(this.items, key);
        if (!it)
          return false;
        const del = this.items.splice(this.items.indexOf(it), 1);
        return del.length > 0;
      }
      get(key, keepScalar) {
        const it = findPair(this.items, key);
        const node = it?.value;
        return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? void 0;
      }
      has(key) {
        return !!findPair(this.items, key);
      }
      set(key, value2) {
        this.add(new Pair.Pair(key, value2), true);
      }
      /**
       * @param ctx - Conversion context, originally set in Document#toJS()
       * @param {Class} Type - If set, forces the returned collection type
       * @returns Instance of Type, Map, or Object
       */
      toJSON(_2, ctx, Type) {
        const map = Type ? new Type() : ctx?.mapAsMap ? /* @__PURE__ */ new Map() : {};
        if (ctx?.onCreate)
          ctx.onCreate(map);
        for (const item of this.items)
          addPairToJSMap.addPairToJSMap(ctx, map, item);
        return map;
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        for (const item of this.items) {
          if (!identity.isPair(item))
            throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
        }
        if (!ctx.allNullValues && this.hasAllNullValues(false))
          ctx = Object.assign({}, ctx, { allNullValues: true });
        return stringifyCollection.stringifyCollection(this, ctx, {
          blockItemPrefix: "",
          flowChars: { start: "{", end: "}" },
          itemIndent: ctx.indent || "",
          onChompKeep,
          onComment
        });
      }
    };
    exports.YAMLMap = YAMLMap;
    exports.findPair = findPair;
  }
});

// node_modules/yaml/dist/schema/common/map.js
var require_map = __commonJS({
  "node_modules/yaml/dist/schema/common/map.js"(exports) {
    "use strict";
    var identity = require_identity();
    var YAMLMap = require_YAMLMap();
    var map = {
      collection: "map",
      default: true,
      nodeClass: YAMLMap.YAMLMap,
      tag: "tag:yaml.org,2002:map",
      resolve(map2, onError) {
        if (!identity.isMap(map2))
          onError("Expected a mapping for this tag");
        return map2;
      },
      createNode: (schema, obj, ctx) => YAMLMap.YAMLMap.from(schema, obj, ctx)
    };
    exports.map = map;
  }
});

// node_modules/yaml/dist/nodes/YAMLSeq.js
var require_YAMLSeq = __commonJS({
  "node_modules/yaml/dist/nodes/YAMLSeq.js"(exports) {
    "use strict";
    var createNode = require_createNode();
    var stringifyCollection = require_stringifyCollection();
    var Collection = require_Collection();
    var identity = require_identity();
    var Scalar = require_Scalar();
    var toJS = require_toJS();
    var YAMLSeq = class extends Collection.Collection {
      static get tagName() {
        return "tag:yaml.org,2002:seq";
      }
      constructor(schema) {
        super(identity.SEQ, schema);
        this.items = [];
      }
      add(value2) {
        this.items.push(value2);
      }
      /**
       * Removes a value from the collection.
       *
       * `key` must contain a representation of an integer for this to succeed.
       * It may be wrapped in a `Scalar`.
       *
       * @returns `true` if the item was found and removed.
       */
      delete(key) {
        const idx = asItemIndex(key);
        if (typeof idx !== "number")
          return false;
        const del = this.items.splice(idx, 1);
        return del.length > 0;
      }
      get(key, keepScalar) {
        const idx = asItemIndex(key);
        if (typeof idx !== "number")
          return void 0;
        const it = this.items[idx];
        return !keepScalar && identity.isScalar(it) ? it.value : it;
      }
      /**
       * Checks if the collection includes a value with the key `key`.
       *
       * `key` must contain a representation of an integer for this to succeed.
       * It may be wrapped in a `Scalar`.
       */
      has(key) {
        const idx = asItemIndex(key);
        return typeof idx === "number" && idx < this.items.length;
      }
      /**
       * Sets a value in this collection. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       *
       * If `key` does not contain a representation of an integer, this will throw.
       * It may be wrapped in a `Scalar`.
       */
      set(key, value2) {
        const idx = asItemIndex(key);
        if (typeof idx !== "number")
          throw new Error(`Expected a valid index, not ${key}.`);
        const prev = this.items[idx];
        if (identity.isScalar(prev) && Scalar.isScalarValue(value2))
          prev.value = value2;
        else
          this.items[idx] = value2;
      }
      toJSON(_2, ctx) {
        const seq = [];
        if (ctx?.onCreate)
          ctx.onCreate(seq);
        let i = 0;
        for (const item of this.items)
          seq.push(toJS.toJS(item, String(i++), ctx));
        return seq;
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        return stringifyCollection.stringifyCollection(this, ctx, {
          blockItemPrefix: "- ",
          flowChars: { start: "[", end: "]" },
          itemIndent: (ctx.indent || "") + "  ",
          onChompKeep,
          onComment
        });
      }
      static from(schema, obj, ctx) {
        const { replacer } = ctx;
        const seq = new this(schema);
        if (obj && Symbol.iterator in Object(obj)) {
          let i = 0;
          for (let it of obj) {
            if (typeof replacer === "function") {
              const key = obj instanceof Set ? it : String(i++);
              it = replacer.call(obj, key, it);
            }
            seq.items.push(createNode.createNode(it, void 0, ctx));
          }
        }
        return seq;
      }
    };
    function asItemIndex(key) {
      let idx = identity.isScalar(key) ? key.value : key;
      if (idx && typeof idx === "string")
        idx = Number(idx);
      return typeof idx === "number" && Number.isInteger(idx) && idx >= 0 ? idx : null;
    }
    exports.YAMLSeq = YAMLSeq;
  }
});

// node_modules/yaml/dist/schema/common/seq.js
var require_seq = __commonJS({
  "node_modules/yaml/dist/schema/common/seq.js"(exports) {
    "use strict";
    var identity = require_identity();
    var YAMLSeq = require_YAMLSeq();
    var seq = {
      collection: "seq",
      default: true,
      nodeClass: YAMLSeq.YAMLSeq,
      tag: "tag:yaml.org,2002:seq",
      resolve(seq2, onError) {
        if (!identity.isSeq(seq2))
          onError("Expected a sequence for this tag");
        return seq2;
      },
      createNode: (schema, obj, ctx) => YAMLSeq.YAMLSeq.from(schema, obj, ctx)
    };
    exports.seq = seq;
  }
});

// node_modules/yaml/dist/schema/common/string.js
var require_string = __commonJS({
  "node_modules/yaml/dist/schema/common/string.js"(exports) {
    "use strict";
    var stringifyString = require_stringifyString();
    var string3 = {
      identify: (value2) => typeof value2 === "string",
      default: true,
      tag: "tag:yaml.org,2002:str",
      resolve: (str) => str,
      stringify(item, ctx, onComment, onChompKeep) {
        ctx = Object.assign({ actualString: true }, ctx);
        return stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
      }
    };
    exports.string = string3;
  }
});

// node_modules/yaml/dist/schema/common/null.js
var require_null = __commonJS({
  "node_modules/yaml/dist/schema/common/null.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var nullTag = {
      identify: (value2) => value2 == null,
      createNode: () => new Scalar.Scalar(null),
      default: true,
      tag: "tag:yaml.org,2002:null",
      test: /^(?:~|[Nn]ull|NULL)?$/,
      resolve: () => new Scalar.Scalar(null),
      stringify: ({ source }, ctx) => typeof source === "string" && nullTag.test.test(source) ? source : ctx.options.nullStr
    };
    exports.nullTag = nullTag;
  }
});

// node_modules/yaml/dist/schema/core/bool.js
var require_bool = __commonJS({
  "node_modules/yaml/dist/schema/core/bool.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var boolTag = {
      identify: (value2) => typeof value2 === "boolean",
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
      resolve: (str) => new Scalar.Scalar(str[0] === "t" || str[0] === "T"),
      stringify({ source, value: value2 }, ctx) {
        if (source && boolTag.test.test(source)) {
          const sv = source[0] === "t" || source[0] === "T";
          if (value2 === sv)
            return source;
        }
        return value2 ? ctx.options.trueStr : ctx.options.falseStr;
      }
    };
    exports.boolTag = boolTag;
  }
});

// node_modules/yaml/dist/stringify/stringifyNumber.js
var require_stringifyNumber = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyNumber.js"(exports) {
    "use strict";
    function stringifyNumber({ format, minFractionDigits, tag, value: value2 }) {
      if (typeof value2 === "bigint")
        return String(value2);
      const num = typeof value2 === "number" ? value2 : Number(value2);
      if (!isFinite(num))
        return isNaN(num) ? ".nan" : num < 0 ? "-.inf" : ".inf";
      let n = Object.is(value2, -0) ? "-0" : JSON.stringify(value2);
      if (!format && minFractionDigits && (!tag || tag === "tag:yaml.org,2002:float") && /^-?\d/.test(n) && !n.includes("e")) {
        let i = n.indexOf(".");
        if (i < 0) {
          i = n.length;
          n += ".";
        }
        let d = minFractionDigits - (n.length - i - 1);
        while (d-- > 0)
          n += "0";
      }
      return n;
    }
    exports.stringifyNumber = stringifyNumber;
  }
});

// node_modules/yaml/dist/schema/core/float.js
var require_float = __commonJS({
  "node_modules/yaml/dist/schema/core/float.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var stringifyNumber = require_stringifyNumber();
    var floatNaN = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
      resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
      stringify: stringifyNumber.stringifyNumber
    };
    var floatExp = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "EXP",
      test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
      resolve: (str) => parseFloat(str),
      stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
      }
    };
    var float = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
      resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str));
        const dot = str.indexOf(".");
        if (dot !== -1 && str[str.length - 1] === "0")
          node.minFractionDigits = str.length - dot - 1;
        return node;
      },
      stringify: stringifyNumber.stringifyNumber
    };
    exports.float = float;
    exports.floatExp = floatExp;
    exports.floatNaN = floatNaN;
  }
});

// node_modules/yaml/dist/schema/core/int.js
var require_int = __commonJS({
  "node_modules/yaml/dist/schema/core/int.js"(exports) {
    "use strict";
    var stringifyNumber = require_stringifyNumber();
    var intIdentify = (value2) => typeof value2 === "bigint" || Number.isInteger(value2);
    var intResolve = (str, offset, radix, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix);
    function intStringify(node, radix, prefix) {
      const { value: value2 } = node;
      if (intIdentify(value2) && value2 >= 0)
        return prefix + value2.toString(radix);
      return stringifyNumber.stringifyNumber(node);
    }
    var intOct = {
      identify: (value2) => intIdentify(value2) && value2 >= 0,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "OCT",
      test: /^0o[0-7]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
      stringify: (node) => intStringify(node, 8, "0o")
    };
    var int2 = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      test: /^[-+]?[0-9]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
      stringify: stringifyNumber.stringifyNumber
    };
    var intHex = {
      identify: (value2) => intIdentify(value2) && value2 >= 0,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "HEX",
      test: /^0x[0-9a-fA-F]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
      stringify: (node) => intStringify(node, 16, "0x")
    };
    exports.int = int2;
    exports.intHex = intHex;
    exports.intOct = intOct;
  }
});

// node_modules/yaml/dist/schema/core/schema.js
var require_schema = __commonJS({
  "node_modules/yaml/dist/schema/core/schema.js"(exports) {
    "use strict";
    var map = require_map();
    var _null3 = require_null();
    var seq = require_seq();
    var string3 = require_string();
    var bool = require_bool();
    var float = require_float();
    var int2 = require_int();
    var schema = [
      map.map,
      seq.seq,
      string3.string,
      _null3.nullTag,
      bool.boolTag,
      int2.intOct,
      int2.int,
      int2.intHex,
      float.floatNaN,
      float.floatExp,
      float.float
    ];
    exports.schema = schema;
  }
});

// node_modules/yaml/dist/schema/json/schema.js
var require_schema2 = __commonJS({
  "node_modules/yaml/dist/schema/json/schema.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var map = require_map();
    var seq = require_seq();
    function intIdentify(value2) {
      return typeof value2 === "bigint" || Number.isInteger(value2);
    }
    var stringifyJSON = ({ value: value2 }) => JSON.stringify(value2);
    var jsonScalars = [
      {
        identify: (value2) => typeof value2 === "string",
        default: true,
        tag: "tag:yaml.org,2002:str",
        resolve: (str) => str,
        stringify: stringifyJSON
      },
      {
        identify: (value2) => value2 == null,
        createNode: () => new Scalar.Scalar(null),
        default: true,
        tag: "tag:yaml.org,2002:null",
        test: /^null$/,
        resolve: () => null,
        stringify: stringifyJSON
      },
      {
        identify: (value2) => typeof value2 === "boolean",
        default: true,
        tag: "tag:yaml.org,2002:bool",
        test: /^true$|^false$/,
        resolve: (str) => str === "true",
        stringify: stringifyJSON
      },
      {
        identify: intIdentify,
        default: true,
        tag: "tag:yaml.org,2002:int",
        test: /^-?(?:0|[1-9][0-9]*)$/,
        resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
        stringify: ({ value: value2 }) => intIdentify(value2) ? value2.toString() : JSON.stringify(value2)
      },
      {
        identify: (value2) => typeof value2 === "number",
        default: true,
        tag: "tag:yaml.org,2002:float",
        test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
        resolve: (str) => parseFloat(str),
        stringify: stringifyJSON
      }
    ];
    var jsonError = {
      default: true,
      tag: "",
      test: /^/,
      resolve(str, onError) {
        onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
        return str;
      }
    };
    var schema = [map.map, seq.seq].concat(jsonScalars, jsonError);
    exports.schema = schema;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/binary.js
var require_binary = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/binary.js"(exports) {
    "use strict";
    var node_buffer = __require("buffer");
    var Scalar = require_Scalar();
    var stringifyString = require_stringifyString();
    var binary = {
      identify: (value2) => value2 instanceof Uint8Array,
      // Buffer inherits from Uint8Array
      default: false,
      tag: "tag:yaml.org,2002:binary",
      /**
       * Returns a Buffer in node and an Uint8Array in browsers
       *
       * To use the resulting buffer as an image, you'll want to do something like:
       *
       *   const blob = new Blob([buffer], { type: 'image/jpeg' })
       *   document.querySelector('#photo').src = URL.createObjectURL(blob)
       */
      resolve(src, onError) {
        if (typeof node_buffer.Buffer === "function") {
          return node_buffer.Buffer.from(src, "base64");
        } else if (typeof atob === "function") {
          const str = atob(src.replace(/[\n\r]/g, ""));
          const buffer = new Uint8Array(str.length);
          for (let i = 0; i < str.length; ++i)
            buffer[i] = str.charCodeAt(i);
          return buffer;
        } else {
          onError("This environment does not support reading binary tags; either Buffer or atob is required");
          return src;
        }
      },
      stringify({ comment: comment2, type, value: value2 }, ctx, onComment, onChompKeep) {
        if (!value2)
          return "";
        const buf = value2;
        let str;
        if (typeof node_buffer.Buffer === "function") {
          str = buf instanceof node_buffer.Buffer ? buf.toString("base64") : node_buffer.Buffer.from(buf.buffer).toString("base64");
        } else if (typeof btoa === "function") {
          let s = "";
          for (let i = 0; i < buf.length; ++i)
            s += String.fromCharCode(buf[i]);
          str = btoa(s);
        } else {
          throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");
        }
        type ?? (type = Scalar.Scalar.BLOCK_LITERAL);
        if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
          const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
          const n = Math.ceil(str.length / lineWidth);
          const lines = new Array(n);
          for (let i = 0, o2 = 0; i < n; ++i, o2 += lineWidth) {
            lines[i] = str.substr(o2, lineWidth);
          }
          str = lines.join(type === Scalar.Scalar.BLOCK_LITERAL ? "\n" : " ");
        }
        return stringifyString.stringifyString({ comment: comment2, type, value: str }, ctx, onComment, onChompKeep);
      }
    };
    exports.binary = binary;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/pairs.js
var require_pairs = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/pairs.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Pair = require_Pair();
    var Scalar = require_Scalar();
    var YAMLSeq = require_YAMLSeq();
    function resolvePairs(seq, onError) {
      if (identity.isSeq(seq)) {
        for (let i = 0; i < seq.items.length; ++i) {
          let item = seq.items[i];
          if (identity.isPair(item))
            continue;
          else if (identity.isMap(item)) {
            if (item.items.length > 1)
              onError("Each pair must have its own sequence indicator");
            const pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
            if (item.commentBefore)
              pair.key.commentBefore = pair.key.commentBefore ? `${item.commentBefore}
${pair.key.commentBefore}` : item.commentBefore;
            if (item.comment) {
              const cn2 = pair.value ?? pair.key;
              cn2.comment = cn2.comment ? `${item.comment}
${cn2.comment}` : item.comment;
            }
            item = pair;
          }
          seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
        }
      } else
        onError("Expected a sequence for this tag");
      return seq;
    }
    function createPairs(schema, iterable, ctx) {
      const { replacer } = ctx;
      const pairs2 = new YAMLSeq.YAMLSeq(schema);
      pairs2.tag = "tag:yaml.org,2002:pairs";
      let i = 0;
      if (iterable && Symbol.iterator in Object(iterable))
        for (let it of iterable) {
          if (typeof replacer === "function")
            it = replacer.call(iterable, String(i++), it);
          let key, value2;
          if (Array.isArray(it)) {
            if (it.length === 2) {
              key = it[0];
              value2 = it[1];
            } else
              throw new TypeError(`Expected [key, value] tuple: ${it}`);
          } else if (it && it instanceof Object) {
            const keys = Object.keys(it);
            if (keys.length === 1) {
              key = keys[0];
              value2 = it[key];
            } else {
              throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
            }
          } else {
            key = it;
          }
          pairs2.items.push(Pair.createPair(key, value2, ctx));
        }
      return pairs2;
    }
    var pairs = {
      collection: "seq",
      default: false,
      tag: "tag:yaml.org,2002:pairs",
      resolve: resolvePairs,
      createNode: createPairs
    };
    exports.createPairs = createPairs;
    exports.pairs = pairs;
    exports.resolvePairs = resolvePairs;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/omap.js
var require_omap = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/omap.js"(exports) {
    "use strict";
    var identity = require_identity();
    var toJS = require_toJS();
    var YAMLMap = require_YAMLMap();
    var YAMLSeq = require_YAMLSeq();
    var pairs = require_pairs();
    var YAMLOMap = class _YAMLOMap extends YAMLSeq.YAMLSeq {
      constructor() {
        super();
        this.add = YAMLMap.YAMLMap.prototype.add.bind(this);
        this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this);
        this.get = YAMLMap.YAMLMap.prototype.get.bind(this);
        this.has = YAMLMap.YAMLMap.prototype.has.bind(this);
        this.set = YAMLMap.YAMLMap.prototype.set.bind(this);
        this.tag = _YAMLOMap.tag;
      }
      /**
       * If `ctx` is given, the return type is actually `Map<unknown, unknown>`,
       * but TypeScript won't allow widening the signature of a child method.
       */
      toJSON(_2, ctx) {
        if (!ctx)
          return super.toJSON(_2);
        const map = /* @__PURE__ */ new Map();
        if (ctx?.onCreate)
          ctx.onCreate(map);
        for (const pair of this.items) {
          let key, value2;
          if (identity.isPair(pair)) {
            key = toJS.toJS(pair.key, "", ctx);
            value2 = toJS.toJS(pair.value, key, ctx);
          } else {
            key = toJS.toJS(pair, "", ctx);
          }
          if (map.has(key))
            throw new Error("Ordered maps must not include duplicate keys");
          map.set(key, value2);
        }
        return map;
      }
      static from(schema, iterable, ctx) {
        const pairs$1 = pairs.createPairs(schema, iterable, ctx);
        const omap2 = new this();
        omap2.items = pairs$1.items;
        return omap2;
      }
    };
    YAMLOMap.tag = "tag:yaml.org,2002:omap";
    var omap = {
      collection: "seq",
      identify: (value2) => value2 instanceof Map,
      nodeClass: YAMLOMap,
      default: false,
      tag: "tag:yaml.org,2002:omap",
      resolve(seq, onError) {
        const pairs$1 = pairs.resolvePairs(seq, onError);
        const seenKeys = [];
        for (const { key } of pairs$1.items) {
          if (identity.isScalar(key)) {
            if (seenKeys.includes(key.value)) {
              onError(`Ordered maps must not include duplicate keys: ${key.value}`);
            } else {
              seenKeys.push(key.value);
            }
          }
        }
        return Object.assign(new YAMLOMap(), pairs$1);
      },
      createNode: (schema, iterable, ctx) => YAMLOMap.from(schema, iterable, ctx)
    };
    exports.YAMLOMap = YAMLOMap;
    exports.omap = omap;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/bool.js
var require_bool2 = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/bool.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    function boolStringify({ value: value2, source }, ctx) {
      const boolObj = value2 ? trueTag : falseTag;
      if (source && boolObj.test.test(source))
        return source;
      return value2 ? ctx.options.trueStr : ctx.options.falseStr;
    }
    var trueTag = {
      identify: (value2) => value2 === true,
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
      resolve: () => new Scalar.Scalar(true),
      stringify: boolStringify
    };
    var falseTag = {
      identify: (value2) => value2 === false,
      default: true,
      tag: "tag:yaml.org,2002:bool",
      test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
      resolve: () => new Scalar.Scalar(false),
      stringify: boolStringify
    };
    exports.falseTag = falseTag;
    exports.trueTag = trueTag;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/float.js
var require_float2 = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/float.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var stringifyNumber = require_stringifyNumber();
    var floatNaN = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
      resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
      stringify: stringifyNumber.stringifyNumber
    };
    var floatExp = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "EXP",
      test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
      resolve: (str) => parseFloat(str.replace(/_/g, "")),
      stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
      }
    };
    var float = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
      resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str.replace(/_/g, "")));
        const dot = str.indexOf(".");
        if (dot !== -1) {
          const f3 = str.substring(dot + 1).replace(/_/g, "");
          if (f3[f3.length - 1] === "0")
            node.minFractionDigits = f3.length;
        }
        return node;
      },
      stringify: stringifyNumber.stringifyNumber
    };
    exports.float = float;
    exports.floatExp = floatExp;
    exports.floatNaN = floatNaN;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/int.js
var require_int2 = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/int.js"(exports) {
    "use strict";
    var stringifyNumber = require_stringifyNumber();
    var intIdentify = (value2) => typeof value2 === "bigint" || Number.isInteger(value2);
    function intResolve(str, offset, radix, { intAsBigInt }) {
      const sign = str[0];
      if (sign === "-" || sign === "+")
        offset += 1;
      str = str.substring(offset).replace(/_/g, "");
      if (intAsBigInt) {
        switch (radix) {
          case 2:
            str = `0b${str}`;
            break;
          case 8:
            str = `0o${str}`;
            break;
          case 16:
            str = `0x${str}`;
            break;
        }
        const n2 = BigInt(str);
        return sign === "-" ? BigInt(-1) * n2 : n2;
      }
      const n = parseInt(str, radix);
      return sign === "-" ? -1 * n : n;
    }
    function intStringify(node, radix, prefix) {
      const { value: value2 } = node;
      if (intIdentify(value2)) {
        const str = value2.toString(radix);
        return value2 < 0 ? "-" + prefix + str.substr(1) : prefix + str;
      }
      return stringifyNumber.stringifyNumber(node);
    }
    var intBin = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "BIN",
      test: /^[-+]?0b[0-1_]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
      stringify: (node) => intStringify(node, 2, "0b")
    };
    var intOct = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "OCT",
      test: /^[-+]?0[0-7_]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
      stringify: (node) => intStringify(node, 8, "0")
    };
    var int2 = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      test: /^[-+]?[0-9][0-9_]*$/,
      resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
      stringify: stringifyNumber.stringifyNumber
    };
    var intHex = {
      identify: intIdentify,
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "HEX",
      test: /^[-+]?0x[0-9a-fA-F_]+$/,
      resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
      stringify: (node) => intStringify(node, 16, "0x")
    };
    exports.int = int2;
    exports.intBin = intBin;
    exports.intHex = intHex;
    exports.intOct = intOct;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/set.js
var require_set = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/set.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Pair = require_Pair();
    var YAMLMap = require_YAMLMap();
    var YAMLSet = class _YAMLSet extends YAMLMap.YAMLMap {
      constructor(schema) {
        super(schema);
        this.tag = _YAMLSet.tag;
      }
      add(key) {
        let pair;
        if (identity.isPair(key))
          pair = key;
        else if (key && typeof key === "object" && "key" in key && "value" in key && key.value === null)
          pair = new Pair.Pair(key.key, null);
        else
          pair = new Pair.Pair(key, null);
        const prev = YAMLMap.findPair(this.items, pair.key);
        if (!prev)
          this.items.push(pair);
      }
      /**
       * If `keepPair` is `true`, returns the Pair matching `key`.
       * Otherwise, returns the value of that Pair's key.
       */
      get(key, keepPair) {
        const pair = YAMLMap.findPair(this.items, key);
        return !keepPair && identity.isPair(pair) ? identity.isScalar(pair.key) ? pair.key.value : pair.key : pair;
      }
      set(key, value2) {
        if (typeof value2 !== "boolean")
          throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value2}`);
        const prev = YAMLMap.findPair(this.items, key);
        if (prev && !value2) {
          this.items.splice(this.items.indexOf(prev), 1);
        } else if (!prev && value2) {
          this.items.push(new Pair.Pair(key));
        }
      }
      toJSON(_2, ctx) {
        return super.toJSON(_2, ctx, Set);
      }
      toString(ctx, onComment, onChompKeep) {
        if (!ctx)
          return JSON.stringify(this);
        if (this.hasAllNullValues(true))
          return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
        else
          throw new Error("Set items must all have null values");
      }
      static from(schema, iterable, ctx) {
        const { replacer } = ctx;
        const set3 = new this(schema);
        if (iterable && Symbol.iterator in Object(iterable))
          for (let value2 of iterable) {
            if (typeof replacer === "function")
              value2 = replacer.call(iterable, value2, value2);
            set3.items.push(Pair.createPair(value2, null, ctx));
          }
        return set3;
      }
    };
    YAMLSet.tag = "tag:yaml.org,2002:set";
    var set2 = {
      collection: "map",
      identify: (value2) => value2 instanceof Set,
      nodeClass: YAMLSet,
      default: false,
      tag: "tag:yaml.org,2002:set",
      createNode: (schema, iterable, ctx) => YAMLSet.from(schema, iterable, ctx),
      resolve(map, onError) {
        if (identity.isMap(map)) {
          if (map.hasAllNullValues(true))
            return Object.assign(new YAMLSet(), map);
          else
            onError("Set items must all have null values");
        } else
          onError("Expected a mapping for this tag");
        return map;
      }
    };
    exports.YAMLSet = YAMLSet;
    exports.set = set2;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/timestamp.js
var require_timestamp = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/timestamp.js"(exports) {
    "use strict";
    var stringifyNumber = require_stringifyNumber();
    function parseSexagesimal(str, asBigInt) {
      const sign = str[0];
      const parts2 = sign === "-" || sign === "+" ? str.substring(1) : str;
      const num = (n) => asBigInt ? BigInt(n) : Number(n);
      const res = parts2.replace(/_/g, "").split(":").reduce((res2, p2) => res2 * num(60) + num(p2), num(0));
      return sign === "-" ? num(-1) * res : res;
    }
    function stringifySexagesimal(node) {
      let { value: value2 } = node;
      let num = (n) => n;
      if (typeof value2 === "bigint")
        num = (n) => BigInt(n);
      else if (isNaN(value2) || !isFinite(value2))
        return stringifyNumber.stringifyNumber(node);
      let sign = "";
      if (value2 < 0) {
        sign = "-";
        value2 *= num(-1);
      }
      const _60 = num(60);
      const parts2 = [value2 % _60];
      if (value2 < 60) {
        parts2.unshift(0);
      } else {
        value2 = (value2 - parts2[0]) / _60;
        parts2.unshift(value2 % _60);
        if (value2 >= 60) {
          value2 = (value2 - parts2[0]) / _60;
          parts2.unshift(value2);
        }
      }
      return sign + parts2.map((n) => String(n).padStart(2, "0")).join(":").replace(/000000\d*$/, "");
    }
    var intTime = {
      identify: (value2) => typeof value2 === "bigint" || Number.isInteger(value2),
      default: true,
      tag: "tag:yaml.org,2002:int",
      format: "TIME",
      test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
      resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
      stringify: stringifySexagesimal
    };
    var floatTime = {
      identify: (value2) => typeof value2 === "number",
      default: true,
      tag: "tag:yaml.org,2002:float",
      format: "TIME",
      test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
      resolve: (str) => parseSexagesimal(str, false),
      stringify: stringifySexagesimal
    };
    var timestamp = {
      identify: (value2) => value2 instanceof Date,
      default: true,
      tag: "tag:yaml.org,2002:timestamp",
      // If the time zone is omitted, the timestamp is assumed to be specified in UTC. The time part
      // may be omitted altogether, resulting in a date format. In such a case, the time part is
      // assumed to be 00:00:00Z (start of day, UTC).
      test: RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),
      resolve(str) {
        const match = str.match(timestamp.test);
        if (!match)
          throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");
        const [, year, month, day, hour, minute, second] = match.map(Number);
        const millisec = match[7] ? Number((match[7] + "00").substr(1, 3)) : 0;
        let date2 = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
        const tz = match[8];
        if (tz && tz !== "Z") {
          let d = parseSexagesimal(tz, false);
          if (Math.abs(d) < 30)
            d *= 60;
          date2 -= 6e4 * d;
        }
        return new Date(date2);
      },
      stringify: ({ value: value2 }) => value2?.toISOString().replace(/(T00:00:00)?\.000Z$/, "") ?? ""
    };
    exports.floatTime = floatTime;
    exports.intTime = intTime;
    exports.timestamp = timestamp;
  }
});

// node_modules/yaml/dist/schema/yaml-1.1/schema.js
var require_schema3 = __commonJS({
  "node_modules/yaml/dist/schema/yaml-1.1/schema.js"(exports) {
    "use strict";
    var map = require_map();
    var _null3 = require_null();
    var seq = require_seq();
    var string3 = require_string();
    var binary = require_binary();
    var bool = require_bool2();
    var float = require_float2();
    var int2 = require_int2();
    var merge3 = require_merge();
    var omap = require_omap();
    var pairs = require_pairs();
    var set2 = require_set();
    var timestamp = require_timestamp();
    var schema = [
      map.map,
      seq.seq,
      string3.string,
      _null3.nullTag,
      bool.trueTag,
      bool.falseTag,
      int2.intBin,
      int2.intOct,
      int2.int,
      int2.intHex,
      float.floatNaN,
      float.floatExp,
      float.float,
      binary.binary,
      merge3.merge,
      omap.omap,
      pairs.pairs,
      set2.set,
      timestamp.intTime,
      timestamp.floatTime,
      timestamp.timestamp
    ];
    exports.schema = schema;
  }
});

// node_modules/yaml/dist/schema/tags.js
var require_tags = __commonJS({
  "node_modules/yaml/dist/schema/tags.js"(exports) {
    "use strict";
    var map = require_map();
    var _null3 = require_null();
    var seq = require_seq();
    var string3 = require_string();
    var bool = require_bool();
    var float = require_float();
    var int2 = require_int();
    var schema = require_schema();
    var schema$1 = require_schema2();
    var binary = require_binary();
    var merge3 = require_merge();
    var omap = require_omap();
    var pairs = require_pairs();
    var schema$2 = require_schema3();
    var set2 = require_set();
    var timestamp = require_timestamp();
    var schemas = /* @__PURE__ */ new Map([
      ["core", schema.schema],
      ["failsafe", [map.map, seq.seq, string3.string]],
      ["json", schema$1.schema],
      ["yaml11", schema$2.schema],
      ["yaml-1.1", schema$2.schema]
    ]);
    var tagsByName = {
      binary: binary.binary,
      bool: bool.boolTag,
      float: float.float,
      floatExp: float.floatExp,
      floatNaN: float.floatNaN,
      floatTime: timestamp.floatTime,
      int: int2.int,
      intHex: int2.intHex,
      intOct: int2.intOct,
      intTime: timestamp.intTime,
      map: map.map,
      merge: merge3.merge,
      null: _null3.nullTag,
      omap: omap.omap,
      pairs: pairs.pairs,
      seq: seq.seq,
      set: set2.set,
      timestamp: timestamp.timestamp
    };
    var coreKnownTags = {
      "tag:yaml.org,2002:binary": binary.binary,
      "tag:yaml.org,2002:merge": merge3.merge,
      "tag:yaml.org,2002:omap": omap.omap,
      "tag:yaml.org,2002:pairs": pairs.pairs,
      "tag:yaml.org,2002:set": set2.set,
      "tag:yaml.org,2002:timestamp": timestamp.timestamp
    };
    function getTags(customTags, schemaName, addMergeTag) {
      const schemaTags = schemas.get(schemaName);
      if (schemaTags && !customTags) {
        return addMergeTag && !schemaTags.includes(merge3.merge) ? schemaTags.concat(merge3.merge) : schemaTags.slice();
      }
      let tags = schemaTags;
      if (!tags) {
        if (Array.isArray(customTags))
          tags = [];
        else {
          const keys = Array.from(schemas.keys()).filter((key) => key !== "yaml11").map((key) => JSON.stringify(key)).join(", ");
          throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
        }
      }
      if (Array.isArray(customTags)) {
        for (const tag of customTags)
          tags = tags.concat(tag);
      } else if (typeof customTags === "function") {
        tags = customTags(tags.slice());
      }
      if (addMergeTag)
        tags = tags.concat(merge3.merge);
      return tags.reduce((tags2, tag) => {
        const tagObj = typeof tag === "string" ? tagsByName[tag] : tag;
        if (!tagObj) {
          const tagName = JSON.stringify(tag);
          const keys = Object.keys(tagsByName).map((key) => JSON.stringify(key)).join(", ");
          throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
        }
        if (!tags2.includes(tagObj))
          tags2.push(tagObj);
        return tags2;
      }, []);
    }
    exports.coreKnownTags = coreKnownTags;
    exports.getTags = getTags;
  }
});

// node_modules/yaml/dist/schema/Schema.js
var require_Schema = __commonJS({
  "node_modules/yaml/dist/schema/Schema.js"(exports) {
    "use strict";
    var identity = require_identity();
    var map = require_map();
    var seq = require_seq();
    var string3 = require_string();
    var tags = require_tags();
    var sortMapEntriesByKey = (a, b3) => a.key < b3.key ? -1 : a.key > b3.key ? 1 : 0;
    var Schema = class _Schema {
      constructor({ compat, customTags, merge: merge3, resolveKnownTags, schema, sortMapEntries, toStringDefaults }) {
        this.compat = Array.isArray(compat) ? tags.getTags(compat, "compat") : compat ? tags.getTags(null, compat) : null;
        this.name = typeof schema === "string" && schema || "core";
        this.knownTags = resolveKnownTags ? tags.coreKnownTags : {};
        this.tags = tags.getTags(customTags, this.name, merge3);
        this.toStringOptions = toStringDefaults ?? null;
        Object.defineProperty(this, identity.MAP, { value: map.map });
        Object.defineProperty(this, identity.SCALAR, { value: string3.string });
        Object.defineProperty(this, identity.SEQ, { value: seq.seq });
        this.sortMapEntries = typeof sortMapEntries === "function" ? sortMapEntries : sortMapEntries === true ? sortMapEntriesByKey : null;
      }
      clone() {
        const copy2 = Object.create(_Schema.prototype, Object.getOwnPropertyDescriptors(this));
        copy2.tags = this.tags.slice();
        return copy2;
      }
    };
    exports.Schema = Schema;
  }
});

// node_modules/yaml/dist/stringify/stringifyDocument.js
var require_stringifyDocument = __commonJS({
  "node_modules/yaml/dist/stringify/stringifyDocument.js"(exports) {
    "use strict";
    var identity = require_identity();
    var stringify = require_stringify();
    var stringifyComment = require_stringifyComment();
    function stringifyDocument(doc, options) {
      const lines = [];
      let hasDirectives = options.directives === true;
      if (options.directives !== false && doc.directives) {
        const dir = doc.directives.toString(doc);
        if (dir) {
          lines.push(dir);
          hasDirectives = true;
        } else if (doc.directives.docStart)
          hasDirectives = true;
      }
      if (hasDirectives)
        lines.push("---");
      const ctx = stringify.createStringifyContext(doc, options);
      const { commentString } = ctx.options;
      if (doc.commentBefore) {
        if (lines.length !== 1)
          lines.unshift("");
        const cs2 = commentString(doc.commentBefore);
        lines.unshift(stringifyComment.indentComment(cs2, ""));
      }
      let chompKeep = false;
      let contentComment = null;
      if (doc.contents) {
        if (identity.isNode(doc.contents)) {
          if (doc.contents.spaceBefore && hasDirectives)
            lines.push("");
          if (doc.contents.commentBefore) {
            const cs2 = commentString(doc.contents.commentBefore);
            lines.push(stringifyComment.indentComment(cs2, ""));
          }
          ctx.forceBlockIndent = !!doc.comment;
          contentComment = doc.contents.comment;
        }
        const onChompKeep = contentComment ? void 0 : () => chompKeep = true;
        let body = stringify.stringify(doc.contents, ctx, () => contentComment = null, onChompKeep);
        if (contentComment)
          body += stringifyComment.lineComment(body, "", commentString(contentComment));
        if ((body[0] === "|" || body[0] === ">") && lines[lines.length - 1] === "---") {
          lines[lines.length - 1] = `--- ${body}`;
        } else
          lines.push(body);
      } else {
        lines.push(stringify.stringify(doc.contents, ctx));
      }
      if (doc.directives?.docEnd) {
        if (doc.comment) {
          const cs2 = commentString(doc.comment);
          if (cs2.includes("\n")) {
            lines.push("...");
            lines.push(stringifyComment.indentComment(cs2, ""));
          } else {
            lines.push(`... ${cs2}`);
          }
        } else {
          lines.push("...");
        }
      } else {
        let dc = doc.comment;
        if (dc && chompKeep)
          dc = dc.replace(/^\n+/, "");
        if (dc) {
          if ((!chompKeep || contentComment) && lines[lines.length - 1] !== "")
            lines.push("");
          lines.push(stringifyComment.indentComment(commentString(dc), ""));
        }
      }
      return lines.join("\n") + "\n";
    }
    exports.stringifyDocument = stringifyDocument;
  }
});

// node_modules/yaml/dist/doc/Document.js
var require_Document = __commonJS({
  "node_modules/yaml/dist/doc/Document.js"(exports) {
    "use strict";
    var Alias = require_Alias();
    var Collection = require_Collection();
    var identity = require_identity();
    var Pair = require_Pair();
    var toJS = require_toJS();
    var Schema = require_Schema();
    var stringifyDocument = require_stringifyDocument();
    var anchors = require_anchors();
    var applyReviver = require_applyReviver();
    var createNode = require_createNode();
    var directives = require_directives();
    var Document = class _Document {
      constructor(value2, replacer, options) {
        this.commentBefore = null;
        this.comment = null;
        this.errors = [];
        this.warnings = [];
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
        let _replacer = null;
        if (typeof replacer === "function" || Array.isArray(replacer)) {
          _replacer = replacer;
        } else if (options === void 0 && replacer) {
          options = replacer;
          replacer = void 0;
        }
        const opt = Object.assign({
          intAsBigInt: false,
          keepSourceTokens: false,
          logLevel: "warn",
          prettyErrors: true,
          strict: true,
          stringKeys: false,
          uniqueKeys: true,
          version: "1.2"
        }, options);
        this.options = opt;
        let { version: version2 } = opt;
        if (options?._directives) {
          this.directives = options._directives.atDocument();
          if (this.directives.yaml.explicit)
            version2 = this.directives.yaml.version;
        } else
          this.directives = new directives.Directives({ version: version2 });
        this.setSchema(version2, options);
        this.contents = value2 === void 0 ? null : this.createNode(value2, _replacer, options);
      }
      /**
       * Create a deep copy of this Document and its contents.
       *
       * Custom Node values that inherit from `Object` still refer to their original instances.
       */
      clone() {
        const copy2 = Object.create(_Document.prototype, {
          [identity.NODE_TYPE]: { value: identity.DOC }
        });
        copy2.commentBefore = this.commentBefore;
        copy2.comment = this.comment;
        copy2.errors = this.errors.slice();
        copy2.warnings = this.warnings.slice();
        copy2.options = Object.assign({}, this.options);
        if (this.directives)
          copy2.directives = this.directives.clone();
        copy2.schema = this.schema.clone();
        copy2.contents = identity.isNode(this.contents) ? this.contents.clone(copy2.schema) : this.contents;
        if (this.range)
          copy2.range = this.range.slice();
        return copy2;
      }
      /** Adds a value to the document. */
      add(value2) {
        if (assertCollection(this.contents))
          this.contents.add(value2);
      }
      /** Adds a value to the document. */
      addIn(path40, value2) {
        if (assertCollection(this.contents))
          this.contents.addIn(path40, value2);
      }
      /**
       * Create a new `Alias` node, ensuring that the target `node` has the required anchor.
       *
       * If `node` already has an anchor, `name` is ignored.
       * Otherwise, the `node.anchor` value will be set to `name`,
       * or if an anchor with that name is already present in the document,
       * `name` will be used as a prefix for a new unique anchor.
       * If `name` is undefined, the generated anchor will use 'a' as a prefix.
       */
      createAlias(node, name) {
        if (!node.anchor) {
          const prev = anchors.anchorNames(this);
          node.anchor = // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
          !name || prev.has(name) ? anchors.findNewAnchor(name || "a", prev) : name;
        }
        return new Alias.Alias(node.anchor);
      }
      createNode(value2, replacer, options) {
        let _replacer = void 0;
        if (typeof replacer === "function") {
          value2 = replacer.call({ "": value2 }, "", value2);
          _replacer = replacer;
        } else if (Array.isArray(replacer)) {
          const keyToStr = (v) => typeof v === "number" || v instanceof String || v instanceof Number;
          const asStr = replacer.filter(keyToStr).map(String);
          if (asStr.length > 0)
            replacer = replacer.concat(asStr);
          _replacer = replacer;
        } else if (options === void 0 && replacer) {
          options = replacer;
          replacer = void 0;
        }
        const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
        const { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(
          this,
          // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
          anchorPrefix || "a"
        );
        const ctx = {
          aliasDuplicateObjects: aliasDuplicateObjects ?? true,
          keepUndefined: keepUndefined ?? false,
          onAnchor,
          onTagObj,
          replacer: _replacer,
          schema: this.schema,
          sourceObjects
        };
        const node = createNode.createNode(value2, tag, ctx);
        if (flow && identity.isCollection(node))
          node.flow = true;
        setAnchors();
        return node;
      }
      /**
       * Convert a key and a value into a `Pair` using the current schema,
       * recursively wrapping all values as `Scalar` or `Collection` nodes.
       */
      createPair(key, value2, options = {}) {
        const k2 = this.createNode(key, null, options);
        const v = this.createNode(value2, null, options);
        return new Pair.Pair(k2, v);
      }
      /**
       * Removes a value from the document.
       * @returns `true` if the item was found and removed.
       */
      delete(key) {
        return assertCollection(this.contents) ? this.contents.delete(key) : false;
      }
      /**
       * Removes a value from the document.
       * @returns `true` if the item was found and removed.
       */
      deleteIn(path40) {
        if (Collection.isEmptyPath(path40)) {
          if (this.contents == null)
            return false;
          this.contents = null;
          return true;
        }
        return assertCollection(this.contents) ? this.contents.deleteIn(path40) : false;
      }
      /**
       * Returns item at `key`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      get(key, keepScalar) {
        return identity.isCollection(this.contents) ? this.contents.get(key, keepScalar) : void 0;
      }
      /**
       * Returns item at `path`, or `undefined` if not found. By default unwraps
       * scalar values from their surrounding node; to disable set `keepScalar` to
       * `true` (collections are always returned intact).
       */
      getIn(path40, keepScalar) {
        if (Collection.isEmptyPath(path40))
          return !keepScalar && identity.isScalar(this.contents) ? this.contents.value : this.contents;
        return identity.isCollection(this.contents) ? this.contents.getIn(path40, keepScalar) : void 0;
      }
      /**
       * Checks if the document includes a value with the key `key`.
       */
      has(key) {
        return identity.isCollection(this.contents) ? this.contents.has(key) : false;
      }
      /**
       * Checks if the document includes a value at `path`.
       */
      hasIn(path40) {
        if (Collection.isEmptyPath(path40))
          return this.contents !== void 0;
        return identity.isCollection(this.contents) ? this.contents.hasIn(path40) : false;
      }
      /**
       * Sets a value in this document. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      set(key, value2) {
        if (this.contents == null) {
          this.contents = Collection.collectionFromPath(this.schema, [key], value2);
        } else if (assertCollection(this.contents)) {
          this.contents.set(key, value2);
        }
      }
      /**
       * Sets a value in this document. For `!!set`, `value` needs to be a
       * boolean to add/remove the item from the set.
       */
      setIn(path40, value2) {
        if (Collection.isEmptyPath(path40)) {
          this.contents = value2;
        } else if (this.contents == null) {
          this.contents = Collection.collectionFromPath(this.schema, Array.from(path40), value2);
        } else if (assertCollection(this.contents)) {
          this.contents.setIn(path40, value2);
        }
      }
      /**
       * Change the YAML version and schema used by the document.
       * A `null` version disables support for directives, explicit tags, anchors, and aliases.
       * It also requires the `schema` option to be given as a `Schema` instance value.
       *
       * Overrides all previously set schema options.
       */
      setSchema(version2, options = {}) {
        if (typeof version2 === "number")
          version2 = String(version2);
        let opt;
        switch (version2) {
          case "1.1":
            if (this.directives)
              this.directives.yaml.version = "1.1";
            else
              this.directives = new directives.Directives({ version: "1.1" });
            opt = { resolveKnownTags: false, schema: "yaml-1.1" };
            break;
          case "1.2":
          case "next":
            if (this.directives)
              this.directives.yaml.version = version2;
            else
              this.directives = new directives.Directives({ version: version2 });
            opt = { resolveKnownTags: true, schema: "core" };
            break;
          case null:
            if (this.directives)
              delete this.directives;
            opt = null;
            break;
          default: {
            const sv = JSON.stringify(version2);
            throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
          }
        }
        if (options.schema instanceof Object)
          this.schema = options.schema;
        else if (opt)
          this.schema = new Schema.Schema(Object.assign(opt, options));
        else
          throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
      }
      // json & jsonArg are only used from toJSON()
      toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        const ctx = {
          anchors: /* @__PURE__ */ new Map(),
          doc: this,
          keep: !json,
          mapAsMap: mapAsMap === true,
          mapKeyWarned: false,
          maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
        };
        const res = toJS.toJS(this.contents, jsonArg ?? "", ctx);
        if (typeof onAnchor === "function")
          for (const { count: count3, res: res2 } of ctx.anchors.values())
            onAnchor(res2, count3);
        return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
      }
      /**
       * A JSON representation of the document `contents`.
       *
       * @param jsonArg Used by `JSON.stringify` to indicate the array index or
       *   property name.
       */
      toJSON(jsonArg, onAnchor) {
        return this.toJS({ json: true, jsonArg, mapAsMap: false, onAnchor });
      }
      /** A YAML representation of the document. */
      toString(options = {}) {
        if (this.errors.length > 0)
          throw new Error("Document with errors cannot be stringified");
        if ("indent" in options && (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
          const s = JSON.stringify(options.indent);
          throw new Error(`"indent" option must be a positive integer, not ${s}`);
        }
        return stringifyDocument.stringifyDocument(this, options);
      }
    };
    function assertCollection(contents) {
      if (identity.isCollection(contents))
        return true;
      throw new Error("Expected a YAML collection as document contents");
    }
    exports.Document = Document;
  }
});

// node_modules/yaml/dist/errors.js
var require_errors = __commonJS({
  "node_modules/yaml/dist/errors.js"(exports) {
    "use strict";
    var YAMLError = class extends Error {
      constructor(name, pos, code, message) {
        super();
        this.name = name;
        this.code = code;
        this.message = message;
        this.pos = pos;
      }
    };
    var YAMLParseError = class extends YAMLError {
      constructor(pos, code, message) {
        super("YAMLParseError", pos, code, message);
      }
    };
    var YAMLWarning = class extends YAMLError {
      constructor(pos, code, message) {
        super("YAMLWarning", pos, code, message);
      }
    };
    var prettifyError = (src, lc) => (error) => {
      if (error.pos[0] === -1)
        return;
      error.linePos = error.pos.map((pos) => lc.linePos(pos));
      const { line, col } = error.linePos[0];
      error.message += ` at line ${line}, column ${col}`;
      let ci = col - 1;
      let lineStr = src.substring(lc.lineStarts[line - 1], lc.lineStarts[line]).replace(/[\n\r]+$/, "");
      if (ci >= 60 && lineStr.length > 80) {
        const trimStart = Math.min(ci - 39, lineStr.length - 79);
        lineStr = "\u2026" + lineStr.substring(trimStart);
        ci -= trimStart - 1;
      }
      if (lineStr.length > 80)
        lineStr = lineStr.substring(0, 79) + "\u2026";
      if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
        let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
        if (prev.length > 80)
          prev = prev.substring(0, 79) + "\u2026\n";
        lineStr = prev + lineStr;
      }
      if (/[^ ]/.test(lineStr)) {
        let count3 = 1;
        const end = error.linePos[1];
        if (end?.line === line && end.col > col) {
          count3 = Math.max(1, Math.min(end.col - col, 80 - ci));
        }
        const pointer = " ".repeat(ci) + "^".repeat(count3);
        error.message += `:

${lineStr}
${pointer}
`;
      }
    };
    exports.YAMLError = YAMLError;
    exports.YAMLParseError = YAMLParseError;
    exports.YAMLWarning = YAMLWarning;
    exports.prettifyError = prettifyError;
  }
});

// node_modules/yaml/dist/compose/resolve-props.js
var require_resolve_props = __commonJS({
  "node_modules/yaml/dist/compose/resolve-props.js"(exports) {
    "use strict";
    function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
      let spaceBefore = false;
      let atNewline = startOnNewline;
      let hasSpace = startOnNewline;
      let comment2 = "";
      let commentSep = "";
      let hasNewline = false;
      let reqSpace = false;
      let tab = null;
      let anchor = null;
      let tag = null;
      let newlineAfterProp = null;
      let comma = null;
      let found = null;
      let start2 = null;
      for (const token of tokens) {
        if (reqSpace) {
          if (token.type !== "space" && token.type !== "newline" && token.type !== "comma")
            onError(token.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
          reqSpace = false;
        }
        if (tab) {
          if (atNewline && token.type !== "comment" && token.type !== "newline") {
            onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
          }
          tab = null;
        }
        switch (token.type) {
          case "space":
            if (!flow && (indicator !== "doc-start" || next?.type !== "flow-collection") && token.source.includes("	")) {
              tab = token;
            }
            hasSpace = true;
            break;
          case "comment": {
            if (!hasSpace)
              onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
            const cb = token.source.substring(1) || " ";
            if (!comment2)
              comment2 = cb;
            else
              comment2 += commentSep + cb;
            commentSep = "";
            atNewline = false;
            break;
          }
          case "newline":
            if (atNewline) {
              if (comment2)
                comment2 += token.source;
              else if (!found || indicator !== "seq-item-ind")
                spaceBefore = true;
            } else
              commentSep += token.source;
            atNewline = true;
            hasNewline = true;
            if (anchor || tag)
              newlineAfterProp = token;
            hasSpace = true;
            break;
          case "anchor":
            if (anchor)
              onError(token, "MULTIPLE_ANCHORS", "A node can have at most one anchor");
            if (token.source.endsWith(":"))
              onError(token.offset + token.source.length - 1, "BAD_ALIAS", "Anchor ending in : is ambiguous", true);
            anchor = token;
            start2 ?? (start2 = token.offset);
            atNewline = false;
            hasSpace = false;
            reqSpace = true;
            break;
          case "tag": {
            if (tag)
              onError(token, "MULTIPLE_TAGS", "A node can have at most one tag");
            tag = token;
            start2 ?? (start2 = token.offset);
            atNewline = false;
            hasSpace = false;
            reqSpace = true;
            break;
          }
          case indicator:
            if (anchor || tag)
              onError(token, "BAD_PROP_ORDER", `Anchors and tags must be after the ${token.source} indicator`);
            if (found)
              onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.source} in ${flow ?? "collection"}`);
            found = token;
            atNewline = indicator === "seq-item-ind" || indicator === "explicit-key-ind";
            hasSpace = false;
            break;
          case "comma":
            if (flow) {
              if (comma)
                onError(token, "UNEXPECTED_TOKEN", `Unexpected , in ${flow}`);
              comma = token;
              atNewline = false;
              hasSpace = false;
              break;
            }
          // else fallthrough
          default:
            onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.type} token`);
            atNewline = false;
            hasSpace = false;
        }
      }
      const last = tokens[tokens.length - 1];
      const end = last ? last.offset + last.source.length : offset;
      if (reqSpace && next && next.type !== "space" && next.type !== "newline" && next.type !== "comma" && (next.type !== "scalar" || next.source !== "")) {
        onError(next.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
      }
      if (tab && (atNewline && tab.indent <= parentIndent || next?.type === "block-map" || next?.type === "block-seq"))
        onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
      return {
        comma,
        found,
        spaceBefore,
        comment: comment2,
        hasNewline,
        anchor,
        tag,
        newlineAfterProp,
        end,
        start: start2 ?? end
      };
    }
    exports.resolveProps = resolveProps;
  }
});

// node_modules/yaml/dist/compose/util-contains-newline.js
var require_util_contains_newline = __commonJS({
  "node_modules/yaml/dist/compose/util-contains-newline.js"(exports) {
    "use strict";
    function containsNewline(key) {
      if (!key)
        return null;
      switch (key.type) {
        case "alias":
        case "scalar":
        case "double-quoted-scalar":
        case "single-quoted-scalar":
          if (key.source.includes("\n"))
            return true;
          if (key.end) {
            for (const st2 of key.end)
              if (st2.type === "newline")
                return true;
          }
          return false;
        case "flow-collection":
          for (const it of key.items) {
            for (const st2 of it.start)
              if (st2.type === "newline")
                return true;
            if (it.sep) {
              for (const st2 of it.sep)
                if (st2.type === "newline")
                  return true;
            }
            if (containsNewline(it.key) || containsNewline(it.value))
              return true;
          }
          return false;
        default:
          return true;
      }
    }
    exports.containsNewline = containsNewline;
  }
});

// node_modules/yaml/dist/compose/util-flow-indent-check.js
var require_util_flow_indent_check = __commonJS({
  "node_modules/yaml/dist/compose/util-flow-indent-check.js"(exports) {
    "use strict";
    var utilContainsNewline = require_util_contains_newline();
    function flowIndentCheck(indent, fc, onError) {
      if (fc?.type === "flow-collection") {
        const end = fc.end[0];
        if (end.indent === indent && (end.source === "]" || end.source === "}") && utilContainsNewline.containsNewline(fc)) {
          const msg = "Flow end indicator should be more indented than parent";
          onError(end, "BAD_INDENT", msg, true);
        }
      }
    }
    exports.flowIndentCheck = flowIndentCheck;
  }
});

// node_modules/yaml/dist/compose/util-map-includes.js
var require_util_map_includes = __commonJS({
  "node_modules/yaml/dist/compose/util-map-includes.js"(exports) {
    "use strict";
    var identity = require_identity();
    function mapIncludes(ctx, items, search) {
      const { uniqueKeys } = ctx.options;
      if (uniqueKeys === false)
        return false;
      const isEqual = typeof uniqueKeys === "function" ? uniqueKeys : (a, b3) => a === b3 || identity.isScalar(a) && identity.isScalar(b3) && a.value === b3.value;
      return items.some((pair) => isEqual(pair.key, search));
    }
    exports.mapIncludes = mapIncludes;
  }
});

// node_modules/yaml/dist/compose/resolve-block-map.js
var require_resolve_block_map = __commonJS({
  "node_modules/yaml/dist/compose/resolve-block-map.js"(exports) {
    "use strict";
    var Pair = require_Pair();
    var YAMLMap = require_YAMLMap();
    var resolveProps = require_resolve_props();
    var utilContainsNewline = require_util_contains_newline();
    var utilFlowIndentCheck = require_util_flow_indent_check();
    var utilMapIncludes = require_util_map_includes();
    var startColMsg = "All mapping items must start at the same column";
    function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
      const NodeClass = tag?.nodeClass ?? YAMLMap.YAMLMap;
      const map = new NodeClass(ctx.schema);
      if (ctx.atRoot)
        ctx.atRoot = false;
      let offset = bm.offset;
      let commentEnd = null;
      for (const collItem of bm.items) {
        const { start: start2, key, sep, value: value2 } = collItem;
        const keyProps = resolveProps.resolveProps(start2, {
          indicator: "explicit-key-ind",
          next: key ?? sep?.[0],
          offset,
          onError,
          parentIndent: bm.indent,
          startOnNewline: true
        });
        const implicitKey = !keyProps.found;
        if (implicitKey) {
          if (key) {
            if (key.type === "block-seq")
              onError(offset, "BLOCK_AS_IMPLICIT_KEY", "A block sequence may not be used as an implicit map key");
            else if ("indent" in key && key.indent !== bm.indent)
              onError(offset, "BAD_INDENT", startColMsg);
          }
          if (!keyProps.anchor && !keyProps.tag && !sep) {
            commentEnd = keyProps.end;
            if (keyProps.comment) {
              if (map.comment)
                map.comment += "\n" + keyProps.comment;
              else
                map.comment = keyProps.comment;
            }
            continue;
          }
          if (keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key)) {
            onError(key ?? start2[start2.length - 1], "MULTILINE_IMPLICIT_KEY", "Implicit keys need to be on a single line");
          }
        } else if (keyProps.found?.indent !== bm.indent) {
          onError(offset, "BAD_INDENT", startColMsg);
        }
        ctx.atKey = true;
        const keyStart = keyProps.end;
        const keyNode = key ? composeNode(ctx, key, keyProps, onError) : composeEmptyNode(ctx, keyStart, start2, null, keyProps, onError);
        if (ctx.schema.compat)
          utilFlowIndentCheck.flowIndentCheck(bm.indent, key, onError);
        ctx.atKey = false;
        if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
          onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
        const valueProps = resolveProps.resolveProps(sep ?? [], {
          indicator: "map-value-ind",
          next: value2,
          offset: keyNode.range[2],
          onError,
          parentIndent: bm.indent,
          startOnNewline: !key || key.type === "block-scalar"
        });
        offset = valueProps.end;
        if (valueProps.found) {
          if (implicitKey) {
            if (value2?.type === "block-map" && !valueProps.hasNewline)
              onError(offset, "BLOCK_AS_IMPLICIT_KEY", "Nested mappings are not allowed in compact mappings");
            if (ctx.options.strict && keyProps.start < valueProps.found.offset - 1024)
              onError(keyNode.range, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit block mapping key");
          }
          const valueNode = value2 ? composeNode(ctx, value2, valueProps, onError) : composeEmptyNode(ctx, offset, sep, null, valueProps, onError);
          if (ctx.schema.compat)
            utilFlowIndentCheck.flowIndentCheck(bm.indent, value2, onError);
          offset = valueNode.range[2];
          const pair = new Pair.Pair(keyNode, valueNode);
          if (ctx.options.keepSourceTokens)
            pair.srcToken = collItem;
          map.items.push(pair);
        } else {
          if (implicitKey)
            onError(keyNode.range, "MISSING_CHAR", "Implicit map keys need to be followed by map values");
          if (valueProps.comment) {
            if (keyNode.comment)
              keyNode.comment += "\n" + valueProps.comment;
            else
              keyNode.comment = valueProps.comment;
          }
          const pair = new Pair.Pair(keyNode);
          if (ctx.options.keepSourceTokens)
            pair.srcToken = collItem;
          map.items.push(pair);
        }
      }
      if (commentEnd && commentEnd < offset)
        onError(commentEnd, "IMPOSSIBLE", "Map comment with trailing content");
      map.range = [bm.offset, offset, commentEnd ?? offset];
      return map;
    }
    exports.resolveBlockMap = resolveBlockMap;
  }
});

// node_modules/yaml/dist/compose/resolve-block-seq.js
var require_resolve_block_seq = __commonJS({
  "node_modules/yaml/dist/compose/resolve-block-seq.js"(exports) {
    "use strict";
    var YAMLSeq = require_YAMLSeq();
    var resolveProps = require_resolve_props();
    var utilFlowIndentCheck = require_util_flow_indent_check();
    function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs2, onError, tag) {
      const NodeClass = tag?.nodeClass ?? YAMLSeq.YAMLSeq;
      const seq = new NodeClass(ctx.schema);
      if (ctx.atRoot)
        ctx.atRoot = false;
      if (ctx.atKey)
        ctx.atKey = false;
      let offset = bs2.offset;
      let commentEnd = null;
      for (const { start: start2, value: value2 } of bs2.items) {
        const props = resolveProps.resolveProps(start2, {
          indicator: "seq-item-ind",
          next: value2,
          offset,
          onError,
          parentIndent: bs2.indent,
          startOnNewline: true
        });
        if (!props.found) {
          if (props.anchor || props.tag || value2) {
            if (value2?.type === "block-seq")
              onError(props.end, "BAD_INDENT", "All sequence items must start at the same column");
            else
              onError(offset, "MISSING_CHAR", "Sequence item without - indicator");
          } else {
            commentEnd = props.end;
            if (props.comment)
              seq.comment = props.comment;
            continue;
          }
        }
        const node = value2 ? composeNode(ctx, value2, props, onError) : composeEmptyNode(ctx, props.end, start2, null, props, onError);
        if (ctx.schema.compat)
          utilFlowIndentCheck.flowIndentCheck(bs2.indent, value2, onError);
        offset = node.range[2];
        seq.items.push(node);
      }
      seq.range = [bs2.offset, offset, commentEnd ?? offset];
      return seq;
    }
    exports.resolveBlockSeq = resolveBlockSeq;
  }
});

// node_modules/yaml/dist/compose/resolve-end.js
var require_resolve_end = __commonJS({
  "node_modules/yaml/dist/compose/resolve-end.js"(exports) {
    "use strict";
    function resolveEnd(end, offset, reqSpace, onError) {
      let comment2 = "";
      if (end) {
        let hasSpace = false;
        let sep = "";
        for (const token of end) {
          const { source, type } = token;
          switch (type) {
            case "space":
              hasSpace = true;
              break;
            case "comment": {
              if (reqSpace && !hasSpace)
                onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
              const cb = source.substring(1) || " ";
              if (!comment2)
                comment2 = cb;
              else
                comment2 += sep + cb;
              sep = "";
              break;
            }
            case "newline":
              if (comment2)
                sep += source;
              hasSpace = true;
              break;
            default:
              onError(token, "UNEXPECTED_TOKEN", `Unexpected ${type} at node end`);
          }
          offset += source.length;
        }
      }
      return { comment: comment2, offset };
    }
    exports.resolveEnd = resolveEnd;
  }
});

// node_modules/yaml/dist/compose/resolve-flow-collection.js
var require_resolve_flow_collection = __commonJS({
  "node_modules/yaml/dist/compose/resolve-flow-collection.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Pair = require_Pair();
    var YAMLMap = require_YAMLMap();
    var YAMLSeq = require_YAMLSeq();
    var resolveEnd = require_resolve_end();
    var resolveProps = require_resolve_props();
    var utilContainsNewline = require_util_contains_newline();
    var utilMapIncludes = require_util_map_includes();
    var blockMsg = "Block collections are not allowed within flow collections";
    var isBlock = (token) => token && (token.type === "block-map" || token.type === "block-seq");
    function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
      const isMap2 = fc.start.source === "{";
      const fcName = isMap2 ? "flow map" : "flow sequence";
      const NodeClass = tag?.nodeClass ?? (isMap2 ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq);
      const coll = new NodeClass(ctx.schema);
      coll.flow = true;
      const atRoot = ctx.atRoot;
      if (atRoot)
        ctx.atRoot = false;
      if (ctx.atKey)
        ctx.atKey = false;
      let offset = fc.offset + fc.start.source.length;
      for (let i = 0; i < fc.items.length; ++i) {
        const collItem = fc.items[i];
        const { start: start2, key, sep, value: value2 } = collItem;
        const props = resolveProps.resolveProps(start2, {
          flow: fcName,
          indicator: "explicit-key-ind",
          next: key ?? sep?.[0],
          offset,
          onError,
          parentIndent: fc.indent,
          startOnNewline: false
        });
        if (!props.found) {
          if (!props.anchor && !props.tag && !sep && !value2) {
            if (i === 0 && props.comma)
              onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
            else if (i < fc.items.length - 1)
              onError(props.start, "UNEXPECTED_TOKEN", `Unexpected empty item in ${fcName}`);
            if (props.comment) {
              if (coll.comment)
                coll.comment += "\n" + props.comment;
              else
                coll.comment = props.comment;
            }
            offset = props.end;
            continue;
          }
          if (!isMap2 && ctx.options.strict && utilContainsNewline.containsNewline(key))
            onError(
              key,
              // checked by containsNewline()
              "MULTILINE_IMPLICIT_KEY",
              "Implicit keys of flow sequence pairs need to be on a single line"
            );
        }
        if (i === 0) {
          if (props.comma)
            onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
        } else {
          if (!props.comma)
            onError(props.start, "MISSING_CHAR", `Missing , between ${fcName} items`);
          if (props.comment) {
            let prevItemComment = "";
            loop: for (const st2 of start2) {
              switch (st2.type) {
                case "comma":
                case "space":
                  break;
                case "comment":
                  prevItemComment = st2.source.substring(1);
                  break loop;
                default:
                  break loop;
              }
            }
            if (prevItemComment) {
              let prev = coll.items[coll.items.length - 1];
              if (identity.isPair(prev))
                prev = prev.value ?? prev.key;
              if (prev.comment)
                prev.comment += "\n" + prevItemComment;
              else
                prev.comment = prevItemComment;
              props.comment = props.comment.substring(prevItemComment.length + 1);
            }
          }
        }
        if (!isMap2 && !sep && !props.found) {
          const valueNode = value2 ? composeNode(ctx, value2, props, onError) : composeEmptyNode(ctx, props.end, sep, null, props, onError);
          coll.items.push(valueNode);
          offset = valueNode.range[2];
          if (isBlock(value2))
            onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
        } else {
          ctx.atKey = true;
          const keyStart = props.end;
          const keyNode = key ? composeNode(ctx, key, props, onError) : composeEmptyNode(ctx, keyStart, start2, null, props, onError);
          if (isBlock(key))
            onError(keyNode.range, "BLOCK_IN_FLOW", blockMsg);
          ctx.atKey = false;
          const valueProps = resolveProps.resolveProps(sep ?? [], {
            flow: fcName,
            indicator: "map-value-ind",
            next: value2,
            offset: keyNode.range[2],
            onError,
            parentIndent: fc.indent,
            startOnNewline: false
          });
          if (valueProps.found) {
            if (!isMap2 && !props.found && ctx.options.strict) {
              if (sep)
                for (const st2 of sep) {
                  if (st2 === valueProps.found)
                    break;
                  if (st2.type === "newline") {
                    onError(st2, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
                    break;
                  }
                }
              if (props.start < valueProps.found.offset - 1024)
                onError(valueProps.found, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit flow sequence key");
            }
          } else if (value2) {
            if ("source" in value2 && value2.source?.[0] === ":")
              onError(value2, "MISSING_CHAR", `Missing space after : in ${fcName}`);
            else
              onError(valueProps.start, "MISSING_CHAR", `Missing , or : between ${fcName} items`);
          }
          const valueNode = value2 ? composeNode(ctx, value2, valueProps, onError) : valueProps.found ? composeEmptyNode(ctx, valueProps.end, sep, null, valueProps, onError) : null;
          if (valueNode) {
            if (isBlock(value2))
              onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
          } else if (valueProps.comment) {
            if (keyNode.comment)
              keyNode.comment += "\n" + valueProps.comment;
            else
              keyNode.comment = valueProps.comment;
          }
          const pair = new Pair.Pair(keyNode, valueNode);
          if (ctx.options.keepSourceTokens)
            pair.srcToken = collItem;
          if (isMap2) {
            const map = coll;
            if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
              onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
            map.items.push(pair);
          } else {
            const map = new YAMLMap.YAMLMap(ctx.schema);
            map.flow = true;
            map.items.push(pair);
            const endRange = (valueNode ?? keyNode).range;
            map.range = [keyNode.range[0], endRange[1], endRange[2]];
            coll.items.push(map);
          }
          offset = valueNode ? valueNode.range[2] : valueProps.end;
        }
      }
      const expectedEnd = isMap2 ? "}" : "]";
      const [ce3, ...ee3] = fc.end;
      let cePos = offset;
      if (ce3?.source === expectedEnd)
        cePos = ce3.offset + ce3.source.length;
      else {
        const name = fcName[0].toUpperCase() + fcName.substring(1);
        const msg = atRoot ? `${name} must end with a ${expectedEnd}` : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
        onError(offset, atRoot ? "MISSING_CHAR" : "BAD_INDENT", msg);
        if (ce3 && ce3.source.length !== 1)
          ee3.unshift(ce3);
      }
      if (ee3.length > 0) {
        const end = resolveEnd.resolveEnd(ee3, cePos, ctx.options.strict, onError);
        if (end.comment) {
          if (coll.comment)
            coll.comment += "\n" + end.comment;
          else
            coll.comment = end.comment;
        }
        coll.range = [fc.offset, cePos, end.offset];
      } else {
        coll.range = [fc.offset, cePos, cePos];
      }
      return coll;
    }
    exports.resolveFlowCollection = resolveFlowCollection;
  }
});

// node_modules/yaml/dist/compose/compose-collection.js
var require_compose_collection = __commonJS({
  "node_modules/yaml/dist/compose/compose-collection.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Scalar = require_Scalar();
    var YAMLMap = require_YAMLMap();
    var YAMLSeq = require_YAMLSeq();
    var resolveBlockMap = require_resolve_block_map();
    var resolveBlockSeq = require_resolve_block_seq();
    var resolveFlowCollection = require_resolve_flow_collection();
    function resolveCollection(CN, ctx, token, onError, tagName, tag) {
      const coll = token.type === "block-map" ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag) : token.type === "block-seq" ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag) : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag);
      const Coll = coll.constructor;
      if (tagName === "!" || tagName === Coll.tagName) {
        coll.tag = Coll.tagName;
        return coll;
      }
      if (tagName)
        coll.tag = tagName;
      return coll;
    }
    function composeCollection(CN, ctx, token, props, onError) {
      const tagToken = props.tag;
      const tagName = !tagToken ? null : ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg));
      if (token.type === "block-seq") {
        const { anchor, newlineAfterProp: nl } = props;
        const lastProp = anchor && tagToken ? anchor.offset > tagToken.offset ? anchor : tagToken : anchor ?? tagToken;
        if (lastProp && (!nl || nl.offset < lastProp.offset)) {
          const message = "Missing newline after block sequence props";
          onError(lastProp, "MISSING_CHAR", message);
        }
      }
      const expType = token.type === "block-map" ? "map" : token.type === "block-seq" ? "seq" : token.start.source === "{" ? "map" : "seq";
      if (!tagToken || !tagName || tagName === "!" || tagName === YAMLMap.YAMLMap.tagName && expType === "map" || tagName === YAMLSeq.YAMLSeq.tagName && expType === "seq") {
        return resolveCollection(CN, ctx, token, onError, tagName);
      }
      let tag = ctx.schema.tags.find((t2) => t2.tag === tagName && t2.collection === expType);
      if (!tag) {
        const kt2 = ctx.schema.knownTags[tagName];
        if (kt2?.collection === expType) {
          ctx.schema.tags.push(Object.assign({}, kt2, { default: false }));
          tag = kt2;
        } else {
          if (kt2) {
            onError(tagToken, "BAD_COLLECTION_TYPE", `${kt2.tag} used for ${expType} collection, but expects ${kt2.collection ?? "scalar"}`, true);
          } else {
            onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, true);
          }
          return resolveCollection(CN, ctx, token, onError, tagName);
        }
      }
      const coll = resolveCollection(CN, ctx, token, onError, tagName, tag);
      const res = tag.resolve?.(coll, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg), ctx.options) ?? coll;
      const node = identity.isNode(res) ? res : new Scalar.Scalar(res);
      node.range = coll.range;
      node.tag = tagName;
      if (tag?.format)
        node.format = tag.format;
      return node;
    }
    exports.composeCollection = composeCollection;
  }
});

// node_modules/yaml/dist/compose/resolve-block-scalar.js
var require_resolve_block_scalar = __commonJS({
  "node_modules/yaml/dist/compose/resolve-block-scalar.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    function resolveBlockScalar(ctx, scalar, onError) {
      const start2 = scalar.offset;
      const header2 = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
      if (!header2)
        return { value: "", type: null, comment: "", range: [start2, start2, start2] };
      const type = header2.mode === ">" ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL;
      const lines = scalar.source ? splitLines(scalar.source) : [];
      let chompStart = lines.length;
      for (let i = lines.length - 1; i >= 0; --i) {
        const content = lines[i][1];
        if (content === "" || content === "\r")
          chompStart = i;
        else
          break;
      }
      if (chompStart === 0) {
        const value3 = header2.chomp === "+" && lines.length > 0 ? "\n".repeat(Math.max(1, lines.length - 1)) : "";
        let end2 = start2 + header2.length;
        if (scalar.source)
          end2 += scalar.source.length;
        return { value: value3, type, comment: header2.comment, range: [start2, end2, end2] };
      }
      let trimIndent = scalar.indent + header2.indent;
      let offset = scalar.offset + header2.length;
      let contentStart = 0;
      for (let i = 0; i < chompStart; ++i) {
        const [indent, content] = lines[i];
        if (content === "" || content === "\r") {
          if (header2.indent === 0 && indent.length > trimIndent)
            trimIndent = indent.length;
        } else {
          if (indent.length < trimIndent) {
            const message = "Block scalars with more-indented leading empty lines must use an explicit indentation indicator";
            onError(offset + indent.length, "MISSING_CHAR", message);
          }
          if (header2.indent === 0)
            trimIndent = indent.length;
          contentStart = i;
          if (trimIndent === 0 && !ctx.atRoot) {
            const message = "Block scalar values in collections must be indented";
            onError(offset, "BAD_INDENT", message);
          }
          break;
        }
        offset += indent.length + content.length + 1;
      }
      for (let i = lines.length - 1; i >= chompStart; --i) {
        if (lines[i][0].length > trimIndent)
          chompStart = i + 1;
      }
      let value2 = "";
      let sep = "";
      let prevMoreIndented = false;
      for (let i = 0; i < contentStart; ++i)
        value2 += lines[i][0].slice(trimIndent) + "\n";
      for (let i = contentStart; i < chompStart; ++i) {
        let [indent, content] = lines[i];
        offset += indent.length + content.length + 1;
        const crlf = content[content.length - 1] === "\r";
        if (crlf)
          content = content.slice(0, -1);
        if (content && indent.length < trimIndent) {
          const src = header2.indent ? "explicit indentation indicator" : "first line";
          const message = `Block scalar lines must not be less indented than their ${src}`;
          onError(offset - content.length - (crlf ? 2 : 1), "BAD_INDENT", message);
          indent = "";
        }
        if (type === Scalar.Scalar.BLOCK_LITERAL) {
          value2 += sep + indent.slice(trimIndent) + content;
          sep = "\n";
        } else if (indent.length > trimIndent || content[0] === "	") {
          if (sep === " ")
            sep = "\n";
          else if (!prevMoreIndented && sep === "\n")
            sep = "\n\n";
          value2 += sep + indent.slice(trimIndent) + content;
          sep = "\n";
          prevMoreIndented = true;
        } else if (content === "") {
          if (sep === "\n")
            value2 += "\n";
          else
            sep = "\n";
        } else {
          value2 += sep + content;
          sep = " ";
          prevMoreIndented = false;
        }
      }
      switch (header2.chomp) {
        case "-":
          break;
        case "+":
          for (let i = chompStart; i < lines.length; ++i)
            value2 += "\n" + lines[i][0].slice(trimIndent);
          if (value2[value2.length - 1] !== "\n")
            value2 += "\n";
          break;
        default:
          value2 += "\n";
      }
      const end = start2 + header2.length + scalar.source.length;
      return { value: value2, type, comment: header2.comment, range: [start2, end, end] };
    }
    function parseBlockScalarHeader({ offset, props }, strict, onError) {
      if (props[0].type !== "block-scalar-header") {
        onError(props[0], "IMPOSSIBLE", "Block scalar header not found");
        return null;
      }
      const { source } = props[0];
      const mode = source[0];
      let indent = 0;
      let chomp = "";
      let error = -1;
      for (let i = 1; i < source.length; ++i) {
        const ch = source[i];
        if (!chomp && (ch === "-" || ch === "+"))
          chomp = ch;
        else {
          const n = Number(ch);
          if (!indent && n)
            indent = n;
          else if (error === -1)
            error = offset + i;
        }
      }
      if (error !== -1)
        onError(error, "UNEXPECTED_TOKEN", `Block scalar header includes extra characters: ${source}`);
      let hasSpace = false;
      let comment2 = "";
      let length = source.length;
      for (let i = 1; i < props.length; ++i) {
        const token = props[i];
        switch (token.type) {
          case "space":
            hasSpace = true;
          // fallthrough
          case "newline":
            length += token.source.length;
            break;
          case "comment":
            if (strict && !hasSpace) {
              const message = "Comments must be separated from other tokens by white space characters";
              onError(token, "MISSING_CHAR", message);
            }
            length += token.source.length;
            comment2 = token.source.substring(1);
            break;
          case "error":
            onError(token, "UNEXPECTED_TOKEN", token.message);
            length += token.source.length;
            break;
          /* istanbul ignore next should not happen */
          default: {
            const message = `Unexpected token in block scalar header: ${token.type}`;
            onError(token, "UNEXPECTED_TOKEN", message);
            const ts2 = token.source;
            if (ts2 && typeof ts2 === "string")
              length += ts2.length;
          }
        }
      }
      return { mode, indent, chomp, comment: comment2, length };
    }
    function splitLines(source) {
      const split = source.split(/\n( *)/);
      const first = split[0];
      const m3 = first.match(/^( *)/);
      const line0 = m3?.[1] ? [m3[1], first.slice(m3[1].length)] : ["", first];
      const lines = [line0];
      for (let i = 1; i < split.length; i += 2)
        lines.push([split[i], split[i + 1]]);
      return lines;
    }
    exports.resolveBlockScalar = resolveBlockScalar;
  }
});

// node_modules/yaml/dist/compose/resolve-flow-scalar.js
var require_resolve_flow_scalar = __commonJS({
  "node_modules/yaml/dist/compose/resolve-flow-scalar.js"(exports) {
    "use strict";
    var Scalar = require_Scalar();
    var resolveEnd = require_resolve_end();
    function resolveFlowScalar(scalar, strict, onError) {
      const { offset, type, source, end } = scalar;
      let _type;
      let value2;
      const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
      switch (type) {
        case "scalar":
          _type = Scalar.Scalar.PLAIN;
          value2 = plainValue(source, _onError);
          break;
        case "single-quoted-scalar":
          _type = Scalar.Scalar.QUOTE_SINGLE;
          value2 = singleQuotedValue(source, _onError);
          break;
        case "double-quoted-scalar":
          _type = Scalar.Scalar.QUOTE_DOUBLE;
          value2 = doubleQuotedValue(source, _onError);
          break;
        /* istanbul ignore next should not happen */
        default:
          onError(scalar, "UNEXPECTED_TOKEN", `Expected a flow scalar value, but found: ${type}`);
          return {
            value: "",
            type: null,
            comment: "",
            range: [offset, offset + source.length, offset + source.length]
          };
      }
      const valueEnd = offset + source.length;
      const re3 = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
      return {
        value: value2,
        type: _type,
        comment: re3.comment,
        range: [offset, valueEnd, re3.offset]
      };
    }
    function plainValue(source, onError) {
      let badChar = "";
      switch (source[0]) {
        /* istanbul ignore next should not happen */
        case "	":
          badChar = "a tab character";
          break;
        case ",":
          badChar = "flow indicator character ,";
          break;
        case "%":
          badChar = "directive indicator character %";
          break;
        case "|":
        case ">": {
          badChar = `block scalar indicator ${source[0]}`;
          break;
        }
        case "@":
        case "`": {
          badChar = `reserved character ${source[0]}`;
          break;
        }
      }
      if (badChar)
        onError(0, "BAD_SCALAR_START", `Plain value cannot start with ${badChar}`);
      return unfoldLines(source);
    }
    function singleQuotedValue(source, onError) {
      if (source[source.length - 1] !== "'" || source.length === 1)
        onError(source.length, "MISSING_CHAR", "Missing closing 'quote");
      return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
    }
    function unfoldLines(source) {
      const line = /(.*?)\r?\n/sy;
      let match = line.exec(source);
      if (!match)
        return source;
      let trimEnd, trimBoth;
      try {
        trimEnd = new RegExp("(?<![ 	])[ 	]+$");
        trimBoth = new RegExp("^[ 	]+|(?<![ 	])[ 	]+$", "g");
      } catch {
        trimEnd = /[ \t]+$/;
        trimBoth = /^[ \t]+|[ \t]+$/g;
      }
      let res = match[1].replace(trimEnd, "");
      let sep = " ";
      let pos = line.lastIndex;
      while (match = line.exec(source)) {
        const lm = match[1].replace(trimBoth, "");
        if (lm === "") {
          if (sep === "\n")
            res += sep;
          else
            sep = "\n";
        } else {
          res += sep + lm;
          sep = " ";
        }
        pos = line.lastIndex;
      }
      const last = /[ \t]*(.*)/sy;
      last.lastIndex = pos;
      match = last.exec(source);
      return res + sep + (match?.[1] ?? "");
    }
    function doubleQuotedValue(source, onError) {
      let res = "";
      for (let i = 1; i < source.length - 1; ++i) {
        const ch = source[i];
        if (ch === "\r" && source[i + 1] === "\n")
          continue;
        if (ch === "\n") {
          const { fold: fold2, offset } = foldNewline(source, i);
          res += fold2;
          i = offset;
        } else if (ch === "\\") {
          let next = source[++i];
          const cc = escapeCodes[next];
          if (cc)
            res += cc;
          else if (next === "\n") {
            next = source[i + 1];
            while (next === " " || next === "	")
              next = source[++i + 1];
          } else if (next === "\r" && source[i + 1] === "\n") {
            next = source[++i + 1];
            while (next === " " || next === "	")
              next = source[++i + 1];
          } else if (next === "x" || next === "u" || next === "U") {
            const length = next === "x" ? 2 : next === "u" ? 4 : 8;
            res += parseCharCode(source, i + 1, length, onError);
            i += length;
          } else {
            const raw = source.substr(i - 1, 2);
            onError(i - 1, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
            res += raw;
          }
        } else if (ch === " " || ch === "	") {
          const wsStart = i;
          let next = source[i + 1];
          while (next === " " || next === "	")
            next = source[++i + 1];
          if (next !== "\n" && !(next === "\r" && source[i + 2] === "\n"))
            res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
        } else {
          res += ch;
        }
      }
      if (source[source.length - 1] !== '"' || source.length === 1)
        onError(source.length, "MISSING_CHAR", 'Missing closing "quote');
      return res;
    }
    function foldNewline(source, offset) {
      let fold2 = "";
      let ch = source[offset + 1];
      while (ch === " " || ch === "	" || ch === "\n" || ch === "\r") {
        if (ch === "\r" && source[offset + 2] !== "\n")
          break;
        if (ch === "\n")
          fold2 += "\n";
        offset += 1;
        ch = source[offset + 1];
      }
      if (!fold2)
        fold2 = " ";
      return { fold: fold2, offset };
    }
    var escapeCodes = {
      "0": "\0",
      // null character
      a: "\x07",
      // bell character
      b: "\b",
      // backspace
      e: "\x1B",
      // escape character
      f: "\f",
      // form feed
      n: "\n",
      // line feed
      r: "\r",
      // carriage return
      t: "	",
      // horizontal tab
      v: "\v",
      // vertical tab
      N: "\x85",
      // Unicode next line
      _: "\xA0",
      // Unicode non-breaking space
      L: "\u2028",
      // Unicode line separator
      P: "\u2029",
      // Unicode paragraph separator
      " ": " ",
      '"': '"',
      "/": "/",
      "\\": "\\",
      "	": "	"
    };
    function parseCharCode(source, offset, length, onError) {
      const cc = source.substr(offset, length);
      const ok = cc.length === length && /^[0-9a-fA-F]+$/.test(cc);
      const code = ok ? parseInt(cc, 16) : NaN;
      try {
        return String.fromCodePoint(code);
      } catch {
        const raw = source.substr(offset - 2, length + 2);
        onError(offset - 2, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
        return raw;
      }
    }
    exports.resolveFlowScalar = resolveFlowScalar;
  }
});

// node_modules/yaml/dist/compose/compose-scalar.js
var require_compose_scalar = __commonJS({
  "node_modules/yaml/dist/compose/compose-scalar.js"(exports) {
    "use strict";
    var identity = require_identity();
    var Scalar = require_Scalar();
    var resolveBlockScalar = require_resolve_block_scalar();
    var resolveFlowScalar = require_resolve_flow_scalar();
    function composeScalar(ctx, token, tagToken, onError) {
      const { value: value2, type, comment: comment2, range } = token.type === "block-scalar" ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError) : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError);
      const tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null;
      let tag;
      if (ctx.options.stringKeys && ctx.atKey) {
        tag = ctx.schema[identity.SCALAR];
      } else if (tagName)
        tag = findScalarTagByName(ctx.schema, value2, tagName, tagToken, onError);
      else if (token.type === "scalar")
        tag = findScalarTagByTest(ctx, value2, token, onError);
      else
        tag = ctx.schema[identity.SCALAR];
      let scalar;
      try {
        const res = tag.resolve(value2, (msg) => onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg), ctx.options);
        scalar = identity.isScalar(res) ? res : new Scalar.Scalar(res);
      } catch (error) {
        const msg = error instanceof Error ? error.message : String(error);
        onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg);
        scalar = new Scalar.Scalar(value2);
      }
      scalar.range = range;
      scalar.source = value2;
      if (type)
        scalar.type = type;
      if (tagName)
        scalar.tag = tagName;
      if (tag.format)
        scalar.format = tag.format;
      if (comment2)
        scalar.comment = comment2;
      return scalar;
    }
    function findScalarTagByName(schema, value2, tagName, tagToken, onError) {
      if (tagName === "!")
        return schema[identity.SCALAR];
      const matchWithTest = [];
      for (const tag of schema.tags) {
        if (!tag.collection && tag.tag === tagName) {
          if (tag.default && tag.test)
            matchWithTest.push(tag);
          else
            return tag;
        }
      }
      for (const tag of matchWithTest)
        if (tag.test?.test(value2))
          return tag;
      const kt2 = schema.knownTags[tagName];
      if (kt2 && !kt2.collection) {
        schema.tags.push(Object.assign({}, kt2, { default: false, test: void 0 }));
        return kt2;
      }
      onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, tagName !== "tag:yaml.org,2002:str");
      return schema[identity.SCALAR];
    }
    function findScalarTagByTest({ atKey, directives, schema }, value2, token, onError) {
      const tag = schema.tags.find((tag2) => (tag2.default === true || atKey && tag2.default === "key") && tag2.test?.test(value2)) || schema[identity.SCALAR];
      if (schema.compat) {
        const compat = schema.compat.find((tag2) => tag2.default && tag2.test?.test(value2)) ?? schema[identity.SCALAR];
        if (tag.tag !== compat.tag) {
          const ts2 = directives.tagString(tag.tag);
          const cs2 = directives.tagString(compat.tag);
          const msg = `Value may be parsed as either ${ts2} or ${cs2}`;
          onError(token, "TAG_RESOLVE_FAILED", msg, true);
        }
      }
      return tag;
    }
    exports.composeScalar = composeScalar;
  }
});

// node_modules/yaml/dist/compose/util-empty-scalar-position.js
var require_util_empty_scalar_position = __commonJS({
  "node_modules/yaml/dist/compose/util-empty-scalar-position.js"(exports) {
    "use strict";
    function emptyScalarPosition(offset, before, pos) {
      if (before) {
        pos ?? (pos = before.length);
        for (let i = pos - 1; i >= 0; --i) {
          let st2 = before[i];
          switch (st2.type) {
            case "space":
            case "comment":
            case "newline":
              offset -= st2.source.length;
              continue;
          }
          st2 = before[++i];
          while (st2?.type === "space") {
            offset += st2.source.length;
            st2 = before[++i];
          }
          break;
        }
      }
      return offset;
    }
    exports.emptyScalarPosition = emptyScalarPosition;
  }
});

// node_modules/yaml/dist/compose/compose-node.js
var require_compose_node = __commonJS({
  "node_modules/yaml/dist/compose/compose-node.js"(exports) {
    "use strict";
    var Alias = require_Alias();
    var identity = require_identity();
    var composeCollection = require_compose_collection();
    var composeScalar = require_compose_scalar();
    var resolveEnd = require_resolve_end();
    var utilEmptyScalarPosition = require_util_empty_scalar_position();
    var CN = { composeNode, composeEmptyNode };
    function composeNode(ctx, token, props, onError) {
      const atKey = ctx.atKey;
      const { spaceBefore, comment: comment2, anchor, tag } = props;
      let node;
      let isSrcToken = true;
      switch (token.type) {
        case "alias":
          node = composeAlias(ctx, token, onError);
          if (anchor || tag)
            onError(token, "ALIAS_PROPS", "An alias node must not specify any properties");
          break;
        case "scalar":
        case "single-quoted-scalar":
        case "double-quoted-scalar":
        case "block-scalar":
          node = composeScalar.composeScalar(ctx, token, tag, onError);
          if (anchor)
            node.anchor = anchor.source.substring(1);
          break;
        case "block-map":
        case "block-seq":
        case "flow-collection":
          try {
            node = composeCollection.composeCollection(CN, ctx, token, props, onError);
            if (anchor)
              node.anchor = anchor.source.substring(1);
          } catch (error) {
            const message = error instanceof Error ? error.message : String(error);
            onError(token, "RESOURCE_EXHAUSTION", message);
          }
          break;
        default: {
          const message = token.type === "error" ? token.message : `Unsupported token (type: ${token.type})`;
          onError(token, "UNEXPECTED_TOKEN", message);
          isSrcToken = false;
        }
      }
      node ?? (node = composeEmptyNode(ctx, token.offset, void 0, null, props, onError));
      if (anchor && node.anchor === "")
        onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
      if (atKey && ctx.options.stringKeys && (!identity.isScalar(node) || typeof node.value !== "string" || node.tag && node.tag !== "tag:yaml.org,2002:str")) {
        const msg = "With stringKeys, all keys must be strings";
        onError(tag ?? token, "NON_STRING_KEY", msg);
      }
      if (spaceBefore)
        node.spaceBefore = true;
      if (comment2) {
        if (token.type === "scalar" && token.source === "")
          node.comment = comment2;
        else
          node.commentBefore = comment2;
      }
      if (ctx.options.keepSourceTokens && isSrcToken)
        node.srcToken = token;
      return node;
    }
    function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment: comment2, anchor, tag, end }, onError) {
      const token = {
        type: "scalar",
        offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
        indent: -1,
        source: ""
      };
      const node = composeScalar.composeScalar(ctx, token, tag, onError);
      if (anchor) {
        node.anchor = anchor.source.substring(1);
        if (node.anchor === "")
          onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
      }
      if (spaceBefore)
        node.spaceBefore = true;
      if (comment2) {
        node.comment = comment2;
        node.range[2] = end;
      }
      return node;
    }
    function composeAlias({ options }, { offset, source, end }, onError) {
      const alias = new Alias.Alias(source.substring(1));
      if (alias.source === "")
        onError(offset, "BAD_ALIAS", "Alias cannot be an empty string");
      if (alias.source.endsWith(":"))
        onError(offset + source.length - 1, "BAD_ALIAS", "Alias ending in : is ambiguous", true);
      const valueEnd = offset + source.length;
      const re3 = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
      alias.range = [offset, valueEnd, re3.offset];
      if (re3.comment)
        alias.comment = re3.comment;
      return alias;
    }
    exports.composeEmptyNode = composeEmptyNode;
    exports.composeNode = composeNode;
  }
});

// node_modules/yaml/dist/compose/compose-doc.js
var require_compose_doc = __commonJS({
  "node_modules/yaml/dist/compose/compose-doc.js"(exports) {
    "use strict";
    var Document = require_Document();
    var composeNode = require_compose_node();
    var resolveEnd = require_resolve_end();
    var resolveProps = require_resolve_props();
    function composeDoc(options, directives, { offset, start: start2, value: value2, end }, onError) {
      const opts = Object.assign({ _directives: directives }, options);
      const doc = new Document.Document(void 0, opts);
      const ctx = {
        atKey: false,
        atRoot: true,
        directives: doc.directives,
        options: doc.options,
        schema: doc.schema
      };
      const props = resolveProps.resolveProps(start2, {
        indicator: "doc-start",
        next: value2 ?? end?.[0],
        offset,
        onError,
        parentIndent: 0,
        startOnNewline: true
      });
      if (props.found) {
        doc.directives.docStart = true;
        if (value2 && (value2.type === "block-map" || value2.type === "block-seq") && !props.hasNewline)
          onError(props.end, "MISSING_CHAR", "Block collection cannot start on same line with directives-end marker");
      }
      doc.contents = value2 ? composeNode.composeNode(ctx, value2, props, onError) : composeNode.composeEmptyNode(ctx, props.end, start2, null, props, onError);
      const contentEnd = doc.contents.range[2];
      const re3 = resolveEnd.resolveEnd(end, contentEnd, false, onError);
      if (re3.comment)
        doc.comment = re3.comment;
      doc.range = [offset, contentEnd, re3.offset];
      return doc;
    }
    exports.composeDoc = composeDoc;
  }
});

// node_modules/yaml/dist/compose/composer.js
var require_composer = __commonJS({
  "node_modules/yaml/dist/compose/composer.js"(exports) {
    "use strict";
    var node_process = __require("process");
    var directives = require_directives();
    var Document = require_Document();
    var errors = require_errors();
    var identity = require_identity();
    var composeDoc = require_compose_doc();
    var resolveEnd = require_resolve_end();
    function getErrorPos(src) {
      if (typeof src === "number")
        return [src, src + 1];
      if (Array.isArray(src))
        return src.length === 2 ? src : [src[0], src[1]];
      const { offset, source } = src;
      return [offset, offset + (typeof source === "string" ? source.length : 1)];
    }
    function parsePrelude(prelude) {
      let comment2 = "";
      let atComment = false;
      let afterEmptyLine = false;
      for (let i = 0; i < prelude.length; ++i) {
        const source = prelude[i];
        switch (source[0]) {
          case "#":
            comment2 += (comment2 === "" ? "" : afterEmptyLine ? "\n\n" : "\n") + (source.substring(1) || " ");
            atComment = true;
            afterEmptyLine = false;
            break;
          case "%":
            if (prelude[i + 1]?.[0] !== "#")
              i += 1;
            atComment = false;
            break;
          default:
            if (!atComment)
              afterEmptyLine = true;
            atComment = false;
        }
      }
      return { comment: comment2, afterEmptyLine };
    }
    var Composer = class {
      constructor(options = {}) {
        this.doc = null;
        this.atDirectives = false;
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
        this.onError = (source, code, message, warning) => {
          const pos = getErrorPos(source);
          if (warning)
            this.warnings.push(new errors.YAMLWarning(pos, code, message));
          else
            this.errors.push(new errors.YAMLParseError(pos, code, message));
        };
        this.directives = new directives.Directives({ version: options.version || "1.2" });
        this.options = options;
      }
      decorate(doc, afterDoc) {
        const { comment: comment2, afterEmptyLine } = parsePrelude(this.prelude);
        if (comment2) {
          const dc = doc.contents;
          if (afterDoc) {
            doc.comment = doc.comment ? `${doc.comment}
${comment2}` : comment2;
          } else if (afterEmptyLine || doc.directives.docStart || !dc) {
            doc.commentBefore = comment2;
          } else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
            let it = dc.items[0];
            if (identity.isPair(it))
              it = it.key;
            const cb = it.commentBefore;
            it.commentBefore = cb ? `${comment2}
${cb}` : comment2;
          } else {
            const cb = dc.commentBefore;
            dc.commentBefore = cb ? `${comment2}
${cb}` : comment2;
          }
        }
        if (afterDoc) {
          for (let i = 0; i < this.errors.length; ++i)
            doc.errors.push(this.errors[i]);
          for (let i = 0; i < this.warnings.length; ++i)
            doc.warnings.push(this.warnings[i]);
        } else {
          doc.errors = this.errors;
          doc.warnings = this.warnings;
        }
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
      }
      /**
       * Current stream status information.
       *
       * Mostly useful at the end of input for an empty stream.
       */
      streamInfo() {
        return {
          comment: parsePrelude(this.prelude).comment,
          directives: this.directives,
          errors: this.errors,
          warnings: this.warnings
        };
      }
      /**
       * Compose tokens into documents.
       *
       * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
       * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
       */
      *compose(tokens, forceDoc = false, endOffset = -1) {
        for (const token of tokens)
          yield* this.next(token);
        yield* this.end(forceDoc, endOffset);
      }
      /** Advance the composer by one CST token. */
      *next(token) {
        if (node_process.env.LOG_STREAM)
          console.dir(token, { depth: null });
        switch (token.type) {
          case "directive":
            this.directives.add(token.source, (offset, message, warning) => {
              const pos = getErrorPos(token);
              pos[0] += offset;
              this.onError(pos, "BAD_DIRECTIVE", message, warning);
            });
            this.prelude.push(token.source);
            this.atDirectives = true;
            break;
          case "document": {
            const doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
            if (this.atDirectives && !doc.directives.docStart)
              this.onError(token, "MISSING_CHAR", "Missing directives-end/doc-start indicator line");
            this.decorate(doc, false);
            if (this.doc)
              yield this.doc;
            this.doc = doc;
            this.atDirectives = false;
            break;
          }
          case "byte-order-mark":
          case "space":
            break;
          case "comment":
          case "newline":
            this.prelude.push(token.source);
            break;
          case "error": {
            const msg = token.source ? `${token.message}: ${JSON.stringify(token.source)}` : token.message;
            const error = new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg);
            if (this.atDirectives || !this.doc)
              this.errors.push(error);
            else
              this.doc.errors.push(error);
            break;
          }
          case "doc-end": {
            if (!this.doc) {
              const msg = "Unexpected doc-end without preceding document";
              this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg));
              break;
            }
            this.doc.directives.docEnd = true;
            const end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
            this.decorate(this.doc, true);
            if (end.comment) {
              const dc = this.doc.comment;
              this.doc.comment = dc ? `${dc}
${end.comment}` : end.comment;
            }
            this.doc.range[2] = end.offset;
            break;
          }
          default:
            this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", `Unsupported token ${token.type}`));
        }
      }
      /**
       * Call at end of input to yield any remaining document.
       *
       * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
       * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
       */
      *end(forceDoc = false, endOffset = -1) {
        if (this.doc) {
          this.decorate(this.doc, true);
          yield this.doc;
          this.doc = null;
        } else if (forceDoc) {
          const opts = Object.assign({ _directives: this.directives }, this.options);
          const doc = new Document.Document(void 0, opts);
          if (this.atDirectives)
            this.onError(endOffset, "MISSING_CHAR", "Missing directives-end indicator line");
          doc.range = [0, endOffset, endOffset];
          this.decorate(doc, false);
          yield doc;
        }
      }
    };
    exports.Composer = Composer;
  }
});

// node_modules/yaml/dist/parse/cst-scalar.js
var require_cst_scalar = __commonJS({
  "node_modules/yaml/dist/parse/cst-scalar.js"(exports) {
    "use strict";
    var resolveBlockScalar = require_resolve_block_scalar();
    var resolveFlowScalar = require_resolve_flow_scalar();
    var errors = require_errors();
    var stringifyString = require_stringifyString();
    function resolveAsScalar(token, strict = true, onError) {
      if (token) {
        const _onError = (pos, code, message) => {
          const offset = typeof pos === "number" ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
          if (onError)
            onError(offset, code, message);
          else
            throw new errors.YAMLParseError([offset, offset + 1], code, message);
        };
        switch (token.type) {
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
          case "block-scalar":
            return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
        }
      }
      return null;
    }
    function createScalarToken(value2, context) {
      const { implicitKey = false, indent, inFlow = false, offset = -1, type = "PLAIN" } = context;
      const source = stringifyString.stringifyString({ type, value: value2 }, {
        implicitKey,
        indent: indent > 0 ? " ".repeat(indent) : "",
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
      });
      const end = context.end ?? [
        { type: "newline", offset: -1, indent, source: "\n" }
      ];
      switch (source[0]) {
        case "|":
        case ">": {
          const he3 = source.indexOf("\n");
          const head = source.substring(0, he3);
          const body = source.substring(he3 + 1) + "\n";
          const props = [
            { type: "block-scalar-header", offset, indent, source: head }
          ];
          if (!addEndtoBlockProps(props, end))
            props.push({ type: "newline", offset: -1, indent, source: "\n" });
          return { type: "block-scalar", offset, indent, props, source: body };
        }
        case '"':
          return { type: "double-quoted-scalar", offset, indent, source, end };
        case "'":
          return { type: "single-quoted-scalar", offset, indent, source, end };
        default:
          return { type: "scalar", offset, indent, source, end };
      }
    }
    function setScalarValue(token, value2, context = {}) {
      let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
      let indent = "indent" in token ? token.indent : null;
      if (afterKey && typeof indent === "number")
        indent += 2;
      if (!type)
        switch (token.type) {
          case "single-quoted-scalar":
            type = "QUOTE_SINGLE";
            break;
          case "double-quoted-scalar":
            type = "QUOTE_DOUBLE";
            break;
          case "block-scalar": {
            const header2 = token.props[0];
            if (header2.type !== "block-scalar-header")
              throw new Error("Invalid block scalar header");
            type = header2.source[0] === ">" ? "BLOCK_FOLDED" : "BLOCK_LITERAL";
            break;
          }
          default:
            type = "PLAIN";
        }
      const source = stringifyString.stringifyString({ type, value: value2 }, {
        implicitKey: implicitKey || indent === null,
        indent: indent !== null && indent > 0 ? " ".repeat(indent) : "",
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
      });
      switch (source[0]) {
        case "|":
        case ">":
          setBlockScalarValue(token, source);
          break;
        case '"':
          setFlowScalarValue(token, source, "double-quoted-scalar");
          break;
        case "'":
          setFlowScalarValue(token, source, "single-quoted-scalar");
          break;
        default:
          setFlowScalarValue(token, source, "scalar");
      }
    }
    function setBlockScalarValue(token, source) {
      const he3 = source.indexOf("\n");
      const head = source.substring(0, he3);
      const body = source.substring(he3 + 1) + "\n";
      if (token.type === "block-scalar") {
        const header2 = token.props[0];
        if (header2.type !== "block-scalar-header")
          throw new Error("Invalid block scalar header");
        header2.source = head;
        token.source = body;
      } else {
        const { offset } = token;
        const indent = "indent" in token ? token.indent : -1;
        const props = [
          { type: "block-scalar-header", offset, indent, source: head }
        ];
        if (!addEndtoBlockProps(props, "end" in token ? token.end : void 0))
          props.push({ type: "newline", offset: -1, indent, source: "\n" });
        for (const key of Object.keys(token))
          if (key !== "type" && key !== "offset")
            delete token[key];
        Object.assign(token, { type: "block-scalar", indent, props, source: body });
      }
    }
    function addEndtoBlockProps(props, end) {
      if (end)
        for (const st2 of end)
          switch (st2.type) {
            case "space":
            case "comment":
              props.push(st2);
              break;
            case "newline":
              props.push(st2);
              return true;
          }
      return false;
    }
    function setFlowScalarValue(token, source, type) {
      switch (token.type) {
        case "scalar":
        case "double-quoted-scalar":
        case "single-quoted-scalar":
          token.type = type;
          token.source = source;
          break;
        case "block-scalar": {
          const end = token.props.slice(1);
          let oa = source.length;
          if (token.props[0].type === "block-scalar-header")
            oa -= token.props[0].source.length;
          for (const tok of end)
            tok.offset += oa;
          delete token.props;
          Object.assign(token, { type, source, end });
          break;
        }
        case "block-map":
        case "block-seq": {
          const offset = token.offset + source.length;
          const nl = { type: "newline", offset, indent: token.indent, source: "\n" };
          delete token.items;
          Object.assign(token, { type, source, end: [nl] });
          break;
        }
        default: {
          const indent = "indent" in token ? token.indent : -1;
          const end = "end" in token && Array.isArray(token.end) ? token.end.filter((st2) => st2.type === "space" || st2.type === "comment" || st2.type === "newline") : [];
          for (const key of Object.keys(token))
            if (key !== "type" && key !== "offset")
              delete token[key];
          Object.assign(token, { type, indent, source, end });
        }
      }
    }
    exports.createScalarToken = createScalarToken;
    exports.resolveAsScalar = resolveAsScalar;
    exports.setScalarValue = setScalarValue;
  }
});

// node_modules/yaml/dist/parse/cst-stringify.js
var require_cst_stringify = __commonJS({
  "node_modules/yaml/dist/parse/cst-stringify.js"(exports) {
    "use strict";
    var stringify = (cst) => "type" in cst ? stringifyToken(cst) : stringifyItem(cst);
    function stringifyToken(token) {
      switch (token.type) {
        case "block-scalar": {
          let res = "";
          for (const tok of token.props)
            res += stringifyToken(tok);
          return res + token.source;
        }
        case "block-map":
        case "block-seq": {
          let res = "";
          for (const item of token.items)
            res += stringifyItem(item);
          return res;
        }
        case "flow-collection": {
          let res = token.start.source;
          for (const item of token.items)
            res += stringifyItem(item);
          for (const st2 of token.end)
            res += st2.source;
          return res;
        }
        case "document": {
          let res = stringifyItem(token);
          if (token.end)
            for (const st2 of token.end)
              res += st2.source;
          return res;
        }
        default: {
          let res = token.source;
          if ("end" in token && token.end)
            for (const st2 of token.end)
              res += st2.source;
          return res;
        }
      }
    }
    function stringifyItem({ start: start2, key, sep, value: value2 }) {
      let res = "";
      for (const st2 of start2)
        res += st2.source;
      if (key)
        res += stringifyToken(key);
      if (sep)
        for (const st2 of sep)
          res += st2.source;
      if (value2)
        res += stringifyToken(value2);
      return res;
    }
    exports.stringify = stringify;
  }
});

// node_modules/yaml/dist/parse/cst-visit.js
var require_cst_visit = __commonJS({
  "node_modules/yaml/dist/parse/cst-visit.js"(exports) {
    "use strict";
    var BREAK = /* @__PURE__ */ Symbol("break visit");
    var SKIP = /* @__PURE__ */ Symbol("skip children");
    var REMOVE = /* @__PURE__ */ Symbol("remove item");
    function visit(cst, visitor) {
      if ("type" in cst && cst.type === "document")
        cst = { start: cst.start, value: cst.value };
      _visit(Object.freeze([]), cst, visitor);
    }
    visit.BREAK = BREAK;
    visit.SKIP = SKIP;
    visit.REMOVE = REMOVE;
    visit.itemAtPath = (cst, path40) => {
      let item = cst;
      for (const [field, index2] of path40) {
        const tok = item?.[field];
        if (tok && "items" in tok) {
          item = tok.items[index2];
        } else
          return void 0;
      }
      return item;
    };
    visit.parentCollection = (cst, path40) => {
      const parent = visit.itemAtPath(cst, path40.slice(0, -1));
      const field = path40[path40.length - 1][0];
      const coll = parent?.[field];
      if (coll && "items" in coll)
        return coll;
      throw new Error("Parent collection not found");
    };
    function _visit(path40, item, visitor) {
      let ctrl = visitor(item, path40);
      if (typeof ctrl === "symbol")
        return ctrl;
      for (const field of ["key", "value"]) {
        const token = item[field];
        if (token && "items" in token) {
          for (let i = 0; i < token.items.length; ++i) {
            const ci = _visit(Object.freeze(path40.concat([[field, i]])), token.items[i], visitor);
            if (typeof ci === "number")
              i = ci - 1;
            else if (ci === BREAK)
              return BREAK;
            else if (ci === REMOVE) {
              token.items.splice(i, 1);
              i -= 1;
            }
          }
          if (typeof ctrl === "function" && field === "key")
            ctrl = ctrl(item, path40);
        }
      }
      return typeof ctrl === "function" ? ctrl(item, path40) : ctrl;
    }
    exports.visit = visit;
  }
});

// node_modules/yaml/dist/parse/cst.js
var require_cst = __commonJS({
  "node_modules/yaml/dist/parse/cst.js"(exports) {
    "use strict";
    var cstScalar = require_cst_scalar();
    var cstStringify = require_cst_stringify();
    var cstVisit = require_cst_visit();
    var BOM = "\uFEFF";
    var DOCUMENT = "";
    var FLOW_END = "";
    var SCALAR = "";
    var isCollection = (token) => !!token && "items" in token;
    var isScalar3 = (token) => !!token && (token.type === "scalar" || token.type === "single-quoted-scalar" || token.type === "double-quoted-scalar" || token.type === "block-scalar");
    function prettyToken(token) {
      switch (token) {
        case BOM:
          return "<BOM>";
        case DOCUMENT:
          return "<DOC>";
        case FLOW_END:
          return "<FLOW_END>";
        case SCALAR:
          return "<SCALAR>";
        default:
          return JSON.stringify(token);
      }
    }
    function tokenType(source) {
      switch (source) {
        case BOM:
          return "byte-order-mark";
        case DOCUMENT:
          return "doc-mode";
        case FLOW_END:
          return "flow-error-end";
        case SCALAR:
          return "scalar";
        case "---":
          return "doc-start";
        case "...":
          return "doc-end";
        case "":
        case "\n":
        case "\r\n":
          return "newline";
        case "-":
          return "seq-item-ind";
        case "?":
          return "explicit-key-ind";
        case ":":
          return "map-value-ind";
        case "{":
          return "flow-map-start";
        case "}":
          return "flow-map-end";
        case "[":
          return "flow-seq-start";
        case "]":
          return "flow-seq-end";
        case ",":
          return "comma";
      }
      switch (source[0]) {
        case " ":
        case "	":
          return "space";
        case "#":
          return "comment";
        case "%":
          return "directive-line";
        case "*":
          return "alias";
        case "&":
          return "anchor";
        case "!":
          return "tag";
        case "'":
          return "single-quoted-scalar";
        case '"':
          return "double-quoted-scalar";
        case "|":
        case ">":
          return "block-scalar-header";
      }
      return null;
    }
    exports.createScalarToken = cstScalar.createScalarToken;
    exports.resolveAsScalar = cstScalar.resolveAsScalar;
    exports.setScalarValue = cstScalar.setScalarValue;
    exports.stringify = cstStringify.stringify;
    exports.visit = cstVisit.visit;
    exports.BOM = BOM;
    exports.DOCUMENT = DOCUMENT;
    exports.FLOW_END = FLOW_END;
    exports.SCALAR = SCALAR;
    exports.isCollection = isCollection;
    exports.isScalar = isScalar3;
    exports.prettyToken = prettyToken;
    exports.tokenType = tokenType;
  }
});

// node_modules/yaml/dist/parse/lexer.js
var require_lexer = __commonJS({
  "node_modules/yaml/dist/parse/lexer.js"(exports) {
    "use strict";
    var cst = require_cst();
    function isEmpty(ch) {
      switch (ch) {
        case void 0:
        case " ":
        case "\n":
        case "\r":
        case "	":
          return true;
        default:
          return false;
      }
    }
    var hexDigits = new Set("0123456789ABCDEFabcdef");
    var tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
    var flowIndicatorChars = new Set(",[]{}");
    var invalidAnchorChars = new Set(" ,[]{}\n\r	");
    var isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
    var Lexer2 = class {
      constructor() {
        this.atEnd = false;
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        this.buffer = "";
        this.flowKey = false;
        this.flowLevel = 0;
        this.indentNext = 0;
        this.indentValue = 0;
        this.lineEndPos = null;
        this.next = null;
        this.pos = 0;
      }
      /**
       * Generate YAML tokens from the `source` string. If `incomplete`,
       * a part of the last line may be left as a buffer for the next call.
       *
       * @returns A generator of lexical tokens
       */
      *lex(source, incomplete = false) {
        if (source) {
          if (typeof source !== "string")
            throw TypeError("source is not a string");
          this.buffer = this.buffer ? this.buffer + source : source;
          this.lineEndPos = null;
        }
        this.atEnd = !incomplete;
        let next = this.next ?? "stream";
        while (next && (incomplete || this.hasChars(1)))
          next = yield* this.parseNext(next);
      }
      atLineEnd() {
        let i = this.pos;
        let ch = this.buffer[i];
        while (ch === " " || ch === "	")
          ch = this.buffer[++i];
        if (!ch || ch === "#" || ch === "\n")
          return true;
        if (ch === "\r")
          return this.buffer[i + 1] === "\n";
        return false;
      }
      charAt(n) {
        return this.buffer[this.pos + n];
      }
      continueScalar(offset) {
        let ch = this.buffer[offset];
        if (this.indentNext > 0) {
          let indent = 0;
          while (ch === " ")
            ch = this.buffer[++indent + offset];
          if (ch === "\r") {
            const next = this.buffer[indent + offset + 1];
            if (next === "\n" || !next && !this.atEnd)
              return offset + indent + 1;
          }
          return ch === "\n" || indent >= this.indentNext || !ch && !this.atEnd ? offset + indent : -1;
        }
        if (ch === "-" || ch === ".") {
          const dt2 = this.buffer.substr(offset, 3);
          if ((dt2 === "---" || dt2 === "...") && isEmpty(this.buffer[offset + 3]))
            return -1;
        }
        return offset;
      }
      getLine() {
        let end = this.lineEndPos;
        if (typeof end !== "number" || end !== -1 && end < this.pos) {
          end = this.buffer.indexOf("\n", this.pos);
          this.lineEndPos = end;
        }
        if (end === -1)
          return this.atEnd ? this.buffer.substring(this.pos) : null;
        if (this.buffer[end - 1] === "\r")
          end -= 1;
        return this.buffer.substring(this.pos, end);
      }
      hasChars(n) {
        return this.pos + n <= this.buffer.length;
      }
      setNext(state) {
        this.buffer = this.buffer.substring(this.pos);
        this.pos = 0;
        this.lineEndPos = null;
        this.next = state;
        return null;
      }
      peek(n) {
        return this.buffer.substr(this.pos, n);
      }
      *parseNext(next) {
        switch (next) {
          case "stream":
            return yield* this.parseStream();
          case "line-start":
            return yield* this.parseLineStart();
          case "block-start":
            return yield* this.parseBlockStart();
          case "doc":
            return yield* this.parseDocument();
          case "flow":
            return yield* this.parseFlowCollection();
          case "quoted-scalar":
            return yield* this.parseQuotedScalar();
          case "block-scalar":
            return yield* this.parseBlockScalar();
          case "plain-scalar":
            return yield* this.parsePlainScalar();
        }
      }
      *parseStream() {
        let line = this.getLine();
        if (line === null)
          return this.setNext("stream");
        if (line[0] === cst.BOM) {
          yield* this.pushCount(1);
          line = line.substring(1);
        }
        if (line[0] === "%") {
          let dirEnd = line.length;
          let cs2 = line.indexOf("#");
          while (cs2 !== -1) {
            const ch = line[cs2 - 1];
            if (ch === " " || ch === "	") {
              dirEnd = cs2 - 1;
              break;
            } else {
              cs2 = line.indexOf("#", cs2 + 1);
            }
          }
          while (true) {
            const ch = line[dirEnd - 1];
            if (ch === " " || ch === "	")
              dirEnd -= 1;
            else
              break;
          }
          const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
          yield* this.pushCount(line.length - n);
          this.pushNewline();
          return "stream";
        }
        if (this.atLineEnd()) {
          const sp = yield* this.pushSpaces(true);
          yield* this.pushCount(line.length - sp);
          yield* this.pushNewline();
          return "stream";
        }
        yield cst.DOCUMENT;
        return yield* this.parseLineStart();
      }
      *parseLineStart() {
        const ch = this.charAt(0);
        if (!ch && !this.atEnd)
          return this.setNext("line-start");
        if (ch === "-" || ch === ".") {
          if (!this.atEnd && !this.hasChars(4))
            return this.setNext("line-start");
          const s = this.peek(3);
          if ((s === "---" || s === "...") && isEmpty(this.charAt(3))) {
            yield* this.pushCount(3);
            this.indentValue = 0;
            this.indentNext = 0;
            return s === "---" ? "doc" : "stream";
          }
        }
        this.indentValue = yield* this.pushSpaces(false);
        if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1)))
          this.indentNext = this.indentValue;
        return yield* this.parseBlockStart();
      }
      *parseBlockStart() {
        const [ch0, ch1] = this.peek(2);
        if (!ch1 && !this.atEnd)
          return this.setNext("block-start");
        if ((ch0 === "-" || ch0 === "?" || ch0 === ":") && isEmpty(ch1)) {
          const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
          this.indentNext = this.indentValue + 1;
          this.indentValue += n;
          return "block-start";
        }
        return "doc";
      }
      *parseDocument() {
        yield* this.pushSpaces(true);
        const line = this.getLine();
        if (line === null)
          return this.setNext("doc");
        let n = yield* this.pushIndicators();
        switch (line[n]) {
          case "#":
            yield* this.pushCount(line.length - n);
          // fallthrough
          case void 0:
            yield* this.pushNewline();
            return yield* this.parseLineStart();
          case "{":
          case "[":
            yield* this.pushCount(1);
            this.flowKey = false;
            this.flowLevel = 1;
            return "flow";
          case "}":
          case "]":
            yield* this.pushCount(1);
            return "doc";
          case "*":
            yield* this.pushUntil(isNotAnchorChar);
            return "doc";
          case '"':
          case "'":
            return yield* this.parseQuotedScalar();
          case "|":
          case ">":
            n += yield* this.parseBlockScalarHeader();
            n += yield* this.pushSpaces(true);
            yield* this.pushCount(line.length - n);
            yield* this.pushNewline();
            return yield* this.parseBlockScalar();
          default:
            return yield* this.parsePlainScalar();
        }
      }
      *parseFlowCollection() {
        let nl, sp;
        let indent = -1;
        do {
          nl = yield* this.pushNewline();
          if (nl > 0) {
            sp = yield* this.pushSpaces(false);
            this.indentValue = indent = sp;
          } else {
            sp = 0;
          }
          sp += yield* this.pushSpaces(true);
        } while (nl + sp > 0);
        const line = this.getLine();
        if (line === null)
          return this.setNext("flow");
        if (indent !== -1 && indent < this.indentNext && line[0] !== "#" || indent === 0 && (line.startsWith("---") || line.startsWith("...")) && isEmpty(line[3])) {
          const atFlowEndMarker = indent === this.indentNext - 1 && this.flowLevel === 1 && (line[0] === "]" || line[0] === "}");
          if (!atFlowEndMarker) {
            this.flowLevel = 0;
            yield cst.FLOW_END;
            return yield* this.parseLineStart();
          }
        }
        let n = 0;
        while (line[n] === ",") {
          n += yield* this.pushCount(1);
          n += yield* this.pushSpaces(true);
          this.flowKey = false;
        }
        n += yield* this.pushIndicators();
        switch (line[n]) {
          case void 0:
            return "flow";
          case "#":
            yield* this.pushCount(line.length - n);
            return "flow";
          case "{":
          case "[":
            yield* this.pushCount(1);
            this.flowKey = false;
            this.flowLevel += 1;
            return "flow";
          case "}":
          case "]":
            yield* this.pushCount(1);
            this.flowKey = true;
            this.flowLevel -= 1;
            return this.flowLevel ? "flow" : "doc";
          case "*":
            yield* this.pushUntil(isNotAnchorChar);
            return "flow";
          case '"':
          case "'":
            this.flowKey = true;
            return yield* this.parseQuotedScalar();
          case ":": {
            const next = this.charAt(1);
            if (this.flowKey || isEmpty(next) || next === ",") {
              this.flowKey = false;
              yield* this.pushCount(1);
              yield* this.pushSpaces(true);
              return "flow";
            }
          }
          // fallthrough
          default:
            this.flowKey = false;
            return yield* this.parsePlainScalar();
        }
      }
      *parseQuotedScalar() {
        const quote = this.charAt(0);
        let end = this.buffer.indexOf(quote, this.pos + 1);
        if (quote === "'") {
          while (end !== -1 && this.buffer[end + 1] === "'")
            end = this.buffer.indexOf("'", end + 2);
        } else {
          while (end !== -1) {
            let n = 0;
            while (this.buffer[end - 1 - n] === "\\")
              n += 1;
            if (n % 2 === 0)
              break;
            end = this.buffer.indexOf('"', end + 1);
          }
        }
        const qb = this.buffer.substring(0, end);
        let nl = qb.indexOf("\n", this.pos);
        if (nl !== -1) {
          while (nl !== -1) {
            const cs2 = this.continueScalar(nl + 1);
            if (cs2 === -1)
              break;
            nl = qb.indexOf("\n", cs2);
          }
          if (nl !== -1) {
            end = nl - (qb[nl - 1] === "\r" ? 2 : 1);
          }
        }
        if (end === -1) {
          if (!this.atEnd)
            return this.setNext("quoted-scalar");
          end = this.buffer.length;
        }
        yield* this.pushToIndex(end + 1, false);
        return this.flowLevel ? "flow" : "doc";
      }
      *parseBlockScalarHeader() {
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        let i = this.pos;
        while (true) {
          const ch = this.buffer[++i];
          if (ch === "+")
            this.blockScalarKeep = true;
          else if (ch > "0" && ch <= "9")
            this.blockScalarIndent = Number(ch) - 1;
          else if (ch !== "-")
            break;
        }
        return yield* this.pushUntil((ch) => isEmpty(ch) || ch === "#");
      }
      *parseBlockScalar() {
        let nl = this.pos - 1;
        let indent = 0;
        let ch;
        loop: for (let i2 = this.pos; ch = this.buffer[i2]; ++i2) {
          switch (ch) {
            case " ":
              indent += 1;
              break;
            case "\n":
              nl = i2;
              indent = 0;
              break;
            case "\r": {
              const next = this.buffer[i2 + 1];
              if (!next && !this.atEnd)
                return this.setNext("block-scalar");
              if (next === "\n")
                break;
            }
            // fallthrough
            default:
              break loop;
          }
        }
        if (!ch && !this.atEnd)
          return this.setNext("block-scalar");
        if (indent >= this.indentNext) {
          if (this.blockScalarIndent === -1)
            this.indentNext = indent;
          else {
            this.indentNext = this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
          }
          do {
            const cs2 = this.continueScalar(nl + 1);
            if (cs2 === -1)
              break;
            nl = this.buffer.indexOf("\n", cs2);
          } while (nl !== -1);
          if (nl === -1) {
            if (!this.atEnd)
              return this.setNext("block-scalar");
            nl = this.buffer.length;
          }
        }
        let i = nl + 1;
        ch = this.buffer[i];
        while (ch === " ")
          ch = this.buffer[++i];
        if (ch === "	") {
          while (ch === "	" || ch === " " || ch === "\r" || ch === "\n")
            ch = this.buffer[++i];
          nl = i - 1;
        } else if (!this.blockScalarKeep) {
          do {
            let i2 = nl - 1;
            let ch2 = this.buffer[i2];
            if (ch2 === "\r")
              ch2 = this.buffer[--i2];
            const lastChar = i2;
            while (ch2 === " ")
              ch2 = this.buffer[--i2];
            if (ch2 === "\n" && i2 >= this.pos && i2 + 1 + indent > lastChar)
              nl = i2;
            else
              break;
          } while (true);
        }
        yield cst.SCALAR;
        yield* this.pushToIndex(nl + 1, true);
        return yield* this.parseLineStart();
      }
      *parsePlainScalar() {
        const inFlow = this.flowLevel > 0;
        let end = this.pos - 1;
        let i = this.pos - 1;
        let ch;
        while (ch = this.buffer[++i]) {
          if (ch === ":") {
            const next = this.buffer[i + 1];
            if (isEmpty(next) || inFlow && flowIndicatorChars.has(next))
              break;
            end = i;
          } else if (isEmpty(ch)) {
            let next = this.buffer[i + 1];
            if (ch === "\r") {
              if (next === "\n") {
                i += 1;
                ch = "\n";
                next = this.buffer[i + 1];
              } else
                end = i;
            }
            if (next === "#" || inFlow && flowIndicatorChars.has(next))
              break;
            if (ch === "\n") {
              const cs2 = this.continueScalar(i + 1);
              if (cs2 === -1)
                break;
              i = Math.max(i, cs2 - 2);
            }
          } else {
            if (inFlow && flowIndicatorChars.has(ch))
              break;
            end = i;
          }
        }
        if (!ch && !this.atEnd)
          return this.setNext("plain-scalar");
        yield cst.SCALAR;
        yield* this.pushToIndex(end + 1, true);
        return inFlow ? "flow" : "doc";
      }
      *pushCount(n) {
        if (n > 0) {
          yield this.buffer.substr(this.pos, n);
          this.pos += n;
          return n;
        }
        return 0;
      }
      *pushToIndex(i, allowEmpty) {
        const s = this.buffer.slice(this.pos, i);
        if (s) {
          yield s;
          this.pos += s.length;
          return s.length;
        } else if (allowEmpty)
          yield "";
        return 0;
      }
      *pushIndicators() {
        let n = 0;
        loop: while (true) {
          switch (this.charAt(0)) {
            case "!":
              n += yield* this.pushTag();
              n += yield* this.pushSpaces(true);
              continue loop;
            case "&":
              n += yield* this.pushUntil(isNotAnchorChar);
              n += yield* this.pushSpaces(true);
              continue loop;
            case "-":
            // this is an error
            case "?":
            // this is an error outside flow collections
            case ":": {
              const inFlow = this.flowLevel > 0;
              const ch1 = this.charAt(1);
              if (isEmpty(ch1) || inFlow && flowIndicatorChars.has(ch1)) {
                if (!inFlow)
                  this.indentNext = this.indentValue + 1;
                else if (this.flowKey)
                  this.flowKey = false;
                n += yield* this.pushCount(1);
                n += yield* this.pushSpaces(true);
                continue loop;
              }
            }
          }
          break loop;
        }
        return n;
      }
      *pushTag() {
        if (this.charAt(1) === "<") {
          let i = this.pos + 2;
          let ch = this.buffer[i];
          while (!isEmpty(ch) && ch !== ">")
            ch = this.buffer[++i];
          return yield* this.pushToIndex(ch === ">" ? i + 1 : i, false);
        } else {
          let i = this.pos + 1;
          let ch = this.buffer[i];
          while (ch) {
            if (tagChars.has(ch))
              ch = this.buffer[++i];
            else if (ch === "%" && hexDigits.has(this.buffer[i + 1]) && hexDigits.has(this.buffer[i + 2])) {
              ch = this.buffer[i += 3];
            } else
              break;
          }
          return yield* this.pushToIndex(i, false);
        }
      }
      *pushNewline() {
        const ch = this.buffer[this.pos];
        if (ch === "\n")
          return yield* this.pushCount(1);
        else if (ch === "\r" && this.charAt(1) === "\n")
          return yield* this.pushCount(2);
        else
          return 0;
      }
      *pushSpaces(allowTabs) {
        let i = this.pos - 1;
        let ch;
        do {
          ch = this.buffer[++i];
        } while (ch === " " || allowTabs && ch === "	");
        const n = i - this.pos;
        if (n > 0) {
          yield this.buffer.substr(this.pos, n);
          this.pos = i;
        }
        return n;
      }
      *pushUntil(test) {
        let i = this.pos;
        let ch = this.buffer[i];
        while (!test(ch))
          ch = this.buffer[++i];
        return yield* this.pushToIndex(i, false);
      }
    };
    exports.Lexer = Lexer2;
  }
});

// node_modules/yaml/dist/parse/line-counter.js
var require_line_counter = __commonJS({
  "node_modules/yaml/dist/parse/line-counter.js"(exports) {
    "use strict";
    var LineCounter2 = class {
      constructor() {
        this.lineStarts = [];
        this.addNewLine = (offset) => this.lineStarts.push(offset);
        this.linePos = (offset) => {
          let low = 0;
          let high = this.lineStarts.length;
          while (low < high) {
            const mid = low + high >> 1;
            if (this.lineStarts[mid] < offset)
              low = mid + 1;
            else
              high = mid;
          }
          if (this.lineStarts[low] === offset)
            return { line: low + 1, col: 1 };
          if (low === 0)
            return { line: 0, col: offset };
          const start2 = this.lineStarts[low - 1];
          return { line: low, col: offset - start2 + 1 };
        };
      }
    };
    exports.LineCounter = LineCounter2;
  }
});

// node_modules/yaml/dist/parse/parser.js
var require_parser = __commonJS({
  "node_modules/yaml/dist/parse/parser.js"(exports) {
    "use strict";
    var node_process = __require("process");
    var cst = require_cst();
    var lexer = require_lexer();
    function includesToken(list, type) {
      for (let i = 0; i < list.length; ++i)
        if (list[i].type === type)
          return true;
      return false;
    }
    function findNonEmptyIndex(list) {
      for (let i = 0; i < list.length; ++i) {
        switch (list[i].type) {
          case "space":
          case "comment":
          case "newline":
            break;
          default:
            return i;
        }
      }
      return -1;
    }
    function isFlowToken(token) {
      switch (token?.type) {
        case "alias":
        case "scalar":
        case "single-quoted-scalar":
        case "double-quoted-scalar":
        case "flow-collection":
          return true;
        default:
          return false;
      }
    }
    function getPrevProps(parent) {
      switch (parent.type) {
        case "document":
          return parent.start;
        case "block-map": {
          const it = parent.items[parent.items.length - 1];
          return it.sep ?? it.start;
        }
        case "block-seq":
          return parent.items[parent.items.length - 1].start;
        /* istanbul ignore next should not happen */
        default:
          return [];
      }
    }
    function getFirstKeyStartProps(prev) {
      if (prev.length === 0)
        return [];
      let i = prev.length;
      loop: while (--i >= 0) {
        switch (prev[i].type) {
          case "doc-start":
          case "explicit-key-ind":
          case "map-value-ind":
          case "seq-item-ind":
          case "newline":
            break loop;
        }
      }
      while (prev[++i]?.type === "space") {
      }
      return prev.splice(i, prev.length);
    }
    function arrayPushArray(target, source) {
      if (source.length < 1e5)
        Array.prototype.push.apply(target, source);
      else
        for (let i = 0; i < source.length; ++i)
          target.push(source[i]);
    }
    function fixFlowSeqItems(fc) {
      if (fc.start.type === "flow-seq-start") {
        for (const it of fc.items) {
          if (it.sep && !it.value && !includesToken(it.start, "explicit-key-ind") && !includesToken(it.sep, "map-value-ind")) {
            if (it.key)
              it.value = it.key;
            delete it.key;
            if (isFlowToken(it.value)) {
              if (it.value.end)
                arrayPushArray(it.value.end, it.sep);
              else
                it.value.end = it.sep;
            } else
              arrayPushArray(it.start, it.sep);
            delete it.sep;
          }
        }
      }
    }
    var Parser = class {
      /**
       * @param onNewLine - If defined, called separately with the start position of
       *   each new line (in `parse()`, including the start of input).
       */
      constructor(onNewLine) {
        this.atNewLine = true;
        this.atScalar = false;
        this.indent = 0;
        this.offset = 0;
        this.onKeyLine = false;
        this.stack = [];
        this.source = "";
        this.type = "";
        this.lexer = new lexer.Lexer();
        this.onNewLine = onNewLine;
      }
      /**
       * Parse `source` as a YAML stream.
       * If `incomplete`, a part of the last line may be left as a buffer for the next call.
       *
       * Errors are not thrown, but yielded as `{ type: 'error', message }` tokens.
       *
       * @returns A generator of tokens representing each directive, document, and other structure.
       */
      *parse(source, incomplete = false) {
        if (this.onNewLine && this.offset === 0)
          this.onNewLine(0);
        for (const lexeme of this.lexer.lex(source, incomplete))
          yield* this.next(lexeme);
        if (!incomplete)
          yield* this.end();
      }
      /**
       * Advance the parser by the `source` of one lexical token.
       */
      *next(source) {
        this.source = source;
        if (node_process.env.LOG_TOKENS)
          console.log("|", cst.prettyToken(source));
        if (this.atScalar) {
          this.atScalar = false;
          yield* this.step();
          this.offset += source.length;
          return;
        }
        const type = cst.tokenType(source);
        if (!type) {
          const message = `Not a YAML token: ${source}`;
          yield* this.pop({ type: "error", offset: this.offset, message, source });
          this.offset += source.length;
        } else if (type === "scalar") {
          this.atNewLine = false;
          this.atScalar = true;
          this.type = "scalar";
        } else {
          this.type = type;
          yield* this.step();
          switch (type) {
            case "newline":
              this.atNewLine = true;
              this.indent = 0;
              if (this.onNewLine)
                this.onNewLine(this.offset + source.length);
              break;
            case "space":
              if (this.atNewLine && source[0] === " ")
                this.indent += source.length;
              break;
            case "explicit-key-ind":
            case "map-value-ind":
            case "seq-item-ind":
              if (this.atNewLine)
                this.indent += source.length;
              break;
            case "doc-mode":
            case "flow-error-end":
              return;
            default:
              this.atNewLine = false;
          }
          this.offset += source.length;
        }
      }
      /** Call at end of input to push out any remaining constructions */
      *end() {
        while (this.stack.length > 0)
          yield* this.pop();
      }
      get sourceToken() {
        const st2 = {
          type: this.type,
          offset: this.offset,
          indent: this.indent,
          source: this.source
        };
        return st2;
      }
      *step() {
        const top = this.peek(1);
        if (this.type === "doc-end" && top?.type !== "doc-end") {
          while (this.stack.length > 0)
            yield* this.pop();
          this.stack.push({
            type: "doc-end",
            offset: this.offset,
            source: this.source
          });
          return;
        }
        if (!top)
          return yield* this.stream();
        switch (top.type) {
          case "document":
            return yield* this.document(top);
          case "alias":
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return yield* this.scalar(top);
          case "block-scalar":
            return yield* this.blockScalar(top);
          case "block-map":
            return yield* this.blockMap(top);
          case "block-seq":
            return yield* this.blockSequence(top);
          case "flow-collection":
            return yield* this.flowCollection(top);
          case "doc-end":
            return yield* this.documentEnd(top);
        }
        yield* this.pop();
      }
      peek(n) {
        return this.stack[this.stack.length - n];
      }
      *pop(error) {
        const token = error ?? this.stack.pop();
        if (!token) {
          const message = "Tried to pop an empty stack";
          yield { type: "error", offset: this.offset, source: "", message };
        } else if (this.stack.length === 0) {
          yield token;
        } else {
          const top = this.peek(1);
          if (token.type === "block-scalar") {
            token.indent = "indent" in top ? top.indent : 0;
          } else if (token.type === "flow-collection" && top.type === "document") {
            token.indent = 0;
          }
          if (token.type === "flow-collection")
            fixFlowSeqItems(token);
          switch (top.type) {
            case "document":
              top.value = token;
              break;
            case "block-scalar":
              top.props.push(token);
              break;
            case "block-map": {
              const it = top.items[top.items.length - 1];
              if (it.value) {
                top.items.push({ start: [], key: token, sep: [] });
                this.onKeyLine = true;
                return;
              } else if (it.sep) {
                it.value = token;
              } else {
                Object.assign(it, { key: token, sep: [] });
                this.onKeyLine = !it.explicitKey;
                return;
              }
              break;
            }
            case "block-seq": {
              const it = top.items[top.items.length - 1];
              if (it.value)
                top.items.push({ start: [], value: token });
              else
                it.value = token;
              break;
            }
            case "flow-collection": {
              const it = top.items[top.items.length - 1];
              if (!it || it.value)
                top.items.push({ start: [], key: token, sep: [] });
              else if (it.sep)
                it.value = token;
              else
                Object.assign(it, { key: token, sep: [] });
              return;
            }
            /* istanbul ignore next should not happen */
            default:
              yield* this.pop();
              yield* this.pop(token);
          }
          if ((top.type === "document" || top.type === "block-map" || top.type === "block-seq") && (token.type === "block-map" || token.type === "block-seq")) {
            const last = token.items[token.items.length - 1];
            if (last && !last.sep && !last.value && last.start.length > 0 && findNonEmptyIndex(last.start) === -1 && (token.indent === 0 || last.start.every((st2) => st2.type !== "comment" || st2.indent < token.indent))) {
              if (top.type === "document")
                top.end = last.start;
              else
                top.items.push({ start: last.start });
              token.items.splice(-1, 1);
            }
          }
        }
      }
      *stream() {
        switch (this.type) {
          case "directive-line":
            yield { type: "directive", offset: this.offset, source: this.source };
            return;
          case "byte-order-mark":
          case "space":
          case "comment":
          case "newline":
            yield this.sourceToken;
            return;
          case "doc-mode":
          case "doc-start": {
            const doc = {
              type: "document",
              offset: this.offset,
              start: []
            };
            if (this.type === "doc-start")
              doc.start.push(this.sourceToken);
            this.stack.push(doc);
            return;
          }
        }
        yield {
          type: "error",
          offset: this.offset,
          message: `Unexpected ${this.type} token in YAML stream`,
          source: this.source
        };
      }
      *document(doc) {
        if (doc.value)
          return yield* this.lineEnd(doc);
        switch (this.type) {
          case "doc-start": {
            if (findNonEmptyIndex(doc.start) !== -1) {
              yield* this.pop();
              yield* this.step();
            } else
              doc.start.push(this.sourceToken);
            return;
          }
          case "anchor":
          case "tag":
          case "space":
          case "comment":
          case "newline":
            doc.start.push(this.sourceToken);
            return;
        }
        const bv = this.startBlockValue(doc);
        if (bv)
          this.stack.push(bv);
        else {
          yield {
            type: "error",
            offset: this.offset,
            message: `Unexpected ${this.type} token in YAML document`,
            source: this.source
          };
        }
      }
      *scalar(scalar) {
        if (this.type === "map-value-ind") {
          const prev = getPrevProps(this.peek(2));
          const start2 = getFirstKeyStartProps(prev);
          let sep;
          if (scalar.end) {
            sep = scalar.end;
            sep.push(this.sourceToken);
            delete scalar.end;
          } else
            sep = [this.sourceToken];
          const map = {
            type: "block-map",
            offset: scalar.offset,
            indent: scalar.indent,
            items: [{ start: start2, key: scalar, sep }]
          };
          this.onKeyLine = true;
          this.stack[this.stack.length - 1] = map;
        } else
          yield* this.lineEnd(scalar);
      }
      *blockScalar(scalar) {
        switch (this.type) {
          case "space":
          case "comment":
          case "newline":
            scalar.props.push(this.sourceToken);
            return;
          case "scalar":
            scalar.source = this.source;
            this.atNewLine = true;
            this.indent = 0;
            if (this.onNewLine) {
              let nl = this.source.indexOf("\n") + 1;
              while (nl !== 0) {
                this.onNewLine(this.offset + nl);
                nl = this.source.indexOf("\n", nl) + 1;
              }
            }
            yield* this.pop();
            break;
          /* istanbul ignore next should not happen */
          default:
            yield* this.pop();
            yield* this.step();
        }
      }
      *blockMap(map) {
        const it = map.items[map.items.length - 1];
        switch (this.type) {
          case "newline":
            this.onKeyLine = false;
            if (it.value) {
              const end = "end" in it.value ? it.value.end : void 0;
              const last = Array.isArray(end) ? end[end.length - 1] : void 0;
              if (last?.type === "comment")
                end?.push(this.sourceToken);
              else
                map.items.push({ start: [this.sourceToken] });
            } else if (it.sep) {
              it.sep.push(this.sourceToken);
            } else {
              it.start.push(this.sourceToken);
            }
            return;
          case "space":
          case "comment":
            if (it.value) {
              map.items.push({ start: [this.sourceToken] });
            } else if (it.sep) {
              it.sep.push(this.sourceToken);
            } else {
              if (this.atIndentedComment(it.start, map.indent)) {
                const prev = map.items[map.items.length - 2];
                const end = prev?.value?.end;
                if (Array.isArray(end)) {
                  arrayPushArray(end, it.start);
                  end.push(this.sourceToken);
                  map.items.pop();
                  return;
                }
              }
              it.start.push(this.sourceToken);
            }
            return;
        }
        if (this.indent >= map.indent) {
          const atMapIndent = !this.onKeyLine && this.indent === map.indent;
          const atNextItem = atMapIndent && (it.sep || it.explicitKey) && this.type !== "seq-item-ind";
          let start2 = [];
          if (atNextItem && it.sep && !it.value) {
            const nl = [];
            for (let i = 0; i < it.sep.length; ++i) {
              const st2 = it.sep[i];
              switch (st2.type) {
                case "newline":
                  nl.push(i);
                  break;
                case "space":
                  break;
                case "comment":
                  if (st2.indent > map.indent)
                    nl.length = 0;
                  break;
                default:
                  nl.length = 0;
              }
            }
            if (nl.length >= 2)
              start2 = it.sep.splice(nl[1]);
          }
          switch (this.type) {
            case "anchor":
            case "tag":
              if (atNextItem || it.value) {
                start2.push(this.sourceToken);
                map.items.push({ start: start2 });
                this.onKeyLine = true;
              } else if (it.sep) {
                it.sep.push(this.sourceToken);
              } else {
                it.start.push(this.sourceToken);
              }
              return;
            case "explicit-key-ind":
              if (!it.sep && !it.explicitKey) {
                it.start.push(this.sourceToken);
                it.explicitKey = true;
              } else if (atNextItem || it.value) {
                start2.push(this.sourceToken);
                map.items.push({ start: start2, explicitKey: true });
              } else {
                this.stack.push({
                  type: "block-map",
                  offset: this.offset,
                  indent: this.indent,
                  items: [{ start: [this.sourceToken], explicitKey: true }]
                });
              }
              this.onKeyLine = true;
              return;
            case "map-value-ind":
              if (it.explicitKey) {
                if (!it.sep) {
                  if (includesToken(it.start, "newline")) {
                    Object.assign(it, { key: null, sep: [this.sourceToken] });
                  } else {
                    const start3 = getFirstKeyStartProps(it.start);
                    this.stack.push({
                      type: "block-map",
                      offset: this.offset,
                      indent: this.indent,
                      items: [{ start: start3, key: null, sep: [this.sourceToken] }]
                    });
                  }
                } else if (it.value) {
                  map.items.push({ start: [], key: null, sep: [this.sourceToken] });
                } else if (includesToken(it.sep, "map-value-ind")) {
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: start2, key: null, sep: [this.sourceToken] }]
                  });
                } else if (isFlowToken(it.key) && !includesToken(it.sep, "newline")) {
                  const start3 = getFirstKeyStartProps(it.start);
                  const key = it.key;
                  const sep = it.sep;
                  sep.push(this.sourceToken);
                  delete it.key;
                  delete it.sep;
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: start3, key, sep }]
                  });
                } else if (start2.length > 0) {
                  it.sep = it.sep.concat(start2, this.sourceToken);
                } else {
                  it.sep.push(this.sourceToken);
                }
              } else {
                if (!it.sep) {
                  Object.assign(it, { key: null, sep: [this.sourceToken] });
                } else if (it.value || atNextItem) {
                  map.items.push({ start: start2, key: null, sep: [this.sourceToken] });
                } else if (includesToken(it.sep, "map-value-ind")) {
                  this.stack.push({
                    type: "block-map",
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: [], key: null, sep: [this.sourceToken] }]
                  });
                } else {
                  it.sep.push(this.sourceToken);
                }
              }
              this.onKeyLine = true;
              return;
            case "alias":
            case "scalar":
            case "single-quoted-scalar":
            case "double-quoted-scalar": {
              const fs22 = this.flowScalar(this.type);
              if (atNextItem || it.value) {
                map.items.push({ start: start2, key: fs22, sep: [] });
                this.onKeyLine = true;
              } else if (it.sep) {
                this.stack.push(fs22);
              } else {
                Object.assign(it, { key: fs22, sep: [] });
                this.onKeyLine = true;
              }
              return;
            }
            default: {
              const bv = this.startBlockValue(map);
              if (bv) {
                if (bv.type === "block-seq") {
                  if (!it.explicitKey && it.sep && !includesToken(it.sep, "newline")) {
                    yield* this.pop({
                      type: "error",
                      offset: this.offset,
                      message: "Unexpected block-seq-ind on same line with key",
                      source: this.source
                    });
                    return;
                  }
                } else if (atMapIndent) {
                  map.items.push({ start: start2 });
                }
                this.stack.push(bv);
                return;
              }
            }
          }
        }
        yield* this.pop();
        yield* this.step();
      }
      *blockSequence(seq) {
        const it = seq.items[seq.items.length - 1];
        switch (this.type) {
          case "newline":
            if (it.value) {
              const end = "end" in it.value ? it.value.end : void 0;
              const last = Array.isArray(end) ? end[end.length - 1] : void 0;
              if (last?.type === "comment")
                end?.push(this.sourceToken);
              else
                seq.items.push({ start: [this.sourceToken] });
            } else
              it.start.push(this.sourceToken);
            return;
          case "space":
          case "comment":
            if (it.value)
              seq.items.push({ start: [this.sourceToken] });
            else {
              if (this.atIndentedComment(it.start, seq.indent)) {
                const prev = seq.items[seq.items.length - 2];
                const end = prev?.value?.end;
                if (Array.isArray(end)) {
                  arrayPushArray(end, it.start);
                  end.push(this.sourceToken);
                  seq.items.pop();
                  return;
                }
              }
              it.start.push(this.sourceToken);
            }
            return;
          case "anchor":
          case "tag":
            if (it.value || this.indent <= seq.indent)
              break;
            it.start.push(this.sourceToken);
            return;
          case "seq-item-ind":
            if (this.indent !== seq.indent)
              break;
            if (it.value || includesToken(it.start, "seq-item-ind"))
              seq.items.push({ start: [this.sourceToken] });
            else
              it.start.push(this.sourceToken);
            return;
        }
        if (this.indent > seq.indent) {
          const bv = this.startBlockValue(seq);
          if (bv) {
            this.stack.push(bv);
            return;
          }
        }
        yield* this.pop();
        yield* this.step();
      }
      *flowCollection(fc) {
        const it = fc.items[fc.items.length - 1];
        if (this.type === "flow-error-end") {
          let top;
          do {
            yield* this.pop();
            top = this.peek(1);
          } while (top?.type === "flow-collection");
        } else if (fc.end.length === 0) {
          switch (this.type) {
            case "comma":
            case "explicit-key-ind":
              if (!it || it.sep)
                fc.items.push({ start: [this.sourceToken] });
              else
                it.start.push(this.sourceToken);
              return;
            case "map-value-ind":
              if (!it || it.value)
                fc.items.push({ start: [], key: null, sep: [this.sourceToken] });
              else if (it.sep)
                it.sep.push(this.sourceToken);
              else
                Object.assign(it, { key: null, sep: [this.sourceToken] });
              return;
            case "space":
            case "comment":
            case "newline":
            case "anchor":
            case "tag":
              if (!it || it.value)
                fc.items.push({ start: [this.sourceToken] });
              else if (it.sep)
                it.sep.push(this.sourceToken);
              else
                it.start.push(this.sourceToken);
              return;
            case "alias":
            case "scalar":
            case "single-quoted-scalar":
            case "double-quoted-scalar": {
              const fs22 = this.flowScalar(this.type);
              if (!it || it.value)
                fc.items.push({ start: [], key: fs22, sep: [] });
              else if (it.sep)
                this.stack.push(fs22);
              else
                Object.assign(it, { key: fs22, sep: [] });
              return;
            }
            case "flow-map-end":
            case "flow-seq-end":
              fc.end.push(this.sourceToken);
              return;
          }
          const bv = this.startBlockValue(fc);
          if (bv)
            this.stack.push(bv);
          else {
            yield* this.pop();
            yield* this.step();
          }
        } else {
          const parent = this.peek(2);
          if (parent.type === "block-map" && (this.type === "map-value-ind" && parent.indent === fc.indent || this.type === "newline" && !parent.items[parent.items.length - 1].sep)) {
            yield* this.pop();
            yield* this.step();
          } else if (this.type === "map-value-ind" && parent.type !== "flow-collection") {
            const prev = getPrevProps(parent);
            const start2 = getFirstKeyStartProps(prev);
            fixFlowSeqItems(fc);
            const sep = fc.end.splice(1, fc.end.length);
            sep.push(this.sourceToken);
            const map = {
              type: "block-map",
              offset: fc.offset,
              indent: fc.indent,
              items: [{ start: start2, key: fc, sep }]
            };
            this.onKeyLine = true;
            this.stack[this.stack.length - 1] = map;
          } else {
            yield* this.lineEnd(fc);
          }
        }
      }
      flowScalar(type) {
        if (this.onNewLine) {
          let nl = this.source.indexOf("\n") + 1;
          while (nl !== 0) {
            this.onNewLine(this.offset + nl);
            nl = this.source.indexOf("\n", nl) + 1;
          }
        }
        return {
          type,
          offset: this.offset,
          indent: this.indent,
          source: this.source
        };
      }
      startBlockValue(parent) {
        switch (this.type) {
          case "alias":
          case "scalar":
          case "single-quoted-scalar":
          case "double-quoted-scalar":
            return this.flowScalar(this.type);
          case "block-scalar-header":
            return {
              type: "block-scalar",
              offset: this.offset,
              indent: this.indent,
              props: [this.sourceToken],
              source: ""
            };
          case "flow-map-start":
          case "flow-seq-start":
            return {
              type: "flow-collection",
              offset: this.offset,
              indent: this.indent,
              start: this.sourceToken,
              items: [],
              end: []
            };
          case "seq-item-ind":
            return {
              type: "block-seq",
              offset: this.offset,
              indent: this.indent,
              items: [{ start: [this.sourceToken] }]
            };
          case "explicit-key-ind": {
            this.onKeyLine = true;
            const prev = getPrevProps(parent);
            const start2 = getFirstKeyStartProps(prev);
            start2.push(this.sourceToken);
            return {
              type: "block-map",
              offset: this.offset,
              indent: this.indent,
              items: [{ start: start2, explicitKey: true }]
            };
          }
          case "map-value-ind": {
            this.onKeyLine = true;
            const prev = getPrevProps(parent);
            const start2 = getFirstKeyStartProps(prev);
            return {
              type: "block-map",
              offset: this.offset,
              indent: this.indent,
              items: [{ start: start2, key: null, sep: [this.sourceToken] }]
            };
          }
        }
        return null;
      }
      atIndentedComment(start2, indent) {
        if (this.type !== "comment")
          return false;
        if (this.indent <= indent)
          return false;
        return start2.every((st2) => st2.type === "newline" || st2.type === "space");
      }
      *documentEnd(docEnd) {
        if (this.type !== "doc-mode") {
          if (docEnd.end)
            docEnd.end.push(this.sourceToken);
          else
            docEnd.end = [this.sourceToken];
          if (this.type === "newline")
            yield* this.pop();
        }
      }
      *lineEnd(token) {
        switch (this.type) {
          case "comma":
          case "doc-start":
          case "doc-end":
          case "flow-seq-end":
          case "flow-map-end":
          case "map-value-ind":
            yield* this.pop();
            yield* this.step();
            break;
          case "newline":
            this.onKeyLine = false;
          // fallthrough
          case "space":
          case "comment":
          default:
            if (token.end)
              token.end.push(this.sourceToken);
            else
              token.end = [this.sourceToken];
            if (this.type === "newline")
              yield* this.pop();
        }
      }
    };
    exports.Parser = Parser;
  }
});

// node_modules/yaml/dist/public-api.js
var require_public_api = __commonJS({
  "node_modules/yaml/dist/public-api.js"(exports) {
    "use strict";
    var composer = require_composer();
    var Document = require_Document();
    var errors = require_errors();
    var log = require_log();
    var identity = require_identity();
    var lineCounter = require_line_counter();
    var parser = require_parser();
    function parseOptions(options) {
      const prettyErrors = options.prettyErrors !== false;
      const lineCounter$1 = options.lineCounter || prettyErrors && new lineCounter.LineCounter() || null;
      return { lineCounter: lineCounter$1, prettyErrors };
    }
    function parseAllDocuments(source, options = {}) {
      const { lineCounter: lineCounter2, prettyErrors } = parseOptions(options);
      const parser$1 = new parser.Parser(lineCounter2?.addNewLine);
      const composer$1 = new composer.Composer(options);
      const docs = Array.from(composer$1.compose(parser$1.parse(source)));
      if (prettyErrors && lineCounter2)
        for (const doc of docs) {
          doc.errors.forEach(errors.prettifyError(source, lineCounter2));
          doc.warnings.forEach(errors.prettifyError(source, lineCounter2));
        }
      if (docs.length > 0)
        return docs;
      return Object.assign([], { empty: true }, composer$1.streamInfo());
    }
    function parseDocument2(source, options = {}) {
      const { lineCounter: lineCounter2, prettyErrors } = parseOptions(options);
      const parser$1 = new parser.Parser(lineCounter2?.addNewLine);
      const composer$1 = new composer.Composer(options);
      let doc = null;
      for (const _doc of composer$1.compose(parser$1.parse(source), true, source.length)) {
        if (!doc)
          doc = _doc;
        else if (doc.options.logLevel !== "silent") {
          doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), "MULTIPLE_DOCS", "Source contains multiple documents; please use YAML.parseAllDocuments()"));
          break;
        }
      }
      if (prettyErrors && lineCounter2) {
        doc.errors.forEach(errors.prettifyError(source, lineCounter2));
        doc.warnings.forEach(errors.prettifyError(source, lineCounter2));
      }
      return doc;
    }
    function parse5(src, reviver, options) {
      let _reviver = void 0;
      if (typeof reviver === "function") {
        _reviver = reviver;
      } else if (options === void 0 && reviver && typeof reviver === "object") {
        options = reviver;
      }
      const doc = parseDocument2(src, options);
      if (!doc)
        return null;
      doc.warnings.forEach((warning) => log.warn(doc.options.logLevel, warning));
      if (doc.errors.length > 0) {
        if (doc.options.logLevel !== "silent")
          throw doc.errors[0];
        else
          doc.errors = [];
      }
      return doc.toJS(Object.assign({ reviver: _reviver }, options));
    }
    function stringify(value2, replacer, options) {
      let _replacer = null;
      if (typeof replacer === "function" || Array.isArray(replacer)) {
        _replacer = replacer;
      } else if (options === void 0 && replacer) {
        options = replacer;
      }
      if (typeof options === "string")
        options = options.length;
      if (typeof options === "number") {
        const indent = Math.round(options);
        options = indent < 1 ? void 0 : indent > 8 ? { indent: 8 } : { indent };
      }
      if (value2 === void 0) {
        const { keepUndefined } = options ?? replacer ?? {};
        if (!keepUndefined)
          return void 0;
      }
      if (identity.isDocument(value2) && !_replacer)
        return value2.toString(options);
      return new Document.Document(value2, _replacer, options).toString(options);
    }
    exports.parse = parse5;
    exports.parseAllDocuments = parseAllDocuments;
    exports.parseDocument = parseDocument2;
    exports.stringify = stringify;
  }
});

// node_modules/yaml/dist/index.js
var require_dist3 = __commonJS({
  "node_modules/yaml/dist/index.js"(exports) {
    "use strict";
    var composer = require_composer();
    var Document = require_Document();
    var Schema = require_Schema();
    var errors = require_errors();
    var Alias = require_Alias();
    var identity = require_identity();
    var Pair = require_Pair();
    var Scalar = require_Scalar();
    var YAMLMap = require_YAMLMap();
    var YAMLSeq = require_YAMLSeq();
    var cst = require_cst();
    var lexer = require_lexer();
    var lineCounter = require_line_counter();
    var parser = require_parser();
    var publicApi = require_public_api();
    var visit = require_visit();
    exports.Composer = composer.Composer;
    exports.Document = Document.Document;
    exports.Schema = Schema.Schema;
    exports.YAMLError = errors.YAMLError;
    exports.YAMLParseError = errors.YAMLParseError;
    exports.YAMLWarning = errors.YAMLWarning;
    exports.Alias = Alias.Alias;
    exports.isAlias = identity.isAlias;
    exports.isCollection = identity.isCollection;
    exports.isDocument = identity.isDocument;
    exports.isMap = identity.isMap;
    exports.isNode = identity.isNode;
    exports.isPair = identity.isPair;
    exports.isScalar = identity.isScalar;
    exports.isSeq = identity.isSeq;
    exports.Pair = Pair.Pair;
    exports.Scalar = Scalar.Scalar;
    exports.YAMLMap = YAMLMap.YAMLMap;
    exports.YAMLSeq = YAMLSeq.YAMLSeq;
    exports.CST = cst;
    exports.Lexer = lexer.Lexer;
    exports.LineCounter = lineCounter.LineCounter;
    exports.Parser = parser.Parser;
    exports.parse = publicApi.parse;
    exports.parseAllDocuments = publicApi.parseAllDocuments;
    exports.parseDocument = publicApi.parseDocument;
    exports.stringify = publicApi.stringify;
    exports.visit = visit.visit;
    exports.visitAsync = visit.visitAsync;
  }
});

// src/project/config.ts
var config_exports = {};
__export(config_exports, {
  readConfig: () => readConfig
});
import path19 from "node:path";
function readConfig(workingDirectory, file) {
  const source = parse3(file, readTextFile(workingDirectory, file));
  const fields = fieldsOf(source, { name: "the file", node: source.document.contents, place: { file, line: 1 } });
  const targets = fields.filter(({ name }) => name === "targets").flatMap((field) => fieldsOf(source, field));
  const options = fields.filter(({ name }) => name !== "targets");
  return {
    options: optionsOf(source, options, TOP_LEVEL_KEYS),
    targets: new Map(targets.map((target) => [target.name, optionsOf(source, fieldsOf(source, target), TARGET_KEYS)]))
  };
}
function parse3(file, text2) {
  const lines = new import_yaml.LineCounter();
  const options = { schema: "failsafe", lineCounter: lines, prettyErrors: false };
  const document2 = (0, import_yaml.parseDocument)(text2.replace(/\r\n?/g, "\n"), options);
  const [error] = document2.errors;
  if (!error) return { file, document: document2, lines };
  const { line } = lines.linePos(error.pos[0]);
  const hint = text2.split(/\r\n?|\n/)[line - 1]?.includes("\xA0") ? " The line holds a no-break space; retype it." : "";
  throw new InputError(`invalid YAML: ${error.message}.${hint}`, { file, line });
}
function fieldsOf({ file, lines }, { name, node, place: place2 }) {
  if (node === null || (0, import_yaml.isScalar)(node) && node.value === "") return [];
  if (!(0, import_yaml.isMap)(node)) throw new InputError(`${name} must hold lines of the form "name: value".`, place2);
  return node.items.map(({ key, value: value2 }) => ({
    name: String(key),
    node: value2,
    place: (0, import_yaml.isNode)(key) && key.range ? { file, line: lines.linePos(key.range[0]).line } : place2
  }));
}
function optionsOf(source, fields, allowed) {
  const options = {};
  for (const field of fields) {
    const key = keyOf(field, allowed);
    const option = readOption(key, valueOf2(source, field), field.name, field.place);
    requireDecoded(option, field);
    const located = OPTIONS[key].path ? { [key]: beside3(source.file, option[key]) } : option;
    Object.assign(options, located);
  }
  return options;
}
function requireDecoded(option, { name, place: place2 }) {
  if (!JSON.stringify(option).includes("\uFFFD")) return;
  throw new InputError(`${name} holds text that is not UTF-8. Save the file as UTF-8.`, place2);
}
function keyOf({ name, place: place2 }, allowed) {
  const key = optionNamed(name) ?? OPTION_KEYS.find((known) => OPTIONS[known].short === name);
  if (key && allowed.includes(key)) return key;
  if (key && TOP_LEVEL_KEYS.includes(key)) {
    throw new InputError(`${name} applies to the whole run. Move it out of the target, to the top level.`, place2);
  }
  const names = [...allowed.map(optionName), ...allowed === TOP_LEVEL_KEYS ? ["targets"] : []];
  throw new InputError(`unknown key "${name}". ${suggest(name, names)}`, place2);
}
function valueOf2({ document: document2 }, { name, node, place: place2 }) {
  try {
    return (0, import_yaml.isNode)(node) ? node.toJS(document2) : node;
  } catch {
    throw new InputError(`${name} refers to no YAML anchor. Quote a value that begins with *.`, place2);
  }
}
function beside3(configFile, paths) {
  const locate2 = (file) => path19.isAbsolute(file) ? file : path19.join(path19.dirname(configFile), file);
  return Array.isArray(paths) ? paths.map(locate2) : locate2(paths);
}
var import_yaml, TOP_LEVEL_KEYS, TARGET_KEYS;
var init_config = __esm({
  "src/project/config.ts"() {
    "use strict";
    import_yaml = __toESM(require_dist3(), 1);
    init_input_error();
    init_options();
    init_suggest();
    init_text_file();
    init_values();
    TOP_LEVEL_KEYS = OPTION_KEYS.filter((key) => key !== "config");
    TARGET_KEYS = OPTION_KEYS.filter((key) => OPTIONS[key].scope === "program");
  }
});

// src/project/project.ts
import fs14 from "node:fs";
import path20 from "node:path";
async function loadProject(folder, unchecked) {
  const given = readOptions(unchecked);
  const workingDirectory = realFolder(folder);
  const config2 = await loadConfig(workingDirectory, given.config);
  const run = mergeOptions(config2.options, given);
  const noCache = given.noCache ?? (given.cache === void 0 && run.noCache);
  const targets = targetsOf2(config2, given);
  return {
    workingDirectory,
    targets,
    base: run.base,
    cache: noCache ? void 0 : path20.resolve(workingDirectory, run.cache ?? DEFAULTS.cache),
    recheck: run.recheck ?? false,
    timeout: run.timeout ?? DEFAULTS.timeout,
    methods: methodsOf(config2.options, given),
    jobs: run.jobs || void 0,
    shard: run.shard === void 0 ? void 0 : await stampOf2(run.shard, workingDirectory, targets),
    failOn: run.failOn,
    format: run.format ?? DEFAULTS.format,
    reproducer: run.reproducer
  };
}
async function withTargets(project, targets) {
  const { shard, workingDirectory } = project;
  const stamp = shard && await stampOf2(`${shard.index}/${shard.count}`, workingDirectory, targets);
  return { ...project, targets, shard: stamp };
}
function methodsOf(configured, given) {
  for (const { enable, disable } of [configured, given]) {
    const both = enable?.filter((method) => disable?.includes(method)) ?? [];
    if (both.length > 0) throw new InputError(`enable and disable both name ${both.join(", ")}. Keep one of the two.`);
  }
  const disabled = given.disable ?? configured.disable?.filter((method) => !given.enable?.includes(method));
  return chosenMethods(given.enable ?? configured.enable, disabled);
}
async function stampOf2(shard, workingDirectory, targets) {
  const { stampShard: stampShard2 } = await Promise.resolve().then(() => (init_stamp(), stamp_exports));
  return stampShard2(shard, workingDirectory, targets);
}
function realFolder(folder) {
  if (fs14.existsSync(folder) && fs14.statSync(folder).isDirectory()) return fs14.realpathSync(folder);
  throw new InputError(`the working directory ${folder} is not a folder.`);
}
function configIn(folder) {
  return [DEFAULTS.config, "reprove.yaml"].find((name) => fs14.existsSync(path20.join(folder, name)));
}
async function loadConfig(workingDirectory, named2) {
  const file = named2 ?? configIn(workingDirectory);
  if (file === void 0) return { options: {}, targets: /* @__PURE__ */ new Map() };
  const source = `${file}\0${readTextFile(workingDirectory, file)}`;
  if (lastParsed?.source !== source) {
    const { readConfig: readConfig2 } = await Promise.resolve().then(() => (init_config(), config_exports));
    lastParsed = { source, config: readConfig2(workingDirectory, file) };
  }
  return lastParsed.config;
}
function targetsOf2(config2, given) {
  if (given.files?.length) return [{ name: "", options: mergeOptions({ ...config2.options, files: [] }, given) }];
  if (config2.targets.size === 0) return [{ name: "", options: mergeOptions(config2.options, given) }];
  return [...config2.targets].map(([name, own2]) => ({ name, options: mergeOptions(config2.options, own2, given) }));
}
var lastParsed;
var init_project = __esm({
  "src/project/project.ts"() {
    "use strict";
    init_input_error();
    init_methods();
    init_options();
    init_text_file();
    init_values();
  }
});

// src/c/syntax/keywords.ts
function kindOfName(text2) {
  return KINDS.get(text2) ?? Kind.identifier;
}
var words, mapped, TYPE_WORDS, TAG_WORDS, QUALIFIERS, MODIFIERS, OPERAND_WORDS, OTHER_WORDS, clauses, LOOP_CLAUSES, FUNCTION_CLAUSES, CLAUSES, Kind, KINDS, GNU_SPELLINGS, MEANINGLESS, SPELLINGS, C23_SPELLINGS;
var init_keywords = __esm({
  "src/c/syntax/keywords.ts"() {
    "use strict";
    words = (list) => new Set(list.split(" "));
    mapped = (keys, to2) => Array.from(keys, (key) => [key, to2]);
    TYPE_WORDS = words("void char short int long float double signed unsigned _Bool __int128 __auto_type");
    TAG_WORDS = words("struct union enum");
    QUALIFIERS = words("const volatile _Atomic");
    MODIFIERS = words(
      "const volatile _Atomic typedef extern static auto register inline _Noreturn _Thread_local constexpr _Complex"
    );
    OPERAND_WORDS = words("typeof typeof_unqual _Alignas _BitInt __attribute__ __declspec");
    OTHER_WORDS = words(
      "if else while do for switch case default break continue return goto sizeof _Alignof asm _Static_assert __label__"
    );
    clauses = (list) => new Set([...words(list)].map((word) => `__CPROVER_${word}`));
    LOOP_CLAUSES = clauses("loop_invariant decreases assigns");
    FUNCTION_CLAUSES = clauses("requires ensures assigns frees");
    CLAUSES = /* @__PURE__ */ new Set([...LOOP_CLAUSES, ...FUNCTION_CLAUSES]);
    Kind = { other: 0, identifier: 1, type: 2, tag: 3, modifier: 4, operand: 5 };
    KINDS = new Map([
      ...mapped(OTHER_WORDS, Kind.other),
      ...mapped(TYPE_WORDS, Kind.type),
      ...mapped(TAG_WORDS, Kind.tag),
      ...mapped(MODIFIERS, Kind.modifier),
      ...mapped(OPERAND_WORDS, Kind.operand)
    ]);
    GNU_SPELLINGS = ["const", "volatile", "signed", "inline", "asm", "typeof", "typeof_unqual"];
    MEANINGLESS = words(
      "__extension__ restrict __restrict __restrict__ _Nonnull _Nullable _Null_unspecified __cdecl __stdcall __fastcall"
    );
    SPELLINGS = new Map([
      ...GNU_SPELLINGS.flatMap((word) => mapped([`__${word}`, `__${word}__`], word)),
      ...mapped(MEANINGLESS, ""),
      ["__attribute", "__attribute__"],
      ["__alignof", "__alignof__"],
      ["__complex__", "_Complex"],
      ["__thread", "_Thread_local"],
      ["static_assert", "_Static_assert"]
    ]);
    C23_SPELLINGS = /* @__PURE__ */ new Map([
      ["alignas", "_Alignas"],
      ["alignof", "_Alignof"],
      ["thread_local", "_Thread_local"]
    ]);
  }
});

// src/c/syntax/outline.ts
function says(mentions2, word) {
  return mentions2.some(({ words: words2 }) => words2.includes(word));
}
function isFull({ defines, words: words2 }) {
  return defines !== void 0 || words2.includes("alias");
}
function mayBeTentative({ words: words2, token }, { texts }) {
  return !words2.includes("extern") && texts[token + 1] !== "(";
}
var LINKAGE_ATTRIBUTES, Outline;
var init_outline2 = __esm({
  "src/c/syntax/outline.ts"() {
    "use strict";
    init_keywords();
    LINKAGE_ATTRIBUTES = new Map(
      ["weak", "alias", "constructor", "destructor", "gnu_inline"].flatMap(
        (word) => [word, `__${word}`, `${word}__`, `__${word}__`].map((spelling) => [spelling, word])
      )
    );
    Outline = class {
      constructor(tokens, start2, predeclaredTypes) {
        this.tokens = tokens;
        this.predeclaredTypes = predeclaredTypes;
        this.texts = tokens.texts;
        this.kinds = tokens.kinds;
        for (let token = start2; token < this.texts.length - 1; token = this.declaration(token)) this.starts.push(token);
        this.starts.push(this.texts.length - 1);
      }
      tokens;
      predeclaredTypes;
      asked;
      /** Whether the parser ever took a declaration to end later than the skim did. */
      isOverrun = false;
      /** The first token of each declaration, and then the end of the file. */
      starts = [];
      mentions = /* @__PURE__ */ new Map();
      /** The names that are declared with a contract. */
      contracted = /* @__PURE__ */ new Set();
      /** Where each struct, union and enum of file scope that has a body starts. */
      bodies = /* @__PURE__ */ new Set();
      /** For each tag and each enumerator, the start of the body that defines it. */
      tags = /* @__PURE__ */ new Map();
      enumerators = /* @__PURE__ */ new Map();
      /** Where a declaration begins although the one before it has not ended. Both are errors if they are reached. */
      strays = /* @__PURE__ */ new Set();
      typedefs = /* @__PURE__ */ new Map();
      texts;
      kinds;
      mentionsOf(name) {
        this.asked?.add(name);
        return this.mentions.get(name) ?? [];
      }
      bodyOfTag(tag) {
        this.asked?.add(tag);
        return this.tags.get(tag);
      }
      bodyOfEnumerator(name) {
        this.asked?.add(name);
        return this.enumerators.get(name);
      }
      /** The index in `starts` of the declaration that holds the token. */
      declarationAt(token) {
        let low = 0;
        let high = this.starts.length - 1;
        while (low < high) {
          const middle = low + high + 1 >> 1;
          if (this.starts[middle] <= token) low = middle;
          else high = middle - 1;
        }
        return low;
      }
      /** The parser has read from `start` up to, but not including, `end`. */
      noteParsed(start2, end) {
        this.isOverrun ||= end > this.starts[this.declarationAt(start2) + 1];
      }
      /** Whether `name` is a typedef name at file scope when it appears at `token`. */
      isTypeName(name, token) {
        this.asked?.add(name);
        const declared = this.typedefs.get(name);
        if (declared !== void 0 && declared < token) return true;
        return this.predeclaredTypes.has(name) && (declared !== void 0 || !this.mentions.has(name));
      }
      declaration(start2) {
        const words2 = [];
        let token = this.specifiers(start2, words2);
        for (; ; ) {
          const mention = { start: start2, token: -1, words: words2, defines: void 0 };
          token = this.declarator(token, mention, words2);
          if (mention.token >= 0) this.record(mention);
          if (this.strays.has(token) && token > start2) return token;
          if (mention.defines === "function" || this.texts[token] !== ",") return token + 1;
          token++;
        }
      }
      record(mention) {
        const name = this.texts[mention.token];
        const earlier = this.mentions.get(name);
        if (earlier) earlier.push(mention);
        else this.mentions.set(name, [mention]);
        if (mention.words.includes("typedef") && !this.typedefs.has(name)) this.typedefs.set(name, mention.token);
      }
      specifiers(start2, words2) {
        const { texts } = this;
        let typed = false;
        for (let token = start2; ; ) {
          const text2 = texts[token];
          const kind = this.kinds[token];
          const afterAttributes = this.attributes(token, words2);
          if (afterAttributes > token) token = afterAttributes;
          else if ((kind === Kind.operand || text2 === "_Atomic") && texts[token + 1] === "(") {
            typed ||= text2 !== "_Alignas";
            token = this.skip(token + 1);
          } else if (kind === Kind.modifier) words2.push(texts[token++]);
          else if (kind === Kind.tag || kind === Kind.type || !typed && this.looksLikeType(token)) {
            typed = true;
            token = kind === Kind.tag ? this.tagged(token) : token + 1;
          } else return token;
        }
      }
      looksLikeType(token) {
        const isNameNext = this.texts[token + 1] === "*" || this.isIdentifier(token + 1);
        return this.isIdentifier(token) && isNameNext || this.isTypeName(this.texts[token], token);
      }
      isIdentifier(token) {
        return this.kinds[token] === Kind.identifier;
      }
      /** Returns the token that ends the declarator: a comma, a semicolon, the end of a function's body, or a stray. */
      declarator(start2, mention, words2) {
        const { texts } = this;
        let oldStyle = false;
        for (let token = start2; ; ) {
          token = this.attributes(token, words2);
          const text2 = texts[token];
          if (text2 === "" || !oldStyle && (text2 === "," || text2 === ";")) return token;
          if (text2 === "{" && !mention.defines) {
            mention.defines = "function";
            return this.tokens.closer(token);
          }
          if (text2 === "=") mention.defines = "variable";
          if (text2 === "asm" || text2 === "_Static_assert") token = this.skip(token + 1);
          else if (mention.token < 0) {
            if (this.isIdentifier(token)) mention.token = token;
            token++;
          } else if (CLAUSES.has(text2)) {
            this.contracted.add(texts[mention.token]);
            token = this.skip(token + 1);
          } else {
            if (!oldStyle && (this.kinds[token] >= Kind.type || !mention.defines && this.isIdentifier(token))) {
              oldStyle = !mention.defines && this.hasNameList(mention.token);
              if (!oldStyle) {
                this.strays.add(token);
                return token;
              }
            }
            token = this.kinds[token] === Kind.tag ? this.tagged(token) : this.skip(token);
          }
        }
      }
      hasNameList(name) {
        const first = this.texts[name + 2];
        return this.texts[name + 1] === "(" && this.isIdentifier(name + 2) && !this.isTypeName(first, name);
      }
      attributes(start2, words2) {
        const { texts } = this;
        for (let token = start2; ; ) {
          const isKeyword = this.kinds[token] === Kind.operand && (texts[token] === "__attribute__" || texts[token] === "__declspec");
          const gnu = isKeyword && texts[token + 1] === "(";
          if (!gnu && !(texts[token] === "[" && texts[token + 1] === "[")) return token;
          const end = this.skip(gnu ? token + 1 : token);
          for (token += 2; token < end; token++) {
            const word = this.isIdentifier(token) && LINKAGE_ATTRIBUTES.get(texts[token]);
            if (word) words2.push(word);
          }
        }
      }
      /** Skims a struct, union or enum specifier, indexing every body in it. */
      tagged(start2) {
        const { texts } = this;
        let token = this.attributes(start2 + 1, []);
        const tag = this.isIdentifier(token) ? texts[token++] : void 0;
        if (texts[start2] === "enum" && texts[token] === ":" && !/^\d/.test(texts[token + 1])) {
          token = this.specifiers(token + 1, []);
        }
        if (texts[token] !== "{") return token;
        this.bodies.add(start2);
        if (tag !== void 0) this.tags.set(tag, start2);
        const end = this.tokens.closer(token);
        for (token++; token < end; ) {
          if (texts[start2] !== "enum") token = this.kinds[token] === Kind.tag ? this.tagged(token) : token + 1;
          else {
            if (texts[token - 1] === "{" || texts[token - 1] === ",") this.enumerators.set(texts[token], start2);
            token = this.skip(token);
          }
        }
        return end + 1;
      }
      /** The token after this one, or after the whole group if it opens one. */
      skip(token) {
        return Math.min((this.tokens.closer(token) || token) + 1, this.texts.length - 1);
      }
    };
  }
});

// src/c/sources/functions.ts
function functionsIn(unit) {
  const { outline, tokens, path: path40 } = unit;
  const found = [];
  outline.mentions.forEach((mentions2, name) => {
    const body = mentions2.find(({ defines }) => defines === "function");
    if (!body) return;
    const isStatic = says(mentions2, "static");
    const [{ file }, isInline] = [tokens.place(body.token), body.words.includes("inline")];
    const isIncidental = (isStatic || isInline) && file !== path40;
    found.push({ name, file, isStatic, isIncidental, isInHeader: isInline && !file.endsWith(".c") });
  });
  return found;
}
function selectedBy(entry2) {
  const escaped = entry2.replace(/[^\w*?]/g, "\\$&");
  const pattern = new RegExp(`^${escaped.replaceAll("*", ".*").replaceAll("?", ".")}$`);
  return ({ name, isIncidental }) => name === entry2 || !isIncidental && pattern.test(name);
}
var init_functions = __esm({
  "src/c/sources/functions.ts"() {
    "use strict";
    init_outline2();
  }
});

// src/project/guess/unit.ts
function unitFrom(file, { functions = [], ...lists } = {}) {
  const set2 = (name) => new Set(lists[name]);
  const [included, provides, claims, needs] = [set2("included"), set2("provides"), set2("claims"), set2("needs")];
  return { file, included, functions, provides, claims, needs };
}
function listsOf(source, included) {
  const { outline, tokens } = source;
  const own2 = /* @__PURE__ */ new Set([source.path, ...included]);
  const functions = functionsIn(source).flatMap(({ name, file }) => own2.has(file) ? name : []);
  const [provides, claims, needs] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  const [external, declaring] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  outline.mentions.forEach((mentions2, name) => {
    for (const { token } of mentions2) declaring.add(token);
    if (says(mentions2, "static") || says(mentions2, "typedef")) return;
    const isDefined2 = mentions2.some(({ defines }) => defines !== void 0);
    (isDefined2 || mentions2.some((each) => mayBeTentative(each, tokens)) ? provides : external).add(name);
    if (isDefined2 && !says(mentions2, "inline") && !says(mentions2, "weak") && !tokens.pragmas.weak.has(name))
      claims.add(name);
  });
  tokens.texts.forEach((text2, token) => {
    const isUndeclaredCall = tokens.texts[token + 1] === "(" && !outline.mentions.has(text2);
    if ((external.has(text2) || isUndeclaredCall) && !declaring.has(token)) needs.add(text2);
  });
  return { included, functions, provides: [...provides], claims: [...claims], needs: [...needs] };
}
function uses(user, provider) {
  return [...provider.provides].some((name) => user.needs.has(name));
}
function neededBy(users, others) {
  const reached = new Set(users);
  for (const user of reached)
    for (const other of others) if (!reached.has(other) && uses(user, other)) reached.add(other);
  return others.filter((other) => reached.has(other));
}
function selectedByAny(entries) {
  const selectors = entries.map(selectedBy);
  return (name) => selectors.some((selects) => selects({ name, isIncidental: false }));
}
var init_unit = __esm({
  "src/project/guess/unit.ts"() {
    "use strict";
    init_functions();
    init_outline2();
  }
});

// src/project/guess/candidates.ts
import path21 from "node:path";
var HARNESS2, MAIN, FUNCTION_BODY, IMPLEMENTATION_SWITCH, REASONS2, Candidates;
var init_candidates = __esm({
  "src/project/guess/candidates.ts"() {
    "use strict";
    init_input_error();
    init_sources();
    init_tree();
    init_unit();
    HARNESS2 = /\b(LLVMFuzzerTestOneInput|__CPROVER_\w+|__VERIFIER_\w+|nondet_\w+|\w*harness\w*)\s*\(/;
    MAIN = /^(\w+\s+)*main\s*\(/m;
    FUNCTION_BODY = /\)\s*\{/;
    IMPLEMENTATION_SWITCH = /^[ \t]*#[ \t]*if(?:def|\s+defined)[\s(]+(\w+_IMPL(?:EMENTATION)?)\b/gm;
    REASONS2 = {
      test: "tests",
      example: "examples",
      benchmark: "benchmarks",
      vendored: "vendored or generated, and not called"
    };
    Candidates = class {
      /** `sources` and `headers` are those of the tree that the options do not set aside. */
      constructor(tree, probe, options, files) {
        this.tree = tree;
        this.probe = probe;
        this.options = options;
        this.files = files;
      }
      tree;
      probe;
      options;
      files;
      /** The macros that bring out the bodies of a header-only library. */
      defines = [];
      unfit = [];
      probed = /* @__PURE__ */ new Set();
      async choose() {
        const { sources } = this.files;
        let units = await this.ownSources();
        if (units.length + this.unfit.length === 0) units = await this.ownHeaders();
        if (units.length + this.unfit.length === 0) units = await this.read(sources);
        if (units.length > 0) return [...units, ...await this.calledBy(units)];
        const [first] = this.unfit;
        if (!first)
          throw new InputError("there is no .c file under the working directory. Name the files or the folder to verify.");
        throw first.reason.includes("configure") ? new InputError(`${first.reason}.`, first.error.place) : first.error;
      }
      isHarness(file) {
        return HARNESS2.test(textOf(this.tree, file));
      }
      /** Why a file was not even tried, or was tried and is not needed. */
      reasonFor(file) {
        return this.unfit.find((each) => each.file === file)?.reason ?? REASONS2[this.roleOf(file) ?? "test"];
      }
      roleOf(file) {
        return roleOf(this.tree, file) ?? roleOfName(path21.posix.basename(file));
      }
      /** A file that only its name marks as a test or the like stays if the rest calls it, and so does the only `main`. */
      async ownSources() {
        const { tree, files } = this;
        const mains = files.sources.filter((file) => MAIN.test(textOf(tree, file)));
        const isOwn = (file) => this.roleOf(file) === void 0 || this.mentionsEntry(file) || mains.length === 1 && file === mains[0] && this.roleOf(file) === "test" || this.roleOf(file) !== "vendored" && this.isHarness(file);
        const own2 = await this.read(files.sources.filter(isOwn));
        const doubtful = files.sources.filter((file) => roleOf(tree, file) === void 0);
        return [...own2, ...await this.providersAmong(doubtful, own2)];
      }
      async ownHeaders() {
        const headers = this.files.headers.filter(
          (file) => file.endsWith(".h") && this.roleOf(file) === void 0 && FUNCTION_BODY.test(textOf(this.tree, file))
        );
        const switches = headers.flatMap((file) => [...textOf(this.tree, file).matchAll(IMPLEMENTATION_SWITCH)]);
        this.defines.push(...new Set(switches.map(([, name]) => name)));
        const units = (await this.read(headers)).filter(({ functions }) => functions.length > 0);
        if (units.length === 0) this.defines.length = 0;
        return units;
      }
      calledBy(units) {
        const vendored = this.files.sources.filter((file) => this.roleOf(file) === "vendored");
        return this.providersAmong(vendored, units);
      }
      /** There may be thousands, so a file is tried only if a wanted name stands on one of its unindented lines. */
      async providersAmong(files, users) {
        const provided = new Set(users.flatMap(({ provides }) => [...provides]));
        const wanted = new Set(users.flatMap(({ needs }) => [...needs]).filter((name) => !provided.has(name)));
        const isWanted = (name) => wanted.has(name);
        const likely = files.filter((file) => !this.probed.has(file) && this.hasUnindented(file, isWanted));
        const unfit = this.unfit.length;
        const tried = (await this.read(likely)).filter(({ claims }) => !claims.has("main"));
        this.unfit.length = unfit;
        const direct = tried.filter(({ provides }) => [...provides].some(isWanted));
        const found = neededBy(direct, tried);
        return found.length === 0 ? [] : [...found, ...await this.providersAmong(files, [...users, ...found])];
      }
      mentionsEntry(file) {
        const entries = (this.options.entry ?? []).filter((entry2) => !["main", "*"].includes(entry2));
        return entries.length > 0 && this.hasUnindented(file, selectedByAny(entries));
      }
      hasUnindented(file, isSought) {
        return (textOf(this.tree, file).match(/^\w.*/gm) ?? []).some((line) => line.split(/\W+/).some(isSought));
      }
      async read(files) {
        if (files.length === 0) return [];
        for (const file of files) this.probed.add(file);
        const define = [...this.options.define ?? [], ...this.defines];
        const { units, unfit } = await this.probe.read(compileOptions(this.tree.root, { ...this.options, files, define }));
        this.unfit.push(...unfit);
        return units;
      }
    };
  }
});

// src/c/syntax/lexer.ts
function numbersFor(tokens) {
  return [new Uint8Array(tokens), new Uint8Array(tokens), new Int32Array(tokens), new Int32Array(tokens)];
}
function shifted(directives, by) {
  return directives.map(({ token, text: text2 }) => ({ token: token + by, text: text2 }));
}
var MAX_NESTING, NUMBER, QUOTED, OPERATOR, LINE_MARKER, NO_LETTER, USUAL_TOKEN_LENGTH, HEADER_BOUNDARY, MOST_TOKENS_IN_A_PASSAGE, LETTER, DIGIT, SPACE, NEWLINE, QUOTE, OTHER, SEPARATOR, OPENER, CLOSER, SORT_PATTERNS, SORTS, Lexer;
var init_lexer = __esm({
  "src/c/syntax/lexer.ts"() {
    "use strict";
    init_input_error();
    init_encoding();
    init_keywords();
    MAX_NESTING = 512;
    NUMBER = /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/y;
    QUOTED = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/y;
    OPERATOR = /==>|\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||[-+*/%&|^<>=!]=|[^]/y;
    LINE_MARKER = /^#\s*(?:line\s+)?(\d+)(?:\s+"(.*)")?/;
    NO_LETTER = /[\p{Z}\p{Pi}\p{Pf}\p{Pd}\p{Po}\p{Sm}\ufffd](?<![\\\p{ID_Continue}])/u;
    USUAL_TOKEN_LENGTH = 6;
    HEADER_BOUNDARY = /\n# \d+ ".+" [12]/g;
    MOST_TOKENS_IN_A_PASSAGE = 2e4;
    [LETTER, DIGIT, SPACE, NEWLINE, QUOTE, OTHER, SEPARATOR, OPENER, CLOSER] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
    SORT_PATTERNS = [
      [/\d/, DIGIT],
      [/[\w$\\\x80-\xff]/, LETTER],
      [/\n/, NEWLINE],
      [/[^!-\x7f]/, SPACE],
      [/["']/, QUOTE],
      [/[,;]/, SEPARATOR],
      [/[([{]/, OPENER],
      [/[)\]}]/, CLOSER]
    ];
    SORTS = Uint8Array.from(
      { length: 256 },
      (_2, code) => SORT_PATTERNS.find(([pattern]) => pattern.test(String.fromCharCode(code)))?.[1] ?? OTHER
    );
    Lexer = class {
      constructor(source, vocabulary) {
        this.source = source;
        this.vocabulary = vocabulary;
        [this.kinds, this.spaced, this.lines, this.reaches] = numbersFor(
          16 + Math.ceil(source.length / USUAL_TOKEN_LENGTH)
        );
      }
      source;
      vocabulary;
      /** Ends with an empty token. */
      texts = [];
      /** The `WordKind` of each. */
      kinds;
      spaced;
      lines;
      reaches;
      /** The names in line markers, as they are written. */
      files = [];
      pragmaLines = [];
      open = [];
      line = 1;
      syntaxError(token, problem) {
        return new InputError(`syntax error: ${problem}`, this.place(token));
      }
      scanAll() {
        const { source } = this;
        for (let offset = 0, isAtMarker = false; offset < source.length; ) {
          HEADER_BOUNDARY.lastIndex = offset;
          const end = (HEADER_BOUNDARY.exec(source)?.index ?? source.length - 1) + 1;
          offset = isAtMarker && this.open.length === 0 ? this.passage(offset, end) : this.scan(offset, end);
          isAtMarker = offset === end;
        }
        const unclosed = this.open.pop();
        if (unclosed !== void 0) throw this.syntaxError(unclosed, `this \`${this.texts[unclosed]}\` is never closed`);
        this.add("", source.length, Kind.other);
      }
      get numbers() {
        return [this.kinds, this.spaced, this.lines, this.reaches];
      }
      /** It starts with a line marker and outside all brackets, so its tokens depend on its text alone. */
      passage(start2, end) {
        const text2 = this.source.slice(start2, end);
        const known = this.vocabulary.passages.get(text2);
        if (known) {
          this.copy(known);
          return end;
        }
        const [first, files, pragmas] = [this.texts.length, this.files.length, this.pragmaLines.length];
        const reached = this.scan(start2, end);
        const last = this.texts.length;
        if (reached === end && this.open.length === 0 && last - first <= MOST_TOKENS_IN_A_PASSAGE) {
          this.vocabulary.passages.set(text2, {
            texts: this.texts.slice(first),
            numbers: this.numbers.map((each) => each.slice(first, last)),
            files: shifted(this.files.slice(files), -first),
            pragmas: shifted(this.pragmaLines.slice(pragmas), -first),
            lastLine: this.line
          });
        }
        return reached;
      }
      copy({ texts, numbers, files, pragmas, lastLine }) {
        const first = this.texts.length;
        for (const { token, text: text2 } of files) this.files.push({ token: first + token, text: text2 });
        for (const { token, text: text2 } of pragmas) this.pragmaLines.push({ token: first + token, text: text2 });
        this.line = lastLine;
        if (texts.length === 0) return;
        this.texts.push(...texts);
        while (this.texts.length >= this.kinds.length) this.grow();
        this.numbers.forEach((each, index2) => each.set(numbers[index2], first));
      }
      /** Returns where it stopped, which is beyond `end` if a comment goes on there. */
      scan(start2, end) {
        let offset = start2;
        while (offset < end) offset = this.scanPlain(offset);
        return offset;
      }
      /** Reads on to the end of the line or past the first token that is not of a common sort, and returns where that is. */
      scanPlain(offset) {
        const { source } = this;
        while (offset < source.length) {
          const code = source.charCodeAt(offset);
          const sort = SORTS[code];
          if (sort === SPACE) offset++;
          else if (sort === LETTER) offset = this.name(offset);
          else if (sort === NEWLINE) {
            this.line++;
            return offset + 1;
          } else if (sort >= SEPARATOR) {
            this.add(source[offset], offset++, Kind.other);
            if (sort === OPENER) this.opened(this.texts.length - 1);
            else if (sort === CLOSER) this.closed(this.texts.length - 1);
          } else return this.scanOther(offset);
        }
        return offset;
      }
      scanOther(offset) {
        const { source } = this;
        const character = source[offset];
        const next = source.charAt(offset + 1);
        if (character === "#") return this.directive(offset);
        if (character === '"' || character === "'") return this.match(QUOTED, offset);
        if (SORTS[source.charCodeAt(character === "." ? offset + 1 : offset)] === DIGIT) return this.match(NUMBER, offset);
        return character === "/" && next === "*" ? this.comment(offset) : this.match(OPERATOR, offset);
      }
      name(start2) {
        const { source } = this;
        let end = start2;
        let hash2 = 0;
        let code = 0;
        for (; end < source.length; end++) {
          code = source.charCodeAt(end);
          if (SORTS[code] > DIGIT) break;
          hash2 = hash2 * 31 + code & 16777215;
        }
        const name = this.vocabulary.find(source, start2, end, hash2);
        if (SORTS[code] === QUOTE && /^(L|u8?|U)$/.test(name.written)) return this.match(QUOTED, end, start2);
        if (name.text.length > 0) this.add(name.text, start2, name.kind);
        if (!name.isAscii) this.requireLetters(this.texts.length - 1);
        return end;
      }
      /** Text that was pasted from a page brings no-break spaces and curly quotes along. */
      requireLetters(token) {
        const [stray] = NO_LETTER.exec(decodeUtf8(this.texts[token])) ?? [];
        if (stray === void 0) return;
        if (stray === "\uFFFD") throw this.syntaxError(token, "the code here is not UTF-8; save the file as UTF-8");
        const code = stray.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
        throw this.syntaxError(token, `\`${stray}\` (U+${code}) is no character of C; retype it in ASCII`);
      }
      match(pattern, offset, start2 = offset) {
        pattern.lastIndex = offset;
        const end = pattern.test(this.source) ? pattern.lastIndex : offset + 1;
        this.add(this.source.slice(start2, end), start2, Kind.other);
        if (pattern === QUOTED && end === offset + 1)
          throw this.syntaxError(this.texts.length - 1, `this \`${this.source[offset]}\` is never closed`);
        return end;
      }
      comment(start2) {
        const close = this.source.indexOf("*/", start2 + 2);
        const end = close < 0 ? this.source.length : close + 2;
        this.line += this.source.slice(start2, end).split("\n").length - 1;
        return end;
      }
      directive(start2) {
        const newline = this.source.indexOf("\n", start2);
        const end = newline < 0 ? this.source.length : newline;
        const text2 = this.source.slice(start2, end);
        const marker = LINE_MARKER.exec(text2);
        if (marker) {
          this.line = Number(marker[1]) - 1;
          if (marker[2]) this.files.push({ token: this.texts.length, text: marker[2] });
        } else if (text2.startsWith("#pragma")) {
          this.pragmaLines.push({ token: this.texts.length, text: text2.slice("#pragma".length).trim() });
        }
        return end;
      }
      add(text2, offset, kind) {
        const token = this.texts.push(text2) - 1;
        if (token >= this.kinds.length - 1) this.grow();
        this.kinds[token] = kind;
        this.spaced[token] = offset > 0 && this.source.charCodeAt(offset - 1) <= 32 ? 1 : 0;
        this.lines[token] = this.line;
      }
      grow() {
        const old = this.numbers;
        [this.kinds, this.spaced, this.lines, this.reaches] = numbersFor(2 * this.kinds.length);
        this.numbers.forEach((each, index2) => each.set(old[index2]));
      }
      opened(token) {
        if (this.open.push(token) <= MAX_NESTING) return;
        throw new InputError(`brackets are nested deeper than the limit of ${MAX_NESTING}`, this.place(token));
      }
      closed(token) {
        const text2 = this.texts[token];
        const opener = this.open.pop();
        if (opener === void 0) throw this.syntaxError(token, `this \`${text2}\` closes nothing`);
        const first = this.texts[opener];
        if (text2 !== (first === "(" ? ")" : first === "[" ? "]" : "}")) {
          const { line } = this.place(opener);
          throw this.syntaxError(token, `found \`${text2}\` while the \`${first}\` on line ${line} is open`);
        }
        this.reaches[opener] = token - opener;
      }
    };
  }
});

// src/c/syntax/pragmas.ts
var CHECKS2, Pragmas;
var init_pragmas = __esm({
  "src/c/syntax/pragmas.ts"() {
    "use strict";
    CHECKS2 = /* @__PURE__ */ new Map([
      ["bounds", "bounds"],
      ["pointer", "pointer"],
      ["div-by-zero", "division"],
      ["signed-overflow", "overflow"],
      ["undefined-shift", "shift"],
      ["unsigned-overflow", "unsigned-overflow"],
      ["conversion", "conversion"]
    ]);
    Pragmas = class {
      /** Whether `<assert.h>` was read with `NDEBUG` defined. */
      sawNdebug = false;
      /** Names made weak by `#pragma weak`. */
      weak = /* @__PURE__ */ new Set();
      /** A pragma that changes the meaning of the whole file in a way that has no model. */
      unmodelled;
      changes = [{ token: 0, state: { switched: /* @__PURE__ */ new Map() } }];
      savedPacks = [];
      savedChecks = [];
      at(token) {
        let index2 = this.changes.length - 1;
        while (this.changes[index2].token > token) index2--;
        return this.changes[index2].state;
      }
      /** The states from `start` to `end` as text, with the places where they change counted from `start`. */
      spell(start2, end) {
        if (this.changes.length === 1) return "";
        const within2 = this.changes.filter(({ token }) => start2 < token && token <= end);
        return [{ token: start2, state: this.at(start2) }, ...within2].map(({ token, state: { pack, switched } }) => JSON.stringify([token - start2, pack, ...switched])).join();
      }
      /** `text` is what follows `#pragma`, and `token` is the first token after it. */
      read(text2, token) {
        const [name, ...rest] = text2.match(/[\w-]+/g) ?? [];
        const state = this.at(token);
        if (name === "pack" && rest[0] === "pop" && rest.length > 1) this.unmodelled = text2;
        else if (name === "pack") this.changes.push({ token, state: { ...state, pack: this.pack(rest, state.pack) } });
        else if (name === "CPROVER" && rest[0] === "check") {
          this.changes.push({ token, state: { ...state, switched: this.checks(rest[1], rest[2], state.switched) } });
          if (rest[1] === "enable" && !CHECKS2.has(rest[2])) this.unmodelled = text2;
        } else if (name === "reprove") this.sawNdebug = true;
        else if (name === "weak" && rest.length === 1) this.weak.add(rest[0]);
        else if (/^(weak|scalar_storage_order|redefine_extname|ms_struct)\b/.test(text2)) this.unmodelled = text2;
      }
      pack(operands, current) {
        if (operands[0] === "pop") return this.savedPacks.pop();
        const limit = operands.map(Number).find((operand) => operand > 0);
        if (operands[0] !== "push") return limit;
        this.savedPacks.push(current);
        return limit ?? current;
      }
      checks(action, name, current) {
        if (action === "pop") return this.savedChecks.pop() ?? current;
        if (action === "push") this.savedChecks.push(current);
        const check2 = action === "enable" || action === "disable" ? CHECKS2.get(name) : void 0;
        return check2 ? new Map(current).set(check2, action === "enable") : current;
      }
    };
  }
});

// src/c/syntax/vocabulary.ts
var BUCKETS, Vocabulary;
var init_vocabulary = __esm({
  "src/c/syntax/vocabulary.ts"() {
    "use strict";
    init_keywords();
    BUCKETS = 1 << 14;
    Vocabulary = class {
      /** By their text. */
      passages = /* @__PURE__ */ new Map();
      buckets = new Array(BUCKETS).fill(void 0);
      /** `hash` is any function of the characters from `start` up to `end`. */
      find(source, start2, end, hash2) {
        for (let name = this.buckets[hash2 & BUCKETS - 1]; name; name = name.next) {
          if (name.hash === hash2 && name.written.length === end - start2 && source.startsWith(name.written, start2))
            return name;
        }
        return this.add(source.slice(start2, end), hash2);
      }
      add(written, hash2) {
        const text2 = SPELLINGS.get(written) ?? written;
        const isAscii = !/[\x80-\xff]/.test(written);
        const next = this.buckets[hash2 & BUCKETS - 1];
        return this.buckets[hash2 & BUCKETS - 1] = { written, text: text2, kind: kindOfName(text2), isAscii, hash: hash2, next };
      }
    };
  }
});

// src/c/syntax/tokens.ts
var MAX_EXCERPT, Tokens;
var init_tokens = __esm({
  "src/c/syntax/tokens.ts"() {
    "use strict";
    init_encoding();
    init_keywords();
    init_lexer();
    init_pragmas();
    init_remarks();
    init_vocabulary();
    MAX_EXCERPT = 80;
    Tokens = class extends Lexer {
      /** `locate` turns a file name in a line marker into the name to report. */
      constructor(source, file, locate2 = (name) => name, vocabulary = new Vocabulary()) {
        super(source, vocabulary);
        this.file = file;
        this.locate = locate2;
        this.files.push({ token: 0, text: file });
        this.scanAll();
        for (const { token, text: text2 } of this.pragmaLines) this.pragmas.read(text2, token);
        this.remarks = remarksAfter(source).map((remark) => ({ ...remark, file: locate2(remark.file) }));
      }
      file;
      locate;
      pragmas = new Pragmas();
      remarks;
      fileNames = /* @__PURE__ */ new Map();
      respell(spellings) {
        this.texts.forEach((word, token) => {
          const text2 = spellings.get(word);
          if (text2 !== void 0) [this.texts[token], this.kinds[token]] = [text2, kindOfName(text2)];
        });
      }
      /** The bracket that closes the one at `token`. */
      closer(token) {
        return this.reaches[token] && token + this.reaches[token];
      }
      place(token) {
        return { file: this.fileOf(this.runAt(token)), line: this.lines[Math.min(token, this.texts.length - 1)] };
      }
      firstOnLine(file, line) {
        for (let token = -1; (token = this.lines.indexOf(line, token + 1)) >= 0 && token < this.texts.length - 1; ) {
          if (this.place(token).file === file) return token;
        }
        return void 0;
      }
      /** All that can be asked about a span but for its line numbers, which go to `onLine`, each when it begins. */
      spell({ start: start2, end }, onLine) {
        const { texts, files, lines, spaced } = this;
        let [spelling, run, file, line] = ["", this.runAt(start2) - 1, "", -1];
        for (let token = start2; token <= end; token++) {
          if (files[run + 1]?.token <= token) {
            run = this.runAt(token);
            if (this.fileOf(run) !== file) [file, line] = [this.fileOf(run), -1];
          }
          if (lines[token] !== line) {
            spelling += line < 0 ? `
#${JSON.stringify(file)}
` : "\n\n";
            onLine(file, line = lines[token]);
          }
          spelling += (spaced[token] ? "\n " : "\n.") + texts[token];
        }
        return spelling;
      }
      runAt(token) {
        let low = 0;
        let high = this.files.length - 1;
        while (low < high) {
          const middle = low + high + 1 >> 1;
          if (this.files[middle].token <= token) low = middle;
          else high = middle - 1;
        }
        return low;
      }
      fileOf(index2) {
        if (index2 === 0) return this.file;
        const { text: text2 } = this.files[index2];
        let name = this.fileNames.get(text2);
        if (name === void 0) this.fileNames.set(text2, name = this.locate(unescapeFileName(text2)));
        return name;
      }
      includes({ start: start2, end }, text2) {
        return this.texts.slice(start2, end + 1).includes(text2);
      }
      /** The text of a span on one line, shortened if it is long. */
      excerpt({ start: start2, end }) {
        let text2 = this.texts[start2];
        for (let token = start2 + 1; token <= end; token++) {
          if (text2.length > MAX_EXCERPT) return `${decodeUtf8(text2)}\u2026`;
          text2 += (this.spaced[token] ? " " : "") + this.texts[token];
        }
        return decodeUtf8(text2);
      }
    };
  }
});

// src/c/not-modelled.ts
var NotModelled;
var init_not_modelled = __esm({
  "src/c/not-modelled.ts"() {
    "use strict";
    NotModelled = class extends Error {
      name = "NotModelled";
    };
  }
});

// src/c/types/ctype.ts
function widthOf(type) {
  if (!isScalar2(type)) throw new NotModelled(`${describe2(type)} where a number or a pointer is needed`);
  return (type.kind === "pointer" ? void 0 : type.width) ?? type.size * 8;
}
function unqualified(type) {
  return type.const || type.volatile ? { ...type, const: false, volatile: false } : type;
}
function storable(type) {
  return type.kind === "integer" && type.width ? { ...type, width: void 0 } : type;
}
function describe2(type) {
  if (isArithmetic(type)) return type.name;
  if (type.kind === "pointer") return `${describe2(type.to)} *`;
  if (type.kind === "array") return `${describe2(type.of)}[]`;
  if (type.kind === "record") return `${type.record.isUnion ? "union" : "struct"} ${type.record.tag ?? "{\u2026}"}`;
  return type.kind;
}
var isArithmetic, isScalar2;
var init_ctype = __esm({
  "src/c/types/ctype.ts"() {
    "use strict";
    init_not_modelled();
    isArithmetic = (type) => type.kind === "integer" || type.kind === "float";
    isScalar2 = (type) => isArithmetic(type) || type.kind === "pointer";
  }
});

// src/c/types/target.ts
function readTargetFacts(texts) {
  const start2 = texts.indexOf("__reprove_target");
  if (start2 < 0) throw new InputError("the compiler did not preprocess as gcc and clang do; name another with --cc");
  const end = texts.indexOf(";", start2);
  const facts = /* @__PURE__ */ new Map();
  let value2 = [];
  for (const text2 of texts.slice(start2 + 1, end)) {
    if (text2.startsWith('"')) facts.set(text2.slice(1, -1), value2 = []);
    else value2.push(text2);
  }
  return { facts, end: end + 1 };
}
var FORMAT_BY_DIGITS, LITTLE_ENDIAN, UNSUPPORTED_FLAG, Target;
var init_target = __esm({
  "src/c/types/target.ts"() {
    "use strict";
    init_input_error();
    init_not_modelled();
    init_ctype();
    FORMAT_BY_DIGITS = { 24: 32, 53: 64, 64: 80, 113: 128 };
    LITTLE_ENDIAN = 1234;
    UNSUPPORTED_FLAG = /^-(fpack-struct|funsigned-bitfields|mms-bitfields|malign-double|fsingle-precision-constant|fsso-struct)/;
    Target = class {
      /** `flags` are the compiler's, for what its macros do not tell. */
      constructor(facts, flags) {
        this.facts = facts;
        this.requireSupported(flags);
        this.pointerSize = this.fact("pointer");
        this.pointerWidth = this.pointerSize * 8;
        this.biggestAlignment = this.fact("biggestAlignment") || 16;
        const enumFlag = flags.findLast((flag) => /^-f(no-)?short-enums$/.test(flag));
        this.shortEnums = this.fact("smallestEnum") === 1 || enumFlag === "-fshort-enums";
        this.isClang = this.fact("clang") === 1;
        this.isC23 = this.fact("standard") > 201710;
        this.bitFields = this.fact("windows") ? "microsoft" : this.fact("arm") || this.fact("aarch64") ? "arm" : "system-v";
        this.defineIntegers();
        this.bool = this.integer("_Bool");
        this.char = this.integer("char");
        this.int = this.integer("int");
        this.size = this.integerOfWords(facts.get("sizeType") ?? []);
        this.difference = this.integerOfWords(facts.get("differenceType") ?? []);
        this.wide = this.integerOfWords(facts.get("wideType") ?? []);
        this.float = this.floatType("float", 4);
        this.double = this.floatType("double", this.fact("double"));
        this.undeclared = { kind: "function", result: this.int, parameters: [], variadic: false, prototyped: false };
        this.predeclared = this.predeclare();
      }
      facts;
      pointerSize;
      pointerWidth;
      biggestAlignment;
      shortEnums;
      isC23;
      isClang;
      /** Whose rules place bit-fields. On ARM, unnamed ones also align their record. */
      bitFields;
      bool;
      char;
      int;
      size;
      difference;
      wide;
      float;
      double;
      /** The type of a function that is called without a declaration. */
      undeclared;
      /** The type names that need no declaration. */
      predeclared;
      integers = /* @__PURE__ */ new Map();
      get longDouble() {
        const width2 = FORMAT_BY_DIGITS[this.fact("longDoubleDigits")];
        if (width2 === void 0) throw new NotModelled("this target's long double");
        return this.floatType("long double", this.fact("longDouble"), width2);
      }
      integer(name) {
        const type = this.integers.get(name);
        if (!type) throw new NotModelled(`the type ${name}`);
        return type;
      }
      integerOfWords(words2) {
        const longs = words2.filter((word) => word === "long").join(" ");
        const base = ["_Bool", "char", "short", "__int128"].find((word) => words2.includes(word)) ?? (longs || "int");
        if (words2.includes("unsigned")) return this.integer(`unsigned ${base}`);
        return this.integer(base === "char" && words2.includes("signed") ? "signed char" : base);
      }
      integerOfSize(size, signed) {
        const fits = (type2) => type2.size === size && type2.signed === signed && type2.rank > 0;
        const type = fits(this.int) ? this.int : [...this.integers.values()].find(fits);
        if (!type) throw new NotModelled(`an integer of ${size} bytes`);
        return type;
      }
      pointerTo(to2) {
        return { kind: "pointer", to: to2, size: this.pointerSize, align: this.alignment(this.pointerSize) };
      }
      /** The integer promotions. Other types stay as they are. */
      promote(type) {
        if (type.kind !== "integer" || type.rank >= this.int.rank) return unqualified(type);
        return type.signed || type.size < this.int.size ? this.int : this.integer("unsigned int");
      }
      /** The promotions of an argument that has no parameter type. */
      promoteArgument(type) {
        return type.kind === "float" && type.name === "float" ? this.double : storable(this.promote(type));
      }
      /** The usual arithmetic conversions. */
      common(left, right) {
        const [a, b3] = [this.promote(left), this.promote(right)];
        if (a.kind === "float") return b3.kind === "float" && (b3.width > a.width || b3.name === "long double") ? b3 : a;
        if (b3.kind === "float") return b3;
        if (a.width ?? b3.width) return widthOf(a) > widthOf(b3) || widthOf(a) === widthOf(b3) && b3.signed ? a : b3;
        const [higher, lower] = a.rank >= b3.rank ? [a, b3] : [b3, a];
        const needsUnsigned = higher.signed && !lower.signed && higher.size === lower.size;
        return needsUnsigned ? this.integer(`unsigned ${higher.name}`) : higher;
      }
      fact(name) {
        return parseInt(this.facts.get(name)?.[0] ?? "") || 0;
      }
      requireSupported(flags) {
        const refuse = (reason) => {
          throw new InputError(`${reason}; use --cc to name a compiler for another target`);
        };
        if (!this.fact("pointer")) refuse("the compiler does not predefine type sizes as gcc and clang do");
        if (this.fact("byteOrder") !== LITTLE_ENDIAN) refuse("big-endian targets are not supported");
        if (this.fact("charBits") !== 8) refuse("targets whose bytes are not 8 bits are not supported");
        const flag = flags.find((it) => UNSUPPORTED_FLAG.test(it));
        if (flag) throw new InputError(`the compiler flag ${flag} changes layouts or types in a way that is not supported`);
      }
      alignment(size) {
        if (this.fact("i386") && size < 16) return Math.min(size, this.fact("windows") && size === 8 ? 8 : 4);
        return this.fact("aarch64") ? size : Math.min(size, this.biggestAlignment);
      }
      floatType(name, size, width2 = size * 8) {
        return { kind: "float", name, size, width: width2, align: this.alignment(size) };
      }
      defineIntegers() {
        const define = (name, size, signed, rank) => {
          this.integers.set(name, { kind: "integer", name, size, signed, rank, align: this.alignment(size) });
        };
        const sizes = [1, ...["short", "int", "long", "longLong"].map((name) => this.fact(name)), 16];
        ["char", "short", "int", "long", "long long", "__int128"].forEach((name, index2) => {
          define(name === "char" ? "signed char" : name, sizes[index2], true, index2 + 1);
          define(`unsigned ${name}`, sizes[index2], false, index2 + 1);
        });
        define("char", 1, !this.fact("unsignedChar"), 1);
        define("_Bool", 1, false, 0);
      }
      predeclare() {
        const longDoubleWidth = FORMAT_BY_DIGITS[this.fact("longDoubleDigits")];
        return /* @__PURE__ */ new Map([
          ["bool", this.bool],
          ["__CPROVER_bool", this.bool],
          ["__CPROVER_size_t", this.size],
          ["__CPROVER_ssize_t", this.difference],
          ["__reprove_wchar_t", this.wide],
          ["__builtin_va_list", this.pointerTo(this.char)],
          ["__int128_t", this.integer("__int128")],
          ["__uint128_t", this.integer("unsigned __int128")],
          ["_Float16", this.floatType("_Float16", 2)],
          ["_Float32", this.floatType("_Float32", 4)],
          ["_Float32x", this.floatType("_Float32x", 8)],
          ["_Float64", this.floatType("_Float64", 8)],
          ["_Float64x", this.floatType("_Float64x", this.fact("longDouble"), longDoubleWidth)],
          ["_Float128", this.floatType("_Float128", 16)],
          ["__float128", this.floatType("_Float128", 16)]
        ]);
      }
    };
  }
});

// src/c/sources/read.ts
import path22 from "node:path";
function readUnit(text2, file, options, vocabulary) {
  const locate2 = (name) => reportedPath(path22.resolve(compilerDirectory(file, options), name), options);
  const own2 = reportedPath(path22.resolve(options.workingDirectory, file.path), options);
  const tokens = new Tokens(text2, own2, locate2, vocabulary);
  const { facts, end } = readTargetFacts(tokens.texts);
  const target = new Target(facts, [...options.compiler, ...file.flags ?? []]);
  if (target.isC23) tokens.respell(C23_SPELLINGS);
  return { path: own2, origin: file.origin, tokens, outline: new Outline(tokens, end, target.predeclared), target };
}
function reportedPath(absolute, { workingDirectory }) {
  const relative = path22.relative(workingDirectory, absolute);
  const isOutside = relative.split(path22.sep)[0] === ".." || path22.isAbsolute(relative);
  return (isOutside ? absolute : relative).replaceAll(path22.sep, "/");
}
var init_read = __esm({
  "src/c/sources/read.ts"() {
    "use strict";
    init_preprocess();
    init_keywords();
    init_outline2();
    init_tokens();
    init_target();
  }
});

// src/project/guess/probe.ts
import path23 from "node:path";
var LARGEST_BATCH, Probe;
var init_probe = __esm({
  "src/project/guess/probe.ts"() {
    "use strict";
    init_preprocess();
    init_read();
    init_vocabulary();
    init_input_error();
    init_paths();
    init_wording();
    init_tree();
    init_unit();
    LARGEST_BATCH = 32;
    Probe = class {
      constructor(tree, preprocessor, includes = []) {
        this.tree = tree;
        this.preprocessor = preprocessor;
        this.includes = includes;
      }
      tree;
      preprocessor;
      includes;
      vocabulary = new Vocabulary();
      /** A file with any other fault counts as fit, so that the run reports that fault. */
      async read(compile) {
        await this.findFolders(compile);
        const options = this.withFolders(compile);
        const [units, unfit] = [[], []];
        for (const source of compile.files) {
          const file = relativePath(this.tree.root, source.path);
          try {
            units.push(this.unitOf(file, source, options, await this.preprocessor.textOf(source, options)));
          } catch (error) {
            const reason = error instanceof InputError ? this.whyUnfit(error, source, options) : void 0;
            if (reason === void 0) units.push(unitFrom(file));
            else unfit.push({ file, reason, error });
          }
        }
        return { units, unfit };
      }
      /** Files mostly miss the same folders, so batches start small after each find. A find may affect earlier files. */
      async findFolders(compile) {
        const known = this.includes.length;
        for (let [start2, size] = [0, 1]; start2 < compile.files.length; ) {
          const batch = compile.files.slice(start2, start2 + size);
          const options = this.withFolders(compile);
          const found = await Promise.all(batch.map((source) => this.missingFolder(source, options)));
          const folder = found.find((each) => each !== void 0);
          if (folder !== void 0) this.includes.push(folder);
          [start2, size] = folder === void 0 ? [start2 + size, Math.min(2 * size, LARGEST_BATCH)] : [start2, 1];
        }
        if (this.includes.length > known) await this.findFolders(compile);
      }
      withFolders(compile) {
        return { ...compile, includes: [...compile.includes, ...this.includes] };
      }
      async missingFolder(source, options) {
        const header2 = await this.preprocessor.textOf(source, options).then(() => void 0, missingHeaderOf);
        if (header2 === void 0) return void 0;
        const { tree } = this;
        const file = relativePath(tree.root, source.path);
        const suits = (candidate) => [void 0, "vendored", roleOf(tree, file)].includes(roleOf(tree, candidate));
        const rank = (candidate) => closeness(file, candidate) - 100 * Number(isForOtherPlatform(candidate));
        return [...tree.headers, ...tree.sources].filter((candidate) => `/${candidate}`.endsWith(`/${header2}`) && suits(candidate)).sort((a, b3) => rank(b3) - rank(a)).map((candidate) => candidate.slice(0, -header2.length).replace(/\/$/, "") || ".").find((folder) => !options.includes.includes(folder));
      }
      unitOf(file, source, options, preprocessed2) {
        const key = `guess ${JSON.stringify([this.tree.root, source, options.compiler])}`;
        const lists = this.preprocessor.derive(key, preprocessed2, (text2) => {
          const directory = compilerDirectory(source, options);
          const included = headersIn(text2).map((name) => relativePath(this.tree.root, path23.resolve(directory, name)));
          return listsOf(readUnit(text2, { ...source, origin: "user" }, options, this.vocabulary), included);
        });
        return unitFrom(file, lists);
      }
      whyUnfit(error, source, options) {
        const header2 = missingHeaderOf(error);
        if (header2 !== void 0) {
          const template = this.tree.templates.find(
            (each) => each.replace(/\.h\.[\w.]+$/, ".h").endsWith(path23.basename(header2))
          );
          const advice = template && `; it is made from \`${template}\`, so configure the project first`;
          return `the header \`${header2}\` cannot be found${advice ?? ""}`;
        }
        if (!error.place) return void 0;
        const file = relativePath(this.tree.root, path23.resolve(compilerDirectory(source, options), error.place.file));
        const line = textOf(this.tree, file).split(/\r\n?|\n/)[error.place.line - 1] ?? "";
        return /^\s*#\s*error\b/.test(line) ? `${placeText({ ...error.place, file })} has \`${line.trim()}\`` : void 0;
      }
    };
  }
});

// src/project/guess/programs.ts
import path24 from "node:path";
function definesHarness({ claims }) {
  return [...claims].some((name) => name.includes("harness"));
}
function isStarter(unit, all2) {
  const isRepeated = (name) => all2.some((other) => other !== unit && other.claims.has(name));
  return [...unit.claims].some((name) => STARTS.includes(name) || name.includes("harness") && isRepeated(name));
}
function ownedBy(starter, rest, all2) {
  const folder = path24.posix.dirname(starter.file);
  if (folder === ".") return [];
  const inside = rest.filter(({ file }) => isUnder(folder, file));
  const outside = all2.filter(({ file }) => !isUnder(folder, file));
  const isWanted = (name) => outside.some(({ needs }) => needs.has(name)) && !outside.some(({ provides }) => provides.has(name));
  return inside.some(({ provides }) => [...provides].some(isWanted)) ? [] : inside;
}
function nameOf(starter, starters) {
  const stem = ({ file }) => file.replace(/(\/main)?\.[ch]$/, "");
  const isTaken = stem(starter) === LIBRARY || starters.some((other) => other !== starter && stem(other) === stem(starter));
  return isTaken ? starter.file : stem(starter);
}
var LIBRARY, STARTS, Division;
var init_programs = __esm({
  "src/project/guess/programs.ts"() {
    "use strict";
    init_tree();
    init_unit();
    LIBRARY = "library";
    STARTS = ["main", "LLVMFuzzerTestOneInput"];
    Division = class {
      constructor(evidence) {
        this.evidence = evidence;
      }
      evidence;
      /** Why a unit was dropped from some program. */
      dropped = /* @__PURE__ */ new Map();
      programsOf(units) {
        const starters = units.filter((unit) => isStarter(unit, units));
        const rest = units.filter((unit) => !starters.includes(unit));
        const owned = new Map(starters.map((starter) => [starter, ownedBy(starter, rest, units)]));
        const shared = rest.filter((unit) => ![...owned.values()].some((each) => each.includes(unit)));
        const programs = starters.map((starter) => ({
          name: nameOf(starter, starters),
          units: this.linkable([starter], [...owned.get(starter), ...shared])
        }));
        const library = this.isLibrary(shared, starters, rest) ? [{ name: LIBRARY, units: this.linkable([], shared) }] : [];
        return [...library, ...programs];
      }
      /** All that can be linked together, where `first` have precedence, and then the units that lie closest to them. */
      linkable(first, others) {
        const rank = (unit) => (first.length > 0 ? 4 * closeness(first[0].file, unit.file) : 0) + 2 * Number(this.evidence.isPreferred(unit)) - Number(isForOtherPlatform(unit.file));
        const candidates = [...first, ...others.toSorted((a, b3) => rank(b3) - rank(a))];
        const claimed = /* @__PURE__ */ new Map();
        return candidates.filter((unit) => {
          const includer = candidates.find((other) => other.included.has(unit.file) && !unit.included.has(other.file));
          const clash = [...unit.claims].find((name) => claimed.has(name));
          if (includer) this.dropped.set(unit.file, `part of \`${includer.file}\`, which includes it`);
          else if (clash) this.dropped.set(unit.file, `\`${clash}\` is defined in \`${claimed.get(clash).file}\` too`);
          else for (const name of unit.claims) claimed.set(name, unit);
          return !includer && !clash;
        });
      }
      /** Whether the shared code deserves entries of its own. A lone `main` that uses most of it is the product. */
      isLibrary(shared, starters, rest) {
        const { isHarness, isVendored, hasExamples } = this.evidence;
        const offersEntries = (unit) => !isVendored(unit) && unit.functions.some((name) => unit.claims.has(name));
        if (starters.length === 0) return true;
        if (!shared.some(offersEntries)) return false;
        if (shared.some(definesHarness)) return starters.length > 1;
        if (starters.some(isHarness)) return false;
        const isApart = !shared.some(({ file }) => isUnder(path24.posix.dirname(starters[0].file), file));
        return starters.length > 1 || hasExamples || isApart && 2 * neededBy(starters, rest).length <= rest.length;
      }
    };
  }
});

// src/project/guess/spelling.ts
import path25 from "node:path";
function spell(wanted, all2, spared, folder = ".") {
  const chosen = new Set(wanted);
  const unwanted = all2.filter((file) => !chosen.has(file));
  const here2 = wanted.filter((file) => path25.posix.dirname(file) === folder);
  const areAllSources = wanted.length + unwanted.length === all2.length;
  const isWhole = unwanted.length === 0 || here2.length > 0 && !unwanted.some((file) => spared.has(file));
  if (wanted.length > 0 && areAllSources && isWhole)
    return { files: [folder], exclude: patternsFor(unwanted, wanted, folder) };
  const parts2 = subfoldersOf(folder, wanted).map((sub) => spell(under(sub, wanted), under(sub, all2), spared, sub));
  return { files: [...here2, ...parts2.flatMap(({ files }) => files)], exclude: parts2.flatMap(({ exclude }) => exclude) };
}
function patternsFor(unwanted, wanted, folder) {
  if (wanted.length === 0) return [`${folder}/**/*.c`];
  return [
    ...unwanted.filter((file) => path25.posix.dirname(file) === folder),
    ...subfoldersOf(folder, unwanted).flatMap((sub) => patternsFor(under(sub, unwanted), under(sub, wanted), sub))
  ];
}
function under(folder, files) {
  return files.filter((file) => isUnder(folder, file));
}
function subfoldersOf(folder, files) {
  const depth = folder === "." ? 1 : folder.split("/").length + 1;
  const deeper = files.map((file) => file.split("/")).filter((names) => names.length > depth);
  return [...new Set(deeper.map((names) => names.slice(0, depth).join("/")))];
}
var init_spelling = __esm({
  "src/project/guess/spelling.ts"() {
    "use strict";
    init_tree();
  }
});

// src/project/guess/guess.ts
import path26 from "node:path";
async function guessProject(root2, given, preprocessor) {
  const tree = readTree(root2);
  const isAside = exclusionOf({ workingDirectory: root2, excludes: [...given.exclude ?? [], ...given.stub ?? []] });
  const [sources, headers] = [tree.sources, tree.headers].map((files2) => files2.filter((file) => !isAside(file)));
  if (sources.length + headers.length === 0 && tree.sources.length > 0) compileOptions(root2, given);
  const own2 = sources.filter((file) => roleOf(tree, file) === void 0);
  const { compileCommands, built } = findDatabase(tree, own2);
  const usual = USUAL_INCLUDES.filter((folder) => tree.headers.some((header2) => isUnder(folder, header2)));
  const probe = new Probe(tree, preprocessor, compileCommands || given.include ? [] : usual);
  const candidates = new Candidates(tree, probe, { ...given, compileCommands }, { sources, headers });
  const units = await candidates.choose();
  const division = new Division({
    isHarness: ({ file }) => candidates.isHarness(file),
    isVendored: ({ file }) => roleOf(tree, file) === "vendored",
    isPreferred: ({ file }) => built.has(file),
    hasExamples: sources.some((file) => candidates.roleOf(file) === "example")
  });
  const programs = given.entry?.length ? [programOfEntries(given.entry, units, division)] : division.programsOf(units);
  const files = [...new Set(programs.flatMap((program) => program.units.map(({ file }) => file)))].sort();
  const included = programs.flatMap((program) => program.units.flatMap((unit) => [...unit.included]));
  const inUse = /* @__PURE__ */ new Set([...files, ...included]);
  const unfit = candidates.unfit.map(({ file }) => file).filter((file) => !inUse.has(file));
  const leftOut = [.../* @__PURE__ */ new Set([...unfit, ...sources, ...division.dropped.keys()])].filter((file) => !inUse.has(file)).map((file) => ({ file, reason: division.dropped.get(file) ?? candidates.reasonFor(file) }));
  const found = { include: probe.includes, define: candidates.defines, ...compileCommands && { compileCommands } };
  const { options, targets } = optionsFor(programs, sources, inUse);
  const vendored = files.every((file) => vendoredFolderOf(tree, file)) ? [] : vendoredFolders(tree, inUse);
  return {
    options: { ...options, vendored, ...found },
    targets,
    chosen: { files, ...found, leftOut },
    notices: unfit.length > 0 ? [unfitNotice(unfit)] : []
  };
}
async function guessIncludes(root2, given, preprocessor) {
  const tree = readTree(root2);
  const named2 = compileOptions(root2, given).files.map((file) => path26.relative(root2, path26.resolve(root2, file.path)));
  const { compileCommands } = findDatabase(tree, named2);
  const probe = new Probe(tree, preprocessor);
  await probe.findFolders(compileOptions(root2, mergeOptions(given, { compileCommands })));
  return { include: probe.includes, ...compileCommands && { compileCommands } };
}
function findDatabase({ root: root2, databases }, files) {
  for (const compileCommands of databases) {
    try {
      const paths = new Set(readCompileCommands(root2, compileCommands).map((command) => command.path));
      const built = new Set(files.filter((file) => paths.has(path26.resolve(root2, file))));
      if (built.size > 0) return { compileCommands, built };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { built: /* @__PURE__ */ new Set() };
}
function programOfEntries(entries, units, division) {
  const isSelected = selectedByAny(entries);
  const starting = units.filter(({ functions }) => functions.some(isSelected));
  const others = units.filter((unit) => !starting.includes(unit));
  return { name: "", units: division.linkable(starting, others) };
}
function optionsFor(programs, sources, inUse) {
  const lists = programs.map(({ units }) => units.map(({ file }) => file).sort());
  const common = new Set(lists[0].filter((file) => lists.every((list) => list.includes(file))));
  const own2 = lists.map((list) => list.filter((file) => !common.has(file)));
  const targets = programs.map(({ name }, index2) => [name, spell(own2[index2], sources, inUse)]);
  return { options: spell([...common], sources, inUse), targets: new Map(programs.length > 1 ? targets : []) };
}
function vendoredFolders(tree, inUse) {
  const inside = [...inUse].filter((file) => !file.startsWith("../"));
  return [...new Set(inside.flatMap((file) => vendoredFolderOf(tree, file) ?? []))];
}
function unfitNotice(files) {
  const subject = files.length === 1 ? `${files[0]} does` : `${files.length} files, such as ${files[0]}, do`;
  return `${subject} not preprocess here, so the verdict says nothing about that code. Add -I or -D if it should, or --exclude it.`;
}
var USUAL_INCLUDES;
var init_guess = __esm({
  "src/project/guess/guess.ts"() {
    "use strict";
    init_excludes();
    init_input_error();
    init_compile_commands();
    init_options();
    init_sources();
    init_candidates();
    init_probe();
    init_programs();
    init_spelling();
    init_tree();
    init_unit();
    USUAL_INCLUDES = ["include", "inc"];
  }
});

// src/project/guess/settle.ts
var settle_exports = {};
__export(settle_exports, {
  settleIncludes: () => settleIncludes,
  settleSources: () => settleSources,
  withPreprocessor: () => withPreprocessor
});
async function settleSources(project) {
  const given = { ...project.targets[0].options, files: [] };
  const work = (preprocessor) => guessProject(project.workingDirectory, given, preprocessor);
  const [guess, seconds] = await withPreprocessor(project, work, startThreadEarly);
  const shared = mergeOptions(given, guess.options);
  const targets = [...guess.targets].map(([name, own2]) => ({ name, options: mergeOptions(shared, own2) }));
  const settled = await withTargets(project, targets.length > 0 ? targets : [{ name: "", options: shared }]);
  return { project: settled, chosen: guess.chosen, notices: guess.notices, seconds };
}
async function settleIncludes(project) {
  const [guesses, seconds] = await withPreprocessor(
    project,
    (preprocessor) => Promise.all(project.targets.map(({ options }) => guessIncludes(project.workingDirectory, options, preprocessor)))
  );
  const include = [...new Set(guesses.flatMap((guess) => guess.include))];
  const compileCommands = guesses.find((guess) => guess.compileCommands)?.compileCommands;
  if (include.length === 0 && !compileCommands) return void 0;
  const targets = project.targets.map(({ name, options }, index2) => ({
    name,
    options: mergeOptions(options, guesses[index2])
  }));
  const chosen = { files: [], include, define: [], ...compileCommands && { compileCommands }, leftOut: [] };
  return { project: await withTargets(project, targets), chosen, notices: [], seconds };
}
async function withPreprocessor({ cache: cache2, methods, recheck, timeout }, work, onMiss) {
  const started = performance.now();
  const folder = new CacheFolder(methods.includes("source-cache") ? cache2 : void 0, {}, []);
  const blobs = folder.cache && new BlobStore(folder.cache.directory);
  const preprocessor = new Preprocessor({ blobs, shares: true, trusts: !recheck, build: thisBuild, onMiss });
  const timer = setTimeout(() => preprocessor.stop(), Math.min(LONGEST_TIMER, 1e3 * timeout));
  try {
    const result = await work(preprocessor);
    preprocessor.store();
    return [result, (performance.now() - started) / 1e3];
  } finally {
    clearTimeout(timer);
    preprocessor.stop();
    folder.close();
  }
}
var init_settle = __esm({
  "src/project/guess/settle.ts"() {
    "use strict";
    init_preprocessor();
    init_thread_pool();
    init_blob_store();
    init_build();
    init_time_share();
    init_cache_folder();
    init_options();
    init_project();
    init_guess();
  }
});

// src/project/reproducer/c-text.ts
function typeName(type) {
  if (!type) return "void";
  const { kind, size } = type;
  if (kind === "pointer") return "void *";
  if (kind === "record") return `struct reprove_${size}_bytes`;
  if (kind === "float") return FLOATS[size] ?? "long double";
  return size === 16 ? `${kind} __int128` : `__${kind === "signed" ? "" : "U"}INT${8 * size}_TYPE__`;
}
function declaration(type, declarator) {
  return `${typeName(type)} ${declarator}`.replace("* ", "*");
}
function parameterName(index2) {
  return `argument${index2 + 1}`;
}
function signature(name, parameters, result) {
  const list = parameters.map((type, index2) => declaration(type, parameterName(index2)));
  return declaration(result, `${name}(${list.join(", ") || "void"})`);
}
function literal2(type, decimal2) {
  const bits = BigInt(decimal2);
  if (type.kind === "pointer") return `(void *)0x${bits.toString(16)}`;
  if (type.kind === "float" || type.size > 8) {
    const bytes = Array.from({ length: type.size }, (_2, index2) => Number(bits >> BigInt(8 * index2) & 255n));
    return `((union { char bytes[${type.size + 1}]; ${typeName(type)} value; }){${byteString(bytes)}}).value`;
  }
  if (type.kind === "unsigned") return bits < 2n ** 31n ? `${bits}` : `${bits}u`;
  const value2 = BigInt.asIntN(8 * type.size, bits);
  return value2 === -(2n ** 63n) ? `${value2 + 1n} - 1` : `${value2}`;
}
function byteString(bytes) {
  const escapes = bytes.map((byte, index2) => {
    const lineBreak = index2 > 0 && index2 % BYTES_A_LINE === 0 ? '"\n        "' : "";
    return `${lineBreak}\\x${byte.toString(16).padStart(2, "0")}`;
  });
  return `"${escapes.join("")}"`;
}
function stringLiteral(text2) {
  return `"${text2.replace(/["\\]/g, "\\$&")}"`;
}
function comment(lines) {
  const text2 = lines.map((line, index2) => index2 > 0 && line ? `   ${line}` : line).join("\n");
  return `/* ${text2.replaceAll("*/", "*''/")}${lines.length > 1 ? "\n" : " "}*/`;
}
var BYTES_A_LINE, FLOATS;
var init_c_text = __esm({
  "src/project/reproducer/c-text.ts"() {
    "use strict";
    BYTES_A_LINE = 24;
    FLOATS = { 2: "_Float16", 4: "float", 8: "double" };
  }
});

// src/project/reproducer/stand-ins.ts
function standIns({ feed, check: check2 }) {
  return [
    SUPPORT,
    sanitizerOptions(check2 === "leak"),
    ...recordTypes(feed),
    ...feed.variables.map(variable2),
    ...feed.functions.filter(needsStandIn).map(standIn),
    ...startsByItself(feed) ? [] : [start(feed)]
  ];
}
function wrapped(feed) {
  const functions = feed.functions.filter((each) => needsStandIn(each) && each.role !== "nondet");
  return [...functions.map(({ name }) => name), ...startsByItself(feed) ? [] : ["main"]];
}
function startsByItself({ entry: entry2 }) {
  return entry2.name === "main" && entry2.parameters.length === 0;
}
function needsStandIn({ role, calls }) {
  return role !== "allocator" || calls.some(isSpecialAllocation);
}
function isSpecialAllocation({ bits, empty, writes }) {
  return bits !== void 0 || empty === true || writes.length > 0;
}
function sanitizerOptions(findsLeaks) {
  return [
    `const char *__asan_default_options(void) {
  return "${ADDRESS_OPTIONS.join(":")}";
}`,
    `const char *__lsan_default_options(void) { return "${findsLeaks ? "use_stacks=0:use_registers=0" : "detect_leaks=0"}"; }`,
    'const char *__ubsan_default_options(void) { return "print_stacktrace=1"; }'
  ].join("\n");
}
function recordTypes({ functions }) {
  const records = functions.flatMap(({ result }) => result?.kind === "record" ? result : []);
  return new Set(records.map((type) => `${typeName(type)} { char bytes[${type.size}]; };`));
}
function variable2({ name, size, align, runs }) {
  const cells2 = runs.map(({ offset, bytes }) => `[${offset}] = ${bytes.join(", ")}`);
  const attributes = `__asm__("${name}") __attribute__((aligned(${align})))`;
  return `unsigned char reprove_variable_${name}[${size}] ${attributes} = {${cells2.join(", ") || 0}};`;
}
function standIn(fed) {
  const { name, role, parameters, result, calls } = fed;
  const hasReal = role === "allocator" || role === "input";
  const cases = calls.flatMap((call, index2) => {
    if (role === "allocator" && !isSpecialAllocation(call)) return [];
    const label = `case ${index2}: ${comment([printable(placeText(call.place))])}`;
    return [label, ...statementsOf(call, fed).map((statement) => `  ${statement}`)];
  });
  const body = [
    "static unsigned long calls;",
    ...result ? [`${declaration(result, "result")} = {0};`] : [],
    "switch (calls++) {",
    ...cases,
    "}",
    hasReal ? `return ${realCall(fed)};` : `reprove_diverged("${name} is called more often than on the failing run");`
  ];
  return [
    ...hasReal ? [`${signature(`__real_${name}`, parameters, result)};`] : [],
    `${signature(role === "nondet" ? name : `__wrap_${name}`, parameters, result)} {`,
    ...body.map((line) => `  ${line}`),
    "}"
  ].join("\n");
}
function realCall({ name, parameters }) {
  return `__real_${name}(${parameters.map((_2, index2) => parameterName(index2)).join(", ")})`;
}
function statementsOf(call, fed) {
  const { role, result } = fed;
  const inResult = result?.kind === "record" ? "&result" : "result";
  const writes = call.writes.flatMap(({ route, runs }) => runs.map((run) => put(route, run, inResult)));
  if (!result) return [...writes, "return;"];
  if (call.bits !== void 0) return [...writes, `return ${literal2(result, call.bits)};`];
  if (call.argument !== void 0) return [...writes, `return ${parameterName(call.argument)};`];
  return [
    ...role === "allocator" ? [`result = ${realCall(fed)};`] : [],
    // The sanitizer makes a block of one byte when it is asked for none.
    ...call.empty ? ["__asan_poison_memory_region(result, 1);"] : [],
    ...writes,
    "return result;"
  ];
}
function put({ from, offsets }, { offset, bytes }, inResult) {
  const root2 = from === "result" ? inResult : parameterName(from);
  const object3 = offsets.slice(0, -1).reduce((holder, at) => `pointer_at(${holder}, ${at})`, root2);
  return `put(${object3}, ${offsets[offsets.length - 1] + offset}, ${byteString(bytes)}, ${bytes.length});`;
}
function start(feed) {
  const { name, isStatic, parameters, result, arguments: values2, commandLine, made } = feed.entry;
  const list = parameters.map((type, index2) => {
    const pointer = made?.pointers[index2];
    return pointer ? madePointer(pointer, feed) : commandLine && index2 === 1 ? "argv" : literal2(type, values2[index2]);
  });
  const repetition = made && made.calls > 1 ? `for (int call = 0; call < ${made.calls}; call++) ` : "";
  const symbol = isStatic ? "reprove_entry" : name === "main" ? "__real_main" : name;
  return [
    `extern ${signature(isStatic ? "(*const entry)" : "entry", parameters, result)} __asm__("${symbol}");`,
    ...result ? [`${declaration(result, "reprove_result")};`] : [],
    "int __wrap_main(void) {",
    ...commandLine ? argumentVector(commandLine).map((line) => `  ${line}`) : [],
    ...madeObjects(feed).map((line) => `  ${line}`),
    `  ${repetition}${result ? "reprove_result = " : ""}entry(${list.join(", ")});`,
    "  return 0;",
    "}"
  ].join("\n");
}
function madeObjects(feed) {
  const objects = feed.entry.made?.objects ?? [];
  const allocate = wrapped(feed).includes("calloc") ? "__real_calloc" : "__builtin_calloc";
  return [
    ...objects.flatMap(({ size, runs }, index2) => [
      `static char *made${index2};`,
      `made${index2} = ${allocate}(${size}, 1);`,
      ...size === 0 ? [`__asan_poison_memory_region(made${index2}, 1);`] : [],
      ...runs.map((run) => put({ from: "result", offsets: [0] }, run, `made${index2}`))
    ]),
    ...objects.flatMap(
      ({ pointers }, index2) => pointers.map(({ at, to: to2 }) => `*(void **)(made${index2} + ${at}) = ${madePointer(to2, feed)};`)
    )
  ];
}
function madePointer(pointer, { functions }) {
  if ("object" in pointer) return `made${pointer.object}${pointer.offset ? ` + ${pointer.offset}` : ""}`;
  const isCalled = functions.some(({ name }) => name === pointer.function);
  return `(void *)${isCalled ? `__wrap_${pointer.function}` : "reprove_diverged"}`;
}
function argumentVector(strings) {
  return [
    `static char *argv[${strings.length + 1}];`,
    ...strings.flatMap(({ size, runs }, index2) => [
      `static char text${index2}[${size}];`,
      `argv[${index2}] = text${index2};`,
      ...runs.map((run) => put({ from: "result", offsets: [0] }, run, `text${index2}`))
    ])
  ];
}
var SUPPORT, ADDRESS_OPTIONS;
var init_stand_ins = __esm({
  "src/project/reproducer/stand-ins.ts"() {
    "use strict";
    init_inert();
    init_wording();
    init_c_text();
    SUPPORT = `typedef __SIZE_TYPE__ size_t;
int reprove_print(int file, const char *format, ...) __asm__("dprintf");
void reprove_exit(int status) __asm__("_Exit");
void __asan_poison_memory_region(const void *start, size_t size);

void reprove_fail(const char *file, int line, const char *condition) {
  if (file) reprove_print(2, "%s:%d: ", file, line);
  reprove_print(2, "assertion fails: %s\\n", condition);
  __builtin_abort();
}

void reprove_diverged(const char *how) {
  reprove_print(2, "not reproduced: %s\\n", how);
  reprove_exit(3);
}

static void put(void *object, __PTRDIFF_TYPE__ offset, const char *bytes, size_t count) {
  while (count--) ((char *)object)[offset++] = *bytes++;
}

static void *pointer_at(void *object, __PTRDIFF_TYPE__ offset) { return *(void **)((char *)object + offset); }`;
    ADDRESS_OPTIONS = [
      "handle_abort=1",
      "handle_sigill=1",
      "allocator_may_return_null=1",
      "detect_stack_use_after_return=1",
      "detect_odr_violation=0"
    ];
  }
});

// src/project/reproducer/survey.ts
import { execFile } from "node:child_process";
import os3 from "node:os";
import { promisify } from "node:util";
async function surveyOf(compile) {
  const names = /* @__PURE__ */ new Map();
  const files = [...compile.files, ...compile.stubs.map((path40) => ({ path: path40 }))];
  const facts = await preprocessAll(files, compile, (text2, file) => {
    const tokens = new Tokens(text2, file.path);
    addNames(tokens, names);
    return factsOf(tokens, file, compile);
  });
  const own2 = facts.slice(0, compile.files.length).flatMap(({ functions }) => functions);
  const stubs = facts.slice(compile.files.length).flatMap(({ functions }) => functions);
  const stubbed = new Set(stubs.filter(({ isStatic }) => !isStatic).map(({ name }) => name));
  const macros = await predefinedMacros(compile);
  return {
    compile,
    names,
    stubbedStatics: own2.filter(({ name, isStatic }) => isStatic && stubbed.has(name)).map(({ name }) => name),
    isClang: macros.includes("#define __clang__ "),
    isLinux: macros.includes("#define __linux__ "),
    definesNdebug: facts.some((file) => file.definesNdebug)
  };
}
function factsOf(tokens, { path: path40, flags = [] }, { compiler, defines }) {
  const outline = new Outline(tokens, readTargetFacts(tokens.texts).end, /* @__PURE__ */ new Map());
  const isFlagged = [...compiler, ...defines, ...flags].some((flag) => flag.includes("NDEBUG"));
  return { functions: functionsIn({ outline, tokens, path: path40 }), definesNdebug: tokens.pragmas.sawNdebug && !isFlagged };
}
function addNames(tokens, names) {
  tokens.texts.forEach((name, token) => {
    if (!VOCABULARY.test(name)) return;
    const usage = usageAt(tokens, token);
    if (LEAST_FIRST.indexOf(usage) >= LEAST_FIRST.indexOf(names.get(name) ?? "called")) names.set(name, usage);
  });
}
function usageAt(tokens, token) {
  const { texts } = tokens;
  const isCall = texts[token + 1] === "(";
  if (isCall && texts[tokens.closer(token + 1) + 1] === "{") return "defined";
  const previous = texts[token - 1];
  const followsType = previous === "*" ? /^(void|char)$/.test(texts[token - 2]) : /^[a-z_]/i.test(previous);
  if (isCall) return followsType && !BEFORE_A_CALL.test(previous) ? "declared" : "called";
  return followsType && texts[token + 1] === ";" ? "defined" : "called";
}
async function predefinedMacros({ compiler, files, workingDirectory }) {
  const [command, ...leading] = compiler;
  const flags = [...leading, ...targetFlags(files[0].flags), "-dM", "-E", "-x", "c", os3.devNull];
  return (await promisify(execFile)(command, flags, { cwd: workingDirectory })).stdout;
}
function targetFlags(flags = []) {
  return flags.filter((flag, index2) => /^(-m|--?target|-pthread$)/.test(flag) || flags[index2 - 1] === "-target");
}
var VOCABULARY, BEFORE_A_CALL, LEAST_FIRST;
var init_survey = __esm({
  "src/project/reproducer/survey.ts"() {
    "use strict";
    init_preprocess();
    init_functions();
    init_outline2();
    init_tokens();
    init_target();
    VOCABULARY = /^(__CPROVER_|__VERIFIER_|(reach_error|assert)$)/;
    BEFORE_A_CALL = /^(return|else|do|sizeof)$/;
    LEAST_FIRST = ["called", "declared", "defined"];
  }
});

// src/project/reproducer/command.ts
import path27 from "node:path";
function commandFor2(file, finding, survey) {
  const { compile } = survey;
  const local = (name) => localPath(compile, name);
  const [reproducer, program] = [local(file), local(file.replace(/\.c$/, ""))];
  const flags = [...sharedFlags(finding, survey), "-include", reproducer];
  const steps = [];
  const inputs = [...compile.stubs.map((stub) => ({ path: stub })), ...compile.files].map((source, index2) => {
    const own2 = ownFlags(source, compile);
    const { isStatic, file: entryFile } = finding.feed.entry;
    const holdsEntry = isStatic && local(entryFile) === local(source.path);
    if (own2.length === 0 && !holdsEntry && source.path.endsWith(".c")) return local(source.path);
    const wrapper = ["-iquote", ".", `-DREPROVE_ENTRY_FILE=${stringLiteral(local(source.path))}`, reproducer];
    const input = holdsEntry ? wrapper : ["-x", "c", local(source.path)];
    steps.push([...compile.compiler, ...own2, ...flags, "-c", ...input, "-o", `${program}-${index2}.o`]);
    return `${program}-${index2}.o`;
  });
  const link = [...inputs, reproducer, ...linkFlags(finding, compile), "-o", program];
  steps.push([...compile.compiler, ...targetFlags(compile.files[0].flags), ...flags, ...link]);
  steps.push([program.includes("/") ? program : `./${program}`]);
  return steps.flatMap((words2, index2) => fold([...words2.map(quoted), ...index2 < steps.length - 1 ? ["&&"] : []]));
}
function sharedFlags({ check: check2 }, { compile, isClang }) {
  const fatal = [FATAL[check2], isClang && ONLY_IN_CLANG[check2]].filter(Boolean).join();
  return [
    ...PLAIN_BUILD,
    "-fsanitize=address,undefined",
    ...fatal ? [`-fsanitize=${fatal}`, `-fno-sanitize-recover=${fatal}`] : [],
    ...compile.checks.includes("overflow") ? [] : ["-fwrapv"],
    ...compile.includes.flatMap((folder) => ["-I", folder]),
    ...compile.defines.map((definition2) => `-D${definition2}`),
    "-UNDEBUG"
  ];
}
function ownFlags({ flags = [], directory = "." }, compile) {
  return mapFlagPaths(flags, (name) => localPath(compile, path27.resolve(compile.workingDirectory, directory, name)));
}
function linkFlags({ feed }, { stubs }) {
  return [
    ...wrapped(feed).map((name) => `-Wl,--wrap=${name}`),
    ...stubs.length > 0 ? ["-Wl,--allow-multiple-definition"] : [],
    ...LENIENT_LINK
  ];
}
function localPath({ workingDirectory }, file) {
  const relative = relativePath(workingDirectory, file) || ".";
  if (!isInside(relative)) return path27.resolve(workingDirectory, file);
  return /^[-@]/.test(relative) ? `./${relative}` : relative;
}
function quoted(word) {
  return /^[\w+,./:=@%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function fold([first, ...words2]) {
  const lines = [first];
  for (const word of words2) {
    if (lines[lines.length - 1].length + word.length < LINE_LENGTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(`  ${word}`);
  }
  return lines.map((line, index2) => index2 < lines.length - 1 ? `${line} \\` : line);
}
var LINE_LENGTH, PLAIN_BUILD, LENIENT_LINK, FATAL, ONLY_IN_CLANG;
var init_command = __esm({
  "src/project/reproducer/command.ts"() {
    "use strict";
    init_paths();
    init_compile_commands();
    init_c_text();
    init_stand_ins();
    init_survey();
    LINE_LENGTH = 108;
    PLAIN_BUILD = ["-g", "-O0", "-w", "-fno-builtin", "-Wno-implicit-function-declaration", "-U_FORTIFY_SOURCE"];
    LENIENT_LINK = ["-no-pie", "-Wl,--unresolved-symbols=ignore-all", "-lm"];
    FATAL = {
      bounds: "bounds",
      pointer: "null",
      division: "integer-divide-by-zero,signed-integer-overflow",
      overflow: "signed-integer-overflow,float-cast-overflow",
      shift: "shift",
      conversion: "float-cast-overflow"
    };
    ONLY_IN_CLANG = {
      conversion: "implicit-conversion",
      "unsigned-overflow": "unsigned-integer-overflow"
    };
  }
});

// src/project/reproducer/vocabulary.ts
function vocabularyFor(feed, { names }) {
  const lines = [PRELUDE];
  const definitions = [];
  if ([...names.keys()].some((name) => ABOUT_OBJECTS.test(name))) {
    lines.push(OBJECT_PRELUDE);
    definitions.push(OBJECT_DEFINITIONS);
  }
  for (const [name, usage] of names) {
    const word = wordFor(name);
    const fed = feed.functions.find((each) => each.name === name);
    if (usage === "called" && fed) lines.push(`${signature(name, [], fed.result).replace("(void)", "()")};`);
    if (usage === "called" && word) lines.push(`#define ${name}${word.macro}`);
    if (usage === "declared" && word?.definition) definitions.push(word.definition.replaceAll("NAME", name));
  }
  return { prelude: lines.join("\n"), definitions };
}
function untranslatable({ names }) {
  return [...names].flatMap(([name, usage]) => {
    const word = wordFor(name);
    return usage === "defined" || FED.test(name) || (usage === "called" ? word : word?.definition) ? [] : name;
  });
}
function wordFor(name) {
  return WORDS.find(({ names }) => names.test(name));
}
var overflow, WORDS, FED, ABOUT_OBJECTS, PRELUDE, OBJECT_PRELUDE, OBJECT_DEFINITIONS;
var init_vocabulary2 = __esm({
  "src/project/reproducer/vocabulary.ts"() {
    "use strict";
    init_c_text();
    overflow = (name, operation) => ({
      names: new RegExp(`^__CPROVER_overflow_${name}$`),
      macro: `(a, b) __builtin_${operation}_overflow(a, b, &(__typeof__((a) + (b))){0})`
    });
    WORDS = [
      {
        names: /^(assert|__VERIFIER_assert|__CPROVER_(assert|precondition|postcondition))$/,
        macro: "(holds, ...) ((holds) ? (void)0 : reprove_fail(__FILE__, __LINE__, #holds))",
        definition: 'void NAME(int holds) { if (!holds) reprove_fail(0, 0, "NAME"); }'
      },
      {
        names: /^(reach_error|__VERIFIER_error)$/,
        macro: '() reprove_fail(__FILE__, __LINE__, "not reached")',
        definition: 'void NAME(void) { reprove_fail(0, 0, "not reached"); }'
      },
      {
        names: /^__(CPROVER|VERIFIER)_assume$/,
        macro: '(...) ((__VA_ARGS__) ? (void)0 : reprove_diverged("an assumption does not hold"))',
        definition: 'void NAME(int holds) { if (!holds) reprove_diverged("an assumption does not hold"); }'
      },
      {
        names: /^(__CPROVER_(printf|input|output|cover|fence|havoc_\w+)|__(CPROVER|VERIFIER)_atomic_(begin|end))$/,
        macro: "(...) ((void)0)",
        definition: "void NAME(void) {}"
      },
      {
        names: /^__CPROVER_(r|w|rw)_ok$/,
        macro: "(...) REPROVE_OK(__VA_ARGS__, sizeof *REPROVE_FIRST(__VA_ARGS__, 0), 0)",
        definition: "_Bool NAME(const void *pointer, size_t size) { return reprove_ok(pointer, size); }"
      },
      { names: /^__CPROVER_same_object$/, macro: "(a, b) (reprove_object(a).start == reprove_object(b).start)" },
      { names: /^__CPROVER_POINTER_OBJECT$/, macro: "(pointer) reprove_object(pointer).start" },
      { names: /^__CPROVER_POINTER_OFFSET$/, macro: "(pointer) reprove_object(pointer).offset" },
      { names: /^__CPROVER_OBJECT_SIZE$/, macro: "(pointer) reprove_object(pointer).size" },
      { names: /^__CPROVER_DYNAMIC_OBJECT$/, macro: "(pointer) reprove_object(pointer).is_heap" },
      overflow("plus", "add"),
      overflow("minus", "sub"),
      overflow("mult", "mul"),
      { names: /^__CPROVER_overflow_unary_minus$/, macro: "(a) __builtin_sub_overflow(0, a, &(__typeof__(+(a))){0})" },
      { names: /^__CPROVER_isnan(f|d|ld)$/, macro: "(a) __builtin_isnan(a)" },
      { names: /^__CPROVER_bool$/, macro: " _Bool" },
      { names: /^__CPROVER_size_t$/, macro: " __SIZE_TYPE__" },
      { names: /^__CPROVER_ssize_t$/, macro: " __PTRDIFF_TYPE__" }
    ];
    FED = /^(__VERIFIER_nondet_|__CPROVER_uninterpreted_)/;
    ABOUT_OBJECTS = /^__CPROVER_(\w+_ok|same_object|POINTER_\w+|OBJECT_SIZE|DYNAMIC_OBJECT)$/;
    PRELUDE = `void reprove_fail(const char *file, int line, const char *condition);
void reprove_diverged(const char *how);`;
    OBJECT_PRELUDE = `struct reprove_object { __SIZE_TYPE__ start, offset, size; int is_heap; };
struct reprove_object reprove_object(const void *pointer);
int reprove_ok(const void *pointer, __SIZE_TYPE__ size);
#define REPROVE_FIRST(pointer, ...) (pointer)
#define REPROVE_OK(pointer, size, ...) reprove_ok(pointer, size)`;
    OBJECT_DEFINITIONS = `const char *__asan_locate_address(const void *, char *, size_t, void **, size_t *);
void *__asan_region_is_poisoned(const void *, size_t);

struct reprove_object reprove_object(const void *pointer) {
  char name[1];
  void *start = 0;
  size_t size = 0;
  const char *kind = pointer ? __asan_locate_address(pointer, name, sizeof name, &start, &size) : "";
  if (size == 1 && __asan_region_is_poisoned(start, 1)) size = 0;
  return (struct reprove_object){(size_t)start, (size_t)pointer - (size_t)start, size, kind[0] == 'h' && start};
}

int reprove_ok(const void *pointer, size_t size) {
  struct reprove_object object = reprove_object(pointer);
  if (!object.start || object.offset > object.size || size > object.size - object.offset) return 0;
  return !__asan_region_is_poisoned(pointer, size);
}`;
  }
});

// src/project/reproducer/caveats.ts
import path28 from "node:path";
function caveatsOf(finding, survey) {
  return [
    ...finding.feed.unfed.map((input) => `It cannot feed ${input.what} (${placeText(input)}).`),
    ...untranslatable(survey).map((name) => `It cannot define \`${name}\`.`),
    ...aboutTheBuild(finding, survey),
    ...aboutTheCheck(finding, survey)
  ];
}
function aboutTheBuild({ feed: { entry: entry2 }, entered }, { compile, isLinux, stubbedStatics }) {
  const { workingDirectory, files, stubs } = compile;
  const isEntryFile = (file) => path28.resolve(workingDirectory, file) === path28.resolve(workingDirectory, entry2.file);
  const isEntryHidden = entry2.isStatic && ![...files.map((file) => file.path), ...stubs].some(isEntryFile);
  return [
    ...entered.filter((each) => stubbedStatics.includes(each.function)).map((each) => `It cannot put a stub in the place of the static \`${each.function}\`.`),
    ...isLinux ? [] : ["Its command needs a compiler that builds for Linux."],
    ...isEntryHidden ? [`It cannot call \`${entry2.name}\`, which is static and in a header.`] : []
  ];
}
function aboutTheCheck({ check: check2, message }, { isClang, definesNdebug, names }) {
  if (ONLY_IN_CLANG[check2] && !isClang) return [`Only clang has a sanitizer for the ${check2} check: use --cc clang.`];
  if (check2 === "termination")
    return ["It feeds only the first rounds, so a loop that reads input may end or stop there."];
  if (check2 !== "assertion") return [];
  const marker = /^`(\w+)\(\)` is reached/.exec(message)?.[1];
  if (marker)
    return names.get(marker) === "defined" ? [`The sources define \`${marker}\`, and it may not stop the run.`] : [];
  return definesNdebug ? ["The sources define NDEBUG, which removes `assert`."] : [];
}
var init_caveats = __esm({
  "src/project/reproducer/caveats.ts"() {
    "use strict";
    init_wording();
    init_command();
    init_vocabulary2();
  }
});

// src/project/reproducer/write.ts
var write_exports = {};
__export(write_exports, {
  writeReproducers: () => writeReproducers
});
import fs15 from "node:fs";
import path29 from "node:path";
async function writeReproducers(folder, targets) {
  const notices = [];
  const taken = /* @__PURE__ */ new Set();
  for (const { target, request, entries } of targets) {
    const findings = entries.flatMap((entry2) => entry2.findings);
    if (findings.length === 0) continue;
    try {
      const survey = await surveyOf(request.compile);
      fs15.mkdirSync(path29.resolve(survey.compile.workingDirectory, folder), { recursive: true });
      for (const finding of findings) {
        notices.push(...writeOne(path29.join(folder, freshName(target.name, finding, taken)), finding, survey));
      }
    } catch (error) {
      notices.push(`A reproducer could not be written: ${messageOf(error)}`);
    }
  }
  return notices;
}
function writeOne(file, finding, survey) {
  const caveats = caveatsOf(finding, survey);
  const vocabulary = vocabularyFor(finding.feed, survey);
  const text2 = [
    header(finding, commandFor2(file, finding, survey), caveats),
    "#if __INCLUDE_LEVEL__ > 0 /* Ahead of each source file. */",
    vocabulary.prelude,
    "#elif defined REPROVE_ENTRY_FILE /* In place of the file of a static entry. */",
    `#include REPROVE_ENTRY_FILE
void *const reprove_entry = (void *)${finding.feed.entry.name};`,
    "#else /* Linked with the sources. */",
    ...standIns(finding),
    ...vocabulary.definitions,
    "#endif\n"
  ];
  fs15.writeFileSync(path29.resolve(survey.compile.workingDirectory, file), text2.join("\n\n"));
  finding.reproducer = file;
  if (caveats.length === 0) return [];
  const more = caveats.length > CAVEATS_IN_A_NOTICE ? " The file lists more." : "";
  return [`${file} may not show the failure. ${caveats.slice(0, CAVEATS_IN_A_NOTICE).join(" ")}${more}`];
}
function header(finding, command, caveats) {
  const lines = [
    `Reproduces ${placeText(finding)}: ${finding.message} [${finding.check}]`,
    ...caveats.length > 0 ? ["", "It may not show the failure:", ...caveats.map((caveat) => `- ${caveat}`)] : [],
    "",
    "Compile and run it from the folder in which Reprove ran:"
  ];
  return comment([...lines.map(printable), "", ...command.map((line) => `  ${line}`)]);
}
function freshName(target, { entry: entry2, file, line, check: check2 }, taken) {
  const parts2 = [target, entry2, path29.parse(file).name, line, check2].filter((part) => part !== "");
  const words2 = parts2.map((part) => String(part).replace(/[^\w-]+/g, "_"));
  const stem = words2.map((word) => word.slice(0, 48)).join("-");
  let name = `${stem}${REPRODUCER_SUFFIX}`;
  for (let copy2 = 2; taken.has(name); copy2++) name = `${stem}-${copy2}${REPRODUCER_SUFFIX}`;
  taken.add(name);
  return name;
}
var CAVEATS_IN_A_NOTICE;
var init_write = __esm({
  "src/project/reproducer/write.ts"() {
    "use strict";
    init_failure();
    init_inert();
    init_wording();
    init_sources();
    init_caveats();
    init_command();
    init_c_text();
    init_stand_ins();
    init_survey();
    init_vocabulary2();
    CAVEATS_IN_A_NOTICE = 3;
  }
});

// src/report/outcome/finding-identity.ts
function isSameFinding(a, b3) {
  return a.check === b3.check && a.function === b3.function && a.message === b3.message;
}
var init_finding_identity = __esm({
  "src/report/outcome/finding-identity.ts"() {
    "use strict";
  }
});

// src/project/base-program.ts
import fs16 from "node:fs";
import path30 from "node:path";
function programAtBase(now2, named2, diff, tree) {
  const absolute = (file) => path30.resolve(now2.workingDirectory, file);
  const atBase = (file) => diff.counterpart(absolute(file), tree);
  const existed = (file) => !diff.isNew(absolute(file));
  const source = (file) => fs16.existsSync(atBase(file)) ? atBase(file) : absolute(file);
  const stubs = now2.stubs.filter(existed).map(source);
  const files = now2.files.filter((file) => existed(file.path)).map((file) => ({ ...commandAtBase(file, atBase), path: source(file.path) }));
  const known = /* @__PURE__ */ new Set([...stubs, ...files.map((file) => file.path)]);
  const folders = named2.map(atBase).filter(isFolder);
  const inFolders = new Set(folders.flatMap((folder) => cFilesUnder(folder, folder)));
  const isExcluded = exclusionOf({ ...now2, workingDirectory: atBase(".") });
  const gone = [...inFolders].filter((file) => !known.has(file) && !isExcluded(file)).map((file) => ({ path: file }));
  const workingDirectory = madeFolder(atBase("."));
  return { ...now2, workingDirectory, files: [...files, ...gone], stubs, includes: now2.includes.map(atBase) };
}
function withWorkTreeHeaders(base, now2) {
  const folders = new Set(now2.includes.map((folder) => path30.resolve(now2.workingDirectory, folder)));
  for (const { path: file, flags = [], directory = now2.workingDirectory } of now2.files) {
    folders.add(path30.dirname(path30.resolve(now2.workingDirectory, file)));
    for (const named2 of flagPaths(flags)) folders.add(path30.resolve(directory, named2));
  }
  const fallbacks = [...folders].filter(isFolder).flatMap((folder) => ["-idirafter", folder]);
  return { ...base, compiler: [...base.compiler, ...fallbacks] };
}
function commandAtBase({ flags, directory }, atBase) {
  if (!flags || !directory) return {};
  const move = (file) => {
    const resolved = path30.resolve(directory, file);
    return fs16.existsSync(resolved) ? atBase(resolved) : file;
  };
  return { flags: mapFlagPaths(flags, move), directory: madeFolder(atBase(directory)) };
}
function isFolder(file) {
  return fs16.existsSync(file) && fs16.statSync(file).isDirectory();
}
function madeFolder(folder) {
  fs16.mkdirSync(folder, { recursive: true });
  return folder;
}
var init_base_program = __esm({
  "src/project/base-program.ts"() {
    "use strict";
    init_excludes();
    init_compile_commands();
    init_sources();
  }
});

// src/project/diff.ts
import path31 from "node:path";
var Diff;
var init_diff = __esm({
  "src/project/diff.ts"() {
    "use strict";
    init_paths();
    Diff = class _Diff {
      constructor(repository, commit, origins) {
        this.repository = repository;
        this.commit = commit;
        this.origins = origins;
      }
      repository;
      commit;
      origins;
      hunks = /* @__PURE__ */ new Map();
      static async since(repository, commit) {
        const changes = await repository.git(["diff-index", "-z", "--name-status", "--find-renames", commit, "--"]);
        const untracked = await repository.git(["ls-files", "-z", "--others", "--exclude-standard"]);
        const origins = new Map(untracked.split("\0").map((name) => [name, null]));
        const fields = changes.split("\0").slice(0, -1);
        for (let next = 0; next < fields.length; ) {
          const [status, origin2] = [fields[next++], fields[next++]];
          origins.set(status.startsWith("R") ? fields[next++] : origin2, status === "A" ? null : origin2);
        }
        return new _Diff(repository, commit, origins);
      }
      isNew(file) {
        return this.origins.get(this.nameOf(file)) === null;
      }
      /** Where the file lies in a copy of the commit's tree. A file outside the repository stays where it is. */
      counterpart(file, tree) {
        const name = this.nameOf(file);
        return isInside(name) ? path31.join(tree, this.origins.get(name) ?? name) : file;
      }
      async touches(file, firstLine, lastLine) {
        const name = this.nameOf(file);
        const origin2 = this.origins.get(name);
        if (origin2 === void 0 || origin2 === null) return origin2 === null;
        const hunks = this.hunks.get(name) ?? await this.readHunks(origin2, name);
        this.hunks.set(name, hunks);
        return hunks.some(({ first, last }) => first <= lastLine && firstLine <= last);
      }
      nameOf(file) {
        return relativePath(this.repository.root, file);
      }
      async readHunks(origin2, name) {
        const options = ["--unified=0", "--text", "--find-renames", "--ignore-space-change"];
        const files = [origin2, name].map((each) => `:(literal)${each}`);
        const patch = await this.repository.git(["diff-index", ...options, this.commit, "--", ...files]);
        return [...patch.matchAll(/\n@@ -\S+ \+(\d+)(?:,(\d+))? @@/g)].map(([, start2, length = "1"]) => {
          const first = Number(start2);
          return length === "0" ? { first: first + 0.5, last: first + 0.5 } : { first, last: first + Number(length) - 1 };
        });
      }
    };
  }
});

// src/project/edits.ts
import path32 from "node:path";
async function locateEdits(findings, diff, workingDirectory) {
  const touches = (file, first, last) => diff.touches(path32.resolve(workingDirectory, file), first, last);
  for (const finding of findings) {
    const edits = [];
    for (const culprit of finding.brokenBy) {
      for (const line of linesOf2(culprit, finding)) {
        if (!await touches(culprit.file, Math.max(line - 0.5, culprit.line), line)) continue;
        edits.push({ ...culprit, line });
        break;
      }
    }
    if (edits.length > 0) finding.edits = edits;
    finding.fileEdited = await touches(finding.file, 0, Infinity);
  }
}
function linesOf2({ file, line: first }, finding) {
  const last = finding.entered.find((each) => each.file === file && each.line === first)?.lastLine ?? first;
  const traced = [...finding.trace, finding].filter(
    (step) => step.file === file && step.line >= first && step.line <= last
  );
  const all2 = Array.from({ length: last - first + 1 }, (_2, index2) => first + index2);
  return [...traced.map(({ line }) => line).reverse(), ...all2];
}
var init_edits = __esm({
  "src/project/edits.ts"() {
    "use strict";
  }
});

// src/project/base.ts
var base_exports = {};
__export(base_exports, {
  Base: () => Base
});
import fs17 from "node:fs";
import os4 from "node:os";
import path33 from "node:path";
function findingsOf({ entries }) {
  return entries.flatMap((entry2) => entry2.findings);
}
function mentions({ workingDirectory, files, stubs }, name) {
  return [...files.map((file) => file.path), ...stubs].some((file) => {
    const text2 = fs17.readFileSync(path33.resolve(workingDirectory, file), "utf8");
    return text2.includes(name) && text2.split(/[^\p{ID_Continue}$]+/u).includes(name);
  });
}
async function compareOpen(open, revisions) {
  const { program, notices } = revisions;
  if (program.files.length === 0) {
    for (const entry2 of open) {
      entry2.comparison = { result: "new" };
      for (const finding of entry2.findings) finding.introduced = true;
    }
    return;
  }
  for (const entry2 of open) entry2.comparison = { result: "unknown" };
  const entries = open.map(({ name, verdict: verdict2, findings }) => ({ name, verdict: verdict2, findings }));
  const atBase = { ...program, entries: open.map(({ name }) => name), entriesMayLack: true };
  const outcomes = await runAtBase(atBase, revisions, (compile) => ({ against: { compile, entries } }));
  for (const entry2 of open) {
    const compared = outcomes.find(({ name }) => name === entry2.name);
    if (compared?.comparison) Object.assign(entry2, withComparison(entry2, compared, program.workingDirectory));
    else {
      const reason = (compared ?? outcomes[0])?.obstacles[0]?.reason;
      notices.push(`${entry2.name} could not be compared with the base: ${reason}`);
    }
  }
}
function withComparison(entry2, compared, baseDirectory) {
  const { verdict: verdict2, findings, comparison: comparison2, fixed = [] } = compared;
  return {
    ...entry2,
    verdict: verdict2,
    findings,
    comparison: comparison2,
    fixed: fixed.map((each) => ({ ...each, file: relativePath(baseDirectory, each.file) })),
    obstacles: verdict2 === "violated" ? [] : entry2.obstacles,
    assumptions: [...entry2.assumptions, ...compared.assumptions],
    solverQueries: entry2.solverQueries + compared.solverQueries,
    seconds: entry2.seconds + compared.seconds
  };
}
async function runAtBase(program, comparison2, asking) {
  const { now: now2 } = comparison2;
  const attempt = async (compile) => {
    const timeoutSeconds = comparison2.secondsAllowed();
    if (timeoutSeconds === 0) throw new Error("no time was left.");
    const plain = { costs: false, recheck: false, cache: void 0, shard: void 0 };
    const request = { ...now2, ...asking(compile), timeoutSeconds, ...plain };
    const { entries, notices } = await comparison2.verifier(request, "base");
    if (request.against) comparison2.notices.push(...notices);
    return entries;
  };
  try {
    return await attempt(program);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const outcomes = await attempt(withWorkTreeHeaders(program, now2.compile));
    comparison2.notices.push("The base needs headers that git does not hold; those of the work tree were used.");
    return outcomes;
  }
}
function isIntroduced(finding, before) {
  if (before.findings.some((old) => isSameFinding(old, finding))) return false;
  return before.verdict === "unknown" || before.obstacles.length > 0 ? void 0 : true;
}
async function blame(target, diff) {
  const { workingDirectory } = target.request.compile;
  for (const finding of findingsOf(target)) {
    if (finding.brokenBy.length > 0 || finding.introduced === false) continue;
    for (const { lastLine, ...place2 } of finding.entered) {
      const edited = await diff.touches(path33.resolve(workingDirectory, place2.file), place2.line, lastLine);
      if (edited) finding.brokenBy = [...finding.brokenBy, place2];
    }
  }
}
var UNCOMPARED, Base;
var init_base = __esm({
  "src/project/base.ts"() {
    "use strict";
    init_input_error();
    init_failure();
    init_finding_identity();
    init_paths();
    init_base_program();
    init_diff();
    init_edits();
    init_repository();
    init_sources();
    UNCOMPARED = "it is not known which findings are new";
    Base = class _Base {
      constructor(repository, commit) {
        this.repository = repository;
        this.commit = commit;
      }
      repository;
      commit;
      static async open(workingDirectory, ref) {
        const repository = await Repository.around(workingDirectory).catch((error) => {
          throw new InputError(`a base needs a git repository: ${messageOf(error)}`);
        });
        const commit = await repository.commit(ref);
        if (commit) return new _Base(repository, commit);
        throw new InputError(`the base ${ref} is not a commit of this repository. Check its spelling, or git fetch it.`);
      }
      /** Sets `introduced` and `brokenBy` on the targets' findings, adds those of open entries, and resolves to notices. */
      async compare(targets, verifier, budget) {
        const concerned = targets.filter(
          ({ entries }) => entries.some(({ isOpen, findings }) => isOpen || findings.length > 0)
        );
        if (concerned.length === 0) return [];
        const notices = [];
        let scratch2;
        try {
          scratch2 = fs17.realpathSync(fs17.mkdtempSync(path33.join(os4.tmpdir(), "reprove-base-")));
          const diff = await Diff.since(this.repository, this.commit);
          const tree = await this.repository.writeTree(this.commit, scratch2);
          for (const [index2, target] of concerned.entries()) {
            const secondsAllowed = () => budget.share(concerned.length - index2);
            await this.label(target, { diff, tree, verifier, secondsAllowed, notices }).catch((error) => {
              const reason = messageOf(error).replaceAll(`${tree}/`, "");
              notices.push(`The base could not be verified, so ${UNCOMPARED}: ${reason}`);
            });
            await blame(target, diff);
            await locateEdits(findingsOf(target), diff, target.request.compile.workingDirectory);
          }
        } catch (error) {
          notices.push(`The base could not be read, so ${UNCOMPARED}: ${messageOf(error)}`);
        } finally {
          if (scratch2) fs17.rmSync(scratch2, { recursive: true, force: true });
        }
        return notices;
      }
      async label({ target, request, entries }, comparison2) {
        const program = programAtBase(request.compile, namedSources(target.options), comparison2.diff, comparison2.tree);
        const open = entries.filter(({ isOpen }) => isOpen);
        const failing = entries.filter(({ isOpen, findings }) => !isOpen && findings.length > 0);
        const revisions = { ...comparison2, now: request, program };
        if (failing.length > 0) await this.labelHarnesses(failing, revisions);
        if (open.length > 0) await compareOpen(open, revisions);
      }
      async labelHarnesses(entries, revisions) {
        const { now: now2, program, notices } = revisions;
        const old = [];
        for (const entry2 of entries) {
          if (await this.isNewEntry(entry2.name, now2.compile, program)) {
            for (const finding of entry2.findings) finding.introduced = true;
          } else old.push(entry2);
        }
        if (old.length === 0) return;
        const atBase = { ...program, entries: old.map(({ name }) => name) };
        const outcomes = await runAtBase(atBase, revisions, (compile) => ({ compile }));
        for (const entry2 of old) {
          const { name, findings } = entry2;
          const before = outcomes.find((outcome) => outcome.name === name);
          for (const finding of findings) finding.introduced = before && isIntroduced(finding, before);
          if (findings.every((finding) => finding.introduced !== void 0)) continue;
          const reason = before?.obstacles[0]?.reason ?? "it has no such entry";
          notices.push(`The base is undecided for ${name}, so ${UNCOMPARED}: ${reason}`);
        }
      }
      /** Its name stands in today's sources, so no macro makes it, and in none of the base's sources or headers. */
      async isNewEntry(name, now2, then) {
        if (then.files.length === 0) return true;
        if (!mentions(now2, name) || mentions(then, name)) return false;
        const search = ["grep", "--quiet", "--word-regexp", "--fixed-strings", "-e", name, this.commit, "--", "*.h"];
        return await this.repository.ask(search) === void 0;
      }
    };
  }
});

// src/report/shard.ts
import { createHash as createHash3 } from "node:crypto";
function inShard(shard, target, entry2) {
  if (!shard) return true;
  const digest3 = createHash3("sha256").update(`${target}
${entry2}`).digest();
  return digest3.readUInt32BE() % shard.count === shard.index - 1;
}
var init_shard = __esm({
  "src/report/shard.ts"() {
    "use strict";
  }
});

// src/symbolic/write-history.ts
var LARGEST_OFFSET, pointerCache;
var init_write_history = __esm({
  "src/symbolic/write-history.ts"() {
    "use strict";
    init_cached();
    init_term();
    LARGEST_OFFSET = 2n ** 31n;
    pointerCache = termCache();
  }
});

// src/logic/library.ts
var init_library = __esm({
  "src/logic/library.ts"() {
    "use strict";
    init_program();
    init_arithmetic();
    init_bits();
    init_boolean();
    init_compare();
    init_float();
    init_linear();
    init_term();
  }
});

// src/logic/substitute.ts
var init_substitute = __esm({
  "src/logic/substitute.ts"() {
    "use strict";
    init_cached();
    init_arithmetic();
    init_bits();
    init_boolean();
    init_compare();
    init_library();
    init_linear();
    init_memory();
    init_term();
  }
});

// src/kernel/give-up.ts
var init_give_up = __esm({
  "src/kernel/give-up.ts"() {
    "use strict";
    init_term();
  }
});

// src/kernel/formals.ts
var OUTPUT, RESULT;
var init_formals = __esm({
  "src/kernel/formals.ts"() {
    "use strict";
    init_program();
    init_boolean();
    init_compare();
    init_linear();
    init_substitute();
    init_term();
    init_provenance();
    init_give_up();
    OUTPUT = "'";
    RESULT = `${OUTPUT}r`;
  }
});

// src/kernel/shape.ts
var init_shape = __esm({
  "src/kernel/shape.ts"() {
    "use strict";
    init_memory();
    init_term();
    init_thresholds();
    init_access();
    init_provenance();
    init_state();
    init_write_history();
    init_formals();
    init_give_up();
  }
});

// src/kernel/effect.ts
var init_effect = __esm({
  "src/kernel/effect.ts"() {
    "use strict";
    init_linked();
    init_boolean();
    init_compare();
    init_int_map();
    init_memory();
    init_term();
    init_thresholds();
    init_provenance();
    init_write_history();
    init_formals();
    init_give_up();
    init_shape();
  }
});

// src/kernel/summary.ts
var init_summary = __esm({
  "src/kernel/summary.ts"() {
    "use strict";
    init_term();
  }
});

// src/kernel/calls.ts
var init_calls = __esm({
  "src/kernel/calls.ts"() {
    "use strict";
    init_bits();
    init_boolean();
    init_term();
    init_thresholds();
    init_effect();
    init_formals();
    init_give_up();
    init_shape();
    init_summary();
  }
});

// src/kernel/dependencies.ts
function codeOf(instances, data) {
  return [.../* @__PURE__ */ new Set([...instances.flatMap(({ symbol, merged: merged2 }) => [symbol, ...merged2]), ...data])];
}
var init_dependencies = __esm({
  "src/kernel/dependencies.ts"() {
    "use strict";
    init_calls();
  }
});

// src/store/format-1.ts
function fromFormat1(data) {
  const { proof: safety, termination, ...rest } = validated(entry, data);
  const texts = /* @__PURE__ */ new Map();
  const keep = (text2) => {
    texts.set(digest(text2), text2);
    return digest(text2);
  };
  const root2 = {
    ...rest,
    build: "",
    safety: safety && { whole: indexOf2(safety, keep) },
    termination: termination && { whole: indexOf2(proofByRanks(termination.loops, safety), keep) }
  };
  return { root: root2, records: { find: (address3) => texts.get(address3) } };
}
function proofByRanks(ranks, safety) {
  const symbols = /* @__PURE__ */ new Set(["", ...ranks.relations.map(({ symbol }) => symbol)]);
  const unknown2 = [...symbols].map((symbol) => ({
    symbol,
    name: symbol,
    kind: "function",
    code: "",
    references: []
  }));
  const definitions = safety?.definitions ?? unknown2;
  const instances = [{ symbol: definitions[0].symbol, callees: [], merged: [] }];
  const nothing = { terms: [], depth: 0, cuts: [], coverage: { witnesses: [] }, effort: 0, seconds: 0 };
  return { ...nothing, definitions, instances, loops: ranks };
}
function indexOf2(old, keep) {
  const { depth, effort: effort2, seconds, coldSeconds } = old;
  const proved = [...old.instances.keys()].filter((at) => at === 0 || old.instances[at].contract);
  const theorems = groupedBy(proved, (at) => old.instances[at].symbol);
  const definitions = old.definitions.map(({ code, ...rest }) => ({
    ...rest,
    digest: keep(code.replaceAll(OLD_KEY, NEW_KEY)),
    theorems: theorems.get(rest.symbol)?.map((at) => theoremAt(old, at, keep))
  }));
  return {
    build: "",
    entry: definitions[0].symbol,
    pages: [keep(JSON.stringify(definitions))],
    root: idOf(0),
    coverage: { ...old.coverage, depth, unreached: [], unsettled: [], stale: false },
    effort: effort2,
    seconds,
    coldSeconds,
    methods: []
  };
}
function idOf(position) {
  return digest(String(position));
}
function theoremAt(old, position, keep) {
  const hasContract = (at) => itemAt(old.instances, at).contract !== void 0;
  const inPlace = /* @__PURE__ */ new Set([position]);
  for (const at of inPlace)
    for (const callee of old.instances[at].callees) if (!hasContract(callee)) inPlace.add(callee);
  const order = [...inPlace];
  const used = [...new Set(order.flatMap((at) => old.instances[at].callees.filter(hasContract)))];
  const instances = order.map((at) => {
    const { symbol, shape: own2, merged: merged2, callees } = old.instances[at];
    const among = (list) => callees.map((callee) => list.indexOf(callee)).filter((index2) => index2 >= 0);
    return { symbol, shape: own2, merged: merged2, inlined: among(order), uses: among(used) };
  });
  const lemmas = position === 0 ? old.loops : void 0;
  const claim2 = lemmas ? { depth: DEPTH_WITH_LEMMAS, terms: lemmas.terms, loops: { scheme: lemmas.leaping, relations: lemmas.relations } } : { depth: old.depth, ...withOwnTerms(old.instances[position].contract, old.terms) };
  const record = { build: "", instances, ...claim2 };
  return {
    id: idOf(position),
    address: keep(JSON.stringify(record)),
    code: codeOf(instances, []).slice(1),
    uses: used.map(idOf),
    bounds: position === 0 ? old.cuts.map((cut) => ({ ...cut, depth: old.depth })) : []
  };
}
function withOwnTerms(old, shared) {
  const [own2, numbers] = [[], /* @__PURE__ */ new Map()];
  const copied = (at) => {
    const [operator, width2, operands, value2, name] = itemAt(shared, at);
    if (operands.some((operand) => operand >= at)) throw new Error("a reference leads nowhere");
    if (!numbers.has(at)) numbers.set(at, own2.push([operator, width2, operands.map(copied), value2, name]) - 1);
    return numbers.get(at);
  };
  const ensures = old?.ensures.map(([premise, claim2]) => [copied(premise), copied(claim2)]);
  return { contract: old && { ...old, requires: old.requires.map(copied), ensures }, terms: own2 };
}
var loops, instance2, definition, proof2, entry, OLD_KEY, NEW_KEY, DEPTH_WITH_LEMMAS;
var init_format_1 = __esm({
  "src/store/format-1.ts"() {
    "use strict";
    init_mini();
    init_digest();
    init_fingerprint();
    init_groups();
    init_dependencies();
    init_format();
    loops = object({ leaping: scheme, terms, relations });
    instance2 = object({
      symbol: string2(),
      shape: optional(shape),
      contract: optional(contract),
      callees: array(count2),
      merged: array(string2())
    });
    definition = object({
      symbol: string2(),
      name: string2(),
      kind: _enum(["function", "constant", "variable"]),
      code: string2(),
      references: array(string2()),
      summary: optional(string2())
    });
    proof2 = object({
      definitions: array(definition).check(_minLength(1)),
      instances: array(instance2).check(_minLength(1)),
      terms,
      depth: count2,
      cuts: array(object({ symbol: string2(), header: optional(count2) })),
      loops: optional(loops),
      coverage: object({ witnesses }),
      effort: count2,
      seconds: number2(),
      coldSeconds: optional(number2())
    });
    entry = object({
      refined: optional(array(string2())),
      proof: optional(proof2),
      termination: optional(object({ loops })),
      costs: optional(costs),
      violation: optional(violation)
    });
    [OLD_KEY, NEW_KEY] = ['"ideal":true', '"unbounded":true'];
    DEPTH_WITH_LEMMAS = 4;
  }
});

// src/store/roots.ts
import path35 from "node:path";
function readRoot(file) {
  const found = readLabelled(file);
  if (!found) return void 0;
  const [, format] = /^proof (\d+)$/.exec(found.label) ?? [];
  if (format === void 0) throw new Error("it is damaged");
  if (Number(format) > FORMAT) throw new NewerFormat(`it has format ${format}, which this release cannot read`);
  const data = JSON.parse(found.body.toString());
  return format === "1" ? fromFormat1(data) : { root: validated(root, data), records: new RecordFolder(path35.dirname(file)) };
}
function copyProof(file, folder) {
  const found = readRoot(file);
  if (!found) return;
  const target = new RecordFolder(folder);
  for (const index2 of found.records.folder === void 0 ? [] : indexesOf(found.root))
    target.copy(index2, found.records, true);
  writeLabelled(folder, path35.basename(file), readLabelled(file));
}
var NewerFormat;
var init_roots = __esm({
  "src/store/roots.ts"() {
    "use strict";
    init_digest();
    init_file();
    init_format_1();
    init_format();
    init_records();
    NewerFormat = class extends Error {
    };
  }
});

// src/report/join.ts
function joinReports(reports, targets, failOn) {
  const positions = new Map(targets.map((name, index2) => [name, index2]));
  const compare = (a, b3) => (positions.get(a.target) ?? 0) - (positions.get(b3.target) ?? 0) || Number(a.entry > b3.entry) - Number(a.entry < b3.entry);
  const gather2 = (parts2) => reports.flatMap(parts2).sort(compare);
  const entries = reports.flatMap((report) => report.entries).sort((a, b3) => compare({ target: a.target, entry: a.name }, { target: b3.target, entry: b3.name }));
  const findings = gather2((report) => report.findings);
  const base = reports.find((report) => report.base !== void 0)?.base;
  const chosen = reports.find((report) => report.chosen)?.chosen;
  const fixed = gather2((report) => report.fixed ?? []);
  const ignored = distinct(reports.flatMap((report) => report.ignored ?? []));
  const excluded2 = distinct(reports.flatMap((report) => report.excluded ?? []));
  return {
    verdict: worstVerdict(entries) ?? "unknown",
    exitStatus: exitStatus({ entries, findings }, gateLevel({ base, entries }, failOn)),
    ...base === void 0 ? {} : { base },
    entries,
    findings,
    ...fixed.length === 0 ? {} : { fixed },
    ...chosen && { chosen },
    ...ignored.length === 0 ? {} : { ignored },
    ...excluded2.length === 0 ? {} : { excluded: excluded2 },
    functions: gather2((report) => report.functions),
    assumptions: gather2((report) => report.assumptions),
    obstacles: gather2((report) => report.obstacles),
    notices: distinct(reports.flatMap((report) => report.notices)),
    stats: {
      solverQueries: reports.reduce((sum, { stats }) => sum + stats.solverQueries, 0),
      fullVerification: reports.some(({ stats }) => stats.fullVerification),
      seconds: Math.max(...reports.map(({ stats }) => stats.seconds))
    }
  };
}
var init_join = __esm({
  "src/report/join.ts"() {
    "use strict";
    init_assemble();
    init_gate();
    init_lists();
  }
});

// src/project/shards/gaps.ts
function gapsIn(parts2, head) {
  if (parts2.length === 0) return ["There is no report of any shard."];
  const disagreement = Object.keys(ORIGINS).map((name) => disagreementOn(name, parts2)).find(Boolean);
  if (disagreement) return [disagreement];
  const { commit } = parts2[0].report.shard;
  if (commit && head && commit !== head) {
    return [`The reports are of commit ${commit}, but ${head} is checked out. Run the shards again, or check it out.`];
  }
  const miscounted = missingOrRepeated(parts2);
  return miscounted.length > 0 ? miscounted : withoutEntries(parts2);
}
function disagreementOn(name, parts2) {
  const valueOf3 = ({ report }) => ORIGINS[name](report);
  const values2 = new Set(parts2.flatMap((part) => valueOf3(part) ?? []));
  if (values2.size < 2) return void 0;
  const groups = [...values2].map((value2) => `${filesOf2(parts2.filter((part) => valueOf3(part) === value2))} (${value2})`);
  return `The reports come from different ${name}: ${groups.join("; ")}.`;
}
function missingOrRepeated(parts2) {
  const total = parts2[0].report.shard.count;
  const shards = Array.from({ length: total }, (_2, at) => ({
    name: `${at + 1}/${total}`,
    found: parts2.filter(({ report }) => report.shard.index === at + 1)
  }));
  const missing = shards.filter(({ found }) => found.length === 0).map(({ name }) => name);
  return [
    ...missing.length > 0 ? [`Missing ${count(missing.length, "shard")}: ${someOf(missing, MOST_NAMES)}.`] : [],
    ...shards.filter(({ found }) => found.length > 1).map(({ name, found }) => `Shard ${name} is there more than once: ${filesOf2(found)}.`)
  ];
}
function withoutEntries(parts2) {
  const { targets } = parts2[0].report.shard;
  const verified = new Set(parts2.flatMap(({ report }) => report.entries.map(({ target }) => target)));
  if (verified.size === 0) return ["No shard has an entry. Name one with --entry."];
  return targets.filter((name) => !verified.has(name)).map((name) => `No shard has an entry of target ${name}.`);
}
function filesOf2(parts2) {
  const files = parts2.map(({ file }) => file);
  return someOf(files, MOST_NAMES);
}
var MOST_NAMES, ORIGINS;
var init_gaps = __esm({
  "src/project/shards/gaps.ts"() {
    "use strict";
    init_lists();
    init_wording();
    MOST_NAMES = 8;
    ORIGINS = {
      splits: ({ shard }) => `${shard.count} shards`,
      commits: ({ shard }) => shard.commit ?? "no commit",
      "configurations or releases of Reprove": ({ shard }) => shard.configuration,
      "versions of the C files": ({ shard }) => shard.sources,
      "base revisions": ({ base }) => base
    };
  }
});

// src/project/shards/schema.ts
function listOf(shape2) {
  return array(looseObject(shape2));
}
var text, amount, ordinal, verdict, origin, place, optionalPlace, namedPlace, effort, failure2, comparison, here, guarantee, shardReport;
var init_schema = __esm({
  "src/project/shards/schema.ts"() {
    "use strict";
    init_mini();
    init_program();
    text = string2();
    amount = number2().check(_nonnegative());
    ordinal = int().check(_positive(), _lte(9999));
    verdict = _enum(["proved", "bounded", "violated", "unknown"]);
    origin = { target: optional(text), entry: text };
    place = { file: text, line: amount };
    optionalPlace = { file: optional(text), line: optional(amount) };
    namedPlace = { ...place, function: text };
    effort = { solverQueries: amount, fullVerification: boolean2(), seconds: amount };
    failure2 = { ...origin, check: _enum(CHECKS), message: text, ...namedPlace };
    comparison = looseObject({
      result: _enum(["unchanged", "no-regression", "bounded", "regression", "new", "unknown"]),
      depth: optional(amount)
    });
    here = optional(looseObject({ name: text, value: text }));
    guarantee = { function: text, kind: _enum(["requires", "ensures"]), clause: text, broken: boolean2(), here };
    shardReport = object({
      verdict,
      exitStatus: literal([0, 1, 3]),
      base: optional(text),
      shard: object({
        index: ordinal,
        count: ordinal,
        targets: array(text),
        commit: optional(text),
        sources: text,
        configuration: text
      }),
      entries: listOf({
        target: origin.target,
        name: text,
        verdict,
        ...effort,
        coldSeconds: optional(amount),
        harness: optional(literal(false)),
        comparison: optional(comparison)
      }),
      findings: listOf({
        ...failure2,
        column: optional(amount),
        sourceLine: optional(text),
        callPath: optional(listOf(namedPlace)),
        edits: optional(listOf(namedPlace)),
        fileEdited: optional(boolean2()),
        introduced: optional(boolean2()),
        reproducer: optional(text),
        brokenBy: listOf(namedPlace),
        guarantees: optional(listOf(guarantee)),
        inputs: listOf({ name: text, value: text, ...namedPlace }),
        trace: listOf({ text, callee: optional(text), ...namedPlace })
      }),
      fixed: optional(listOf(failure2)),
      chosen: optional(
        looseObject({
          files: array(text),
          include: array(text),
          define: array(text),
          compileCommands: optional(text),
          leftOut: listOf({ file: text, reason: text })
        })
      ),
      ignored: optional(listOf({ check: text, reason: text, ...place })),
      excluded: optional(array(text)),
      functions: listOf({
        ...origin,
        name: text,
        ...place,
        changed: boolean2(),
        status: _enum(["learned", "reused", "revalidated", "repaired", "broken", "removed"]),
        summary: text,
        previousSummary: optional(text),
        calls: optional(array(text)),
        reason: optional(text),
        cost: optional(looseObject({ bound: text, degree: amount, loops: listOf({ ...place, bound: text }) }))
      }),
      assumptions: listOf({
        ...origin,
        kind: _enum(["missing-body", "stub", "cut-loop", "unreached-assertion", "contradiction", "other"]),
        message: text,
        ...optionalPlace
      }),
      obstacles: listOf({ ...origin, reason: text, advice: text, ...optionalPlace }),
      notices: array(text),
      stats: object(effort)
    });
  }
});

// src/project/shards/gather.ts
import fs20 from "node:fs";
import path38 from "node:path";
function gather(workingDirectory, paths) {
  const gathered = { parts: [], proofs: [], problems: [] };
  const isNew = firstMentions(workingDirectory);
  const visit = (file, isNamed) => {
    if (!isNew(file)) return;
    const absolute = path38.resolve(workingDirectory, file);
    try {
      const kind = reading(file, () => isNamed ? fs20.statSync(absolute) : fs20.lstatSync(absolute));
      if (kind.isDirectory()) {
        for (const name of reading(file, () => fs20.readdirSync(absolute)).sort()) visit(path38.join(file, name), false);
      } else if (kind.isFile() && file.endsWith(".proof")) gathered.proofs.push(file);
      else if (isNamed || kind.isFile() && file.endsWith(".json")) {
        const json = parse4(file, readTextFile(workingDirectory, file));
        if (isNamed || has(json, "verdict") || has(json, "shard")) gathered.parts.push(partOf(file, json));
      }
    } catch (error) {
      gathered.problems.push(messageOf(error));
    }
  };
  for (const named2 of paths) visit(named2, true);
  return gathered;
}
function parse4(file, text2) {
  if (text2.trim() === "") throw new Error(`${file} is empty: the run that was to write it left no report.`);
  try {
    return JSON.parse(text2);
  } catch {
    throw new Error(`${file} is damaged, or was not written with --format json.`);
  }
}
function has(json, key) {
  return typeof json === "object" && json !== null && key in json;
}
function partOf(file, json) {
  if (!has(json, "shard")) throw new Error(`${file} is not the report of a run with --shard and --format json.`);
  const { data: report, error } = shardReport.safeParse(json);
  if (!report) throw new Error(`${file} is damaged: ${error.issues[0].path.join(".")} is missing or invalid.`);
  const flaw = contradictionIn(report);
  if (flaw) throw new Error(`${file} is damaged: ${flaw}.`);
  return { file, report };
}
function contradictionIn({ shard, verdict: verdict2, entries, findings, stats }) {
  if (shard.index > shard.count) return `there is no shard ${shard.index}/${shard.count}`;
  const stray = entries.find((entry2) => entry2.verdict !== "unknown" && !inShard(shard, entry2.target ?? "", entry2.name));
  if (stray) return `entry ${stray.name} belongs to another shard`;
  const isConsistent = verdict2 === (worstVerdict(entries) ?? "proved") && findings.length > 0 === (verdict2 === "violated") && stats.solverQueries === entries.reduce((sum, entry2) => sum + entry2.solverQueries, 0);
  return isConsistent ? void 0 : "its verdict and totals do not follow from its entries";
}
var init_gather = __esm({
  "src/project/shards/gather.ts"() {
    "use strict";
    init_files();
    init_assemble();
    init_failure();
    init_shard();
    init_text_file();
    init_schema();
  }
});

// src/project/shards/proofs.ts
import fs21 from "node:fs";
import path39 from "node:path";
function joinProofs(workingDirectory, { parts: parts2, proofs: proofs2 }, cache2) {
  if (proofs2.length === 0) return [];
  const notices = [];
  const absolute = proofs2.map((proof3) => path39.resolve(workingDirectory, proof3));
  const versions = groupedBy(absolute, (file) => path39.basename(file));
  try {
    prepareCacheFolder(cache2);
    for (const [name, files] of versions) {
      const kept = path39.join(cache2, name);
      const isOwn = (file) => parts2.some((part) => owns(workingDirectory, part, file));
      const best = likeliestFirst(files, kept, isOwn).find((file) => isIntact(file, notices));
      if (best && best !== kept) copyProof(best, cache2);
    }
  } catch (error) {
    notices.push(`The shards' proofs could not be kept: ${messageOf(error)}`);
  }
  return notices;
}
function likeliestFirst(files, kept, isOwn) {
  if (files.length === 1) return files;
  const before = fs21.existsSync(kept) ? fs21.readFileSync(kept) : void 0;
  return files.map((file) => ({
    file,
    rank: 2 * Number(isOwn(file)) + Number(!before?.equals(fs21.readFileSync(file))),
    written: fs21.statSync(file).mtimeMs
  })).sort((a, b3) => b3.rank - a.rank || b3.written - a.written).map(({ file }) => file);
}
function owns(workingDirectory, { file, report }, proof3) {
  const folder = path39.dirname(path39.resolve(workingDirectory, file));
  const entry2 = path39.basename(proof3).split("-")[0];
  return report.entries.some(({ name }) => name === entry2) && isInside(relativePath(folder, proof3));
}
function isIntact(file, notices) {
  try {
    return readRoot(file) !== void 0;
  } catch (error) {
    notices.push(`The stored proof ${file} was left out: ${messageOf(error)}.`);
    return false;
  }
}
var init_proofs = __esm({
  "src/project/shards/proofs.ts"() {
    "use strict";
    init_groups();
    init_failure();
    init_paths();
    init_roots();
    init_cache_folder();
  }
});

// src/project/shards/merge.ts
var merge_exports = {};
__export(merge_exports, {
  gatherWholeRun: () => gatherWholeRun,
  mergeShards: () => mergeShards
});
async function gatherWholeRun(workingDirectory, paths) {
  if (paths.length === 0) throw new InputError("name the shards' JSON reports, or folders that hold them.");
  const gathered = gather(workingDirectory, paths);
  const head = (await checkoutAround(workingDirectory))?.commit;
  const problems = [...gathered.problems, ...gapsIn(gathered.parts, head)];
  if (problems.length > 0) throw new InputError(["the shards cannot be merged:", ...problems].join("\n  "));
  return gathered;
}
function mergeShards({ workingDirectory, cache: cache2, failOn }, gathered) {
  const reports = gathered.parts.map(({ report: report2 }) => report2).sort((a, b3) => a.shard.index - b3.shard.index);
  const report = joinReports(reports, reports[0].shard.targets, failOn);
  if (cache2 !== void 0) report.notices.push(...joinProofs(workingDirectory, gathered, cache2));
  return report;
}
var init_merge = __esm({
  "src/project/shards/merge.ts"() {
    "use strict";
    init_input_error();
    init_join();
    init_gaps();
    init_gather();
    init_proofs();
    init_stamp();
  }
});

// src/project/excluded.ts
init_excludes();
init_paths();
init_tree();
function withExcluded(report, { workingDirectory, targets }) {
  const patterns = [...new Set(targets.flatMap(({ options }) => options.exclude ?? []))];
  if (patterns.length === 0) return report;
  const { sources, headers } = readTree(workingDirectory);
  const named2 = targets.flatMap(({ options }) => options.files ?? []).filter((file) => /\.[ch]$/.test(file));
  const files = [.../* @__PURE__ */ new Set([...sources, ...headers, ...named2.map((file) => relativePath(workingDirectory, file))])];
  const matches = patterns.map((pattern) => files.filter(exclusionOf({ workingDirectory, excludes: [pattern] })));
  const excluded2 = [...new Set(matches.flat())].sort();
  const advice = "Write / between folders, and **/ for any folder.";
  const notices = patterns.filter((each, index2) => matches[index2].length === 0 && !relativePath(workingDirectory, each).startsWith("../")).map((pattern) => `The exclude pattern ${pattern} matches no C file. ${advice}`);
  return { ...report, ...excluded2.length > 0 && { excluded: excluded2 }, notices: [...report.notices, ...notices] };
}

// src/project/guess/run.ts
init_preprocess();
init_input_error();
init_sources();
async function runGuessing(project, run) {
  const { targets } = project;
  if (targets.length === 1 && targets[0].name === "" && !namesSources(targets[0].options)) {
    return runSettled(await (await Promise.resolve().then(() => (init_settle(), settle_exports))).settleSources(project), run);
  }
  try {
    return await run(project);
  } catch (error) {
    if (!(error instanceof InputError) || !mayBeMended(error, targets)) throw error;
    const { settleIncludes: settleIncludes2, settleSources: settleSources2 } = await Promise.resolve().then(() => (init_settle(), settle_exports));
    const settled = await (namesTheRoot(targets) ? settleSources2(project) : settleIncludes2(project));
    if (!settled) throw error;
    return runSettled(settled, run);
  }
}
async function runSettled({ project, chosen, notices, seconds }, run) {
  const report = await run({ ...project, timeout: Math.max(0, project.timeout - seconds) });
  const stats = { ...report.stats, seconds: Math.round(1e3 * (report.stats.seconds + seconds)) / 1e3 };
  return { ...report, chosen, notices: [...notices, ...report.notices], stats };
}
function namesTheRoot([{ name, options }]) {
  return name === "" && !options.compileCommands && options.files.every((file) => /^\.\/?$/.test(file));
}
function mayBeMended(error, targets) {
  if (missingHeaderOf(error) === void 0)
    return namesTheRoot(targets) && /is defined both|no \.c file/.test(error.message);
  return targets.every(({ options }) => !options.include?.length && !options.compileCommands);
}

// src/project/last-work.ts
init_blob_store();
var KEY = "last work";
function keepLastWork(project, { functions }) {
  const worked2 = functions.filter(({ status, reason }) => status !== "reused" && reason !== void 0);
  const work = worked2.map((each) => ({ ...each, summary: void 0, calls: void 0, cost: void 0 }));
  if (work.length > 0) blobsOf(project)?.write(KEY, work);
}
function blobsOf({ cache: cache2, methods }) {
  return cache2 !== void 0 && methods.includes("source-cache") ? new BlobStore(cache2) : void 0;
}

// src/check.ts
init_project();

// src/project/run.ts
init_input_error();
init_assemble();
init_obstacles();

// src/runtime/in-order.ts
async function inOrder(promises) {
  for (const promise of promises) promise.catch(() => void 0);
  const results = [];
  for (const promise of promises) results.push(await promise);
  return results;
}

// src/project/run.ts
init_cache_folder();

// src/project/run-time.ts
var RunTime = class {
  constructor(seconds) {
    this.seconds = seconds;
  }
  seconds;
  started = performance.now();
  get spent() {
    return (performance.now() - this.started) / 1e3;
  }
  /**
   * The seconds that the next of `waiting` programs may take. Most finish early, so an equal share would cut off a
   * slow one needlessly; half of what is left lets it run and still cannot starve the rest.
   */
  share(waiting) {
    return Math.max(0, this.seconds - this.spent) / Math.min(waiting, 2);
  }
};

// src/project/run.ts
init_sources();
var OPEN_SHARE = 0.15;
async function runProject(project, verifier, seeds = {}) {
  const { workingDirectory, targets, recheck, methods, jobs, shard, failOn } = project;
  const budget = new RunTime(project.timeout);
  const notices = [];
  const base = await openBase(project);
  const programs = targets.map((target) => ({ target, compile: compileOptions(workingDirectory, target.options) }));
  const folder = new CacheFolder(project.cache, seeds, notices);
  const { cache: cache2 } = folder;
  const timeoutSeconds = budget.share(1);
  const comparing = base && { openShare: OPEN_SHARE, costs: true };
  const shared = { recheck, methods, jobs, shard, cache: cache2, timeoutSeconds, ...comparing };
  const requests = programs.map(({ target, compile }) => ({
    target: target.name,
    compile,
    unwind: target.options.unwind,
    ...shared
  }));
  const verifying = requests.map((request) => verifyTarget(request, verifier));
  const outcomes = await inOrder(verifying).finally(() => folder.close());
  const verified = programs.map(({ target }, index2) => {
    const entries2 = outcomes[index2].entries.map((entry2) => ({ ...entry2, target: target.name }));
    return { target, request: requests[index2], entries: entries2 };
  });
  notices.push(...outcomes.flatMap((outcome) => outcome.notices));
  notices.push(...await base?.compare(verified, verifier, budget) ?? []);
  if (project.reproducer !== void 0) {
    const { writeReproducers: writeReproducers2 } = await Promise.resolve().then(() => (init_write(), write_exports));
    notices.push(...await writeReproducers2(project.reproducer, verified));
  }
  const entries = verified.flatMap((each) => each.entries);
  return assembleReport({
    workingDirectory,
    entries,
    notices,
    ignored: outcomes.flatMap((outcome) => outcome.ignored ?? []),
    base: base?.commit,
    shard,
    failOn,
    seconds: budget.spent
  });
}
async function openBase({ workingDirectory, base }) {
  if (base === void 0) return void 0;
  const { Base: Base2 } = await Promise.resolve().then(() => (init_base(), base_exports));
  return Base2.open(workingDirectory, base);
}
async function verifyTarget(request, verifier) {
  if (request.timeoutSeconds === 0) return notStarted(request);
  try {
    const outcome = await verifier(request, "work tree");
    if (outcome.entries.length === 0 && !request.shard)
      throw new InputError("there is no function to verify. Name one with --entry.");
    return outcome;
  } catch (error) {
    if (!(error instanceof InputError) || request.target === "") throw error;
    throw new InputError(`in target ${request.target}: ${error.message}`, error.place);
  }
}
function notStarted({ compile }) {
  const name = compile.entries.join(", ") || "the program";
  return { entries: [undecidedOutcome(name, outOfResources("time ran out before its turn"))], notices: [] };
}

// src/project/source-lines.ts
init_cached();
init_or_nothing();
init_span();
import { isUtf8 as isUtf83 } from "node:buffer";
import fs18 from "node:fs";
import path34 from "node:path";
var LONGEST_LINE = 2e3;
var RENUMBERING = /^[ \t]*#[ \t]*(line\b|\d)/m;
function withSourceLines(report, workingDirectory) {
  const files = /* @__PURE__ */ new Map();
  const findings = report.findings.map((finding) => {
    const lines = cached(files, finding.file, (file) => orNothing(() => linesOf3(path34.resolve(workingDirectory, file))));
    const line = lines?.[finding.line - 1]?.trimEnd();
    if (!line) return finding;
    const { index: index2 } = spanIn(line, finding.message);
    return { ...finding, column: index2 + 1, ...line.length <= LONGEST_LINE && { sourceLine: line } };
  });
  return { ...report, findings };
}
function linesOf3(file) {
  if (!fs18.statSync(file).isFile()) return [];
  const bytes = fs18.readFileSync(file);
  const text2 = isUtf83(bytes) ? new TextDecoder().decode(bytes) : bytes.toString("latin1");
  return RENUMBERING.test(text2) ? [] : text2.split(/\r\n?|\n/);
}

// src/runtime/verify.ts
init_cached();
init_obstacles();
init_shard();
init_time_share();

// src/runtime/program-loader.ts
init_files();
init_preprocessor();
import { readdirSync } from "node:fs";
import { availableParallelism as availableParallelism4 } from "node:os";

// src/c/sources/reader.ts
init_vocabulary();
init_preprocessor();
init_read();
var MOST_CHARACTERS = 8 << 20;
var UnitReader = class {
  kept = /* @__PURE__ */ new Map();
  vocabulary = new Vocabulary();
  size = 0;
  dropped = 0;
  read(preprocessed2, file, options) {
    const key = JSON.stringify([preprocessed2.digest, file, options.workingDirectory, options.compiler]);
    let item = this.kept.get(key);
    if (item) this.kept.delete(key);
    else {
      const text2 = textIn(preprocessed2);
      item = { unit: readUnit(text2, file, options, this.vocabulary), size: text2.length };
      this.size += item.size;
    }
    this.kept.set(key, item);
    for (const [oldest, { size }] of this.kept) {
      if (this.size <= MOST_CHARACTERS) break;
      this.kept.delete(oldest);
      this.size -= size;
      this.dropped += size;
    }
    if (this.dropped > MOST_CHARACTERS) [this.vocabulary, this.dropped] = [new Vocabulary(), 0];
    return item.unit;
  }
};

// src/c/sources/slice.ts
init_digest();
init_functions();

// src/c/sources/synopsis.ts
init_cached();
init_outline2();
init_functions();
var HOOK_ROLES = ["constructor", "destructor"];
var synopses = /* @__PURE__ */ new WeakMap();
function synopsisOf(unit) {
  return cached(synopses, unit, drawSynopsis);
}
function drawSynopsis(unit) {
  const { path: path40, origin: origin2, tokens, outline, target } = unit;
  const [exports, hooks] = [[], []];
  const mayDefine = (mention) => isFull(mention) || mayBeTentative(mention, tokens);
  outline.mentions.forEach((mentions2, name) => {
    if (mentions2.some(mayDefine) && !says(mentions2, "static") && !says(mentions2, "typedef")) exports.push(name);
    if (HOOK_ROLES.some((role) => says(mentions2, role))) hooks.push(name);
  });
  return {
    path: path40,
    origin: origin2,
    pointerWidth: target.pointerWidth,
    exports,
    functions: functionsIn(unit),
    contracted: [...outline.contracted],
    hooks,
    remarks: tokens.remarks.map((remark) => [remark, coveredBy(remark, unit)]),
    sawNdebug: tokens.pragmas.sawNdebug,
    unmodelledPragma: tokens.pragmas.unmodelled,
    staticAssertion: ownStaticAssertion(unit)
  };
}
function coveredBy({ file, covers }, { tokens, outline }) {
  const token = covers === void 0 ? void 0 : tokens.firstOnLine(file, covers);
  if (token === void 0) return "nothing";
  return tokens.texts[outline.starts[outline.declarationAt(token) + 1] - 1] === "}" ? "function" : "declaration";
}
function ownStaticAssertion({ tokens, path: path40 }) {
  for (let token = -1; (token = tokens.texts.indexOf("_Static_assert", token + 1)) >= 0; ) {
    if (tokens.place(token).file === path40) return tokens.place(token);
  }
  return void 0;
}

// src/c/sources/slice.ts
function sliceOf(unit, asked, external, entries) {
  const { tokens } = unit;
  const { spans, facts } = declarationsOf(unit, asked, external);
  const lines = /* @__PURE__ */ new Map();
  const onLine = (file, line) => lines.get(file)?.push(line) ?? lines.set(file, [line]);
  const spellings = spans.map((span2) => tokens.pragmas.spell(span2.start, span2.end) + tokens.spell(span2, onLine));
  const remarks = tokens.remarks.length > 0 ? [tokens.remarks, [...lines]] : [];
  const whole = JSON.stringify([wholeUnitFacts(unit, entries), facts, remarks]);
  return { asked, digest: digest(`${whole}
${spellings.join("\n\n\n")}`), lines: [...lines] };
}
function declarationsOf(unit, asked, external) {
  const [{ outline }, { exports, hooks }] = [unit, synopsisOf(unit)];
  const { starts } = outline;
  const index2 = indexOf(outline, /* @__PURE__ */ new Set([...asked, ...exports.filter((name) => external.has(name)), ...hooks]));
  const declarations = [...new Set(index2.map(([token]) => outline.declarationAt(token)))].sort((a, b3) => a - b3);
  const ordinals = new Map(declarations.map((declaration2, ordinal2) => [declaration2, ordinal2]));
  const marks = [
    ...Array.from(outline.bodies, (token) => [token, "body"]),
    ...Array.from(outline.strays, (token) => [token, "stray"])
  ];
  const facts = [...index2, ...marks].flatMap(([token, fact]) => {
    const declaration2 = outline.declarationAt(token);
    return ordinals.has(declaration2) ? `${ordinals.get(declaration2)} ${token - starts[declaration2]} ${fact}` : [];
  });
  return { spans: declarations.map((each) => ({ start: starts[each], end: starts[each + 1] - 1 })), facts };
}
function indexOf({ mentions: mentions2, tags, enumerators }, asked) {
  const index2 = [];
  mentions2.forEach((all2, name) => {
    if (!asked.has(name)) return;
    for (const { token, words: words2, defines } of all2) index2.push([token, `${defines} ${words2.join()}`]);
  });
  tags.forEach((token, name) => asked.has(name) && index2.push([token, `tag ${name}`]));
  enumerators.forEach((token, name) => asked.has(name) && index2.push([token, `enumerator ${name}`]));
  return index2;
}
function wholeUnitFacts(unit, entries) {
  const { tokens, outline } = unit;
  const { sawNdebug, unmodelledPragma, staticAssertion, contracted, functions } = synopsisOf(unit);
  const selectors = entries.map(selectedBy);
  const mayBeEntry = (defined) => entries.length > 0 ? selectors.some((selects) => selects(defined)) : !defined.isIncidental || defined.isInHeader;
  const target = tokens.texts.slice(0, outline.starts[0]);
  const pragmas = [sawNdebug, [...tokens.pragmas.weak], unmodelledPragma];
  return [target, pragmas, staticAssertion, contracted, functions.filter(mayBeEntry)];
}

// src/runtime/program-loader.ts
init_or_nothing();
init_blob_store();
init_build();

// src/store/collect.ts
init_or_nothing();
init_thresholds();
init_file();
init_format();
init_records();
init_roots();
import fs19 from "node:fs";
import path36 from "node:path";
var CENSUS = "census";
function collectRecords(folder, since) {
  try {
    const names = fs19.readdirSync(path36.join(folder, RECORDS)).filter(isAddress);
    if (names.length > STORE.fewRecords && names.length <= STORE.growth * lastCensus(folder)) return;
    const used = usedRecords(folder);
    for (const file of names.filter((name) => !used.has(name)).map((name) => path36.join(folder, RECORDS, name)))
      if (fs19.lstatSync(file).mtimeMs < since) fs19.unlinkSync(file);
    const body = Buffer.from(String(names.filter((name) => used.has(name)).length));
    if (names.length > STORE.fewRecords) writeLabelled(folder, path36.join(RECORDS, CENSUS), { label: CENSUS, body });
  } catch {
  }
}
function lastCensus(folder) {
  return Number(orNothing(() => readLabelled(path36.join(folder, RECORDS, CENSUS)))?.body.toString() ?? 0);
}
function usedRecords(folder) {
  const usedBy = (name) => {
    try {
      const found = readRoot(path36.join(folder, name));
      return indexesOf(found.root).flatMap((index2) => Object.values(addressesIn2(index2, found.records)).flat());
    } catch (error) {
      if (error instanceof NewerFormat) throw error;
      return [];
    }
  };
  const roots = fs19.readdirSync(folder).filter((name) => name.endsWith(".proof"));
  return new Set(roots.flatMap(usedBy));
}

// src/runtime/program-loader.ts
init_methods();
init_v8_flags();

// src/runtime/verdict-cache.ts
init_digest();
init_or_nothing();
import path37 from "node:path";

// src/report/outcome/reasons.ts
init_flow();

// src/kernel/loops/formals.ts
init_bits();

// src/logic/print.ts
init_program();
init_arithmetic();
init_boolean();
init_library();
init_term();
var LEVEL = { choice: 1, or: 2, and: 3, equality: 7, order: 8, sum: 10, product: 11, unary: 12, primary: 13 };
var NULL = { text: "NULL", level: LEVEL.primary, constant: 0n };
var INFIX = {
  mul: ["*", LEVEL.product],
  udiv: ["/", LEVEL.product, false],
  sdiv: ["/", LEVEL.product, true],
  urem: ["%", LEVEL.product, false],
  srem: ["%", LEVEL.product, true],
  shl: ["<<", 9],
  lshr: [">>", 9, false],
  ashr: [">>", 9, true],
  bitand: ["&", 6],
  bitxor: ["^", 5],
  bitor: ["|", 4]
};

// src/kernel/loops/formals.ts
init_term();

// src/kernel/loops/lemmas.ts
init_flow();

// src/report/outcome/reasons.ts
init_lists();
var NOTHING_CHANGED = "Its code did not change, nor any summary that its proof uses, so it was not re-proved.";

// src/runtime/verdict-cache.ts
init_build();
init_roots();
init_thresholds();

// src/runtime/line-moves.ts
init_cached();
var LineMoves = class {
  /** By file, the new number of each old line. It is not a number if the line's code went to several. */
  files = /* @__PURE__ */ new Map();
  /** The slices of the same units, with the same digests. */
  constructor(before, after) {
    if (before.every((slice, unit) => slice === after[unit])) return;
    before.forEach(
      ({ lines }, unit) => lines.forEach(([file, numbers], index2) => this.add(file, numbers, after[unit].lines[index2][1]))
    );
  }
  /** Nothing if any of its places cannot be followed. */
  apply(outcome) {
    const functions = outcome.functions.map((each) => {
      const { cost } = each;
      return this.moved(
        cost ? { ...each, cost: { ...cost, loops: cost.loops.map((loop) => this.moved(loop)) } } : each
      );
    });
    const assumptions = outcome.assumptions.map((each) => this.moved(each));
    const isLost = [...functions, ...functions.flatMap(({ cost }) => cost?.loops ?? []), ...assumptions].some(
      ({ line }) => Number.isNaN(line)
    );
    return isLost ? void 0 : { ...outcome, functions, assumptions };
  }
  moved(placed) {
    const moves = placed.file === void 0 ? void 0 : this.files.get(placed.file);
    return moves && placed.line !== void 0 ? { ...placed, line: moves.get(placed.line) ?? NaN } : placed;
  }
  add(file, before, after) {
    const moves = cached(this.files, file, () => /* @__PURE__ */ new Map());
    before.forEach((line, index2) => {
      const now2 = after[index2];
      moves.set(line, (moves.get(line) ?? now2) === now2 ? now2 : NaN);
    });
  }
};

// src/runtime/verdict-cache.ts
var VerdictCache = class {
  constructor(blobs, request) {
    this.blobs = blobs;
    this.request = request;
    const { target, compile, unwind, methods, shard, costs: costs2 } = request;
    this.key = digest(JSON.stringify({ target, compile, unwind, methods, shard, costs: costs2 }));
    const { data: record, attachment } = blobs.read(this.key) ?? {};
    this.answers = attachment;
    this.times = new Map(record?.times);
    this.last = record?.build === thisBuild() && !request.recheck ? record : void 0;
    this.slices = [...this.last?.listing.makeup?.slices ?? []];
  }
  blobs;
  request;
  times;
  /** The last run's, if this one may use it. */
  last;
  answers;
  key;
  slices;
  texts = [];
  asked;
  objectDigests = [];
  kept = [];
  get exist() {
    return this.last !== void 0;
  }
  /** Whether the last run left an answer for every entry. */
  get mayAnswerAll() {
    return this.last?.isComplete ?? false;
  }
  noteText(unit, textDigest) {
    this.texts[unit] = textDigest;
  }
  /** Whether a unit would make the same program as last time. `slice` is called only if its text differs. */
  stillFits(unit, slice) {
    if (this.last?.texts[unit] === this.texts[unit]) return true;
    const makeup = this.last?.listing.makeup;
    const now2 = makeup && slice(makeup.slices[unit].asked, this.asked ??= new Set(makeup.asked));
    if (!now2 || now2.digest !== makeup.slices[unit].digest) return false;
    this.slices[unit] = now2;
    return true;
  }
  /** To be called when all units still fit. */
  recall() {
    const [{ listing }, answers] = [this.last, JSON.parse(this.answers.toString())];
    const moves = new LineMoves(listing.makeup?.slices ?? [], this.slices);
    this.kept = answers.map((answer) => {
      const outcome = answer && this.stillHolds(answer) ? moves.apply(answer.outcome) : void 0;
      return outcome && { ...answer, outcome };
    });
    return {
      listing: { ...listing, makeup: listing.makeup && { ...listing.makeup, slices: this.slices } },
      settled: this.kept.map((answer) => answer && { outcome: answer.outcome, notices: [] })
    };
  }
  keep(listing, settled) {
    const { texts } = this;
    const isSame = this.last?.texts.every((text2, unit) => text2 === texts[unit]);
    if (isSame && listing.names.every((_2, index2) => this.kept[index2])) return;
    const answers = settled.map((each, index2) => this.kept[index2] ?? this.answerFrom(each) ?? null);
    const times = settled.map(({ outcome: { name, seconds, solverQueries, fullVerification } }) => [
      name,
      solverQueries > 0 || fullVerification ? seconds : this.times.get(name) ?? seconds
    ]);
    const record = { build: thisBuild(), texts, listing, isComplete: answers.every(Boolean), times };
    this.blobs.write(this.key, record, Buffer.from(JSON.stringify(answers)));
  }
  /** Those of the program's last link, if all are there. They are read at once, so none can be found missing later. */
  objects() {
    const kept = this.last && this.blobs.read(`objects ${this.key}`)?.data;
    if (kept?.build !== thisBuild()) return void 0;
    this.objectDigests = kept.digests;
    const files = kept.digests.map((expected, at) => {
      const item = this.blobs.read(`object ${at} ${this.key}`);
      return item?.data === expected ? item.attachment : void 0;
    });
    return files.includes(void 0) ? void 0 : { index: kept.index, files };
  }
  keepObjects({ index: index2, files }) {
    const digests = files.map((bytes, at) => bytes ? digest(bytes) : this.objectDigests[at]);
    files.forEach((bytes, at) => bytes && this.blobs.write(`object ${at} ${this.key}`, digests[at], bytes));
    this.blobs.write(`objects ${this.key}`, { build: thisBuild(), index: index2, digests });
  }
  stillHolds({ proof: proof3, timeoutSeconds }) {
    const { directory, seeds } = this.request.cache;
    return this.request.timeoutSeconds <= STORE.notablyMoreTime * (timeoutSeconds ?? Infinity) && digestOfProof(directory, proof3.file) === proof3.digest && !seeds.some((seed) => deservesNotice(path37.join(seed, proof3.file)));
  }
  answerFrom({ outcome, notices, proofFile: file }) {
    const { cache: cache2, timeoutSeconds } = this.request;
    const isSafe = outcome.verdict === "proved" || outcome.verdict === "bounded";
    if (!isSafe || notices.length > 0 || outcome.functions.length === 0 || file === void 0) return void 0;
    const proof3 = digestOfProof(cache2.directory, file);
    if (proof3 === void 0) return void 0;
    const mayGoDeeper = outcome.verdict === "bounded";
    return { outcome: reused(outcome), proof: { file, digest: proof3 }, ...mayGoDeeper ? { timeoutSeconds } : {} };
  }
};
function reused(outcome) {
  const same = { changed: false, status: "reused", reason: NOTHING_CHANGED, previousSummary: void 0 };
  const functions = outcome.functions.filter(({ status }) => status !== "removed").map((each) => each.status === "reused" && !each.changed && !each.previousSummary ? each : { ...each, ...same });
  return { ...outcome, functions, solverQueries: 0, fullVerification: false, seconds: 0 };
}
function digestOfProof(directory, name) {
  return orNothing(() => digestOfFile(path37.join(directory, name)));
}
function deservesNotice(file) {
  try {
    readRoot(file);
    return false;
  } catch {
    return true;
  }
}

// src/runtime/program-loader.ts
var MOST_CHARACTERS_TO_SLICE = 8 << 20;
var CHARACTERS_WORTH_AN_OVERLAP = 1e5;
var ProgramLoader = class {
  constructor({ cache: cache2, methods = chosenMethods(), recheck }, pool) {
    this.pool = pool;
    const shares = methods.includes("source-cache");
    this.blobs = shares && cache2 ? new BlobStore(cache2.directory) : void 0;
    this.preprocessor = new Preprocessor({ blobs: this.blobs, shares, trusts: !recheck, build: thisBuild });
    this.isCold = !cache2 || recheck || ![cache2.directory, ...cache2.seeds].some(holdsProofs);
  }
  pool;
  blobs;
  preprocessor;
  reader = new UnitReader();
  /** No proof can be taken as it is, so the solver will very likely be needed. Most edits can do without it. */
  isCold;
  started = Date.now();
  /** The cache folder, once a program has gone to a thread, which may leave records out of use there. */
  written;
  answersFor(request) {
    return this.blobs && new VerdictCache(this.blobs, request);
  }
  async supply(workload, answers) {
    const { preprocessor, pool } = this;
    const { compile } = workload.request;
    const arrivals = unitFilesOf(compile).map((file) => ({ file, text: preprocessor.textOf(file, compile) }));
    const hasIdleCore = preprocessor.running > 0 && preprocessor.running < availableParallelism4();
    if (!answers?.mayAnswerAll || hasIdleCore) pool.prepare();
    const fitting = answers && this.allFit(workload, arrivals, answers);
    const [texts, fits] = await Promise.all([inOrder(arrivals.map(({ text: text2 }) => text2)), fitting]);
    if (answers) workload.times = answers.times;
    if (fits && !workload.isOver) {
      const { listing, settled } = answers.recall();
      workload.list(listing, settled);
    }
    if (!workload.isOver) {
      workload.material = this.materialFrom(arrivals, texts, answers);
      this.written = workload.request.cache?.directory;
      pool.dispatch();
    }
    if (preprocessor.running === 0) preprocessor.store();
  }
  close() {
    this.preprocessor.stop();
    this.preprocessor.store();
    this.blobs?.prune();
    if (this.written !== void 0) collectRecords(this.written, this.started);
  }
  /** Looks at each text as it arrives. The first that does not fit starts a thread. */
  async allFit(workload, arrivals, answers) {
    const { compile } = workload.request;
    let fits = answers.exist;
    const examine = async ({ file, text: arriving }, unit) => {
      const text2 = await arriving;
      answers.noteText(unit, text2.digest);
      if (!fits || workload.isOver) return;
      fits = answers.stillFits(unit, (asked, external) => {
        if (text2.length > MOST_CHARACTERS_TO_SLICE) return void 0;
        holdOptimiser();
        return sliceOf(this.reader.read(text2, file, compile), asked, external, compile.entries);
      });
      if (!fits) this.pool.prepare();
    };
    const looks = await Promise.allSettled(arrivals.map(examine));
    return fits && looks.every(({ status }) => status === "fulfilled");
  }
  materialFrom(arrivals, texts, answers) {
    const sources = texts.map((text2, unit) => ({ file: arrivals[unit].file, text: text2 }));
    const isLong = sources.reduce((sum, { text: text2 }) => sum + text2.length, 0) > CHARACTERS_WORTH_AN_OVERLAP;
    const expectsQueries = isLong && this.isCold;
    return { sources, keeps: answers !== void 0, objects: answers?.objects(), expectsQueries };
  }
};
function holdsProofs(folder) {
  return orNothing(() => readdirSync(folder))?.some((name) => name.endsWith(".proof")) ?? false;
}

// src/runtime/tally.ts
var RunTally = class {
  constructor(onProgress) {
    this.onProgress = onProgress;
  }
  onProgress;
  /** For each program; not a number until it is known. */
  totals = [];
  shown = 0;
  /** `prefix` goes before the names of the program's entries. */
  open(prefix, expected = NaN) {
    const program = this.totals.push(expected) - 1;
    return {
      expect: (entries) => void (this.totals[program] = entries),
      show: ({ name, verdict: verdict2, seconds }) => {
        const total = this.totals.reduce((a, b3) => a + b3);
        const count3 = `${++this.shown}${Number.isNaN(total) ? "" : `/${total}`}`;
        this.onProgress?.(`[${count3}] ${prefix}${name}: ${verdict2} (${seconds.toFixed(1)} s)`);
      }
    };
  }
};

// src/runtime/verify.ts
init_thread_pool();

// src/runtime/workload.ts
init_obstacles();
var Workload = class {
  constructor(request, tally) {
    this.request = request;
    this.tally = tally;
    this.deadline = performance.now() + 1e3 * request.timeoutSeconds;
    this.done = new Promise((resolve2, reject) => this.end = (error) => error ? reject(error) : resolve2());
  }
  request;
  tally;
  deadline;
  done;
  /** Known once it has been compiled, in this run or an earlier one. */
  listing;
  /** By the entry's index. */
  settled = [];
  /** Absent while the files are being preprocessed. */
  material;
  objects;
  /** The seconds that entries took in earlier runs, by name. */
  times = /* @__PURE__ */ new Map();
  /** How many threads are compiling it. */
  loading = 0;
  isOver = false;
  /** It was given up before it was compiled, so its listing is no more than a label. */
  isUnread = false;
  /** The slowest last. */
  waiting = [];
  unfinished = 0;
  end;
  /** How many entries wait. A program that is not yet compiled counts as one. */
  get backlog() {
    return this.isOver ? 0 : this.listing ? this.waiting.length : 1;
  }
  /** What its slowest waiting entry is expected to take. */
  get longestSeconds() {
    if (this.listing) return this.secondsOf(this.waiting.at(-1));
    return [...this.times.values()].reduce((a, b3) => Math.max(a, b3), 0);
  }
  get outcome() {
    const notices = [...this.listing?.notices ?? [], ...this.settled.flatMap((each) => each.notices)];
    return {
      entries: this.settled.map(({ outcome }, index2) => ({ ...outcome, ...this.listing?.traits?.[index2] })),
      notices: [...new Set(notices)],
      ignored: this.listing?.ignored
    };
  }
  list(listing, known = []) {
    if (this.listing) return;
    this.listing = listing;
    this.unfinished = listing.names.length;
    this.tally.expect(this.request.against ? 0 : listing.names.length);
    this.waiting = [...listing.names.keys()].filter((index2) => !known[index2]);
    this.waiting.sort((a, b3) => this.secondsOf(a) - this.secondsOf(b3) || b3 - a);
    known.forEach((settled, index2) => settled && this.finish(index2, settled));
    if (this.unfinished === 0) this.close();
  }
  take() {
    return this.waiting.pop();
  }
  /** It may be called again for the entry, with what was learned. */
  report(index2, settled) {
    if (!this.settled[index2] && !this.request.against) this.tally.show(settled.outcome);
    this.settled[index2] = settled;
  }
  finish(index2, settled) {
    this.report(index2, settled);
    if (--this.unfinished === 0) this.close();
  }
  /** A verdict that came before the obstacle stands. */
  abandon(index2, obstacle) {
    const outcome = undecidedOutcome(this.listing.names[index2], obstacle);
    this.finish(index2, this.settled[index2] ?? { outcome, notices: [] });
  }
  /** Costs the next entry, or the whole program if its entries are not known. */
  giveUpNext(obstacle) {
    this.isUnread ||= !this.listing;
    this.list({ names: [this.request.compile.entries.join(", ") || "the program"], notices: [] });
    if (this.backlog > 0) this.abandon(this.take(), obstacle);
  }
  close(error) {
    this.isOver = true;
    this.material = void 0;
    this.end(error);
  }
  secondsOf(index2) {
    return this.times.get(this.listing.names[index2]) ?? 0;
  }
};

// src/runtime/verify.ts
var Verification = class {
  pool;
  tally;
  loaders = /* @__PURE__ */ new Map();
  isClosed = false;
  constructor(jobs, onProgress) {
    this.pool = new ThreadPool(jobs);
    this.tally = new RunTally(onProgress);
  }
  /**
   * Programs that are asked for together share the threads and the time. `prefix` is for the lines of progress. Rejects
   * with an `InputError` when the input cannot be read.
   */
  async verify(request, prefix = "") {
    const named2 = namedEntries(request);
    if (named2?.length === 0) return { entries: [], notices: [] };
    const workload = new Workload(request, this.tally.open(prefix, named2?.length));
    const loader = this.loaderFor(request);
    const answers = loader.answersFor(request);
    this.pool.add(workload);
    const late = () => workload.giveUpNext(outOfResources("time ran out"));
    const timer = setTimeout(late, Math.min(LONGEST_TIMER, 1e3 * request.timeoutSeconds));
    loader.supply(workload, answers).catch((error) => workload.close(error)).finally(() => clearTimeout(timer));
    await workload.done.finally(() => clearTimeout(timer));
    if (this.isClosed) throw new Error("the run has ended");
    if (!workload.isUnread) answers?.keep(workload.listing, workload.settled);
    if (workload.objects) answers?.keepObjects(workload.objects);
    return workload.outcome;
  }
  close() {
    this.isClosed = true;
    this.pool.close();
    for (const loader of this.loaders.values()) loader.close();
  }
  loaderFor(request) {
    const key = JSON.stringify([request.cache, request.methods, request.recheck]);
    return cached(this.loaders, key, () => new ProgramLoader(request, this.pool));
  }
};
function namedEntries({ compile: { entries }, shard, target }) {
  if (entries.length === 0 || entries.some((entry2) => /[*?]/.test(entry2))) return void 0;
  return [...new Set(entries)].filter((entry2) => inShard(shard, target, entry2));
}

// src/check.ts
async function check(given = {}) {
  const { workingDirectory, seeds, untrustedSeeds, onProgress, ...options } = given;
  const project = await loadProject(workingDirectory ?? process.cwd(), options);
  const verification = new Verification(project.jobs, onProgress);
  const verifier = (request, revision) => verification.verify(
    request,
    (revision === "base" ? "at the base, " : "") + (request.target && `${request.target}/`)
  );
  try {
    const report = await runGuessing(project, (settled) => runProject(settled, verifier, { seeds, untrustedSeeds }));
    keepLastWork(project, report);
    return withSourceLines(withExcluded(report, project), project.workingDirectory);
  } finally {
    verification.close();
  }
}

// src/index.ts
init_input_error();

// src/merge.ts
init_options();
init_project();
async function merge2({ paths, workingDirectory, ...options }) {
  const project = await loadProject(workingDirectory ?? process.cwd(), options);
  const { gatherWholeRun: gatherWholeRun2, mergeShards: mergeShards2 } = await Promise.resolve().then(() => (init_merge(), merge_exports));
  return mergeShards2(project, await gatherWholeRun2(project.workingDirectory, paths));
}
export {
  InputError,
  check,
  merge2 as merge
};
