name: Reprove
description: Proves that C code holds its assertions and cannot crash, and re-proves only what a commit touched
branding:
  icon: check-circle
  color: green

# No option has a default here: one that is left out comes from reprove.yml, or else has the value named below.
inputs:
  files:
    description: C files, and folders to search for them, one a line. By default the project's are found.
  exclude:
    description: Files and folders to leave out, one a line; globs allowed.
  vendored:
    description: Files and folders whose code is followed when called but gives no entries, one a line; globs allowed.
  include:
    description: Folders to search for headers (-I), one a line.
  define:
    description: Macros to define (-D), as NAME or NAME=VALUE, one a line.
  cc:
    description: The compiler that preprocesses and sets the target. By default cc.
  compile-commands:
    description: A compile_commands.json to take files and flags from.
  entry:
    description: Where runs start; globs allowed. By default main, else harnesses, else every exported function.
  stub:
    description: Files whose definitions replace those of the same name, one a line.
  checks:
    description: >-
      What to check. By default assertion, bounds, pointer, division, overflow, shift; also leak, conversion,
      unsigned-overflow, termination.
  unwind:
    description: Leave out runs in which a loop or a recursion goes past this many rounds.
  malloc:
    description: may-fail (the default) or succeeds.
  missing-body:
    description: havoc (the default) lets a function with no body write through its pointer arguments; pure does not.
  base:
    description: The revision to compare findings with. By default the one that the event implies.
  cache:
    description: The folder where proofs are kept. By default .reprove.
  no-cache:
    description: Set to true to read, learn and write no proofs.
  recheck:
    description: Set to true to re-prove every stored lemma instead of trusting it.
  timeout:
    description: Seconds for the whole verification, which then reports what was settled. By default 600.
  jobs:
    description: How many entries to work on at once. By default one for each core.
  shard:
    description: I/N verifies only the Ith of N parts of the entries. A step with the input merge joins the parts.
  enable:
    description: Methods to switch on. They affect the time, and what is left undecided.
  disable:
    description: Methods to switch off.
  fail-on:
    description: >-
      What fails the step, each level including those before it: never, introduced, violated, unknown, bounded. By
      default unknown, or introduced where there is a base and no harness.
  format:
    description: The form of the report in the log; text (the default), json or sarif.
  reproducer:
    description: A folder that receives, for each violation, a C file that shows it under your compiler and sanitizers.
  config:
    description: The configuration file. By default reprove.yml, if there is one.
  merge:
    description: >-
      Folders that hold what the shards uploaded, one a line. The step then verifies nothing, joins their reports and
      proofs, and fails if a shard is missing.
  working-directory:
    description: The folder that the other paths are relative to. By default the workspace.
  cache-timeout:
    description: Seconds that one transfer to or from the cache service may take. By default 20.
  trust:
    description: >-
      Whose stored proofs are believed: all, or default-branch, which rechecks the others. By default default-branch in a
      merge queue, else all.
  comment:
    description: Set to true to keep one comment on the pull request up to date. It needs pull-requests write permission.
  check-run:
    description: Set to true to put annotations past the step's limit into a check run. It needs checks write permission.
  github-token:
    description: For comment, check-run and trust.
    default: ${{ github.token }}

outputs:
  verdict:
    description: proved, bounded, violated or unknown.
  findings:
    description: The number of violations.
  introduced:
    description: The number of violations that the base is known not to have.
  reused:
    description: The number of summaries about which nothing had to be asked.
  revalidated:
    description: The number of summaries that were checked against new code and hold.
  repaired:
    description: The number of summaries that were replaced.
  solver-queries:
    description: The number of questions put to the solver.
  full-verification:
    description: true if some entry's own summary was absent or broke.
  base:
    description: The commit that findings were compared with; empty if there was none.
  report:
    description: The path of the JSON report.
  sarif:
    description: The path of the SARIF report.
  shard-folder:
    description: With the input shard, the folder to upload for the merge job.

runs:
  using: node24
  main: dist/index.js
