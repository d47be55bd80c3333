import assert from 'node:assert/strict';
import { test } from 'node:test';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import MarkdownIt from 'markdown-it';
import { createRequire } from 'node:module';
import { FORMATS, render } from '../../src/report/formats.ts';
import { renderMarkdown } from '../../src/report/markdown.ts';
import { entry, finding, report, reportFullOf, summary } from './samples.ts';
import { assertValidReport } from './schema.ts';

const HOSTILE = [
  '::error::forged',
  'a\n::stop-commands::x\r  ::add-mask::y',
  'see ##[error]this',
  '\x1b[2J\x9b31m\u202e\u2028',
  '</pre></details><script>alert(1)</script><!--',
  '`` | *a* _b_ [c](d) ![e](f) ~~g~~ ``` \\',
  '# title\n\n- item\n\n1. https://example.invalid www.example.invalid',
  '1. one',
];

const broken = report([
  entry({
    findings: [finding({ introduced: true, brokenBy: [{ function: 'clamp', file: 'clamp.c', line: 1 }] })],
    functions: [
      summary({ status: 'broken', changed: true, summary: '', previousSummary: 'return <= 100' }),
      summary({ name: 'read' }),
    ],
    assumptions: [{ kind: 'missing-body', message: 'sensor has no body', file: 'main.c', line: 2 }],
  }),
]);

test('text says what fails, for which input, and which edit did it', () => {
  assert.equal(
    render(broken, 'text'),
    `Summaries: 1 broken, 1 reused
  broken clamp (clamp.c:1, changed)
    was: return <= 100

Assumed:
  main.c:2: sensor has no body

main.c:7: error: assertion \`level <= 100\` fails [assertion]
  In main, from entry main.
  Broken by the change to clamp (clamp.c:1).
  Inputs: raw = 110
  Trace:
    clamp.c:3: clamp returned 110

violated: 1 finding, 1 new (1 entry, 2 solver queries, no full verification, 1.0 s)
`,
  );
});

test('text warns of a bounded verdict and gives advice on an unknown one', () => {
  assert.match(render(report([entry({ verdict: 'bounded' })]), 'text'), /^warning: longer runs were not explored/m);
  const obstacles = [{ reason: 'longjmp is not modelled', advice: 'Stub it.', file: 'a.c', line: 4 }];
  const text = render(report([entry({ verdict: 'unknown', obstacles })]), 'text');
  assert.match(text, /^a\.c:4: undecided: longjmp is not modelled \(entry main\)\n {2}Stub it\.$/m);
});

test('JSON follows the published schema, which describes every field', () => {
  assertValidReport(JSON.parse(render(reportFullOf('x'), 'json')));
  assertValidReport(JSON.parse(render(report([entry()]), 'json')));
  assert.throws(() => assertValidReport({ ...broken, verdict: 'fine' }));
  assert.throws(() => assertValidReport({ ...broken, surprise: 1 }));
});

test('SARIF has a result with a code flow that ends at the failure', () => {
  const { version, runs } = JSON.parse(render(broken, 'sarif'));
  const [result] = runs[0].results;
  const flow = result.codeFlows[0].threadFlows[0].locations.map(({ location }) => location.physicalLocation);
  assert.equal(version, '2.1.0');
  assert.ok(runs[0].tool.driver.rules.some(({ id }) => id === result.ruleId));
  assert.equal(result.baselineState, 'new');
  assert.deepEqual(
    flow.map(({ artifactLocation, region }) => `${artifactLocation.uri}:${region.startLine}`),
    ['clamp.c:3', 'main.c:7'],
  );
});

test('SARIF validates against its schema', () => {
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const validate = addFormats(new Ajv04({ strict: false, unicodeRegExp: false })).compile(schema);
  const withColumn = report([entry({ findings: [finding()] })]);
  withColumn.findings[0].column = 3;
  for (const each of [broken, withColumn, report([entry()]), ...HOSTILE.map(reportFullOf)])
    assert.ok(validate(JSON.parse(render(each, 'sarif'))), JSON.stringify(validate.errors));
  assert.ok(!validate({ version: '2.1.0', runs: [{}] }));
});

