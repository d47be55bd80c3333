import assert from 'node:assert/strict';
import { test } from 'node:test';
import MarkdownIt from 'markdown-it';
import { renderBrief, renderMarkdown } from '../../src/report/markdown.ts';
import { entry, finding, report, summary } from './samples.ts';

const at = (name, line = 1) => ({ function: name, file: `${name}.c`, line });
const called = (name, calls, more = {}) => summary({ name, file: `${name}.c`, calls, ...more });
const visibleText = (markdown) =>
  new MarkdownIt({ html: true })
    .render(markdown)
    .replace(/<[^>]+>/g, '')
    .replace(/\s+/g, ' ');

/** The boxes' labels, and the arrows by name. */
function pictureOf(entries) {
  const [, source] = /```mermaid\n([^]*?)```/.exec(renderMarkdown(report(entries))) ?? [];
  if (source === undefined) return undefined;
  const boxes = [...source.matchAll(/^ {2}(f\d+)\("<b>(.*?)<\/b>(?:<br>(.*))?"\)/gm)];
  const names = Object.fromEntries(boxes.map(([, id, name]) => [id, name]));
  const arrows = [...source.matchAll(/^ {2}(f\d+) -(?:->|\. "(.*)" \.->) (f\d+)$/gm)];
  return {
    source,
    labels: Object.fromEntries(boxes.map(([, , name, label]) => [name, label])),
    arrows: arrows.map(([, from, via, to]) => [names[from], via, names[to]].filter(Boolean).join(' > ')).sort(),
  };
}

/** `main` is the root of a binary tree, in which `f${n}` calls `f${2n}` and `f${2n + 1}`. */
function tree(size, special) {
  const name = (n) => (n === 1 ? 'main' : `f${n}`);
  return Array.from({ length: size }, (_, index) => index + 1).map((n) =>
    called(name(n), [name(2 * n), name(2 * n + 1)], special(n)),
  );
}

test('a small program is drawn whole, each function with its fate', () => {
  const functions = [
    called('main', ['clamp', 'lookup', 'log'], { status: 'broken' }),
    called('clamp', [], { changed: true, status: 'broken' }),
    called('lookup', []),
    called('log', [], { changed: true, status: 'revalidated' }),
  ];
  const findings = [finding({ ...at('lookup', 4), callPath: [at('main')], brokenBy: [at('clamp')] })];
  const { labels, arrows } = pictureOf([entry({ functions, findings })]);
  assert.deepEqual(labels, {
    main: 'broken',
    clamp: 'changed, broken',
    lookup: 'fails at line 4',
    log: 'changed, revalidated',
  });
  assert.deepEqual(arrows, ['main > clamp', 'main > log', 'main > lookup']);
});

test('of 10,000 functions, the change is drawn with its neighbours and its entry', () => {
  const fates = { 4000: { changed: true, status: 'repaired' }, 2000: { status: 'revalidated' } };
  assert.deepEqual(pictureOf([entry({ functions: tree(10_000, (n) => fates[n]) })]).arrows, [
    'f2000 > f4000',
    'f4000 > f8000',
    'f4000 > f8001',
    'main > via 9 functions > f2000',
  ]);
});

test("when everything is affected, the picture stays within Mermaid's limits and keeps the failure", () => {
  const functions = tree(10_000, () => ({ changed: true, status: 'broken' }));
  const { source, labels, arrows } = pictureOf([entry({ functions, findings: [finding(at('f9999', 3))] })]);
  assert.equal(labels.f9999, 'changed, fails at line 3');
  assert.ok(source.length < 50_000 && arrows.length < 500 && Object.keys(labels).length <= 20);
});

test('nothing is drawn when nothing changed, or on the first run of a large program', () => {
  assert.equal(pictureOf([entry({ functions: tree(3, () => ({})) })]), undefined);
  assert.equal(pictureOf([entry({ functions: tree(100, () => ({ status: 'learned' })) })]), undefined);
});

test('a finding is drawn without any proof, recursion included, and names are only text', () => {
  const odd = 'x") --> y';
  const findings = [finding({ ...at(odd, 2), callPath: [at('main'), at('__a'), at('__a')], brokenBy: [at('__a')] })];
  const { labels, arrows } = pictureOf([entry({ findings })]);
  assert.deepEqual(Object.keys(labels), ['main', '#95;#95;a', 'x#34;#41;#32;#45;#45;#62;#32;y']);
  assert.equal(arrows.length, 3);
});

test('the summary opens with the figures, and shows a summary before and after', () => {
  const [previousSummary, now] = [100, 101].map((bound) => `ensures !fails\nensures return <= ${bound}`);
  const functions = [summary({ changed: true, status: 'repaired', previousSummary, summary: now }), called('main', [])];
  const markdown = renderMarkdown(report([entry({ functions, seconds: 0.5, coldSeconds: 12 })]));
  assert.match(
    markdown,
    /\| Repaired summaries \| Reused summaries \| Saved by reuse \|\n.*\n\| 1 \| 1 \| 1 \| 11\.5 s/,
  );
  assert.match(markdown, /```diff\n {2}ensures !fails\n- ensures return <= 100\n\+ ensures return <= 101\n```/);
});

test('new, old and fixed findings are set apart, each linked to its own commit', () => {
  const findings = [finding({ introduced: false, line: 3 }), finding({ introduced: true, file: 'my src/a.c' })];
  const compared = { ...report([entry({ findings })], { base: 'old' }), fixed: [finding({ line: 9 })] };
  const markdown = renderMarkdown(compared, { site: { files: 'https://x.invalid/blob', commit: 'new' } });
  const outline = [...markdown.matchAll(/^### (.*)|blob\/(.*?)"/gm)].map(([, title, link]) => title ?? link);
  assert.deepEqual(outline, [
    'New findings',
    'new/my%20src/a.c#L7',
    'Fixed',
    'old/main.c#L9',
    'Old findings',
    'new/main.c#L3',
  ]);
});

test('the comparison with the base is summed up', () => {
  const said = (...comparisons) =>
    visibleText(renderMarkdown(report(comparisons.map((comparison) => entry({ comparison })))));
  assert.match(said({ result: 'unchanged' }, { result: 'no-regression' }), /proved to break nothing in the 1 entry/);
  const partly = said({ result: 'no-regression' }, { result: 'bounded', depth: 4 }, { result: 'unknown' });
  assert.match(partly, /1 no regression, 1 no regression up to depth 4, 1 undecided/);
  assert.doesNotMatch(partly, /proved to break nothing/);
});

test('what fails alike from several entries is told once', () => {
  const entries = ['a', 'b', 'c'].map((name) => entry({ name, findings: [finding({ entry: name })] }));
  const text = visibleText(renderMarkdown(report(entries)));
  assert.match(text, /In main \(entry a\).* It also fails from b and c\./);
  assert.equal(text.match(/In main/g).length, 1);
});

test('the brief form fits a comment', () => {
  const long = '<'.repeat(2000);
  const trace = Array.from({ length: 40 }, () => ({ ...at('main'), text: '€'.repeat(300) }));
  const entries = Array.from({ length: 50 }, (_, line) =>
    entry({
      findings: [finding({ line: line + 1, message: long, ...(line > 0 && { trace }) })],
      obstacles: [{ reason: `${line}`, advice: long.slice(0, 200) }],
    }),
  );
  const brief = renderBrief({ ...report(entries), fixed: entries.map(() => finding()) });
  assert.ok(Buffer.byteLength(brief) < 60_000);
  assert.match(brief, /main\.c:1</);
});
