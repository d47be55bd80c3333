// Memory that one function allocates, another uses and a third frees. Edits change sizes, drop the test for NULL, and
// free too early or twice. No edit reads memory that was not written, which the sanitizers would miss.

import { between, c, counted, deep, harmless, preserving, rarely, risky } from '../code.ts';
import { procedure, type Feature, type Setting } from '../definitions.ts';
import { leaf } from './leaf.ts';

export function heap(setting: Setting): Feature {
  return setting.random.pick([block, block, list])(setting);
}

function block({ random, limit }: Setting): Feature {
  const count = rarely(random, 'n', limit, harmless('allocate more', 'n + 1', 'n + 2', 'n + 4'), ['n']);
  const bytes = preserving('reword a size', c`(${count}) * sizeof(unsigned)`, c`sizeof(unsigned) * (${count})`);
  const create = procedure('unsigned *create(unsigned n)', c`return malloc(${bytes});`);
  const store = procedure(
    'void store(unsigned *cells, unsigned n)',
    c`cells[0] = ${harmless('store another value', 1, 0, 2)};`,
    'cells[n] = price(n);',
    risky('write past the end or free early', '', 'cells[n + 1] = 0;', `if (n == ${deep(random, limit)}) free(cells);`),
  );
  const release = procedure(
    'void release(unsigned *cells, unsigned n)',
    preserving('test before freeing', 'free(cells);', 'if (cells) free(cells);'),
    risky('free twice', '', `if (n == ${deep(random, limit)}) free(cells);`),
  );
  const [read, freed] = ['unsigned last = cells[n];', 'release(cells, n);'];
  const borrow = procedure(
    'unsigned borrow(unsigned n)',
    'unsigned *cells = create(n);',
    risky('weaken the test for NULL', 'if (!cells) return 1;', `if (!cells && n != ${deep(random, limit)}) return 1;`),
    'store(cells, n);',
    risky('use after free', `${read} ${freed}`, `${freed} ${read}`),
    'return last;',
  );
  return { definitions: [...leaf(random, 'price', limit), create, store, release, borrow], call: 'borrow(n)' };
}

function list({ random, limit }: Setting): Feature {
  const size = risky('allocate too little', preserving('reword a size', 'sizeof *made', 'sizeof(struct node)'), 8);
  const push = procedure(
    'struct node *push(struct node *head, unsigned value)',
    c`struct node *made = malloc(${size});`,
    risky('drop the test for NULL', 'if (!made) return head;', ''),
    c`made->value = ${rarely(random, 'value', limit, 'value', [0, 50])};`,
    'made->next = head;',
    'return made;',
  );
  const [read, freed] = ['head = head->next;', 'free(old);'];
  const unlink = risky('use after free', c`${read} ${harmless('leak', freed, '')}`, `${freed} ${read}`);
  const drain = procedure(
    'unsigned drain(struct node *head)',
    'unsigned total = 0;',
    c`while (head) { struct node *old = head; total = ${preserving('commute a sum', 'total + old->value', 'old->value + total')}; ${unlink} }`,
    'return total;',
  );
  const queue = procedure(
    'unsigned queue(unsigned n)',
    'struct node *head = 0;',
    counted(between(random, 1, 2), 'head = push(head, n + i);'),
    'return drain(head);',
  );
  return { definitions: [push, drain, queue], call: 'queue(n)' };
}