test('SARIF fingerprints survive moved lines and other inputs, and tell like findings apart', () => {
  const prints = (...findings) =>
    JSON.parse(render(report([entry({ findings })]), 'sarif')).runs[0].results.map(
      ({ partialFingerprints }) => partialFingerprints['reprove/v1'],
    );
  const [first, second, other] = prints(finding({ line: 3 }), finding({ line: 9 }), finding({ function: 'f' }));
  assert.equal(new Set([first, second, other]).size, 3);
  assert.deepEqual(prints(finding({ line: 29, inputs: [] }), finding({ line: 23 })), [second, first]);
});

test('SARIF encodes paths, and C does not become a link', () => {
  const findings = [finding({ file: 'my src/é#.c', message: 'table[i](x) fails' })];
  const [result] = JSON.parse(render(report([entry({ findings })]), 'sarif')).runs[0].results;
  assert.equal(result.locations[0].physicalLocation.artifactLocation.uri, 'my%20src/%C3%A9%23.c');
  assert.ok(result.message.text.includes('table\\[i\\](x)'));
});

test('no format lets source text command a terminal or a runner', () => {
  for (const text of HOSTILE) {
    for (const format of FORMATS) {
      const output = render(reportFullOf(text), format);
      assert.doesNotMatch(output, /^\s*::|##\[/m, `${format}: ${text}`);
      assert.doesNotMatch(output.replaceAll('\n', ''), /[\p{Cc}\u202e\u2028]/u, `${format}: ${text}`);
    }
    assert.equal(JSON.parse(render(reportFullOf(text), 'json')).findings[0].message, text);
  }
});

test('source text adds no element to the rendered Markdown', () => {
  const markdown = new MarkdownIt({ html: true, linkify: true });
  const elements = (text) =>
    markdown
      .render(renderMarkdown(reportFullOf(text)))
      .match(/<[^\s>]+/g)
      .filter((tag) => !/^<\/?code$/.test(tag));
  for (const text of HOSTILE) assert.deepEqual(elements(text), elements('plain'), text);
});

test('Markdown shows C as it was written', () => {
  const findings = [finding({ message: 'assertion `*p < a[i] && __x` fails' })];
  const html = new MarkdownIt({ html: true }).render(renderMarkdown(report([entry({ findings })])));
  assert.ok(html.includes('assertion <code>*p &lt; a[i] &amp;&amp; __x</code> fails'), html);
});

test('Markdown stays under 1 MiB and says what it left out', () => {
  const long = '<'.repeat(2000);
  const entries = Array.from({ length: 3000 }, (_, index) =>
    entry({
      name: `entry${index}`,
      findings: [finding({ message: long })],
      functions: [summary({ name: `f${index}`, summary: long })],
      assumptions: [{ kind: 'other', message: index + long }],
      obstacles: [{ reason: index + long, advice: long }],
    }),
  );
  const markdown = renderMarkdown(report(entries));
  assert.ok(Buffer.byteLength(markdown) < 2 ** 20);
  assert.match(markdown, /and \d+ more, in the JSON report/);
});

test('of many entries, the failing and the slowest are shown with their times, and the rest are counted', () => {
  const functions = Array.from({ length: 10_000 }, (_, index) => summary({ name: `f${index}`, status: 'learned' }));
  const entries = Array.from({ length: 1000 }, (_, index) =>
    entry({ name: `e${index}`, seconds: index === 500 ? 7 : 0.01 }),
  );
  const large = report([...entries, entry({ name: 'bad', seconds: 0, findings: [finding()], functions })]);
  const text = render(large, 'text');
  assert.match(text, /^Entries: 1 violated, 1000 proved; the slowest is e500, at 7\.00 s of 16\.99 s in all$/m);
  assert.match(text, /in all\n {2}violated bad \(0\.00 s\)\n {2}proved {3}e500 \(7\.00 s\)\n[^]*and 971 more/);
  assert.ok(text.split('\n').length < 100);
  const html = new MarkdownIt({ html: true }).render(renderMarkdown(large));
  const [open, folded] = html.split('<details><summary>981 more entries');
  assert.match(open, /<code>bad<\/code>[^]*<code>e500<\/code>[^]*7\.00/);
  assert.deepEqual([open.match(/<tr>/g).length, folded.match(/<tr>/g).length], [21, 982]);
  assert.match(folded, /10000 learned[^]*and 9700 more/);
});
