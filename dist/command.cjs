'use strict';
const bundleUrl = require('node:url').pathToFileURL(__filename).href;
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all2) => {
  for (var name in all2)
    __defProp(target, name, { get: all2[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/runtime/v8-flags.ts
function allowFlags() {
  isOwnProcess = true;
}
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

// src/c/sources/excludes.ts
function exclusionOf(options) {
  const { workingDirectory, excludes = [] } = options;
  if (excludes.length === 0) return () => false;
  const relative = (file) => import_node_path.default.relative(workingDirectory, import_node_path.default.resolve(workingDirectory, file)).split(import_node_path.default.sep).join("/");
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
var import_node_path, WILDCARDS;
var init_excludes = __esm({
  "src/c/sources/excludes.ts"() {
    "use strict";
    import_node_path = __toESM(require("node:path"), 1);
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
function relativePath(folder, file) {
  return import_node_path2.default.relative(folder, import_node_path2.default.resolve(folder, file)).split(import_node_path2.default.sep).join("/");
}
function isInside(relative) {
  return relative !== ".." && !relative.startsWith("../") && !import_node_path2.default.isAbsolute(relative);
}
function relocateReport(report, from, to) {
  const moved = /* @__PURE__ */ new Map();
  const move = (file) => cached(moved, file, () => relativePath(to, import_node_path2.default.resolve(from, file)));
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
var import_node_path2;
var init_paths = __esm({
  "src/report/paths.ts"() {
    "use strict";
    import_node_path2 = __toESM(require("node:path"), 1);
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
      constructor(message2, place2) {
        super(message2);
        this.place = place2;
      }
      place;
      name = "InputError";
    };
  }
});

// src/c/sources/files.ts
function unitFilesOf({ workingDirectory, files, stubs }) {
  if (files.length === 0) throw new InputError("there is no C file to check; name a file or a folder");
  const isNew = firstMentions(workingDirectory);
  const stubFiles = stubs.filter(isNew).map((stub) => ({ path: stub, origin: "stub" }));
  const userFiles = files.filter((file) => isNew(file.path)).map((file) => ({ ...file, origin: "user" }));
  return [...userFiles, ...stubFiles];
}
function firstMentions(workingDirectory, taken = []) {
  const seen = new Set(taken.map((file) => import_node_path3.default.resolve(workingDirectory, file)));
  return (file) => seen.size < seen.add(import_node_path3.default.resolve(workingDirectory, file)).size;
}
var import_node_path3;
var init_files = __esm({
  "src/c/sources/files.ts"() {
    "use strict";
    import_node_path3 = __toESM(require("node:path"), 1);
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
function inertLine(text2) {
  return printable(text2).replace(/^(\s*):(?=:)/, "$1\\x3a").replaceAll("##[", "##\\x5b");
}
function inertLines(text2) {
  return text2.split(/\r?\n/).map(inertLine).join("\n");
}
function inertJson(value2) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify(value2, void 0, 2);
  if (!/[^\0-~]|##\[/.test(json)) return `${json}
`;
  return `${json.replace(/[\x7f-\x9f\p{Zl}\p{Zp}\p{Bidi_Control}]|(?<=##)\[/gu, escape)}
`;
}
function shorten(text2, length) {
  return text2.length > length ? `${text2.slice(0, length - 1)}\u2026` : text2;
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
function exitStatus(result2, failOn) {
  const closes = (level) => GATE_LEVELS.indexOf(failOn) >= GATE_LEVELS.indexOf(level);
  const closedBy = (verdict2) => closes(verdict2) && result2.entries.some((entry2) => entry2.verdict === verdict2);
  const hasNewFinding = result2.findings.some((finding) => finding.introduced !== false);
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
function assembleReport(run2) {
  const gather2 = (parts2) => run2.entries.flatMap(
    (entry2) => parts2(entry2).map((part) => Object.assign(targetOf(entry2), { entry: entry2.name }, part))
  );
  const entries = run2.entries.map(entryResult);
  const findings = gather2((entry2) => entry2.findings.map(publicFinding));
  const fixed = gather2((entry2) => entry2.fixed ?? []);
  const report = {
    verdict: worstVerdict(entries) ?? (run2.shard ? "proved" : "unknown"),
    exitStatus: exitStatus({ entries, findings }, gateLevel({ base: run2.base, entries }, run2.failOn)),
    ...picked(run2, "base", "shard"),
    entries,
    findings,
    ...fixed.length > 0 ? { fixed } : {},
    ...run2.ignored?.length ? { ignored: distinct(run2.ignored) } : {},
    functions: gather2((entry2) => entry2.functions),
    assumptions: gather2((entry2) => entry2.assumptions),
    obstacles: gather2((entry2) => entry2.obstacles),
    notices: [...new Set(run2.notices)],
    stats: {
      solverQueries: entries.reduce((sum, entry2) => sum + entry2.solverQueries, 0),
      fullVerification: entries.some((entry2) => entry2.fullVerification),
      seconds: toMilliseconds(run2.seconds)
    }
  };
  return relocateReport(report, run2.workingDirectory, run2.workingDirectory);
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
function entryLabel({ target, entry: entry2 }) {
  return target === void 0 ? entry2 : `${target}/${entry2}`;
}
function verdictText({ verdict: verdict2, shard, entries, findings }) {
  if (shard && entries.length === 0) return "no entry falls to this shard";
  if (findings.length === 0) return PROMISES[verdict2];
  const compared = findings.every((finding) => finding.introduced !== void 0);
  const introduced = findings.filter((finding) => finding.introduced).length;
  return count(findings.length, "finding") + (compared ? `, ${introduced} new` : "");
}
function effortText({ shard, entries, stats }) {
  return [
    ...shard ? [`shard ${shard.index}/${shard.count}`] : [],
    count(entries.length, "entry", "entries"),
    count(stats.solverQueries, "solver query", "solver queries"),
    stats.fullVerification ? "full verification" : "no full verification",
    `${stats.seconds.toFixed(1)} s`
  ].join(", ");
}
function rankedEntries({ entries }) {
  const rank = ({ verdict: verdict2 }) => verdict2 === "violated" ? 0 : verdict2 === "unknown" ? 1 : 2;
  return entries.toSorted((a, b) => rank(a) - rank(b) || b.seconds - a.seconds);
}
function entriesText({ entries }) {
  const slowest = entries.reduce((a, b) => b.seconds > a.seconds ? b : a);
  const total = entries.reduce((sum, { seconds }) => sum + seconds, 0);
  const verdicts = tally(WORST_FIRST, entries, ({ verdict: verdict2 }) => verdict2);
  const times = `${slowest.seconds.toFixed(2)} s of ${total.toFixed(2)} s in all`;
  return `${verdicts}; the slowest is ${entryName(slowest)}, at ${times}`;
}
function entryName({ target, name }) {
  return entryLabel({ target, entry: name });
}
function rankedFunctions({ functions }) {
  return distinct(functions, ({ name, file, status, summary }) => [name, file, status, summary]).sort(
    (a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) || Number(b.changed) - Number(a.changed)
  );
}
function reuseText(functions) {
  return tally(STATUSES, functions, ({ status }) => status);
}
function tally(kinds, items, kindOf) {
  return kinds.map((kind) => ({ kind, amount: items.filter((item) => kindOf(item) === kind).length })).filter(({ amount: amount2 }) => amount2 > 0).map(({ kind, amount: amount2 }) => `${amount2} ${kind}`).join(", ");
}
function distinctAssumptions({ assumptions }) {
  return distinct(assumptions, ({ message: message2, file, line }) => [message2, file, line]);
}
function distinctObstacles({ obstacles }) {
  return distinct(obstacles, ({ reason, file, line, target }) => [reason, file, line, file ? "" : target]);
}
function rankedFindings({ findings }) {
  const rank = ({ introduced }) => introduced === void 0 ? 1 : introduced ? 0 : 2;
  return findings.toSorted((a, b) => rank(a) - rank(b));
}
function distinctFindings(report) {
  const alike = groupedBy(
    rankedFindings(report),
    ({ file, line, check: check2, message: message2, introduced }) => [file, line, check2, message2, introduced].join("\0")
  );
  return [...alike.values()].map(([first, ...others]) => ({ ...first, otherEntries: others.map(entryLabel) }));
}
function comparisonLabel({ result: result2, depth }) {
  if (result2 === "bounded") return `no regression${depth === void 0 ? " found" : ` up to depth ${depth}`}`;
  return { "no-regression": "no regression", new: "new", unknown: "undecided" }[result2] ?? result2;
}
function comparisonText({ entries }) {
  const comparisons = entries.flatMap(({ comparison: comparison2 }) => comparison2 ?? []);
  if (comparisons.length === 0) return void 0;
  const affected = comparisons.filter(({ result: result2 }) => result2 !== "unchanged");
  if (affected.length === 0) return "No entry reaches changed code.";
  const reach = `${count(affected.length, "entry that reaches", "entries that reach")} changed code`;
  if (affected.every(({ result: result2 }) => result2 === "no-regression"))
    return `The change is proved to break nothing in the ${reach}.`;
  const labels = affected.map(comparisonLabel);
  return `Of ${reach}: ${tally([...new Set(labels)].sort(), labels, (label) => label)}.`;
}
function inputsText({ inputs }) {
  const shown2 = inputs.slice(0, INPUTS_IN_A_SENTENCE).map(({ name, value: value2 }) => `${name} = ${value2}`);
  const left = inputs.length - shown2.length;
  return shown2.join(", ") + (left > 0 ? `, and ${left} more` : "");
}
var PROMISES, STATUSES, INPUTS_IN_A_SENTENCE;
var init_wording = __esm({
  "src/report/wording.ts"() {
    "use strict";
    init_groups();
    init_assemble();
    init_lists();
    PROMISES = {
      proved: "no run fails a check",
      bounded: "no run fails within the depth explored",
      violated: "a run fails a check",
      unknown: "neither proved nor refuted"
    };
    STATUSES = ["broken", "repaired", "revalidated", "learned", "reused", "removed"];
    INPUTS_IN_A_SENTENCE = 12;
  }
});

// src/report/failure.ts
function describeFailure(error) {
  if (error instanceof InputError) {
    const origin2 = error.place ? placeText(error.place) : "reprove";
    return { exitStatus: 2, text: inertLines(`${origin2}: error: ${error.message}`) };
  }
  const detail = error instanceof Error && process.env.REPROVE_DEBUG ? error.stack : messageOf(error);
  const advice = "Nothing was decided. Please report this, with the output under REPROVE_DEBUG=1.";
  return { exitStatus: 3, text: inertLines(`reprove: internal error: ${detail}
${advice}`) };
}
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
function readTextFile(workingDirectory, file) {
  const bytes = reading(file, () => import_node_fs.default.readFileSync(import_node_path4.default.resolve(workingDirectory, file)));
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
  const { code = "", message: message2 } = error;
  return new InputError(`cannot read ${file}: ${REASONS[code] ?? message2}.`);
}
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first !== 0 && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0) return "utf-16be";
  return "utf-8";
}
var import_node_fs, import_node_path4, REASONS;
var init_text_file = __esm({
  "src/project/text-file.ts"() {
    "use strict";
    import_node_fs = __toESM(require("node:fs"), 1);
    import_node_path4 = __toESM(require("node:path"), 1);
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
function readCompileCommands(workingDirectory, file) {
  const folder = import_node_path5.default.dirname(import_node_path5.default.resolve(workingDirectory, file));
  const commands = /* @__PURE__ */ new Map();
  for (const entry2 of parse(file, readTextFile(workingDirectory, file))) {
    const directory = import_node_path5.default.resolve(folder, entry2.directory);
    const source = import_node_path5.default.resolve(directory, entry2.file);
    if (!source.endsWith(".c") || commands.has(source)) continue;
    const words2 = entry2.arguments ?? shellWords(entry2.command ?? "");
    const [program = "", ...flags] = LAUNCHERS.test(import_node_path5.default.basename(words2[0] ?? "")) ? words2.slice(1) : words2;
    const compiler = program.includes("/") ? import_node_path5.default.resolve(directory, program) : program;
    commands.set(source, { path: source, directory, compiler, flags: keptFlags(withResponses(flags, directory)) });
  }
  if (commands.size === 0) throw new InputError(`${file} lists no C file.`);
  return [...commands.values()];
}
function flagPaths(flags) {
  return flags.flatMap((_, index2) => pathIn(flags, index2) ?? []);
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
var import_node_path5, LAUNCHERS, PATH_FLAG, KEPT_WITH_ARGUMENT, DROPPED_WITH_ARGUMENT, KEPT;
var init_compile_commands = __esm({
  "src/project/compile-commands.ts"() {
    "use strict";
    import_node_path5 = __toESM(require("node:path"), 1);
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
function runningFunctions(finding) {
  const callers = finding.callPath?.map((call) => call.function) ?? [];
  return callers.at(-1) === finding.function ? callers : [...callers, finding.function];
}
function pathFrom(start2, finding, functions) {
  const running = runningFunctions(finding);
  const made = finding.trace.map((step) => ({ caller: step.function, callee: step.callee }));
  const possible = functions.flatMap(({ name, calls = [] }) => calls.map((callee) => ({ caller: name, callee })));
  const back = climb(start2, running, made) ?? climb(start2, running, [...made, ...possible]);
  return back && [...back, ...running.slice(running.lastIndexOf(back.at(-1)) + 1)];
}
function climb(start2, running, calls) {
  const callsOf = groupedBy(calls, ({ callee }) => callee);
  const reachedFrom = /* @__PURE__ */ new Map([[start2, void 0]]);
  for (const name of reachedFrom.keys()) {
    if (running.includes(name)) {
      const chain = [];
      for (let at2 = name; at2 !== void 0; at2 = reachedFrom.get(at2)) chain.push(at2);
      return chain.reverse();
    }
    for (const { caller } of callsOf.get(name) ?? []) if (!reachedFrom.has(caller)) reachedFrom.set(caller, name);
  }
  return void 0;
}
var init_call_path = __esm({
  "src/report/call-path.ts"() {
    "use strict";
    init_groups();
  }
});

// src/report/explanation.ts
function explain(finding, report) {
  const suspects = finding.introduced === false ? [] : finding.brokenBy;
  const likeliest = suspects.find(
    ({ function: name }) => finding.guarantees?.some((each) => each.function === name && each.kind === "ensures" && each.broken)
  );
  const culprits = likeliest ? [likeliest, ...suspects.filter((each) => each !== likeliest)] : suspects;
  const start2 = culprits.at(0)?.function;
  const fromCulprit = start2 === void 0 ? void 0 : pathFrom(start2, finding, functionsOf(finding, report));
  const route = fromCulprit ?? runningFunctions(finding);
  const guarantee2 = start2 && lostGuarantee(fromCulprit ?? [start2], finding.guarantees);
  return {
    failure: failureSentence(finding, report),
    cause: causeSentence(finding, culprits, guarantee2),
    path: route.length > 1 ? pathSentence(route) : void 0,
    culprits,
    guarantee: guarantee2,
    route
  };
}
function findingSentences(finding, report) {
  const { failure: failure3, cause, path: path41 } = explain(finding, report);
  const others = (finding.otherEntries ?? []).map((entry2) => `\`${entry2}\``);
  const also = others.length > 0 ? `It also fails from ${series(firstOf(others, MOST_NAMES))}.` : void 0;
  const reproducer = finding.reproducer && `Reproducer: ${finding.reproducer}.`;
  return [failure3, cause, path41, also, reproducer].flatMap((sentence) => sentence ?? []);
}
function failureSentence(finding, { entries }) {
  const { inputs, message: message2 } = finding;
  const values2 = inputs.map(({ name, value: value2 }) => `\`${shorten(`${name} = ${value2}`, 100)}\``);
  const when = inputs.length > 0 ? ` when ${series(firstOf(values2, MOST_INPUTS))}` : "";
  const isEntryPlain = entries.length === 1 || entryLabel(finding) === finding.function;
  const entry2 = isEntryPlain ? "" : ` (entry \`${entryLabel(finding)}\`)`;
  return `In \`${finding.function}\`${entry2}, ${shorten(message2, PHRASE_LENGTH)}${when}.`;
}
function causeSentence({ introduced }, culprits, guarantee2) {
  if (introduced === false) return "The base revision fails here too, so this change did not cause it.";
  if (culprits.length === 0) return introduced ? "New since the base revision." : void 0;
  const named2 = culprits.map((each) => `${each.function} (${placeText(each)})`);
  const edits = series(firstOf(named2, MOST_NAMES), "or");
  return `Broken by the change to ${edits}${guarantee2 ? `: before, ${guarantee2}` : ""}.`;
}
function lostGuarantee(route, guarantees = []) {
  const lost = route.map((name2, index2) => guarantees.filter((each) => each.function === name2 && (index2 === 0 || each.broken))).find((some) => some.length > 0);
  if (!lost) return void 0;
  const [{ function: name, kind, here: here2 }] = lost;
  const now2 = here2 ? `; here ${kind === "ensures" ? "it returns" : `\`${here2.name}\` is`} ${here2.value}` : "";
  return `\`${name}\` ${lost.map(({ clause }) => clause).join(" and ")}${now2}`;
}
function pathSentence(route) {
  const names = route.map((name) => `\`${name}\``);
  const half = MOST_CALLS / 2;
  const shown2 = names.length > MOST_CALLS ? [...names.slice(0, half), "\u2026", ...names.slice(-half)] : names;
  return `Call path: ${shown2.join(" \u2192 ")}.`;
}
function firstOf(items, most) {
  return items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
}
function series(items, conjunction = "and") {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}` : items[0];
}
function functionsOf(finding, { functions }) {
  if (!functionsByEntry.has(functions)) functionsByEntry.set(functions, groupedBy(functions, entryLabel));
  return functionsByEntry.get(functions).get(entryLabel(finding)) ?? [];
}
var MOST_INPUTS, MOST_NAMES, MOST_CALLS, PHRASE_LENGTH, functionsByEntry;
var init_explanation = __esm({
  "src/report/explanation.ts"() {
    "use strict";
    init_groups();
    init_call_path();
    init_inert();
    init_wording();
    MOST_INPUTS = 6;
    MOST_NAMES = 3;
    MOST_CALLS = 8;
    PHRASE_LENGTH = 300;
    functionsByEntry = /* @__PURE__ */ new WeakMap();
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
function renderSarif(report) {
  const prints = fingerprints(report.findings);
  const run2 = {
    tool: { driver: { name: "Reprove", version: VERSION, rules: Object.entries(RULES).map(rule) } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications(report) }],
    results: report.findings.map((finding, index2) => ({
      ...result(finding, report),
      partialFingerprints: { [FINGERPRINT]: prints[index2] }
    })),
    columnKind: "utf16CodeUnits",
    properties: { verdict: report.verdict }
  };
  return inertJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run2] });
}
function fingerprints(findings) {
  const [prints, seen] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  for (const finding of findings.toSorted((a, b) => a.line - b.line)) {
    const { file, check: check2, message: message2 } = finding;
    const identity = JSON.stringify([entryLabel(finding), file, finding.function, check2, message2]);
    seen.set(identity, (seen.get(identity) ?? 0) + 1);
    prints.set(finding, `${(0, import_node_crypto.createHash)("sha256").update(identity).digest("hex").slice(0, 32)}:${seen.get(identity)}`);
  }
  return findings.map((finding) => prints.get(finding));
}
function rule([id, text2]) {
  return {
    id,
    shortDescription: { text: text2 },
    fullDescription: { text: `${text2}. The failing run was replayed on the inputs shown.` },
    help: { text: "Follow the trace from the inputs to the failing line, then fix the code or rule the inputs out." },
    defaultConfiguration: { level: "error" }
  };
}
function result(finding, report) {
  const steps = [...finding.trace.slice(1 - FLOW_STEPS), { ...finding, text: finding.message }];
  const flow = steps.map((step) => ({ location: { ...location(step), message: message(step.text) } }));
  return {
    ruleId: finding.check,
    level: "error",
    message: message(findingSentences(finding, report).join(" ")),
    locations: [{ ...location(finding), logicalLocations: [{ name: finding.function, kind: "function" }] }],
    relatedLocations: finding.brokenBy.map((culprit, id) => ({
      id,
      ...location(culprit),
      message: message(`${culprit.function} changed`)
    })),
    codeFlows: [{ threadFlows: [{ locations: flow }] }],
    ...finding.introduced === void 0 ? {} : { baselineState: finding.introduced ? "new" : "unchanged" }
  };
}
function notifications(report) {
  const notify = (level, text2, place2 = {}) => ({
    level,
    message: message(text2),
    ...place2.file ? { locations: [location(place2)] } : {}
  });
  return [
    ...distinctObstacles(report).map((each) => notify("warning", `Undecided: ${each.reason}. ${each.advice}`, each)),
    ...distinctAssumptions(report).map((each) => notify("note", `Assumed: ${each.message}`, each)),
    ...report.notices.map((notice) => notify("note", notice))
  ];
}
function location({ file = "", line, column }) {
  const uri = file.split("/").map(encodeURIComponent).join("/");
  return {
    physicalLocation: {
      artifactLocation: { uri },
      ...line ? { region: { startLine: line, startColumn: column } } : {}
    }
  };
}
function message(text2) {
  const plain = printable(text2);
  return { text: plain.includes("](") ? plain.replace(/[\\[\]]/g, "\\$&") : plain };
}
var import_node_crypto, FLOW_STEPS, FINGERPRINT, RULES;
var init_sarif = __esm({
  "src/report/sarif.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    init_explanation();
    init_inert();
    init_version();
    init_wording();
    FLOW_STEPS = 1e3;
    FINGERPRINT = "reprove/v1";
    RULES = {
      assertion: "An assertion can fail",
      bounds: "An access can lie outside its object",
      pointer: "A null, dangling or invalid pointer can be used",
      division: "A divisor can be zero",
      overflow: "Signed arithmetic can overflow",
      shift: "A shift can be undefined",
      leak: "Allocated memory can be left unfreed",
      conversion: "A conversion can change a value",
      "unsigned-overflow": "Unsigned arithmetic can wrap around",
      termination: "A loop or a recursion can go on for ever"
    };
  }
});

// src/report/paint.ts
function paintFor(isTerminal, environment) {
  const { NO_COLOR, FORCE_COLOR, TERM } = environment;
  if (NO_COLOR || FORCE_COLOR === "0") return PLAIN;
  return FORCE_COLOR || isTerminal && TERM !== "dumb" ? COLOURED : PLAIN;
}
var CODES, PLAIN, COLOURED;
var init_paint = __esm({
  "src/report/paint.ts"() {
    "use strict";
    CODES = { red: "1;31", green: "1;32", yellow: "1;33", cyan: 36 };
    PLAIN = (_, text2) => text2;
    COLOURED = (colour, text2) => `\x1B[${CODES[colour]}m${text2}\x1B[0m`;
  }
});

// src/report/scope.ts
function scopeSections({ chosen, ignored = [], excluded: excluded2 = [], entries }) {
  const choices = chosen ? [...choiceSentences(chosen), ...listing("entry", "entries", entries.map(entryName))] : [];
  const sections = [
    { title: "Chosen", items: choices.map((message2) => ({ message: message2 })) },
    { title: "Left out", items: leftOutSentences(chosen?.leftOut ?? []).map((message2) => ({ message: message2 })) },
    {
      title: "Ignored",
      items: ignored.map(({ file, line, check: check2, reason }) => ({ file, line, message: `\`${check2}\`: ${reason}` }))
    },
    { title: "Excluded", items: listing("file", "files", excluded2).map((message2) => ({ message: message2 })) }
  ];
  return sections.filter(({ items }) => items.length > 0);
}
function choiceSentences({ files, include, define, compileCommands }) {
  return [
    ...listing("source file", "source files", files),
    ...listing("include folder", "include folders", include),
    ...listing("macro", "macros", define),
    ...compileCommands === void 0 ? [] : [`the flags in \`${compileCommands}\``]
  ];
}
function leftOutSentences(leftOut) {
  const groups = [...groupedBy(leftOut, ({ reason }) => reason)];
  return groups.map(([reason, some]) => `${namesText(some.map(({ file }) => file))}: ${reason}`);
}
function listing(singular, plural, names) {
  return names.length > 0 ? [`${count(names.length, singular, plural)}: ${namesText(names)}`] : [];
}
function namesText(names) {
  const quoted2 = names.map((name) => `\`${name}\``);
  return someOf(quoted2, MOST_NAMES2);
}
var MOST_NAMES2;
var init_scope = __esm({
  "src/report/scope.ts"() {
    "use strict";
    init_groups();
    init_lists();
    init_wording();
    MOST_NAMES2 = 12;
  }
});

// src/report/span.ts
function spanIn(line, message2) {
  const code = line.replace(COMMENT, (comment2) => " ".repeat(comment2.length));
  const [, index2, array2] = INDEXING.exec(message2) ?? [];
  const quoted2 = [...message2.matchAll(/`([^`]+?)…?`/g)].map(([, text2]) => text2);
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
function renderText(report, paint = PLAIN) {
  const findings = distinctFindings(report);
  const old = findings.filter(({ introduced }) => introduced === false);
  const fixed = (report.fixed ?? []).map((each) => ({ ...each, message: `in \`${each.function}\`, ${each.message}` }));
  const sections = [
    ...scopeSections(report).map(({ title, items }) => listLines(title, items)),
    summaryLines(report),
    listLines("Assumed", distinctAssumptions(report)),
    entryLines(report),
    report.notices.map((notice) => ({ text: `notice: ${notice}`, part: "notice:", colour: "cyan" })),
    ...distinctObstacles(report).map(obstacleLines),
    listLines("Fixed", fixed),
    // The new ones end up next to the verdict, where a terminal leaves them in view.
    ...old.map((each) => findingLines({ ...each, trace: [] }, report)),
    ...findings.filter(({ introduced }) => introduced !== false).map((each) => findingLines(each, report)),
    verdictLines(report)
  ];
  return sections.filter((lines) => lines.length > 0).map((lines) => lines.map((line) => `${shown(line, paint)}
`).join("")).join("\n");
}
function shown(line, paint) {
  if (typeof line === "string") return inertLine(shorten(line, LINE_LENGTH));
  return shown(line.text, paint).replace(line.part, (part) => paint(line.colour, part));
}
function at(place2) {
  return place2.file ? `${placeText(place2)}: ` : "";
}
function indent(lines, by = "  ") {
  return lines.map((line) => by + line);
}
function firstOf2(lines, limit) {
  return lines.length > limit ? [...lines.slice(0, limit), `\u2026 and ${lines.length - limit} more`] : lines;
}
function findingLines(finding, report) {
  const { column, message: message2, check: check2, introduced, otherEntries } = finding;
  const { cause, path: path41 } = explain(finding, report);
  const steps = finding.trace.slice(-TRACE_STEPS).map((step) => at(step) + step.text);
  const skipped = finding.trace.length - steps.length;
  const isTolerated = introduced === false && report.exitStatus !== 1;
  const [label, colour] = isTolerated ? ["warning:", "yellow"] : ["error:", "red"];
  const others = otherEntries.length > 0 ? ` and ${otherEntries.length} more` : "";
  const text2 = `${placeText(finding)}${column ? `:${column}` : ""}: ${label} ${message2} [${check2}]`;
  return [
    { text: text2, part: label, colour },
    ...excerptLines(finding, colour),
    ...indent([
      `In ${finding.function}, from entry ${entryLabel(finding)}${others}.`,
      ...[cause, path41].flatMap((sentence) => sentence ?? []),
      ...finding.inputs.length > 0 ? [`Inputs: ${inputsText(finding)}`] : [],
      ...finding.reproducer ? [`Reproducer: ${finding.reproducer}`] : [],
      ...steps.length > 0 ? [skipped > 0 ? `Trace, after ${count(skipped, "earlier step")}:` : "Trace:"] : [],
      ...indent(steps)
    ])
  ];
}
function excerptLines({ sourceLine, line, message: message2 }, colour) {
  if (sourceLine === void 0) return [];
  const { index: index2, length } = spanIn(sourceLine, message2);
  const start2 = sourceLine.length > EXCERPT_LENGTH ? Math.max(0, index2 - EXCERPT_LENGTH / 3) : 0;
  const before = inertLine(`${start2 > 0 ? "\u2026" : ""}${sourceLine.slice(start2, index2)}`);
  const after = shorten(sourceLine.slice(index2), EXCERPT_LENGTH);
  const number3 = String(line).padStart(5);
  const marks = "^".padEnd(inertLine(after.slice(0, length)).length, "~");
  return [
    `${number3} | ${before}${after}`,
    { text: `${" ".repeat(number3.length)} | ${" ".repeat([...before].length)}${marks}`, part: /\^~*/, colour }
  ];
}
function obstacleLines(obstacle) {
  const text2 = `${at(obstacle)}undecided: ${obstacle.reason} (entry ${entryLabel(obstacle)})`;
  return [{ text: text2, part: "undecided:", colour: "yellow" }, `  ${obstacle.advice}`];
}
function summaryLines(report) {
  const functions = rankedFunctions(report);
  if (functions.length === 0) return [];
  const touched = functions.filter(({ status, changed }) => status !== "reused" || changed);
  return [
    `Summaries: ${reuseText(functions)}`,
    ...indent(touched.slice(0, LISTED_FUNCTIONS).flatMap(functionLines)),
    ...rest(touched.length - LISTED_FUNCTIONS)
  ];
}
function functionLines({ name, status, changed, summary, previousSummary, ...place2 }) {
  const lemmas = (text2 = "") => firstOf2(text2.split("\n").filter(Boolean), LEMMAS_OF_A_FUNCTION);
  return [
    `${status} ${name} (${placeText(place2)}${changed && status !== "learned" ? ", changed" : ""})`,
    ...indent(lemmas(previousSummary), "  was: "),
    ...indent(lemmas(summary), previousSummary ? "  now: " : "  ")
  ];
}
function listLines(title, items) {
  const lines = items.slice(0, LISTED_ITEMS).map((item) => at(item) + item.message);
  return lines.length > 0 ? [`${title}:`, ...indent(lines), ...rest(items.length - lines.length)] : [];
}
function entryLines(report) {
  if (report.entries.length < 2) return [];
  const listed = rankedEntries(report).slice(0, LISTED_ENTRIES);
  const lines = listed.map((entry2) => {
    const against = entry2.comparison ? `, ${comparisonLabel(entry2.comparison)}` : "";
    return `${entry2.verdict.padEnd(8)} ${entryName(entry2)} (${entry2.seconds.toFixed(2)} s)${against}`;
  });
  return [`Entries: ${entriesText(report)}`, ...indent(lines), ...rest(report.entries.length - listed.length)];
}
function rest(unlisted) {
  return unlisted > 0 ? [`  \u2026 and ${unlisted} more; --format json lists them all`] : [];
}
function verdictLines(report) {
  const { verdict: verdict2, exitStatus: exitStatus2 } = report;
  const warning = "warning: longer runs were not explored; the loops that were cut are listed as assumptions";
  const passesAnyway = exitStatus2 === 0 && (verdict2 === "violated" || verdict2 === "unknown");
  const text2 = `${verdict2}: ${verdictText(report)}${passesAnyway ? "; the gate passes" : ""} (${effortText(report)})`;
  return [
    ...report.entries.some((entry2) => entry2.verdict === "bounded") ? [warning] : [],
    ...[comparisonText(report)].flatMap((sentence) => sentence ?? []),
    { text: text2, part: verdict2, colour: passesAnyway ? "yellow" : VERDICT_COLOURS[verdict2] }
  ];
}
var LINE_LENGTH, TRACE_STEPS, LISTED_FUNCTIONS, LISTED_ENTRIES, LISTED_ITEMS, EXCERPT_LENGTH, LEMMAS_OF_A_FUNCTION, VERDICT_COLOURS;
var init_text = __esm({
  "src/report/text.ts"() {
    "use strict";
    init_explanation();
    init_inert();
    init_paint();
    init_scope();
    init_span();
    init_wording();
    LINE_LENGTH = 400;
    TRACE_STEPS = 20;
    LISTED_FUNCTIONS = 20;
    LISTED_ENTRIES = 30;
    LISTED_ITEMS = 200;
    EXCERPT_LENGTH = 150;
    LEMMAS_OF_A_FUNCTION = 4;
    VERDICT_COLOURS = {
      proved: "green",
      bounded: "yellow",
      violated: "red",
      unknown: "yellow"
    };
  }
});

// src/report/formats.ts
function render(report, format, paint) {
  return RENDERERS[format](report, paint);
}
var FORMATS, RENDERERS;
var init_formats = __esm({
  "src/report/formats.ts"() {
    "use strict";
    init_inert();
    init_sarif();
    init_text();
    FORMATS = ["text", "json", "sarif"];
    RENDERERS = {
      text: renderText,
      json: inertJson,
      sarif: renderSarif
    };
  }
});

// src/project/options.ts
function optionName(key) {
  return key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}
function optionNamed(name) {
  return OPTION_KEYS.find((key) => optionName(key) === name);
}
function keyBeyondMerge(options) {
  return OPTION_KEYS.find((key) => key in options && !MERGE_KEYS.some((known) => known === key));
}
function isList(key) {
  return OPTIONS[key].type === "list" || OPTIONS[key].type === "words";
}
function mergeOptions(...layers) {
  const merged2 = {};
  for (const key of OPTION_KEYS) {
    const values2 = layers.map((layer) => layer[key]).filter((value2) => value2 !== void 0);
    if (values2.length > 0) merged2[key] = OPTIONS[key].accumulates ? values2.flat() : values2.at(-1);
  }
  return merged2;
}
var DEFAULTS, OPTIONS, OPTION_KEYS, MERGE_KEYS;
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
    MERGE_KEYS = ["cache", "noCache", "failOn", "format", "config"];
  }
});

// src/project/sources.ts
function compileOptions(workingDirectory, options) {
  const stubs = (options.stub ?? []).flatMap((stub) => sourcesAt(workingDirectory, stub));
  const database = options.compileCommands ? readCompileCommands(workingDirectory, options.compileCommands) : [];
  const commands = new Map(database.map((command) => [command.path, command]));
  const commandOf = (file) => commands.get(import_node_path6.default.resolve(workingDirectory, file));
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
  return itemsIn(import_node_path6.default.resolve(workingDirectory, folder)).filter(({ name }) => !isPassedOver(name)).flatMap((item) => {
    const file = import_node_path6.default.join(folder, item.name);
    if (item.isDirectory()) return cFilesUnder(workingDirectory, file);
    return isSource(item.name) ? [file] : [];
  });
}
function itemsIn(folder) {
  return import_node_fs2.default.readdirSync(folder, { withFileTypes: true }).sort((a, b) => a.name < b.name ? -1 : 1);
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
    const isFolder2 = import_node_fs2.default.statSync(import_node_path6.default.resolve(workingDirectory, named2)).isDirectory();
    files = isFolder2 ? cFilesUnder(workingDirectory, named2) : [named2];
  } catch (error) {
    if (/[*?]/.test(named2)) throw new InputError(`cannot read ${named2}: name files or folders, not patterns.`);
    if (named2.includes("\\") && import_node_path6.default.sep === "/")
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
var import_node_fs2, import_node_path6, REPRODUCER_SUFFIX;
var init_sources = __esm({
  "src/project/sources.ts"() {
    "use strict";
    import_node_fs2 = __toESM(require("node:fs"), 1);
    import_node_path6 = __toESM(require("node:path"), 1);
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
function readTree(root2) {
  const tree = { root: root2, sources: [], headers: [], templates: [], databases: [], foreign: [] };
  const folders = ["."];
  for (const folder of folders) {
    for (const item of orNothing(() => itemsIn(import_node_path7.default.join(root2, folder))) ?? []) {
      const file = import_node_path7.default.posix.join(folder, item.name);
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
    const name = import_node_path7.default.posix.basename(folder);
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
  return VENDORED_FOLDER.test(import_node_path7.default.posix.basename(folder)) || foreign.includes(folder);
}
function isForOtherPlatform(file) {
  return file.split("/").some((name) => OTHER_PLATFORM.test(name));
}
function foldersAbove(file) {
  const names = file.split("/").slice(0, -1);
  return names.map((_, index2) => names.slice(0, index2 + 1).join("/"));
}
function isUnder(folder, file) {
  return folder === "." || file.startsWith(`${folder}/`);
}
function closeness(a, b) {
  return foldersAbove(a).filter((folder) => isUnder(folder, b)).length;
}
function textOf({ root: root2 }, file) {
  const absolute = import_node_path7.default.resolve(root2, file);
  return orNothing(() => import_node_fs3.default.statSync(absolute).isFile() ? import_node_fs3.default.readFileSync(absolute, "latin1") : "") ?? "";
}
var import_node_fs3, import_node_path7, MOST_FOLDERS, named, ROLES, EXAMPLE_FOLDER, VENDORED_FOLDER, OTHER_PLATFORM;
var init_tree = __esm({
  "src/project/guess/tree.ts"() {
    "use strict";
    import_node_fs3 = __toESM(require("node:fs"), 1);
    import_node_path7 = __toESM(require("node:path"), 1);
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
function beside(name) {
  return (0, import_node_url.fileURLToPath)(new URL(name, bundleUrl));
}
var import_node_url, modelsPath;
var init_assets = __esm({
  "src/c/assets.ts"() {
    "use strict";
    import_node_url = require("node:url");
    modelsPath = () => beside("models");
  }
});

// src/c/syntax/encoding.ts
function decodeUtf8(bytes) {
  return BEYOND_ASCII.test(bytes) ? Buffer.from(bytes, "latin1").toString() : bytes;
}
function unescapeFileName(quoted2) {
  const unescape = (_, escape) => escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : escape;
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
function remarksIn(bytes, file) {
  if (!/reprove/i.test(bytes.toString("latin1"))) return [];
  const source = bytes.toString((0, import_node_buffer.isUtf8)(bytes) ? "utf8" : "latin1").replace(/\r\n?/g, "\n");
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
var import_node_buffer, OPENING, COMMENT_OR_LITERAL, LINE_DIRECTIVE, TRAILER;
var init_remarks = __esm({
  "src/c/syntax/remarks.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    init_encoding();
    OPENING = /^reprove(-\w|[\s\p{Pd}_:]*ignore)/iu;
    COMMENT_OR_LITERAL = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.)*'|(\/\*[^]*?\*\/|\/\/(?:\\\n|[^\n])*)/g;
    LINE_DIRECTIVE = /^\s*#\s*(?:line\s+)?(\d+)(?:\s+"(.*)")?/;
    TRAILER = "#remarks ";
  }
});

// src/c/preprocess.ts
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
  await Promise.all(Array.from({ length: (0, import_node_os.availableParallelism)() + 1 }, work));
  if (failures.size > 0) throw failures.get(Math.min(...failures.keys()));
  return results;
}
function compilerDirectory(file, options) {
  return import_node_path8.default.resolve(options.workingDirectory, file.directory ?? ".");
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
  return (0, import_node_fs4.existsSync)(import_node_path8.default.resolve(directory, header2)) ? remarksIn(readText(directory, header2, isDecoded), header2) : [];
}
function compilerArguments(file, options) {
  const locate2 = (name) => file.directory !== void 0 || name.startsWith("-") ? import_node_path8.default.resolve(options.workingDirectory, name) : name;
  return [
    ...["-E", "-w", "-include", import_node_path8.default.join(modelsPath(), "target.h")],
    ...file.flags ?? [],
    ...options.includes.flatMap((folder) => ["-I", locate2(folder)]),
    ...options.defines.flatMap((definition2) => ["-D", definition2]),
    ...["-I", import_node_path8.default.join(modelsPath(), "include"), ...PLAIN_LIBRARY_FLAGS],
    ...["-x", "c", locate2(file.path)]
  ];
}
function readText(folder, file, isDecoded) {
  const bytes = readSource(folder, file);
  if (bytes.subarray(0, 2).includes(0) || ["fffe", "feff"].includes(bytes.toString("hex", 0, 2))) {
    const message2 = "this file is saved as UTF-16, which C compilers do not read; save it as UTF-8";
    throw new InputError(message2, { file, line: 1 });
  }
  if (isDecoded || (0, import_node_buffer2.isUtf8)(bytes)) return bytes;
  const lines = bytes.toString("latin1").split(/\r\n?|\n/);
  const line = 1 + lines.findIndex((text2) => FALSE_SPLICE.test(text2.trimEnd().slice(-2)) && text2.includes("//"));
  if (line === 0) return bytes;
  throw new InputError(
    'this comment ends in a byte that the compiler takes for a backslash, which hides the next line; save the file as UTF-8, or name its encoding, as in --cc "gcc -finput-charset=cp932"',
    { file, line }
  );
}
function readSource(folder, file) {
  const absolute = import_node_path8.default.resolve(folder, file);
  try {
    const facts = (0, import_node_fs4.statSync)(absolute);
    if (!facts.isFile() && !facts.isDirectory()) return Buffer.alloc(0);
    if (facts.size <= MAX_MEGABYTES << 20) return (0, import_node_fs4.readFileSync)(absolute);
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
  const [, name, line, message2] = located;
  const header2 = /^(.+): No such file or directory|^'(.+)' file not found/.exec(message2)?.slice(1).find(Boolean);
  const place2 = { file: name, line: Number(line) };
  return new InputError(header2 ? `cannot find the header \`${header2}\`; add its folder with -I` : message2, place2);
}
var import_node_buffer2, import_node_fs4, import_node_os, import_node_path8, MAX_MEGABYTES, HEADER_MARKER, FALSE_SPLICE, PLAIN_LIBRARY_FLAGS;
var init_preprocess = __esm({
  "src/c/preprocess.ts"() {
    "use strict";
    import_node_buffer2 = require("node:buffer");
    import_node_fs4 = require("node:fs");
    import_node_os = require("node:os");
    import_node_path8 = __toESM(require("node:path"), 1);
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
function digest(data) {
  return (0, import_node_crypto2.hash)("sha256", data).slice(0, DIGITS);
}
function digestOfFile(file, inspect) {
  const descriptor = (0, import_node_fs5.openSync)(file, "r");
  try {
    let part = nextPart(descriptor);
    const isWhole = part.length < scratch.length;
    inspect?.(part, isWhole);
    if (isWhole) return digest(part);
    const sum = (0, import_node_crypto2.createHash)("sha256");
    for (; part.length > 0; part = nextPart(descriptor)) sum.update(part);
    return sum.digest("hex").slice(0, DIGITS);
  } finally {
    (0, import_node_fs5.closeSync)(descriptor);
  }
}
function nextPart(descriptor) {
  let length = 0;
  for (let more = 1; more > 0 && length < scratch.length; length += more) {
    more = (0, import_node_fs5.readSync)(descriptor, scratch, length, scratch.length - length, null);
  }
  return scratch.subarray(0, length);
}
var import_node_crypto2, import_node_fs5, DIGITS, scratch;
var init_digest = __esm({
  "src/ir/digest.ts"() {
    "use strict";
    import_node_crypto2 = require("node:crypto");
    import_node_fs5 = require("node:fs");
    DIGITS = 32;
    scratch = Buffer.allocUnsafeSlow(1 << 17);
  }
});

// src/c/sources/disk.ts
function within(folder, name) {
  return import_node_path9.default.isAbsolute(name) ? name : `${folder}/${name}`;
}
function listingOf(folder) {
  return orNothing(
    () => new Set(import_node_fs6.default.existsSync(folder) ? import_node_fs6.default.readdirSync(folder).map((name) => name.toLowerCase()) : [])
  );
}
function isMissing(error) {
  return ["ENOENT", "ENOTDIR"].includes(error.code ?? "");
}
var import_node_fs6, import_node_path9, ABSENT, FOLDER, UNKNOWN, HAS, EMBED, LARGEST_FILE, LAG_MILLISECONDS, Disk, Stillness;
var init_disk = __esm({
  "src/c/sources/disk.ts"() {
    "use strict";
    import_node_fs6 = __toESM(require("node:fs"), 1);
    import_node_path9 = __toESM(require("node:path"), 1);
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
        const listing2 = cached(this.listings, folder, listingOf);
        const first = /^\w[\w.+-]*(?=\/|$)/.exec(name)?.[0].toLowerCase();
        if (first !== void 0 && listing2?.has(first) === false) return ABSENT;
        return this.stateOf(within(folder, name));
      }
      read(file) {
        try {
          const facts = import_node_fs6.default.statSync(file, { throwIfNoEntry: false });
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
        const facts = orNothing(() => import_node_fs6.default.statSync(file));
        if (!facts) return import_node_path9.default.dirname(file) !== file && this.holdsFor(import_node_path9.default.dirname(file));
        return !this.isRecent(facts) && this.isInPlace(file);
      }
      /** Nothing on the way was linked or moved there. Of a folder, new entries change both dates and a move only one. */
      isInPlace(file) {
        return cached(this.inPlace, file, () => {
          const [facts, parent] = [orNothing(() => import_node_fs6.default.lstatSync(file)), import_node_path9.default.dirname(file)];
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
  const folders = import_node_path10.default.basename(program) === program ? process.env.PATH?.split(import_node_path10.default.delimiter) ?? [] : ["."];
  return orNothing(() => {
    const found = folders.map((folder) => within(within(directory, folder), program)).find(isExecutable);
    const real = found && import_node_fs7.default.realpathSync.native(found);
    return real && COMPILER_NAME.test(import_node_path10.default.basename(real)) && !isScript(real) ? real : void 0;
  });
}
function frontProgram(remarks, compiler) {
  const [, quoted2, plain] = /^ (?:"(.+?)" -cc1|(\S+\bcc1)) /m.exec(remarks) ?? [];
  if (/^(Reading specs from|Configuration file:)/m.test(remarks)) return void 0;
  if (quoted2 !== void 0) return import_node_fs7.default.realpathSync.native(quoted2) === compiler ? compiler : void 0;
  return plain !== void 0 && import_node_path10.default.isAbsolute(plain) ? plain : void 0;
}
function stampOf(program) {
  const facts = import_node_fs7.default.statSync(program, { throwIfNoEntry: false });
  return `${facts?.size} ${facts?.mtimeMs}`;
}
function isExecutable(file) {
  const facts = import_node_fs7.default.statSync(file, { throwIfNoEntry: false });
  return facts !== void 0 && facts.isFile() && (facts.mode & 73) !== 0;
}
function isScript(file) {
  const [start2, descriptor] = [Buffer.alloc(4), import_node_fs7.default.openSync(file, "r")];
  try {
    import_node_fs7.default.readSync(descriptor, start2);
    return /^[\s -~]*$/.test(start2.toString("latin1"));
  } finally {
    import_node_fs7.default.closeSync(descriptor);
  }
}
var import_node_fs7, import_node_path10, COMPILER_NAME, FLAG_WITH_OPERAND, PLAIN_FLAG, OPAQUE_FLAG, RELEVANT_VARIABLE;
var init_compiler = __esm({
  "src/c/sources/compiler.ts"() {
    "use strict";
    import_node_fs7 = __toESM(require("node:fs"), 1);
    import_node_path10 = __toESM(require("node:path"), 1);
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
function beside2({ name, from }) {
  return from === void 0 ? [] : [within(import_node_path11.default.dirname(from), name)];
}
function searchPath(remarks, { args, directory }) {
  const list = /^#include "\.\.\." search starts here:$([^]*?)^End of search list\./m.exec(remarks)?.[1];
  if (list === void 0 || /\((framework directory|headermap)\)/.test(list)) return void 0;
  const folders = [...list.matchAll(/^ (.+)/gm), ...remarks.matchAll(/^ignoring \w+ directory "(.+)"/gm)];
  const named2 = [...args.join("\n").matchAll(/^-(?:I|isystem|iquote|idirafter)\n?(.+)/gm)];
  return [...new Set([...folders, ...named2].map(([, folder]) => within(directory, folder)))];
}
function traceOf(text2, source, { args, directory }) {
  const forced = ["stdc-predef.h", ...args.filter((_, index2) => args[index2 - 1] === "-include")];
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
  const text2 = (0, import_node_fs8.readFileSync)(file, "latin1");
  if (!/__has_(include|embed)|#\s*embed\b/.test(text2)) return [];
  const code = text2.replace(/\\\r?\n/g, "").replace(COMMENT_OR_LITERAL2, (_, literal3) => literal3 ?? " ").replace(TEST_FOR_SUPPORT, "");
  if (/#\s*define\b.*__has_include|__has_embed|#\s*embed\b/.test(code)) return void 0;
  const inquiries = [...code.matchAll(INQUIRY)];
  if (inquiries.some(([, bracket]) => bracket === void 0)) return void 0;
  return inquiries.map(([, bracket, name]) => ({ name: decodeUtf8(name), from: bracket === '"' ? file : void 0 }));
}
var import_node_fs8, import_node_path11, TRACING_FLAGS, EVENT, CLOCK, COMMENT_OR_LITERAL2, TEST_FOR_SUPPORT, INQUIRY, InputTracker;
var init_inputs = __esm({
  "src/c/sources/inputs.ts"() {
    "use strict";
    import_node_fs8 = require("node:fs");
    import_node_path11 = __toESM(require("node:path"), 1);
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
var import_node_events, import_node_os2, Preprocessor;
var init_preprocessor = __esm({
  "src/c/sources/preprocessor.ts"() {
    "use strict";
    import_node_events = require("node:events");
    import_node_os2 = require("node:os");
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
      turns = new Semaphore((0, import_node_os2.availableParallelism)() + 1);
      environment;
      stopper;
      fresh = [];
      textOf(file, options) {
        const command = commandFor(file, options);
        const key = JSON.stringify(command);
        const result2 = this.settings.shares && this.results.get(key) || this.obtain(command, file, options);
        this.results.set(key, result2);
        return result2;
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
        const result2 = preprocessed(output);
        this.fresh.push({ key, command, compiler, output, digest: result2.digest });
        return result2;
      }
      fromStore(key) {
        const { data, attachment } = this.settings.blobs?.read(key) ?? {};
        if (data?.build !== this.settings.build() || data.state !== this.tracker.stateOf(data.inputs)) return void 0;
        return { digest: data.digest, length: data.length, content: attachment };
      }
      async run(file, options, flags) {
        if (!this.stopper) (0, import_node_events.setMaxListeners)(0, (this.stopper = new AbortController()).signal);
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
    if (isAlike && term.operands.every((each, at2) => each === operands[at2])) return term;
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
      constructor(resource, message2 = "time ran out") {
        super(message2);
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
function opposite(a, b) {
  return a.operator === "not" && a.operands[0] === b || b.operator === "not" && b.operands[0] === a;
}
function excluded(a) {
  return a.operator === "not" && a.operands[0].operator === "and" ? a.operands[0].operands : void 0;
}
function and(a, b) {
  if (a === FALSE || b === FALSE || opposite(a, b)) return FALSE;
  if (a === TRUE || a === b) return b;
  if (b === TRUE) return a;
  return absorb(a, b) ?? absorb(b, a) ?? resolve(a, b) ?? intern("and", BOOL, a.id < b.id ? [a, b] : [b, a]);
}
function absorb(a, b) {
  if (a.operator === "and") {
    if (a.operands.includes(b)) return a;
    return a.operands.some((operand) => opposite(operand, b)) ? FALSE : void 0;
  }
  const pair = excluded(a);
  if (!pair) return void 0;
  if (pair.some((operand) => opposite(operand, b))) return b;
  return pair.includes(b) ? and(b, not(pair[1 - pair.indexOf(b)])) : void 0;
}
function resolve(a, b) {
  const left = excluded(a);
  const right = excluded(b);
  if (!left || !right) return void 0;
  for (const i of [0, 1]) {
    const j = right.indexOf(left[i]);
    if (j >= 0 && opposite(left[1 - i], right[1 - j])) return not(left[i]);
  }
  return void 0;
}
function or(a, b) {
  return not(and(not(a), not(b)));
}
function ite(condition, a, b) {
  if (condition === TRUE || a === b) return a;
  if (condition === FALSE) return b;
  if (condition.operator === "not") return ite(condition.operands[0], b, a);
  if (a.width === BOOL) return or(and(condition, a), and(not(condition), b));
  if (a.operator === "ite") {
    const [inner, x, y] = a.operands;
    if (inner === condition) return ite(condition, x, b);
    if (y === b) return ite(and(condition, inner), x, b);
    if (x === b) return ite(and(condition, not(inner)), y, b);
  }
  if (b.operator === "ite") {
    const [inner, x, y] = b.operands;
    if (inner === condition) return ite(condition, a, y);
    if (x === a) return ite(or(condition, inner), a, y);
    if (y === a) return ite(or(condition, not(inner)), a, x);
  }
  return intern("ite", a.width, [condition, a, b]);
}
function acrossChoices(term, build2) {
  if (term.choices < 2 || term.choices > TERMS.mostChoicesToSplit) return void 0;
  const [condition, a, b] = term.operands;
  return ite(condition, acrossChoices(a, build2) ?? build2(a), acrossChoices(b, build2) ?? build2(b));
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
  for (let rest2 = key; Array.isArray(node); rest2 >>>= BITS) node = node[rest2 & FAN - 1];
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
function merged(a, b, combine2, shift = 0) {
  if (a === b) return a;
  if (!Array.isArray(a) && !Array.isArray(b) && (!a || !b || a.key === b.key)) {
    const key = a?.key ?? b.key;
    const value2 = a?.value === b?.value ? a?.value : combine2(a?.value, b?.value, key);
    if (value2 === void 0) return void 0;
    return value2 === a?.value ? a : value2 === b?.value ? b : { key, value: value2 };
  }
  const left = asBranch(a, shift);
  const right = asBranch(b, shift);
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
function sumOf(a, b, factor) {
  const sum = { factors: /* @__PURE__ */ new Map(), offset: 0n };
  accumulate(sum, a, 1n);
  accumulate(sum, b, factor);
  for (const [term, value2] of sum.factors) {
    const wrapped3 = BigInt.asIntN(a.width, value2);
    if (wrapped3 === 0n) sum.factors.delete(term);
    else sum.factors.set(term, wrapped3);
  }
  sum.offset = BigInt.asIntN(a.width, sum.offset);
  return sum;
}
function termOf({ factors, offset }, width2) {
  const operands = [...factors].sort(([a], [b]) => a.id - b.id).map(([term, factor]) => factor === 1n ? term : intern("mul", width2, [term, constant(factor, width2)]));
  if (offset !== 0n || operands.length === 0) operands.push(constant(offset, width2));
  return operands.length === 1 ? operands[0] : intern("add", width2, operands);
}
function combine(a, b, factor) {
  if (isConstant(a) && isConstant(b)) return constant(a.value + factor * b.value, a.width);
  if (isConstant(b) && b.value === 0n) return a;
  const split = isConstant(b) && !a.hasAddress && acrossChoices(a, (leaf) => combine(leaf, b, factor)) || isConstant(a) && !b.hasAddress && acrossChoices(b, (leaf) => combine(a, leaf, factor));
  return split || termOf(sumOf(a, b, factor), a.width);
}
function add(a, b) {
  return combine(a, b, 1n);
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
function turnsAround(a, b, width2) {
  const above = a.low + BigInt.asUintN(width2, b.low - a.low);
  return [movedTo(b, above - power(width2)), movedTo(b, above)];
}
function union(a, b, width2) {
  const [first, second] = turnsAround(a, b, width2).map((c) => ({ low: min(a.low, c.low), high: max(a.high, c.high) }));
  return normal(span(first) < span(second) ? first : second, width2);
}
function intersection(a, b, width2) {
  const pieces = turnsAround(a, b, width2).map((c) => ({ low: max(a.low, c.low), high: min(a.high, c.high) })).filter((piece) => piece.low <= piece.high);
  return pieces.length === 2 ? span(a) < span(b) ? a : b : pieces[0];
}
function normal(range, width2) {
  return isEverything(range, width2) ? everything(width2) : range;
}
function product(a, b) {
  const corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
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
  const [a, b] = operands;
  const unsigned = (operand) => unsignedBounds(of(operand), operand.width);
  const signed = (operand) => signedBounds(of(operand), operand.width);
  const nearZero = (operand) => movedTo(of(operand), BigInt.asIntN(width2, of(operand).low));
  switch (term.operator) {
    case "constant":
      return { low: term.value, high: term.value };
    case "address":
      return { low: 1n, high: allOnes(width2) };
    case "ite":
      return union(of(b), of(operands[2]), width2);
    case "add":
      return operands.map(of).reduce((x, y) => ({ low: x.low + y.low, high: x.high + y.high }));
    case "mul":
      return product(nearZero(a), nearZero(b));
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
        low: unsigned(a).low * power(b.width) + unsigned(b).low,
        high: unsigned(a).high * power(b.width) + unsigned(b).high
      };
    case "bitand":
      return { low: 0n, high: min(unsigned(a).high, unsigned(b).high) };
    case "bitor":
    case "bitxor":
      return { low: 0n, high: allOnes(bitLength(unsigned(a).high | unsigned(b).high)) };
    case "shl":
      return unsigned(b).high < width2 ? { low: unsigned(a).low << unsigned(b).low, high: unsigned(a).high << unsigned(b).high } : void 0;
    case "lshr":
      return { low: 0n, high: unsigned(a).high };
    case "ashr":
      return { low: min(signed(a).low, 0n), high: max(signed(a).high, 0n) };
    case "udiv":
      return quotient(unsigned(a), unsigned(b));
    case "sdiv":
      return quotient(signed(a), signed(b));
    case "urem":
      return remainder(unsigned(a), unsigned(b));
    case "srem":
      return remainder(signed(a), signed(b));
    default:
      return void 0;
  }
}
function quotient(a, b) {
  if (b.low <= 0n) return void 0;
  return { low: min(a.low / b.low, a.low / b.high), high: max(a.high / b.low, a.high / b.high) };
}
function remainder(a, b) {
  const bounds2 = { low: min(a.low, 0n), high: max(a.high, 0n) };
  return b.low <= 0n ? bounds2 : { low: max(bounds2.low, 1n - b.high), high: min(bounds2.high, b.high - 1n) };
}
function compareRanges(operator, a, b, width2) {
  if (operator === "eq") {
    if (!intersection(a, b, width2)) return false;
    return span(a) === 0n && span(b) === 0n ? true : void 0;
  }
  const bounds2 = operator === "ult" || operator === "umul-overflow" ? unsignedBounds : signedBounds;
  const x = bounds2(a, width2);
  const y = bounds2(b, width2);
  if (operator === "ult" || operator === "slt") return x.high < y.low ? true : x.low >= y.high ? false : void 0;
  const exact = operator === "sadd-overflow" ? { low: x.low + y.low, high: x.high + y.high } : operator === "ssub-overflow" ? { low: x.low - y.high, high: x.high - y.low } : product(x, y);
  const limits = bounds2(everything(width2), width2);
  if (exact.low >= limits.low && exact.high <= limits.high) return false;
  return exact.low > limits.high || exact.high < limits.low ? true : void 0;
}
var min, max, span;
var init_range = __esm({
  "src/logic/range.ts"() {
    "use strict";
    init_arithmetic();
    min = (a, b) => a < b ? a : b;
    max = (a, b) => a > b ? a : b;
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
    either = (a, b) => a ?? b;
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
        const widen = (a, b) => {
          const range = a && b && union(a, b, a.width);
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
        const tighten = (a, b) => {
          const range = a && b && intersection(a, b, a.width);
          return range ? { ...range, width: a.width } : a ?? b;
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
        const [a, b] = atom.operands;
        switch (atom.operator) {
          case "and":
            if (holds) return facts.assume(a).assume(b);
            if (this.decide(a, { fuel: 8 })) return facts.assume(not(b));
            return this.decide(b, { fuel: 8 }) ? facts.assume(not(a)) : facts.exclude(a, b).exclude(b, a);
          case "eq":
            if (holds) return facts.narrow(a, this.range(b)).narrow(b, this.range(a));
            return isConstant(b) ? facts.narrow(a, { low: b.value + 1n, high: b.value + allOnes(a.width) }) : facts;
          case "ult":
          case "slt":
            return holds ? facts.order(a, b, 1n, atom.operator) : facts.order(b, a, 0n, atom.operator);
          case "sadd-overflow":
            return holds || !isConstant(b) ? facts : facts.narrow(a, addendsOf(b));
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
      order(a, b, gap, operator) {
        const { width: width2 } = a;
        const bounds2 = operator === "ult" ? unsignedBounds : signedBounds;
        const least = operator === "ult" ? 0n : -power(width2 - 1);
        const high = bounds2(this.range(b), width2).high - gap;
        const low = bounds2(this.range(a), width2).low + gap;
        return this.narrow(a, { low: least, high }).narrow(b, { low, high: least + allOnes(width2) });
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
        const [a, b] = condition.operands;
        if (condition.operator === "not") {
          const outcome = this.decide(a, tank);
          return outcome === void 0 ? void 0 : !outcome;
        }
        const literal3 = lookUp(this.literals, condition.id);
        if (literal3) return literal3 === condition;
        if (tank.fuel-- <= 0) return void 0;
        const { operator } = condition;
        if (operator === "eq" || operator === "ult" || operator === "slt" || isOverflow(operator))
          return compareRanges(operator, this.range(a, tank), this.range(b, tank), a.width);
        if (operator !== "and") return void 0;
        const second = this.decide(b, tank);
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
        const [condition, a, b] = term.operands;
        const outcome = this.decide(condition, { fuel: 2 });
        if (outcome !== void 0) return this.rangeOnSide(outcome ? condition : not(condition), outcome ? a : b, tank);
        const under2 = (branch, value2) => tank.fuel > TERMS.fuelOfFacts ? this.assume(branch).range(value2, tank) : this.rangeOnSide(branch, value2, tank);
        return union(under2(condition, a), under2(not(condition), b), term.width);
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

// src/runtime/thread.ts
function startWorker(isEarly) {
  releaseOptimiser();
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const workerData = { areFlagsAllowed: areFlagsAllowed(), isEarly };
  const options = { resourceLimits: RESOURCE_LIMITS, execArgv: [], workerData };
  if (!bundleUrl.endsWith(".ts")) return new Worker(new URL("thread.cjs", bundleUrl), options);
  const [loader, source] = [usedOnlyFromSource("tsx/esm/api"), new URL("worker.ts", bundleUrl)].map(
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
function startThreadEarly() {
  early ??= new Thread(true);
}
var import_node_os3, BYTES_A_THREAD, early, ThreadPool;
var init_thread_pool = __esm({
  "src/runtime/thread-pool.ts"() {
    "use strict";
    import_node_os3 = require("node:os");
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
        const memory = Math.min((0, import_node_os3.totalmem)(), process.constrainedMemory() || Infinity);
        this.size = jobs ?? Math.max(1, Math.min((0, import_node_os3.availableParallelism)(), Math.floor(memory / BYTES_A_THREAD)));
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
        return this.workloads.filter(({ material, backlog, loading }) => material && backlog > loading).map((workload) => ({ workload, seconds: workload.longestSeconds, isListed: Number(Boolean(workload.listing)) })).sort((a, b) => b.seconds - a.seconds || a.isListed - b.isListed)[0]?.workload;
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
        const { request, material, deadline: deadline2, listing: listing2 } = workload;
        const isAlone = this.workloads.length <= this.size;
        const job = { kind: "load", request, ...material, keeps: material.keeps && !listing2 };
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
function readLabelled(file) {
  const facts = import_node_fs9.default.lstatSync(file, { throwIfNoEntry: false });
  if (!facts) return void 0;
  const bytes = facts.isFile() ? import_node_fs9.default.readFileSync(file) : Buffer.alloc(0);
  const [header2, label, checksum] = HEADER.exec(bytes.toString("latin1", 0, LONGEST_HEADER)) ?? [];
  const body = bytes.subarray(header2?.length);
  if (!checksum?.startsWith(digest(body))) throw new Error("it is damaged");
  return { label, body };
}
function writeLabelled(folder, name, { label, body }) {
  const [file, scratch2] = [import_node_path12.default.join(folder, name), import_node_path12.default.join(folder, `${(0, import_node_crypto3.randomUUID)()}.partial`)];
  import_node_fs9.default.mkdirSync(import_node_path12.default.dirname(file), { recursive: true });
  try {
    import_node_fs9.default.writeFileSync(scratch2, Buffer.concat([Buffer.from(`reprove ${label} ${digest(body)}
`), body]));
    import_node_fs9.default.renameSync(scratch2, file);
  } catch (error) {
    import_node_fs9.default.rmSync(scratch2, { force: true });
    throw error;
  }
}
var import_node_crypto3, import_node_fs9, import_node_path12, HEADER, LONGEST_HEADER;
var init_file = __esm({
  "src/store/file.ts"() {
    "use strict";
    import_node_crypto3 = require("node:crypto");
    import_node_fs9 = __toESM(require("node:fs"), 1);
    import_node_path12 = __toESM(require("node:path"), 1);
    init_digest();
    HEADER = /^reprove ([^\n]+) ([\da-f]{32,64})\n/;
    LONGEST_HEADER = 200;
  }
});

// src/store/build.ts
function thisBuild() {
  return build ??= digest(parts().map(digestOfTree).join());
}
function parts() {
  const beside4 = (name) => (0, import_node_url2.fileURLToPath)(new URL(name, bundleUrl));
  return bundleUrl.endsWith(".ts") ? [beside4("..")] : [beside4("worker.cjs"), modelsPath()];
}
function digestOfTree(file) {
  if (!import_node_fs10.default.statSync(file).isDirectory()) return digestOfFile(file);
  const names = import_node_fs10.default.readdirSync(file).sort();
  return digest(names.map((name) => `${name} ${digestOfTree(import_node_path13.default.join(file, name))}`).join());
}
var import_node_fs10, import_node_path13, import_node_url2, build;
var init_build = __esm({
  "src/store/build.ts"() {
    "use strict";
    import_node_fs10 = __toESM(require("node:fs"), 1);
    import_node_path13 = __toESM(require("node:path"), 1);
    import_node_url2 = require("node:url");
    init_assets();
    init_digest();
  }
});

// node_modules/zod/v4/core/util.js
function getEnumValues(entries) {
  const numericValues = Object.values(entries).filter((v) => typeof v === "number");
  const values2 = Object.entries(entries).filter(([k, _]) => numericValues.indexOf(+k) === -1).map(([_, v]) => v);
  return values2;
}
function jsonStringifyReplacer(_, value2) {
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
function isPlainObject(o) {
  if (isObject2(o) === false)
    return false;
  const ctor = o.constructor;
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
  return Object.keys(shape2).filter((k) => {
    return shape2[k]._zod.optin !== void 0 && shape2[k]._zod.optout === "optional";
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
function aborted(x, startIndex = 0) {
  if (x.aborted === true)
    return true;
  for (let i = startIndex; i < x.issues.length; i++) {
    if (x.issues[i]?.continue !== true) {
      return true;
    }
  }
  return false;
}
function explicitlyAborted(x, startIndex = 0) {
  if (x.aborted === true)
    return true;
  for (let i = startIndex; i < x.issues.length; i++) {
    if (x.issues[i]?.continue === false) {
      return true;
    }
  }
  return false;
}
function prefixIssues(path41, issues) {
  return issues.map((iss) => {
    var _a3;
    (_a3 = iss).path ?? (_a3.path = []);
    iss.path.unshift(path41);
    return iss;
  });
}
function unwrapMessage(message2) {
  return typeof message2 === "string" ? message2 : message2?.message;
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
  const message2 = iss.message ? iss.message : unwrapMessage(iss.inst?._zod.def?.error?.(iss)) ?? unwrapMessage(schemaError?.(iss)) ?? unwrapMessage(ctx?.error?.(iss)) ?? unwrapMessage(config2.customError?.(iss)) ?? unwrapMessage(config2.localeError?.(iss)) ?? "Invalid input";
  const full = {};
  for (const k of Object.keys(iss)) {
    if (k === "inst" || k === "schema" || k === "continue" || k === "input" || k === "__proto__")
      continue;
    full[k] = iss[k];
  }
  full.path ?? (full.path = []);
  full.message = message2;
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
function defineBound(proto, key, fn) {
  Object.defineProperty(proto, key, {
    configurable: true,
    get() {
      return this == null ? fn : own(this, key, fn.bind(this));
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
  const E = _E;
  if (E) {
    const saved = E.stackTraceLimit;
    if (typeof saved === "number") {
      try {
        E.stackTraceLimit = 0;
      } catch {
        _E = null;
        return new Definition();
      }
      try {
        return new Definition();
      } finally {
        E.stackTraceLimit = saved;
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
    this.constr = _;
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
    const proto2 = _.prototype;
    for (const k in proto2) {
      if (!Object.prototype.hasOwnProperty.call(proto2, k))
        continue;
      if (!(k in inst)) {
        inst[k] = proto2[k].bind(inst);
      }
    }
  }
  const Parent = params?.Parent ?? Object;
  class Definition extends Parent {
  }
  Object.defineProperty(Definition, "name", { value: name });
  function _(def) {
    const inst = params?.Parent ? newError(Definition) : this;
    init(inst, def);
    const deferred = inst._zod.deferred;
    if (deferred) {
      for (const fn of deferred) {
        fn();
      }
      inst._zod.deferred = void 0;
    }
    const pp = globalThis.__zod_globalConfig?.postProcessor;
    if (pp)
      pp(inst);
    return inst;
  }
  Object.defineProperty(_, "init", { value: init });
  Object.defineProperty(_, Symbol.hasInstance, {
    value: (inst) => {
      if (params?.Parent && inst instanceof params.Parent)
        return true;
      return inst?._zod?.traits?.has(name);
    }
  });
  Object.defineProperty(_, "name", { value: name });
  return _;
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
      const fn = (schema, value2, _ctx, _params) => {
        const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
        const result2 = schema._zod.run({ value: value2, issues: [] }, ctx);
        if (result2 instanceof Promise) {
          throw new $ZodAsyncError();
        }
        if (result2.issues.length) {
          const e = new (_params?.Err ?? _Err)(result2.issues.map((iss) => finalizeIssue(iss, ctx, config())));
          captureStackTrace(e, _params?.callee ?? fn);
          throw e;
        }
        return result2.value;
      };
      return fn;
    };
    parse2 = /* @__PURE__ */ _parse($ZodRealError);
    _parseAsync = (_Err) => {
      const fn = async (schema, value2, _ctx, params) => {
        const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
        let result2 = schema._zod.run({ value: value2, issues: [] }, ctx);
        if (result2 instanceof Promise)
          result2 = await result2;
        if (result2.issues.length) {
          const e = new (params?.Err ?? _Err)(result2.issues.map((iss) => finalizeIssue(iss, ctx, config())));
          captureStackTrace(e, params?.callee ?? fn);
          throw e;
        }
        return result2.value;
      };
      return fn;
    };
    parseAsync = /* @__PURE__ */ _parseAsync($ZodRealError);
    _safeParse = (_Err) => (schema, value2, _ctx) => {
      const ctx = _ctx ? { ..._ctx, async: false } : { async: false };
      const result2 = schema._zod.run({ value: value2, issues: [] }, ctx);
      if (result2 instanceof Promise) {
        throw new $ZodAsyncError();
      }
      return result2.issues.length ? failure(_Err, result2.issues, ctx) : { success: true, data: result2.value };
    };
    safeParse = /* @__PURE__ */ _safeParse($ZodRealError);
    _safeParseAsync = (_Err) => async (schema, value2, _ctx) => {
      const ctx = _ctx ? { ..._ctx, async: true } : { async: true };
      let result2 = schema._zod.run({ value: value2, issues: [] }, ctx);
      if (result2 instanceof Promise)
        result2 = await result2;
      return result2.issues.length ? failure(_Err, result2.issues, ctx) : { success: true, data: result2.value };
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
        const r = inst._zod.run({ value: value2, issues: [] }, ctx);
        if (!(r instanceof Promise))
          return toStandardResult(r, ctx);
      } catch (_) {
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
  const cap = Math.min(...caps.map((c) => c[0]));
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
function handleArrayResult(result2, final, index2) {
  if (result2.issues.length) {
    final.issues.push(...prefixIssues(index2, result2.issues));
  }
  final.value[index2] = result2.value;
}
function handlePropertyResult(result2, final, key, input, optin, optout) {
  const isPresent = key in input;
  const isOptionalOut = optout === "optional";
  if (!isPresent && isOptionalOut && optin === "optional") {
    return;
  }
  if (result2.issues.length) {
    if (optin !== void 0 && isOptionalOut && !isPresent) {
      return;
    }
    final.issues.push(...prefixIssues(key, result2.issues));
  }
  if (!isPresent && optin === void 0) {
    if (!result2.issues.length) {
      final.issues.push({
        code: "invalid_type",
        expected: "nonoptional",
        input: void 0,
        path: [key]
      });
    }
    return;
  }
  if (result2.value === void 0) {
    if (isPresent || optin === "defaulted" && !isOptionalOut) {
      final.value[key] = void 0;
    }
  } else {
    final.value[key] = result2.value;
  }
}
function normalizeDef(def) {
  const keys = Object.keys(def.shape);
  const ownSymbols = Object.getOwnPropertySymbols(def.shape);
  const symbolKeys = ownSymbols.length ? ownSymbols : NO_SYMBOL_KEYS;
  const allKeys = symbolKeys.length ? [...keys, ...symbolKeys] : keys;
  for (const k of allKeys) {
    if (!def.shape?.[k]?._zod?.traits?.has("$ZodType")) {
      throw new Error(`Invalid element at key "${String(k)}": expected a Zod schema`);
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
  const t = _catchall.def.type;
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
      if (t === "never")
        unrecognized.push(key);
      continue;
    }
    if (t === "never") {
      unrecognized.push(key);
      continue;
    }
    const r = _catchall.run({ value: input[key], issues: [] }, ctx);
    if (r instanceof Promise) {
      proms.push(r.then((r2) => handlePropertyResult(r2, payload, key, input, optin, optout)));
    } else {
      handlePropertyResult(r, payload, key, input, optin, optout);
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
function handleTupleResult(result2, final, index2) {
  if (result2.issues.length) {
    final.issues.push(...prefixIssues(index2, result2.issues));
  }
  final.value[index2] = result2.value;
}
function handleTupleResults(itemResults, final, items, input, optoutStart) {
  for (let i = 0; i < items.length; i++) {
    const r = itemResults[i];
    const isPresent = i < input.length;
    if (!isPresent && i >= optoutStart && items[i]._zod.optin === "optional") {
      final.value.length = i;
      break;
    }
    if (r.issues.length) {
      if (!isPresent && i >= optoutStart) {
        final.value.length = i;
        break;
      }
      final.issues.push(...prefixIssues(i, r.issues));
    }
    final.value[i] = r.value;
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
function handleOptionalResult(payload, result2) {
  payload.value = result2.issues.length ? void 0 : result2.value;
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
        for (const fn of ch._zod.onattach) {
          fn(inst);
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
            const _ = ch._zod.check(payload);
            if (_ instanceof Promise && ctx?.async === false) {
              throw new $ZodAsyncError();
            }
            if (asyncResult || _ instanceof Promise) {
              asyncResult = (asyncResult ?? Promise.resolve()).then(async () => {
                await _;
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
          const result2 = inst._zod.parse(payload, ctx);
          if (result2 instanceof Promise) {
            if (ctx.async === false)
              throw new $ZodAsyncError();
            return result2.then((result3) => runChecks(result3, checks, ctx));
          }
          return runChecks(result2, checks, ctx);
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
    toStandardResult = (r, ctx) => r.issues.length ? { issues: r.issues.map((iss) => finalizeIssue(iss, ctx, config())) } : { value: r.value };
    $ZodString = /* @__PURE__ */ $constructor("$ZodString", (inst, def) => {
      $ZodType.init(inst, def);
      inst._zod.pattern = def.pattern ?? anyString;
      inst._zod.parse = (payload, _) => {
        if (def.coerce)
          try {
            payload.value = String(payload.value);
          } catch (_2) {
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
          } catch (_) {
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
          } catch (_) {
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
          const result2 = def.element._zod.run({
            value: item,
            issues: []
          }, ctx);
          if (result2 instanceof Promise) {
            proms.push(result2.then((result3) => handleArrayResult(result3, payload, i)));
          } else {
            handleArrayResult(result2, payload, i);
            if (abortEarly && result2.issues.length !== 0 && aborted(result2))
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
          const r = el._zod.run({ value: input[key], issues: [] }, ctx);
          if (r instanceof Promise) {
            proms.push(r.then((r2) => handlePropertyResult(r2, payload, key, input, optin, optout)));
          } else {
            handlePropertyResult(r, payload, key, input, optin, optout);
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
          const r = items[i]._zod.run({ value: input[i], issues: [] }, ctx);
          if (r instanceof Promise) {
            proms.push(r.then((rr) => {
              itemResults[i] = rr;
            }));
          } else {
            itemResults[i] = r;
            if (abortEarly && !itemAborted && r.issues.length)
              itemAborted = aborted(r);
          }
        }
        if (def.rest && !itemAborted) {
          let i = items.length - 1;
          const rest2 = input.slice(items.length);
          let seen = payload.issues.length;
          for (const el of rest2) {
            if (abortEarly && payload.issues.length !== seen) {
              if (aborted(payload, seen))
                break;
              seen = payload.issues.length;
            }
            i++;
            const result2 = def.rest._zod.run({ value: el, issues: [] }, ctx);
            if (result2 instanceof Promise) {
              proms.push(result2.then((r) => handleTupleResult(r, payload, i)));
            } else {
              handleTupleResult(result2, payload, i);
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
        const patternValues = getEnumValues(zod.def.entries).filter((k) => propertyKeyTypes.has(typeof k));
        return new RegExp(patternValues.length ? `^(${patternValues.map((o) => escapeRegex(o.toString())).join("|")})$` : "^[^\\s\\S]$");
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
        return new RegExp(vals.length ? `^(${vals.map((o) => typeof o === "string" ? escapeRegex(o) : o ? escapeRegex(o.toString()) : String(o)).join("|")})$` : "^[^\\s\\S]$");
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
          const result2 = def.innerType._zod.run({ value: payload.value, issues: [] }, ctx);
          if (result2 instanceof Promise)
            return result2.then((result3) => handleOptionalResult(payload, result3));
          return handleOptionalResult(payload, result2);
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
        const p = schema._zod.parent;
        if (p) {
          const pm = { ...this.get(p) ?? {} };
          delete pm.id;
          const f = { ...pm, ...this._map.get(schema) };
          return Object.keys(f).length ? f : void 0;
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
  const rest2 = hasRest ? _paramsOrRest : null;
  return new ZodMiniTuple({
    type: "tuple",
    items,
    rest: rest2,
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
      apply(fn, ...args) {
        return args.length === 0 ? fn(this) : fn(this, ...args);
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
var import_node_fs11, import_node_path14, RECORDS, isAddress, RecordFolder;
var init_records = __esm({
  "src/store/records.ts"() {
    "use strict";
    import_node_fs11 = __toESM(require("node:fs"), 1);
    import_node_path14 = __toESM(require("node:path"), 1);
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
        const file = readLabelled(import_node_path14.default.join(this.folder, RECORDS, address3));
        if (file && file.label !== labelOf(address3)) throw new Error("it is damaged");
        return file?.body.toString();
      }
      has(address3) {
        return import_node_fs11.default.existsSync(import_node_path14.default.join(this.folder, RECORDS, address3));
      }
      write(address3, text2) {
        writeLabelled(this.folder, import_node_path14.default.join(RECORDS, address3), { label: labelOf(address3), body: Buffer.from(text2) });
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
function labelOf2(name) {
  return `source ${name}`;
}
var import_node_fs12, import_node_path15, FOLDER2, BlobStore;
var init_blob_store = __esm({
  "src/store/blob-store.ts"() {
    "use strict";
    import_node_fs12 = __toESM(require("node:fs"), 1);
    import_node_path15 = __toESM(require("node:path"), 1);
    init_digest();
    init_thresholds();
    init_file();
    init_records();
    FOLDER2 = "source-cache";
    BlobStore = class {
      constructor(cacheFolder) {
        this.cacheFolder = cacheFolder;
        this.folder = import_node_path15.default.join(cacheFolder, FOLDER2);
      }
      cacheFolder;
      folder;
      used = /* @__PURE__ */ new Set();
      hasGrown = false;
      read(key) {
        try {
          const name = this.nameFor(key);
          const { label, body } = readLabelled(import_node_path15.default.join(this.folder, name)) ?? {};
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
          this.hasGrown ||= !import_node_fs12.default.existsSync(import_node_path15.default.join(this.folder, name));
          writeLabelled(this.cacheFolder, import_node_path15.default.join(FOLDER2, name), { label: labelOf2(name), body });
        } catch {
        }
      }
      prune(mostBytes = STORE.bytesOfSources) {
        if (!this.hasGrown) return;
        try {
          const files = import_node_fs12.default.readdirSync(this.folder).filter(isAddress).map((name) => ({ name, facts: import_node_fs12.default.lstatSync(import_node_path15.default.join(this.folder, name)) }));
          let bytes = files.reduce((sum, { facts }) => sum + facts.size, 0);
          for (const { name, facts } of files.sort((a, b) => a.facts.mtimeMs - b.facts.mtimeMs)) {
            if (bytes <= mostBytes || this.used.has(name)) continue;
            import_node_fs12.default.unlinkSync(import_node_path15.default.join(this.folder, name));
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
function prepareCacheFolder(folder) {
  import_node_fs13.default.mkdirSync(folder, { recursive: true });
  const names = import_node_fs13.default.readdirSync(folder);
  if (names.length === 0) import_node_fs13.default.writeFileSync(import_node_path16.default.join(folder, ".gitignore"), "*\n");
  for (const file of names.filter((name) => ABANDONED.name.test(name)).map((name) => import_node_path16.default.join(folder, name))) {
    const written = import_node_fs13.default.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - written > ABANDONED.milliseconds) import_node_fs13.default.rmSync(file, { force: true });
  }
}
function isReadOnly(folder) {
  try {
    import_node_fs13.default.accessSync(folder, import_node_fs13.default.constants.W_OK);
    return false;
  } catch {
    return import_node_fs13.default.existsSync(folder);
  }
}
var import_node_fs13, import_node_os4, import_node_path16, ABANDONED, CacheFolder;
var init_cache_folder = __esm({
  "src/project/cache-folder.ts"() {
    "use strict";
    import_node_fs13 = __toESM(require("node:fs"), 1);
    import_node_os4 = __toESM(require("node:os"), 1);
    import_node_path16 = __toESM(require("node:path"), 1);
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
            this.scratch = import_node_fs13.default.mkdtempSync(import_node_path16.default.join(import_node_os4.default.tmpdir(), "reprove-proofs-"));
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
        if (this.scratch) import_node_fs13.default.rmSync(this.scratch, { recursive: true, force: true });
      }
    };
  }
});

// src/ir/edit-distance.ts
function editDistance(a, b, swap) {
  const rows = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_2, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const substituted = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? rows[i - 2][j - 2] + swap : Infinity;
      rows[i][j] = Math.min(rows[i - 1][j] + 1, rows[i][j - 1] + 1, substituted, swapped);
    }
  }
  return rows[a.length][b.length];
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
  const [best] = known.map((candidate) => ({ candidate, distance: editDistance(word, bare(candidate), 1) })).sort((a, b) => a.distance - b.distance);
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

// src/project/repository.ts
var import_node_fs14, import_node_path17, import_simple_git, SILENCE_LIMIT_MS, GUARDED_VARIABLES, Repository;
var init_repository = __esm({
  "src/project/repository.ts"() {
    "use strict";
    import_node_fs14 = __toESM(require("node:fs"), 1);
    import_node_path17 = __toESM(require("node:path"), 1);
    import_simple_git = require("./simple-git.cjs");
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
        return new _Repository(import_node_fs14.default.realpathSync(root2.replace(/\r?\n$/, "")));
      }
      /** Git's output. Rejects on every non-zero exit; left alone, simple-git takes a silent one for success. */
      git(args, variables = {}) {
        const own2 = { GIT_TERMINAL_PROMPT: "0", ...variables };
        const inherited = Object.entries(process.env).filter(([name]) => !GUARDED_VARIABLES.test(name));
        return (0, import_simple_git.simpleGit)({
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
        const root2 = import_node_path17.default.join(scratch2, "tree");
        const index2 = { GIT_INDEX_FILE: import_node_path17.default.join(scratch2, "index") };
        import_node_fs14.default.mkdirSync(root2);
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
async function stampShard(shard, workingDirectory, targets) {
  const [index2, count3] = shard.split("/").map(Number);
  const checkout = await checkoutAround(workingDirectory);
  const files = [...new Set(targets.flatMap((target) => filesOf(target, workingDirectory)))];
  const uncommitted = checkout ? await editedFiles(checkout) : files.map((file) => import_node_path18.default.resolve(workingDirectory, file));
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
  return names.split("\0").flatMap((name) => name ? import_node_path18.default.join(repository.root, name) : []);
}
function contentOf(file) {
  return import_node_fs15.default.statSync(file, { throwIfNoEntry: false })?.isFile() ? digest2(import_node_fs15.default.readFileSync(file, "latin1")) : "";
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
  return (0, import_node_crypto4.createHash)("sha256").update(JSON.stringify(value2)).digest("hex").slice(0, 16);
}
var import_node_crypto4, import_node_fs15, import_node_path18;
var init_stamp = __esm({
  "src/project/shards/stamp.ts"() {
    "use strict";
    import_node_crypto4 = require("node:crypto");
    import_node_fs15 = __toESM(require("node:fs"), 1);
    import_node_path18 = __toESM(require("node:path"), 1);
    init_paths();
    init_version();
    init_options();
    init_repository();
    init_sources();
  }
});

// src/project/config.ts
var config_exports = {};
__export(config_exports, {
  readConfig: () => readConfig
});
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
  const document = (0, import_yaml.parseDocument)(text2.replace(/\r\n?/g, "\n"), options);
  const [error] = document.errors;
  if (!error) return { file, document, lines };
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
function valueOf2({ document }, { name, node, place: place2 }) {
  try {
    return (0, import_yaml.isNode)(node) ? node.toJS(document) : node;
  } catch {
    throw new InputError(`${name} refers to no YAML anchor. Quote a value that begins with *.`, place2);
  }
}
function beside3(configFile, paths) {
  const locate2 = (file) => import_node_path19.default.isAbsolute(file) ? file : import_node_path19.default.join(import_node_path19.default.dirname(configFile), file);
  return Array.isArray(paths) ? paths.map(locate2) : locate2(paths);
}
var import_node_path19, import_yaml, TOP_LEVEL_KEYS, TARGET_KEYS;
var init_config = __esm({
  "src/project/config.ts"() {
    "use strict";
    import_node_path19 = __toESM(require("node:path"), 1);
    import_yaml = require("./yaml.cjs");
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
async function loadProject(folder, unchecked) {
  const given = readOptions(unchecked);
  const workingDirectory = realFolder(folder);
  const config2 = await loadConfig(workingDirectory, given.config);
  const run2 = mergeOptions(config2.options, given);
  const noCache = given.noCache ?? (given.cache === void 0 && run2.noCache);
  const targets = targetsOf2(config2, given);
  return {
    workingDirectory,
    targets,
    base: run2.base,
    cache: noCache ? void 0 : import_node_path20.default.resolve(workingDirectory, run2.cache ?? DEFAULTS.cache),
    recheck: run2.recheck ?? false,
    timeout: run2.timeout ?? DEFAULTS.timeout,
    methods: methodsOf(config2.options, given),
    jobs: run2.jobs || void 0,
    shard: run2.shard === void 0 ? void 0 : await stampOf2(run2.shard, workingDirectory, targets),
    failOn: run2.failOn,
    format: run2.format ?? DEFAULTS.format,
    reproducer: run2.reproducer
  };
}
async function withTargets(project, targets) {
  const { shard, workingDirectory } = project;
  const stamp = shard && await stampOf2(`${shard.index}/${shard.count}`, workingDirectory, targets);
  return { ...project, targets, shard: stamp };
}
async function loadFormat(folder, given) {
  return given.format ?? (await loadConfig(realFolder(folder), given.config)).options.format ?? DEFAULTS.format;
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
  if (import_node_fs16.default.existsSync(folder) && import_node_fs16.default.statSync(folder).isDirectory()) return import_node_fs16.default.realpathSync(folder);
  throw new InputError(`the working directory ${folder} is not a folder.`);
}
function configIn(folder) {
  return [DEFAULTS.config, "reprove.yaml"].find((name) => import_node_fs16.default.existsSync(import_node_path20.default.join(folder, name)));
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
var import_node_fs16, import_node_path20, lastParsed;
var init_project = __esm({
  "src/project/project.ts"() {
    "use strict";
    import_node_fs16 = __toESM(require("node:fs"), 1);
    import_node_path20 = __toESM(require("node:path"), 1);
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
    mapped = (keys, to) => Array.from(keys, (key) => [key, to]);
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
  const { outline, tokens, path: path41 } = unit;
  const found = [];
  outline.mentions.forEach((mentions2, name) => {
    const body = mentions2.find(({ defines }) => defines === "function");
    if (!body) return;
    const isStatic = says(mentions2, "static");
    const [{ file }, isInline] = [tokens.place(body.token), body.words.includes("inline")];
    const isIncidental = (isStatic || isInline) && file !== path41;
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
var import_node_path21, HARNESS2, MAIN, FUNCTION_BODY, IMPLEMENTATION_SWITCH, REASONS2, Candidates;
var init_candidates = __esm({
  "src/project/guess/candidates.ts"() {
    "use strict";
    import_node_path21 = __toESM(require("node:path"), 1);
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
        return roleOf(this.tree, file) ?? roleOfName(import_node_path21.default.posix.basename(file));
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
      (_, code) => SORT_PATTERNS.find(([pattern]) => pattern.test(String.fromCharCode(code)))?.[1] ?? OTHER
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
        const [name, ...rest2] = text2.match(/[\w-]+/g) ?? [];
        const state = this.at(token);
        if (name === "pack" && rest2[0] === "pop" && rest2.length > 1) this.unmodelled = text2;
        else if (name === "pack") this.changes.push({ token, state: { ...state, pack: this.pack(rest2, state.pack) } });
        else if (name === "CPROVER" && rest2[0] === "check") {
          this.changes.push({ token, state: { ...state, switched: this.checks(rest2[1], rest2[2], state.switched) } });
          if (rest2[1] === "enable" && !CHECKS2.has(rest2[2])) this.unmodelled = text2;
        } else if (name === "reprove") this.sawNdebug = true;
        else if (name === "weak" && rest2.length === 1) this.weak.add(rest2[0]);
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
        let [spelling, run2, file, line] = ["", this.runAt(start2) - 1, "", -1];
        for (let token = start2; token <= end; token++) {
          if (files[run2 + 1]?.token <= token) {
            run2 = this.runAt(token);
            if (this.fileOf(run2) !== file) [file, line] = [this.fileOf(run2), -1];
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
      pointerTo(to) {
        return { kind: "pointer", to, size: this.pointerSize, align: this.alignment(this.pointerSize) };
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
        const [a, b] = [this.promote(left), this.promote(right)];
        if (a.kind === "float") return b.kind === "float" && (b.width > a.width || b.name === "long double") ? b : a;
        if (b.kind === "float") return b;
        if (a.width ?? b.width) return widthOf(a) > widthOf(b) || widthOf(a) === widthOf(b) && b.signed ? a : b;
        const [higher, lower] = a.rank >= b.rank ? [a, b] : [b, a];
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
function readUnit(text2, file, options, vocabulary) {
  const locate2 = (name) => reportedPath(import_node_path22.default.resolve(compilerDirectory(file, options), name), options);
  const own2 = reportedPath(import_node_path22.default.resolve(options.workingDirectory, file.path), options);
  const tokens = new Tokens(text2, own2, locate2, vocabulary);
  const { facts, end } = readTargetFacts(tokens.texts);
  const target = new Target(facts, [...options.compiler, ...file.flags ?? []]);
  if (target.isC23) tokens.respell(C23_SPELLINGS);
  return { path: own2, origin: file.origin, tokens, outline: new Outline(tokens, end, target.predeclared), target };
}
function reportedPath(absolute, { workingDirectory }) {
  const relative = import_node_path22.default.relative(workingDirectory, absolute);
  const isOutside = relative.split(import_node_path22.default.sep)[0] === ".." || import_node_path22.default.isAbsolute(relative);
  return (isOutside ? absolute : relative).replaceAll(import_node_path22.default.sep, "/");
}
var import_node_path22;
var init_read = __esm({
  "src/c/sources/read.ts"() {
    "use strict";
    import_node_path22 = __toESM(require("node:path"), 1);
    init_preprocess();
    init_keywords();
    init_outline2();
    init_tokens();
    init_target();
  }
});

// src/project/guess/probe.ts
var import_node_path23, LARGEST_BATCH, Probe;
var init_probe = __esm({
  "src/project/guess/probe.ts"() {
    "use strict";
    import_node_path23 = __toESM(require("node:path"), 1);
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
        return [...tree.headers, ...tree.sources].filter((candidate) => `/${candidate}`.endsWith(`/${header2}`) && suits(candidate)).sort((a, b) => rank(b) - rank(a)).map((candidate) => candidate.slice(0, -header2.length).replace(/\/$/, "") || ".").find((folder) => !options.includes.includes(folder));
      }
      unitOf(file, source, options, preprocessed2) {
        const key = `guess ${JSON.stringify([this.tree.root, source, options.compiler])}`;
        const lists = this.preprocessor.derive(key, preprocessed2, (text2) => {
          const directory = compilerDirectory(source, options);
          const included = headersIn(text2).map((name) => relativePath(this.tree.root, import_node_path23.default.resolve(directory, name)));
          return listsOf(readUnit(text2, { ...source, origin: "user" }, options, this.vocabulary), included);
        });
        return unitFrom(file, lists);
      }
      whyUnfit(error, source, options) {
        const header2 = missingHeaderOf(error);
        if (header2 !== void 0) {
          const template = this.tree.templates.find(
            (each) => each.replace(/\.h\.[\w.]+$/, ".h").endsWith(import_node_path23.default.basename(header2))
          );
          const advice = template && `; it is made from \`${template}\`, so configure the project first`;
          return `the header \`${header2}\` cannot be found${advice ?? ""}`;
        }
        if (!error.place) return void 0;
        const file = relativePath(this.tree.root, import_node_path23.default.resolve(compilerDirectory(source, options), error.place.file));
        const line = textOf(this.tree, file).split(/\r\n?|\n/)[error.place.line - 1] ?? "";
        return /^\s*#\s*error\b/.test(line) ? `${placeText({ ...error.place, file })} has \`${line.trim()}\`` : void 0;
      }
    };
  }
});

// src/project/guess/programs.ts
function definesHarness({ claims }) {
  return [...claims].some((name) => name.includes("harness"));
}
function isStarter(unit, all2) {
  const isRepeated = (name) => all2.some((other) => other !== unit && other.claims.has(name));
  return [...unit.claims].some((name) => STARTS.includes(name) || name.includes("harness") && isRepeated(name));
}
function ownedBy(starter, rest2, all2) {
  const folder = import_node_path24.default.posix.dirname(starter.file);
  if (folder === ".") return [];
  const inside = rest2.filter(({ file }) => isUnder(folder, file));
  const outside = all2.filter(({ file }) => !isUnder(folder, file));
  const isWanted = (name) => outside.some(({ needs }) => needs.has(name)) && !outside.some(({ provides }) => provides.has(name));
  return inside.some(({ provides }) => [...provides].some(isWanted)) ? [] : inside;
}
function nameOf(starter, starters) {
  const stem = ({ file }) => file.replace(/(\/main)?\.[ch]$/, "");
  const isTaken = stem(starter) === LIBRARY || starters.some((other) => other !== starter && stem(other) === stem(starter));
  return isTaken ? starter.file : stem(starter);
}
var import_node_path24, LIBRARY, STARTS, Division;
var init_programs = __esm({
  "src/project/guess/programs.ts"() {
    "use strict";
    import_node_path24 = __toESM(require("node:path"), 1);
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
        const rest2 = units.filter((unit) => !starters.includes(unit));
        const owned = new Map(starters.map((starter) => [starter, ownedBy(starter, rest2, units)]));
        const shared = rest2.filter((unit) => ![...owned.values()].some((each) => each.includes(unit)));
        const programs = starters.map((starter) => ({
          name: nameOf(starter, starters),
          units: this.linkable([starter], [...owned.get(starter), ...shared])
        }));
        const library = this.isLibrary(shared, starters, rest2) ? [{ name: LIBRARY, units: this.linkable([], shared) }] : [];
        return [...library, ...programs];
      }
      /** All that can be linked together, where `first` have precedence, and then the units that lie closest to them. */
      linkable(first, others) {
        const rank = (unit) => (first.length > 0 ? 4 * closeness(first[0].file, unit.file) : 0) + 2 * Number(this.evidence.isPreferred(unit)) - Number(isForOtherPlatform(unit.file));
        const candidates = [...first, ...others.toSorted((a, b) => rank(b) - rank(a))];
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
      isLibrary(shared, starters, rest2) {
        const { isHarness, isVendored, hasExamples } = this.evidence;
        const offersEntries = (unit) => !isVendored(unit) && unit.functions.some((name) => unit.claims.has(name));
        if (starters.length === 0) return true;
        if (!shared.some(offersEntries)) return false;
        if (shared.some(definesHarness)) return starters.length > 1;
        if (starters.some(isHarness)) return false;
        const isApart = !shared.some(({ file }) => isUnder(import_node_path24.default.posix.dirname(starters[0].file), file));
        return starters.length > 1 || hasExamples || isApart && 2 * neededBy(starters, rest2).length <= rest2.length;
      }
    };
  }
});

// src/project/guess/spelling.ts
function spell(wanted, all2, spared, folder = ".") {
  const chosen = new Set(wanted);
  const unwanted = all2.filter((file) => !chosen.has(file));
  const here2 = wanted.filter((file) => import_node_path25.default.posix.dirname(file) === folder);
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
    ...unwanted.filter((file) => import_node_path25.default.posix.dirname(file) === folder),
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
var import_node_path25;
var init_spelling = __esm({
  "src/project/guess/spelling.ts"() {
    "use strict";
    import_node_path25 = __toESM(require("node:path"), 1);
    init_tree();
  }
});

// src/project/guess/guess.ts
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
  const named2 = compileOptions(root2, given).files.map((file) => import_node_path26.default.relative(root2, import_node_path26.default.resolve(root2, file.path)));
  const { compileCommands } = findDatabase(tree, named2);
  const probe = new Probe(tree, preprocessor);
  await probe.findFolders(compileOptions(root2, mergeOptions(given, { compileCommands })));
  return { include: probe.includes, ...compileCommands && { compileCommands } };
}
function findDatabase({ root: root2, databases }, files) {
  for (const compileCommands of databases) {
    try {
      const paths = new Set(readCompileCommands(root2, compileCommands).map((command) => command.path));
      const built = new Set(files.filter((file) => paths.has(import_node_path26.default.resolve(root2, file))));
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
var import_node_path26, USUAL_INCLUDES;
var init_guess = __esm({
  "src/project/guess/guess.ts"() {
    "use strict";
    import_node_path26 = __toESM(require("node:path"), 1);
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
    const result2 = await work(preprocessor);
    preprocessor.store();
    return [result2, (performance.now() - started) / 1e3];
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
function signature(name, parameters, result2) {
  const list = parameters.map((type, index2) => declaration(type, parameterName(index2)));
  return declaration(result2, `${name}(${list.join(", ") || "void"})`);
}
function literal2(type, decimal2) {
  const bits = BigInt(decimal2);
  if (type.kind === "pointer") return `(void *)0x${bits.toString(16)}`;
  if (type.kind === "float" || type.size > 8) {
    const bytes = Array.from({ length: type.size }, (_, index2) => Number(bits >> BigInt(8 * index2) & 255n));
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
  const records = functions.flatMap(({ result: result2 }) => result2?.kind === "record" ? result2 : []);
  return new Set(records.map((type) => `${typeName(type)} { char bytes[${type.size}]; };`));
}
function variable2({ name, size, align, runs }) {
  const cells2 = runs.map(({ offset, bytes }) => `[${offset}] = ${bytes.join(", ")}`);
  const attributes = `__asm__("${name}") __attribute__((aligned(${align})))`;
  return `unsigned char reprove_variable_${name}[${size}] ${attributes} = {${cells2.join(", ") || 0}};`;
}
function standIn(fed) {
  const { name, role, parameters, result: result2, calls } = fed;
  const hasReal = role === "allocator" || role === "input";
  const cases = calls.flatMap((call, index2) => {
    if (role === "allocator" && !isSpecialAllocation(call)) return [];
    const label = `case ${index2}: ${comment([printable(placeText(call.place))])}`;
    return [label, ...statementsOf(call, fed).map((statement) => `  ${statement}`)];
  });
  const body = [
    "static unsigned long calls;",
    ...result2 ? [`${declaration(result2, "result")} = {0};`] : [],
    "switch (calls++) {",
    ...cases,
    "}",
    hasReal ? `return ${realCall(fed)};` : `reprove_diverged("${name} is called more often than on the failing run");`
  ];
  return [
    ...hasReal ? [`${signature(`__real_${name}`, parameters, result2)};`] : [],
    `${signature(role === "nondet" ? name : `__wrap_${name}`, parameters, result2)} {`,
    ...body.map((line) => `  ${line}`),
    "}"
  ].join("\n");
}
function realCall({ name, parameters }) {
  return `__real_${name}(${parameters.map((_, index2) => parameterName(index2)).join(", ")})`;
}
function statementsOf(call, fed) {
  const { role, result: result2 } = fed;
  const inResult = result2?.kind === "record" ? "&result" : "result";
  const writes = call.writes.flatMap(({ route, runs }) => runs.map((run2) => put(route, run2, inResult)));
  if (!result2) return [...writes, "return;"];
  if (call.bits !== void 0) return [...writes, `return ${literal2(result2, call.bits)};`];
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
  const object3 = offsets.slice(0, -1).reduce((holder, at2) => `pointer_at(${holder}, ${at2})`, root2);
  return `put(${object3}, ${offsets[offsets.length - 1] + offset}, ${byteString(bytes)}, ${bytes.length});`;
}
function start(feed) {
  const { name, isStatic, parameters, result: result2, arguments: values2, commandLine, made } = feed.entry;
  const list = parameters.map((type, index2) => {
    const pointer = made?.pointers[index2];
    return pointer ? madePointer(pointer, feed) : commandLine && index2 === 1 ? "argv" : literal2(type, values2[index2]);
  });
  const repetition = made && made.calls > 1 ? `for (int call = 0; call < ${made.calls}; call++) ` : "";
  const symbol = isStatic ? "reprove_entry" : name === "main" ? "__real_main" : name;
  return [
    `extern ${signature(isStatic ? "(*const entry)" : "entry", parameters, result2)} __asm__("${symbol}");`,
    ...result2 ? [`${declaration(result2, "reprove_result")};`] : [],
    "int __wrap_main(void) {",
    ...commandLine ? argumentVector(commandLine).map((line) => `  ${line}`) : [],
    ...madeObjects(feed).map((line) => `  ${line}`),
    `  ${repetition}${result2 ? "reprove_result = " : ""}entry(${list.join(", ")});`,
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
      ...runs.map((run2) => put({ from: "result", offsets: [0] }, run2, `made${index2}`))
    ]),
    ...objects.flatMap(
      ({ pointers }, index2) => pointers.map(({ at: at2, to }) => `*(void **)(made${index2} + ${at2}) = ${madePointer(to, feed)};`)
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
      ...runs.map((run2) => put({ from: "result", offsets: [0] }, run2, `text${index2}`))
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
async function surveyOf(compile) {
  const names = /* @__PURE__ */ new Map();
  const files = [...compile.files, ...compile.stubs.map((path41) => ({ path: path41 }))];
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
function factsOf(tokens, { path: path41, flags = [] }, { compiler, defines }) {
  const outline = new Outline(tokens, readTargetFacts(tokens.texts).end, /* @__PURE__ */ new Map());
  const isFlagged = [...compiler, ...defines, ...flags].some((flag) => flag.includes("NDEBUG"));
  return { functions: functionsIn({ outline, tokens, path: path41 }), definesNdebug: tokens.pragmas.sawNdebug && !isFlagged };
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
  const flags = [...leading, ...targetFlags(files[0].flags), "-dM", "-E", "-x", "c", import_node_os5.default.devNull];
  return (await (0, import_node_util.promisify)(import_node_child_process.execFile)(command, flags, { cwd: workingDirectory })).stdout;
}
function targetFlags(flags = []) {
  return flags.filter((flag, index2) => /^(-m|--?target|-pthread$)/.test(flag) || flags[index2 - 1] === "-target");
}
var import_node_child_process, import_node_os5, import_node_util, VOCABULARY, BEFORE_A_CALL, LEAST_FIRST;
var init_survey = __esm({
  "src/project/reproducer/survey.ts"() {
    "use strict";
    import_node_child_process = require("node:child_process");
    import_node_os5 = __toESM(require("node:os"), 1);
    import_node_util = require("node:util");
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
  return mapFlagPaths(flags, (name) => localPath(compile, import_node_path27.default.resolve(compile.workingDirectory, directory, name)));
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
  if (!isInside(relative)) return import_node_path27.default.resolve(workingDirectory, file);
  return /^[-@]/.test(relative) ? `./${relative}` : relative;
}
function quoted(word) {
  return /^[\w+,./:=@%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function fold([first, ...words2]) {
  const lines = [first];
  for (const word of words2) {
    if (lines[lines.length - 1].length + word.length < LINE_LENGTH2) lines[lines.length - 1] += ` ${word}`;
    else lines.push(`  ${word}`);
  }
  return lines.map((line, index2) => index2 < lines.length - 1 ? `${line} \\` : line);
}
var import_node_path27, LINE_LENGTH2, PLAIN_BUILD, LENIENT_LINK, FATAL, ONLY_IN_CLANG;
var init_command = __esm({
  "src/project/reproducer/command.ts"() {
    "use strict";
    import_node_path27 = __toESM(require("node:path"), 1);
    init_paths();
    init_compile_commands();
    init_c_text();
    init_stand_ins();
    init_survey();
    LINE_LENGTH2 = 108;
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
  const isEntryFile = (file) => import_node_path28.default.resolve(workingDirectory, file) === import_node_path28.default.resolve(workingDirectory, entry2.file);
  const isEntryHidden = entry2.isStatic && ![...files.map((file) => file.path), ...stubs].some(isEntryFile);
  return [
    ...entered.filter((each) => stubbedStatics.includes(each.function)).map((each) => `It cannot put a stub in the place of the static \`${each.function}\`.`),
    ...isLinux ? [] : ["Its command needs a compiler that builds for Linux."],
    ...isEntryHidden ? [`It cannot call \`${entry2.name}\`, which is static and in a header.`] : []
  ];
}
function aboutTheCheck({ check: check2, message: message2 }, { isClang, definesNdebug, names }) {
  if (ONLY_IN_CLANG[check2] && !isClang) return [`Only clang has a sanitizer for the ${check2} check: use --cc clang.`];
  if (check2 === "termination")
    return ["It feeds only the first rounds, so a loop that reads input may end or stop there."];
  if (check2 !== "assertion") return [];
  const marker = /^`(\w+)\(\)` is reached/.exec(message2)?.[1];
  if (marker)
    return names.get(marker) === "defined" ? [`The sources define \`${marker}\`, and it may not stop the run.`] : [];
  return definesNdebug ? ["The sources define NDEBUG, which removes `assert`."] : [];
}
var import_node_path28;
var init_caveats = __esm({
  "src/project/reproducer/caveats.ts"() {
    "use strict";
    import_node_path28 = __toESM(require("node:path"), 1);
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
async function writeReproducers(folder, targets) {
  const notices = [];
  const taken = /* @__PURE__ */ new Set();
  for (const { target, request, entries } of targets) {
    const findings = entries.flatMap((entry2) => entry2.findings);
    if (findings.length === 0) continue;
    try {
      const survey = await surveyOf(request.compile);
      import_node_fs17.default.mkdirSync(import_node_path29.default.resolve(survey.compile.workingDirectory, folder), { recursive: true });
      for (const finding of findings) {
        notices.push(...writeOne(import_node_path29.default.join(folder, freshName(target.name, finding, taken)), finding, survey));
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
  import_node_fs17.default.writeFileSync(import_node_path29.default.resolve(survey.compile.workingDirectory, file), text2.join("\n\n"));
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
  const parts2 = [target, entry2, import_node_path29.default.parse(file).name, line, check2].filter((part) => part !== "");
  const words2 = parts2.map((part) => String(part).replace(/[^\w-]+/g, "_"));
  const stem = words2.map((word) => word.slice(0, 48)).join("-");
  let name = `${stem}${REPRODUCER_SUFFIX}`;
  for (let copy2 = 2; taken.has(name); copy2++) name = `${stem}-${copy2}${REPRODUCER_SUFFIX}`;
  taken.add(name);
  return name;
}
var import_node_fs17, import_node_path29, CAVEATS_IN_A_NOTICE;
var init_write = __esm({
  "src/project/reproducer/write.ts"() {
    "use strict";
    import_node_fs17 = __toESM(require("node:fs"), 1);
    import_node_path29 = __toESM(require("node:path"), 1);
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
function isSameFinding(a, b) {
  return a.check === b.check && a.function === b.function && a.message === b.message;
}
var init_finding_identity = __esm({
  "src/report/outcome/finding-identity.ts"() {
    "use strict";
  }
});

// src/project/base-program.ts
function programAtBase(now2, named2, diff, tree) {
  const absolute = (file) => import_node_path30.default.resolve(now2.workingDirectory, file);
  const atBase = (file) => diff.counterpart(absolute(file), tree);
  const existed = (file) => !diff.isNew(absolute(file));
  const source = (file) => import_node_fs18.default.existsSync(atBase(file)) ? atBase(file) : absolute(file);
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
  const folders = new Set(now2.includes.map((folder) => import_node_path30.default.resolve(now2.workingDirectory, folder)));
  for (const { path: file, flags = [], directory = now2.workingDirectory } of now2.files) {
    folders.add(import_node_path30.default.dirname(import_node_path30.default.resolve(now2.workingDirectory, file)));
    for (const named2 of flagPaths(flags)) folders.add(import_node_path30.default.resolve(directory, named2));
  }
  const fallbacks = [...folders].filter(isFolder).flatMap((folder) => ["-idirafter", folder]);
  return { ...base, compiler: [...base.compiler, ...fallbacks] };
}
function commandAtBase({ flags, directory }, atBase) {
  if (!flags || !directory) return {};
  const move = (file) => {
    const resolved = import_node_path30.default.resolve(directory, file);
    return import_node_fs18.default.existsSync(resolved) ? atBase(resolved) : file;
  };
  return { flags: mapFlagPaths(flags, move), directory: madeFolder(atBase(directory)) };
}
function isFolder(file) {
  return import_node_fs18.default.existsSync(file) && import_node_fs18.default.statSync(file).isDirectory();
}
function madeFolder(folder) {
  import_node_fs18.default.mkdirSync(folder, { recursive: true });
  return folder;
}
var import_node_fs18, import_node_path30;
var init_base_program = __esm({
  "src/project/base-program.ts"() {
    "use strict";
    import_node_fs18 = __toESM(require("node:fs"), 1);
    import_node_path30 = __toESM(require("node:path"), 1);
    init_excludes();
    init_compile_commands();
    init_sources();
  }
});

// src/project/diff.ts
var import_node_path31, Diff;
var init_diff = __esm({
  "src/project/diff.ts"() {
    "use strict";
    import_node_path31 = __toESM(require("node:path"), 1);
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
        return isInside(name) ? import_node_path31.default.join(tree, this.origins.get(name) ?? name) : file;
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
async function locateEdits(findings, diff, workingDirectory) {
  const touches = (file, first, last) => diff.touches(import_node_path32.default.resolve(workingDirectory, file), first, last);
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
  const all2 = Array.from({ length: last - first + 1 }, (_, index2) => first + index2);
  return [...traced.map(({ line }) => line).reverse(), ...all2];
}
var import_node_path32;
var init_edits = __esm({
  "src/project/edits.ts"() {
    "use strict";
    import_node_path32 = __toESM(require("node:path"), 1);
  }
});

// src/project/base.ts
var base_exports = {};
__export(base_exports, {
  Base: () => Base
});
function findingsOf({ entries }) {
  return entries.flatMap((entry2) => entry2.findings);
}
function mentions({ workingDirectory, files, stubs }, name) {
  return [...files.map((file) => file.path), ...stubs].some((file) => {
    const text2 = import_node_fs19.default.readFileSync(import_node_path33.default.resolve(workingDirectory, file), "utf8");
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
      const edited = await diff.touches(import_node_path33.default.resolve(workingDirectory, place2.file), place2.line, lastLine);
      if (edited) finding.brokenBy = [...finding.brokenBy, place2];
    }
  }
}
var import_node_fs19, import_node_os6, import_node_path33, UNCOMPARED, Base;
var init_base = __esm({
  "src/project/base.ts"() {
    "use strict";
    import_node_fs19 = __toESM(require("node:fs"), 1);
    import_node_os6 = __toESM(require("node:os"), 1);
    import_node_path33 = __toESM(require("node:path"), 1);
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
          scratch2 = import_node_fs19.default.realpathSync(import_node_fs19.default.mkdtempSync(import_node_path33.default.join(import_node_os6.default.tmpdir(), "reprove-base-")));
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
          if (scratch2) import_node_fs19.default.rmSync(scratch2, { recursive: true, force: true });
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
function inShard(shard, target, entry2) {
  if (!shard) return true;
  const digest3 = (0, import_node_crypto5.createHash)("sha256").update(`${target}
${entry2}`).digest();
  return digest3.readUInt32BE() % shard.count === shard.index - 1;
}
var import_node_crypto5;
var init_shard = __esm({
  "src/report/shard.ts"() {
    "use strict";
    import_node_crypto5 = require("node:crypto");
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
  const { proof: safety, termination, ...rest2 } = validated(entry, data);
  const texts = /* @__PURE__ */ new Map();
  const keep = (text2) => {
    texts.set(digest(text2), text2);
    return digest(text2);
  };
  const root2 = {
    ...rest2,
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
  const proved = [...old.instances.keys()].filter((at2) => at2 === 0 || old.instances[at2].contract);
  const theorems = groupedBy(proved, (at2) => old.instances[at2].symbol);
  const definitions = old.definitions.map(({ code, ...rest2 }) => ({
    ...rest2,
    digest: keep(code.replaceAll(OLD_KEY, NEW_KEY)),
    theorems: theorems.get(rest2.symbol)?.map((at2) => theoremAt(old, at2, keep))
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
  const hasContract = (at2) => itemAt(old.instances, at2).contract !== void 0;
  const inPlace = /* @__PURE__ */ new Set([position]);
  for (const at2 of inPlace)
    for (const callee of old.instances[at2].callees) if (!hasContract(callee)) inPlace.add(callee);
  const order = [...inPlace];
  const used = [...new Set(order.flatMap((at2) => old.instances[at2].callees.filter(hasContract)))];
  const instances = order.map((at2) => {
    const { symbol, shape: own2, merged: merged2, callees } = old.instances[at2];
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
  const copied = (at2) => {
    const [operator, width2, operands, value2, name] = itemAt(shared, at2);
    if (operands.some((operand) => operand >= at2)) throw new Error("a reference leads nowhere");
    if (!numbers.has(at2)) numbers.set(at2, own2.push([operator, width2, operands.map(copied), value2, name]) - 1);
    return numbers.get(at2);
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
function readRoot(file) {
  const found = readLabelled(file);
  if (!found) return void 0;
  const [, format] = /^proof (\d+)$/.exec(found.label) ?? [];
  if (format === void 0) throw new Error("it is damaged");
  if (Number(format) > FORMAT) throw new NewerFormat(`it has format ${format}, which this release cannot read`);
  const data = JSON.parse(found.body.toString());
  return format === "1" ? fromFormat1(data) : { root: validated(root, data), records: new RecordFolder(import_node_path35.default.dirname(file)) };
}
function copyProof(file, folder) {
  const found = readRoot(file);
  if (!found) return;
  const target = new RecordFolder(folder);
  for (const index2 of found.records.folder === void 0 ? [] : indexesOf(found.root))
    target.copy(index2, found.records, true);
  writeLabelled(folder, import_node_path35.default.basename(file), readLabelled(file));
}
var import_node_path35, NewerFormat;
var init_roots = __esm({
  "src/store/roots.ts"() {
    "use strict";
    import_node_path35 = __toESM(require("node:path"), 1);
    init_digest();
    init_file();
    init_format_1();
    init_format();
    init_records();
    NewerFormat = class extends Error {
    };
  }
});

// src/cli/arguments.ts
function parseCommand(args) {
  const { tokens, positionals } = (0, import_node_util2.parseArgs)({ args, options: GRAMMAR, strict: false, tokens: true });
  const flags = tokens.filter((token) => token.kind === "option");
  const [command, ...files] = positionals;
  const typed = flags.map((flag) => ({ ...flag, rawName: args[flag.index].split("=")[0] }));
  if (command === "help" || typed.some(({ rawName }) => /^(--help|-h)$/.test(rawName))) return { name: "help" };
  if (flags.some(({ name }) => name === "version")) return { name: "version" };
  if (command === "init") return initCommand(typed, files);
  const options = readFlags(typed);
  if (command === "merge") return mergeCommand(options, files);
  if (command === "explain") return explainCommand(options, files);
  if (command !== "check") throw unknownCommand(command);
  return { name: "check", options: withFiles(options, files) };
}
function withFiles(options, files) {
  return files.length > 0 ? { ...options, files } : options;
}
function explainCommand(options, [subject, ...files]) {
  if (subject === void 0 || /[./]/.test(subject))
    throw new InputError("name the function first, as in reprove explain parse_header src.");
  if (options.format === "sarif") throw new InputError("reprove explain writes text or json.");
  return { name: "explain", subject, options: withFiles(options, files) };
}
function initCommand(flags, files) {
  const options = readFlags(flags.filter(({ name }) => name !== "uses"));
  const uses2 = flags.findLast(({ name }) => name === "uses");
  if (options.config !== void 0) throw new InputError("reprove init writes reprove.yml, and takes no --config.");
  return { name: "init", options: withFiles(options, files), action: uses2 && (uses2.value ?? "") };
}
function mergeCommand(options, paths) {
  const misplaced = keyBeyondMerge(options);
  if (!misplaced) return { name: "merge", options, paths };
  throw new InputError(`--${optionName(misplaced)} is an option of reprove check. Give it to the shards.`);
}
function readFlags(flags) {
  const options = {};
  for (const flag of flags) {
    const key = FLAG_KEYS.find((known) => optionName(known) === flag.name);
    if (!key) throw unknownFlag(flag.rawName);
    const value2 = valueOf3(key, flag);
    Object.assign(options, readOption(key, isList(key) ? [options[key] ?? [], value2].flat() : value2, `--${flag.name}`));
  }
  return options;
}
function valueOf3(key, { value: value2, inlineValue }) {
  if (OPTIONS[key].type === "switch") return value2 ?? "true";
  return !inlineValue && value2?.startsWith("--") ? void 0 : value2;
}
function unknownFlag(typed) {
  const meant = closest(typed, [...FLAG_KEYS.map(optionName), "help", "version"]);
  if (meant) return new InputError(`unknown option ${typed}. Did you mean --${meant}?`);
  const compilerHint = typed.startsWith("--") ? "" : ' Flags for the compiler go in --cc, as in --cc "gcc -std=c11".';
  return new InputError(`unknown option ${typed}.${compilerHint} See reprove --help.`);
}
function unknownCommand(typed) {
  if (typed === void 0) return new InputError("a command is missing. Try reprove check FILE, or reprove --help.");
  const meant = closest(typed, ["check", "explain", "init", "merge", "help"]) ?? `check ${typed}`;
  return new InputError(`unknown command "${typed}". Did you mean reprove ${meant}?`);
}
var import_node_util2, FLAG_KEYS, GRAMMAR;
var init_arguments = __esm({
  "src/cli/arguments.ts"() {
    "use strict";
    import_node_util2 = require("node:util");
    init_input_error();
    init_options();
    init_suggest();
    init_values();
    FLAG_KEYS = OPTION_KEYS.filter((key) => key !== "files");
    GRAMMAR = {
      help: { type: "boolean", short: "h" },
      version: { type: "boolean" },
      uses: { type: "string" },
      ...Object.fromEntries(
        FLAG_KEYS.map((key) => {
          const { type, short } = OPTIONS[key];
          return [optionName(key), { type: type === "switch" ? "boolean" : "string", ...short ? { short } : {} }];
        })
      )
    };
  }
});

// src/cli/help.ts
var help_exports = {};
__export(help_exports, {
  helpText: () => helpText
});
function helpText() {
  const flagsOf = (scope) => FLAG_KEYS.filter((key) => OPTIONS[key].scope === scope).map(flagHelp).join("\n");
  return `Usage: reprove check [FILE or DIR...] [options]
       reprove explain FUNCTION [FILE or DIR...] [options]
       reprove init [FILE or DIR...] [options] [--uses OWNER/reprove@REF]
       reprove merge REPORT or DIR... [options]

Proves that C code holds its assertions and cannot crash, keeps the proof, and
re-proves only what changed. With no file named, it verifies what reprove.yml
describes, or else finds the project's sources, headers and entries itself.

The program:
${flagsOf("program")}

The run:
${flagsOf("run")}
  -h, --help                  print this text
  --version                   print the version

Methods:
  ${wrapped2(METHODS.join(", "), TEXT_COLUMN).join("\n  ")}

explain runs the same check, and prints one function's summary, the bound on its
loops, and why it was or was not re-proved.

init writes reprove.yml and a GitHub workflow. It overwrites nothing.

merge joins the JSON reports and the proofs of all shards of a run, and fails
if one is missing. Its options:
  ${MERGE_KEYS.map((key) => `--${optionName(key)}`).join(", ")}

Examples:
  reprove init
  reprove check --base main
  reprove check src -I include
  reprove explain ring_push
  reprove check ring.c proofs/ring_harness.c --entry 'ring_*_harness' --unwind 8
  reprove check --compile-commands build/compile_commands.json --base main
  reprove check src --format sarif > reprove.sarif
  reprove check --shard 1/2 --format json > 1.json
  reprove merge 1.json 2.json

Exit status: 0 the gate passes, 1 a violation, 2 bad input, 3 undecided.
A terminal gets colour unless NO_COLOR is set.
`;
}
function flagHelp(key) {
  const { short, placeholder, choices, help } = OPTIONS[key];
  const flag = `  ${short ? `-${short}, ` : ""}--${optionName(key)} ${placeholder ?? choices?.join("|") ?? ""}`;
  const fallback = DEFAULTS[key];
  const text2 = fallback === void 0 ? help : `${help} (default: ${[fallback].flat().join(", ")})`;
  return `${flag} `.padEnd(FLAG_COLUMN) + wrapped2(text2, HELP_COLUMN).join(`
${" ".repeat(FLAG_COLUMN)}`);
}
function wrapped2(text2, columns) {
  return text2.match(new RegExp(`\\S.{0,${columns - 1}}(?= |$)`, "g")) ?? [];
}
var FLAG_COLUMN, HELP_COLUMN, TEXT_COLUMN;
var init_help = __esm({
  "src/cli/help.ts"() {
    "use strict";
    init_methods();
    init_options();
    init_arguments();
    FLAG_COLUMN = 30;
    HELP_COLUMN = 50;
    TEXT_COLUMN = 76;
  }
});

// src/project/init.ts
var init_exports = {};
__export(init_exports, {
  initialise: () => initialise
});
async function initialise(folder, given, action = PLACEHOLDER) {
  if (!/^[\w./@-]+$/.test(action))
    throw new InputError(`--uses takes a reference such as ${PLACEHOLDER}, not "${action}".`);
  const project = await loadProject(folder, { ...given, noCache: true });
  const { workingDirectory } = project;
  const repository = await Repository.around(workingDirectory).catch(() => void 0);
  const root2 = repository?.root ?? workingDirectory;
  const existing = configIn(workingDirectory);
  const lines = existing ? [`Kept ${existing}, which exists.`] : await writeConfig(project, given);
  const workflow = import_node_path38.default.join(root2, WORKFLOW);
  const name = relativePath(workingDirectory, workflow);
  if (import_node_fs23.default.existsSync(workflow)) return [...lines, `Kept ${name}, which exists.`];
  create2(workflow, workflowText(await mainBranch(repository), action, relativePath(root2, workingDirectory)));
  const owner = action === PLACEHOLDER ? " In it, replace OWNER with the account that hosts Reprove." : "";
  return [...lines, `Wrote ${name}.${owner}`, "Try it with reprove check, then commit the files."];
}
async function writeConfig(project, given) {
  const { workingDirectory } = project;
  const file = import_node_path38.default.join(workingDirectory, DEFAULTS.config);
  const write = (config2) => create2(file, `# Keys are the long flags of reprove check.
${(0, import_yaml2.stringify)(config2)}`);
  if (namesSources(given)) {
    const [found] = await withPreprocessor(project, (each) => guessIncludes(workingDirectory, given, each));
    write(keyed(mergeOptions(found, given)));
    return [`Wrote ${DEFAULTS.config}.`];
  }
  const [guess] = await withPreprocessor(project, (each) => guessProject(workingDirectory, given, each));
  const targets = Object.fromEntries([...guess.targets].map(([name, options]) => [name, keyed(options)]));
  write({ ...keyed(mergeOptions(guess.options, given)), ...guess.targets.size > 0 && { targets } });
  const { chosen, notices } = guess;
  const database = chosen.compileCommands && `notice: the workflow needs ${chosen.compileCommands} too; add a step that makes it.`;
  return [
    ...choiceSentences(chosen).map((sentence) => `Chose ${sentence}`),
    ...leftOutSentences(chosen.leftOut).map((sentence) => `Left out ${sentence}`),
    ...notices.map((notice) => `notice: ${notice}`),
    ...database ? [database] : [],
    `Wrote ${DEFAULTS.config}.`
  ];
}
function keyed(options) {
  const isSet = (value2) => Array.isArray(value2) ? value2.length > 0 : value2 !== void 0;
  return Object.fromEntries(
    OPTION_KEYS.filter((key) => isSet(options[key])).map((key) => [optionName(key), options[key]])
  );
}
async function mainBranch(repository) {
  const remote = await repository?.ask(["symbolic-ref", "--short", "refs/remotes/origin/HEAD"]);
  if (remote) return remote.replace(/^origin\//, "");
  for (const name of ["main", "master"]) if (await repository?.commit(`refs/heads/${name}`)) return name;
  return await repository?.ask(["symbolic-ref", "--short", "HEAD"]) ?? "main";
}
function workflowText(branch, action, folder) {
  const step = { uses: action, ...folder && { with: { "working-directory": folder } } };
  const workflow = {
    name: "Reprove",
    on: { push: { branches: [branch] }, pull_request: null, merge_group: null },
    permissions: { contents: "read", actions: "read" },
    jobs: { reprove: { "runs-on": "ubuntu-latest", steps: [{ uses: "actions/checkout@v5" }, step] } }
  };
  return (0, import_yaml2.stringify)(workflow, { nullStr: "" });
}
function create2(file, text2) {
  try {
    import_node_fs23.default.mkdirSync(import_node_path38.default.dirname(file), { recursive: true });
    import_node_fs23.default.writeFileSync(file, text2, { flag: "wx" });
  } catch (error) {
    throw new InputError(`cannot write ${file}: ${messageOf(error)}`);
  }
}
var import_node_fs23, import_node_path38, import_yaml2, WORKFLOW, PLACEHOLDER;
var init_init = __esm({
  "src/project/init.ts"() {
    "use strict";
    import_node_fs23 = __toESM(require("node:fs"), 1);
    import_node_path38 = __toESM(require("node:path"), 1);
    import_yaml2 = require("./yaml.cjs");
    init_input_error();
    init_failure();
    init_paths();
    init_scope();
    init_guess();
    init_settle();
    init_options();
    init_project();
    init_repository();
    init_sources();
    WORKFLOW = ".github/workflows/reprove.yml";
    PLACEHOLDER = "OWNER/reprove@main";
  }
});

// src/cli/explain.ts
var explain_exports = {};
__export(explain_exports, {
  accountOf: () => accountOf,
  renderAccount: () => renderAccount
});
function accountOf(name, report, earlier) {
  const functions = report.functions.filter((each) => each.name === name).map((each) => {
    const isSame = (old) => old.name === name && old.file === each.file && entryLabel(old) === entryLabel(each);
    return { ...each, lastWork: each.status === "reused" ? earlier.find(isSame) : void 0 };
  });
  const findings = report.findings.filter((each) => each.function === name);
  const open = report.entries.filter(({ verdict: verdict2 }) => verdict2 === "violated" || verdict2 === "unknown");
  const known = new Set([...functions, ...findings].map(entryLabel));
  const own2 = open.filter((entry2) => entry2.name === name || known.has(entryName(entry2)));
  const unproved = known.size > 0 || own2.length > 0 ? own2 : open;
  const meant = known.size + own2.length > 0 ? void 0 : closest(name, [...new Set(report.functions.map((each) => each.name))]);
  if (known.size > 0 || unproved.length > 0 && !meant) return { functions, findings, unproved };
  if (report.entries.some((entry2) => entry2.name === name))
    throw new InputError(`${name} has no summary, since no proof was kept. Leave --no-cache out.`);
  throw new InputError(`no proof has a function ${name}. ${meant ? `Did you mean ${meant}?` : `Try --entry ${name}.`}`);
}
function renderAccount(name, { functions, findings, unproved }) {
  const alike = groupedBy(functions, (each) => JSON.stringify([placeText(each), outcomeLines(each)]));
  const open = unproved.map((each) => `${entryName(each)} (${each.verdict})`);
  const sections = [
    ...[...alike.values()].map((some) => [
      `${name} (${placeText(some[0])}), from ${someOf(some.map(entryLabel), NAMED_ENTRIES)}`,
      ...outcomeLines(some[0])
    ]),
    findings.map((each) => `${placeText(each)}: error: ${each.message} (entry ${entryLabel(each)})`),
    open.length > 0 ? [`${name} has no summary for entries that are not proved: ${someOf(open, NAMED_ENTRIES)}.`] : []
  ];
  return sections.filter((lines) => lines.length > 0).map((lines) => lines.map((line) => `${inertLine(line)}
`).join("")).join("\n");
}
function outcomeLines({ status, reason, summary, previousSummary, cost, lastWork: lastWork2 }) {
  const block = (title, text2 = "") => text2 === "" ? [] : [`  ${title}:`, ...text2.split("\n").map((line) => `    ${line}`.trimEnd())];
  const loops2 = cost?.loops.map((loop) => `    ${placeText(loop)}: at most ${loop.bound}`) ?? [];
  return [
    ...reason ? [`  This run: ${status}. ${reason}`] : [],
    ...lastWork2 ? [`  The last run that proved anything: ${lastWork2.status}. ${lastWork2.reason}`] : [],
    ...block("Summary", summary),
    ...block("Summary before", previousSummary ?? lastWork2?.previousSummary),
    ...cost ? [`  Loop rounds, its callees' included: at most ${cost.bound}`, ...loops2] : [],
    ...cost?.assumes ? [`    Assumed: ${cost.assumes}`] : []
  ];
}
var NAMED_ENTRIES;
var init_explain = __esm({
  "src/cli/explain.ts"() {
    "use strict";
    init_groups();
    init_input_error();
    init_suggest();
    init_inert();
    init_lists();
    init_wording();
    NAMED_ENTRIES = 5;
  }
});

// src/report/join.ts
function joinReports(reports, targets, failOn) {
  const positions = new Map(targets.map((name, index2) => [name, index2]));
  const compare = (a, b) => (positions.get(a.target) ?? 0) - (positions.get(b.target) ?? 0) || Number(a.entry > b.entry) - Number(a.entry < b.entry);
  const gather2 = (parts2) => reports.flatMap(parts2).sort(compare);
  const entries = reports.flatMap((report) => report.entries).sort((a, b) => compare({ target: a.target, entry: a.name }, { target: b.target, entry: b.name }));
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
  const valueOf4 = ({ report }) => ORIGINS[name](report);
  const values2 = new Set(parts2.flatMap((part) => valueOf4(part) ?? []));
  if (values2.size < 2) return void 0;
  const groups = [...values2].map((value2) => `${filesOf2(parts2.filter((part) => valueOf4(part) === value2))} (${value2})`);
  return `The reports come from different ${name}: ${groups.join("; ")}.`;
}
function missingOrRepeated(parts2) {
  const total = parts2[0].report.shard.count;
  const shards = Array.from({ length: total }, (_, at2) => ({
    name: `${at2 + 1}/${total}`,
    found: parts2.filter(({ report }) => report.shard.index === at2 + 1)
  }));
  const missing = shards.filter(({ found }) => found.length === 0).map(({ name }) => name);
  return [
    ...missing.length > 0 ? [`Missing ${count(missing.length, "shard")}: ${someOf(missing, MOST_NAMES3)}.`] : [],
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
  return someOf(files, MOST_NAMES3);
}
var MOST_NAMES3, ORIGINS;
var init_gaps = __esm({
  "src/project/shards/gaps.ts"() {
    "use strict";
    init_lists();
    init_wording();
    MOST_NAMES3 = 8;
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
function gather(workingDirectory, paths) {
  const gathered = { parts: [], proofs: [], problems: [] };
  const isNew = firstMentions(workingDirectory);
  const visit = (file, isNamed) => {
    if (!isNew(file)) return;
    const absolute = import_node_path39.default.resolve(workingDirectory, file);
    try {
      const kind = reading(file, () => isNamed ? import_node_fs24.default.statSync(absolute) : import_node_fs24.default.lstatSync(absolute));
      if (kind.isDirectory()) {
        for (const name of reading(file, () => import_node_fs24.default.readdirSync(absolute)).sort()) visit(import_node_path39.default.join(file, name), false);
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
var import_node_fs24, import_node_path39;
var init_gather = __esm({
  "src/project/shards/gather.ts"() {
    "use strict";
    import_node_fs24 = __toESM(require("node:fs"), 1);
    import_node_path39 = __toESM(require("node:path"), 1);
    init_files();
    init_assemble();
    init_failure();
    init_shard();
    init_text_file();
    init_schema();
  }
});

// src/project/shards/proofs.ts
function joinProofs(workingDirectory, { parts: parts2, proofs: proofs2 }, cache2) {
  if (proofs2.length === 0) return [];
  const notices = [];
  const absolute = proofs2.map((proof3) => import_node_path40.default.resolve(workingDirectory, proof3));
  const versions = groupedBy(absolute, (file) => import_node_path40.default.basename(file));
  try {
    prepareCacheFolder(cache2);
    for (const [name, files] of versions) {
      const kept = import_node_path40.default.join(cache2, name);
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
  const before = import_node_fs25.default.existsSync(kept) ? import_node_fs25.default.readFileSync(kept) : void 0;
  return files.map((file) => ({
    file,
    rank: 2 * Number(isOwn(file)) + Number(!before?.equals(import_node_fs25.default.readFileSync(file))),
    written: import_node_fs25.default.statSync(file).mtimeMs
  })).sort((a, b) => b.rank - a.rank || b.written - a.written).map(({ file }) => file);
}
function owns(workingDirectory, { file, report }, proof3) {
  const folder = import_node_path40.default.dirname(import_node_path40.default.resolve(workingDirectory, file));
  const entry2 = import_node_path40.default.basename(proof3).split("-")[0];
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
var import_node_fs25, import_node_path40;
var init_proofs = __esm({
  "src/project/shards/proofs.ts"() {
    "use strict";
    import_node_fs25 = __toESM(require("node:fs"), 1);
    import_node_path40 = __toESM(require("node:path"), 1);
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
  const reports = gathered.parts.map(({ report: report2 }) => report2).sort((a, b) => a.shard.index - b.shard.index);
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

// src/merge.ts
var merge_exports2 = {};
__export(merge_exports2, {
  merge: () => merge2
});
async function merge2({ paths, workingDirectory, ...options }) {
  const project = await loadProject(workingDirectory ?? process.cwd(), options);
  const { gatherWholeRun: gatherWholeRun2, mergeShards: mergeShards2 } = await Promise.resolve().then(() => (init_merge(), merge_exports));
  return mergeShards2(project, await gatherWholeRun2(project.workingDirectory, paths));
}
var init_merge2 = __esm({
  "src/merge.ts"() {
    "use strict";
    init_options();
    init_project();
  }
});

// src/runtime/keep-code.ts
function keepCompiledCode() {
  if (typeof keepCode === "function") keepCode();
}

// src/cli/main.ts
init_v8_flags();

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
async function runGuessing(project, run2) {
  const { targets } = project;
  if (targets.length === 1 && targets[0].name === "" && !namesSources(targets[0].options)) {
    return runSettled(await (await Promise.resolve().then(() => (init_settle(), settle_exports))).settleSources(project), run2);
  }
  try {
    return await run2(project);
  } catch (error) {
    if (!(error instanceof InputError) || !mayBeMended(error, targets)) throw error;
    const { settleIncludes: settleIncludes2, settleSources: settleSources2 } = await Promise.resolve().then(() => (init_settle(), settle_exports));
    const settled = await (namesTheRoot(targets) ? settleSources2(project) : settleIncludes2(project));
    if (!settled) throw error;
    return runSettled(settled, run2);
  }
}
async function runSettled({ project, chosen, notices, seconds }, run2) {
  const report = await run2({ ...project, timeout: Math.max(0, project.timeout - seconds) });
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
function lastWork(project) {
  return blobsOf(project)?.read(KEY)?.data ?? [];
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
var import_node_buffer3 = require("node:buffer");
var import_node_fs20 = __toESM(require("node:fs"), 1);
var import_node_path34 = __toESM(require("node:path"), 1);
init_cached();
init_or_nothing();
init_span();
var LONGEST_LINE = 2e3;
var RENUMBERING = /^[ \t]*#[ \t]*(line\b|\d)/m;
function withSourceLines(report, workingDirectory) {
  const files = /* @__PURE__ */ new Map();
  const findings = report.findings.map((finding) => {
    const lines = cached(files, finding.file, (file) => orNothing(() => linesOf3(import_node_path34.default.resolve(workingDirectory, file))));
    const line = lines?.[finding.line - 1]?.trimEnd();
    if (!line) return finding;
    const { index: index2 } = spanIn(line, finding.message);
    return { ...finding, column: index2 + 1, ...line.length <= LONGEST_LINE && { sourceLine: line } };
  });
  return { ...report, findings };
}
function linesOf3(file) {
  if (!import_node_fs20.default.statSync(file).isFile()) return [];
  const bytes = import_node_fs20.default.readFileSync(file);
  const text2 = (0, import_node_buffer3.isUtf8)(bytes) ? new TextDecoder().decode(bytes) : bytes.toString("latin1");
  return RENUMBERING.test(text2) ? [] : text2.split(/\r\n?|\n/);
}

// src/runtime/verify.ts
init_cached();
init_obstacles();
init_shard();
init_time_share();

// src/runtime/program-loader.ts
var import_node_fs22 = require("node:fs");
var import_node_os7 = require("node:os");
init_files();
init_preprocessor();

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
  const { path: path41, origin: origin2, tokens, outline, target } = unit;
  const [exports2, hooks] = [[], []];
  const mayDefine = (mention) => isFull(mention) || mayBeTentative(mention, tokens);
  outline.mentions.forEach((mentions2, name) => {
    if (mentions2.some(mayDefine) && !says(mentions2, "static") && !says(mentions2, "typedef")) exports2.push(name);
    if (HOOK_ROLES.some((role) => says(mentions2, role))) hooks.push(name);
  });
  return {
    path: path41,
    origin: origin2,
    pointerWidth: target.pointerWidth,
    exports: exports2,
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
function ownStaticAssertion({ tokens, path: path41 }) {
  for (let token = -1; (token = tokens.texts.indexOf("_Static_assert", token + 1)) >= 0; ) {
    if (tokens.place(token).file === path41) return tokens.place(token);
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
  const [{ outline }, { exports: exports2, hooks }] = [unit, synopsisOf(unit)];
  const { starts } = outline;
  const index2 = indexOf(outline, /* @__PURE__ */ new Set([...asked, ...exports2.filter((name) => external.has(name)), ...hooks]));
  const declarations = [...new Set(index2.map(([token]) => outline.declarationAt(token)))].sort((a, b) => a - b);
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
var import_node_fs21 = __toESM(require("node:fs"), 1);
var import_node_path36 = __toESM(require("node:path"), 1);
init_or_nothing();
init_thresholds();
init_file();
init_format();
init_records();
init_roots();
var CENSUS = "census";
function collectRecords(folder, since) {
  try {
    const names = import_node_fs21.default.readdirSync(import_node_path36.default.join(folder, RECORDS)).filter(isAddress);
    if (names.length > STORE.fewRecords && names.length <= STORE.growth * lastCensus(folder)) return;
    const used = usedRecords(folder);
    for (const file of names.filter((name) => !used.has(name)).map((name) => import_node_path36.default.join(folder, RECORDS, name)))
      if (import_node_fs21.default.lstatSync(file).mtimeMs < since) import_node_fs21.default.unlinkSync(file);
    const body = Buffer.from(String(names.filter((name) => used.has(name)).length));
    if (names.length > STORE.fewRecords) writeLabelled(folder, import_node_path36.default.join(RECORDS, CENSUS), { label: CENSUS, body });
  } catch {
  }
}
function lastCensus(folder) {
  return Number(orNothing(() => readLabelled(import_node_path36.default.join(folder, RECORDS, CENSUS)))?.body.toString() ?? 0);
}
function usedRecords(folder) {
  const usedBy = (name) => {
    try {
      const found = readRoot(import_node_path36.default.join(folder, name));
      return indexesOf(found.root).flatMap((index2) => Object.values(addressesIn2(index2, found.records)).flat());
    } catch (error) {
      if (error instanceof NewerFormat) throw error;
      return [];
    }
  };
  const roots = import_node_fs21.default.readdirSync(folder).filter((name) => name.endsWith(".proof"));
  return new Set(roots.flatMap(usedBy));
}

// src/runtime/program-loader.ts
init_methods();
init_v8_flags();

// src/runtime/verdict-cache.ts
var import_node_path37 = __toESM(require("node:path"), 1);
init_digest();
init_or_nothing();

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
    const [{ listing: listing2 }, answers] = [this.last, JSON.parse(this.answers.toString())];
    const moves = new LineMoves(listing2.makeup?.slices ?? [], this.slices);
    this.kept = answers.map((answer) => {
      const outcome = answer && this.stillHolds(answer) ? moves.apply(answer.outcome) : void 0;
      return outcome && { ...answer, outcome };
    });
    return {
      listing: { ...listing2, makeup: listing2.makeup && { ...listing2.makeup, slices: this.slices } },
      settled: this.kept.map((answer) => answer && { outcome: answer.outcome, notices: [] })
    };
  }
  keep(listing2, settled) {
    const { texts } = this;
    const isSame = this.last?.texts.every((text2, unit) => text2 === texts[unit]);
    if (isSame && listing2.names.every((_, index2) => this.kept[index2])) return;
    const answers = settled.map((each, index2) => this.kept[index2] ?? this.answerFrom(each) ?? null);
    const times = settled.map(({ outcome: { name, seconds, solverQueries, fullVerification } }) => [
      name,
      solverQueries > 0 || fullVerification ? seconds : this.times.get(name) ?? seconds
    ]);
    const record = { build: thisBuild(), texts, listing: listing2, isComplete: answers.every(Boolean), times };
    this.blobs.write(this.key, record, Buffer.from(JSON.stringify(answers)));
  }
  /** Those of the program's last link, if all are there. They are read at once, so none can be found missing later. */
  objects() {
    const kept = this.last && this.blobs.read(`objects ${this.key}`)?.data;
    if (kept?.build !== thisBuild()) return void 0;
    this.objectDigests = kept.digests;
    const files = kept.digests.map((expected, at2) => {
      const item = this.blobs.read(`object ${at2} ${this.key}`);
      return item?.data === expected ? item.attachment : void 0;
    });
    return files.includes(void 0) ? void 0 : { index: kept.index, files };
  }
  keepObjects({ index: index2, files }) {
    const digests = files.map((bytes, at2) => bytes ? digest(bytes) : this.objectDigests[at2]);
    files.forEach((bytes, at2) => bytes && this.blobs.write(`object ${at2} ${this.key}`, digests[at2], bytes));
    this.blobs.write(`objects ${this.key}`, { build: thisBuild(), index: index2, digests });
  }
  stillHolds({ proof: proof3, timeoutSeconds }) {
    const { directory, seeds } = this.request.cache;
    return this.request.timeoutSeconds <= STORE.notablyMoreTime * (timeoutSeconds ?? Infinity) && digestOfProof(directory, proof3.file) === proof3.digest && !seeds.some((seed) => deservesNotice(import_node_path37.default.join(seed, proof3.file)));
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
  return orNothing(() => digestOfFile(import_node_path37.default.join(directory, name)));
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
    const hasIdleCore = preprocessor.running > 0 && preprocessor.running < (0, import_node_os7.availableParallelism)();
    if (!answers?.mayAnswerAll || hasIdleCore) pool.prepare();
    const fitting = answers && this.allFit(workload, arrivals, answers);
    const [texts, fits] = await Promise.all([inOrder(arrivals.map(({ text: text2 }) => text2)), fitting]);
    if (answers) workload.times = answers.times;
    if (fits && !workload.isOver) {
      const { listing: listing2, settled } = answers.recall();
      workload.list(listing2, settled);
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
  return orNothing(() => (0, import_node_fs22.readdirSync)(folder))?.some((name) => name.endsWith(".proof")) ?? false;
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
        const total = this.totals.reduce((a, b) => a + b);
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
  constructor(request, tally2) {
    this.request = request;
    this.tally = tally2;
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
    return [...this.times.values()].reduce((a, b) => Math.max(a, b), 0);
  }
  get outcome() {
    const notices = [...this.listing?.notices ?? [], ...this.settled.flatMap((each) => each.notices)];
    return {
      entries: this.settled.map(({ outcome }, index2) => ({ ...outcome, ...this.listing?.traits?.[index2] })),
      notices: [...new Set(notices)],
      ignored: this.listing?.ignored
    };
  }
  list(listing2, known = []) {
    if (this.listing) return;
    this.listing = listing2;
    this.unfinished = listing2.names.length;
    this.tally.expect(this.request.against ? 0 : listing2.names.length);
    this.waiting = [...listing2.names.keys()].filter((index2) => !known[index2]);
    this.waiting.sort((a, b) => this.secondsOf(a) - this.secondsOf(b) || b - a);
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

// src/cli/run.ts
init_project();
init_failure();
init_formats();
init_inert();
init_paint();
init_version();
init_arguments();

// src/cli/progress.ts
init_inert();
var TICK_MILLISECONDS = 250;
var ERASE_LINE = "\r\x1B[K";
var USUAL_COLUMNS = 80;
function startProgress(stream) {
  if (stream.isTTY && process.env.TERM !== "dumb") return statusLine(stream);
  return { show: (line) => stream.write(`${inertLines(line)}
`), end: () => {
  } };
}
function statusLine(stream) {
  const started = performance.now();
  let latest = "verifying";
  const draw = () => {
    const text2 = `${elapsedText(performance.now() - started)} ${inertLine(latest)}`;
    stream.write(ERASE_LINE + fitted(text2, (stream.columns || USUAL_COLUMNS) - 1));
  };
  const timer = setInterval(draw, TICK_MILLISECONDS).unref();
  return {
    show(line) {
      latest = line;
      draw();
    },
    end() {
      clearInterval(timer);
      stream.write(ERASE_LINE);
    }
  };
}
function elapsedText(milliseconds) {
  const seconds = Math.floor(milliseconds / 1e3);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}
function fitted(text2, columns) {
  let used = 0;
  return [...text2].filter((character) => (used += character > "\x7F" ? 2 : 1) <= columns).join("");
}

// src/cli/run.ts
async function run(args, terminal) {
  terminal.stdout.on("error", toleratePipeClosing);
  terminal.stderr.on("error", toleratePipeClosing);
  try {
    const command = parseCommand(args);
    if (command.name === "check" || command.name === "merge") return await runToReport(command, terminal);
    terminal.stdout.write(await answerTo(command, terminal));
    return 0;
  } catch (error) {
    const { text: text2, exitStatus: exitStatus2 } = describeFailure(error);
    terminal.stderr.write(`${text2}
`);
    return exitStatus2;
  }
}
async function answerTo(command, { stderr }) {
  if (command.name === "explain") return runExplain(command.subject, command.options, stderr);
  if (command.name !== "init") return command.name === "help" ? (await Promise.resolve().then(() => (init_help(), help_exports))).helpText() : `${VERSION}
`;
  const { initialise: initialise2 } = await Promise.resolve().then(() => (init_init(), init_exports));
  return `${inertLines((await initialise2(process.cwd(), command.options, command.action)).join("\n"))}
`;
}
async function runExplain(name, options, stderr) {
  const { accountOf: accountOf2, renderAccount: renderAccount2 } = await Promise.resolve().then(() => (init_explain(), explain_exports));
  const project = await loadProject(process.cwd(), options);
  const earlier = lastWork(project);
  const wantsCosts = !options.disable?.includes("thorough-costs");
  const enable = wantsCosts ? [...options.enable ?? project.methods, "thorough-costs"] : options.enable;
  const account = accountOf2(name, await runCheck({ ...options, enable }, stderr), earlier);
  return project.format === "json" ? inertJson(account) : renderAccount2(name, account);
}
async function runToReport(command, { stdout, stderr }) {
  const { options } = command;
  const format = await loadFormat(process.cwd(), options);
  const report = await (command.name === "merge" ? runMerge(options, command.paths) : runCheck(options, stderr));
  stdout.write(render(report, format, paintFor(stdout.isTTY, process.env)));
  return report.exitStatus;
}
async function runCheck(options, stderr) {
  const progress = startProgress(stderr);
  try {
    return await check({ ...options, onProgress: progress.show });
  } finally {
    progress.end();
  }
}
async function runMerge(options, paths) {
  const { merge: merge3 } = await Promise.resolve().then(() => (init_merge2(), merge_exports2));
  return merge3({ ...options, paths });
}
function toleratePipeClosing(error) {
  if (error.code === "EPIPE") return;
  process.stderr.write(`reprove: error: cannot write the report: ${error.message}
`, () => process.exit(2));
}

// src/cli/main.ts
allowFlags();
void run(process.argv.slice(2), process).then((status) => {
  process.exitCode = status;
  releaseOptimiser();
  if (process.argv[2] === "check" && status === 0) keepCompiledCode();
});
